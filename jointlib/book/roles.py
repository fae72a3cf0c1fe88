"""A notebook's prose is stored as JupyterLab can show it. This turns it into the roles that Sphinx needs."""

import re

from ..views.picture import PALETTE

FRONT_MATTER = "---\nnumbering: {equation: false}\n---\n"
"""Begins a notebook with equations, to which JupyterLab's MyST extension would otherwise add numbers of its own."""

LINK = re.compile(
    r"\[(?P<text>[^\[\]]+)\]\((?=[^)])(?:(?P<page>[\w./-]+)\.(?:ipynb|md))?"
    r'(?:#(?P<label>[\w.,-]+))?(?: "(?P<explorer>[^"]+)")?\)'
)
COLOURED_WORDS = re.compile(r'<span class="jl-(\w+)">([^<]+)</span>')


def with_roles(prose: str) -> str:
    """Links become roles, which Sphinx checks, and colours become classes, which follow the theme."""
    for tone, (colour, _) in PALETTE.items():
        prose = prose.replace(rf"\color{{{colour}}}", rf"\class{{jl-{tone}}}")
    return COLOURED_WORDS.sub(r"[\2]{.jl-\1}", LINK.sub(_role, prose.removeprefix(FRONT_MATTER)))


def _role(link: re.Match[str]) -> str:
    text, page, label, explorer = link.groups("")
    if explorer:
        return f"{{explorer}}`{text} <{explorer}>`"
    if not label:
        return f"{{doc}}`{text} <{page}>`"
    if page.endswith("bibliography") and label != "bibliography":
        return f"{{cite:{'p' if text.startswith('(') else 't'}}}`{label}`"
    return f"{{py:obj}}`~{label}`" if label.startswith("jointlib.") else f"{{ref}}`{text} <{label}>`"
