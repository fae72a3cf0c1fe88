"""CodeMirror for the runnable examples: its modules from npm, as files that a browser can import without a bundler."""

import hashlib
import json
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import npm

PACKAGES = {
    "@codemirror/autocomplete": "6.20.4",
    "@codemirror/commands": "6.11.2",
    "@codemirror/lang-python": "6.2.1",
    "@codemirror/language": "6.11.3",
    "@codemirror/state": "6.7.6",
    "@codemirror/view": "6.44.3",
    "@lezer/common": "1.5.7",
    "@lezer/highlight": "1.2.5",
    "@lezer/lr": "1.4.14",
    "@lezer/python": "1.1.21",
    "@marijn/find-cluster-break": "1.0.4",
    "crelt": "1.0.7",
    "style-mod": "4.1.5",
    "w3c-keyname": "2.2.8",
}
"""All that ``editor.js`` imports, and all that those import."""
FOLDER = f"codemirror-{hashlib.sha256(repr(PACKAGES).encode()).hexdigest()[:12]}"
_IMPORT = re.compile(r"""(?m)^((?:import|export) .* from )['"]([^.'"][^'"]*)['"]""")


def fetch() -> list[Path]:
    """Each package's folder in the user's cache; ``OSError`` if one cannot be had."""
    with ThreadPoolExecutor(4) as pool:
        return list(pool.map(npm.package, (f"{name}@{version}" for name, version in PACKAGES.items())))


def install(static: Path) -> None:
    """Write each package's module and licence into a site's ``_static`` folder, with ``editor.js`` beside them."""
    folder = static / FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    for name, home in zip(PACKAGES, fetch(), strict=True):
        manifest = json.loads((home / "package.json").read_bytes())
        _copy_module(home / (manifest.get("module") or manifest["exports"]["import"]), folder / f"{_stem(name)}.js")
        shutil.copyfile(next(home.glob("LICENSE*")), folder / f"LICENSE-{_stem(name)}.txt")
    _copy_module(Path(__file__).with_name("editor.js"), folder / "editor.js")


def _stem(name: str) -> str:
    if name not in PACKAGES:
        raise KeyError(f"the editor imports {name}; pin it in PACKAGES")
    return name.removeprefix("@").replace("/", "-")


def _copy_module(source: Path, target: Path) -> None:
    code = _IMPORT.sub(lambda found: f'{found[1]}"./{_stem(found[2])}.js"', source.read_text(encoding="utf-8"))
    target.write_text(code, encoding="utf-8")
