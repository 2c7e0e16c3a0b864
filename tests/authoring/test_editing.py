"""Copying, checking, testing and comparing rule sets, and picking among their editions."""

import json
import re
from decimal import Decimal
from pathlib import Path

import jsonschema
import pytest
import yaml

import lrc
from lrc.authoring.rules_test import run_tests
from lrc.language.library.lookup import built_in_editions, find_editions
from tests.support import REGION, ROOT, STANDARD, assessment, edited, own_rules, results, write

PROJECT = "rules/grade-project/2017.2.yaml"
PLANTED = [
    (STANDARD, '"22.8 .. 30.8"', '"22.8 .. 38"', "overlap between 30.9 and 38"),
    (STANDARD, 'I: "> 50.9"', 'I: "> 59.0"', "gap between 50.9 and 59.0"),
    (STANDARD, '"6, 8, 9"', '"6, 8"', "score can be 9"),
    (STANDARD, "mean_current: 0.65", "mean_current: 0.66", "add up to 1.01"),
    (STANDARD, "    unit: kA", "    unti: kA", "not a known key"),
    (STANDARD, "  economic_modulus:\n    ref: Table A.5\n", "  economic_modulus:\n", "has no `ref`"),
    (STANDARD, 'III: "0.05 .. 0.29"\n      II: "0.30', 'II: "0.05 .. 0.29"\n      III: "0.30', "wrong order"),
    (REGION, "population / converted_area", "population * converted_area", "but life_modulus is in"),
    (REGION, "(thunder_level, density_level, current", "(thunder_levl, density_level, current", "thunder_levl is not defined"),
    (REGION, "is: area_by_land_use if", "is: area_by_land_use + 0 * converted_area if", "depends on itself"),
    (REGION, "  # Consequence\n", '  spare: {ref: "9", is: 2 * idle}\n', "rule spare is unused"),
    (REGION, "  # Likelihood\n", '  idle: {ref: "9", is: 1}\n', "rule idle is unused"),
    (REGION, "    ref: Eq. A.3\n    label: {en: economic modulus", "    label: {en: economic modulus", "has a formula, but no `ref`"),
]  # fmt: skip


def faults(cli, rules):
    return json.loads(cli("rules", "check", rules, "--json").faulty())["faults"]


def test_the_built_in_rules_are_sound_and_wholly_pinned(cli):
    assert cli("rules", "check", "--json").json()["faults"] == []
    tested = cli("rules", "test", "--json").json()
    assert len(tested) == len(built_in_editions())
    assert all(one["passed"] and not one["unreached"] and not one["unpinned"] for one in tested)


def test_every_fault_is_found_in_one_run_and_nothing_else(cli):
    for file, old, new, _ in PLANTED:
        folder = edited(file, old, new)
    found = faults(cli, folder)
    assert len(found) == len(PLANTED)
    for file, _, new, cause in PLANTED:
        (fault,) = [fault for fault in found if cause in fault["cause"]]
        before = (folder / file).read_text("utf-8").split(new)[0].count("\n")
        assert Path(fault["file"]) == folder / file
        assert -1 <= fault["line"] - (before + 1) <= new.count("\n")
    assert cli("rules", "check", folder).faulty().count("error:") == len(PLANTED)


@pytest.mark.parametrize(("file", "old", "new", "cause"), PLANTED[:-3])
def test_one_fault_brings_no_others(cli, file, old, new, cause):
    (fault,) = faults(cli, edited(file, old, new))
    assert cause in fault["cause"]


def test_a_fault_is_status_1_and_a_wrong_call_2(cli):
    cli("rules", "check", "no-such").refused("there is no rule set")
    cli("rules", "test", "no-such").refused("there is no rule set")
    folder = edited(STANDARD, 'I: "> 50.9"', "I: > 50.9")
    assert "put quotes" in cli("rules", "check", folder).faulty()
    assert cli("rules", "test", folder).status == 1


def test_a_fault_in_a_rule_that_the_other_file_replaces_is_found(cli):
    cli("rules", "copy", "grade-project", "copy").ok()
    edited(REGION, "exact: mean(rank(strike_level_30)", "exact: mean(rank(strike_level_3)")
    assert lrc.load("copy")
    assert "strike_level_3 is not defined" in faults(cli, "copy")[0]["cause"]


