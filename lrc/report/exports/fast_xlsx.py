"""Puts many rows into a workbook's first sheet at once. XlsxWriter takes 5 µs for each cell."""

import io
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from xml.sax.saxutils import escape

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from xlsxwriter.utility import xl_col_to_name

from lrc.engine.columns import Column
from lrc.engine.dataset import CHUNK
from lrc.result.fast_csv import joined, number_cells
from lrc.workers import each

_SHEET = "xl/worksheets/sheet1.xml"
_LONGEST_TEXT = 32_767
# What XML cannot hold is spelled _xHHHH_, and so is the start of whatever looks like that.
_SPELLED_OUT = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")


@dataclass(frozen=True)
class Texts:
    """A column of texts.

    Each row has one of them, in its format. An empty one leaves the cell out.
    """

    texts: Sequence[str]
    which: Column
    formats: Sequence[Any] = ()


def with_rows(book: bytes, columns: Sequence[Texts | Column], size: int) -> bytes:
    """The workbook with these columns.

    They take the place of all below the header. The formats must have been used in the book.
    """
    cells = [_text_cells(column) if isinstance(column, Texts) else column for column in columns]
    chunks = ((cells, start, min(start + CHUNK, size)) for start in range(0, size, CHUNK))
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(book)) as old,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as new,
    ):
        for name in old.namelist():
            if name != _SHEET:
                new.writestr(old.getinfo(name), old.read(name))
        sheet, extent = old.read(_SHEET), f"A1:{xl_col_to_name(len(columns) - 1)}{size + 1}"
        head = sheet[: sheet.index(b"</row>") + len(b"</row>")]
        with new.open(_SHEET, "w") as part:
            part.write(re.sub(rb'(?<=<dimension ref=")[^"]*', extent.encode(), head))
            part.writelines(each(_rows, chunks, here=True))
            part.write(sheet[sheet.index(b"</sheetData>") :])
    return file.getvalue()


def _text_cells(column: Texts) -> tuple[Any, Column]:
    """Each text's XML: all that follows its cell's address."""

    def cell(text: str, style: Any) -> str | None:
        safe = _SPELLED_OUT.sub(lambda sign: f"_x{ord(sign[0]):04X}_", escape(text[:_LONGEST_TEXT]))
        styled = f' s="{style.xf_index}"' if style else ""
        kept = ' xml:space="preserve"' * (text != text.strip())
        return f'"{styled} t="inlineStr"><is><t{kept}>{safe}</t></is></c>' if text else None

    formats = column.formats or [None] * len(column.texts)
    return pa.array(list(map(cell, column.texts, formats)), pa.string()), column.which


def _rows(columns: Sequence[tuple[Any, Column] | Column], start: int, stop: int) -> bytes:
    numbers, cells = pa.array(np.arange(start + 2, stop + 2)).cast(pa.string()), []
    for at, column in enumerate(columns):
        if isinstance(column, tuple):
            rest = [column[0].take(column[1][start:stop].astype(np.intp) % len(column[0]))]
        else:
            rest = ['"><v>', number_cells(column[start:stop]), "</v></c>"]
        cell = pc.binary_join_element_wise(f'<c r="{xl_col_to_name(at)}', numbers, *rest, "")
        cells.append(cell.fill_null(""))
    rows = pc.binary_join_element_wise('<row r="', numbers, '">', *cells, "</row>", "")
    return joined(rows, "").encode()
