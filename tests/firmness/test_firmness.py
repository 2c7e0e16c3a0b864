"""Nearest changes, other readings, Poisson intervals, and the worst and best still possible."""

import itertools
import math
import random
from fractions import Fraction as F
from pathlib import Path

import numpy as np
import pytest

import lrc
from lrc.firmness.overall import firmness_of, possible_results
from lrc.firmness.poisson import poisson_interval
from tests.support import ROOT, assessment, oracle, own_rules


def firmness(cli, rules, **subject):
    cli("run", assessment(rules=rules, subjects=[{"id": "a", **subject}]), "--out", "out").ok()
    return cli("explain", "out", "a", "--json").json()["firmness"]


def changes(found):
    return {(c["input"], c["relation"], c["value"], c["result"]) for c in found["changes"]}


def random_rows(count):
    chance = random.Random(7)
    factors = [F(1, 3), F(9, 10), 1, F(11, 10)]
    thresholds = oracle.THRESHOLDS.items()
    return [
        {n: F(chance.choice(t[:3])) * chance.choice(factors) for n, t in thresholds}
        for _ in range(count)
    ]


def evaluation_of(rows, readings):
    columns = {name: [float(row.get(name, math.nan)) for row in rows] for name in oracle.THRESHOLDS}
    return lrc.load("grade-region").evaluate(columns, readings=readings)._outcome.evaluation


@pytest.mark.parametrize("readings", [{}, {"gaps": "round", "modulus_rounding": "none"}])
def test_the_nearest_changes_are_the_oracles(readings):
    """The grade can change only at a printed bound, or half a printed digit or one whole off it."""
    rows, hair = random_rows(40), F(1, 10**7)
    for row, found in zip(
        rows, firmness_of(evaluation_of(rows, readings), np.arange(40)), strict=True
    ):
        grade, expected = oracle.grade(row, readings)["grade"], set()
        for name, way in itertools.product(oracle.THRESHOLDS, (1, -1)):
            *bounds, decimals = oracle.THRESHOLDS[name]
            offsets = (0, -1, F(1, 2 * 10**decimals), F(-1, 2 * 10**decimals))
            edges = sorted({F(b) + o for b in bounds for o in offsets}, key=lambda edge: edge * way)
            tried = [
                (e, at)
                for e in edges
                for at in (True, False)
                if e > 0 and (e - row[name]) * way >= 0
            ]
            for edge, included in tried:
                value = edge if included else edge + way * hair
                if (other := oracle.grade(row | {name: value}, readings)["grade"]) != grade:
                    expected.add((name, way, float(edge), included, oracle.GRADES.index(other)))
                    break
        assert {
            (t.input.name, t.way, t.value, t.included, t.outcome) for t in found.tippings if t.way
        } == expected


def test_the_worst_and_the_best_are_the_oracles():
    chance, rows = random.Random(2), random_rows(150)
    lacking = [chance.sample(list(oracle.THRESHOLDS), chance.randint(1, 4)) for _ in rows]
    known = [
        {n: v for n, v in row.items() if n not in names}
        for row, names in zip(rows, lacking, strict=True)
    ]
    worst, best = possible_results(evaluation_of(known, {}), np.arange(len(rows)))
    for at, (row, names) in enumerate(zip(rows, lacking, strict=True)):
        # Every indicator grows worse as it rises.
        ends = [
            oracle.grade(row | dict.fromkeys(names, value), {})["grade"] for value in (10**6, 0)
        ]
        assert [oracle.GRADES[int(end[at])] for end in (worst, best)] == ends


FORMULAS = [
    "a * b - c", "a / b", "1 / (a + b)", "a ^ 2 + b", "abs(a - b) * c", "min(a, b) + max(b, c)",
    "a if b > c else -a", "round_half_up(a * b)", "sqrt(abs(a)) + exp(b)", "2 ^ a", "ln(c) * a",
    "1 if a == b or not c <= 1 else 0", "1 if a in (1, b) and b != c else 2", "-mean(a, b, c)",
]  # fmt: skip


