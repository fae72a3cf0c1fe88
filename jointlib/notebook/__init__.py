"""What a chapter calls to show something, in Jupyter and in the book alike."""

import os
import pkgutil
from typing import Any

from IPython.display import display

from .. import exhibits
from ..views import markup
from ..views.explorer import Explorer
from ..views.form import Form
from ..views.form_markup import form_html
from ..views.panels import Panel
from ..views.questions import Prediction
from ..views.questions.markup import line, question_html
from .references import REFERENCES

__all__ = ["ask", "reference", "show", "show_figure"]

_shown: dict[str, Any] = {}
"""The latest widget of each explorer, which a prediction sets."""


def show(*items: str | Explorer | Panel) -> None:
    """Show one explorer, given as itself or by its id, or any number of charts, pictures, tables and notes."""
    panels = [item for item in items if isinstance(item, Panel)]
    if panels and len(panels) == len(items):
        return _show_html(markup.panels_html(panels))
    if len(items) != 1 or not isinstance(items[0], str | Explorer):
        raise TypeError("show takes one explorer or its id, or one or more charts, pictures, tables and notes")
    explorer = exhibits.find_explorer(items[0]) if isinstance(items[0], str) else items[0]
    if os.environ.get(markup.STATIC_PAGE):
        return _show_html(form_html(explorer) if isinstance(explorer, Form) else markup.explorer_html(explorer))
    # A widget that is so much as created during the build brings two scripts from a CDN into the page.
    from ..views.widgets import ExplorerWidget, stand_in
    from .form_widget import FormWidget

    if isinstance(explorer, Form):
        form = _shown[explorer.id] = FormWidget(explorer)
        # Where only anywidget is missing, Jupyter shows an error and not the widget's still. So that stands apart.
        display(form)
        return _show_html(stand_in("This is a still: the calculator needs anywidget", form.html))
    widget = _shown[explorer.id] = ExplorerWidget(explorer)
    _show_widget(widget, widget.children[0].value + widget.output.value)


def ask(question_id: str) -> None:
    """Show one of the book's questions, such as ``"interior.node-moment"``, and mark the reader's answers."""
    question = exhibits.find_question(question_id)
    if os.environ.get(markup.STATIC_PAGE):
        problem = question.problem()
        defaults = exhibits.find_explorer(problem.explorer).defaults if isinstance(problem, Prediction) else None
        return _show_html(question_html(question, defaults))
    from .question_widget import QuestionWidget

    widget = QuestionWidget(question, _explorer_at)
    options = "".join(f"<li>{line(option.text)}</li>" for option in getattr(widget.problem, "options", ()))
    _show_widget(widget, f"{widget.children[0].value}<ul>{options}</ul>")


def _explorer_at(prediction: Prediction) -> Any:
    """Set a prediction's explorer. If no cell has shown it yet, it is returned, to stand under the question."""
    from ..views.widgets import ExplorerWidget

    explorer = exhibits.find_explorer(prediction.explorer)
    widget = _shown.get(explorer.id) or ExplorerWidget(explorer)
    widget.set(explorer.values(prediction.settings))
    return None if explorer.id in _shown else widget


def show_figure(number: str) -> None:
    """Show our reconstruction of a figure of the thesis, such as ``"3-7"``, with its caption."""
    _show_html(markup.figure_html(exhibits.find_figure(number)))


def reference(name: str) -> Any:
    """What a page quotes or draws from inside the library, by a lasting name such as ``"record.keys"``.

    It is a table, a threshold, or a function that returns panels for ``show``.
    """
    if name not in REFERENCES:
        raise ValueError(f"there is no reference {name!r}; the names are {', '.join(sorted(REFERENCES))}")
    return pkgutil.resolve_name(f"jointlib.{REFERENCES[name]}")


def _show_widget(widget: Any, still: str) -> None:
    """A front end that has no widgets shows the HTML instead."""
    from ..views.widgets import stand_in

    view = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
    html = stand_in("This is a still: the controls need ipywidgets", still)
    display({"application/vnd.jupyter.widget-view+json": view, "text/html": html}, raw=True)


def _show_html(html: str) -> None:
    style = "" if os.environ.get(markup.STATIC_PAGE) else f"<style>{markup.stylesheet()}</style>"
    display({"text/html": style + html}, raw=True)
