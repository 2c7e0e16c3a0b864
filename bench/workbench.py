"""The workbench: the effect of a change beside a full run, a large upload, and its pages."""

import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import count, cycle, repeat
from pathlib import Path
from statistics import median
from typing import Any

import psutil

from bench import made
from bench.timing import LRC, Figure, Process, Setting, interleaved
from bench.web_client import Client, serving

CHONGQING = Path(__file__).parents[2] / "shared" / "data" / "chongqing"
UPLOADED, ASSESSMENTS, AUDITED = 2 * 10**9, 200, 100_000
_SIDE, _COUNTIES, _STROKES = 287, 38, 140_833  # As in Chongqing.
_EDITION = "/rules/grade-region@2027.1"
_LATER_CHANGES = 3
_RESPONSIVE = 1.0


def measure(setting: Setting) -> Iterator[Figure]:
    with _workspace(setting) as workspace:
        source = _write_assessments(setting, workspace)
        _new_edition(workspace)
        for name, what in (("counties", f"the counties of {source}"), ("grid", "their 1 km grid")):
            yield from _effects(setting, workspace, name, what)
        yield _during_a_run(workspace)
    for part in (_upload, _many_assessments, _many_verdicts):
        with _workspace(setting) as workspace:
            yield from part(setting, workspace)


@contextmanager
def _workspace(setting: Setting) -> Iterator[Path]:
    setting.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=setting.folder) as folder:
        yield Path(folder)


def _write_assessments(setting: Setting, workspace: Path) -> str:
    """`counties` and `grid`, in which thunderstorm days are lacking. Says whose data they have."""
    counties, is_real = workspace / "counties", CHONGQING.is_dir() and setting.scale == 1
    counties.mkdir()
    if is_real:
        for name in ("counties.geojson", "statistics.csv", "thunder-days.csv", "strokes-2014.csv"):
            shutil.copyfile(CHONGQING / name, counties / name)
    else:
        side = _SIDE * setting.scale**0.5
        made.write_counties(counties, side, _COUNTIES)
        strokes = made.strokes(setting.size(_STROKES), side, "2014-01-01", 365, 0)
        made.write_csv(counties / "strokes-2014.csv", strokes)
    period = {"from": 2014, "to": 2014, "timezone": "Asia/Shanghai"}
    entries: dict[str, Any] = {
        "language": "zh",
        "rules": "grade-region@2017.2",
        "subjects": {"file": "counties.geojson", "columns": {"thunder_days": ""}},
        "tables": ["statistics.csv", "thunder-days.csv"] if is_real else [],
        "parts": {"strokes": {"file": "strokes-2014.csv", **period}},
        "set": {"thunder_days": "36"},
    }
    made.write_assessment(counties, **entries)
    made.write_assessment(shutil.copytree(counties, workspace / "grid"), **entries, grid="1 km")
    return "Chongqing" if is_real else "an invented region like Chongqing"


def _new_edition(workspace: Path) -> None:
    with serving(workspace) as client:
        client.post(
            "/rules/grade-region@2017.2/new", {"version": "2027.1", "effective": "2027-01-01"}
        )


def _seconds(work: Callable[[], object]) -> float:
    return interleaved({"": work}, 1)[""]


def _effects(setting: Setting, workspace: Path, name: str, what: str) -> Iterator[Figure]:
    """Each round makes the result that the workbench would, and starts a server for each change."""
    folder, numbers = workspace / name, count()
    run = Process(*LRC, "run", folder / "assessment.yaml", "--out", folder / "result", "--pdf")
    without_pdf = Process(*LRC, "run", folder / "assessment.yaml", "--out", workspace / f".{name}")
    county = "500101" if (folder / "statistics.csv").exists() else "c0"
    edge = "standards%2Flightning-risk-grade%2F2027.1.yaml/tables/thunder_days/edges/1"
    form = f"/a/{name}/check", f"/a/{name}/values", f"/a/{name}/checked"
    editor = _EDITION, f"{_EDITION}/values", f"{_EDITION}/effect?on={name}"
    changes = {
        "a threshold": (edge, *editor),
        "a value for all": ("set/thunder_days", *form),
        "a value typed for one county": (f"typed/{county}/thunder_days", *form),
    }

    def change(client: Client, control: str, page: str, save: str, effect: str) -> float:
        """No value comes twice, so that no answer is a remembered one."""
        number, version = next(numbers), client.version(page)
        value = {control: f"{(40 if number % 2 else 24) + number % 60 / 10:.1f}"}
        return _seconds(lambda: (client.post(save, value, version), client.get(effect)))

    runs: list[tuple[float, float]] = []
    times: dict[str, list[list[float]]] = {kind: [] for kind in changes}
    for _ in range(setting.rounds):
        runs.append((_seconds(run), _seconds(without_pdf)))
        for kind, addresses in changes.items():
            with serving(workspace) as client:
                times[kind].append([change(client, *addresses) for _ in range(1 + _LATER_CHANGES)])
    full, bare = map(median, zip(*runs, strict=True))
    for kind, rounds in times.items():
        first, later = (
            median(own[0] for own in rounds),
            median(s for own in rounds for s in own[1:]),
        )
        for when, seconds in (("first after the start", first), ("later", later)):
            told = f"{seconds:.2f} s against {full:.1f} s: {seconds / full:.2f} ×"
            told += f"; against {bare:.1f} s with no PDF: {seconds / bare:.2f} ×"
            label = f"the effect of {kind} on {what}, {when}, at most 0.2 × a run"
            yield Figure(label, told, seconds <= full / 5)
    with serving(workspace) as client:
        shown = client.found(form[2], r'class="sentence">([^<]+)')
    run()
    agrees = shown in (folder / "result" / "report.html").read_text("utf-8")
    told = "the same" if agrees else shown
    yield Figure("the count of each grade as a run then reports it", told, agrees, is_check=True)