def numbers_of(text):
    """Each row of a table, and each constant, with one of its numbers moved by its last digit."""
    body = text.split("\nexamples:")[0]
    for found in re.finditer(
        r'^ {4}is: ([\d.]+)|^ {6}\w+: (0\.\d+)$|^ {6}II: "[\d.]+ .. ([\d.]+)"\n.*|^ {6}IV: "< ([\d.]+)"\n.*|^ {6}III: "[\d.]+ .. ([\d.]+)"\n.*',
        body,
        re.M,
    ):
        printed = Decimal(found[found.lastindex])
        step = Decimal(1).scaleb(printed.as_tuple().exponent)
        for shift in (step, -step):
            moved = {printed: printed + shift}
            if found.lastindex == 5:  # The next band starts one step on.
                start = Decimal(re.search(r'II: "([\d.]+)', found[0].split("\n")[1])[1])
                moved[start] = start + shift
            new = re.sub(
                r"\d[\d.]*\d|\d", lambda n, m=moved: str(m.get(Decimal(n[0]), n[0])), found[0]
            )
            yield text[: found.start()] + new + text[found.end() :]


def test_any_changed_number_fails_an_example(cli):
    cli("rules", "copy", "grade-project", "copy").ok()
    outcomes = []
    for file in (Path("copy") / STANDARD, Path("copy") / REGION):
        original = file.read_text("utf-8")
        for text in list(numbers_of(original))[len(outcomes) % 2 :: 5]:
            file.write_text(text, "utf-8")
            try:
                outcomes.append(run_tests(find_editions("copy"), "en").passed)
            except lrc.InputError:
                outcomes.append(None)
        file.write_text(original, "utf-8")
    assert True not in outcomes and outcomes.count(False) > 15


SMALL = """
    main: level
    scales: {level: [high, low]}
    constants: {spare: {ref: "2", is: 3}}
    tables: {band: {ref: Table 1, bands: {low: "< 10", high: ">= 10"}}}
    inputs: {x: {}}
    rules: {level: {ref: "1", is: band(x)}, other: {ref: "2", is: x * spare}}
"""


@pytest.mark.parametrize(
    ("given", "expect", "unreached", "unpinned"),
    [
        ("5", "{level: low}", ["high (>= 10)", ""], ["10"]),
        ("[8, 10]", "{level: [low, high]}", [""], ["10"]),
        ("[9, 11]", "{level: [low, high]}", [""], ["10"]),
        ("[9, 10]", "{level: [low, high], other: [27, 30]}", [], []),
        ("[9, 10]", "{other: [27, 30]}", ["low (< 10)", "high (>= 10)"], ["10"]),
    ],
)
def test_what_no_expected_value_rests_on_is_listed(cli, given, expect, unreached, unpinned):
    rules = own_rules(
        SMALL + f"    examples: [{{name: e, given: {{x: {given}}}, expect: {expect}}}]"
    )
    (tested,) = cli("rules", "test", rules, "--json").json()
    assert [[gap["what"] for gap in tested[key]] for key in ("unreached", "unpinned")] == [
        unreached,
        unpinned,
    ]


def test_no_examples_is_a_failure_and_so_are_uneven_lists(cli):
    assert "no examples" in cli("rules", "test", own_rules(SMALL)).faulty()
    rules = own_rules(SMALL + "    examples: [{name: e, given: {x: [1, 2]}, expect: {other: [3]}}]")
    assert "other lists 1 values, and x 2" in faults(cli, rules)[0]["cause"]


