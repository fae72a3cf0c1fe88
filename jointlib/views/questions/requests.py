"""What a question in the page asks of Python, and the answers."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from . import markup
from .kinds import Challenge, Numerical
from .setting import Question

_problem = lru_cache(maxsize=16)(Question.problem)


def answer(question: Question, asked: Mapping[str, Any]) -> dict[str, Any]:
    """``step`` is ``another``, ``trial`` or ``mark``; ``seed`` is that of the problem which the reader has."""
    problem, step = _problem(question, asked["seed"]), asked["step"]
    if step == "another":
        seed, other = question.another(problem, seed=asked["next"])
        return {"seed": seed, "html": markup.problem_html(question, other)}
    if isinstance(problem, Numerical):
        reply = problem.mark(asked["answer"])
    elif isinstance(problem, Challenge):
        if step == "trial":
            return {"html": markup.trial_html(problem, asked["design"])}
        reply = problem.mark(asked["design"], asked["best"])
    else:
        raise TypeError("the page holds the reply to each option already")
    return {"state": reply.state, "score": reply.score, "html": markup.reply_html(problem, reply)}
