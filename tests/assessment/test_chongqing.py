"""The main job on real data, against the figures of a separate implementation."""

import csv
import math

import numpy as np
import pandas
import pytest

import lrc
from lrc.spatial.clustering import first_of_group
from tests.support import counts, findings, oracle, results

EXACT = (
    "thunder_level density_level current_level life_level economy_level "
    "likelihood consequence score grade"
)
RATES = [f"{rate}_{r}" for rate in ("shielding_failure", "strike_rate") for r in (30, 45, 60)]


def cases(shared, name):
    with (shared / "cases" / name).open(encoding="utf-8") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def run(shared, tmp_path_factory, name, **options):
    out = tmp_path_factory.mktemp(name) / "out"
    lrc.run(shared / "data" / "chongqing" / f"{name}.yaml", out, **options)
    return out


@pytest.fixture(scope="module")
def counties(shared, tmp_path_factory):
    return run(shared, tmp_path_factory, "counties")


def assert_matches(found, expected):
    """The cases print four decimals."""
    assert list(found) == list(expected)
    for key, case in expected.items():
        row, exact = found[key], ["flash_count", *EXACT.split()]
        assert {n: row[n] for n in exact} == {n: case[n] for n in exact}, key
        for name in ("flash_density", "mean_current", *RATES):
            assert float(row[name]) == pytest.approx(float(case[name]), rel=1e-4, abs=1e-4), key
        # Our edges are straight in degrees, as GeoJSON has them; geodesics enclose a little more or less.
        for name, rel in (("area", 1e-4), ("population", 0), ("economy", 0)):
            assert name not in case or float(row[name]) == pytest.approx(
                float(case[name]), rel=rel
            ), key


def test_counties(shared, counties):
    found = results(counties)
    assert_matches(found, cases(shared, "chongqing-counties.csv"))
    assert {row["missing"] for row in found.values() if not row["grade"]} == {"thunder_days"}
    account = counts(counties)
    assert (account["records"], account["duplicates"]) == (140_833, 1)
    assert account["flashes"] == 108_161
    assert account["flashes_placed"] == 107_553
    assert set(findings(counties)) == {"enough_flashes", "fine_times", "unmatched_subjects"}


def test_counties_with_thunder_days_set(shared, cli):
    path = shared / "data" / "chongqing" / "counties.yaml"
    cli("run", path, "--out", "out", "--set", "thunder_days=36 d/a").ok()
    expected = cases(shared, "chongqing-counties.csv")
    assert {k: r["grade"] for k, r in results().items()} == {
        k: case["grade_if_36_thunder_days"] for k, case in expected.items()
    }
    assert results()["500102"]["thunder_days"] == "45.6"


def test_counting_strokes_moves_three_counties_and_is_stored_too(shared, counties, cli):
    path = shared / "data" / "chongqing" / "counties.yaml"
    cli("run", path, "--out", "out", "--reading", "events=strokes").ok()
    by_flashes, by_strokes = results(counties), results()
    moved = [key for key, row in by_strokes.items() if row["grade"] != by_flashes[key]["grade"]]
    assert len(moved) == 3
    for key in moved:
        again = cli("explain", counties, key, "--reading", "events=strokes", "--json").json()
        assert again["value"] == by_strokes[key]["grade"]


def test_sites(shared, tmp_path_factory):
    found = results(run(shared, tmp_path_factory, "sites"))
    assert_matches(found, cases(shared, "chongqing-sites.csv"))


def test_the_grid_adds_up_to_the_counties(shared, counties, tmp_path_factory):
    out = run(shared, tmp_path_factory, "grid")
    cells, regions = results(out).values(), results(counties).values()

    def total(rows, name):
        return math.fsum(float(row[name]) for row in rows)

    assert total(cells, "flash_count") == total(regions, "flash_count")
    assert total(cells, "population") == pytest.approx(32_054_159, abs=0.01)
    assert total(cells, "economy") == pytest.approx(total(regions, "economy"), rel=1e-10)
    assert total(cells, "area") == pytest.approx(total(regions, "area"), rel=1e-7)
    assert "cell_area" in findings(out)


def test_the_real_strokes_group_as_in_the_plain_loop(shared):
    strokes = pandas.read_csv(shared / "data/chongqing/strokes-2014.csv").drop_duplicates()
    strokes["size"] = -strokes.intensity_kA.abs()
    strokes = strokes.sort_values(["time_beijing", "size", "latitude", "longitude"])
    times = strokes.time_beijing.to_numpy("datetime64[ns]").view(np.int64)
    lon, lat = strokes.longitude.to_numpy(), strokes.latitude.to_numpy()
    expected = oracle.flash_starts(times.tolist(), zip(lon.tolist(), lat.tolist(), strict=True))
    assert first_of_group(times, lon, lat, 7000, 0.5).tolist() == expected


def test_explain_names_the_clause_and_the_row(counties, cli):
    text = cli("explain", counties, "涪陵区").ok().out
    line = next(line for line in text.splitlines() if "45.6" in line)
    assert text.startswith("涪陵区 (500102): extreme")
    assert " ".join(line.split()).endswith(
        "thunderstorm days 45.6 d/a → II (30.9 .. 50.9) Table A.1 thunder-days.csv, row 2"
    )
    assert "3,317 flashes / 2,940 km² / 1 a" in text
    assert "for want of thunderstorm days" in cli("explain", counties, "500101").ok().out


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ["22 extreme", "4 high", "supply thunderstorm days", "DB23/T 2090-2018"]),
        ("zh", ["极高 22 个", "高 4 个", "须补充雷暴日数", "DB23/T 2090-2018"]),
    ],
)
def test_the_first_screen_holds_what_to_act_on(shared, tmp_path_factory, browser, language, words):
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto((run(shared, tmp_path_factory, "counties", lang=language) / "report.html").as_uri())
    conclusion = page.locator("#conclusion")
    area = conclusion.bounding_box()
    assert area["y"] + area["height"] <= 768
    assert [word for word in words if word not in " ".join(conclusion.inner_text().split())] == []
    assert conclusion.locator("#map a").count() == 38
