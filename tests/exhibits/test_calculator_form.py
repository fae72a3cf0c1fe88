"""The calculator: what is typed, what is shown, and what is saved."""

import csv
import io
import json
import re
import tomllib
from pathlib import Path

import pytest
from joints import RANGES, random_joints

from jointlib import JointError, assess, fixes, specimen
from jointlib.cli import main
from jointlib.exhibits import find_explorer
from jointlib.exhibits.calculator.boxes import BOXES, BUILT, GROUPS, STOP
from jointlib.exhibits.calculator.building import MOST_ROWS
from jointlib.exhibits.calculator.drawings import elevation, sections
from jointlib.exhibits.calculator.form import read
from jointlib.exhibits.calculator.starts import EMPTY, FIRST, STARTS
from jointlib.model.rows import COLUMNS, joint_from_row
from jointlib.model.units import SI, US
from jointlib.notebook.form_widget import FormWidget
from jointlib.reading.table import JointTable, pasted_sheet
from jointlib.sheet import VERSION
from jointlib.specimens import specimen_tests
from jointlib.views import links
from jointlib.views.form import Boxes, Headline, Meters, Offer, Region, Rows, within
from jointlib.views.panels import Note, Table
from jointlib.views.picture import verbatim

TESTS = Path(__file__).parents[1]
CALCULATOR = find_explorer("calculator.joint")
PRESETS = CALCULATOR.presets
B02 = PRESETS["B02, interior"]
SOUND = PRESETS["Made-up US joint"]
THROUGH = FIRST | {"beam_anchorage_length": "", "column_anchorage_length": ""}
EVERYTHING = {
    "case": "E+",
    "axial_load_negative": "-100",
    "slab_bars": "6-D10",
    "eccentricity": "60",
    "beam_bottom_anchorage_length": "400",
    "left_beam_depth": "750",
    "left_beam_top_bars": "4-D25",
    "left_beam_bottom_bars": "3-D22",
    "left_span": "4500",
    "upper_column_width": "550",
    "upper_column_depth": "500",
    "upper_column_bars": "4-D22",
}
TABLE = (TESTS / "data" / "joints-format-1.csv").read_text(encoding="utf-8").replace(",", "\t")


def after(given, *acts):
    values = CALCULATOR.values(given)
    for act in acts:
        values |= CALCULATOR.act(values, act)
    return values


def shown(kind, given):
    return [panel for panel in within(CALCULATOR.panels(given)) if isinstance(panel, kind)]


def errors(given):
    return [note.text for note in shown(Note, given) if note.kind == "error"]


def region(name, given):
    return next(panel for panel in CALCULATOR.panels(given) if isinstance(panel, Region) and panel.name == name)


def offered_fixes(given):
    return [act for act in shown(Offer, given)[0].acts if act.name.startswith("fix:")]


def ratio(values):
    joint = read(values)[0]
    return min(assess(joint, way).joint_ratio for way in joint.directions)


def saved(label, given):
    (file,) = (file for file in CALCULATOR.downloads if file.label == label)
    return file.content(CALCULATOR.values(given))


def rows(label, given):
    return list(csv.DictReader(io.StringIO(saved(label, given).removeprefix("\ufeff"))))


def test_every_field_of_a_joint_has_a_box_with_help_in_one_section():
    placed = [name for section in CALCULATOR.sections for name in section.names]
    assert set(BOXES) == {*COLUMNS, STOP} and all(CALCULATOR.help[name] for name in placed)
    assert sorted([*placed, *CALCULATOR.toolbar, CALCULATOR.pasted, "cage"]) == sorted(CALCULATOR.defaults)


@pytest.mark.parametrize("kept", json.loads((TESTS / "data" / "calculator-links.json").read_text(encoding="utf-8")))
def test_a_link_of_the_first_release_opens_the_same_joint(kept):
    """The links are in users' hands: never edit the file. The last holds numbers that a box would doubt."""
    values = links.read(CALCULATOR, kept["link"])
    joint, target = read(values)
    expected = joint_from_row(kept["row"])
    assert joint.bars("hoops") == expected.bars("hoops") and target == kept["target"]
    assert joint.replace(hoops=expected.hoops) == expected
    assert shown(Meters, values)[1].meters[0].label == "AIJ 1999 joint shear"


def test_each_specimen_is_typed_in_without_loss():
    for test in specimen_tests():
        joint, _ = read(CALCULATOR.values(PRESETS[f"{test.name}, {test.shape}"]))
        assert assess(joint).joint_moment == pytest.approx(assess(test.joint).joint_moment, rel=1e-8)


