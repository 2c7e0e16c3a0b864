"""Each vector format gives the same features, and none leads to another file."""

import json
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import geopandas
import pandas as pd
import pyogrio
import pytest
import shapely

from tests.readers.test_strokes import box_area
from tests.support import assessment, findings, own_rules, refusal, results, write
from tests.support.geodata import COUNTY, county, doubts, read, value

pytestmark = pytest.mark.usefixtures("without_report")

OUTER = [[106, 30], [106, 31], [107, 31], [107, 30], [106, 30]]
HOLE = [[106.25, 30.25], [106.5, 30.25], [106.5, 30.5], [106.25, 30.5], [106.25, 30.25]]
RING = shapely.Polygon(OUTER, [HOLE])
RECORD = {"name": "甲县", "人口": 5000.0}
FRAME = geopandas.GeoDataFrame([RECORD], geometry=[RING], crs=4490)
EXTENDED = '<ExtendedData><Data name="人口"><value>5000</value></Data></ExtendedData>'


def placemark(data=EXTENDED, more=""):
    outer, hole = (" ".join(f"{x}, {y},0" for x, y in ring) for ring in (OUTER, HOLE))
    return f"""<Placemark><name>甲县</name>{data}<MultiGeometry>{more}<Polygon>
        <outerBoundaryIs><LinearRing><coordinates>{outer}</coordinates></LinearRing></outerBoundaryIs>
        <innerBoundaryIs><LinearRing><coordinates>{hole}</coordinates></LinearRing></innerBoundaryIs>
        </Polygon></MultiGeometry></Placemark>"""


def kml(body, encoding="utf-8", head=""):
    start = f'<?xml version="1.0" encoding="{encoding}"?>{head}<kml xmlns="http://www.opengis.net/kml/2.2">'
    return write("a.kml", f'{start}<Document xsi:x="1">{body}</Document></kml>', encoding).name


def zipped(name, *paths):
    with zipfile.ZipFile(name, "w") as archive:
        for path in paths:
            archive.write(path)
    return name


def saved(name, **options):
    FRAME.to_file(name, **options)
    return name


def geodatabase(name="县界.gdb"):
    return saved(name, driver="OpenFileGDB", layer="xj")


def as_json(document):
    return write("a.json", json.dumps(document)).name


def esri(**more):
    feature = {"attributes": RECORD, "geometry": {"rings": [HOLE, OUTER]}}
    return as_json({"spatialReference": {"wkid": 4490}, "features": [feature], **more})


def topojson(**more):
    arcs = [[[0, 0], [0, 4], [4, 0]], [[0, 0], [4, 0], [0, 4]], [[1, 1], [1, 0], [0, 1], [-1, 0], [0, -1]]]  # fmt: skip
    shapes = [{"type": "Polygon", "arcs": [[0, -2], [2]], "properties": RECORD}]
    objects = {"xj": {"type": "GeometryCollection", "geometries": shapes}, **more}
    packing = {"scale": [0.25, 0.25], "translate": [106, 30]}
    return as_json({"type": "Topology", "transform": packing, "arcs": arcs, "objects": objects})


LABEL = "<Point><coordinates>106.1,30.1</coordinates></Point>"
DESCRIBED = "<description><![CDATA[<table><tr bgcolor='x'>\n<td>人口</td>\n<td>5000</td></tr></table>]]></description>"
WAYS = {
    "kml": lambda: kml(placemark()),
    "kml in GBK": lambda: kml(placemark(), "gbk"),
    "kml in UTF-16": lambda: kml(placemark(), "utf-16"),
    "kml of ArcGIS": lambda: kml(placemark(DESCRIBED, LABEL)),
    "kml of GDAL": lambda: saved("b.kml", driver="KML"),
    "kmz": lambda: zipped("a.kmz", kml(placemark()), write("files/icon.png", "x")),
    "gdb": geodatabase,
    "zipped gdb": lambda: zipped("a.zip", *Path(geodatabase()).iterdir()),
    "Esri JSON": esri,
    "TopoJSON": topojson,
    "a name that GDAL would parse": lambda: str(Path(saved("a.gpkg")).rename("a!b?.dat")),
    "zipped gpkg": lambda: zipped("a.zip", saved("a.gpkg")),
}


