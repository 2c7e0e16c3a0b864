"""Excel workbooks as rows of text. A cell shown as 0.5% keeps its percent sign."""

import io
import re
import warnings
import zipfile
from decimal import Decimal
from typing import Any

from lrc.problems import InputError, Place, quoted, refuse, suggest
from lrc.readers.containers import MOST_UNPACKED, checked_entries
from lrc.readers.sheets import cell_text

Cells = list[list[str]]
_PERCENT_STYLE = re.compile(rb'numFmtId="(9|10)"|formatCode="[^"]*%')


def read_workbook(data: bytes, name: str, sheet: str | None) -> dict[str, Cells]:
    """The named sheet, or else every visible one."""
    try:
        sheets = _xlsx(data, name, sheet) if data.startswith(b"PK") else _xls(data, sheet)
    except InputError as error:
        raise error.at(Place(name)) from None
    except Exception as error:  # Three libraries, each with its own ways to fail on a bad file.
        hint = "open it in Excel, remove any password, and save it again as .xlsx"
        refuse(f"this workbook cannot be read: {error}", Place(name), hint)
    return sheets


def _chosen(visible: dict[str, bool], sheet: str | None) -> list[str]:
    if sheet is None:
        return [title for title, shown in visible.items() if shown]
    found = [title for title in visible if title.strip() == sheet]
    if not found:
        refuse(f"there is no sheet {quoted(sheet)}", hint=suggest(sheet, visible))
    return found


def _text(value: Any, number_format: str = "") -> str:
    # A quoted or escaped percent sign is decoration, and does not scale the number.
    if "%" in re.sub(r'"[^"]*"|\\.|_.', "", number_format) and type(value) in (int, float):
        return f"{Decimal(repr(value)).scaleb(2):f}%"
    return cell_text(value)


def _xlsx(data: bytes, name: str, sheet: str | None) -> dict[str, Cells]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    entries = checked_entries(io.BytesIO(data), name, MOST_UNPACKED)
    styles = entries.get("xl/styles.xml")
    if styles and _PERCENT_STYLE.search(zipfile.ZipFile(io.BytesIO(data)).read(styles)):
        return _xlsx_with_formats(data, sheet)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    visible = {s.name: s.visible == SheetVisibleEnum.Visible for s in book.sheets_metadata}
    return {
        title: [
            [_text(value) for value in row]
            for row in book.get_sheet_by_name(title).to_python(skip_empty_area=False)
        ]
        for title in _chosen(visible, sheet)
    }


def _xlsx_with_formats(data: bytes, sheet: str | None) -> dict[str, Cells]:
    """Slower, but calamine does not tell a percent cell from a plain one."""
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = {}
        for title in _chosen({s.title: s.sheet_state == "visible" for s in book.worksheets}, sheet):
            book[title].reset_dimensions()
            sheets[title] = [
                ["" if c.data_type == "e" else _text(c.value, c.number_format or "") for c in row]
                for row in book[title].iter_rows()
            ]
    return sheets


def _xls(data: bytes, sheet: str | None) -> dict[str, Cells]:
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
        return _text(cell.value, style.format_str or "" if style else "")

    titles = _chosen({page.name: not page.visibility for page in book.sheets()}, sheet)
    return {t: [list(map(text, row)) for row in book.sheet_by_name(t).get_rows()] for t in titles}
