"""GB 50343: the cases that were worked out apart from the rule file, and what an office does."""

import csv
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT, assessment, findings, results, write
from tests.support.structures import unshared

CASES = yaml.safe_load((ROOT / "tests" / "fixtures" / "gb-50343.yaml").read_bytes())["cases"]
PUBLISHED = CASES[0]["inputs"]


def side_by_side(case):
    """A case's inputs and expected values, once for each of its values of N1."""
    expected = case.get("expect") or case["published"] | case["derived"]
    if not isinstance(case["inputs"].get("N1"), list):
        return [(case["inputs"], expected)]
    return [
        (
            case["inputs"] | {"N1": strikes},
            {name: v[at] if isinstance(v, list) else v for name, v in expected.items()},
        )
        for at, strikes in enumerate(case["inputs"]["N1"])
    ]


def assessed(cli, **subjects):
    rows = [{"id": name} | inputs for name, inputs in subjects.items()]
    cli("run", assessment(rules="gb-50343", subjects=unshared(rows)), "--out", "out").ok()
    return results()


def test_every_case_holds(cli):
    cases = {f"s{at}": one for at, one in enumerate(o for c in CASES for o in side_by_side(c))}
    found = assessed(cli, **{name: inputs for name, (inputs, _) in cases.items()})
    with Path("out/results-lines.csv").open(encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    assert len(cases) == 13
    for name, (_, expected) in cases.items():
        for key, value in expected.items():
            if key == "line_areas":
                areas = [float(line["area (km2)"]) for line in lines if line["subject"] == name]
                assert areas == pytest.approx(list(map(float, value)))
            elif key == "grade":
                assert found[name][key] == (value or "none")
            elif key == "protection_needed":
                assert found[name][key] == ("yes" if value else "no")
            else:
                assert float(found[name][key]) == pytest.approx(float(value), rel=6e-6), (name, key)


def test_the_stricter_grade_is_that_of_either_method(cli):
    found = assessed(cli, a=PUBLISHED, b=PUBLISHED | {"importance": "A", "lines": [], "N1": 0.001})
    assert [(row["grade"], row["stricter_grade"]) for row in found.values()] == [
        ("B", "B"),
        ("none", "A"),
    ]
    assert "importance_is_met" in findings()


def test_what_is_assumed_is_a_doubt_and_what_is_missing_is_named(cli):
    def without(name):
        return {key: value for key, value in PUBLISHED.items() if key != name}

    found = assessed(
        cli,
        soil=without("soil_resistivity"),
        length=PUBLISHED | {"lines": [{"kind": "lv_aerial"}]},
        long=PUBLISHED | {"lines": [{"kind": "lv_aerial", "length": 3000}]},
        zone=without("C4"),
        lines=without("lines"),
    )
    doubts = {name for name, finding in findings().items() if finding.get("doubt")}
    assert doubts == {
        "soil_is_given",
        "length_is_given",
        "length_counts_whole",
        "no_rows",
        "importance_is_met",
    }
    assert float(found["soil"]["N2"]) == pytest.approx(3.15)
    assert float(found["length"]["N2"]) == float(found["long"]["N2"]) == pytest.approx(3 * 2)
    assert (found["zone"]["grade"], found["zone"]["missing"]) == ("", "C4")


def test_an_audit_finds_the_formula_of_2004(cli):
    """With 0.183 in the place of 0.58, E = 1 − 0.183 / 5.5 / 3.2 = 0.990, which is grade A."""
    assessed(cli, old=PUBLISHED, new=PUBLISHED)
    table = write("t.csv", "编号,雷电防护等级\nold,A级\nnew,B级")
    said = cli("audit", table, "--against", "out").faulty()
    assert "old: overstated" in said and "new:" not in said