@pytest.mark.parametrize("way", WAYS)
def test_every_format_gives_the_same(cli, way):
    cli("run", assessment(subjects=WAYS[way]()), "--out", "out").ok()
    (row,) = results().values()
    assert (row["name"], row["population"]) == ("甲县", "5000")
    area = box_area(106, 30, 107, 31) - box_area(106.25, 30.25, 106.5, 30.5)
    assert float(row["area"]) == pytest.approx(area, rel=1e-5)
    assert not doubts()


@pytest.mark.parametrize("encoding", ["GBK", "UTF-8"])
def test_a_dbase_table(cli, encoding):
    saved("a.shp", encoding=encoding)
    for name in ("a.dbf", zipped("a.zip", "a.dbf"), shutil.copy("a.dbf", "a.xls")):
        assert cli("eval", "grade-region", name).rows()["甲县"]["population"] == "5000"


def test_layers_are_chosen_or_named(cli):
    saved("a.gpkg", layer="县")
    pyogrio.write_dataframe(pd.DataFrame([{"name": "甲县", "GDP": 7}]), "a.gpkg", layer="经济")
    assert read("a.gpkg")[1]["layer_read"].message.values == {"layer": "县", "others": ["经济"]}
    tables = [{"file": "a.gpkg", "layer": "经济"}]
    cli("run", assessment(subjects="a.gpkg", tables=tables), "--out", "out").ok()
    assert value("economy") == 7
    two = topojson(mark={"type": "Point", "coordinates": [2, 2]})
    assert "several layers" in str(refusal(read, two))
    assert read(two, layer="mark")[0].shapes[0] == shapely.Point(106.5, 30.5)
    folders = kml(
        f"<Folder><name>面</name>{placemark()}</Folder><Folder><name>注记</name><Placemark>{LABEL}</Placemark></Folder>"
    )
    assert "several layers" in str(refusal(read, folders))
    assert list(read(folders, layer="面")[0].shapes) == [RING]


def test_what_a_file_says_against_itself_is_a_doubt(cli):
    assert read(esri(exceededTransferLimit=True))[1]["features_lacking"].is_doubt
    shifted = kml(placemark("<OvCoordType>GCJ02</OvCoordType>"))
    assert read(shifted)[1]["web_map_datum"].is_doubt
    assert "web_map_datum" not in read(shifted, datum="gcj-02")[1]


def virtual_table():
    saved("b.shp")
    with closing(sqlite3.connect(saved("a.gpkg"))) as database, database:
        database.execute("PRAGMA writable_schema = ON")
        sql = "CREATE VIRTUAL TABLE v USING VirtualShape('b', 'UTF-8', 4490)"
        database.execute("INSERT INTO sqlite_master VALUES ('table', 'v', 'v', 0, ?)", [sql])
    return "a.gpkg"


def short_dbase():
    pd.concat([FRAME, FRAME]).to_file("a.shp")
    shutil.copy(saved("b.shp").replace("shp", "dbf"), "a.dbf")
    return "a.shp"


ECHARTS = {"type": "Polygon", "coordinates": ["@@ƚ@@ƚƙ@@ƙ"], "encodeOffsets": [[116634, 30720]]}
OTHER = "refers to another file"


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (lambda: kml("<NetworkLink><Link><href>b.kml</href></Link></NetworkLink>"), OTHER),
        (lambda: kml("&b;", head='<!DOCTYPE kml [<!ENTITY b SYSTEM "b.kml">]>'), OTHER),
        (lambda: as_json({"type": "Point", "coordinates": [1, 2], "crs": {"properties": {"href": "b.prj"}}}), OTHER),
        (virtual_table, OTHER),
        (lambda: saved("a.gpkg", driver="SQLite"), "no GeoPackage"),
        (lambda: f"/vsizip/{Path(zipped('a.zip', saved('a.gpkg'))).resolve()}/a.gpkg", "no file"),
        (short_dbase, "2 shapes, but its .dbf has 1 rows"),
        (lambda: kml("<Placemark>"), "not valid KML"),
        (lambda: as_json({"type": "Topology"}), "not valid TopoJSON"),
        (lambda: as_json({"type": "FeatureCollection", "features": [{"geometry": ECHARTS}]}), "ECharts"),
        (lambda: write("a.js", "echarts.registerMap('a', {})").name, "ECharts"),
        (lambda: write("a.txt", "  0\nSECTION\n  2\nHEADER\n").name, "DXF"),
    ],
)  # fmt: skip
def test_what_is_refused(cli, make, says):
    cli("run", assessment(subjects=make()), "--out", "out").refused(says)


