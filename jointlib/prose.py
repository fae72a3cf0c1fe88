"""Computed numbers for the book's sentences: ``{eval}`kNm(result.moment)``` prints as ``87.0 kN·m``."""

__all__ = ["kN", "kNm", "num", "percent", "words"]


class words(str):
    """Text that a notebook shows without quotation marks."""

    def __repr__(self) -> str:
        return str(self)


def num(value: float, digits: int = 2, unit: str = "") -> words:
    """A number, with its unit if it has one."""
    return words(f"{round(value, digits) + 0.0:,.{digits}f}".replace("-", "−") + (f"\u00a0{unit}" if unit else ""))


def kN(force: float, digits: int = 0) -> words:
    """A force given in N."""
    return num(force / 1e3, digits, "kN")


def kNm(moment: float, digits: int = 1) -> words:
    """A moment given in N·mm."""
    return num(moment / 1e6, digits, "kN·m")


def percent(fraction: float, digits: int = 0) -> words:
    """A fraction, or an angle in rad."""
    return num(100 * fraction, digits, "%")
