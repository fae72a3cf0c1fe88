"""What was done to a record is told as data, with its rows."""

import numpy as np

from jointlib.records.mending import FAR
from jointlib.records.reader import read_samples

PHASE = np.linspace(0, 6 * np.pi, 301)


def notices(tmp_path, x, force):
    (path := tmp_path / "test.csv").write_text("x (mm),F (kN)\n" + "".join(map("{},{}\n".format, x, force)))
    return {notice.key: notice.quantities for notice in read_samples(path).notes}


def test_an_overrange_value_names_every_row(tmp_path):
    force = 40 * np.sin(PHASE)
    force[10:17] = 2 * FAR * 40
    assert notices(tmp_path, 8 * np.sin(PHASE), force)["record-overrange"]["rows"] == tuple(range(12, 19))


def test_an_offset_and_a_reversed_sign_each_have_their_key(tmp_path):
    found = notices(tmp_path, 50 + 8 * np.sin(PHASE), -40 * np.sin(PHASE))
    assert found.keys() == {"record-offset", "record-reversed"}
    assert found["record-offset"]["start"] == 50 and found["record-offset"]["unit"] == "mm"
