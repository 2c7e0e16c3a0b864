"""Tables as offices save them give the clean table's result, or a message that says what to do."""

import gzip
import io
import json
import zipfile
from pathlib import Path

import numpy as np
import pandas
import pytest
import xlsxwriter

from lrc.readers import containers
from tests.support import write

HEADER = [
    "id",
    "name",
    "thunder_days",
    "population",
    "economy",
    "area",
    "land_use",
    "hazardous",
    "strike_rate_30",
]
ROWS = [
    ["010100", "万州区", 22.8, 1564449, 9825800, 3448.75, "cropland", "no", 0.5],
    ["500102", "涪陵区", 50.9, 27063, 1234.5, 1500, "orchard", "yes", 2],
]
CLEAN = "\n".join(",".join(map(str, row)) for row in [HEADER, *ROWS]) + "\n"
BODY = CLEAN.partition("\n")[2]


def assert_read_as_clean(cli, path, *options):
    found = cli("eval", "grade-region", path, *options).rows()
    assert list(found) == [row[0] for row in ROWS]
    for row in ROWS:
        assert [found[row[0]][name] for name in HEADER] == list(map(str, row))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(cli, encoding, line_end):
    assert_read_as_clean(cli, write("表 1.csv", CLEAN.replace("\n", line_end), encoding))


def test_windows_1252(cli):
    path = write("t.csv", "id;area (km²)\nKöln;1,5\nSaint-Étienne;2", "cp1252")
    assert {k: r["area"] for k, r in cli("eval", "grade-region", path).rows().items()} == {
        "Köln": "1.5",
        "Saint-Étienne": "2",
    }


FORMS = {
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "spaces": CLEAN.replace(",", "   "),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "stated separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "thousands": CLEAN.replace("1564449", '"1,564,449"').replace("1500", '"1,500"').replace("27063", "27 063"),
    "european thousands": CLEAN.replace(",", ";").replace(".", ",").replace("1500", "1.500").replace("1234,5", "1.234,5"),
    "full width": CLEAN.replace("22.8", "２２．８").replace("500102", "５００１０２"),
    "stray spaces and case": ", ".join(f" {h.upper().replace('_', ' ')} " for h in HEADER) + "\n" + BODY.replace(",", " , "),
    "titles, blanks and notes": "2020年各县情况表,,,\n\n" + CLEAN.replace("\n5", "\n,,,,\n5") + "合计,,,1591512\n注：数据为虚构。\n",
    "trailing commas": CLEAN.partition("\n")[0] + "\n" + BODY.replace("\n", ",\n"),
    "units in capitals": CLEAN.replace("thunder_days", "THUNDER DAYS (D/A)").replace("area", "AREA [KM2]"),
    "header repeated": CLEAN.replace("\n5", "\n" + ",".join(HEADER) + "\n5"),
    "id as a float": CLEAN.replace("500102", "500102.0").replace("010100", '="010100"'),
    "units in cells": CLEAN.replace("1500", "150000 公顷").replace("27063", "2.7063万人").replace("0.5", "0.5%"),
    "chinese": (
        "区划代码,名称,雷暴日数（天）,常住人口（万人）,2018年生产总值（亿元）,面积[公顷],土地类别,危险场所,雷击率（滚球半径30m）（%）\n"
        "010100,万州区,22.8,156.4449,982.58,344875,耕地,否,0.5\n500102,涪陵区,50.9,2.7063,0.12345,150000,园地,是,2\n"
    ),
    "units as suffixes": CLEAN.replace("area", "area_ha").replace("3448.75", "344875").replace("1500", "150000"),
    "units after a slash": CLEAN.replace("area", "面积/亩").replace("3448.75", "5173125").replace("1500", "2250000"),
    "a row of units": ",".join(HEADER) + "\n,,d/a,万人,万元,km2,,,%\n" + BODY.replace("1564449", "156.4449").replace("27063", "2.7063"),
    "a centred title": ",,2020年各县情况\n" + CLEAN,
    "footnote marks": CLEAN.replace("1564449", "1564449①").replace("population", "population②"),
    "a total with a serial number": "序号," + CLEAN.replace("\n0", "\n1,0").replace("\n5", "\n2,5") + "3,合计,,,1591512\n",
    "a unit above the table": "统计表\n,,,,单位：万人\n" + CLEAN.replace("1564449", "156.4449").replace("27063", "2.7063"),
}  # fmt: skip


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_text(cli, form):
    assert_read_as_clean(cli, write("table.csv", FORMS[form]))


