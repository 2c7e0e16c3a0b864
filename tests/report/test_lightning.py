"""The chapter on lightning: its counts, its curve and its rose."""

import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas
import pytest
import shapely
from pyproj import Geod
from scipy.optimize import curve_fit

import lrc
from lrc.fitting.magnitudes import Magnitudes
from lrc.jobs.reports import stored_report
from lrc.report.chapters.currents import Sizes
from lrc.report.chapters.lightning import lightning_blocks
from tests.support import ROOT, YEAR, assessment, box, geojson, results, stroke_file


def chapter(folder="out"):
    """Its text, its tables' rows and its pictures."""
    chapters = stored_report(Path(folder)).document("paper").chapters
    blocks = next(one.blocks for one in chapters if one.key == "lightning")
    return (
        " ".join(b.content.text for b in blocks if b.kind == "paragraph"),
        [[[cell.text for cell in row] for row in b.rows] for b in blocks if b.kind == "table"],
        {p.title: p for b in blocks if b.kind == "pictures" for p in b.pictures},
    )


def stored():
    return json.loads(Path("out/data/notes.json").read_bytes())["censuses"]["strokes"]


def test_the_published_figures_of_shaoxing(shared, here):
    """The city's yearly bulletin counts records, which it selects by their county's name.

    No outlines come with them, so each county is the land nearest to the records that name it.
    """
    path = shared / "data" / "strokes" / "adtd-shaoxing-2015.csv"
    records = pandas.read_csv(path).drop_duplicates(["Lon", "Lat"])
    cells = shapely.voronoi_polygons(shapely.multipoints(records[["Lon", "Lat"]]), ordered=True)
    own = records.assign(cell=shapely.get_parts(cells)).query("Region == '绍兴市'")
    counties = {
        name[:2]: shapely.geometry.mapping(shapely.union_all(rows.cell))
        for name, rows in own.groupby("County")
    }
    strokes = {"file": str(path), "from": "2015", "to": "2015"}
    file = assessment(subjects=geojson("c.geojson", counties), parts={"strokes": strokes})
    lrc.run(file, "out", readings={"events": "strokes"})

    printed = {"越城": 106, "柯桥": 487, "上虞": 561, "诸暨": 4788, "嵊州": 1970, "新昌": 1360}
    assert {name: int(row["flash_count"]) for name, row in results().items()} == printed
    text, (years, polarities, curves), pictures = chapter()
    hours = pandas.to_datetime(
        pandas.read_csv(path).query("Region == '绍兴市'").Time, format="mixed"
    ).dt.hour
    share, first = max((hours.between(h, h + 5).mean(), h) for h in range(19))
    assert f"from {first}:00 to {first + 6}:00, have {100 * share:.2f} %" in text
    positive = next(one.svg for title, one in pictures.items() if "of positive strokes" in title)
    assert sum(map(int, re.findall(r": (\d+)</title>", positive))) == 500
    for said in (
        "from 2015-01-01 to 2015-12-31",
        "9,272 ground strokes",
        "busiest month is August",
        "(June, July, August) have 69.62 %",
        "these months: January, December.",
        "from 17:00 to 18:00",
        "Above 100 kA lie 2.33 % of the currents, where the curve gives 1.41 %",
    ):
        assert said in text
    assert years[0][:5] == ["2015", "9,272", "500", "96", "2015-02-25"]
    assert [row[1] for row in polarities] == ["8,772", "500", "9,272"]
    assert polarities[2][4] == "32.09"
    assert curves[2][:4] == ["both", "25.91", "3.144", "25.4"]
    sizes = Sizes.in_tenths(stored()["tenths"]["current"][0])
    shares = [100 * sizes.of_sign(sign).share_from(5, 60) for sign in (1, -1)]
    assert shares == pytest.approx([87.20, 91.46], abs=0.005)


@pytest.mark.parametrize(("size", "digits"), [(30, 1), (200, 0), (5000, 1)])
def test_the_curve_is_that_of_least_squares_on_every_value(size, digits):
    values = np.sort(np.random.default_rng(size).lognormal(3.3, 0.7, size).round(digits))
    shares = 1 - np.arange(1, size + 1) / size
    expected = curve_fit(lambda x, a, b: 1 / (1 + (x / a) ** b), values, shares, (30, 2))[0]
    curve = Magnitudes.of(values, np.ones(size)).curve
    assert [curve.median, curve.exponent] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("values", [range(1, 30), [20] * 100])