def test_a_vrt_under_another_name_is_not_followed(cli):
    layer = f'<OGRVRTLayer name="b"><SrcDataSource>{saved("b.gpkg")}</SrcDataSource></OGRVRTLayer>'
    write("a.shp", f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")
    answer = cli("eval", "grade-region", "a.shp")
    assert answer.status == 2 and "甲县" not in answer.out


def keyed(key, keys, **columns):
    frame = geopandas.GeoDataFrame({key: keys, **columns}, geometry=[RING] * len(keys), crs=4490)
    frame.to_file(name := f"{key}{keys[0]}{len(columns)}.gpkg", FID=key)
    return name


def test_a_primary_key_is_the_id(cli):
    def ids(name, *flags):
        return list(cli("eval", "grade-region", name, *flags).rows())

    assert ids(keyed("id", [2, 3, 7])) == ids(keyed("fid", [2, 3, 7])) == ["2", "3", "7"]
    assert ids(keyed("id", [2, 3], name=["甲", "乙"])) == ["2", "3"]
    assert ids(keyed("id", [1, 2], adcode=[500101, 500102])) == ["500101", "500102"]
    named = keyed("fid", [4, 5], name=["甲", "乙"])
    assert ids(named) == ["甲", "乙"]
    assert ids(named, "--column", "id=fid") == ["4", "5"]


AREA = box_area(*COUNTY)


@pytest.mark.parametrize("rules", ["grade-region", "grade-region@2017.1"])
@pytest.mark.parametrize(
    ("crs", "columns"),
    [
        (4490, {"AREA": [0.04], "PERIMETER": [0.8]}),
        (4544, {"AREA": [0.04]}),
        (4544, {"Area": [AREA * 1e6]}),
        (4490, {"面积": [AREA * 1e6]}),
        (4490, {"Shape_Area": [0.04], "SHAPE_Leng": [0.8]}),
    ],
)
def test_the_softwares_area_yields_to_the_outline(cli, rules, crs, columns):
    county(crs, **columns).to_file("a.shp")
    cli("run", assessment(subjects="a.shp", rules=rules), "--out", "out").ok()
    assert value("area") == pytest.approx(AREA, rel=1e-3)
    assert not doubts() and "near_miss" not in findings()


@pytest.mark.parametrize(
    ("columns", "options", "area", "is_doubted"),
    [
        ({"AREA": [400]}, {}, 400, False),
        ({"AREA": [43_000]}, {}, 43_000, True),
        ({"AREA": [43_000]}, {"units": {"area": "公顷"}}, 430, False),
        ({"Shape_Area": [0.04]}, {"columns": {"area": "Shape_Area"}}, 0.04, True),
    ],
)
def test_a_stated_area_is_used_or_doubted(cli, columns, options, area, is_doubted):
    county(**columns).to_file("a.shp")
    cli("run", assessment(subjects={"file": "a.shp", **options}), "--out", "out").ok()
    assert (value("area"), "area_unlike_outline" in doubts()) == (area, is_doubted)


def test_the_softwares_area_without_its_outline_is_a_doubt(cli):
    county(AREA=[0.04], PERIMETER=[0.8]).to_file("a.shp")
    for name in ("a.dbf", write("a.csv", "name,AREA,Shape_Leng\n甲县,0.04,0.8\n").name):
        cli("run", assessment(subjects=name), "--out", "out").ok()
        assert "measure_in_doubt" in doubts()


@pytest.mark.parametrize(("stated", "length"), [(0.8, ""), (83_000, ""), (22_000, "22000")])
def test_a_perimeter_is_not_a_length(cli, stated, length):
    rules = own_rules(
        "inputs: {length: {unit: m}}\nrules: {twice: {ref: a, unit: m, is: 2 * length}}"
    )
    county(LENGTH=[stated]).to_file("a.shp")
    assert cli("eval", rules, "a.shp").rows()["甲县"]["length"] == length
