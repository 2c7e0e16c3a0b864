"""An empty Word file with every style that a report needs: lrc's own, or an office's."""

import io
import re
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any

import docx
from docx.document import Document as WordFile
from docx.exceptions import PythonDocxError
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm
from markupsafe import Markup

from lrc.errors import Place, refuse
from lrc.phrases import Phrase
from lrc.report.formats.word.widths import PADDING
from lrc.report.templating import render
from lrc.result.cover import NOT_WORD, SAVE_AS_WORD, STATIONERY, WORD_TEMPLATE
from lrc.wording import phrasebook

_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_DAMAGED = (
    *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, PythonDocxError),
    *(SyntaxError, LookupError, ValueError, TypeError, AttributeError),
)
# All else belongs to the text of the office's file, which may be another client's report.
_KEPT = ("styles", "numbering", "theme", "fontTable", "header", "footer")
_LISTS = ("headings", "bullets", "numbers")
_A4, _MARGIN, _TO_THE_EDGE = (Mm(210), Mm(297)), Mm(25), Mm(14)
_LEAST_ROOM = Mm(100)


def in_xml(text: str) -> str:
    """A character that XML cannot hold is shown by its code, so that none is lost unseen."""
    return _NOT_IN_XML.sub(lambda found: f"[U+{ord(found[0]):04X}]", text)


def _printed(value: Any) -> Any:
    return in_xml(value) if isinstance(value, str) and not isinstance(value, Markup) else value


class StyleIds:
    """The id of each style by its name. Word in Chinese gives ids such as `a3` to any style."""

    def __init__(self, styles: Any) -> None:
        own = {style.name_val.lower(): style for style in styles.style_lst if style.name_val}
        self._ids = {name: style.styleId for name, style in own.items()}
        self._taken = {style.styleId for style in styles.style_lst}
        asked = ("heading 1", "heading 2", "List Bullet", "List Number")
        self.of_office = {name for name in asked if name.lower() in own}
        self.unnumbered = {n for n in self.of_office if not own[n.lower()].xpath(".//w:numPr")}

    def __getitem__(self, name: str) -> str:
        made = name.title().replace(" ", "")
        while made in self._taken:
            made += "0"
        return str(self._ids.get(name.lower(), made))


