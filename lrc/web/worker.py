"""A child process that does jobs one at a time, so that none can stop or slow the server."""

import _thread
import gc
import importlib
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from lrc import progress
from lrc.errors import InputError, Problem, refuse
from lrc.phrases import Phrase

_JOBS = ["lrc.jobs.run", "lrc.jobs.sign", "lrc.jobs.verify", "lrc.web.pages"]
_TO_CLEAN_UP = 5.0
_BETWEEN_REPORTS = 0.1


class Worker:
    """It ends when its lifeline is closed: by `stop`, or because the server has gone."""

    def __init__(self) -> None:
        # On Linux a worker starts with the jobs loaded. Elsewhere a fork is unsafe or absent.
        context: Any = multiprocessing.get_context(
            "forkserver" if sys.platform == "linux" else "spawn"
        )
        context.set_forkserver_preload(_JOBS)
        self._calls, calls = context.Pipe()
        lifeline, self._lifeline = context.Pipe(duplex=False)
        self._process = context.Process(target=_work, args=(calls, lifeline), daemon=True)
        self._process.start()
        calls.close()
        lifeline.close()

    @property
    def is_ready(self) -> bool:
        return not self._lifeline.closed and self._process.is_alive()

    def call(self, job: Callable[[], Any], listener: progress.Listener) -> Any:
        try:
            self._calls.send(job)
            while (answer := self._calls.recv())[0] == "progress":
                listener(*answer[1])
        except (EOFError, OSError):
            if self._lifeline.closed:
                refuse(Phrase("this was cancelled"))
            self.stop()
            hint = Phrase("your files are as they were; try again, or with larger cells")
            refuse(Phrase("the work broke off, perhaps for want of memory"), hint=hint)
        if answer[0] == "failed":
            raise InputError(*answer[1])
        return answer[1]

    def stop(self) -> None:
        """As Ctrl-C would, so that it leaves nothing half written. If that fails, by force."""
        self._lifeline.close()
        killer = threading.Timer(_TO_CLEAN_UP, self._process.kill)
        killer.daemon = True
        killer.start()


def defect(error: BaseException) -> Problem:
    """For an error that is lrc's own fault. Its trace goes to the terminal."""
    traceback.print_exception(error)
    hint = Phrase("your files are as they were; please report what the workbench's window shows")
    return Problem(Phrase("lrc has a defect: {error}", error=repr(error)), hint=hint)


def _work(calls: Connection, lifeline: Connection) -> None:
    gc.set_threshold(200_000)  # As on the command line.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=_interrupt_when_closed, args=[lifeline], daemon=True).start()
    last: tuple[str, float] = "", 0

    def report(stage: str, done: int, total: int | None) -> None:
        nonlocal last
        if stage != last[0] or time.monotonic() > last[1] + _BETWEEN_REPORTS:
            calls.send(("progress", (stage, done, total)))
            last = stage, time.monotonic()

    with suppress(KeyboardInterrupt, EOFError, OSError), progress.heard_by(report):
        for name in _JOBS:
            importlib.import_module(name)
        while True:
            calls.send(_answer(calls.recv()))


def _answer(job: Callable[[], Any]) -> tuple[str, Any]:
    try:
        return "done", job()
    except InputError as error:
        return "failed", error.problems
    except MemoryError:
        cause = Phrase("there is not enough memory")
        return "failed", [Problem(cause, hint=Phrase("try larger cells"))]
    except Exception as error:
        return "failed", [defect(error)]


def _interrupt_when_closed(lifeline: Connection) -> None:
    with suppress(EOFError, OSError):
        lifeline.recv()
    if os.name == "posix":
        # A real signal also wakes one that is waiting for its next job.
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    else:
        _thread.interrupt_main()
