"""results.xlsx: the results under readable headers, in the grades' colours."""

import io
from datetime import datetime
from typing import IO, Any

import numpy as np
import xlsxwriter

from lrc.engine.columns import Column
from lrc.explain.distinct import distinct
from lrc.explain.finding import Findings
from lrc.explain.formatter import Formatter
from lrc.explain.tree import basis
from lrc.language.formulas.terms import Named
from lrc.language.values.calendar import is_calendar
from lrc.language.values.numbers import written
from lrc.language.values.scales import Scale
from lrc.report.chapters.common import caveats
from lrc.report.exports.fast_xlsx import Texts, with_rows
from lrc.report.palette import shades
from lrc.result.outcome import Outcome
from lrc.result.results_table import labels
from lrc.text import columns_taken

# Beyond this a workbook or a GeoPackage is slow to write and to open.
MOST_SPREADSHEET_ROWS = 100_000
_FEW_ROWS = 5_000
TEXT_STAYS_TEXT = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


def render_workbook(outcome: Outcome, formatter: Formatter, findings: Findings) -> bytes:
    file, size = io.BytesIO(), len(outcome.subjects)
    with new_workbook(file, outcome) as book:
        sheet, columns = _results(book, outcome, formatter, findings.doubted(size))
        for at, column in enumerate(columns):
            (_write_cells if size <= _FEW_ROWS else _use_formats)(sheet, at, column)
        add_about(book, outcome, formatter, findings)
    return file.getvalue() if size <= _FEW_ROWS else with_rows(file.getvalue(), columns, size)


def new_workbook(file: IO[bytes], outcome: Outcome) -> Any:
    book = xlsxwriter.Workbook(file, TEXT_STAYS_TEXT)
    book.set_properties({"created": datetime.fromisoformat(outcome.created).replace(tzinfo=None)})
    return book


def header_style(book: Any) -> Any:
    style = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#eef0f3"}
    return book.add_format(style)


def add_about(
    book: Any, outcome: Outcome, formatter: Formatter, findings: Findings, *first: str
) -> None:
    about = book.add_worksheet(formatter.say("sheet_about"))
    about.set_column(0, 0, 120, book.add_format({"text_wrap": True, "valign": "top"}))
    lines = [
        outcome.title,
        *first,
        *basis(outcome, formatter),
        *caveats(outcome.program, formatter),
        "",
    ]
    for row, line in enumerate([*lines, *map(str, [*findings.found, *findings.unchecked])]):
        about.write_string(row, 0, line)


def _results(
    book: Any, outcome: Outcome, formatter: Formatter, doubted: Column
) -> tuple[Any, list[Texts | Column]]:
    """The sheet with its header, and what goes beneath that."""
    sheet, program = book.add_worksheet(formatter.say("sheet_results")), outcome.program
    texts = {formatter.say(f"c_{key}"): column for key, column in labels(outcome).items()}
    names = list(dict.fromkeys([program.main, *program.results, *program.columns]))
    headers = [*texts, *(_header(named, formatter) for named in names), formatter.say("c_missing")]
    beside_result = len(texts) + 1
    if doubted.any():
        headers.insert(beside_result, formatter.say("c_in_doubt"))
    for at, header in enumerate(headers):
        sheet.write_string(0, at, header, header_style(book))
    sheet.set_row(0, 48)
    sheet.set_column(0, len(headers) - 2, 14)
    sheet.freeze_panes(1, len(texts) + 1)
    sheet.autofilter(0, 0, len(outcome.subjects), len(headers) - 1)
    who = [Texts(list(map(str, own)), np.arange(len(own))) for own in texts.values()]
    lacks = Texts(list(map(formatter.labels, outcome.shortfall.lists)), outcome.shortfall.which)
    for at, own in (*enumerate(who), (len(headers) - 1, lacks)):
        widest = max(map(columns_taken, own.texts[:1000]))
        sheet.set_column(at, at, min(40, max(10, widest + 2)))
    values = zip(names, outcome.columns(*names), strict=True)
    columns = [*who, *(_cells(book, named, column, formatter) for named, column in values), lacks]
    if doubted.any():
        columns.insert(beside_result, Texts(["", formatter.say("in_doubt")], doubted))
    return sheet, columns


def _write_cells(sheet: Any, at: int, column: Texts | Column) -> None:
    if isinstance(column, Texts):
        for row, which in enumerate(column.which.tolist(), 1):
            if text := column.texts[which]:
                sheet.write_string(row, at, text, column.formats[which] if column.formats else None)
    else:
        for row in np.flatnonzero(~np.isnan(column)).tolist():
            sheet.write_number(row + 1, at, float(written(column[row])))


def _use_formats(sheet: Any, at: int, column: Texts | Column) -> None:
    for row, style in enumerate(column.formats if isinstance(column, Texts) else (), 1):
        sheet.write_blank(row, at, None, style)


def _header(named: Named, formatter: Formatter) -> str:
    label, unit = named.label(formatter.language), formatter.unit(named.type)
    return f"{label} ({unit})" if unit else label


def _cells(book: Any, named: Named, column: Column, formatter: Formatter) -> Texts | Column:
    if is_calendar(named.type):
        values, which = distinct(column)
        return Texts([formatter.bare(named, value) for value in values.tolist()], which)
    if not isinstance(scale := named.type, Scale):
        return column
    colours = [member.colour for member in scale.members]
    formats = [
        book.add_format({"bg_color": shade.fill, "font_color": shade.ink}) if colour else None
        for colour, shade in zip(colours, shades(colours), strict=True)
    ]
    words = [formatter.word(scale, code) for code in range(len(colours))]
    return Texts([*words, ""], column, [*formats, None])
