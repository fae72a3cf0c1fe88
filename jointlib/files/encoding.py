"""Which encoding a text file is in: from its byte-order mark, or else from what its bytes would spell."""

import codecs
import re
from typing import NamedTuple

from .errors import FileError, FilePath, quoted

_CHUNK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What people call Shift-JIS is Microsoft's extension of it.
_ALIASES = {"shift_jis": "cp932", "utf-8": "utf-8-sig"}
_NAMES = {"cp932": "shift-jis", "cp1252": "windows-1252"}
_UNLIKELY = {
    # Rare signs, punctuation that runs into more signs, a capital with no word after it, a long run of accents,
    # and UTF-8 read a byte at a time.
    "cp1252": re.compile(
        r"[‚ƒ†‡ˆ‰‹›˜¤¦¨¬¯¸]|[‘’”•–—][^\x00-\x7f\xa0]|[‘’“”•–—][@\[-`{-~]"
        r"|[ŠŒŽ](?![a-z])|[^\x00-\x7f\xa0–—]{4}|[ÂÃ][\x80-\xbf]"
    ),
    # Private and control characters, a half-width kana by itself, and a kanji between Latin letters.
    "cp932": re.compile(r"[\x80-\x9f\ue000-\uf8ff]|(?<![｡-ﾟ])[｡-ﾟ](?![｡-ﾟ])|[a-z][一-鿿]|(?<![^\x00-\x7f])[一-鿿][a-z]"),
}
_LAST_COMMON_KANJI = 0x98
"""The lead byte in Shift-JIS with which the everyday kanji end."""


class Encoding(NamedTuple):
    """A codec, and a note for the user if another one was possible."""

    codec: str
    note: str = ""


def detect_encoding(path: FilePath, label: FilePath, given: str | None = None) -> Encoding:
    """The encoding of ``path``, which messages call ``label``. A byte-order mark outranks the one ``given``."""
    with open(path, "rb") as stream:
        start = stream.read(4096)
    for mark, codec in _MARKS:
        if start.startswith(mark):
            return Encoding(codec)
    if given:
        try:
            "a".encode(given)
        except (LookupError, ValueError):
            raise FileError(label, f"{quoted(given)} is not an encoding; try shift-jis or windows-1252") from None
        name = codecs.lookup(given).name
        return Encoding(_ALIASES.get(name, name))
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 > 4 * min(even, odd):
        return Encoding("utf-16-be" if even > odd else "utf-16-le")
    if 0 in start:
        raise FileError(label, "this has zero bytes in it, so it is damaged, or is neither text nor an .xlsx workbook")
    return Encoding("utf-8-sig") if _decodes(path, "utf-8") else _code_page(path, label)


def _decodes(path: FilePath, codec: str) -> bool:
    decoder = codecs.getincrementaldecoder(codec)()
    try:
        with open(path, "rb") as stream:
            while chunk := stream.read(_CHUNK):
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(path: FilePath, label: FilePath) -> Encoding:
    """Shift-JIS or Windows-1252. Most bytes are valid in both, but seldom spell something likely in both."""
    words: list[bytes] = []
    with open(path, "rb") as stream:
        while len(words) < 1000 and (chunk := stream.read(_CHUNK) + stream.readline(_CHUNK)):
            if not chunk.isascii():
                words += [word for word in re.split(rb"[\t\r\n,;]", chunk) if not word.isascii()]
    readings = {
        codec: [word.decode(codec, "replace") for word in words[:1000]] for codec in _NAMES if _decodes(path, codec)
    }
    doubts = {
        codec: sum(bool(_UNLIKELY[codec].search(word)) or (codec == "cp932" and _is_rare(word)) for word in text)
        / len(text)
        for codec, text in readings.items()
    }
    likely = sorted((codec for codec in doubts if doubts[codec] <= 0.5), key=lambda c: (doubts[c], c))
    spelt = {codec: f"{quoted(text[0])} in {_NAMES[codec]}" for codec, text in readings.items()}
    if not likely:
        shown = f" (one cell reads {' and '.join(spelt.values())})" if spelt else ""
        raise FileError(label, f"cannot tell its encoding{shown}; name it with --encoding, or save it as CSV UTF-8")
    if len(likely) == 1:
        return Encoding(likely[0])
    chosen, other = likely
    return Encoding(chosen, f"read {spelt[chosen]}; if that should be {spelt[other]}, add --encoding {_NAMES[other]}")


def _is_rare(word: str) -> bool:
    """Whether all of a word's Japanese is kanji that few people use, as accented letters become."""
    leads = [letter.encode("cp932", "replace") for letter in word if not letter.isascii()]
    return all(len(code) == 2 and code[0] > _LAST_COMMON_KANJI for code in leads)
