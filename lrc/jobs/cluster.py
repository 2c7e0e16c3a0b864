"""Hands a run's batches of strokes and tiles of shapes to a Dask cluster.

Tasks carry their data, so workers need none of the files, and Dask can repeat any that is lost.
"""

import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from lrc.errors import refuse
from lrc.phrases import Phrase, explained
from lrc.version import __version__
from lrc.workers import Pool, working_on

# In seconds.
_CONNECTING, _WITHOUT_WORKERS, _BETWEEN_LOOKS = 10, 30, 2
_ALONE = Phrase("leave out --scheduler to run on this machine alone")


@contextmanager
def on_cluster(address: str) -> Iterator[None]:
    try:
        import dask
        import distributed
    except ImportError:
        refuse(
            Phrase("--scheduler needs Dask"),
            hint=Phrase('install it with: pip install "lrc[cluster]"'),
        )
    # Batches are large on purpose: the scheduler must keep them, to repeat a lost task.
    with dask.config.set({"distributed.admin.large-graph-warning-threshold": "1TB"}):
        try:
            client = distributed.Client(address, timeout=_CONNECTING, set_as_default=False)
        except (OSError, ValueError):
            hint = Phrase("give it as tcp://HOST:8786, or {alone}", alone=_ALONE)
            refuse(Phrase("no Dask scheduler answers at {address}", address=address), hint=hint)
        with client:
            cluster = _Cluster(client, address)
            with working_on(Pool(cluster.submit, 2 * cluster.threads(), cluster.share)):
                yield


@dataclass(frozen=True)
class _Cluster:
    client: Any
    address: str

    def threads(self) -> int:
        """Waits a while for a worker, as one may be starting."""
        deadline = time.monotonic() + _WITHOUT_WORKERS
        while not (threads := sum(self.client.nthreads().values())):
            if time.monotonic() > deadline:
                refuse(
                    Phrase("the cluster at {address} has no workers", address=self.address),
                    hint=Phrase("start one, or {alone}", alone=_ALONE),
                )
            time.sleep(0.1)
        return int(threads)

    def share(self, value: Any) -> Any:
        return self.submit(_same, value)

    def submit(self, work: Callable[..., Any], *arguments: Any) -> "_Task":
        """Pickled here, as Dask would search the arguments for tasks of its own."""
        shared = {at: one.future for at, one in enumerate(arguments) if isinstance(one, _Task)}
        own = [None if at in shared else one for at, one in enumerate(arguments)]
        packed = pickle.dumps((work, own, list(shared)), pickle.HIGHEST_PROTOCOL)
        future = self.client.submit(_runner(), __version__, packed, *shared.values(), pure=False)
        return _Task(self, future)


@dataclass(frozen=True)
class _Task:
    cluster: _Cluster
    future: Any

    def result(self) -> Any:
        from distributed import KilledWorker

        where = Phrase("the cluster at {address}", address=self.cluster.address)
        try:
            while True:
                try:
                    return self.future.result(_BETWEEN_LOOKS)
                except TimeoutError:
                    self.cluster.threads()
        except ImportError as error:
            hint = Phrase("install lrc {version} on every worker", version=__version__)
            why = explained(error, Phrase("it lacks lrc, or has another version of it"))
            cause = Phrase("a worker of {where} cannot do the work: {why}", where=where, why=why)
            refuse(cause, hint=hint)
        except KilledWorker:
            refuse(
                Phrase("one task ended several workers of {where}", where=where),
                hint=Phrase("give them more memory"),
            )
        except (CancelledError, OSError):
            refuse(
                Phrase("the connection to {where} was lost", where=where),
                hint=Phrase("run it again, or {alone}", alone=_ALONE),
            )


def _same(value: Any) -> Any:
    return value


def _runner() -> Callable[..., Any]:
    """A local function travels whole, so that even a worker without lrc can say what it lacks."""

    def run(version: str, packed: bytes, *shared: Any) -> Any:
        import lrc

        if lrc.__version__ != version:
            raise ImportError(f"it has lrc {lrc.__version__}")
        work, arguments, places = pickle.loads(packed)
        for at, value in zip(places, shared, strict=True):
            arguments[at] = value
        return work(*arguments)

    return run
