"""Checks all the signatures of a PDF, their order, and what was added after them."""

from collections.abc import Callable
from dataclasses import dataclass, field

from lrc.certify.revisions import (
    CONTENTS_KEY,
    Revision,
    only_adds_a_timestamp,
    only_fills_its_field,
    signed_revisions,
)
from lrc.certify.signature_checks import (
    Checked,
    Timestamp,
    Trust,
    check_document_timestamp,
    check_embedded,
)
from lrc.certify.updates import is_plain
from lrc.notes import Message
from lrc.result.roles import ROLES, next_roles


@dataclass
class CheckedPdf:
    """What checking a PDF found. `faults` are those of the whole, and of no one signature.

    `signatures` cover its first `length` bytes. `unchecked` names the signers of any others.
    `contents` is the digest of the folder that it was signed with, if it was signed in turn.
    """

    signatures: list[Checked] = field(default_factory=list)
    timestamps: list[Timestamp] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    faults: list[Message] = field(default_factory=list)
    length: int = 0
    contents: str = ""

    @property
    def roles(self) -> list[str]:
        return [one.role for one in self.signatures if one.role]


def check_pdf(pdf: bytes, file: str, trust: Trust) -> CheckedPdf:
    try:
        return _checked(pdf, file, trust)
    except Exception:  # A damaged PDF can fail in any way, and each means the same.
        return CheckedPdf(faults=[Message("x_unreadable", {"file": file})])


def _checked(pdf: bytes, file: str, trust: Trust) -> CheckedPdf:
    found, revisions = CheckedPdf(), signed_revisions(pdf)
    ours: list[Revision] = []
    stamps: list[tuple[Revision, Timestamp]] = []
    for at, revision in enumerate(revisions):
        is_due = not ours or revision.field in next_roles([one.field for one in ours])
        if is_due and revision.is_signature:
            if ours and not holds(only_fills_its_field, revisions[at - 1], revision):
                found.faults.append(Message("x_changed_between", {"file": file}))
            ours.append(revision)
        elif ours and (stamp := check_document_timestamp(revision, trust)):
            if not (stamp.is_intact and holds(only_adds_a_timestamp, revisions[at - 1], revision)):
                found.faults.append(Message("x_added_to", {"file": file}))
            stamps.append((revision, stamp))
        else:
            found.unchecked = [one.signer for one in revisions[at:]]
            break
    if not ours:
        found.faults.append(Message("x_none_ours" if revisions else "x_unsigned", {"file": file}))
        return found
    for revision in ours:
        later = [stamp for stamped, stamp in stamps if len(stamped.pdf) > len(revision.pdf)]
        found.signatures.append(check_embedded(revision, file, trust, later))
        found.signatures[-1].role = revision.field if ours[0].field in ROLES else ""
    found.timestamps = [stamp for _, stamp in stamps if stamp.is_intact]
    found.length, roles, last = len(ours[-1].pdf), found.roles, revisions[-1]
    if roles:
        found.contents = str(ours[0].reader.root.get(CONTENTS_KEY))
        # Otherwise the next signer could be shown one report, and sign another.
        if found.signatures[0].is_intact and not is_plain(ours[0].pdf):
            found.faults.append(Message("x_ambiguous", {"file": file}))
    if roles and roles[0] not in next_roles([]):
        found.faults.append(Message("x_out_of_turn", {"file": file}))
    # After its timestamp, an archive may add the data for validating that.
    is_whole = last.pdf == pdf or (
        last.is_timestamp and holds(only_adds_a_timestamp, last, Revision(pdf))
    )
    if not (is_whole or found.unchecked) and found.signatures[-1].is_intact:
        found.faults.append(Message("x_added_to", {"file": file}))
    return found


def holds(check: Callable[[Revision, Revision], bool], old: Revision, new: Revision) -> bool:
    try:
        return check(old, new)
    except Exception:  # An update that cannot be read is not known to be harmless.
        return False
