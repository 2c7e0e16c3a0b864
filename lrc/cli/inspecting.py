"""Commands that answer a question about a result or a file: explain and strokes."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from lrc.cli import options
from lrc.cli.console import print_json, showing_progress, tell
from lrc.text import printable


@click.command()
@click.argument("result", type=options.PATH)
@click.argument("identity", metavar="ID")
@options.readings
@options.language
@options.as_json
def explain(
    result: Path, identity: str, readings: Mapping[str, str], language: str | None, as_json: bool
) -> None:
    """Show every step behind one subject's result, and how firm it is. ID may be its name."""
    import numpy as np

    from lrc.explain import steps
    from lrc.explain.firmness import firmness_json
    from lrc.explain.formatter import Formatter
    from lrc.explain.tree import explanation_of, row_steps
    from lrc.firmness.overall import firmness_of
    from lrc.result.manifest import open_result
    from lrc.result.results_table import rules_summary

    outcome = open_result(result, readings)
    formatter = Formatter(outcome.program, language or outcome.language)
    if not as_json:
        print(explanation_of(outcome, identity, formatter.language))
        return
    if row := outcome.part_row(identity):
        subject, own = row_steps(outcome, formatter, *row)
        about = {"id": identity, "part": row[0], "subject": str(outcome.subjects.ids[subject])}
        print_json({**about, **rules_summary(outcome), "steps": steps.as_json(own)})
        return
    position = outcome.position(identity)
    explainer = steps.Explainer(outcome, formatter, position, position + 1)
    found = explainer.steps(position)
    (firmness,) = firmness_of(outcome.evaluation, np.array([position]))
    print_json(
        {
            "id": str(outcome.subjects.ids[position]),
            "name": outcome.subjects.names[position] if outcome.subjects.names else None,
            "value": found[0].value,
            "missing": explainer.lacking(position),
            **rules_summary(outcome),
            "steps": steps.as_json(found),
            "firmness": firmness_json(firmness, outcome, position),
        }
    )


@click.command()
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("--timezone", help="The zone in which times are shown, such as Asia/Shanghai.")
@click.option("--date-order", type=click.Choice(["dmy", "mdy"]), help="How 03/04/2014 is meant.")
@click.option(
    "--in-cloud", multiple=True, metavar="VALUE", help="An in-cloud value of the type column."
)
@click.option(
    "--rules", default="grade-region", metavar="RULES", help="Whose grouping of flashes to use."
)
@options.as_json
@options.language
@options.about_the_file
def strokes(
    files: tuple[str, ...], rules: str, as_json: bool, language: str | None, **about_the_file: Any
) -> None:
    """Say what stroke files hold, and what in them was rejected."""
    from lrc.assessment.strokes.file_summary import summarise_strokes
    from lrc.cli.text.stroke_summary import survey_text
    from lrc.explain.findings import of_note, once_for_many_files
    from lrc.explain.formatter import Formatter
    from lrc.language.compiler import load_program
    from lrc.readers.strokes.rows import StrokeOptions

    program = load_program(rules)
    stated = StrokeOptions(**options.stated(about_the_file), bad_rows="drop")
    with options.hints_as_flags(), showing_progress(language):
        survey, notes = summarise_strokes(program, files, stated)
    formatter = Formatter(program, language or "en")
    if program.editions.modified:
        notes.find("", "rules_modified", files=program.editions.modified)
    for word, are_findings in (("note_word", False), ("finding_word", True)):
        own = [of_note(note, formatter) for note in notes if note.is_finding == are_findings]
        for told in once_for_many_files(own, formatter):
            tell(printable(f"{formatter.say(word)}: {options.as_flags(str(told))}"))
    if as_json:
        print_json(survey)
    else:
        print("\n".join(map(printable, survey_text(survey, formatter.phrases))))


COMMANDS = (explain, strokes)
