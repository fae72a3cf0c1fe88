"""Serves a built book on this machine only."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, often wrongly, and browsers refuse a module or wasm of the wrong type.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".wasm": "application/wasm",
        ".css": "text/css",
        ".svg": "image/svg+xml",
    }

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # ask each time, so that a rebuilt page is seen
        super().end_headers()

    def handle(self) -> None:
        try:
            super().handle()
        except ConnectionError:  # the reader left the page while it was loading
            self.close_connection = True

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal for the address."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # a page asks for dozens of files at once, and a dropped connection waits a second

    def server_bind(self) -> None:
        # Elsewhere, reuse only frees a port that has just been closed. On Windows it takes one that is in use.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()


@contextmanager
def serving(folder: Path, port: int = 0) -> Iterator[str]:
    """Serve ``folder`` on 127.0.0.1 and give its address. If ``port`` is 0 or taken, a free one is used."""
    handler = partial(_Handler, directory=str(folder))
    try:
        server = _Server(("127.0.0.1", port), handler)
    except OSError:
        server = _Server(("127.0.0.1", 0), handler)
    with server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
