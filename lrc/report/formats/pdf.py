"""A document as PDF/A-3b, set by Typst. The same document gives the same bytes."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NoReturn

import typst

from lrc.errors import Place, refuse
from lrc.phrases import Phrase, explained
from lrc.report.document import Document, Signature
from lrc.report.formats.typesetting import compiling, literal
from lrc.report.templating import render
from lrc.result.cover import LETTERHEADS, STATIONERY
from lrc.result.roles import ROLES
from lrc.wording import phrasebook


@dataclass(frozen=True)
class Attachment:
    """A file that is embedded in the PDF."""

    name: str
    media_type: str
    description: str
    content: bytes


@dataclass(frozen=True)
class SealPlace:
    """Where the seal goes. Pages count from 0, and points from the page's lower left corner."""

    page: int
    box: tuple[int, int, int, int]


def render_pdf(
    document: Document, stationery: Mapping[str, bytes], attachments: list[Attachment]
) -> tuple[bytes, list[SealPlace]]:
    front = document.front
    values = {
        "document": document,
        "front": front,
        "letterhead": next((name for name in LETTERHEADS if name in stationery), ""),
        "anchored": set(document.anchored),
        "words": phrasebook(front.language).phrases,
        "roles": ROLES,
        "attachments": [(a.name, a.media_type, a.description) for a in attachments],
    }
    source = render("pdf/report.typ.j2", values, stationery, literal)
    for name, content in stationery.items():
        if name.startswith("pdf/") and re.search(rb'"@\w+/', content):
            hint = Phrase("reports are made offline")
            refuse(
                Phrase("a template cannot import a package"), Place(f"{STATIONERY}/{name}"), hint
            )
    files = {name: stationery[name] for name in LETTERHEADS if name in stationery}
    files |= {attachment.name: attachment.content for attachment in attachments}
    try:
        pdf, spots = _typeset(source, files, front.date, "<seal>" if front.is_signed else "")
    except typst.TypstError as error:
        if not stationery:
            raise
        hint = Phrase(
            "check the office's templates under pdf/: in their text, write \\@, \\# and \\$"
        )
        if "CMYK" in error.message:
            hint = Phrase("save the letterhead in RGB colours")
        _refuse_to_set(error.message, hint)
    return pdf, [SealPlace(spot["page"] - 1, tuple(map(round, spot["box"]))) for spot in spots]


def render_seal(signature: Signature, language: str) -> bytes:
    """A small PDF that the signature shows as its face."""
    values = {"signature": signature, "language": language, "words": phrasebook(language).phrases}
    return _typeset(render("pdf/seal.typ.j2", values, None, literal), {}, signature.time[:10])[0]


def _typeset(
    source: str, files: Mapping[str, bytes], day: str, wanted: str = ""
) -> tuple[bytes, Any]:
    """The PDF, and the values labelled `wanted`."""
    with compiling(source, files) as compiler:
        made = datetime.fromisoformat(day).replace(tzinfo=UTC)
        pdf, warnings = compiler.compile_with_warnings(
            format="pdf", pdf_standards=["a-3b"], timestamp=made, pdf_tags=False
        )
        for warning in (one.message for one in warnings if "unknown font" in one.message):
            hint = Phrase(
                "a report embeds only the fonts that come with lrc, so that it looks the same"
            )
            _refuse_to_set(warning, hint)
        assert isinstance(pdf, bytes)
        return pdf, json.loads(compiler.query(wanted, field="value")) if wanted else []


def _refuse_to_set(complaint: str, hint: Phrase) -> NoReturn:
    reason = explained(complaint, _meaning_of(complaint))
    refuse(Phrase("the PDF cannot be set: {reason}", reason=reason), hint=hint)


def _meaning_of(complaint: str) -> Phrase:
    """What Typst complains of."""
    kind, _, name = complaint.partition(": ")
    if kind == "unknown font family":
        return Phrase("there is no font {name}", name=name)
    if kind == "unknown variable":
        return Phrase("{name} is not defined", name=name)
    if "CMYK" in complaint:
        return Phrase("the letterhead is in CMYK colours")
    if "decode" in complaint:
        return Phrase("the letterhead is damaged")
    if re.search("file not found|access denied|outside of|escape", complaint):
        return Phrase("a template asks for a file that it cannot read")
    return Phrase("a template is not valid Typst")