class Base:
    """The file, and the templates of its parts. `room` is the width of its text."""

    def __init__(self, language: str, office: bytes | None) -> None:
        try:
            self._open(language, office)
        except _DAMAGED:
            if office is None:
                raise
            refuse(NOT_WORD, Place(f"{STATIONERY}/{WORD_TEMPLATE}"), SAVE_AS_WORD)
        if self.room < _LEAST_ROOM.twips:
            cause = Phrase("the margins leave less than {least} mm for text", least=100)
            refuse(cause, Place(f"{STATIONERY}/{WORD_TEMPLATE}"))

    def _open(self, language: str, office: bytes | None) -> None:
        self.file: WordFile = docx.Document(None if office is None else io.BytesIO(office))
        has_even_pages = self.file.settings.odd_and_even_pages_header_footer
        self._empty()
        styles, numbering = self.file.styles.element, self._numbering()
        if office is None:
            del styles[:], numbering[:]
        used = numbering.xpath("w:num/@w:numId | w:abstractNum/@w:abstractNumId")
        first = max(map(int, used), default=0) + 1
        self.room = self._lay_out_page(is_own=office is None)
        self._values = {
            "namespaces": Markup(nsdecls("w", "m", "r", "wp", "a", "pic")),
            "language": language,
            "words": phrasebook(language).phrases,
            "styles": StyleIds(styles),
            "lists": {name: id_ for id_, name in enumerate(_LISTS, first)},
            "padding": PADDING,
            "room": self.room,
        }
        self._add_styles(styles)
        for added in self.xml("numbering"):
            # The schema wants all definitions of lists before their uses.
            kinds = "w:numPicBullet | w:abstractNum" + " | w:num" * (added.tag == qn("w:num"))
            numbering.insert(len(numbering.xpath(kinds)), added)
        self.file.settings.element[:] = self.xml("settings", has_even_pages=has_even_pages)
        if office is None:
            self._set_part("fontTable", CONTENT_TYPE.WML_FONT_TABLE, self.xml("fonts"))

    def xml(self, template: str, **values: Any) -> Any:
        text = render(f"docx/{template}.xml.j2", self._values | values, None, _printed)
        return parse_xml(text.strip())

    def write(self, template: str, values: Mapping[str, Any]) -> None:
        """Fills the file's body."""
        self.file.element.body[:0] = self.xml(template, **values)

    def saved(self) -> bytes:
        """The same content gives the same bytes: no member keeps the time of its writing."""
        first, second = io.BytesIO(), io.BytesIO()
        self.file.save(first)
        with zipfile.ZipFile(first) as timed, zipfile.ZipFile(second, "w") as timeless:
            for name in timed.namelist():
                member = zipfile.ZipInfo(name)
                member.create_system = 0
                timeless.writestr(member, timed.read(name), zipfile.ZIP_DEFLATED)
        return second.getvalue()

    def _empty(self) -> None:
        """Keeps the last section's page, with the headers and footers that it inherits."""
        body, part = self.file.element.body, self.file.part
        last = body.get_or_add_sectPr()
        references = body.xpath(".//w:sectPr/w:headerReference | .//w:sectPr/w:footerReference")
        in_force = {(one.tag, one.get(qn("w:type"))): one for one in references}
        unwanted = "w:headerReference | w:footerReference | w:printerSettings | w:sectPrChange"
        for one in last.xpath(f"{unwanted} | w:cols | w:pgNumType"):
            last.remove(one)
        last[:0] = list(in_force.values())
        body[:] = [last]
        self.file.element[:] = [body]
        shown = {one.get(qn("r:id")) for one in in_force.values()}
        for id_, relation in list(part.rels.items()):
            kind = relation.reltype.rpartition("/")[2]
            if kind not in _KEPT or (kind in ("header", "footer") and id_ not in shown):
                del part.rels[id_]
        for id_, relation in list(part.package.rels.items()):
            if relation.reltype != RELATIONSHIP_TYPE.OFFICE_DOCUMENT:
                del part.package.rels[id_]
        for one in in_force.values():
            part.related_parts[one.get(qn("r:id"))].element  # noqa: B018 - A lost part fails here.

    def _lay_out_page(self, is_own: bool) -> int:
        page = self.file.sections[-1]
        if is_own or not (page.page_width and page.page_height):
            page.page_width, page.page_height = _A4
        if is_own or page.left_margin is None or page.right_margin is None:
            page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = _MARGIN
            page.header_distance = page.footer_distance = _TO_THE_EDGE
            page.gutter = Mm(0)
        taken = (page.left_margin, page.right_margin, page.gutter)
        assert page.page_width
        return int(page.page_width.twips - sum(side.twips for side in taken if side))

    def _numbering(self) -> Any:
        part = self.file.part
        if not any(one.reltype == RELATIONSHIP_TYPE.NUMBERING for one in part.rels.values()):
            blank = docx.Document().part.numbering_part
            del blank.element[:]
            part.relate_to(blank, RELATIONSHIP_TYPE.NUMBERING)
        return part.numbering_part.element

    def _add_styles(self, styles: Any) -> None:
        defaults, *own = self.xml("styles")
        if styles.find(defaults.tag) is None:
            styles.insert(0, defaults)
        styles.extend(style for style in own if styles.get_by_id(style.styleId) is None)

    def _set_part(self, kind: str, content_type: str, element: Any) -> None:
        part = self.file.part
        relation = next(one for one in part.rels.values() if one.reltype.endswith(f"/{kind}"))
        name, content = relation.target_part.partname, serialize_part_xml(element)
        del part.rels[relation.rId]
        part.relate_to(Part(name, content_type, content, part.package), relation.reltype)
