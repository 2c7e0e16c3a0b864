import gc
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from lrc.cli import main
from tests.support import ROOT, Answer

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# As the command line does: with so many rule sets in memory, the usual pace takes much of the time.
gc.set_threshold(200_000)


def pytest_collection_modifyitems(items):
    """The browser's tests are the longest, and one that started last would end alone."""
    items.sort(key=lambda item: item.path.parent.name != "web")


def absent(reason):
    """What may be absent on a developer's machine must be there in CI."""
    if os.environ.get("LRC_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        absent("the real data are not beside the checkout, in shared/")
    return folder


@pytest.fixture(scope="module")
def browser():
    """For one module only: while it runs, nothing else can start an event loop."""
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        absent("chromium is not on the PATH")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet)


@pytest.fixture(scope="session")
def program():
    """Runs a program of the system, such as openssl."""

    def run(name, *arguments):
        if not shutil.which(name):
            absent(f"{name} is not on the PATH")
        return subprocess.run(
            [name, *arguments], capture_output=True, encoding="utf-8", errors="replace"
        )

    return run


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path()


@pytest.fixture
def without_report(monkeypatch):
    """For tests of figures and findings: a run's report takes a third of its time."""
    monkeypatch.setattr("lrc.jobs.run.write_reports", lambda *_: [])


@pytest.fixture
def cli(capsys, monkeypatch, here):
    """Runs the command line in this process, in an empty folder."""
    monkeypatch.setenv("LRC_TRACEBACK", "1")
    monkeypatch.delenv("LRC_LANG", raising=False)

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as exit_:
            main([str(argument) for argument in arguments])
        answer = Answer(exit_.value.code, *capsys.readouterr())
        assert "Traceback" not in answer.err, answer.err
        return answer

    return run
