"""The grading standard, against its text and an exact oracle."""

import itertools
from fractions import Fraction as F

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lrc
from lrc.assessment.one_table import evaluate_arrays
from lrc.engine.evaluation import Evaluation
from lrc.language.compiler import load_program
from tests.support import oracle

REGION, PROJECT = lrc.load("grade-region"), lrc.load("grade-project")
PROGRAM = load_program("grade-region")
NAMES = list(oracle.THRESHOLDS)
SHARED_READINGS = {
    "gaps": st.sampled_from(["lower_bound", "round"]),
    "modulus_rounding": st.sampled_from(["up", "none"]),
}
region_readings = st.fixed_dictionaries(
    SHARED_READINGS | {"radius_mean": st.sampled_from(["exact", "rounded"])}
)
project_readings = st.fixed_dictionaries(
    SHARED_READINGS | {"unprotected": st.sampled_from(["most_severe", "largest_numeral"])}
)
VALUES = {name: st.sampled_from(oracle.beside_thresholds(name)) for name in NAMES}
regions = st.lists(
    st.fixed_dictionaries(VALUES | {"hazardous": st.booleans()}), min_size=1, max_size=12
)
projects = st.lists(
    st.fixed_dictionaries(VALUES | {"protection_class": st.sampled_from(["1", "2", "3", "none"])}),
    min_size=1,
    max_size=12,
)


def table(rows):
    return {
        name: [float(row[name]) if isinstance(row[name], F) else row[name] for row in rows]
        for name in rows[0]
    }


def assert_as_oracle(rules, rows, readings):
    result = rules.evaluate(table(rows), readings=readings)
    expected = [oracle.grade(row, readings) for row in rows]
    for name in expected[0]:
        assert list(result[name]) == [row[name] for row in expected], name


@pytest.mark.parametrize("gaps", ["lower_bound", "round"])
@pytest.mark.parametrize("rounding", ["up", "none"])
def test_on_and_beside_every_threshold(gaps, rounding):
    mild = {name: oracle.inside(name, 4) for name in NAMES}
    rows = [mild | {name: value} for name in NAMES for value in oracle.beside_thresholds(name)]
    assert_as_oracle(REGION, rows, {"gaps": gaps, "modulus_rounding": rounding})


@given(regions, region_readings)
def test_regions_agree_with_the_oracle(rows, readings):
    assert_as_oracle(REGION, rows, readings)


@given(projects, project_readings)
def test_projects_agree_with_the_oracle(rows, readings):
    assert_as_oracle(PROJECT, rows, readings)


def test_every_sum_of_levels_in_the_current_equation():
    triples = {sum(t): t for t in itertools.product(range(1, 5), repeat=3)}.values()
    rows = [
        {
            n: oracle.inside(n, level)
            for n, level in zip(NAMES, (4, 4, i, *a, *b, 4, 4), strict=True)
        }
        for i, a, b in itertools.product(range(1, 5), triples, triples)
    ]
    levels = {}
    for choice in ("exact", "rounded"):
        assert_as_oracle(REGION, rows, {"radius_mean": choice})
        levels[choice] = REGION.evaluate(table(rows), readings={"radius_mean": choice})[
            "current_level"
        ]
    assert (len(rows), (levels["exact"] != levels["rounded"]).sum()) == (400, 24)


@given(
    st.sampled_from(sorted(oracle.RATIOS)),
    st.sampled_from([167, 168, 456, 457, 1455]),
    st.integers(1, 5000),
    st.sampled_from(["multiply", "divide"]),
    st.sampled_from([0, F(1, 10**6)]),
)
def test_a_converted_area_lands_exactly_on_a_threshold(use, modulus, area, way, extra):
    ratio = oracle.RATIOS[use]
    converted = area * ratio if way == "multiply" else F(area)
    given_area = area if way == "multiply" else area * ratio
    row = {"population": (modulus + extra) * converted, "area": F(given_area), "land_use": use}
    result = REGION.evaluate(table([row]), readings={"area_conversion": way})
    assert (
        result["life_level"][0]
        == oracle.LEVELS[oracle.level("life_modulus", modulus + extra, {}) - 1]
    )


@given(regions, st.randoms(use_true_random=False))
def test_the_order_of_rows_changes_nothing(rows, random):
    order = random.sample(range(len(rows)), len(rows))
    shuffled = REGION.evaluate(table([rows[at] for at in order]))
    assert list(shuffled["score"]) == list(REGION.evaluate(table(rows))["score"][order])


@given(regions, st.integers(1, 13), st.sampled_from(NAMES))
def test_the_size_of_chunks_changes_nothing(rows, chunk, lacking):
    columns = table(rows)
    columns[lacking][::2] = [np.nan] * len(columns[lacking][::2])
    whole = evaluate_arrays(PROGRAM, columns, {}, {}).evaluation
    chunked = Evaluation(PROGRAM, whole.data, whole.choices, chunk)
    for one, other in zip(*(e.columns(PROGRAM.columns) for e in (whole, chunked)), strict=True):
        np.testing.assert_array_equal(one, other)
    one, other = (e.shortfall(PROGRAM.main) for e in (whole, chunked))
    assert [one[at] for at in range(len(rows))] == [other[at] for at in range(len(rows))]


OTHER_UNITS = {
    "thunder_days": [("d/month", F(1, 12))],
    "flash_density": [("/m2/a", F(1, 10**6)), ("次/(公顷·a)", F(1, 100)), ("/km2/month", F(1, 12))],
    "mean_current": [("A", 1000)],
    "life_modulus": [("人/亩", F(1, 1500)), ("万人/km2", F(1, 10**4)), ("person/ha", F(1, 100))],
    "economic_modulus": [("亿元/km²", F(1, 10**4)), ("yuan/m2", F(1, 100))],
} | {name: [("‰", 10), ("1", F(1, 100))] for name in NAMES[3:9]}


