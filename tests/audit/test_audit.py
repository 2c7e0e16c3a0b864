"""Verdicts on submitted tables. What is right comes from the oracle, or is worked out beside it."""

import csv
import json
import random
from fractions import Fraction as F
from pathlib import Path

import openpyxl
import pytest

from tests.support import ROOT, STANDARD, edited, oracle, own_rules, write

# Likelihood III and consequence III: a score of 9, which is medium.
COUNTY = {
    "thunder_days": "25",
    "flash_density": "0.1",
    "mean_current": "20",
    **{f"{rate}_{r}": "0" for rate in ("shielding_failure", "strike_rate") for r in (30, 45, 60)},
    "population": "500000",
    "economy": "2400000",
    "area": "2400",
    "grade": "medium",
}
SUBMITTED = ROOT / "examples" / "region" / "submitted.csv"


def table(rows, name="submitted.csv"):
    headers = list(dict.fromkeys(key for row in rows for key in row))
    with Path(name).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, headers)
        writer.writeheader()
        writer.writerows(rows)
    return name


def audited(cli, *arguments):
    answer = cli("audit", *arguments, "--json")
    assert answer.status in (0, 1), answer.err
    found = json.loads(answer.out)
    return found | {"status": answer.status, "by_id": {s["id"]: s for s in found["subjects"]}}


def one(cli, *arguments, **changes):
    found = audited(
        cli, table([{"id": "a", **COUNTY, **changes}]), "--rules", "grade-region", *arguments
    )
    return found["subjects"][0] | {"status": found["status"]}


@pytest.mark.parametrize(
    ("changes", "verdict", "first", "status"),
    [
        ({}, "confirmed", None, 0),
        ({"grade": "中风险"}, "confirmed", None, 0),
        ({"grade": "low"}, "understated", "grade", 1),
        ({"grade": "high"}, "overstated", "grade", 1),
        ({"thunder_level": "IV", "likelihood": "3"}, "confirmed", "thunder_level", 1),
        ({"life_modulus": "2083", "life_level": "I", "score": "3", "grade": "high"}, "overstated", "life_modulus", 1),
        ({"likelihood": "4", "score": "12", "grade": "low"}, "understated", "likelihood", 1),
        ({"thunder_days": ""}, "unverifiable", None, 1),
        ({"grade": ""}, "unverifiable", None, 1),
        ({"thunder_days": "", "grade": "待定"}, "unverifiable", None, 0),
    ],
)  # fmt: skip
def test_verdicts(cli, changes, verdict, first, status):
    found = one(cli, **changes)
    assert (found["verdict"], found["first_difference"], found["status"]) == (
        verdict,
        first,
        status,
    )
    assert found["explained_by"] == []


# 500,000 people on 2,400 km² are 208.333... per km², which the rules round up to 209.
@pytest.mark.parametrize(
    "claimed", ["208", "208.3", "208.33", "208.33333333333334", "2.1e2", "209", "0.0208 万人/km2"]
)
def test_a_number_is_equal_within_its_printed_precision(cli, claimed):
    assert one(cli, life_modulus=claimed)["first_difference"] is None


@pytest.mark.parametrize("claimed", ["207", "208.4", "208.30", "208.0", "210", "0.0210 万人/km2"])
def test_and_differs_beyond_it(cli, claimed):
    assert one(cli, life_modulus=claimed)["first_difference"] == "life_modulus"


def test_precision_follows_the_columns_unit(cli):
    assert one(cli, **{"economic_modulus (亿元/km2)": "0.1"})["status"] == 0
    assert one(cli, economy="2640000", **{"economic_modulus (亿元/km2)": "0.1"})["status"] == 0
    assert one(cli, economy="2640000", **{"economic_modulus (亿元/km2)": "0.10"})["status"] == 1


def test_a_modulus_with_nothing_to_follow_from_is_an_input(cli):
    found = one(cli, population="", life_modulus="2083", grade="high")
    assert (found["verdict"], found["status"]) == ("confirmed", 0)


@pytest.mark.parametrize(
    ("changes", "explanations"),
    [
        # 30.87 rounds to 30.9, which is level II: a score of 6, so the grade is the same.
        ({"thunder_days": "30.87", "thunder_level": "II"}, [["gaps=round"]]),
        # 456.2 people per km² round up to level II; unrounded they are level III.
        ({"thunder_days": "40", "population": "1094880", "grade": "medium"}, [["modulus_rounding=none"]]),
        (
            {"thunder_days": "30.87", "thunder_level": "II", "population": "1094880", "life_level": "III"},
            [["gaps=round", "modulus_rounding=none"]],
        ),
        ({"land_use": "cropland", "area": "307.2", "life_modulus": "208"}, [["area_conversion=divide"]]),
    ],
)  # fmt: skip
def test_another_reading_explains_it(cli, changes, explanations):
    found = one(cli, **changes)
    assert found["explanations"] == explanations
    assert found["explained_by"] == explanations[0]
    chosen = [word for setting in explanations[0] for word in ("--reading", setting)]
    assert one(cli, *chosen, **changes)["status"] == 0


