"""Signs a result, alone or in turn. It stays as it was unless every step succeeds."""

import shutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.certify.contents import changed_files, contents_digest
from lrc.certify.keys import OfficeKey
from lrc.certify.own_work import (
    chain_warnings,
    refuse_own_faults,
    refuse_unless_sound,
    timestamp_warnings,
)
from lrc.certify.signature_checks import THEIR_WORD
from lrc.certify.signing import Signer
from lrc.errors import InputError, Place, Problem, one_of, quoted, refuse
from lrc.files import read_bytes, sha256_of
from lrc.jobs.recompute import from_stored_inputs
from lrc.jobs.reports import Report, stored_report, write_reports
from lrc.jobs.signing_key import KeySource, opened_key, signature_now
from lrc.jobs.turns import Turns, role_name, signed_by, turns_of
from lrc.jobs.verify import verify_folder
from lrc.notes import Message
from lrc.phrases import NOTHING, Phrase
from lrc.report.document import Signature
from lrc.report.formats.pdf import render_seal
from lrc.result.folder import DOCX, PDF, REPORT, refuse_to_replace, replacing
from lrc.result.manifest import MANIFEST, SIGNATURE, require_manifest, save_manifest
from lrc.result.roles import ASSESSOR, ROLES
from lrc.result.zipped import unpacked
from lrc.wording import as_phrase, phrasebook


@dataclass(frozen=True)
class SignedResult:
    """A folder or a zip that was just signed. `language` is that of its report."""

    folder: Path
    turns: Turns
    language: str
    warnings: list[Message]

    @property
    def signature(self) -> Signature:
        return self.turns.signatures[-1]

    def warning_lines(self, language: str) -> list[str]:
        book = phrasebook(language)
        return [book.say("s_warning", text=book.tell(warning)) for warning in self.warnings]

    def lines(self, language: str) -> list[str]:
        book, signatures = phrasebook(language), self.turns.signatures
        signers = []
        for one in signatures:
            signers += [book.tell(signed_by(one)), *[book.say("s_trial")] * one.is_trial]
        return [
            *signers,
            *[book.say("s_earlier_hold")] * (len(signatures) > 1),
            *[book.tell(self.turns.whose_turn)] * bool(self.signature.role),
            book.say("report_at", path=str(self.folder / PDF)),
        ]


def sign_result(
    folder: Path,
    key: KeySource,
    ask_password: Callable[[], str],
    authority: str | None,
    force: bool,
    *,
    role: str | None = None,
) -> SignedResult:
    """`folder` may be a result's zip, which is then replaced."""
    role = None if role is None else _role_called(role)
    with unpacked(folder, write_back=True) as inside:
        require_manifest(inside)
        earlier = _signatures_to_keep(inside, role, force)
        needed = [key] if isinstance(key, Path) else []
        hint = Phrase("sign it from elsewhere, with the key outside it")
        refuse_to_replace(inside, force=True, needed=needed, hint=hint)
        report, remarks = _checked_report(inside, with_signatures=bool(earlier))
        with opened_key(key, ask_password) as office, replacing(inside) as fresh:
            turns = Turns([*earlier, signature_now(office, role or "")])
            _write_signed(report, inside, fresh, Signer(office, authority), turns)
            warnings = [*remarks, *_check_own_work(fresh, office)]
    return SignedResult(folder, turns, report.formatter.language, warnings)


def _role_called(name: str) -> str:
    titles = phrasebook("zh").phrases
    for role in ROLES:
        if name.strip().lower() in (role, titles[f"title_{role}"], titles[f"role_{role}"]):
            return role
    refuse(Phrase("there is no role {role}", role=quoted(name)), hint=one_of(ROLES))


def _checked_report(folder: Path, with_signatures: bool) -> tuple[Report, list[Message]]:
    """The report of a folder that is fit to be signed, and what is worth knowing of that."""
    if with_signatures:
        found = verify_folder(folder, THEIR_WORD)
        faults, remarks = found.faults_so_far, found.of_the_copy
    else:
        faults, remarks = changed_files(folder, require_manifest(folder)["outputs"])
    refuse_faults(faults, folder)
    report = stored_report(folder)
    # Until it is signed, nothing protects the manifest itself.
    refuse_faults(from_stored_inputs(report, folder), folder)
    return report, remarks


