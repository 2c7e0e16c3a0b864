"""lrc rules schema"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines
from lrc.phrases import Phrase


@command("schema")
@click.option(
    "--into", type=options.PATH, metavar="DIR", help=Phrase("Sets up a folder of rules with it.")
)
@options.force
@click.option("--json", is_flag=True, hidden=True, expose_value=False)
def write_schema(into: Path | None, force: bool) -> None:
    """Print the JSON Schema that gives editors completion and hover help."""
    from lrc.authoring.rules_schema import SCHEMA_FILE, editor_schema, equip

    if not into:
        return print_json(editor_schema(language.asked() or "en"))
    files = equip(into, language.asked() or "en", force)
    wrote = Phrase("Wrote {schema}. These point to it:", schema=into / SCHEMA_FILE)
    print_lines([wrote, *(f"  {file}" for file in files)])
