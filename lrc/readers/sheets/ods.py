"""The sheets of an OpenDocument spreadsheet, as LibreOffice saves it."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from typing import Any
from xml.etree.ElementTree import Element

from lrc.readers.sheets.cells import with_raised
from lrc.readers.sheets.number_formats import is_plain
from lrc.readers.sheets.page import MOST_CELLS, Formulas, Page, refuse_too_many
from lrc.readers.sheets.xml_elements import attributes, elements, runs

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style")
_CALCULATING = re.compile("LibreOffice|OpenOffice|MicrosoftOffice|Collabora|WPS|ONLYOFFICE", re.I)
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_MOST_COLUMNS = 16_384


def ods_pages(parts: Iterable[bytes | str], zeros: bool) -> list[Page]:
    """From the XML of its description, its styles and its content, in that order."""
    reader = _Reader(zeros)
    names = ("generator", "style", "header", "footer", "table-column", "table-row", "table")
    for xml in parts:
        for element in elements(xml, *names, *_NUMBER_STYLES):
            reader.take(element)
    reader.formulas.settle(reader.is_calculated or reader.formulas.has_results)
    return reader.pages


class _Reader:
    """Takes a document's elements in their order, and builds its pages."""

    def __init__(self, zeros: bool) -> None:
        self.pages, self.formulas, self.is_calculated = list[Page](), Formulas(), False
        self._zeros, self._codes, self._styles = zeros, dict[str, str](), dict[str, Any]()
        self._page, self._row, self._column_styles = Page(""), 0, list[str]()
        self._size, self._printed = 0, list[str]()

    def take(self, element: Element) -> None:
        stated = attributes(element)
        if element.tag == "generator":
            self.is_calculated = bool(_CALCULATING.search(element.text or ""))
        elif element.tag == "style":
            inherited = self._styles.get(stated.get("parent-style-name", ""), {})
            own = {key: value for child in element for key, value in attributes(child).items()}
            self._styles[stated.get("name", "")] = inherited | stated | own
        elif element.tag in _NUMBER_STYLES:
            self._codes[stated.get("name", "")] = self._code(element)
        elif element.tag in ("header", "footer"):
            self._printed += ("".join(line.itertext()) for line in element.iter("p"))
        elif element.tag == "table-column":
            first = len(self._column_styles)
            count = min(_repeats(stated, "columns-repeated"), _MOST_COLUMNS - first)
            self._column_styles += [stated.get("default-cell-style-name", "")] * count
            if stated.get("visibility", "visible") != "visible":
                self._page.hidden_columns.update(range(first, first + count))
        elif element.tag == "table-row":
            self._take_row(element, stated)
        else:
            self._page.title = stated.get("name", "")
            self._page.is_hidden = self._style(stated).get("display") == "false"
            self._page.remarks += self._printed
            self.pages.append(self._page)
            self._page, self._row, self._column_styles = Page(""), 0, []

    def _take_row(self, element: Element, of_row: dict[str, str]) -> None:
        page, column = self._page, 0
        rows = range(self._row, self._row + _repeats(of_row, "rows-repeated"))
        self._row = rows.stop
        for cell in element:
            stated = attributes(cell)
            columns = range(column, column + _repeats(stated, "columns-repeated"))
            column = columns.stop
            if cell.tag != "table-cell" or not (len(cell) or {"value-type", "formula"} & {*stated}):
                continue
            self._size += len(rows) * len(columns)
            refuse_too_many(self._size)
            for at in columns:
                usual = of_row.get("default-cell-style-name") or self._column_styles[at : at + 1]
                style = self._styles.get(stated.get("style-name") or "".join(usual), {})
                self._take_cell(cell, stated, style, rows, at)
            if of_row.get("visibility", "visible") != "visible":
                page.hidden_rows.update(rows)

    def _take_cell(
        self, cell: Element, stated: dict[str, str], style: dict[str, str], rows: range, column: int
    ) -> None:
        page, value = self._page, self._value(cell, stated, _is_raised(style))
        page.remarks += ("".join(line.itertext()) for line in cell.iterfind("annotation/p"))
        spans = (self._style(attributes(span)) for span in cell.iterfind("p//span"))
        if value != "" and any(map(_is_struck, (style, *spans))):
            page.struck_rows.update(rows)
        code = self._codes.get(style.get("data-style-name", ""), "")
        if stated.get("value-type") == "percentage" and "%" not in code:
            code = "0%"
        for row in rows:
            page.put(row, column, value)
            if not is_plain(code, self._zeros):
                page.formats[row, column] = code
            if (spanned := _repeats(stated, "rows-spanned")) > 1:
                page.merged.append((row, row + spanned, column))
            if "formula" in stated and stated.get("value-type") != "error":
                is_saved = value != "" or stated.get("value-type") == "string" or len(cell)
                formula = re.sub(r"^\w*:?=|\[\.|\]|(?<=:)\.", "", stated["formula"])
                self.formulas.add(page, (row, column), formula, value if is_saved else None)

    def _value(self, cell: Element, stated: dict[str, str], raised: bool) -> Any:
        kind = stated.get("value-type")
        if kind == "error":
            return ""
        if kind in ("float", "percentage", "currency") and stated.get("value") and not raised:
            return float(stated["value"])
        if kind == "boolean":
            return stated.get("boolean-value", "").lower() == "true"
        if kind == "date" and (day := stated.get("date-value")):
            return datetime.fromisoformat(day) if "T" in day else date.fromisoformat(day[:10])
        if clock := re.fullmatch(r"PT(\d+)H(\d+)M(\d+)([.\d]*)S", stated.get("time-value", "")):
            return ":".join(part.zfill(2) for part in clock.groups()[:3]) + clock[4]
        for inner in cell.iter():
            inner.text = _SPACES.get(inner.tag, inner.text)
        lines = (
            with_raised(runs(line, lambda span: _is_raised(self._style(attributes(span))), raised))
            for line in cell.iterfind("p")
        )
        return "\n".join(lines) or stated.get("string-value", "")

    def _style(self, stated: dict[str, str]) -> dict[str, str]:
        return dict(self._styles.get(stated.get("style-name", ""), {}))

    def _code(self, style: Element) -> str:
        """A style of numbers, as Excel would write it."""
        sections, own = [], ""
        for child in style:
            stated = attributes(child)
            if child.tag == "map":
                test = stated.get("condition", "").removeprefix("value()").replace("!=", "<>")
                sections.append(
                    f"[{test}]{self._codes.get(stated.get('apply-style-name', ''), '')}"
                )
            elif child.tag == "number":
                own += _digits(child, stated)
            elif child.tag in ("scientific-number", "fraction"):
                own += "General"
            elif child.tag in ("text", "currency-symbol"):
                text = _quoted(child.text)
                own += text.replace("%", '"%"') if style.tag == "percentage-style" else text
        return ";".join([*sections, own])


def _digits(number: Element, stated: dict[str, str]) -> str:
    among = {min(int(attributes(e).get("position", 0)), 30): _quoted(e.text) for e in number}
    least = min(int(stated.get("min-integer-digits", 1)), 30)
    places = range(max(least, 1, *(place + 1 for place in among)))
    whole = "".join("0#"[place >= least] + among.get(place, "") for place in reversed(places))
    decimals = "0" * min(int(stated.get("min-decimal-places", stated.get("decimal-places", 0))), 30)
    thousands = (len(f"{float(stated.get('display-factor', 1)):.0f}") - 1) // 3
    return whole + f".{decimals}" * bool(decimals) + "," * thousands


def _quoted(text: str | None) -> str:
    return '"' + (text or "").replace('"', "″") + '"'


def _repeats(stated: dict[str, str], what: str) -> int:
    return min(max(1, int(stated.get(f"number-{what}", 1))), MOST_CELLS + 1)


def _is_struck(style: dict[str, str]) -> bool:
    return style.get("text-line-through-style", "none") != "none"


def _is_raised(style: dict[str, str]) -> bool:
    return bool(re.match(r"super|[1-9]", style.get("text-position", "")))
