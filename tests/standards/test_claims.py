"""Claims for surge damage and induced surges, against Kern and Dikta's printed figures."""

import math
from datetime import date
from pathlib import Path

import numpy as np
import pytest
from pyproj import Geod

import lrc
from tests.support import assessment, box, findings, geojson, results, stroke_file, write

pytestmark = pytest.mark.usefixtures("here")
GEOD = Geod(ellps="WGS84")
JUNE = {"from": "2024-06-01", "to": "2024-06-30", "timezone": "Asia/Shanghai"}
TOWN = {"category": "A", "population_density": 3000}


@pytest.mark.parametrize(
    ("dataset", "shares"),
    [
        ("rural", [63.04, 39.84, 28.65, 21.39, 16.04, 12.01]),
        ("suburban", [50.37, 28.45, 18.16, 11.69, 7.50, 4.79]),
        ("total", [56.00, 33.50, 22.27, 14.93, 9.98, 6.64]),
        # The two rows that the paper misprints, by its Eq. 11.
        ("urban", [41.08, 21.21, 13.12, 8.22, 5.13, 3.18]),
        ("total_2006", [54.38, 32.89, 22.61, 15.87, 11.16, 7.84]),
    ],
)
def test_tables_3_and_6(dataset, shares):
    table = {"distance": np.arange(1, 7) * 500}
    found = lrc.load("surge-claim").evaluate(table, set={"dataset": dataset})
    assert found["share_beyond"] == pytest.approx(shares, abs=0.01)


@pytest.mark.parametrize("error", [0, 1000])
@pytest.mark.parametrize(
    ("density", "alone", "service", "induction"),
    [(1001, "no", 200, 500), (1000, "no", 500, 500), (99, "no", 1000, 700), (5, "yes", 2000, 700)],
)
def test_every_cell_of_table_8_on_and_past_its_limit(density, alone, service, induction, error):
    rules = lrc.load("surge-claim")
    fixed = {"population_density": density, "stand_alone": alone, "location_error": error}
    distances = np.array([service, service + 0.01, induction, induction + 0.01]) + error
    for category, by_induction in (("A", -math.inf), ("B", induction)):
        found = rules.evaluate({"distance": distances}, set=fixed | {"category": category})
        reached = [(d <= service + error, d <= by_induction + error) for d in distances]
        modes = {(1, 1): "both", (1, 0): "service", (0, 1): "induction", (0, 0): "none"}
        assert list(found["coupling"]) == [modes[one] for one in reached]
        assert list(found["verdict"]) == [("improbable", "plausible")[any(r)] for r in reached]
        assert set(found["limit"]) == {max(service, by_induction) + error}


def test_a_stand_alone_house_is_compared_with_rural_claims():
    table = {"distance": [1000], "stand_alone": ["yes"], "category": ["A"]}
    assert lrc.load("surge-claim").evaluate(table)["share_beyond"][0] == pytest.approx(
        39.84, abs=0.01
    )


def test_the_induction_figures():
    house = {"loop_area": 10, "withstand_voltage": 1.5, "height": 10, "flash_density": 4}
    found = lrc.load("induced-surge").evaluate({"distance": [100, 10, 200, 1]}, set=house)
    assert (found["least_current"][0], found["greatest_current"][0]) == pytest.approx(
        (18.75, 178.1), rel=3e-4
    )
    assert found["probability"][:3] == pytest.approx([0.1940, 0.1402, 0.01558], rel=5e-4)
    assert found["frequency"][0] == pytest.approx(4e-6 * 2 * math.pi * 100 * 0.1940, rel=5e-4)
    small_loop = lrc.load("induced-surge").evaluate(
        {"distance": [10]}, set=house | {"loop_area": 1}
    )
    assert small_loop["probability"][0] == 0


def away(metres, bearing=0):
    longitude, latitude, _ = GEOD.fwd(113, 28, bearing, metres)
    return latitude, longitude


