"""Evaluates a stored result again, from its stored inputs and from its raw files, and compares."""

import csv
import io
import posixpath
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from lrc.assessment.gather import gather
from lrc.assessment.schema import read_assessment
from lrc.errors import InputError, listing
from lrc.explain.formatter import Formatter
from lrc.files import reading, sha256_of
from lrc.jobs.remarks import findings_among
from lrc.jobs.reports import Report, table_of
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.values.scales import Scale
from lrc.notes import Message
from lrc.phrases import LANGUAGES, Phrase, in_each_language
from lrc.report.documents.audit import AuditReport
from lrc.report.exports.audit_tables import write_audit_csv
from lrc.result.outcome import Outcome
from lrc.result.results_table import part_tables, write_csv, write_part_csv
from lrc.result.store import read_table, restored

# Areas and projections differ in their last digits between platforms and libraries.
_CLOSE_ENOUGH = 1e-9
_DIGITS_SHOWN = 10
_AS_USED = Message("y_raw_as_used")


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
    names = _names(outcome)
    return next((c for c in candidates if all((c / name).is_file() for name in names)), None)


def changed_raw_files(outcome: Outcome, raw: Path) -> list[str]:
    paths = ((used, raw / used.file.replace("\\", "/")) for used in outcome.files)
    return [used.file for used, p in paths if not p.is_file() or sha256_of(p) != used.sha256]


def from_raw_files(
    outcome: Outcome, folder: Path, raw: Path, settings: Mapping[str, str]
) -> tuple[list[Message], list[Message]]:
    """The faults, and what is merely worth knowing."""
    if changed := changed_raw_files(outcome, raw):
        return [Message("x_raw_changed", {"file": str(raw / name)}) for name in changed], []
    stored = read_assessment(folder / "assessment.yaml")
    # The stationery decides no result, and the folder has its own copy.
    file = stored.file.model_copy(update={"letterhead": None, "templates": None})
    assessment, program = replace(stored, path=raw / stored.path.name, file=file), outcome.program
    readings, recorded = program.chosen(outcome.choices), _names(outcome)
    try:
        again = gather(assessment, program, readings, settings, outcome.language, recorded)[0]
    except InputError as error:
        problem = error.problems[0]
        where = listing([problem.place.file] if problem.place else sorted(recorded))
        return [Message("x_raw_refused", {"file": where, "cause": problem.cause})], [_AS_USED]
    # Releases differ in the side files that they hash. The values show whether one matters.
    others = recorded ^ _names(again)
    sides = {name for name in others if _is_beside(name, recorded - others)}
    remarks = [Message("y_side_files", {"files": sorted(sides)})] * bool(sides)
    remarks += _new_doubts(outcome, again)
    if others - sides:
        return [Message("x_raw_others", {"files": sorted(others - sides)})], remarks
    faults = list(_raw_differences(outcome, again, raw))
    return faults, remarks + [_AS_USED] * bool(faults)


def _names(outcome: Outcome) -> set[str]:
    """The raw files' names, whether the result was made on Windows or not."""
    return {used.file.replace("\\", "/") for used in outcome.files}


def _is_beside(name: str, files: set[str]) -> bool:
    """Whether it is a side file of one of these, as a.tfw and a.tif.aux.xml are of a.tif."""
    stems = (posixpath.splitext(file)[0].casefold() for file in files)
    return any(name.casefold().startswith(f"{stem}.") for stem in stems)


def _new_doubts(stored: Outcome, again: Outcome) -> list[Message]:
    known = {note.message.key for note in stored.notes if note.is_doubt}
    new = [note for note in again.notes if note.is_doubt and note.message.key not in known]
    told = {each: findings_among(new, Formatter(stored.program, each)) for each in LANGUAGES}
    return [
        Message("y_new_doubt", {"doubt": dict(zip(told, map(str, same), strict=True))})
        for same in zip(*told.values(), strict=True)
    ]


def _raw_differences(stored: Outcome, again: Outcome, raw: Path) -> Iterator[Message]:
    """The first value that differs, and then what becomes of the main result."""
    ids, program = list(stored.subjects.ids), stored.program
    if (found := list(map(str, again.subjects.ids))) != ids:
        pairs = zip_longest(ids, found, fillvalue="-")
        was, now = next(pair for pair in pairs if pair[0] != pair[1])
        yield Message("x_raw_subjects", {"was": str(was), "now": now})
        return

    def changes(named: Named) -> tuple[int, dict[str, Any]]:
        (was,), (now,) = stored.columns(named), again.columns(named)
        differs = ~np.isclose(was, now, _CLOSE_ENOUGH, 0, equal_nan=True)
        if not differs.any():
            return 0, {}
        at = int(differs.argmax())
        shown = {"was": _shown(stored, named, was[at]), "now": _shown(stored, named, now[at])}
        return int(differs.sum()), shown | {"id": str(ids[at])}

    for named in program.names[SUBJECT].values():
        if values := changes(named)[1]:
            yield Message("x_raw_differs", values | {"file": str(raw), "name": named.name})
            count, values = changes(program.main)
            yield Message(
                "x_raw_result" if count else "x_raw_same_result", values | {"count": count}
            )
            return


def _shown(outcome: Outcome, named: Named, value: float) -> Phrase:
    def shown(language: str) -> str:
        formatter = Formatter(outcome.program, language)
        if named is outcome.program.main and isinstance(named.type, Scale):
            return formatter.result(named, value)
        return formatter.value(named, value, _DIGITS_SHOWN)

    return in_each_language(shown)


def _differences(outcome: Outcome, others: Mapping[str, Any], file: str) -> Iterator[Message]:
    names = [outcome.program.names[SUBJECT][name] for name in others]
    for named, column in zip(names, outcome.columns(*names), strict=True):
        alike = np.isclose(column, others[named.name], _CLOSE_ENOUGH, 0, equal_nan=True)
        if not alike.all():
            yield Message(
                "x_differs",
                {
                    "file": file,
                    "name": named.name,
                    "id": str(outcome.subjects.ids[int(alike.argmin())]),
                },
            )
            return
