"""Our reconstructions of the thesis's figures. Each module lists its own in ``FIGURES``."""

import importlib
import pkgutil

from .base import Figure


def every_figure() -> list[Figure]:
    """All of them, in the thesis's order."""
    modules = [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    figures: list[Figure] = [figure for module in modules for figure in getattr(module, "FIGURES", ())]
    return sorted(figures, key=lambda figure: (figure.number.split("-")[0], int(figure.number.split("-")[1])))


def find(number: str) -> Figure:
    """The figure with this number; ``KeyError`` if there is none."""
    for figure in every_figure():
        if figure.number == number:
            return figure
    raise KeyError(f"the thesis has no figure {number!r}")