@pytest.mark.parametrize(
    "text",
    [
        "单位：万人 亿元\n地区,常住人口,生产总值,面积(公顷)\n万州区,156,970,345700",
        "单  位：万人/亿元、公顷    2020年\n地区,常住人口,生产总值(当年价格),面积\n万州区,156,970,345700",
        "单位：亿元（当年价）  人口单位：万人\n地区,常住人口,生产总值,面积\n万州区,156,970,345700\n注：面积单位为公顷。",
        "填报单位：统计局\n,,,公顷\n地区,人口(万人),GDP(亿元),面积\n万州区,156,970,345700",
        "地区,人口(万人),,生产总值(亿元),面积(公顷)\n,合计,城镇,,\n万州区,156,99,970,345700",
        '"地区\nRegion","常住人口(万人)\nPopulation (10 000 persons)",生产总值(亿元),面积(公顷)\n万州区,156,970,345700',
        "区县,Region,常住人口,生产总值,面积\n,,(万人),(亿元),(公顷)\n,,Resident Population,Gross Product,Land Area\n"
        ",,(10 000 persons),(100 million yuan),(hectare)\n万州区,Wanzhou,156,970,345700",
    ],
)
def test_yearbook_layouts(cli, text):
    answer = cli("eval", "grade-region", write("t.csv", text))
    assert [answer.rows()["万州区"][name] for name in ("population", "economy", "area")] == [
        "1560000",
        "9700000",
        "3457",
    ]
    assert "finding" not in answer.err


def test_a_column_under_a_group_is_not_the_whole(cli):
    answer = cli(
        "eval",
        "grade-region",
        write("t.csv", "区县,人口(万人),耕地,\n,,面积(公顷),比重(%)\n万州区,156,900,3"),
    )
    assert answer.rows()["万州区"]["area"] == ""
    assert "耕地 面积(公顷) is not read" in answer.err


def test_a_unit_line_that_cannot_be_read_is_a_finding(cli):
    assert (
        "names the unit 亿美元"
        in cli("eval", "grade-region", write("t.csv", "单位：亿美元\n地区,GDP\n甲,5")).ok().err
    )


def test_a_name_that_starts_like_a_note_is_data(cli):
    path = write(
        "t.csv",
        "# exported today\n名称,用地类型\n#1油库,耕地\nSource Plant,林地\nSource: a yearbook",
    )
    assert list(cli("eval", "grade-region", path).rows()) == ["#1油库", "Source Plant"]


def test_archives(cli):
    Path("a.csv.gz").write_bytes(gzip.compress(CLEAN.encode("gb18030")))
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("数据/表.csv", CLEAN)
        archive.writestr("__MACOSX/._表.csv", "x")
    assert_read_as_clean(cli, "a.csv.gz")
    assert_read_as_clean(cli, "a.zip")
    with zipfile.ZipFile("a.zip", "a") as archive:
        archive.writestr("other.csv", "id,area\n1,1")
    cli("eval", "grade-region", "a.zip").refused("several files", "--member")
    assert_read_as_clean(cli, "a.zip", "--member", "数据/表.csv")


@pytest.mark.parametrize("name", ["a.zip", "a.gz"])
def test_an_archive_that_unpacks_too_far(cli, monkeypatch, name):
    monkeypatch.setattr("lrc.readers.features.MOST_UNPACKED", 2**20)
    Path("a.gz").write_bytes(gzip.compress(b"1,1\n" * 2**19))
    with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.csv", b"1,1\n" * 2**19)
    cli("eval", "grade-region", name).refused("unpacks to more than the limit of 1 MiB")


