"""What the page's worker calls, inside Pyodide: a request as JSON in, an answer as JSON out.

It stands at the top of the library's zip, so its imports are absolute.
"""

import json
from functools import cache

from jointlib import JointError, explorers
from jointlib.pictures.chart_layout import to_picture
from jointlib.pictures.panels import Drawn
from jointlib.pictures.svg import to_svg

_find = cache(explorers.find)


def answer(request: str) -> str:
    """``render`` gives the panels; ``download`` and ``picture`` give the ``index``-th file or SVG."""
    asked = json.loads(request)
    explorer, values = _find(asked["explorer"]), asked["values"]
    if asked["action"] == "render":
        return json.dumps({"html": explorer.render(values)})
    try:
        values, index = explorer.values(values), asked["index"]
        if asked["action"] == "download":
            file = explorer.downloads[index]
            return json.dumps({"name": file.filename, "type": file.media_type, "content": file.content(values)})
        drawn = [panel for panel in explorer.view(values) if isinstance(panel, Drawn)]
        svg = to_svg(to_picture(drawn[index]), standalone=True)
        return json.dumps({"name": f"{explorer.id}-{index + 1}.svg", "type": "image/svg+xml", "content": svg})
    except JointError as error:
        return json.dumps({"refused": f"Nothing to download for these settings. {str(error).rstrip('.')}."})
