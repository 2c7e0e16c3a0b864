"""lrc templates"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines
from lrc.errors import listing
from lrc.phrases import Phrase


@command("templates")
@click.argument("folder", metavar="DIR", type=options.PATH)
def templates(folder: Path) -> None:
    """Copy the report templates that an office can replace."""
    from lrc.jobs.examples import copy_templates

    files = listing(copy_templates(folder, language.of_notices()))
    print_lines(
        [
            Phrase("Copied to {folder}: {files}", folder=folder, files=files),
            Phrase("Edit some, delete the rest, and name this folder under `templates`."),
        ]
    )
