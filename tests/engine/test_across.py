"""Statistics that a rule file asks for, of all subjects and of all strokes."""

import numpy as np
import pytest

import lrc
from tests.support import YEAR, assessment, box, geojson, own_rules, refusal, results, stroke_file


def rules(request, rule="found", unit="m"):
    return own_rules(f"""
        main: result
        readings:
          sign: {{ref: "1", question: "?", choices: {{plus: up, minus: down}}, default: plus, reason: none}}
        inputs: {{depth: {{unit: cm}}}}
        parts:
          strokes: {{belongs: inside(), inputs: {{current: {{unit: kA}}}}}}
        measured:
          found: {{unit: "{unit}", is: "{request}"}}
          middle: {{unit: cm, is: mean_of_all(depth)}}
        rules:
          signed: {{ref: "2", unit: cm, by: sign, is: {{plus: depth, minus: -depth}}}}
          result: {{ref: "3", unit: "{unit}", is: "{rule}"}}
    """)


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ("total(depth)", np.nan),
        ("total(depth if given(depth) else 0)", 20),
        ("count_of_all(depth) ", 4),
        ("least_of_all(depth)", 1),
        ("least_of_all(signed)", -10),
        ("greatest_of_all(depth if depth < middle else missing)", 2),
        ("mean_of_all(abs(depth - middle))", 3.5),
        ("deviation_of_all(depth)", 13.5**0.5),
        ("percentile_of_all(depth, 50 %)", 4.5),
        ("natural_break(depth, 1, 2)", 2),
        ("natural_break(depth, 2, 3)", 7),
    ],
)
def test_each_statistic(here, asked, expected):
    loaded = lrc.load(rules(asked, unit="" if "count" in asked else "m"))
    found = loaded.evaluate({"depth": [100, 200, np.nan, 700, 1000]}, readings={"sign": "minus"})
    assert list(found["result"]) == pytest.approx([expected] * 5, nan_ok=True)
    assert " 1 more " in found.explain(0) or "given" in asked or "middle" in asked


def test_a_statistic_of_counts_of_strokes(cli):
    shapes = {"a": box(107, 30, 108, 31), "b": box(108, 30, 109, 31)}
    stroke_file("s.csv", [(f"2020-06-0{n} 12:00:00", 30.5, 107.05 + n / 4, 9) for n in range(1, 5)])
    own = rules("greatest_of_all(count(strokes))", unit="")
    parts = {"strokes": {"file": "s.csv", **YEAR}}
    path = assessment(rules=own, subjects=geojson("a.geojson", shapes), parts=parts)
    cli("run", path, "--out", "out").ok()
    assert [row["result"] for row in results().values()] == ["3", "3"]


@pytest.mark.parametrize(
    ("asked", "rule", "said"),
    [
        ("percentile_of_all(depth, 101 %)", "found", "from 0 % to 100 %"),
        ("natural_break(depth, 3, 3)", "found", "one break fewer"),
        ("natural_break(depth, 1, depth / 1 m)", "found", "must be a fixed number"),
        ("mean_of_all(result)", "found", "result"),
        ("mean_of_all(depth)", "sum(found where strokes.current > 0)", "known only after them"),
        ("percentile_of_rows(strokes, middle, 50 %)", "found", "must be known before"),
    ],
)
def test_what_cannot_be_taken_is_refused(here, asked, rule, said):
    assert said in refusal(lrc.load, rules(asked, rule))
