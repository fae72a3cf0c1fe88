"""Links that hold an explorer's settings."""

import base64
import zlib
from urllib.parse import quote

import pytest
from pinned import FORMAT_1, FORMAT_1_VALUES

from jointlib.exhibits import every_explorer, find_explorer
from jointlib.views import links
from jointlib.views.explorer import Entry, Explorer

IDEA = find_explorer("front.idea")


def well_formed(payload: bytes) -> str:
    body = f"front.idea:{base64.urlsafe_b64encode(payload).decode().rstrip('=')}"
    return f"#jl=1:{body}:{zlib.crc32(body.encode()):08x}"


@pytest.mark.parametrize("link", [FORMAT_1, quote(FORMAT_1, safe="#=")])
def test_a_format_1_link_opens(link):
    assert links.read(IDEA, link) == IDEA.defaults | FORMAT_1_VALUES


def test_every_explorer_and_preset_comes_back():
    for explorer in every_explorer():
        for values in ({}, *explorer.presets.values()):
            assert links.read(explorer, links.fragment(explorer, values)) == explorer.values(values)


def test_typed_text_comes_back_and_needs_no_escaping_in_an_address():
    explorer = Explorer("a.b", "", (Entry("name", "Name"),), lambda values: [], "", "")
    values = {"name": '十字形 "1" & #2: 100% <b>'}
    link = links.fragment(explorer, values)
    assert links.read(explorer, link) == values
    assert quote(link, safe="#=:") == link


def test_every_cut_and_every_changed_character_is_noticed():
    for i in range(len("#jl="), len(FORMAT_1)):
        for link in (FORMAT_1[:i], f"{FORMAT_1[:i]}{'y' if FORMAT_1[i] == 'x' else 'x'}{FORMAT_1[i + 1 :]}"):
            with pytest.raises(links.DamagedLink, match="damaged"):
                links.read(IDEA, link)


@pytest.mark.parametrize(
    ("link", "message"),
    [
        (FORMAT_1.replace("jl=1", "jl=2"), "newer edition"),
        (links.fragment(find_explorer("interior.free-body")), "not on this page"),
        (well_formed(b'{"column_steel": 1e9}'), "must be from"),
        (well_formed(b'{"column_steel": NaN}'), "must be a number"),
        (well_formed(b'{"colour": 1}'), "no such control"),
        (well_formed(b"[]"), "damaged"),
        (well_formed(b"\xff"), "damaged"),
    ],
)
def test_a_link_that_cannot_be_used_says_why(link, message):
    with pytest.raises(links.DamagedLink, match=message):
        links.read(IDEA, link)
