"""The city model: its made case, Beijing, what must not depend on the grid, and faulty layers."""

import csv
import math
import re
from pathlib import Path

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import box

import lrc
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import read_assessment
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.spatial.buffers import QUARTER, Buffers, areas_reached, overlaps
from tests.support import ROOT, YEAR, assessment, findings, refusal, stroke_file, write
from tests.support.plane import CRS, drawn, place, terrain

pytestmark = pytest.mark.usefixtures("here")
CELL = box(-500, -500, 500, 500)
PAIR = {"hut": box(-65, -5, -45, 5), "block": box(45, -5, 65, 5)}
EXPOSED = {"stroke_density": 3, "population": 1000, "economy": "100 million yuan"}


def city(shapes=PAIR, area=CELL, more=None, set=EXPOSED, source=None, **properties):
    """Gathers a city without writing a report."""
    properties = properties or {"height": [10, 30], "type": [215, 211]}
    parts = {"buildings": {"file": drawn("b.geojson", shapes, **properties), **(source or {})}}
    more = dict(more or {})
    subjects = drawn("area.geojson", {"a": area}, **more.pop("amounts", {}))
    parts |= more.pop("parts", {})
    read = read_assessment(
        assessment(rules="city-risk", subjects=subjects, parts=parts, set=set, **more)
    )
    return gather(read, program_of(read, None), {}, {}, "en")[0]


def of(outcome, name):
    entity, _, own = name.rpartition(".")
    return outcome.columns(outcome.program.names[entity or "subject"][own])[0]


def found(outcome):
    return {f.key: str(f) for f in findings_of(outcome, Formatter(outcome.program, "en")).found}


def scattered(seed, count, half=400):
    random = np.random.default_rng(seed)
    corners, sides = random.uniform(-half, half, (count, 2)), random.uniform(5, 60, (count, 2))
    return box(*corners.T, *(corners + sides).T), random.lognormal(2.5, 0.8, count).round(1)


def test_the_made_case():
    outcome = city()
    expected = {
        "buildings.collection_area": [3617.4, 30643.5],
        "canopy_area": [33860.9],
        "open_area": [965739.1],
        "canopy_factor": [0.10986],
        "dangerous_events": [2.91923],
        "vulnerability": [0.97308],
        "casualty_risk": [0.016807],
        "threatened_assets": [12.283e6],
        "property_risk": [12.283e6 * 0.001868],
    }
    for name, values in expected.items():
        assert of(outcome, name) == pytest.approx(values, rel=0.001), name


def test_beijing(shared, cli):
    result = lrc.run(shared / "data" / "beijing" / "city.yaml", "out")
    totals = [result[name].sum() / 1e6 for name in ("building_area", "buffer_area", "canopy_area")]
    assert totals == pytest.approx([7.458, 22.497, 18.183], rel=0.002)
    assert {"surveyed", "fine_terrain", "has_economy"} <= findings().keys()
    first_screen = Path("out/report.html").read_text("utf-8").split('id="findings"')[0]
    assert "nobody surveyed it" in first_screen
    central = np.median(result["casualty_density"][result["surveyed_share"] >= 99])
    assert 1.5 < central / np.median(result["casualty_density"][result["name"] == "延庆区"]) < 3
    with Path("out/results-buildings.csv").open(encoding="utf-8-sig") as file:
        assert len(list(csv.DictReader(file))) == 5_442
    assert "collection area" in cli("explain", "out", "buildings:17").ok().out


def test_floors_taken_for_metres_are_a_finding():
    assert "unusual" in found(city(height=[2, 3], type=[211, 211]))


@settings(max_examples=12)
@given(st.integers(0, 999), st.integers(2, 60), st.integers(1, 20))
def test_overlaps_equal_a_union_per_building_however_the_work_is_tiled(seed, count, tile):
    shapes, heights = scattered(seed, count)
    buffers = shapely.buffer(shapes, 3 * heights, quad_segs=QUARTER)
    shared, sums = overlaps(Buffers(shapes, 3 * heights), heights[:, None], tile)
    in_one_tile = overlaps(Buffers(shapes, 3 * heights), heights[:, None], count)[0]
    assert shared == pytest.approx(in_one_tile, rel=1e-9, abs=1e-6)
    for at in range(count):
        others = shapely.union_all(np.delete(buffers, at))
        assert shared[at] == pytest.approx(
            buffers[at].intersection(others).area, abs=5e-4 * buffers[at].area
        )
        near = shapely.distance(shapes, shapes[at]) < 3 * (heights + heights[at])
        assert sums[at, 0] == pytest.approx(heights[near].sum())
    assert areas_reached(Buffers(shapes, 3 * heights), np.array([CELL]))[0] == pytest.approx(
        shapely.union_all(buffers).intersection(CELL).area
    )


