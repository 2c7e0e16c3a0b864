"""Threshold tables, factor tables and tables of points, as they are printed."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeAlias

from lrc.errors import Place, listing, located, range_of, refuse
from lrc.language.source import schema
from lrc.language.source.error_list import ErrorList
from lrc.language.source.yaml_tree import Text, place_of
from lrc.language.values.intervals import Bound, Interval, parse_interval, parse_values
from lrc.language.values.numbers import exact, first_float, printed_step, written
from lrc.language.values.scales import Scale, Type, scale_named
from lrc.language.values.units import Unit, Units
from lrc.phrases import Phrase

CLOSINGS = ("lower_bound", "round")


@dataclass(frozen=True, eq=False)
class Printed:
    """A table or a constant: something whose values were read in a document."""

    name: str
    about: schema.Printed
    confirmed: str
    gives: Type

    @property
    def is_read(self) -> bool:
        """Whether the values were read in their source's own text."""
        return self.confirmed in schema.READ_IN_SOURCE


@dataclass(frozen=True, eq=False)
class Constant(Printed):
    """A named number. Its unit is `gives`."""

    value: Fraction


@dataclass(frozen=True)
class Band:
    """One row of a threshold table: a range, and what a number in it gives."""

    name: Text
    outcome: Fraction
    interval: Interval


@dataclass(frozen=True, eq=False)
class Bands(Printed):
    """A table that is entered with a number. Its rows are in rising order."""

    unit: Unit
    rows: tuple[Band, ...]
    listed: bool

    @cached_property
    def step(self) -> Fraction:
        """One unit of the finest digit that the table prints."""
        bounds = (b for row in self.rows for b in (row.interval.low, row.interval.high) if b)
        return min(printed_step(bound.text) for bound in bounds)

    def joints(self) -> Iterator[tuple[Band, Bound, Band, Bound]]:
        """Each row with its end, and the next row with its start."""
        for below, above in itertools.pairwise(self.rows):
            if below.interval.high and above.interval.low:
                yield below, below.interval.high, above, above.interval.low

    def edges(self, closing: str) -> tuple[float, ...]:
        """The first float of every row but the lowest, with any rounding folded in."""
        starts = [start for *_, start in self.joints()]
        if closing != "round":
            return tuple(first_float(start.value, start.included) for start in starts)
        halves = [s.value + self.step / (-2 if s.included else 2) for s in starts]
        return tuple(first_float(half, included=half > 0) for half in halves)


@dataclass(frozen=True, eq=False)
class Factors(Printed):
    """A table that is entered with words. Its cells run with the last key fastest."""

    keys: tuple[Scale, ...]
    cells: tuple[Fraction, ...]


@dataclass(frozen=True)
class Point:
    """One point of a table: a number, as it is written and exactly, and what it gives."""

    text: Text
    at: Fraction
    outcome: Fraction


@dataclass(frozen=True, eq=False)
class Points(Printed):
    """A table that is linear between its points, which are in rising order.

    Beyond them it `holds` the nearest one's outcome, or else gives nothing.
    """

    unit: Unit
    rows: tuple[Point, ...]
    holds: bool

    @cached_property
    def edges(self) -> tuple[float, ...]:
        """The first float that is at each point, and the first that is past it."""
        return tuple(first_float(row.at, is_at) for row in self.rows for is_at in (True, False))


LookupTable: TypeAlias = Bands | Factors | Points


def build_table(
    name: Text,
    table: schema.Table,
    confirmed: str,
    scales: Mapping[str, Scale],
    units: Units,
    problems: ErrorList,
) -> LookupTable:
    if table.factors:
        return _factors(name, table, confirmed, scales, units, problems)
    if table.points:
        return _points(name, table, confirmed, units, problems)
    printed = table.bands or table.values or {}
    gives = _gives(table.gives, list(printed), scales, units)
    allowed = range_for(table.range, gives)

    def rows_of(key: Text) -> list[Band]:
        intervals = parse_values(printed[key]) if table.values else [parse_interval(printed[key])]
        return [Band(key, _cell(key, gives, allowed), interval) for interval in intervals]

    rows = sorted(
        itertools.chain(*problems.each(rows_of, printed)), key=lambda r: r.interval.floats
    )
    unit = parse_unit(table.unit, units)
    return Bands(name, table, confirmed, gives, unit, tuple(rows), bool(table.values))


def parse_unit(text: Text | None, units: Units) -> Unit:
    with located(place_of(text)):
        return units.parse(text or "")


