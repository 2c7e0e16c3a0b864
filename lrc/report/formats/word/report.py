"""Writes a document into a Word file. The same document gives the same bytes."""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Any

from lrc.report.document import CoverPage, Document
from lrc.report.formats.word.base import Base, in_xml
from lrc.report.formats.word.formulas import formula_lines
from lrc.report.formats.word.pictures import add_images
from lrc.report.formats.word.widths import fit, split_to_fit, tally_widths
from lrc.result.cover import WORD_TEMPLATE
from lrc.wording import phrasebook

_LONGEST_PROPERTY = 255
_SHOWN = ".//w:t[normalize-space()] | .//w:drawing | .//w:pict | .//w:fldChar | .//w:fldSimple"


def render_docx(document: Document, stationery: Mapping[str, bytes]) -> bytes:
    front, words = document.front, phrasebook(document.front.language).phrases
    base = Base(front.language, stationery.get(WORD_TEMPLATE))
    images, letterhead = add_images(base, document, stationery)
    counters: dict[str, Iterator[int]] = defaultdict(lambda: itertools.count(1))
    titles = {chapter.key: chapter.title for chapter in document.chapters}
    values = {
        "document": document,
        "front": front,
        "titles": {"conclusion": words["h_conclusion"], **titles},
        "anchored": set(document.anchored),
        "letterhead": letterhead,
        "image_of": lambda picture: images[id(picture)],
        "count": lambda kind: next(counters[kind]),
        "fit": fit,
        "split_to_fit": split_to_fit,
        "tally_widths": tally_widths,
        "formula_lines": formula_lines,
    }
    base.write("report", values)
    _add_margins(base, front)
    _describe(base, front.title, front.office, front.date, front.status)
    return base.saved()


def render_sample(language: str) -> bytes:
    """The file from which an office starts its own: lrc's styles, and no header or footer."""
    base = Base(language, None)
    base.write("sample", {})
    _describe(base, "", "", "2000-01-01", "")
    return base.saved()


def _add_margins(base: Base, front: CoverPage) -> None:
    """The header and the footer. The cover has none, unless an office's file brings its own."""
    page = base.file.sections[-1]
    pairs = [(page.header, page.footer)]
    if base.file.settings.odd_and_even_pages_header_footer:
        pairs.append((page.even_page_header, page.even_page_footer))
    if not any(_shows_something(margin.part.element) for pair in pairs for margin in pair):
        page.different_first_page_header_footer = True
    for header, footer in ((margin.part.element for margin in pair) for pair in pairs):
        is_empty, is_numbered = not _shows_something(footer), _is_numbered(header, footer)
        if not _shows_something(header):
            header[:] = base.xml("header", front=front)
        added = base.xml("footer", front=front, is_empty=is_empty, has_page_number=is_numbered)
        footer[0 if is_empty else len(footer) :] = added


def _shows_something(margin: Any) -> bool:
    return bool(margin.xpath(_SHOWN))


def _is_numbered(*margins: Any) -> bool:
    codes = (c for m in margins for c in m.xpath(".//w:instrText/text() | .//w:fldSimple/@w:instr"))
    return any(re.search(r"\bPAGE\b", code, re.I) for code in codes)


def _describe(base: Base, title: str, author: str, day: str, remark: str) -> None:
    about = base.file.core_properties
    texts = (in_xml(text)[:_LONGEST_PROPERTY] for text in (title, author, remark))
    about.title, about.author, about.comments = texts
    about.last_modified_by = about.author
    about.created = about.modified = datetime.fromisoformat(day)
