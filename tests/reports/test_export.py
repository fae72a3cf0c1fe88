"""``jointlib export``: the script is run in real OpenSeesPy and compared with the model."""

import ast
import itertools
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import openseespy.opensees as ops
import pytest
from commands import joint_table, run, save
from joints import B02, RANGES, random_joints

from jointlib import assess
from jointlib.cli import main
from jointlib.exhibits.hysteresis.loops.figures import cycles
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.model.rows import row_from_joint
from jointlib.reports.opensees import DUCTILITIES, script, spring_for
from jointlib.specimens import specimen, specimen_tests
from jointlib.spring import spring_points, verdict_spring
from jointlib.tables import read_joints

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples" / "joints.csv"


def results_of(joint):
    return [assess(joint, way) for way in joint.directions]


def model_of(joint):
    return verdict_spring(results_of(joint))


def text_of(spring):
    return script(spring, results_of(spring.model.joint))


def loaded(spring):
    module = {"__name__": "spring"}
    exec(text_of(spring), module)
    return module


def driven(module, rotations):
    ops.wipe()
    ops.testUniaxialMaterial(module["joint_spring"](1))
    moments = []
    for rotation in rotations:
        ops.setStrain(rotation)
        moments.append(ops.getStress())
    return moments


def in_steps(turns, each):
    return np.concatenate([np.linspace(a, b, each + 1)[1:] for a, b in itertools.pairwise([0, *turns])]).tolist()


def energy_errors(model, module):
    """The second full cycle at each ductility."""
    turns = [sign * model.amplitude(ductility) for ductility in DUCTILITIES for sign in (1, -1, 1, -1, 1)]
    rotations = in_steps(turns, 60)
    loops = np.reshape([driven(module, rotations), rotations], (2, len(DUCTILITIES), -1))[..., 179:]
    return list(np.trapezoid(*loops) / [model.energy(model.amplitude(ductility)) for ductility in DUCTILITIES] - 1)


def assert_follows_the_backbone(model, module):
    for sign, points in zip((1, -1), map(spring_points, results_of(model.joint)), strict=True):
        push = in_steps([sign * rotation for rotation, _ in points] + [sign * 5 * points[-1].rotation], 7)
        assert driven(module, push) == pytest.approx(model.moments(push), rel=1e-4), model.joint.name


def test_every_example_is_within_8_percent_in_loop_energy():
    for joint in read_joints(EXAMPLES):
        spring = spring_for(model := model_of(joint))
        module = loaded(spring)
        assert_follows_the_backbone(model, module)
        errors = energy_errors(model, module)
        assert max(map(abs, errors)) < 0.08, joint.name
        assert errors == pytest.approx(spring.energy_errors, abs=0.03), joint.name


def test_any_different_tags_work_in_one_model_beside_the_user_s_own():
    tags, names = [1, 2, 5, 1001, 2_000_000_000], ["B02", "V01", "H01", "L02", "B02"]
    models = [model_of(specimen(name)) for name in names]
    ops.wipe()
    ops.uniaxialMaterial("Elastic", 3, 1.0)
    for tag, model in zip(tags, models, strict=True):
        assert loaded(spring_for(model))["joint_spring"](tag) == tag
    ops.uniaxialMaterial("Elastic", 4, 1.0)
    for tag, model in zip(tags, models, strict=True):
        ops.testUniaxialMaterial(tag)
        ops.setStrain(0.02)
        assert ops.getStress() == pytest.approx(model.moments([0.02])[0])


@pytest.mark.parametrize("name", ["B02", "H01", "L02", "V01"])
def test_an_irregular_history_dissipates_what_the_model_does(name):
    model = model_of(specimen(name))
    history = in_steps(np.random.default_rng(0).normal(0, 1, 40) * np.linspace(0, 0.02, 40), 40)
    theirs, ours = np.trapezoid([driven(loaded(spring_for(model)), history), model.moments(history)], history)
    assert theirs == pytest.approx(ours, rel=0.05)


@pytest.mark.parametrize("shape", RANGES)
def test_a_random_joint_is_within_10_percent_and_states_its_error(shape):
    joints = [j for j in random_joints(shape, 12) if all(map(spring_points, results_of(j)))]
    assert len(joints) > 6
    for joint in joints:
        spring = spring_for(model := model_of(joint))
        module = loaded(spring)
        assert_follows_the_backbone(model, module)
        errors = energy_errors(model, module)
        thin = 0.003 / model.damping(model.amplitude(2))  # a step can pass over the gap of a very thin loop
        assert errors == pytest.approx(spring.energy_errors, abs=0.02 + thin), joint.name
        assert max(map(abs, spring.energy_errors)) < 0.1


