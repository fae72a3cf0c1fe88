"""Three sources beside the thesis, a module for each. Equation numbers are each source's own."""

from . import aspect_ratio, hoops, steel_reinforced

__all__ = ["aspect_ratio", "hoops", "steel_reinforced"]
