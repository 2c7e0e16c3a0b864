"""IEC 62305-2: the standard's case studies, the mistakes of other calculators, and the inputs."""

import math
import re
from pathlib import Path

import openpyxl
import pytest
import yaml

import lrc
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from tests.support import (
    ROOT,
    YEAR,
    assessment,
    findings,
    geojson,
    refusal,
    results,
    stroke_file,
    write,
)
from tests.support.structures import (
    E2010,
    E2024,
    Assessed,
    as_printed,
    example,
    from_case,
    published_name,
)

pytestmark = pytest.mark.usefixtures("here")
STUDIES = {
    "iec-2010-house": ("R1", "2.51", "no"),
    "iec-2010-office": ("R1", "9.65", "no"),
    "iec-2010-hospital": ("R1", "69.96", "no"),
    "iec-2010-apartments": ("R1", "0.837", "yes"),
    "iec-2024-house": ("R", "1.793", "no"),
    "iec-2024-office": ("R", "6.526", "no"),
}
CASES = ["ed2-E2-country-house", "ed2-E3-office", "ed2-E4-hospital", "ed2-E5-apartment-block"]
CASES += ["ed3-F2-house", "ed3-F3-office"]
# The country house: 4 flashes per km² and year on 300 + 36 × 35 + 324π m².
HOUSE_STRIKES = 4e-6 * (1560 + 324 * math.pi)


def house(rules=E2010, readings=None, **changes):
    return Assessed(example("iec-2010-house", **changes), rules, readings)


@pytest.mark.parametrize("name", CASES)
def test_every_published_figure(shared, name):
    case = yaml.safe_load((shared / "cases" / "iec" / f"{name}.yaml").read_text("utf-8"))
    rules, before = E2010 if case["method"] == "iec2010" else E2024, {}
    for variant in case["variants"]:
        found = Assessed(from_case(case, variant) | before, rules)
        if "value_total" in case["inputs"]:
            before = before or {"cost_of_loss_before": found["cost_of_loss"]}
        for key, text in variant["published"].items():
            if key not in variant.get("known_diff", {}):
                times = 1e-5 if key.startswith("R") else 1
                assert found[published_name(key)] == as_printed(text, times), (variant["name"], key)


@pytest.mark.parametrize("name", STUDIES)
@pytest.mark.usefixtures("without_report")
def test_an_example_is_its_study_and_runs_under_both_editions(cli, name):
    result, printed, complies = STUDIES[name]
    cli("demo", name, "--out", "out").ok()
    (row,) = results().values()
    assert (float(row[result]), row["compliant"]) == (as_printed(printed, 1e-5), complies)
    assert not findings()
    assert Assessed(example(name), E2024 if "2010" in name else E2010).lacks == ()


def test_the_hospitals_saving_from_planned_measures():
    """Its second solution costs 19,500 a year: a tenth of what is spent."""
    found = Assessed(
        example("iec-2010-hospital", interest="4 %", amortisation="5 %", maintenance="1 %"),
        measures={"lps": "I", "spd": "0.001", "fire_provisions": {"Z2": "automatic"}},
        costs={
            "lps": {"I": 100_000},
            "spd": {"0.001": 45_000},
            "fire_provisions": {"automatic": 5e4},
        },
    )
    assert found["R1"] == as_printed("0.222", 1e-5)
    assert found["cost_of_loss_before"] == as_printed("57185")
    assert found["saving"] == as_printed("37495")


@pytest.mark.parametrize("use", ["hotel", "school"])
def test_mistake_1_hotels_and_schools_have_no_failure_components(use):
    found, ward = house(use=use), house(use="hospital")
    assert found["R1_B"] == ward["R1_B"] == pytest.approx(HOUSE_STRIKES * 1e-3 * 0.1)
    assert [found[f"R1_{letter}"] for letter in "CMWZ"] == [0] * 4
    assert ward["R1_C"] == pytest.approx(HOUSE_STRIKES * 1e-3)


