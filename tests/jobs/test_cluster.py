"""Runs on a real Dask cluster on the loopback address, against the same run in one process."""

import socket
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest

from lrc import progress
from tests.conftest import absent
from tests.support import ROOT, YEAR, assessment, box, counts, geojson, stroke_file

LOOPBACK = "127.0.0.1:0"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    try:
        from distributed import LocalCluster
    except ImportError:
        absent("the extra `cluster` is not installed")
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=LOOPBACK,
        worker_dashboard_address=LOOPBACK,
        local_directory=str(tmp_path_factory.mktemp("dask")),
    ) as running:
        yield running


@pytest.fixture
def storm(here, monkeypatch):
    """1,500 flashes of four strokes, in no order. Small batches put many an edge inside a flash."""
    monkeypatch.setattr("lrc.readers.strokes.disk_sort.BATCH", 97)
    monkeypatch.setattr("lrc.readers.strokes.disk_sort._MARK_EVERY", 7)
    random, start = np.random.default_rng(0), datetime(2020, 7, 1)
    rows = [
        (start + timedelta(seconds=3 * flash + 0.41 * nth), *place, -10 - flash % 90)
        for flash, place in enumerate(random.uniform((30, 110), (30.3, 110.3), (1500, 2)))
        for nth in range(4)
    ]
    part = {"file": stroke_file("s.csv", [rows[at] for at in random.permutation(6000)])} | YEAR
    subjects = geojson("r.geojson", {"r": box(110, 30, 110.3, 30.3)})
    return assessment(subjects=subjects, grid="5 km", parts={"strokes": part})


def stored(folder):
    return {
        p.name: p.read_bytes() for p in (*Path(folder).glob("*.csv"), *Path(folder).glob("data/*"))
    }


def test_flashes_that_span_a_batchs_edge_count_once(cli, cluster, storm):
    done = cluster.scheduler.n_tasks
    cli("run", storm, "--out", "alone").ok()
    cli("run", storm, "--out", "out", "--scheduler", cluster.scheduler_address).ok()
    assert cluster.scheduler.n_tasks > done + 50
    assert (counts()["strokes"], counts()["flashes_placed"]) == (6000, 1500)
    assert stored("out") == stored("alone")


@pytest.mark.parametrize("example", ["city", "claims"])
def test_buildings_and_claims_give_the_same(cli, cluster, example, monkeypatch):
    file = ROOT / "examples" / example / "assessment.yaml"
    monkeypatch.setattr("lrc.spatial.buffers.overlaps.__defaults__", (40,))
    cli("run", file, "--out", "alone").ok()
    cli("run", file, "--out", "out", "--scheduler", cluster.scheduler_address).ok()
    assert stored("out") == stored("alone")


def test_a_worker_killed_midway_changes_nothing(cli, cluster, storm, monkeypatch):
    import psutil

    victims, report = [], progress.report

    def killing(stage, done=0, total=None):
        if stage == "placing_strokes" and done > 2000 and not victims:
            victims.append(psutil.Process(next(iter(cluster.workers.values())).pid))
            victims[0].kill()
        report(stage, done, total)

    cli("run", storm, "--out", "alone").ok()
    monkeypatch.setattr(progress, "report", killing)
    cli("run", storm, "--out", "out", "--scheduler", cluster.scheduler_address).ok()
    assert not psutil.wait_procs(victims, 5)[1]
    assert len(victims) == 1
    assert stored("out") == stored("alone")


def test_workers_of_another_version_are_refused(cli, cluster, storm, monkeypatch):
    monkeypatch.setattr("lrc.jobs.cluster.__version__", "0.0")
    answer = cli("run", storm, "--out", "out", "--scheduler", cluster.scheduler_address)
    answer.refused("install lrc 0.0 on every worker")


def test_a_scheduler_that_does_not_answer(cli, cluster, storm, monkeypatch):
    monkeypatch.setattr("lrc.jobs.cluster._CONNECTING", 0.5)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        cli("run", storm, "--out", "out", "--scheduler", address).refused(address, "leave out")
    assert not Path("out").exists()
