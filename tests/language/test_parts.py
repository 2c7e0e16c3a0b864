"""Parts, links, pairs and aggregates."""

import copy
import math
from pathlib import Path

import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lrc
from lrc.assessment.tables.yaml_subjects import read_records
from lrc.assessment.worked_examples import run_example
from lrc.engine.evaluation import Evaluation
from lrc.engine.totals import Selection, Total
from lrc.language.compiler import load_program
from lrc.language.source.yaml_tree import parse_yaml
from lrc.notes import Notes
from lrc.result.outcome import Outcome
from tests.support import ROOT, assessment, findings, own_rules, refusal, results, write

STRUCTURE = ROOT / "tests" / "fixtures" / "structure.yaml"
PROGRAM = load_program(STRUCTURE)
pytestmark = pytest.mark.usefixtures("here")


def ward(people, fire, failure_loss):
    systems = [
        {"line": "power", "withstand": "2.5 kV", "wiring": 0.2},
        {"line": "telecom", "withstand": "1500 V", "wiring": 0.01},
    ]
    return {
        "people": people,
        "surface": "linoleum",
        "fire": fire,
        "failure_loss": failure_loss,
        "systems": systems,
    }


HOSPITAL = {
    "id": "hospital",
    "density": 4,
    "length": "50 m",
    "width": 150,
    "height": 10,
    "lines": {
        "power": {"shield": 0.2, "sections": [{"length": 500, "laid": "buried", "factor": 0.1}]},
        "telecom": {
            "shield": 0.8,
            "far_area": 20 * 30 + 6 * 5 * 50 + 9 * math.pi * 25,
            "sections": [{"length (km)": 0.3, "laid": "buried", "factor": 0.5}],
        },
    },
    "zones": {
        "Z1": {"people": 10, "inside": "no", "surface": "concrete"},
        "Z2": ward(950, 0.01, 0.001),
        "Z3": ward(35, 0.001, 0.01),
        "Z4": ward(5, 0.001, 0.01),
    },
}


def test_the_published_hospital_study(cli):
    cli("run", assessment(rules=STRUCTURE, subjects=[HOSPITAL]), "--out", "out").ok()
    assert float(results()["hospital"]["risk"]) == pytest.approx(69.96e-5, rel=0.005)
    zones = pandas.read_parquet("out/data/part-zones.parquet")
    assert list(zones.zone_risk * 1e5) == pytest.approx(
        [0.009, 64.37, 4.89, 0.698], rel=0.005, abs=0.001
    )
    text = cli("explain", "out", "hospital").ok().out
    assert "zones Z2 × lines telecom" in text
    assert "assessment.yaml, line" in text
    assert "zones Z2 × lines telecom" in Path("out/report.html").read_text("utf-8")


def test_an_example_can_expect_a_parts_value():
    assert run_example(PROGRAM, PROGRAM.file.examples[0])[0].misses == []


def evaluation(subjects, program=PROGRAM):
    text = assessment(subjects=subjects).read_text("utf-8")
    entity_tables = read_records(program, parse_yaml(text, "a")["subjects"], "a", Notes())
    return Outcome(program, {}, entity_tables).evaluation


@settings(max_examples=15)
@given(
    st.lists(st.tuples(st.integers(1, 4), st.booleans()), min_size=2, max_size=5), st.integers(1, 4)
)
def test_a_structure_does_not_depend_on_its_neighbours_or_the_chunks(shapes, chunk):
    structures = []
    for number, (zones, telecom) in enumerate(shapes):
        structure = copy.deepcopy(HOSPITAL) | {"id": number, "height": 5 + number}
        structure["zones"] = dict(list(structure["zones"].items())[-zones:])
        if not telecom:
            del structure["lines"]["telecom"]
            structure["zones"]["Z4"]["systems"][1]["line"] = "none"
            structure["zones"] = {"Z4": structure["zones"]["Z4"]}
        structures.append(structure)
    together = Evaluation(PROGRAM, evaluation(structures).data, {}, chunk).columns([PROGRAM.main])[
        0
    ]
    assert list(together) == [evaluation([s]).columns([PROGRAM.main])[0][0] for s in structures]


