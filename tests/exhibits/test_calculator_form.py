"""The calculator: what is typed, what is shown, and what is saved."""

import csv
import io
import json
import re

import pytest

from jointlib import JointError, assess, fixes, specimen
from jointlib.cli import main
from jointlib.exhibits import find_explorer
from jointlib.exhibits.calculator.form import read
from jointlib.model.rows import COLUMNS
from jointlib.specimens import specimen_tests
from jointlib.views import links
from jointlib.views.panels import Note, Table

CALCULATOR = find_explorer("calculator.joint")


def saved(label, given):
    (file,) = (file for file in CALCULATOR.downloads if file.label == label)
    return file.content(CALCULATOR.values(given))


def rows(label, given):
    return list(csv.DictReader(io.StringIO(saved(label, given).removeprefix("\ufeff"))))


def errors(given):
    return [panel.text for panel in CALCULATOR.panels(given) if isinstance(panel, Note) and panel.kind == "error"]


def test_every_field_of_a_joint_has_a_box():
    assert set(COLUMNS) <= CALCULATOR.defaults.keys()


def test_each_specimen_is_typed_in_without_loss():
    for test in specimen_tests():
        joint, _ = read(CALCULATOR.values(CALCULATOR.presets[f"{test.name}, {test.shape}"]))
        for way in joint.directions:
            assert assess(joint, way).joint_moment == pytest.approx(assess(test.joint, way).joint_moment, rel=1e-8)


def test_the_measured_peak_goes_once_the_specimen_is_changed():
    assert "Measured peak" in CALCULATOR.render({"target": "1.5"})
    assert "Measured peak" not in CALCULATOR.render({"fc": "30"})


def test_every_bad_box_is_named_at_once():
    found = errors({"fc": "29,5", "beam_depth": "0.24", "column_bars": "4-D14", "span": "", "target": "high"})
    assert len(found) == 5
    for words in ("decimal point", "Beam: Depth is “0.24”", "metres", "D14 is not", "Span L is empty", "Target"):
        assert any(words in sentence for sentence in found), words


def test_full_width_digits_and_dashes_read_as_plain_ones():
    typed = {"fc": " ３０ ", "column_bars": "６－Ｄ１３", "axial_load": "−50", "column_mid_bars": "—"}
    assert CALCULATOR.render(typed) == CALCULATOR.render({"fc": "30", "column_bars": "6-D13", "axial_load": "-50"})
    assert not errors(typed)


def test_a_box_that_the_shape_does_not_use_is_not_read_and_one_that_it_needs_is_asked_for():
    assert not errors({"beam_anchorage_length": "nonsense"})
    assert errors({"shape": "tee"}) == [
        "Anchorage length: Column bars is empty: the column bars end inside the tee joint."
    ]


def test_it_starts_with_the_weaker_direction():
    unequal = {**CALCULATOR.presets["L02, exterior"], "beam_top_bars": "2-D13"}
    assert "negative sway" in CALCULATOR.panels(unequal)[0].text
    assert "positive sway" in CALCULATOR.panels(unequal | {"direction": "positive or opening"})[0].text


def test_typing_in_what_would_fix_it_does():
    table = next(panel for panel in CALCULATOR.panels() if isinstance(panel, Table))
    for field, row in zip(("column_bars", "hoops"), table.rows, strict=True):
        needed = int(re.search(r"\d+", row[-1])[0])
        assert "nothing to fix" in CALCULATOR.render({field: str(needed)})
        assert "The joint governs" in CALCULATOR.render({field: str(needed - 1)})


def test_the_pages_claims_about_b02():
    b02 = specimen("B02")
    assert assess(b02.replace(column_bars="8-D13")).governs == "beam"
    assert all(fix.needed is None and assess(fix.joint).resistance.capped for fix in fixes(b02, 1.5))


def test_a_joint_with_no_strength_is_not_said_to_be_safe():
    given = {**CALCULATOR.presets["L06, exterior"], "axial_load": "1650"}
    assert assess(read(CALCULATOR.values(given))[0]).joint_moment == 0
    verdict = CALCULATOR.panels(given)[0].text
    assert "no strength, so the joint governs" in verdict and "in doubt" in verdict and "storey shear" not in verdict


def test_a_name_stays_text_in_the_page_the_link_and_the_files():
    given = {"name": "=1+1 <b>柱_{2}"}
    assert "<b>" not in CALCULATOR.render(given) and "柱<sub>" not in CALCULATOR.render(given)
    assert links.read(CALCULATOR, links.fragment(CALCULATOR, given))["name"] == given["name"]
    assert {row["name"] for label in ("Results (CSV)", "Inputs (CSV)") for row in rows(label, given)} == {
        f"'{given['name']}"
    }


@pytest.mark.parametrize("preset", ["B05, interior", "Made-up exterior", "Made-up tee", "V01, knee"])
def test_the_saved_inputs_give_the_saved_results_on_the_command_line(preset, tmp_path, capsys):
    given, file = CALCULATOR.presets[preset], tmp_path / "joint.csv"
    file.write_text(saved("Inputs (CSV)", given), encoding="utf-8")
    main(["check", str(file), "--format", "json"])
    checked = [row["joint_moment"] for row in json.loads(capsys.readouterr().out)]
    assert checked == pytest.approx([float(row["joint_moment"]) for row in rows("Results (CSV)", given)])


def test_the_saved_sheet_has_each_step_and_the_loops_reach_the_backbone():
    tables = [panel for panel in CALCULATOR.panels() if isinstance(panel, Table) and "Symbols" in panel.header]
    printed = [row[3].removeprefix("= ") for table in tables for row in table.rows]
    assert [row["result"] for row in rows("Sheet (CSV)", {})] == printed
    peak = max(float(row["moment (kN·m)"]) for row in rows("Loops (CSV)", {}))
    assert peak == pytest.approx(assess(specimen("B02")).practical_moment / 1e6)


def test_bad_input_gives_no_file():
    for file in CALCULATOR.downloads:
        with pytest.raises(JointError):
            saved(file.label, {"fc": "-1"})
