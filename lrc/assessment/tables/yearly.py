"""An input that is given year by year: its mean, and how many years that rests on."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from lrc.assessment.measuring import enter_measured
from lrc.assessment.tables.ids import BY_MONTH
from lrc.assessment.tables.row_doubts import doubt_series
from lrc.assessment.tables.subjects import origin_in
from lrc.engine.columns import Column, Positions
from lrc.errors import quoted, refuse
from lrc.language.program import Program
from lrc.language.values.fields import Field
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.tables.headers import BRACKETS, Header, Label
from lrc.readers.tables.narrowing import PARTS_OF_A_YEAR
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable
from lrc.text import folded, plain

YEAR = Label("year", ("year", "年份", "年度", "年"))
_YEAR = re.compile(r"((?:18|19|20)\d\d)(?:\.0|年)?")
_MONTH = re.compile(r"(?:18|19|20)\d\d(?:[-/.年]\d\d?月?(?:[-/.]?\d\d?日?)?|0[1-9]|1[0-2])")
_SUMMARY = re.compile(
    r".*(平均|均值|合计|总计|累计|最[多少大小]|极值|mean|average|total|m(ax|in)imum).{0,12}"
)


@dataclass(frozen=True)
class Series:
    """The mean of a yearly input, and its number of years, for each subject that has rows.

    A year with no value does not count.
    """

    means: Column
    years: Column
    by_year: list[dict[int, float]]


def without_summaries(table: Table) -> Table:
    """The table without its rows of means, totals or extremes over the years."""
    years = table.texts(YEAR.name)
    names = table.texts("name") if "name" in table.found else years
    labels = (folded(year or name) for year, name in zip(years, names, strict=True))
    summaries = [at for at, label in enumerate(labels) if _SUMMARY.fullmatch(label)]
    if not summaries or len(summaries) == len(years):
        return table
    rows = [table.rows[at][0] for at in summaries[:MOST_NOTED]]
    table.notes.tell(table.file, "rows_aside", count=len(summaries), rows=rows)
    return table.taking(np.delete(np.arange(len(table)), summaries))


def long_series(table: Table, field: Field, rows: Mapping[int, list[int]]) -> Series:
    """The series in a table that has a row for each year."""
    used = sorted({position for positions in rows.values() for position in positions})
    values = dict(zip(used, table.taking(used).values(field).tolist(), strict=True))
    texts = table.texts(YEAR.name)
    for positions in {id(p): p for p in rows.values()}.values():
        seen: dict[str, int] = {}
        for position in positions:
            if not (year := _YEAR.fullmatch(plain(texts[position]))):
                hint = Phrase('for no series at all, state `columns: {{year: ""}}`')
                hint = BY_MONTH if _MONTH.fullmatch(plain(texts[position])) else hint
                cause = Phrase("{text} is not a year", text=quoted(texts[position]))
                refuse(cause, table.place(position, YEAR.name), hint)
            if seen.setdefault(year[1], position) != position:
                row = table.rows[seen[year[1]]][0]
                cause = Phrase("the year {year} is given twice for one subject", year=year[1])
                hint = Phrase("it also stands in row {row}; keep one station", row=row)
                if any(h.bare in (*PARTS_OF_A_YEAR, "日期", "date") for h in table.headers):
                    hint = BY_MONTH
                refuse(cause, table.place(position, YEAR.name), hint)
    return _averaged(
        [{int(plain(texts[at])[:4]): values[at] for at in positions} for positions in rows.values()]
    )


def wide_series(table: Table, field: Field, rows: Mapping[int, list[int]]) -> Series:
    """The series in a table that has a column for each year."""
    if not (columns := year_columns(table)):
        hint = Phrase("head them like 1981 or 1981年")
        refuse(Phrase("no column is headed by a year"), table.place(), hint)
    named = [next(filter(None, map(_year_of, table.headers[column].parts))) for column in columns]
    if twice := next((year for year in named if named.count(year) > 1), None):
        cause = Phrase("two columns are for the year {year}", year=twice)
        refuse(cause, table.place(), Phrase("keep one"))
    read = {str(column): column for column in columns}
    replace(table, found=table.found | read).note_unused([])
    own = replace(table.taking([positions[0] for positions in rows.values()]), notes=Notes())
    # A remark on one year, such as 缺测, is no unit.
    plainer = [Header(tuple(_year_of(p) or p for p in h.parts)) for h in table.headers]
    years = [replace(own, headers=plainer, found={field.name: c}).values(field) for c in columns]
    each = np.column_stack(years).tolist()
    return _averaged([dict(zip(map(int, named), values, strict=True)) for values in each])


def year_columns(table: Table) -> list[int]:
    return [c for c, header in enumerate(table.headers) if any(map(_year_of, header.parts))]


def _year_of(text: str) -> str:
    """The year that a header is, even as 1983* or 1984(缺测). A mean over years is none."""
    found = _YEAR.fullmatch(BRACKETS.sub("", plain(text)).strip(" *#"))
    return found[1] if found else ""


def _averaged(series: list[dict[int, float]]) -> Series:
    known = [{y: v for y, v in sorted(own.items()) if not math.isnan(v)} for own in series]
    means = [math.fsum(own.values()) / len(own) if own else math.nan for own in known]
    return Series(np.array(means), np.array([len(own) or math.nan for own in known], float), known)


def enter_series(
    program: Program,
    subjects: EntityTable,
    field: Field,
    at: Positions,
    series: Series,
    table: Table,
) -> None:
    """Enters the means, and the number of years if the rules ask for it."""
    source = origin_in(table, "series")
    years = np.nan_to_num(series.years).astype(int).tolist()
    subjects.enter(field.name, field.type, series.means, source, at, years)
    enter_measured(program, subjects, "years_of", lambda: series.years, source, field.name, at)
    table.notes.tell(table.file, "series", name=field.title, least=min(years, default=0))
    doubt_series(table, field, series.by_year, subjects.names_of(at))
