"""The kernels that run the chapters."""

import os
import tempfile
from pathlib import Path
from typing import Any

from myst_nb.core.execute.inline import ModifiedNotebookClient


class LocalClient(ModifiedNotebookClient):
    """Talks to its kernel through socket files where there are such, so parallel builds never race for a TCP port."""

    def create_kernel_manager(self) -> Any:
        """The manager, before it starts a kernel."""
        manager = super().create_kernel_manager()
        if os.name == "posix":
            self._sockets = tempfile.TemporaryDirectory()  # private to the user, and removed with the client
            manager.transport, manager.ip = "ipc", str(Path(self._sockets.name, "kernel"))
        return manager
