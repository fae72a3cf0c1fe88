"""Files as testing machines and loggers write them, and with the faults of their instruments. All are made up."""

import numpy as np
import pytest
from commands import EXAMPLES, run
from joints import B02

from jointlib import JointError
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.records import Record, read_record
from jointlib.records.comparison import differences

# An elastic-plastic spring of 10 kN/mm and 40 kN, taken to 8 and then to 12 mm each way.
_CORNERS = np.array([[0, 4, 8, 0, -8, 0, 12, 4, -12, -8], [0, 40, 40, -40, -40, 40, 40, -40, -40, 0]])
_TRAVEL = np.cumsum([0, *np.abs(np.diff(_CORNERS[0]))])
X, FORCE = (np.interp(np.arange(_TRAVEL[-1] + 1), _TRAVEL, row) for row in _CORNERS)
ENERGY = 40 * (4 + 8 + 12 + 16)
KIP = 4.4482216152605


def samples(form, part=slice(None), x=X, force=FORCE):
    rows = [form.format(t=t, x=a, f=b, c=1.2 * a) for t, (a, b) in enumerate(zip(x, force, strict=True))]
    return "\n".join(rows[part]) + "\n"


def in_blocks(top, header, form, again=None):
    return top + header + samples(form, slice(30)) + "\n" + (again or header) + samples(form, slice(30, None))


def outcome(tmp_path, text, *flags, encoding="utf-8"):
    (path := tmp_path / "test.dat").write_text(text, encoding=encoding)
    return run("record", path, "--format", "json", *flags)


def assert_is_the_loop(result, mm=1.0, kn=1.0):
    assert result.status == 0, result.err
    assert [half["displacement"] / mm for half in result.json] == pytest.approx([8, -8, 12, -12])
    assert result.json[-1]["cumulative_energy"] == pytest.approx(ENERGY * mm * kn)


