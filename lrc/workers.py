"""Who does independent pieces of work: this process's threads, unless a cluster is set."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

R = TypeVar("R")
# numpy, GEOS and Arrow let go of the interpreter's lock, but more threads only cost memory.
_MOST_THREADS = 8


@dataclass(frozen=True)
class Pool:
    """`submit` gives something with a `result()`. `size` is how many tasks can run at once."""

    submit: Callable[..., Any]
    size: int
    share: Callable[[Any], Any] = lambda value: value


_pool: ContextVar[Pool | None] = ContextVar("pool", default=None)


@contextmanager
def working_on(pool: Pool) -> Iterator[None]:
    token = _pool.set(pool)
    try:
        yield
    finally:
        _pool.reset(token)


def shared(value: R) -> R:
    """For an argument of many tasks: a cluster is sent it once. Use the result for nothing else."""
    pool = _pool.get()
    return pool.share(value) if pool else value


def each(
    work: Callable[..., R], tasks: Iterable[tuple[Any, ...]], here: bool = False
) -> Iterator[R]:
    """The results in order. Only a few tasks are made ahead, so that memory stays bounded."""
    with ExitStack() as stack:
        pool = None if here else _pool.get()
        if pool is None:
            size = min(os.cpu_count() or 1, _MOST_THREADS)
            threads = ThreadPoolExecutor(size)
            stack.callback(threads.shutdown, cancel_futures=True)
            pool = Pool(threads.submit, size)
        waiting: deque[Any] = deque()
        for task in tasks:
            waiting.append(pool.submit(work, *task))
            if len(waiting) > pool.size:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
