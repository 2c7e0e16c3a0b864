"""Slips of unit and fill values are doubted or refused, and real extremes are not."""

import csv
import math
import shutil
from pathlib import Path

import pytest

from lrc.language.compiler import compile_editions
from lrc.language.library.lookup import built_in_editions
from tests.support import ROOT, assessment, findings, results, write
from tests.support.structures import E2010, E2024, Assessed, example

pytestmark = pytest.mark.usefixtures("without_report")

PROJECTS = ROOT / "examples" / "project" / "projects.csv"


def doubts():
    return {name for name, finding in findings().items() if finding.get("doubt")}


def doubts_on(cli, rules, *subjects, **entries):
    rows = [{"id": f"s{at}"} | subject for at, subject in enumerate(subjects)]
    cli("run", assessment(rules=rules, subjects=rows, **entries), "--out", "out").ok()
    return doubts()


@pytest.mark.parametrize("editions", built_in_editions(), ids=lambda e: str(e.rules[0]))
def test_every_printed_number_and_numeric_input_has_a_range(editions):
    for edition in editions.all:
        file = edition.document
        factors = {n: t for n, t in file.tables.items() if t.factors and not t.gives}
        assert not [n for n, entry in (file.constants | factors).items() if not entry.range]
    program = compile_editions(editions)
    inputs = [named for entity in program.entities for named in program.inputs(entity).values()]
    assert not [n.name for n in inputs if n.field.is_number and not n.field.range]


@pytest.mark.parametrize(
    ("old", "new"), [("buried: 0.5", "buried: -0.01"), ("{none: 1, IV: 0.2", "{none: 2, IV: 0.2")]
)
def test_an_impossible_factor_is_an_error_with_its_line(cli, old, new):
    cli("rules", "copy", E2010, "lib").ok()
    path = Path("lib/standards/iec-62305-2/2010.1.yaml")
    text = path.read_text("utf-8")
    write(path, text.replace(old, new, 1))
    line = text[: text.index(old)].count("\n") + 1
    said = cli("rules", "check", "lib").faulty()
    assert "is outside the range" in said and f"2010.1.yaml:{line}" in said


@pytest.mark.parametrize(
    ("population", "economy", "area", "doubt"),
    [
        (70, 565, 297, "unbelievable_population"),  # whole 万人 and 亿元
        (568, 16013, 1210, "unbelievable_population"),
        (3205.42, 25003, 82402, "unbelievable_population"),
        (0, "14 亿元", 900, "unbelievable_population"),
        (698700, 565, 297, "economy_fits_population"),
        (698700, 0, 297, "economy_fits_population"),
        (37500, 1.4e9, 900, "economy_fits_population"),  # 元
        (999999, "565 亿元", 297, "no_fill_value"),
        (698700, "565 亿元", 0.0297, "population_fits_area"),  # 万 km²
    ],
)
def test_a_slip_in_a_county(cli, population, economy, area, doubt):
    county = {"population": population, "economy": economy, "area": area}
    assert doubt in doubts_on(cli, "grade-region", county)


def test_a_county_with_no_people_can_be_accepted(cli):
    county = {"population": 0, "economy": "1 亿元", "area": 900}
    accept = [{"finding": "unbelievable_population", "reason": "A reserve."}]
    assert not doubts_on(cli, "grade-region", county, accept=accept)
    assert "accepted_in_vain" not in findings()


def test_extreme_regions_and_small_cells_are_not_doubted(cli):
    """The people are those of the census of 2020; areas and economies are round figures."""
    rows = [
        (10881, "5 亿元", 116000),  # 双湖
        (8454, "4 亿元", 24600),  # 札达
        (2333, "6 亿元", 20),  # 三沙
        (662030, "3000 亿元", 20.5),  # 黄浦
        (1409778724, "1013567 亿元", 9.6e6),
        (0, 0, 1),
        (12.5, 3, 9),
    ]
    subjects = (dict(zip(("population", "economy", "area"), row, strict=True)) for row in rows)
    assert not doubts_on(cli, "grade-region", *subjects)


def project_rows():
    header, *rows = csv.reader(PROJECTS.read_text("utf-8").splitlines())
    return header, rows


def outcome_of_project(cli, header, row):
    write("t.csv", f"{','.join(header)}\n{','.join(row)}")
    answer = cli("run", assessment(rules="grade-project", subjects="t.csv"), "--out", "out")
    return "refused" if answer.status == 2 else answer.ok() and doubts()


@pytest.mark.parametrize("column", range(2, 11))
def test_a_fill_value_in_any_cell_of_a_project(cli, column):
    header, (_, school, *_) = project_rows()
    school[column] = "999999"
    assert outcome_of_project(cli, header, school)


