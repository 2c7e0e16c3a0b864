"""Evaluates a stored result again, from its stored inputs and from its raw files, and compares."""

import csv
import io
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from lrc.assessment.gather import gather
from lrc.assessment.schema import read_assessment
from lrc.files import reading, sha256_of
from lrc.jobs.reports import Report, table_of
from lrc.language.formulas.terms import SUBJECT
from lrc.notes import Message
from lrc.report.documents.audit import AuditReport
from lrc.report.exports.audit_tables import write_audit_csv
from lrc.result.outcome import Outcome
from lrc.result.results_table import part_tables, write_csv, write_part_csv
from lrc.result.store import read_table, restored

# Areas and projections differ in their last digits between platforms and libraries.
_CLOSE_ENOUGH = 1e-9


def from_stored_inputs(report: Report, folder: Path) -> Iterator[Message]:
    outcome, name = report.outcome, table_of(report)
    stored = read_table(folder / "data" / "subjects.parquet")[0]
    kept = {
        named.name: restored(stored[named.name], named.type) for named in outcome.program.columns
    }
    yield from _differences(outcome, kept, "data/subjects.parquet")
    if isinstance(report, AuditReport):
        yield from _in_table(folder / name, partial(write_audit_csv, report.audit))
        return
    yield from _in_table(folder / name, partial(write_csv, outcome))
    for part, file in part_tables(outcome).items():
        if (folder / file).is_file():
            yield from _in_table(folder / file, partial(write_part_csv, outcome, part))


def _in_table(path: Path, write: Callable[[TextIO], None]) -> Iterator[Message]:
    fresh = io.StringIO(newline="")
    write(fresh)
    fresh.seek(0)
    with reading(path), path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        nothing: dict[str, str] = {}
        for was, now in zip_longest(csv.DictReader(file), csv.DictReader(fresh), fillvalue=nothing):
            # A later release may write more columns.
            if keys := [key for key in was or now if not _same_cell(was.get(key), now.get(key))]:
                identity = was.get("id") or now.get("id")
                yield Message("x_differs", {"file": path.name, "name": keys[0], "id": identity})
                return


def _same_cell(was: Any, now: Any) -> bool:
    try:
        return bool(was == now or np.isclose(float(was), float(now), _CLOSE_ENOUGH, 0))
    except (TypeError, ValueError):
        return False


def raw_folder(outcome: Outcome, candidates: list[Path]) -> Path | None:
    """The first that holds every file which the assessment read."""
    names = [used.file.replace("\\", "/") for used in outcome.files]
    return next((c for c in candidates if all((c / name).is_file() for name in names)), None)


def changed_raw_files(outcome: Outcome, raw: Path) -> list[str]:
    paths = ((used, raw / used.file.replace("\\", "/")) for used in outcome.files)
    return [used.file for used, p in paths if not p.is_file() or sha256_of(p) != used.sha256]


def from_raw_files(
    outcome: Outcome, folder: Path, raw: Path, settings: Mapping[str, str]
) -> Iterator[Message]:
    changed = changed_raw_files(outcome, raw)
    yield from (Message("x_raw_changed", {"file": str(raw / name)}) for name in changed)
    if changed:
        return
    stored = read_assessment(folder / "assessment.yaml")
    # The stationery decides no result, and the folder has its own copy.
    file = stored.file.model_copy(update={"letterhead": None, "templates": None})
    assessment, program = replace(stored, path=raw / stored.path.name, file=file), outcome.program
    readings, recorded = program.chosen(outcome.choices), {used.file for used in outcome.files}
    again = gather(assessment, program, readings, settings, outcome.language, recorded)[0]
    if {used.sha256 for used in again.files} != {used.sha256 for used in outcome.files}:
        others = sorted({u.file for u in again.files} ^ {u.file for u in outcome.files})
        yield Message("x_raw_others", {"files": others})
    elif list(map(str, again.subjects.ids)) != list(outcome.subjects.ids):
        yield Message("x_raw_subjects")
    else:
        names = list(program.names[SUBJECT].values())
        values = {
            named.name: column for named, column in zip(names, again.columns(*names), strict=True)
        }
        yield from _differences(outcome, values, str(raw), "x_raw_differs")


def _differences(
    outcome: Outcome, others: Mapping[str, Any], file: str, key: str = "x_differs"
) -> Iterator[Message]:
    names = [outcome.program.names[SUBJECT][name] for name in others]
    for named, column in zip(names, outcome.columns(*names), strict=True):
        alike = np.isclose(column, others[named.name], _CLOSE_ENOUGH, 0, equal_nan=True)
        if not alike.all():
            yield Message(
                key,
                {
                    "file": file,
                    "name": named.name,
                    "id": str(outcome.subjects.ids[int(alike.argmin())]),
                },
            )
            return
