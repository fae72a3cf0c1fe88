"""What a host needs of the built site, the local server, and npm's archives."""

import io
import re
import socket
import tarfile

import pytest
from built import FRONT

from jointlib.book import npm, server


def test_github_pages_is_told_to_keep_the_static_folder(site):
    assert (site / ".nojekyll").is_file()


def test_the_root_leads_to_the_front_page_and_names_an_icon_inside_the_site(site):
    root = (site / "index.html").read_text("utf-8")
    assert f'url={FRONT}"' in root
    assert (site / re.search(r'rel="icon" href="([^"]+)"', root)[1]).is_file()


@pytest.mark.parametrize("platform", ["linux", "win32"])
def test_a_second_server_moves_to_a_free_port(tmp_path, monkeypatch, platform):
    class WindowsSocket(socket.socket):
        """There, SO_REUSEADDR lets a second socket bind a port that is in use, as SO_REUSEPORT does here."""

        def setsockopt(self, level, option, value):
            super().setsockopt(level, socket.SO_REUSEPORT if option == socket.SO_REUSEADDR else option, value)

    if platform == "win32" and hasattr(socket, "SO_REUSEPORT"):
        monkeypatch.setattr(socket, "socket", WindowsSocket)
        monkeypatch.setattr(server.sys, "platform", platform)
    with server.serving(tmp_path) as first, server.serving(tmp_path, int(first.split(":")[2].strip("/"))) as second:
        assert second != first


def test_an_archive_is_unpacked_inside_its_folder_only(tmp_path):
    with tarfile.open(tmp_path / "some.tgz", "w:gz") as archive:
        for name in ("package/dist/a.js", "../outside.js"):
            member = tarfile.TarInfo(name)
            member.size = 2
            archive.addfile(member, io.BytesIO(b"1;"))
    with pytest.raises(OSError, match="outside its folder"):
        npm._unpack(tmp_path / "some.tgz", tmp_path / "into")
    assert [file.relative_to(tmp_path).as_posix() for file in tmp_path.rglob("*.js")] == ["into/package/dist/a.js"]
