"""The runner of the page's examples, here under CPython, and every example of the book through it."""

import json
from pathlib import Path

import pytest

from jointlib.book.runnable import lacking
from jointlib.views.examples import MOST_OUTPUT, run

NOTEBOOKS = sorted((Path(__file__).parents[2] / "chapters").glob("**/[!.]*.ipynb"))


def test_every_example_that_is_offered_prints_what_the_book_prints():
    ran, differing = 0, []
    for notebook in NOTEBOOKS:
        cells = json.loads(notebook.read_bytes())["cells"]
        codes = ["".join(cell["source"]) if cell["cell_type"] == "code" else "" for cell in cells]
        for index, (cell, code) in enumerate(zip(cells, codes, strict=True)):
            hidden = {"remove-cell", "remove-input"} & set(cell["metadata"].get("tags", []))
            if code and not hidden and not lacking(code, codes[:index]):
                output, error = run(code, codes[:index])
                ran += 1
                if error or not output.startswith("".join("".join(out["text"]) for out in cell["outputs"])):
                    differing.append(f"{notebook.parent.name}/{notebook.name}, cell {index + 1}: {error or output}")
    assert ran > 20 and not differing


def test_only_the_earlier_statements_that_matter_are_run():
    earlier = [
        "import pandas\nrows = []\nscale = 1 / 0",
        "!ls",
        "def scaled(x):\n    return x * scale\nfor n in (1, 2):\n    rows.append(n)\n    print('noise')\nscale = 10",
    ]
    assert run("[scaled(row) for row in rows]", earlier) == ("[10, 20]\n", "")
    assert lacking("print(rows)", earlier) == []
    assert lacking("pandas.Series(rows)", earlier) == ["pandas"]
    assert lacking("from jointlib import plotting", []) == ["matplotlib"]
    assert lacking("%time 1", []) == ["Jupyter"]


@pytest.mark.parametrize(
    ("code", "output", "error"),
    [
        ("print(1)\ndef f():\n    return 1 / 0\nf()", "1\n", "Line 3: return 1 / 0\nZeroDivisionError"),
        ("x = 1\nprint(x", "", "Line 2: print(x\nSyntaxError: '(' was never closed"),
        ("from jointlib import specimen\nspecimen('B01').replace(fc=-1)", "", "fc=-1)\nJointError: fc"),
        ("import absent_library", "", "has no absent_library"),
        ("input()", "", "write the value into the code"),
        ("def f(): f()\nf()", "", "RecursionError"),
    ],
)
def test_an_error_names_the_readers_line_and_no_other(code, output, error):
    outcome = run(code)
    assert outcome.output == output and error in outcome.error and "File" not in outcome.error


def test_endless_output_is_cut_off():
    output, error = run("while True:\n    try: print('again')\n    except Exception: pass")
    assert len(output) == MOST_OUTPUT and "stopped" in error


def test_nothing_is_left_from_an_earlier_run():
    assert run("x = 1\nraise SystemExit") == ("", "")
    assert "NameError" in run("x").error
