"""Each kind of question in Chromium, as a reader would use it. The questions are found, not listed."""

import json
import re

import pytest
from built import reading
from chromium import wait_until_live, without_python
from playwright.sync_api import expect

from jointlib.exhibits import find_explorer, find_question
from jointlib.views.explorer import Slider, Toggle
from jointlib.views.questions import markup, quantities

KEY = "jointlib-progress"
expect.set_options(timeout=120_000)


@pytest.fixture(scope="module")
def first(site, address):
    """For each kind, a short page of chapters 1 to 3 that has one, and the question. A numerical one must vary."""
    found = {}
    for page in sorted(site.glob("chapters/0[1-3]-*/*.html"), key=lambda page: page.stat().st_size):
        for name, kind in re.findall(r'data-question="([^"]+)" data-kind="(\w+)"', page.read_text(encoding="utf-8")):
            if kind != "numerical" or find_question(name).varies:
                found.setdefault(kind, (address + page.relative_to(site).as_posix(), find_question(name)))
    return found


def visit(tab, first, kind):
    url, question = first[kind]
    tab.goto(url)
    return tab.locator(f'[data-question="{question.id}"]'), question, question.problem()


def assert_says(root, html):
    words = root.evaluate("(_, html) => new DOMParser().parseFromString(html, 'text/html').body.textContent", html)
    expect(root.get_by_role("status")).to_have_text(words)


def answer(root, problem, value):
    text = f"{value / quantities.size(problem.unit):.5g} {problem.unit}".replace(".", ",")
    root.locator("input[type=text]").fill(text)
    root.locator("input[type=text]").press("Enter")
    return markup.reply_html(problem, problem.mark(text))


def test_a_numerical_question_on_a_phone(browser, address, first):
    with reading(browser, address, viewport={"width": 375, "height": 700}) as tab:
        held = []
        tab.add_init_script("Math.random = () => 0")  # so that "Another joint" starts at seed 1
        tab.route("**/worker.js*", lambda route: held.append(route))
        root, question, problem = visit(tab, first, "numerical")
        reply = answer(root, problem, problem.slips[0].value)
        expect(root.get_by_role("status")).to_contain_text("Your answer is kept")
        expect(root).to_have_attribute("data-state", "open")
        held.pop().continue_()
        assert_says(root, reply)
        expect(root).to_have_attribute("data-state", "wrong")

        root.get_by_role("button", name="Hint").focus()
        for given in range(1, len(problem.hints) + 1):
            tab.keyboard.press("Enter")
            expect(root.locator(".jl-hints p")).to_have_count(given)
            expect(root.locator(".jl-solution")).to_be_hidden()
        tab.keyboard.press("Enter")
        expect(root.locator(".jl-solution")).to_be_focused()
        assert tab.evaluate("document.documentElement.scrollWidth") <= 375

        root.get_by_role("button", name="Another joint").click()
        expect(root.locator(".jl-statement")).to_be_focused()
        expect(root.locator(".jl-solution")).to_be_hidden()
        _, other = question.another(problem, seed=1)
        assert_says(root, answer(root, other, other.answer))
        expect(root).to_have_attribute("data-state", "right")


def test_a_prediction_sets_its_explorer(browser, address, first):
    with reading(browser, address, reduced_motion="reduce") as tab:
        root, _, problem = visit(tab, first, "prediction")
        explorer = find_explorer(problem.explorer)
        shown = tab.locator(f'[data-explorer="{explorer.id}"]')
        slider = next(control for control in explorer.controls if isinstance(control, Slider))
        wanted = explorer.values(problem.settings)[slider.name]
        field = shown.locator(f'input[name="{slider.name}"]')
        field.fill(f"{slider.low if wanted != slider.low else slider.low + slider.step:g}", force=True)
        root.get_by_role("radio").first.check()
        root.get_by_role("button", name="Commit, and see").click()
        assert_says(root, markup.reply_html(problem, problem.mark(0)))
        wait_until_live(tab)
        assert float(field.input_value()) == pytest.approx(wanted, abs=slider.step)
        root.get_by_role("button", name="Go to the explorer").click()
        expect(shown).to_be_focused()


def test_without_python_a_guess_leaves_the_controls_true_to_the_figure(browser, site):
    problem = (question := find_question("primer.stronger-concrete")).problem()
    with browser.new_page() as tab:
        tab.goto((site / "chapters/primer.html").as_uri())
        shown = tab.locator(f'[data-explorer="{problem.explorer}"]')
        expect(shown).to_have_attribute("data-state", "error")
        choose(tab.locator(f'[data-question="{question.id}"]'), problem, 0)
        assert float(shown.locator('[name="fc"]').input_value()) == find_explorer(problem.explorer).defaults["fc"]
        expect(shown.get_by_role("status")).to_contain_text("file")


