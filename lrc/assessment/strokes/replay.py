"""Keeps placed strokes on the disk, so that they can pass again without being placed again."""

import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from lrc.engine.columns import Positions
from lrc.files import writing
from lrc.readers.strokes.disk_sort import Batch

Passes = Callable[[], Iterator[tuple[Batch, Positions]]]


@contextmanager
def replayed(batches: Iterable[tuple[Batch, Positions]]) -> Iterator[Passes]:
    """A function that yields these strokes and their subjects anew, for one pass at a time."""
    headers: list[list[str]] = []

    def one_pass() -> Iterator[tuple[Batch, Positions]]:
        file.seek(0)
        for names in headers:
            yield {name: np.load(file) for name in names}, np.load(file)

    with tempfile.TemporaryFile() as file:
        for rows, owners in batches:
            headers.append(list(rows))
            with writing(Path(tempfile.gettempdir())):
                for column in (*rows.values(), owners):
                    np.save(file, column)
        yield one_pass
