"""The sheet and the library's sentences in US units."""

import pytest
from joints import RANGES
from joints_for_codes import shaped
from test_sheet import as_python, built, evaluate, every_step, results

from jointlib import assess
from jointlib.codes import CODES
from jointlib.model.notices import Voice
from jointlib.model.units import SI, US
from jointlib.sheet import calculation
from jointlib.working import steps

SI_SIZES = {"kN": 1e3, "kN·m": 1e6, "%": 0.01}
KIP = 4448.2216
US_SIZES = {"in": 25.4, "in²": 645.16, "ksi": 6.894757, "kip": KIP, "kip·in": 25.4 * KIP, "kip/in": KIP / 25.4}


def quantity(text):
    number, _, unit = text.partition("\u00a0")
    return float(as_python(number)), unit


@pytest.mark.parametrize("shape", RANGES)
def test_every_line_works_out_in_the_units_that_it_names_and_equals_the_si_sheets(shape, monkeypatch):
    monkeypatch.setattr(steps, "FIGURES", 13)
    in_si = set()
    for some in results(shape)[::23] + built(shape)[::5]:
        result = assess(some.joint, some.direction, codes=CODES)
        sheets = (every_step(result, voice=Voice(units)) for units in (SI, US))
        for ours, theirs in zip(*sheets, strict=True):
            if not ours.symbol:
                continue
            (value, unit), (converted, us_unit) = quantity(ours.result), quantity(theirs.result.split(" = ")[-1])
            assert us_unit in (*US_SIZES, "%", "", "rad")
            assert converted * (US_SIZES | SI_SIZES).get(us_unit, 1) == pytest.approx(value * SI_SIZES.get(unit, 1))
            if "N, mm and MPa" in theirs.what:
                in_si.add(theirs.symbol)
                assert theirs.numbers == ours.numbers and theirs.result.startswith(ours.result)
            elif theirs.formula:
                worked = evaluate(as_python(theirs.numbers)) / SI_SIZES.get(us_unit, 1)
                assert worked == pytest.approx(converted, rel=2e-6, abs=2e-4 if "kip" in us_unit else 5e-6), theirs
    assert {"β_{1}", "V_{n}"} <= in_si and not {"ΣM_{j}", "T_{by}", "M_{c}", "V_{c}"} & in_si


def test_a_doubt_is_in_the_readers_units():
    result = assess(shaped("exterior", beam_anchorage_length=254))
    said = " ".join(step.what for step in calculation(result, voice=Voice(US))["verdict"].steps)
    assert "10 in" in said and " mm" not in said and "kN" not in said
