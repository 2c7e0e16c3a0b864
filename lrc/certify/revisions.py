"""A PDF as each of its signers saw it, and whether more than a signature came in between.

pyHanko's own comparison is made for forms. It lets the title change, and takes a field for
invisible if it cannot read its size. So here all must be the same but for what is listed.
"""

import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from asn1crypto import cms
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import enumerate_sig_fields

from lrc.certify.certificates import SHANGMI
from lrc.certify.faces import is_invisible, stays_in_its_box
from lrc.certify.updates import plain_updates
from lrc.text import printable

# The catalogue's key for the `contents_digest` of the folder.
CONTENTS_KEY = "/LRC_Contents"
_TIMESTAMP = "/ETSI.RFC3161"
_SIGNATURES = ("/ETSI.CAdES.detached", "/adbe.pkcs7.detached")
_DESCRIBING = ("{http://purl.org/dc/elements/1.1/}", "{http://ns.adobe.com/pdf/1.3/}Keywords")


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
        # One that is damaged counts as ours, and fails its check.
        with suppress(Exception):
            own = self.field_named(self.field)["/V"].raw_get("/Contents").original_bytes
            (signer,) = cms.ContentInfo.load(own)["content"]["signer_infos"]
            if SHANGMI in signer["digest_algorithm"].dump() + signer["signature_algorithm"].dump():
                return False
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
    if _updates(old, new) != 1 or not stays_in_its_box(new.field_named(new.field)):
        return False
    before, after = (_contents(one, filled=one.field_named(new.field)) for one in (old, new))
    return list(before) == list(after)


def only_adds_a_timestamp(old: Revision, new: Revision) -> bool:
    """Whether the later one adds no more than an invisible field, and data for validating."""
    added = new.field_named(new.field) if new.field else None
    if not _updates(old, new) or (added is not None and not is_invisible(added)):
        return False
    return list(_contents(old)) == list(_contents(new, added=added))


def _updates(old: Revision, new: Revision) -> int:
    """How many updates lead to the later one. It is 0 if they write a stream again."""
    reader = old.reader
    size = reader.trailer_view["/Size"]
    updates = plain_updates(new.pdf, len(old.pdf), reader.last_startxref, size)
    metadata = getattr(reader.root.get("/Metadata"), "idnum", None)
    earlier = (generic.Reference(number, 0, reader) for number in updates.objects if number < size)
    again = (reader.get_object(one) for one in earlier if one.idnum != metadata)
    return 0 if any(isinstance(one, generic.StreamObject) for one in again) else updates.count


def _contents(revision: Revision, filled: Any = None, added: Any = None) -> Iterator[object]:
    """All that a reader can reach from the catalogue, in a fixed order.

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

    def plain(written: Any) -> object:
        # Readers want a page, for one, to be an object of its own.
        value, number = written.get_object(), getattr(written, "idnum", None)
        if isinstance(value, dict | list):
            if numbers.setdefault(id(value), len(waiting)) == len(waiting):
                waiting.append(value)
            return number, numbers[id(value)]
        return number, type(value), value

    for holder in waiting:
        if isinstance(holder, list):
            yield list(map(plain, holder))
            continue
        yield holder.encoded_data if isinstance(holder, generic.StreamObject) else None
        for key in sorted(holder.keys() - left_out.get(id(holder), set())):
            if key not in ("/Annots", "/Fields"):
                yield key, plain(holder[key] if key == "/AcroForm" else holder.raw_get(key))
            elif others := [one for one in holder[key] if one.get_object() is not added]:
                yield key, list(map(plain, others))


def _described(metadata: bytes) -> Iterator[tuple[str, str]]:
    """The title, the author and the like, as the XMP metadata have them."""
    for element in ElementTree.fromstring(metadata).iter():
        texts = [(element.tag, text) for text in element.itertext()]
        for name, text in (*texts, *element.attrib.items()):
            if name.startswith(_DESCRIBING) and text.strip():
                yield name, text.strip()
