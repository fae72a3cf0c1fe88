"""What the page's worker calls, inside Pyodide: a request as JSON in, an answer as JSON out.

It stands at the top of the library's zip, so its imports are absolute.
"""

import json
from functools import cache

from jointlib import JointError, exhibits
from jointlib.views import downloads, links
from jointlib.views.explorer import worded
from jointlib.views.form import Form
from jointlib.views.panels import to_html

_find = cache(exhibits.find_explorer)


def answer(request: str) -> str:
    """Answer a ``question``, an example's ``run``, or an explorer's ``render``, ``download``, ``link`` or ``open``.

    A form also has ``act``. ``refused`` is a sentence for the reader.
    """
    asked = json.loads(request)
    if asked["action"] == "question":
        from jointlib.views.questions import requests  # here, so that it does not delay the explorers' start

        return json.dumps(requests.answer(exhibits.find_question(asked["question"]), asked))
    if asked["action"] == "run":
        from jointlib.views import examples

        return json.dumps(examples.run(asked["code"], asked["earlier"])._asdict())
    explorer, action, values = _find(asked["explorer"]), asked["action"], asked.get("values")
    try:
        if action == "open":
            return json.dumps({"values": links.read(explorer, asked["link"])})
        if action == "link":
            return json.dumps({"link": links.fragment(explorer, values)})
        if action == "act" and isinstance(explorer, Form):
            return json.dumps({"changes": dict(explorer.act(explorer.values(values), asked["name"]))})
        followed = explorer.followed(values)
        values = {**values, **followed}
        panels = explorer.panels(values)
        files = downloads.offered(explorer, panels)
        if action == "render":
            labels = [file.label for file in files]
            return json.dumps({"html": to_html(panels), "downloads": labels, "followed": followed})
        file = next((file for file in files if file.label == asked["label"]), None)
        if file is None:
            return json.dumps({"refused": "There is no such picture for these settings."})
        content = file.content(explorer.values(values))
        return json.dumps({"name": file.filename, "type": file.media_type, "content": content})
    except links.DamagedLink as error:
        return json.dumps({"refused": f"{error} Its settings were not applied."})
    except JointError as error:
        controls = () if isinstance(explorer, Form) else explorer.controls  # a box's label needs its group's heading
        return json.dumps({"refused": (downloads.refusal if action == "download" else worded)(error, controls)})
