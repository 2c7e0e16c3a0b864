"""GB 50057, and activities that last less than a year."""

import math
from pathlib import Path

import pytest
import yaml

import lrc
from tests.support import YEAR, assessment, findings, results, stroke_file, write
from tests.support.structures import Assessed, as_printed, example

pytestmark = pytest.mark.usefixtures("here")
GB_INPUTS = {"T_d": "thunder_days", "rod_h": "rod_height", "h_x": "protected_height"}
GB_RESULTS = {"N_g": "flash_density", "A_e": "collection_area", "N": "expected_strikes"}
# Table 1 of the paper, with 0.35 for October.
MONTHS = [0, 0, 0, 1.05, 0.5, 2.25, 1.5, 1.5, 0.25, 0.35, 0, 0.05]
SEASONS = {f"density_{month}": density for month, density in enumerate(MONTHS, 1)}
COMPONENT = {"collection_area": "0.01 km2", "location": "isolated", "loss_factor": 1}


def activity(**given):
    return Assessed({"id": "a"} | given, "temporary-event")


def test_the_published_exercises_of_gb_50057(shared):
    case = yaml.safe_load((shared / "cases/iec/gb50057-exercises.yaml").read_text("utf-8"))
    for variant in case["variants"]:
        given = {GB_INPUTS.get(k, k): v for k, v in (case["inputs"] | variant["set"]).items()}
        reading = {"density_formula": given.pop("ng_formula")}
        for key, text in variant["published"].items():
            sphere = {"sphere_radius": 15 + 15 * int(key[-1])} if key.startswith("r_x") else {}
            found = Assessed(given | sphere, "gb-50057", reading)
            if key == "class":
                assert found["protection_class"] + 1 == int(text)
            elif key not in variant.get("known_diff", {}):
                assert found[GB_RESULTS.get(key, "protected_radius")] == as_printed(text)


def test_the_class_is_the_one_that_a_project_needs(cli):
    write("t.csv", "id,length,width,height,thunder_days\ntower,42,18,54,76\nhut,15,5,3.5,40\n")
    rows = cli("eval", "gb-50057", "t.csv").rows()
    assert float(rows["tower"]["expected_strikes"]) == as_printed("0.27")
    classes = [row["protection_class"] for row in rows.values()]
    assert classes == ["2", "none"]
    graded = lrc.load("grade-project").evaluate({"protection_class": classes})
    assert list(graded["protection_class"]) == classes


def test_the_example_of_gb_50057(cli):
    cli("demo", "gb-50057", "--out", "out").ok()
    assert [row["protection_class"] for row in results().values()] == [
        "2",
        "none",
        "2",
        "1",
        "3",
        "3",
    ]
    assert float(results()["4"]["protected_radius"]) == as_printed("10.28427")


def test_table_2_of_the_paper(cli):
    cli("demo", "temporary-event", "--out", "out").ok()
    printed = {
        "risk": [3e-2, 2.5e-3, 5e-3, 0, 1.5e-2, 3e-2, 0, 3e-2],
        "tolerable_risk": [1e-5 * months / 12 for months in (12, 1, 1, 1, 6, 6, 6, 12)],
        "risk_ratio": [3000, 3000, 6000, 0, 3000, 6000, 0, 3000],
        "period_density": [6, 0.5, 1, 0, 3, 6, 0, 6],
    }
    assert list(results()) == list("12345678")
    for name, values in printed.items():
        assert [float(row[name]) for row in results().values()] == pytest.approx(values)
    assert "Each starting month" in Path("out/report.html").read_text("utf-8")


def test_section_3_3_the_yearly_method_gives_half():
    stormy = {f"density_{month}": int(4 <= month <= 9) for month in range(1, 13)}
    found = activity(start_month="April", duration="6 months", **stormy, **COMPONENT)
    assert (found["yearly_risk"], found["risk"]) == pytest.approx((0.03, 0.06))


def test_a_period_runs_over_the_new_year():
    found = activity(start_month="10月", duration=7, **SEASONS, **COMPONENT)
    assert (found["flash_density"], found["period_density"]) == pytest.approx((7.45, 1.45))


def test_a_whole_structure_in_june():
    """The house has 2.506e-5 at 4 flashes a year, with people there all the time."""
    structure = example("iec-2010-house", flash_density=None, zones__Z2__hours="365 h")
    found = activity(**structure | SEASONS, start_month="june", duration=1)
    assert found["risk"] == pytest.approx(2.506e-5 / 4 * 2.25 * 365 / 730, rel=1e-3)
    assert found["risk_ratio"] == pytest.approx(found["risk"] / (1e-5 / 12))
    assert found["yearly_risk"] == pytest.approx(2.506e-5 / 4 * 7.45 * 365 / 8760, rel=1e-3)
    assert (found["compliant"], found["yearly_ratio"] < 1) == (0, True)


def test_under_a_month_is_a_finding_and_the_safest_month_is_named():
    given = {"id": "fair", "start_month": "june", "days": 5} | SEASONS | COMPONENT
    result = lrc.run(assessment(rules="temporary-event", subjects=[given]), "out")
    assert result["risk"][0] == pytest.approx(2.25 * 0.01 * 120 / 730)
    assert "one_month" in findings()
    assert "January, February, March, November" in Path("out/report.html").read_text("utf-8")


def test_months_are_counted_from_whole_years_of_strokes():
    days = ["2020-06-01", "2020-06-02", "2020-07-31"]
    file = stroke_file("s.csv", [(f"{day} 23:00:00.1", 30, 110, -20) for day in days])
    given = {"id": "a", "latitude": 30, "longitude": 110, "start_month": 6, "duration": 1}

    def density(period):
        parts = {"strokes": {"file": file, **period}}
        return Assessed(given | COMPONENT, "temporary-event", parts=parts)["period_density"]

    assert density(YEAR) == pytest.approx(2 / (25 * math.pi), rel=1e-5)
    assert math.isnan(density(YEAR | {"to": "2020-08-31"}))
