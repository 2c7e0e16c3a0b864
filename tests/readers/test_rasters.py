"""What a raster says of its pixels is honoured, and its side files are on record."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
import rasterio

from lrc.assessment.input_files import InputFiles
from tests.support import assessment, own_rules, write
from tests.support.geodata import county, doubts, raster, value, with_layer


def holed(fill, others=10):
    pixels = np.full((4, 4), float(others))
    pixels[1, 1:3] = fill
    return pixels


def inputs():
    return [used["file"] for used in json.loads(Path("out/manifest.json").read_bytes())["inputs"]]


@pytest.mark.parametrize(("name", "driver"), [("p.asc", "AAIGrid"), ("p.img", "HFA"), ("P.TIFF", "GTiff")])  # fmt: skip
def test_formats(cli, name, driver):
    file = raster(holed(-9999, 22.8), name, "float64", driver=driver, nodata=-9999)
    with_layer(cli, {"file": file, "no_data_means": 20}).ok()
    assert value() == pytest.approx(21.4, rel=1e-10)


@pytest.mark.parametrize(("last", "says"), [("NA", "is not a number"), ("", "3 numbers for 4")])
def test_an_ascii_grid_never_gives_zero_for_a_gap(cli, last, says):
    write(
        "p.asc", f"ncols 2\nnrows 2\nxllcorner 106.4\nyllcorner 29.5\ncellsize 0.1\n1 2\n3 {last}"
    )
    with_layer(cli, {"file": "p.asc", "crs": "EPSG:4326"}).refused(says)


@pytest.mark.parametrize("is_inside", [True, False])
def test_a_mask_and_no_data_both_count(cli, is_inside):
    mask = np.full((4, 4), True)
    mask[2, 1] = False
    with rasterio.Env(GDAL_TIFF_INTERNAL_MASK=is_inside):
        file = raster(holed(300), nodata=300, change=lambda own: own.write_mask(mask))
    with_layer(cli, {"file": file, "no_data_means": 2}).ok()
    assert value() == pytest.approx((10 + 3 * 2) / 4)
    assert ("p.tif.msk" in inputs()) != is_inside


def test_a_scaled_fill(cli):
    def scale(own):
        own.scales = [0.001]

    file = raster(holed(65535, 40_000), kind="uint16", change=scale)
    with_layer(cli, file).refused("`no_data: 65535`")
    for fill in ("65535", "65.535"):
        with_layer(cli, {"file": file, "no_data": fill, "no_data_means": 20}).ok()
        assert value() == pytest.approx(30)


@pytest.mark.parametrize(("fill", "others", "kind", "is_doubted"), [(255, 40, "uint8", True), (255, 200, "uint8", False), (9999, 10, "float32", True)])  # fmt: skip
def test_an_undeclared_fill_is_a_doubt(cli, fill, others, kind, is_doubted):
    with_layer(cli, raster(holed(fill, others), kind=kind), "population").ok()
    assert ("pixel_fill" in doubts()) == is_doubted


@pytest.mark.parametrize(
    ("named", "stated", "metres", "doubt"),
    [
        ("ft", {}, 30.48, []),
        ("metre", {}, 100, []),
        ("ft", {"unit": "foot"}, 30.48, []),
        ("ft", {"unit": "m"}, 100, ["band_unit_overruled"]),
        ("kA", {}, 100, ["band_unit_unread"]),
    ],
)
def test_a_bands_own_unit(cli, named, stated, metres, doubt):
    rules = own_rules(
        "inputs: {height: {unit: m}}\nrules: {twice: {ref: a, unit: m, is: 2 * height}}"
    )
    file = raster(100, change=lambda own: own.set_band_unit(1, named))
    with_layer(cli, {"file": file, **stated}, "height", rules=rules).ok()
    assert (value("height"), list(doubts())) == (pytest.approx(metres), doubt)


def auxiliary(body):
    write("p.tif.aux.xml", f"<PAMDataset>{body}</PAMDataset>", "gbk")


def test_side_files_are_hashed_or_not_read(cli):
    with pytest.warns(rasterio.errors.NotGeoreferencedWarning):
        raster(10, crs=None, transform=None)
    write("p.tfw", "0.1\n0\n0\n-0.1\n106.35\n29.75\n")
    write("p.prj", rasterio.CRS.from_epsg(4490).to_wkt())
    write("p.tif.ovr", "never opened")
    auxiliary(
        '<PAMRasterBand band="1"><Description>雷暴</Description><Scale>3</Scale></PAMRasterBand>'
    )
    with_layer(cli, "p.tif").ok()
    assert (value(), inputs()) == (30, ["g.geojson", "p.tif", "p.prj", "p.tfw", "p.tif.aux.xml"])
    auxiliary('<Metadata><MDI key="STATISTICS_MEAN">10</MDI></Metadata>')
    with_layer(cli, "p.tif").ok()
    assert (value(), inputs()) == (10, ["g.geojson", "p.tif", "p.prj", "p.tfw"])


def test_a_raster_leads_to_no_other_file(cli):
    source = f"<SimpleSource><SourceFilename>{Path(raster(7, 'q.tif')).resolve()}</SourceFilename></SimpleSource>"
    vrt = f'<VRTDataset rasterXSize="4" rasterYSize="4"><VRTRasterBand band="1">{source}</VRTRasterBand></VRTDataset>'
    with_layer(cli, write("v.tif", vrt).name).refused("not a GeoTIFF")
    write("p.tif.msk", vrt)
    with_layer(cli, raster(10)).refused("refers to another file")
    file = raster(
        10, "r.tif", change=lambda own: own.update_tags(ns="OVERVIEWS", OVERVIEW_FILE="q.tif")
    )
    with_layer(cli, file).refused("refers to another file")


def test_a_geopackages_log_and_a_geodatabases_tables_are_hashed(cli):
    county(population=[1]).to_file("a.gpkg", SPATIAL_INDEX="NO")
    with closing(sqlite3.connect("a.gpkg")) as database:
        database.executescript("PRAGMA journal_mode = WAL; UPDATE a SET population = 5000")
        cli("run", assessment(subjects="a.gpkg"), "--out", "out").ok()
    assert (value("population"), inputs()) == (5000, ["a.gpkg", "a.gpkg-wal"])
    county().to_file("a.gdb", driver="OpenFileGDB")
    write("a.gdb/_gdb.1.sr.lock", "")
    cli("run", assessment(subjects="a.gdb/"), "--out", "out").ok()
    assert set(inputs()) == {p.as_posix() for p in Path("a.gdb").glob("*.gdbtabl*")}


def test_what_an_earlier_release_recorded_is_used_again(cli):
    raster(10)
    for name in ("p.tfw", "strokes/a.csv", "strokes/later.csv"):
        write(name, "1")
    files = InputFiles(Path(), recorded={"p.tif", "strokes\\a.csv"})
    files.use("p.tif", "role_raster")
    assert list(files.matching(["strokes\\*.csv"], "role_strokes")) == ["strokes/a.csv"]
    assert [used.file for used in files.used.values()] == ["p.tif", "strokes/a.csv"]
