"""The book's explorers. Each module lists its own in ``EXPLORERS``, and is imported only when one is wanted."""

import importlib
import pkgutil

from .base import Explorer


def _modules() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def _listed(module: str) -> tuple[Explorer, ...]:
    return tuple(getattr(importlib.import_module(f"{__name__}.{module}"), "EXPLORERS", ()))


def find(explorer_id: str) -> Explorer:
    """The explorer with this id; ``KeyError`` if there is none."""
    module = explorer_id.partition(".")[0]
    for explorer in _listed(module) if module in _modules() else ():
        if explorer.id == explorer_id:
            return explorer
    raise KeyError(f"no explorer is called {explorer_id!r}")


def every_explorer() -> list[Explorer]:
    """All of them."""
    return [explorer for module in _modules() for explorer in _listed(module)]