def measured(joints):
    """A row of the manual's table, in %: the worst backbone error, then the range of each energy error."""
    on_backbone, steady, growing = [], [], []
    for model in map(model_of, joints):
        module = loaded(spring_for(model))
        for sign, points in zip((1, -1), map(spring_points, results_of(model.joint)), strict=True):
            push = in_steps([sign * rotation for rotation, _ in points], 3)
            on_backbone += list(abs(np.divide(driven(module, push), model.moments(push)) - 1))
        steady += energy_errors(model, module)
        history = in_steps(cycles(model.amplitude(mu) for mu in range(1, 7) for _ in range(2)), 40)
        theirs, ours = np.trapezoid([driven(module, history), model.moments(history)], history)
        growing.append(theirs / ours - 1)
    ends = [max(on_backbone), min(steady), max(steady), *sorted({min(growing), max(growing)})]
    return [100 * end for end in ends]


@pytest.mark.parametrize("row", ["B02", "H01", "L02", "V01", "all 82"])
def test_the_manual_states_what_is_measured(row):
    manual = (ROOT / "chapters" / "manual" / "export.md").read_text(encoding="utf-8")
    cells = next(line for line in manual.splitlines() if line.startswith(f"| {row}")).split("|", 2)[2]
    stated = [float(number) for number in re.findall(r"[-+]?[\d.]+", cells.replace("−", "-"))]
    joints = [test.joint for test in specimen_tests() if row in (test.name, "all 82")]
    assert measured(joints) == pytest.approx(stated, abs=0.6)


def test_the_spring_is_pinched_like_the_model():
    model = model_of(B02)
    rotations = in_steps([0.04, -0.04, 0.04], 200)
    gap = np.subtract(driven(loaded(spring_for(model)), rotations), model.moments(rotations))[400:]
    assert abs(gap).max() < 0.1 * assess(B02).joint_moment


@pytest.mark.parametrize("name", ["B02", "H01", "V01"])
def test_the_spring_converges_in_a_frame_built_as_its_header_says(name):
    """A stiff arm 1 m long on the spring, in kN and m, pushed to and fro at its tip."""
    model = model_of(specimen(name))
    module, rotations = loaded(spring_for(model)), in_steps([0.02, -0.02, 0.04, -0.04, 0], 60)
    expected = np.array(driven(module, rotations)) / 1e6
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, x in ((1, 0.0), (2, 0.0), (3, 1.0)):
        ops.node(node, x, 0.0)
    ops.fix(1, 1, 1, 1)
    module["joint_spring"](1, moment_unit=1e-6)
    ops.element("zeroLength", 1, 2, 1, "-mat", 1, "-dir", 6)
    ops.equalDOF(1, 2, 1, 2)
    ops.geomTransf("Linear", 1)
    ops.element("elasticBeamColumn", 2, 2, 3, 1.0, 1e10, 1.0, 1)
    ops.timeSeries("Path", 1, "-dt", 1.0, "-values", 0.0, *rotations, 0.0)
    ops.pattern("Plain", 1, 1)
    ops.sp(3, 2, -1.0)  # pushing a right-hand beam down stretches its top bars: positive
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-10, 25)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    found = []
    for _ in rotations:
        assert ops.analyze(1) == 0
        found.append(ops.basicForce(1)[0])
    assert found == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    "name", ['a"""\nprint(1)\n"""', "x'; print(1) #", "柱梁 {tag} \\", "coding: utf-7", "\r\u2028"]
)
def test_a_name_stays_text(name):
    def without_name(text):
        return [line for line in text.splitlines() if not line.startswith("JOINT_NAME = ")]

    joint = B02.replace()
    object.__setattr__(joint, "name", name)
    spring = spring_for(model_of(joint))
    assert text_of(spring).isascii() and loaded(spring)["JOINT_NAME"] == name
    assert without_name(text_of(spring)) == without_name(text_of(spring_for(model_of(B02))))


_STUB = """
proc uniaxialMaterial args {puts $args}
source [lindex $argv 0]
joint_spring 7 1e-6
source [lindex $argv 0]
joint_spring 8
foreach text [list $::jointlib::joint_name $::jointlib::joint_case] {
    set codes {}
    foreach letter [split $text ""] {lappend codes [scan $letter %c]}
    puts $codes
}
"""


def in_tcl(tmp_path, text):
    """The commands that a script gives OpenSees, as lists of words; then its joint's name and case."""
    (tmp_path / "spring.tcl").write_text(text, encoding="ascii")
    (tmp_path / "stub.tcl").write_text(_STUB, encoding="ascii")
    done = subprocess.run(["tclsh", "stub.tcl", "spring.tcl"], cwd=tmp_path, capture_output=True, text=True, check=True)
    *commands, name, case = (line.split() for line in done.stdout.splitlines())
    texts = ("".join(chr(int(code)) for code in codes) for codes in (name, case))
    return commands, [text.encode("utf-16", "surrogatepass").decode("utf-16") for text in texts]


