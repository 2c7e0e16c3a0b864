"""Checks a signature, offline, against the certificates that the user trusts and no others."""

import asyncio
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import validation
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter

from lrc.certify.certificates import carried_by, is_trial, name_of
from lrc.certify.chains import (
    LEAST_RSA_BITS,
    REPORTS,
    TIMES,
    WEAK_HASHES,
    Chain,
    chains_from,
    ending_in,
    fault_of,
    trusting_nobody,
)
from lrc.notes import Message
from lrc.wording import as_phrase


@dataclass(frozen=True)
class Trust:
    """The certificates that the user trusts: of signers, and of timestamp services."""

    signers: Sequence[Certificate]
    clocks: Sequence[Certificate]


@dataclass(frozen=True)
class Timestamp:
    """What a timestamp says. `fault` is why it attests nothing, though its service is trusted."""

    service: Certificate
    time: datetime
    is_intact: bool
    is_trusted: bool
    fault: Message | None


@dataclass
class Checked:
    """What checking one signature found.

    `time` is the signer's own word, unless a trusted `clock` vouches for it.
    """

    signer: Certificate | None = None
    time: datetime | None = None
    clock: Certificate | None = None
    timestamp: Timestamp | None = None
    is_intact: bool = False
    is_trial: bool = False
    faults: list[Message] = field(default_factory=list)


def check_detached(content: bytes, signature: bytes, file: str, trust: Trust) -> Checked:
    def read() -> tuple[cms.SignedData, Any]:
        signed = cms.ContentInfo.load(signature, strict=True)["content"]
        nobody = trusting_nobody()
        checking = validation.async_validate_detached_cms(content, signed, nobody, nobody)
        return signed, asyncio.run(checking)

    return _check(read, file, trust)


def check_pdf(pdf: bytes, file: str, trust: Trust) -> Checked:
    try:
        signatures = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    except Exception:  # A damaged PDF can fail in any way, and each means the same.
        return Checked(faults=[Message("x_unreadable", {"file": file})])
    if not signatures:
        return Checked(faults=[Message("x_unsigned", {"file": file})])

    def read() -> tuple[cms.SignedData, Any]:
        nobody = trusting_nobody()
        status = validation.validate_pdf_signature(signatures[0], nobody, nobody, skip_diff=True)
        return signatures[0].signed_data, status

    checked = _check(read, file, trust)
    if (
        checked.is_intact
        and signatures[0].coverage != validation.SignatureCoverageLevel.ENTIRE_FILE
    ):
        checked.faults.append(Message("x_added_to", {"file": file}))
    return checked


def _check(read: Callable[[], tuple[cms.SignedData, Any]], file: str, trust: Trust) -> Checked:
    """`read` gives the signature, and what pyHanko finds of its arithmetic."""
    try:
        return _judged(*read(), file, trust)
    except Exception:  # As above.
        return Checked(faults=[Message("x_unreadable", {"file": file})])


def _judged(signed: cms.SignedData, status: Any, file: str, trust: Trust) -> Checked:
    signer, moment = status.signing_cert, datetime.now(UTC)
    stamp = _timestamp(signed, status.timestamp_validity, trust.clocks, moment)
    chains = chains_from(signer, [*trust.signers, *carried_by(signed)])
    checked = Checked(
        signer,
        status.signer_reported_dt,
        timestamp=stamp,
        is_intact=bool(status.intact and status.valid and (not stamp or stamp.is_intact)),
        is_trial=any(is_trial(chain[-1]) for chain in chains),
    )
    if stamp and stamp.is_intact and stamp.is_trusted and not stamp.fault:
        checked.clock, checked.time, moment = stamp.service, stamp.time, stamp.time
        checked.is_trial |= is_trial(stamp.service)
    if not checked.is_intact:
        checked.faults.append(Message("x_altered", {"file": file}))
    elif moment > signer.not_valid_after:
        checked.faults.append(Message("x_expired", {"day": str(signer.not_valid_after.date())}))
    elif not (trusted := ending_in(trust.signers, chains)):
        checked.faults.append(Message("x_untrusted" if trust.signers else "x_nobody_trusted"))
    elif fault := _unless_one_holds(status, trusted, lambda c: fault_of(c, REPORTS, moment)):
        checked.faults.append(Message("x_untrusted_as", {"reason": as_phrase(fault)}))
    return checked


def _timestamp(
    signed: cms.SignedData, status: Any, clocks: Sequence[Certificate], now: datetime
) -> Timestamp | None:
    if not status:
        return None

    def fault(chain: Chain) -> Message | None:
        # A lapsed authority could vouch for a new service that gives out old times.
        then = fault_of(chain, TIMES, status.timestamp)
        return then or (fault_of(chain, TIMES, now) if len(chain) > 1 else None)

    tokens = extract_tst_data_iter(signed["signer_infos"][0], signed=False)
    carried = [certificate for token in tokens for certificate in carried_by(token)]
    trusted = ending_in(clocks, chains_from(status.signing_cert, [*clocks, *carried]))
    return Timestamp(
        status.signing_cert,
        status.timestamp,
        bool(status.intact and status.valid),
        bool(trusted),
        _unless_one_holds(status, trusted, fault) if trusted else None,
    )


def _unless_one_holds(
    status: Any, chains: Sequence[Chain], fault: Callable[[Chain], Message | None]
) -> Message | None:
    """The fault of the signature itself, or that of the shortest chain if every chain has one."""
    key = status.signing_cert.public_key
    is_short = key.algorithm in ("rsa", "rsassa_pss", "dsa") and key.bit_size < LEAST_RSA_BITS
    if is_short or status.md_algorithm in WEAK_HASHES:
        return Message("x_weak_signature", {"name": name_of(status.signing_cert.subject)})
    faults = list(map(fault, chains))
    return faults[0] if all(faults) else None
