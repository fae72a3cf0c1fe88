"""Makes each visible code cell runnable in the page, or says what it needs that the page's Python lacks."""

import json
import posixpath
import sys
from collections.abc import Sequence
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx

from ..views import examples
from . import downloads
from .runtime import BROWSER_LAYERS, PACKAGE

_NEEDS = {"frames": "pandas", "tables": "pandas", "plotting": "matplotlib", "records": "numpy", "notebook": "Jupyter"}
_BUTTONS = "".join(
    f'<button type="button" data-action="{action}"{" hidden" * (action in ("stop", "reset"))}>{action.title()}</button>'
    for action in ("run", "stop", "edit", "reset")
)


def lacking(code: str, earlier: Sequence[str]) -> list[str]:
    """What the code needs that the page's Python does not have; nothing, if it can run there."""
    try:
        imported = examples.modules(code, earlier)
    except SyntaxError:
        return ["Jupyter"]
    absent = {part.stem for part in PACKAGE.iterdir() if part.name not in BROWSER_LAYERS}
    needs = set()
    for top, second, *_ in (f"{name}.".split(".") for name in imported):
        if top == "jointlib" and second in absent:
            needs.add(_NEEDS.get(second, "an installed jointlib"))
        elif top != "jointlib" and top not in sys.stdlib_module_names:
            needs.add("Jupyter" if top == "IPython" else top)
    return sorted(needs)


def mark(app: Sphinx, doctree: nodes.document) -> None:
    """Give the page's examples their buttons, and the page the code of its cells."""
    page = app.env.docname
    if not (notebook := downloads.notebook_name(app.env, page)):
        return
    cells = json.loads(Path(app.env.doc2path(page)).read_bytes())["cells"]
    codes = ["".join(cell["source"]) if cell["cell_type"] == "code" else "" for cell in cells]
    last = -1
    for cell in list(doctree.findall(nodes.container)):
        parts = {part.get("nb_element"): part for part in cell.children if isinstance(part, nodes.container)}
        if cell.get("nb_element") != "cell_code" or "cell_code_source" not in parts:
            continue
        index = cell["cell_index"]
        if needs := lacking(codes[index], codes[:index]):
            address = posixpath.relpath(f"{downloads.FOLDER}/{notebook}", posixpath.dirname(page))
            named = " and ".join(needs).replace(" and ", ", ", max(len(needs) - 2, 0))
            cell += raw(
                f'<p class="jl-needs">This example needs {named}, which the page\'s Python lacks. '
                f'To run it, <a href="{address}" download>download the notebook</a>.</p>'
            )
            continue
        last = max(last, index)
        cell["classes"].append("jl-runnable")
        bar = raw(f'<div class="jl-run-bar" data-cell="{index}">{_BUTTONS}<span role="status"></span></div>')
        cell.insert(cell.index(parts["cell_code_source"]) + 1, bar)
        if "cell_code_output" not in parts:
            cell += parts.setdefault("cell_code_output", nodes.container(is_div=True, classes=["cell_output"]))
        parts["cell_code_output"]["classes"].append("jl-output")
    if last >= 0:
        data = json.dumps(codes[: last + 1]).replace("<", "\\u003c")
        doctree += raw(f'<script type="application/json" id="jl-cells">{data}</script>')


def raw(html: str) -> nodes.raw:
    """HTML that goes into the page as it is."""
    return nodes.raw("", html, format="html")
