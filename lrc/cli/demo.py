"""lrc demo"""

from pathlib import Path
from typing import Any

import click

from lrc.cli import options
from lrc.cli.commands import command
from lrc.cli.run import run_and_show
from lrc.phrases import Phrase


@command("demo")
@click.argument("example", default="region")
@click.option(
    "--out",
    type=options.PATH,
    default="lrc-demo",
    show_default=True,
    help=Phrase("The result folder."),
)
@options.pdf
@options.docx
@options.force
def demo(example: str, out: Path, **arguments: Any) -> None:
    """Run a bundled example. An EXAMPLE that is not known gets the list of them all."""
    from lrc.jobs.examples import example_folder

    run_and_show(example_folder(example), out, is_demo=True, **arguments)
