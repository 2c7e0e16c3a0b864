"""The conclusion: how many subjects came to each result, and what the undecided ones lack."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from lrc.engine.columns import Column, Positions, is_missing
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import (
    SUBJECT,
    Call,
    Literal,
    Lookup,
    Named,
    Select,
    rests_on_statistic,
)
from lrc.language.source.yaml_tree import Text
from lrc.language.values.numbers import exact, first_float
from lrc.language.values.scales import NO, YES, YES_NO, Scale
from lrc.language.values.tables import Bands
from lrc.result.outcome import Outcome

_CLASSES = 5
_APART = "#d9cdb0"
_CELL = re.compile(r"(?:(.*) \()?r(\d+)c(\d+)\)?")


@dataclass(frozen=True)
class Group:
    """Subjects with the same word, or in the same range of a number."""

    label: str
    subjects: Positions
    colour: str | None = None
    is_apart: bool = False


@dataclass(frozen=True)
class Summary:
    """The conclusion over all subjects.

    `groups` come the most severe first; `wanting` by what they lack.
    """

    noun: str
    groups: list[Group]
    undecided: Positions
    wanting: list[Group]
    sentence: str

    def order(self) -> Positions:
        return np.concatenate([*(group.subjects for group in self.groups), self.undecided])


def summarise(outcome: Outcome, formatter: Formatter) -> Summary:
    program, shortfall = outcome.program, outcome.shortfall
    main, (column,) = program.main, outcome.columns(program.main)
    groups = classes_of(outcome, main, formatter, _worst_first(outcome))
    if program.worse_is_higher == isinstance(main.type, Scale):
        groups = [replace(group, subjects=group.subjects[::-1]) for group in reversed(groups)]
        groups.sort(key=lambda group: group.is_apart)
    if main.type is YES_NO:
        codes = (YES, NO) if program.worse_is_higher else (NO, YES)
        groups = [
            Group(formatter.result(main, code), group.subjects, colour)
            for code, group, colour in zip(codes, groups, ("red", "blue"), strict=True)
        ]
    undecided = np.flatnonzero(is_missing(column))
    noun = noun_of(outcome, formatter)
    wanting = [
        _wanting(outcome, formatter, noun, names, np.flatnonzero(shortfall.which == code))
        for code, names in enumerate(shortfall.lists)
        if names
    ]
    wanting.sort(key=lambda group: -len(group.subjects))
    return Summary(
        noun, groups, undecided, wanting, _sentence(outcome, formatter, noun, groups, undecided)
    )


def noun_of(outcome: Outcome, formatter: Formatter) -> str:
    if outcome.places and outcome.places.grid:
        return formatter.say("cells")
    return formatter.words(outcome.program.file.report.subjects) or formatter.say("subjects")


def names_of(outcome: Outcome, formatter: Formatter, positions: Positions) -> list[str]:
    """Subjects as a sentence names them. Chinese spells out a cell's row and column."""
    names = outcome.subjects.names_of(positions)
    if formatter.shows_keys or not (outcome.places and outcome.places.grid):
        return names
    return [
        formatter.say("cell_at", name=cell[1] or "", row=cell[2], column=cell[3])
        if (cell := _CELL.fullmatch(name))
        else name
        for name in names
    ]


def _worst_first(outcome: Outcome) -> Positions:
    """The subjects in order. Within a grade, by the number that decided it."""
    formula = next(iter(outcome.program.main.operands), None)
    match formula:
        case Select(
            operands=(Call(function="<" | "<=", operands=(number, cut)), _, Literal() as below)
        ) if rests_on_statistic(cut):
            (values,) = outcome.evaluation.columns([number])
            return np.argsort(-values if below.value else values, kind="stable")
    while isinstance(formula, Select):
        formula = formula.operands[1]
    if not (isinstance(formula, Lookup) and isinstance(formula.table, Bands)):
        return np.arange(len(outcome.subjects))
    rows, (entered,) = formula.table.rows, outcome.evaluation.columns(formula.operands)
    return np.argsort(entered if rows[0].outcome < rows[-1].outcome else -entered, kind="stable")


def _wanting(
    outcome: Outcome, formatter: Formatter, noun: str, names: Sequence[str], subjects: Positions
) -> Group:
    """What to do about subjects that lack the same inputs, as a sentence."""
    inputs, count = outcome.program.inputs(), len(subjects)
    # An input that strokes would give is named only where they were there, but none was counted.
    parts = {outcome.stream_under(inputs[name]) if name in inputs else None for name in names}
    if len(parts) == 1 and (part := parts.pop()):
        label = outcome.program.entities[part].label(formatter.language)
        text = formatter.say(
            "wanting_rows", count=count, noun=noun, part=label, inputs=formatter.labels(names, 1)
        )
        return Group(text, subjects)
    return Group(
        formatter.say("wanting", count=count, noun=noun, inputs=formatter.labels(names, 4)),
        subjects,
    )


