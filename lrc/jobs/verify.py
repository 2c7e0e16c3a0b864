"""Verifies a result or a PDF: who signed it, when, and whether anything has changed."""

import hashlib
import os
from collections.abc import Sequence
from pathlib import Path

from lrc.certify.certificates import fingerprint, name_of, read_certificates
from lrc.certify.contents import changed_files, contents_digest
from lrc.certify.pdf_checks import CheckedPdf, check_pdf
from lrc.certify.revocation import read_revocation_lists
from lrc.certify.signature_checks import Checked, Timestamp, Trust, check_detached
from lrc.errors import InputError, quoted, refuse
from lrc.files import read_bytes
from lrc.jobs.turns import role_name
from lrc.jobs.verification import Verification, shown_time
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.result.folder import DOCX, PDF, REPORT, litter_in
from lrc.result.manifest import MANIFEST, SIGNATURE, read_manifest
from lrc.result.roles import next_roles
from lrc.result.zipped import is_zip, unpacked
from lrc.wording import as_phrase

_PDF_CHANGED = Message("x_changed", {"file": PDF})


def verify_result(
    path: Path,
    signers: Sequence[Path],
    clocks: Sequence[Path],
    recompute: bool,
    raw: Path | None,
    *,
    crls: Sequence[Path] = (),
    with_raw: bool = True,
) -> Verification:
    """`path` is a result's folder, its zip, or a PDF.

    `signers` and `clocks` are the files of the certificates that are trusted, and `crls` those of
    revocation lists. Without `with_raw`, no file is read but those of the result.
    """
    trust = Trust(
        [one for file in signers for one in read_certificates(file)],
        [one for file in clocks for one in read_certificates(file)],
        [one for file in crls for one in read_revocation_lists(file)],
    )
    if path.is_dir() or is_zip(path):
        with unpacked(path) as folder:
            found = verify_folder(folder, trust, path)
            if recompute and found.is_whole:
                try:
                    _recompute(found, folder, path if with_raw else None, raw)
                except InputError as error:
                    found.fail([Message("x_cannot_recompute", {"cause": error.problems[0].cause})])
        return found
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
    pdf = check_pdf(content, path.name, trust)
    found = Verification((pdf.signatures or [Checked()])[-1], pdf.signatures)
    _add_pdf(found, pdf, path.name, [])
    return found


def verify_folder(folder: Path, trust: Trust, shown: Path | None = None) -> Verification:
    """`shown` is the name by which the user knows it."""
    if not any((folder / name).exists() for name in (MANIFEST, SIGNATURE, REPORT, PDF)):
        refuse(
            Phrase("{folder} holds no result", folder=folder),
            hint=Phrase("name a folder that `lrc run` wrote"),
        )
    if not (folder / MANIFEST).is_file():
        return Verification(faults_so_far=[Message("x_removed", {"file": MANIFEST})])
    found, manifest = Verification(), read_manifest(folder)
    outputs = manifest["outputs"] if manifest else {}
    changes, found.of_the_copy = changed_files(folder, outputs)
    pdf = None
    if (folder / SIGNATURE).is_file():
        content, signature = (read_bytes(folder / name) for name in (MANIFEST, SIGNATURE))
        found.signature = check_detached(content, signature, MANIFEST, trust)
        pdf, changes = _pdf_in(folder, outputs, changes, trust)
        _add_manifest(found, pdf)
    elif manifest and "signed" in manifest:
        found.fail([Message("x_removed", {"file": SIGNATURE})])
    else:
        found.fail([Message("x_unsigned", {"file": str(shown or folder)})])
    if manifest is None:
        found.fail([Message("x_unreadable", {"file": MANIFEST})])
        return found
    found.manifest = manifest
    unchanged = len(outputs) - bool(found.of_the_copy and DOCX in outputs)
    found.is_whole = found.add(changes, "y_files", count=unchanged)
    if litter := litter_in(folder):
        found.remark([Message("y_litter", {"files": litter})])
    if pdf:
        is_other = _PDF_CHANGED in changes
        _add_pdf(found, pdf, PDF, [_PDF_CHANGED] if is_other else _disagreements(found, pdf))
    return found


def _pdf_in(
    folder: Path, outputs: dict[str, str], changes: list[Message], trust: Trust
) -> tuple[CheckedPdf | None, list[Message]]:
    """The folder's PDF, and the changes but for what others have signed or stamped onto that."""
    if PDF not in outputs:
        return None, changes if (folder / PDF).exists() else [
            *changes,
            Message("x_removed", {"file": PDF}),
        ]
    if any(one.values["file"] == PDF and one != _PDF_CHANGED for one in changes):
        return None, changes
    content = read_bytes(folder / PDF)
    pdf = check_pdf(content, PDF, trust)
    is_ours = hashlib.sha256(content[: pdf.length]).hexdigest() == outputs[PDF]
    if is_ours and (pdf.timestamps or pdf.unchecked):
        changes = [one for one in changes if one != _PDF_CHANGED]
    return pdf, changes


