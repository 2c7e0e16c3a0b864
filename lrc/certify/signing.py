"""Makes the two signatures: PAdES on the PDF, and detached CMS over the manifest."""

import asyncio
import io
import tempfile
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Protocol

from asn1crypto import keys
from cryptography.hazmat.primitives import serialization
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.content import ImportedPdfPage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.signers.pdf_cms import PdfCMSSignedAttributes
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from lrc.certify.certificates import name_of
from lrc.certify.keys import OfficeKey
from lrc.certify.revisions import CONTENTS_KEY
from lrc.certify.timestamps import TimestampService
from lrc.result.roles import ASSESSOR

# The field of a signature that has no role.
_ALONE = "Certification"


class Spot(Protocol):
    """Where a seal goes."""

    @property
    def page(self) -> int: ...
    @property
    def box(self) -> tuple[int, int, int, int]: ...


class Signer:
    """Signs with an office's key. `authority` is the address of an RFC 3161 timestamp service.

    A `seal` is a PDF whose first page becomes the signature's face.
    """

    def __init__(self, office: OfficeKey, authority: str | None) -> None:
        if isinstance(office.key, signers.Signer):
            self._signer = office.key
        else:
            form = (serialization.Encoding.DER, serialization.PrivateFormat.PKCS8)
            key = office.key.private_bytes(*form, serialization.NoEncryption())
            chain = SimpleCertificateStore.from_certs(office.chain)
            self._signer = signers.SimpleSigner(
                office.certificate, keys.PrivateKeyInfo.load(key), chain
            )
        self._name = name_of(office.certificate.subject)
        self._service = TimestampService(authority) if authority else None

    def certified_pdf(self, pdf: bytes, seal: bytes, spot: Spot) -> bytes:
        """The PDF with a certifying signature that allows no change."""
        writer = _with_fields(pdf, {_ALONE: spot})
        return self._signed(writer, seal, _ALONE, fields.MDPPerm.NO_CHANGES)

    def first_in_turn(
        self, pdf: bytes, seal: bytes, spots: Mapping[str, Spot], contents: str
    ) -> bytes:
        """The PDF with a field for each role, and the assessor's signature, which allows the rest.

        `contents` is the digest of the folder.
        """
        writer = _with_fields(pdf, spots)
        writer.root[CONTENTS_KEY] = generic.TextStringObject(contents)
        writer.update_root()
        return self._signed(writer, seal, ASSESSOR, fields.MDPPerm.FILL_FORMS)

    def next_in_turn(self, pdf: bytes, seal: bytes, role: str) -> bytes:
        return self._signed(IncrementalPdfFileWriter(io.BytesIO(pdf)), seal, role, None)

    def _signed(
        self,
        writer: IncrementalPdfFileWriter,
        seal: bytes,
        field: str,
        allowing: fields.MDPPerm | None,
    ) -> bytes:
        about = signers.PdfSignatureMetadata(
            field_name=field,
            name=self._name,
            md_algorithm="sha256",
            subfilter=fields.SigSeedSubFilter.PADES,
            certify=allowing is not None,
            docmdp_permissions=allowing or fields.MDPPerm.FILL_FORMS,
        )
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "seal.pdf").write_bytes(seal)
            face = ImportedPdfPage(str(Path(scratch, "seal.pdf")))
            style = StaticStampStyle(border_width=0, background=face)
            signer = signers.PdfSigner(
                about, self._signer, timestamper=self._service, stamp_style=style
            )
            signed: io.BytesIO = signer.sign_pdf(writer, existing_fields_only=True)
        return signed.getvalue()

    def detached(self, content: bytes) -> bytes:
        """A detached CMS signature over the content, in DER."""
        when = PdfCMSSignedAttributes(signing_time=datetime.now(UTC))
        signing = self._signer.async_sign_general_data(
            content, "sha256", timestamper=self._service, signed_attr_settings=when
        )
        return bytes(asyncio.run(signing).dump())


def _with_fields(pdf: bytes, spots: Mapping[str, Spot]) -> IncrementalPdfFileWriter:
    # Typst ends without a line break, and PDF/A wants each object to start a line.
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.removesuffix(b"\n") + b"\n"))
    for name, spot in spots.items():
        fields.append_signature_field(writer, fields.SigFieldSpec(name, spot.page, spot.box))
    return writer
