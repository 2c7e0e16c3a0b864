"""The hidden folders beside a result that is being replaced, and what a killed run left of them."""

import glob
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO


@contextmanager
def beside(folder: Path) -> Iterator[tuple[Path, Path]]:
    """Names for the new folder, and for the earlier one while the two change places."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    lock = folder.with_name(f".{folder.name[:60]}.{secrets.token_hex(4)}.lock")
    try:
        with lock.open("xb") as held:
            with suppress(OSError):  # Some network drives have no locks.
                _lock(held)
            try:
                yield lock.with_suffix(".new"), lock.with_suffix(".old")
            finally:
                _clear(folder, lock)
    finally:
        lock.unlink(missing_ok=True)


def recover(folder: Path) -> None:
    """Clears up after runs that were killed. Those that are still at work are left alone."""
    for lock in folder.parent.glob(f".{glob.escape(folder.name[:60])}.{'?' * 8}.lock"):
        with suppress(OSError):
            with lock.open("rb") as held:
                _lock(held)
            lock.unlink()
            _clear(folder, lock)


def _lock(file: IO[bytes]) -> None:
    """Locks a file until the process ends. On Windows an open file cannot be removed anyway."""
    if sys.platform != "win32":
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _clear(folder: Path, lock: Path) -> None:
    if lock.with_suffix(".old").exists() and not folder.exists():
        lock.with_suffix(".old").rename(folder)
    for end in (".new", ".old"):
        shutil.rmtree(lock.with_suffix(end), ignore_errors=True)
