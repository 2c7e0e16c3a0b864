"""lrc rules diff"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines, print_remarks, showing_progress
from lrc.errors import refuse
from lrc.phrases import Phrase


@command("diff")
@click.argument("old")
@click.argument("new")
@click.option(
    "--on",
    type=options.PATH,
    metavar="FILE",
    help=Phrase("A table or an assessment to try both on."),
)
@click.option(
    "--out", type=options.PATH, metavar="DIR", help=Phrase("Writes a report, with a map.")
)
@options.settings
@options.readings
@options.as_json
@options.force
@options.about_the_file
def diff_rules(
    old: str,
    new: str,
    on: Path | None,
    out: Path | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    as_json: bool,
    force: bool,
    **about_the_file: Any,
) -> None:
    """Say what changed in meaning between two rule sets, and whose result moves."""
    from lrc.jobs.rules_diff import compare_rules, is_assessment

    if not on and (settings or readings):
        cause = Phrase("--set and --reading are for the data")
        refuse(cause, hint=Phrase("name those with --on"))
    of_files = language.asked() or "en"
    has_flags = not (on and is_assessment(on))
    with options.hints_as_flags() if has_flags else showing_progress():
        stated = options.stated(about_the_file)
        done = compare_rules(old, new, on, stated, readings, settings, of_files)
    print_remarks(done.remarks(language.of_notices()), has_flags)
    if out:
        done.save(out, of_files, force)
    if as_json:
        print_json(done.as_json(of_files))
    else:
        print_lines(done.lines(language.of_answers(), out))