def test_no_curve_is_fitted_to_few_values_or_to_one(values):
    assert Magnitudes.of(np.array(values, float), np.ones(len(values))).curve is None


def test_years_days_and_polarity_in_any_batches(cli, monkeypatch):
    """2019 is observed in part and 2021 has no records, so neither is the year with the fewest."""
    rows = [
        ("2019-08-01 10:00:00.0", -10),
        ("2020-03-05 23:59:59.9", 40),
        ("2020-03-06 00:00:00.1", -12),  # A later stroke of that flash, on another day.
        ("2020-07-01 15:00:00.0", -30),
        *((f"2022-07-01 15:0{n}:00.0", -20.04) for n in range(3)),
        ("2022-07-01 16:00:00.0", ""),
    ]
    file = stroke_file("s.csv", [(time, 30.5, 106.5, current) for time, current in rows])
    strokes = {"file": file, "from": "2019-07-01", "to": "2022-12-31"}
    subjects = geojson("r.geojson", {"a": box(106, 30, 107, 31)})
    path = assessment(subjects=subjects, parts={"strokes": strokes})
    cli("run", path, "--out", "out").ok()
    text, (years, polarities, _), _ = chapter()
    assert "8 ground strokes and 7 flashes" in text
    assert "mean of 3.0: the most in 2022 (4), and the fewest in 2020 (2)" in text
    assert "2.0 on average: the most in 2020 (3), and the fewest in 2022 (1)" in text
    assert "for want of a current: 1" in text
    assert years[1] == ["2020", "3", "2", "1", "3", "2020-03-05", "2020-07-01"]
    assert polarities[0][:6] == ["negative", "5", "83.33", "10.0", "20.00", "30.0"]
    whole = Path("out/data/notes.json").read_bytes()
    monkeypatch.setattr("lrc.readers.strokes.disk_sort.BATCH", 2)
    monkeypatch.setattr("lrc.assessment.strokes.histograms._MOST_BINS", 0)
    cli("run", path, "--out", "out").ok()
    assert Path("out/data/notes.json").read_bytes() == whole


def test_a_rose_goes_by_true_bearings(cli):
    """At 60° north, raw degrees would put the bearing 20° in the north-east."""
    ways = [20, 340, 0, 25, 90, 200, 250, 270]
    ends = [Geod(ellps="WGS84").fwd(10, 60, way, 3000) for way in ways]
    rows = [(f"2020-07-01 15:0{n}:00", lat, lon) for n, (lon, lat, _) in enumerate(ends)]
    strokes = {"file": stroke_file("s.csv", rows, "time,latitude,longitude"), **YEAR}
    sites = [
        {"id": "a", "latitude": 60, "longitude": 10},
        {"id": "b", "latitude": 61, "longitude": 10},
    ]
    path = assessment(rules="flash-density", subjects=sites, parts={"strokes": strokes})
    cli("run", path, "--out", "out").ok()
    assert stored()["directions"][1] == [[3, 1, 1, 0, 1, 0, 2, 0], [0] * 8]
    rose = chapter()[2]["Directions from a"]
    assert rose.note == "Main direction: N; second: W"
    assert "N 37.5 %" in rose.svg


def test_the_counts_of_an_earlier_release_keep_their_charts():
    report = stored_report(ROOT / "tests" / "stored" / "format-1" / "grid")
    counts = {
        "first_year": 2020,
        "years": [[3], [2]],
        "months": [[0] * 6 + [n] + [0] * 5 for n in (3, 2)],
        "hours": [[n] + [0] * 23 for n in (3, 2)],
        "sizes": {"current": [[0, 0, 1, 0], [0, 0, 0, 1]]},
    }
    outcome = replace(report.outcome, histograms={"strokes": counts})
    *_, when, charts = lightning_blocks(outcome, report.formatter)
    assert when.content.text.startswith("The busiest month is July")
    assert re.findall("<title>(.*?)</title>", charts.pictures[-1].svg)[2:4] == ["2: 1", "3: 1"]
