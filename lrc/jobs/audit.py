"""An audit: from a submitted table to its verdicts, and to a folder that keeps them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from lrc.assessment.cover import CoverFile, cover_of, read_cover_file
from lrc.assessment.input_files import files_of
from lrc.assessment.settings import note_stand_ins, read_settings
from lrc.audit.claims import write_claims
from lrc.audit.presentation import audit_findings, audit_json
from lrc.audit.submission import beside_result, with_own_inputs
from lrc.audit.verdicts import Audit
from lrc.engine.across import of_subjects
from lrc.explain.formatter import Formatter
from lrc.jobs.remarks import Remark, remarks_of
from lrc.jobs.same_job import is_of_kind
from lrc.language.compiler import load_program
from lrc.readers.options import Options
from lrc.result.entity_table import dataset_of
from lrc.result.folder import DOCX, REPORT, refuse_to_replace, replacing
from lrc.result.manifest import MANIFEST, open_result, write_manifest
from lrc.result.outcome import now


@dataclass(frozen=True)
class AuditedTable:
    """The verdicts on a submitted table."""

    audit: Audit

    def remarks(self, language: str) -> list[Remark]:
        formatter, claims = self._formatter(language), self.audit.claims
        findings = audit_findings(self.audit, formatter)
        # The findings of a result were shown when it was made, and are in the report.
        own = [
            finding
            for finding in findings.found
            if not claims.against or finding.file == claims.file or finding.key == "modified"
        ]
        unchecked = [finding for finding in findings.unchecked if finding.key == "unchecked"]
        notes = [note for note in self.audit.outcome.notes if note.file == claims.file]
        return remarks_of(notes, [*own, *unchecked], formatter)

    def as_json(self, language: str) -> dict[str, Any]:
        return audit_json(self.audit, self._formatter(language))

    def lines(self, language: str, saved_in: Path | None, with_docx: bool = False) -> Iterator[str]:
        from lrc.report.documents.audit import audit_text

        formatter = self._formatter(language)
        yield from audit_text(self.audit, formatter)
        if saved_in:
            yield from ("", formatter.say("report_at", path=str(saved_in / REPORT)))
            yield from [formatter.say("copy_at", path=str(saved_in / DOCX))] * with_docx

    def save(
        self,
        out: Path,
        language: str,
        force: bool,
        cover: Path | None,
        with_pdf: bool,
        with_docx: bool = False,
    ) -> None:
        _write_audit(self.audit, self._formatter(language), out, force, cover, with_pdf, with_docx)

    def _formatter(self, language: str) -> Formatter:
        return Formatter(self.audit.outcome.program, language)


def audit_by_rules(
    table: Path,
    options: Mapping[str, Any],
    rules: str,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> AuditedTable:
    program = load_program(rules)
    return AuditedTable(
        Audit(*with_own_inputs(program, table, Options(**options), readings, settings))
    )


def audit_against(
    table: Path,
    options: Mapping[str, Any],
    result: Path,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    with_places: bool,
) -> AuditedTable:
    outcome = open_result(result, readings, with_places)
    if settings:
        for entity, fills in read_settings(outcome.program, settings).items():
            if entity in outcome.entity_tables:
                outcome.entity_tables[entity].fills.update(fills)
        outcome.subjects.statistics = of_subjects(
            outcome.program, dataset_of(outcome.entity_tables, outcome.totals)
        )
        note_stand_ins(outcome, only=settings)
    claims = beside_result(outcome, str(result), table, Options(**options))
    return AuditedTable(Audit(outcome, claims))


def _write_audit(
    audit: Audit,
    formatter: Formatter,
    out: Path,
    force: bool,
    cover: Path | None,
    with_pdf: bool,
    with_docx: bool,
) -> None:
    """It holds all that a result does, so that it can be explained, signed and verified."""
    from lrc.jobs.reports import write_docx, write_reports
    from lrc.report.documents.audit import AuditReport
    from lrc.report.exports.audit_tables import write_audit_sheets
    from lrc.result.store import write_basis

    claims, outcome = audit.claims, audit.outcome
    front = read_cover_file(cover) if cover else CoverFile(format="1")
    read = {Path(claims.file): "role_submission"}
    read |= {Path(claims.against) / MANIFEST: "role_result"} if claims.against else {}
    needed = [*read, *filter(None, [cover]), *(e.path for e in outcome.program.editions.all)]
    refuse_to_replace(out, force, needed, is_same_job=partial(is_of_kind, "audit"))
    outcome = replace(
        outcome,
        files=(
            *(used for path, role in read.items() for used in files_of(path, role)),
            *outcome.files,
        ),
        title=str(front.title.of(formatter.language))
        or formatter.say("a_title", file=Path(claims.file).name),
        cover=cover_of(front, cover.parent if cover else Path(), formatter.language),
        language=formatter.language,
        created=now(),
    )
    audit.outcome, findings = outcome, audit_findings(audit, formatter)
    with replacing(out) as folder:
        write_basis(outcome, folder)
        write_claims(claims, folder / "data")
        write_audit_sheets(audit, formatter, findings, folder)
        report = AuditReport(audit, formatter, findings)
        write_reports(report, folder, with_pdf)
        if with_docx:
            write_docx(report, folder)
        listed = [finding.as_json(outcome) for finding in findings.found]
        write_manifest(outcome, listed, folder, "audit", job="audit")
