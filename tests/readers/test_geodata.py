"""Outlines in any format and coordinate system, grids over them, and rasters."""

import re
import zipfile
from pathlib import Path

import geopandas
import numpy as np
import pyproj
import pytest
import rasterio
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from rasterio.transform import Affine

from lrc.notes import Notes
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.spatial.grid import lay_grid
from tests.readers.test_strokes import box_area
from tests.support import (
    YEAR,
    assessment,
    box,
    findings,
    geojson,
    own_rules,
    results,
    stroke_file,
    write,
)

pytestmark = pytest.mark.usefixtures("without_report")

BOUNDS = {"west": (106, 30, 106.2, 30.2), "east": (106.2, 30, 106.5, 30.2)}
SHAPES = {key: box(*bounds) for key, bounds in BOUNDS.items()}


def frame():
    shapes = [shapely.box(*bounds).segmentize(0.01) for bounds in BOUNDS.values()]
    return geopandas.GeoDataFrame(
        {"id": list(BOUNDS), "名称": ["万州区", "涪陵区"]}, geometry=shapes, crs=4490
    )


def run(cli, subjects, **entries):
    return cli("run", assessment(subjects=subjects, **entries), "--out", "out")


def total(name):
    return sum(float(row[name]) for row in results().values())


def assert_true_areas():
    found = {row["name"]: float(row["area"]) for row in results().values()}
    expected = dict(zip(["万州区", "涪陵区"], (box_area(*b) for b in BOUNDS.values()), strict=True))
    assert found == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("crs", [4490, 4544, 3857])
@pytest.mark.parametrize("name", ["边界 1.gpkg", "边界.shp", "a.geojson"])
def test_formats_and_coordinate_systems(cli, name, crs):
    frame().to_crs(crs).to_file(name)
    run(cli, name).ok()
    assert_true_areas()


def test_a_zipped_gbk_shapefile_with_no_cpg(cli):
    frame().to_file("a.shp", encoding="GBK")
    with zipfile.ZipFile("a.zip", "w") as archive:
        for suffix in ("shp", "shx", "dbf", "prj"):
            archive.write(f"a.{suffix}", f"县界/县界.{suffix}")
    run(cli, "a.zip").ok()
    assert_true_areas()


def test_geojson_in_gbk(cli):
    geojson("a.json", SHAPES, name=["万州区", "涪陵区"])
    run(cli, str(write("a.json", Path("a.json").read_text("utf-8"), "gb18030"))).ok()
    assert_true_areas()


def test_the_real_gbk_shapefile(shared, cli):
    rows = cli("eval", "grade-region", shared / "data/gbk-shapefile/chongqing.shp").rows()
    assert rows["500101"]["name"] == "万州区"
    assert float(rows["500101"]["area"]) == pytest.approx(3448.7489, rel=1e-4)


def test_the_real_gcj02_districts_land_on_the_true_ones(shared):
    def centres(name, **options):
        shapes = read_features(
            shared / "data/beijing" / name, name, [], Options(**options), Notes()
        ).shapes
        return shapely.get_coordinates(shapely.centroid(sorted(shapes, key=lambda s: s.area)))

    true = centres("districts.geojson")

    def offset(**options):
        shift = np.median(centres("districts-gcj02.geojson", **options) - true, axis=0)
        return pyproj.Geod(ellps="WGS84").inv(*true[0].tolist(), *(true[0] + shift).tolist())[2]

    assert 500 < offset() < 620
    assert offset(datum="gcj-02") < 30


def test_the_real_buildings_whose_height_holds_floors(shared, cli):
    write("own.yaml", """
        format: 1
        rule_set: own
        version: 1
        inputs: {floors: {}, height: {unit: m, usual: 6 .. 300, otherwise: floors * 3 m}}
        rules: {reach: {ref: a, unit: m, is: 3 * height}}
    """)  # fmt: skip
    path = shared / "data/beijing/buildings.geojson"
    assert "The median of height is" in cli("eval", "own.yaml", path).ok().err
    answer = cli("eval", "own.yaml", path, "--column", "floors=height")
    assert len(answer.rows()) == 5442
    assert all(float(row["reach"]) == 9 * float(row["floors"]) for row in answer.rows().values())
    assert "median" not in answer.err


