"""A slip in a rule file is refused at load, with its file, line, clause and a hint."""

import pytest

import lrc
from tests.support import REGION, STANDARD, edited, own_rules, refusal, write

pytestmark = pytest.mark.usefixtures("here")


def line_of(path, text):
    lines = path.read_text("utf-8").splitlines()
    return max(number for number, line in enumerate(lines, 1) if text in line)


def test_an_overlap_in_full():
    folder = edited(STANDARD, '"22.8 .. 30.8"', '"22.8 .. 38"')
    line = line_of(folder / STANDARD, "22.8 .. 38")
    assert refusal(lrc.load, folder) == (
        "error: bands III and II of thunder_days overlap between 30.9 and 38\n"
        f"  {folder / STANDARD}:{line}  (Table A.1)\n"
        f'{line:5} |       III: "22.8 .. 38"\n'
        "      |                     ^^\n"
        "  hint: band II starts at 30.9"
    )


SLIPS = [
    (STANDARD, 'III: "22.8 .. 30.8"\n      II:', 'II: "22.8 .. 30.8"\n      II: ', '  "30.9', "written twice"),
    (STANDARD, '    bands:\n      IV: "< 22.8"', '    treshold:\n      IV: "< 22.8"', "treshold", "not a known key"),
    (STANDARD, "    unit: d/a", "    unti: d/a", "unti", "did you mean unit?"),
    (STANDARD, '"30.9 .. 50.9"', '"309 .. 50.9"', "309", "holds no number"),
    (STANDARD, '"30.9 .. 50.9"', '"39.0 .. 50.9"', "39.0 ..", "gap between 30.8 and 39.0"),
    (STANDARD, '"30.9 .. 50.9"', '"30.8 .. 50.9"', "22.8 .. 30.8", "overlap at 30.8"),
    (STANDARD, '"30.9 .. 50.9"', '"30,9 .. 50.9"', "30,9", "is not a range"),
    (STANDARD, '"6, 8, 9"', '"6, 8"', '"6, 8"', "score can be 9"),
    (STANDARD, '"3, 4"', '"3, 4, 6"', '"6, 8, 9"', "6 stands in rows high and medium"),
    (STANDARD, 'I: "> 50.9"', "I: > 50.9", "I: > 50.9", 'put quotes around it: "> 50.9"'),
    (STANDARD, 'I: "> 60.0"', "I: >6", "I: >6", 'put quotes around it: ">6"'),
    (STANDARD, 'I: "> 50.9"', 'I: "51.0 .. 99"', "51.0 .. 99", "can be above 99"),
    (STANDARD, 'I: "> 50.9"', 'V: "> 50.9"', 'V: "> 50.9"', "is not a word of level"),
    (STANDARD, "shielding_failure: 0.23", "shielding_failure: 0.32", "mean_current: 0.65", "add up to 1.09, not 1"),
    (STANDARD, "      orchard: 0.0124\n", "", "  area_ratio:", "no row for orchard"),
    (STANDARD, "orchard: 0.0124", "orchard: 0,0124", "0,0124", "is not a number"),
    (STANDARD, "    unit: kA", "    unit: kB", "unit: kB", "not a known unit"),
    (STANDARD, "    unit: d/a", "\tunit: d/a", "\tunit", "indent with spaces"),
    (STANDARD, "    unit: d/a", "    unit：d/a", "unit：", "full-width"),
    (STANDARD, "    ref: Table A.1\n", "", "  thunder_days:", "has no `ref`"),
    (STANDARD, "format: 1", "format: 2", "format: 2", "a later format needs a later lrc"),
    (REGION, "likelihood * consequence", "likelihod * consequence", "likelihod", "did you mean likelihood?"),
    (REGION, "likelihood * consequence", "mean_current + area", "mean_current + area", "area is in km2, but mean_current is in kA"),
    (REGION, "likelihood * consequence", "likelihood * rank(grade)", "grade_of_score(score)", "score → grade → score"),
    (REGION, "likelihood * consequence", "likelihood * life_level", "* life_level", "rank(...)"),
    (REGION, "likelihood * consequence", "likelihood consequence", "likelihood consequence", "an operator"),
    (REGION, "likelihood * consequence", "__import__('os')", "__import__", "no table or function"),
    (REGION, "std.thunder_days(thunder_days)", "std.thunder_days(area)", "thunder_days(area)", "table thunder_days is in d/a"),
    (REGION, "std.thunder_days(thunder_days)", "std.thunder_day(thunder_days)", "thunder_day(", "did you mean std.thunder_days?"),
    (REGION, "+ std.weight.strike_rate * strike_rank", "+ std.weight.strike_rate * strike_rnk", "strike_rnk", "did you mean strike_rank?"),
    (REGION, "round_half_up(current_intensity)", "current_intensity", "std.level(", "which is no rank"),
    (REGION, ", 1 person/km2)", ")", "round_up(life_modulus)", "needs a step"),
    (REGION, "      divide: area / std.area_ratio(land_use)\n", "", "  area_by_land_use:", "no row for divide"),
    (REGION, "default: lower_bound", "default: lower", "default: lower", "use one of"),
    (REGION, ">= enough_coverage", ">= 99", ">= 99", "write 99 %"),
    (REGION, "mean(strokes.size where strokes.counted)", "strokes.size", "otherwise: strokes.size", "sum(strokes.size)"),
    (REGION, "likelihood * consequence", "gaps.round", "gaps.round", "is not defined"),
    (REGION, "likelihood * consequence", "flash_pause(1)", "flash_pause(1)", "no table or function"),
    (REGION, "is: area()", "is: perimeter()", "perimeter", "cannot be measured"),
    (REGION, "lightning-risk-grade@2017.1-draft", "lightning-risk-grade@2018", "@2018", "has no version"),
    (REGION, "lightning-risk-grade@2017.1-draft", "../../etc/passwd", "passwd", "there is no"),
    (REGION, "main: grade", "main: grde", "main: grde", "did you mean grade?"),
    (REGION, "version: 2017.2", "version: 2026.1", "version: 2026.1", "save it as rules/grade-region/2026.1.yaml"),
]  # fmt: skip