def test_a_gap_in_a_part_is_named_unless_its_branch_is_not_taken():
    lacking = copy.deepcopy(HOSPITAL) | {"id": "lacking"}
    del lacking["zones"]["Z3"]["systems"][0]["wiring"]
    del lacking["lines"]["power"]["sections"][0]["laid"]
    shortfall = evaluation([HOSPITAL, lacking]).shortfall(PROGRAM.main)
    assert (shortfall[0], set(shortfall[1])) == ((), {"systems.wiring", "sections.laid"})


def test_a_part_that_is_not_supplied_is_missing_not_empty():
    bare = {key: value for key, value in HOSPITAL.items() if key not in ("zones", "lines")}
    assert evaluation([bare]).shortfall(PROGRAM.main)[0] == ("zones",)


@pytest.mark.parametrize(("line", "says"), [("pwer", "did you mean power?"), ("", "or write none")])
def test_a_link_must_name_a_row(line, says):
    hospital = copy.deepcopy(HOSPITAL)
    hospital["zones"]["Z2"]["systems"][0]["line"] = line
    assert says in refusal(evaluation, [hospital])


ORCHARDS = """
    scales: {health: [dead, sick, well]}
    inputs: {price: {unit: yuan/kg}}
    parts:
      trees:
        inputs: {crop: {unit: kg}, health: {one_of: health}}
        rules: {worth: {ref: a, unit: yuan, is: crop * price}}
    main: income
    rules:
      income: {ref: a, unit: yuan, is: sum(trees.worth)}
      number: {ref: a, is: count(trees)}
      usual: {ref: a, unit: kg, is: mean(trees.crop where trees.health == well)}
      heavy: {ref: a, unit: "%", is: share(trees.crop >= 30 kg)}
      least: {ref: a, unit: kg, is: min(trees.crop)}
      worst: {ref: a, is: most_severe(trees.health)}
      any_sick: {ref: a, is: any(trees.health == sick)}
      all_well: {ref: a, is: all(trees.health == well)}
"""


def test_aggregates_over_a_part_in_a_table(cli):
    write("farms.csv", "id,price\nfull,2\nbare,2\ngappy,2")
    write("trees.csv", """
        subject,id,crop,health
        gappy,t,,dead
        full,t,10,well
        full,t,30,sick
        gappy,u,5,
        full,v,50,well
    """)  # fmt: skip
    path = assessment(rules=own_rules(ORCHARDS), subjects="farms.csv", parts={"trees": "trees.csv"})
    cli("run", path, "--out", "out").ok()
    assert {key: list(row.values())[2:] for key, row in results().items()} == {
        "full": ["180", "3", "30", "66.6666666667", "10", "sick", "yes", "no", ""],
        "bare": ["0", "0", "", "", "", "", "no", "yes", ""],
        "gappy": ["", "2", "", "", "", "dead", "", "no", "trees.crop"],
    }
    assert "repeated_ids" in findings()
    assert "trees.csv, row 6" in cli("explain", "out", "full").ok().out
    cli("run", path, "--out", "out", "--set", "trees.crop=0.001 t").ok()
    assert results()["gappy"]["income"] == "12"
    write("trees.csv", "subject,crop\nful,1")
    cli("run", path, "--out", "out").refused("trees.csv, row 2", "did you mean full?")


@given(
    st.sampled_from(["sum", "min", "max", "product"]),
    st.lists(st.tuples(st.integers(0, 2), st.integers(-4, 4)), max_size=20),
    st.integers(0, 20),
)
def test_totals_merge_across_batches(function, rows, cut):
    total = Total.empty(function, 3)
    for batch in (rows[cut:], rows[:cut]):
        owners, values = np.array(batch, int).reshape(-1, 2).T
        total.add(function, Selection(owners, np.array(1, np.int8)), values * 1.0)
    fold = {"sum": sum, "min": min, "max": max, "product": math.prod}[function]
    for owner in {owner for owner, _ in rows}:
        assert total.folded[owner] == fold(value for at, value in rows if at == owner)


def test_two_parts_meet_only_in_their_pairs():
    path = own_rules("""
        parts: {a: {inputs: {x: {}}}, b: {inputs: {y: {}}}}
        rules: {r: {ref: a, is: sum(a.x * b.y)}}
    """)
    assert "declare a part that has `pairs`" in refusal(lrc.load, path)
