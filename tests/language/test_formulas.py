"""The rule language, on small rule sets that have nothing to do with lightning."""

import json
import math
from fractions import Fraction as F
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lrc
from lrc.engine import exact
from lrc.language.compiler import load_program
from lrc.language.values.units import Units
from tests.support import REGION, STANDARD, edited, own_rules, refusal, write

pytestmark = pytest.mark.usefixtures("here")
NAN = math.nan


def value(formula, unit="", **inputs):
    path = own_rules(f"""
        scales: {{size: [large, middle, small]}}
        inputs:
          x: {{}}
          y: {{}}
          length: {{unit: m}}
          flag: {{one_of: yes_no}}
          size: {{one_of: size}}
        rules:
          answer: {{ref: "1", is: {json.dumps(formula)}, unit: "{unit}"}}
    """)
    result = lrc.load(path).evaluate({"x": NAN} | inputs)
    assert result.explain(0) and result.explain(0, lang="zh")
    found = result["answer"][0]
    return f"lacks {result['missing'][0]}" if found is None or found != found else found


@pytest.mark.parametrize(
    ("formula", "unit", "inputs", "expected"),
    [
        ("2 + 3 * 4 ^ 2", "", {}, 50),
        ("-2 ^ 2", "", {}, -4),
        ("2 ^ 3 ^ 2", "", {}, 512),
        ("10 - 4 - 3", "", {}, 3),
        ("8 / 4 / 2", "", {}, 1),
        ("2/x", "", {"x": 4}, 0.5),
        ("30 kA > 25000 A", "", {}, True),
        ("1 km + length", "m", {"length": 5}, 1005),
        ("3 /km2 * 2 ha", "", {}, 0.06),
        ("sqrt(length * 4 km)", "m", {"length": 10}, 200),
        ("pi * length ^ 2", "km2", {"length": 1000}, math.pi),
        ("(length / 1 km) ^ 1.5", "", {"length": 4000}, 8),
        ("max(0, length - 1 km)", "m", {"length": 5}, 0),
        ("1 - 25 %", "", {}, 0.75),
        ("x / y", "%", {"x": 1, "y": 8}, 12.5),
        ("ln(exp(2)) + log10(1000)", "", {}, 5),
        ("0.1 + 0.2 == 0.3", "", {}, True),
        ("0.1 + 0.2 > 0.3", "", {}, False),
        ("0.1 + 0.2 - 0.3 > 0", "", {}, False),
        ("1.00000000001 > 1", "", {}, True),
        ("1.000000000004 > 1", "", {}, False),
        ("round_half_up(2.5)", "", {}, 3),
        ("round_half_up(-2.5)", "", {}, -3),
        ("round_half_up(1.005, 0.01)", "", {}, 1.01),
        ("round_up(0.1 * 3 * 10)", "", {}, 3),
        ("round_down(0.7 / 0.1)", "", {}, 7),
        ("round_up(length, 1 km)", "m", {"length": 1001}, 2000),
        ("1 if x < 0 else 2 if x < 5 else 3", "", {"x": 4}, 2),
        ("size in (large, middle)", "", {"size": "middle"}, True),
        ("size != 'small'", "", {"size": "small"}, False),
        ("large if flag else small", "", {"flag": "否"}, "small"),
        ("not flag or x > 1 and x < 3", "", {"flag": True, "x": 2}, True),
        ("size(rank(middle) + 1)", "", {}, "small"),
    ],
)
def test_a_formula_gives(formula, unit, inputs, expected):
    close = expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-14)
    assert value(formula, unit, **inputs) == close


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("x * 0", {}, "lacks x"),
        ("x ^ 0", {}, "lacks x"),
        ("1 ^ x", {}, "lacks x"),
        ("max(x, y)", {"y": 1}, "lacks x"),
        ("x + y", {}, "lacks x, y"),
        ("x > 0", {}, "lacks x"),
        ("not x > 0", {}, "lacks x"),
        ("y if flag else x", {"flag": True, "y": 1}, 1),
        ("y if flag else x", {"flag": False}, "lacks x"),
        ("y if flag else x", {}, "lacks flag"),
        ("flag and x > 0", {"flag": False}, False),
        ("flag and x > 0", {"flag": True}, "lacks x"),
        ("x > 0 or flag", {"flag": True}, True),
        ("most_severe(size, large)", {}, "large"),
        ("most_severe(size, middle)", {}, "lacks size"),
        ("given(x)", {}, False),
        ("1 / y", {"y": 0}, "lacks answer"),
        ("sqrt(y)", {"y": -1}, "lacks answer"),
        ("0 if y == 0 else 1 / y", {"y": 0}, 0),
    ],
)
def test_missing_spreads_unless_it_cannot_matter(formula, inputs, expected):
    assert value(formula, **inputs) == expected


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ("length + 1", "as in 1 m"),
        ("length", "has no unit"),
        ("exp(length)", "needs a plain number"),
        ("length ^ 0.5", "whole number only"),
        ("1 if x else 2", "a condition is yes or no"),
        ("size < middle", "rank(...)"),
        ("size == huge", "huge is not defined"),
        ("1 < x < 3", "cannot be chained"),
        ("x = 1", "write =="),
        ("sum(x)", "needs a part"),
        ("abs(x, y)", "takes 1, not 2"),
        ("8760 h == 1 a", "1 a is in a"),
    ],
)
def test_a_formula_is_refused(formula, says):
    assert says in refusal(value, formula)


