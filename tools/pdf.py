"""Print a built book as one PDF: every page in order, each explorer as its first figure, the solutions open."""

import argparse
from pathlib import Path

from chromium import chromium, typeset

from jointlib.book.server import serving
from jointlib.files.output import atomic_binary

_FOOTER = '<p style="width: 100%; margin: 0; font: 8pt sans-serif; text-align: center"><span class="pageNumber"></span>'


def write_pdf(site: Path, target: Path, pages: list[str] | None = None) -> None:
    """``pages`` are paths in the site; by default, all of them."""
    mathjax = next(site.glob("_static/mathjax-*/tex-chtml.js"))
    with serving(site) as address, chromium() as browser:
        tab = browser.new_page(color_scheme="light", viewport={"width": 790, "height": 1100})
        tab.route("**/*.js*", lambda route: route.fulfill(body="", content_type="text/javascript"))
        tab.goto(address)
        tab.wait_for_selector("article.bd-article")
        tab.wait_for_load_state()
        tab.unroute("**/*.js*")
        tab.emulate_media(media="print")
        tab.evaluate(Path(__file__).with_name("bind.js").read_text(encoding="utf-8"), [address, pages])
        tab.add_style_tag(url=f"{address}_static/form.css")  # only the calculator's page has it
        tab.add_script_tag(url=address + mathjax.relative_to(site).as_posix())
        typeset(tab)
        margin = {"top": "16mm", "bottom": "18mm", "left": "16mm", "right": "16mm"}
        content = tab.pdf(
            format="A4",
            scale=0.85,
            margin=margin,
            print_background=True,
            outline=True,
            tagged=True,
            display_header_footer=True,
            header_template="<span></span>",
            footer_template=_FOOTER,
        )
    with atomic_binary(target) as stream:
        stream.write(content)


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("site", type=Path, help="a built book, such as _build/html")
    parser.add_argument("pdf", type=Path)
    args = parser.parse_args()
    if not (args.site / "index.html").is_file():
        parser.error(f"{args.site} is not a built book; run make html")
    write_pdf(args.site, args.pdf)
    print(f"Wrote {args.pdf}")


if __name__ == "__main__":
    main()