def judged(cli, claims, strokes, *flags, header="id,date,latitude,longitude", **about):
    stroke_file("claims.csv", claims, header)
    part = {"file": stroke_file("strokes.csv", strokes)} | JUNE | about
    file = assessment(rules="surge-claim", subjects="claims.csv", parts={"strokes": part}, set=TOWN)
    cli("run", file, "--out", "out", *flags).ok()
    return results()


def test_the_day_is_the_local_one(cli):
    strokes = [
        ("2024-06-09T15:59:59Z", *away(100), -20),
        ("2024-06-09T16:00:00Z", *away(1200), -20),
        ("2024-06-10T15:59:59Z", *away(1300, 90), -20),
        ("2024-06-10T16:00:00Z", *away(1201, 200), -20),
    ]
    found = judged(cli, [(day, f"2024-06-{day:02}", 28, 113) for day in (9, 10, 11, 12)], strokes)
    assert [(row["distance"], row["verdict"]) for row in found.values()] == [
        ("100", "plausible"),
        ("1200", "plausible"),
        ("1201", "improbable"),
        ("", "improbable"),
    ]
    assert "some_strokes" in findings()


def test_a_day_or_a_place_outside_the_data_is_undecided(cli):
    claims = [
        ("later", "2024-07-01", 28, 113),
        ("far", "2024-06-10", 35, 113),
        ("undated", "", 28, 113),
        ("unplaced", "2024-06-10", "", ""),
        ("inside", "2024-06-10", 28, 113),
    ]
    found = judged(cli, claims, [("2024-06-10 12:00:00", *away(5000), -20)])
    assert [row["verdict"] for row in found.values()] == ["", "", "", "", "improbable"]
    assert "within_data" in findings()


def test_a_stated_distance_is_not_searched_again(cli):
    claims = [("stated", "2024-06-10", 28, 113, 4000), ("sought", "2024-06-10", 28, 113, "")]
    strokes = [("2024-06-10 12:00:00", *away(300), -20)]
    found = judged(cli, claims, strokes, header="id,date,latitude,longitude,distance")
    assert [row["distance"] for row in found.values()] == ["4000", "300"]
    assert findings()["same_verdict"]["subjects"] == ["stated"]
    assert "would give the opposite" in Path("out/letters/stated.html").read_text("utf-8")


def test_zoned_strokes_need_the_local_zone(cli):
    stroke_file("c.csv", [("a", "2024-06-10", 28, 113)], "id,date,latitude,longitude")
    strokes = stroke_file("s.csv", [("2024-06-10T06:30:00+08:00", 28, 113, -20)])
    parts = {"strokes": {"file": strokes, "from": "2024", "to": "2024"}}
    file = assessment(rules="surge-claim", subjects="c.csv", parts=parts)
    cli("run", file, "--out", "out").refused("timezone: Asia/Shanghai")


def test_stray_strokes_cover_nothing(cli):
    places = [*np.random.default_rng(0).uniform((28, 113), (29, 114), (400, 2)), (0, 0), (31, 121)]
    strokes = [(f"2024-06-{10 if at < 400 else 11} 12:00", *p, -20) for at, p in enumerate(places)]
    claims = [("between", "2024-06-10", 29.5, 117), ("by_a_stray", "2024-06-10", 31, 121)]
    assert [row["verdict"] for row in judged(cli, claims, strokes).values()] == ["", ""]
    assert "stroke data for that day and place" in Path("out/letters/between.html").read_text(
        "utf-8"
    )


def test_the_whole_circle_must_lie_in_a_stated_cover(cli):
    claims = [(metres, "2024-06-10", *away(metres)) for metres in (1190, 1210)]
    covers = geojson("covers.geojson", {"c": box(112, 28, 114, 29)})
    found = judged(cli, claims, [("2024-06-10 12:00", 28.5, 113, -20)], covers=covers)
    assert [row["verdict"] for row in found.values()] == ["", "improbable"]


