"""Evaluates the same data under two rule sets, and writes the report of their differences."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from lrc.authoring.changes import Change
from lrc.authoring.impact import Impact
from lrc.errors import refuse
from lrc.explain.formatter import Formatter
from lrc.files import require_file
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.result.folder import REPORT, refuse_to_replace, replacing
from lrc.result.manifest import MANIFEST, rules_record, write_listing
from lrc.result.outcome import FileUsed, Outcome


def impact_on(
    path: Path,
    old: Formatter,
    new: Formatter,
    options: Options,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> Impact:
    """`path` is a table or an assessment. A reading or a value may be known to one side only."""
    if (path / MANIFEST).is_file():
        hint = Phrase("name the assessment file, as other rules may need the raw data")
        refuse(Phrase("{path} is a result", path=path), hint=hint)

    def evaluated(formatter: Formatter, other: Program) -> Outcome:
        program = formatter.program
        own_readings = _known_to(readings, program.readings, other.readings)
        own_settings = _known_to(settings, program.inputs(), other.inputs())
        if path.is_dir() or path.suffix.lower() in (".yaml", ".yml"):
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
            return gather(same_data, program, own_readings, own_settings, formatter.language)[0]
        from lrc.assessment.one_table import evaluate_file

        require_file(path)
        outcome = evaluate_file(program, path, options, own_readings, own_settings)
        return replace(outcome, files=(FileUsed.of(path, str(path), "role_subjects"),))

    return Impact(evaluated(old, new.program), evaluated(new, old.program))


def _known_to(
    given: Mapping[Any, Any], own: Mapping[str, Any], other: Mapping[str, Any]
) -> dict[Any, Any]:
    """What neither side knows stays, to be refused."""
    return {name: value for name, value in given.items() if name in own or name not in other}


def write_comparison(
    old: Formatter,
    new: Formatter,
    changes: Sequence[Change],
    impact: Impact | None,
    on: Path | None,
    out: Path,
    force: bool,
) -> None:
    from lrc.report.documents.rules_diff import comparison_document, write_moved
    from lrc.report.formats.html import render_html

    editions = (*old.program.editions.all, *new.program.editions.all)
    refuse_to_replace(out, force, [*filter(None, [on]), *(edition.path for edition in editions)])
    with replacing(out) as folder:
        (folder / REPORT).write_bytes(
            render_html(comparison_document(old, new, changes, impact), {})
        )
        if impact:
            write_moved(impact, old, new, folder / "moved.csv")
        identities = {"old": rules_record(old.program), "new": rules_record(new.program)}
        write_listing(folder, "comparison", identities)
