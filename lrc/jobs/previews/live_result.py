"""The result of a subject while it is typed in, and the measures with which it would comply."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from lrc.advice.search import advise, can_advise, goal_of
from lrc.engine.evaluation import Evaluation
from lrc.explain import advice as advice_words
from lrc.explain.digits import shown
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.summary import summarise
from lrc.jobs.previews.trial import trial_outcome
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.scales import YES, Scale
from lrc.report.chapters.result_tables import label_and_remark
from lrc.report.document import Cell
from lrc.report.figures.map_classes import layer_of
from lrc.result.outcome import Outcome

_MOST_BARS, _MOST_FIGURES, _MOST_SOLUTIONS = 4, 10, 8


@dataclass(frozen=True)
class Bar:
    """A part of a whole. `share` is between 0 and 1."""

    label: str
    symbol: str
    share: float


@dataclass(frozen=True)
class LiveResult:
    """`lacking` has the label of each input or part by its key. `figures` are labelled values."""

    label: str
    is_verdict: bool
    verdict: Cell
    lacking: dict[str, str]
    figures: list[Cell]
    bars: dict[str, list[Bar]]
    doubts: list[str]
    fails: bool


@dataclass(frozen=True)
class Offer:
    """A set of measures that is enough. `measures` is the JSON that plans it."""

    text: str
    figures: str
    measures: str


def live_result(folder: AssessmentFolder, position: int, language: str) -> LiveResult:
    outcome = trial_outcome(folder)
    program, at = outcome.program, min(position, len(outcome.subjects) - 1)
    formatter, alone = Formatter(program, language), _alone(outcome, at)
    value = float(outcome.columns(program.main)[0][at])
    layer = layer_of("", summarise(outcome, formatter).groups, len(outcome.subjects), formatter)
    doubts = [one.text for one in findings_of(outcome, formatter).doubts if at in one.marks]
    verdict = layer.chip(at, formatter.result(program.main, value))
    return LiveResult(
        program.main.label(language),
        bool(formatter.verdict(YES)),
        replace(verdict, mark=formatter.say("in_doubt") if doubts else ""),
        {key: formatter.labels([key]) for key in outcome.shortfall[at]},
        list(_figures(alone, formatter))[:_MOST_FIGURES],
        dict(_bars(alone, formatter)),
        doubts,
        can_advise(program) and value == 1 - goal_of(program),
    )


def offers(folder: AssessmentFolder, position: int, language: str) -> tuple[str, list[Offer]]:
    """What the search found, in words, and the first of its solutions."""
    outcome = trial_outcome(folder)
    formatter, at = Formatter(outcome.program, language), min(position, len(outcome.subjects) - 1)
    advice = advise(outcome.evaluation, at, outcome.plan.costs)
    names = advice_words.figures_of(outcome, at)
    said = formatter.say("space").join(advice_words.verdict_lines(advice, names, formatter))
    first = replace(advice, solutions=advice.solutions[:_MOST_SOLUTIONS])
    records = advice_words.advice_json(first, outcome, at)["solutions"]
    found = []
    for solution, record in zip(first.solutions, records, strict=True):
        cost = [] if solution.cost is None else [formatter.say("m_cost", cost=shown(solution.cost))]
        after = advice_words.figures_text(solution.after, names[:1], formatter)
        text = advice_words.measures_text(solution, outcome, at, formatter)
        found.append(
            Offer(text, formatter.statements([*cost, after]), json.dumps(record["measures"]))
        )
    return said, found


def _alone(outcome: Outcome, position: int) -> Evaluation:
    evaluation = outcome.evaluation
    return replace(evaluation, data=evaluation.data.taking(np.array([position])))


def _figures(alone: Evaluation, formatter: Formatter) -> Iterator[Cell]:
    program = alone.program
    stated = program.file.report.summary or program.file.report.columns
    names = [program.names[SUBJECT][name] for name in stated] or list(program.results)
    for named, column in zip(names, alone.columns(names), strict=True):
        value = float(column[0])
        if named is not program.main and formatter.bare(named, value):
            label = named.label(formatter.language)
            if value or isinstance(named.type, Scale):
                yield Cell(formatter.value(named, value), label, code=named.about.symbol or "")


def _bars(alone: Evaluation, formatter: Formatter) -> Iterator[tuple[str, list[Bar]]]:
    """The largest components of each total that the rule file's report takes apart."""
    program = alone.program
    for section in program.file.report.sections:
        if not (section.rows and section.total and section.rows in alone.data.rows):
            continue
        own = program.names[section.rows]
        names = [own[name] for name in section.show]
        *sums, total = (
            float(c.sum()) for c in alone.columns([*names, own[section.total]], section.rows)
        )
        if total > 0:
            bars = [
                Bar(label_and_remark(named, formatter)[0], named.about.symbol or "", part / total)
                for named, part in zip(names, sums, strict=True)
                if part > 0
            ]
            title = formatter.say(
                "w_largest_parts", label=own[section.total].label(formatter.language)
            )
            yield title, sorted(bars, key=lambda b: -b.share)[:_MOST_BARS]
