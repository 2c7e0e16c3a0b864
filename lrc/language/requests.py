"""Checks what a rule file asks to have measured, and that streamed rows need one pass only."""

from collections.abc import Iterable, Mapping

from lrc.language.entities import Entities
from lrc.language.formulas import Formulas
from lrc.language.functions import convert
from lrc.language.measurements import MEASUREMENTS
from lrc.language.scales import YES_NO
from lrc.language.source import Text
from lrc.language.syntax import Node, parse
from lrc.language.terms import (
    SUBJECT,
    Aggregate,
    Measured,
    Named,
    Reading,
    Request,
    Term,
    beneath,
)
from lrc.problems import refuse, suggest


def check_request(text: Text, formulas: Formulas, stands_in: str) -> Request:
    node, units = parse(text), formulas.known.vocabulary.units
    offered = {name: m for name, m in MEASUREMENTS.items() if m.stands_in == stands_in}
    if node.kind not in ("call", "name") or node.text not in offered:
        refuse(f"{node.source} cannot be measured here", node.place, suggest(node.text, offered))
    measurement = offered[node.text]
    expected = len(measurement.takes) + bool(measurement.of)
    if len(node.arguments) != expected:
        refuse(f"{node.text} takes {expected}, not {len(node.arguments)}, values", node.place)
    kind = YES_NO if measurement.gives is None else units.parse(measurement.gives)
    if measurement.of == "value":
        value = formulas.term(node.arguments[0])
        if not isinstance(value, Named):
            refuse(f"{node.text} takes the name of a value", node.arguments[0].place)
        return Request(value.type, (), node.text, value.name)
    if measurement.of:
        return Request(kind, (), node.text, _target(node.arguments[0], measurement.of, formulas))
    operands = []
    for argument, unit in zip(node.arguments, measurement.takes, strict=True):
        term = convert(
            formulas.term(argument), units.parse(unit), argument, f"{node.text} needs it"
        )
        varies = Reading | Named if stands_in == "streamed part" else Reading | Aggregate
        if any(isinstance(found, varies) for found in beneath(term)):
            hint = "it is measured once, whatever the readings"
            refuse(
                f"{argument.source} must be known before the data are read", argument.place, hint
            )
        operands.append(term)
    return Request(kind, tuple(operands), node.text)


def _target(node: Node, wanted: str, formulas: Formulas) -> str:
    entities = formulas.known.entities
    known = [name for name, entity in entities.items() if entity.streamed]
    if wanted == "yearly input":
        known = [name for name, about in entities[SUBJECT].about.inputs.items() if about.yearly]
    if node.kind != "name" or node.text not in known:
        refuse(f"{node.source} is not a {wanted}", node.place, suggest(node.text, known))
    return node.text


def refuse_second_pass(
    roots: Iterable[Term], belongs: Mapping[str, Request], entities: Entities
) -> None:
    """Streamed rows are gone once they are counted, so they cannot read their own totals."""
    streamed = [t for t in beneath(*roots) if isinstance(t, Aggregate) and t.part in belongs]
    for part, request in belongs.items():
        read = [operand for t in streamed if t.part == part for operand in t.operands]
        for term in beneath(*read, request):
            measured_later = isinstance(term, Measured) and term.request.of in belongs
            if term in streamed or measured_later:
                where = entities[part].about.belongs
                what = term.source if isinstance(term, Aggregate) else getattr(term, "name", "")
                cause = f"the rows of {part} read {what}, which is known only after them"
                refuse(cause, where.place if where else None, "streamed rows pass through once")
