"""The PDF, on the front page, the page with the most Japanese, and a page with a question."""

import re

from built import FRONT, PAGES, run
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
    assert "Copylink" not in text
    asked = re.findall(r'data-question="([^"]+)" data-kind="numerical"', (site / ASKS).read_text("utf-8"))
    assert "".join(f"The library gives {find_question(asked[0]).problem().printed_answer}".split()) in text
    assert "Anotherjoint" not in text
    assert "\\(" not in text, "raw TeX"
    assert "127.0.0.1" not in run("pdfinfo", "-url", "book.pdf", cwd=tmp_path)
