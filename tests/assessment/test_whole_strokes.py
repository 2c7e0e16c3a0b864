"""Strokes that are not the whole, or are more, in time, in space and against each other."""

import json
from pathlib import Path

import numpy as np
import pandas
import pytest
import shapely

from lrc.assessment.strokes.gaps_in_time import gaps_in_time
from lrc.assessment.strokes.period import Period
from tests.support import ROOT, assessment, box, findings, geojson, results, stroke_file

pytestmark = pytest.mark.usefixtures("here", "without_report")
HOURS_8 = pandas.Timedelta(hours=8)
SQUARES = {f"{x}{y}": box(106 + x / 4, 30 + y / 4, 106.25 + x / 4, 30.25 + y / 4) for x in range(3) for y in range(3)}  # fmt: skip


def doubts():
    """Those on a file, and not those of the rules' own checks."""
    return {name: one for name, one in findings().items() if one.get("doubt") and one.get("file")}


def example_strokes(name):
    return pandas.read_csv(ROOT / "examples" / name / "strokes.csv", parse_dates=["time"])


def example(cli, name, change=lambda strokes: strokes):
    cli("init", name, "job").ok()
    change(example_strokes(name)).to_csv("job/strokes.csv", index=False)
    cli("run", "job", "--out", "out").ok()
    return doubts()


def made(size=6000, seed=0):
    """A year of afternoon storms, evenly over the squares and a little around them."""
    random = np.random.default_rng(seed)
    hours = random.normal(195, 40, size).astype(int) * 24 + random.normal(16, 3, size)
    return pandas.DataFrame(
        {
            "time": (pandas.Timestamp("2020") + pandas.to_timedelta(hours, "h")).floor("ms"),
            "latitude": random.uniform(29.9, 30.85, size).round(4),
            "longitude": random.uniform(105.9, 106.85, size).round(4),
            "current": random.lognormal(3.3, 0.5, size).round(1)
            * np.where(np.arange(size) % 20, -1, 1),
        }
    )


def years(*sizes):
    return pandas.concat(
        made(size, nth).assign(time=lambda s, n=nth: s.time + pandas.Timedelta(days=365 * n))
        for nth, size in enumerate(sizes)
    )


def run(cli, strokes, top=None, **about):
    strokes.to_csv("s.csv", index=False)
    part = {"file": "s.csv", "from": "2020", "to": "2020", "timezone": "Asia/Shanghai"} | about
    entries = {"subjects": geojson("r.geojson", SQUARES)} | (top or {})
    cli("run", assessment(parts={"strokes": part}, **entries), "--out", "out").ok()
    return doubts()


def marked(key):
    notes = json.loads(Path("out/data/notes.json").read_bytes())["notes"]
    return next(note["concerns"] for note in notes if note["message"]["key"] == key)


def gaps(strokes, first, last):
    days = pandas.Series(strokes.time.to_numpy().astype("M8[D]").astype(int)).value_counts()
    period = Period(pandas.Timestamp(first).date(), pandas.Timestamp(last).date())
    found = gaps_in_time(period, days.to_dict(), strokes.latitude.median())
    return {gap.message.key: gap.message.values for gap in found}


@pytest.mark.parametrize("name", ["region", "grid", "project", "claims", "city", "site"])
def test_the_examples_raise_no_doubt(cli, name):
    assert not example(cli, name)


@pytest.mark.parametrize(
    ("kept", "key", "said"),
    [
        ("time < '2024-07-01'", "records_end_early", "2024-06-28"),
        ("time < '2024-08-01'", "records_end_early", "2024-08 ~ 2024-10"),
        ("time < '2024-09-01'", "records_end_early", "2024-08-26"),
        ("time >= '2024-06-01'", "records_start_late", "2024-06-21"),
        ("time >= '2024-07-01'", "records_start_late", "2024-04 ~ 2024-06"),
        ("time.dt.month != 6", "empty_months", "2024-06"),
        ("time.dt.month != 7", "empty_months", "2024-07"),
        ("time.dt.month != 8", "empty_months", "2024-08"),
        ("time.dt.month != 7 or index == 1500", "empty_months", "2024-07"),
        ("not '2024-06-24' <= time < '2024-07-24'", "empty_weeks", "2024-06-24 ~ 2024-07-24"),
        ("not '2024-07-16' <= time < '2024-08-15'", "empty_weeks", "2024-07-16 ~ 2024-08-14"),
    ],
)
def test_a_year_that_is_not_whole(kept, key, said):
    found = gaps(example_strokes("region").query(kept), "2024-01-01", "2024-12-31")
    assert list(found) == [key]
    assert said in str(found[key])


