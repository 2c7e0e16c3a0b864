"""Verifies a result folder or a PDF: who signed it, when, and whether anything has changed."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lrc.certify.certificates import fingerprint, name_of, read_certificates
from lrc.certify.contents import changed_files
from lrc.certify.signature_checks import Checked, Trust, check_detached, check_pdf
from lrc.errors import InputError, refuse
from lrc.files import read_bytes
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.result.folder import PDF, REPORT, litter_in
from lrc.result.manifest import MANIFEST, SIGNATURE, read_manifest
from lrc.wording import as_phrase, phrasebook


@dataclass
class Verification:
    """What a check of a signed result found.

    `passed` are the checks that were made and held, and those that could not be made.
    """

    signature: Checked = field(default_factory=Checked)
    faults: list[Message] = field(default_factory=list)
    passed: list[Message] = field(default_factory=list)
    manifest: dict[str, Any] = field(default_factory=dict)

    @property
    def wants_a_clock(self) -> bool:
        """Whether there is a timestamp whose service the user has not named."""
        return bool(self.signature.timestamp and not self.signature.timestamp.is_trusted)

    def add(self, faults: list[Message], key: str, **values: Any) -> bool:
        self.faults += [fault for fault in faults if fault not in self.faults]
        self.passed += [] if faults else [Message(key, values)]
        return not faults

    def add_signature(self, checked: Checked, key: str, **values: Any) -> None:
        """The signature whose signer and time are shown."""
        self.signature = checked
        self.add(checked.faults, key, **values)
        if fault := checked.timestamp and checked.timestamp.fault:
            self.passed.append(Message("y_time_not_attested", {"reason": as_phrase(fault)}))

    def as_json(self, language: str) -> dict[str, Any]:
        checked, rules, tell = self.signature, self.manifest.get("rules"), phrasebook(language).tell
        signer = checked.signer
        return {
            "verified": not self.faults,
            "signer": signer and name_of(signer.subject),
            "issuer": signer and name_of(signer.issuer),
            "fingerprint": signer and fingerprint(signer),
            "trial": checked.is_trial,
            "time": checked.time and checked.time.astimezone().isoformat(" ", "seconds"),
            "timestamp": bool(checked.timestamp),
            "time_vouched_by": checked.clock and name_of(checked.clock.subject),
            "modified": isinstance(rules, dict) and bool(rules.get("modified")),
            "passed": list(map(tell, self.passed)),
            "faults": [{"file": f.values.get("file"), "cause": tell(f)} for f in self.faults],
        }


def verify_result(
    path: Path, signers: Sequence[Path], clocks: Sequence[Path], recompute: bool, raw: Path | None
) -> Verification:
    """`signers` and `clocks` are the files of the certificates that are trusted."""
    trust = Trust(
        *([c for file in own for c in read_certificates(file)] for own in (signers, clocks))
    )
    if path.is_dir():
        return _of_folder(path, trust, recompute, raw)
    content = read_bytes(path)
    if path.suffix.lower() != ".pdf":
        refuse(
            Phrase("{path} is neither a result folder nor a PDF", path=path),
            hint=Phrase("name the folder that holds it"),
        )
    if recompute:
        refuse(
            Phrase("--recompute needs the result folder"),
            hint=Phrase("a PDF holds the results, but not all inputs"),
        )
    found = Verification()
    found.add_signature(check_pdf(content, path.name, trust), "y_pdf", file=path.name)
    return found


def _of_folder(folder: Path, trust: Trust, recompute: bool, raw: Path | None) -> Verification:
    if not any((folder / name).exists() for name in (MANIFEST, SIGNATURE, REPORT, PDF)):
        refuse(
            Phrase("{folder} holds no result", folder=folder),
            hint=Phrase("name a folder that `lrc run` wrote"),
        )
    found = Verification()
    if not (folder / MANIFEST).is_file():
        return Verification(faults=[Message("x_removed", {"file": MANIFEST})])
    manifest, is_signed = read_manifest(folder), (folder / SIGNATURE).is_file()
    if is_signed:
        content, signature = (read_bytes(folder / name) for name in (MANIFEST, SIGNATURE))
        found.add_signature(check_detached(content, signature, MANIFEST, trust), "y_manifest")
    else:
        was_signed = manifest and "signed" in manifest
        found.faults.append(
            Message(
                "x_removed" if was_signed else "x_unsigned",
                {"file": SIGNATURE if was_signed else str(folder)},
            )
        )
    if manifest is None:
        found.faults.append(Message("x_unreadable", {"file": MANIFEST}))
        return found
    found.manifest, outputs = manifest, manifest["outputs"]
    is_whole = found.add(list(changed_files(folder, outputs)), "y_files", count=len(outputs))
    if litter := litter_in(folder):
        found.passed.append(Message("y_litter", {"files": litter}))
    if is_signed and is_whole and PDF in outputs:
        pdf = check_pdf(read_bytes(folder / PDF), PDF, trust)
        found.signature.is_trial |= pdf.is_trial
        other = (
            pdf.signer
            and found.signature.signer
            and pdf.signer.sha256 != found.signature.signer.sha256
        )
        found.add([*pdf.faults, *[Message("x_two_signers")] * bool(other)], "y_pdf", file=PDF)
    if recompute and is_whole:
        try:
            _recompute(found, folder, raw)
        except InputError as error:
            found.faults.append(Message("x_cannot_recompute", {"cause": error.problems[0].cause}))
    return found


def _recompute(found: Verification, folder: Path, raw: Path | None) -> None:
    from lrc.jobs.recompute import changed_raw_files, from_raw_files, from_stored_inputs, raw_folder
    from lrc.jobs.reports import stored_report

    report, manifest = stored_report(folder), found.manifest
    found.add(
        list(from_stored_inputs(report, folder)), "y_stored", count=len(report.outcome.subjects)
    )
    if "assessment.yaml" not in manifest["outputs"]:
        return
    nearby = [folder / str(manifest.get("source") or ".."), folder / ".."]
    # The current folder is a guess: it may hold another job's files under the same names.
    nearby += [] if changed_raw_files(report.outcome, Path()) else [Path()]
    source = raw_folder(
        report.outcome, [raw] if raw else [Path(os.path.normpath(p)) for p in nearby]
    )
    if source:
        faults, remarks = from_raw_files(report.outcome, folder, source, manifest["set"])
        found.add(faults, "y_raw" if report.outcome.files else "y_written_out", folder=str(source))
        found.passed += remarks
    elif raw:
        names = [used.file for used in report.outcome.files]
        found.faults.append(Message("x_raw_absent", {"folder": str(raw), "files": names}))
    else:
        found.passed.append(Message("y_no_raw"))