@pytest.mark.parametrize(
    "shape",
    [
        lambda records: json.dumps(records),
        lambda records: json.dumps({"returnCode": "0", "DS": records}),
        lambda records: "\n".join(map(json.dumps, records)),
        lambda records: json.dumps({key: [r[key] for r in records] for key in HEADER}),
        lambda records: json.dumps([HEADER, *ROWS]),
    ],
)
def test_json(cli, shape):
    assert_read_as_clean(
        cli, write("t.json", shape([dict(zip(HEADER, r, strict=True)) for r in ROWS]))
    )


def test_parquet_with_float32(cli):
    pandas.DataFrame(ROWS, columns=HEADER).astype({"thunder_days": np.float32}).to_parquet(
        "t.parquet"
    )
    assert_read_as_clean(cli, "t.parquet")


def workbook(name, percent=False, sheets=("数据",)):
    with xlsxwriter.Workbook(name) as book:
        book.add_worksheet("说明").write(0, 0, "本表为虚构")
        for title in sheets:
            sheet = book.add_worksheet(title)
            sheet.merge_range(1, 1, 1, 5, "各县情况")
            for number, row in enumerate([HEADER, *ROWS], 3):
                sheet.write_row(number, 1, row)
                if percent and row is not HEADER:
                    sheet.write(number, 9, row[-1] / 100, book.add_format({"num_format": "0.00%"}))
    return name


@pytest.mark.parametrize("percent", [False, True])
def test_workbooks_and_their_percent_cells(cli, percent):
    assert_read_as_clean(cli, workbook("t.xlsx", percent))


def test_two_sheets_that_could_be_meant(cli):
    path = workbook("t.xlsx", sheets=("2019", "2020"))
    cli("eval", "grade-region", path).refused("several sheets", "--sheet 2019")
    assert_read_as_clean(cli, path, "--sheet", "2020")


@pytest.mark.parametrize("blank", ["", " ", "—", "-", "NA", "n/a", "/", "…", "#N/A"])
def test_a_blank_is_missing_never_zero(cli, blank):
    path = write("t.csv", f"id,flash_density,population,economy,area\na,2,{blank},1,1")
    row = cli("eval", "grade-region", path).rows()["a"]
    assert (row["population"], row["grade"], row["missing"]) == ("", "", "population")


@pytest.mark.parametrize("spelling", ["Ⅱ", "II", "2", "2.0", "二级", "第二类", "ii"])
def test_spellings_of_a_class(cli, spelling):
    path = write("t.csv", f"id,防雷类别\na,{spelling}")
    assert cli("eval", "grade-project", path).rows()["a"]["protection_class"] == "2"


def test_degrees_minutes_and_seconds(cli):
    path = write("t.csv", "id,纬度,经度\na,29°43′12″N,107度15分\nb,12.5S,3°30'W")
    rows = cli("eval", "grade-project", path).rows().values()
    assert [(r["latitude"], r["longitude"]) for r in rows] == [
        ("29.72", "107.25"),
        ("-12.5", "-3.5"),
    ]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("id,area\na,1\nb,abc", ['t.csv, row 3, column "area"', "needs a number"]),
        ("id,area\na,0", ['row 2, column "area"', "outside its range > 0"]),
        ("id,area\na,inf", ["needs a number"]),
        ("id,area\na,1e400", ["row 2"]),
        ("id,area\na,1_0", ["row 2"]),
        ("id,area\na,3-5", ["needs a number"]),
        ("id,area\na,>5", ["needs a number"]),
        ("id,area\na,5 kA", ['cannot be given in "kA"']),
        ("id,population\na,5%", ['cannot be given in "%"']),
        ("id,area (acre)\na,5", ['column "area (acre)"', "--unit area=..."]),
        ("id,thunder_days\na,-9999", ["--no-data -9999"]),
        ("id,thunder_days\na,999999", ["--no-data 999999"]),
        ("id,mean_current\na,30000", ["outside its range", "unit"]),
        ("id,mean_current\na,0.03", ["outside its range", "unit"]),
        ("id,land_use\na,desert", ["cropland (耕地)"]),
        ("id,hazardous\na,maybe", ["yes (是)"]),
        ("id,area\na,1\nb,1\na,2", ['two subjects have the id "a"', "row 4", "row 2"]),
        ("id,area\na,1\n,2", ["row 3", "has no id"]),
        ("id,population,area\na,1,564,20", ["row 2", "4 cells, and the header 3"]),
        ("id;area\na;1,500", ["could be 1500 or 1.500", "--decimal point"]),
        ("id;area\na;1.500", ["could be 1500 or 1.500"]),
        ('id,area,economy\na,"1,5",2.5', ["does not fit this table"]),
        ("id,人口,常住人口\na,1,2", ["could be any of", "--column population=人口"]),
        ('id,area\n"a,1\nb,2', ["quotation mark", "row 2"]),
        ("地区,人口(万人),\n,2010年,2020年\n甲,1,2", ["could be any of", "2020年"]),
        ("地区,面积(建成区)(平方公里)\n甲,1", ["may not be the area"]),
        ("id,area\n", ["no rows"]),
        ("", ["is empty"]),
        ("a,b\n1,2", ["no column is known as an input"]),
        ("<html><table></table></html>", ["web page"]),
        ('[{"id": 1,]', ["not valid JSON"]),
        ("\0\1\2" * 50 + "abcdefgh" * 200, ["not a table"]),
        ("PK\3\4broken", ["damaged"]),
    ],
    ids=lambda value: value[:30].replace("\0", "") if isinstance(value, str) else "",
)
def test_what_is_wrong_or_ambiguous_is_refused(cli, text, says):
    cli("eval", "grade-region", write("t.csv", text)).refused(*says)


