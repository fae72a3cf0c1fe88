"""A question as ipywidgets, for Jupyter."""

import random
import warnings
from collections.abc import Callable
from typing import Any

import ipywidgets as w

from ..views import markup as panels_markup
from ..views.explorer import Choice, Slider, Toggle, Value
from ..views.questions import markup
from ..views.questions.kinds import Challenge, MultipleChoice, Numerical, Prediction, Problem, Reply, stops
from ..views.questions.setting import Question


class QuestionWidget(w.VBox):
    """After a guess, ``see`` sets the prediction's explorer; a widget that it returns is shown under the reply."""

    def __init__(self, question: Question, see: Callable[[Prediction], Any]) -> None:
        super().__init__()
        self.question, self._see = question, see
        self.add_class("jl-question")
        self._pose(question.problem())

    def _pose(self, problem: Problem) -> None:
        self.problem, self._hints_given = problem, 0
        self._best: dict[str, Value] | None = None
        self.reply, self.help, self.seen = w.HTML(), w.HTML(), w.VBox()
        self._mark_as("open")
        self.buttons = {"submit": _button(markup.submit_label(problem), self._submit, button_style="primary")}
        if isinstance(problem, MultipleChoice):
            fields = self._options(problem)
        else:
            fields = self._entry(problem) if isinstance(problem, Numerical) else self._design(problem)
            self.buttons["hint"] = _button("Hint", lambda: self._hint(problem))
        if self.question.varies:
            self.buttons["another"] = _button(markup.ANOTHER, self._another)
        style = f"<style>{panels_markup.stylesheet()}{markup.stylesheet()}</style>"
        head = w.HTML(style + markup.heading_html(self.question, problem) + markup.statement_html(problem))
        buttons = w.HBox(list(self.buttons.values()), layout={"flex_flow": "row wrap"})
        self.children = [head, *fields, buttons, self.reply, self.help, self.seen]

    def _entry(self, problem: Numerical) -> list[Any]:
        self.entry = _labelled(w.Text(), markup.answer_label(problem))
        with warnings.catch_warnings():  # its successor cannot tell Enter from leaving the box
            warnings.simplefilter("ignore", DeprecationWarning)
            self.entry.on_submit(lambda _: self._submit())
        return [self.entry]

    def _options(self, problem: MultipleChoice) -> list[Any]:
        options = [(markup.plain(option.text), index) for index, option in enumerate(problem.options)]
        self.options = w.RadioButtons(options=options, value=None, layout={"width": "auto"})
        return [self.options]

    def _design(self, problem: Challenge) -> list[Any]:
        self.inputs = {c.name: _labelled(_input(c), markup.control_label(c)) for c in problem.controls}
        self.trial = w.HTML(markup.trial_html(problem, {}))

        def draw(_: Any) -> None:
            self.trial.value = markup.trial_html(problem, self._values())

        for widget in self.inputs.values():
            widget.observe(draw, "value")
        return [*self.inputs.values(), self.trial]

    def _values(self) -> dict[str, Value]:
        return {name: widget.value for name, widget in self.inputs.items()}

    def _best_design(self, problem: Challenge) -> dict[str, Value]:
        self._best = self._best or problem.best()
        return self._best

    def _submit(self) -> None:
        problem = self.problem
        if isinstance(problem, Numerical):
            reply = problem.mark(self.entry.value)
        elif isinstance(problem, Challenge):
            reply = problem.mark(self._values(), self._best_design(problem))
        elif self.options.value is None:
            reply = Reply("open", "Choose one first.")
        else:
            reply = problem.mark(self.options.value)
            if isinstance(problem, Prediction):
                self.seen.children = list(filter(None, [self._see(problem)]))
        # The widget makes the element anew, and a screen reader says a new one only if it is an alert.
        self.reply.value = f'<div class="jl-reply" role="alert">{markup.reply_html(problem, reply)}</div>'
        self._mark_as(reply.state)

    def _mark_as(self, state: str) -> None:
        self.state = state
        for name in ("right", "wrong"):
            (self.add_class if name == state else self.remove_class)(f"jl-{name}")

    def _hint(self, problem: Numerical | Challenge) -> None:
        left = len(problem.hints) - self._hints_given
        if left:
            self.help.value += markup.hint_html(problem, self._hints_given)
            self._hints_given += 1
            self.buttons["hint"].description = "Next hint" if left > 1 else markup.solution_label(problem)
        elif not self.buttons["hint"].disabled:
            best = self._best_design(problem) if isinstance(problem, Challenge) else None
            self.help.value += f'<div class="jl-solution">{markup.solution_html(problem, best)}</div>'
            self.buttons["hint"].disabled = True

    def _another(self) -> None:
        self._pose(self.question.another(self.problem, seed=random.randrange(1, 10**9))[1])


def _button(label: str, act: Callable[[], None], **style: str) -> Any:
    button = w.Button(description=label, layout={"width": "auto"}, **style)
    button.on_click(lambda _: act())
    return button


def _input(control: Slider | Choice | Toggle) -> Any:
    if isinstance(control, Slider):
        return w.SelectionSlider(options=[(f"{stop:g}", stop) for stop in stops(control)], value=control.default)
    if isinstance(control, Choice):
        return w.Dropdown(options=[(label, value) for value, label in control.menu.items()], value=control.default)
    return w.Checkbox(control.default, indent=False)


def _labelled(widget: Any, label: str) -> Any:
    widget.description, widget.style.description_width = markup.plain(label), "initial"
    widget.layout.width, widget.layout.max_width = "480px", "100%"
    return widget
