"""A downloaded notebook's prose is plain Markdown, which needs no MyST extension."""

import pytest

from jointlib.book.downloads import plain
from jointlib.book.roles import FRONT_MATTER

PLACES = {"sway": "primer.ipynb#cell-id=cell-4", "chapters/calculator": "calculator.ipynb#cell-id=cell-1"}


@pytest.mark.parametrize(
    ("stored", "downloaded"),
    [
        (FRONT_MATTER + "(ch3)=\n# Title", "# Title"),
        (r"$$ x \tag{3-1} $$", r"$$\begin{equation*} x \tag{3-1} \end{equation*}$$"),
        ("[sway](../primer.ipynb#sway)", "[sway](primer.ipynb#cell-id=cell-4)"),
        ('[it](../calculator.ipynb "calculator.joint; fc=30")', "[it](calculator.ipynb#cell-id=cell-1)"),
        ("[Kusuhara (2016)](../bibliography.md#kusuhara2016)", "Kusuhara (2016)"),
        ("```{warning}\nOne.\n\nTwo.\n```", "> **Warning**\n>\n> One.\n>\n> Two.\n"),
        ("```{admonition} Exercise 3.1\n:class: exercise\nDo it.\n```", "> **Exercise 3.1**\n>\n> Do it.\n"),
        ("::::{div} jl-doors\n:::{div}\nOne.\n:::\n:::{div}\nTwo.\n:::\n::::", "One.\n\nTwo.\n"),
        ("```python\nx = 1\n```", "```python\nx = 1\n```"),
    ],
)
def test_each_form(stored, downloaded):
    assert plain(stored, "chapters/03-interior/index", PLACES) == downloaded
