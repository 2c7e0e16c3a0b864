"""Audits of risk reports. The hospital's figures are those of IEC 62305-2:2010, case study E.4."""

import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from tests.audit.test_audit import COUNTY, audited, table
from tests.support import ROOT, own_rules, write

pytestmark = pytest.mark.usefixtures("here")


@pytest.fixture(scope="module")
def hospital(tmp_path_factory):
    out = tmp_path_factory.mktemp("hospital") / "result"
    assessment = ROOT / "examples/iec-2010-hospital/assessment.yaml"
    subprocess.run([sys.executable, "-m", "lrc", "run", assessment, "--out", out], check=True)
    return out


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save("report.xlsx")
    return "report.xlsx"


def against(cli, result, **cells):
    found = audited(cli, table([{"id": "hospital", **cells}]), "--against", result)
    return found | found["subjects"][0]


SUMMARY = [["id", "R1 (×10⁻⁵/a)", "结论"], ["hospital", "69.96", "需要防护"]]
NOTHING = {"sheets": 0, "columns": 0, "rows": 0, "cells": 0}


@pytest.mark.parametrize(
    "header",
    [
        "R1 (×10⁻⁵/a)",
        "R1(1e-5/a)",
        "R1 (10^-5/a)",
        "R1（×10-5）",
        "R_1 (x10^(-5) 次/年)",
        "R1/10⁻⁵ a⁻¹",
        "R1 ×10⁻⁵",
    ],
)
def test_risks_are_read_in_powers_of_ten_and_need_no_verdict(cli, hospital, header):
    right = against(cli, hospital, **{header: "69.96"})
    assert (right["status"], right["verdict"], right["unchecked"]) == (0, "confirmed", NOTHING)
    wrong = against(cli, hospital, **{header: "0.70"})
    assert (wrong["verdict"], wrong["claimed"], wrong["implied"]) == ("understated", None, True)
    assert wrong["differences"][0]["claimed"] == pytest.approx(7e-6)


@pytest.mark.parametrize(
    "header", ["Z2.R_B", "zones.Z2.R1_B", "Z2 R_B", "Z2_R_B", "R_B(Z2)", "Z2.R_B (R1)", "R_B_Z2"]
)
def test_a_column_may_claim_a_value_of_one_zone(cli, hospital, header):
    right = against(cli, hospital, **{header: "42.4e-5", "compliant": "no"})
    assert (right["status"], right["unchecked"]) == (0, NOTHING)
    wrong = against(cli, hospital, **{header: "4.24e-5", "R1": "32e-5", "compliant": "no"})
    assert (wrong["status"], wrong["first_difference"]) == (1, "zones.Z2.R1_B")


def test_a_zone_that_does_not_exist_is_a_fault(cli, hospital):
    found = against(cli, hospital, **{"Z9.R_B": "1e-5", "compliant": "no"})
    assert (found["status"], found["unchecked"]["columns"]) == (1, 1)


@pytest.mark.parametrize(
    ("title", "header"), [("zones", "id"), ("各分区风险", "编号"), ("表3", "分区")]
)
def test_a_sheet_of_zones_is_checked(cli, hospital, title, header):
    def report(*rows):
        zones = [[header, "R_B (1e-5/a)", "people"], ["Z2", "42.4", 950], *rows]
        name = workbook(封面=[["雷击风险评估报告"]], 汇总=SUMMARY, Sheet9=[], **{title: zones})
        return audited(cli, name, "--against", hospital)

    right = report(["Z3", "0.156", 35])
    assert (right["status"], right["unchecked"]) == (0, NOTHING | {"sheets": 1})
    said = cli("audit", "report.xlsx", "--against", hospital).ok().out
    assert "Not checked: 1 sheet." in said and "Every claim" not in said
    wrong = report(["Z3", "0.016", 35], ["Z9", "1", 1], ["Z4", "见附表", 5])
    assert wrong["subjects"][0]["first_difference"] == "zones.Z3.R1_B"
    assert wrong["unchecked"] == {"sheets": 1, "columns": 0, "rows": 1, "cells": 1}


