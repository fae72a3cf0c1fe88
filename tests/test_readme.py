"""What the README quotes is what the library gives, and its links lead somewhere."""

import re
import tomllib
from pathlib import Path

from jointlib.accuracy import GROUPS, comparisons, printed_theory, summarise
from jointlib.model.states import state_of

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")


def test_the_accuracy_is_todays():
    for group, (shape, direction) in GROUPS.items():
        ours, printed = (summarise(comparisons(by, shape, direction)) for by in ("joint theory", printed_theory))
        row = f"| {group} | {ours.n} | {ours.mean:.2f} | {ours.cov:.2f} | {printed.mean:.2f}, {printed.cov:.2f} |"
        assert row in README


def test_the_speeds_are_the_recorded_ones():
    recorded = (ROOT / "chapters" / "manual" / "speed.txt").read_text(encoding="utf-8")
    for line in ("first live update, front page", "slider to redraw, front page", "a full assessment, one direction"):
        (time,) = re.findall(rf"{line}: ([\d.]+ m?s)", recorded)
        assert f"in {time}" in README


def test_the_example_runs(capsys):
    (example,) = re.findall(r"```python\n(.*?)```", README, re.DOTALL)
    exec(example)
    state, ratio, certain = capsys.readouterr().out.split()
    assert state == state_of(float(ratio)) and certain in ("True", "False")


def test_every_link_is_to_a_file():
    links = re.findall(r"\]\((.+?)\)", README)
    assert links and [link for link in links if not (ROOT / link).is_file()] == []


def test_the_citation_is_of_this_version_and_names_the_books_author():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8").splitlines()
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    (author,) = re.findall(r"^author: (.+)", (ROOT / "_config.yml").read_text(encoding="utf-8"), re.MULTILINE)
    assert {f"version: {project['version']}", f"license: {project['license']}", f"  - name: {author}"} <= set(citation)
