"""Checks a signature, offline, against the certificates that the user trusts and no others."""

import asyncio
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import validation
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from lrc.certify.keys import may_sign
from lrc.certify.signing import as_asn1
from lrc.notes import Message

# pyHanko would insist on non-repudiation, which many offices' certificates do not state.
_ANY_USAGE = KeyUsageConstraints(key_usage=set())


@dataclass(frozen=True)
class Trust:
    """The certificates that the user trusts: of signers, and of timestamp services."""

    signers: Sequence[x509.Certificate]
    clocks: Sequence[x509.Certificate]


@dataclass
class Checked:
    """What checking one signature found.

    `time` is the signer's own word, unless a trusted `clock` vouches for it.
    """

    signer: x509.Certificate | None = None
    time: datetime | None = None
    clock: x509.Certificate | None = None
    has_timestamp: bool = False
    is_intact: bool = False
    faults: list[Message] = field(default_factory=list)


def check_detached(content: bytes, signature: bytes, file: str, trust: Trust) -> Checked:
    def status(signers: ValidationContext, clocks: ValidationContext) -> Any:
        signed = cms.ContentInfo.load(signature, strict=True)["content"]
        return asyncio.run(
            validation.async_validate_detached_cms(
                content, signed, signers, clocks, key_usage_settings=_ANY_USAGE
            )
        )

    return _check(status, file, trust)


def check_pdf(pdf: bytes, file: str, trust: Trust) -> Checked:
    try:
        signatures = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    except Exception:  # A damaged PDF can fail in any way, and each means the same.
        return Checked(faults=[Message("x_unreadable", {"file": file})])
    if not signatures:
        return Checked(faults=[Message("x_unsigned", {"file": file})])

    def status(signers: ValidationContext, clocks: ValidationContext) -> Any:
        return validation.validate_pdf_signature(
            signatures[0], signers, clocks, key_usage_settings=_ANY_USAGE, skip_diff=True
        )

    checked = _check(status, file, trust)
    if (
        checked.is_intact
        and signatures[0].coverage != validation.SignatureCoverageLevel.ENTIRE_FILE
    ):
        checked.faults.append(Message("x_added_to", {"file": file}))
    return checked


def _check(
    status: Callable[[ValidationContext, ValidationContext], Any], file: str, trust: Trust
) -> Checked:
    def context(
        trusted: Sequence[x509.Certificate], moment: datetime | None = None
    ) -> ValidationContext:
        # An empty list, unlike none, keeps the computer's own trusted roots out of it.
        return ValidationContext(list(map(as_asn1, trusted)), moment=moment, allow_fetching=False)

    try:
        found = status(context(trust.signers), context(trust.clocks))
        stamp = found.timestamp_validity
        signer = x509.load_der_x509_certificate(found.signing_cert.dump())
        checked = Checked(signer, found.signer_reported_dt, has_timestamp=bool(stamp))
        if (
            stamp
            and stamp.intact
            and stamp.valid
            and _is_trusted(stamp, trust.clocks, stamp.timestamp)
        ):
            checked.time = stamp.timestamp
            checked.clock = x509.load_der_x509_certificate(stamp.signing_cert.dump())
            found = status(context(trust.signers, stamp.timestamp), context(trust.clocks))
    except Exception:  # As above.
        return Checked(faults=[Message("x_unreadable", {"file": file})])
    checked.is_intact = bool(
        found.intact and found.valid and (not stamp or (stamp.intact and stamp.valid))
    )
    moment = checked.time if checked.clock and checked.time else datetime.now(UTC)
    if not checked.is_intact:
        checked.faults.append(Message("x_altered", {"file": file}))
    elif moment > signer.not_valid_after_utc:
        checked.faults.append(Message("x_expired", {"day": str(signer.not_valid_after_utc.date())}))
    elif not (_is_trusted(found, trust.signers, moment) and may_sign(signer)):
        checked.faults.append(Message("x_untrusted" if trust.signers else "x_nobody_trusted"))
    return checked


def _is_trusted(status: Any, trusted: Sequence[x509.Certificate], moment: datetime) -> bool:
    """Whether a signer is trusted: by its issuers, or as the very certificate that was named."""
    own = x509.load_der_x509_certificate(status.signing_cert.dump())
    in_force = own.not_valid_before_utc <= moment <= own.not_valid_after_utc
    is_named = own in trusted and in_force and status.md_algorithm not in ("md5", "sha1")
    return bool(status.trusted or is_named)