@given(regions, region_readings, st.tuples(*(st.sampled_from(OTHER_UNITS[n]) for n in NAMES)))
def test_the_unit_of_an_input_changes_nothing(rows, readings, units):
    columns = {"hazardous": [row["hazardous"] for row in rows]}
    for name, (unit, factor) in zip(NAMES, units, strict=True):
        columns[f"{name} [{unit}]"] = [float(row[name] * factor) for row in rows]
    result = REGION.evaluate(columns, readings=readings)
    for name in oracle.grade(rows[0], readings):
        assert list(result[name]) == [oracle.grade(row, readings)[name] for row in rows]


@given(
    st.one_of(st.tuples(regions, region_readings), st.tuples(projects, project_readings)), st.data()
)
def test_a_worse_input_never_gives_a_milder_grade(case, data):
    rows, readings = case
    rules = PROJECT if "protection_class" in rows[0] else REGION
    worse = [row | {n: max(row[n], data.draw(VALUES[n])) for n in NAMES} for row in rows]
    before, after = (rules.evaluate(table(r), readings=readings)["grade"] for r in (rows, worse))
    assert all(
        oracle.GRADES.index(b) >= oracle.GRADES.index(a) for b, a in zip(before, after, strict=True)
    )


@settings(max_examples=60)
@given(regions, st.sets(st.sampled_from(NAMES), min_size=1, max_size=4))
def test_a_grade_given_despite_gaps_is_the_grade_whatever_fills_them(rows, lacking):
    result = REGION.evaluate(table(rows) | {name: [np.nan] * len(rows) for name in lacking})
    for row, grade, missing in zip(rows, result["grade"], result["missing"], strict=True):
        if grade is None:
            assert missing and set(missing.split(", ")) <= lacking
            continue
        assert not missing
        for level in (1, 4):
            assert (
                oracle.grade(row | {n: oracle.inside(n, level) for n in lacking}, {})["grade"]
                == grade
            )


def test_float32_means_its_shortest_decimal():
    days = np.array([22.8, 30.9, 50.9, 50.91], np.float32)
    assert list(REGION.evaluate({"thunder_days": days})["thunder_level"]) == [
        "III",
        "II",
        "II",
        "I",
    ]


def test_numbers_that_agree_to_12_digits_are_equal():
    days = [22.79999999996, 22.7999999999, 50.90000000004, 50.9000000001]
    assert list(REGION.evaluate({"thunder_days": days})["thunder_level"]) == [
        "III",
        "IV",
        "II",
        "I",
    ]


def test_noise_before_rounding_up():
    result = REGION.evaluate({"population": [27063], "land_use": ["orchard"], "area": [1500]})
    assert result["life_level"][0] == "II"
    assert "1,455 people/km²" in result.explain(0)


def test_pint_quantities_of_the_callers_own_registry():
    units = pint.UnitRegistry()
    result = REGION.evaluate(
        {
            "flash_density": np.array([5e-8]) / units.m**2 / units.year,
            "mean_current": np.array([40_000.0]) * units.A,
            "thunder_days": np.array([30.9]) * units.day / units.year,
            "strike_rate_30": np.array([0.02]) * units.dimensionless,
            "area": np.array([250.0]) * units.hectare,
        }
    )
    names = ("density_level", "mean_current_level", "thunder_level", "strike_level_30", "area")
    assert [result[name][0] for name in names] == ["III", "II", "II", "II", 2.5]


@pytest.mark.parametrize(
    ("rules", "row", "missing"),
    [
        (REGION, {"flash_density": 2, "population": np.nan, "economy": 5, "area": 1}, "population"),
        (REGION, {"flash_density": 2, "population": 5, "economy": 5}, "area"),
        (
            REGION,
            {"flash_density": 2, "life_modulus": np.nan, "economic_modulus": 5},
            "life_modulus",
        ),
        (REGION, {"flash_density": 2}, "life_modulus, economic_modulus"),
        (PROJECT, {"flash_density": 2, "population": 5, "economy": 5, "area": 1}, "land_use"),
        (
            PROJECT,
            {"thunder_days": 9, "flash_density": 0, "mean_current": 9, "hazardous": True},
            "protection_class",
        ),
        (
            PROJECT,
            {
                "thunder_days": 9,
                "flash_density": 0,
                "mean_current": 9,
                "hazardous": True,
                "protection_class": 2,
                "strike_rate_45": 1,
            },
            "shielding_failure_45",
        ),
    ],
)
def test_an_undecided_subject_names_just_what_it_lacks(rules, row, missing):
    result = rules.evaluate(row)
    assert (result["grade"][0], result["missing"][0]) == (None, missing)


@pytest.mark.parametrize(
    ("name", "value", "readings", "shown"),
    [
        ("thunder_days", 50.94, {}, "50.94 d/a → I (> 50.9)"),
        ("thunder_days", 50.90000123456, {}, "50.900001 d/a → I"),
        ("thunder_days", 22.79999123456, {}, "22.79999 d/a → IV"),
        ("thunder_days", 30.85, {}, "30.85 d/a → III (22.8 .. 30.8; II starts at 30.9)"),
        ("thunder_days", 50.94, {"gaps": "round"}, "50.94 d/a ≈ 50.9 → II"),
        ("life_modulus", 456.0000212345, {}, "456.00002 people/km² rounded up to 457 → II"),
    ],
)
def test_a_shown_number_never_contradicts_its_level(name, value, readings, shown):
    assert shown in REGION.evaluate({name: [value]}, readings=readings).explain(0)
