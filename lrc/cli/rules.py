"""Commands about rule sets."""

import click

from lrc.cli import editing, options
from lrc.cli.console import print_json


@click.group()
def rules() -> None:
    """List, read, copy, check, test and compare rule sets."""


for command in editing.COMMANDS:
    rules.add_command(command)


@rules.command("list")
@options.language
@options.as_json
def list_rules(language: str | None, as_json: bool) -> None:
    """List the built-in rule sets."""
    from lrc.language.library.lookup import built_in_editions

    found = [
        {
            "name": editions.rules[0].name,
            "version": editions.rules[0].version,
            "title": title.of(language or "en")
            if (title := editions.rules[0].document.title)
            else "",
            "uses": [str(edition) for edition in editions.all[1:]],
            "sha256": editions.identity,
        }
        for editions in built_in_editions()
    ]
    if as_json:
        print_json(found)
        return
    names = [f"{entry['name']}@{entry['version']}" for entry in found]
    for name, entry in zip(names, found, strict=True):
        print(f"{name:{max(map(len, names))}}  {entry['title']}")


@rules.command()
@click.argument("name", metavar="RULES")
@options.language
@options.as_json
def show(name: str, language: str | None, as_json: bool) -> None:
    """Print a rule set: its inputs, formulas, tables, readings, checks and examples."""
    from lrc.assessment.worked_examples import run_example
    from lrc.cli.text.rule_book import rule_book, rules_as_json
    from lrc.explain.formatter import Formatter
    from lrc.language.compiler import load_program

    program = load_program(name)
    if as_json:
        print_json(rules_as_json(program))
        return
    formatter = Formatter(program, language or "en")
    verdicts = []
    for example in program.file.examples:
        trials = run_example(program, example)
        misses = [
            formatter.say("r_fails", **vars(miss)) for trial in trials for miss in trial.misses
        ]
        verdicts.append((example.name, "; ".join(misses) or formatter.say("r_holds")))
    print(rule_book(formatter, verdicts))