def test_a_copy_is_the_same_and_overwrites_no_edit(cli):
    cli("rules", "copy", "grade-project", "copy").ok()
    assert all(
        (Path("copy") / f).read_bytes() == (ROOT / f).read_bytes()
        for f in (STANDARD, REGION, PROJECT)
    )
    cli("rules", "schema", "--into", "copy").ok()
    assert repr(lrc.load("copy")) == "<RuleSet grade-project@2017.2>"
    pointer = (Path("copy") / REGION).read_text("utf-8").splitlines()[0].split("=")[1]
    assert ((Path("copy") / REGION).parent / pointer).is_file()
    cli("rules", "copy", "grade-project", "copy").refused("would overwrite")
    cli("rules", "copy", "grade-region", "x", "--version", "2016").refused("does not come after")


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_schema_takes_the_built_in_files_and_explains_every_key(cli, language):
    schema = cli("rules", "schema", "--lang", language).json()
    validator = jsonschema.Draft7Validator(schema)
    for path in [*ROOT.glob("rules/*/*.yaml"), *ROOT.glob("standards/*/*.yaml")]:
        validator.validate(
            json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        )
    assert not validator.is_valid({"format": 1, "standard": "a", "edition": 1, "tabels": {}})
    assert all(
        key["description"]
        for kind in schema["$defs"].values()
        for key in kind["properties"].values()
    )


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (STANDARD, "is: 5 km", "is: 5000 m"),
        (STANDARD, "cropland: 0.128", "cropland: 0.1280 # renewed"),
        (STANDARD, "en: orchard, zh", "en: fruit garden, zh"),
        (REGION, "is: likelihood * consequence", "is: (likelihood*consequence)"),
    ],
)
def test_what_means_the_same_is_no_change(cli, file, old, new):
    assert (
        cli("rules", "diff", "grade-region", edited(file, old, new), "--json").json()["changes"]
        == []
    )


@pytest.mark.parametrize(
    ("file", "old", "new", "ref", "text"),
    [
        (STANDARD, "is: 30 a", "is: 20 a", "A.1.2", "its value was 30 a, and is now 20 a"),
        (STANDARD, "forest: 0.2483", "forest: 0.25", "Table A.6", "the value for forest was 0.2483, and is now 0.25"),
        (STANDARD, "    unit: 万元/km2", "    unit: 亿元/km2", "Table A.5", "its unit was 万元/km2"),
        (STANDARD, '"< 22.8"', '"< 22.80"', "Table A.1", "finest printed digit was 0.1, and is now 0.01"),
        (REGION, "default: flashes", "default: strokes", "A.2.2", "its default was flashes, and is now strokes"),
        (REGION, "multiply: std.area_ratio(land_use) * area", "multiply: area", "Eq. A.4, Table A.6", "for area_conversion = multiply was"),
        (REGION, "range: 0 .. 366", "range: 0 .. 200", "A.1.2", "its range was 0 .. 366"),
        (REGION, "require: flash_count > 0", "require: flash_count > 5 flash", "A.3.2", "its condition was flash_count > 0"),
        (REGION, "    yearly: yes", "    yearly: yes\n    additive: yes", "A.1.2", "`additive` is new"),
    ],
)  # fmt: skip
def test_each_kind_of_change_is_told_with_its_clause(cli, file, old, new, ref, text):
    (change,) = cli("rules", "diff", "grade-region", edited(file, old, new), "--json").json()[
        "changes"
    ]
    assert change["ref"] == ref and text in change["text"]