def test_the_measured_peak_goes_once_the_specimen_is_changed():
    assert "Measured peak" in CALCULATOR.render(after(B02 | {"target": "1.5"}, "units:US"))
    assert "Measured peak" not in CALCULATOR.render(B02 | {"fc": "30"})


def test_the_boxes_take_what_a_table_takes():
    typed = {"fc": " Ｆｃ３０ ", "column_bars": "D22x5", "axial_load": "−50,5", "column_mid_bars": "—", "span": "6.5 m"}
    plain = {"fc": "30", "column_bars": "5-D22", "axial_load": "-50.5", "column_mid_bars": "", "span": "6500"}
    assert read(CALCULATOR.values(typed)) == read(CALCULATOR.values(plain))
    assert "3 sets of 2 legs" in shown(Boxes, typed)[0].states["hoops"].said


def test_every_bad_box_is_marked_with_its_reason_and_there_is_no_result():
    given = {"beam_cover": "7", "column_depth": "0.6", "column_bars": "4-D14", "span": "", "target": "high"}
    said = {name: state.said for name, state in shown(Boxes, given)[0].states.items() if state.bad}
    words = {"beam_cover": "cm", "column_depth": "metres", "column_bars": "D14", "span": "needed", "target": "1.5"}
    assert said.keys() == words.keys() and all(words[name] in said[name] for name in words)
    assert len(errors(given)) == 5 and not shown(Headline, given)


def test_an_empty_form_asks_for_what_it_needs_in_one_sentence():
    (sentence,) = errors(after({}, f"start:{EMPTY}"))
    assert sentence.startswith("Still to fill in: Concrete") and "Hoops" not in sentence


def test_a_box_that_the_shape_does_not_use_is_hidden_and_not_read_and_one_that_it_needs_is_asked_for():
    given = B02 | {"beam_anchorage_length": "nonsense"}
    assert not errors(given) and shown(Boxes, given)[0].states["beam_anchorage_length"].unused
    assert errors(B02 | {"shape": "tee"}) == ["Still to fill in: Column bars' anchorage."]


@pytest.mark.parametrize("start", [name for name in STARTS if name.startswith("Made-up")] + ["B05, interior"])
def test_a_change_of_units_keeps_the_joint_and_changing_back_restores_the_boxes(start):
    si = after({}, f"start:{start}")
    us = after(si, "units:US")
    assert after(us, f"start:{start}") == us
    assert ratio(us) == pytest.approx(ratio(si), rel=2e-4)
    assert not re.search(
        r"\d\s(mm|MPa|kN)", re.sub(r"N, mm and MPa\).*?</tr>|About this specimen.*?</p>", "", CALCULATOR.render(us))
    )
    if start == "Made-up US joint":
        assert [us[name] for name in ("fc", "span", "beam_depth", "beam_fy", "axial_load")] == [
            "5000",
            "24",
            "28",
            "60",
            "300",
        ]
    elif start != "B05, interior":
        assert after(us, "units:SI") == si | {"hoops": si["hoops"] + "mm" * ("@" in si["hoops"])}


def test_in_us_units_a_bare_spacing_is_in_inches_and_a_fault_is_told_in_them():
    us = after(SOUND, "units:US")
    assert read(us | {"hoops": "4-#4@4"})[0].hoop_spacing == pytest.approx(101.6)
    assert read(after(us | {"hoops": "4-#4@4"}, "units:SI"))[0].hoop_spacing == pytest.approx(101.6)
    assert "half the beam's depth, 14 in" in errors(us | {"beam_cover": "15"})[0]


def test_the_summary_has_the_worse_direction_whichever_is_worked_out():
    unequal = PRESETS["L02, exterior"] | {"beam_top_bars": "2-D13", "direction": "positive or opening"}
    worse = assess(read(CALCULATOR.values(unequal))[0], "negative", codes="aci318-19")
    assert "negative sway" in shown(Headline, unequal)[0].more
    assert shown(Meters, unequal)[1].meters[0].reading.startswith(f"{worse.checks[0].ratio:.2f}")
    captions = [table.caption for table in shown(Table, unequal)]
    assert "Working, positive sway" in CALCULATOR.render(unequal)
    assert any("In negative sway: code checks" in caption for caption in captions)


