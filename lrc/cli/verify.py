"""lrc verify"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import FAULT, print_json, print_lines
from lrc.phrases import Phrase


@command("verify")
@click.argument("target", metavar="RESULT_OR_PDF", type=options.PATH)
@click.option(
    "--trust",
    type=options.PATH,
    multiple=True,
    metavar="CERT.pem",
    help=Phrase("A signer, or an issuer, that you trust."),
)
@click.option(
    "--trust-time",
    type=options.PATH,
    multiple=True,
    metavar="CERT.pem",
    help=Phrase("A timestamp service that you trust."),
)
@click.option("--recompute", is_flag=True, help=Phrase("Evaluates everything again, and compares."))
@click.option(
    "--raw", type=options.PATH, metavar="DIR", help=Phrase("Where the raw files are now, for that.")
)
@options.as_json
def verify(
    target: Path,
    trust: tuple[Path, ...],
    trust_time: tuple[Path, ...],
    recompute: bool,
    raw: Path | None,
    as_json: bool,
) -> int:
    """Check a signed result or PDF, offline. Exits with 1 unless it is whole and trusted."""
    from lrc.jobs.verify import verify_result

    found = verify_result(target, trust, trust_time, recompute or bool(raw), raw)
    if as_json:
        print_json(found.as_json(language.asked() or "en"))
    else:
        chosen = language.of_answers()
        print_lines(_lines(found.as_json(chosen), found.wants_a_clock, chosen))
    return FAULT if found.faults else 0


def _lines(answer: dict[str, Any], wants_a_clock: bool, chosen: str) -> Iterator[str]:
    from lrc.wording import phrasebook

    say = phrasebook(chosen).say
    yield say("y_verified" if answer["verified"] else "x_not_verified")
    yield from (f"  ✗ {fault['cause']}" for fault in answer["faults"])
    yield from (f"  - {text}" for text in answer["passed"])
    if answer["signer"]:
        unvouched = "y_unvouched" if wants_a_clock else "y_own_clock"
        clock = "y_vouched" if answer["time_vouched_by"] else unvouched
        signer = "y_signer" if answer["verified"] else "x_signer"
        yield ""
        yield say(signer, signer=answer["signer"], issuer=answer["issuer"])
        yield say(clock, time=answer["time"] or "?", clock=answer["time_vouched_by"])
        yield say("labelled", label=say("v_fingerprint"), value=answer["fingerprint"])
    yield from [say("v_trial")] * answer["trial"]
    yield from [say("y_modified")] * answer["modified"]
