"""The frame of an HTML report: one file, with no script, that asks the network for nothing."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version

from ..files.errors import printable
from ..views.markup import stylesheet
from ..views.svg import safe
from .results import Shown

FOOTER = (
    "jointlib {version}, after Kusuhara (2016). For study and comparison: not a substitute for a design to the code in "
    "force."
)
_STYLE = """
body { max-width: 1280px; margin: 0 auto; padding: 8px 16px 32px; color: var(--jl-ink); background: var(--jl-paper);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 24px; } h2 { margin-top: 32px; font-size: 19px; } h3 { margin-bottom: 6px; font-size: 16px; }
section .jl-panels { max-width: 728px; }
section > h2 { padding-top: 16px; border-top: 1px solid var(--jl-muted); }
a { color: var(--jl-blue); } footer { margin-top: 32px; color: var(--jl-muted); }
.jl-panels .jl-table table { margin: 0; } .jl-panels { justify-content: flex-start; }
.jl-panels .jl-table :is(th, td).number { text-align: right; }
.jl-verdict b { display: block; font-size: 16px; } .jl-note.jl-doubt { border-left: 5px dotted var(--jl-orange); }
.jl-note.jl-good { border-left: 5px solid var(--jl-green); } .jl-note.jl-bad { border-left: 5px solid var(--jl-red); }
.rows tbody td:not(:last-child) { white-space: nowrap; } .jl-panels.rows .jl-table :is(th, td) { padding-inline: 5px; }
.rows tbody th a { display: block; width: max-content; max-width: 14em; }
.job { display: flex; flex-wrap: wrap; gap: 4px 40px; padding: 8px 12px; border: 1px solid var(--jl-muted); }
.job dt { color: var(--jl-muted); font-size: 13px; } .job dd { margin: 0; font-weight: 600; overflow-wrap: anywhere; }
.inputs { columns: 250px; padding: 0; font-size: 13.5px; list-style: none; }
@media print { body { max-width: none; font-size: 12px; } .jl-picture, tr, .inputs { break-inside: avoid; }
  h2, h3 { break-after: avoid; } .jl-table { overflow: visible; } .jl-panels .jl-table table { font-size: 10px; } }
"""


def page(title: str, body: Iterable[str]) -> Iterator[str]:
    """A whole document round the pieces of HTML in ``body``."""
    yield (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{text(title)}</title><style>{stylesheet()}{_STYLE}</style></head>\n<body><h1>{text(title)}</h1>\n"
    )
    yield from body
    yield f"<footer>Computed by {FOOTER.format(version=version('jointlib'))}</footer></body></html>\n"


def text(words: object) -> str:
    """Anything, a user's text included, as it may stand in the page."""
    return safe(printable(str(words)))


def title_block(items: Mapping[str, str]) -> str:
    """The job, the engineer and the date in a box, or nothing."""
    cells = "".join(f"<div><dt>{label}</dt><dd>{text(words)}</dd></div>" for label, words in items.items())
    return cells and f'<dl class="job">{cells}</dl>\n'


def listing(heading: str, items: Sequence[object]) -> Iterator[str]:
    """A list under its heading, or nothing."""
    if items:
        yield f"<h2>{heading}</h2><ul>\n"
        yield from (f"<li>{text(item)}</li>\n" for item in items)
        yield "</ul>\n"


def table(columns: Sequence[Shown], rows: Iterable[Mapping[str, object]]) -> Iterator[str]:
    """A row's first cell links to its ``anchor``, if it has one."""
    kinds = [' class="number"' if column.style else "" for column in columns]
    yield '<div class="jl-panels rows"><div class="jl-table" tabindex="0"><table><thead><tr>'
    for column, kind in zip(columns, kinds, strict=True):
        yield f'<th scope="col"{kind}>{text(column.heading)}<br>{text(column.unit)}</th>'
    yield "</tr></thead><tbody>\n"
    for row in rows:
        first, *rest = (safe(column.text(row)) for column in columns)
        link = f'<a href="#{anchor}">{first}</a>' if (anchor := row.get("anchor")) else first
        cells = "".join(f"<td{kind}>{cell}</td>" for kind, cell in zip(kinds[1:], rest, strict=True))
        yield f'<tr><th scope="row"{kinds[0]}>{link}</th>{cells}</tr>\n'
    yield "</tbody></table></div></div>\n"