def test_a_reading_that_gives_only_the_grade_explains_nothing(cli):
    found = one(cli, thunder_days="40", population="1094880", density_level="IV")
    assert (found["explained_by"], found["same_result_under"]) == ([], ["modulus_rounding=none"])


def test_rounded_inputs_are_named_as_a_possible_cause(cli):
    assert one(cli, flash_density="0.30", density_level="III")["within_rounding"]
    assert not one(cli, flash_density="0.31", density_level="III")["within_rounding"]


def test_an_unverifiable_claim_names_what_lacks_and_what_is_possible(cli):
    found = one(cli, thunder_days="", grade="low")
    assert found["missing"] == ["thunder_days"]
    assert found["possible"] == {"worst": "high", "best": "medium"}
    assert "cannot be right" in cli("audit", "submitted.csv", "--rules", "grade-region").faulty()
    assert one(cli, "--set", "thunder_days=25", thunder_days="")["verdict"] == "confirmed"


def test_levels_alone_confirm_nothing_but_must_agree_with_each_other(cli):
    rows = [
        {"id": "fits", "likelihood": "2", "consequence": "2", "score": "4", "grade": "high"},
        {"id": "slips", "likelihood": "2", "consequence": "2", "score": "6", "grade": "medium"},
    ]
    found = audited(cli, table(rows), "--rules", "grade-region")["by_id"]
    assert {s["verdict"] for s in found.values()} == {"unverifiable"}
    assert [found[name]["first_difference"] for name in ("fits", "slips")] == [None, "score"]


def test_verdicts_agree_with_the_oracle(cli):
    chance, rows, expected = random.Random(4), [], {}
    for number in range(400):
        values = {
            n: F(chance.choice(t[:3])) * chance.choice([F(1, 2), 1, F(3, 2)])
            for n, t in oracle.THRESHOLDS.items()
        }
        true, claimed = oracle.grade(values, {})["grade"], chance.choice(oracle.GRADES)
        milder = oracle.GRADES.index(claimed) - oracle.GRADES.index(true)
        expected[str(number)] = (
            "understated" if milder > 0 else "overstated" if milder else "confirmed"
        )
        rows.append({"id": number, **{n: float(v) for n, v in values.items()}, "grade": claimed})
    found = audited(cli, table(rows), "--rules", "grade-region")
    assert {s["id"]: s["verdict"] for s in found["subjects"]} == expected
    order = ["understated", "overstated", "confirmed"]
    assert [s["verdict"] for s in found["subjects"]] == sorted(expected.values(), key=order.index)


@pytest.mark.parametrize(
    ("main", "worse", "claimed", "verdict"),
    [
        ("load", "", "4.0", "understated"),
        ("load", "", "5", "confirmed"),
        ("load", "worse: lower", "4.0", "overstated"),
        ("passes", "", "yes", "understated"),
        ("passes", "worse: yes", "yes", "overstated"),
    ],
)
def test_any_rule_set_says_which_way_is_milder(cli, main, worse, claimed, verdict):
    rules = own_rules(f"""
        main: {main}
        {worse}
        inputs: {{x: {{}}}}
        rules:
          load: {{ref: "1", is: 2 * x}}
          passes: {{ref: "2", is: load < 3}}
    """)
    found = audited(cli, table([{"id": "a", "x": "2.6", main: claimed}]), "--rules", rules)
    assert found["subjects"][0]["verdict"] == verdict


