"""Tables are joined by code or by name, and no row is dropped in silence."""

import json
from pathlib import Path

import pytest

from tests.support import assessment, findings, results, write

pytestmark = pytest.mark.usefixtures("without_report")

SUBJECTS = [{"id": "010101", "name": "石柱土家族自治县"}, {"id": "500102", "name": "涪陵区"}]


def join(cli, text, subjects=SUBJECTS, **source):
    tables = [{"file": str(write("t.csv", text)), **source}]
    return cli("run", assessment(subjects=subjects, tables=tables), "--out", "out")


def column(name):
    return [row[name] for row in results().values()]


def texts(name):
    found = json.loads(Path("out/manifest.json").read_bytes())["findings"]
    return [finding["text"] for finding in found if finding["name"] == name]


def test_the_real_yearbook(shared, cli):
    tables = [str(shared / "data/tables/zhejiang-yearbook-2015.xls")]
    subjects = [{"name": name} for name in ("绍兴市", "义乌市")]
    cli("run", assessment(subjects=subjects, tables=tables), "--out", "out").ok()
    assert (column("population"), column("economy")) == (
        ["4431100", "771600"],
        ["44659700", "10450500"],
    )
    assert "浙东北" in findings()["unmatched_rows"]["text"]
    row = cli("eval", "grade-region", tables[0]).rows()["绍兴市"]
    assert (row["population"], row["economy"]) == ("4431100", "44659700")


def test_the_real_census(shared, cli):
    path = str(shared / "data/tables/census-2020-counties.xlsx")
    tables = [{"file": path, "columns": {"id": "区划代码", "population": "人口数_合计"}}]
    subjects = str(shared / "data/chongqing/counties.geojson")
    cli("run", assessment(subjects=subjects, tables=tables), "--out", "out").ok()
    assert results()["500102"]["population"] == "1115016"
    assert sum(map(int, column("population"))) == 32_054_159
    assert findings()["unmatched_rows"]["text"].startswith("3,320 rows match no subject")


@pytest.mark.parametrize("columns", [{}, {"name": "区域"}, {"id": "区域"}])
def test_the_real_short_names(shared, cli, columns):
    tables = [
        {"file": str(shared / "data/tables/chongqing-gdp-short-names.csv"), "columns": columns}
    ]
    subjects = str(shared / "data/chongqing/counties.geojson")
    cli("run", assessment(subjects=subjects, tables=tables), "--out", "out").ok()
    likely = {text.split()[0]: text.split()[-1] for text in texts("likely_match")}
    assert likely == {
        "石柱县": "石柱土家族自治县?",
        "秀山县": "秀山土家族苗族自治县?",
        "酉阳县": "酉阳土家族苗族自治县?",
        "彭水县": "彭水苗族土家族自治县?",
    }
    assert (results()["500102"]["economy"], results()["500240"]["economy"]) == ("10761300", "")


def test_codes_that_a_spreadsheet_spoilt(cli):
    join(cli, "区划代码,人口\n10101,50000\n500102.0,70000").ok()
    assert (column("population"), findings()) == (["50000", "70000"], {})


def test_names_with_spaces(cli):
    join(cli, "地区,人口\n涪 陵 区,7").ok()
    assert column("population") == ["", "7"]
    assert "石柱土家族自治县" in findings()["unmatched_subjects"]["text"]


def test_rows_of_other_places_are_not_read(cli):
    join(cli, "id,population\nNA,many\nNA,more\n500102000000,1\n010101,5").ok()
    assert texts("likely_match")[0].endswith("Is it 500102?")
    assert findings()["unmatched_rows"]["text"].startswith("2 rows")


def test_a_code_beside_another_subjects_name(cli):
    text = "id,name,population\n010101,涪陵区,5\n500102,石柱县,7"
    join(cli, text).refused("row 2", "but the name 涪陵区", "`by: name`")
    join(cli, text, by="name").ok()
    assert column("population") == ["", "5"]
    join(cli, text, columns={"name": ""}).ok()
    assert column("population") == ["5", "7"]


def test_an_outdated_code_is_matched_by_its_name(cli):
    join(cli, "id,name,population\n010101,石柱县,5\n512301,涪陵区,7").ok()
    assert texts("likely_match")[0].endswith("Is it 涪陵区 (500102)?")


def test_coordinates_from_a_web_map_in_any_table(cli):
    # Tiananmen, as Chinese web maps show it, and where it is.
    tables = [{"file": str(write("t.csv", "id,lat,lon\na,39.90872,116.39750")), "datum": "gcj-02"}]
    path = assessment(rules="grade-project", subjects=[{"id": "a"}], tables=tables)
    cli("run", path, "--out", "out").ok()
    found = [float(column(name)[0]) for name in ("latitude", "longitude")]
    assert found == pytest.approx([39.9073, 116.3913], abs=1e-4)


