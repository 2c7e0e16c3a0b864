"""lrc advise"""

from collections.abc import Mapping
from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines, print_remarks, showing_progress
from lrc.phrases import Phrase

_MOST_SHOWN = 20


@command("advise")
@click.argument("assessment", type=options.PATH)
@click.option("--id", "identities", multiple=True, metavar="ID", help=Phrase("Only this subject."))
@click.option("--all", "show_all", is_flag=True, help=Phrase("Lists all solutions, however many."))
@options.other_rules
@options.settings
@options.readings
@options.as_json
def advise(
    assessment: Path,
    identities: tuple[str, ...],
    show_all: bool,
    rules: str | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    as_json: bool,
) -> None:
    """List the least protection measures that make a failing structure comply."""
    from lrc.jobs.advise import find_measures

    with showing_progress():
        done = find_measures(assessment, identities, rules, readings, settings)
    own = done.outcome.language
    print_remarks(done.remarks(language.of_notices(own)), has_flags=False)
    if as_json:
        print_json(done.as_json())
    else:
        print_lines(done.lines(language.of_answers(own), None if show_all else _MOST_SHOWN))
