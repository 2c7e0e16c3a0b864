"""lrc audit"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import FAULT, print_json, print_lines, print_remarks
from lrc.errors import refuse
from lrc.phrases import Phrase


@command("audit")
@click.argument("submitted", type=options.PATH)
@click.option(
    "--rules", metavar="RULES", help=Phrase("Checks it from the inputs in the table itself.")
)
@click.option(
    "--against", type=options.PATH, metavar="RESULT", help=Phrase("Checks it against a result.")
)
@click.option(
    "--out", type=options.PATH, metavar="DIR", help=Phrase("Writes a report and a spreadsheet.")
)
@click.option(
    "--cover", type=options.PATH, metavar="FILE", help=Phrase("The cover of that report, in YAML.")
)
@options.pdf
@options.docx
@options.settings
@options.readings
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
    with_docx: bool,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    as_json: bool,
    force: bool,
    **about_the_file: Any,
) -> int:
    """Check a submitted table of claimed results. Exits with 1 unless all is confirmed."""
    from lrc.jobs.audit import audit_against, audit_by_rules

    if not out and (cover or with_pdf or with_docx):
        hint = Phrase("name its folder with --out")
        refuse(Phrase("--cover, --pdf and --docx are for the report"), hint=hint)
    with options.hints_as_flags():
        stated = options.stated(about_the_file)
        if against and not rules:
            done = audit_against(submitted, stated, against, readings, settings, bool(out))
        elif rules and not against:
            done = audit_by_rules(submitted, stated, rules, readings, settings)
        else:
            hint = Phrase(
                "--rules uses the table's own inputs; --against uses a result of `lrc run`"
            )
            refuse(Phrase("give one of --rules RULES and --against RESULT"), hint=hint)
    own = done.audit.outcome.language
    print_remarks(done.remarks(language.of_notices(own)))
    if out:
        done.save(out, language.asked() or own, force, cover, with_pdf, with_docx)
    if as_json:
        print_json(done.as_json(language.asked() or own))
    else:
        print_lines(done.lines(language.of_answers(own), out, with_docx))
    return FAULT if done.audit.finds_fault else 0
