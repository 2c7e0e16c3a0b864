"""lrc rules blank"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines
from lrc.phrases import Phrase


@command("blank")
@click.argument("rules")
@click.argument("file", metavar="FILE.xlsx", type=options.PATH)
def write_blank(rules: str, file: Path) -> None:
    """Write a workbook to fill in, with a column for each input and a sheet for each part."""
    from lrc.jobs.blank import write_blank_workbook

    write_blank_workbook(rules, file, language.asked() or "en")
    wrote = Phrase("Wrote {file}. Fill it in, and then:", file=file)
    print_lines([wrote, f'  lrc eval "{rules}" "{file}"'])
