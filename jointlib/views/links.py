"""An explorer's settings as the end of a link: ``#jl=1:<explorer id>:<values>:<checksum>``.

The values are JSON in URL-safe base64. A link holds every control, so it outlives a change of the defaults. People
keep links, so format 1 is read for ever; another layout gets another number.
"""

import base64
import json
import zlib
from urllib.parse import unquote

from ..model.errors import JointError
from .explorer import Explorer, Value, Values, worded


class DamagedLink(ValueError):
    """Why a link cannot be opened, in a sentence for the reader."""


def fragment(explorer: Explorer, values: Values | None = None) -> str:
    """What follows the page's address; a control that ``values`` leaves out is at its default."""
    text = json.dumps(explorer.values(values), separators=(",", ":"))
    body = f"{explorer.id}:{base64.urlsafe_b64encode(text.encode()).decode().rstrip('=')}"
    return f"#jl=1:{body}:{_checksum(body)}"


def read(explorer: Explorer, link: str) -> dict[str, Value]:
    """The values that a fragment holds for this explorer; else ``DamagedLink``."""
    version, _, rest = unquote(link).removeprefix("#jl=").partition(":")
    if version != "1" and version.isdigit():
        raise DamagedLink("This link was made by a newer edition of the book.")
    body, _, checksum = rest.rpartition(":")
    damaged = DamagedLink("This link is damaged: part of it was lost or changed on the way.")
    if version != "1" or checksum != _checksum(body):
        raise damaged
    explorer_id, _, packed = body.partition(":")
    if explorer_id != explorer.id:
        raise DamagedLink("This link is for an explorer that is not on this page.")
    try:
        given = json.loads(base64.urlsafe_b64decode(packed + "=="))
        if isinstance(given, dict):
            return explorer.linked(given)
    except JointError as error:
        why = worded(error, explorer.controls)
        raise DamagedLink(f"This link holds a setting that cannot be used. {why}") from None
    except (ValueError, OverflowError, RecursionError):
        raise damaged from None
    raise damaged


def _checksum(body: str) -> str:
    return f"{zlib.crc32(body.encode(errors='replace')):08x}"
