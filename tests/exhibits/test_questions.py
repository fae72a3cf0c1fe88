"""Every question, on the book's numbers and on many others. For one chapter: pytest -k "interior." on this file."""

import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from jointlib import exhibits
from jointlib.views.questions import Challenge, MultipleChoice, Numerical, Prediction, markup, quantities

QUESTIONS = exhibits.every_question()
SEEDS = range(16)
NUMBER = re.compile(r"−?\d[\d,\u202f]*(?:\.\d+)?")
CHAPTERS = Path(__file__).parents[2] / "chapters"


def calls(page, function):
    cells = json.loads(page.read_bytes())["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    return re.findall(rf'\b{function}\("([\w.-]+)"', code)


ASKED = {page: calls(page, "ask") for page in CHAPTERS.glob("**/[!.]*.ipynb")}


def typed(value, unit):
    return f"{value / quantities.size(unit):.6g}"


def check_numerical(problem):
    assert problem.slips and problem.hints and problem.working
    assert 0 <= problem.tolerance <= 0.1
    assert problem.slips_are_distinct, "a slip lies too near the answer, or near another slip"
    bare = typed(problem.answer, problem.unit)
    for text in (problem.printed_answer, bare, bare.replace(".", ","), f"{bare} {problem.unit}"):
        assert problem.mark(text).state == "right", text
    for slip in problem.slips:
        assert problem.mark(typed(slip.value, problem.unit))[:2] == ("wrong", slip.reply)
    assert problem.mark(f"{problem.answer * 1.27 / quantities.size(problem.unit):.5e}").state == "wrong"
    reached = NUMBER.findall(problem.working[-1])
    assert any(problem.mark(number).state == "right" for number in reached), "the working must end at the answer"


def check_options(problem):
    states = [problem.mark(index).state for index in range(len(problem.options))]
    assert states.count("right") == 1 and len(states) >= 2
    assert len({option.text for option in problem.options}) == len(states)
    assert len({option.why for option in problem.options if option.why}) == len(states), "each needs its own reason"
    if isinstance(problem, Prediction):
        panels = (explorer := exhibits.find_explorer(problem.explorer)).view(explorer.values(problem.settings))
        assert panels and problem.see


def check_challenge(problem):
    designs, best = problem.designs(), problem.best()
    assert problem.hints and problem.lesson
    assert len(designs) <= 5000 and designs.index(best) <= 400, "use coarser steps: the search must stay quick"
    assert problem.values({}) in designs, "each slider must start on one of its steps"
    assert problem.cost(best) > 0
    assert problem.mark({}, best).state == "wrong", "the first settings must fail the brief"
    assert problem.mark(best, best).score == 100
    dearer = (d for d in designs if problem.cost(d) > 1.001 * problem.cost(best) and problem.attempt(d).met)
    assert problem.mark(next(dearer), best).score < 100
    assert "<svg" in markup.trial_html(problem, best) or "<table" in markup.trial_html(problem, best)


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question.id)
def test_a_question_accepts_its_answer_and_tells_it_from_its_slips(question):
    assert exhibits.find_question(question.id) is question, "an id is unique, and starts with its folder's name"
    problems = [question.problem(seed) for seed in (SEEDS if question.varies else [0])]
    for problem in problems:
        if isinstance(problem, Challenge):
            assert not question.varies, "a challenge takes no draw: its search runs when the book is built"
            check_challenge(problem)
            continue
        assert isinstance(problem, Numerical | MultipleChoice)
        assert not (isinstance(problem, Prediction) and question.varies), "a prediction takes no draw"
        (check_numerical if isinstance(problem, Numerical) else check_options)(problem)
        words = re.sub("<[^>]*>", " ", markup.problem_html(question, problem))
        assert not re.search(r"\b(nan|inf|None)\b|[{}$]|\d\.\d{9}", words), words
    if question.varies:
        assert len({problem.ask for problem in problems}) >= 6, "draw from more values, and state them in the question"
        assert question.problem(3).ask == problems[3].ask


def test_each_question_is_asked_once_and_every_chapter_asks_for_a_guess():
    asked = Counter(name for names in ASKED.values() for name in names)
    assert asked == {question.id: 1 for question in QUESTIONS}
    kinds = {question.id: type(question.problem()) for question in QUESTIONS}
    assert len(kinds) >= 70 and list(kinds.values()).count(Challenge) >= 4
    guessing = {page.parent for page, names in ASKED.items() if Prediction in map(kinds.get, names)}
    assert set(CHAPTERS.glob("[0-9]*/")) <= guessing


def test_a_prediction_has_its_explorer_further_down_its_page():
    for page, names in ASKED.items():
        for name in names:
            if isinstance(problem := exhibits.find_question(name).problem(), Prediction):
                order = calls(page, "(?:ask|show)")
                assert problem.explorer in order[order.index(name) + 1 :], f"{page.name}: {name}"


def test_the_page_draws_its_explorers_without_loading_any_question():
    script = (
        "import sys; from jointlib.book import bridge; bridge.exhibits.every_explorer(); "
        "print(*(name for name in sys.modules if '.questions' in name))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True, cwd=CHAPTERS.parent).split() == []
