"""Signs a result of the workspace or its letters, and verifies files that were dropped."""

import re
import secrets
import shutil
from contextlib import chdir
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote

from lrc.errors import quoted, refuse
from lrc.files import writing
from lrc.jobs.workspace.archives import files_in, packed
from lrc.jobs.workspace.edits import AtControl
from lrc.jobs.workspace.folders import RESULT, AssessmentFolder
from lrc.jobs.workspace.names import as_plain_name, unused_name
from lrc.jobs.workspace.uploads import Uploads
from lrc.phrases import Phrase

CERTIFICATES = "trial-certificates"
_SIGNED, _LISTS = (".pdf", ".zip"), (".crl",)


@dataclass(frozen=True)
class KeyChoice:
    """What to sign with: the bytes of a key `file`, a `token`, or a `trial` key for this once."""

    kind: str
    file: bytes = field(default=b"", repr=False)
    password: str = field(default="", repr=False)
    name: str = ""
    driver: str = ""
    token: str = ""
    label: str = ""


@dataclass(frozen=True)
class Verdict:
    """What verifying a file found, as `lrc verify --json` gives it, with each signer in words."""

    file: str
    answer: dict[str, Any]
    signers: list[list[str]]
    trusted: list[str]
    lacks_only_trust: bool


def sign_in_folder(
    folder: AssessmentFolder, choice: KeyChoice, role: str | None, language: str
) -> list[str]:
    """Gives the warnings."""
    from lrc.jobs.sign import sign_result

    folder.refuse_links()
    key, password, certificate = _key_of(choice)
    with chdir(folder.path):
        signed = sign_result(Path(RESULT), key, lambda: password, None, False, role=role)
    _keep(folder, choice.name, certificate)
    return signed.warning_lines(language)


def export_letters(folder: AssessmentFolder, choice: KeyChoice | None, out: Path) -> Path:
    """A zip of each subject's letter as a PDF, signed if there is a key."""
    from lrc.jobs.letters import letters_of_result

    folder.refuse_links()
    key, password, certificate = _key_of(choice) if choice else (None, "", b"")
    letters = out.with_suffix("")
    letters_of_result(
        folder.result, [], letters, None, True, False, key=key, ask_password=lambda: password
    )
    _keep(folder, choice.name if choice else "", certificate)
    packed({name: path for name, path in files_in(letters) if name.endswith(".pdf")}, out)
    shutil.rmtree(letters)
    return out


def trial_certificates(folder: AssessmentFolder) -> list[str]:
    return [f"{CERTIFICATES}/{path.name}" for path in sorted(folder.at(CERTIFICATES).glob("*.pem"))]


def verify_dropped(dropped: Uploads, clocks: Uploads | None, language: str) -> Verdict:
    """The last PDF or zip is verified. Any other file is a certificate or a revocation list."""
    from lrc.jobs.verify import verify_result

    files = sorted(dropped.files(), key=lambda path: path.stat().st_mtime_ns)
    names = [path.relative_to(dropped.path) for path in files]
    if not (signed := [name for name in names if name.suffix.lower() in _SIGNED]):
        refuse(Phrase("add the PDF or the result's zip that is to be verified"))
    trusted = [name for name in names if name.suffix.lower() not in _SIGNED]
    with chdir(dropped.path):
        found = verify_result(
            signed[-1],
            [name for name in trusted if name.suffix.lower() not in _LISTS],
            clocks.files() if clocks else [],
            signed[-1].suffix.lower() == ".zip",
            None,
            crls=[name for name in trusted if name.suffix.lower() in _LISTS],
            with_raw=False,
        )
    signers = found.signer_lines(language)
    lacks_only_trust = {fault.key for fault in found.faults} == {"x_nobody_trusted"}
    given = [name.name for name in trusted]
    return Verdict(signed[-1].name, found.as_json(language), signers, given, lacks_only_trust)


def _key_of(choice: KeyChoice) -> tuple[bytes | str, str, bytes]:
    """The key, its password, and the certificate of a trial key."""
    if choice.kind == "trial":
        from lrc.jobs.trial_key import trial_key_in_memory

        key, certificate = trial_key_in_memory(choice.name, password := secrets.token_hex(16))
        return key, password, certificate
    if choice.kind == "token":
        return _address(choice), choice.password, b""
    if not choice.file:
        refuse(Phrase("no file was given"), AtControl("key"), Phrase("choose one, or drop it here"))
    return choice.file, choice.password, b""


def _address(choice: KeyChoice) -> str:
    driver = choice.driver.strip().strip('"')
    if re.match(r"[\\/]{2}", driver) or not Path(driver).is_file():
        cause = Phrase("this computer has no driver {path}", path=quoted(driver))
        hint = Phrase("give the whole path of the .dll or .so file that came with the token")
        refuse(cause, AtControl("driver"), hint)
    stated = {"token": choice.token.strip(), "object": choice.label.strip()}
    path = ";".join(f"{key}={quote(text, safe='')}" for key, text in stated.items() if text)
    return f"pkcs11:{path}?module-path={quote(driver, safe='')}"


def _keep(folder: AssessmentFolder, name: str, certificate: bytes) -> None:
    """A trial key is thrown away, and only its certificate stays, to verify with."""
    if certificate:
        with writing(home := folder.at(CERTIFICATES)):
            home.mkdir(exist_ok=True)
            own = unused_name(home, as_plain_name(name) or "trial", ".pem")
            (home / own).write_bytes(certificate)
