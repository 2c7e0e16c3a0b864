"""The command that finds the measures with which a subject complies."""

from collections.abc import Mapping
from pathlib import Path

import click

from lrc.cli import options
from lrc.cli.console import print_json, print_lines, showing_progress, tell_of_reading
from lrc.errors import refuse
from lrc.phrases import Phrase

_MOST_SHOWN = 20


@click.command()
@click.argument("assessment", type=options.PATH)
@click.option("--id", "identities", multiple=True, metavar="ID", help="Only this subject.")
@click.option("--all", "show_all", is_flag=True, help=f"Lists more than {_MOST_SHOWN} for each.")
@click.option("--rules", metavar="RULES", help="Other rules than the assessment names.")
@options.settings
@options.readings
@options.language
@options.as_json
def advise(
    assessment: Path,
    identities: tuple[str, ...],
    show_all: bool,
    rules: str | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    language: str | None,
    as_json: bool,
) -> None:
    """List the least protection measures that make a failing structure comply."""
    from lrc.advice import search
    from lrc.assessment.gather import gather, program_of
    from lrc.assessment.schema import read_assessment
    from lrc.explain import advice as telling
    from lrc.explain.findings import findings_of
    from lrc.explain.formatter import Formatter
    from lrc.explain.tree import basis
    from lrc.result.results_table import json_of, rules_summary

    read = read_assessment(assessment)
    program = program_of(read, rules)
    if not search.can_advise(program):
        hint = Phrase(
            "advice needs `measures` in the rule file, and a main result that is yes or no"
        )
        refuse(Phrase("{edition} declares no measures", edition=program.edition), hint=hint)
    formatter = Formatter(program, language or read.file.language)
    with showing_progress(formatter.language):
        outcome = gather(read, program, readings, settings, formatter.language)[0]
        (results,) = outcome.columns(program.main)
        positions = [outcome.position(identity) for identity in identities] or range(len(results))
        failing = (at for at in positions if results[at] not in (-1, search.goal_of(program)))
        found = {at: search.advise(outcome.evaluation, at, outcome.plan.costs) for at in failing}
    tell_of_reading([], findings_of(outcome, formatter).found, formatter)
    if as_json:
        subjects = [
            {
                "id": str(outcome.subjects.ids[at]),
                program.main.name: json_of(program.main, results[at]),
                "missing": list(outcome.shortfall[at]),
                **(
                    telling.advice_json(found[at], outcome, at)
                    if at in found
                    else {"solutions": []}
                ),
            }
            for at in positions
        ]
        return print_json({**rules_summary(outcome), "subjects": subjects})
    for at in positions:
        title, lacks = outcome.subjects.title(at), formatter.labels(outcome.shortfall[at])
        if at in found:
            most = len(found[at].solutions) if show_all else _MOST_SHOWN
            print_lines([*telling.advice_lines(found[at], outcome, at, formatter, most), ""])
        else:
            print_lines(
                [formatter.say("m_open" if lacks else "m_complies", subject=title, inputs=lacks)]
            )
    print_lines(basis(outcome, formatter))
