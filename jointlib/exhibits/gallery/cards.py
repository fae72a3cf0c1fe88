"""The gallery page's cards: one for each figure, linked to the page that treats it."""

from urllib.parse import quote

from jointlib.exhibits import every_figure, find_figure
from jointlib.views.chart_layout import to_picture
from jointlib.views.figure import Figure
from jointlib.views.panels import inline
from jointlib.views.picture import runs
from jointlib.views.svg import safe, to_svg

_STYLE = """<style>
.jl-gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr)); gap: 0.6rem; }
.jl-gallery, .jl-missing { list-style: none; padding: 0 !important; font-size: 0.85rem; }
.jl-gallery li { border: 1px solid var(--jl-faint, #d3d8de); border-radius: 6px; padding: 0.4rem; break-inside: avoid; }
.bd-article section > div.cell.cell:has(.jl-gallery) { width: 100%; max-width: none; }
.jl-gallery a { display: block; }
.jl-gallery img { display: block; width: 100%; aspect-ratio: 12 / 11; object-fit: contain; background: #fff; }
.jl-missing li { margin-bottom: 0.4rem; max-width: 48rem; }
</style>"""


def gallery_html(chapter: str) -> str:
    """The figures whose numbers start with ``chapter`` (``"3"``, ``"A1"``), for a page at the top of ``chapters/``."""
    figures = [figure for figure in every_figure() if figure.number.partition("-")[0] == chapter]
    cards = "".join(_card(figure) for figure in figures if figure.panels)
    missing = "".join(_card(figure) for figure in figures if not figure.panels)
    lists = {"jl-gallery": cards, "jl-missing": missing}
    return _STYLE + "".join(f'<ul class="{name}">{items}</ul>' for name, items in lists.items() if items)


def featured_html(*numbers: str) -> str:
    """A row of chosen figures, none of them unavailable."""
    return f'{_STYLE}<ul class="jl-gallery">{"".join(_card(find_figure(number)) for number in numbers)}</ul>'


def _card(figure: Figure) -> str:
    anchor = f"#fig-{figure.number.lower()}" if figure.panels else ""
    link = f'<a href="{safe(figure.page)}.html{anchor}">'
    name = f"Figure {safe(figure.number)}. {inline(figure.title.rstrip('.'))}</a>"
    if figure.panels is None:
        return f"<li>{link}{name}. <b>Unavailable.</b> {inline(figure.reason)}</li>"
    panels = figure.panels()
    first = to_picture(panels[0])
    alt = safe("".join(piece for piece, _ in runs(first.alt)))
    image = f'<img alt="{alt}" src="data:image/svg+xml,{quote(to_svg(first, standalone=True), safe=" =:;,/()")}">'
    more = f"; the first of {len(panels)} panels" if len(panels) > 1 else ""
    return f"<li>{link}{image}{name}{figure.status.capitalize()}{more}.</li>"