@pytest.mark.parametrize("at", range(5))
def test_a_projects_economy_in_yuan(cli, at):
    header, rows = project_rows()
    rows[at][header.index("economy (万元)")] += "0000"
    assert outcome_of_project(cli, header, rows[at]) & {
        "economy_fits_population",
        "unbelievable_economy",
    }


def test_of_a_tower_a_stadium_and_a_site_with_no_staff_only_the_zero_is_doubted(cli):
    rows = [(30000, "150 亿元", "3 ha"), (90000, "35 亿元", "20 ha"), (0, "2 亿元", "1 ha")]
    subjects = (dict(zip(("population", "economy", "area"), row, strict=True)) for row in rows)
    assert doubts_on(cli, "grade-project", *subjects) == {"some_people"}


@pytest.mark.parametrize("header", ["是否危化企业", "是否易燃易爆场所", "危险化学品企业"])
def test_headers_of_a_hazardous_site(cli, header):
    table = write("t.csv", f"id,{header},flash_density\na,是,2")
    assert cli("eval", "grade-project", table).rows()["a"]["grade"] == "extreme"


@pytest.mark.parametrize(
    ("rules", "name", "value"),
    [
        ("grade-region", "thunder_days", 0),
        ("grade-region", "flash_density", 0),
        ("grade-region", "flash_density", 999),
        ("grade-region", "mean_current", 999),
        ("gb-50057", "height", 0.042),
        ("gb-50057", "length", 9999),
        (E2010, "flash_density", 4e-6),
        (E2010, "collection_area", 0.01),
        (E2010, "R_T1", 1),
        (E2024, "height", 999),
        ("temporary-event", "density_6", 99),
        ("induced-surge", "line_length", 1.2),
        ("surge-claim", "distance", 1.2),
        ("surge-claim", "population_density", 999999),
        ("site-grid", "resistivity", 999999),
        ("city-risk", "population", 32),
        ("city-risk", "reported_loss", 30),
    ],
)
def test_a_slip_in_each_rule_set(cli, rules, name, value):
    assert f"unbelievable_{name}" in doubts_on(cli, rules, {name: value})


@pytest.mark.parametrize("rules", ["gb-50057", E2010, E2024])
def test_the_tallest_tower_and_a_mast_are_not_doubted(cli, rules):
    tower = {"length": 160, "width": 160, "height": 828, "flash_density": 30}
    mast = {"length": 0.3, "width": 0.3, "height": 12, "thunder_days": 2}
    assert not doubts_on(cli, rules, tower, mast)


def test_fill_values_in_a_structure(cli):
    house = example("iec-2010-house", collection_area=999999, zones__Z2__building_value=999999)
    found = doubts_on(cli, E2010, house)
    # The house's length, width and height give 2,578 m², which contradicts the area as well.
    assert found == {"no_fill_value", "no_fill_value_in_zone", "contradicted"}


def test_a_part_of_a_year_is_a_doubt(cli):
    shutil.copytree(ROOT / "examples" / "region", "job")
    path = Path("job/assessment.yaml")
    write(path, path.read_text("utf-8").replace("to: 2024-12-31", "to: 2024-06-30"))
    cli("run", path, "--out", "out").ok()
    assert "whole_years" in doubts()


def test_animals_with_no_money_values(here):
    """The country house, with animals on concrete. Each share of the value is then 1."""
    barn = example("iec-2010-house", zones__Z2__floor="concrete", economic_loss="yes")
    without = Assessed(barn)
    barn["zones"]["Z2"]["has_animals"] = "yes"
    found = Assessed(barn)
    loss = 1e-2 * 1e-2  # r_t × L_T
    to_structure = 4e-6 * (15 * 20 + 2 * 18 * 35 + 3.14159265 * 18**2)
    to_lines = 4e-6 * 40 * 1000 * (0.5 + 1)
    assert (found["R4_A"], found["R4_U"]) == pytest.approx((to_structure * loss, to_lines * loss))
    assert found["R4"] - without["R4"] == pytest.approx((to_structure + to_lines) * loss)


def test_animals_need_their_value_where_others_are_given(here):
    barn = example("iec-2010-house", zones__Z2__has_animals="yes")
    barn["zones"]["Z2"] |= {"building_value": 1000, "systems_value": 10}
    assert math.isnan(Assessed(barn)["R4"])
    barn["zones"]["Z2"]["animals_value"] = 0
    assert Assessed(barn)["R4"] > 0


def test_results_hold_the_area_near_a_structure_and_the_economic_components(cli):
    cli("run", ROOT / "examples" / "iec-2010-hospital", "--out", "out").ok()
    row = results()["hospital"]
    assert float(row["A_M"]) == pytest.approx(1000 * (50 + 150) + 3.14159265 * 500**2)
    assert sum(float(row[f"R4_{part}"]) for part in "ABCMUVWZ") == pytest.approx(float(row["R4"]))
