"""Tables that are linear between their points."""

import numpy as np
import pytest

import lrc
from tests.support import assessment, own_rules, refusal


def rules(points="[50, 20, 10]", results="[0.5, 0.6, 1]", beyond="beyond: nearest"):
    return own_rules(f"""
        main: mild
        results: [factor]
        tables:
          by_depth:
            ref: Table 1
            unit: m
            points: {points}
            results: {results}
            {beyond}
        inputs: {{depth: {{unit: cm}}}}
        rules:
          factor: {{ref: "1", is: by_depth(depth)}}
          mild: {{ref: "2", is: factor < 1.5}}
    """)


@pytest.mark.parametrize(("beyond", "ends"), [("nearest", [1, 0.5]), ("missing", [np.nan] * 2)])
def test_between_at_and_beyond_the_points(here, beyond, ends):
    depths = [1000, 1500, 3500, 5000, 5000 + 1e-10, np.nan, 999, 5001]
    found = lrc.load(rules(beyond=f"beyond: {beyond}")).evaluate({"depth": depths})
    expected = [1, 0.8, 0.55, 0.5, 0.5, np.nan, *ends]
    assert list(found["factor"]) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"points": "[10, 50, 20]"}, "own.yaml:10"),
        ({"points": "[10, 10, 20]"}, "the points 10 and 10 of by_depth are in the wrong order"),
        ({"results": "[1, 2]"}, "a result for each"),
        ({"results": "[1, 2, x]"}, "own.yaml:11"),
        ({"beyond": ""}, "go together"),
    ],
)
def test_faults(here, keys, said):
    assert said in refusal(lrc.load, rules(**keys))


def test_the_steps_name_the_points(cli):
    depths = {"a": 1500, "b": 2000, "c": 9000}
    subjects = [{"id": key, "depth": depth} for key, depth in depths.items()]
    cli("run", assessment(rules=rules(), subjects=[*subjects, {"id": "d"}]), "--out", "o").ok()
    said = {key: cli("explain", "o", key).ok().out for key in "abcd"}
    assert "15 m, interpolated between 10 → 1 and 20 → 0.6" in said["a"]
    assert "at the point 20 → 0.6" in said["b"]
    assert "beyond the last point 50 → 0.5" in said["c"]
    assert "depth" in said["d"].splitlines()[0]
    assert "线性内插" in cli("explain", "o", "a", "--lang", "zh").ok().out