def test_weeks_that_are_lacking_amid_daily_storms():
    strokes = made().query("not '2020-07-10' <= time < '2020-07-24'")
    assert gaps(strokes, "2020-01-01", "2020-12-31") == {
        "empty_weeks": {"weeks": ["2020-07-10 ~ 2020-07-23"]}
    }


def test_a_southern_summer_is_at_the_turn_of_the_year():
    strokes = made().assign(latitude=-30, time=lambda s: s.time + pandas.Timedelta(days=183))
    assert not gaps(strokes, "2020-07-01", "2021-06-30")
    assert "records_end_early" in gaps(strokes.query("time < '2021'"), "2020-07-01", "2021-06-30")


@pytest.mark.parametrize(
    ("size", "is_thin"), [(0, 1), (1, 1), (600, 1), (2000, 1), (2500, 0), (14000, 0)]
)
def test_one_year_of_several(size, is_thin):
    found = gaps(years(6000, size, 5000), "2020-01-01", "2022-12-31")
    assert {key: one["years"] for key, one in found.items()} == (
        {"thin_years": ["2021"]} if is_thin else {}
    )


def test_a_thin_year_that_the_period_cuts_short():
    strokes = years(6000, 5000, 900).query("time < '2022-10'")
    assert gaps(strokes, "2020-01-01", "2022-09-30")["thin_years"]["years"] == ["2022"]


def test_a_gap_over_the_winter_names_the_stormy_months():
    strokes = years(6000, 6000).query("not '2020-09' <= time < '2021-06'")
    assert gaps(strokes, "2020-01-01", "2021-12-31") == {
        "empty_months": {"months": ["2020-09 ~ 2020-10", "2021-04 ~ 2021-05"]}
    }


def test_an_area_is_lacking_in_one_year(cli):
    strokes = years(3000, 3000, 3000)
    assert not run(cli, strokes, to="2022")
    found = run(cli, strokes.query("longitude < 106.52 or time.dt.year != 2021"), to="2022")
    assert list(found) == ["area_lacking_in_years"] and "2021" in str(found)
    assert marked("area_lacking_in_years") == ["20", "21", "22"]
    cut = run(cli, strokes.query("longitude < 106.52"), to="2022")
    assert list(cut) == ["area_without_strokes"]


def test_a_narrow_inlet_where_strokes_are_dense(cli):
    inlet = "46.44 < latitude < 46.52 and longitude > 126.3"
    assert list(example(cli, "region", lambda s: s.query(f"not ({inlet})"))) == [
        "area_without_strokes"
    ]


SITE = {"rules": "grade-project", "subjects": [{"id": "a", "latitude": 30.37, "longitude": 106.3}]}


@pytest.mark.parametrize(
    ("decimals", "top", "is_coarse"),
    [(2, {"grid": "3 km"}, 1), (3, {"grid": "3 km"}, 0), (1, SITE, 1), (2, SITE, 0), (1, {}, 1)],
)
def test_places_that_are_rounded(cli, decimals, top, is_coarse):
    strokes = made().round({"latitude": decimals, "longitude": decimals})
    assert list(run(cli, strokes, top)) == ["coarse_places"] * is_coarse


def test_half_a_year_is_a_doubt_that_can_be_accepted_under_an_old_edition(cli):
    half, old = made().query("time < '2020-07-01'"), {"rules": "grade-region@2017.1"}
    assert list(run(cli, half, old)) == ["records_end_early"]
    assert not run(cli, half, old | {"accept": [{"finding": "records_end_early", "reason": "r"}]})


@pytest.mark.parametrize(
    ("lacking", "subjects"),
    [
        ("106.25 < longitude < 106.5 and 30.25 < latitude < 30.5", ["11"]),
        ("106.25 < longitude < 106.5 and latitude > 30.25", ["11", "12"]),
        ("longitude > 106.5", ["20", "21", "22"]),
    ],
)
def test_a_part_of_the_area_is_lacking_but_for_strays(cli, lacking, subjects):
    strokes = made().query(f"not ({lacking}) or index % 150 == 0")
    assert list(run(cli, strokes)) == ["area_without_strokes"]
    assert marked("area_without_strokes") == subjects
    assert not run(cli, strokes, covers=geojson("c.geojson", {"c": box(105, 29, 108, 32)}))


def test_cells_and_circles_in_a_hole(cli):
    strokes = made().query("not (106.25 < longitude < 106.5 and 30.25 < latitude < 30.5)")
    sites = [{"id": n, "latitude": 30.37, "longitude": x} for n, x in (("a", 106.1), ("b", 106.37))]
    run(cli, strokes, {"rules": "grade-project", "subjects": sites})
    assert marked("area_without_strokes") == ["b"]
    run(cli, strokes, {"grid": "3 km"})
    # The hole is 24 by 28 km, and so touches at most 100 cells.
    assert 40 < len(marked("area_without_strokes")) <= 100


