"""Marks for no data, years with no observer, and defaults beside unread columns are doubts."""

import pytest

from tests.support import assessment, findings, results, write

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