def test_the_settings_that_the_hints_name(cli):
    path = write("t.csv", "key;size;thunder_days\na;1,500;-9999")
    options = [
        "--column",
        "id=key",
        "--column",
        "area=size",
        "--unit",
        "area=ha",
        "--no-data",
        "-9999",
    ]
    for mark, area in (("point", "15"), ("comma", "0.015")):
        row = cli("eval", "grade-region", path, *options, "--decimal", mark).rows()["a"]
        assert (row["area"], row["thunder_days"]) == (area, "")


def test_a_column_that_is_nearly_an_input_is_a_finding(cli):
    answer = cli("eval", "grade-region", write("t.csv", "id,area,hazardus\na,1,yes")).ok()
    assert "hazardus is not read, although it looks like hazardous" in answer.err


def test_a_first_row_that_reads_like_units_is_data(cli):
    rows = cli(
        "eval", "grade-region", write("t.csv", "id,area,strike_rate_30\na,100 ha,10%")
    ).rows()
    assert (rows["a"]["area"], rows["a"]["strike_rate_30"]) == ("1", "10")


def test_a_short_row_is_a_finding(cli):
    answer = cli("eval", "grade-region", write("t.csv", "id,area,economy\na,1,2\nb,1"))
    assert answer.rows()["b"]["economy"] == ""
    assert "fewer cells than the header: 3" in answer.err


def test_gbk_that_starts_late_in_a_long_file(cli, monkeypatch):
    monkeypatch.setattr(containers, "_BLOCK", 64)
    text = "id,area\n" + "".join(f"{n},1\n" for n in range(100)) + "万州区,2\n"
    assert (
        cli("eval", "grade-region", write("t.csv", text, "gb18030")).rows()["万州区"]["area"] == "2"
    )


def test_a_damaged_byte_names_its_row(cli):
    Path("t.csv").write_bytes(CLEAN.encode() + b"3,\xff\xfe,1,1,1,1,forest,no,1\n")
    cli("eval", "grade-region", "t.csv").refused("t.csv, row 4", "--encoding")


def test_results_can_be_read_again(cli):
    cli(
        "eval", "grade-region", write("t.csv", CLEAN.replace("万州区", "=1+1")), "--out", "r.csv"
    ).ok()
    assert Path("r.csv").read_bytes().startswith(b"\xef\xbb\xbfid,name,")
    again = cli("eval", "grade-region", "r.csv").ok().out
    assert again == Path("r.csv").read_text("utf-8-sig")
    assert next(iter(pandas.read_csv(io.StringIO(again))["name"])) == "'=1+1"
