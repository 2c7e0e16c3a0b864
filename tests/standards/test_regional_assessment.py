"""QX/T 85: the constructed case, random matrices against numpy, and what an office does."""

from datetime import date
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter
import yaml

import lrc
from lrc.jobs.reports import stored_report
from lrc.report.document import ReportTable, Steps
from tests.support import ROOT, assessment, findings, results, write

CASE = yaml.safe_load((ROOT / "tests" / "fixtures" / "qx-t-85-constructed.yaml").read_bytes())
CHILDREN, GRADES = CASE["children"], ["I", "II", "III", "IV", "V"]


def judgements(node, matrix):
    pairs = combinations(enumerate(CHILDREN[node]), 2)
    return {f"{one}_vs_{other}": matrix[row][column] for (row, one), (column, other) in pairs}


def project(inputs=None, weights=None, **_):
    values = CASE["inputs"] | (inputs or {})
    for node, matrix in CASE["judgement_matrices"].items():
        if own := (weights or {}).get(node):
            values |= {f"weight_{c}": w for c, w in zip(CHILDREN[node], own, strict=True)}
        else:
            values |= judgements(node, matrix)
    return values


def as_table(**projects):
    names = list(dict.fromkeys(name for values in projects.values() for name in values))
    rows = [[key, *(str(own.get(n, "")) for n in names)] for key, own in projects.items()]
    return write("t.csv", "\n".join(map(",".join, [["id", *names], *rows])))


@pytest.fixture(scope="module")
def rules():
    return lrc.load("qx-t-85")


def evaluated(rules, values):
    found = rules.evaluate({"survey_radius": [5]}, set=values)
    return lambda *names: [found[name][0] for name in names]


def close(expected):
    return pytest.approx(expected, abs=1e-6)


def test_every_figure_of_the_case(rules):
    found, expected = evaluated(rules, project()), CASE["expect"]
    for node, own in expected["ahp"].items():
        assert found(*(f"local_weight_{c}" for c in CHILDREN[node])) == close(own["weights"])
        for name in ("lambda_max", "CI", "CR") if len(CHILDREN[node]) == 3 else ():
            assert found(f"{name}_{node}") == close([own[name]])
    for node, vector in expected["memberships"].items():
        assert found(*(f"{node}_{grade}" for grade in GRADES)) == close(vector)
    weights = expected["overall_weights"]
    assert found(*(f"overall_weight_{leaf}" for leaf in weights)) == close(list(weights.values()))
    assert sum(found(*(f"contribution_{leaf}" for leaf in weights))) == close(expected["g"])
    assert found("g", "grade") == close([expected["g"], expected["grade"]])


@pytest.mark.parametrize("variant", CASE["variants"], ids=lambda variant: variant["name"])
def test_a_variant(rules, variant):
    expected, found = variant["expect"], evaluated(rules, project(**variant))
    assert found(*(f"regional_risk_{grade}" for grade in GRADES)) == close(
        expected["regional_risk"]
    )
    assert found("g", "grade") == close([expected["g"], expected["grade"]])


def test_weights_are_the_principal_eigenvector(rules):
    published = CASE["published_matrices"]["rows"]
    written = [case["matrix"] for case in (*published, *CASE["single_matrices"])]
    above = np.triu(9.0 ** np.random.default_rng(85).uniform(-1, 1, (50, 3, 3)), 1)
    matrices = [np.vectorize(lambda cell: float(Fraction(cell)))(one) for one in written]
    matrices += [a + np.eye(3) + np.tril(1 / np.where(a.T, a.T, 1), -1) for a in above]
    found = rules.evaluate(judgements("project_attributes", np.stack(matrices, axis=2)))
    weights = np.column_stack([found[f"local_weight_{c}"] for c in CHILDREN["project_attributes"]])
    for matrix, own, ratio in zip(matrices, weights, found["CR_project_attributes"], strict=True):
        values, vectors = np.linalg.eig(matrix)
        vector = vectors[:, values.real.argmax()].real
        assert own == close(vector / vector.sum())
        assert ratio == close((values.real.max() - 3) / 2 / 0.52)
    assert weights[:2].round(3).tolist() == [case["weights"] for case in published]


def test_what_is_missing_is_named_and_what_contradicts_itself_is_in_doubt(cli):
    table = as_table(
        whole=project(),
        judgement=project() | {"use_vs_people": ""},
        weight=project(weights={"systems": [1, ""]}),
        indicator=project({"terrain": ""}),
        zeros=project(weights={"systems": [0, 0]}),
        circle=project() | {"use_vs_people": 3, "use_vs_impact": "1/3", "people_vs_impact": 3},
        twice=project() | {"weight_electronic_system": 1, "weight_electrical_system": 1},
    )
    cli("run", assessment(rules="qx-t-85", subjects=str(table)), "--out", "out").ok()
    found = {key: (row["grade"], row["missing"]) for key, row in results().items()}
    assert found.pop("zeros")[0] == ""
    assert found == {
        "whole": ("III", ""),
        "judgement": ("", "use_vs_people"),
        "weight": ("", "weight_electrical_system"),
        "indicator": ("", "terrain"),
        "circle": ("III", ""),
        "twice": ("III", ""),
    }
    doubts = {name for name, finding in findings().items() if finding.get("doubt")}
    assert doubts == {"consistent_project_attributes", "weighed_once_systems"}


@pytest.mark.parametrize(
    ("typed", "said"),
    [("1/12", "outside"), ("1/0", "1/0"), ("1月3日", "date")],
)
def test_an_impossible_judgement_is_an_error_with_its_cell(cli, typed, said):
    table = write("t.csv", f"id,use_vs_people\na,1/9\nb,{typed}")
    cli("eval", "qx-t-85", table).refused("t.csv", "row 3", "use_vs_people", said)


def test_a_judgement_that_a_spreadsheet_made_a_date(cli):
    with xlsxwriter.Workbook("t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "use_vs_people"])
        sheet.write(1, 0, "a")
        sheet.write_datetime(1, 1, date(2025, 1, 3), book.add_format({"num_format": "m月d日"}))
    cli("eval", "qx-t-85", "t.xlsx").refused("row 2", "turns 1/3 into a date")


def test_the_report_and_an_audit(cli, monkeypatch):
    """The judgements are the same for both projects, so each matrix stands once."""
    table = as_table(a=project(), b=project(**CASE["variants"][2]))
    cli("run", assessment(rules="qx-t-85", subjects=str(table)), "--out", "out").ok()
    monkeypatch.setattr("lrc.report.documents.assessment._MOST_LINES", {"paper": 1_000})
    chapters = stored_report(Path("out")).document("paper").chapters
    # Each project has over 500 lines of steps.
    assert [block.subject for block in chapters[-1].blocks if isinstance(block, Steps)] == [1]
    tables = (block for own in chapters for block in own.blocks if isinstance(block, ReportTable))
    rows = [[cell.text for cell in row] for table in tables for row in table.rows]
    assert rows.count(["risk of the site", "1/3", "1", "1/2", "0.1634"]) == 1
    assert ["project attributes", "3.054", "0.02681", "0.05156", "yes"] in rows
    assert ["soil resistivity", "0.2", "0.8", "0", "0", "0"] in rows
    # 1 + 2 × (1 + 1 + 0.7) = 6.4, times 0.404711.
    assert ["1. flash density", "3.2 flashes/km²/a", "6.4", "0.4047", "2.59"] in rows
    claims = write("claims.csv", "编号,综合评价值,风险等级\na,5.33,中等风险\nb,7.9,IV级")
    said = cli("audit", claims, "--against", "out").faulty()
    assert "b: understated" in said and "a:" not in said