def test_only_a_surely_protected_joint_with_every_check_passed_is_good_news():
    outcomes = set()
    protected = SOUND | {"beam_top_bars": "4-#8", "beam_bottom_bars": "4-#8"}
    for start in (
        PRESETS["Made-up weak joint"],
        PRESETS["Made-up exterior"] | {"hoops": "5-D13@100"},
        SOUND,
        protected,
    ):
        for code, name in (("ACI 318-19", "aci318-19"), ("Eurocode 8", "ec8"), ("AIJ 1999", "aij1999")):
            given = start | {"code": code, "sheet": False}
            joint = read(CALCULATOR.values(given))[0]
            results = [assess(joint, way, codes=name) for way in joint.directions]
            sound = all(r.certain and r.governs == "beam" and all(c.passes for c in r.checks) for r in results)
            sound &= all(r.joint_state == "protected" and not r.cautions for r in results)
            assert (shown(Headline, given)[0].outcome == "good") == sound
            assert ("nothing to fix" in CALCULATOR.render(given)) == sound
            outcomes.add(shown(Headline, given)[0].outcome)
    assert outcomes == {"good", "doubt", "bad"}


def test_a_check_with_no_capacity_says_so_in_words():
    assert shown(Meters, {"hoops": ""})[1].meters[-1].reading == "none provided: fails"


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("given", [{}, B02, PRESETS["L02, exterior"], {"hoops": "", "column_bars": "1900"}])
def test_each_fix_that_is_offered_reaches_the_target(given, units):
    values = after(given, f"units:{units}")
    acts = offered_fixes(values)
    assert ratio(values) < 1 and len(acts) > 1
    for act in acts:
        fixed = after(values, act.name)
        assert ratio(fixed) >= 1, act
    with pytest.raises(JointError, match="have changed"):
        after(fixed, act.name)


@pytest.mark.parametrize("units", ["SI", "US"])
def test_fixes_are_also_offered_for_protecting_the_joint(units):
    weak = after(PRESETS["Made-up exterior"] | {"beam_anchorage_length": "350"}, f"units:{units}")
    damaged = after(weak, offered_fixes(weak)[0].name)
    assert ratio(weak) < 1 <= ratio(damaged) < 1.5
    for start in (weak, damaged):
        protecting = after(start, shown(Offer, start)[0].acts[-1].name)
        assert "protect the joint" in shown(Offer, protecting)[0].words and offered_fixes(protecting)
        assert all(ratio(after(protecting, act.name)) >= 1.5 for act in offered_fixes(protecting))
    assert shown(Offer, after(weak, "aim:1.5", "aim:1")) == shown(Offer, weak)
    assert shown(Offer, after(weak, "aim:1.5"))[0].acts[-1].name == "aim:1"


def test_hoops_at_a_spacing_gain_legs_and_keep_their_grade():
    fixed = after({"hoop_fy": "SD295"}, "fix:hoops")
    assert re.fullmatch(r"4-D13@\d+", fixed["hoops"]) and fixed["hoop_fy"] == "SD295" and ratio(fixed) >= 1


@pytest.mark.parametrize(("units", "closer"), [("SI", r"4-D13@[5-9][05]"), ("US", r"4-D13@[23][.\d]*in")])
def test_a_set_of_hoops_gets_no_more_legs_than_the_column_has_bars_to_hold_them(units, closer):
    assert re.fullmatch(closer, after({}, f"units:{units}", "fix:hoops")["hoops"])
    assert re.fullmatch(r"[34]-D16@75", after({"hoops": "2-D16@75"}, "fix:hoops")["hoops"])


def test_the_pages_claims_about_b02():
    b02 = specimen("B02")
    assert assess(b02.replace(column_bars="8-D13")).governs == "beam"
    assert all(fix.needed is None and assess(fix.joint).resistance.capped for fix in fixes(b02, 1.5))


def test_a_joint_with_no_strength_is_not_said_to_be_safe():
    given = PRESETS["L06, exterior"] | {"axial_load": "1650"}
    assert assess(read(CALCULATOR.values(given))[0]).joint_moment == 0
    headline = shown(Headline, given)[0]
    assert "no strength" in headline.words and headline.outcome == "bad" and "storey shear" not in headline.more
    assert shown(Note, given)[0].text.startswith("In doubt")


