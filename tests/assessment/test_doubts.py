"""A doubt stands on the first page and beside the result, until it is mended or accepted."""

import json
import re
from pathlib import Path

import openpyxl
import pytest

import lrc
from tests.support import assessment, box, findings, geojson, own_rules, refusal, results, write

RULES = """
main: crowding
constants:
  share: {ref: "1", is: 0.5, range: 0 .. 1}
tables:
  factor: {ref: Table 1, range: 0 .. 1, factors: {town: 1, field: 0.25}}
inputs:
  people: {label: {en: people, zh: 人口}, unit: person, additive: yes, believable: 100 .. 1e6}
  kind: {one_of: factor, default: town}
rules:
  crowding:
    ref: Eq. 1
    unit: person
    is: people * share * factor(kind)
    range: ">= 0"
    believable: "> 40"
"""
SUBJECTS = [
    {"id": "a", "people": 5000},
    {"id": "b", "name": "空县", "people": 0},
    {"id": "c", "people": 99},
]


def run(cli, *arguments, **entries):
    entries = {"subjects": SUBJECTS} | entries
    return cli("run", assessment(rules=own_rules(RULES), **entries), "--out", "out", *arguments)


def conclusion():
    return re.search(
        r'id="conclusion".*?</section>', Path("out/report.html").read_text("utf-8"), re.S
    )[0]


def test_a_value_that_cannot_be_believed_marks_its_subject(cli, program):
    assert re.search(r"of them in doubt +2", run(cli, "--pdf").ok().out)
    assert list(findings()) == ["unbelievable_people"]
    doubt = findings()["unbelievable_people"]
    assert (doubt["doubt"], doubt["subjects"]) == (True, ["b", "c"])
    assert "2 of the 3 results are in doubt" in conclusion() and "空县: 0 people" in conclusion()
    assert (
        "2 of the 3 results are in doubt"
        in program("pdftotext", "-l", "1", "out/report.pdf", "-").stdout
    )
    rows = openpyxl.load_workbook("out/results.xlsx").active.iter_rows(values_only=True)
    assert {row[0]: row[3] for row in rows} == {
        "id": "Doubt",
        "a": None,
        "b": "in doubt",
        "c": "in doubt",
    }
    assert cli("explain", "out", "c").ok().out.startswith("c: 49.5 people (in doubt)\n  ! “people”")
    assert "doubt" not in cli("explain", "out", "a").ok().out
    assert len(cli("explain", "out", "b", "--json").json()["doubts"]) == 1


def test_a_result_that_cannot_be_believed_is_a_doubt_of_its_own(cli):
    run(cli, subjects=[{"id": "a", "people": 200, "kind": "field"}]).ok()
    assert "(a: 25 people)" in findings()["unbelievable_crowding"]["text"]


def test_eval_gives_doubts_on_standard_error(cli):
    answer = cli("eval", own_rules(RULES), write("t.csv", "id,people\na,7\n")).ok()
    assert "finding: “people” is hard to believe" in answer.err and "believe" not in answer.out


def test_a_doubt_is_accepted_for_the_subjects_named_and_no_others(cli):
    accept = [
        {
            "finding": "unbelievable_people",
            "subjects": "空县",
            "reason": {"en": "Nobody lives there.", "zh": "无人区。"},
        }
    ]
    run(cli, "--lang", "zh", accept=accept).ok()
    still, accepted = json.loads(Path("out/manifest.json").read_bytes())["findings"]
    assert (still["subjects"], still["doubt"]) == (["c"], True)
    assert (accepted["subjects"], accepted["accepted"], "doubt" in accepted) == (
        ["b"],
        "无人区。",
        False,
    )
    assert Path("out/report.html").read_text("utf-8").count("评估单位已认可，理由：无人区。") == 1
    assert "doubt" not in cli("explain", "out", "b", "--lang", "en").ok().out


def test_once_all_is_accepted_nothing_is_in_doubt(cli):
    run(cli, accept=[{"finding": "unbelievable_people", "reason": "Counted twice over."}]).ok()
    assert "in doubt" not in conclusion() and results()["c"]["crowding"] == "49.5"


def test_an_acceptance_that_fits_nothing_is_a_finding(cli):
    run(cli, accept=[{"finding": "unbelievable_peple", "reason": "x"}]).ok()
    assert findings()["unbelievable_people"]["doubt"]
    assert "Open doubts: unbelievable_people" in findings()["accepted_in_vain"]["text"]


@pytest.mark.parametrize(
    ("more", "said"),
    [({"reason": ""}, "without a reason"), ({"reason": "x", "subjects": "空具"}, "空县")],
)
def test_a_faulty_acceptance(cli, more, said):
    run(cli, accept=[{"finding": "unbelievable_people"} | more]).refused(said, "assessment.yaml:")


def test_under_a_grid_the_regions_amounts_are_judged_and_not_the_cells(cli):
    shapes = {"a": box(106, 29, 106.1, 29.1), "b": box(106.1, 29, 106.2, 29.1)}
    regions = geojson("r.geojson", shapes, name=["甲", "乙"], people=[150, 30])
    rules = own_rules(RULES.replace('    believable: "> 40"\n', ""))
    cli("run", assessment(rules=rules, subjects=regions, grid="5 km"), "--out", "out").ok()
    doubt = findings()["unbelievable_people"]
    assert "(乙: 30 people)" in doubt["text"]
    assert doubt["subjects"] == [key for key, row in results().items() if row["name"] == "乙"]


@pytest.mark.parametrize(
    ("old", "new", "line"), [("field: 0.25", "field: -0.01", 8), ("is: 0.5", "is: 2", 6)]
)
def test_a_printed_number_outside_its_range_is_an_error_with_its_line(here, old, new, line):
    said = refusal(lrc.load, own_rules(RULES.replace(old, new)))
    assert f"{new.split()[1]} is outside the range 0 .. 1\n  own.yaml:{line}" in said


def test_a_result_outside_its_range_is_an_error(cli):
    rules = own_rules(RULES.replace("is: people", "is: -people"))
    cli("eval", rules, write("t.csv", "id,people\na,200\n")).refused(
        "crowding comes out -100 for a", "own.yaml:17"
    )
    assert "comes out -100" in refusal(lrc.load(rules).evaluate, {"people": [200]})
