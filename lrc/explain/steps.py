"""The steps behind one subject's result, each with its clause and the source of its value."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from lrc.engine.columns import is_missing
from lrc.engine.dataset import Statistic
from lrc.engine.missing import MissingInputs
from lrc.engine.statistics import MOST_BINS
from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import FormulaWords
from lrc.explain.stations import STATIONS, stations_text
from lrc.explain.substitution import Substitution
from lrc.explain.typeset import ARITHMETIC, Math, equation
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Literal,
    Lookup,
    Measured,
    Named,
    Select,
    Term,
    beneath,
    unconverted,
)
from lrc.language.values.scales import YES_NO, Scale
from lrc.language.values.tables import Bands
from lrc.notes import Message
from lrc.result.outcome import Outcome
from lrc.result.results_table import json_of

MOST_PART_ROWS = 50


@dataclass(frozen=True)
class Step:
    """One value, with its working and the steps beneath it.

    With `absorbs`, the text already tells its first step's value, as in `15 m → II`.

    `brief` is the text without its working, and `formula` the working if it is arithmetic.
    """

    name: str
    label: str
    value: Any
    unit: str
    shown: str
    text: str
    working: str = ""
    clause: str = ""
    origin: str = ""
    steps: tuple["Step", ...] = ()
    absorbs: bool = False
    brief: str = ""
    formula: Math | None = None


class Explainer:
    """Explains subjects from one run of positions, which it evaluates together.

    Steps that lie more than `levels` beneath the first are given without their working.
    """

    def __init__(
        self,
        outcome: Outcome,
        formatter: Formatter,
        start: int,
        stop: int,
        most_part_rows: int = MOST_PART_ROWS,
        levels: float = math.inf,
    ) -> None:
        self._levels = levels
        self.most_part_rows = most_part_rows
        self.outcome = outcome
        self.formatter = formatter
        self.start, self.stop = start, stop
        self.interpreter = outcome.evaluation.interpreter(start, stop, keep_all=True)
        self._explained: set[tuple[Named, int]] = set()

    def steps(self, position: int) -> list[Step]:
        """The steps of the main result, then of each other result that it does not rest on."""
        program, row = self.outcome.program, position - self.start
        self._explained = set()
        steps = [self._step(program.main, row)]
        others: list[Named] = []
        for named in reversed(program.results):
            if (named, row) not in self._explained and not self._is_missing(named, row):
                others.insert(0, named)
                self._step(named, row)
        if not others:
            return steps
        # Once more in the order of reading, so that "see above" points upwards.
        self._explained = set()
        return [self._step(named, row) for named in (program.main, *others)]

    def step(self, named: Named, position: int) -> Step:
        """One value of the subject, or of the part's row, at this position."""
        self._explained = set()
        among = self.outcome.evaluation.data.positions(named.entity, self.start, self.stop)
        if isinstance(among, slice):
            return self._step(named, position - self.start)
        return self._step(named, int(np.searchsorted(among, position)))

    def steps_of_row(self, part: str, position: int) -> list[Step]:
        """Every value of one row of a part, those that others rest on beneath them."""
        among = self.outcome.evaluation.data.positions(part, self.start, self.stop)
        assert not isinstance(among, slice)
        own, row = (
            list(self.outcome.program.names[part].values()),
            int(np.searchsorted(among, position)),
        )
        used = set(beneath(*(operand for named in own for operand in named.operands)))
        self._explained = set()
        return [self._step(named, row) for named in own if named not in used]

    def lacking(self, position: int) -> list[str]:
        row, blame = position - self.start, self._lacking.of(self.outcome.program.main)
        return [name for name, rows in blame.items() if (rows[row] if rows.ndim else rows)]

    @cached_property
    def _lacking(self) -> MissingInputs:
        return MissingInputs(self.interpreter)

    def _is_missing(self, term: Term, row: int, entity: str = SUBJECT) -> bool:
        column = self.interpreter.value(term, entity)
        return bool(is_missing(column[row] if column.ndim else column))

    def _step(self, named: Named, row: int) -> Step:
        formatter, working = (
            self.formatter,
            Substitution(self.interpreter, self.formatter, named.entity, row),
        )
        value, label = working.at(named), named.label(formatter.language)
        missing = self._is_missing(named, row, named.entity)
        shown = formatter.say("undecided") if missing else formatter.value(named, value)
        is_answer = missing or named.type is YES_NO
        text = formatter.say("labelled" if is_answer else "has_value", label=label, value=shown)
        unit = "" if isinstance(named.type, Scale) else named.type.text
        stored = json_of(named, value)
        step = Step(
            named.key, label, stored, unit, shown, text, clause=formatter.clause(named.about.ref)
        )
        origin = self._origin(named, row)
        if origin is not None:
            shown = formatter.say("not_given") if missing else shown
            if missing or isinstance(named.type, Scale):
                text = formatter.say("labelled", label=label, value=shown)
            return replace(step, shown=shown, text=text, origin=origin, clause="")
        if (named, row) in self._explained:
            return replace(step, origin=formatter.say("see_above"))
        if self._levels < 0:
            return step
        self._explained.add((named, row))
        self._levels -= 1
        step = self._worked(step, named, working)
        self._levels += 1
        return step

    def _origin(self, named: Named, row: int) -> str | None:
        """Where the value came from; None if a formula gives it, or fails to."""
        if not isinstance(named, Input | Measured):
            return None
        entity_table = self.outcome.entity_tables[named.entity]
        given = self.interpreter.rows(named.entity).columns.get(named.name)
        if given is not None and not is_missing(given[row]):
            origin = entity_table.origin(named.name, self._position(named.entity, row))
            if not origin:
                return self.formatter.say("from_table")
            if STATIONS in origin.values:
                return self._stations(named, origin, self._position(named.entity, row))
            own_row = self.formatter.fact(named, "row", origin.values["row"])
            return self.formatter.say(origin.key, **origin.values | {"row": own_row})
        if isinstance(named, Measured) and (taken := self.interpreter.statistic(named)):
            return self._of_statistic(named, taken)
        if isinstance(named, Input) and named.about.assumed and named.name in entity_table.fills:
            return self.formatter.say("from_set")
        if named.operands and not self._is_missing(named.operands[0], row, named.entity):
            return None
        if not self._is_missing(named, row, named.entity):
            return self.formatter.say(
                "from_set" if named.name in entity_table.fills else "from_default"
            )
        return None if named.operands and self._lacking.is_fed(named.operands[0]) else ""

    def _stations(self, named: Named, origin: Message, position: int) -> str:
        used, formatter = self.outcome.subjects.stations[origin.values[STATIONS]], self.formatter
        text = formatter.fact(named, STATIONS, stations_text(used, position, named, formatter))
        return formatter.say("labelled", label=formatter.tell(origin), value=text)

    def _of_statistic(self, named: Measured, taken: Statistic) -> str:
        """What a statistic is of, and how many took part in it."""
        request, formatter = named.request, self.formatter
        value = FormulaWords(formatter).text(_if_taken(request.operands[0]))
        numbers = [
            formatter.value(term, float(self.interpreter.value(term)))
            for term in request.operands[1:]
        ]
        whose = formatter.labels([request.of]) if request.of else formatter.say("subjects")
        said = formatter.say(
            f"from_{request.measurement}".replace("_of_rows", "_of_all"),
            value=value,
            count=f"{taken.among:,}",
            whose=whose,
            **dict(zip(("first", "second"), numbers, strict=False)),
        )
        if request.measurement == "natural_break" and taken.among > MOST_BINS:
            said = formatter.say("in_bins", said=said, bins=f"{MOST_BINS:,}")
        if taken.lacking:
            key = "total_lacks" if request.measurement == "total" else "take_no_part"
            said = formatter.say(key, said=said, count=f"{taken.lacking:,}")
        return said

    def _worked(self, step: Step, named: Named, working: Substitution) -> Step:
        say, formula = self.formatter.say, working.taken(named.operands[0])
        entered, brief, typeset = entered_with(formula), step.text, None
        if entered is not None and isinstance(formula, Lookup):
            how = f"{working.entry(formula.operands[0])} {working.band(formula)}"
            text = say("has_value", label=entered.label(self.formatter.language), value=how)
        else:
            how = working.text(formula)
            is_sum = isinstance(formula, Call) and formula.function in ARITHMETIC
            is_alias = formula.type == named.type and how == working.value(formula)
            is_alias |= isinstance(formula, Literal) and not (formula.constant or formula.value)
            bare = is_alias or how == step.shown or (step.value is None and _is_one_gap(working))
            joined = say("equals" if is_sum else "by_working", step=step.text, working=how)
            if named.type is YES_NO and step.value is not None:
                working.reasons[:0], joined = [how] * (not bare), step.text
            elif isinstance(formula, Literal) and how.startswith(step.shown):
                joined = step.text + how.removeprefix(step.shown)
            text, how = (step.text, "") if bare else (joined, how)
            if is_sum and step.value is not None:
                typeset = equation(named, formula, working)
        steps = tuple(self._beneath(working))
        absorbs = entered is not None and working.read[:1] == [entered] and bool(steps)
        if absorbs and steps[0].value is None:
            text = f"{say('labelled', label=steps[0].label, value=steps[0].shown)} → {step.shown}"
        if working.reasons:
            reasons = self.formatter.statements(list(dict.fromkeys(working.reasons)))
            text = say("because", step=text, reasons=reasons)
            brief = say("because", step=brief, reasons=reasons)
        chosen = [
            say("by_reading", reading=self.formatter.setting(f"{r.name}={r.scale.names[code]}"))
            for r in dict.fromkeys(working.readings)
            if (code := self.outcome.choices[r.name]) != r.default
        ]
        origin = self.formatter.phrases.listing(chosen)
        return replace(
            step,
            text=text,
            working=how,
            origin=origin,
            steps=steps,
            absorbs=absorbs,
            brief=brief,
            formula=typeset,
        )

    def _beneath(self, working: Substitution) -> Iterator[Step]:
        assert working.row is not None
        for term in dict.fromkeys(working.read):
            if isinstance(term, Aggregate):
                yield from self._rows(term, working.entity, working.row)
                yield from self._statistics_in(term, working.row)
            elif (row := self._owner(working.entity, term.entity, working.row)) >= 0:
                yield self._step(term, row)

    def _statistics_in(self, aggregate: Aggregate, row: int) -> Iterator[Step]:
        """Streamed rows have no steps, under which the statistics that they read would stand."""
        is_streamed = self.outcome.program.entities[aggregate.part].streamed
        for term in beneath(aggregate) if is_streamed else ():
            if isinstance(term, Measured) and term.is_statistic:
                yield self._step(term, row)

    def _rows(self, aggregate: Aggregate, entity: str, row: int) -> Iterator[Step]:
        """A step for each row of a part that went into an aggregate."""
        part = aggregate.part
        value, where = aggregate.operands
        if self.outcome.program.entities[part].streamed or isinstance(value, Literal):
            return
        concerned = self.interpreter.value(where, part) != 0
        rows = np.flatnonzero((self.interpreter.relations.owner(part, entity) == row) & concerned)
        for own in rows[: self.most_part_rows].tolist():
            working = Substitution(self.interpreter, self.formatter, part, own)
            how, shown, title = working.text(value), working.value(value), self._title(part, own)
            text = self.formatter.say("labelled", label=title, value=shown)
            text = text if how == shown else f"{text} ({how})"
            yield Step(part, title, None, "", shown, text, how, steps=tuple(self._beneath(working)))
        if len(rows) > self.most_part_rows:
            text = self.formatter.say("more_rows", count=len(rows) - self.most_part_rows)
            yield Step(part, text, None, "", "", text)

    def _owner(self, inner: str, outer: str, row: int) -> int:
        return row if inner == outer else int(self.interpreter.relations.owner(inner, outer)[row])

    def _position(self, entity: str, row: int) -> int:
        among = self.outcome.evaluation.data.positions(entity, self.start, self.stop)
        return self.start + row if isinstance(among, slice) else int(among[row])

    def _title(self, part: str, row: int) -> str:
        entity = self.outcome.program.entities[part]
        if entity.is_pair:
            return " × ".join(self._title(s, self._owner(part, s, row)) for s in entity.parents)
        return self.outcome.row_title(part, self._position(part, row), self.formatter.language)