def _signatures_to_keep(folder: Path, role: str | None, force: bool) -> list[Signature]:
    """Refuses a signer whose turn it is not."""
    if role in (None, ASSESSOR) and (force or not (folder / SIGNATURE).exists()):
        return []
    turns = turns_of(folder)
    if role in turns.next_roles:
        return turns.signatures
    if not role or turns.roles == [""]:
        hint = Phrase("add --force to replace its signature")
        if role:
            hint = Phrase("to sign it in turn instead, start with --role assessor --force")
        elif turns.roles != [""]:
            hint = Phrase("name your --role, or add --force to discard all its signatures")
        refuse(Phrase("{folder} is signed already", folder=folder), hint=hint)
    turn = as_phrase(turns.whose_turn)
    hint = Phrase("--role assessor --force discards all its signatures, and starts again")
    cause = Phrase("the {role} cannot sign now. {turn}", role=role_name(role), turn=turn)
    refuse(cause, Place(str(folder)), hint if turns.signatures else NOTHING)


def _write_signed(report: Report, folder: Path, fresh: Path, signer: Signer, turns: Turns) -> None:
    manifest, signature = require_manifest(folder), turns.signatures[-1]
    outputs, is_first = manifest["outputs"], len(turns.signatures) == 1
    for name in outputs.keys() - ({REPORT, PDF} if is_first else set()):
        if name != DOCX or (folder / name).exists():
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(folder / name, fresh / name)
    places = []
    if is_first:
        places = write_reports(report, fresh, with_pdf=True, signature=signature)
        outputs[REPORT] = sha256_of(fresh / REPORT)
    progress.report("signing")
    pdf, seal = read_bytes(fresh / PDF), render_seal(signature, report.formatter.language)
    if not signature.role:
        pdf = signer.certified_pdf(pdf, seal, places[0])
    elif is_first:
        # The signature page follows the cover, which has a place for a seal too.
        spots = dict(zip(ROLES, places[-len(ROLES) :], strict=True))
        pdf = signer.first_in_turn(pdf, seal, spots, contents_digest(manifest))
    else:
        pdf = signer.next_in_turn(pdf, seal, signature.role)
    (fresh / PDF).write_bytes(pdf)
    manifest["outputs"] = dict(sorted((outputs | {PDF: sha256_of(fresh / PDF)}).items()))
    manifest.pop("signatures", None)
    save_manifest(fresh, manifest | _listed(turns))
    (fresh / SIGNATURE).write_bytes(signer.detached((fresh / MANIFEST).read_bytes()))


def _listed(turns: Turns) -> dict[str, Any]:
    """The signatures, as the manifest has them."""
    last = turns.signatures[-1]
    signed = {key: value for key, value in vars(last).items() if key != "role"}
    in_turn = {"signatures": list(map(vars, turns.signatures))} if last.role else {}
    return {"signed": signed, **in_turn}


def _check_own_work(folder: Path, office: OfficeKey) -> list[Message]:
    """Refuses signatures that would not verify, and gives what their readers may stumble on."""
    found = verify_folder(folder, THEIR_WORD)
    for checked in (found.signature, *found.in_pdf[-1:]):
        refuse_unless_sound(checked, office)
    refuse_own_faults(found.faults_so_far)
    warnings = [*chain_warnings(office), *timestamp_warnings(found.signature), *found.shared_keys]
    if len(found.signatures) > 1:
        # --force would discard the earlier signatures too.
        return [
            replace(w, key="s_no_issuer") if w.key == "s_issuer_missing" else w for w in warnings
        ]
    return warnings


def refuse_faults(faults: Iterable[Message], folder: Path) -> None:
    added = Phrase("move it out of the folder, as a signature covers all that is there")
    other = Phrase("restore it, or run the assessment again")
    problems = [
        Problem(as_phrase(fault), Place(str(folder)), added if fault.key == "x_added" else other)
        for fault in faults
    ]
    if problems:
        raise InputError(*problems)
