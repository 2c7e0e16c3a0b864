"""lrc serve"""

import webbrowser
from pathlib import Path

import click

from lrc.cli import options
from lrc.cli.commands import command
from lrc.cli.console import print_notice
from lrc.phrases import Phrase


@command("serve")
@click.argument("folder", metavar="[DIR]", type=options.PATH, default="lrc-workspace")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=Phrase("The port to listen on; 0 picks a free one. Usually it is 8642."),
)
@click.option("--no-browser", is_flag=True, help=Phrase("Only print the address."))
def serve(folder: Path, port: int | None, no_browser: bool) -> None:
    """Open the workbench in a browser. Its work is kept in the folder, or in lrc-workspace."""
    from lrc.web.server import serve_workspace

    def announce(address: str) -> None:
        print(address, flush=True)
        print_notice(Phrase("The workbench is at this address. Press Ctrl+C here to close it."))
        if not no_browser:
            webbrowser.open(address)

    serve_workspace(folder, port, announce)
