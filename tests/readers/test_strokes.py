"""Reading strokes, grouping them, and counting them for subjects over a stated period."""

import gzip
import math
import random
from datetime import date
from fractions import Fraction as F
from pathlib import Path

import numpy as np
import pandas
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lrc.assessment.strokes.period import Period
from lrc.readers.times import parse_time
from lrc.spatial import clustering
from tests.support import (
    YEAR,
    assessment,
    box,
    counts,
    findings,
    geojson,
    oracle,
    results,
    stroke_file,
    write,
)

EARTH = pyproj.Geod(ellps="WGS84")


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("adtd-2008-07-09.txt", [], {"strokes": 5976, "flashes": 4416}),
        ("adtd-shaoxing-2015.csv", [], {"strokes": 29_710, "flashes": 22_889}),
        ("gld360-2018-09-25.csv", [], {"records": 296, "in_cloud": 121, "flashes": 135}),
        ("bergen.ualf", [], {"records": 438, "in_cloud": 293, "flashes": 85}),
        ("singapore-no-current.csv", ["--column", "time=strike_time"], {"ground": 1128}),
    ],
)
def test_real_files(shared, cli, name, options, expected):
    found = cli("strokes", shared / "data" / "strokes" / name, "--json", *options).json()
    found["ground"] = found["strokes"] + found["duplicates"]
    assert found["rejected"] == 0
    assert found["records"] == found["in_cloud"] + found["ground"]
    assert {key: found[key] for key in expected} == expected


def test_real_file_with_four_times_and_no_current(shared, cli):
    path = shared / "data" / "strokes" / "singapore-no-current.csv"
    cli("strokes", path).refused("several columns hold times", "--column time=strike_time")
    strokes = {"file": str(path), "columns": {"time": "strike_time"}, "from": "2025", "to": "2025"}
    subjects = geojson("s.geojson", {"all": box(102, 0, 106, 3)})
    cli("run", assessment(subjects=subjects, parts={"strokes": strokes}), "--out", "out").ok()
    row = results()["all"]
    assert float(row["flash_density"]) > 0
    assert (row["density_level"], row["mean_current"], row["current_level"]) == ("IV", "", "")
    assert "strokes.current" in row["missing"]


def test_real_file_with_swapped_headers(shared, cli):
    path = shared / "data" / "strokes" / "houston-swapped-headers.txt"
    flags = "--column latitude=Longitude --column longitude=Latitude"
    cli("strokes", path).refused("look swapped", flags)
    assert 29 < cli("strokes", path, "--json", *flags.split()).json()["extent"]["south"] < 30


MOMENT = (date(2014, 7, 9) - date(1970, 1, 1)).days * 86_400 + 18 * 3600 + 2 * 60 + 2


@pytest.mark.parametrize(
    ("text", "nanoseconds", "zoned"),
    [
        ("2014-07-09 18:02:02.1810554", 181_055_400, False),
        ("2014-07-09 18:02:02.-003532", -353_200, False),
        ("2014/7/9 18:02:02", 0, False),
        ("2014年7月9日 18时02分02秒", 0, False),
        ("２０１４－０７－０９ １８：０２：０２", 0, False),
        ("2014/7/9 下午 6:02:02", 0, False),
        ("Jul 9, 2014 6:02:02 PM", 0, False),
        ("09-Jul-2014 18:02:02,5", 500_000_000, False),
        ("20140709180202", 0, False),
        ("41829.75141782407", 500_000_000, False),
        ("2014-07-10T02:02:02+08:00", 0, True),
        ("2014-07-09T18:02:02.25Z", 250_000_000, True),
        (f"{MOMENT}250", 250_000_000, True),
    ],
)
def test_spellings_of_a_time(text, nanoseconds, zoned):
    assert parse_time(text) == (MOMENT * 10**9 + nanoseconds, zoned)


