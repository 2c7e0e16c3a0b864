"""Marks for no data, years with no observer, and defaults beside unread columns are doubts."""

import json
from pathlib import Path

import pytest

from tests.support import assessment, findings, results, write

pytestmark = pytest.mark.usefixtures("without_report")

COUNTIES = [{"id": 232701, "name": "甲市"}, {"id": 232721, "name": "乙县"}]
OLD = "grade-project@2017.1"
SITES = (
    "id,protection_class,flash_density,population,economy,area,land_use,{header}\n"
    "depot,1,2,{people},1,9,settlement,{first}\nshop,1,2,20,1,9,settlement,{second}\n"
)


def join(cli, text, **source):
    tables = [{"file": str(write("t.csv", text)), **source}]
    return cli("run", assessment(subjects=COUNTIES, tables=tables), "--out", "out")


def sites(cli, header="remark", first="a", second="b", people=10, **source):
    text = SITES.format(header=header, first=first, second=second, people=people)
    subjects = {"file": str(write("t.csv", text)), **source}
    cli("run", assessment(rules=OLD, subjects=subjects), "--out", "out").ok()
    return {name: finding for name, finding in findings().items() if finding.get("doubt")}


@pytest.mark.parametrize(
    ("days", "years"),
    [
        ([40, 42, 41, 0, 0, 0, 0], "0 in 2014–2017"),
        ([0, 0, 41, 40, 0, 42, 39], "0 in 2011–2012, 2015"),
        ([40, 42, 99, 99, 38, 41, 40], "99 in 2013–2014"),
        ([2, 0, 1, 3, 0, 0, 1], None),
        ([95, 99, 101, 88, 97, 104, 90], None),
    ],
)
@pytest.mark.parametrize("is_wide", [False, True])
def test_years_with_no_observer(cli, days, years, is_wide):
    by_year = dict(enumerate(days, 2011))
    if is_wide:
        lines = [["名称", *by_year], ["甲市", *days], ["乙县", *[30] * len(days)]]
    else:
        rows = [["甲市", year, value] for year, value in reversed(by_year.items())]
        lines = [["名称", "年份", "雷暴日数"], *rows, ["乙县", 2011, 30]]
    text = "\n".join(",".join(map(str, line)) for line in lines)
    join(cli, text, **({"series": "thunder_days"} if is_wide else {})).ok()
    if years:
        doubt = findings()["unobserved_years"]
        assert years in doubt["text"] and doubt["doubt"] and doubt["subjects"] == ["232701"]
    else:
        assert "unobserved_years" not in findings()


def test_zeros_declared_as_no_data_leave_the_mean(cli):
    join(cli, "年份,雷暴日数\n2011,40\n2012,42\n2013,0\n2014,0", no_data=["0"]).ok()
    assert results()["232701"]["thunder_days"] == "41" and "unobserved_years" not in findings()


@pytest.mark.parametrize("station", ["甲", "甲市", "甲国家基本气象站"])
def test_stations_are_matched_by_name(cli, station):
    rows = f"50442,{station},2001,30\n50442,{station},2002,32\n50444,乙,2001,50\n50444,乙,2002,52"
    join(cli, "区站号,站名,年,雷暴日数\n" + rows).ok()
    assert [row["thunder_days"] for row in results().values()] == ["31", "51"]


def test_one_station_still_serves_all(cli):
    join(cli, "站名,年,雷暴日数\n甲,2001,30\n甲,2002,32").ok()
    assert [row["thunder_days"] for row in results().values()] == ["31", "31"]


@pytest.mark.parametrize("mark", ["999999", '"999,999"', "99999.0", "9999", "32766"])
def test_a_mark_for_no_data_is_a_doubt_on_its_subject(cli, mark):
    assert sites(cli, people=mark)["fill_value"]["subjects"] == ["depot"]


