"""A web page's tables as one sheet, as Excel opens it. Many systems export one under the name .xls.

Text outside the tables becomes rows too, as it may name the units. Nothing is run or fetched.
"""

import re
from contextlib import suppress
from html.parser import HTMLParser
from typing import NamedTuple

from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.readers.sheets.cells import with_raised
from lrc.readers.sheets.page import Page
from lrc.readers.sheets.style_sheet import Names, StyleSheet, names_of
from lrc.readers.sheets.xml_elements import SAVE_AS_WORKBOOK

_UNSEEN = ("script", "style", "title", "xml", "select", "button", "noscript", "rt")
_BREAKS = ("br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6")
_INLINE = ("span", "font", "a", "i", "b", "em", "strong", "small", "label")
_EMPTY = ("br", "col", "hr", "img", "input", "link", "meta")
# The open elements that a tag ends, where their own end tags are left out.
_ENDS = {"td": ("td", "th"), "th": ("td", "th"), "tr": ("tr", "td", "th"), "p": ("p",)}
_DEEPEST = 50
_MOST_COLUMNS, _MOST_ROWS = 1_000, 65_534  # that one cell may span, by the HTML standard


def web_page(html: str) -> Page:
    reader = _Reader(StyleSheet(html))
    reader.feed(html)
    reader.close()
    reader.end_text()
    if not reader.has_cells:
        refuse(Phrase("this web page holds no table"), hint=SAVE_AS_WORKBOOK)
    return reader.page


class _Open(NamedTuple):
    """An element that has not ended yet."""

    tag: str
    names: Names
    is_struck: bool


