"""A workbook to fill in: a sheet for the subjects and for each part, and one that explains them."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range_abs

from lrc.assessment.tables.part_sheets import parts_on_sheets
from lrc.assessment.tables.parts import owners_of, reference_header
from lrc.explain.formatter import Formatter
from lrc.explain.tree import rules_name
from lrc.language.formulas.terms import SUBJECT, Input
from lrc.language.values.calendar import is_day
from lrc.language.values.scales import Scale
from lrc.readers.tables.headers import gives
from lrc.report.exports.xlsx import TEXT_STAYS_TEXT, header_style
from lrc.text import columns_taken

_ROWS_WITH_LISTS = 5_000
_GUIDE = ("b_sheet", "b_column", "b_if_empty", "b_range", "c_clause", "b_note", "b_choices")
_GUIDE_WIDTHS = (14, 36, 26, 16, 14, 44, 22)
_FIRST_GUIDE_ROW = 4


@dataclass(frozen=True)
class _Column:
    """One column to fill in, and what the guide says of it."""

    header: str
    if_empty: str = ""
    range: str = ""
    clause: str = ""
    note: str = ""
    choices: list[str] = field(default_factory=list)
    cell_format: str = "General"


def render_blank_workbook(formatter: Formatter) -> bytes:
    program, say, file = formatter.program, formatter.say, io.BytesIO()
    with xlsxwriter.Workbook(file, TEXT_STAYS_TEXT) as book:
        entities = [SUBJECT, *parts_on_sheets(program)]
        sheets = {entity: book.add_worksheet(_title(entity, formatter)) for entity in entities}
        guide, row = _guide(book, formatter), _FIRST_GUIDE_ROW
        for entity, sheet in sheets.items():
            sheet.freeze_panes(1, 1)
            sheet.set_row(0, 48)
            for at, column in enumerate(_columns(entity, formatter)):
                widest = max(
                    [columns_taken(column.header) // 2, *map(columns_taken, column.choices)]
                )
                style = book.add_format({"num_format": column.cell_format})
                sheet.set_column(at, at, min(32, max(12, widest + 3)), style)
                sheet.write_string(0, at, column.header, header_style(book))
                about = [column.if_empty, column.range, column.clause, column.note]
                guide.write_row(row, 0, [sheet.name, column.header, *about, *column.choices])
                if column.choices:
                    first = len(_GUIDE) - 1
                    cells = xl_range_abs(row, first, row, first + len(column.choices) - 1)
                    listed = {
                        "validate": "list",
                        "source": f"={quote_sheetname(guide.name)}!{cells}",
                    }
                    sheet.data_validation(
                        1, at, _ROWS_WITH_LISTS, at, listed | {"error_message": say("b_not_listed")}
                    )
                row += 1
    return file.getvalue()


def _title(entity: str, formatter: Formatter) -> str:
    """A part's sheet is known by its label or its name. Excel allows only some titles."""
    if entity == SUBJECT:
        label = formatter.words(formatter.program.file.report.subjects)
    else:
        label = formatter.program.entities[entity].label(formatter.language)
    fallback = formatter.say("subjects") if entity == SUBJECT else entity[:31]
    return label if re.fullmatch(r"[^\[\]:*?/\\']{1,31}", label) else fallback


def _guide(book: Any, formatter: Formatter) -> Any:
    guide = book.add_worksheet(formatter.say("b_guide"))
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for at, width in enumerate(_GUIDE_WIDTHS):
        guide.set_column(at, at if at < len(_GUIDE) - 1 else at + 126, width, wrapped)
    guide.write_string(
        0, 0, rules_name(formatter.program, formatter), book.add_format({"bold": True})
    )
    guide.write_string(1, 0, formatter.say("b_how"), book.add_format())
    guide.write_row(_FIRST_GUIDE_ROW - 1, 0, list(map(formatter.say, _GUIDE)), header_style(book))
    guide.freeze_panes(_FIRST_GUIDE_ROW, 2)
    return guide


def _columns(entity: str, formatter: Formatter) -> Iterator[_Column]:
    program, say, language = formatter.program, formatter.say, formatter.language
    # As text, so that a code keeps its leading zeros.
    for owner in owners_of(program, entity):
        header, note = (
            reference_header(program, owner, language),
            say("b_owner", sheet=_title(owner, formatter)),
        )
        yield _Column(header, note=note, cell_format="@")
    yield _Column(say("c_id"), note=say("b_id"), cell_format="@")
    yield _Column(say("c_name"), cell_format="@")
    for part in program.entities[entity].about.links.values():
        header, note = (
            reference_header(program, part, language),
            say("b_link", sheet=_title(part, formatter)),
        )
        yield _Column(header, note=note, cell_format="@")
    groups: dict[str, list[_Column]] = {}
    for named in program.inputs(entity).values():
        group = formatter.words(named.about.group) or named.name
        groups.setdefault(group, []).append(_of_input(named, formatter))
    yield from (column for columns in groups.values() for column in columns)


def _of_input(named: Input, formatter: Formatter) -> _Column:
    kind, say = named.type, formatter.say
    unit = formatter.unit(kind) if named.field.is_number else ""
    headers = [
        say("with_unit", label=label, unit=spelled) if spelled else label
        for label, spelled in (
            (named.label(formatter.language), unit),
            (named.name, unit and str(kind)),
        )
    ]
    others = [n.field for n in formatter.program.inputs(named.entity).values() if n is not named]
    # A label that two inputs share could not be read back.
    is_own = gives(headers[0], named.field) and not any(gives(headers[0], f) for f in others)
    if_empty = say("b_computed" if named.operands else "b_unknown")
    if named.default is not None:
        if_empty = say("b_default", value=formatter.value(named, named.default))
    words = range(len(kind.names)) if isinstance(kind, Scale) else ()
    # Else a spreadsheet would turn 1/3 into a date.
    is_plain = named.field.is_number and not named.about.fractions
    return _Column(
        headers[0] if is_own else headers[1],
        if_empty,
        str(named.about.range or ""),
        formatter.clause(named.about.ref),
        formatter.words(named.about.note),
        [kind.label(code, formatter.language) for code in words if isinstance(kind, Scale)],
        "yyyy-mm-dd" if is_day(kind) else "General" if is_plain else "@",
    )
