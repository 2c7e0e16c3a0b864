"""Checks a signature, offline, against the certificates that the user trusts and no others."""

import asyncio
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms
from asn1crypto.x509 import Certificate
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
from lrc.certify.revisions import Revision
from lrc.certify.revocation import RevocationList, revocation_of, revoked_since
from lrc.notes import Message
from lrc.wording import as_phrase


@dataclass(frozen=True)
class Trust:
    """The certificates that the user trusts: of signers, and of timestamp services."""

    signers: Sequence[Certificate]
    clocks: Sequence[Certificate]
    revocations: Sequence[RevocationList] = ()


# Takes each signer and timestamp service for who they say they are, and checks all the rest.
THEIR_WORD = Trust((), ())


@dataclass(frozen=True)
class Timestamp:
    """What a timestamp says. `fault` is why it attests nothing, though its service is trusted."""

    service: Certificate
    time: datetime
    is_intact: bool
    is_trusted: bool
    fault: Message | None

    @property
    def attests(self) -> bool:
        return self.is_intact and self.is_trusted and not self.fault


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
    role: str = ""
    faults: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)

    @property
    def public_key(self) -> bytes | None:
        return self.signer and bytes(self.signer.public_key.sha256)


def check_detached(content: bytes, signature: bytes, file: str, trust: Trust) -> Checked:
    def read() -> tuple[cms.SignedData, Any]:
        signed = cms.ContentInfo.load(signature, strict=True)["content"]
        nobody = trusting_nobody()
        checking = validation.async_validate_detached_cms(content, signed, nobody, nobody)
        return signed, asyncio.run(checking)

    return _check(read, file, trust, ())


def check_embedded(
    revision: Revision, file: str, trust: Trust, later: Sequence[Timestamp]
) -> Checked:
    """The signature that ends a revision of a PDF. `later` are the document timestamps over it."""

    def read() -> tuple[cms.SignedData, Any]:
        signature, nobody = _embedded(revision), trusting_nobody()
        status = validation.validate_pdf_signature(signature, nobody, nobody, skip_diff=True)
        return signature.signed_data, status

    checked = _check(read, file, trust, later)
    if checked.is_intact and not revision.is_covered():
        checked.faults.append(Message("x_added_to", {"file": file}))
    return checked


def check_document_timestamp(revision: Revision, trust: Trust) -> Timestamp | None:
    """The timestamp that ends a revision of a PDF, if it is one that can be checked."""
    try:
        stamp = _embedded(revision)
        status = validation.validate_pdf_timestamp(stamp, trusting_nobody(), skip_diff=True)
        found = _timestamp([stamp.signed_data], status, trust)
        return replace(found, is_intact=found.is_intact and revision.is_covered())
    except Exception:  # Such as one that is made with SM2.
        return None


def _embedded(revision: Revision) -> validation.EmbeddedPdfSignature:
    field = revision.field_named(revision.field)
    return validation.EmbeddedPdfSignature(revision.reader, field, revision.field)


def _check(
    read: Callable[[], tuple[cms.SignedData, Any]],
    file: str,
    trust: Trust,
    later: Sequence[Timestamp],
) -> Checked:
    """`read` gives the signature, and what pyHanko finds of its arithmetic."""
    try:
        return _judged(*read(), file, trust, later)
    except Exception:  # A damaged signature can fail in any way, and each means the same.
        return Checked(faults=[Message("x_unreadable", {"file": file})])


def _judged(
    signed: cms.SignedData, status: Any, file: str, trust: Trust, later: Sequence[Timestamp]
) -> Checked:
    signer = status.signing_cert
    tokens = extract_tst_data_iter(signed["signer_infos"][0], signed=False)
    stamp = status.timestamp_validity and _timestamp(tokens, status.timestamp_validity, trust)
    signers = [signer] if trust is THEIR_WORD else trust.signers
    chains = chains_from(signer, [*signers, *carried_by(signed)])
    checked = Checked(
        signer,
        status.signer_reported_dt,
        timestamp=stamp,
        is_intact=bool(status.intact and status.valid and (not stamp or stamp.is_intact)),
        is_trial=any(is_trial(chain[-1]) for chain in chains),
    )
    attesting = next((one for one in (stamp, *later) if one and one.attests), None)
    moment = attesting.time if attesting else datetime.now(UTC)
    checked.is_trial |= bool(attesting and is_trial(attesting.service))
    if stamp and stamp.attests:
        checked.clock, checked.time = stamp.service, stamp.time
    elif stamp and stamp.fault:
        checked.remarks.append(Message("y_time_not_attested", {"reason": as_phrase(stamp.fault)}))
    if not checked.is_intact:
        checked.faults.append(Message("x_altered", {"file": file}))
    elif moment > signer.not_valid_after:
        checked.faults.append(Message("x_expired", {"day": str(signer.not_valid_after.date())}))
    elif not (trusted := ending_in(signers, chains)):
        checked.faults.append(Message("x_untrusted" if signers else "x_nobody_trusted"))
    elif fault := _unless_one_holds(status, trusted, lambda c: fault_of(c, REPORTS, moment)):
        checked.faults.append(Message("x_untrusted_as", {"reason": as_phrase(fault)}))
    elif trust.revocations:
        sound = next(chain for chain in trusted if not fault_of(chain, REPORTS, moment))
        faults, remarks = revocation_of(_continued(sound, chains), trust.revocations, moment)
        checked.faults += faults
        checked.remarks += remarks
    return checked


def _continued(chain: Chain, chains: Sequence[Chain]) -> Chain:
    """The longest that starts like this one: a trusted certificate can be revoked too."""
    start = [one.sha256 for one in chain]
    return [c for c in chains if [one.sha256 for one in c[: len(chain)]] == start][-1]


def _timestamp(tokens: Iterable[cms.SignedData], status: Any, trust: Trust) -> Timestamp:
    def fault(chain: Chain) -> Message | None:
        # Whoever has a revoked service's key can give any time, an earlier one too.
        for name, time in revoked_since(_continued(chain, chains), trust.revocations):
            return Message("x_revoked", {"name": name, "day": str(time.astimezone().date())})
        # A lapsed authority could vouch for a new service that gives out old times.
        then = fault_of(chain, TIMES, status.timestamp)
        return then or (fault_of(chain, TIMES, datetime.now(UTC)) if len(chain) > 1 else None)

    clocks = [status.signing_cert] if trust is THEIR_WORD else trust.clocks
    carried = [certificate for token in tokens for certificate in carried_by(token)]
    chains = chains_from(status.signing_cert, [*clocks, *carried])
    trusted = ending_in(clocks, chains)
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
