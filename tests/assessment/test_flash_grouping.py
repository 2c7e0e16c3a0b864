"""The reading that chooses how strokes are grouped into flashes."""

import math
from pathlib import Path

import numpy as np
import pytest

from lrc.spatial.clustering import first_of_group
from tests.support import YEAR, assessment, box, counts, geojson, results, stroke_file, write

DEGREES_PER_KM = math.degrees(1 / 6371.0088)


@pytest.mark.parametrize(
    ("strokes", "flashes"),
    [
        ([(0, 0), (500, 9.9999)], 1),
        ([(0, 0), (501, 0)], 2),
        ([(0, 0), (400, 0), (800, 0), (1000, 0)], 1),
        ([(0, 0), (400, 0), (800, 0), (1200, 0)], 2),
        ([(0, 0), (100, 8), (200, 16)], 2),
        ([(0, 0), (100, 50), (200, 1), (300, 51)], 2),
    ],
)
def test_the_usual_rule_on_a_straight_line(strokes, flashes):
    ms, km = np.array(strokes).T
    times = ms.astype(np.int64) * 10**6
    assert first_of_group(times, 0 * km, km * DEGREES_PER_KM, 10_000, 0.5, 1).sum() == flashes


def run(cli, **top):
    """Two pairs of strokes 8.9 km apart, and four strokes in one place that last 1.2 s."""
    rows = [
        (f"2020-07-01 {hour}:00:00.{tenth}", 30.5 + 0.08 * tenth, 106.5, -20)
        for hour in (13, 14)
        for tenth in (0, 1)
    ]
    rows += [(f"2020-07-01 15:00:0{second}", 30.5, 106.5, -20) for second in (0.0, 0.4, 0.8, 1.2)]
    subjects = geojson("r.geojson", {"a": box(106, 30, 107, 31)})
    given = {"thunder_days": 30, "population": 1000, "economy": 1000}
    parts = {"strokes": {"file": stroke_file("s.csv", rows), **YEAR}}
    cli("run", assessment(subjects=subjects, parts=parts, set=given, **top), "--out", "out").ok()
    return results()["a"]["flash_count"], counts()["flashes"]


def test_the_default_has_its_own_distance_and_no_duration(cli):
    assert run(cli) == ("5", 5)
    assert "another run on the strokes: grouping=iec_62858" in cli("explain", "out", "a").ok().out
    assert "grouping=iec_62858." in Path("out/report.html").read_text("utf-8")


def test_a_report_without_strokes_says_nothing_of_their_grouping(cli):
    cli("run", assessment(rules="nfpa-780", subjects=[{"id": "a"}]), "--out", "out").ok()
    report = Path("out/report.html").read_text("utf-8")
    assert "equal_neighbours=later" in report and "grouping=" not in report


def test_a_result_answers_only_for_the_grouping_that_it_was_run_with(cli):
    assert run(cli, readings={"grouping": "iec_62858"}) == ("4", 4)
    cli("explain", "out", "a", "--reading", "grouping=iec_62858").ok()
    other = ("--reading", "grouping=distance_and_pause")
    cli("explain", "out", "a", *other).refused("counted under grouping=iec_62858", " ".join(other))
    claimed = write("claimed.csv", "id,flash_count,grade\na,5,extreme\n")
    cli("audit", claimed, "--against", "out", *other).refused("counted under grouping=iec_62858")
    assert (
        "strokes: grouping=distance_and_pause" in cli("audit", claimed, "--against", "out").faulty()
    )
