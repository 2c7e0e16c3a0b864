"""Large inputs take quicker ways than small ones. Each gives what the plain way gives."""

import gzip
import io
import shutil
import statistics
from collections import Counter
from dataclasses import replace
from datetime import date, datetime, timedelta
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

import lrc
from lrc.assessment.gather import gather, program_of
from lrc.assessment.one_table import evaluate_arrays
from lrc.assessment.schema import read_assessment
from lrc.assessment.strokes.histograms import histograms_of
from lrc.assessment.strokes.period import Period
from lrc.explain.distinct import distinct
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.language.compiler import load_program
from lrc.language.library.lookup import built_in_names
from lrc.language.source.yaml_tree import Text
from lrc.language.values.intervals import parse_interval
from lrc.language.values.scales import Scale
from lrc.readers.strokes import fast_blocks
from lrc.readers.tables.number_columns import median_outside
from lrc.report.exports.xlsx import render_workbook
from lrc.result.entity_table import EntityTable
from lrc.result.fast_csv import number_cells
from lrc.result.outcome import Outcome, now
from lrc.result.results_table import write_csv
from lrc.spatial.catchments import shares_within
from tests.support import ROOT, YEAR, assessment, box, counts, geojson, own_rules, refusal, write

pytestmark = pytest.mark.usefixtures("here")


