"""Runs contestants in turn, so that a busy moment of the machine slows them all."""

import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import median

LRC = (sys.executable, "-m", "lrc")
# A child's peak memory starts at its parent's, so a small process stands between.
_WATCHER = """
import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_maxrss, used.ru_utime + used.ru_stime)
sys.exit(status)
"""


@dataclass(frozen=True)
class Setting:
    folder: Path
    scale: float
    rounds: int

    def size(self, full: int) -> int:
        return round(full * self.scale)

    def made(self, name: str, make: Callable[[Path], object]) -> Path:
        """A folder of made data."""
        folder = self.folder.resolve() / f"{name}-{self.scale:g}"
        if not (folder / ".whole").exists():
            folder.mkdir(parents=True, exist_ok=True)
            make(folder)
            (folder / ".whole").touch()
        return folder


@dataclass(frozen=True)
class Figure:
    """A check is no target: if it is not met, a result is wrong."""

    what: str
    measured: str
    met: bool
    is_check: bool = False

    def row(self, scale: float) -> str:
        """The targets are for the full sizes."""
        verdicts = ("DISAGREES", "agrees") if self.is_check else ("MISSED", "met")
        verdict = verdicts[bool(self.met)] if self.is_check or scale == 1 else ""
        return f"| {self.what} | {self.measured} | {verdict} |"


class Process:
    """A command, the most memory that any run of it took, and the processor time of the last."""

    def __init__(self, *command: object) -> None:
        self.command = list(map(str, command))
        self.gigabytes = self.processor_seconds = 0.0

    def __call__(self) -> None:
        watched = [sys.executable, "-c", _WATCHER, *self.command]
        done = subprocess.run(watched, capture_output=True, text=True)
        if done.returncode:
            sys.exit(done.stderr)
        unit = 1 if sys.platform == "darwin" else 1024
        memory, self.processor_seconds = map(float, done.stdout.split())
        self.gigabytes = max(self.gigabytes, memory * unit / 1e9)


def interleaved(contestants: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The median seconds of each."""
    seconds: dict[str, list[float]] = {name: [] for name in contestants}
    for _ in range(rounds):
        for name, run in contestants.items():
            start = time.perf_counter()
            result = run()
            seconds[name].append(time.perf_counter() - start)
            del result
    return {name: median(own) for name, own in seconds.items()}
