"""Gives a parsed formula its meaning: resolves names, checks types and folds in conversions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from typing import Protocol

from lrc.errors import listing, located, refuse, suggest
from lrc.language.formulas import functions
from lrc.language.formulas.entities import Entities
from lrc.language.formulas.functions import FUNCTIONS, alike, convert, require_arguments, unit_of
from lrc.language.formulas.parser import Node
from lrc.language.formulas.possible_values import PossibleValues
from lrc.language.formulas.symbols import Symbols
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Faulty,
    Input,
    Linked,
    Literal,
    Lookup,
    Measured,
    Reading,
    Select,
    Term,
    beneath,
)
from lrc.language.source.error_list import AlreadyRefused, ErrorList
from lrc.language.values.numbers import exact, written
from lrc.language.values.scales import YES, YES_NO, Scale, Type
from lrc.language.values.table_checks import gaps, uncovered
from lrc.language.values.tables import Bands, Factors, LookupTable
from lrc.language.values.units import ONE
from lrc.phrases import Phrase

AGGREGATES = ("sum", "product", "mean", "min", "max", "most_severe", "count", "share", "any", "all")
ALWAYS = Literal(YES_NO, (), Fraction(YES))


class Definitions(Protocol):
    """What a formula needs to know of its rule set."""

    symbols: Symbols
    entities: Entities
    readings: dict[str, Reading]
    possible_values: PossibleValues
    problems: ErrorList
    closing: str | Reading

    def names_in(self, entity: str) -> list[str]: ...

    def named(self, entity: str, name: str, used_at: Node) -> Term: ...


@dataclass(frozen=True)
class TypeChecker:
    """Turns the parsed formulas of one entity into typed terms.

    They are written in `home`. Inside an aggregate they run over the rows of `over`.
    """

    known: Definitions
    home: str
    over: str

    def term(self, node: Node, wanted: Type | None = None) -> Term:
        """The typed term of a node.

        `wanted` settles which scale a bare word belongs to. It converts nothing.
        """
        with located(node.place):
            if node.kind == "word" or (self._is_word(node) and isinstance(wanted, Scale)):
                return self._word(node, wanted)
            if node.kind == "number":
                unit = self.known.symbols.units.parse(node.unit)
                return Literal(unit, (), exact(node.text), written=node)
            if node.kind == "name":
                return self._name(node) or self._word(node, wanted)
            if node.kind == "call":
                return self._call(node, wanted)
            if node.text == "where":
                cause = Phrase("`where` belongs inside an aggregate")
                hint = Phrase("as in sum(x where y)")
                refuse(cause, hint=hint)
            if node.text == "if":
                then, test, otherwise = node.arguments
                condition = self.condition(test)
                kind, branches = alike([then, otherwise], self.together([then, otherwise], wanted))
                return Select(kind, (condition, *reversed(branches)))
            return functions.call(node, self.together(node.arguments))

    def fitted(self, node: Node, kind: Type, demand: Phrase) -> Term:
        """The term in this type. As the type is known, a fault here need not stop the checking."""
        with self.known.problems.kept():
            return convert(self.term(node, kind), kind, node, demand)
        return Faulty(kind, ())

    def condition(self, node: Node) -> Term:
        return self.fitted(node, YES_NO, Phrase("a condition is"))

    def together(self, nodes: Sequence[Node], wanted: Type | None = None) -> list[Term]:
        """Terms that stand side by side, where one of them may show what the others' words are."""
        each, scales = self.known.problems.each, self.known.symbols.scales.values()
        others = [node for node in nodes if not self._is_word(node)]
        try:
            settled = dict(zip(others, each(lambda n: self.term(n, wanted), others), strict=True))
        except AlreadyRefused:
            names = (node for node in nodes if node.kind == "name" and node not in others)
            each(self.term, (n for n in names if not any(n.text in s.names for s in scales)))
            raise
        lead = next((term.type for term in settled.values()), wanted)
        return each(lambda node: settled.get(node) or self.term(node, lead), nodes)

    def _is_word(self, node: Node) -> bool:
        if node.kind == "name":
            return "." not in node.text and node.text not in self._visible()
        return node.kind == "word" or (node.kind == "number" and not node.unit)

    def _word(self, node: Node, wanted: Type | None) -> Term:
        if (node.kind, node.text) == ("name", "missing") and "missing" not in getattr(
            wanted, "names", ()
        ):
            return Call(wanted or ONE, (), "missing")
        if node.kind == "number" and isinstance(wanted, Scale) and node.text not in wanted.names:
            return Literal(ONE, (), exact(node.text), written=node)
        scales = [wanted] if isinstance(wanted, Scale) else self.known.symbols.scales.values()
        fitting = [scale for scale in scales if node.text in scale.names]
        if not fitting:
            words = wanted.names if isinstance(wanted, Scale) else []
            hint = suggest(node.text, [*words, *self._visible()] if words else self._all_names())
            refuse(Phrase("{name} is not defined", name=node.text), hint=hint)
        if len(fitting) > 1:
            hint = Phrase("say which one with `one_of`")
            cause = Phrase(
                "{word} is a word of {scales}",
                word=node.text,
                scales=listing(s.name for s in fitting),
            )
            refuse(cause, hint=hint)
        return Literal(fitting[0], (), Fraction(fitting[0].code(node.text)))

    def _visible(self) -> list[str]:
        entities = [name for near in self.known.entities.outwards(self.home) for name in near]
        names = [name for entity in entities for name in self.known.names_in(entity)]
        symbols = self.known.symbols
        printed = {*symbols.constants, *symbols.tables, *symbols.refused}
        return [*names, *self.known.readings, *sorted(printed), "pi"]

    def _all_names(self) -> list[str]:
        parts = list(self.known.entities)[1:]
        return [*self._visible(), *(f"{p}.{n}" for p in parts for n in self.known.names_in(p))]

    def _name(self, node: Node) -> Term | None:
        known, symbols = self.known, self.known.symbols
        qualifier, _, name = node.text.rpartition(".")
        if entity := self._entity(qualifier):
            if name not in known.names_in(entity):
                if name in symbols.refused:
                    raise AlreadyRefused
                cause = Phrase("{entity} has no {name}", entity=entity, name=name)
                hint = suggest(name, known.names_in(entity))
                refuse(cause, hint=hint)
            if not known.entities.lies_in(self.over, entity):
                hint = Phrase("carry it up with an aggregate, as in sum({name})", name=node.text)
                cause = Phrase(
                    "{name} has a value for each of the {part}", name=node.text, part=entity
                )
                refuse(cause, hint=hint)
            return known.named(entity, name, node)
        for generation in known.entities.outwards(self.home):
            homes = [entity for entity in generation if node.text in known.names_in(entity)]
            if len(homes) > 1:
                cause = Phrase("{name} stands in {parts}", name=name, parts=_all_of(homes))
                names = _any_of([f"{entity}.{name}" for entity in homes])
                refuse(cause, hint=Phrase("write {names}", names=names))
            if homes:
                return known.named(homes[0], name, node)
        if node.text in known.readings:
            return known.readings[node.text]
        if constant := symbols.constants.get(node.text):
            return Literal(constant.gives, (), constant.value, constant)
        if isinstance(table := symbols.tables.get(qualifier), Factors):
            return self._look_up(table, node, [replace(node, kind="word", text=name)])
        if node.text in symbols.tables:
            cause = Phrase("{name} is a table", name=node.text)
            hint = Phrase("enter it with a value: {name}(...)", name=node.text)
            refuse(cause, hint=hint)
        if {node.text, qualifier} & symbols.refused:
            raise AlreadyRefused
        return Call(ONE, (), "pi") if node.text == "pi" else None

    def _entity(self, name: str) -> str | None:
        links = self.known.entities[self.home].about.links
        return next((str(v) for k, v in links.items() if k == name), None) or (
            name if name in self.known.entities else None
        )

    def _call(self, node: Node, wanted: Type | None) -> Term:
        name, symbols = node.text, self.known.symbols
        if name in symbols.refused:
            raise AlreadyRefused
        if name in symbols.tables:
            return self._look_up(symbols.tables[name], node, node.arguments)
        if name in symbols.scales and symbols.scales[name].ordered:
            return self._at_rank(symbols.scales[name], node)
        if name == "given":
            return self._given(_only(node))
        if name in AGGREGATES and (len(node.arguments) == 1 or name not in FUNCTIONS):
            return self._aggregate(node)
        if name not in FUNCTIONS:
            known = [*symbols.tables, *filter(str.isidentifier, FUNCTIONS), *AGGREGATES, "given"]
            cause = Phrase("there is no table or function {name}", name=name)
            refuse(cause, hint=suggest(name, known))
        words = wanted if name == "most_severe" else None
        return functions.call(node, self.together(node.arguments, words))

    def _given(self, node: Node) -> Term:
        if node.text in self.known.entities[self.home].about.links:
            return Linked(YES_NO, (), self._entity(node.text) or "")
        term = self.term(node)
        if not isinstance(term, Input | Measured):
            refuse(Phrase("given(...) takes the name of an input or a measured value"), node.place)
        return Call(YES_NO, (term,), "given")

    def _look_up(self, table: LookupTable, node: Node, arguments: Sequence[Node]) -> Term:
        takes: Sequence[Type] = table.keys if isinstance(table, Factors) else [table.unit]
        if len(arguments) != len(takes):
            cause = Phrase(
                "table {table} is entered with {wanted}, not {count}, values",
                table=table.name,
                wanted=len(takes),
                count=len(arguments),
            )
            refuse(cause)
        operands = tuple(
            self.fitted(argument, kind, Phrase("table {name} is", name=table.name))
            for argument, kind in zip(arguments, takes, strict=True)
        )
        if not isinstance(table, Bands):
            return Lookup(table.gives, operands, table)
        closing = "" if table.listed else self.known.closing
        possible, source = self.known.possible_values.of(operands[0]), arguments[0].source
        with self.known.problems.kept(clause=table.about.ref):
            self.known.problems.extend(
                gaps(table, bool(closing))
                if possible is None and self._is_faulty(operands[0])
                else uncovered(table, possible, bool(closing), source)
            )
        ways = closing.scale.names if isinstance(closing, Reading) else [closing]
        lookups = [Lookup(table.gives, operands, table, way, table.edges(way)) for way in ways]
        return (
            Select(table.gives, (closing, *lookups)) if isinstance(closing, Reading) else lookups[0]
        )

    def _at_rank(self, scale: Scale, node: Node) -> Term:
        rank = self.fitted(_only(node), ONE, Phrase("a rank is"))
        values = self.known.possible_values.values(rank)
        stray = sorted((values or {Fraction(0)}) - set(range(1, len(scale.names) + 1)))
        if stray and not self._is_faulty(rank):
            can_be = written(stray[0]) if values else Phrase("any number")
            hint = Phrase(
                "{scale} has the ranks 1 to {count}", scale=scale.name, count=len(scale.names)
            )
            cause = Phrase(
                "{source} can be {value}, which is no rank",
                source=node.arguments[0].source,
                value=can_be,
            )
            refuse(cause, hint=hint)
        return Call(scale, (rank,), "at_rank")

    def _is_faulty(self, term: Term) -> bool:
        return bool(self.known.problems) and any(isinstance(t, Faulty) for t in beneath(term))

    def _aggregate(self, node: Node) -> Term:
        function, value = node.text, _only(node)
        part = self._part_under(value, node)
        if self.known.entities[part].streamed and self.over != SUBJECT:
            hint = Phrase("give it a name among the subject's rules, and use that here")
            cause = Phrase("{part} can be carried up by a rule of the subject only", part=part)
            refuse(cause, hint=hint)
        rows = replace(self, over=part)
        where: Term = ALWAYS
        if value.kind == "operator" and value.text == "where":
            value, where = value.arguments[0], rows.condition(value.arguments[1])
        kind: Type
        if function in ("count", "share", "any", "all"):
            term = ALWAYS if (function, value.text) == ("count", part) else rows.condition(value)
            counted = self.known.symbols.units.parse(
                self.known.entities[part].about.counts_as or ""
            )
            kind = {"count": counted, "share": ONE}.get(function, YES_NO)
        elif function == "most_severe":
            kind = functions.ordered_scale(term := rows.term(value), value)
        elif function == "product":
            demand = Phrase("a factor of a product is")
            kind, term = ONE, convert(rows.term(value), ONE, value, demand)
        else:
            kind = unit_of(term := rows.term(value), value)
        return Aggregate(kind, (term, where), function, part, node.source)

    def _part_under(self, value: Node, aggregate: Node) -> str:
        """The one part whose rows the aggregate runs over: the finest that it names."""
        entities = self.known.entities
        named = {name for name in _qualifiers(value) if name in entities}
        below = sorted(name for name in named if not entities.lies_in(self.over, name))
        if not below:
            parts = [
                name for name in entities if name != self.over and entities.lies_in(name, self.over)
            ]
            hint = Phrase("it has no parts")
            if parts:
                hint = Phrase("name one of its parts: {parts}", parts=listing(parts))
            cause = Phrase(
                "{function} of one value needs a part to run over", function=aggregate.text
            )
            refuse(cause, hint=hint)
        for part in below:
            if all(entities.lies_in(part, other) for other in (*below, self.over)):
                return part
        hint = Phrase("declare a part that has `pairs` of them, and write the rule there")
        wanted = _all_of([*below, self.over])
        refuse(Phrase("no part holds a row for {parts} together", parts=wanted), hint=hint)


def _only(node: Node) -> Node:
    require_arguments(node, 1, 1)
    return node.arguments[0]


def _qualifiers(node: Node) -> Iterator[str]:
    if node.kind == "name":
        yield node.text.partition(".")[0]
    elif not (node.kind == "call" and node.text in AGGREGATES and len(node.arguments) == 1):
        for argument in node.arguments:
            yield from _qualifiers(argument)


def _all_of(names: list[str]) -> str:
    return reduce(lambda one, other: Phrase("{one} and {other}", one=one, other=other), names)


def _any_of(names: list[str]) -> str:
    return reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), names)
