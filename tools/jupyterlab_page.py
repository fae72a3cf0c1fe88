"""A notebook running in a real JupyterLab on this machine, for the tests and the benchmarks."""

import json
import os
import secrets
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import Browser, Page

from jointlib.views.markup import STATIC_PAGE

_OPTIONS = (
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--port=0",
    "--expose-app-in-browser",
    "--LabApp.news_url=None",
    "--LabApp.extension_manager=readonly",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
)
_PRIVATE_SOCKETS = ("--KernelManager.transport=ipc",) if os.name == "posix" else ()  # no race for a TCP port
_SETTINGS = {
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false"},
    "@jupyterlab/docmanager-extension:plugin": {"autosave": False},
}
_OPEN = "async (path) => { window.panel = await jupyterapp.commands.execute('docmanager:open', { path }) }"
_READY = "jupyterapp.shell.currentWidget === panel && panel.sessionContext.kernelDisplayStatus === 'idle'"
# Once the kernel is up, JupyterLab asks it for the widgets that it has, and can lose one that is made meanwhile.
WIDGET_MANAGER = """() => panel.content.rendermime
  .getFactory("application/vnd.jupyter.widget-view+json")?.createRenderer({})._manager.promise"""
# anywidget gives up a widget whose script has not loaded in two seconds, which on a busy machine is a matter of luck.
_NO_DEADLINES = "AbortSignal.timeout = () => new AbortController().signal"


class Lab:
    """A tab of JupyterLab, which is slow to load, and so takes one notebook after another."""

    def __init__(self, tab: Page, home: Path) -> None:
        self.tab, self._home = tab, home

    @contextmanager
    def opened(self, notebook: nbformat.NotebookNode) -> Iterator[Page]:
        """The tab, with this notebook in front as ``window.panel``, and its kernel and widgets ready."""
        tab, name = self.tab, f"{secrets.token_hex(4)}.ipynb"
        nbformat.write(notebook, self._home / name)
        tab.evaluate(_OPEN, name)
        try:
            tab.wait_for_function(_READY, polling=100)
            manager = tab.wait_for_function(WIDGET_MANAGER, polling=100)
            tab.wait_for_function("manager => manager.restoredStatus", arg=manager, polling=100)
            let_kernel_catch_up(tab)
            yield tab
        finally:
            tab.evaluate("async () => { await panel.sessionContext.shutdown(); panel.dispose() }")


def let_kernel_catch_up(tab: Page) -> None:
    """It answers in turn, so this returns when it has dealt with all that was sent before."""
    tab.evaluate("""async () => {
      await panel.sessionContext.session.kernel.requestExecute({ code: "", silent: true }).done }""")


def run_all(tab: Page) -> None:
    """Run every cell, and wait for the last, or for the one that fails."""
    tab.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells').finally(() => panel.hasRun = true) }")
    tab.wait_for_function("panel.hasRun", polling=100)


def notebook_of(*cells: str | nbformat.NotebookNode) -> nbformat.NotebookNode:
    """A notebook of these cells; a string is code."""
    made = [nbformat.v4.new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    return nbformat.v4.new_notebook(
        cells=made, metadata={"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    )


@contextmanager
def jupyterlab(
    browser: Browser,
    *,
    python: str | Path = sys.executable,
    settings: Mapping[str, Mapping[str, object]] | None = None,
    without: Sequence[str] = (),
) -> Iterator[Lab]:
    """With kernels of this ``python``, and ``without`` some extensions. The user's own Jupyter is not touched."""
    with tempfile.TemporaryDirectory() as home:
        kernel = [str(python), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        files = {
            "kernels/python3/kernel.json": {"argv": kernel, "display_name": "Python 3", "language": "python"},
            "labconfig/page_config.json": {"disabledExtensions": dict.fromkeys(without, True)},
            "labconfig/default_setting_overrides.json": {**_SETTINGS, **(settings or {})},
        }
        for name, content in files.items():
            Path(home, name).parent.mkdir(parents=True, exist_ok=True)
            Path(home, name).write_text(json.dumps(content), encoding="utf-8")
        token = secrets.token_hex()
        folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_PATH", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
        variables = {**os.environ, **dict.fromkeys(folders, home), "JUPYTER_TOKEN": token, STATIC_PAGE: ""}
        if python != sys.executable:
            variables.pop("PYTHONPATH", None)
        arguments = [sys.executable, "-m", "jupyterlab", *_OPTIONS, *_PRIVATE_SOCKETS]
        with (
            open(Path(home, "log"), "w") as log,
            subprocess.Popen(arguments, cwd=home, env=variables, stdout=log, stderr=log) as server,
        ):
            try:
                with browser.new_page(viewport={"width": 1280, "height": 1400}) as tab:
                    tab.set_default_timeout(600_000)  # only against a hang: a long chapter is slow on a busy machine
                    tab.add_init_script(_NO_DEADLINES)
                    tab.goto(f"{_address(server, Path(home))}lab?token={token}")
                    tab.locator(".jp-Launcher").wait_for()  # which would otherwise open in front of a notebook
                    tab.evaluate("async () => { await jupyterapp.restored }")
                    yield Lab(tab, Path(home))
            finally:
                server.terminate()


@contextmanager
def running_notebook(browser: Browser, *cells: str) -> Iterator[Page]:
    """A tab in which these code cells have been run."""
    with jupyterlab(browser) as lab, lab.opened(notebook_of(*cells)) as tab:
        run_all(tab)
        yield tab


def _address(server: subprocess.Popen[bytes], home: Path) -> str:
    deadline = time.monotonic() + 180
    while server.poll() is None and time.monotonic() < deadline:
        if any(home.glob("jpserver-*-open.html")):  # written after the file that gives the address
            details = json.loads(next(home.glob("jpserver-*.json")).read_text())
            with socket.socket() as probe:  # the server writes both files before it listens
                if probe.connect_ex(("127.0.0.1", details["port"])) == 0:
                    return details["url"]
        time.sleep(0.1)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'log').read_text()}")