def test_mistake_2_explosion_has_its_own_loss_and_no_credit_for_fire_provisions():
    zone = {"zones__Z2__fire_risk": "explosion_zone_1", "zones__Z2__fire_provisions": "automatic"}
    found = house(use="industrial", **zone)
    assert found["R1_B"] == pytest.approx(HOUSE_STRIKES * 1 * 0.1 * 0.1)
    assert found["R1_C"] == pytest.approx(HOUSE_STRIKES * 0.1)
    assert house(E2024, use="industrial", **zone)["zones.Z2.R_B"] == pytest.approx(
        2 * HOUSE_STRIKES * 0.1 * (0.2 + 0.2)
    )


@pytest.mark.parametrize("edition", ["2010", "2024"])
def test_mistake_3_every_cell_of_every_table_is_pinned(edition):
    """Each is reached by an example, whose expected value is written apart from the table."""
    from lrc.authoring.rules_test import run_tests
    from lrc.language.library.lookup import find_editions

    tested = run_tests(find_editions(f"iec-62305-2@{edition}.1"), "en")
    assert tested.passed
    assert tested.rows > 190
    assert not tested.unreached


def test_mistake_3_the_telecom_cell_at_2_5_kv():
    found = house(use="hospital", zones__Z2__systems__telecom__withstand_voltage="2.5 kV")
    assert found["zones.Z2.F_Z"] == pytest.approx(8 * 0.3 + 16 * 0.2)


def test_mistake_4_shields_have_degrees_and_systems_combine():
    shields = {"unshielded": 1, "not_bonded": 1, "bonded_5_20": 0.95, "bonded_1_5": 0.6}
    for shield, left in (shields | {"bonded_le1": 0.2, "protective_duct": 0}).items():
        found = house(lines__power__shield=shield)
        assert found["R1_V"] == pytest.approx((0.08 * left + 0.16) * 1e-4)
    found = house(
        lps="IV", zones__Z2__systems__power__spd="II", zones__Z2__systems__telecom__spd="IV"
    )
    assert found["zones.Z2.P_C"] == pytest.approx(1 - 0.98 * 0.95)


def test_mistake_6_editions_keep_their_own_areas():
    old, new = house(), house(E2024)
    assert (old["lines.power.N_L"], old["lines.power.N_I"]) == pytest.approx((0.08, 8))
    assert old["A_M"] == pytest.approx(1000 * 35 + math.pi * 500**2)
    assert new["A_M"] == pytest.approx(70 * 350 / 1.5 + math.pi * (350 / 1.5) ** 2)
    assert new["lines.power.N_L"] == pytest.approx(8e-6 * 40 * 1000 * 0.3)


@pytest.mark.parametrize(("rules", "risk"), [(E2010, "R1"), (E2024, "R")])
def test_mistake_7_an_outdoor_zone_has_shocks_only(rules, risk):
    outdoors = {"place": "outside", "persons_exposed": "no", "floor": "grass", "fire_risk": "high"}
    found = house(rules, zones={"yard": outdoors})
    assert found[risk] == pytest.approx(HOUSE_STRIKES * 1e-2 * 1e-2 * (1 + (rules == E2024)))


def test_service_heritage_and_animals():
    values = {"building_value": 600, "animals_value": 100, "systems_value": 300}
    zone = example("iec-2010-house")["zones"]["Z2"] | values | {"heritage_value": 250}
    found = house(use="farm", public_service="water", zones={"Z2": zone})
    fires, shocks = HOUSE_STRIKES + 0.24, HOUSE_STRIKES + 0.24
    induced = 1 - (1 - (0.2 / 2.5) ** 2) * (1 - (1 / 1.5) ** 2)
    near = 4e-6 * (35_000 + math.pi * 500**2)
    failures = HOUSE_STRIKES + near * induced + 0.24 + 8 * 0.3 + 16 * 0.5
    assert found["R2"] == pytest.approx(fires * 1e-3 * 0.1 + failures * 0.01)
    assert found["R3"] == pytest.approx(fires * 1e-3 * 0.1 * 0.25)
    assert found["R4"] == pytest.approx(
        shocks * 1e-5 * 0.01 * 0.1 + fires * 1e-3 * 0.5 + failures * 1e-3 * 0.3
    )


