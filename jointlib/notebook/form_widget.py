"""A form in Jupyter: the page's own HTML and script, answered by the kernel."""

from typing import Any

import anywidget
import traitlets

from ..model.errors import JointError
from ..views import downloads, markup
from ..views.explorer import Values, worded
from ..views.form import Form
from ..views.form_markup import form_html


class FormWidget(anywidget.AnyWidget):
    """``values`` are the settings that were last drawn."""

    _esm = markup.asset("solid.js") + markup.asset("form.js") + markup.asset("form_widget.js")
    html = traitlets.Unicode().tag(sync=True)
    values = traitlets.Dict().tag(sync=True)

    def __init__(self, form: Form) -> None:
        style = f"<style>{markup.stylesheet()}{markup.asset('form.css')}</style>"
        super().__init__(html=style + form_html(form), values=form.defaults)
        self.form = form
        self.on_msg(lambda _, asked, buffers: self.send({"id": asked["id"], **self.answer(asked)}))

    def set(self, changes: Values) -> None:
        """Type into some boxes."""
        self.values = self.form.values({**self.values, **changes})
        self.send({"changes": dict(changes)})

    def answer(self, asked: Values) -> dict[str, Any]:
        """To a ``render``, an ``act`` or a ``download``. ``refused`` is a sentence for the reader."""
        try:
            values = self.form.values(asked["values"])
            if asked["action"] == "render":
                self.values = values
                return {"html": self.form.render(values)}
            if asked["action"] == "act":
                return {"changes": dict(self.form.act(values, asked["name"]))}
            file = next(file for file in self.form.downloads if file.label == asked["label"])
            return {"name": file.filename, "type": file.media_type, "content": file.content(values)}
        except JointError as error:
            return {"refused": downloads.refusal(error) if asked["action"] == "download" else worded(error)}
