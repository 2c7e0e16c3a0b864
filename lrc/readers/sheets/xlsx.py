"""The sheets of an .xlsx workbook.

calamine gives the values quickly. What it does not tell is read from the XML, where there is any.
"""

import html
import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from xml.etree.ElementTree import Element

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from lrc.readers.sheets.cells import printed_text, with_raised
from lrc.readers.sheets.number_formats import is_plain
from lrc.readers.sheets.page import Formulas, Page
from lrc.readers.sheets.xml_elements import attributes, elements

# Of the formats that a workbook need not spell out, those that scale or show zeros.
_BUILT_IN = {"9": "0%", "10": "0.00%", "67": "0%", "68": "0.00%"} | dict.fromkeys(
    ("2", "4", "7", "8", "39", "40", "43", "44"), "0.00"
)
_TELLING = re.compile(
    rb"""<(?:\w+:)?f[ >/]|hidden=["'][1t]|superscript|strike|(?:ht|width)=["']0["']"""
)
_PRINTED = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)[^<>]*>([^<]+)")
_YES = ("1", "true")
# XlsxWriter and openpyxl both pose as this version of Excel.
_LIBRARIES = "124519"
_MOST_COLUMNS = 16_384


def stored_pages(data: bytes, wanted: Callable[[str, bool], bool]) -> list[Page]:
    """Each worksheet, with its values if it is wanted by its title and whether it is hidden."""
    book, pages = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            page = Page(about.name, is_hidden=about.visible != SheetVisibleEnum.Visible)
            if wanted(page.title, page.is_hidden):
                sheet = book.get_sheet_by_name(page.title)
                page.values = sheet.to_python(skip_empty_area=False)
                areas = sheet.merged_cell_ranges or ()
                page.merged = [(top, bottom + 1, left) for (top, left), (bottom, _) in areas]
            pages.append(page)
    return pages


def xlsx_pages(data: bytes, wanted: Callable[[str, bool], bool], zeros: bool) -> list[Page]:
    pages, package = stored_pages(data, wanted), _Package(data, zeros)
    for page in pages:
        if wanted(page.title, page.is_hidden):
            package.complete(page)
    package.formulas.settle(package.is_calculated())
    return pages