def assert_tabulated_alike(evaluation):
    """Chunks of a tenth make any table count as large."""
    names = list(evaluation.program.names["subject"].values())
    tabulated = replace(evaluation, chunk=max(evaluation.data.size // 10, 1)).columns(names)
    for named, plain, quick in zip(names, evaluation.columns(names), tabulated, strict=True):
        np.testing.assert_array_equal(quick, plain, named.name, strict=True)


@pytest.mark.parametrize("rules", built_in_names())
def test_tabulation_under_any_inputs_gaps_and_readings(rules):
    program, random = load_program(rules), np.random.default_rng(0)

    def column(kind):
        if isinstance(kind, Scale):
            return random.integers(-1, len(kind.names), 200).astype(np.int8)
        return np.where(random.random(200) < 0.1, np.nan, random.lognormal(2, 3, 200).round(1))

    for share in (1, 0.8, 0.5, 0.2):
        inputs = program.inputs().items()
        columns = {n: column(one.type) for n, one in inputs if random.random() < share}
        fills = {n: 1.0 for n, _ in inputs if random.random() < 0.2}
        choices = {n: random.integers(len(r.scale.names)) for n, r in program.readings.items()}
        subjects = EntityTable(range(200), None, columns, fills=fills)
        assert_tabulated_alike(Outcome(program, choices, {"subject": subjects}).evaluation)


@pytest.mark.parametrize("example", ["grid", "site", "claims", "iec-2010-hospital"])
def test_tabulation_with_parts(example):
    read = read_assessment(ROOT / "examples" / example / "assessment.yaml")
    evaluation = gather(read, program_of(read, None), {}, {}, "en")[0].evaluation
    subjects = np.arange(evaluation.data.size).repeat(3)
    assert_tabulated_alike(replace(evaluation, data=evaluation.data.taking(subjects)))


@pytest.mark.parametrize("rounding", ["round_up", "round_down", "round_half_up"])
@pytest.mark.parametrize("step", ["1", "0.1"])
def test_edges_moved_for_rounding_hold_to_the_last_bit(rounding, step):
    rules = own_rules(f"""
        main: level
        tables: {{band: {{ref: T, bands: {{1: "< -3", 2: "-3 .. 0", 3: "> 0 .. < 7", 4: ">= 7"}}}}}}
        inputs: {{x: {{}}}}
        rules: {{level: {{ref: "1", is: "band({rounding}(x, {step}))"}}}}
    """)
    near = np.arange(-5, 9, 0.05).round(2)[:, None] * (1 + np.linspace(-8e-12, 8e-12, 33))
    values = np.r_[near.ravel(), np.nextafter(near.ravel(), 99), 5e-324, -5e-324, np.nan]
    assert_tabulated_alike(evaluate_arrays(load_program(rules), {"x": values}, {}, {}).evaluation)


@pytest.mark.parametrize("row", [0, 65_536, 299_999])
@pytest.mark.parametrize("value", [-1, np.inf])
def test_a_bad_value_anywhere_in_a_long_column_is_refused(row, value):
    column = np.full(300_000, 30.0)
    column[row] = value
    assert f"row {row} " in refusal(lrc.load("grade-region").evaluate, {"thunder_days": column})


@settings(max_examples=50)
@given(st.lists(st.floats(-1e100, 1e100) | st.floats(-1e4, 1e4), min_size=1), st.integers(0, 99))
def test_arrow_writes_numbers_as_python_does(values, seed):
    random = np.random.default_rng(seed)
    halves = (random.integers(10**11, 10**12, 50) + 0.5) / 10.0 ** random.integers(0, 18, 50)
    tens = 10.0 ** np.arange(-6, 14)
    column = np.r_[values, halves, tens, np.nextafter(tens, 0), random.lognormal(0, 9, 200), -0.0]
    assert number_cells(column).to_pylist() == [f"{one + 0.0:.12g}" for one in column.tolist()]


def test_distinct_values_of_a_long_column():
    column = np.random.default_rng(0).choice([np.nan, -np.nan, -0.0, 0.0, 3, -1e9], 40_000)
    for found, expected in zip(
        distinct(column), np.unique(column, return_inverse=True), strict=True
    ):
        np.testing.assert_array_equal(found, expected)


def test_long_tables_and_workbooks_equal_short_ones(monkeypatch):
    names = ["=1+1", " @a", 'say "a, b"', "<&>", "two\nlines", "\x07_x0041_ ", "", "白鹭"]
    table = {"id": range(8), "name": names, "flash_density": [2, 0.1, 1 / 3, np.nan] * 2}
    fills = {"thunder_days": 60, "life_modulus": 2000}
    outcome = replace(
        evaluate_arrays(load_program("grade-region"), table, {}, fills), created=now()
    )
    formatter = Formatter(outcome.program, "zh")

    def written():
        write_csv(outcome, text := io.StringIO())
        book = render_workbook(outcome, formatter, findings_of(outcome, formatter))
        cells = (cell for row in openpyxl.load_workbook(io.BytesIO(book)).active for cell in row)
        values = CalamineWorkbook.from_filelike(io.BytesIO(book)).get_sheet_by_index(0).to_python()
        return text.getvalue(), values, [(cell.data_type, cell.fill.fgColor.rgb) for cell in cells]

    short = written()
    monkeypatch.setattr("lrc.result.results_table._FEW_ROWS", 0)
    monkeypatch.setattr("lrc.report.exports.xlsx._FEW_ROWS", 0)
    assert written() == short


LAYOUTS = {
    "iso": ("time,latitude,longitude,current", "{t:%Y-%m-%d %H:%M:%S.%f},{y},{x},{i}", "utf-8"),
    "zoned": ("time,lat,lon,current (A)", "{t:%Y-%m-%dT%H:%M:%S.%f}+08:00,{y},{x},{i}e3", "utf-8-sig"),
    "quoted": ("日期,时间,纬度,经度,强度,地点", '{t:%Y/%m/%d},{t:%H:%M:%S.%f},{y},{x},{i},"甲,乙"', "gbk"),
    "fields": ("year\tmonth\tday\thour\tminute\tsecond\tlat\tlon\tcurrent", "{t:%Y\t%m\t%d\t%H\t%M\t%S.%f}\t{y}\t{x}\t{i}", "utf-8"),
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_blocks_of_strokes_read_as_rows_do(cli, monkeypatch, layout):
    """With blank, broken and repeated lines in a few of the blocks."""
    (header, line, encoding), random = LAYOUTS[layout], np.random.default_rng(1)
    lines = [
        line.format(t=datetime(2020, 7, 1) + timedelta(seconds=at * 0.3), y=y, x=x, i=-5 - at % 150)
        for at, (y, x) in enumerate(random.uniform((30, 110), (30.1, 110.1), (4000, 2)).round(4))
    ]
    lines[2500:2500] = ["", "lost", lines[10], lines[11].replace("30.", "97.")]
    Path("s.csv.gz").write_bytes(gzip.compress("\r\n".join([header, *lines]).encode(encoding)))
    subjects = geojson("r.geojson", {"r": box(110, 30, 110.1, 30.1)})
    part = {"file": "s.csv.gz", "bad_rows": "drop"} | YEAR
    file = assessment(subjects=subjects, grid="3 km", parts={"strokes": part})
    monkeypatch.setattr("lrc.readers.strokes.fast_blocks.BLOCK_BYTES", 20_000)
    cli("run", file, "--out", "out").ok()
    monkeypatch.setattr("lrc.readers.strokes.fast_blocks.can_be_cut", lambda *_: False)
    cli("run", file, "--out", "rows").ok()
    assert (counts()["strokes"], counts()["duplicates"], counts()["rejected"]) == (4000, 1, 2)
    for name in ("results.csv", "data/notes.json"):
        assert Path("out", name).read_bytes() == Path("rows", name).read_bytes()


@pytest.mark.parametrize("size", [0, 1, 3000])
def test_the_census_counts_as_a_calendar_does(size):
    random, start = np.random.default_rng(size), datetime(2019, 11, 30)
    # Whole half hours, so that many lie on the very edge of an hour, a month or a year.
    steps = np.sort(random.integers(0, 2 * 24 * 430, size)).tolist()
    moments, first = [start + timedelta(minutes=30 * n) for n in steps], random.random(size) < 0.4
    times = np.array(moments, "M8[ns]").view(np.int64)
    found = histograms_of(Period(date(2019, 1, 1), date(2021, 12, 31)), times, first, {})
    series = [moments, [moment for moment, leads in zip(moments, first, strict=True) if leads]]
    for name, bins in (("year", range(2019, 2022)), ("month", range(1, 13)), ("hour", range(24))):
        tallies = [Counter(getattr(moment, name) for moment in own) for own in series]
        assert found[f"{name}s"] == [[tally[at] for at in bins] for tally in tallies]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.lists(st.integers(-9, 9), min_size=1, max_size=7).filter(any))
def test_a_median_is_outside_whether_counted_or_found(values):
    middle = statistics.median(map(abs, values))
    found = median_outside(np.array([*values, np.nan]), parse_interval(Text("3 .. 6")))
    assert found == (None if 3 <= middle <= 6 else middle)


@pytest.mark.parametrize("seed", range(3))
def test_shares_within_a_ragged_outline_equal_a_cut_of_each_shape(seed):
    random = np.random.default_rng(seed)
    blobs = shapely.buffer(shapely.points(random.uniform(0, 30, (60, 2))), random.uniform(0, 3, 60))
    # The box's edges lie on the squares' own.
    outline = shapely.union_all([*blobs, shapely.box(5, 5, 12, 20)])
    x, y = np.divmod(np.arange(900), 30)
    shapes = np.append(shapely.box(x, y, x + 1, y + 1), [None, blobs[0].buffer(4)])
    plain = shapely.area(shapely.intersection(shapes, outline)) / shapely.area(shapes)
    assert ((plain > 0) & (plain < 1)).sum() > 100
    assert shares_within(shapes, outline) == pytest.approx(plain, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize("encoding", ["gbk", "utf-8-sig"])
def test_blocks_of_adtd_read_as_rows_do(cli, monkeypatch, encoding):
    places = np.random.default_rng(2).uniform((30, 110), (30.1, 110.1), (4000, 2)).round(4)
    fixes = ("：二站混合", ":5   省:重庆市   市:   县:", ":四站算法 ")
    lines = [
        f" {at} {datetime(2020, 7, 1) + timedelta(seconds=at * 0.3):%Y-%m-%d  %H:%M:%S.%f}7 纬度={y}  "
        f"经度={x}  强度={-5 - at % 150}  陡度=-6.3  误差=0.0    定位方式{fixes[at % 3]}"
        for at, (y, x) in enumerate(places)
    ]
    lines[500] = lines[500].replace("四站算法 ", "四站算法省:重庆市")
    lines[1000] = lines[1000].replace("纬度=", "纬度= ")
    for at, odd in enumerate([lines[1] + lines[2], "", "lost", lines[10], lines[11] + "\r1"]):
        lines.insert(1500 + 400 * at, odd)
    Path("s.txt").write_bytes("\r\n".join(lines).encode(encoding))
    subjects = geojson("r.geojson", {"r": box(110, 30, 110.1, 30.1)})
    part = {"file": "s.txt", "bad_rows": "drop", "keep": {"fix_type": ["5", "四站算法"]}} | YEAR
    file, at_once = assessment(subjects=subjects, grid="3 km", parts={"strokes": part}), []
    plain = fast_blocks.parsed

    def parsed(*arguments):
        at_once.append(block := plain(*arguments))
        return block

    monkeypatch.setattr(fast_blocks, "BLOCK_BYTES", 20_000)
    monkeypatch.setattr(fast_blocks, "parsed", parsed)
    cli("run", file, "--out", "out").ok()
    assert sum(map(len, at_once)) > 2_500
    monkeypatch.setattr(fast_blocks, "can_be_cut", lambda *_: False)
    cli("run", file, "--out", "rows").ok()
    assert (counts()["strokes"], counts()["duplicates"], counts()["rejected"]) == (2666, 2, 3)
    for name in ("results.csv", "data/notes.json"):
        assert Path("out", name).read_bytes() == Path("rows", name).read_bytes()


@pytest.mark.parametrize("zipped", [False, True])
def test_what_many_files_share_is_said_once(cli, zipped):
    for day in range(1, 31):
        row = f"2020-06-{day:02} 12:00:00.5,30.05,110.05,{-999 if day > 20 else -20}"
        write(f"days/{day:02}.csv", f"time,lat,lon,current\n{row}\n")
    source = shutil.make_archive("june", "zip", "days") and "june.zip" if zipped else "days/*.csv"
    subjects = geojson("r.geojson", {"r": box(110, 30, 110.1, 30.1)})
    file = assessment(subjects=subjects, parts={"strokes": {"file": source} | YEAR})
    cli("run", file, "--out", "out").ok()
    page, manifest = (Path("out", n).read_text("utf-8") for n in ("report.html", "manifest.json"))
    assert page.count("Column current names no unit") == 1
    assert manifest.count('"likely_fill"') == 1
    assert "10 files, such as" in page
    assert cli("strokes", source).ok().err.count("Column current names no unit") == 1
    assert "write days/*" in cli("strokes", "days").err
    assert zipped or ("30 files, from days/01.csv to days/30.csv" in page and "15.csv" in manifest)


@pytest.mark.parametrize(
    "source", ["days/*.csv", "days/??.csv", "days\\*.csv", ["days/[01]*.csv", "days/[23]*.csv"]]
)
def test_many_files_have_one_heading_however_they_are_named(cli, source):
    for day in range(1, 31):
        write(
            f"days/{day:02}.csv",
            f"time,lat,lon,current\n2020-06-{day:02} 12:00:00.5,30.05,110.05,-20\n",
        )
    subjects = geojson("r.geojson", {"r": box(110, 30, 110.1, 30.1)})
    file = assessment(subjects=subjects, parts={"strokes": {"file": source} | YEAR})
    cli("run", file, "--out", "out").ok()
    page = Path("out", "report.html").read_text("utf-8")
    assert "<h3>30 files, from" in page
    assert "<h3>days" not in page
