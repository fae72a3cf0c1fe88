"""The part of the Sphinx extension that gives a page its questions."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from ..views.questions import markup


def setup(app: Sphinx) -> None:
    """Called by the extension."""
    app.add_css_file("questions.css")
    app.connect("builder-inited", _write_assets)
    app.connect("html-page-context", _add_scripts)


def _write_assets(app: Sphinx) -> None:
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    (static / "questions.css").write_text(markup.stylesheet(), encoding="utf-8")


def _add_scripts(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: nodes.document | None) -> None:
    """Only the pages that need them load them, and after the explorers' scripts."""
    if 'class="jl-question"' in context.get("body", ""):
        for script in ("progress.js", "question.js"):
            app.add_js_file(script, loading_method="defer", priority=600)