@pytest.mark.parametrize("seed", range(3))
def test_three_kinds_of_ground_fill_each_cell_and_their_totals_ignore_its_size(seed):
    shapes, heights = scattered(seed, 80)
    area, totals = shapely.Point(20, -30).buffer(620), []
    for size in ("170 m", "500 m", "2 km"):
        outcome = city(
            dict(enumerate(shapes)), area, {"grid": size}, height=heights, type=[212] * 80
        )
        kinds = [of(outcome, f"{kind}_area") for kind in ("footprint", "canopy", "open")]
        assert np.sum(kinds, axis=0) == pytest.approx(of(outcome, "area") * 1e6, rel=1e-6)
        totals.append([*np.sum(kinds, axis=1), of(outcome, "building_area").sum()])
    assert totals[0][0] == pytest.approx(
        shapely.union_all(shapes).intersection(area).area, rel=1e-5
    )
    assert totals[1] == pytest.approx(totals[0], rel=1e-5)
    assert totals[2] == pytest.approx(totals[0], rel=1e-5)


def test_over_uniform_ground_the_total_risks_ignore_the_cell_size():
    """A hut in the middle of each 250 m square, and people and assets spread evenly."""
    spots = [(x, y) for x in range(-875, 1000, 250) for y in range(-875, 1000, 250)]
    huts = {at: box(x - 10, y - 5, x + 10, y + 5) for at, (x, y) in enumerate(spots)}
    amounts, totals = {"population": [4000], "economy": [4e8]}, []
    for size in ("250 m", "500 m", "1 km"):
        more = {"grid": {"size": size, "crs": CRS}, "amounts": amounts}
        outcome = city(
            huts,
            box(-1000, -1000, 1000, 1000),
            more,
            {"stroke_density": 3},
            height=[10] * 64,
            type=[215] * 64,
        )
        totals.append([of(outcome, name).sum() for name in ("casualty_risk", "threatened_assets")])
    assert totals[0][1] == pytest.approx(3e-6 * 64 * (2000 + 900 * math.pi) * 2 * 1e8, rel=1e-4)
    assert totals[1] == pytest.approx(totals[0], rel=1e-5)
    assert totals[2] == pytest.approx(totals[0], rel=1e-5)


def test_a_neighbour_counts_across_the_border_and_from_outside():
    outcome = city(area=box(-1000, -500, 0, 500))
    assert of(outcome, "building_area") == pytest.approx([3617.4], rel=0.001)
    assert "block" in found(outcome)["rows_outside"]


@pytest.mark.parametrize(
    ("height_at", "open_ground", "building"),
    [
        (lambda x, y: 0 * x + 50, 1, "isolated"),
        (lambda x, y: 300 - 0.2 * np.hypot(x, y), 1.5, "hilltop"),
        (lambda x, y: 0.1 * x + 200, 0.7, "among_equal_or_lower"),
        (lambda x, y: 0.2 * np.hypot(x, y), 0.7, "among_higher"),
    ],
)
def test_location_factors_from_the_terrain(height_at, open_ground, building):
    layers = {"layers": {"terrain": terrain("t.tif", height_at)}}
    outcome = city({"hut": box(-10, -5, 10, 5)}, more=layers, height=[10], type=[215])
    assert of(outcome, "open_factor") == [open_ground]
    words = outcome.program.names["buildings"]["location"].type.names
    assert words[of(outcome, "buildings.location")[0]] == building
    assert not {"has_terrain", "fine_terrain"} & found(outcome).keys()


