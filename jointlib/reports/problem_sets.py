"""A class's problem sets: the same questions for all, on each student's own numbers, and a key with the working."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..exhibits import every_question
from ..files.output import atomic_text
from ..summary import csv_lines
from ..views.questions import Numerical, Question, markup, quantities
from .html_page import page, text

_TOPICS = (
    "primer",
    "introduction",
    "codes",
    "interior",
    "exterior",
    "knee",
    "backbone",
    "loops",
    "summary",
    "earthquake",
)
_TRIES = 25
_COLUMNS = ("student", "name", "problem", "question", "answer", "unit", "lowest", "highest")
_STYLE = """<style>
body { max-width: 760px; } li { margin: 4px 0; } .blank { margin: 14px 0 24px; } .slips { color: var(--jl-muted); }
@media print {
  section + :is(section, h1) { break-before: page; } section > h2 { border: 0; }
  li, article:has(.blank) { break-inside: avoid; } h3 { break-after: avoid; }
}
</style>"""


class ProblemSet(NamedTuple):
    """One student's problems. ``number`` counts from 1, in the order of the class list."""

    number: int
    name: str
    problems: tuple[tuple[Question, Numerical], ...]


def topic(question: Question) -> str:
    """The first part of its id."""
    return question.id.partition(".")[0]


def settable() -> list[Question]:
    """The numerical questions that can be set on new numbers, in the book's order."""
    found = [q for q in every_question() if q.varies and isinstance(q.problem(), Numerical)]
    return sorted(found, key=lambda question: (*_TOPICS, topic(question)).index(topic(question)))


def sample(questions: Sequence[Question], count: int, seed: int) -> list[Question]:
    """So many of these, chosen by the seed, and left in their order."""
    chosen = sorted(questions, key=lambda question: _number(seed, question.id))[:count]
    return [question for question in questions if question in chosen]


def deal(questions: Sequence[Question], names: Sequence[str], seed: int) -> Iterator[ProblemSet]:
    """A set for each name. Names added at the end leave the earlier sets as they were.

    No one gets the book's own numbers, whose working is published. No two get the same numbers for a question while
    others can be found, and then they at least differ in some other question, if they can.
    """
    own = {markup.statement_html(question.problem()) for question in questions}
    dealt: set[str] = set()
    whole: set[tuple[str, ...]] = set()

    def draw(question: Question, student: int, again: int) -> Numerical:
        spare = None
        for attempt in range(_TRIES):
            problem = question.problem(_number(seed, student, again, attempt))
            statement = markup.statement_html(problem)
            if isinstance(problem, Numerical) and statement not in own:
                spare = problem
                if statement not in dealt or again:
                    break
        if spare is None:
            raise ValueError(f"{question.id} has no numbers but the book's")
        return spare

    for number, name in enumerate(names, 1):
        for again in range(_TRIES):
            result = ProblemSet(number, name, tuple((q, draw(q, number, again)) for q in questions))
            if wording(result) not in whole:
                break
        whole.add(wording(result))
        dealt.update(wording(result))
        yield result


def wording(problem_set: ProblemSet) -> tuple[str, ...]:
    """What two sets share if they are the same set."""
    return tuple(markup.statement_html(problem) for _, problem in problem_set.problems)


def _number(*parts: object) -> int:
    """A seed above zero, the same on every machine."""
    return 1 + int.from_bytes(hashlib.sha256(repr(parts).encode()).digest()[:6])


def write(sets: Sequence[ProblemSet], folder: Path, title: str, seed: int) -> None:
    """``students/`` holds a file for each student and nothing else, so that it can be shared whole."""
    (folder / "students").mkdir(parents=True)
    for one in sets:
        name = "-".join("".join(c if c.isalnum() else " " for c in one.name[:40].lower()).split())
        _save(folder / "students" / f"{one.number:03}-{name}.html", page(title, [_STYLE, *_sheet(one)]))
    sheets = f"<h1>{text(title)}</h1>".join("".join(_sheet(one)) for one in sets)
    _save(folder / "class.html", page(title, [_STYLE, sheets]))
    key = (piece for one in sets for piece in _key(one))
    _save(folder / "key.html", page(f"{title}: answer key", [_STYLE, f"<p>Drawn with --seed {seed}.</p>", *key]))
    _save(folder / "answers.csv", csv_lines(_COLUMNS, (row for one in sets for row in _rows(one))), "utf-8-sig")


def _save(path: Path, pieces: Iterable[str], encoding: str = "utf-8") -> None:
    with atomic_text(path, encoding) as stream:
        stream.writelines(pieces)


def _problem(index: int, question: Question, problem: Numerical) -> str:
    return f"<h3>{index}. {markup.line(question.title)}</h3>{markup.statement_html(problem)}"


def _sheet(one: ProblemSet) -> Iterator[str]:
    yield f"<section><h2>{text(one.name)}</h2>\n"
    for index, (question, problem) in enumerate(one.problems, 1):
        blank = f'<p class="blank">{text(markup.answer_label(problem))}: {"_" * 20}</p>'
        yield f"<article>{_problem(index, question, problem)}{blank}</article>\n"
    yield "<p>Show your working. Equation numbers are those of the book “How beam-column joints fail”.</p></section>\n"


def _key(one: ProblemSet) -> Iterator[str]:
    yield f"<section><h2>{one.number}. {text(one.name)}</h2>\n"
    for index, (question, problem) in enumerate(one.problems, 1):
        slips = "".join(
            f"<li>{text(quantities.printed(slip.value, problem.unit))}: {markup.line(slip.reply)}</li>"
            for slip in problem.slips
        )
        yield (
            f"<article>{_problem(index, question, problem)}<p><b>Answer: {text(problem.printed_answer)}.</b></p>"
            f'{markup.solution_html(problem)}<div class="slips"><p>The usual slips:</p><ul>{slips}</ul></div>'
            "</article>\n"
        )
    yield "</section>\n"


def _rows(one: ProblemSet) -> Iterator[dict[str, object]]:
    for index, (question, problem) in enumerate(one.problems, 1):
        answer = problem.answer / quantities.size(problem.unit)
        margin = problem.tolerance * abs(answer)
        cells = (one.number, one.name, index, question.id, answer, problem.unit, answer - margin, answer + margin)
        yield dict(zip(_COLUMNS, cells, strict=True))