class _Package:
    """The parts of a workbook, and what its sheets share."""

    def __init__(self, data: bytes, zeros: bool) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._names = {n.replace("\\", "/").lower(): n for n in self._archive.namelist()}
        self.formulas = Formulas()
        main = next(path for _, kind, path in self._related("") if kind == "officeDocument")
        related = self._related(main)
        by_id = {key: path for key, _, path in related}
        by_kind = {kind: path for _, kind, path in related}
        self._paths, self._calculation = dict[str, str](), None
        for element in elements(self._part(main), "sheet", "calcPr"):
            stated = attributes(element)
            if element.tag == "sheet":
                self._paths[stated["name"]] = by_id.get(stated.get("id", ""), "")
            else:
                self._calculation = stated
        self._formats, self._raised_styles = dict[str, str](), set[str]()
        self._struck_styles = set[str]()
        if styles := self._part(by_kind.get("styles", "xl/styles.xml")):
            self._read_styles(styles, zeros)
        strings = self._part(by_kind.get("sharedStrings", "xl/sharedStrings.xml"))
        self._rich, self._struck_texts = dict[str, str](), set[str]()
        is_rich = b"superscript" in strings or b"strike" in strings
        for at, item in enumerate(elements(strings, "si") if is_rich else ()):
            if (text := _rich(item)) is not None:
                self._rich[str(at)] = text
            if _is_struck(item):
                self._struck_texts.add(str(at))

    def is_calculated(self) -> bool:
        """Whether a saved 0 is a formula's result. Excel drops the wish to calculate on loading."""
        stated = self._calculation or {}
        postponed = stated.get("fullCalcOnLoad") in _YES or stated.get("calcOnSave") == "0"
        if postponed and stated.get("calcId") == _LIBRARIES:
            return False
        return self.formulas.has_results or not (postponed or self._calculation is None)

    def complete(self, page: Page) -> None:
        """Adds a page's formats, raised text, formulas, remarks, and what it hides."""
        xml = self._part(self._paths[page.title])
        page.remarks = self._remarks(self._paths[page.title], xml)
        styles = "|".join([*self._formats, *self._raised_styles, *self._struck_styles])
        is_styled = "0" in self._formats or (
            styles and re.search(rf""" s=["']({styles})["']""".encode(), xml)
        )
        if not (is_styled or self._rich or self._struck_texts or _TELLING.search(xml)):
            return
        row = -1
        for element in elements(xml, "col", "row"):
            is_hidden = element.get("hidden") in _YES or "0" in map(element.get, ("ht", "width"))
            if element.tag == "col":
                first, last = int(element.get("min", 1)), int(element.get("max", 0))
                columns = range(max(first, 1) - 1, min(last, _MOST_COLUMNS))
                page.hidden_columns.update(columns if is_hidden else ())
                continue
            row, column = int(element.get("r", row + 2)) - 1, -1
            if is_hidden:
                page.hidden_rows.add(row)
            for cell in element.iterfind("c"):
                column = _column_of(name) if (name := cell.get("r")) else column + 1
                if len(cell):
                    self._complete_cell(page, row, column, cell)

    def _remarks(self, path: str, xml: bytes) -> list[str]:
        printed = _PRINTED.findall(xml, max(xml.rfind(b"sheetData"), 0))
        remarks = [printed_text(html.unescape(text.decode(errors="replace"))) for text in printed]
        for _, kind, related in self._related(path):
            if kind in ("comments", "drawing") and (part := self._part(related)):
                remarks += ("".join(e.itertext()) for e in elements(part, "comment", "txBody"))
        return remarks

    def _complete_cell(self, page: Page, row: int, column: int, cell: Element) -> None:
        kind, style, saved = cell.get("t", "n"), cell.get("s", "0"), cell.findtext("v")
        is_struck = style in self._struck_styles or (kind == "s" and saved in self._struck_texts)
        if is_struck or (kind == "inlineStr" and _is_struck(cell)):
            page.struck_rows.add(row)
        if (formula := cell.findtext("f")) is not None and kind != "inlineStr":
            is_text = kind == "str" and saved is not None
            result = 0 if saved in ("0", "0.0") else saved if saved or is_text else None
            self.formulas.add(page, (row, column), formula, result)
        if style in self._raised_styles and page.values[row:] and page.values[row][column:]:
            text = saved if kind == "n" else page.values[row][column]
            page.put(row, column, with_raised([(str(text or ""), True)]))
        elif kind == "n" and saved and style in self._formats:
            page.put(row, column, float(saved))
            page.formats[row, column] = self._formats[style]
        elif kind == "s" and saved in self._rich:
            page.put(row, column, self._rich[saved])
        elif (inline := cell.find("is")) is not None and (rich := _rich(inline)) is not None:
            page.put(row, column, rich)

    def _read_styles(self, xml: bytes, zeros: bool) -> None:
        codes, raised, struck = dict(_BUILT_IN), set[str](), set[str]()
        for element in elements(xml, "numFmts", "fonts", "cellXfs"):
            for position, child in enumerate(element):
                if element.tag == "cellXfs" and child.get("fontId") in struck:
                    self._struck_styles.add(str(position))
                if element.tag == "numFmts":
                    codes[child.get("numFmtId", "")] = child.get("formatCode", "")
                elif element.tag == "fonts":
                    raised.update([str(position)] if _is_raised(child) else ())
                    struck.update([str(position)] if _is_struck(child) else ())
                elif child.get("fontId") in raised:
                    self._raised_styles.add(str(position))
                elif not is_plain(code := codes.get(child.get("numFmtId", ""), ""), zeros):
                    self._formats[str(position)] = code

    def _part(self, path: str) -> bytes:
        name = self._names.get(path.lower())
        return self._archive.read(name) if name else b""

    def _related(self, path: str) -> list[tuple[str, str, str]]:
        """The id, kind and path of each part that a part refers to."""
        folder, file = posixpath.split(path)
        xml = self._part(posixpath.join(folder, "_rels", f"{file}.rels")) or b"<none/>"
        return [
            (
                link.get("Id", ""),
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))[1:],
            )
            for link in elements(xml, "Relationship")
        ]


def _rich(item: Element) -> str | None:
    """A text of which some is raised, or else None."""
    pieces = [(run.findtext("t", ""), _is_raised(run.find("rPr"))) for run in item.iterfind("r")]
    if not any(raised for _, raised in pieces):
        return None
    return with_raised([(item.findtext("t", ""), False), *pieces])


def _is_struck(element: Element) -> bool:
    return any(line.get("val", "1") in _YES for line in element.iter("strike"))


def _is_raised(font: Element | None) -> bool:
    return font is not None and attributes(font.find("vertAlign")).get("val") == "superscript"


def _column_of(name: str) -> int:
    number = 0
    for letter in name.rstrip("0123456789").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
