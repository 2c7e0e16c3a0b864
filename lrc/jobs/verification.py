"""What verifying found, as data and in words."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import combinations
from typing import Any

from lrc.certify.certificates import fingerprint, name_of
from lrc.certify.signature_checks import Checked
from lrc.jobs.turns import role_name
from lrc.notes import Message
from lrc.wording import Phrasebook, phrasebook


@dataclass
class Verification:
    """What a check of a signed result found.

    `signatures` are in the order of signing. `signature` is the last, or a folder's manifest's.
    `in_pdf` are those that the PDF holds.
    `passed` are the checks that were made and held, and those that could not be made.
    `awaited` are the roles that may sign next, while the approver has not.
    `of_the_copy` says what became of the Word file, and `is_whole` that no other file has changed.
    """

    signature: Checked = field(default_factory=Checked)
    signatures: list[Checked] = field(default_factory=list)
    in_pdf: list[Checked] = field(default_factory=list)
    faults_so_far: list[Message] = field(default_factory=list)
    awaited: tuple[str, ...] = ()
    passed: list[Message] = field(default_factory=list)
    of_the_copy: list[Message] = field(default_factory=list)
    manifest: dict[str, Any] = field(default_factory=dict)
    is_whole: bool = False

    @property
    def faults(self) -> list[Message]:
        """All that keeps it from being verified, a signature that is awaited too."""
        if not self.awaited:
            return self.faults_so_far
        if self.faults_so_far:
            return [*self.faults_so_far, Message("x_not_approved")]
        return [Message(f"x_awaits_{self.awaited[0]}")]

    @property
    def shared_keys(self) -> list[Message]:
        """A remark for each two roles that one key has signed in."""
        return [
            Message("y_one_key", {"first": role_name(one.role), "second": role_name(other.role)})
            for one, other in combinations(self.signatures, 2)
            if one.signer and other.signer and one.public_key == other.public_key
        ]

    def add(self, faults: list[Message], key: str, **values: Any) -> bool:
        """The faults of a check, or else the words for its having held."""
        self.fail(faults)
        self.remark([] if faults else [Message(key, values)])
        return not faults

    def fail(self, faults: list[Message]) -> None:
        self.faults_so_far.extend(fault for fault in faults if fault not in self.faults_so_far)

    def remark(self, remarks: list[Message]) -> None:
        self.passed.extend(remark for remark in remarks if remark not in self.passed)

    def as_json(self, language: str) -> dict[str, Any]:
        rules, tell = self.manifest.get("rules"), phrasebook(language).tell
        return {
            "verified": not self.faults,
            **_about(self.signature),
            "trial": any(one.is_trial for one in (self.signature, *self.signatures)),
            "signatures": [{"role": one.role or None, **_about(one)} for one in self.signatures],
            "modified": isinstance(rules, dict) and bool(rules.get("modified")),
            "passed": list(map(tell, (*self.passed, *self.shared_keys, *self.of_the_copy))),
            "faults": [{"file": f.values.get("file"), "cause": tell(f)} for f in self.faults],
        }

    def signer_lines(self, language: str) -> list[list[str]]:
        book, holds = phrasebook(language), not self.faults_so_far
        return [list(_signer_lines(one, holds, book)) for one in self.signatures if one.signer]

    def lines(self, language: str) -> Iterator[str]:
        book, answer = phrasebook(language), self.as_json(language)
        yield book.say("y_verified" if answer["verified"] else "x_not_verified")
        yield from (f"  ✗ {fault['cause']}" for fault in answer["faults"])
        yield from (f"  - {text}" for text in answer["passed"])
        for lines in self.signer_lines(language):
            yield from ("", *lines)
        if answer["trial"] and not any(one.is_trial for one in self.signatures):
            yield book.say("v_trial")
        yield from [book.say("y_modified")] * answer["modified"]


def shown_time(time: datetime) -> str:
    return time.astimezone().isoformat(" ", "seconds")


def _about(checked: Checked) -> dict[str, Any]:
    signer = checked.signer
    return {
        "signer": signer and name_of(signer.subject),
        "issuer": signer and name_of(signer.issuer),
        "fingerprint": signer and fingerprint(signer),
        "trial": checked.is_trial,
        "time": checked.time and shown_time(checked.time),
        "timestamp": bool(checked.timestamp),
        "time_vouched_by": checked.clock and name_of(checked.clock.subject),
    }


def _signer_lines(checked: Checked, holds: bool, book: Phrasebook) -> Iterator[str]:
    about, stamp = _about(checked), checked.timestamp
    unvouched = "y_unvouched" if stamp and not stamp.is_trusted else "y_own_clock"
    signer = ("y_signer" if holds else "x_signer") + ("_as" if checked.role else "")
    role = checked.role and role_name(checked.role)
    yield book.say(signer, role=role, signer=about["signer"], issuer=about["issuer"])
    time, clock = about["time"] or "?", about["time_vouched_by"]
    yield book.say("y_vouched" if clock else unvouched, time=time, clock=clock)
    yield book.say("labelled", label=book.say("v_fingerprint"), value=about["fingerprint"])
    yield from [book.say("v_trial")] * checked.is_trial
