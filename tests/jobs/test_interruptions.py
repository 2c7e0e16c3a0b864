"""A run that is interrupted, killed or out of disk keeps the earlier result, and leaves no other."""

import subprocess
import sys
from pathlib import Path

import pytest

from lrc.result.folder import refuse_to_replace, replacing

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs signals and limits")
SIGNALLED = """
from lrc.jobs import run
run.write_manifest = lambda *_, **__: os.kill(os.getpid(), signal.{})
signal.signal(signal.SIGINT, signal.default_int_handler)
"""
BETWEEN_THE_RENAMES = """
rename = pathlib.Path.rename
pathlib.Path.rename = lambda *paths: (rename(*paths), os.kill(os.getpid(), signal.SIGKILL))
"""
DISK_FULL = "resource.setrlimit(resource.RLIMIT_FSIZE, ({0}, {0}))"


def files():
    return {str(path): path.read_bytes() for path in Path("out").rglob("*") if path.is_file()}


def run_after(prelude):
    code = f"import os, pathlib, resource, signal, lrc.cli\n{prelude}\nlrc.cli.main()"
    command = [sys.executable, "-c", code, "demo", "--out", "out", "--lang", "zh"]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


@pytest.fixture
def earlier(cli):
    cli("demo", "--out", "out").ok()
    return files()


@pytest.mark.parametrize(
    ("prelude", "status", "said"),
    [
        (SIGNALLED.format("SIGINT"), 130, "已中断"),
        (SIGNALLED.format("SIGTERM"), 130, "已中断"),
        (DISK_FULL.format(100), 2, "无法写入 out：磁盘空间不足"),
        (DISK_FULL.format(60_000), 2, "无法写入 out：磁盘空间不足"),
    ],
    ids=["interrupted", "told to end", "no disk", "little disk"],
)
def test_a_run_that_can_tidy_up(earlier, prelude, status, said):
    done = run_after(prelude)
    assert (done.returncode, said in done.stderr) == (status, True), done.stderr
    assert files() == earlier
    assert list(Path().iterdir()) == [Path("out")]


def test_a_killed_run_keeps_the_earlier_result_and_the_next_one_tidies_up(cli, earlier):
    assert run_after(SIGNALLED.format("SIGKILL")).returncode == -9
    assert files() == earlier
    assert not list(Path().glob(".*/manifest.json"))
    cli("demo", "--out", "out").ok()
    assert list(Path().iterdir()) == [Path("out")]


def test_a_kill_while_the_folders_change_places_is_undone_by_the_next_run(earlier):
    assert run_after(BETWEEN_THE_RENAMES).returncode == -9
    refuse_to_replace(Path("out"), force=False)
    assert files() == earlier
    assert list(Path().iterdir()) == [Path("out")]


def test_a_run_at_work_is_left_alone(here):
    with replacing(Path("out")) as fresh:
        (fresh / "half").touch()
        refuse_to_replace(Path("out"), force=False)
    assert Path("out/half").exists()


def test_no_room_for_strokes_names_the_temporary_folder(cli, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("tempfile.SpooledTemporaryFile.write", full)
    cli("demo", "--out", "out").refused("cannot be written: No space left on device")
    assert not list(Path().iterdir())
