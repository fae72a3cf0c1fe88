"""A notebook running in a real JupyterLab on this machine, for the tests and the benchmarks."""

import json
import os
import secrets
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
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
_IDLE = "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === 'idle'"
# Once the kernel is up, JupyterLab asks it for the widgets that it has, and can lose one that is made meanwhile.
_WIDGET_MANAGER = """() => jupyterapp.shell.currentWidget.content.rendermime
  .getFactory("application/vnd.jupyter.widget-view+json")?.createRenderer({})._manager.promise"""


@contextmanager
def running_notebook(browser: Browser, *cells: str) -> Iterator[Page]:
    """A tab in which these code cells have been set running. The user's own Jupyter settings are not touched."""
    with tempfile.TemporaryDirectory() as home:
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, Path(home, "trial.ipynb"))
        token = secrets.token_hex()
        folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
        variables = {**os.environ, **dict.fromkeys(folders, home), "JUPYTER_TOKEN": token, STATIC_PAGE: ""}
        arguments = [sys.executable, "-m", "jupyterlab", *_OPTIONS, *_PRIVATE_SOCKETS]
        with (
            open(Path(home, "log"), "w") as log,
            subprocess.Popen(arguments, cwd=home, env=variables, stdout=log, stderr=log) as server,
        ):
            try:
                with browser.new_page(viewport={"width": 1280, "height": 1400}) as tab:
                    tab.set_default_timeout(180_000)
                    tab.goto(f"{_address(server, Path(home))}lab/tree/trial.ipynb?token={token}")
                    tab.wait_for_function(_IDLE)
                    manager = tab.wait_for_function(_WIDGET_MANAGER)
                    tab.wait_for_function("manager => manager.restoredStatus", arg=manager)
                    tab.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
                    yield tab
            finally:
                server.terminate()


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
