"""The sheets of an XML Spreadsheet 2003, which many systems export under the name .xls."""

from datetime import datetime
from typing import Any
from xml.etree.ElementTree import Element

from lrc.readers.sheets.cells import printed_text, with_raised
from lrc.readers.sheets.number_formats import is_plain
from lrc.readers.sheets.page import Formulas, Page
from lrc.readers.sheets.xml_elements import attributes, elements, runs

_NAMED = {"Percent": "0.00%", "Fixed": "0.00", "Standard": "0.00"}
_NAMED |= dict.fromkeys(("General Number", "General Date", "Currency", "Euro Currency"), "")
_NAMED |= dict.fromkeys(("Long Date", "Long Time", "Yes/No", "True/False", "On/Off"), "")
_MOST_SPANNED = 16_384


def xml_2003_pages(xml: str, zeros: bool) -> list[Page]:
    pages, page, formulas, by_excel = [], Page(""), Formulas(), False
    codes, column_styles, row, column = dict[str, str](), dict[int, str](), 0, 0
    struck = set[str | None]()
    for element in elements(xml, "Version", "Style", "Column", "Row", "Worksheet"):
        stated = attributes(element)
        span = 1 + min(int(stated.get("Span", 0)), _MOST_SPANNED)
        if element.tag == "Version":
            by_excel = True
        elif element.tag == "Style":
            code = attributes(element.find("NumberFormat")).get("Format")
            code = codes.get(stated.get("Parent", ""), "") if code is None else code
            code = _NAMED.get(code, code)
            codes[stated.get("ID", "")] = "" if is_plain(code, zeros) else code
            if attributes(element.find("Font")).get("StrikeThrough") == "1":
                struck.add(stated.get("ID", ""))
        elif element.tag == "Column":
            first = _position(stated, column)
            column = first + span
            column_styles |= dict.fromkeys(range(first, column), stated.get("StyleID", ""))
            page.hidden_columns.update(range(first, column) if stated.get("Hidden") == "1" else ())
        elif element.tag == "Row":
            row, at = _position(stated, row), 0
            page.hidden_rows.update([row] if stated.get("Hidden") == "1" else ())
            for cell in element.iterfind("Cell"):
                own = attributes(cell)
                at = _position(own, at)
                style = own.get("StyleID") or stated.get("StyleID") or column_styles.get(at)
                _take_cell(page, row, at, cell, codes.get(style or "Default", ""), formulas)
                if cell.find("Data") is not None and (style in struck or cell.findall("Data//S")):
                    page.struck_rows.add(row)
                page.remarks += ("".join(one.itertext()) for one in cell.iterfind("Comment"))
                at += 1 + max(0, int(own.get("MergeAcross", 0)))
            row += span
        else:
            page.title = stated.get("Name", "")
            page.is_hidden = "Hidden" in element.findtext("WorksheetOptions/Visible", "")
            printed = map(attributes, element.iterfind("WorksheetOptions/PageSetup/*"))
            page.remarks += (printed_text(one["Data"]) for one in printed if "Data" in one)
            pages.append(page)
            page, column_styles, row, column = Page(""), {}, 0, 0
    formulas.settle(by_excel or formulas.has_results)
    return pages


def _position(stated: dict[str, str], following: int) -> int:
    return max(following, int(stated.get("Index", 0)) - 1)


def _take_cell(
    page: Page, row: int, column: int, cell: Element, code: str, formulas: Formulas
) -> None:
    stated, value = attributes(cell), _value(cell.find("Data"))
    if value is not None:
        page.put(row, column, value)
    if code:
        page.formats[row, column] = code
    if below := int(stated.get("MergeDown", 0)):
        page.merged.append((row, row + 1 + max(0, below), column))
    if "Formula" in stated and attributes(cell.find("Data")).get("Type") != "Error":
        formulas.add(page, (row, column), stated["Formula"].removeprefix("="), value)


def _value(data: Element | None) -> Any:
    if data is None:
        return None
    kind = attributes(data).get("Type")
    text = with_raised(runs(data, lambda inner: inner.tag == "Sup"))
    try:
        if kind == "Number":
            number = float(text) if text.strip() else None
            # Exports may write more than a float holds. As text, it meets the limits on numbers.
            return text if len(text) > 60 or (not number and "e" in text.lower()) else number
        if kind == "DateTime":
            moment = datetime.fromisoformat(text)
            if moment.year < 1900:
                return moment.time()
            return moment if moment.time() != datetime.min.time() else moment.date()
    except ValueError:
        return text
    return {"Boolean": text.strip() in ("1", "true"), "Error": ""}.get(kind or "", text)
