"""Standard output holds results. Progress, notes and errors go to standard error."""

import codecs
import io
import json
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from lrc import progress
from lrc.cli.options import as_flags
from lrc.notes import Note
from lrc.text import printable

if TYPE_CHECKING:
    from lrc.explain.findings import Finding
    from lrc.explain.formatter import Formatter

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


def tell(text: str) -> None:
    print(text, file=sys.stderr)


def print_lines(lines: Iterable[str]) -> None:
    print("\n".join(map(printable, lines)))


def tell_of_reading(
    notes: Iterable[Note], findings: Sequence["Finding"], formatter: "Formatter"
) -> None:
    """For a command that is given a table, and writes no report to hold these."""
    from lrc.explain.findings import of_note

    raised = {finding.key for finding in findings}
    for note in notes:
        # Under our own header, our own unit goes without saying.
        key, column = note.message.key, note.message.values.get("column")
        own_unit = key == "unit_assumed" and column in formatter.program.names["subject"]
        if not (note.is_finding or own_unit or key in {"subjects_read", *raised}):
            tell(printable(f"{formatter.say('note_word')}: {of_note(note, formatter)}"))
    for finding in findings:
        tell(printable(f"{formatter.say('finding_word')}: {as_flags(str(finding))}"))


@contextmanager
def showing_progress(language: str | None) -> Iterator[None]:
    """A bar on a terminal. In a log, a line for each stage and then one every few seconds."""
    from lrc.wording import phrasebook

    say = phrasebook(language or "en").say
    if not sys.stderr.isatty():
        last: dict[str, float] = {}

        def log(stage: str, done: int, total: int | None) -> None:
            if stage not in last or time.monotonic() - last[stage] > _QUIET_SECONDS:
                far = f" {done:,}" + (f" / {total:,}" if total else "") if stage in last else ""
                tell(f"{say(stage)}...{far}")
                last[stage] = time.monotonic()

        with progress.heard_by(log):
            yield
        return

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