def test_an_explorer_hides_the_outcome_until_the_reader_guesses_asks_or_reads_on(browser, address):
    question = find_question("interior.equal-members")
    with reading(browser, address, reduced_motion="reduce") as tab:
        without_python(tab)
        root = tab.locator(f'[data-question="{question.id}"]')
        shown = tab.locator(f'[data-explorer="{question.problem().explorer}"]')
        output = shown.locator(".jl-output")
        for turn_to_it in (
            lambda: shown.get_by_role("button", name="without a guess").press("Enter"),
            lambda: tab.evaluate("scrollTo(0, document.body.scrollHeight)"),
            lambda: choose(root, question.problem(), 0),
        ):
            tab.goto("about:blank")
            tab.goto(f"{address}chapters/03-interior/index.html")
            expect(output).to_have_css("filter", re.compile("blur"))
            turn_to_it()
            expect(output).to_have_css("filter", "none")
        tab.reload()
        expect(root).to_have_attribute("data-state", "wrong")
        expect(output).to_have_css("filter", "none")


def test_a_challenge_scores_a_design(browser, address, first):
    with reading(browser, address, reduced_motion="reduce") as tab:
        root, question, problem = visit(tab, first, "challenge")
        root.get_by_role("button", name="Score my design").click()
        expect(root).to_have_attribute("data-state", "wrong")
        best = problem.best()
        for control in problem.controls:
            field, value = root.locator(f'[name="{control.name}"]'), best[control.name]
            if isinstance(control, Slider):
                field.fill(f"{value:g}")
            else:
                field.set_checked(value) if isinstance(control, Toggle) else field.select_option(value)
        expect(root.locator(".jl-trial")).to_contain_text(f": {problem.printed_cost(best)}.")
        root.get_by_role("button", name="Score my design").click()
        expect(root.get_by_role("status")).to_contain_text("100 out of 100")
        assert stored(tab)["questions"] == {question.id: {"state": "right", "score": 100}}


def stored(tab):
    return json.loads(tab.evaluate("key => localStorage.getItem(key)", KEY) or "null")


def choose(root, problem, index):
    root.get_by_role("radio").nth(index).press("Space")
    root.page.keyboard.press("Enter")
    assert_says(root, markup.reply_html(problem, problem.mark(index)))


def test_choices_need_no_python_and_progress_is_kept_until_it_is_cleared(browser, address, first):
    with reading(browser, address) as tab:
        without_python(tab)
        root, question, problem = visit(tab, first, "choice")
        for index in sorted(range(len(problem.options)), key=lambda index: problem.options[index].is_right):
            choose(root, problem, index)
        kept = {"version": 1, "questions": {question.id: {"state": "right"}}}
        assert stored(tab) == kept
        tab.reload()
        expect(root).to_have_attribute("data-state", "right")
        tab.get_by_role("button", name="Clear my progress").click()
        expect(root).to_have_attribute("data-state", "open")
        assert stored(tab) is None
        tab.get_by_role("button", name="Undo").click()
        assert stored(tab) == kept

        later = {"version": 2, "questions": "in a form that is yet to come"}
        for found in ("{not json", '{"version": 1, "questions": {"a.b": null}}', json.dumps(later)):
            tab.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, found])
            choose(root, problem, problem.options.index(problem.answer))
            assert stored(tab) == (later if "to come" in found else kept)


def test_a_question_and_the_menu_work_where_storage_is_blocked(browser, address, first):
    with reading(browser, address, viewport={"width": 375, "height": 700}) as tab:
        without_python(tab)
        tab.add_init_script(
            """for (const name of ["localStorage", "sessionStorage"]) {
                 const get = () => { throw new DOMException("blocked", "SecurityError"); };
                 Object.defineProperty(window, name, { get, configurable: true });
               }"""
        )
        root, _, problem = visit(tab, first, "choice")
        choose(root, problem, problem.options.index(problem.answer))
        expect(tab.locator(".jl-progress")).to_contain_text("will not keep")
        tab.locator(".primary-toggle:visible").first.click()
        expect(tab.locator(".bd-sidenav a").first).to_be_in_viewport(timeout=10_000)
        tab.keyboard.press("Escape")
        tab.emulate_media(media="print")
        expect(root.locator(".jl-solution")).to_be_visible()
        expect(root.locator(".jl-buttons")).to_be_hidden()
