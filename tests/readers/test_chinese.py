"""The usual faults of users' files read wholly in Chinese."""

import gzip
import re
import zipfile
from pathlib import Path

import geopandas
import pytest
import shapely
import xlsxwriter

import lrc
from lrc.errors import error_text
from tests.support import YEAR, assessment, box, geojson, write

STROKE = "2020-07-01 12:00:00,30.1,106.1,-20"
# What a reader of Chinese must type or knows by sight: settings, keys, files, formats and units.
NOT_PROSE = re.compile(
    r"`[^`]*`|（[a-z_]+）|\w*\.[a-z]+|JSON|XML|CSV|Excel|GeoPackage|Shapefile|Parquet|km|kA", re.A
)


def table(text, name="表.csv"):
    write(name, text)
    return {"subjects": name}


def binary(name, data):
    Path(name).write_bytes(data)
    return {"subjects": name}


def workbook(**sheets):
    with xlsxwriter.Workbook("表.xlsx") as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return {"subjects": "表.xlsx"}


def archive():
    with zipfile.ZipFile("表.zip", "w") as file:
        for name in ("甲.csv", "乙.csv"):
            file.writestr(name, "名称,面积\n甲县,1\n")
    return {"subjects": "表.zip"}


def shapefile_without_index():
    geopandas.GeoDataFrame(
        {"id": ["1"]}, geometry=[shapely.box(106, 30, 107, 31)], crs=4490
    ).to_file("界.shp")
    Path("界.shx").unlink()
    return {"subjects": "界.shp"}


def strokes(*rows, header="时间,纬度,经度,强度"):
    write("闪电.csv", "\n".join([header, *rows]))
    subjects = geojson("界.geojson", {"1": box(106, 30, 107, 31)})
    return {"subjects": subjects, "parts": {"strokes": {"file": "闪电.csv", **YEAR}}}


AREAS = [["名称", "面积"], ["甲县", 1]]
FAULTS = {
    "an empty file": (lambda: table(""), ["文件是空的"]),
    "a row too long": (lambda: table("名称,面积\n甲县,1,234\n"), ["该行有 3 个单元格", "表.csv 第 2 行"]),
    "an open quote": (lambda: table('名称,面积\n"甲县,1\n'), ["引号没有正确配对", "第 2 行"]),
    "a column twice": (lambda: table("名称,面积,面积\n甲县,1,2\n"), ["（area）：“面积”、“面积”"]),
    "an unclear decimal mark": (lambda: table("名称;面积\n甲县;1,234\n"), ["既可能是 1234，也可能是 1.234", "第 2 行，“面积”列"]),
    "a narrowing remark": (lambda: table("名称,面积(建成区)(km2)\n甲县,1\n"), ["附注“建成区”", '`columns: {area: ""}`']),
    "a web page": (lambda: table("<html><table>", "表.xls"), ["实际上是网页"]),
    "broken JSON": (lambda: table('[{"名称": "甲县" "面积": 1}]', "表.json"), ["缺少逗号"]),
    "a cut archive": (lambda: binary("表.gz", gzip.compress(b"id,area\n1,2\n")[:-12]), ["已损坏或不完整：无法解压"]),
    "two files in an archive": (archive, ["多个文件：乙.csv、甲.csv"]),
    "a damaged workbook": (lambda: binary("表.xls", b"\xd0\xcf\x11\xe0" + bytes(600)), ["不是 Excel 工作簿"]),
    "a damaged Parquet file": (lambda: binary("表.parquet", b"PAR1" + bytes(60)), ["文件已损坏"]),
    "two sheets": (lambda: workbook(去年=AREAS, 今年=AREAS), ["去年、今年", "`sheet: 去年`"]),
    "a cell of a sheet": (lambda: workbook(说明=[["略"]], 数据=[*AREAS, ["乙县", "1.234,5"], ["丙县", 2.5]]), ["表.xlsx 的工作表“数据”第 3 行，“面积”列"]),
    "a shapefile alone": (shapefile_without_index, ["配套的 .shx 文件缺失", "放在一起"]),
    "a damaged GeoPackage": (lambda: binary("界.gpkg", b"SQLite format 3\0" + bytes(2000)), ["无法读取该文件"]),
    "swapped coordinates": (lambda: strokes("2020-07-01 12:00:00,106.1,30.1,-20"), ["纬度为 106.1", "“纬度”列"]),
    "no longitude": (lambda: strokes(STROKE, header="时间,纬度,横坐标,强度"), ["找不到经度（longitude）所在的列", "时间、纬度、横坐标、强度"]),
    "a day without a time": (lambda: strokes(STROKE, "2020-07-02,30.1,106.1,-20"), ["只有日期", "；如要剔除此类行后继续"]),
    "an unclear date": (lambda: strokes("03/04/2020 12:00:00,30.1,106.1,-20"), ["既可能是 4 月 3 日，也可能是 3 月 4 日"]),
    "an unclear cloud flag": (lambda: strokes(STROKE + ",1", header="时间,纬度,经度,强度,闪电类型"), ["云闪还是地闪", "不读该列"]),
    "amperes for kiloamperes": (lambda: strokes(*[STROKE + "000"] * 3), ["（current）的中位数为 20,000 kA"]),
}  # fmt: skip


@pytest.mark.usefixtures("here")
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_told_in_chinese_alone(fault):
    make, expected = FAULTS[fault]
    with pytest.raises(lrc.InputError) as error:
        lrc.run(assessment(**make()), "out")
    told = error_text(error.value.problems, "zh")
    assert [words for words in expected if words not in told] == [], told
    assert re.findall("[A-Za-z]{2,}", NOT_PROSE.sub("", told)) == [], told
