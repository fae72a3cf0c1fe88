"""The part of the Sphinx extension that gives the book its questions, its runnable examples and its slides."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from ..views.questions import markup
from . import editor, npm, runnable
from .lectures import pages

# Where storage is blocked, the theme's script would stop at its first use of it, and a phone would have no menu.
_STORAGE_THAT_KEEPS_NOTHING = (
    '<script>for (const name of ["localStorage", "sessionStorage"]) try { window[name].getItem("") } catch '
    "{ Object.defineProperty(window, name, { value: { getItem: () => null, setItem() {}, removeItem() {} } }) }"
    "</script>"
)


def setup(app: Sphinx) -> None:
    """Called by the extension."""
    app.add_css_file("questions.css")
    app.add_css_file("runnable.css")
    app.connect("doctree-read", runnable.mark, priority=400)
    app.connect("builder-inited", _write_assets)
    app.connect("html-page-context", _add_scripts)
    app.connect("build-finished", _write_slides)


def fetch() -> None:
    """Get what comes from npm, unless an earlier build has; ``OSError`` if it cannot be had."""
    editor.fetch()
    npm.package(pages.REVEAL)


def _write_assets(app: Sphinx) -> None:
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    (static / "questions.css").write_text(markup.stylesheet(), encoding="utf-8")
    editor.install(static)


def _add_scripts(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: nodes.document | None) -> None:
    """Only the pages that need a script load it, and after the explorers' scripts."""
    context["metatags"] = context.get("metatags", "") + _STORAGE_THAT_KEEPS_NOTHING
    if 'class="jl-question"' in context.get("body", ""):
        for script in ("progress.js", "question.js"):
            app.add_js_file(script, loading_method="defer", priority=600)
    if 'id="jl-cells"' in context.get("body", ""):
        places: dict[str, Any] = {"data-editor": f"{editor.FOLDER}/editor.js"}
        app.add_js_file("runnable.js", loading_method="defer", priority=600, **places)


def _write_slides(app: Sphinx, failure: Exception | None) -> None:
    """A preview of some other page is spared them."""
    if not failure and "chapters/teachers" in app.env.found_docs:
        pages.write(Path(app.outdir))