# Two strokes of one flash, then one that is 0.6 s later.
LAYOUTS = {
    "new ADTD": "".join(
        f"{n}   2020-06-03   15:47:0{t}000000   纬度=30.5   经度=106.5   强度={i}   陡度=-6.3   误差=0   定位方式:5   省:{p}   市:   县:\n"
        for n, t, i, p in ((1, "0.3", -20, "重庆市"), (2, "0.7", -9, ""), (3, "1.3", 40, ""))
    ),
    "CMA parts": "Datetime,Year,Mon,Day,Hour,Min,Second,MSecond,Lat,Lon,Lit_Current\n" + "".join(
        f"2020-06-03 15:00:00,2020,6,3,15,47,{s},{ms},30.5,106.5,{i}\n" for s, ms, i in ((0, 300, -20), (0, 700, -9), (1, 300, 40))
    ),
    "CMA Chinese": "资料时间,毫秒,纬度,经度,电流强度\n" + "".join(
        f"2020060315470{s},{ms},30.5,106.5,{i}\n" for s, ms, i in ((0, 300, -20), (0, 700, -9), (1, 300, 40))
    ),
    "date and time": "日期;时间;纬度;经度;强度(kA);闪电类型\n" + "".join(
        f"2020/6/3;15:47:0{t};30,5;106,5;{i};{k}\n" for t, i, k in (("0,3", -20, "负地闪"), ("0,7", -9, "负地闪"), ("1,0", 5, "云闪"), ("1,3", 40, "正地闪"))
    ),
    "accountants": "time,lat,lon,current\n-,-,-,-\n" + "".join(
        f"2020-06-03 15:47:0{t},30.5,106.5,{i}\n" for t, i in (("0.3", "(20.0)"), ("0.7", "9-"), ("1.3", 40))
    ),
    "date and clock parts": "日期,时,分,秒,纬度,经度,强度(0.1kA)\n" + "".join(
        f"2020年6月3日,15,47,{s},30.5,106.5,{i}\n" for s, i in ((0.3, -200), (0.7, -90), (1.3, 400))
    ),
    "an hour and its parts": "Datetime,Min,Second,Lat,Lon,Lit_Current\n" + "".join(
        f"2020-06-03 15:00:00,47,{s},30.5,106.5,{i}\n" for s, i in ((0.3, -20), (0.7, -9), (1.3, 40))
    ),
    "polarity beside the type": "时间,纬度,经度,强度,正负闪,云地闪类型\n" + "".join(
        f"2020060315470{t},30.5,106.5,{i},正闪,{k}\n" for t, i, k in (("0300", -20, "地闪"), ("0700", -9, "地闪"), ("1000", 5, "云闪"), ("1300", 40, "地闪"))
    ),
    "ENTLN": "type,timestamp,latitude,longitude,peakcurrent (A),icheight\n" + "".join(
        f"{k},2020-06-03T15:47:0{t},30.5,106.5,{i},0\n" for k, t, i in ((0, "0.3", -20000), (0, "0.7", -9000), (1, "1.0", 500), (0, "1.3", 40000))
    ),
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(cli, layout):
    found = cli("strokes", write("s.txt", LAYOUTS[layout], "gb18030"), "--json").json()
    assert (found["strokes"], found["flashes"], found["currents"]["mean"]) == (3, 2, 23)
    assert found["period"]["first"] == "2020-06-03 15:47:00"
    assert found["months"] == {"2020-06": 3}


def test_a_workbook_and_parquet_with_real_times(cli):
    times = pandas.to_datetime(
        ["2020-06-03 15:47:00.3", "2020-06-03 15:47:00.7", "2020-06-03 15:47:01.3"]
    )
    frame = pandas.DataFrame({"time": times, "lat": 30.5, "lon": 106.5, "current": [-20, -9, 40]})
    frame.to_excel("s.xlsx", index=False)
    frame.assign(time=times.tz_localize("Asia/Shanghai")).to_parquet("s.parquet")
    for name in ("s.xlsx", "s.parquet"):
        found = cli("strokes", name, "--json", "--timezone", "Asia/Shanghai").json()
        assert (found["flashes"], found["period"]["first"]) == (2, "2020-06-03 15:47:00")


def test_a_workbook_with_a_sheet_for_each_month(cli):
    with pandas.ExcelWriter("s.xlsx") as book:
        for month in (6, 7, 8):
            times = pandas.to_datetime([f"2020-0{month}-01 00:00:00", f"2020-0{month}-01 10:00:01"])
            frame = pandas.DataFrame({"时间": times, "纬度": 30.5, "经度": 106.5, "强度": 20})
            frame.to_excel(book, sheet_name=f"{month}月", index=False, header=month < 8)
    answer = cli("strokes", "s.xlsx", "--json")
    assert answer.json()["months"] == {"2020-06": 2, "2020-07": 2}
    assert "sheet 8月 looks like more of the table" in answer.err


def test_fill_values_and_joined_lines(cli):
    rows = [
        (f"2020-06-0{n} 10:00:00", *row)
        for n, row in enumerate([(30, 106, 20)] * 3 + [(30, 106, -999), (0, 0, 20)], 1)
    ]
    answer = cli("strokes", stroke_file("S.CSV", rows), "--json")
    assert "--no-data -999" in answer.err and "latitude 0, longitude 0" in answer.err
    assert cli("strokes", "*.csv", "--json", "--no-data", "-999").json()["currents"]["mean"] == 20
    assert (
        cli("strokes", write("s.txt", LAYOUTS["new ADTD"].replace("\n", "", 1)), "--json").json()[
            "rejected"
        ]
        == 1
    )


def test_a_date_that_could_be_either_way_round(cli):
    path = stroke_file("s.csv", [("03/04/2014 10:00:00", 30, 106, 20)])
    cli("strokes", path).refused("row 2", "3 Apr or 4 Mar", "--date-order dmy")
    assert cli("strokes", path, "--json", "--date-order", "mdy").json()["months"] == {"2014-03": 1}
    stroke_file(path, [("03/04/2014 10:00:00", 30, 106, 20), ("13/04/2014 10:00:00", 30, 106, 20)])
    assert cli("strokes", path, "--json").json()["months"] == {"2014-04": 2}


@pytest.mark.parametrize("current", [30_000, 3_000, 0.03])
def test_a_mistake_of_unit_is_never_a_grade(cli, current):
    path = stroke_file("s.csv", [(f"2020-06-0{n} 10:00:00", 30, 106, current) for n in (1, 2, 3)])
    cli("strokes", path).refused("mistake of unit", "--unit current=")


def test_numbered_types_must_be_explained(cli):
    rows = [(f"2020-06-0{n} 10:00:00", 30, 106, 20, n % 2) for n in (1, 2, 3)]
    path = stroke_file("s.csv", rows, "time,lat,lon,current,type")
    cli("strokes", path).refused("in-cloud or to ground", "--in-cloud 1")
    assert cli("strokes", path, "--json", "--in-cloud", "1").json()["in_cloud"] == 2


@given(
    st.integers(0, 10**6),
    st.integers(1, 150),
    st.sampled_from([1, 4, 30]),
    st.sampled_from([0.03, 0.15, 2]),
)
def test_grouping_agrees_with_the_plain_loop(seed, count, seconds, degrees):
    generator = np.random.default_rng(seed)
    times = np.sort(generator.integers(0, seconds * 10, count)) * 10**8
    lon, lat = generator.uniform(0, degrees, (2, count)) + np.array([[179.9], [45]])
    places = list(zip(lon.tolist(), lat.tolist(), strict=True))
    expected = oracle.flash_starts(times.tolist(), places)
    assert clustering.first_of_group(times, lon, lat, 7000, 0.5).tolist() == expected
    expected = oracle.flash_starts(times.tolist(), places, 10_000, duration=10**9)
    assert clustering.first_of_group(times, lon, lat, 10_000, 0.5, 1).tolist() == expected


def test_a_flash_is_not_cut_at_the_edge_of_a_block(monkeypatch):
    monkeypatch.setattr(clustering, "_BLOCK", 2)
    times = np.array([0, 5, 10, 15, 21, 26]) * 10**8
    first = clustering.first_of_group(times, np.zeros(6), np.zeros(6), 7000, 0.5)
    assert first.tolist() == [True, False, False, False, True, False]


def run(cli, rows, shapes=None, header="time,latitude,longitude,current", top=None, **strokes):
    subjects = geojson("r.geojson", shapes or {"a": box(106, 30, 107, 31)})
    source = {"file": stroke_file("s.csv", rows, header), **YEAR, **strokes}
    source = {key: value for key, value in source.items() if value is not None}
    path = assessment(subjects=subjects, parts={"strokes": source}, **(top or {}))
    return cli("run", path, "--out", "out")


def daily(currents, latitude=30.5, longitude=106.5):
    return [
        (f"2020-07-{day:02} 12:00:00.25", latitude, longitude, c)
        for day, c in enumerate(currents, 1)
    ]


def box_area(west, south, east, north):
    """The closed form for a quadrangle of the ellipsoid, in km²."""
    e = math.sqrt(EARTH.es)

    def zone(latitude):
        sine = math.sin(math.radians(latitude))
        return sine / (1 - (e * sine) ** 2) + math.atanh(e * sine) / e

    return EARTH.b**2 * math.radians(east - west) / 2 * (zone(north) - zone(south)) / 1e6


def test_density_current_and_rates_by_hand(cli):
    write("t.csv", "id,area\na,5")
    rows = daily([-5.3, 5.4, -10, 15.7, -15.8, 100, -100.1, 151, -201, 30])
    rows += [("2020-07-01 12:00:00.5", 30.51, 106.5, 300), rows[3], *daily([50], latitude=32)]
    run(cli, rows, top={"tables": ["t.csv"]}, to="2021-12-31").ok()
    row = results()["a"]
    assert (row["flash_count"], row["mean_current"], row["area"]) == ("10", "63.43", "5")
    assert float(row["flash_density"]) == pytest.approx(
        10 / box_area(106, 30, 107, 31) / 2, rel=1e-9
    )
    assert [row[f"shielding_failure_{r}"] for r in (30, 45, 60)] == ["10", "30", "40"]
    assert [row[f"strike_rate_{r}"] for r in (30, 45, 60)] == ["10", "20", "30"]
    assert {"no_empty_year", "enough_flashes", "covered", "area_fits_outline"} <= set(findings())
    assert not {"whole_years", "fine_times"} & set(findings())
    assert (counts()["duplicates"], counts()["flashes"], counts()["flashes_placed"]) == (1, 11, 10)


def test_no_flashes_give_a_density_of_zero_and_no_current(cli):
    run(cli, daily([30]), {"a": box(106, 30, 107, 31), "b": box(107, 30, 108, 31)}).ok()
    row = results()["b"]
    assert (row["flash_density"], row["density_level"], row["current_level"]) == ("0", "IV", "")
    assert findings()["some_flashes"]["subjects"] == ["b"]


@pytest.mark.parametrize("order", ["ab", "ba"])
def test_a_flash_on_a_shared_edge_counts_once(cli, order):
    shapes = {"a": box(106, 30, 107, 31), "b": box(107, 30, 108, 31)}
    run(
        cli, daily([30], longitude=107) + daily([30], longitude=108), {k: shapes[k] for k in order}
    ).ok()
    assert {key: row["flash_count"] for key, row in results().items()} == {"a": "1", "b": "1"}


def test_a_region_inside_another_keeps_its_flashes(cli):
    run(cli, daily([30]), {"city": box(106, 30, 108, 32), "county": box(106, 30, 107, 31)}).ok()
    assert [row["flash_count"] for row in results().values()] == ["1", "1"]
    assert "overlaps" in findings()


def test_the_order_and_the_splitting_of_files_change_nothing(cli, monkeypatch):
    generator = random.Random(1)
    rows = [
        (f"2020-07-01 12:00:{generator.randrange(20):02}", 30.4 + generator.randrange(20) / 100, 106.5, generator.choice([-30, 30, 8, 120]))
        for _ in range(300)
    ]  # fmt: skip
    run(cli, rows).ok()
    expected = results()
    generator.shuffle(rows)
    stroke_file("闪电/a.csv", rows[:100])
    Path("闪电/b.csv.gz").write_bytes(
        gzip.compress(Path(stroke_file("b", rows[100:])).read_bytes())
    )
    write("闪电/empty.csv", "")
    monkeypatch.setattr("lrc.readers.strokes.disk_sort.BATCH", 7)
    monkeypatch.setattr("lrc.readers.strokes.disk_sort._MARK_EVERY", 3)
    monkeypatch.setattr("lrc.readers.tables.from_sheets.BATCH", 33)
    run(cli, [], file=["闪电/*.csv*", "闪电\\a.csv"]).ok()
    assert results() == expected
    assert counts()["records"] == 300


def test_the_period_is_in_the_stated_zone(cli):
    rows = [
        (f"{moment}Z", 30.5, 106.5, 30)
        for moment in ("2019-12-31T16:00:00", "2020-12-31T16:00:00", "2019-12-31T15:59:59")
    ]
    run(cli, rows, timezone="Asia/Shanghai").ok()
    assert (results()["a"]["flash_count"], counts()["outside_period"]) == ("1", 2)
    unmarked = [(row[0].rstrip("Z"), *row[1:]) for row in rows]
    run(cli, unmarked, header="time (UTC),lat,lon,current", timezone="+08:00").ok()
    assert counts()["outside_period"] == 2 and results()["a"]["flash_count"] == "1"
    run(cli, unmarked[:1], header="time_utc,lat,lon,current", timezone="+08:00").ok()
    run(cli, rows, timezone="Beijing").refused("not a time zone", "assessment.yaml:")


@pytest.mark.parametrize(
    ("first", "last", "years"),
    [
        ((2014, 1, 1), (2014, 12, 31), 1),
        ((2016, 1, 1), (2016, 12, 31), 1),
        ((2015, 7, 1), (2018, 6, 30), 3),
        ((2016, 2, 29), (2017, 2, 28), 1),
        ((2014, 6, 1), (2014, 8, 31), F(92, 365)),
        ((2014, 1, 1), (2015, 1, 1), 1 + F(1, 365)),
    ],
)
def test_the_length_of_a_period(first, last, years):
    assert Period(date(*first), date(*last)).years() == years


def test_the_period_is_never_guessed(cli):
    run(cli, daily([30]), to=None).refused("is not stated", "assessment.yaml:")
    run(cli, daily([30]), **{"from": "2019", "to": "2019"}).refused(
        "has no strokes from 2019-01-01", "2020-07-01"
    )
    run(cli, daily([30]), to="2019-12-31").refused("ends before")
    run(cli, daily([30]), to="2020-08-31").ok()
    assert "whole_years" in findings()


def test_times_that_lost_their_seconds(cli):
    run(cli, [("2020/7/1 12:01", 30.5, 106.5, 30)]).ok()
    assert {"fine_times", "times_with_seconds"} <= set(findings())
    run(cli, [("2020/7/1", 30.5, 106.5, 30)]).refused("has no time of day")


def test_bad_rows_are_refused_or_counted(cli):
    rows = [
        *daily([30, "x", 999999]),
        ("2020-02-30 10:00:00", 30.5, 106.5, 30),
        ("2020-07-09 10:00:00", "", 106.5, 30),
    ]
    run(cli, rows).refused(
        's.csv, row 3, column "current"', "no_data: 999999", "row 5", "row 6", "bad_rows: drop"
    )
    run(cli, rows, bad_rows="drop").ok()
    assert (counts()["rejected"], results()["a"]["flash_count"]) == (4, "1")
    assert "rejected_rows" in findings()
    assert "row 5" in cli("strokes", "s.csv").ok().out


def test_filters_are_counted(cli):
    rows = [
        (*row, fix)
        for row, fix in zip(
            daily([30, -1, 40, -400]), ["四站算法"] * 2 + ["二站振幅", "四站算法"], strict=True
        )
    ]
    header = "time,latitude,longitude,current,定位方式"
    run(cli, rows, header=header, keep={"fix_type": ["四站算法"], "current": "2 .. 300"}).ok()
    assert (counts()["filtered_fix_type"], counts()["filtered_current"]) == (1, 2)
    assert results()["a"]["mean_current"] == "30"
    assert "dropped as not of fix type 四站算法" in Path("out/report.html").read_text("utf-8")
    run(cli, rows, header=header, keep={"fix_type": "四站法"}).refused("did you mean 四站算法?")


def test_a_table_overrules_strokes_but_set_only_fills(cli):
    shapes = {key: box(106 + n, 30, 107 + n, 31) for n, key in enumerate("abc")}
    write("t.csv", "id,mean_current\na,70")
    rows = daily([30]) + daily([45], longitude=107.5)
    run(
        cli,
        rows,
        shapes,
        top={"tables": ["t.csv"], "set": {"mean_current": 10, "flash_density": 9}},
    ).ok()
    assert [row["mean_current"] for row in results().values()] == ["70", "45", "10"]
    assert {"overruled", "set_unused"} <= set(findings())


def test_coverage_can_be_stated(cli):
    shapes = {"in": box(106, 30, 107, 31), "half": box(107, 30, 108, 31)}
    run(
        cli, daily([30]), shapes, covers=geojson("net.geojson", {"n": box(105, 29, 107.5, 32)})
    ).ok()
    assert findings()["covered"]["subjects"] == ["half"]


def test_a_project_counts_within_5_km_on_the_ellipsoid(cli):
    rows = []
    for day, (bearing, metres) in enumerate(
        [(b, m) for b in (0, 2.5, 90, 200) for m in (4999.9, 5000.1)], 1
    ):
        lon, lat, _ = EARTH.fwd(106.5, 60, bearing, metres)
        rows.append((f"2020-07-{day:02} 12:00:00", f"{lat:.9f}", f"{lon:.9f}", 30))
    subjects = [{"id": key, "latitude": 60, "longitude": 106.5} for key in ("a", "twin")] + [
        {"id": "lost"}
    ]
    parts = {"strokes": {"file": stroke_file("s.csv", rows), **YEAR}}
    cli(
        "run", assessment(rules="grade-project", subjects=subjects, parts=parts), "--out", "out"
    ).ok()
    found = results()
    assert [row["flash_count"] for row in found.values()] == ["4", "4", ""]
    assert float(found["a"]["flash_density"]) == pytest.approx(4 / (math.pi * 25), rel=1e-6)
    assert "latitude, longitude" in found["lost"]["missing"]
