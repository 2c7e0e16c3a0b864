"""Writes a folder's reports, and makes them again from what a folder keeps."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from lrc import progress
from lrc.audit.claims import read_claims
from lrc.audit.presentation import audit_findings
from lrc.audit.verdicts import Audit
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.summary import summarise
from lrc.files import read_bytes, sha256_of
from lrc.report.document import Signature
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.documents.audit import AuditReport
from lrc.report.formats.html import render_html
from lrc.result.folder import DOCX, PDF, REPORT
from lrc.result.manifest import open_result, read_manifest, rules_record
from lrc.result.outcome import Outcome

if TYPE_CHECKING:
    from lrc.report.formats.pdf import SealPlace

Report: TypeAlias = AssessmentReport | AuditReport
# A larger table would make a PDF too heavy to send. Its hash is attached all the same.
_MOST_ATTACHED = 32 * 2**20


def report_of(outcome: Outcome, language: str) -> AssessmentReport:
    formatter = Formatter(outcome.program, language)
    summary, findings = summarise(outcome, formatter), findings_of(outcome, formatter)
    return AssessmentReport(outcome, formatter, summary, findings)


def stored_report(folder: Path, language: str | None = None) -> Report:
    outcome = open_result(folder, {}, with_places=True)
    if (read_manifest(folder) or {}).get("kind") != "audit":
        return report_of(outcome, language or outcome.language)
    audit = Audit(outcome, read_claims(outcome.program, folder / "data"))
    formatter = Formatter(outcome.program, language or outcome.language)
    return AuditReport(audit, formatter, audit_findings(audit, formatter))


def table_of(report: Report) -> str:
    return "audit.csv" if isinstance(report, AuditReport) else "results.csv"


def docx_of(report: Report, digest: str) -> bytes:
    """The report as an editable copy. `digest` is the hash of the result's table."""
    from lrc.report.documents.editable_copy import editable_copy
    from lrc.report.formats.word.report import render_docx

    progress.report("writing_docx")
    copy = editable_copy(report.document("paper"), report.formatter, table_of(report), digest)
    return render_docx(copy, report.outcome.cover.stationery)


def write_docx(report: Report, folder: Path) -> None:
    """The folder holds its table already."""
    (folder / DOCX).write_bytes(docx_of(report, sha256_of(folder / table_of(report))))


def write_reports(
    report: Report, folder: Path, with_pdf: bool, signature: Signature | None = None
) -> "list[SealPlace]":
    """The folder holds its table already. A signed PDF has places for seals."""
    outcome, say = report.outcome, report.formatter.say
    stationery, table = outcome.cover.stationery, folder / table_of(report)
    progress.report("writing_report")
    (folder / REPORT).write_bytes(render_html(report.document("screen", signature), stationery))
    if not with_pdf:
        return []
    from lrc.report.formats.pdf import Attachment, render_pdf

    progress.report("setting_pdf")
    hashes = {
        "format": 1,
        "rules": rules_record(outcome.program),
        "readings": outcome.program.chosen(outcome.choices),
        "inputs": [asdict(used) for used in outcome.files],
        "outputs": {table.name: sha256_of(table)},
    }
    listed = json.dumps(hashes, ensure_ascii=False, indent=2).encode()
    attachments = [Attachment("hashes.json", "application/json", say("attached_hashes"), listed)]
    if table.stat().st_size <= _MOST_ATTACHED:
        attachments.append(
            Attachment(table.name, "text/csv", say("attached_results"), read_bytes(table))
        )
    pdf, places = render_pdf(report.document("paper", signature), stationery, attachments)
    (folder / PDF).write_bytes(pdf)
    return places