def _gives(
    declared: Text | None, cells: list[Text], scales: Mapping[str, Scale], units: Units
) -> Type:
    """The type of a table's results: the declared one, or else the one that its cells show."""
    if declared:
        return scales[declared] if declared in scales else parse_unit(declared, units)
    # Numbers stay numbers unless `gives` says that they are words, such as classes 1 to 3.
    words = [cell for cell in cells if not cell[:1].isdigit() and cell[:1] not in "+-."]
    if not words:
        return units.parse("")
    fitting = sorted(scales.values(), key=lambda s: -sum(word in s.names for word in words))
    fits = [sum(word in scale.names for word in words) for scale in fitting[:2]]
    if not fits or not fits[0] or fits[1:] == fits[:1]:
        hint = Phrase(
            "add `gives:` with the name of its scale: {scales}",
            scales=listing(scales) or Phrase("declare one first"),
        )
        cause = Phrase("it is not clear which scale {word} belongs to", word=words[0])
        refuse(cause, words[0].place, hint)
    return fitting[0]


def range_for(written: Text | None, kind: Type) -> Interval | None:
    """A range that is declared for values of this type, if one is."""
    if written is not None and isinstance(kind, Scale):
        refuse(Phrase("a range is for numbers, not for words"), written.place)
    return None if written is None else parse_interval(written)


def refuse_outside(value: Fraction, allowed: Interval | None, written: Text) -> None:
    """For a printed number that cannot be true, such as a probability of 2."""
    if allowed and value not in allowed:
        cause = Phrase(
            "{value} is outside the range {range}", value=written, range=range_of(allowed.text)
        )
        refuse(cause, written.place, Phrase("check its sign and its decimal point"))


def _cell(text: Text, gives: Type, allowed: Interval | None = None) -> Fraction:
    with located(text.place):
        value = Fraction(gives.code(text)) if isinstance(gives, Scale) else exact(text)
    refuse_outside(value, allowed, text)
    return value


def _points(
    name: Text, table: schema.Table, confirmed: str, units: Units, problems: ErrorList
) -> Points:
    if not 2 <= len(table.points) == len(table.results):
        cause = Phrase("{name} needs two points or more, and a result for each", name=name)
        refuse(cause, table.points[0].place)
    unit, gives = parse_unit(table.unit, units), parse_unit(table.gives, units)
    allowed = range_for(table.range, gives)
    rows = problems.each(
        lambda pair: Point(pair[0], _cell(pair[0], unit), _cell(pair[1], gives, allowed)),
        list(zip(table.points, table.results, strict=True)),
    )
    rising = rows[0].at < rows[-1].at
    for one, following in itertools.pairwise(rows):
        if one.at == following.at or (one.at < following.at) != rising:
            cause = Phrase(
                "the points {one} and {other} of {name} are in the wrong order",
                one=one.text,
                other=following.text,
                name=name,
            )
            refuse(cause, following.text.place, Phrase("the points must all rise, or all fall"))
    ordered = tuple(sorted(rows, key=lambda row: row.at))
    return Points(name, table, confirmed, gives, unit, ordered, table.beyond == "nearest")


def _factors(
    name: Text,
    table: schema.Table,
    confirmed: str,
    scales: Mapping[str, Scale],
    units: Units,
    problems: ErrorList,
) -> Factors:
    own_words = tuple(schema.Member(name=word) for word in table.factors or ())
    keys = tuple(scale_named(key, scales) for key in table.by) or (Scale(name, own_words),)
    texts = list(_flattened(table.factors, keys, name, name.place))
    gives = _gives(table.gives or table.unit, texts, scales, units)
    allowed = range_for(table.range, gives)
    cells = tuple(problems.each(lambda text: _cell(text, gives, allowed), texts))
    if table.sum and sum(cells) != _cell(table.sum, gives):
        cause = Phrase(
            "the factors of {name} add up to {found}, not {stated}",
            name=name,
            found=written(sum(cells)),
            stated=table.sum,
        )
        hint = Phrase("check each one: {factors}", factors=" + ".join(texts))
        refuse(cause, texts[0].place, hint)
    return Factors(name, table, confirmed, gives, keys, cells)


def _flattened(
    tree: Any, keys: tuple[Scale, ...], name: str, place: Place | None
) -> Iterator[Text]:
    if not keys:
        if not isinstance(tree, Text):
            cause = Phrase("a cell of {name} needs one value", name=name)
            hint = Phrase("name each of its keys under `by`")
            refuse(cause, place, hint)
        yield tree
        return
    for word, branch in in_order(tree, keys[0], Phrase("table {name}", name=name), place):
        yield from _flattened(branch, keys[1:], name, word.place)


def in_order(tree: Any, scale: Scale, owner: Phrase, place: Place | None) -> list[tuple[Text, Any]]:
    """A block's entries in the scale's order. Every word must have one."""
    if not isinstance(tree, dict):
        cause = Phrase(
            "{owner} needs a row for each of: {words}", owner=owner, words=listing(scale.names)
        )
        refuse(cause, place)
    rows = sorted(tree.items(), key=lambda row: scale.code(row[0], row[0].place))
    if absent := [word for word in scale.names if word not in tree]:
        cause = Phrase("{owner} has no row for {words}", owner=owner, words=listing(absent))
        hint = Phrase("every word needs a row")
        refuse(cause, place, hint)
    return rows
