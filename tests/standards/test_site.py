"""The site model: its factors from layers and from a table, its readings, and its report."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely
from shapely import box

import lrc
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import read_assessment
from tests.support import YEAR, assessment, findings, refusal, results, stroke_file, write
from tests.support.plane import CRS, drawn, place

pytestmark = pytest.mark.usefixtures("here")
PLAIN = {"flash_density": 2, "hazard": "none", "fire_risk": "ordinary"}
HEIGHTS = np.array([[0, 0, 0], [0, 60, 0], [0, 0, 10]])
IDS = [f"r{row}c{column}" for row in (1, 2, 3) for column in (1, 2, 3)]


def points(name, header, rows):
    lines = (",".join(map(str, (*place(x, y), *rest))) for x, y, *rest in rows)
    return str(write(name, "\n".join([f"latitude,longitude,{header}", *lines])))


def site(set=PLAIN, readings=None, **parts):
    """Nine cells of 100 m, from (0, 0) to (300, 300). It gives each value as a 3 × 3 array."""
    subjects, grid = (
        drawn("site.geojson", {"s": box(1, 1, 299, 299)}),
        {"size": "100 m", "crs": CRS},
    )
    read = read_assessment(
        assessment(rules="site-grid", subjects=subjects, grid=grid, parts=parts, set=set)
    )
    outcome = gather(read, program_of(read, None), readings or {}, {}, "en")[0]
    return lambda name: outcome.columns(outcome.program.names["subject"][name])[0].reshape(3, 3)


def ready(readings=None, **more):
    table = {"id": IDS, "height": HEIGHTS.ravel(), "resistivity": [100, 200, 400] * 3} | more
    return lrc.load("site-grid").evaluate(table, set=PLAIN, readings=readings)


def test_gradients_under_both_readings():
    steepest, central = ready(), ready({"gradient": "central"})
    corner = 60 / (100 * math.sqrt(2))
    assert steepest["height_gradient"][[0, 1, 4, 8]] == pytest.approx(
        [corner, 0.6, 0.6, 50 / 141.42136]
    )
    assert central["height_gradient"][4] == 0
    assert central["resistivity_gradient"].reshape(3, 3)[0] == pytest.approx(
        np.gradient([100, 200, 400], 100)
    )
    assert central["height_gradient"] == pytest.approx(np.hypot(*np.gradient(HEIGHTS, 100)).ravel())


def test_the_product_and_its_zeros():
    result = ready()
    assert result["risk"][4] == pytest.approx(60 * 0.6 * 200 * 2 * 2 * 0.01)
    assert list(result["zero_factor"][[0, 4]]) == ["height", "none"]
    assert ready({"gradient": "central"})["zero_factor"][4] == "height_gradient"
    assert ready({"soil": "inverse"})["risk"][4] == pytest.approx(60 * 0.6 / 200 * 2 * 2 * 0.01)
    assert (ready({"zeros": "floor"})["risk"] > 0).all()


def test_a_gap_in_the_table_leaves_its_neighbours_undecided_and_a_repeat_is_refused():
    result = ready(resistivity=[math.nan, *[200] * 8])
    assert list(np.isnan(result["risk"]).nonzero()[0]) == [0, 1, 3, 4]
    assert "row and column of another" in refusal(ready, row=[1] * 9)


def test_a_ready_table_gets_its_maps_with_or_without_an_outline(cli):
    rows = (
        f"{i},{h},{100 + 10 * at}"
        for at, (i, h) in enumerate(zip(IDS, HEIGHTS.ravel(), strict=True))
    )
    write("cells.csv", "\n".join(["id,H (m),rho", *rows]))
    alone = lrc.run(assessment(rules="site-grid", subjects="cells.csv", set=PLAIN), "out")
    assert "smoothed" in Path("out/report.html").read_text("utf-8")
    assert not Path("out/results.tif").exists()
    outline = drawn("site.geojson", {"s": box(-149, -149, 149, 149)})
    grid = {"size": "100 m", "crs": f"{CRS} +x_0=150 +y_0=150"}
    tables = [{"file": "cells.csv", "by": "cell"}]
    file = assessment(rules="site-grid", subjects=outline, grid=grid, tables=tables, set=PLAIN)
    assert lrc.run(file, "out")["risk"] == pytest.approx(alone["risk"])
    assert (
        float(
            cli("eval", "site-grid", "cells.csv", "--set", "flash_density=2").rows()["r2c2"][
                "height_gradient"
            ]
        )
        == 0.6
    )


def test_the_tallest_object_that_touches_a_cell():
    shapes = {
        "hall": box(20, 220, 180, 280),
        "mast": shapely.Point(50, 250),
        "edge": box(200, 0, 300, 100),
    }
    value = site(objects=drawn("o.geojson", shapes, height=[12, 40, 5]))
    assert value("height").tolist() == [[40, 12, 0], [0, 0, 0], [0, 0, 5]]


def test_soil_by_the_nearest_point_or_interpolated():
    survey = points("soil.csv", "resistivity", [(150, 200, 100), (150, 50, 600)])
    assert site(survey=survey)("resistivity")[:, 1].tolist() == [100, 100, 600]
    blended = site(PLAIN | {"soil_method": "interpolated"}, survey=survey)("resistivity")
    assert blended[1, 1] == pytest.approx(
        (100 / 50**2 + 600 / 100**2) / (1 / 50**2 + 1 / 100**2), 1e-4
    )


def test_flashes_are_counted_on_the_coarser_grid():
    spots = [(450, 450), (10, 10), (510, 10), (-10, 10)]
    rows = [(f"2020-07-0{day} 12:00:00.1", *place(*spot), -20) for day, spot in enumerate(spots, 1)]
    value = site({}, strokes={"file": stroke_file("s.csv", rows), **YEAR})
    assert value("flash_density") == pytest.approx(np.full((3, 3), 2 / 0.25), rel=1e-5)


def test_protection_from_ranges_and_from_rods():
    objects = drawn("o.geojson", {"tank": box(140, 140, 160, 160)}, height=[6])
    ranges = drawn("r.geojson", {"roof": box(0, 200, 140, 300)}, lps=["I"])
    rods = [(161, 150, 30, "II", "no"), (252, 50, 30, "II", "no"), (52, 50, 30, "II", "yes")]
    value = site(
        objects=objects, ranges=ranges, rods=points("rods.csv", "height,lps,step_protection", rods)
    )
    assert value("P_B").tolist() == [[0.02, 1, 1], [1, 0.05, 1], [0.05, 1, 1]]


def test_equipment_and_zones():
    rows = [(150, 150, 2, 0.05, 0.04, 1, 0.3), (120, 180, 7, 0.01, 1, 1, 1)]
    equipment = points("e.csv", "E,P_SPD,P_MS,P_LD,P_LI", rows)
    shapes = {
        "store": box(0, 200, 200, 300),
        "tank": box(120, 220, 180, 280),
        "hall": box(0, 0, 50, 50),
    }
    zones = drawn(
        "z.geojson",
        shapes,
        fire_risk=["high", "explosion_zone_1", None],
        fire_provisions=["automatic", "automatic", None],
        hazard=[None, None, "high_panic"],
    )
    value = site(equipment=equipment, zones=zones)
    assert (value("r_sys")[1, 1], value("r_sys")[0, 0]) == (pytest.approx(9.15197, 1e-6), 1)
    assert (value("r_f") * value("r_p"))[0] == pytest.approx([0.02, 0.1, 0.01])
    assert value("h_z")[:, 0].tolist() == [1, 1, 10]


def test_absent_layers_are_named_and_the_rest_is_computed():
    outline = drawn("site.geojson", {"s": box(-149, -149, 149, 149)})
    objects = drawn("o.geojson", {"tank": box(10, 10, 20, 20)}, height=[6])
    result = lrc.run(
        assessment(rules="site-grid", subjects=outline, parts={"objects": objects}), "out"
    )
    assert len(result) == 16
    assert result["height_gradient"].max() == pytest.approx(0.06)
    assert {"resistivity", "flash_density", "hazard", "fire_risk"} <= set(
        result["missing"][0].split(", ")
    )
    assert {"has_protection", "has_equipment"} <= findings().keys()


def test_the_example_ranks_its_worst_cells_and_draws_no_zero_as_safe(cli):
    cli("demo", "site", "--out", "out").ok()
    rows, page = results(), Path("out/report.html").read_text("utf-8")
    factors = "height height_gradient resistivity resistivity_gradient flash_density P_B r_sys h_z r_f r_p"
    assert len(rows) == 320
    for row in rows.values():
        assert float(row["risk"]) == pytest.approx(
            math.prod(float(row[f]) for f in factors.split())
        )
        assert (row["zero_factor"] == "none") == (float(row["risk"]) > 0)
    worst = max(rows, key=lambda cell: float(rows[cell]["risk"]))
    assert worst in page.split("The worst cells")[1].split("</tr>")[1]
    assert all(text in page for text in ("times the usual", "not ranked, not safe", "picture only"))


@pytest.mark.parametrize(("east", "is_far"), [(500, False), (90_000, True)])
def test_survey_points_far_from_the_site_are_a_finding(cli, east, is_far):
    parts = {"survey": points("soil.csv", "resistivity", [(east, 0, 100)])}
    subjects = drawn("site.geojson", {"s": box(1, 1, 299, 299)})
    cli(
        "run",
        assessment(rules="site-grid", subjects=subjects, parts=parts, set=PLAIN),
        "--out",
        "out",
    ).ok()
    assert ("rows_far" in findings()) == is_far
