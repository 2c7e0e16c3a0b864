"""Expected numbers as far as they are written, and slips of the keyboard in rule files."""

import json
import random
import re
from pathlib import Path

import pytest

import lrc
from lrc.authoring.rules_check import check_rules
from lrc.authoring.rules_test import run_tests
from lrc.language.compiler import load_program
from lrc.language.library.lookup import find_editions
from tests.support import own_rules

pytestmark = pytest.mark.usefixtures("here")


def trial(body):
    return run_tests(find_editions(own_rules(body)), "en")


@pytest.mark.parametrize(
    ("value", "expected", "holds"),
    [
        ("0.297", "0.30", True),
        ("0.295", "0.30", True),
        ("0.305", "0.30", True),
        ("0.2949", "0.30", False),
        ("0.297", "0.300", False),
        ("2.506e-5", "2.51e-5", True),
        ("2.504e-5", "2.51e-5", False),
        ("2577.88", "2578", True),
        ("2577.4", "2578", False),
        ("1040", "1000", False),
        ("0.6", "1", False),
        ("1e-7", "0", False),
        ("1e-7", "0.000", False),
        ("0", "0", True),
    ],
)
def test_an_expected_number_matches_as_far_as_it_is_written(value, expected, holds):
    tested = trial(f"""
        inputs: {{x: {{}}}}
        rules: {{y: {{ref: "1", is: x * 1}}}}
        examples: [{{name: e, given: {{x: {value}}}, expect: {{y: {expected}}}}}]
    """)
    assert tested.passed is holds


BANDED = """
    main: y
    tables: {{t: {{ref: "1", bands: {{0.51: "< 10", 0.52: ">= 10"}}}}}}
    inputs: {{x: {{}}}}
    rules: {{factor: {{ref: "1", is: t(x)}}, y: {{ref: "2", is: factor * 2}}}}
    examples: [{{name: {{en: edge, zh: 边界}}, given: {{x: [9, 10]}}, expect: {expect}}}]
"""


def test_a_printed_factor_is_expected_in_full_and_the_example_is_named_in_each_language():
    failure = trial(BANDED.format(expect="{factor: [0.5, 0.52]}")).failures[0]
    assert "edge (x 9)" in failure.shown("en") and "边界 (x 9)" in failure.shown("zh")


@pytest.mark.parametrize(("numbers", "unpinned"), [("[1.0, 1.0]", 1), ("[1.02, 1.04]", 0)])
def test_too_few_digits_pin_no_threshold(numbers, unpinned):
    tested = trial(BANDED.format(expect=f"{{y: {numbers}}}"))
    assert tested.passed and len(tested.unpinned) == unpinned


def test_a_bare_number_that_no_example_reaches_is_listed(cli):
    rules = own_rules("""
        inputs: {x: {}}
        rules: {y: {ref: "1", confirmed: recalled, is: x * 1.5 if x < 7 else x * 2.25}}
        examples: [{name: e, given: {x: 2}, expect: {y: 3}}]
    """)
    (tested,) = cli("rules", "test", rules, "--json").json()
    assert tested["unreached_numbers"] == [{"table": "y", "what": "2.25", "ref": "1"}]
    assert list(load_program(rules).sourced_rules.values()) == ["recalled"]


SOUND = """
    main: level
    results: [level, y]
    scales: {level: [{name: I, aliases: [一类]}, II]}
    constants: {k: {ref: "2", label: 系数，常用, is: 0.25}}
    tables:
      band: {ref: "1", bands: {II: "<= 1.06", I: "> 1.06"}}
      factor: {ref: "2", by: level, factors: {I: 1, II: 2}}
      laying: {ref: "3", factors: {aerial: 1, buried: 0.5}}
    inputs: {x: {}, way: {one_of: laying}}
    rules:
      level: {ref: "1", is: band(x)}
      y: {ref: "2", is: "max(factor(level), 0.75) * laying(way) * k"}
"""


@pytest.mark.parametrize(
    ("old", "new", "character"),
    [
        ("II: 2", "II：2", "："),
        ("I: 1, II", "I: 1，II", "，"),
        ("buried: 0.5", "buried: 0,5", '","'),
        ("is: 0.25", "is: 0,25", '","'),
        ("0.75", "0,75", '","'),
        ('"> 1.06"', '"> 1,06"', '","'),
        ('"> 1.06"', "> 1,06", '","'),
        ('"> 1.06"', "“> 1.06”", "“"),
        ('"<= 1.06", I', '"<= 1.06"，I', "，"),
        ("one_of: laying", "one_of: ‘laying’", "‘"),
        ("[一类]", "[1，一类]", "，"),
        ("[一类]", "[1、一类]", "、"),
        ("[一类]", "[“一类”]", "“"),
        ("[level, y]", "[level，y]", "，"),
        ("{x: {},", "{<<: {z: {}}, x: {},", "<<"),
    ],
)
def test_a_mistyped_character_is_named_at_its_line_and_alone(old, new, character):
    assert not check_rules(str(own_rules(SOUND))).faults
    path = Path(own_rules(SOUND.replace(old, new)))
    (fault,) = check_rules(str(path)).faults
    assert character in fault.cause + fault.hint
    assert new in path.read_text("utf-8").splitlines()[fault.place.line - 1]


def test_a_slip_that_always_loaded_still_does():
    assert lrc.load(own_rules(SOUND.replace("[一类]", "[1，一类]")))
    assert not check_rules(str(own_rules(SOUND.replace("[一类]", '["甲，乙", 学校、医院]')))).faults


def test_one_slip_in_a_formula_makes_nothing_look_unused(cli):
    cli("rules", "copy", "iec-62305-2@2010.1", "copy").ok()
    file, chance = Path("copy/rules/iec-62305-2/2010.1.yaml"), random.Random(1)
    text = file.read_text("utf-8")
    formulas = list(re.finditer(r"\bis: (\w[^}\n#]{12,})", text))
    for formula in chance.sample(formulas, 10):
        at = chance.randrange(*formula.span(1))
        file.write_text(text[:at] + chance.choice([*"q,，（ ", ""]) + text[at + 1 :], "utf-8")
        checked = check_rules("copy")
        told = [str(one) for one in (*checked.faults, *checked.remarks)]
        if any("is unused" not in one for one in told):
            assert not [one for one in told if "is unused" in one], told


@pytest.mark.parametrize("value", ["-0.01", "2"])
def test_an_old_edition_is_held_against_the_ranges_of_the_newest(cli, value):
    cli("rules", "copy", "iec-62305-2@2010", "copy").ok()
    file = Path("copy/standards/iec-62305-2/2010.yaml")
    before, after = file.read_text("utf-8").split(" IV: 0.2", 1)
    file.write_text(f"{before} IV: {value}{after}", "utf-8")
    (fault,) = json.loads(cli("rules", "check", "copy", "--json").faulty())["faults"]
    assert fault["line"] == before.count("\n") + 1
    assert fault["cause"].startswith(f"{value} is outside the range")
    assert lrc.load("copy")


def test_a_grade_may_be_written_as_a_zone():
    scale = load_program("grade-region@2017.1").main.type
    written = [
        "极高风险区",
        "高风险区域",
        "中风险等级",
        "低",
        "highriskarea",
        "较高风险区",
        "风险区",
    ]
    assert list(map(scale.spelled, written)) == [0, 1, 2, 3, 1, None, None]
