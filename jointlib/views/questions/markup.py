"""A question's HTML: the pieces that every front end shows, and the whole of it for the page."""

import json
import re
from importlib import resources

from ..explorer import Choice, Slider, Toggle, Values
from ..markup import options_html
from ..panels import Note, inline, to_html
from ..picture import runs
from ..svg import safe
from .kinds import Challenge, MultipleChoice, Numerical, Prediction, Problem, Reply
from .setting import Question

_SYMBOL = re.compile(r"(?<![A-Za-z0-9_])([^\W\d_]′?)_([A-Za-z0-9]+)")
_KINDS = {
    Numerical: "Work it out",
    MultipleChoice: "Think it through",
    Prediction: "Predict, then see",
    Challenge: "Design challenge",
}
ANOTHER = "Another joint"


def stylesheet() -> str:
    """The rules for questions, in the book and in Jupyter."""
    return resources.files("jointlib.views.questions").joinpath("questions.css").read_text(encoding="utf-8")


def line(text: str) -> str:
    """Escaped text, in which ``T_b2`` has a subscript as ``T_{b2}`` does."""
    return inline(_SYMBOL.sub(r"\1_{\2}", text))


def plain(text: str) -> str:
    """Text for a widget's label, which can hold no subscript."""
    return "".join(piece for piece, _ in runs(_SYMBOL.sub(r"\1_{\2}", text)))


def paragraphs(text: str) -> str:
    """A ``<p>`` for each run of text between blank lines."""
    return "".join(f"<p>{line(part)}</p>" for part in text.split("\n\n") if part)


def heading_html(question: Question, problem: Problem) -> str:
    """The kind of question, and its title."""
    return f'<p class="jl-title"><span class="jl-kind">{_KINDS[type(problem)]}</span> {line(question.title)}</p>'


def statement_html(problem: Problem) -> str:
    """What is asked, with any drawing or table."""
    panels = () if isinstance(problem, Challenge) else problem.panels
    return paragraphs(problem.ask) + (to_html(panels) if panels else "")


def answer_label(problem: Numerical) -> str:
    """``Your answer in kN·m, within 2 %``."""
    unit = f" in {problem.unit}" if problem.unit else ""
    within = f", within {100 * problem.tolerance:g}\u00a0%{' of its value' * (problem.unit == '%')}"
    return f"Your answer{unit}{within if problem.tolerance else ''}"


def submit_label(problem: Problem) -> str:
    """What the button that gives an answer says."""
    return {Prediction: "Commit, and see", Challenge: "Score my design"}.get(type(problem), "Check")


def solution_label(problem: Problem) -> str:
    """What the button of hints says when they have run out."""
    return "Show the best design" if isinstance(problem, Challenge) else "Show the working"


def control_label(control: Slider | Choice | Toggle) -> str:
    """``Hoop legs (mm²)``."""
    return f"{control.label} ({control.unit})" if isinstance(control, Slider) and control.unit else control.label


def reply_html(problem: Problem, reply: Reply) -> str:
    """The reply, led by a word, so that it does not rely on colour."""
    guess = isinstance(problem, Prediction)
    lead = {"right": "Right.", "wrong": "Not so." if guess else "Not yet.", "open": ""}[reply.state]
    if isinstance(problem, Challenge) and reply.state == "right":
        lead = "It works."
    return paragraphs(reply.text).replace("<p>", f"<p><b>{lead}</b> " if lead else "<p>", 1)


def hint_html(problem: Numerical | Challenge, index: int) -> str:
    """One hint, with its number."""
    return f"<p><b>Hint {index + 1} of {len(problem.hints)}.</b> {line(problem.hints[index])}</p>"


def trial_html(problem: Challenge, design: Values) -> str:
    """A design's drawings, verdict and cost."""
    trial = problem.attempt(design)
    cost = f"{problem.cost_name[0].upper()}{problem.cost_name[1:]}: {problem.printed_cost(design)}."
    says = _SYMBOL.sub(r"\1_{\2}", f"{trial.says} {cost}")
    return to_html([*trial.panels(), Note(says, "verdict" if trial.met else "warning")])


def solution_html(problem: Problem, best: Values | None = None) -> str:
    """The hand working, the right option with its reason, or a challenge's best design."""
    if isinstance(problem, Numerical):
        steps = "".join(f"<li>{line(step)}</li>" for step in problem.working).replace("\n", "<br>")
        close = paragraphs(f"The library gives {problem.printed_answer}. {problem.lesson}")
        return f"<p><b>Working.</b></p><ol>{steps}</ol>{close}"
    if isinstance(problem, MultipleChoice):
        return f"<p><b>Answer.</b> {line(problem.answer.text.rstrip('.'))}.</p>{paragraphs(problem.answer.why)}"
    best = best or problem.best()
    settings = "".join(f"<li>{line(_setting(control, best))}</li>" for control in problem.controls)
    outcome = f"{problem.attempt(best).says} Its {problem.cost_name} is {problem.printed_cost(best)}."
    return f"<p><b>The best design.</b></p><ul>{settings}</ul>{paragraphs(f'{outcome} {problem.lesson}')}"


