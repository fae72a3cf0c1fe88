"""The PDF, on the front page, the page with the most Japanese, and a page with a question."""

import re

from built import FRONT, PAGES, reading, run
from chromium import without_python
from pdf import write_pdf

from jointlib.exhibits import find_explorer, find_question

JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]+")
ASKS = "chapters/03-interior/1-mechanism.html"


def test_the_pdf_holds_the_default_figures_and_the_japanese_terms(site, tmp_path):
    terms = {f"{page}.html": set(JAPANESE.findall((site / f"{page}.html").read_text("utf-8"))) for page in PAGES}
    richest = max(terms, key=lambda page: len(terms[page]))
    write_pdf(site, tmp_path / "book.pdf", [FRONT, richest, ASKS])
    text = "".join(run("pdftotext", "-raw", "-enc", "UTF-8", "book.pdf", "-", cwd=tmp_path).split())
    assert terms[richest]
    assert [term for term in terms[richest] if term not in text] == []
    assert "".join(find_explorer("front.idea").panels()[-1].text.split()) in text
    assert "Copylink" not in text and "Morecontrols" not in text
    asked = re.findall(r'data-question="([^"]+)" data-kind="numerical"', (site / ASKS).read_text("utf-8"))
    assert "".join(f"The library gives {find_question(asked[0]).problem().printed_answer}".split()) in text
    assert "Anotherjoint" not in text
    assert "\\(" not in text, "raw TeX"
    assert "127.0.0.1" not in run("pdfinfo", "-url", "book.pdf", cwd=tmp_path)


def test_the_browsers_own_print_unfolds_the_figures_and_says_what_a_challenge_allows(browser, address, tmp_path):
    with reading(browser, address) as tab:
        without_python(tab)
        tab.goto(f"{address}chapters/03-interior/3-parameters.html")
        tab.pdf(path=tmp_path / "page.pdf")
        assert tab.locator(".jl-fold[open]").count() == 0
    text = " ".join(run("pdftotext", "-raw", "page.pdf", "-", cwd=tmp_path).split())
    assert "Figure 3-9." in text and "D6 hoop legs: 4 to 28, in steps of 2." in text
    assert "The best design." in text and "without a guess" not in text
