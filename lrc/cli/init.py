"""lrc init"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines
from lrc.errors import listing
from lrc.phrases import Phrase


@command("init")
@click.argument("example")
@click.argument("folder", metavar="DIR", type=options.PATH)
def init(example: str, folder: Path) -> None:
    """Copy an example as a starting point. Name any EXAMPLE to get the list of them all."""
    from lrc.jobs.examples import copy_example

    files = copy_example(example, folder, language.asked() or "en")
    print_lines(
        [
            Phrase("Copied to {folder}: {files}", folder=folder, files=listing(files, 30)),
            Phrase("Put your own files in the place of these, edit assessment.yaml, and then:"),
            f'  lrc run "{folder / "assessment.yaml"}" --out "{folder / "result"}"',
        ]
    )