@pytest.mark.parametrize(
    "joint",
    [*map(specimen, ["B02", "L02", "V01"]), B02.replace(slab_bars="2-D6", left_beam_top_bars="3-D13")],
    ids=["interior", "exterior", "knee", "as built"],
)
def test_the_tcl_script_gives_opensees_the_python_script_s_numbers(tmp_path, joint):
    spring, expected = spring_for(model_of(joint)), []
    module = loaded(spring)
    module["ops"] = SimpleNamespace(uniaxialMaterial=lambda *words: expected.append(list(words)))
    module["joint_spring"](7, 1e-6)
    module["joint_spring"](8)
    commands, _ = in_tcl(tmp_path, script(spring, results_of(joint), tcl=True))
    found = [[word if word.lstrip("-").isalpha() else float(word) for word in command] for command in commands]
    assert len(found) > 200 and found == expected
    assert all(re.fullmatch(r"-?\d+", command[1]) for command in commands)


@pytest.mark.parametrize("name", ['[puts 1] $x {"', "} a\\\nputs 1\\", "柱梁 \U00020bb7 ;#\x1a\r", "\u00e9abc \\u0041"])
def test_a_name_and_a_case_stay_text_in_tcl(tmp_path, name):
    joint = B02.replace()
    vars(joint).update(name=name, case=name)
    spring, plain = spring_for(model_of(joint)), script(spring_for(model_of(B02)), results_of(B02), tcl=True)
    commands, texts = in_tcl(tmp_path, script(spring, results_of(joint), tcl=True))
    assert texts == [name, name] == [loaded(spring)[key] for key in ("JOINT_NAME", "JOINT_CASE")]
    assert commands == in_tcl(tmp_path, plain)[0]


def test_a_joint_as_built_has_each_direction_s_own_spring():
    joint = B02.replace(axial_load=300e3, axial_load_negative=0, left_beam_top_bars="2-D13", eccentricity=0)
    module = loaded(spring_for(model := model_of(joint)))
    assert_follows_the_backbone(model, module)
    assert module["BACKBONE"][-1][1] > -1.1 * module["BACKBONE"][0][1]
    assert "300 kN in positive sway, else 0 kN" in text_of(spring_for(model))


def test_the_command_writes_a_script_that_runs_alone(tmp_path):
    out = tmp_path / "spring.py"
    assert main(["export", str(EXAMPLES), "--name", "B02", "-o", str(out)]) == 0
    printed = subprocess.run([sys.executable, out], capture_output=True, text=True, check=True).stdout
    rows = [line.split() for line in printed.splitlines()[1:4]]
    assert [float(row[1]) for row in rows] == pytest.approx(
        [p.moment / 1e6 for p in spring_points(assess(B02))], abs=0.01
    )


def test_the_command_prints_the_script_and_keeps_warnings_out_of_it(capsys):
    assert main(["export", str(EXAMPLES), "--name", "B05"]) == 0
    out, err = capsys.readouterr()
    assert ast.parse(out).body and "# WARNING: The strut" in out and "warning: The strut" in err


def test_under_heavy_axial_load_the_spring_has_the_verdict_s_strength_and_its_doubts(tmp_path):
    """The practical formula, on which chapter 6's backbone ends, gives this joint far more."""
    joint = office_joint(shape="exterior", axial_ratio=0.55)
    row = row_from_joint(joint)
    status, out, err = run("export", save(tmp_path, [list(row), list(row.values())]))
    exec(out, module := {"__name__": "spring"})
    for sign, result in zip((1, -1), results_of(joint), strict=True):
        assert result.practical_moment > 1.4 * result.joint_moment
        assert driven(module, in_steps([sign * 0.08], 40))[-1] == pytest.approx(sign * result.joint_moment, rel=1e-4)
    assert status == 0 and "# DOUBT: Positive sway: The mechanism is unreliable" in out and "\\x" not in out
    assert "doubt: Positive sway: The mechanism is unreliable" in err


def test_a_joint_with_no_strength_has_no_spring(tmp_path):
    crushed = {"shape": "exterior", "anchorage": "headed", "beam_anchorage_length": "156", "axial_load": "1750"}
    status, out, err = run("export", save(tmp_path, joint_table(crushed)))
    assert (status, out) == (2, "") and "no spring in the positive direction" in err and "no strength" in err


@pytest.mark.parametrize(("flags", "message"), [([], "choose a joint with --name"), (["--name", "Z9"], "no joint")])
def test_a_failed_export_leaves_the_old_file(tmp_path, capsys, flags, message):
    out = tmp_path / "spring.py"
    out.write_text("old")
    assert main(["export", str(EXAMPLES), *flags, "-o", str(out)]) == 2
    assert message in capsys.readouterr().err and out.read_text() == "old"


def test_the_table_is_never_overwritten(tmp_path):
    table = tmp_path / "joints.csv"
    table.write_bytes(EXAMPLES.read_bytes())
    assert main(["export", str(table), "--name", "B02", "-o", str(table)]) == 2
    assert table.read_bytes() == EXAMPLES.read_bytes()