def test_the_worst_system_on_a_line_counts_and_one_with_no_line_is_still_exposed():
    systems = {
        "weak": {"line": "power", "withstand_voltage": 1.5},
        "strong": {"line": "power", "withstand_voltage": 6},
    }
    assert house(zones__Z2__systems=systems)["zones.Z2.F_Z"] == pytest.approx(8 * 0.6)
    alone = {"alone": {"line": "none", "withstand_voltage": 1.5}}
    assert house(zones__Z2__systems=alone)["zones.Z2.P_C"] == 1
    as_table = {"unshielded_wiring": "as_table"}
    assert house(readings=as_table, zones__Z2__systems=alone)["zones.Z2.P_C"] == 0


def test_spds_count_against_a_direct_flash_only_with_an_lps_or_a_frame():
    spds = {"zones__Z2__systems__*__spd": "I"}
    assert house(**spds)["zones.Z2.P_C"] == 1
    assert house(construction="frame", **spds)["zones.Z2.P_C"] == pytest.approx(1 - 0.99**2)
    assert house(readings={"without_lps": "credit"}, **spds)["zones.Z2.P_C"] < 0.02


@pytest.mark.parametrize(
    ("changes", "lacks"),
    [
        ({"lines": None, "zones__Z2__systems": None}, "lines"),
        ({"zones": None}, "zones"),
        ({"flash_density": None}, "flash_density"),
        ({"location": None}, "location"),
        ({"zones__Z2__hazard": None}, "zones.hazard"),
        ({"use": "hospital", "zones__Z2__systems": None}, "zones.has_systems"),
        ({"use": "school", "zones__Z2__systems_endanger_life": "yes"}, "zones.L1_O"),
        ({"zones__Z2__building_value": 1000}, "zones.systems_value"),
        ({"lines__power__environment": None}, "sections.environment"),
        ({"lines__power__adjacent_length": 5}, "lines.adjacent_height"),
    ],
)
def test_what_is_left_out_is_never_taken_as_harmless(changes, lacks):
    found = house(lps="I", **changes)
    assert found["compliant"] == -1
    assert lacks in found.lacks


def test_a_wrong_word_gets_the_allowed_ones():
    message = refusal(house, zones__Z2__fire_risk="medium")
    assert re.search(r"assessment.yaml:\d+", message)
    assert all(word in message for word in ("ordinary", "high", "low", "explosion_zone_0"))


def test_a_set_value_beats_what_is_assumed_but_not_what_is_given():
    strict = {"R_T1": "1e-6", "zones.hours": "876 h"}
    found = Assessed(example("iec-2010-apartments"), set=strict)
    assert (found["R1"], found["compliant"]) == (as_printed("0.0837", 1e-5), 1)
    assert Assessed(example("iec-2010-house"), set=strict)["R1"] == as_printed("2.51", 1e-5)


def test_density_from_thunderstorm_days_or_from_strokes():
    assert house(flash_density=None, thunder_days=40)["R1"] == as_printed("2.51", 1e-5)
    near = [(f"2020-07-0{day} 12:00:00.1", 30.01, 110, -20) for day in (1, 2, 3)]
    far = [("2020-07-04 12:00:00.1", 30.2, 110, -20), ("2020-07-01 12:00:00.2", 30.01, 110, -9)]
    found = Assessed(
        example("iec-2010-house", flash_density=None, latitude=30, longitude=110),
        parts={"strokes": {"file": stroke_file("s.csv", near + far), **YEAR}},
    )
    assert found["flash_density"] == pytest.approx(3 / (25 * math.pi), rel=1e-5)


def test_a_collection_area_from_a_footprint():
    """An L of two 30 × 10 m wings: its buffer is its area, its girth, five arcs less a corner."""
    from pyproj import Geod

    def place(east, north):
        longitude, latitude, _ = Geod(ellps="WGS84").fwd(110, 30, 0, north)
        return list(Geod(ellps="WGS84").fwd(longitude, latitude, 90, east)[:2])

    corners = [(0, 0), (30, 0), (30, 10), (10, 10), (10, 30), (0, 30), (0, 0)]
    outline = {"type": "Polygon", "coordinates": [[place(*corner) for corner in corners]]}
    structure = example("iec-2010-house", length=None, width=None, height="2 m")
    found = Assessed(structure, outlines=geojson("house.geojson", {"house": outline}))
    assert found["collection_area"] == pytest.approx(500 + 120 * 6 + 1.25 * math.pi * 36 - 36, 1e-4)


