"""`grid: 0.5 deg`: cells between meridians and parallels, with their true areas."""

import math
from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely

import lrc
from lrc.report.figures.map_geometry import draw_map
from lrc.result.entity_table import EntityTable
from lrc.spatial.earth import GEOGRAPHIC
from lrc.spatial.grid import lay_grid
from lrc.spatial.places import Places
from tests.support import (
    ROOT,
    YEAR,
    assessment,
    box,
    findings,
    geojson,
    refusal,
    results,
    stroke_file,
)


def area(south, north, degrees_wide):
    """In km², by the closed formula for a zone of the WGS 84 ellipsoid."""
    a, e = 6378.137, 0.08181919084262

    def up_to(latitude):
        s = math.sin(math.radians(latitude))
        return s / (1 - (e * s) ** 2) + math.atanh(e * s) / e

    return a**2 * (1 - e**2) / 2 * math.radians(degrees_wide) * (up_to(north) - up_to(south))


def cells_over(west, south, east, north, size):
    return lay_grid(np.array([shapely.box(west, south, east, north)]), size, GEOGRAPHIC)


def test_a_run_has_true_areas_and_a_raster_in_degrees(cli):
    regions = geojson("r.geojson", {"a": box(106, 29, 106.75, 30)}, population=[900_000])
    places = [(29.9, 106.1), (29.6, 106.4), (29.5, 106.5), (29.2, 106.9)]
    rows = [(f"2020-07-0{day} 12:00:00.1", *at, -20) for day, at in enumerate(places, 1)]
    parts = {"strokes": {"file": stroke_file("s.csv", rows), **YEAR}}
    file = assessment(subjects={"file": regions}, grid="0.5 deg", parts=parts)
    cli("run", file, "--out", "out", "--lang", "zh").ok()
    found = results()
    areas = [area(south, south + 0.5, wide) for south in (29.5, 29) for wide in (0.5, 0.25)]
    assert list(found) == ["r1c1", "r1c2", "r2c1", "r2c2"]
    assert [float(row["area"]) for row in found.values()] == pytest.approx(areas, rel=1e-8)
    assert [row["flash_count"] for row in found.values()] == ["2", "0", "0", "1"]
    assert float(found["r1c1"]["population"]) == pytest.approx(900_000 * areas[0] / sum(areas))
    with rasterio.open("out/results.tif") as raster:
        assert (raster.crs.to_epsg(), tuple(raster.bounds)) == (4326, (106, 29, 107, 30))
    assert "0.5° × 0.5° 的经纬网格 4 个" in Path("out/report.html").read_text("utf-8")
    assert cli("verify", "out", "--recompute").faulty().count("✗") == 1  # It is not signed.


def test_lines_that_no_float_can_hold():
    cells = cells_over(106.3, 29.1, 107.3, 30.1, 0.1)
    assert (len(cells.grid), cells.grid.ids()[0], cells.grid.clipped) == (100, "r1c1", {})
    steps = np.arange(10)
    _, found = cells.locate((1063 + steps) / 10, (301 - steps) / 10)
    assert found.tolist() == (11 * steps).tolist()


def test_the_side_is_that_of_a_square_as_large():
    sides = cells_over(120, 20, 120.2, 50, 10).grid.sides() / 1000
    assert sides == pytest.approx(
        [math.sqrt(area(south, south + 10, 10)) for south in (40, 30, 20)]
    )


def test_the_map_keeps_the_shape_of_the_cells():
    grid = cells_over(125, 44, 127, 46, 0.5).grid
    drawn = draw_map(Places(grid=grid), EntityTable(grid.ids()))
    assert drawn.cells.width / drawn.cells.height == pytest.approx(math.cos(math.radians(45)))
    assert drawn.cells.height * drawn.metres == pytest.approx(55_566, rel=0.005)
    assert drawn.spots(np.array([125]), np.array([46]))[0] == pytest.approx(
        [drawn.cells.left, drawn.cells.top], abs=0.1
    )


@pytest.mark.parametrize(
    ("rules", "grid", "told"),
    [
        ("flash-density", {"size": "0.5°", "crs": "EPSG:4544"}, "follows the meridians"),
        ("flash-density", "50度", "outside its range"),
        ("flash-density", "0.0001 deg", "a grid of 0.0001° needs"),
        ("site-grid", "0.01 deg", "square cells"),
    ],
)
def test_refusals(here, rules, grid, told):
    subjects = {"file": geojson("r.geojson", {"a": box(106, 29, 107, 30)})}
    assert told in refusal(lrc.run, assessment(rules=rules, subjects=subjects, grid=grid), "out")


def test_places_to_a_thousandth_of_a_degree_are_fine_enough(here):
    example = ROOT / "examples" / "grid"
    strokes = {"file": str(example / "strokes.csv"), "from": "2024", "to": "2024"}
    subjects = str(example / "counties.geojson")
    lrc.run(assessment(subjects=subjects, grid="0.2 deg", parts={"strokes": strokes}), "out")
    assert "coarse_places" not in findings()
