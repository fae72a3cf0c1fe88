"""What a chapter calls to show something, in Jupyter and in the book alike."""

import os

from IPython.display import display

from . import exhibits
from .views import markup
from .views.explorer import Explorer
from .views.panels import Panel

__all__ = ["show", "show_figure"]


def show(*items: str | Explorer | Panel) -> None:
    """Show one explorer, given as itself or by its id, or any number of charts, pictures, tables and notes."""
    panels = [item for item in items if isinstance(item, Panel)]
    if panels and len(panels) == len(items):
        return _show_html(markup.panels_html(panels))
    if len(items) != 1 or not isinstance(items[0], str | Explorer):
        raise TypeError("show takes one explorer or its id, or one or more charts, pictures, tables and notes")
    explorer = exhibits.find_explorer(items[0]) if isinstance(items[0], str) else items[0]
    if os.environ.get(markup.STATIC_PAGE):
        return _show_html(markup.explorer_html(explorer))
    # A widget that is so much as created during the build brings two scripts from a CDN into the page.
    from .views.widgets import ExplorerWidget

    display(ExplorerWidget(explorer))


def show_figure(number: str) -> None:
    """Show our reconstruction of a figure of the thesis, such as ``"3-7"``, with its caption."""
    _show_html(markup.figure_html(exhibits.find_figure(number)))


def _show_html(html: str) -> None:
    style = "" if os.environ.get(markup.STATIC_PAGE) else f"<style>{markup.stylesheet()}</style>"
    display({"text/html": style + html}, raw=True)
