"""Doubts on single rows and years: marks for no data that were read as numbers, and short rows."""

import itertools
import re
import statistics
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column, Positions
from lrc.language.values.fields import Field
from lrc.language.values.numbers import written
from lrc.notes import MOST_NOTED
from lrc.readers.tables.blocks import is_heading
from lrc.readers.tables.table import Table

# The names of the subjects that the rows at some positions belong to.
Whose = Callable[[Positions], list[str]]

# Marks for no data, and those that may well be true values.
_LIKELY = re.compile(
    r"(9{4,}|-9{3,})(\.9+)?|99999[0-8]|8{5,}|-?3276[678]|32700|32744|65535|2147483647|4294967295"
)
_POSSIBLE = re.compile(r"999(\.9+)?|8888|-99(\.9+)?")
_IN_A_SERIES = re.compile("99|255")
_HINT = re.compile(r"\s*(?=999|99\.9|9,9|99,9|888|32,?7|65,?5|-99|-327|2147|4294)(-?[\d,.]+)\D*$")
# Among r rows, a number near n is a true value about r / n times. A mark comes this much oftener.
_BEYOND_CHANCE = 30
_STANDS_OUT = 2
# A count that is usually n is 0 about once in exp(n) years.
_UNLIKELY_COUNT = 8
# Where a year usually has this many, no whole one has under a quarter of them.
_STEADY_COUNT, _COLLAPSED = 12, 1 / 4
# As a yearly figure, this is a mark unless others come near it.
_NINES, _NEAR = re.compile(r"99\.9+"), 1.2


def doubt_rows(table: Table, columns: Mapping[Field, Column], whose: Whose) -> None:
    for field, values in columns.items():
        for mark, rows in _marks(table, field, values) if field.is_number else ():
            numbers = np.array(table.numbers_of(field.name))[rows[:MOST_NOTED]].tolist()
            about = {"name": field.title, "value": mark, "count": len(rows), "rows": numbers}
            table.notes.doubt(table.file, "fill_value", whose(rows), **about)
    # A row that has nothing after its name has nothing that could have slipped.
    first = min((table.found[field.name] for field in columns), default=0)
    slipped = [at for at in table.short_rows() if "".join(table.rows[at][1][first:]).strip()]
    for at, note in enumerate(table.notes if slipped else ()):
        if (note.file, note.message.key) == (table.file, "short_rows"):
            table.notes[at] = replace(note, is_doubt=True, concerns=whose(np.array(slipped)))


def _marks(table: Table, field: Field, values: Column) -> Iterator[tuple[str, Positions]]:
    """Each mark for no data in a column, as it is written, with the positions of its rows."""
    cells, rows = table.cells(table.found[field.name]), defaultdict(list)
    for position, found in enumerate(map(_HINT.match, cells)):
        if found and not np.isnan(values[position]):
            rows[re.sub(r"\.0*$", "", found[1].replace(",", ""))].append(position)
    for mark, own in rows.items():
        is_likely = _LIKELY.fullmatch(mark)
        if is_likely and len(own) > _BEYOND_CHANCE * len(cells) / abs(float(mark)):
            yield mark, np.array(own)
        elif is_likely or _POSSIBLE.fullmatch(mark):
            others = np.delete(values, own)
            if _stands_out(values[own[0]], others[~np.isnan(others)].tolist()):
                yield mark, np.array(own)
        elif field.is_per_year and _NINES.fullmatch(mark):
            ratios = np.delete(values, own) / values[own[0]]
            if len(own) > np.count_nonzero((ratios > 1 / _NEAR) & (ratios < _NEAR)):
                yield mark, np.array(own)


def _stands_out(value: float, others: Sequence[float]) -> bool:
    return len(others) > 1 and abs(value) > _STANDS_OUT * max(map(abs, others))


def doubt_hidden_header(table: Table, fields: Sequence[Field], matched: Collection[int]) -> None:
    """A doubt on a row of no subject that has words for numbers: it may head the rows below."""
    columns = [table.cells(table.found[field.name]) for field in fields if field.is_number]
    for position in range(max(matched, default=0) if columns else 0):
        cells = (column[position] for column in columns)
        if position not in matched and all(map(is_heading, cells)):
            table.notes.doubt(table.file, "hidden_header", row=str(table.rows[position][0]))
            return


def doubt_series(
    table: Table,
    field: Field,
    series: Sequence[Mapping[int, float]],
    names: Sequence[str],
    concerns_all: bool = False,
) -> None:
    """A doubt for each value that seems to stand for years with no observations.

    `names` says whose each series is: a subject's or, with `concerns_all`, a station's.
    """
    years: dict[float, set[int]] = defaultdict(set)
    whom: dict[float, dict[str, None]] = defaultdict(dict)
    for name, own in zip(names, series, strict=True):
        for value, run in _empty_runs(own):
            years[value].update(run)
            whom[value][name] = None
    for value, own_years in years.items():
        subjects = list(whom[value])
        about = {"name": field.title, "value": written(value), "years": _spans(own_years)}
        listed = {"count": len(subjects), "subjects": subjects[:MOST_NOTED]}
        whose = [] if concerns_all else subjects
        table.notes.doubt(table.file, "unobserved_years", whose, **about, **listed)
    low = {name: run for name, own in zip(names, series, strict=True) if (run := _collapsed(own))}
    if low:
        about = {"name": field.title, "years": _spans(set[int]().union(*low.values()))}
        listed = {"count": len(low), "subjects": list(low)[:MOST_NOTED]}
        whose = [] if concerns_all else list(low)
        table.notes.doubt(table.file, "collapsed_years", whose, **about, **listed)


def _collapsed(series: Mapping[int, float]) -> list[int]:
    """The years at either end that are far below the rest, as when observers stopped."""
    if len(series) < 3 or min(series.values()) >= _COLLAPSED * max(series.values()):
        return []
    marked = {year for _, run in _empty_runs(series) for year in run}
    years, found = [year for year in series if year not in marked], []
    for order in (years, years[::-1]):
        for cut in range(2, len(order)):
            usual = statistics.median(series[year] for year in order[:cut])
            if usual >= _STEADY_COUNT and all(series[y] < _COLLAPSED * usual for y in order[cut:]):
                found += order[cut:]
                break
    return found


def _empty_runs(series: Mapping[int, float]) -> Iterator[tuple[float, list[int]]]:
    for value, group in itertools.groupby(series, series.__getitem__):
        run, text = list(group), written(value)
        if value == 0:
            others = [other for other in series.values() if other]
            are_counts = bool(others) and all(other.is_integer() for other in others)
            # In a dry place, a year or two may truly have none.
            is_mark = not are_counts or statistics.median(others) * len(run) >= _UNLIKELY_COUNT
        elif _NINES.fullmatch(text):
            is_mark = True
        elif _IN_A_SERIES.fullmatch(text) or _POSSIBLE.fullmatch(text):
            is_mark = len(run) > 2 or _stands_out(value, [v for v in series.values() if v != value])
        else:
            is_mark = bool(_LIKELY.fullmatch(text))
        if is_mark:
            yield value, run


def _spans(years: Iterable[int]) -> list[str]:
    """Years with each run as one: 1990, 2014–2017."""
    runs = itertools.groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0])
    ends = ([year for _, year in run] for _, run in runs)
    return [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in ends]