@pytest.mark.usefixtures("without_report")
def test_thousands_of_structures_from_a_workbook(cli):
    """The apartments of the study, with each risk of fire in turn."""
    size, fires = 3_000, {"low": "0.837", "ordinary": "8.364", "high": "83.64"}
    ids = [f"B{number}" for number in range(size)]
    lines = {"power": (200, 2.5), "telecom": (100, 1.5)}
    sheets = {
        "structures": [
            ["编号", "地闪密度", "长度(m)", "宽度(m)", "高度(m)", "相对位置", "用途"],
            *([name, 4, 30, 20, 20, "孤立", "住宅"] for name in ids),
        ],
        "线路": [
            ["structure", "id", "kind", "length", "installation", "environment"],
            *([n, k, k, own[0], "埋地", "郊区"] for n in ids for k, own in lines.items()),
        ],
        "zones": [
            ["structure", "id", "floor", "fire_risk", "hazard"],
            *([name, "Z", "wood", list(fires)[at % 3], "none"] for at, name in enumerate(ids)),
        ],
        "systems": [
            ["structure", "zone", "line", "withstand_voltage (kV)"],
            *([name, "Z", kind, own[1]] for name in ids for kind, own in lines.items()),
        ],
    }
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save("structures.xlsx")
    found = cli("eval", E2010, "structures.xlsx").rows()
    assert len(found) == size
    for at, name in enumerate(ids):
        assert float(found[name]["R1"]) == as_printed(list(fires.values())[at % 3], 1e-5)
    assert Assessed("structures.xlsx")["R1"] == as_printed("0.837", 1e-5)


def test_the_report_shows_zones_what_dominates_and_before_and_after():
    plan = {"lps": "IV", "fire_provisions": {"Z3": "manual"}}
    file = assessment(rules=E2010, subjects=[example("iec-2010-office")], measures=plan)
    result = lrc.run(file, "out")
    page = Path("out/report.html").read_text("utf-8")
    assert result["R1"][0] == as_printed("0.648", 1e-5)
    assert "only planned" in page
    assert re.search(r"physical damage by flashes to the structure \(R_B\) in Z3 archive", page)
    assert re.search(r"risk to life .*9\.652e-5 /a.*6\.482e-6 /a", page)
    assert "was not at hand" in page
    assert "Z3 archive" in Path("out/results-zones.csv").read_text("utf-8-sig")


def test_a_failed_comparison_is_told_as_what_is_so():
    text = lrc.run(ROOT / "examples" / "iec-2010-house", "out").explain("house")
    assert "2.506e-5 /a > 1e-5 /a" in text
    assert text.startswith("house: protection needed")


@pytest.mark.parametrize(
    ("changes", "finding"),
    [
        ({"zones__Z2__place": "outside", "zones__Z2__systems": None}, "outdoors_plain"),
        ({"protrusion_height": "5 m"}, "protrusion_above"),
        ({"zones__Z2__users": 100}, "service_named"),
        ({"zones__Z2__people": 0}, "anybody"),
        ({"lines__power__withstand_voltage": "6 kV"}, "weakest_system"),
        ({"interest": 0.04, "amortisation": 0.05, "maintenance": 0.01}, "rates_in_percent"),
    ],
)
def test_an_input_that_is_passed_over_or_looks_wrong_is_a_finding(changes, finding):
    outcome = house(**changes).outcome
    assert [f.key for f in findings_of(outcome, Formatter(outcome.program, "en")).found] == [
        finding
    ]


def test_a_site_with_no_flashes_is_undecided_and_an_unread_column_is_a_finding(cli):
    far = stroke_file("s.csv", [("2020-07-04 12:00:00.1", 40, 110, -20)])
    site = example("iec-2010-house", flash_density=None, latitude=30, longitude=110)
    assert Assessed(site, parts={"strokes": {"file": far, **YEAR}})["compliant"] == -1
    write("t.csv", "id,length,width,height,thunder_days,Ex zone\na,10,10,10,40,0\n")
    assert re.search(r"finding: .*Ex zone", cli("eval", "gb-50057", "t.csv").ok().err)


def test_an_audit_takes_the_reports_own_verdicts(cli):
    cli("demo", "iec-2010-house", "--out", "out").ok()
    write("t.csv", "id,R1,compliant\nhouse,2.51e-5,需采取防护措施\n")
    cli("audit", "t.csv", "--against", "out").ok()