def _add_manifest(found: Verification, pdf: CheckedPdf | None) -> None:
    checked, in_pdf = found.signature, pdf.signatures if pdf else []
    checked.is_trial |= any(one.is_trial for one in in_pdf[-1:])
    if in_pdf and in_pdf[-1].public_key == checked.public_key:
        checked.role = in_pdf[-1].role
    found.signatures = in_pdf if pdf and pdf.roles else [checked] * bool(checked.signer)
    found.add(_faults_of(checked), "y_manifest")
    found.remark(checked.remarks)


def _disagreements(found: Verification, pdf: CheckedPdf) -> list[Message]:
    """Where the PDF and the manifest are not of one signing."""
    signers = [one.signer for one in (found.signature, *pdf.signatures[-1:]) if one.signer]
    if len({signer.sha256 for signer in signers}) > 1:
        return [Message("x_two_signers")]
    listed = found.manifest.get("signatures")
    if not (pdf.roles or listed is not None) or not found.signature.is_intact:
        return []
    if pdf.contents != contents_digest(found.manifest):
        return [Message("x_other_contents", {"file": MANIFEST})]
    signed = [
        (one.role, fingerprint(one.signer), name_of(one.signer.subject))
        for one in pdf.signatures
        if one.signer
    ]
    named = [
        (one.get("role"), one.get("fingerprint"), one.get("signer"))
        for one in (listed if isinstance(listed, list) else [])
        if isinstance(one, dict)
    ]
    return [Message("x_two_signers")] * (named != signed)


def _add_pdf(found: Verification, pdf: CheckedPdf, file: str, others: list[Message]) -> None:
    """`others` are faults that show only beside the manifest."""
    faults = [*(fault for one in pdf.signatures for fault in _faults_of(one)), *pdf.faults, *others]
    key = "y_pdf_in_turn" if pdf.roles else "y_pdf_stamped" if pdf.timestamps else "y_pdf"
    found.add(faults, "y_pdf_before" if pdf.unchecked else key, file=file)
    found.fail([Message("x_unchecked", {"file": file, "name": quoted(n)}) for n in pdf.unchecked])
    found.remark([remark for one in pdf.signatures for remark in one.remarks])
    found.remark([_of_timestamp(stamp, file) for stamp in pdf.timestamps])
    found.in_pdf = pdf.signatures
    found.awaited = next_roles(pdf.roles) if pdf.roles else ()


def _faults_of(checked: Checked) -> list[Message]:
    """Among several signers, each fault says whose it is."""
    if not (checked.role and checked.signer and checked.is_intact):
        return checked.faults
    whose = {"role": role_name(checked.role), "signer": name_of(checked.signer.subject)}
    return [Message("x_of_role", whose | {"reason": as_phrase(fault)}) for fault in checked.faults]


def _of_timestamp(stamp: Timestamp, file: str) -> Message:
    values = {"file": file, "clock": name_of(stamp.service.subject), "time": shown_time(stamp.time)}
    if stamp.fault:
        return Message("y_archived_in_vain", values | {"reason": as_phrase(stamp.fault)})
    return Message("y_archived" if stamp.is_trusted else "y_archived_unvouched", values)


def _recompute(found: Verification, folder: Path, home: Path | None, raw: Path | None) -> None:
    """The raw files are looked for from `home`, which is the folder or its zip."""
    from lrc.jobs.recompute import changed_raw_files, from_raw_files, from_stored_inputs, raw_folder
    from lrc.jobs.reports import stored_report

    report, manifest = stored_report(folder), found.manifest
    found.add(
        list(from_stored_inputs(report, folder)), "y_stored", count=len(report.outcome.subjects)
    )
    if not home or "assessment.yaml" not in manifest["outputs"]:
        return
    nearby = [home / str(manifest.get("source") or ".."), home / ".."]
    # The current folder is a guess: it may hold another job's files under the same names.
    nearby += [] if changed_raw_files(report.outcome, Path()) else [Path()]
    source = raw_folder(
        report.outcome, [raw] if raw else [Path(os.path.normpath(p)) for p in nearby]
    )
    if source:
        faults, remarks = from_raw_files(report.outcome, folder, source, manifest["set"])
        found.add(faults, "y_raw" if report.outcome.files else "y_written_out", folder=str(source))
        found.remark(remarks)
    elif raw:
        names = [used.file for used in report.outcome.files]
        found.fail([Message("x_raw_absent", {"folder": str(raw), "files": names})])
    else:
        found.remark([Message("y_no_raw")])
