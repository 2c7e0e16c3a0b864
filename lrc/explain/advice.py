"""Puts advice on measures into words and into JSON."""

from collections.abc import Iterator
from typing import Any

from lrc.advice.measure_states import MeasureState
from lrc.advice.search import Advice, Solution
from lrc.engine.evaluation import Evaluation
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT, Call, Literal, Named, Term, beneath, unconverted
from lrc.language.values.scales import Scale
from lrc.result.outcome import Outcome
from lrc.result.results_table import json_of


def figures_of(outcome: Outcome, position: int) -> list[Named]:
    """The numbers in the table of results that this subject has, and that are not zero."""
    program = outcome.program
    names = [
        program.names[SUBJECT][name] for name in program.file.report.columns
    ] or program.results
    numeric = [named for named in names if not isinstance(named.type, Scale)]
    return [
        n
        for n, column in zip(numeric, outcome.columns(*numeric), strict=True)
        if abs(column[position]) > 0
    ]


def _rows(outcome: Outcome, position: int, state: MeasureState, rung: int) -> list[int]:
    rows = outcome.evaluation.data.positions(state.measure.input.entity, position, position + 1)
    return (
        []
        if isinstance(rows, slice) or not state.measure.about.each
        else rows[state.improved(rung)].tolist()
    )


def measures_text(solution: Solution, outcome: Outcome, position: int, formatter: Formatter) -> str:
    where: dict[str, list[str]] = {}
    for state, rung in solution.taken:
        measure, named = state.measure, state.measure.input
        text = formatter.say(
            "labelled",
            label=measure.label(formatter.language),
            value=formatter.value(named, measure.ladder[rung]),
        )
        where.setdefault(text, []).extend(
            outcome.entity_tables[named.entity].names_of(_rows(outcome, position, state, rung))
        )
    each = (
        formatter.say("m_where", measure=text, rows=rows) if rows else text
        for text, rows in where.items()
    )
    return formatter.say("semicolon").join(each)


def figures_text(evaluation: Evaluation, names: list[Named], formatter: Formatter) -> str:
    """One subject's figures: in English by their symbols, in Chinese by label and with limits."""

    def value(term: Term) -> str:
        return formatter.result(term, float(evaluation.columns([term])[0][0]))

    def figure(named: Named) -> str:
        label = named.label(formatter.language)
        if formatter.shows_keys:
            return formatter.say("has_value", label=named.about.symbol or label, value=value(named))
        text, limit = (
            formatter.say("has_value", label=label, value=value(named)),
            limit_of(named, formatter.program.main),
        )
        return formatter.say("m_limit", figure=text, limit=value(limit)) if limit else text

    return formatter.statements(list(map(figure, names)))


def limit_of(named: Named, main: Named) -> Term | None:
    """What the main result holds a value under, if that is one thing."""
    limits = {
        term.operands[1]
        for term in beneath(main)
        if isinstance(term, Call) and term.function in ("<", "<=")
        if unconverted(term.operands[0]) is named
    }
    # A limit that differs between the rows of a part is no figure of the subject.
    own = [one for one in limits if getattr(unconverted(one), "entity", SUBJECT) == SUBJECT]
    is_plain = len(limits) == len(own) == 1 and isinstance(unconverted(own[0]), Named | Literal)
    return own[0] if is_plain else None


def verdict_lines(advice: Advice, names: list[Named], formatter: Formatter) -> Iterator[str]:
    say, counts = formatter.say, {"count": len(advice.solutions), "total": advice.combinations}
    if advice.solutions:
        priced = sum(solution.cost is not None for solution in advice.solutions)
        order = (
            "m_by_number"
            if not priced
            else "m_by_cost"
            if priced == len(advice.solutions)
            else "m_partly_by_cost"
        )
        yield say("space").join((say("m_found", **counts), say(order)))
    else:
        yield say(
            "m_none",
            total=advice.combinations,
            figures=figures_text(advice.strongest, names, formatter),
        )
    if advice.undecided:
        yield say("m_undecided", count=advice.undecided)
    if not advice.row_by_row:
        yield say("m_all_rows")


def advice_lines(
    advice: Advice, outcome: Outcome, position: int, formatter: Formatter, most: int
) -> Iterator[str]:
    names = figures_of(outcome, position)
    title, figures = outcome.subjects.title(position), figures_text(advice.alone, names, formatter)
    yield formatter.say("m_fails", subject=title, figures=figures)
    yield from ["  " + formatter.say("m_on_top")] * bool(outcome.plan.changes)
    yield from (f"  {line}" for line in verdict_lines(advice, names, formatter))
    for number, solution in enumerate(advice.solutions[:most], 1):
        yield f"  {number:3}. {measures_text(solution, outcome, position, formatter)}"
        cost = [] if solution.cost is None else [formatter.say("m_cost", cost=shown(solution.cost))]
        yield "       " + formatter.statements(
            [*cost, figures_text(solution.after, names, formatter)]
        )
    if len(advice.solutions) > most:
        yield "  " + formatter.say("m_more", count=len(advice.solutions) - most)


def advice_json(advice: Advice, outcome: Outcome, position: int) -> dict[str, Any]:
    results = outcome.program.results

    def record(solution: Solution) -> dict[str, Any]:
        measures: dict[str, Any] = {}
        for state, rung in solution.taken:
            measure, option = state.measure, str(state.measure.about.options[rung])
            ids = outcome.entity_tables[measure.input.entity].ids
            if rows := _rows(outcome, position, state, rung):
                measures.setdefault(measure.name, {}).update(
                    {str(ids[row]): option for row in rows}
                )
            else:
                measures[measure.name] = option
        values = zip(results, solution.after.columns(results), strict=True)
        return {
            "measures": measures,
            "cost": solution.cost,
            "results": {n.name: json_of(n, c[0]) for n, c in values},
        }

    return {"combinations": advice.combinations, "solutions": list(map(record, advice.solutions))}
