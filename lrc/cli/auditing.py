"""The command that checks someone's claimed results."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from lrc.cli import options
from lrc.cli.console import FAULT, print_json, print_lines, tell_of_reading
from lrc.errors import refuse
from lrc.phrases import Phrase


@click.command()
@click.argument("submitted", type=options.PATH)
@click.option("--rules", metavar="RULES", help="Checks it from the inputs in the table itself.")
@click.option("--against", type=options.PATH, metavar="RESULT", help="Checks it against a result.")
@click.option("--out", type=options.PATH, metavar="DIR", help="Writes a report and a spreadsheet.")
@click.option(
    "--cover", type=options.PATH, metavar="FILE", help="The cover of that report, in YAML."
)
@options.pdf
@options.settings
@options.readings
@options.language
@options.as_json
@options.force
@options.about_the_file
def audit(
    submitted: Path,
    rules: str | None,
    against: Path | None,
    out: Path | None,
    cover: Path | None,
    with_pdf: bool,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    language: str | None,
    as_json: bool,
    force: bool,
    **about_the_file: Any,
) -> int:
    """Check a submitted table of claimed results. Exits with 1 unless all is confirmed."""
    from lrc.audit.presentation import audit_findings, audit_json
    from lrc.explain.formatter import Formatter
    from lrc.jobs.audit import audit_against, audit_by_rules, write_audit
    from lrc.readers.options import Options
    from lrc.report.documents.audit import audit_text
    from lrc.result.folder import REPORT

    if not out and (cover or with_pdf):
        refuse(
            Phrase("--cover and --pdf are for the report"),
            hint=Phrase("name its folder with --out"),
        )
    with options.hints_as_flags():
        stated = Options(**options.stated(about_the_file))
        if against and not rules:
            done = audit_against(submitted, stated, against, readings, settings, bool(out))
        elif rules and not against:
            done = audit_by_rules(submitted, stated, rules, readings, settings)
        else:
            hint = Phrase(
                "--rules uses the table's own inputs; --against uses a result of `lrc run`"
            )
            refuse(Phrase("give one of --rules RULES and --against RESULT"), hint=hint)
    formatter = Formatter(done.outcome.program, language or done.outcome.language)
    findings, file = audit_findings(done, formatter), done.claims.file
    # The findings of a result were told when it was made, and are in the report.
    own = [f for f in findings.found if not against or f.file == file or f.key == "modified"]
    unchecked = [finding for finding in findings.unchecked if finding.key == "unchecked"]
    tell_of_reading(
        [n for n in done.outcome.notes if n.file == file], [*own, *unchecked], formatter
    )
    if out:
        write_audit(done, formatter, out, force, cover, with_pdf)
    if as_json:
        print_json(audit_json(done, formatter))
    else:
        written = ["", formatter.say("report_at", path=str(out / REPORT))] if out else []
        print_lines([*audit_text(done, formatter), *written])
    return FAULT if done.finds_fault else 0
