"""A PDF as each of its signers saw it, and whether more than a signature came in between.

pyHanko's own comparison is made for forms. It lets the title change, and takes a field for
invisible if it cannot read its size. So here all must be the same but for what is listed.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import enumerate_sig_fields

from lrc.text import printable

# The catalogue's key for the `contents_digest` of the folder.
CONTENTS_KEY = "/LRC_Contents"
_TIMESTAMP = "/ETSI.RFC3161"
_SIGNATURES = ("/ETSI.CAdES.detached", "/adbe.pkcs7.detached")
# What a timestamp's field may have. It has no action and no further widgets.
_OF_A_TIMESTAMP = {f"/{key}" for key in "AP DA DR F FT Ff MK P Rect Subtype T TU Type V".split()}  # noqa: SIM905
_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_SPACE = rb"(?:[\s\0]|%[^\r\n]*+)"
_OBJECT = re.compile(rb"(?<!\d)(\d++)" + _SPACE + rb"++(\d++)" + _SPACE + rb"*+obj")


@dataclass(frozen=True)
class Revision:
    """A PDF up to the end of what the signature in a `field` covers."""

    pdf: bytes
    field: str = ""
    method: str = ""
    signer: str = ""

    @property
    def is_timestamp(self) -> bool:
        return self.method == _TIMESTAMP

    @property
    def is_signature(self) -> bool:
        """Whether it is a signature of a kind that lrc knows."""
        return self.method in _SIGNATURES

    @cached_property
    def reader(self) -> PdfFileReader:
        return PdfFileReader(io.BytesIO(self.pdf))

    def field_named(self, name: str) -> Any:
        ((_, _, field),) = enumerate_sig_fields(self.reader, with_name=name)
        return field.get_object()

    def is_covered(self) -> bool:
        """Whether its signature covers every byte but its own."""
        start, gap, rest, length = self.field_named(self.field)["/V"]["/ByteRange"]
        left_out = self.pdf[gap:rest]
        own = self.field_named(self.field)["/V"].raw_get("/Contents").original_bytes
        is_own = left_out.lower() == b"<%s>" % own.hex().encode()
        return is_own and (start, rest + length) == (0, len(self.pdf))


def signed_revisions(pdf: bytes) -> list[Revision]:
    """One for each signature and document timestamp, the earliest first."""
    # Another program's addition may be careless. What counts is read again, strictly.
    reader, found = PdfFileReader(io.BytesIO(pdf), strict=False), []
    for name, value, _ in enumerate_sig_fields(reader, filled_status=True):
        about = value.get_object()
        stated = {key: about[key] for key in ("/ByteRange", "/SubFilter", "/Name") if key in about}
        end = sum(list(stated.get("/ByteRange", [len(pdf)]))[-2:])
        signer = stated.get("/Name")
        shown = printable(signer if isinstance(signer, str) and signer else name)
        found.append(Revision(pdf[:end], name, str(stated.get("/SubFilter")), shown))
    return sorted(found, key=lambda revision: len(revision.pdf))


def only_fills_its_field(old: Revision, new: Revision) -> bool:
    """Whether the later one is a single update, which signs in a field that was there."""
    before, after = (_contents(one, filled=one.field_named(new.field)) for one in (old, new))
    return _updates(old, new) == 1 and list(before) == list(after)


def only_adds_a_timestamp(old: Revision, new: Revision) -> bool:
    """Whether the later one adds no more than an invisible field, and data for validating."""
    added = new.field_named(new.field) if new.field else None
    if added is not None and not _is_invisible(added):
        return False
    return _updates(old, new) > 0 and list(_contents(old)) == list(_contents(new, added=added))


def _is_invisible(field: Any) -> bool:
    left, bottom, right, top = (
        n.get_object() for n in field.get("/Rect", []) or [generic.NumberObject(0)] * 4
    )
    is_plain = field.keys() <= _OF_A_TIMESTAMP and not isinstance(field, generic.StreamObject)
    return (
        is_plain and field.get("/Subtype") in (None, "/Widget") and (left, bottom) == (right, top)
    )


def _updates(old: Revision, new: Revision) -> int:
    """How many updates lead to the later one. It is 0 if a reader could see other objects in them.

    Readers that distrust a PDF's table of objects search the file, and take the last they find.
    """
    table, first = new.reader.xrefs, old.reader.xrefs.total_revisions
    added, tail = range(first, table.total_revisions), new.pdf[len(old.pdf) :]
    if not added or table.get_startxref_for_revision(first - 1) != old.reader.last_startxref:
        return 0
    starts = {table.get_startxref_for_revision(at) for at in added}
    found = {int(one[1]): one for one in _OBJECT.finditer(new.pdf, len(old.pdf))}
    are_listed = all(
        one.start() in starts or table[generic.Reference(number)] == one.start()
        for number, one in found.items()
    )
    is_plain = not table.hybrid_xrefs_present and not any(
        table.refs_freed_in_revision(at)
        or any(one.generation for one in table.explicit_refs_in_revision(at))
        for at in added
    )
    is_closed = tail.rstrip().endswith(b"%%EOF") and tail.count(b"%%EOF") == len(added)
    has_one_trailer_each = tail.count(b"trailer") <= len(added)
    return len(added) if are_listed and is_plain and is_closed and has_one_trailer_each else 0


def _contents(revision: Revision, filled: Any = None, added: Any = None) -> Iterator[object]:
    """All that a reader can reach, in an order that does not depend on how it is numbered.

    It leaves out what signing changes: the value and the face of the `filled` field, an `added`
    field, data for validating signatures, and when and by what the file was last written.
    """
    root, trailer = revision.reader.root, revision.reader.trailer_view
    info = trailer["/Info"] if "/Info" in trailer else generic.DictionaryObject()
    left_out = {
        id(root): {"/DSS", "/Extensions", "/Metadata", "/Version"},
        id(root["/AcroForm"]): {"/DA", "/DR", "/SigFlags"},
        id(info): {"/ModDate", "/Producer"},
        id(filled): {"/AP", "/V"},
    }
    yield "/Encrypt" in trailer
    yield sorted(_described(root["/Metadata"].data)) if "/Metadata" in root else None
    waiting: list[Any] = [root, info]
    numbers = {id(one): at for at, one in enumerate(waiting)}

    def plain(value: Any) -> object:
        value = value.get_object()
        if isinstance(value, dict | list):
            if numbers.setdefault(id(value), len(waiting)) == len(waiting):
                waiting.append(value)
            return [numbers[id(value)]]
        if isinstance(value, generic.NumberObject | generic.FloatObject):
            return float(value)
        return type(value), value

    for holder in waiting:
        if isinstance(holder, list):
            yield list(map(plain, holder))
            continue
        yield holder.encoded_data if isinstance(holder, generic.StreamObject) else None
        for key in sorted(holder.keys() - left_out.get(id(holder), set())):
            if key not in ("/Annots", "/Fields"):
                yield key, plain(holder[key])
            elif others := [one for one in holder[key] if one.get_object() is not added]:
                yield key, list(map(plain, others))


def _described(metadata: bytes) -> Iterator[tuple[str, str]]:
    """The title, the author and the like, as the XMP metadata have them."""
    for element in ElementTree.fromstring(metadata).iter():
        texts = [(element.tag, text) for text in element.itertext()]
        for name, text in (*texts, *element.attrib.items()):
            if name.startswith(_DUBLIN_CORE) and text.strip():
                yield name, text.strip()
