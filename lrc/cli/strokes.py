"""lrc strokes"""

from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines, print_remarks, showing_progress
from lrc.phrases import Phrase


@command("strokes")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option(
    "--timezone", help=Phrase("The zone in which times are shown, such as Asia/Shanghai.")
)
@click.option(
    "--in-cloud",
    multiple=True,
    metavar="VALUE",
    help=Phrase("An in-cloud value of the type column."),
)
@click.option(
    "--rules",
    default="grade-region",
    metavar="RULES",
    help=Phrase("Whose grouping of flashes to use."),
)
@options.as_json
@options.about_the_file
def strokes(files: tuple[str, ...], rules: str, as_json: bool, **about_the_file: Any) -> None:
    """Say what stroke files hold, and what in them was rejected."""
    from lrc.cli.text.stroke_summary import survey_text
    from lrc.jobs.strokes import describe_strokes
    from lrc.wording import phrasebook

    with options.hints_as_flags(), showing_progress():
        done = describe_strokes(files, rules, options.stated(about_the_file))
    print_remarks(done.remarks(language.of_notices()))
    if as_json:
        print_json(done.figures(language.asked() or "en"))
    else:
        chosen = language.of_answers()
        print_lines(survey_text(done.figures(chosen), phrasebook(chosen)))