def classes_of(
    outcome: Outcome, named: Named, formatter: Formatter, order: Positions | None = None
) -> list[Group]:
    """A group for each word, with its subjects in this order; or ranges, the highest first."""
    (column,) = outcome.columns(named)
    if not isinstance(named.type, Scale):
        return _classes_of_number(outcome, named, column, formatter)
    order = np.arange(len(column)) if order is None else order
    words = column[order]
    members = enumerate(named.type.members)
    return [
        Group(formatter.bare(named, code), order[words == code], m.colour) for code, m in members
    ]


def _classes_of_number(
    outcome: Outcome, named: Named, column: Column, formatter: Formatter
) -> list[Group]:
    stated, apart = outcome.program.file.report.classes.get(Text(named.name)), []
    if stated and stated.apart:
        flag = outcome.program.names[SUBJECT][stated.apart]
        flagged = (outcome.columns(flag)[0] == YES) & ~is_missing(column)
        column = np.where(flagged, np.nan, column)
        apart = [Group(flag.label(formatter.language), np.flatnonzero(flagged), _APART, True)]
    ranges = _between(stated.breaks, named, column, formatter) if stated and stated.breaks else None
    return (ranges or _ranges(named, column, formatter)) + [
        one for one in apart if len(one.subjects)
    ]


def _between(
    breaks: Sequence[Text], named: Named, column: Column, formatter: Formatter
) -> list[Group]:
    order = np.argsort(-column, kind="stable")[: np.count_nonzero(~is_missing(column))]
    classes = np.searchsorted(
        [first_float(exact(at), True) for at in breaks], column[order], "right"
    )
    texts = [shown(float(exact(at))) for at in breaks]
    labels = [f"< {texts[0]}", *(f"{a} – < {b}" for a, b in pairwise(texts)), f"≥ {texts[-1]}"]
    each = enumerate(labels)
    return [
        Group(formatter.with_unit(text, named.type), order[classes == at]) for at, text in each
    ][::-1]


def _ranges(named: Named, column: Column, formatter: Formatter) -> list[Group]:
    """Classes of a number.

    About as many subjects in each. These classes are for the eye, and no part of a standard.
    """
    known = np.flatnonzero(~is_missing(column))
    if not len(known):
        return []
    order = known[np.argsort(-column[known], kind="stable")]
    starts = np.unique(
        column[order][np.linspace(0, len(order), _CLASSES, endpoint=False).astype(int)]
    )
    classes = np.searchsorted(starts, column[order])
    groups = []
    for code in reversed(range(len(starts))):
        members = order[classes == code]
        ends = dict.fromkeys(formatter.bare(named, column[members[at]]) for at in (-1, 0))
        groups.append(Group(formatter.with_unit(" – ".join(ends), named.type), members))
    return groups


def _sentence(
    outcome: Outcome, formatter: Formatter, noun: str, groups: list[Group], undecided: Positions
) -> str:
    main, total = outcome.program.main, len(outcome.subjects)
    label, (column,) = main.label(formatter.language), outcome.columns(main)
    if total == 1:
        value = formatter.say("undecided") if len(undecided) else formatter.value(main, column[0])
        name = outcome.subjects.name(0)
        if verdict := formatter.verdict(column[0]):
            return formatter.say("labelled", label=name, value=verdict) + formatter.say("stop")
        return formatter.say("conclusion_one", name=name, label=label, value=value)
    if len(undecided) == total:
        return formatter.say("conclusion_none", total=total, noun=noun)
    if isinstance(main.type, Scale):
        counts = [
            formatter.say("so_many", count=len(g.subjects), value=g.label, noun=noun)
            for g in groups
            if len(g.subjects)
        ]
        key = "conclusion_verdicts" if formatter.verdict(YES) else "conclusion_words"
        sentence = formatter.say(key, total=total, noun=noun, label=label, counts=counts)
    else:
        least, most = (formatter.value(main, end(column)) for end in (np.nanmin, np.nanmax))
        sentence = formatter.say(
            "conclusion_numbers", total=total, noun=noun, label=label, least=least, most=most
        )
    return (
        formatter.say("conclusion_open", sentence=sentence, count=len(undecided), noun=noun)
        if len(undecided)
        else sentence
    )