def test_an_invalid_outline_is_repaired_with_a_note(cli):
    bow_tie = {"type": "Polygon", "coordinates": [[[0, 0], [0.2, 0.2], [0.2, 0], [0, 0.2], [0, 0]]]}
    run(cli, geojson("a.geojson", {"a": bow_tie})).ok()
    assert total("area") == pytest.approx(box_area(0, 0, 0.2, 0.2) / 2, rel=1e-5)
    assert "repaired" in findings()


@pytest.mark.parametrize(
    ("shape", "says"),
    [
        (None, "has no shape"),
        (box(30, 106, 31, 107), "look swapped"),
        (box(500_000, 3_300_000, 510_000, 3_310_000), "crs: EPSG"),
        ({"type": "LineString", "coordinates": [[0, 0], [1, 1]]}, "encloses no area"),
        ({"type": "Polygon", "coordinates": [[1, 2]]}, "not valid GeoJSON"),
    ],
)
def test_a_bad_shape_is_refused(cli, shape, says):
    run(cli, geojson("a.geojson", {"a": shape})).refused("a.geojson", says)


def test_a_geopackage_with_two_layers(cli):
    frame().to_file("a.gpkg", layer="县")
    frame()[:1].to_file("a.gpkg", layer="市")
    run(cli, "a.gpkg").refused("several layers", "`layer: 县`")
    run(cli, {"file": "a.gpkg", "layer": "县"}).ok()
    assert_true_areas()


def test_a_shapefile_without_its_parts(cli):
    frame().to_file("a.shp")
    Path("a.shx").unlink()
    run(cli, "a.shp").refused("needs its .shx")


def test_a_project_drawn_as_an_outline(cli):
    parts = {
        "strokes": {
            "file": stroke_file("s.csv", [("2020-07-01 10:00:00", 30.1, 106.14, 9)]),
            **YEAR,
        }
    }
    run(cli, geojson("a.geojson", {"a": SHAPES["west"]}), rules="grade-project", parts=parts).ok()
    row = results()["a"]
    assert (row["latitude"], row["longitude"], row["flash_count"]) == ("30.1", "106.1", "1")


@settings(max_examples=20)
@given(
    st.integers(0, 10**6),
    st.sampled_from([700, 2500, 9000, 80_000]),
    st.sampled_from([None, 4544, 3857]),
)
def test_cells_fill_their_regions_and_hold_each_point_once(seed, size, code):
    generator = np.random.default_rng(seed)
    outline = shapely.convex_hull(
        shapely.multipoints(generator.uniform((106, 30), (106.3, 30.2), (7, 2)))
    )
    regions = shapely.intersection(
        outline,
        [
            shapely.box(105, 29, outline.centroid.x, 31),
            shapely.box(outline.centroid.x, 29, 107, 31),
        ],
    )
    cells = lay_grid(regions, size, pyproj.CRS(code) if code else None)
    true = abs(pyproj.Geod(ellps="WGS84").geometry_area_perimeter(outline.segmentize(0.001))[0])
    assert cells.areas().sum() == pytest.approx(true, rel=1e-3)
    assert cells.grid.west % size == cells.grid.north % size == 0
    inner = generator.uniform((106, 30), (106.3, 30.2), (200, 2))
    lon, lat = np.concatenate([inner, shapely.get_coordinates(regions)]).T
    points, found = cells.locate(lon, lat)
    assert (
        points.tolist()
        == np.flatnonzero(shapely.intersects_xy(regions[:, None], lon, lat).any(axis=0)).tolist()
    )
    assert (
        shapely.distance(
            cells.grid.geographic_shapes()[found], shapely.points(lon, lat)[points]
        ).max()
        < 1e-4
    )


def on_grid(cli, grid="5 km", **entries):
    subjects = geojson(
        "a.geojson", SHAPES, population=[1000, 90_000], thunder_days=[20, 60], economy=[5, None]
    )
    return run(cli, subjects, grid=grid, **entries)


