"""A link from the prose to an explorer at given settings: ``{explorer}`text <id; preset; control=value>```."""

import json
from pathlib import Path
from typing import cast

from docutils import nodes
from sphinx.util.docutils import ReferenceRole

from ..exhibits import find_explorer
from ..views import links
from ..views.explorer import Explorer, Value


def parse(target: str) -> tuple[Explorer, dict[str, Value]]:
    """The explorer and all its values, set from left to right. ``KeyError`` or ``ValueError`` names what is wrong."""
    explorer_id, *parts = (part.strip() for part in target.split(";"))
    explorer = find_explorer(explorer_id)
    given: dict[str, Value] = {}
    for part in parts:
        name, is_setting, text = part.partition("=")
        if is_setting:
            given[name] = text if isinstance(explorer.defaults.get(name, ""), str) else _literal(text)
        elif part in explorer.presets:
            given |= explorer.presets[part]
        else:
            raise KeyError(f"{explorer_id} has no preset called {part!r}")
    return explorer, explorer.values(given)


def _literal(text: str) -> Value:
    """A number or ``true`` or ``false``; anything else is left for its control to refuse."""
    try:
        return cast(Value, json.loads(text))
    except ValueError:
        return text


def shows(notebook: Path, explorer: Explorer) -> bool:
    """Whether this page has the explorer on it."""
    return json.dumps(f'show("{explorer.id}")')[1:-1] in notebook.read_text(encoding="utf-8")


class ExplorerRole(ReferenceRole):
    """Makes the link as the book is built, so that a lost explorer, preset or control fails the build."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        """The link, or its text and a warning."""
        try:
            explorer, values = parse(self.target)
        except (KeyError, ValueError) as error:
            return self._warn(f"explorer link <{self.target}>: {error}")
        env = self.env
        page = next((name for name in sorted(env.found_docs) if shows(Path(env.doc2path(name)), explorer)), None)
        if page is None:
            return self._warn(f"explorer reference target not found: no page shows {explorer.id}")
        env.note_dependency(str(env.doc2path(page)))
        address = env.app.builder.get_relative_uri(env.docname, page) + links.fragment(explorer, values)
        return [nodes.reference("", self.title, refuri=address, internal=True)], []

    def _warn(self, message: str) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        return [nodes.Text(self.title)], [self.inliner.reporter.warning(message, line=self.lineno)]