class _Reader(HTMLParser):
    """Lays out cells as a browser does, where end tags may be left out."""

    def __init__(self, style_sheet: StyleSheet) -> None:
        super().__init__()
        self._style_sheet, self._open = style_sheet, list[_Open]()
        self.page, self.has_cells = Page(""), False
        self._row, self._column, self._in_row = -1, 0, False
        self._spanned: dict[int, int] = {}  # by column, the row at which it is free again
        self._cell: dict[str, str] | None = None
        self._runs: list[tuple[str, bool]] = []
        self._unseen, self._raised_by, self._hidden_by = "", "", ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        stated = {name: value or "" for name, value in attrs}
        style = self._enter(tag, stated)
        is_hidden = "hidden" in stated or style.get("display") == "none"
        is_hidden = is_hidden or style.get("visibility") in ("hidden", "collapse")
        if tag in ("table", "thead", "tbody", "tfoot"):
            self._end_group()
            self._hidden_by = self._hidden_by or tag * is_hidden
        elif tag in ("tr", "td", "th"):
            self.end_text()
            if tag == "tr" or not self._in_row:
                self._row, self._column, self._in_row = self._row + 1, 0, True
            if self._hidden_by or (is_hidden and tag == "tr"):
                self.page.hidden_rows.add(self._row)
            if tag != "tr":
                self._start_cell(stated, is_hidden)
        elif tag in _UNSEEN or (is_hidden and tag in (*_INLINE, "sup")):
            self._unseen = self._unseen or tag
        elif tag == "sup" or _is_raised(tag, style):
            self._raised_by = self._raised_by or tag
        elif tag in _BREAKS:
            self._break()

    def _enter(self, tag: str, stated: dict[str, str]) -> dict[str, str]:
        """Opens an element, and gives its style."""
        self._leave(_ENDS.get(tag, ()))
        names, outer = names_of(tag, stated), [one.names for one in self._open]
        style = self._style_sheet.style_of(names, outer, stated.get("style", ""))
        lines = style.get("text-decoration", "") + style.get("text-decoration-line", "")
        if tag not in _EMPTY and len(self._open) < _DEEPEST:
            is_struck = tag in ("s", "del", "strike") or "line-through" in lines
            self._open.append(_Open(tag, names, is_struck))
        if tag in ("td", "th") and stated.get("title"):
            self.page.remarks.append(stated["title"])
        return style

    def _leave(self, tags: tuple[str, ...]) -> None:
        """Closes these elements in the innermost table, and all that is open within them."""
        for at, one in reversed(list(enumerate(self._open))):
            if one.tag in tags:
                del self._open[at:]
            if one.tag == "table" or (one.tag in tags and len(tags) == 1):
                break

    def handle_endtag(self, tag: str) -> None:
        self._leave((tag,))
        if tag == self._unseen:
            self._unseen = ""
        elif tag == self._raised_by:
            self._raised_by = ""
        elif tag in ("table", "thead", "tbody", "tfoot"):
            self._end_group()
            self._hidden_by = "" if tag == self._hidden_by else self._hidden_by
        elif tag in ("tr", "td", "th"):
            self.end_text()
            self._in_row = self._in_row and tag != "tr"
        elif tag in _BREAKS:
            self._break()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._runs.append((re.sub(r"\s+", " ", data), bool(self._raised_by)))
            if self._in_row and data.strip() and any(one.is_struck for one in self._open):
                self.page.struck_rows.add(self._row)

    def end_text(self) -> None:
        """Ends the open cell, or the line of text outside any."""
        text, cell = re.sub(r" *\n\s*", "\n", with_raised(self._runs)).strip(), self._cell
        self._runs, self._cell, self._raised_by, self._unseen = [], None, "", ""
        if cell is not None:
            self._put(text, cell.get("x:num") or cell.get("sdval", ""))
            self._column += _span(cell, "colspan", _MOST_COLUMNS)
        elif text and not self._in_row:
            self._row += 1
            self.page.put(self._row, 0, text)

    def _put(self, text: str, stored: str) -> None:
        """Excel and LibreOffice save a cell's number beside the rounded one that is shown."""
        self.page.put(self._row, self._column, text)
        if stored and (shown := re.fullmatch(r"-?[\d,]{1,30}(?:\.(\d{1,30}))?", text)):
            with suppress(ValueError):
                number, rounded = float(stored), float(text.replace(",", ""))
                for scale in (0, 4, 3, 8, 6):
                    if abs(number / 10**scale - rounded) < 0.51 / 10 ** len(shown[1] or ""):
                        if scale or number != rounded:
                            self.page.put(self._row, self._column, number)
                        if scale:
                            self.page.formats[self._row, self._column] = "0\\." + "0" * scale
                        break

    def _start_cell(self, stated: dict[str, str], is_hidden: bool) -> None:
        while self._spanned.get(self._column, 0) > self._row:
            self._column += 1
        self._cell, self.has_cells = stated, True
        if is_hidden:
            self.page.hidden_columns.add(self._column)
        if (rows := _span(stated, "rowspan", _MOST_ROWS)) > 1:
            beyond = self._column + _span(stated, "colspan", _MOST_COLUMNS)
            self._spanned |= dict.fromkeys(range(self._column, beyond), self._row + rows)
            self.page.merged.append((self._row, self._row + rows, self._column))

    def _end_group(self) -> None:
        """No cell spans beyond its group of rows."""
        self.end_text()
        if self._spanned:
            self.page.merged = [(a, min(b, self._row + 1), c) for a, b, c in self.page.merged]
        self._spanned, self._in_row = {}, False

    def _break(self) -> None:
        if self._cell is None:
            self.end_text()
        else:
            self._runs.append(("\n", False))


def _is_raised(tag: str, style: dict[str, str]) -> bool:
    align = style.get("vertical-align", "")
    is_moved = style.get("position") == "relative" and style.get("top", "").startswith("-")
    is_up = align in ("top", "text-top") and "font-size" in style
    return align == "super" or (tag in _INLINE and (is_moved or is_up))


def _span(stated: dict[str, str], name: str, most: int) -> int:
    found = re.match(r"\s*([0-9]{1,9})", stated.get(name, ""))
    count = int(found[1]) if found else 1
    return min(count or (most if name == "rowspan" else 1), most)
