"""Makes the two signatures: PAdES on the PDF, and detached CMS over the manifest."""

import asyncio
import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto import keys, x509
from cryptography.hazmat.primitives import serialization
from cryptography.x509 import Certificate
from pyhanko.pdf_utils.content import ImportedPdfPage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.signers.pdf_cms import PdfCMSSignedAttributes
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from lrc.certify.keys import OfficeKey
from lrc.errors import quoted, refuse
from lrc.phrases import Phrase, explained

_TIMEOUT_SECONDS = 20


def as_asn1(certificate: Certificate) -> x509.Certificate:
    return x509.Certificate.load(certificate.public_bytes(serialization.Encoding.DER))


class Signer:
    """Signs with an office's key. `authority` is the address of an RFC 3161 timestamp service."""

    def __init__(self, office: OfficeKey, authority: str | None) -> None:
        if authority and not authority.startswith(("http://", "https://")):
            cause = Phrase("{text} is not an address", text=quoted(authority))
            hint = Phrase("it starts with http:// or https://")
            refuse(cause, hint=hint)
        form = (serialization.Encoding.DER, serialization.PrivateFormat.PKCS8)
        key = keys.PrivateKeyInfo.load(
            office.key.private_bytes(*form, serialization.NoEncryption())
        )
        chain = SimpleCertificateStore.from_certs(map(as_asn1, office.chain))
        self._signer = signers.SimpleSigner(as_asn1(office.certificate), key, chain)
        self._authority = authority

    def certified_pdf(
        self, pdf: bytes, seal: Path, page: int, box: tuple[int, int, int, int]
    ) -> bytes:
        """The PDF with a certifying signature.

        `seal` is a PDF whose first page becomes the signature's face. No change is allowed.
        """
        about = signers.PdfSignatureMetadata(
            field_name="Certification",
            md_algorithm="sha256",
            subfilter=fields.SigSeedSubFilter.PADES,
            certify=True,
            docmdp_permissions=fields.MDPPerm.NO_CHANGES,
        )
        signer = signers.PdfSigner(
            about,
            self._signer,
            timestamper=self._timestamper(),
            stamp_style=StaticStampStyle(border_width=0, background=ImportedPdfPage(str(seal))),
            new_field_spec=fields.SigFieldSpec(about.field_name or "", on_page=page, box=box),
        )
        with self._refusing_timestamp_faults():
            signed: io.BytesIO = signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)))
        return signed.getvalue()

    def detached(self, content: bytes) -> bytes:
        """A detached CMS signature over the content, in DER."""
        when = PdfCMSSignedAttributes(signing_time=datetime.now(UTC))
        signing = self._signer.async_sign_general_data(
            content, "sha256", timestamper=self._timestamper(), signed_attr_settings=when
        )
        with self._refusing_timestamp_faults():
            return bytes(asyncio.run(signing).dump())

    def _timestamper(self) -> timestamps.TimeStamper | None:
        if not self._authority:
            return None
        return timestamps.HTTPTimeStamper(self._authority, timeout=_TIMEOUT_SECONDS)

    @contextmanager
    def _refusing_timestamp_faults(self) -> Iterator[None]:
        try:
            yield
        except (OSError, ValueError) as error:
            if not self._authority:
                raise
            cause = Phrase(
                "the timestamp service gave no timestamp: {reason}", reason=_timestamp_reason(error)
            )
            hint = Phrase("check the address and the network, or sign without --timestamp")
            refuse(cause, hint=hint)


def _timestamp_reason(error: Exception) -> Phrase:
    """Why no timestamp came.

    pyHanko has one complaint for every fault of the network; its cause tells them apart.
    """
    origin = error.__cause__ or error
    if isinstance(origin, TimeoutError):
        return explained(error, Phrase("it took too long"))
    if isinstance(origin, OSError) and not isinstance(origin, timestamps.TimestampRequestError):
        return explained(error, Phrase("it cannot be reached"))
    return explained(error, Phrase("it refused, or its answer is no timestamp"))