@pytest.mark.parametrize("shape", RANGES)
def test_the_drawings_stay_in_their_frames_and_every_size_has_a_light(shape):
    sizes = {
        "span",
        "height",
        "axial_load",
        "hoops",
        "fc",
        *(name for name in COLUMNS if name.startswith(("beam", "col"))),
    }
    for joint in random_joints(shape, 6):
        for units in (SI, US):
            drawings = elevation(joint, units), sections(joint, units)
            lights = {name: light for drawing in drawings for name, light in drawing.lights.items()}
            assert {name for name in sizes if getattr(joint, name) and "anchorage" not in name} <= lights.keys()
            assert ("beam_anchorage_length" in lights, "column_anchorage_length" in lights) == (
                joint.beams == 1,
                joint.columns == 1,
            )
            assert not [p.alt for p in (*lights.values(), *(d.picture for d in drawings)) if p.outside_frame()]


def test_pasted_rows_are_listed_weakest_first_and_each_opens():
    pasted = {"rows": TABLE, "fc": "a bad box does not hold them up"}
    (listed,) = shown(Rows, pasted)
    expected = {row["name"]: row for row in csv.DictReader(io.StringIO(re.sub(r" \(\w+\)", "", TABLE)), delimiter="\t")}
    opened = [after(pasted, row[0].name) for row in listed.rows]
    assert len(opened) == 5 and list(map(ratio, opened)) == sorted(map(ratio, opened))
    for values in opened:
        assert assess(read(values)[0]).moment == assess(joint_from_row(expected[values["name"]])).moment
    assert [row["name"] for row in rows("Pasted rows’ results (CSV)", pasted)][::2] == [v["name"] for v in opened]


def test_pasted_rows_that_cannot_be_read_are_never_dropped_in_silence():
    spoilt = {"rows": TABLE.replace("\t29.9\t", "\t4350\t")}
    assert errors(spoilt)[0].startswith("1 of the 5 rows") and "Row 6 (Roof corner), fc" in errors(spoilt)[1]
    with pytest.raises(JointError, match="Mend the pasted rows"):
        saved("Pasted rows’ results (CSV)", spoilt)
    header, first = TABLE.splitlines(keepends=True)[:2]
    assert "copy the headings too" in errors({"rows": first})[0]
    assert "jointlib check" in errors({"rows": header + first * (MOST_ROWS + 1)})[0]


@pytest.mark.parametrize("units", ["SI", "US"])
def test_a_pasted_row_that_states_an_odd_value_opens_and_saves_as_it_was_read(units):
    cells = SOUND | {"axial_load": "0.5 kN", "beam_cover": "12 mm"}
    pasted = "\n".join("\t".join(line) for line in (cells, cells.values()))
    opened = after({"rows": pasted}, f"units:{units}", "row:2")
    again = after({"rows": saved("Inputs (CSV)", opened)}, "row:2")
    for joint, _ in (read(opened), read(again)):
        assert (joint.axial_load, joint.beam_cover) == (500, 12)


def test_the_sheet_says_what_is_absent_or_not_checked_and_prints_no_markup():
    given = PRESETS["Made-up exterior"] | {"code": "Eurocode 8", "axial_load": ""}
    words = [note.text for note in shown(Note, given)]
    words += [str(cell) for table in shown(Table | Rows, given) for row in table.rows for cell in row]
    assert "The joint is taken to have no axial load, no transverse beams, no slab bars." in words
    assert not [text for text in words if re.search(r"_(?!\{)", text)]
    assert "Not checked: 3 of the code’s provisions" in " ".join(map(str, shown(Headline, given)))


