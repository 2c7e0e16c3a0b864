"""The sheets of an .xls workbook, in Excel's old binary format."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from lrc.readers.sheets.cells import cell_text, printed_text, with_raised
from lrc.readers.sheets.number_formats import is_plain
from lrc.readers.sheets.page import Formulas, Page

# The codes of records, and of a font that is raised.
_FORMULA, _END, _SHEET, _CALCULATED_BY = 0x06, 0x0A, 0x85, 0x1C1
_PRINTED = (0x14, 0x15)
_RAISED = 1


def xls_pages(data: bytes, zeros: bool) -> list[Page]:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    pages = [_page(book, sheet, zeros) for sheet in book.sheets()]
    _complete(data, pages)
    return pages


def _page(book: Any, sheet: Any, zeros: bool) -> Page:
    page = Page(sheet.name, is_hidden=bool(sheet.visibility))
    page.merged = [area[:3] for area in sheet.merged_cells]
    page.hidden_rows = {at for at, row in sheet.rowinfo_map.items() if row.hidden}
    page.hidden_columns = {at for at, c in sheet.colinfo_map.items() if c.hidden or not c.width}
    raised = {at for at, font in enumerate(book.font_list) if font.escapement == _RAISED}
    struck = {at for at, font in enumerate(book.font_list) if font.struck_out}
    page.remarks = [note.text for note in sheet.cell_note_map.values()]

    def value(row: int, column: int, cell: Any) -> Any:
        style = book.xf_list[cell.xf_index]
        fonts = [(0, style.font_index), *sheet.rich_text_runlist_map.get((row, column), ())]
        if struck and cell.value != "" and any(font in struck for _, font in fonts):
            page.struck_rows.add(row)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return ""
        if cell.ctype in (xlrd.XL_CELL_DATE, xlrd.XL_CELL_NUMBER):
            code = getattr(book.format_map.get(style.format_key), "format_str", "") or ""
            if not is_plain(code, zeros):
                page.formats[row, column] = code
            elif cell.ctype == xlrd.XL_CELL_DATE:
                moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
                return str(moment.time() if cell.value < 1 else moment)
        if not raised or not any(font in raised for _, font in fonts):
            return cell.value
        text, ends = cell_text(cell.value), [*(start for start, _ in fonts[1:]), None]
        pieces = zip(fonts, ends, strict=True)
        return with_raised((text[start:end], font in raised) for (start, font), end in pieces)

    page.values = [
        [value(row, column, cell) for column, cell in enumerate(cells)]
        for row, cells in enumerate(sheet.get_rows())
    ]
    return page


def _complete(data: bytes, pages: list[Page]) -> None:
    """xlrd tells no formula from a value and skips print headers, so the records are read again."""
    document = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book") or b""
    shared, formulas = list(_records(stream, 0)), Formulas()
    starts = [body[:4] for code, body in shared if code == _SHEET and not body[5]]
    for page, start in zip(pages, starts, strict=False):
        for code, body in _records(stream, int.from_bytes(start, "little")):
            if code == _FORMULA:
                row, column = struct.unpack_from("<HH", body)
                formulas.add(page, (row, column), "", page.values[row][column])
            elif code in _PRINTED and len(body) > 3:
                text = body[3:].decode("utf-16-le" if body[2] & 1 else "latin-1", "replace")
                page.remarks.append(printed_text(text))
    formulas.settle(formulas.has_results or any(code == _CALCULATED_BY for code, _ in shared))


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    while position + 4 <= len(stream):
        code, size = struct.unpack_from("<HH", stream, position)
        if code == _END:
            return
        position += 4 + size
        yield code, stream[position - size : position]