def _pages(what: str, seconds: list[float]) -> Figure:
    told = f"{median(seconds):.2f} s; the slowest of {len(seconds)} takes {max(seconds):.2f} s"
    return Figure(f"{what}, each in at most {_RESPONSIVE:g} s", told, max(seconds) <= _RESPONSIVE)


def _during_a_run(workspace: Path) -> Figure:
    pages = [
        "/",
        "/rules",
        _EDITION,
        *(f"/a/counties/{p}" for p in ("files", "settings", "result")),
    ]
    with serving(workspace) as client:
        client.post("/a/grid/run", {})
        seconds = []
        while client.is_busy("grid"):
            seconds += [_seconds(partial(client.get, page)) for page in pages]
    return _pages("pages while the grid is run", seconds)


def _upload(setting: Setting, workspace: Path) -> Iterator[Figure]:
    """The file is sent, and then added to an assessment, which tells that it holds strokes."""
    (folder := workspace / "large").mkdir()
    made.write_assessment(folder, rules="grade-region")
    made.write_csv(workspace / "block.csv", made.strokes(20_000, _SIDE, "2014-01-01", 365, 0))
    header, rows = (workspace / "block.csv").read_bytes().split(b"\n", 1)
    blocks = [header + b"\n", *repeat(rows, setting.size(UPLOADED) // len(rows) + 1)]
    size = sum(map(len, blocks))

    def add(client: Client) -> float:
        start, batch = time.perf_counter(), client.upload("strokes.csv", iter(blocks), size)
        client.get(client.post("/a/large/files", {"files": batch})["x-task"])
        return time.perf_counter() - start

    with serving(workspace) as client, ThreadPoolExecutor() as threads:
        client.get("/a/large/files")
        server = psutil.Process(client.pid)
        sizes, adding = [server.memory_info().rss], threads.submit(add, client)
        while not adding.done():
            sizes.append(server.memory_info().rss)
            time.sleep(0.01)
    extra = (max(sizes) - sizes[0]) / 1e6
    told = f"{extra:.0f} MB above {sizes[0] / 1e6:.0f} MB, in {adding.result():.1f} s"
    yield Figure(f"an upload of {size / 1e9:.1f} GB, with at most 100 MB more", told, extra <= 100)
    stored = (folder / "strokes.csv").stat().st_size
    yield Figure("the whole file arrives", f"{stored:,} bytes", stored == size, is_check=True)


def _many_assessments(setting: Setting, workspace: Path) -> Iterator[Figure]:
    """Each has a result, which the list compares with its files."""
    first, many = workspace / "0", setting.size(ASSESSMENTS)
    Process(*LRC, "init", "region", first)()
    Process(*LRC, "run", first / "assessment.yaml", "--out", first / "result")()
    _new_edition(workspace)
    for number in range(1, many):
        shutil.copytree(first, workspace / str(number))
    with serving(workspace) as client:
        pages = ["/", "/audit", _EDITION, "/a/0/result"] * setting.rounds
        seconds = [_seconds(partial(client.get, page)) for page in pages]
    yield _pages(f"pages with {many} assessments", seconds)


def _many_verdicts(setting: Setting, workspace: Path) -> Iterator[Figure]:
    """The example's submitted rows, over and over under new ids and names."""
    Process(*LRC, "init", "region", workspace / "example")()
    header, *rows = (workspace / "example" / "submitted.csv").read_text("utf-8-sig").splitlines()
    many, values = setting.size(AUDITED), cycle(row.split(",", 2)[2] for row in rows)
    table = "\n".join([header, *(f"s{n},site {n},{next(values)}" for n in range(many))]).encode()
    with serving(workspace) as client:
        form = {"files": client.upload("t.csv", [table], len(table))}
        to = client.post("/audit", form | {"basis": "rules:grade-region@2017.2"})["x-go"]
        name = to.split("/")[2]
        audit = _seconds(partial(client.wait_for_run, name))
        first = _seconds(partial(client.get, f"/a/{name}/listed"))
        asks = ("verdicts?n=", "listed?page=1", "listed?verdict=", "listed?search=s1", "case?at=")
        pages = [f"/a/{name}/{ask}{number}" for number in range(setting.rounds) for ask in asks]
        seconds = [_seconds(partial(client.get, page)) for page in pages]
    told = f"{first:.1f} s against {audit:.1f} s: {first / audit:.2f} ×"
    what = f"the first list of {many:,} audited rows, at most 0.2 × their audit"
    yield Figure(what, told, first <= audit / 5)
    yield _pages("then its pages, filters, searches and cases", seconds)