TABS, COMMAS = "{t}\t{x}\t{f}", "{t},{x},{f}"
MTS = "Data Acquisition\t\t\t\tTime:\t{}\tSec\t3/4/2021 9:15:02 AM\n"
AXIAL = "Time\tAxial Displacement\tAxial Force\tAxial Force Command\tAxial Count\nSec\tin\tkip\tkip\tsegments\n"
LVM = "Channels\t2\t\t\nSamples\t{0}\t{0}\t\nY_Unit_Label\tin\tkip\t\nX0\t{0}\t{0}\t\n***End_of_Header***\t\t\t\n"
LVM_NAMES = "X_Value\tUntitled\tUntitled 1\tComment\n"
FILES = {
    "MTS in blocks": (
        in_blocks(
            "MTS793|BTW|ENU|1|0|.|/|:|1|0|0|A\n\n", MTS.format(3.5) + AXIAL, TABS + "\t0\t3", MTS.format(9) + AXIAL
        ),
        (25.4, KIP),
    ),
    "MTS with new titles": (
        in_blocks(
            MTS.format(1),
            names := "Time\tCh 2 Displacement\tCh 2 Force\ns\tmm\tkN\n",
            TABS,
            "Cyclic Acquisition\t\t\tTime:\t8.1\ts\nStored at:\t2\tcycle\tStored for:\t2\tsegments\nPoints:\t61\n"
            + names,
        ),
        (1, 1),
    ),
    "MTS in German": (
        in_blocks(
            "MTS793|MPT|DEU|1|2|,|.|:|49|1|1|A\n\n",
            "Datenerfassung\t\t\tZeit:\t4,5\ts\nZeit\tAxial Kraft\tAxial Weg\ns\tN\tmm\n",
            "{t}\t{f}\t{x}",
        ).replace(".0", ",0"),
        (1, 1e-3),
    ),
    "Instron with results": (
        'Results Table 1\n,Maximum Load,Extension at Maximum Load\n,(kN),(mm)\n1,"40.0","4.0"\n\n'
        "Time,Extension,Load,Tensile strain (Extension)\n(s),(mm),(N),(%)\n" + samples('"{t}","{x}","{f}","{c}"'),
        (1, 1e-3),
    ),
    "Instron's channels": (
        "Total Time (s),Total Cycles,Position(8800 (0,1):Position) (cm),Load(8800 (0,1):Load) (kN)\n".replace(
            "0,1", "0"
        )
        + samples("{t},1,{x},{f}"),
        (10, 1),
    ),
    "LabVIEW in segments": (
        in_blocks("LabVIEW Measurement\t\n", LVM.format(30) + LVM_NAMES, TABS, LVM.format(47) + LVM_NAMES),
        (25.4, KIP),
    ),
    "name, channel, unit": ("時間,変位,荷重\nCH0,CH1,CH2\ns,cm,t\n" + samples(COMMAS), (10, 9.80665)),
    "name, number, unit": ("変位,荷重\n1,2\ncm,kN\n" + samples("{x},{f}"), (10, 1)),
    "name, unit, channel": ("Disp,Load\ncm,kN\nCH-001,CH-002\n" + samples("{x},{f}"), (10, 1)),
    "channel, name, unit": ("CH1,CH2\nD1,P1\ncm,kg\n" + samples("{x},{f}"), (10, 9.80665e-3)),
    "three rows in blocks": (in_blocks("", "Disp,Load\nCH1,CH2\ncm,kN\n", "{x},{f}"), (10, 1)),
    "settings before the units": (
        "測定CH数,2\nCH名称,水平変位,水平荷重\nCH No,CH1,CH2\n校正係数,0.01,0.25\nオフセット,0,0\n単位,cm,kN\n"
        + samples(COMMAS),
        (10, 1),
    ),
    "units in a list": ("Units:,kip,in\nDisplacement,Load\n" + samples("{x},{f}"), (25.4, KIP)),
    "a system of units": ("Units,SI\nDisp (mm),Load (kN)\n" + samples("{x},{f}"), (1, 1)),
    "samples with a label": ("Push:,test\nPhase,Disp at top (mm),Load (kN)\n" + samples("Push:,{x},{f}"), (1, 1)),
    "units just above": ("in,kip\nDisplacement,Load\n" + samples("{x},{f}"), (25.4, KIP)),
    "a channel in brackets": ("Disp (CH1),Load (CH2)\ncm,kN\n" + samples("{x},{f}"), (10, 1)),
}


@pytest.mark.parametrize("name", FILES)
def test_a_logger_s_file_needs_no_option_and_keeps_its_units(tmp_path, name):
    text, sizes = FILES[name]
    result = outcome(tmp_path, text, encoding="cp932")
    assert_is_the_loop(result, *sizes)
    assert not result.err


@pytest.mark.parametrize("command", ["Displacement Command", "Disp cmd", "Target displacement", "変位指令"])
@pytest.mark.parametrize("measured", ["LVDT 3", "DT-1", "Top disp"])
def test_a_measured_channel_is_preferred_to_a_command(tmp_path, command, measured):
    result = outcome(tmp_path, f"{command} (mm),{measured} (mm),Load (kN)\n" + samples("{c},{x},{f}"))
    assert_is_the_loop(result)
    assert (result.json[0]["displacement_column"], result.json[0]["force_column"]) == (f"{measured} (mm)", "Load (kN)")


def test_a_doubtful_channel_is_taken_only_with_a_note(tmp_path):
    assert "a command and not a" in outcome(tmp_path, "Disp command (mm),Load (kN)\n" + samples("{x},{f}")).err
    assert "('Axial load (kN)') as the" in outcome(tmp_path, "Disp (mm),Axial load (kN)\n" + samples("{x},{f}")).err


@pytest.mark.parametrize("heading", ["Load (x10) (kN)", "Load (x10kN)", "Load (tons)"])
def test_a_scale_or_an_unknown_unit_in_brackets_is_never_passed_over(tmp_path, heading):
    assert outcome(tmp_path, f"Disp,{heading}\nmm,kN\n" + samples("{x},{f}")).status == 2


def plain(x=X, force=FORCE):
    return "disp (mm),load (kN)\n" + samples("{x},{f}", x=x, force=force)


