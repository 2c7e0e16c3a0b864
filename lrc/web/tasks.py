"""Work that takes longer than a page should wait: jobs that write, and previews that only read."""

import secrets
import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import partial
from queue import SimpleQueue
from typing import Any

from lrc.errors import InputError, Problem, refuse
from lrc.phrases import Phrase
from lrc.web.worker import Worker, defect

_MOST_REMEMBERED = 64
# A page asks every second while it waits.
_ABANDONED_AFTER = 4.0


@dataclass(eq=False)
class Task:
    """One call in a worker. `then` makes the answer from its value."""

    job: Callable[[], Any] | None
    then: Callable[..., Any] | None = None
    kind: str = ""
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    progress: tuple[str, int, int | None] = ("w_waiting", 0, None)
    value: Any = None
    problems: tuple[Problem, ...] = ()
    worker: Worker | None = None
    asked: float = field(default_factory=time.monotonic)
    finished: threading.Event = field(default_factory=threading.Event)

    @property
    def is_done(self) -> bool:
        return self.finished.is_set()

    @property
    def is_abandoned(self) -> bool:
        return time.monotonic() - self.asked > _ABANDONED_AFTER

    def wait(self, seconds: float) -> bool:
        self.asked = time.monotonic()
        return self.finished.wait(seconds)

    def outcome(self) -> Any:
        """Its value, once it has one."""
        while not self.wait(1):
            pass
        if self.problems:
            raise InputError(*self.problems)
        return self.value

    def cancel(self) -> None:
        if self.worker and not self.is_done:
            self.worker.stop()

    def work(self, worker: Worker) -> None:
        # The job may hold a key, which must not outlast it.
        job, self.job, self.worker = self.job, None, worker
        assert job
        try:
            self.value = worker.call(job, lambda *how_far: setattr(self, "progress", how_far))
        except InputError as error:
            self.problems = error.problems
        except Exception as error:
            worker.stop()
            self.problems = (defect(error),)
        self.finished.set()


class _Queue:
    """Previews of one kind, in a worker that stays, and so keeps what it has read."""

    def __init__(self) -> None:
        self.waiting: SimpleQueue[Task] = SimpleQueue()
        self.current: Task | None = None
        self.worker = Worker()
        threading.Thread(target=self._work, daemon=True).start()

    def _work(self) -> None:
        while task := self.waiting.get():
            if task.is_abandoned:
                task.problems = (Problem(Phrase("this was cancelled")),)
                task.finished.set()
                continue
            self.current, self.worker = task, self.worker if self.worker.is_ready else Worker()
            task.work(self.worker)


class Tasks:
    """All tasks of one server."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._queues = {"results": _Queue()}
        self._previews: dict[Hashable, Task] = {}
        self._jobs: dict[str, Task] = {}
        self._latest: dict[str, Task] = {}
        # Like that queue, it starts ahead: Python takes seconds to load all that a job needs.
        self._spare = Worker()

    def preview(self, queue: str, stamp: str, job: "partial[Any]") -> Task:
        """The same task for the same call, until `stamp` changes. One that nobody awaits ends."""
        key = (stamp, job.func, repr(job.args))
        with self._lock:
            own = self._queues[queue] = self._queues.get(queue) or _Queue()
            if not (task := self._previews.pop(key, None)):
                own.waiting.put(task := Task(job))
            # A failure is told once, as its cause may pass.
            if not task.problems or not task.is_abandoned:
                self._previews[key] = task
            else:
                own.waiting.put(task := self._previews.setdefault(key, Task(job)))
            for old in list(self._previews)[:-_MOST_REMEMBERED]:
                del self._previews[old]
            current = own.current
        if current and current is not task and current.is_abandoned and not task.is_done:
            current.cancel()
        return task

    def start(self, task: Task, folder: str = "") -> Task:
        """A job in its own process, which outlives its page. A folder has one at a time."""
        with self._lock:
            self.refuse_if_busy(folder)
            task.worker = worker = self._spare if self._spare.is_ready else Worker()
            self._spare = Worker()
            self._jobs[task.id] = task
            self._latest |= {folder: task} if folder else {}
            for old in [one for one in self._jobs.values() if one.is_done][:-_MOST_REMEMBERED]:
                del self._jobs[old.id]

        def work() -> None:
            task.work(worker)
            worker.stop()

        threading.Thread(target=work, daemon=True).start()
        return task

    def job(self, identity: str) -> Task:
        if identity not in self._jobs:
            refuse(Phrase("this work is no longer known"), hint=Phrase("start it again"))
        return self._jobs[identity]

    def latest(self, folder: str) -> Task | None:
        return self._latest.get(folder)

    def is_busy(self, folder: str) -> bool:
        return folder in self._latest and not self._latest[folder].is_done

    def refuse_if_busy(self, folder: str) -> None:
        if self.is_busy(folder):
            cause = Phrase("work on this assessment is still going on")
            refuse(cause, hint=Phrase("wait for it, or cancel it"))

    def close(self) -> None:
        self._spare.stop()
        for queue in self._queues.values():
            queue.worker.stop()
        for task in list(self._jobs.values()):
            task.cancel()
            task.finished.wait(10)
