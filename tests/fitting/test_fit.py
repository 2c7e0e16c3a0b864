"""`lrc fit`, on samples drawn from Tables 1 and 2 of Kern and Dikta."""

from pathlib import Path

import numpy as np
import pytest
from scipy import stats

from tests.support import write

# Weights; shape and rate of each gamma; mean and deviation of each normal; and Table 3's row.
TOTAL = (0.3127, 0.5985, 0.0442, 0.0446), (2.44, 6.56, 1.17, 0.86), (9.08, 2.83, 4.34, 1.24)
RURAL = (0.3871, 0.5862, 0.0210, 0.0059), (2.17, 4.64, 1.17, 0.62), (10.17, 2.58, 4.32, 0.26)
URBAN = (0.4963, 0.4051, 0.0274, 0.0712), (2.07, 6.57, 1.23, 1.02), (9.25, 1.94, 4.08, 1.33)


def drawn(parameters, rows, seed=0):
    """In whole metres."""
    (weights, (a, p, b, q), (m, s, n, t)), random = parameters, np.random.default_rng(seed)
    each = [random.gamma(a, 1 / p, rows), random.gamma(b, 1 / q, rows)]
    each += [random.normal(m, s, rows), random.normal(n, t, rows)]
    chosen = random.choice(4, rows, p=np.divide(weights, sum(weights)))
    return np.ceil(np.abs(np.choose(chosen, each)) * 1000)


def table(rows, header="distance"):
    return write("claims.csv", "\n".join([header, *map(str, rows)]))


@pytest.mark.parametrize("seed", [1, 2])
def test_the_fit_recovers_table_3_from_35_700_rows(cli, seed):
    distances = drawn(TOTAL, 35_700, seed)
    fit = cli("fit", table(distances), "--json").json()
    assert list(fit["beyond"]) == ["0.5", "1.0", "1.5", "2.0", "2.5", "3.0"]
    printed = [0.5600, 0.3350, 0.2227, 0.1493, 0.0998, 0.0664]
    assert list(fit["beyond"].values()) == pytest.approx(printed, abs=0.04)
    assert fit["converged"]
    assert sum(fit["weights"]) == pytest.approx(1)
    parts = [stats.gamma(g["shape"], scale=1 / g["rate"]) for g in fit["gammas"]]
    parts += [stats.norm(n["mean"], n["deviation"]) for n in fit["normals"]]
    density = np.dot(fit["weights"], [part.pdf(distances / 1000) for part in parts])
    assert fit["log_likelihood"] == pytest.approx(np.log(density).sum())


def test_a_seed_gives_the_same_fit_in_any_unit(cli):
    distances = drawn(TOTAL, 2000)
    once, again = (cli("fit", table(distances), "--seed", 5, "--json").json() for _ in range(2))
    assert once == again
    in_km = cli("fit", table(distances / 1000, "距离（km）"), "--seed", 5, "--json").json()
    assert in_km["beyond"] == pytest.approx(once["beyond"], abs=1e-6)


def test_groups_become_an_edition_that_claims_then_use(cli):
    rows = [f"{d},农村" for d in drawn(RURAL, 9000)] + [f"{d},urban" for d in drawn(URBAN, 9000)]
    flags = "--by", "area", "--out", "own", "--edition", "2027", "--json"
    groups = cli("fit", table(rows, "distance,area"), *flags).json()["groups"]
    shares = [groups[name]["beyond"]["1.0"] for name in ("农村", "urban")]
    assert shares == pytest.approx([0.3984, 0.2121], abs=0.04)
    assert Path("own/fit.html").read_text("utf-8").count("<svg") >= 6
    cli("rules", "test", "own").ok()
    write("two.csv", "id,distance,category,population_density\na,1000,A,50\nb,1000,A,5000\n")
    judged = cli("eval", "own", "two.csv").rows().values()
    assert [float(row["share_beyond"]) / 100 for row in judged] == pytest.approx(shares, abs=1e-5)
    cli("fit", "claims.csv", *flags[2:]).refused("2027.yaml")


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (drawn(TOTAL, 50), "too few distances: 50"),
        ([0, *drawn(TOTAL, 500)], "this distance is zero"),
        ([*drawn(TOTAL, 500), -3], "this distance is negative"),
        (np.rint(drawn(TOTAL, 500) / 500) * 500, "rounded to 500 m"),
        ([750] * 500, "collapsed onto about 750 m"),
    ],
)
def test_what_cannot_be_fitted_is_told(cli, rows, said):
    cli("fit", table(rows)).refused(said, "claims.csv")


def test_bad_rows_are_left_out_only_when_asked_and_then_counted(cli):
    answer = cli("fit", table([0, -3, *drawn(TOTAL, 900)]), "--skip-bad-rows", "--json")
    assert answer.json()["rows"] == 900
    assert "2 rows" in answer.err


@pytest.mark.parametrize(
    ("messy", "said"),
    [
        (lambda rows: [*rows, 35_000, 60_000, 150_000], "3 rows beyond"),
        (lambda rows: np.rint(rows / 100) * 100, "rounded to 100 m"),
    ],
)
def test_far_and_rounded_distances_are_told_and_bend_nothing(cli, messy, said):
    answer = cli("fit", table(messy(drawn(TOTAL, 20_000))), "--json")
    assert said in answer.err
    shares = answer.json()["beyond"]
    assert (shares["1.0"], shares["3.0"]) == pytest.approx((0.3350, 0.0664), abs=0.025)
