"""results.xlsx: the results under readable headers, in the grades' colours."""

import io
from datetime import datetime
from typing import IO, Any

import xlsxwriter

from lrc.explain.findings import Findings
from lrc.explain.tree import basis
from lrc.explain.voice import Voice
from lrc.language.calendar import is_calendar
from lrc.language.numbers import written
from lrc.language.scales import Scale
from lrc.language.terms import Named
from lrc.report.frame import caveats
from lrc.report.palette import shades
from lrc.result.outcome import Outcome
from lrc.result.tabular import labels
from lrc.text import columns_taken

# Beyond this a workbook or a GeoPackage is slow to write and to open.
MOST_SPREADSHEET_ROWS = 100_000
_TEXT_STAYS_TEXT = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


def render_workbook(outcome: Outcome, voice: Voice, findings: Findings) -> bytes:
    file = io.BytesIO()
    with new_workbook(file, outcome) as book:
        _results(book, outcome, voice)
        add_about(book, outcome, voice, findings)
    return file.getvalue()


def new_workbook(file: IO[bytes], outcome: Outcome) -> Any:
    book = xlsxwriter.Workbook(file, _TEXT_STAYS_TEXT)
    book.set_properties({"created": datetime.fromisoformat(outcome.created).replace(tzinfo=None)})
    return book


def header_style(book: Any) -> Any:
    style = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#eef0f3"}
    return book.add_format(style)


def add_about(book: Any, outcome: Outcome, voice: Voice, findings: Findings, *first: str) -> None:
    about = book.add_worksheet(voice.say("sheet_about"))
    about.set_column(0, 0, 120, book.add_format({"text_wrap": True, "valign": "top"}))
    lines = [outcome.title, *first, *basis(outcome, voice), *caveats(outcome.program, voice), ""]
    for row, line in enumerate([*lines, *map(str, [*findings.found, *findings.unchecked])]):
        about.write_string(row, 0, line)


def _results(book: Any, outcome: Outcome, voice: Voice) -> None:
    sheet, program = book.add_worksheet(voice.say("sheet_results")), outcome.program
    texts = {voice.say(f"c_{key}"): column for key, column in labels(outcome).items()}
    names = list(dict.fromkeys([program.main, *program.results, *program.columns]))
    headers = [*texts, *(_header(named, voice) for named in names), voice.say("c_missing")]
    for column, header in enumerate(headers):
        sheet.write_string(0, column, header, header_style(book))
    sheet.set_row(0, 48)
    sheet.set_column(0, len(headers) - 2, 14)
    lacks = [voice.labels(lacking) for lacking in outcome.shortfall.lists]
    lacking = [lacks[which] for which in outcome.shortfall.which.tolist()]
    for column, values in (*enumerate(texts.values()), (len(headers) - 1, lacking)):
        widest = max(columns_taken(str(text)) for text in values[:1000])
        sheet.set_column(column, column, min(40, max(10, widest + 2)))
        for row, text in enumerate(values, 1):
            if text != "":
                sheet.write_string(row, column, str(text))
    for column, (named, found) in enumerate(
        zip(names, outcome.columns(*names), strict=True), len(texts)
    ):
        words = _words(book, named.type, voice) if isinstance(named.type, Scale) else None
        for row, value in enumerate(found.tolist(), 1):
            if words and value >= 0:
                sheet.write_string(row, column, *words[value])
            elif is_calendar(named.type):
                sheet.write_string(row, column, voice.bare(named, value))
            elif not words and value == value:
                sheet.write_number(row, column, float(written(value)))
    sheet.freeze_panes(1, len(texts) + 1)
    sheet.autofilter(0, 0, len(outcome.subjects), len(headers) - 1)


def _header(named: Named, voice: Voice) -> str:
    label, unit = named.label(voice.language), voice.unit(named.type)
    return f"{label} ({unit})" if unit else label


def _words(book: Any, scale: Scale, voice: Voice) -> list[tuple[str, Any]]:
    colours = [member.colour for member in scale.members]
    return [
        (
            scale.label(code, voice.language),
            book.add_format({"bg_color": shade.fill, "font_color": shade.ink}) if colour else None,
        )
        for code, (colour, shade) in enumerate(zip(colours, shades(colours), strict=True))
    ]
