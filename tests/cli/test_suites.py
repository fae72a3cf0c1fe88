"""``jointlib shake`` with several motions, and scaled to a spectral acceleration."""

import concurrent.futures
import csv
import multiprocessing
import os
import statistics

import pytest
from commands import run

from jointlib.building import Motion, el_centro, spectral_acceleration
from jointlib.cli.cores import each_as_done
from jointlib.reports.suite_report import KEYS, STOREY_KEYS

START = el_centro().until(2.5)


@pytest.fixture
def files(tmp_path):
    """A file of El Centro's first seconds for each factor on them."""

    def write(*factors):
        paths = [tmp_path / f"times {factor}.txt" for factor in factors]
        for path, factor in zip(paths, factors, strict=True):
            path.write_text("dt = 0.02, in mm/s2\n" + "".join(f"{factor * a}\n" for a in START.accelerations))
        return paths

    return write


@pytest.fixture
def no_processes(monkeypatch):
    """As on a system that cannot start them, which is also the quickest for runs as short as these."""

    def refuse(*_):
        raise NotImplementedError

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", refuse)


def test_each_run_of_a_suite_is_as_it_is_alone_and_in_the_order_given(files):
    motions = files(2, 0.5, 1)
    outcome = run("shake", "example", *motions, "--format", "json")
    alone = [run("shake", "example", motion, "--format", "json").json for motion in motions]
    assert outcome.status == 0 and list(outcome.json) == list(KEYS) and outcome.json["runs"] == alone
    by_storey = list(zip(*(one["peak_drift"] for one in alone), strict=True))
    for key, pick in (("least_drift", min), ("median_drift", statistics.median), ("greatest_drift", max)):
        assert outcome.json[key] == list(map(pick, by_storey))


def test_sa_scales_each_motion_to_it_at_the_frames_period(files, no_processes):
    first, second = run("shake", "example", *files(0.5, 2), "--sa", 0.3, "--format", "json").json["runs"]
    scaled = Motion([first["scale"] * 0.5 * a for a in START.accelerations], step=0.02)
    assert spectral_acceleration(scaled, first["period"]) == pytest.approx(0.3 * 9806.65)
    assert first["scale"] == pytest.approx(4 * second["scale"]) and first["sa"] == pytest.approx(0.3)
    assert first["peak_drift"] == pytest.approx(second["peak_drift"])
    assert first["motion"]["peak"] == pytest.approx(0.5 * START.peak / 9806.65)


def test_a_collapse_counts_as_the_largest_drift(files, no_processes):
    outcome = run("shake", "example", *files(1, 30, 2), "--format", "json")
    _, fell, strong = outcome.json["runs"]
    assert outcome.status == 1 and fell["outcome"] == "collapse" and "times 30.txt: Collapse" in outcome.err
    assert outcome.json["median_drift"][0] == strong["peak_drift"][0]
    assert outcome.json["greatest_drift"] is None and not outcome.json["certain"]
    assert run("shake", "example", *files(1, 30), "--format", "json").json["median_drift"] is None


def test_a_file_that_cannot_be_read_or_scaled_loses_no_other_run(files, tmp_path, no_processes):
    outcome = run("shake", "example", tmp_path / "absent.AT2", *files(0, 1), "--sa", 0.2, "--format", "json")
    assert outcome.status == 1 and len(outcome.json["runs"]) == 1 and not outcome.json["certain"]
    assert [lost["name"] for lost in outcome.json["not_run"]] == ["absent.AT2", "times 0.txt"]
    assert run("shake", "example", tmp_path / "absent.AT2", tmp_path)[:2] == (2, "")


@pytest.mark.parametrize("factors", [(1, 2, 30), (29, 30)], ids=["one falls", "all fall"])
def test_every_format_shows_a_collapse_and_a_bad_file(files, tmp_path, factors, no_processes):
    def written(form):
        return run("shake", "example", *files(*factors), tmp_path / "a&b.txt", "--format", form).out

    assert f"stands in {len(factors) * 2 - 4} of {len(factors)} runs" in written("table")
    page = written("html")
    assert page.count("<svg") == 2 and "spectra" in page and "Not run: a&amp;b.txt" in page
    rows = list(csv.DictReader(written("csv").splitlines()))
    assert tuple(rows[0]) == STOREY_KEYS and len(rows) == 4 * len(factors) + 1
    assert [row["outcome"] for row in rows[-2:]] == ["collapse", "not run"]


def test_a_pattern_that_the_shell_left_is_expanded(files, tmp_path, no_processes):
    files(0.2, 0.1)
    runs = run("shake", "example", tmp_path / "*.txt", "--format", "json").json["runs"]
    assert [one["motion"]["name"] for one in runs] == ["times 0.1.txt", "times 0.2.txt"]


def test_no_motion_of_a_suite_is_overwritten(files):
    first, second = files(1, 2)
    before = second.read_bytes()
    assert run("shake", "example", first, second, "-o", second).status == 2 and second.read_bytes() == before


@pytest.mark.parametrize("options", [("--sa", 0), ("--sa", "nan"), ("--sa", 1, "--scale", 2), ("--damping", 5)])
def test_a_wrong_option_is_told_once_and_nothing_runs(files, options):
    outcome = run("shake", "example", *files(1, 2), *options)
    assert (outcome.status, outcome.out, outcome.err.count("error")) == (2, "", 1)


def in_a_worker(dies):
    if dies and multiprocessing.parent_process():
        os._exit(1)
    return multiprocessing.parent_process() is not None


def test_jobs_go_to_other_processes_and_are_finished_here_if_one_dies(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    assert dict(each_as_done(in_a_worker, [False, False])) == {0: True, 1: True}
    done = dict(each_as_done(in_a_worker, [False, True, False]))
    assert sorted(done) == [0, 1, 2] and done[1] is False
