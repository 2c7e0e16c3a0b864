"""Takes timed rows in any order, and gives them back in batches by time. Most wait on the disk."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from lrc.engine.columns import Column
from lrc.files import writing

Batch = dict[str, Column]
BATCH = 2**18
_IN_MEMORY = 64 * 2**20
_MARK_EVERY = 512


@dataclass(frozen=True)
class _Run:
    """Rows in order of time, column after column. `marks` has every so many of their times."""

    offset: int
    size: int
    marks: Column
    last: int


def by_time(rows: Mapping[str, Column]) -> Batch:
    time = rows["time"]
    if (time[1:] >= time[:-1]).all():
        return dict(rows)
    order = np.argsort(time, kind="stable")
    return {name: column[order] for name, column in rows.items()}


class DiskSort:
    """An external merge sort of rows by their time."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._runs: list[_Run] = []
        self._kinds: dict[str, np.dtype] = {}

    def __len__(self) -> int:
        return sum(run.size for run in self._runs)

    def close(self) -> None:
        self._file.close()

    def add(self, rows: Batch) -> None:
        """Adds a run of rows that are in order, and have the same columns as all others."""
        if size := len(time := rows["time"]):
            self._kinds = self._kinds or {name: column.dtype for name, column in rows.items()}
            self._runs.append(_Run(self._file.tell(), size, time[::_MARK_EVERY].copy(), time[-1]))
            with writing(Path(tempfile.gettempdir())):
                for name in self._kinds:
                    self._file.write(np.ascontiguousarray(rows[name]).data.cast("B"))

    @property
    def ends(self) -> tuple[int, int]:
        """The first time and the last."""
        return min(run.marks[0] for run in self._runs), max(run.last for run in self._runs)

    def batches(self, last_cut: Callable[[Column], int]) -> Iterator[Batch]:
        """All rows, in order of time.

        `last_cut` says where a run of times may be cut last. What follows joins the next.
        """
        waiting: list[Batch] = []
        edges = self._edges()
        for start, stop in pairwise(edges):
            runs = (run for run in self._runs if run.marks[0] < stop and run.last >= start)
            pieces = waiting + [self._between(run, start, stop) for run in runs]
            rows = by_time({n: np.concatenate([p[n] for p in pieces]) for n in self._kinds})
            cut = len(rows["time"]) if stop == edges[-1] else last_cut(rows["time"])
            waiting = [{name: column[cut:] for name, column in rows.items()}]
            if cut:
                yield {name: column[:cut] for name, column in rows.items()}

    def _edges(self) -> list[int]:
        """Times between which lie about a batch of rows."""
        if not self._runs:
            return []
        marks = np.concatenate([run.marks for run in self._runs])
        rows = [np.diff(np.arange(0, run.size, _MARK_EVERY), append=run.size) for run in self._runs]
        order = np.argsort(marks, kind="stable")
        nth = (np.cumsum(np.concatenate(rows)[order]) - 1) // BATCH
        firsts = marks[order][np.flatnonzero(np.diff(nth, prepend=-1))]
        return [*np.unique(firsts).tolist(), int(self.ends[1]) + 1]

    def _between(self, run: _Run, start: int, stop: int) -> Batch:
        before, after = np.searchsorted(run.marks, (start, stop))
        first, last = max(before - 1, 0) * _MARK_EVERY, min(after * _MARK_EVERY, run.size)
        rows, offset = {}, run.offset
        for name, kind in self._kinds.items():
            self._file.seek(offset + first * kind.itemsize)
            rows[name] = np.frombuffer(self._file.read((last - first) * kind.itemsize), kind)
            offset += run.size * kind.itemsize
        within = slice(*np.searchsorted(rows["time"], (start, stop)))
        return {name: column[within] for name, column in rows.items()}
