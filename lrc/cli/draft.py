"""lrc draft"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, showing_progress
from lrc.phrases import Phrase


@command("draft")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.option("--rules", required=True, metavar="RULES", help=Phrase("The rule set to assess by."))
@click.option(
    "--from", metavar="DAY", help=Phrase("The first day, or year, of the strokes' observation.")
)
@click.option("--to", metavar="DAY", help=Phrase("The last day, or year, of it."))
@click.option("--timezone", help=Phrase("The zone of the strokes' times, such as Asia/Shanghai."))
def draft(folder: Path, rules: str, **period: str | None) -> None:
    """Write an assessment file for the files in a folder. It lists what it could not know."""
    from lrc.jobs.draft import draft_assessment

    with showing_progress():
        done = draft_assessment(folder, rules, options.stated(period), language.asked() or "en")
    lines: list[str] = [Phrase("Wrote {path}, with:", path=done.path)]
    lines += (Phrase("  {files}: {role}", files=files, role=role) for files, role in done.uses())
    if points := done.roles.open_points:
        lines += ["", Phrase("To be settled in it:")]
        lines += (Phrase("  - {point}.", point=point) for point in points)
    print_lines(
        [*lines, "", Phrase("Then:"), f'  lrc run "{done.path}" --out "{folder / "result"}"']
    )
