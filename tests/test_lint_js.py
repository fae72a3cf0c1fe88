"""A new script is linted and type-checked; an exempt one is not, even when a new one imports it."""

import pytest
from lint_js import check

LOOSE = "export function twice(x) { var unused; return x == 0 ? 0 : 2 * x; }\n"
SOUND = 'import { twice } from "./handles.js";\n\nexport const four = twice(2);\n'


@pytest.fixture
def views(tmp_path):
    folder = tmp_path / "jointlib" / "views"
    folder.mkdir(parents=True)
    (folder / "handles.js").write_text(LOOSE)
    return folder


def test_a_sound_script_passes_beside_an_exempt_one(views, tmp_path):
    (views / "new.js").write_text(SOUND)
    assert check(tmp_path)


@pytest.mark.parametrize(("line", "finding"), [("debugger;", "no-debugger"), ("Math.abs('two');", "TS2345")])
def test_each_tool_fails_a_new_script_by_itself(views, tmp_path, capfd, line, finding):
    (views / "new.mjs").write_text(SOUND + line)
    assert not check(tmp_path)
    assert finding in capfd.readouterr().out
