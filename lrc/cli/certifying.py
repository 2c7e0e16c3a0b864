"""Commands for what leaves the office: templates, trial-key, sign and verify."""

import os
import shutil
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lrc.bundled import BUNDLED
from lrc.cli import options
from lrc.cli.console import FAULT, print_json, print_lines
from lrc.errors import listing, refuse
from lrc.files import writing
from lrc.phrases import Phrase

if TYPE_CHECKING:
    from lrc.jobs.verify import Verification
    from lrc.wording import Phrasebook

PASSWORD = "LRC_KEY_PASSWORD"


def _password(twice: bool = False) -> str:
    """Never an argument, which other users of the computer and its history could see."""
    if PASSWORD in os.environ:
        return os.environ[PASSWORD]
    if not (sys.stdin and sys.stdin.isatty()):
        refuse(
            Phrase("the key needs a password"),
            hint=Phrase("run this in a terminal, or set {password}", password=PASSWORD),
        )
    return str(
        click.prompt("Password of the key", hide_input=True, confirmation_prompt=twice, err=True)
    )


@click.command()
@click.argument("folder", metavar="DIR", type=options.PATH)
def templates(folder: Path) -> None:
    """Copy the report templates that an office can replace."""
    from lrc.result.cover import OVERRIDABLE

    with writing(folder):
        if taken := [name for name in OVERRIDABLE if (folder / name).exists()]:
            refuse(
                Phrase("{folder} already holds {taken}", folder=folder, taken=listing(taken)),
                hint=Phrase("choose another folder"),
            )
        for name in OVERRIDABLE:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(BUNDLED / "templates" / name, folder / name)
    advice = "Edit some, delete the rest, and name this folder under `templates`."
    print_lines([f"Copied to {folder}: {listing(OVERRIDABLE)}", advice])


@click.command("trial-key")
@click.argument("key", metavar="FILE.p12", type=options.PATH)
@click.option("--name", required=True, help="The office's name, for the certificate.")
def trial_key(key: Path, name: str) -> None:
    """Make a key for trying out signatures. Its certificate is marked as a trial one."""
    from lrc.certify.keys import TRIAL_DAYS, write_trial_key

    certificate = write_trial_key(key, name.strip(), partial(_password, twice=True))
    print_lines(
        [
            f"Key: {key}  (keep it, and its password, to yourself)",
            f"Certificate: {certificate}  (for `lrc verify --trust`)",
            f"This is a TRIAL certificate. It proves no identity, and lasts {TRIAL_DAYS} days.",
        ]
    )


@click.command()
@click.argument("result", type=options.PATH)
@click.option(
    "--key", type=options.PATH, required=True, metavar="FILE.p12", help="The office's key."
)
@click.option("--timestamp", "authority", metavar="URL", help="An RFC 3161 timestamp service.")
@click.option("--force", is_flag=True, help="Replaces an earlier signature.")
@options.language
def sign(result: Path, key: Path, authority: str | None, force: bool, language: str | None) -> None:
    """Sign a result or an audit. The password is asked for, or taken from LRC_KEY_PASSWORD."""
    from lrc.jobs.sign import sign_result
    from lrc.result.folder import PDF
    from lrc.result.manifest import require_manifest
    from lrc.wording import phrasebook

    signature = sign_result(result, key, _password, authority, force)
    say = phrasebook(language or require_manifest(result).get("language", "en")).say
    signed = say("s_signed", signer=signature.signer, time=signature.time)
    trial = [say("s_trial")] * signature.is_trial
    print_lines([signed, *trial, say("report_at", path=str(result / PDF))])


@click.command()
@click.argument("target", metavar="RESULT_OR_PDF", type=options.PATH)
@click.option(
    "--trust",
    type=options.PATH,
    multiple=True,
    metavar="CERT.pem",
    help="A signer, or an issuer, that you trust.",
)
@click.option(
    "--trust-time",
    type=options.PATH,
    multiple=True,
    metavar="CERT.pem",
    help="A timestamp service that you trust.",
)
@click.option("--recompute", is_flag=True, help="Evaluates everything again, and compares.")
@click.option(
    "--raw", type=options.PATH, metavar="DIR", help="Where the raw files are now, for that."
)
@options.language
@options.as_json
def verify(
    target: Path,
    trust: tuple[Path, ...],
    trust_time: tuple[Path, ...],
    recompute: bool,
    raw: Path | None,
    language: str | None,
    as_json: bool,
) -> int:
    """Check a signed result or PDF, offline. Exits with 1 unless it is whole and trusted."""
    from lrc.certify.keys import read_certificates
    from lrc.certify.signature_checks import Trust
    from lrc.jobs import verify
    from lrc.wording import phrasebook

    signers, clocks = (
        [c for path in paths for c in read_certificates(path)] for paths in (trust, trust_time)
    )
    found = verify.verify(target, Trust(signers, clocks), recompute or bool(raw), raw)
    phrases = phrasebook(language or "en")
    if as_json:
        print_json(_answer(found, phrases))
    else:
        print_lines(_told(_answer(found, phrases), phrases))
    return FAULT if found.faults else 0


def _answer(found: "Verification", phrases: "Phrasebook") -> dict[str, Any]:
    from lrc.certify.keys import fingerprint, is_trial, name_of

    checked, rules = found.signature, found.manifest.get("rules")
    signer = checked.signer
    return {
        "verified": not found.faults,
        "signer": signer and name_of(signer.subject),
        "issuer": signer and name_of(signer.issuer),
        "fingerprint": signer and fingerprint(signer),
        "trial": bool(signer and is_trial(signer)),
        "time": checked.time and checked.time.astimezone().isoformat(" ", "seconds"),
        "timestamp": checked.has_timestamp,
        "time_vouched_by": checked.clock and name_of(checked.clock.subject),
        "modified": isinstance(rules, dict) and bool(rules.get("modified")),
        "passed": list(map(phrases.tell, found.passed)),
        "faults": [{"file": f.values.get("file"), "cause": phrases.tell(f)} for f in found.faults],
    }


def _told(answer: dict[str, Any], phrases: "Phrasebook") -> Iterator[str]:
    say = phrases.say
    yield say("y_verified" if answer["verified"] else "x_not_verified")
    yield from (f"  ✗ {fault['cause']}" for fault in answer["faults"])
    yield from (f"  - {text}" for text in answer["passed"])
    if answer["signer"]:
        clock = (
            "y_vouched"
            if answer["time_vouched_by"]
            else "y_unvouched"
            if answer["timestamp"]
            else "y_own_clock"
        )
        yield ""
        yield say(
            "y_signer" if answer["verified"] else "x_signer",
            signer=answer["signer"],
            issuer=answer["issuer"],
        )
        yield say(clock, time=answer["time"] or "?", clock=answer["time_vouched_by"])
        yield say("labelled", label=say("v_fingerprint"), value=answer["fingerprint"])
    yield from [say("v_trial")] * answer["trial"]
    yield from [say("y_modified")] * answer["modified"]


COMMANDS = (templates, trial_key, sign, verify)
