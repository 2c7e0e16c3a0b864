"""Excel workbooks as rows of text. A cell shown as 0.5% keeps its percent sign."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from lrc.errors import InputError, Place, quoted, refuse, suggest
from lrc.phrases import Phrase, explained
from lrc.readers.containers import MOST_UNPACKED, OLD_EXCEL, ZIP, checked_entries
from lrc.readers.sheets.cells import cell_text

Cells = list[list[str]]
_PERCENT_STYLE = re.compile(rb'numFmtId="(9|10)"|formatCode="[^"]*%')
_ANY_STYLE = re.compile(rb'numFmtId="[1-9]')
# An .xlsx with a password is wrapped in the old format, where it lies under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_workbook(data: bytes, name: str, sheet: str | None, zeros: bool) -> dict[str, Cells]:
    """The named sheet, or else every visible one. With `zeros`, those that a format shows stay."""
    try:
        sheets = (
            _xlsx(data, name, sheet, zeros) if data.startswith(b"PK") else _xls(data, sheet, zeros)
        )
    except InputError as error:
        raise error.at(Place(name)) from None
    except Exception as error:  # Three libraries, each with its own ways to fail on a bad file.
        cause = Phrase(
            "this workbook cannot be read: {reason}", reason=_workbook_reason(error, data)
        )
        hint = Phrase("open it in Excel, remove any password, and save it again as .xlsx")
        refuse(cause, Place(name), hint)
    return sheets or {"": []}


def _workbook_reason(error: Exception, data: bytes) -> Phrase:
    if re.search("password|encrypt", str(error), re.I) or _ENCRYPTED in data:
        return explained(error, Phrase("it has a password"))
    return explained(error, Phrase("it is damaged, or is no Excel workbook"))


def sheet_titles(data: bytes, name: str) -> list[str]:
    """The titles of the visible sheets; none if the file is no workbook after all."""
    if not data.startswith((ZIP, OLD_EXCEL)):
        return []
    return list(read_workbook(data, name, None, zeros=False))


def _chosen(visible: dict[str, bool], sheet: str | None) -> list[str]:
    if sheet is None:
        return [title for title, shown in visible.items() if shown]
    found = [title for title in visible if title.strip() == sheet]
    if not found:
        cause = Phrase("there is no sheet {sheet}", sheet=quoted(sheet))
        refuse(cause, hint=suggest(sheet, visible))
    return found


def _text(value: Any, number_format: str = "", zeros: bool = False) -> str:
    if type(value) not in (int, float):
        return cell_text(value)
    # A quoted or escaped percent sign is decoration, and does not scale the number.
    code = re.sub(r'"[^"]*"|\\.|_.', "", number_format)
    text = f"{Decimal(repr(value)).scaleb(2):f}" if "%" in code else cell_text(value)
    shown = (
        re.search(r"\.(0+)(?![0E])", code) if zeros and re.fullmatch(r"-?[\d.]+", text) else None
    )
    if shown:
        whole, _, decimals = text.partition(".")
        text = f"{whole}.{decimals.ljust(len(shown[1]), '0')}"
    return text + "%" * ("%" in code)


def _xlsx(data: bytes, name: str, sheet: str | None, zeros: bool) -> dict[str, Cells]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    styles = checked_entries(io.BytesIO(data), name, MOST_UNPACKED).get("xl/styles.xml")
    telling = _ANY_STYLE if zeros else _PERCENT_STYLE
    has_formats = styles and telling.search(zipfile.ZipFile(io.BytesIO(data)).read(styles))
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    visible = {s.name: s.visible == SheetVisibleEnum.Visible for s in book.sheets_metadata}
    sheets = {}
    for title in _chosen(visible, sheet):
        page = book.get_sheet_by_name(title)
        cells = _texts(page.to_python(skip_empty_area=False))
        if has_formats:
            _apply_formats(cells, data, title, zeros)
        merged = [
            (top, bottom + 1, left) for (top, left), (bottom, _) in page.merged_cell_ranges or ()
        ]
        sheets[title] = _unmerged(cells, merged)
    return sheets


def _texts(rows: list[list[Any]]) -> Cells:
    """A sheet's cells as text.

    calamine gives a time of midnight as a bare date; its neighbours show which it is.
    """
    timed = {column for row in rows for column, v in enumerate(row) if type(v) is datetime}
    return [
        [
            f"{v} 00:00:00" if type(v) is date and column in timed else _text(v)
            for column, v in enumerate(row)
        ]
        for row in rows
    ]


def _apply_formats(cells: Cells, data: bytes, title: str, zeros: bool) -> None:
    """Rewrites numbers as their formats show them.

    Slow, but calamine does not tell a percent cell from a plain one.
    """
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        page = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)[title]
        page.reset_dimensions()
        for row in page.iter_rows():
            for cell in row:
                if type(cell.value) in (int, float) and (zeros or "%" in cell.number_format):
                    text = _text(cell.value, cell.number_format, zeros)
                    cells[cell.row - 1][cell.column - 1] = text


def _unmerged(cells: Cells, merged: Iterable[tuple[int, int, int]]) -> Cells:
    """The cells, with merged ones filled in.

    A word merged down over rows holds for each. A number may be their sum, and stays in one.
    """
    for top, beyond, column in merged:
        text = cells[top][column] if top < len(cells) and column < len(cells[top]) else ""
        if not re.match(r"\s*[-+]?[\d.]", text):
            for row in cells[top + 1 : beyond] if text else ():
                row[column] = text
    return cells


def _xls(data: bytes, sheet: str | None, zeros: bool) -> dict[str, Cells]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return str(moment.time() if cell.value < 1 else moment)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return ""
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _text(cell.value, style.format_str or "" if style else "", zeros)

    sheets = {}
    for title in _chosen({page.name: not page.visibility for page in book.sheets()}, sheet):
        page = book.sheet_by_name(title)
        cells = [list(map(text, row)) for row in page.get_rows()]
        sheets[title] = _unmerged(cells, (area[:3] for area in page.merged_cells))
    return sheets