def test_cells_share_out_amounts_and_take_other_values_from_the_largest_region(cli):
    on_grid(cli).ok()
    cells = geopandas.read_file("out/results.gpkg").set_index("id")
    regions = frame().to_crs(cells.crs).geometry
    west, east = (cells.intersection(region).area / 1e6 for region in regions)
    expected = 1000 * west / box_area(*BOUNDS["west"]) + 90_000 * east / box_area(*BOUNDS["east"])
    assert list(cells.population) == pytest.approx(list(expected), rel=1e-3)
    assert list(cells.thunder_days) == list(np.where(west > east, 20, 60))
    assert list(cells.economy.isna()) == list(east > 1e-6)
    assert total("population") == pytest.approx(91_000)
    assert list(cells["area"]) == pytest.approx(list(cells.geometry.area / 1e6))
    assert cells.index[0] == "r1c1"
    assert (
        cells.centroid.y["r1c2"] > cells.centroid.y["r2c2"]
        and cells.centroid.x["r2c2"] < cells.centroid.x["r2c3"]
    )


def test_cells_keep_the_modulus_of_an_official_area(cli):
    subjects = geojson("a.geojson", {"a": SHAPES["west"]}, population=[45_600], area=[100])
    run(cli, subjects, grid="5 km").ok()
    assert {(row["life_modulus"], row["life_level"]) for row in results().values()} == {
        ("456", "III")
    }
    assert "cell_area" in findings()
    run(cli, subjects, grid="5 km", set={"land_use": "forest"}).ok()
    assert {row["life_level"] for row in results().values()} == {"I"}
    assert "cell_area" not in findings()


def test_regions_under_a_grid_follow_the_chosen_reading(cli):
    rules = own_rules("""
        readings: {size: {ref: a, question: q, choices: {small: s, large: l}, default: small, reason: r}}
        inputs:
          homes: {}
          people: {additive: yes, otherwise: homes * (2 if size == small else 5)}
        rules: {load: {ref: a, is: people}}
    """)
    subjects = geojson("a.geojson", SHAPES, people=[100, None], homes=[None, 10])
    run(cli, subjects, rules=rules, grid="10 km", readings={"size": "large"}).ok()
    assert total("people") == pytest.approx(100 + 10 * 5)


def test_an_edge_cells_density_uses_its_clipped_area(cli):
    parts = {
        "strokes": {
            "file": stroke_file("s.csv", [("2020-07-01 10:00:00", 30.199, 106.001, 9)]),
            **YEAR,
        }
    }
    on_grid(cli, parts=parts).ok()
    cell = results()["r1c1"]
    assert float(cell["area"]) < 20
    assert float(cell["flash_density"]) == pytest.approx(1 / float(cell["area"]))


def test_the_geotiff_of_a_grid(cli):
    on_grid(
        cli, {"size": "5000 m", "crs": "EPSG:4544"}, set={"flash_density": 2, "economy": 0}
    ).ok()
    with rasterio.open("out/results.tif") as raster:
        pixels, colours = raster.read(1), raster.colormap(1)
        assert (raster.crs.to_epsg(), raster.res, raster.nodata) == (4544, (5000, 5000), 0)
        assert raster.bounds.left % 5000 == 0
    assert colours[1][0] > 200 > colours[4][0]
    for key, row in results().items():
        down, across = map(int, re.findall(r"\d+", key))
        assert ["", "extreme", "high", "medium", "low"][pixels[down - 1, across - 1]] == row[
            "grade"
        ]


@pytest.mark.parametrize(
    ("grid", "says"),
    [
        ("1 m", "the limit is 30,000,000"),
        ("5", "needs its unit"),
        ("0 km", "outside its range"),
        ("5 kA", "cannot be given in"),
        ({"size": "5 km", "crs": "EPSG:4326"}, "must be in metres"),
    ],
)
def test_a_bad_grid_is_refused(cli, grid, says):
    on_grid(cli, grid).refused(says, "assessment.yaml:")


