"""Each lecture as a page of the site, which shares the book's Python, scripts and MathJax and needs nothing else."""

import json
import re
import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ... import exhibits
from ...views import markup
from ...views.explorer import Explorer
from ...views.questions import Prediction
from ...views.questions.markup import question_html
from ...views.svg import safe
from .. import npm, runtime
from ..explorer_role import parse
from .slide import Lecture, Slide, lectures

FOLDER = "slides"
REVEAL = "reveal.js@5.2.1"
_REVEAL_FOLDER = REVEAL.replace("@", "-")
_REVEAL_FILES = ("dist/reveal.js", "dist/reveal.css", "plugin/notes/notes.js", "LICENSE")
_STYLES = (f"{_REVEAL_FOLDER}/reveal.css", "panels.css", "explorer.css", "questions.css", "slides.css")
_SCRIPTS = (
    f"{_REVEAL_FOLDER}/reveal.js",
    f"{_REVEAL_FOLDER}/notes.js",
    "patch.js",
    "handles.js",
    "player.js",
    "explorer.js",
    "progress.js",
    "question.js",
    "slides.js",
    f"{runtime.MATHJAX_FOLDER}/tex-chtml.js",
)
# The menu would fetch from other hosts; and a formula on a hidden slide has no font to be measured against.
_MATHJAX = {"options": {"enableMenu": False}, "chtml": {"matchFontHeight": False}}
_MARKS = (
    (re.compile(r"\*\*(.+?)\*\*"), r"<b>\1</b>"),
    (re.compile(r"\[([^\[\]]+)\]\{\.(jl-[a-z]+)\}"), r'<span class="\2">\1</span>'),
    (re.compile(r"\$(.+?)\$"), r"\\(\1\\)"),
)


def write(site: Path) -> None:
    """Add the lectures to a site whose ``_static`` folder is complete."""
    static = site / "_static"
    for folder in (site / FOLDER, static / _REVEAL_FOLDER):
        folder.mkdir(exist_ok=True)
    for name in _REVEAL_FILES:
        shutil.copyfile(npm.package(REVEAL) / name, static / _REVEAL_FOLDER / Path(name).name)
    library = runtime.library_zip()
    for number, lecture in enumerate(lectures(), 1):
        body = _cover(number, lecture) + "\n".join(map(_slide, lecture.slides))
        head = _head(body, static, library)
        (site / FOLDER / f"{lecture.name}.html").write_text(
            '<!DOCTYPE html>\n<html lang="en" data-theme="light"><head><meta charset="utf-8">'
            f"<title>Lecture {number}. {safe(lecture.title)}</title>{head}</head>\n"
            f'<body data-lecture><main class="reveal"><div class="slides">\n{body}\n</div></main></body></html>\n',
            encoding="utf-8",
        )


def _head(body: str, static: Path, library: bytes) -> str:
    def address(name: str) -> str:
        return f"../_static/{name}?v={runtime.digest((static / name).read_bytes())}"

    page: dict[str, Any] = {"body": body, "pathto": lambda path, _: f"../{path}"}
    runtime.add_python(page, library)
    return (
        f'<meta name="viewport" content="width=device-width, initial-scale=1">{page["metatags"]}'
        f'<link rel="icon" href="data:image/svg+xml,{quote((static / "favicon.svg").read_bytes())}">'
        + "".join(f'<link rel="stylesheet" href="{address(name)}">' for name in _STYLES)
        + f"<script>MathJax = {json.dumps(_MATHJAX)}</script>"
        + "".join(f'<script defer src="{address(name)}"></script>' for name in _SCRIPTS)
    )


def _text(text: str) -> str:
    html = safe(text)
    for mark, element in _MARKS:
        html = mark.sub(element, html)
    return html


def _cover(number: int, lecture: Lecture) -> str:
    return (
        f'<section class="jl-opening"><p class="jl-series">How beam-column joints fail · Lecture {number}</p>'
        f'<h1>{safe(lecture.title)}</h1><p class="jl-asks">{_text(lecture.asks)}</p>'
        '<p class="jl-credit">After the doctoral thesis of Fumio Kusuhara (2016) and the work of Hitoshi Shiohara, who '
        "have not reviewed these slides.<br>Page Down and Page Up turn the slides; F fills the screen; S opens the "
        'speaker\'s notes. <a href="../chapters/teachers.html">Back to the book</a>.</p></section>\n'
    )


def _slide(slide: Slide) -> str:
    parts = [f"<h2>{_text(slide.title)}</h2>"]
    if slide.task:
        parts.append(f'<p class="jl-task">{_text(slide.task)}</p>')
    if slide.equation:
        parts.append(f'<div class="jl-formula">\\[{safe(slide.equation)}\\]</div>')
    if slide.explorer:
        parts.append(_stage(markup.explorer_html(_started(slide.explorer))))
    if slide.question:
        question = exhibits.find_question(slide.question)
        problem = question.problem()
        defaults = exhibits.find_explorer(problem.explorer).defaults if isinstance(problem, Prediction) else None
        parts.append(_stage(question_html(question, defaults)))
    if slide.points:
        parts.append("<ul>" + "".join(f'<li class="fragment">{_text(point)}</li>' for point in slide.points) + "</ul>")
    notes = f'<aside class="notes">{safe(slide.notes)}</aside>'
    return f'<section><div class="jl-slide">{"".join(parts)}</div>{notes}</section>'


def _stage(html: str) -> str:
    """``slides.js`` scales what is on a stage to the room that the slide's text leaves it."""
    return f'<div class="jl-stage" data-prevent-swipe><div>{html}</div></div>'


def _started(target: str) -> Explorer:
    """The explorer, with the slide's settings as its first ones, so that Reset returns to them."""
    explorer, values = parse(target)
    controls: Any = explorer.controls
    return replace(explorer, controls=tuple(replace(control, default=values[control.name]) for control in controls))
