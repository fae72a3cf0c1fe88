"""Output files that are replaced whole or not at all."""

import errno
import io
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TextIO

from .errors import FileError, FilePath


@contextmanager
def atomic_binary(path: FilePath) -> Iterator[BinaryIO]:
    """Write beside ``path``, and take its place only if the block ends without an error."""
    if os.path.isdir(path) or os.path.basename(path) in ("", "."):
        raise FileError(path, "that names a folder; give the output a file's name")
    if os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe has no contents to keep
        with open(path, "wb") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise FileError(path, f"there is no folder {Path(path).parent}")
    draft = target.with_name(f".jointlib-{os.urandom(6).hex()}.part")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "it is read-only", str(draft))
        with open(draft, "xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        if error.filename not in (None, str(draft)) or isinstance(error, BrokenPipeError):
            raise
        hint = "; if it is open in a spreadsheet, close it" if isinstance(error, PermissionError) else ""
        raise FileError(path, f"cannot be written ({error.strerror or error}){hint}") from None
    finally:
        if draft.exists():
            draft.unlink()


@contextmanager
def atomic_text(path: FilePath, encoding: str = "utf-8") -> Iterator[TextIO]:
    """The same for text, with line ends as written."""
    with atomic_binary(path) as binary:
        stream = io.TextIOWrapper(binary, encoding, errors="replace", newline="")
        yield stream
        stream.detach()


def refuse_overwriting(source: FilePath, output: FilePath) -> None:
    """Raise if ``output`` is the input file under any name; for ``-``, the file behind standard input."""
    with suppress(OSError):  # one of the two is not there, or standard input is not a file
        read = os.fstat(sys.stdin.fileno()) if source == "-" and sys.stdin else os.stat(source)
        if os.path.isfile(output) and os.path.samestat(read, os.stat(output)):
            raise FileError(output, "that is the input file, which would be lost; give the output another name")