def test_who_is_affected(cli):
    edited(STANDARD, '"0.30 .. 1.06"', '"0.30 .. 1.50"')
    folder = edited(STANDARD, '"> 1.06"', '"> 1.50"')
    write(
        "t.csv",
        "id,flash_density,life_modulus,economic_modulus,thunder_days\na,1.2,500,1,20\nb,2,500,1,20\nc,1.2,500,1,\n",
    )
    rates = [
        w
        for r in (30, 45, 60)
        for n in ("shielding_failure", "strike_rate")
        for w in ("--set", f"{n}_{r}=0")
    ]
    found = cli(
        "rules",
        "diff",
        "grade-region",
        folder,
        "--on",
        "t.csv",
        "--set",
        "mean_current=9",
        *rates,
        "--json",
    ).json()
    assert [(m["id"], m["old"], m["new"]) for m in found["moved"]] == [
        ("a", "extreme", "high"),
        ("c", "extreme", None),
    ]
    assert {(c["old"], c["new"]): c["count"] for c in found["matrix"]} == {
        ("extreme", w): 1 for w in ("extreme", "high", None)
    }
    assert found["new"]["modified"]
    cli(
        "rules", "diff", "grade-region", folder, "--on", ROOT / "examples/region", "--out", "out"
    ).ok()
    page = Path("out/report.html").read_text("utf-8")
    assert 'id="map"' in page and "extreme → high" in page and "MODIFIED" in page
    assert "990102" in Path("out/moved.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("rules", "day", "used"),
    [
        ("lib", None, "2030.1"),
        ("lib", "2026-12-31", "2017.2"),
        ("lib", "2027-01-01", "2027.1"),
        ("lib", "2029/6/1", "2027.1"),
        ("lib", "2031-01-01", "2030.1"),
        ("lib@2027.1", "2031-01-01", "2027.1"),
        ("grade-region", "2031-01-01", "2017.2"),
    ],
)
def test_an_assessment_picks_by_version_or_by_date(cli, rules, day, used):
    for year in (2027, 2030):
        cli(
            "rules",
            "copy",
            "grade-region",
            "lib",
            "--version",
            f"{year}.1",
            "--effective",
            f"{year}-01-01",
        ).ok()
    path = assessment(rules=rules, subjects=[{"id": "a"}], **({"date": day} if day else {}))
    printed = cli("run", path, "--out", "out").ok().out
    assert f"Rules: grade-region@{used}\n" in printed and "is not used" not in printed


def test_no_edition_in_force(cli):
    write("lib/rules/own/1.yaml", own_rules(SMALL + "    effective: 2030-01-01").read_text())
    path = assessment(rules="lib", date="2026-01-01", subjects=[{"id": "a"}])
    cli("run", path, "--out", "out").refused(
        "in force on 2026-01-01", "own@1 applies from 2030-01-01"
    )


def test_modified_shows_in_every_output(cli):
    import geopandas
    import rasterio

    folder = edited(STANDARD, "cropland: 0.128", "cropland: 0.2")
    printed = cli("run", ROOT / "examples/grid", "--rules", folder, "--out", "out").ok().out
    cell, row = next(iter(results().items()))
    assert row["modified rules"] == "lightning-risk-grade@2017.1-draft"
    assert "modified rules" in geopandas.read_file("out/results.gpkg")
    with rasterio.open("out/results.tif") as raster:
        assert "modified rules" in raster.tags()
    answers = [
        cli("explain", "out", cell),
        *(cli("rules", verb, folder) for verb in ("show", "check", "test")),
    ]
    assert all("MODIFIED" in text for text in (printed, *(answer.out for answer in answers)))
    assert "modified" in cli("strokes", ROOT / "examples/grid/strokes.csv", "--rules", folder).err


def test_a_label_that_moves_to_another_word_is_a_change(cli):
    edited(STANDARD, "zh: 耕地", "zh: 水田")
    folder = edited(STANDARD, "zh: 林地", "zh: 耕地")
    (change,) = cli("rules", "diff", "grade-region", folder, "--json").json()["changes"]
    assert "“耕地” in a table was cropland, and is now forest" in change["text"]


def test_a_table_that_falls_out_of_use_is_noted(cli):
    edited(STANDARD, "cropland: 0.128", "cropland: 0.2")
    folder = edited(REGION, "std.strike_rate_45(", "std.strike_rate_30(")
    remarks = cli("rules", "check", folder, "--json").json()["remarks"]
    assert "the table strike_rate_45 is unused" in [remark["cause"] for remark in remarks]


def test_a_later_edition_needs_a_later_day_and_an_unused_one_is_told(cli):
    cli(
        "rules", "copy", "grade-project", "lib", "--version", "2027", "--effective", "2027-01-01"
    ).ok()
    cli("rules", "copy", "lib", "lib", "--version", "2029").refused("a day after 2027-01-01")
    assert cli("rules", "diff", "grade-region", "lib", "--json").json()["changes"] == []
    standard = Path("lib/standards/lightning-risk-grade/2027.yaml")
    write(
        standard.with_stem("2028"),
        standard.read_text("utf-8").replace("edition: 2027", "edition: 2028"),
    )
    for call in (("diff", "grade-project", "lib"), ("test", "lib")):
        assert "2028.yaml: This edition is not used" in cli("rules", *call).err
