"""Whatever Excel opens as a workbook, as rows of text that mean what its cells show."""

import io
import re
import zipfile
from collections.abc import Callable

from lrc.errors import InputError, Place, quoted, refuse, suggest
from lrc.files import decode, detect_encoding, is_encoding
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import LANGUAGES, Phrase, explained
from lrc.readers.containers import MOST_UNPACKED, OLD_EXCEL, ZIP, checked_entries
from lrc.readers.options import Options
from lrc.readers.sheets.cells import address, cell_text
from lrc.readers.sheets.hidden import note_hidden_cells, note_hidden_sheet
from lrc.readers.sheets.ods import ods_pages
from lrc.readers.sheets.page import Cells, Page
from lrc.readers.sheets.web_page import web_page
from lrc.readers.sheets.xml_2003 import xml_2003_pages
from lrc.readers.sheets.xml_elements import SAVE_AS_WORKBOOK
from lrc.wording import phrasebook

# An .xlsx with a password is wrapped in the old format, where it lies under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_MARKUP = re.compile(
    rb"[\s\xef\xbb\xbf\xfe\xff]*(<(\?xml|\?mso|!doctype|!--|(\w+:)?workbook\b|(html|head|body|table"
    rb"|meta|link|style|script|title|div|span|form|center|font|p|h\d|br)[\s>/])|MIME-Version:)",
    re.I,
)
_DECLARED = re.compile(rb"""<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)""", re.I)
_EXPLAINING = re.compile(
    r"说明|[备附]注|注释|解释|封面|^单位$|\bnotes?\b|read ?me|^units?$|metadata", re.I
)
_EXPLAINING_ROWS = 100


def is_workbook(start: bytes) -> bool:
    return start.startswith((ZIP, OLD_EXCEL)) or bool(_MARKUP.match(start.replace(b"\0", b"")))


def read_workbook(
    data: bytes, name: str, options: Options, notes: Notes
) -> list[tuple[str, Cells, list[str]]]:
    """The named sheet, or else every visible one: its title, cells and the remarks on it."""

    def is_chosen(title: str, is_hidden: bool) -> bool:
        if options.sheet is None:
            return not (is_hidden or _is_guide(title))
        return title.strip() == options.sheet

    def is_wanted(title: str, is_hidden: bool) -> bool:
        return is_hidden or is_chosen(title, is_hidden) or bool(_EXPLAINING.search(title))

    pages = _pages(data, name, options, notes, is_wanted)
    chosen = [page for page in pages if is_chosen(page.title, page.is_hidden)]
    if options.sheet is not None and not chosen:
        cause = Phrase("there is no sheet {sheet}", sheet=quoted(options.sheet))
        refuse(cause, Place(name), suggest(options.sheet, (page.title for page in pages)))
    try:
        read = [page.cells(options.keeps_zeros) for page in chosen]
        for page, cells in zip(chosen, read, strict=True):
            note_hidden_cells(page, cells, name, sum(map(bool, read)) == 1, notes)
            if spots := sorted(page.uncalculated)[:MOST_NOTED]:
                named = [address(*spot) for spot in spots]
                notes.find(name, "uncalculated", sheet=page.title, cells=named)
        for page in pages:
            if page.is_hidden and not is_chosen(page.title, True):
                note_hidden_sheet(page, [] if options.sheet else read, name, notes)
    except InputError as error:
        raise error.at(Place(name)) from None
    return [
        (page.title, cells, page.remarks + _explanations(pages, page))
        for page, cells in zip(chosen, read, strict=True)
    ] or [("", [], [])]


def _explanations(pages: list[Page], explained: Page) -> list[str]:
    """The lines of the other sheets that explain, by their title or by holding no numbers."""
    lines: list[str] = []
    for page in pages:
        if page is not explained and not (page.is_hidden or _is_guide(page.title)):
            rows = [list(map(cell_text, row)) for row in page.values[:_EXPLAINING_ROWS]]
            has_numbers = any(re.fullmatch(r"[-\d.,]+", cell) for row in rows for cell in row[1:])
            if _EXPLAINING.search(page.title) or not has_numbers:
                lines += (" ".join(filter(None, row)) for row in rows if any(row))
    return lines


