"""The tests of the thesis's appendix A1 as pandas DataFrames. ``data/README.md`` describes the columns."""

import pandas as pd

from .specimens import data_path

__all__ = ["load_measurements", "load_specimens"]


def load_specimens() -> pd.DataFrame:
    """One row a specimen, in the input columns of ``jointlib check`` (mm, MPa, kN), then its source and notes.

    Whatever the thesis does not print is NaN. ``excluded`` holds a reason if the theory does not cover the test.
    """
    return pd.read_csv(data_path("specimens.csv"), encoding="utf-8")


def load_measurements() -> pd.DataFrame:
    """One row for each specimen, event and direction: storey shear ``load`` (kN) and ``drift`` (%), with their signs.

    Where ``load`` is NaN, ``status`` says why: a bar that did not yield is ``no_yield``.
    """
    return pd.read_csv(data_path("measurements.csv"), encoding="utf-8")
