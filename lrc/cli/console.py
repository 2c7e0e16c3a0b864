"""Standard output holds results. Progress, notes and errors go to standard error."""

import codecs
import io
import json
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from lrc import progress
from lrc.cli import language
from lrc.cli.options import as_flags
from lrc.errors import Problem, error_text
from lrc.phrases import in_language
from lrc.text import printable

if TYPE_CHECKING:
    from lrc.jobs.remarks import Remark

FAULT = 1  # the exit status of a command that checks, and finds something wrong

# What a console that is not UTF-8 shows in place of the signs that it lacks.
_STAND_INS = dict(zip("├└│─→≈×−²³≤≥≠·–—±", "|`|->~x-23<>#.--+", strict=True)) | {
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "±": "+/-",
    "⁴": "^4",
    "…": "...",
    "π": "pi",
    "√": "sqrt",
    "↓": "v",
    "✗": "X",
    "“": '"',
    "”": '"',
}
_QUIET_SECONDS = 3


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(c) or ascii(c)[1:-1] for c in lacking), error.end


def prepare_streams() -> None:
    codecs.register_error("lrc", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lrc")


def data_stream() -> Any:
    """CSV and JSON that go to a file or a program are UTF-8, whatever the console is."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="lrc")
    return sys.stdout


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2), file=data_stream())


def print_lines(lines: Iterable[str], otherwise: str = "en") -> None:
    """An answer. `otherwise` is the language of its assessment or result."""
    chosen = language.of_answers(otherwise)
    print("\n".join(printable(in_language(line, chosen)) for line in lines))


def print_notice(text: str) -> None:
    print(printable(in_language(text, language.of_notices())), file=sys.stderr)


def print_problems(problems: Sequence[Problem]) -> None:
    print(error_text(problems, language.of_notices()), file=sys.stderr)


def print_remarks(remarks: Iterable["Remark"], has_flags: bool = True) -> None:
    """For a command that writes no report to hold these. Flags may stand in for settings."""
    for remark in remarks:
        text = as_flags(remark.text) if has_flags and remark.is_finding else remark.text
        print_notice(f"{remark.heading}{text}")


@contextmanager
def showing_progress() -> Iterator[None]:
    """A bar on a terminal. In a log, a line for each stage and then one every few seconds."""
    from lrc.wording import phrasebook

    say = phrasebook(language.of_notices()).say
    with (_bar if sys.stderr.isatty() else _log)(say):
        yield


@contextmanager
def _log(say: Callable[[str], str]) -> Iterator[None]:
    last: dict[str, tuple[float, int]] = {}

    def log(stage: str, done: int, total: int | None) -> None:
        far = ""
        if stage in last:
            when, before = last[stage]
            if done in (0, before) or time.monotonic() - when <= _QUIET_SECONDS:
                return
            far = f" {done:,}" + (f" / {total:,}" if total else "")
        print_notice(f"{say(stage)}...{far}")
        last[stage] = time.monotonic(), done

    with progress.heard_by(log):
        yield


@contextmanager
def _bar(say: Callable[[str], str]) -> Iterator[None]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (TextColumn("{task.description}"), BarColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)

        def draw(stage: str, done: int, total: int | None) -> None:
            text = say(stage) + (f" {done:,}" if done and not total else "")
            bar.tasks[0].total = None if total is None else total + 1
            bar.update(task, description=text, completed=done if total else 0)

        with progress.heard_by(draw):
            yield
