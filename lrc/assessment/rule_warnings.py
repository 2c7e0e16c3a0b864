"""Warnings that the rules in force are not those which the user believes them to be."""

from datetime import date
from functools import lru_cache
from pathlib import Path

from lrc.assessment.schema import Assessment
from lrc.assessment.worked_examples import Miss, run_example
from lrc.files import read_bytes
from lrc.language.compiler import compile_editions
from lrc.language.library.lookup import built_in_names, edits_left_behind, lineage, passed_over
from lrc.language.program import Program
from lrc.notes import Notes

_MOST_FAILURES = 5


def warn_of_rule_faults(program: Program, notes: Notes, day: str | None = None) -> None:
    """Findings on rules that are not yet in force, superseded or passed over, or fail examples.

    `day` is the assessment's date, if it states one.
    """
    effective, day = program.editions.effective, day or date.today().isoformat()
    if effective > day:
        notes.find("", "not_in_force", rules=str(program.edition), effective=effective, day=day)
    for used, later in passed_over(program.editions).items():
        notes.find(later, "passed_over", used=used)
    if old := next((edition for edition in program.editions.all if edition.successor), None):
        notes.find("", "superseded", rules=str(old), successor=old.successor)
    _note_edits_left_behind(program, program.editions.library, notes)
    for editions in lineage(program.editions):
        # The tests hold the built-in examples.
        if any(edition.status != "built-in" for edition in editions.all):
            own = editions is program.editions
            _note_failed_examples(program if own else compile_editions(editions), notes)


def _note_edits_left_behind(program: Program, folder: Path, notes: Notes) -> None:
    for used, copy in edits_left_behind(program.editions, folder).items():
        notes.find(copy, "edits_left_behind", used=used)


@lru_cache(32)
def _failures_of(program: Program) -> tuple[tuple[str, Miss], ...]:
    """Kept, as a preview asks again at every change, and this is most of its work."""
    trials = (t for example in program.file.examples for t in run_example(program, example))
    return tuple((trial.title, miss) for trial in trials for miss in trial.misses)


def _note_failed_examples(program: Program, notes: Notes) -> None:
    failures = _failures_of(program)
    for title, miss in failures[:_MOST_FAILURES]:
        values = {"name": miss.name, "expected": miss.expected, "found": miss.found}
        notes.find(program.edition.home, "example_fails", example=title, **values)
    if len(failures) > _MOST_FAILURES:
        notes.find(program.edition.home, "more_fail", count=len(failures) - _MOST_FAILURES)


def warn_of_other_rules(assessment: Assessment, program: Program, notes: Notes) -> None:
    """Findings where the assessment names other rules, or has an unused copy beside it."""
    named = (assessment.file.rules or "").partition("@")[0]
    if named in built_in_names() and named != program.file.rule_set:
        notes.find("", "other_rules", named=named, used=str(program.edition))
    for edition in program.editions.all:
        beside = assessment.path.parent / edition.home
        if beside.is_file() and read_bytes(beside) != edition.content:
            notes.find(edition.home, "copy_beside")
    _note_edits_left_behind(program, assessment.path.parent, notes)