@given(
    st.integers(1, 10**11 - 1),
    st.integers(-14, 3),
    st.integers(1, 9999),
    st.sampled_from([-1, 0, 1]),
)
def test_arithmetic_noise_never_parts_equal_numbers(digits, power, by, off):
    number = F(digits) * F(10) ** power
    noisy = np.array(float(number * by) / by / 7 * 7)
    other = np.array(float(number + off * F(10) ** power))
    assert exact.equal(noisy, other) == (off == 0)
    assert exact.round_up(noisy) == math.ceil(number)
    assert exact.round_down(noisy) == math.floor(number)
    assert exact.round_half_up(noisy) == math.floor(number + F(1, 2))


def test_tables_with_two_keys_and_with_numbers_as_outcomes():
    path = own_rules("""
        choices: {shield: [open, bonded], column: [low, high]}
        close_gaps: lower_bound
        tables:
          column: {ref: T1, unit: kV, bands: {low: "< 2.5", high: ">= 2.5"}}
          chance: {ref: T2, by: [shield, column], factors: {open: {low: 1, high: 0.9}, bonded: {low: 0.6, high: 0.2}}}
          fee: {ref: T3, gives: yuan, bands: {10: "<= 0.2", 25.5: "> 0.2 .. < 1", 40: ">= 1"}}
        inputs: {shield: {one_of: shield}, voltage: {unit: V}}
        rules: {due: {ref: "1", unit: yuan, is: "fee(chance(shield, column(voltage)))"}}
    """)
    table = {
        "shield": ["open", "open", "bonded", "bonded", None],
        "voltage": [2499, 2500] * 2 + [1],
    }
    np.testing.assert_array_equal(lrc.load(path).evaluate(table)["due"], [40, 25.5, 25.5, 10, NAN])


@pytest.mark.parametrize(
    ("spelled", "wanted", "factor"),
    [
        ("mm2", "m2", F(1, 10**6)),
        ("㎢", "m2", 10**6),
        ("平方公里", "ha", 100),
        ("万亩", "km2", F(20, 3)),
        ("hm²", "ha", 1),
        ("ka", "A", 1000),
        ("亿元", "万元", 10**4),
        ("10⁴ 元", "万元", 1),
        ("100 million yuan", "亿元", 1),
        ("10,000 persons", "person", 10**4),
        ("N/(km2·a)", "flash/km2/a", 1),
        ("次/km²·a", "flash/km2/a", 1),
        ("次/(平方公里·年)", "flash/km2/a", 1),
        ("km⁻²·a⁻¹", "flash/km2/a", 1),
        ("flashes per m² and year", "flash/km2/a", 10**6),
        ("%", "person", None),
        ("/km2", "万元/km2", None),
        ("h/a", "1", None),
    ],
)
def test_spellings_of_units(spelled, wanted, factor):
    units = load_program("grade-region").symbols.units
    assert units.factor_for_data(units.parse(spelled), units.parse(wanted)) == factor


def test_what_is_counted_is_the_standards_own():
    assert "not a known unit" in refusal(Units().parse, "flash")


def identity(rules):
    return load_program(rules).editions.identity


def test_identity_ignores_comments_order_quotes_line_ends_and_encoding():
    edited(
        STANDARD,
        'IV: "< 22.8"\n      III: "22.8 .. 30.8"',
        "III: '22.8 .. 30.8' # 备注\n      IV: <  22.8",
    )
    folder = edited(
        REGION, "examples:\n", "examples:\n  - {name: more, given: {area: 1}, expect: {area: 1}}\n"
    )
    for name, encoding in ((STANDARD, "gb18030"), (REGION, "utf-8-sig")):
        write(folder / name, (folder / name).read_text("utf-8").replace("\n", "\r\n"), encoding)
    assert identity(folder) == identity(folder / REGION) == identity("grade-region")
    assert "modified" not in repr(lrc.load(folder))


def test_an_edited_standard_changes_the_grade_and_shows_as_modified_everywhere(cli):
    edited(STANDARD, '.. 50.9"\n      I: "> 50.9"', '.. 30.9"\n      I: "> 30.9"')
    assert identity("copy") != identity("grade-region")
    write("table.csv", "id,thunder_days\na,33")
    answer = cli("eval", "copy", "table.csv")
    assert answer.rows()["a"]["thunder_level"] == "I"
    assert "modified" in answer.err
    assert 'example "Table A.1 (thunder_days 50.9' in answer.err
    assert "MODIFIED" in cli("rules", "show", "copy").out
    cli("init", "region", "job").ok()
    assert "MODIFIED" in cli("run", "job", "--out", "out", "--rules", "copy").ok().out
    assert "MODIFIED" in cli("explain", "out", "990101").ok().out
    assert "MODIFIED" in Path("out/report.html").read_text("utf-8")


def test_a_name_alone_means_the_newest_version():
    for version, number in (("9", 1), ("10-draft", 2), ("10", 3)):
        head = f"format: 1\nrule_set: own\nversion: {version}\ninputs: {{x: {{}}}}\n"
        write(f"lib/rules/own/{version}.yaml", f"{head}rules: {{r: {{ref: a, is: {number}}}}}")
    assert lrc.load("lib").evaluate({"x": 0})["r"][0] == 3
    assert lrc.load("lib/rules/own/9.yaml").evaluate({"x": 0})["r"][0] == 1


def test_a_rule_set_can_amend_a_built_in_one():
    path = own_rules("""
        extends: grade-region@2017.2
        rules: {consequence: {ref: local rule 3, is: 4}}
    """)
    assert lrc.load(path).evaluate({"flash_density": 2, "hazardous": True})["grade"][0] == "high"