def test_the_sheet_has_all_that_a_file_needs():
    sheet = region("sheet", {"job": "Harbour Road", "name": "3F C2", "fc": "Fc36"}).html()
    version = tomllib.loads((TESTS.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    assert version == VERSION and sheet.count("<svg") == 2
    for words in ("Harbour Road", "3F C2", version, "Fc36", "nominal strength", "18.8.4.3", "secondary sources"):
        assert words in sheet
    assert "the verdict is in doubt" in region("sheet", PRESETS["Made-up tee"]).html()


def test_a_name_stays_text_in_the_page_the_link_and_the_files():
    name = '=1+1 <i>柱_{2}"'
    given = {"name": name, "job": name, "rows": TABLE.replace("B02", name)}
    for html in (CALCULATOR.render(given), CALCULATOR.render(given | {"fc": name})):
        assert "<i>" not in html and "柱<sub>" not in html
    assert links.read(CALCULATOR, links.fragment(CALCULATOR, given))["name"] == name
    assert {row["name"] for label in ("Results (CSV)", "Inputs (CSV)") for row in rows(label, given)} == {f"'{name}"}


@pytest.mark.parametrize("preset", ["B05, interior", "Made-up weak joint", "Made-up tee", "V01, knee"])
def test_the_saved_inputs_give_the_saved_results_on_the_command_line(preset, tmp_path, capsys):
    given, file = PRESETS[preset], tmp_path / "joint.csv"
    file.write_text(saved("Inputs (CSV)", given), encoding="utf-8")
    main(["check", str(file), "--format", "json"])
    checked = [row["joint_moment"] for row in json.loads(capsys.readouterr().out)]
    assert checked == pytest.approx([float(row["joint_moment"]) for row in rows("Results (CSV)", given)])


def test_the_saved_sheet_has_each_step_and_the_loops_reach_the_joint_s_strength():
    printed = [row[3].removeprefix("= ") for table in shown(Table, B02) for row in table.rows]
    assert [row["result"] for row in rows("Sheet (CSV)", B02)] == printed
    peak = max(float(row["moment (kN·m)"]) for row in rows("Loops (CSV)", B02))
    assert peak == pytest.approx(assess(specimen("B02")).joint_moment / 1e6)


def test_a_bad_box_gives_no_file_of_its_joint():
    for file in (file for file in CALCULATOR.downloads if file.filename != "building.csv"):
        with pytest.raises(JointError):
            saved(file.label, {"fc": "-1"})


def test_in_jupyter_the_kernel_answers_as_the_page_does():
    widget, values = FormWidget(CALCULATOR), CALCULATOR.values(B02)
    assert widget.answer({"action": "render", "values": values}) == {"html": CALCULATOR.render(B02)}
    assert widget.values == values
    assert widget.answer({"action": "act", "name": "units:US", "values": values})["changes"]["beam_depth"] == "9.449"
    asked = {"action": "download", "label": "Inputs (CSV)", "values": values | {"fc": ""}}
    assert widget.answer(asked)["refused"].startswith("Nothing to download")
    refused = widget.answer(asked | {"values": values | {"beam_cover": "500"}})["refused"]
    assert "is “500”: must be less than half the beam" in refused and "beam_cover" not in refused


def table_of(*joints):
    lines = [COLUMNS, *([joint.get(column, "") for column in COLUMNS] for joint in joints)]
    return "\n".join("\t".join(line) for line in lines)


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize(
    "changes",
    [
        {"beam_anchorage_length": "72 mm", "beam_top_anchorage_length": "600"},
        {"column_anchorage_length": "300"},
        {"beam_bottom_anchorage_length": "400", "anchorage": "hooked"},
        {"beam_bottom_anchorage_length": "400", "anchorage": ""},
        {"shape": "tee", "column_anchorage_length": "520", "beam_bottom_anchorage_length": "150"},
        {"shape": "exterior", "beam_anchorage_length": "465", "beam_top_anchorage_length": "150"},
        {"shape": "exterior", "beam_anchorage_length": "465", "anchorage": "straight"},
        {"axial_load_negative": "0"},
        EVERYTHING,
    ],
)
def test_an_opened_row_and_its_saved_inputs_keep_the_verdict(changes, units):
    def verdict(joint, near=False):
        ways = [assess(joint, way, codes="aci318-19") for way in joint.directions]
        doubts = [notice.key for way in ways for notice in way.notices if notice.level == "doubt"]
        checks = [(check.key, check.status) for way in ways for check in way.checks]
        return [pytest.approx(way.joint_ratio, rel=1e-3) if near else way.joint_ratio for way in ways], doubts, checks

    pasted = table_of(THROUGH | changes)
    (row,) = JointTable(pasted_sheet(pasted))
    opened = after({"rows": pasted}, f"units:{units}", "row:2")
    (saved_row,) = JointTable(pasted_sheet(saved("Inputs (CSV)", opened).removeprefix("\ufeff")))
    assert verdict(read(opened)[0]) == verdict(row.joint, near=True) == verdict(saved_row.joint)
    assert verdict(row.joint) != verdict(read(CALCULATOR.values({}))[0])


def test_one_length_for_both_faces_of_an_interior_joint_opens_in_each_faces_box():
    opened = after({"rows": table_of(THROUGH | {"beam_anchorage_length": "150"})}, "row:2")
    assert opened["beam_top_anchorage_length"] == opened["beam_bottom_anchorage_length"] == "150"
    assert "in doubt" in shown(Headline, opened)[0].words and "in doubt" not in shown(Headline, {})[0].words


def test_rows_of_one_name_are_listed_once_in_their_worst_case_which_opens():
    loads = {"D": {"axial_load": "900"}, "E_{x}": {"axial_load": "900", "axial_load_negative": "-300"}}
    cases = [THROUGH | load | {"name": "C2", "case": case} for case, load in loads.items()]
    pasted = {"rows": table_of(cases[0], SOUND, cases[1]), "fc": "bad"}
    worst, sound = shown(Rows, pasted)[0].rows
    opened = after(pasted, worst[0].name)
    assert (opened["case"], worst[4]) == ("E_{x}", verbatim("case E_{x}, negative sway"))
    assert "negative sway, the worse" in shown(Headline, opened)[0].more
    assert (
        float(worst[1]) == pytest.approx(ratio(opened), abs=0.01)
        and len(rows("Pasted rows’ results (CSV)", pasted)) == 6
    )
    spoilt = {"rows": table_of(SOUND | {"column_anchorage_length": "", "beam_anchorage_length": ""}), "fc": "bad"}
    assert shown(Rows, spoilt)[0].rows[0][3] == "certain" and sound[0].label == SOUND["name"]
    spoilt["rows"] += "\n" + table_of(SOUND | {"fc": "?"}).splitlines()[1]
    assert shown(Rows, spoilt)[0].rows[0][3] == "in doubt"


def test_the_boxes_of_a_joint_as_built_are_folded_fit_the_shape_and_are_marked_once_set():
    (fold,) = (section for section in CALCULATOR.sections if section.heading == BUILT)
    assert fold.folded and not any(FIRST[name] for name in fold.names)
    states = shown(Boxes, EVERYTHING | {"shape": "exterior"})[0].states
    assert {name for name in fold.names if states[name].unused} == {name for name in COLUMNS if "left_" in name}
    assert {name for name in states if states[name].notable} == {name for name in EVERYTHING if "left_" not in name}
    assert [shown(Boxes, {STOP: text})[0].states["anchorage"].unused for text in ("", "300")] == [True, False]
    assert "cannot be longer" in shown(Boxes, {STOP: "900"})[0].states[STOP].said


@pytest.mark.parametrize(("shape", "length"), [("interior", None), ("exterior", None), ("knee", 300)])
def test_an_earlier_link_keeps_unread_what_its_shape_hid(shape, length):
    earlier = {name: value for name, value in CALCULATOR.values({"shape": shape}).items() if name not in GROUPS[BUILT]}
    joint, _ = read(CALCULATOR.linked(earlier | {"beam_top_anchorage_length": "300"}))
    assert joint.beam_top_anchorage_length == length


@pytest.mark.parametrize("shape", RANGES)
def test_a_joint_as_built_is_drawn_bracketed_fixed_and_saved(shape):
    values = CALCULATOR.values(EVERYTHING | {"shape": shape, "target": "1" if shape == "tee" else "0.8"})
    joint = read(values)[0]
    (table,) = (rows for rows in shown(Rows, values) if rows.caption.startswith("As built"))
    assert min(float(row[-1]) for row in table.rows) == pytest.approx(ratio(values), abs=0.01)
    drawings = elevation(joint, SI), sections(joint, SI)
    lights = {name: light for drawing in drawings for name, light in drawing.lights.items()}
    assert {name for name in EVERYTHING if name != "case" and getattr(joint, name)} <= lights.keys()
    assert not [p.alt for p in (*lights.values(), *(d.picture for d in drawings)) if p.outside_frame()]
    assert offered_fixes(values) and all(
        ratio(after(values, act.name)) >= read(values)[1] for act in offered_fixes(values)
    )
    moments = [float(row["moment (kN·m)"]) for row in rows("Loops (CSV)", values)]
    strengths = [assess(joint, way).joint_moment / 1e6 for way in joint.directions]
    assert [max(moments), -min(moments)] == pytest.approx(strengths)
    assert all(saved(file.label, values) for file in CALCULATOR.downloads)


def test_a_box_takes_a_light_load_but_not_the_axial_ratio():
    assert not errors({"axial_load": "4"})
    assert "the ratio" in errors({"axial_load": "0.2"})[0]
    assert "write 0.2 kip" in errors(after({}, "units:US") | {"axial_load": "0.2"})[0]
    assert not errors({"axial_load": "0.2 kN"})


def test_a_fault_under_a_box_is_a_sentence_that_names_other_boxes_by_their_labels():
    states = shown(Boxes, {"hoop_spacing": "200", "fc": "-1"})[0].states
    assert states["fc"].said == "This must be greater than zero."
    assert states["hoops"].said == "This is at 150 mm, but “Hoop spacing” is 200 mm; give the spacing once."
