"""Lays steps out as lines, and lines as a tree for a console."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lrc.explain.findings import findings_of
from lrc.explain.firmness import firmness_lines
from lrc.explain.formatter import Formatter
from lrc.explain.steps import Explainer, Step
from lrc.explain.typeset import Math
from lrc.firmness.overall import firmness_of
from lrc.language.program import Program
from lrc.result.outcome import Outcome
from lrc.text import columns_taken, padded, printable

_WIDEST_STEP = 84


@dataclass(frozen=True)
class Line:
    """One step as it is laid out.

    `later` tells, for each level above and for its own, whether more lines follow there.

    Where it has a `formula`, a page shows that under the `caption`, and with the `source` alone.
    """

    later: tuple[bool, ...]
    text: str
    clause: str
    origin: str
    caption: str
    source: str
    formula: Math | None


def lines_of(steps: Sequence[Step], later: tuple[bool, ...] = ()) -> Iterator[Line]:
    for step in steps:
        here = (*later, step is not steps[-1])
        clauses, origins, beneath = [step.clause], [step.origin], step.steps
        caption, formula, sources = step.brief if step.formula else step.text, step.formula, origins
        if step.absorbs:
            first = step.steps[0]
            clauses.append(first.clause)
            origins, formula = [first.working or first.origin, step.origin], first.formula
            sources = [first.origin, step.origin] if formula else origins
            beneath = (*first.steps, *step.steps[1:])
        clause = ", ".join(dict.fromkeys(filter(None, clauses)))
        origin, source = ("; ".join(filter(None, texts)) for texts in (origins, sources))
        yield Line(here, step.text, clause, origin, caption, source, formula)
        yield from lines_of(beneath, here)


def headline(
    outcome: Outcome, formatter: Formatter, position: int, main: Step, lacks: Sequence[str]
) -> str:
    verdict = isinstance(main.value, bool) and formatter.verdict(main.value)
    shown = (
        formatter.say("for_want_of", inputs=formatter.labels(lacks))
        if lacks
        else verdict or main.shown
    )
    return formatter.say("labelled", label=outcome.subjects.title(position), value=shown)


def marked(result: str, formatter: Formatter) -> str:
    """A result, with the mark that it is in doubt."""
    return formatter.say("with_unit", label=result, unit=formatter.say("in_doubt"))


def explanation(outcome: Outcome, position: int, language: str) -> str:
    formatter = Formatter(outcome.program, language)
    explainer = Explainer(outcome, formatter, position, position + 1)
    steps = explainer.steps(position)
    head = headline(outcome, formatter, position, steps[0], explainer.lacking(position))
    (firmness,) = firmness_of(outcome.evaluation, np.array([position]))
    firm = [
        "  " * (depth + 1) + printable(text)
        for depth, text in firmness_lines(firmness, outcome, position, formatter)
    ]
    firm = ["", formatter.say("h_firmness"), *firm] if firm else []
    doubts = [
        f"  ! {printable(str(replace(doubt, whom='')))}"
        for doubt in findings_of(outcome, formatter).doubts
        if position in doubt.marks
    ]
    head = marked(head, formatter) if doubts else head
    return "\n".join(
        [printable(head), *doubts, *_as_tree(steps), *firm, "", *basis(outcome, formatter)]
    )


def row_steps(
    outcome: Outcome, formatter: Formatter, part: str, row: int
) -> tuple[int, list[Step]]:
    """The subject of a part's row, and the row's steps."""
    subject = int(outcome.evaluation.data.subject_of(part)[row])
    return subject, Explainer(outcome, formatter, subject, subject + 1).steps_of_row(part, row)


def explanation_of(outcome: Outcome, identity: object, language: str) -> str:
    """The explanation of a subject, or of a row of one of its parts."""
    if not (found := outcome.part_row(identity)):
        return explanation(outcome, outcome.position(identity), language)
    formatter = Formatter(outcome.program, language)
    subject, steps = row_steps(outcome, formatter, *found)
    head = f"{outcome.subjects.title(subject)} › {outcome.row_title(*found, language)}"
    return "\n".join([printable(head), *_as_tree(steps), "", *basis(outcome, formatter)])


def _as_tree(steps: Sequence[Step]) -> Iterator[str]:
    lines = list(lines_of(steps))
    texts = [_branches(line.later) + printable(line.text) for line in lines]
    width = min(_WIDEST_STEP, max(map(columns_taken, texts))) + 2
    clause_width = max(columns_taken(line.clause) for line in lines) + 2
    for text, line in zip(texts, lines, strict=True):
        start = padded(padded(f"{text}  ", width) + f"{line.clause}  ", width + clause_width)
        yield (start + printable(line.origin)).rstrip()


def basis(outcome: Outcome, formatter: Formatter) -> list[str]:
    program = outcome.program
    lines = [formatter.say("rules_line", rules=rules_name(program, formatter))]
    words = program.chosen(outcome.choices)
    if chosen := [f"{name}={words[name]}" for name in outcome.readings_in_play]:
        # In words, each is long enough for a line of its own.
        listed = [", ".join(chosen)] if formatter.shows_keys else map(formatter.setting, chosen)
        lines += (formatter.say("readings_line", readings=text) for text in listed)
    return lines


def rules_name(program: Program, formatter: Formatter) -> str:
    name = str(program.edition)
    if not formatter.shows_keys:
        name = formatter.labelling.keyed(formatter.words(program.file.title), name)
    return formatter.say("modified" if program.editions.modified else "unmodified", rules=name)


def _branches(later: tuple[bool, ...]) -> str:
    return "".join("│  " if more else "   " for more in later[:-1]) + (
        "├─ " if later[-1] else "└─ "
    )