def test_a_subject_beyond_the_stated_cover(cli):
    run(cli, made(), covers=geojson("c.geojson", {"c": box(105, 29, 106.6, 32)}))
    assert marked("outside_covers") == ["20", "21", "22"]


@pytest.mark.parametrize("size", [30, 150, 600])
def test_sparse_strokes_leave_no_void(cli, size):
    assert "area_without_strokes" not in run(cli, made(size))


COPIES = {
    "shifted": (lambda s: s.assign(time=s.time - HOURS_8), "strokes_shifted"),
    "shifted and cut": (lambda s: s.assign(time=s.time.dt.floor("s") + HOURS_8), "strokes_shifted"),
    "a part, shifted": (lambda s: s.assign(time=s.time + HOURS_8 / 8)[:200], "strokes_shifted"),
    "seconds": (lambda s: s.assign(time=s.time.dt.round("s")), "strokes_repeated"),
    "minutes": (lambda s: s.assign(time=s.time.dt.floor("min")), "strokes_repeated"),
    "places": (lambda s: s.round({"latitude": 2, "longitude": 2}), "strokes_repeated"),
    "no currents": (lambda s: s.assign(current=np.nan), "strokes_repeated"),
}


@pytest.mark.parametrize("copy", COPIES)
def test_two_exports_of_the_same_strokes(cli, copy):
    change, key = COPIES[copy]
    assert list(run(cli, pandas.concat([made(), change(made())]))) == [key]
    assert "seem to overlap" in cli("strokes", "s.csv").err


def test_doubts_do_not_depend_on_batches_or_order_when_sampled(cli, monkeypatch):
    monkeypatch.setattr("lrc.assessment.strokes.survey._MOST_SAMPLED", 5000)
    monkeypatch.setattr("lrc.assessment.strokes.repeats._MOST_SAMPLED", 100)
    strokes = made().query("longitude < 106.55")
    strokes = pandas.concat([strokes, strokes.assign(time=strokes.time - HOURS_8)])
    assert set(run(cli, strokes)) == {"strokes_shifted", "area_without_strokes"}
    first = Path("out/data/notes.json").read_bytes(), results()
    monkeypatch.setattr("lrc.readers.strokes.disk_sort.BATCH", 700)
    monkeypatch.setattr("lrc.readers.tables.from_sheets.BATCH", 900)
    run(cli, strokes.sample(frac=1, random_state=0))
    assert (Path("out/data/notes.json").read_bytes(), results()) == first


def test_currents_that_are_all_positive(cli):
    strokes = made().assign(current=lambda s: s.current.abs())
    assert list(run(cli, strokes)) == ["currents_all_positive"]
    assert not run(cli, strokes.assign(极性=np.where(strokes.index % 10, "负", "正")))


def test_currents_that_are_all_negative(cli):
    assert list(run(cli, made().query("current < 0"))) == ["currents_all_negative"]


def test_claims_with_times_that_were_converted_twice(cli):
    assert "times_look_late" in example(cli, "claims", lambda s: s.assign(time=s.time + HOURS_8))


def claims_on(cli, strokes, claims, first="2020-06-01", last="2020-08-31"):
    top = {
        "rules": "surge-claim",
        "subjects": stroke_file("c.csv", claims, "id,date,latitude,longitude"),
        "set": {"category": "A", "population_density": 3000},
    }
    found = run(cli, strokes, top, **{"from": first, "to": last})
    return {key: marked(key) for key in found}


def test_claims_on_the_first_the_last_and_a_lacking_day(cli):
    storm = made(40).assign(time=pandas.date_range("2020-06-01 16:00", periods=40, freq="min"))
    strokes = made().query(
        "'2020-06-02' <= time < '2020-08-20 17:00' and time.dt.day_of_year != 197"
    )
    days = {"first": "06-01", "lacking": "07-15", "amid": "07-18", "last": "08-20"}
    claims = [(name, f"2020-{day}", 30.4, 106.4) for name, day in days.items()]
    assert claims_on(cli, pandas.concat([storm, strokes]), claims) == {
        "first_day_of_records": ["first"],
        "day_without_records": ["lacking"],
        "last_day_of_records": ["last"],
    }
    assert not claims_on(cli, pandas.concat([storm, made()]), claims)


def test_a_claim_in_an_area_that_its_year_lacks(cli):
    strokes = years(3000, 3000).query("longitude < 106.52 or time.dt.year != 2021")
    claims = [(f"c{year}", f"{year}-07-15", 30.4, 106.7) for year in (2020, 2021)]
    assert claims_on(cli, strokes, claims, "2020", "2021") == {"area_lacking_in_years": ["c2021"]}