def test_against_a_result(cli):
    cli("demo", "--out", "result").ok()
    found = audited(cli, SUBMITTED, "--against", "result", "--out", "audit")
    assert (found["unknown_ids"], found["left_out"]) == (["990162"], ["990126"])
    assert found["by_id"]["990121"]["first_difference"] == "economy"
    assert "990126" in next(f["text"] for f in found["findings"] if f["name"] == "likely_match")
    rows = list(openpyxl.load_workbook("audit/audit.xlsx").worksheets[0].values)
    assert [row[2] for row in rows[1:]] == [
        *["understated"] * 3, *["overstated"] * 2, *["confirmed"] * 2, "left out", "no such id",
    ]  # fmt: skip
    assert "990162" in Path("audit/report.html").read_text("utf-8")
    for own in ("results.csv", "results.xlsx"):
        assert audited(cli, f"result/{own}", "--against", "result")["status"] == 0
        assert audited(cli, f"result/{own}", "--rules", "result")["status"] == 0
    cli("audit", SUBMITTED, "--against", "result", "--out", "result").refused("this run reads")
    write("twice.csv", "id,grade\n990101,high\n990101,low\n")
    cli("audit", "twice.csv", "--against", "result").refused("two rows", "row 3")
    write("names.csv", "区县,评定结果\n青岩区,极高\n白鹭县,低\n")
    cli("audit", "names.csv", "--against", "result").refused("--column grade=评定结果")
    named = audited(cli, "names.csv", "--against", "result", "--column", "grade=评定结果")
    assert named["counts"]["understated"] == 1
    printed = cli("audit", SUBMITTED, "--against", "result", "--reading", "gaps=round").faulty()
    assert "Not the default reading: gaps=round" in printed


def test_counting_strokes_explains_chongqings_other_grades(cli, shared):
    run = ("run", shared / "data/chongqing/counties.yaml", "--set", "thunder_days=36 d/a")
    cli(*run, "--out", "flashes").ok()
    cli(*run, "--out", "strokes", "--reading", "events=strokes").ok()
    found = audited(cli, "strokes/results.csv", "--against", "flashes")
    assert found["counts"]["overstated"] == 3
    assert {tuple(s["explained_by"]) for s in found["subjects"]} == {("events=strokes",)}


def test_unusable_calls(cli):
    name = table([{"id": "a", **COUNTY, "grade": "serious"}])
    cli("audit", name).refused("one of --rules")
    cli("audit", name, "--rules", "grade-region").refused("row 2", "serious", "extreme (极高)")
    write("none.csv", "id,thunder_days,rating\na,30,2\n")
    cli("audit", "none.csv", "--rules", "grade-region").refused("--column grade=rating")


def test_names_stay_text_and_modified_rules_show(cli):
    rules = edited(STANDARD, "cropland: 0.128", "cropland: 0.2")
    name = table([{"id": "=1+1", "name": "<script>x</script>", **COUNTY, "grade": "low"}])
    assert "MODIFIED" in cli("audit", name, "--rules", rules, "--out", "out").faulty()
    page = Path("out/report.html").read_text("utf-8")
    assert "<script>x" not in page and "&lt;script&gt;x" in page and "MODIFIED" in page
    header, row = Path("out/audit.csv").read_text("utf-8-sig").splitlines()
    assert row.startswith("'=1+1") and header.endswith("modified rules")
    assert openpyxl.load_workbook("out/audit.xlsx").worksheets[0]["A2"].data_type == "s"


def test_the_zeros_that_a_workbook_shows_are_digits(cli):
    book = openpyxl.Workbook()
    book.active.append(["id", *COUNTY, "life_modulus"])
    for name, shown in (("whole", "0"), ("tenths", "#,##0.0")):
        book.active.append([name, *COUNTY.values(), 208])
        book.active.cell(book.active.max_row, len(COUNTY) + 2).number_format = shown
    book.save("s.xlsx")
    found = audited(cli, "s.xlsx", "--rules", "grade-region")["by_id"]
    assert [found[name]["first_difference"] for name in ("whole", "tenths")] == [
        None,
        "life_modulus",
    ]


@pytest.mark.parametrize(
    ("header", "claimed", "name"),
    [
        ("风险值", "4", "score"),
        ("R", "4", "score"),
        ("可能性等级", "1", "likelihood"),
        ("雷暴日数等级", "一级", "thunder_level"),
        ("生命易损模数等级", "Ⅰ", "life_level"),
    ],
)
def test_claims_are_known_by_the_standards_own_words(cli, header, claimed, name):
    assert one(cli, **{header: claimed})["first_difference"] == name


def test_the_standards_title_heads_the_grade_and_unread_columns_are_named(cli):
    row = {"id": "a", **COUNTY, "上年等级": "低"}
    row["雷电灾害风险等级"] = row.pop("grade")
    assert "checked: 上年等级." in cli("audit", table([row]), "--rules", "grade-region").ok().out


def test_a_harmless_difference_does_not_hide_the_cause(cli):
    found = one(cli, thunder_level="IV", likelihood="3", life_level="IV", score="12", grade="low")
    assert [d["name"] for d in found["differences"]] == [
        "life_level",
        "score",
        "grade",
        "thunder_level",
    ]