def sheet_titles(data: bytes, name: str) -> list[str]:
    """The titles of the visible sheets; none if the file is no workbook after all."""
    if not is_workbook(data[:4096]):
        return []
    pages = _pages(data, name, Options(), Notes(), lambda title, is_hidden: False)
    return [p.title for p in pages if p.title and not (p.is_hidden or _is_guide(p.title))]


def _is_guide(title: str) -> bool:
    """Whether it is the sheet of a workbook to fill in that only explains the others."""
    return title in (phrasebook(language).say("b_guide") for language in LANGUAGES)


def _pages(
    data: bytes, name: str, options: Options, notes: Notes, wanted: Callable[[str, bool], bool]
) -> list[Page]:
    """Every sheet. One that is not wanted may be left empty."""
    try:
        if data.startswith(OLD_EXCEL):
            from lrc.readers.sheets.xls import xls_pages

            return xls_pages(data, options.keeps_zeros)
        if data.startswith(ZIP):
            return _zipped_pages(data, name, options.keeps_zeros, notes, wanted)
        text = decode(data, name, options.encoding or _encoding(data))
        return _marked_up_pages(text.lstrip(), options.keeps_zeros)
    except InputError as error:
        raise error.at(Place(name)) from None
    except Exception as error:  # Each library has its own ways to fail on a bad file.
        cause = Phrase("this workbook cannot be read: {reason}", reason=_reason(error, data))
        hint = Phrase("open it in Excel, remove any password, and save it again as .xlsx")
        refuse(cause, Place(name), hint)


def _zipped_pages(
    data: bytes, name: str, zeros: bool, notes: Notes, wanted: Callable[[str, bool], bool]
) -> list[Page]:
    from lrc.readers.sheets.xlsx import stored_pages, xlsx_pages

    entries = checked_entries(io.BytesIO(data), name, MOST_UNPACKED)
    if "content.xml" in entries:
        archive, parts = (
            zipfile.ZipFile(io.BytesIO(data)),
            ("meta.xml", "styles.xml", "content.xml"),
        )
        return ods_pages((archive.read(entries[part]) for part in parts if part in entries), zeros)
    if "xl/workbook.bin" in entries:
        notes.doubt(name, "formats_unseen")
        return stored_pages(data, wanted)
    return xlsx_pages(data, wanted, zeros)


def _marked_up_pages(text: str, zeros: bool) -> list[Page]:
    root = re.search(r"<(?:\w+:)?([A-Za-z][\w-]*)", re.sub(r"(?s)<!--.*?-->", "", text[:8192]))
    kind = root[1] if root else ""
    if kind == "Workbook":
        return xml_2003_pages(text, zeros)
    if kind == "document" and "opendocument" in text[:8192]:
        return ods_pages([text], zeros)
    is_other_xml = text.startswith("<?xml") and kind.lower() not in ("html", "table")
    if is_other_xml or text.startswith("MIME"):
        cause = Phrase("this is XML or a web archive, whatever its name says")
        refuse(cause, hint=SAVE_AS_WORKBOOK)
    return [web_page(text)]


def _encoding(data: bytes) -> str:
    """Exports declare GB2312 for all of GBK, and UTF-8 or Latin-1 whatever they hold."""
    detected, found = detect_encoding(data), _DECLARED.search(data[:4096])
    declared = found[1].decode().lower() if found else "utf"
    if detected.startswith("utf") or re.match("utf|iso-8859-1$|.*1252", declared):
        return detected
    return (
        "gb18030" if declared.startswith("gb") else declared if is_encoding(declared) else detected
    )


def _reason(error: Exception, data: bytes) -> Phrase:
    if re.search("password|encrypt", str(error), re.I) or _ENCRYPTED in data:
        return explained(error, Phrase("it has a password"))
    return explained(error, Phrase("it is damaged, or is no Excel workbook"))
