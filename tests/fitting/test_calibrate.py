"""`lrc rules calibrate`: bands that divide a result's values, at the table's own precision."""

import hashlib
import itertools
import json
import struct
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pytest
import yaml

from lrc.assessment.one_table import evaluate_file
from lrc.jobs.calibrate import propose_bands, tables_to_calibrate, with_proposal
from lrc.language.compiler import load_program
from lrc.readers.options import Options
from tests.support import (
    REGION,
    ROOT,
    STANDARD,
    assessment,
    box,
    geojson,
    own_rules,
    refusal,
    results,
    write,
)

# The quartiles are the 6th, 11th and 16th of these 21 values: 0.612, 1.122 and 1.632.
DENSITIES = [round(0.102 * n, 3) for n in range(1, 22)]
NEW = "ours/standards/lightning-risk-grade/2027.yaml"


@pytest.fixture(autouse=True)
def no_worked_examples(request, monkeypatch):
    """Running them again takes most of a proposal's time, so only the first test does."""
    if request.function is not test_a_new_edition_from_a_result:
        monkeypatch.setattr("lrc.jobs.calibrate.stale_examples", lambda *_: ())


def outcome(values, name="flash_density", rules="grade-region", readings=None):
    rows = "".join(f"s{at},{value}\n" for at, value in enumerate(values))
    path = write("values.csv", f"id,{name}\n{rows}")
    return evaluate_file(load_program(rules), path, Options(), readings or {}, {})


def proposed(values, table="flash_density", method="quantiles", rules="grade-region", name=None):
    return propose_bands(rules, table, outcome(values, name or table, rules), method, "en")


def stored(cli):
    subjects = [{"id": f"s{at}", "flash_density": value} for at, value in enumerate(DENSITIES)]
    cli("run", assessment(subjects=[*subjects, {"id": "blank"}]), "--out", "result").ok()


def calibrate(cli, *more, rules="grade-region", version="2027", out="ours"):
    how = ("--table", "flash_density", "--method", "quantiles", "--on", "result")
    return cli("rules", "calibrate", rules, *how, "--version", version, "--out", out, *more)


def test_a_new_edition_from_a_result(cli):
    stored(cli)
    answer = calibrate(cli).ok()
    table = yaml.safe_load(Path(NEW).read_text("utf-8"))["tables"]["flash_density"]
    bands = {"IV": "< 0.61", "III": "0.61 .. 1.11", "II": "1.12 .. 1.63", "I": "> 1.63"}
    assert (table["bands"], table["confirmed"]) == (bands, "fitted")
    sha256 = hashlib.sha256(struct.pack("<21d", *DENSITIES)).hexdigest()
    assert sha256 in table["note"]["zh"] and "quantiles to 21 values" in table["note"]["en"]
    assert "grade-region: Table A.2" in answer.out and "Table A.1" not in answer.out
    assert "1 value is missing" in answer.err and "from III to IV: s0" in answer.out

    cli("rules", "check", "ours").ok()
    assert "Table A.2" in cli("rules", "test", "ours").faulty()
    cli("run", "assessment.yaml", "--rules", "ours", "--out", "out").ok()
    levels = [row["density_level"] for row in results().values()]
    assert levels == ["IV"] * 5 + ["III"] * 5 + ["II"] * 5 + ["I"] * 6 + [""]
    assert "[fitted]" in cli("explain", "out", "s0").ok().out
    assert sha256 in Path("out/report.html").read_text("utf-8")

    again = calibrate(cli, "--json", "--lang", "zh", rules="ours", version="2028").json()
    assert (again["moved"], again["examples"], len(again["files"])) == (0, [], 2)
    assert Path(NEW.replace("2027", "2028")).read_text("utf-8").count(sha256) == 2

    Path(NEW).write_text("ours", "utf-8")
    calibrate(cli).refused("would overwrite")
    for inside in ("result", "result/ours"):
        calibrate(cli, out=inside).refused("holds a result")
    calibrate(cli, version="2016").refused("does not come after")
    assert Path(NEW).read_text("utf-8") == "ours"


def test_the_proposal_is_plain_data(here):
    proposal = json.loads(json.dumps(asdict(proposed(DENSITIES[::-1]))))
    assert proposal["old_edges"] == ["0.05", "0.30", "1.06"]
    assert proposal["new_edges"] == ["0.61", "1.12", "1.63"]
    counts = [(band["old_count"], band["new_count"]) for band in proposal["bands"]]
    assert counts == [(0, 5), (2, 5), (8, 5), (11, 6)]
    assert proposal["moved"] == 15  # All but the six highest.
    assert [tuple(move.values()) for move in proposal["moves"]] == [
        ("III", "IV", 2, ["s19", "s20"]),
        ("II", "IV", 3, ["s16", "s17", "s18"]),
        ("II", "III", 5, ["s11", "s12", "s13", "s14", "s15"]),
        ("I", "II", 5, ["s6", "s7", "s8", "s9", "s10"]),
    ]
    histogram = proposal["histogram"]
    assert (sum(histogram["counts"]), histogram["edges"][::40]) == (21, [0.102, 2.142])
    assert proposal["sha256"] == proposed(DENSITIES).sha256 != proposed(DENSITIES[1:]).sha256