def _setting(control: Slider | Choice | Toggle, design: Values) -> str:
    value = design[control.name]
    if isinstance(control, Slider):
        return f"{control.label}: {value:g} {control.unit}".strip()
    return f"{control.label}: {('yes' if value else 'no') if isinstance(control, Toggle) else control.menu[value]}"


def question_html(question: Question, explorer_defaults: Values | None = None) -> str:
    """The whole question on the book's numbers; ``book/static/question.js`` brings it to life.

    A prediction is given the defaults of its explorer, so that it can set every control.
    """
    problem = question.problem()
    kind = {Numerical: "numerical", MultipleChoice: "choice", Prediction: "prediction", Challenge: "challenge"}
    name = safe(f"{question.id.replace('.', '-')}-question")
    shows = ""
    if isinstance(problem, Prediction):
        settings = {**(explorer_defaults or {}), **problem.settings}
        shows = f' data-shows="{safe(problem.explorer)}" data-values="{safe(json.dumps(settings))}"'
    return (
        f'<div class="jl-question" id="{name}" role="group" aria-labelledby="{name}-title" data-state="open" '
        f'data-question="{safe(question.id)}" data-kind="{kind[type(problem)]}"{shows}>'
        f'<div id="{name}-title">{heading_html(question, problem)}</div>'
        f'<div class="jl-problem">{problem_html(question, problem)}</div></div>'
    )


def problem_html(question: Question, problem: Problem) -> str:
    """All that changes with the seed. Hints, solution and the replies to options are in it, out of sight."""
    buttons = f'<button type="submit">{submit_label(problem)}</button>'
    best = problem.best() if isinstance(problem, Challenge) else None
    hints = ""
    if isinstance(problem, MultipleChoice):
        fields = _options(problem)
    else:
        fields = _entry(problem) if isinstance(problem, Numerical) else _design(problem, best or {})
        buttons += f'<button type="button" data-action="hint" data-last="{solution_label(problem)}">Hint</button>'
        hints = "".join(
            f'<template class="jl-hint">{hint_html(problem, i)}</template>' for i in range(len(problem.hints))
        )
    if isinstance(problem, Prediction):
        buttons += '<button type="button" data-action="see" hidden>Go to the explorer</button>'
    if question.varies:
        buttons += f'<button type="button" data-action="another">{ANOTHER}</button>'
    return (
        f'<div class="jl-statement" tabindex="-1">{statement_html(problem)}</div>'
        f'<form autocomplete="off" novalidate>{fields}<div class="jl-buttons">{buttons}</div></form>'
        f'<div class="jl-reply" role="status"></div>{hints}<div class="jl-hints" aria-live="polite"></div>'
        f'<div class="jl-solution" tabindex="-1">{solution_html(problem, best)}</div>'
    )


def _entry(problem: Numerical) -> str:
    field = '<input type="text" name="answer" maxlength="60" spellcheck="false" autocapitalize="off" enterkeyhint="go">'
    return f'<label class="jl-answer"><span>{safe(answer_label(problem))}</span>{field}</label>'


def _options(problem: MultipleChoice) -> str:
    options = "".join(
        f'<label><input type="radio" name="option" value="{index}" data-mark="{problem.mark(index).state}">'
        f"<span>{line(option.text)}</span><template>{reply_html(problem, problem.mark(index))}</template></label>"
        for index, option in enumerate(problem.options)
    )
    return f'<div class="jl-options" role="radiogroup" aria-label="Options">{options}</div>'


def _design(problem: Challenge, best: Values) -> str:
    return (
        f'<div class="jl-design" data-best="{safe(json.dumps(best))}">{"".join(map(_control, problem.controls))}</div>'
        f'<ul class="jl-on-paper">{"".join(f"<li>{line(_range(control))}</li>" for control in problem.controls)}</ul>'
        f'<div class="jl-trial">{trial_html(problem, {})}</div>'
    )


def _range(control: Slider | Choice | Toggle) -> str:
    """What a control offers, for a reader who cannot move it."""
    if isinstance(control, Slider):
        offers = f"{control.low:g} to {control.high:g}, in steps of {control.step:g}"
    else:
        offers = " or ".join(control.menu.values() if isinstance(control, Choice) else ("yes", "no"))
    return f"{control_label(control)}: {offers}."


def _control(control: Slider | Choice | Toggle) -> str:
    label, name = f"<span>{line(control_label(control))}</span>", f'name="{safe(control.name)}"'
    if isinstance(control, Slider):
        return (
            f'<label>{label}<b aria-hidden="true">{control.default:g}</b><input type="range" {name} '
            f'min="{control.low}" max="{control.high}" step="{control.step}" value="{control.default}"></label>'
        )
    if isinstance(control, Toggle):
        return f'<label><input type="checkbox" {name}{" checked" * control.default}>{label}</label>'
    return f"<label>{label}<select {name}>{options_html(control.menu, control.default)}</select></label>"
