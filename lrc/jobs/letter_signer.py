"""Signs letters one by one, with a key that is opened once."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from lrc.certify.keys import OfficeKey
from lrc.certify.own_work import (
    chain_warnings,
    refuse_own_faults,
    refuse_unless_sound,
    timestamp_warnings,
)
from lrc.certify.pdf_checks import check_pdf
from lrc.certify.signature_checks import THEIR_WORD, check_detached
from lrc.certify.signing import Signer
from lrc.files import read_bytes
from lrc.jobs.recompute import from_stored_inputs
from lrc.jobs.reports import Report
from lrc.jobs.sign import refuse_faults
from lrc.jobs.signing_key import KeySource, opened_key, signature_now
from lrc.report.document import Document
from lrc.report.formats.pdf import render_pdf, render_seal
from lrc.result.manifest import MANIFEST, SIGNATURE
from lrc.wording import phrasebook


class LetterSigner:
    """Makes the signed PDF of each letter. `warnings` are what their readers may stumble on."""

    def __init__(self, office: OfficeKey, authority: str | None, language: str) -> None:
        self._office, self._signer = office, Signer(office, authority)
        self.signature = signature_now(office)
        self._seal = render_seal(self.signature, language)
        self.warnings = list(chain_warnings(office))

    def pdf(self, document: Document, stationery: Mapping[str, bytes], name: str) -> bytes:
        status = phrasebook(document.front.language).say("letter_signed")
        front = replace(document.front, is_signed=True, status=status)
        unsigned, places = render_pdf(replace(document, front=front), stationery, [])
        signed = self._signer.certified_pdf(unsigned, self._seal, places[-1])
        found = check_pdf(signed, name, THEIR_WORD)
        refuse_own_faults(found.faults)
        refuse_unless_sound(found.signatures[0], self._office)
        told = {warning.key for warning in self.warnings}
        self.warnings += [w for w in timestamp_warnings(found.signatures[0]) if w.key not in told]
        return signed


@contextmanager
def letter_signer(
    result: Path,
    report: Report,
    key: KeySource,
    ask_password: Callable[[], str],
    authority: str | None,
) -> Iterator[LetterSigner]:
    """Refuses a result that has changed in anything that its letters rest on."""
    if (result / SIGNATURE).exists():
        manifest, signature = (read_bytes(result / name) for name in (MANIFEST, SIGNATURE))
        checked = check_detached(manifest, signature, MANIFEST, THEIR_WORD)
        refuse_faults([] if checked.is_intact else checked.faults, result)
    refuse_faults(from_stored_inputs(report, result), result)
    with opened_key(key, ask_password) as office:
        yield LetterSigner(office, authority, report.formatter.language)
