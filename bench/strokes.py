"""From strokes in CSV to a graded grid of 1 km, with its report."""

import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas

import lrc
from bench import made
from bench.timing import LRC, Figure, Process, Setting, interleaved
from lrc import progress
from lrc.result.manifest import open_result

STROKES, SIDE = 20_000_000, 400
SIDE_OF_A_MILLION = 1_000
_SIDE_OF_A_NATION = 3_400


def _write_job(folder: Path, side: float, files: str, years: int = 1, counties: int = 36) -> None:
    made.write_counties(folder, side, counties)
    period = {"from": "2015-01-01", "to": f"{2014 + years}-12-31", "timezone": "Asia/Shanghai"}
    made.write_assessment(
        folder,
        rules="grade-region",
        subjects="counties.geojson",
        grid="1 km",
        parts={"strokes": {"file": files, **period}},
    )


def year_of_strokes(setting: Setting, count: int = STROKES, side: float = SIDE) -> Path:
    def make(folder: Path) -> None:
        across = side * setting.scale**0.5
        _write_job(folder, across, "strokes.csv")
        made.write_csv(
            folder / "strokes.csv", made.strokes(setting.size(count), across, "2015-01-01", 365, 0)
        )

    return setting.made(f"year-{side}", make)


def _run(folder: Path, *options: str) -> Process:
    return Process(*LRC, "run", folder / "assessment.yaml", "--out", folder / "result", *options)


def _counts(folder: Path, **readings: str) -> Any:
    outcome = open_result(folder / "result", readings)
    (counts,) = outcome.columns(outcome.program.names["subject"]["flash_count"])
    return pandas.Series(counts, list(outcome.subjects.ids))


def beside_a_join(setting: Setting) -> Iterator[Figure]:
    folder = year_of_strokes(setting)
    own, peer = (
        _run(folder),
        Process(sys.executable, Path(__file__).parent / "peers" / "joining.py", folder),
    )
    own()
    _write_cells(folder)
    seconds = interleaved({"lrc": own, "join": peer}, setting.rounds)
    ratio = seconds["join"] / seconds["lrc"]
    told = f"{seconds['lrc']:.1f} s against {seconds['join']:.1f} s: {ratio:.1f} ×"
    counts = _counts(folder, events="strokes")
    what = f"{setting.size(STROKES):,} strokes to {len(counts):,} graded cells"
    yield Figure(f"{what}, at least 4 × a join that only counts", told, ratio >= 4)
    told = f"{own.gigabytes:.2f} GB against {peer.gigabytes:.1f} GB"
    yield Figure("at most 1.5 GB", told, own.gigabytes <= 1.5)
    joined = pandas.read_csv(folder / "joined.csv", index_col=0).iloc[:, 0]
    whole = pandas.read_parquet(folder / "cells.parquet", columns=["id", "whole"]).query("whole")[
        "id"
    ]
    differing = int((joined.reindex(whole, fill_value=0) != counts[whole]).sum())
    told = f"{differing} of {len(whole):,} differ"
    yield Figure("the same strokes in each whole cell", told, not differing, is_check=True)


def _write_cells(folder: Path) -> None:
    """The peer is given the squares ready made, and is not timed for them."""
    outcome = open_result(folder / "result", {}, with_places=True)
    assert outcome.places and outcome.places.grid
    grid, (areas,) = outcome.places.grid, outcome.columns(outcome.program.names["subject"]["area"])
    # A stroke can lie exactly on the central meridian, and the join finds it within no square.
    on_a_line = grid.west + grid.columns * grid.size == 0
    columns = {"id": list(outcome.subjects.ids), "whole": (areas > 1 - 1e-9) & ~on_a_line}
    geopandas.GeoDataFrame(columns, geometry=grid.shapes(), crs=grid.crs).to_parquet(
        folder / "cells.parquet"
    )


def _write_decade(folder: Path, size: int, side: float, period: str) -> None:
    """A file for each day, if `period` is D, or for each month, if it is M."""
    for year in range(2015, 2025):
        rows = made.strokes(size, side, f"{year}-01-01", 365, year)
        periods, starts = np.unique(rows["time"].astype(f"M8[{period}]"), return_index=True)
        for name, start, stop in zip(periods, starts, [*starts[1:], size], strict=True):
            own = {header: column[start:stop] for header, column in rows.items()}
            made.write_csv(folder / f"{name}.csv", own)


