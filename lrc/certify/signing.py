"""Makes the two signatures: PAdES on the PDF, and detached CMS over the manifest."""

import asyncio
import io
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto import keys
from cryptography.hazmat.primitives import serialization
from pyhanko.pdf_utils.content import ImportedPdfPage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.signers.pdf_cms import PdfCMSSignedAttributes
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from lrc.certify.certificates import name_of
from lrc.certify.keys import OfficeKey
from lrc.certify.signature_checks import Trust
from lrc.certify.timestamps import TimestampService


class Signer:
    """Signs with an office's key. `authority` is the address of an RFC 3161 timestamp service."""

    def __init__(self, office: OfficeKey, authority: str | None) -> None:
        form = (serialization.Encoding.DER, serialization.PrivateFormat.PKCS8)
        key = keys.PrivateKeyInfo.load(
            office.key.private_bytes(*form, serialization.NoEncryption())
        )
        chain = SimpleCertificateStore.from_certs(office.chain)
        self._signer = signers.SimpleSigner(office.certificate, key, chain)
        self._office = office
        self._service = TimestampService(authority) if authority else None

    def certified_pdf(
        self, pdf: bytes, seal: Path, page: int, box: tuple[int, int, int, int]
    ) -> bytes:
        """The PDF with a certifying signature.

        `seal` is a PDF whose first page becomes the signature's face. No change is allowed.
        """
        about = signers.PdfSignatureMetadata(
            field_name="Certification",
            name=name_of(self._office.certificate.subject),
            md_algorithm="sha256",
            subfilter=fields.SigSeedSubFilter.PADES,
            certify=True,
            docmdp_permissions=fields.MDPPerm.NO_CHANGES,
        )
        signer = signers.PdfSigner(
            about,
            self._signer,
            timestamper=self._service,
            stamp_style=StaticStampStyle(border_width=0, background=ImportedPdfPage(str(seal))),
            new_field_spec=fields.SigFieldSpec(about.field_name or "", on_page=page, box=box),
        )
        signed: io.BytesIO = signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)))
        return signed.getvalue()

    def detached(self, content: bytes) -> bytes:
        """A detached CMS signature over the content, in DER."""
        when = PdfCMSSignedAttributes(signing_time=datetime.now(UTC))
        signing = self._signer.async_sign_general_data(
            content, "sha256", timestamper=self._service, signed_attr_settings=when
        )
        return bytes(asyncio.run(signing).dump())

    def own_trust(self) -> Trust:
        """Just the office, and the service that has given the timestamps."""
        return Trust(
            [self._office.certificate], self._service.certificates if self._service else []
        )
