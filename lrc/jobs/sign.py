"""Signs a result folder. It stays as it was unless every step succeeds."""

import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from lrc import progress
from lrc.certify.certificates import fingerprint, name_of
from lrc.certify.contents import changed_files
from lrc.certify.keys import OfficeKey, load_key
from lrc.certify.own_work import chain_warnings, refuse_unless_sound, timestamp_warnings
from lrc.certify.signature_checks import check_detached, check_pdf
from lrc.certify.signing import Signer
from lrc.errors import InputError, Place, Problem, refuse
from lrc.jobs.recompute import from_stored_inputs
from lrc.jobs.reports import stored_report, write_reports
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.report.document import Signature
from lrc.report.formats.pdf import render_seal
from lrc.result.folder import PDF, REPORT, refuse_to_replace, replacing
from lrc.result.manifest import MANIFEST, SIGNATURE, require_manifest, write_listing
from lrc.wording import as_phrase, phrasebook


@dataclass(frozen=True)
class SignedResult:
    """A folder that was just signed. `language` is that of its report."""

    folder: Path
    signature: Signature
    language: str
    warnings: list[Message]

    def warning_lines(self, language: str) -> list[str]:
        book = phrasebook(language)
        return [book.say("s_warning", text=book.tell(warning)) for warning in self.warnings]

    def lines(self, language: str) -> list[str]:
        say, signature = phrasebook(language).say, self.signature
        return [
            say("s_signed", signer=signature.signer, time=signature.time),
            *[say("s_trial")] * signature.is_trial,
            say("report_at", path=str(self.folder / PDF)),
        ]


def sign_result(
    folder: Path, key: Path, ask_password: Callable[[], str], authority: str | None, force: bool
) -> SignedResult:
    manifest = require_manifest(folder)
    if (folder / SIGNATURE).exists() and not force:
        refuse(
            Phrase("{folder} is signed already", folder=folder),
            hint=Phrase("add --force to replace its signature"),
        )
    refuse_to_replace(
        folder,
        force=True,
        needed=[key],
        hint=Phrase("sign it from elsewhere, with the key outside it"),
    )
    _refuse_faults(list(changed_files(folder, manifest["outputs"])), folder)
    report = stored_report(folder)
    # Until it is signed, nothing protects the manifest itself.
    _refuse_faults(list(from_stored_inputs(report, folder)), folder)
    office = load_key(key, ask_password)
    signer, certificate = Signer(office, authority), office.certificate
    signature = Signature(
        name_of(certificate.subject),
        name_of(certificate.issuer),
        fingerprint(certificate),
        datetime.now().astimezone().isoformat(" ", "minutes"),
        office.is_trial,
    )
    with replacing(folder) as fresh, tempfile.TemporaryDirectory() as scratch:
        for name in manifest["outputs"].keys() - {REPORT, PDF}:
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(folder / name, fresh / name)
        place = write_reports(report, fresh, with_pdf=True, signature=signature)
        assert place
        progress.report("signing")
        seal = Path(scratch, "seal.pdf")
        seal.write_bytes(render_seal(signature, report.formatter.language))
        (fresh / PDF).write_bytes(
            signer.certified_pdf((fresh / PDF).read_bytes(), seal, place.page, place.box)
        )
        kept = {k: v for k, v in manifest.items() if k not in ("format", "kind", "outputs")}
        write_listing(fresh, manifest.get("kind", "assessment"), kept | {"signed": vars(signature)})
        (fresh / SIGNATURE).write_bytes(signer.detached((fresh / MANIFEST).read_bytes()))
        warnings = _check_own_work(fresh, signer, office)
    return SignedResult(folder, signature, report.formatter.language, warnings)


def _check_own_work(folder: Path, signer: Signer, office: OfficeKey) -> list[Message]:
    """Refuses signatures that would not verify, and gives what their readers may stumble on."""
    trust = signer.own_trust()
    pdf, manifest, signature = ((folder / name).read_bytes() for name in (PDF, MANIFEST, SIGNATURE))
    of_manifest = check_detached(manifest, signature, MANIFEST, trust)
    for checked in (of_manifest, check_pdf(pdf, PDF, trust)):
        refuse_unless_sound(checked, office)
    return [*chain_warnings(office), *timestamp_warnings(of_manifest)]


def _refuse_faults(faults: list[Message], folder: Path) -> None:
    if faults:
        added = Phrase("move it out of the folder, as a signature covers all that is there")
        other = Phrase("restore it, or run the assessment again")
        hints = [added if fault.key == "x_added" else other for fault in faults]
        causes, place = map(as_phrase, faults), Place(str(folder))
        raise InputError(*(Problem(c, place, hint) for c, hint in zip(causes, hints, strict=True)))
