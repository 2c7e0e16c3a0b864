"""Coordinates that do not fit their system, and datums that cannot be shifted."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pyproj
import pytest
import rasterio
import shapely
from rasterio.transform import Affine

from tests.support import assessment, refusal, write
from tests.support.geodata import COUNTY, county, doubts, raster, read, value, with_layer

pytestmark = pytest.mark.usefixtures("without_report")

OWN_MERIDIAN = "+proj=tmerc +lon_0=106.5 +x_0=500000 +ellps=GRS80"
LOCAL = (
    'LOCAL_CS["重庆独立坐标系",LOCAL_DATUM["x",0],UNIT["Meter",1.0],AXIS["X",EAST],AXIS["Y",NORTH]]'
)


def saved(frame, label=..., swap=False):
    if swap:
        frame.geometry = frame.geometry.transform(lambda points: points[:, ::-1])
    (frame if label is ... else frame.set_crs(label, allow_override=True)).to_file("a.shp")
    return "a.shp"


@pytest.mark.parametrize(
    ("crs", "bounds"),
    [
        *((crs, COUNTY) for crs in (4544, 4524, 4496, 2381, 32648, OWN_MERIDIAN)),
        (4546, (109.5, 18.2, 109.7, 18.4)),
        (4326, (87, 43, 88, 44)),
    ],
)
def test_swapped_axes(cli, crs, bounds):
    assert "swapped" in str(refusal(read, saved(county(crs, bounds), swap=True)))


@pytest.mark.parametrize(
    ("crs", "bounds", "is_doubted"),
    [
        (4544, (105.3, 28.2, 110.2, 32.2), False),
        (4544, (108.5, 30, 109, 31), False),
        (4544, (76, 20, 132, 50), False),
        (4524, (105.3, 28.2, 110.2, 32.2), False),
        (3857, COUNTY, False),
        (4547, COUNTY, True),
    ],
)
def test_data_over_a_zones_edge_are_read(cli, crs, bounds, is_doubted):
    features, notes = read(saved(county(crs, bounds)))
    assert shapely.distance(features.shapes[0].boundary, shapely.Point(bounds[:2])) < 1e-6
    assert any(note.is_doubt for note in notes.values()) == is_doubted


@pytest.mark.parametrize(
    ("true", "label"),
    [(4526, 4547), (4526, None), (4547, 4526), (4526, 4525), (4497, 4508), (2362, 2383), (2414, 2435), (4490, 4547)],
)  # fmt: skip
@pytest.mark.filterwarnings("ignore:.crs. was not provided")
def test_the_hint_names_the_true_system(cli, true, label):
    name = saved(county(true, (113.4, 30, 113.6, 30.2)), label)
    answer = cli("eval", "grade-region", name)
    answer.refused(f"`crs: EPSG:{true}`")
    centre = read(name, crs=f"EPSG:{true}")[0].shapes[0].centroid
    assert (centre.x, centre.y) == pytest.approx((113.5, 30.1), abs=1e-3)


def test_data_far_from_their_system(cli):
    assert "area of use" in str(refusal(read, saved(county(3857), 4544)))


def test_features_of_two_zones(cli):
    frame = county(4524).reindex([0, 0])
    frame.geometry = [county(4523).geometry[0], county(4524).geometry[0]]
    assert read(saved(frame, 4524))[1]["several_zones"].message.values["zones"] == [35, 36]


@pytest.mark.parametrize(
    ("crs", "key"),
    [
        (4610, "datum_unknown"), (2381, "datum_unknown"), (4555, "datum_unknown"),
        ("+proj=aea +lon_0=105 +lat_1=25 +lat_2=47 +ellps=krass", "datum_unknown"),
        (4214, "datum_unshifted"), (2432, "datum_unshifted"),
        (4490, None), (4544, None), (4326, None), (OWN_MERIDIAN, None),
    ],
)  # fmt: skip
def test_a_datum_that_is_not_shifted(cli, crs, key):
    notes = read(saved(county(crs)))[1]
    assert [own for own, note in notes.items() if note.is_doubt] == [key] * bool(key)


def test_the_size_of_the_doubt_and_a_place_with_a_published_shift(cli):
    # EPSG's shift 15918, of (12.6, -155.2, -80.9) m, has about 33 m along the ground here.
    assert 30 <= read(saved(county(4214)))[1]["datum_unshifted"].message.values["metres"] <= 100
    ordos = read(saved(county(4214, (108, 36, 109, 37))))[1]
    assert not any(note.is_doubt for note in ordos.values())
    with_layer(cli, raster(40, crs="EPSG:4610")).ok()
    assert "datum_unknown" in doubts()


@pytest.mark.parametrize("encoding", ["gbk", "utf-8-sig", "utf-16"])
def test_a_prj_with_a_chinese_name(cli, encoding):
    name = saved(county(OWN_MERIDIAN))
    text = re.sub(r'PROJCS\["\w+"', 'PROJCS["重庆坐标系"', Path("a.prj").read_text())
    write("a.prj", text, encoding)
    assert read(name)[0].shapes[0].bounds == pytest.approx(COUNTY, abs=1e-3)


def test_a_local_system_and_a_prj_that_is_none(cli):
    name = saved(county(4544))
    write("a.prj", LOCAL, "gbk")
    cli("eval", "grade-region", name).refused("not tied to the earth")
    with_layer(cli, raster(40, crs=rasterio.CRS.from_wkt(LOCAL))).refused("not tied to the earth")
    grid = {"size": "5 km", "crs": LOCAL}
    cli("run", assessment(subjects="g.geojson", grid=grid), "--out", "out").refused("not tied")
    name = saved(county())
    write("a.prj", "西安80")
    assert read(name)[1]["prj_unread"].is_doubt


def test_a_raster_with_a_zone_prefix(cli):
    file = raster(40, crs="EPSG:4545", transform=Affine(2e4, 0, 36_320_000, 0, -2e4, 3_320_000))
    with_layer(cli, file).refused("zone number 36", "EPSG:4524")
    with_layer(cli, {"file": file, "crs": "EPSG:4524"}).ok()
    assert value() == 40


def test_the_settings_of_another_gis_are_not_used(cli):
    x, y = pyproj.Transformer.from_crs(4490, 4544, always_xy=True).transform(106.1, 30)
    file = raster(40, crs="EPSG:4544", transform=Affine(2e4, 0, x, 0, -2e4, y))
    grid = {"size": "50 km", "crs": "EPSG:4544"}
    plan = assessment(subjects=saved(county(4544)), layers={"thunder_days": file}, grid=grid)
    other = str(write("other/proj.db", "of another version").parent.resolve())
    settings = dict.fromkeys(("PROJ_LIB", "PROJ_DATA", "GDAL_DATA"), other)
    settings["PYTHONPATH"] = str(Path(__file__).parents[2])
    for layers in (True, False):
        if not layers:
            plan = assessment(subjects="a.shp", set={"thunder_days": 40}, grid=grid)
        command = [sys.executable, "-m", "lrc", "run", plan, "--out", "out"]
        done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True)
        assert done.returncode == 0 and "PROJ" not in done.stderr, done.stderr
        assert ",40," in Path("out/results.csv").read_text("utf-8")
        with rasterio.open("out/results.tif") as written:
            assert written.crs.to_epsg() == 4544