def test_terrain_that_is_absent_too_small_or_holds_a_fill():
    assert "has_terrain" in found(city())
    small = {"layers": {"terrain": terrain("t.tif", lambda x, y: 0 * x, half=800)}}
    assert (
        "8 of 12"
        in found(
            city(
                area=box(-1990, -990, 1990, 1990),
                more=small | {"grid": {"size": "1 km", "crs": CRS}},
            )
        )["has_terrain"]
    )
    filled = {"layers": {"terrain": terrain("t.tif", lambda x, y: 0 * x - 9999)}}
    assert "no_data: -9999" in refusal(city, more=filled)


@pytest.mark.parametrize("height", [0, None])
def test_a_building_with_no_height_leaves_its_cell_undecided(height):
    outcome = city(height=[height, 30], type=[215, 211])
    assert np.isnan([of(outcome, name)[0] for name in ("casualty_risk", "canopy_area")]).all()
    assert of(outcome, "footprint_area") == pytest.approx([400], rel=1e-4)
    assert "hut" in found(outcome)["has_height"]
    assumed = city(
        source={"no_data": [0], "set": {"height": "10 m"}}, height=[height, 30], type=[215, 211]
    )
    assert of(assumed, "casualty_risk") == pytest.approx([0.016807], rel=0.001)


def test_types_footprints_and_absent_layers():
    assert re.search(
        r"villa.*b.geojson, row 2.*21109", refusal(city, height=[9, 9], type=[215, "villa"]), re.S
    )
    untyped = city(height=[10, 30], type=["21 109", None])
    assert "block" in found(untyped)["has_type"]
    assert of(untyped, "building_area") == pytest.approx([34260.9], rel=0.001)
    twice = city({"a": PAIR["hut"], "b": PAIR["hut"]}, height=[10, 10], type=[215, 215])
    assert "footprints_apart" in found(twice)
    assert of(twice, "footprint_area") == pytest.approx([200], rel=1e-4)
    bow = shapely.Polygon([(0, 0), (20, 10), (20, 0), (0, 10)])
    assert "repaired" in found(city({"bow": bow}, height=[10], type=[215]))
    bare = lrc.run(assessment(rules="city-risk", subjects="area.geojson", set=EXPOSED), "out")
    assert "buildings" in bare["missing"][0]


def test_strokes_count_singly_and_weak_positive_ones_are_dropped():
    rows = [
        (f"2020-07-01 12:00:00.{at}", *place(0, 300), kA)
        for at, kA in enumerate((-20, -5, 14.9, 15))
    ]
    strokes = {"parts": {"strokes": {"file": stroke_file("s.csv", rows), **YEAR}}}
    assert of(city(more=strokes, set={}), "stroke_density") == pytest.approx([3], rel=1e-5)


def test_reported_losses_are_what_the_property_risks_add_up_to():
    more = {"grid": "400 m", "amounts": {"economy": [1e8]}}
    whole = city(more=more, set={"stroke_density": 3, "reported_loss": "1.586 万元/a"})
    assert of(whole, "property_risk").sum() == pytest.approx(15_860)
    more["amounts"]["local_loss"] = [5000]
    assert of(city(more=more, set={"stroke_density": 3}), "property_risk").sum() == pytest.approx(
        5000
    )


def test_the_example_gives_the_figures_in_the_docs(cli):
    page = (ROOT / "docs" / "city.md").read_text("utf-8")
    cli("init", "city", "job").ok()
    usual = lrc.run("job/assessment.yaml", "out")
    report = Path("out/report.html").read_text("utf-8")
    assert all(
        text in report for text in ("return period", "recorded incidents", "0.00845 – &lt; 0.04")
    )
    write(
        "job/a.yaml", Path("job/assessment.yaml").read_text("utf-8").replace("# - town", "- town")
    )
    sheltered = lrc.run("job/a.yaml", "out", force=True)
    for name in ("江城区", "青岭县"):
        own = usual["name"] == name
        each = ((usual, "casualty_risk"), (sheltered, "casualty_risk"), (usual, "property_risk"))
        figures = [result[risk][own].sum() / result["area"][own].sum() for result, risk in each]
        printed = re.search(rf"{name}[^|]*\|(.*)\|", page)[1].replace(",", "").split("|")
        assert list(map(float, printed)) == pytest.approx(figures, rel=0.03)
