"""`by: place`: subjects and cells take their values from the stations around them."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
import yaml

from lrc.spatial.neighbours import stations_within
from tests.support import YEAR, assessment, box, findings, geojson, results, stroke_file, write

EARTH = pyproj.Geod(ellps="WGS84")
HEADER = "区站号,站名,纬度,经度,雷暴日数"
SITES = [
    {"id": "here", "latitude": 30, "longitude": 107},
    {"id": "far", "latitude": 35, "longitude": 107},
]
# All else is of the mildest level, so that the grade hangs on the thunderstorm days.
RATES = [f"{rate}_{r}" for rate in ("shielding_failure", "strike_rate") for r in (30, 45, 60)]
MILD = dict.fromkeys([*RATES, "flash_density"], 0) | {"mean_current": 20}
MILD |= {"life_modulus": 100, "economic_modulus": 100}


def at(bearing, km):
    """The latitude and longitude of a place so far from the site `here`."""
    longitude, latitude, _ = EARTH.fwd(107, 30, bearing, 1000 * km)
    return f"{latitude!r},{longitude!r}"


THREE = [f"1,北站,{at(0, 10)},60", f"2,东站,{at(90, 20)},30", f"3,南站,{at(180, 50.1)},10"]


def run(cli, rows, header=HEADER, subjects=SITES, grid=None, **source):
    file = write("stations.csv", "\n".join([header, *rows]) + "\n")
    table = {"file": str(file), "by": "place", "within": "50 km"} | source
    tables = [{key: value for key, value in table.items() if value}]
    entries = {"subjects": subjects, "tables": tables, "set": MILD}
    entries |= {"grid": grid} if grid else {"rules": "grade-project"}
    return cli("run", assessment(**entries), "--out", "out")


def explained(cli, *arguments):
    return " ".join(cli("explain", "out", *arguments).ok().out.split())


def test_the_nearest_station_and_none_in_reach(cli):
    run(cli, THREE).ok()
    here, far = results().values()
    assert (here["thunder_days"], here["grade"]) == ("60", "high")
    assert (far["thunder_days"], far["grade"]) == ("", "") and "thunder_days" in far["missing"]
    assert "within 50 km" in findings()["no_station"]["text"]
    assert "北站 (1) at 10.0 km (row 2)" in explained(cli, "here")
    assert "北站 (1)，距 10.0 km（第 2 行）" in explained(cli, "here", "--lang", "zh")


def test_inverse_distance(cli):
    run(cli, THREE, method="inverse_distance").ok()
    # (60/10² + 30/20²) / (1/10² + 1/20²); the third is just out of reach.
    assert float(results()["here"]["thunder_days"]) == pytest.approx(54)
    steps = explained(cli, "here")
    assert "北站 (1) at 10.0 km (row 2) has 60" in steps and "东站 (2) at 20.0 km" in steps
    assert "南站" not in steps


def test_a_mean_does_not_hide_a_stations_slip(cli):
    slip = [THREE[0], THREE[1].removesuffix("30") + "300", THREE[2].removesuffix("10") + "300"]
    run(cli, slip, method="inverse_distance").ok()
    # (60/10² + 300/20²) / (1/10² + 1/20²) is believable. The third is out of reach.
    assert float(results()["here"]["thunder_days"]) == pytest.approx(108)
    doubt = findings()["unbelievable_thunder_days"]["text"]
    assert "东站 (2)" in doubt and "南站" not in doubt
    assert "in doubt" in explained(cli, "here")


def test_a_station_at_the_centre_counts_alone(cli):
    run(cli, [*THREE, "4,本站,30,107,22.8"], method="inverse_distance").ok()
    assert results()["here"]["thunder_days"] == "22.8"


@pytest.mark.parametrize(
    ("method", "days", "years"), [("nearest", 60, 3), ("inverse_distance", 54, 2)]
)
@pytest.mark.parametrize("is_wide", [False, True])
def test_yearly_series(cli, method, days, years, is_wide):
    series = {f"1,北站,{at(0, 10)}": ["55", "60", "65"], f"2,东站,{at(90, 20)}": ["28", "", "32"]}
    if is_wide:
        rows = [",".join([station, *own]) for station, own in series.items()]
        header = "区站号,站名,纬度,经度,2001,2002,2003"
        run(cli, rows, header, method=method, series="thunder_days").ok()
    else:
        rows = [f"{s},{v},{y}" for s, own in series.items() for y, v in enumerate(own, 2001)]
        run(cli, rows, f"{HEADER},年份", method=method).ok()
    here = results()["here"]
    assert (float(here["thunder_days"]), int(here["thunder_record"])) == (
        pytest.approx(days),
        years,
    )
    assert "北站 (1) at 10.0 km (mean of 3" in explained(cli, "here")


def test_each_cell_has_its_own_station(cli):
    county = geojson("county.geojson", {"county": box(106.9, 29.95, 107.1, 30.05)})
    rows = ["1,西站,30,106.9,20", "2,东站,30,107.1,60"]
    run(cli, rows, subjects=county, grid="10 km").ok()
    found = {cell: row["thunder_days"] for cell, row in results().items()}
    assert found == {"r1c1": "20", "r1c2": "60", "r2c1": "20", "r2c2": "60"}


def test_a_nearer_station_with_no_value_is_a_doubt(cli):
    run(cli, [f"0,空站,{at(0, 5)},", *THREE]).ok()
    assert results()["here"]["thunder_days"] == "60"
    doubt = findings()["stations_passed_over"]
    assert doubt["doubt"] and "空站" in doubt["text"]


@pytest.mark.parametrize("step", [1, -1])
def test_a_tie_does_not_hang_on_the_order_of_the_rows(cli, step):
    run(cli, ["1,西站,30,106.9,20", "2,东站,30,107.1,60"][::step]).ok()
    assert results()["here"]["thunder_days"] == "20" and findings()["tied_stations"]["doubt"]


@pytest.mark.parametrize(
    ("rows", "changes", "said"),
    [
        (THREE, {"within": None}, "needs `within`"),
        (THREE, {"within": "50"}, "with its unit"),
        (THREE, {"by": "name"}, "go with `by: place`"),
        (THREE, {"subjects": [{"id": "a"}]}, "the place of each subject"),
        (THREE, {"header": "区站号,站名,纬度,经度,人口"}, "is an amount"),
        (THREE, {"header": "区站号,站名,甲,乙,雷暴日数"}, "latitudes and longitudes"),
        (THREE, {"header": "区站号,站名,经度,纬度,雷暴日数"}, "swapped"),
        (THREE, {"subjects": [SITES[0] | {"thunder_days": 40}]}, "differs"),
        (["1,北站,,,60"], {}, "has no place"),
        (["1,北站,3010,10700,60"], {}, "look like degrees and minutes"),
        (["1,北站,30.75,107,60"], {"units": {"latitude": "度分"}}, "whole minutes"),
        (["1,北站,30.12N,107,60"], {"units": {"latitude": "ddmm"}}, "whole minutes"),
        (["1,北站,30,107,60", "1,北站,30,107,61"], {}, "two rows are for 北站"),
        (
            ["1,北站,30,107,6,2001", "1,北站,31,107,6,2002"],
            {"header": f"{HEADER},年份"},
            "two places",
        ),
    ],
)
def test_refusals(cli, rows, changes, said):
    run(cli, rows, **changes).refused(said)


@pytest.mark.parametrize("place", ["3020,10705", "30.2,107.05", "30°20′,107°05′"])
def test_degrees_and_minutes(cli, place):
    header = "区站号,站名,纬度（度分）,经度（度分）,雷暴日数"
    run(cli, [f"1,北站,{place},60"], header, SITES[:1]).ok()
    km = EARTH.inv(107, 30, 107 + 5 / 60, 30 + 20 / 60)[2] / 1000
    assert f"at {km:.1f} km" in explained(cli, "here")


def test_strokes_in_degrees_and_minutes_are_not_read_as_decimals(cli):
    rows = [(f"2020-07-01 12:0{n}:00.1", 30.45, 106.45, -20) for n in range(3)]
    strokes = {"file": stroke_file("s.csv", rows, "time,lat (ddmm),lon (ddmm),current"), **YEAR}
    halves = {"south": box(106, 30, 107, 30.5), "north": box(106, 30.5, 107, 31)}
    file = assessment(subjects=geojson("r.geojson", halves), parts={"strokes": strokes})
    cli("run", file, "--out", "out").ok()
    assert [row["flash_count"] for row in results().values()] == ["0", "3"]


def test_decimals_that_may_be_minutes_are_a_doubt(cli):
    rows = ["1,甲,30.12,107.05,60", "2,乙,29.58,106.41,30", "3,丙,30.47,107.33,40"]
    run(cli, rows).ok()
    assert "may_be_minutes" in findings()
    for changed, units in ((rows, {"latitude": "deg"}), ([*rows, "4,丁,30.6,107,35"], None)):
        run(cli, changed, units=units).ok()
        assert "may_be_minutes" not in findings()


@pytest.mark.parametrize("nearest", [True, False])
@pytest.mark.parametrize(("longitude", "latitude"), [(107, 30), (179.5, 0), (20, 80)])
def test_the_search_finds_what_measuring_every_pair_finds(longitude, latitude, nearest):
    random = np.random.default_rng(17)
    places, stations = (
        random.uniform(-1, 1, (n, 2)) + np.r_[longitude, latitude] for n in (200, 30)
    )
    expected = []
    for place, (x, y) in enumerate(places):
        metres = EARTH.inv(np.full(30, x), np.full(30, y), *stations.T)[2]
        in_reach = [station for station in np.argsort(metres) if metres[station] <= 30_000]
        expected += [(place, station) for station in in_reach[: 1 if nearest else None]]
    pairs = stations_within(places, stations, 30_000, nearest)
    assert list(zip(pairs.place, pairs.station, strict=True)) == expected


def test_the_page_names_stations_as_text(cli, browser):
    sites = [{"id": f"s{n}", "latitude": 30, "longitude": 107} for n in range(600)]
    run(cli, [f"1,<b>北站</b>,{at(0, 10)},60"], subjects=sites).ok()
    page = browser.new_page()
    page.goto(Path("out/report.html").resolve().as_uri())
    page.get_by_text("s0", exact=True).first.click()
    page.get_by_text("<b>北站</b> (1) at 10.0 km").first.wait_for(state="attached", timeout=10_000)


@pytest.mark.parametrize(
    ("rules", "text", "is_by_place"),
    [
        ("grade-region", "站名,纬度,经度,雷暴日数\n甲县,30,107,60\n", True),
        (
            "grade-region",
            "name,lat,lon,year,thunder_days\n北,30,107,2001,60\n北,30,107,2002,60\n",
            True,
        ),
        ("grade-region", "name,lat,lon,thunder_days\n甲县,30,107,60\n", False),
        ("grade-project", "站名,纬度,经度,2001,2002\n北,30,107,50,70\n南,29,107,5,7\n", True),
        (
            "grade-project",
            "站名,纬度,经度,雷暴日数,资料年限\n北,30,107,60,30\n南,29,107,6,30\n",
            True,
        ),
    ],
)
def test_a_draft_proposes_stations(cli, rules, text, is_by_place):
    write("job/雷暴日.csv", text)
    if rules == "grade-region":
        geojson("job/a.geojson", {"甲县": box(106.9, 29.9, 107.1, 30.1)})
    else:
        write("job/a.csv", "id,纬度,经度,人口\n甲县,30.1,107,100\n")
    said = cli("draft", "job", "--rules", rules).ok().out
    (table,) = yaml.safe_load(Path("job/assessment.yaml").read_text("utf-8"))["tables"]
    assert (table.get("by") == "place") == ("taken for stations" in said) == is_by_place
    cli("run", "job", "--out", "out").ok()
    assert results()["甲县"]["thunder_days"] == "60"