def entered_with(formula: Term) -> Named | None:
    """The one value with which a threshold table is entered, rounded or not."""
    if not (isinstance(formula, Lookup) and isinstance(formula.table, Bands)):
        return None
    operand = unconverted(formula.operands[0])
    if isinstance(operand, Call) and operand.function in ROUNDINGS:
        operand = unconverted(operand.operands[0])
    return operand if isinstance(operand, Named) else None


def _if_taken(term: Term) -> Term:
    """The x of `x if condition else missing`, which is how some are left out of a statistic."""
    if isinstance(inner := unconverted(term), Select) and inner.operands[0].type is YES_NO:
        taken = [b for b in inner.operands[1:] if getattr(b, "function", "") != "missing"]
        return taken[0] if len(taken) == 1 else term
    return term


def _is_one_gap(working: Substitution) -> bool:
    """Whether the working read just one value.

    Where the only thing read is missing, the working would say no more than "?".
    """
    return len(working.read) == 1 and isinstance(working.read[0], Named)


def as_json(steps: Sequence[Step]) -> list[dict[str, Any]]:
    keys = ("name", "label", "value", "unit", "text", "working", "origin")
    return [
        {key: getattr(step, key) for key in keys}
        | {"ref": step.clause, "steps": as_json(step.steps)}
        for step in steps
    ]