def test_only_the_table_changes_in_an_existing_edition(here):
    texts = {name: (ROOT / name).read_text("utf-8") for name in (REGION, STANDARD)}
    texts[STANDARD] = texts[STANDARD].replace(
        "ref: Table A.2\n", "ref: Table A.2\n    note: Ours.\n"
    )
    new = with_proposal(texts, proposal := proposed(DENSITIES))
    gone = set(texts[STANDARD].splitlines()) - set(new[STANDARD].splitlines())
    assert {line.strip() for line in gone} <= {"note: Ours."} | {
        f'{band.name}: "{band.old}"' for band in proposal.bands
    }
    assert new[REGION] == texts[REGION] and "Ours. These bands were fitted" in new[STANDARD]
    assert with_proposal(new, proposal) == new
    other = {STANDARD: texts[STANDARD].replace("unit: flash/km2/a", "unit: flash/ha/a")}
    assert "same bands and unit" in refusal(with_proposal, other, proposal)


@pytest.mark.parametrize("seed", range(4))
def test_natural_breaks_give_the_classes_with_the_least_squares(here, seed):
    values = np.sort(np.random.default_rng(seed).choice(np.arange(1, 1500) / 10, 14, replace=False))
    best = min(
        itertools.combinations(range(1, 14), 3),
        key=lambda cuts: sum(len(own) * own.var() for own in np.split(values, cuts)),
    )
    proposal = proposed(values, "thunder_days", "natural-breaks")
    assert [band.new_count for band in proposal.bands] == list(np.diff([0, *best, 14]))


def test_values_one_printed_step_apart_stay_apart(here):
    proposal = proposed([10, 11, 12, 13] * 3, "life_modulus", "natural-breaks")
    assert [band.new for band in proposal.bands] == ["< 11", "11 .. 11", "12 .. 12", "> 12"]
    assert "only 3 values" in proposal.findings[0]


def test_the_values_are_those_that_enter_the_table_under_the_results_readings(here):
    values = [100.2, 200.2, 300.2, 400.2, 500.2]
    for word, edges in (("up", ["201", "301", "401"]), ("none", ["200", "300", "400"])):
        own = outcome(values, "life_modulus", readings={"modulus_rounding": word})
        assert (
            propose_bands("grade-project", "生命易损模数", own, "quantiles", "zh").new_edges
            == edges
        )


OWN = """
main: class
inputs:
  depth: {unit: m, range: ">= 0"}
tables:
  depths: {ref: T1, unit: cm, bands: {%s}}
rules:
  class: {ref: T1, is: depths(depth)}
"""


@pytest.mark.parametrize(
    ("bands", "new"),
    [
        ('1: "< 5", 2: ">= 5"', ["< 3140", ">= 3140"]),
        ('1: "<= 5.00", 2: "> 5.00"', ["<= 3140.00", "> 3140.00"]),
        ('2: "> 5e2", 1: "<= 5e2"', ["<= 31e2", "> 31e2"]),
    ],
)
def test_a_table_of_a_rule_file_keeps_its_unit_and_its_form(here, bands, new):
    rules = str(own_rules(OWN % bands))
    proposal = proposed([1, 31.4, 90], "depths", rules=rules, name="depth")
    assert [band.new for band in proposal.bands] == new


def test_the_outer_ends_stay(here):
    rules = str(own_rules(OWN.replace("unit: cm", "unit: m") % '1: "0 .. < 5", 2: ">= 5"'))
    assert proposed([1, 31.4, 90], "depths", rules=rules, name="depth").bands[0].new == "0 .. < 31"


def test_a_result_of_other_rules_gives_the_value_of_the_same_name(here):
    rules = str(own_rules(OWN % '1: "< 5", 2: ">= 5"'))
    body = "main: depth\ninputs:\n  depth: {unit: km}\n"
    other = outcome([1, 2, 3], "depth", str(own_rules(body, Path("other"))))
    assert propose_bands(rules, "depths", other, "quantiles", "en").new_edges == ["200000"]
    assert "has no values" in refusal(
        propose_bands, "grade-region", "flash_density", other, "quantiles", "en"
    )


def test_a_doubt_on_the_result_is_passed_on(here):
    findings = proposed([*range(20, 60), 300], "thunder_days").findings
    assert any("in doubt" in text and "300" in text for text in findings)


def test_cells_that_are_cut_small_are_a_finding(cli):
    """Of a column of four cells and a sliver beside each, the slivers weigh half."""
    rules = own_rules(OWN.replace("unit: cm", "unit: m") % '1: "< 5", 2: ">= 5"')
    strips = {f"s{n}": box(106, 29 + n, 107.1, 30 + n) for n in range(4)}
    subjects = geojson("r.geojson", strips, depth=[1, 2, 3, 4])
    cli("run", assessment(rules=rules, subjects=subjects, grid="1 deg"), "--out", "out").ok()
    proposal = propose_bands(str(rules), "depths", Path("out"), "natural-breaks", "zh")
    assert any("有 4 个网格经边界裁剪" in text for text in proposal.findings)
    assert "s3" in proposal.moves[0].names[0] and "第 1 行第 1 列" in proposal.moves[0].names[0]


def test_refusals(here):
    assert "do not fill the 4 bands" in refusal(proposed, [0.5] * 20)
    assert "do not fill" in refusal(proposed, [0.501, 0.502, 0.503, 0.504], method="natural-breaks")
    assert "is missing" in refusal(proposed, [20, 30], name="thunder_days")
    assert "thunder_days" in refusal(proposed, [20], "thunder_day", name="thunder_days")
    for table in ("area_ratio", "grade_of_score"):
        assert f"std.{table}" not in tables_to_calibrate("grade-region", "en")
        assert "no one table" in refusal(proposed, [20], table, name="thunder_days")
    twice = OWN % '1: "< 5", 2: ">= 5"' + "  other: {ref: T1, is: depths(2 * depth)}\n"
    rules = str(own_rules(twice))
    assert "several different" in refusal(proposed, [1, 2], "depths", rules=rules, name="depth")