def ten_times(setting: Setting) -> Iterator[Figure]:
    """The first of the ten years is the one year, in files by day."""
    side, size = SIDE * setting.scale**0.5, setting.size(STROKES)

    def make(folder: Path) -> None:
        for name, files, years in (
            ("one", "../2015-*.csv", 1),
            ("ten", "../*.csv", 10),
            ("shuffled", "*.csv", 1),
        ):
            (folder / name).mkdir(exist_ok=True)
            _write_job(folder / name, side, files, years)
        _write_decade(folder, size, side, "D")
        rows = made.strokes(size, side, "2015-01-01", 365, 2015)
        for nth, own in enumerate(np.array_split(np.random.default_rng(0).permutation(size), 12)):
            made.write_csv(
                folder / "shuffled" / f"{nth}.csv",
                {name: column[own] for name, column in rows.items()},
            )

    folder = setting.made("decade", make)
    runs = {name: _run(folder / name) for name in ("one", "ten", "shuffled")}
    seconds, (one, ten, _) = interleaved(runs, 1), runs.values()
    ratio = seconds["ten"] / seconds["one"]
    told = f"{seconds['ten']:.0f} s against {seconds['one']:.1f} s: {ratio:.1f} ×"
    yield Figure(f"{10 * size:,} strokes in files by day, at most 12 × the time", told, ratio <= 12)
    told = f"{ten.gigabytes:.2f} GB against {one.gigabytes:.2f} GB"
    yield Figure("about the same memory", told, ten.gigabytes <= 1.25 * one.gigabytes)
    tables = (
        (folder / name / "result" / "results.csv").read_bytes() for name in ("one", "shuffled")
    )
    is_same = len(set(tables)) == 1
    told = f"{'the same' if is_same else 'another'} results.csv, in {seconds['shuffled']:.1f} s"
    yield Figure("one year's rows in random order", told, is_same, is_check=True)


def nation(setting: Setting) -> Iterator[Figure]:
    side, size = _SIDE_OF_A_NATION * setting.scale**0.5, setting.size(STROKES)

    def make(folder: Path) -> None:
        _write_job(folder, side, "*.csv", years=10, counties=setting.size(2_800))
        _write_decade(folder, size, side, "M")

    folder = setting.made("nation", make)
    run = _run(folder)
    (seconds,) = interleaved({"lrc": run}, 1).values()
    cells = len(pandas.read_csv(folder / "result" / "results.csv", usecols=["id"]))
    written = sum(path.stat().st_size for path in (folder / "result").rglob("*")) / 1e9
    told = f"{seconds:.0f} s and {run.gigabytes:.1f} GB; the result takes {written:.1f} GB"
    yield Figure(f"{cells:,} cells and {10 * size:,} strokes, on one machine", told, True)


def million_cells(setting: Setting) -> Iterator[Figure]:
    folder, began = year_of_strokes(setting, side=SIDE_OF_A_MILLION), dict[str, float]()

    def note(stage: str, *_: object) -> None:
        began.setdefault(stage, time.perf_counter())

    start = time.perf_counter()
    with progress.heard_by(note):
        size = len(lrc.run(folder / "assessment.yaml", folder / "result"))
    rest, writing = began["writing_results"] - start, time.perf_counter() - began["writing_results"]
    report = time.perf_counter() - began["writing_report"]
    told = f"{writing:.1f} s, of which the report {report:.1f} s, against {rest:.1f} s"
    what = f"{size:,} cells and {setting.size(STROKES):,} strokes: outputs no longer than the rest"
    yield Figure(what, told, writing <= rest)
    if browser := shutil.which("chromium") or shutil.which("chromium-browser"):
        yield _clicked(browser, folder / "result" / "report.html")


def _clicked(browser: str, report: Path) -> Figure:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update"]
        page = playwright.chromium.launch(executable_path=browser, args=quiet).new_page()
        start = time.perf_counter()
        page.goto(report.as_uri())
        page.locator("canvas:visible").wait_for()
        opened = time.perf_counter()
        page.locator("#map").click()
        page.locator("#viewer td").first.wait_for()
        answered = time.perf_counter()
    size = report.stat().st_size / 1e6
    told = f"{size:.0f} MB; {opened - start:.1f} s, and {answered - opened:.1f} s"
    return Figure("its page opens, and answers a click", told, True)
