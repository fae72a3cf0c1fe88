"""What a record's heading is taken to name."""

import pytest

from jointlib.records.headings import read_heading


@pytest.mark.parametrize(
    ("heading", "quantity"),
    [("ストローク (mm)", "length"), ("ｽﾄﾛｰｸ", "length"), ("モーメント (kN·m)", "moment"), ("節点モーメント", "moment")],
)
def test_a_heading_with_a_long_vowel_mark_names_its_quantity(heading, quantity):
    assert read_heading(heading, "").named == quantity
