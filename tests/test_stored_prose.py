"""The notebooks' prose is stored in the forms that JupyterLab shows, and the build turns those into Sphinx's."""

import json
import re

import pytest
from stored_prose import CHAPTERS, stored

from jointlib.book.roles import FRONT_MATTER, with_roles

PAGE = CHAPTERS / "03-interior" / "1-mechanism.ipynb"
NOTEBOOKS = sorted(file.relative_to(CHAPTERS).as_posix() for file in CHAPTERS.glob("**/[!.]*.ipynb"))
BOXES = "admonition|note|important|warning|tip|div"
SPHINX_ONLY = re.compile(rf"\\class\b|\]\{{[.#]|\{{(?!eval\}})[a-z:]+\}}`|(?:```|:::)\{{(?!(?:{BOXES})\}})[\w-]+\}}")


@pytest.mark.parametrize("name", [name for name in NOTEBOOKS if ".ipynb_checkpoints" not in name])
def test_a_notebook_holds_nothing_that_jupyterlab_would_show_raw(name):
    cells = json.loads((CHAPTERS / name).read_bytes())["cells"]
    prose = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    assert prose == stored(prose, CHAPTERS / name), f"run: tools/notebooks.py tidy chapters/{name}"
    assert not SPHINX_ONLY.findall("\n".join(prose)), "a role with no target, or markup that JupyterLab lacks"


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        ("{ref}`the primer <primer>`", "[the primer](../primer.ipynb#primer)"),
        ("{doc}`next <3-parameters>`", "[next](3-parameters.ipynb)"),
        ("{cite:t}`kusuhara2016`", "[Kusuhara (2016)](../bibliography.md#kusuhara2016)"),
        ("{cite:p}`tagawa2008`", "[(Tagawa et al., 2008)](../bibliography.md#tagawa2008)"),
        ("{py:obj}`~jointlib.Joint.fc`", "[`fc`](../manual/api.md#jointlib.Joint.fc)"),
        ("{explorer}`it <calculator.joint; fc=30>`", '[it](../calculator.ipynb "calculator.joint; fc=30")'),
        ("[the strut]{.jl-blue}", '<span class="jl-blue">the strut</span>'),
        (r"${\class{jl-red}{T_{b2}}} + x$", r"${\color{#c22b1d}{T_{b2}}} + x$"),
    ],
)
def test_the_build_gets_back_what_was_written(written, kept):
    assert stored([written], PAGE) == [kept]
    assert with_roles(kept) == written
    assert SPHINX_ONLY.search(written) and not SPHINX_ONLY.search(kept)


def test_a_colour_stops_at_its_symbol_and_equations_keep_their_own_numbers():
    assert stored([r"[pull $T$]{.jl-red}", r"$$ \class{jl-red}{T} = C $$"], PAGE) == [
        FRONT_MATTER + r'<span class="jl-red">pull</span> ${\color{#c22b1d}{T}}$',
        r"$$ {\color{#c22b1d}{T}} = C $$",
    ]


def test_a_quoted_file_is_brought_up_to_date(tmp_path):
    (tmp_path / "a.csv").write_text("1\n2\n3\n")
    assert stored(["```text a.csv 2\nold\n```"], tmp_path / "page.ipynb") == ["```text a.csv 2\n1\n2\n```"]


def test_a_link_follows_its_label_to_another_page():
    assert stored(["[it](gone.ipynb#primer)"], PAGE) == ["[it](../primer.ipynb#primer)"]
