"""lrc rules show"""

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json


@command("show")
@click.argument("name", metavar="RULES")
@options.as_json
def show_rules(name: str, as_json: bool) -> None:
    """Print a rule set: its inputs, formulas, tables, readings, checks and examples."""
    from lrc.cli.text.rule_book import rule_book, rules_as_json
    from lrc.jobs.rules import example_verdicts, open_rules

    formatter = open_rules(name, language.of_answers())
    if as_json:
        print_json(rules_as_json(formatter.program))
    else:
        print(rule_book(formatter, example_verdicts(formatter)))
