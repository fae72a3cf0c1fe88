"""Runs Jupyter Book over the chapters of a checkout or of an installed package."""

import os
from pathlib import Path
from typing import Any

from jupyter_book.sphinx import build_sphinx

from ..files.errors import FileError
from .runtime import PACKAGE

CACHE = ".jointlib-book"
"""A folder inside the site that holds what a rebuild reuses, and marks the site as ours. It need not be published."""


def source_folder() -> Path:
    """Where ``_config.yml`` and ``chapters/`` are. Nothing is written there."""
    packaged = PACKAGE / "book" / "source"
    return packaged if packaged.is_dir() else PACKAGE.parent


def build(site: Path, overrides: dict[str, Any] | None = None, quiet: bool = False) -> bool:
    """Build into ``site``, which must be new, empty or an earlier build. True if there was no warning."""
    if site.exists() and not (site / CACHE).is_dir() and (not site.is_dir() or any(site.iterdir())):
        raise FileError(site, "this already holds something other than the book; give a new or empty folder")
    (site / CACHE).mkdir(parents=True, exist_ok=True)
    source, site = source_folder(), site.resolve()
    # Sphinx warns about a page only when it reads it, so only a build without a warning may be built upon.
    sound = site / CACHE / "sound"
    afresh = not sound.exists()
    sound.unlink(missing_ok=True)
    status = build_sphinx(
        source,
        site,
        doctreedir=site / CACHE,
        noconfig=True,
        path_config=source / "_config.yml",
        quiet=quiet,
        confoverrides={
            "external_toc_path": str(source / "_toc.yml"),
            "latex_individualpages": False,
            **(overrides or {}),
        },
        freshenv=afresh,
        warningiserror=True,
        keep_going=True,
        jobs=min(os.cpu_count() or 1, 4),
    )
    if isinstance(status, KeyboardInterrupt):
        raise status
    if status == 0:
        sound.touch()
    return bool(status == 0)
