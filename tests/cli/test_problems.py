"""``jointlib problems``, as a teacher would use it."""

import csv
import re

import pytest
from commands import run

from jointlib.reports import problem_sets
from jointlib.views.questions import Numerical, markup, question

FIRST = problem_sets.settable()[0]


def files(folder):
    return {file.relative_to(folder).as_posix(): file.read_text("utf-8-sig") for file in folder.rglob("*.*")}


def test_each_student_gets_a_set_of_their_own_and_the_key_has_its_answers(tmp_path):
    assert run("problems", tmp_path, "--students", 4).status == 0
    written = files(tmp_path)
    sheets = [written[f"students/00{n}-student-{n}.html"] for n in range(1, 5)]
    assert len({re.sub(r"Student \d", "", sheet) for sheet in sheets}) == 4
    assert not any("Working" in sheet or "library gives" in sheet for sheet in (*sheets, written["class.html"]))
    assert written["class.html"].count("<h1>Problem set</h1>") == 4
    rows = list(csv.DictReader(written["answers.csv"].splitlines()))
    asked = problem_sets.sample(problem_sets.settable(), count=5, seed=1)
    dealt = [(one, p) for one in problem_sets.deal(asked, "abcd", seed=1) for _, p in one.problems]
    for row, (one, problem) in zip(rows, dealt, strict=True):
        assert markup.statement_html(problem) in sheets[one.number - 1]
        assert markup.solution_html(problem) in written["key.html"]
        assert problem.mark(row["answer"]).state == "right"
        assert float(row["lowest"]) <= float(row["answer"]) <= float(row["highest"])


def test_a_seed_repeats_and_a_late_student_changes_no_other_set(tmp_path):
    def sheets(name, students, seed):
        assert run("problems", tmp_path / name, "--students", students, "--seed", seed, "--only", FIRST.id).status == 0
        return files(tmp_path / name / "students")

    first = sheets("a", students=3, seed=7)
    assert first.items() < sheets("b", students=4, seed=7).items()
    assert first != sheets("c", students=3, seed=8)


def test_nobody_gets_the_books_numbers_and_nobody_shares_while_numbers_last():
    @question("test.few", "Few numbers")
    def few(draw):
        n = draw.pick(1, 2, 3, 4)
        return Numerical(ask=f"{n}?", answer=n, unit="", slips=(), hints=(), working=())

    answers = [one.problems[0][1].answer for one in problem_sets.deal([few], "abcde", seed=1)]
    assert sorted(answers[:3]) == [2, 3, 4] and 1 not in answers


def test_names_stay_text(tmp_path):
    names = ["Zoë <b>Ng</b>", "=1+1", "../山田 太郎", "=1+1"]
    (tmp_path / "class.txt").write_text("\n\n".join(names), encoding="utf-16")
    assert run("problems", tmp_path / "out", "--names", tmp_path / "class.txt", "--only", FIRST.id).status == 0
    written = files(tmp_path / "out")
    assert sorted(name for name in written if "/" in name) == [
        f"students/{name}.html" for name in ("001-zoë-b-ng-b", "002-1-1", "003-山田-太郎", "004-1-1")
    ]
    assert "Zoë &lt;b&gt;Ng" in written["key.html"] and ",'=1+1," in written["answers.csv"]


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        ((), "--students"),
        (("--students", 0), "from 1 to 999"),
        (("--students", 2, "--count", 0), "--count"),
        (("--students", 2, "--only", "dams"), "--list"),
        (("--names", "no-such-list.txt"), "no-such-list.txt"),
    ],
)
def test_a_wrong_command_says_why_and_writes_nothing(tmp_path, arguments, says):
    outcome = run("problems", tmp_path / "out", *arguments)
    assert (outcome.status, says in outcome.err, list(tmp_path.iterdir())) == (2, True, [])


def test_an_earlier_key_is_never_replaced(tmp_path):
    (tmp_path / "key.html").write_text("mine")
    assert run("problems", tmp_path, "--students", 2).status == 2
    assert files(tmp_path) == {"key.html": "mine"}


def test_the_list_names_what_can_be_set():
    assert FIRST.id in run("problems", "--list").out.split()
