"""Every downloaded chapter is read, run and used in a real JupyterLab, whose kernel has only the installed wheel."""

import os
import re
import sys
from pathlib import Path, PurePosixPath

import nbformat
import pytest
from built import PAGES, ROOT, command
from jupyterlab_page import WIDGET_MANAGER, jupyterlab, let_kernel_catch_up, notebook_of, run_all
from nbformat.v4 import new_markdown_cell

from jointlib.exhibits import find_explorer, find_question
from jointlib.views.questions import Prediction
from jointlib.views.widgets import ExplorerWidget

CHAPTERS = sorted({PurePosixPath(page).parts[1] for page in PAGES if (ROOT / f"{page}.ipynb").exists()})
READER = Path(__file__).with_name("lab_reader.js").read_text(encoding="utf-8")
NEW_READER = "async (code) => new (await import(`data:text/javascript,${encodeURIComponent(code)}`)).Reader(panel)"
SETTINGS = {
    # Every cell is in the document, and not only those that have been scrolled to.
    "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
    # The kernel takes the widgets' messages in turn with the cells, and not on a second thread.
    "@jupyterlab/apputils-extension:kernels-settings": {"commsOverSubshells": "disabled"},
}
# Prose and drawings are checked in the document. To lay out and paint them after every output is slow.
UNPAINTED = ".jp-Cell-inputWrapper, .jl-panels { display: none !important } body { opacity: 0 }"


@pytest.fixture(scope="module")
def lab(browser, request):
    built_already = "JOINTLIB_SITE" in os.environ
    python = sys.executable if built_already else command(request.getfixturevalue("installed"), "python")
    with jupyterlab(browser, python=python, settings=SETTINGS) as running:
        running.tab.add_style_tag(content=UNPAINTED)
        yield running


def predictions(notebook):
    """The index of each cell that asks for a prediction, and what its explorer then has to show."""
    for index, cell in enumerate(notebook.cells):
        for name in re.findall(r'\bask\("([^"]+)"\)', cell.source if cell.cell_type == "code" else ""):
            if isinstance(problem := find_question(name).problem(), Prediction):
                widget = ExplorerWidget(find_explorer(problem.explorer))
                widget.set(widget.explorer.values(problem.settings))
                yield index, widget.output.value


def faults(lab, notebook):
    """Run it, commit each prediction and press each Play, one thing at a time, so that the kernel is free for each."""
    with lab.opened(notebook) as tab:
        reader = tab.evaluate_handle(NEW_READER, READER)

        def do(action, argument=None):
            return reader.evaluate(f"(reader, argument) => reader.{action}(argument)", argument)

        def until(condition, argument=None):
            """A fault ends the wait too, since what is waited for may then never come."""
            either = f"([reader, argument]) => reader.faultsOfWidgets().length || reader.{condition}(argument)"
            tab.wait_for_function(either, arg=[reader, argument], polling=100)
            return not do("faultsOfWidgets")

        run_all(tab)
        if until("widgetsAreShown"):
            do("widgetsMade", tab.evaluate_handle(WIDGET_MANAGER))
        if until("scriptsAreLive"):
            for cell, outcome in predictions(notebook):
                do("commit", cell)
                until("isAnswered", cell)
                until("shows", outcome)
            players = sum(bool(find_explorer(name).play) for name in shown(notebook))
            assert reader.evaluate("reader => reader.players().length") == players
            for player in range(players):
                do("play", player)
                until("hasPlayed", player)
            let_kernel_catch_up(tab)
        of_prose = tab.wait_for_function("reader => reader.faultsOfProse()", arg=reader, polling=100)
        return of_prose.json_value() + do("faultsOfWidgets")


def shown(notebook):
    return re.findall(r'\bshow\("([^"]+)"\)', "\n".join(c.source for c in notebook.cells if c.cell_type == "code"))


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_reads_cleanly_and_its_widgets_work(lab, site, chapter):
    assert not faults(lab, nbformat.read(site / "notebooks" / f"{chapter}.ipynb", 4))


def test_each_kind_of_fault_is_found(lab):
    planted = {
        r"$\class{jl-red}{T}$": "equation error",
        r"$$\begin{equation*} \nonsense \end{equation*}$$": "equation error",
        r"$$ x \tag{3-1} $$": "a number that is not the book's",
        "[the strut]{.jl-blue}": "raw markup",
        "{cite:t}`kusuhara2016`": "lost reference",
    }
    code = """
from jointlib import notebook
notebook.show("front.motion")
notebook._shown["front.motion"].player.observe(lambda change: 1 / 0, "value")"""
    found = faults(lab, notebook_of(*map(new_markdown_cell, planted), code))
    for fault, expected in zip(found, [*planted.values(), "ZeroDivisionError"], strict=False):
        assert expected in fault
    assert len(found) > len(planted)
