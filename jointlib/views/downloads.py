"""The files that a reader can take away from an explorer, in either front end."""

from collections.abc import Sequence

from ..model.errors import JointError
from .chart_layout import to_picture
from .explorer import Control, Download, Explorer, worded
from .panels import Drawn, Panel
from .svg import to_svg


def offered(explorer: Explorer, panels: Sequence[Panel]) -> list[Download]:
    """The explorer's own downloads, then each picture among ``panels`` as SVG."""
    drawn = [panel for panel in panels if isinstance(panel, Drawn)]

    def picture(number: int, panel: Drawn) -> Download:
        return Download(
            f"Picture {number} (SVG)" if len(drawn) > 1 else "Picture (SVG)",
            f"{explorer.id.replace('.', '-')}-{number}.svg",
            "image/svg+xml",
            lambda values: to_svg(to_picture(panel), standalone=True),
        )

    return [*explorer.downloads, *(picture(number, panel) for number, panel in enumerate(drawn, 1))]


def refusal(error: JointError, controls: Sequence[Control] = ()) -> str:
    """What the reader is told in place of a file."""
    return f"Nothing to download for these settings. {worded(error, controls)}"