@pytest.mark.parametrize("column", ["x", "force"])
@pytest.mark.parametrize("values", [[9999], [-99999.9] * 3, [999.9, -999.9], [32767], [1e6], [250]])
def test_overrange_values_are_left_out_and_their_row_is_named(tmp_path, column, values):
    bad = {"x": X, "force": FORCE}[column].copy()
    bad[35 : 35 + len(values)] = values
    result = outcome(tmp_path, plain(**{column: bad}))
    assert_is_the_loop(result)
    assert f"{values[0]:g} in row 37" in result.err and "--keep-outliers" in result.err
    assert "row 37:" not in outcome(tmp_path, plain(**{column: bad}), "--keep-outliers").err


def test_an_overrange_code_near_the_real_values_or_in_both_columns_is_left_out(tmp_path):
    x, force = (np.interp(np.arange(0, len(X) - 0.9, 0.125), np.arange(len(X)), row) for row in (X, 20 * FORCE))
    force[290:300] = 999.9
    assert_is_the_loop(outcome(tmp_path, plain(x, force)), kn=20)
    x[100], force[100] = 9999, 9999
    assert_is_the_loop(outcome(tmp_path, plain(x, force)), kn=20)


def test_a_dropout_is_told_and_kept(tmp_path):
    x, force = (np.interp(np.arange(0, len(X) - 0.9, 0.25), np.arange(len(X)), row) for row in (X, FORCE))
    force[150] = 0
    assert "0 in row 152: a lone jump" in outcome(tmp_path, plain(x, force)).err


@pytest.mark.parametrize(("mm", "kn"), [(75, 0), (-6, 0), (1.5, 0), (0, 55), (-40, -300)])
def test_a_plain_offset_is_taken_off_with_a_note(tmp_path, mm, kn):
    result = outcome(tmp_path, plain(X + mm, FORCE + kn))
    assert_is_the_loop(result)
    assert f"starts at {mm or kn:g} " in result.err and "in row 2" in result.err and "--zero none" in result.err
    assert "starts at" not in outcome(tmp_path, plain(X + mm, FORCE + kn), "--zero", "none").err


def test_a_doubtful_offset_is_left_with_a_note(tmp_path):
    assert "--zero first" in outcome(tmp_path, plain(force=FORCE + 6)).err
    assert_is_the_loop(outcome(tmp_path, plain(force=FORCE + 6), "--zero", "first"))
    second_run = outcome(tmp_path, plain(X[28:], FORCE[28:]))  # from a residual displacement
    assert [half["displacement"] for half in second_run.json] == [12, -12] and "--zero first" in second_run.err


def test_a_reversed_sign_is_told_and_can_be_put_on_either_column(tmp_path):
    result = outcome(tmp_path, plain(force=-FORCE))
    assert_is_the_loop(result)
    assert "row 6" in result.err and "--flip displacement" in result.err
    assert_is_the_loop(result := outcome(tmp_path, plain(x=-X), "--flip", "displacement"))
    assert not result.err and outcome(tmp_path, plain(), "--flip", "force").status == 2
    with pytest.raises(JointError, match="must be force or displacement"):
        read_record(tmp_path / "test.dat", flip="both")


def test_the_model_differs_from_its_own_loops_by_what_was_done_to_them():
    x, moment = np.array(Hysteresis(B02).path([0.01, -0.01, 0.03, -0.03, 0.03, -0.03, 0])).T
    found, _ = differences(Record(x, 1.25 * moment, displacement_unit="rad", force_unit="N·mm"), B02)
    assert [each.model / each.test for each in found] == pytest.approx([0.8, 0.8, 0.8, 1])


def test_the_differences_are_printed_and_keep_out_of_the_data():
    arguments = ["record", EXAMPLES / "synthetic-record.csv", "--model", EXAMPLES / "joints.csv", "--name", "B02"]
    table, data = run(*arguments), run(*arguments, "--format", "json")
    for words in ("positive strength: test 72.29, model", "energy: test 4433, model", "damping: test"):
        assert words in table.out and words in data.err
    assert len(data.json) == 14 and "The displacement is 'displacement (mm)'" in table.out