@pytest.mark.parametrize("formula", FORMULAS)
def test_bounds_are_never_too_narrow(here, formula):
    rules = lrc.load(own_rules(f"""
        inputs: {{a: {{range: -3 .. 2}}, b: {{range: 0 .. 4}}, c: {{}}}}
        rules: {{y: {{ref: "1", is: "{formula}"}}}}
    """))  # fmt: skip
    values = {"a": [-3, -1, 0, 1, 2], "b": [0, 1, 4], "c": [-50, 0, 1, 7]}
    full = np.array(list(itertools.product(*values.values())), float)
    true = rules.evaluate(dict(zip("abc", full.T, strict=True)))["y"]
    for hidden in itertools.product([False, True], repeat=3):
        partial = rules.evaluate(dict(zip("abc", np.where(hidden, np.nan, full).T, strict=True)))
        high, low = possible_results(partial._outcome.evaluation, np.arange(len(full)))
        assert (np.isnan(true) | ((low - 1e-9 <= true) & (true <= high + 1e-9))).all()
        if not any(hidden):
            assert np.allclose(low[~np.isnan(true)], high[~np.isnan(true)])


def test_a_narrow_band_is_not_stepped_over(cli):
    rules = own_rules("""
        main: tone
        choices: {tone: [calm, loud]}
        tables: {band: {ref: T, gives: tone, bands: {calm: "< 1000", loud: ">= 1000"}}}
        inputs: {x: {range: ">= 0"}}
        rules:
          tone: {ref: "1", one_of: tone, is: loud if 3 * x > 150 and 3 * x < 150.3 else band(x)}
    """)
    assert changes(firmness(cli, rules, x=10)) == {("x", "above", 50, "loud")}
    assert changes(firmness(cli, rules, x=200)) == {
        ("x", "below", 50.1, "loud"),
        ("x", "at_least", 1000, "loud"),
    }


def test_the_rows_of_a_part_are_tried_one_by_one(cli):
    rules = own_rules("""
        main: safe
        tables: {weight: {ref: T, factors: {light: 1, heavy: 4}}}
        parts: {loads: {inputs: {size: {range: ">= 0"}, kind: {one_of: weight}}}}
        rules: {safe: {ref: "1", is: sum(loads.size * weight(loads.kind)) <= 10}}
    """)
    loads = [{"id": "p", "size": 3, "kind": "light"}, {"id": "q", "size": 1, "kind": "heavy"}]
    found = {
        (c["row"], c["input"], c["value"]) for c in firmness(cli, rules, loads=loads)["changes"]
    }
    assert found == {
        ("p", "loads.size", 6),
        ("q", "loads.size", 1.75),
        ("p", "loads.kind", "heavy"),
    }
    loads[1].pop("kind")
    assert firmness(cli, rules, loads=loads)["possible"] == {"worst": True, "best": True}


def test_readings_and_words(cli):
    found = firmness(cli, "grade-region", flash_density=2, life_modulus=456.2, economic_modulus=1)
    assert found["readings"] == {"modulus_rounding=none": "high"}
    assert changes(found) == {
        ("flash_density", "at_most", 1.06, None),
        ("life_modulus", "at_most", 456, "high"),
    }


@pytest.mark.parametrize("count", [0, 1, 23, 400])
def test_the_poisson_interval_leaves_a_fortieth_in_each_tail(count):
    def at_most(n, mean):
        return math.fsum(
            math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(n + 1)
        )

    (low,), (high,) = poisson_interval(np.array([float(count)]))
    assert at_most(count, high) == pytest.approx(0.025)
    assert (1 - at_most(count - 1, low) if count else low + 0.025) == pytest.approx(0.025)


def test_the_wind_farm(cli, shared):
    cli("run", shared / "data/chongqing/sites.yaml", "--out", "out").ok()
    text = " ".join(cli("explain", "out", "wind-farm").ok().out.split())
    excerpt = (ROOT / "docs/firmness.md").read_text("utf-8").split("```")[1].splitlines()[1:]
    assert "0.186 to 0.439" in "".join(excerpt)
    assert all(" ".join(line.split()) in text for line in excerpt)
    assert "0.186 to 0.439" in Path("out/report.html").read_text("utf-8")


def test_a_grade_that_chance_could_move(cli):
    """163 flashes on 515.6 km² are 0.316 per km²; 139 to 190 are within chance, astride 0.30."""
    cli("demo", "--out", "out").ok()
    (interval,) = cli("explain", "out", "990124", "--json").json()["firmness"]["intervals"]
    assert (interval["count"], interval["holds"], interval["results"]) == (
        163,
        False,
        ["medium", "high"],
    )
    assert "does not hold across the interval: medium, high" in Path("out/report.html").read_text(
        "utf-8"
    )


def test_a_given_density_has_no_interval(cli):
    assert firmness(cli, "grade-region", flash_density=2, life_modulus=2000)["intervals"] == []
