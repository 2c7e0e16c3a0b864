"""What can be wrong with a threshold table: overlaps, disorder, gaps, and values with no row."""

import itertools
import math
from collections.abc import Iterator
from fractions import Fraction

from lrc.errors import Place, Problem, listing
from lrc.language.values.intervals import Interval
from lrc.language.values.numbers import printed_step, written
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Band, Bands
from lrc.phrases import Phrase

_MOST_VALUES_TOLD = 4


def overlaps(table: Bands) -> Iterator[Problem]:
    """A problem for each two rows that share a number."""
    for below, above in _overlapping(table):
        start, end = above.interval.low, below.interval.high
        bands = _both_bands(table, below, above)
        if table.listed and start:
            rows = _both_rows(table, below, above)
            cause = Phrase("{number} stands in {rows}", number=start.text, rows=rows)
            yield Problem(cause, start.place, Phrase("each number belongs to one row"))
        elif not (start and end):
            cause = Phrase("{bands} overlap", bands=bands)
            hint = Phrase("only the lowest and the highest band may be open")
            yield Problem(cause, (above if end else below).interval.text.place, hint)
        elif start.value == end.value:
            cause = Phrase("{bands} overlap at {number}", bands=bands, number=end.text)
            hint = Phrase(
                'leave it out of one band, as in ".. < {end}" or "> {end} .."', end=end.text
            )
            yield Problem(cause, end.place, hint)
        else:
            cause = Phrase(
                "{bands} overlap between {low} and {high}",
                bands=bands,
                low=start.text,
                high=end.text,
            )
            hint = Phrase("band {band} starts at {start}", band=above.name, start=start.text)
            yield Problem(cause, end.place, hint)


def _both_bands(table: Bands, below: Band, above: Band) -> Phrase:
    return Phrase(
        "bands {one} and {other} of {table}", one=below.name, other=above.name, table=table.name
    )


def _both_rows(table: Bands, below: Band, above: Band) -> Phrase:
    return Phrase(
        "rows {one} and {other} of {table}", one=below.name, other=above.name, table=table.name
    )


def _overlapping(table: Bands) -> list[tuple[Band, Band]]:
    pairs = itertools.pairwise(table.rows)
    return [(a, b) for a, b in pairs if a.interval.floats[1] > b.interval.floats[0]]


def disorder(table: Bands) -> Iterator[Problem]:
    """A problem for each two rows that run against the order of their scale."""
    if not (isinstance(table.gives, Scale) and table.gives.ordered):
        return
    # Where rows overlap, their order says nothing.
    unclear = [row for pair in _overlapping(table) for row in pair]
    rising = table.rows[0].outcome < table.rows[-1].outcome
    for below, _, above, start in table.joints():
        turns = below.outcome != above.outcome and (below.outcome < above.outcome) != rising
        if turns and below not in unclear and above not in unclear:
            cause = Phrase("{rows} are in the wrong order", rows=_both_rows(table, below, above))
            words = listing(table.gives.names, len(table.gives.names))
            hint = Phrase("the numbers must rise or fall along {words}", words=words)
            yield Problem(cause, start.place, hint)


def gaps(table: Bands, closes: bool) -> Iterator[Problem]:
    """A problem for each gap between bands. With `closes`, one of a printed step is allowed."""
    for below, end, above, start in () if table.listed else table.joints():
        width, middle = start.value - end.value, (start.value + end.value) / 2
        if width < 0 or any(middle in row.interval for row in table.rows):
            continue
        bands = _both_bands(table, below, above)
        cause = Phrase("{bands} leave a gap at {number}", bands=bands, number=end.text)
        if width:
            cause = Phrase(
                "{bands} leave a gap between {low} and {high}",
                bands=bands,
                low=end.text,
                high=start.text,
            )
        # Only what printing to so many digits leaves can be closed. Anything more is a slip.
        step = min(printed_step(end.text), printed_step(start.text))
        if width > step or not (end.included and start.included):
            hint = Phrase(
                "band {below} ends at {end}; band {above} must follow at once",
                below=below.name,
                end=end.text,
                above=above.name,
            )
            yield Problem(cause, start.place, hint)
        elif not closes:
            hint = Phrase(
                "make them meet, or say in the rule file: `close_gaps: lower_bound` or `round`"
            )
            yield Problem(cause, start.place, hint)


def uncovered(
    table: Bands, possible: frozenset[Fraction] | Interval | None, closes: bool, source: str
) -> Iterator[Problem]:
    """A problem for each possible value that has no row."""
    for value, place in itertools.islice(
        _values_without_row(table, possible, closes), _MOST_VALUES_TOLD
    ):
        cause = Phrase(
            "{source} can be {value}, but table {table} has no row for that",
            source=source,
            value=value,
            table=table.name,
        )
        yield Problem(cause, place, Phrase("add it to a row"))
    if closes or not isinstance(possible, frozenset):
        yield from gaps(table, closes)


def _values_without_row(
    table: Bands, possible: frozenset[Fraction] | Interval | None, closes: bool
) -> Iterator[tuple[str, Place | None]]:
    lowest = table.rows[0].interval
    highest = max((row.interval for row in table.rows), key=lambda interval: interval.floats[1])
    if isinstance(possible, frozenset):
        for value in sorted(possible):
            inside = lowest.floats[0] <= value < highest.floats[1]
            in_closed_gap = closes and inside and not table.listed
            if not in_closed_gap and not any(value in row.interval for row in table.rows):
                yield written(value), _nearest_row(table, value)
    elif table.listed:
        yield Phrase("a number that it does not list"), lowest.text.place
    else:
        least, beyond = possible.floats if possible else (-math.inf, math.inf)
        if lowest.low and least < lowest.floats[0]:
            yield Phrase("below {number}", number=lowest.low.text), lowest.low.place
        if highest.high and beyond > highest.floats[1]:
            yield Phrase("above {number}", number=highest.high.text), highest.high.place


def _nearest_row(table: Bands, value: Fraction) -> Place | None:
    row = min(table.rows, key=lambda r: min(abs(edge - value) for edge in r.interval.floats))
    return row.interval.text.place
