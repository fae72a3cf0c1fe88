"""Runs Jupyter Book over the chapters of a checkout or of an installed package."""

import os
from pathlib import Path
from typing import Any

from jupyter_book.sphinx import build_sphinx

from .runtime import PACKAGE


def source_folder() -> Path:
    """Where ``_config.yml`` and ``chapters/`` are. Nothing is written there."""
    packaged = PACKAGE / "book" / "source"
    return packaged if packaged.is_dir() else PACKAGE.parent


def run_sphinx(work: Path, overrides: dict[str, Any] | None = None, quiet: bool = False) -> bool:
    """Build into ``work/html``, keeping caches beside it. True if there was no warning."""
    source = source_folder()
    status = build_sphinx(
        source, work / "html", noconfig=True, path_config=source / "_config.yml", quiet=quiet,
        confoverrides={"external_toc_path": str(source / "_toc.yml"), "latex_individualpages": False,
                       **(overrides or {})},
        warningiserror=True, keep_going=True, jobs=min(os.cpu_count() or 1, 4),
    )  # fmt: skip
    return bool(status == 0)
