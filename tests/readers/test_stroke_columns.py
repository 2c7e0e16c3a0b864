"""Every column of a stroke file is read, is harmless, or is named; and files with no header."""

from pathlib import Path

import pytest

from lrc.errors import InputError
from lrc.readers.strokes.kinds import means_in_cloud
from lrc.readers.times import parse_time
from tests.support import stroke_file, write

pytestmark = pytest.mark.usefixtures("here")
HEADER = "time,lat,lon,current"


def with_column(cli, header, cells, *flags):
    rows = [(f"2024-07-01 1{n}:00:00.1", 30 + n / 9, 120, -20, c) for n, c in enumerate(cells)]
    return cli("strokes", stroke_file("s.csv", rows, f"{HEADER},{header}"), "--json", *flags)


@pytest.mark.parametrize(
    ("words", "meaning"),
    [
        ("云地闪(负闪);云地闪（正）;负极性地闪;-CG;CG+;Cloud-to-Ground;负闪;地闪回击", False),
        ("云间闪;云内闪;云闪(负闪);正云闪;+IC;intra-cloud;cloud pulse", True),
        ("正;1;闪电;other;", None),
    ],
)
def test_words_for_the_kind_of_a_record(words, meaning):
    assert {means_in_cloud(word) for word in words.split(";")} == {meaning}


@pytest.mark.parametrize(
    ("header", "cells"),
    [("is_cg", "1 0 1"), ("是否地闪", "是 否 是"), ("云/地闪", "CG IC CG"), ("x", "G C G")],
)
def test_plain_flags_drop_the_cloud_pulses(cli, header, cells):
    assert with_column(cli, header, cells.split()).json()["in_cloud"] == 1


@pytest.mark.parametrize(
    ("header", "cells", "is_named"),
    [
        ("HEIGHT", "0 8200 0", True),
        ("云闪高度(km)", "0 8.2 0", True),
        ("alt", "0 0.0 0", False),
        ("海拔", "120 800 30", False),
        ("LightningClass", "1 2 1", True),
        ("放电类别", "1 2 1", True),
        ("to_ground", "1 0 1", True),
        ("category", "1 1 1", False),
        ("备注", "甲 乙 云闪", True),
        ("multiplicity", "1 3 1", True),
        ("sensors", "3 4 5", False),
    ],
)
def test_an_unread_column_that_may_matter_is_named(cli, header, cells, is_named):
    answer = with_column(cli, header, cells.split()).ok()
    assert (f"Column {header} is not read, but" in answer.err) == is_named


def test_a_named_type_column_settles_it(cli):
    answer = with_column(cli, "class", "121", "--column", "type=class", "--in-cloud", "2")
    assert answer.json()["in_cloud"] == 1 and "finding" not in answer.err


def test_a_height_late_in_a_long_file(cli):
    rows = [(f"2024-07-01 10:00:00.{n:04}", 30, 120, -20, 900 * (n == 2900)) for n in range(3000)]
    assert "heights such as 900" in cli("strokes", stroke_file("s.csv", rows, f"{HEADER},高度")).err


@pytest.mark.parametrize("zeros", [1, 3])
def test_currents_of_zero(cli, zeros):
    rows = [(f"2024-07-01 1{n}:00:00", 30, 120, -20 * (n >= zeros)) for n in range(4)]
    assert (
        f"a current of 0 for {zeros} stroke" in cli("strokes", stroke_file("s.csv", rows)).ok().err
    )


def adtd(size, tail):
    return "".join(
        f"{n} 2024-07-01 10:{n // 60 % 60:02}:{n % 60:02}.1234567 纬度=30.1 经度=120.1 强度=-20.0 陡度=-5.0 "
        f"误差=0.0 定位方式:四站算法 省: 市: 县: {tail(n)}\n"
        for n in range(size)
    )


@pytest.mark.parametrize("size", [4, 3000])
def test_adtd_with_a_type_or_a_height(cli, size):
    write("s.txt", adtd(size, lambda n: f"云/地闪:{'IC' if n % 4 == 3 else 'CG'}"), "gbk")
    assert cli("strokes", "s.txt", "--json").json()["in_cloud"] == size / 4
    write("s.txt", adtd(size, lambda n: f"高度={n % 2 * 7.5}"), "gbk")
    assert "heights such as 7.5" in cli("strokes", "s.txt").err