@pytest.mark.parametrize(("file", "old", "new", "on_line", "says"), SLIPS)
def test_a_slip_is_refused_at_its_line(file, old, new, on_line, says):
    folder = edited(file, old, new)
    message = refusal(lrc.load, folder)
    assert says in message
    assert f"{folder / file}:{line_of(folder / file, on_line)}" in message
    assert message.count("error:") == 1


def test_levels_in_the_wrong_order():
    edited(STANDARD, 'III: "22.8 .. 30.8"\n      II:', 'II: "22.8 .. 30.8"\n      III:')
    assert "in the wrong order" in refusal(lrc.load, "copy")


def test_a_gap_needs_the_rule_file_to_close_it():
    edited(REGION, "close_gaps: {reading: gaps}", "")
    assert "leave a gap between 30.8 and 30.9" in refusal(lrc.load, "copy")


def test_streamed_rows_cannot_read_their_own_total():
    edited(REGION, "strokes.size < least_current_30", "strokes.size < mean_current")
    assert "which is known only after them" in refusal(lrc.load, "copy")


def test_all_faults_are_told_at_once():
    edited(STANDARD, '"22.8 .. 30.8"', '"22.8 .. 38"')
    edited(STANDARD, "strike_rate: 0.12", "strike_rate: 0.21")
    edited(REGION, "economy / converted_area", "economy * converted_area")
    assert refusal(lrc.load, "copy").count("error:") == 3


def test_yaml_retypes_no_scalar():
    path = own_rules("""
        choices: {code: [010100, no, 1e3]}
        inputs: {code: {one_of: code}}
        tables: {small: {ref: 4.10, by: code, factors: {010100: 1e-5, no: 0.30, 1e3: 010}}}
        rules: {value: {ref: 4.10, is: small(code)}}
    """)
    result = lrc.load(path).evaluate({"code": ["010100", "no", "1e3"]})
    assert list(result["value"]) == [1e-5, 0.3, 10]
    assert "4.10" in result.explain(0)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
CHAIN = "main: r0\nrules:\n  r400: {ref: x, is: 1}\n" + "".join(
    f"  r{n}: {{ref: x, is: r{n + 1} + 1}}\n" for n in range(400)
)


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ("# " + "x" * 2**20, "larger than the limit"),
        ("a: " + "[" * 40 + "]" * 40, "nested deeper"),
        ("a: " + "[" * 100_000, "nest"),
        (BOMB, "aliases expand"),
        ("a: &a [*a]", "nothing above is marked"),
        ("a: !!python/object/apply:os.system [x]", "tags are not allowed"),
        ("rules: {r: {ref: x, is: " + "(" * 900 + "1" + ")" * 900 + "}}", "operations deep"),
        ("rules: {r: {ref: x, is: 1" + " + 1" * 900 + "}}", "operations deep"),
        ("rules: {r: {ref: x, is: 1" + " + 1" * 9000 + "}}", "longer than"),
        ("rules: {r: {ref: x, is: 1e999999999}}", "beyond the limits"),
        ("rules: {r: {ref: x, is: (1 km) ^ 999999999}}", "beyond the power"),
        (CHAIN, "operations deep"),
    ],
    ids=lambda value: value[:24],
)
def test_limits(body, says):
    assert says in refusal(lrc.load, own_rules(body))


def test_a_file_cannot_extend_itself():
    write("rules/own/1.yaml", "format: 1\nrule_set: own\nversion: 1\nextends: own@1")
    assert "extends itself" in refusal(lrc.load, "rules/own/1.yaml")