@pytest.mark.parametrize("people", [99, 9990, 99901])
def test_nines_in_a_true_number_are_no_mark(cli, people):
    assert sites(cli, people=people) == {}


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("是否危化企业", "是", "否"),
        ("重点单位", "Yes", "No"),
        ("是否危化", "1", "0"),
        ("危化", "√", ""),
        ("企业类型", "易燃易爆场所", "一般"),
        ("hazardus", "x", "y"),
    ],
)
def test_a_default_beside_a_column_that_could_be_it(cli, header, first, second):
    doubt = sites(cli, header, first, second)["default_beside_unread"]
    assert header in doubt["text"] and "depot" in doubt["subjects"]


def test_no_doubt_where_the_column_could_change_nothing(cli):
    assert sites(cli, "是否危化企业", "否", "否") == {}
    assert sites(cli, "序号", "1", "0") == {}
    assert sites(cli, "是否整改", "是", "否", columns={"hazardous": ""}) == {}


def test_an_empty_cell_whose_default_matters(cli):
    assert sites(cli, "hazardous", "yes", "")["default_in_gaps"]["subjects"] == ["shop"]


def test_a_short_row_marks_its_subject(cli):
    join(cli, "id,area,economy\n232701,100,200000\n232721,300000").ok()
    assert findings()["short_rows"]["subjects"] == ["232721"]


def series(cli, days):
    rows = "".join(f"{year},{value}\n" for year, value in enumerate(days, 2011))
    join(cli, "年份,雷暴日数\n" + rows).ok()
    return {name: one["text"] for name, one in findings().items() if one.get("doubt")}


@pytest.mark.parametrize(
    ("days", "key", "said"),
    [
        ([40, 42, 41, 2, 1, 3, 1], "collapsed_years", "2014–2017"),
        ([40, 42, 41, 38, 3], "collapsed_years", "2015"),
        ([4, 42, 41, 38], "collapsed_years", "2011"),
        ([60, 62, 99.9, 71], "unobserved_years", "99.9 in 2013"),
        ([40, 55, 41, 19, 17], None, ""),
        ([8, 9, 7, 1, 1], None, ""),
    ],
)
def test_a_series_that_collapses(cli, days, key, said):
    found = series(cli, days)
    assert list(found) == ([key] if key else []) and said in found.get(key, "")


@pytest.mark.parametrize(
    "rows", ["甲市,平均,41", "甲市,2011-2012年平均,41", "多年平均,,41\n甲市,最多,42"]
)
def test_rows_of_means_are_left_out_of_a_series(cli, rows):
    join(cli, "名称,年份,雷暴日数\n甲市,2011,40\n甲市,2012,42\n乙县,2011,30\n" + rows).ok()
    assert [row["thunder_days"] for row in results().values()] == ["41", "30"]
    assert "unmatched_rows" not in findings()


@pytest.mark.parametrize(("other", "marked"), [(61.5, ["232701"]), (104.2, None)])
def test_nines_among_thunder_days(cli, other, marked):
    join(cli, f"名称,雷暴日数\n甲市,99.9\n乙县,{other}").ok()
    assert findings().get("fill_value", {}).get("subjects") == marked


def test_a_mark_in_a_placed_row_concerns_the_cells_that_use_it(cli):
    cli("init", "site", "job").ok()
    header, first, *others = Path("job/soil.csv").read_text("utf-8").splitlines()
    write("job/soil.csv", "\n".join([header, first.rpartition(",")[0] + ",99999", *others]))
    cli("run", "job", "--out", "out").ok()
    notes = json.loads(Path("out/data/notes.json").read_bytes())["notes"]
    (marked,) = (note["concerns"] for note in notes if note["message"]["key"] == "fill_value")
    assert 0 < len(marked) < len(results())


def test_advice_names_settings_where_there_is_an_assessment_file(cli):
    join(cli, "id,economy\n232701,999999\n232721,300000").ok()
    told = cli(
        "rules", "diff", "grade-region@2017.1", "grade-region", "--on", "assessment.yaml"
    ).err
    assert "`no_data: 999999`" in told and "--no-data" not in told
