"""The measures that an assessment plans, and what they cost."""

from collections.abc import Mapping

import numpy as np

from lrc.assessment.measuring import enter_measured
from lrc.assessment.titles import part_title, suggest_titled, titled
from lrc.engine.columns import Column, Positions, dtype_of
from lrc.engine.evaluation import Evaluation
from lrc.errors import located, quoted, refuse, suggest
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.protection import Measure
from lrc.language.source.yaml_tree import Block, Text, Tree
from lrc.language.values.fields import Field
from lrc.language.values.scales import Scale
from lrc.language.values.units import ONE
from lrc.notes import Message, Notes
from lrc.phrases import LANGUAGES, Phrase, in_each_language
from lrc.result.entity_table import EntityTable
from lrc.result.plan import Change, Plan


class _Cost(Field):
    """The field of a price, which has no key for a message to name it by."""

    @property
    def title(self) -> Phrase:
        return Phrase("a cost")


def read_costs(
    program: Program, written: Mapping[Text, Mapping[Text, Text]]
) -> dict[str, list[float | None]]:
    """The cost of each option of each measure, or None where none is stated."""
    costs, field = {}, _Cost("a cost", ONE, program.symbols.units)
    for name, prices in written.items():
        measure = _measure(program, name)
        own: list[float | None] = [None] * len(measure.ladder)
        for option, price in prices.items():
            with located(price.place):
                own[measure.rung(option)] = cost = field.read(price)
                if not cost >= 0:
                    refuse(Phrase("a cost is a number that is not negative"))
        costs[str(name)] = own
    return costs


def take_measures(
    before: Evaluation,
    tables: Mapping[str, EntityTable],
    planned: Mapping[Text, Tree],
    costs: dict[str, list[float | None]],
    notes: Notes,
) -> Plan:
    """Enters the planned measures into the tables. A row that has something better keeps it."""
    program, plan = before.program, Plan(costs=costs)
    if not planned:
        return plan
    earlier = {
        m.request.of for m in program.measured().values() if m.request.measurement == "before"
    }
    values = {name: before.columns([program.names[SUBJECT][name]])[0] for name in earlier}
    cost = np.zeros(before.data.size)
    for name, tree in planned.items():
        measure = _measure(program, name)
        if (entity := measure.input.entity) not in tables:
            cause = Phrase(
                "{measure} is taken in the {part}, and none are given",
                measure=_title(measure),
                part=part_title(program, entity),
            )
            refuse(cause, name.place)
        current = before.columns([measure.input], entity)[0]
        for option, rows, row_id in _options(measure, tree, tables[entity]):
            with located(option.place):
                rung = measure.rung(option)
            rows = rows[[measure.reached(value) < rung for value in current[rows].tolist()]]
            plan.changes.append(_change(measure, rung, rows, tables[entity]))
            _note_planned(measure, rung, row_id, len(rows), notes)
            counts = np.bincount(before.data.subject_of(entity)[rows], minlength=len(cost))
            price = costs.get(name, [None] * (rung + 1))[rung]
            counts = counts if measure.about.each else np.minimum(counts, 1)
            cost += np.where(counts, counts * (np.nan if price is None else price), 0)
    subjects = tables[SUBJECT]
    enter_measured(program, subjects, "planned_cost", lambda: cost, Message("from_costs"))
    for of, column in values.items():
        enter_measured(program, subjects, "before", column.copy, Message("from_before"), of)
    return plan


def _measure(program: Program, name: Text) -> Measure:
    if name not in program.measures:
        cause = Phrase(
            "{rule_set} has no measure {name}", rule_set=program.file.rule_set, name=quoted(name)
        )
        titles = {key: _title(measure) for key, measure in program.measures.items()}
        refuse(cause, name.place, suggest_titled(name, titles))
    return program.measures[name]


def _title(measure: Measure) -> Phrase:
    return titled(measure.name, measure.label("zh"))


def _options(measure: Measure, tree: Tree, table: EntityTable) -> list[tuple[Text, Positions, str]]:
    """The planned options, each with its rows and their id: one for all, or one for each id."""
    if isinstance(tree, Text):
        return [(tree, np.arange(len(table)), "")]
    if not isinstance(tree, Block) or not all(isinstance(option, Text) for option in tree.values()):
        cause = Phrase("{measure} needs an option, or one for each id", measure=_title(measure))
        refuse(cause, tree.place)
    ids = np.array(table.ids, str)
    for identity in (identity for identity in tree if identity not in ids):
        cause = Phrase("there is no {identity} to take it", identity=quoted(identity))
        refuse(cause, identity.place, suggest(identity, ids.tolist()))
    return [
        (option, np.flatnonzero(ids == key), str(key))
        for key, option in tree.items()
        if isinstance(option, Text)
    ]


def _change(measure: Measure, rung: int, rows: Positions, table: EntityTable) -> Change:
    """Enters an option in these rows, and returns what it replaced."""
    named = measure.input
    given: Column = table.columns.get(named.name, np.full(len(table), named.field.nothing))
    old = [None if np.isnan(value) else value for value in given[rows].astype(float).tolist()]
    value = np.array(measure.ladder[rung], dtype_of(named.type))
    table.enter(named.name, named.type, value, Message("from_measure"), rows)
    return Change(named.entity, named.name, rows.tolist(), old)


def _note_planned(measure: Measure, rung: int, row_id: str, count: int, notes: Notes) -> None:
    kind, option = measure.input.type, str(measure.about.options[rung])
    label = in_each_language(measure.label)
    if row_id:
        label = Phrase("{measure} ({row})", measure=label, row=row_id)
    value = {
        each: kind.label(int(measure.ladder[rung]), each) if isinstance(kind, Scale) else option
        for each in LANGUAGES
    }
    (notes.tell if count else notes.find)(
        "", "planned" if count else "planned_in_vain", label=label, value=value
    )
