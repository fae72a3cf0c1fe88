"""Edit a chapter as MyST text, and store it with nothing but its printed output.

  export NOTEBOOK TEXT    write the notebook as text
  import TEXT NOTEBOOK    run the text and store it as a notebook
  refresh NOTEBOOK ...    run notebooks again, after the library has changed
  tidy NOTEBOOK ...       store their prose as JupyterLab needs it, and mend links to labels that have moved

In the text, a code cell is a fenced {code-cell} with an optional ":tags: [remove-input]" line, and "+++" parts two
Markdown cells. No front matter is needed. References, citations and colours are MyST roles in the text, and links
and HTML in the notebook (stored_prose.py).
"""

import argparse
import os
import re
import sys
import tempfile
from pathlib import Path

import jupytext
import nbformat
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from stored_prose import stored

from jointlib.book.kernels import LocalClient
from jointlib.book.roles import with_roles
from jointlib.views.markup import STATIC_PAGE

METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
IGNORE_OUTPUT = "nbval-ignore-output"


def export(path: Path, text: Path) -> None:
    """Write the notebook as MyST text."""
    notebook = nbformat.read(path, 4)
    _retag(notebook)
    for cell in _prose(notebook):
        cell.source = with_roles(cell.source)
    text.write_text(jupytext.writes(notebook, "md:myst"), encoding="utf-8")


def store(notebook: NotebookNode, path: Path) -> None:
    """Run the notebook and write it, the same bytes each time. If a cell fails, nothing is written."""
    notebook.metadata = nbformat.from_dict(METADATA)
    notebook.nbformat_minor = 5
    with tempfile.TemporaryDirectory() as folder:
        client = LocalClient(notebook, timeout=300, record_timing=False, coalesce_streams=True)
        client.execute(cwd=folder, env={**os.environ, STATIC_PAGE: "1"})
    notebook.metadata = nbformat.from_dict(METADATA)
    _retag(notebook)
    for number, cell in enumerate(notebook.cells, 1):
        cell.id = f"cell-{number}"
        if cell.cell_type != "code":
            continue
        for output in cell.outputs:
            if output.get("name") == "stderr":
                print(f"{path}, cell {number} warns:\n{output.text}", file=sys.stderr)
        left_to_nbval = "skip-execution" in cell.metadata.get("tags", [])  # a widget, which the page cannot show
        if left_to_nbval or any(output.output_type != "stream" for output in cell.outputs):
            cell.metadata.setdefault("tags", []).append(IGNORE_OUTPUT)
        cell.outputs = [output for output in cell.outputs if output.get("name") == "stdout"]
    path.parent.mkdir(parents=True, exist_ok=True)
    tidy(notebook, path)


def tidy(notebook: NotebookNode, path: Path) -> None:
    """Write the notebook, with its prose as JupyterLab can show it."""
    cells = _prose(notebook)
    for cell, source in zip(cells, stored([cell.source for cell in cells], path), strict=True):
        cell.source = source
    nbformat.write(notebook, path)


def _prose(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "markdown"]


def _retag(notebook: NotebookNode) -> None:
    """Keep only the author's tags, and a picture's text alternative, as each cell's metadata."""
    for cell in notebook.cells:
        tags = [tag for tag in cell.metadata.get("tags", []) if tag != IGNORE_OUTPUT]
        kept = {"tags": tags, "mystnb": cell.metadata.get("mystnb")}
        cell.metadata = nbformat.from_dict({key: value for key, value in kept.items() if value})


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=("export", "import", "refresh", "tidy"))
    parser.add_argument("files", nargs="+", type=Path)
    args = parser.parse_args()
    notebooks = {"export": args.files[:1], "import": args.files[1:]}.get(args.command, args.files)
    if args.command in ("export", "import") and len(args.files) != 2:
        parser.error(f"{args.command} takes two files")
    if any((file.suffix == ".ipynb") != (file in notebooks) for file in args.files):
        parser.error("the order is: export NOTEBOOK TEXT, import TEXT NOTEBOOK, refresh or tidy NOTEBOOK ...")
    for path in notebooks:
        try:
            if args.command == "export":
                export(path, args.files[1])
            elif args.command == "import":
                store(jupytext.reads(args.files[0].read_text(encoding="utf-8"), "md:myst"), path)
            elif args.command == "tidy":
                tidy(nbformat.read(path, 4), path)
            else:
                store(nbformat.read(path, 4), path)
        except (CellExecutionError, OSError) as error:
            sys.exit(f"{path}: nothing was written.\n" + re.sub(r"\x1b\[[0-9;]*m", "", str(error)))


if __name__ == "__main__":
    main()