def test_a_grid_needs_outlines_that_do_not_overlap(cli):
    run(cli, [{"id": "a"}], grid="5 km").refused("needs an outline")
    subjects = geojson("a.geojson", SHAPES | {"city": box(106, 30, 106.5, 30.2)})
    run(cli, subjects, grid="5 km").refused("do not overlap", "west / city")


def raster(values, nodata=None, corner=(105.95, 30.25), kind="float32"):
    values = np.asarray(values, kind)
    place = {"crs": "EPSG:4326", "transform": Affine(0.1, 0, corner[0], 0, -0.1, corner[1])}
    size = {"height": values.shape[0], "width": values.shape[1], "count": 1}
    with rasterio.open("p.tif", "w", "GTiff", dtype=kind, nodata=nodata, **place, **size) as file:
        file.write(values, 1)
    return "p.tif"


PEOPLE = np.arange(1, 19).reshape(3, 6) * 100.0
DOWN = np.array([0.5, 1, 0.5])
SUMS = [DOWN @ PEOPLE @ across for across in ([0.5, 1, 0.5, 0, 0, 0], [0, 0, 0.5, 1, 1, 0.5])]


def populations():
    return [float(row["population"] or "nan") for row in results().values()]


def test_a_raster_is_shared_out_by_area(cli):
    run(cli, geojson("a.geojson", SHAPES), layers={"population": raster(PEOPLE)}).ok()
    assert populations() == pytest.approx(SUMS)
    run(cli, "a.geojson", grid="3 km", layers={"population": "p.tif"}).ok()
    assert total("population") == pytest.approx(sum(SUMS), rel=1e-4)


def test_a_raster_of_densities_and_one_of_a_rate(cli):
    file = raster(np.full((3, 6), 22.8))
    layers = {"population": {"file": file, "unit": "人/公顷"}, "thunder_days": file}
    run(cli, geojson("a.geojson", SHAPES), layers=layers).ok()
    assert populations() == pytest.approx([2280 * box_area(*b) for b in BOUNDS.values()])
    assert [(row["thunder_days"], row["thunder_level"]) for row in results().values()] == [
        ("22.8", "III")
    ] * 2


def test_no_data_is_missing_unless_declared_otherwise(cli):
    holed = np.where(PEOPLE == 1100, -999, PEOPLE)
    subjects = geojson("a.geojson", SHAPES)
    run(cli, subjects, layers={"population": raster(holed)}).refused(
        "p.tif, row 2, column 5", "no_data: -999"
    )
    for nodata, layer in ((None, {"no_data": -999}), (-999, {})):
        run(cli, subjects, layers={"population": {"file": raster(holed, nodata), **layer}}).ok()
        assert populations() == pytest.approx([SUMS[0], np.nan], nan_ok=True)
        assert "layer_gaps" in findings()
    run(cli, subjects, layers={"population": {"file": "p.tif", "no_data_means": 0}}).ok()
    assert populations() == pytest.approx([SUMS[0], SUMS[1] - 1100])


@pytest.mark.parametrize(
    ("kind", "fill", "written"),
    [("uint16", 65535, "65535"), ("float32", -3.4028235e38, "-3.40282e+38")],
)
def test_an_undeclared_fill_and_the_setting_that_its_hint_names(cli, kind, fill, written):
    subjects, file = (
        geojson("a.geojson", SHAPES),
        raster(np.where(PEOPLE == 1100, fill, PEOPLE), kind=kind),
    )
    run(cli, subjects, layers={"population": file}).refused(f"`no_data: {written}`")
    run(cli, subjects, layers={"population": {"file": file, "no_data": written}}).ok()
    assert populations() == pytest.approx([SUMS[0], np.nan], nan_ok=True)


def test_a_raster_of_another_place_gives_nothing(cli):
    run(
        cli, geojson("a.geojson", SHAPES), layers={"population": raster(PEOPLE, corner=(10, 10))}
    ).ok()
    assert np.isnan(populations()).all()
    run(cli, "a.geojson", layers={"population": "a.geojson"}).refused("not a GeoTIFF")