def test_a_sheet_with_a_column_for_each_zone_is_checked(cli, hospital):
    zones = [
        ["损害类型", "符号", "单位", "Z2", "Z3", "建筑物"],
        ["物理损害", "R_B", "×10⁻⁵/a", "42.4", "0.016", "42.6"],
        ["其他", "R_Q", "", "1", "1", "2"],
    ]
    found = audited(cli, workbook(汇总=SUMMARY, 风险分量=zones), "--against", hospital)
    assert [one["name"] for one in found["subjects"][0]["differences"]] == ["zones.Z3.R1_B"]
    assert found["unchecked"] == NOTHING | {"columns": 1, "rows": 1}


def test_claims_beside_their_inputs_are_checked_stored_and_recomputed(cli):
    # The country house of case study E.2: N_L is 0.08 for the power line, and R_B 0.103e-5.
    name = workbook(
        structures=[
            ["id", "flash_density", "length", "width", "height", "location", "use", "lps", "R1"],
            ["house", 4, 15, 20, 6, "isolated", "dwelling", "none", "1e-3"],
        ],
        lines=[
            ["id", "kind", "length", "installation", "type", "environment", "N_L"],
            ["power", "power", 1000, "buried", "lv", "rural", "0.80"],
        ],
        zones=[
            ["id", "people", "floor", "fire_risk", "R_B"],
            ["Z2", 5, "linoleum", "low", "0.103e-5"],
        ],
    )
    found = audited(cli, name, "--rules", "iec-62305-2@2010", "--out", "out")
    names = [one["name"] for one in found["subjects"][0]["differences"]]
    assert names[0] == "lines.power.N_L" and "zones.Z2.R1_B" not in names
    assert found["unchecked"]["columns"] == 0
    manifest = json.loads(Path("out/manifest.json").read_text("utf-8"))
    assert "data/claims.lines.parquet" in manifest["outputs"]
    assert "differs" not in cli("verify", "out", "--recompute").out


def test_the_first_difference_is_the_component_and_not_its_total(cli, hospital):
    found = against(cli, hospital, compliant="no", R4="9e-3", R4_Z="1e-9")
    assert [one["name"] for one in found["differences"]] == ["R4_Z", "R4"]


@pytest.mark.parametrize(
    ("header", "zero", "status"),
    [
        ("R1_U", "0", 1),
        ("R1_U", "0.00", 1),
        ("R1_U (1e-5/a)", "0", 1),
        ("R1_U (1e-5/a)", "0.00", 0),
    ],
)
def test_a_zero_passes_only_as_a_rounding_in_the_columns_own_scale(
    cli, hospital, header, zero, status
):
    assert against(cli, hospital, **{header: zero, "compliant": "no"})["status"] == status


def test_an_unreadable_claim_is_counted_and_the_others_are_checked(cli):
    rows = [
        {"id": "a", **COUNTY, "life_modulus": "约200"},
        {"id": "b", **COUNTY, "grade": "严重"},
        {"id": "c", **COUNTY, "grade": "低风险区"},
        {"id": "d", **COUNTY, "grade": "中风险区"},
    ]
    found = audited(cli, table(rows), "--rules", "grade-region@2017.1")
    verdicts = [found["by_id"][name]["verdict"] for name in "abcd"]
    assert verdicts == ["confirmed", "unverifiable", "understated", "confirmed"]
    assert found["unchecked"] == NOTHING | {"cells": 2}
    assert audited(cli, table(rows[::3]), "--rules", "grade-region")["status"] == 1


def test_a_conclusion_is_the_verdict_only_where_nothing_else_is(cli):
    row = {"id": "a", **COUNTY, "评估结论": "低"}
    assert audited(cli, table([row]), "--rules", "grade-region")["unchecked"]["columns"] == 1
    del row["grade"]
    assert audited(cli, table([row]), "--rules", "grade-region")["counts"]["understated"] == 1


def test_grades_under_an_unknown_header_are_not_passed_over_for_the_score(cli):
    write("t.csv", "id,score,定级\na,9,低\n")
    cli("audit", "t.csv", "--rules", "grade-region").refused("--column grade=定级")


def test_a_doubt_on_the_inputs_stands_beside_the_verdict(cli):
    rules = own_rules("""
        inputs: {x: {believable: "< 100"}}
        rules: {y: {ref: "1", is: 2 * x}}
    """)
    write("t.csv", "id,x,y\na,2,4\nb,999,1998\n")
    found = audited(cli, "t.csv", "--rules", rules)["by_id"]
    assert not found["a"]["doubts"] and found["b"]["doubts"]
    said = cli("audit", "t.csv", "--rules", rules).ok().out
    assert "b: confirmed (in doubt)" in said and "Every claim" not in said