def test_an_export_that_left_an_empty_file(cli):
    Path("s2.csv").touch()
    assert not run(cli, made(300), file="s*.csv")
    assert "s2.csv" in findings()["empty_files"]["text"]


def test_a_claim_that_the_rounding_of_places_may_decide(cli):
    strokes = made().round({"latitude": 2, "longitude": 2}).query("time.dt.day_of_year != 197")
    only = made(1).assign(time=pandas.Timestamp("2020-07-15 12:00"), latitude=30.5, longitude=106.5)
    # The rounding moves a stroke by up to 0.7 km. These lie 0, 1.1 and 11 km off.
    claims = [(n, "2020-07-15", y, 106.5) for n, y in (("a", 30.5), ("b", 30.51), ("c", 30.6))]
    assert claims_on(cli, pandas.concat([strokes, only]), claims) == {"coarse_for_limit": ["b"]}


def test_claims_with_times_in_utc(cli):
    assert "times_look_utc" in example(cli, "claims", lambda s: s.assign(time=s.time - HOURS_8))


def test_claims_beyond_the_strokes(cli):
    strokes = made().query("'2020-06' <= time < '2020-08-21'")
    by_night = {"time": pandas.Timestamp("2020-07-14 18:00"), "latitude": 30.2, "longitude": 106.2}
    strokes = pandas.concat([strokes, pandas.DataFrame([by_night | {"current": -20}])])
    claims = [
        ("amid", "2020-07-15", 30.5, 106.5),
        ("late", "2020-08-25", 30.5, 106.5),
        ("east", "2020-07-15", 30.5, 106.95),
        ("night", "2020-07-15", 30.2, 106.2),
    ]
    assert claims_on(cli, strokes, claims) == {
        "day_beyond_records": ["late"],
        "place_beyond_records": ["east"],
        "near_if_utc": ["night"],
    }


@pytest.fixture(scope="module")
def real(shared):
    names = ["time", "latitude", "longitude", "current"]
    path = shared / "data" / "chongqing" / "strokes-2014.csv"
    shaoxing = pandas.read_csv(shared / "data" / "strokes" / "adtd-shaoxing-2015.csv")
    own = [pandas.to_datetime(shaoxing.Date + " " + shaoxing.Time), shaoxing.Lat, shaoxing.Lon]
    return {
        2014: pandas.read_csv(path, header=0, names=names, parse_dates=["time"]),
        2015: pandas.DataFrame(dict(zip(names, [*own, shaoxing.Intensity], strict=True))),
    }


@pytest.mark.parametrize("year", [2014, 2015])
def test_real_years_whole_and_cut(real, year):
    strokes, period = real[year], (f"{year}-01-01", f"{year}-12-31")
    month = strokes.time.dt.month
    assert not gaps(strokes, *period)
    for cut in range(5, 10):
        assert list(gaps(strokes[month <= cut], *period)) == ["records_end_early"]
        assert list(gaps(strokes[month >= cut], *period)) == ["records_start_late"]
        lacking = {"empty_months": {"months": [f"{year}-0{cut}"]}}
        assert gaps(strokes[month != cut], *period) == lacking


@pytest.mark.parametrize(
    "name",
    [
        "chongqing/strokes-2014.csv --column time=time_beijing",
        "strokes/adtd-2008-07-09.txt",
        "strokes/adtd-shaoxing-2015.csv",
        "strokes/bergen.ualf",
        "strokes/gld360-2018-09-25.csv",
    ],
)
def test_whole_real_files_have_no_finding(shared, cli, name):
    file, *flags = name.split()
    answer = cli("strokes", shared / "data" / file, "--timezone", "Asia/Shanghai", *flags).ok()
    assert "finding" not in answer.err


def test_a_real_year_in_utc(real, cli):
    for shift, said in ((-HOURS_8, "Read as UTC"), (HOURS_8, "8 h earlier")):
        real[2015].assign(time=real[2015].time + shift).to_csv("s.csv", index=False)
        assert said in cli("strokes", "s.csv", "--timezone", "Asia/Shanghai").err


def test_a_real_county_is_lacking(real, shared, cli):
    path = shared / "data" / "chongqing" / "counties.geojson"
    county = json.loads(path.read_bytes())["features"][12]
    outline, strokes = shapely.geometry.shape(county["geometry"]), real[2014]
    inside = shapely.contains_xy(outline, strokes.longitude, strokes.latitude)
    subjects = {"subjects": {"file": str(path), "columns": {"id": "adcode"}}}
    year = {"from": "2014", "to": "2014"}
    run(cli, strokes[~inside | (strokes.index % 200 == 0)], subjects, **year)
    assert marked("area_without_strokes") == [county["properties"]["name"]]
    assert not run(cli, strokes, subjects | {"grid": "2 km"}, **year)