# Two strokes, 0.8 s apart, and so two flashes.
@pytest.mark.parametrize(
    ("header", "one", "other"),
    [
        ("DATETIME,MINISECOND", "2024/7/4 13:10:20,1000000", "2024/7/4 13:10:20,9000000"),
        ("DATETIME,MINISECOND", "2024/7/4 13:10:20,100", "2024/7/4 13:10:20,900"),
        ("YYYY,MM,DD,HH,MM,SS", "2024,7,4,13,10,20.1", "2024,7,4,13,10,20.9"),
        ("Y,M,D,h,m,s,us", "2024,7,4,13,10,20,100000", "2024,7,4,13,10,20,900000"),
        ("年份,月份,日期,小时,分钟,秒钟", "2024,7,4,13,10,20.1", "2024,7,4,13,10,20.9"),
        ("date,hh,mi,ss,millis", "2024-07-04,13,10,20,100", "2024-07-04,13,10,20,900"),
        ("yr,mo,dy,time", "2024,7,4,13:10:20.1", "2024,7,4,13:10:20.9"),
        ("time", "2024-07-04 13:10:20 100", "2024-07-04 13:10:20 900"),
        ("时间", "2024年7月4日13时10分20秒100毫秒", "2024年7月4日13时10分20秒900毫秒"),
        ("time", "1720098620100000000", "1720098620900000000"),
        ("time", "1720098620100000", "1720098620900000"),
    ],
)
def test_ways_to_give_a_time(cli, header, one, other):
    write("s.csv", f"{header},lat,lon,current\n{one},30,120,-20\n{other},30,120,-30\n")
    found = cli("strokes", "s.csv", "--json").json()
    assert (found["flashes"], found["period"]["first"]) == (2, "2024-07-04 13:10:20")


def test_a_fraction_that_could_be_read_in_two_ways():
    with pytest.raises(InputError):
        parse_time("2024-07-04 13:10:20 35")


@pytest.mark.parametrize(("size", "title"), [(2, ""), (3000, ""), (3000, "# export\n")])
def test_a_file_with_no_header_is_read_by_column_numbers(cli, size, title):
    lines = (f"2024/07/01,00:00:01.{n:06},-12.3,120.5,30.25\n" for n in range(size))
    write("s.txt", title + "".join(lines))
    cli("strokes", "s.txt").refused("has no header", "4: 120.5", "--column date=1")
    numbers = ("date=1", "time=2", "current=3", "longitude=4", "latitude=5")
    found = cli("strokes", "s.txt", "--json", *(f"--column={n}" for n in numbers)).json()
    assert (found["records"], found["strokes"], found["extent"]["south"]) == (size, size, 30.25)


def test_wwlln_has_no_currents_and_is_in_utc(cli):
    write("A20240701.loc", "2024/07/01,00:00:01.123456, 30.1234, 120.1234, 12.3, 6\n")
    found = cli("strokes", "A20240701.loc", "--json", "--timezone", "+08:00").json()
    assert (found["currents"], found["period"]["first"]) == (None, "2024-07-01 08:00:01")


@pytest.mark.parametrize("cell", ["1e-101", "1e-400", "0." + "1" * 199, "-2" + "0" * 70 + "e-69"])
def test_a_number_beyond_the_limits_in_a_long_file(cli, cell):
    rows = [(f"2024-07-01 10:00:00.{n:04}", 30, 120, -20) for n in range(3000)]
    stroke_file("s.csv", [*rows, ("2024-07-02 10:00:00", 30, 120, cell)])
    (rejection,) = cli("strokes", "s.csv", "--json").json()["rejections"]
    assert "row 3002" in rejection["where"] and "beyond the limits" in rejection["why"]


@pytest.mark.parametrize("size", [2**20, 2**24])
def test_a_line_beyond_the_limit_in_a_long_file(cli, size):
    rows = "".join(f"2024-07-01 10:00:00.{n:04},30,120,-20,\n" for n in range(3000))
    Path("s.csv").write_text(f"{HEADER},x\n{rows}2024-07-02 10:00:00,30,120,-20,{'x' * size}\n")
    cli("strokes", "s.csv").refused("row 3002")