def test_an_insurers_own_headers(cli):
    write(
        "t.csv",
        "赔案号,被保险人,类别,人口密度,距离(km),定位误差,是否独栋\nPA1,某户,A,50,0.6,0.5,是",
    )
    answer = cli("eval", "surge-claim", "t.csv", "--json").json()
    assert answer["subjects"][0]["id"] == "PA1"
    assert all(said in str(answer["findings"]) for said in ("是否独栋", "location_error is 0.5 m"))


@pytest.mark.parametrize(
    "day",
    [
        "2024-06-10",
        "2024/6/10",
        "2024年6月10日",
        "20240610",
        "2024-06-10 23:10",
        "2024年6月10日15时",
        "2024-06-10T01:00:00+08:00",
    ],
)
def test_a_day_in_the_forms_that_offices_write(cli, day):
    found = judged(cli, [("a", day, 28, 113)], [("2024-06-10 12:00:00", *away(300), -20)])
    assert (found["a"]["date"], found["a"]["distance"]) == ("2024-06-10", "300")


def test_a_day_that_does_not_exist_is_refused(cli):
    write("claims.csv", "id,date\na,2024-02-30\n")
    cli("eval", "surge-claim", "claims.csv").refused("2024-02-30", "claims.csv")


def test_the_nearest_stroke_equals_a_search_of_them_all(cli, monkeypatch):
    monkeypatch.setattr("lrc.readers.strokes.disk_sort.BATCH", 500)
    monkeypatch.setattr("lrc.jobs.letters.MOST_WITH_A_RUN", 0)
    random = np.random.default_rng(8)
    days, places = random.integers(1, 6, 3060), random.uniform((28, 113), (29, 114), (3060, 2))
    clock = random.integers(0, (24, 60, 60), (3060, 3))
    strokes = [
        (f"2024-06-0{days[at]} {'%02d:%02d:%02d' % tuple(clock[at])}", *places[at], -20)  # noqa: UP031
        for at in range(60, 3060)
    ]
    found = judged(cli, [(at, date(2024, 6, days[at]), *places[at]) for at in range(60)], strokes)
    for at, row in enumerate(found.values()):
        others = places[60:][days[60:] == days[at]]
        own = np.broadcast_to(places[at], others.shape)
        metres = GEOD.inv(own[:, 1], own[:, 0], others[:, 1], others[:, 0])[2]
        assert float(row["distance"]) == pytest.approx(metres.min(), abs=0.051)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_letter_tells_of_its_own_claim_and_never_of_fraud(cli, program, language):
    claims = [
        ("../a", "<script>x</script> #panic()", "2024-06-10", 28, 113),
        ("b", "Someone Else", "2024-06-10", 28.01, 113),
    ]
    strokes = [("2024-06-10 12:34:56", *away(1500, 180), -20)]
    header = "id,name,date,latitude,longitude"
    judged(cli, claims, strokes, "--lang", language, header=header)
    assert len(list(Path("out/letters").iterdir())) == 2
    cli("letters", "out", "../a", "--out", "post", "--pdf").ok()
    page, pdf = sorted(Path("post").iterdir())
    text = program("pdftotext", pdf, "-").stdout
    assert "<script>x</script> #panic()" in text
    assert "<script>x" not in page.read_text("utf-8")
    for said in (text, page.read_text("utf-8")):
        assert all(figure in said for figure in ("1,500 m", "1,200 m", "12:34:56", "13.12 %"))
        assert {"en": "household apparatus", "zh": "家用电器"}[language] in said
        assert not any(word in said for word in ("Someone Else", "fraud", "欺诈", "骗"))


def test_a_column_that_is_not_read_is_told_once(cli):
    answer = cli("eval", "flash-density", write("t.csv", "id,flash_density,colour\na,2,red")).ok()
    assert answer.err.count("Columns not read: colour") == 1
