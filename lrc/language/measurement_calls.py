"""Checks what a rule file asks to have measured, and that streamed rows need one pass only."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from lrc.errors import refuse, suggest
from lrc.language.formulas.entities import Entities
from lrc.language.formulas.functions import convert, require_arguments, unit_of
from lrc.language.formulas.parser import Node, parse
from lrc.language.formulas.possible_values import PossibleValues
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Measured,
    Named,
    Reading,
    Request,
    Rule,
    Term,
    beneath,
    readings_beneath,
)
from lrc.language.formulas.typecheck import TypeChecker
from lrc.language.measurements import (
    ANY,
    MEASUREMENTS,
    OF_ROWS,
    OF_SUBJECTS,
    STATISTICS,
    Measurement,
    Stage,
)
from lrc.language.source import schema
from lrc.language.source.yaml_tree import Text
from lrc.language.values.scales import YES_NO, Type
from lrc.language.values.tables import parse_unit
from lrc.language.values.units import ONE, Unit, Units
from lrc.phrases import Phrase

MOST_CLASSES = 20


def check_request(
    text: Text, checker: TypeChecker, stands_in: str, layers: Mapping[Text, schema.Layer]
) -> Request:
    """The typed request of a call such as `area()`, written in a place of this kind."""
    node, units = parse(text), checker.known.symbols.units
    offered = {name: m for name, m in MEASUREMENTS.items() if stands_in in m.stands_in}
    if node.kind not in ("call", "name") or node.text not in offered:
        cause = Phrase("{source} cannot be measured here", source=node.source)
        hint = suggest(node.text, offered)
        refuse(cause, node.place, hint)
    measurement, arguments = offered[node.text], node.arguments
    expected = len(measurement.takes) + bool(measurement.of)
    require_arguments(node, expected - measurement.optional, expected)
    if measurement.of == "value":
        value = checker.term(arguments[0])
        if not isinstance(value, Named):
            cause = Phrase("{function} takes the name of a value", function=node.text)
            refuse(cause, arguments[0].place)
        return Request(value.type, (), node.text, value.name)
    target, like = "", ONE
    if measurement.of:
        target, arguments = _target(arguments[0], measurement.of, checker, layers), arguments[1:]
    if measurement.of == "layer":
        like = parse_unit(layers[Text(target)].unit, units)
    elif measurement.stage == Stage.OVER_PARTS or node.text in OF_ROWS:
        checker = replace(checker, over=target)
    operands = []
    for argument, unit in zip(arguments, measurement.takes, strict=False):
        term = checker.term(argument)
        like = unit_of(term, argument) if unit == ANY else like
        wanted = like if unit == ANY else units.parse(unit)
        demand = Phrase("{function} needs it", function=node.text)
        operands.append(convert(term, wanted, argument, demand))
        if node.text not in STATISTICS:
            _refuse_too_late(term, argument, measurement, checker.over)
    if node.text in STATISTICS:
        _check_statistic(node.text, operands, arguments, checker.known.possible_values)
    return Request(_given_by(measurement, like, units), tuple(operands), node.text, target)


def _given_by(measurement: Measurement, like: Unit, units: Units) -> Type:
    if measurement.gives is None:
        return YES_NO
    if not measurement.gives.startswith(ANY):
        return units.parse(measurement.gives)
    divisor = measurement.gives.removeprefix(ANY).removeprefix("/")
    return like / units.parse(divisor) if divisor else like


def _check_statistic(
    function: str, operands: list[Term], nodes: Sequence[Node], possible: PossibleValues
) -> None:
    """Refuses a value that is known too late, and a percentile or a break that does not exist.

    Subjects can be passed over again, so their statistics may rest on other statistics.
    """
    stage, over_rows = MEASUREMENTS[function].stage, function in OF_ROWS
    for found in beneath(operands[0]):
        if isinstance(found, Measured):
            name = found.request.measurement
            too_late = MEASUREMENTS[name].stage >= stage and (over_rows or name not in STATISTICS)
        else:
            too_late = over_rows and isinstance(found, Aggregate)
        if too_late:
            cause = Phrase(
                "{source} must be known before the data are read", source=nodes[0].source
            )
            refuse(cause, nodes[0].place)
    numbers: list[Fraction] = []
    for term, node in zip(operands[1:], nodes[1:], strict=True):
        if len(values := possible.values(term) or ()) != 1 or readings_beneath(term):
            refuse(Phrase("{source} must be a fixed number", source=node.source), node.place)
        numbers += values
    if len(numbers) == 1 and not 0 <= numbers[0] <= 100:
        refuse(Phrase("a percentile lies from 0 % to 100 %"), nodes[1].place)
    if len(numbers) == 2 and not (
        numbers[1] in range(MOST_CLASSES + 1) and numbers[0] in range(1, int(numbers[1]))
    ):
        cause = Phrase("there are at most {most} classes, and one break fewer", most=MOST_CLASSES)
        refuse(
            cause, nodes[1].place, Phrase("natural_break(x, 2, 5) ends the second class of five")
        )


def _refuse_too_late(term: Term, node: Node, measurement: Measurement, entity: str) -> None:
    """Refuses an argument that is not yet known when the measurement is taken.

    A measurement is taken once, at its stage, whatever the readings. One that follows readings
    is taken under those of the run.
    """
    for found in beneath(term):
        is_choice = isinstance(found, Reading) or (
            isinstance(found, Rule) and found.entity == SUBJECT
        )
        if is_choice and measurement.follows_readings:
            continue
        if isinstance(found, Named):
            stage = (
                MEASUREMENTS[found.request.measurement].stage if isinstance(found, Measured) else 0
            )
            is_own = found.entity == entity or measurement.stage == Stage.ACROSS
            too_late = measurement.is_fixed or not is_own or stage >= measurement.stage
        else:
            is_total = isinstance(found, Aggregate) and measurement.stage != Stage.ACROSS
            too_late = is_total or isinstance(found, Reading)
        if too_late:
            hint = Phrase("it is measured once, whatever the readings")
            cause = Phrase("{source} must be known before the data are read", source=node.source)
            refuse(cause, node.place, hint)


def _target(node: Node, wanted: str, checker: TypeChecker, layers: Collection[str]) -> str:
    entities = checker.known.entities
    special: dict[str, list[str]] = {
        "yearly input": [n for n, about in entities[SUBJECT].about.inputs.items() if about.yearly],
        "layer": list(layers),
        "any part": [name for name, entity in entities.items() if entity.kind.endswith(" part")],
    }
    known = special.get(
        wanted, [name for name, entity in entities.items() if entity.kind == wanted]
    )
    if node.kind != "name" or node.text not in known:
        causes = {
            "streamed part": Phrase("{name} is not a streamed part", name=node.source),
            "placed part": Phrase("{name} is not a placed part", name=node.source),
            "any part": Phrase("{name} is not a streamed or placed part", name=node.source),
            "yearly input": Phrase("{name} is not a yearly input", name=node.source),
            "layer": Phrase("{name} is not a layer", name=node.source),
        }
        refuse(causes[wanted], node.place, suggest(node.text, known))
    return node.text


def refuse_second_pass(
    roots: Iterable[Term], belongs: Mapping[str, Request], entities: Entities
) -> None:
    """Refuses streamed rows that read their own totals: they are gone once counted."""
    streamed = [t for t in beneath(*roots) if isinstance(t, Aggregate) and t.part in belongs]
    for part, request in belongs.items():
        read = [operand for t in streamed if t.part == part for operand in t.operands]
        for term in beneath(*read, request):
            measured_later = isinstance(term, Measured) and (
                term.request.measurement in OF_SUBJECTS
                or (
                    term.request.of in belongs
                    and not (term.is_statistic and term.request.of == part)
                )
            )
            if term in streamed or measured_later:
                where = entities[part].about.belongs
                what = term.source if isinstance(term, Aggregate) else getattr(term, "name", "")
                cause = Phrase(
                    "the rows of {part} read {source}, which is known only after them",
                    part=part,
                    source=what,
                )
                hint = Phrase("streamed rows pass through once")
                refuse(cause, where.place if where else None, hint)