@pytest.mark.parametrize(
    ("text", "finding"),
    [
        ("id,人口,GDP\n500102,1115016,1076.13", "economy_fits_population"),
        ("id,人口,GDP(亿元)\n500102,111.5,1076.13", "economy_fits_population"),
        ("id,人口\n500102,111.5", "whole_people"),
    ],
)
def test_a_unit_that_was_left_off_is_a_finding(cli, text, finding):
    join(cli, text).ok()
    assert findings()[finding]["subjects"] == ["500102"]


@pytest.mark.parametrize(
    ("text", "source", "says"),
    [
        ("id,population\n500102,1\n500102,2", {}, ["two rows are for 涪陵区", "t.csv, row 3", "row 2"]),
        ("key,population\n500102,1", {}, ["`columns: {id: key}`"]),
        ("id,people\n500102,1", {}, ["no column is known as an input"]),
        ("id,people\n500102,1", {"columns": {"population": "peopel"}}, ["did you mean people?", "assessment.yaml:"]),
        ("id,people\n500102,1", {"columns": {"populaton": "people"}}, ["did you mean population?"]),
        ("id,year,thunder_days\n500102,1990,1\n500102,1990,2", {}, ["1990 is given twice", "row 3"]),
        ("id,year,thunder_days\n500102,1990,1\n500102,去年,2", {}, ["is not a year"]),
        ("id,年,月,thunder_days\n500102,1990,6,1\n500102,1990,7,2", {}, ["add up each year's"]),
        ("id,月份,thunder_days\n500102,6,1\n500102,7,2", {}, ["add up each year's"]),
        ("id,1月,2月,12月\n500102,0,1,0", {}, ["`columns: {thunder_days: 全年}`"]),
        ("id,area\n500102,5\n续表,\n500102,6", {}, ["with no header"]),
        ("id,year,thunder_days\n500102,1990年6月,1", {}, ["add up each year's"]),
        ("id,year,thunder_days,area\n500102,1990,1,5\n500102,1991,2,6", {}, ["differ in area"]),
        ("观测点,year,thunder_days\n涪陵区,1990,1", {}, ["`columns: {id: 观测点}`", "holds for every subject"]),
        ("站名,year,thunder_days\n甲,1990,1\n乙,1991,2", {}, ["`columns: {id: 站名}`"]),
        ("id,1990,1991\n500102,1,2", {}, ["`series: thunder_days`"]),
    ],
)  # fmt: skip
def test_what_cannot_be_joined_is_refused(cli, text, source, says):
    join(cli, text, **source).refused(*says)


def test_a_name_that_two_subjects_share(cli):
    subjects = [{"id": 1, "name": "鼓楼区"}, {"id": 2, "name": "鼓楼区"}]
    join(cli, "name,population\n鼓楼区,5", subjects).refused(
        "could be any of 鼓楼区 (1), 鼓楼区 (2)"
    )


def test_serial_numbers_are_no_codes(cli):
    join(cli, "编号,名称,人口\n1,甲,5\n2,乙,6\n3,丙,7", [{"id": n} for n in (1, 2, 3)]).ok()
    assert "serial_ids" in findings()


def test_two_files_must_agree(cli):
    subjects = [{"id": "a", "population": 5}, {"id": "b"}]
    join(cli, "id,population\na,5\nb,6", subjects).ok()
    assert column("population") == ["5", "6"]
    join(cli, "id,population\na,4", subjects).refused("given twice", "assessment.yaml, line")


def test_a_yearly_series_is_averaged_and_its_length_checked(cli):
    rows = [f"010101,{1981 + n},{20 + n}" for n in range(30)]
    rows += [f"500102,{1981 + n}年,{40 if n else ''}" for n in range(30)]
    join(cli, "\n".join(["id,年份,雷暴日数", *rows])).ok()
    assert (column("thunder_days"), column("thunder_record")) == (["34.5", "40"], ["30", "29"])
    assert findings()["long_record"]["subjects"] == ["500102"]
    assert "t.csv, mean of 30 year(s)" in cli("explain", "out", "010101").ok().out


def test_one_stations_series_holds_for_all(cli):
    join(cli, "year,thunder_days\n2001,30\n2002,31").ok()
    assert column("thunder_days") == ["30.5", "30.5"]
    assert findings()["long_record"]["count"] == 2


def test_a_series_with_a_column_for_each_year(cli):
    join(
        cli, "id,1990*,1991(缺测),1992年,1990-1992平均\n500102,30,—,33,99", series="thunder_days"
    ).ok()
    assert (column("thunder_days"), column("thunder_record")) == (["", "31.5"], ["", "2"])


def test_an_absent_table_is_an_error_unless_it_is_optional(cli):
    write("statistics.csv", "id,area\n1,1")
    path = assessment(subjects=SUBJECTS, tables=["statistic.csv"])
    cli("run", path, "--out", "out").refused("did you mean statistics.csv?", "assessment.yaml:")
    path = assessment(
        subjects=SUBJECTS, tables=[{"file": "x.csv", "optional": True}], layers={"terrain": "t.tif"}
    )
    cli("run", path, "--out", "out").ok()
    assert set(findings()) == {"absent", "layer_unused"}
