"""A building and a motion are read from files by public names alone."""

import pytest

from jointlib.building import example_building
from jointlib.specimens import data_path
from jointlib.tables import FileError, read_building, read_motion


def test_a_building_and_a_motion_are_read(tmp_path):
    assert read_building(data_path("building.csv")).building == example_building()
    (tmp_path / "pulse.txt").write_text("0\n50\n-100\n0\n" * 50)
    motion = read_motion(tmp_path / "pulse.txt", unit="gal", step=0.01).motion
    assert (motion.peak, motion.step) == (1000, 0.01)


@pytest.mark.parametrize("read", [read_building, read_motion])
def test_a_missing_file_is_named(tmp_path, read):
    with pytest.raises(FileError, match=r"absent\.csv"):
        read(tmp_path / "absent.csv")
