"""lrc verify"""

from pathlib import Path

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
@click.option(
    "--crl",
    type=options.PATH,
    multiple=True,
    metavar="FILE",
    help=Phrase("An authority's list of revoked certificates."),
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
    crl: tuple[Path, ...],
    recompute: bool,
    raw: Path | None,
    as_json: bool,
) -> int:
    """Check a signed result or PDF, offline. Exits with 1 unless it is whole and trusted."""
    from lrc.jobs.verify import verify_result

    found = verify_result(target, trust, trust_time, recompute or bool(raw), raw, crls=crl)
    if as_json:
        print_json(found.as_json(language.asked() or "en"))
    else:
        print_lines(found.lines(language.of_answers()))
    return FAULT if found.faults else 0
