"""Checks signatures that were just made, as their reader will."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta

from asn1crypto.x509 import Certificate

from lrc.certify.certificates import is_in_force, name_of
from lrc.certify.chains import REPORTS, chains_from, fault_of, has_issued, has_weak_hash
from lrc.certify.keys import OfficeKey
from lrc.certify.signature_checks import Checked
from lrc.certify.timestamps import refuse_timestamp
from lrc.errors import refuse
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.wording import as_phrase

_CLOCKS_MAY_DIFFER = timedelta(minutes=10)


def refuse_unless_sound(checked: Checked, office: OfficeKey) -> None:
    """`checked` was found by trusting the office's and the timestamp service's own certificates."""
    if stamp := checked.timestamp:
        if not stamp.is_intact:
            refuse_timestamp(Phrase("the signature on its answer does not hold"))
        if stamp.fault and stamp.fault.key != "x_weak_signature":
            refuse_timestamp(as_phrase(stamp.fault))
        if not is_in_force(office.certificate, stamp.time):
            reason = Phrase(
                "it gives the time as {time}, when the office's certificate is not in force",
                time=_shown(stamp.time),
            )
            refuse_timestamp(reason)
    refuse_own_faults(checked.faults)


def refuse_own_faults(faults: Sequence[Message]) -> None:
    if faults:
        cause = Phrase("the new signature would not verify: {reason}", reason=as_phrase(faults[0]))
        refuse(cause, hint=Phrase("nothing was changed; check the key, and any timestamp service"))


def timestamp_warnings(checked: Checked) -> Iterator[Message]:
    if stamp := checked.timestamp:
        if stamp.fault:
            yield Message("y_time_not_attested", {"reason": as_phrase(stamp.fault)})
        if has_weak_hash(stamp.service) and not has_issued(stamp.service, stamp.service):
            yield Message("s_weak_service", {"name": name_of(stamp.service.subject)})
        if abs(stamp.time - datetime.now(UTC)) > _CLOCKS_MAY_DIFFER:
            yield Message("s_clocks_differ", {"time": _shown(stamp.time)})


def chain_warnings(office: OfficeKey) -> Iterator[Message]:
    """What will stop a reader who trusts only the office's authority."""
    chains, now = chains_from(office.certificate, office.chain), datetime.now(UTC)
    longest = [chain for chain in chains if len(chain) == len(chains[-1])]
    top = longest[0][-1]
    lacks_issuer = not has_issued(top, top)
    # Key files often leave out the root, which the reader has. A root out of reach shows a gap.
    if lacks_issuer and (len(chains) == 1 or _has_root(office.chain)):
        yield Message("s_issuer_missing", {"name": name_of(top.issuer)})
    faults = [fault_of(chain, REPORTS, now) for chain in longest]
    if lacks_issuer and has_weak_hash(top):
        faults = [Message("x_weak_certificate", {"name": name_of(top.subject)})]
    if faults[0] and all(faults):
        yield Message("s_only_directly", {"reason": as_phrase(faults[0])})


def _has_root(certificates: Sequence[Certificate]) -> bool:
    return any(has_issued(certificate, certificate) for certificate in certificates)


def _shown(time: datetime) -> str:
    return time.astimezone().isoformat(" ", "minutes")
