"""Evaluates the same data under two rule sets, and writes the report of their differences."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from lrc.assessment.input_files import files_of
from lrc.authoring.changes import Change, changes_between
from lrc.authoring.impact import Impact, impact_json
from lrc.errors import refuse
from lrc.explain.formatter import Formatter
from lrc.jobs.remarks import Remark, remarks_of
from lrc.jobs.rules import unused_editions
from lrc.jobs.same_job import is_of_kind
from lrc.language.compiler import load_program
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.report.documents.rules_diff import (
    comparison_document,
    comparison_text,
    impact_findings,
    write_moved,
)
from lrc.report.formats.html import render_html
from lrc.result.folder import REPORT, refuse_to_replace, replacing
from lrc.result.manifest import MANIFEST, rules_record, write_listing
from lrc.result.outcome import Outcome


@dataclass(frozen=True)
class ComparedRules:
    """Two rule sets, and what each gives for the data in `on`, if there are any."""

    old: Program
    new: Program
    on: Path | None
    impact: Impact | None

    def remarks(self, language: str) -> list[Remark]:
        if not self.impact:
            return list(unused_editions([self.old, self.new], language))
        formatter = Formatter(self.new, language)
        return remarks_of([], impact_findings(self.impact, formatter).found, formatter)

    def as_json(self, language: str) -> dict[str, Any]:
        changes = self._worded(language)[2]
        return {
            "old": rules_record(self.old),
            "new": rules_record(self.new),
            "changes": [change.as_json() for change in changes if not change.is_wording],
            "wording": [change.as_json() for change in changes if change.is_wording],
            **(impact_json(self.impact) if self.impact else {"moved": []}),
        }

    def lines(self, language: str, saved_in: Path | None) -> Iterator[str]:
        old, new, changes = self._worded(language)
        yield from comparison_text(old, new, changes, self.impact)
        if saved_in:
            yield from ("", new.say("report_at", path=str(saved_in / REPORT)))

    def save(self, out: Path, language: str, force: bool) -> None:
        old, new, changes = self._worded(language)
        editions = (*self.old.editions.all, *self.new.editions.all)
        needed = [*filter(None, [self.on]), *(one.path for one in editions)]
        refuse_to_replace(out, force, needed, is_same_job=partial(is_of_kind, "comparison"))
        with replacing(out) as folder:
            document = comparison_document(old, new, changes, self.impact)
            (folder / REPORT).write_bytes(render_html(document, {}))
            if self.impact:
                write_moved(self.impact, old, new, folder / "moved.csv")
            identities: dict[str, Any] = {
                "old": rules_record(self.old),
                "new": rules_record(self.new),
            }
            write_listing(folder, "comparison", identities)

    def _worded(self, language: str) -> tuple[Formatter, Formatter, list[Change]]:
        old, new = Formatter(self.old, language), Formatter(self.new, language)
        return old, new, changes_between(old, new)


def compare_rules(
    old: str,
    new: str,
    on: Path | None,
    options: Mapping[str, Any],
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    language: str,
) -> ComparedRules:
    was = load_program(old)
    now = load_program(new, among_several=was.file.rule_set)
    if not on:
        return ComparedRules(was, now, None, None)
    impact = _impact_on(on, was, now, Options(**options), readings, settings, language)
    return ComparedRules(was, now, on, impact)


def is_assessment(path: Path) -> bool:
    return path.is_dir() or path.suffix.lower() in (".yaml", ".yml")


def _impact_on(
    path: Path,
    old: Program,
    new: Program,
    options: Options,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    language: str,
) -> Impact:
    """`path` is a table or an assessment. A reading or a value may be known to one side only."""
    if (path / MANIFEST).is_file():
        hint = Phrase("name the assessment file, as other rules may need the raw data")
        refuse(Phrase("{path} is a result", path=path), hint=hint)

    def evaluated(program: Program, other: Program) -> Outcome:
        own_readings = _known_to(readings, program.readings, other.readings)
        own_settings = _known_to(settings, program.inputs(), other.inputs())
        if is_assessment(path):
            from lrc.assessment.gather import gather
            from lrc.assessment.schema import read_assessment

            assessment = read_assessment(path)
            file = assessment.file.model_copy(
                update={
                    "rules": None,
                    "date": None,
                    "readings": _known_to(
                        assessment.file.readings, program.readings, other.readings
                    ),
                    "set": _known_to(assessment.file.set, program.inputs(), other.inputs()),
                }
            )
            same_data = replace(assessment, file=file)
            return gather(same_data, program, own_readings, own_settings, language)[0]
        from lrc.assessment.one_table import evaluate_file

        outcome = evaluate_file(program, path, options, own_readings, own_settings)
        return replace(outcome, files=files_of(path, "role_subjects"))

    return Impact(evaluated(old, new), evaluated(new, old))


def _known_to(
    given: Mapping[Any, Any], own: Mapping[str, Any], other: Mapping[str, Any]
) -> dict[Any, Any]:
    """What neither side knows stays, to be refused."""
    return {name: value for name, value in given.items() if name in own or name not in other}
