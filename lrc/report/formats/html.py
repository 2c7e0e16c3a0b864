"""A document as one HTML file that needs nothing else."""

import base64
from collections.abc import Mapping

from lrc.report.document import Document
from lrc.report.templating import render
from lrc.result.cover import LETTERHEADS
from lrc.wording import phrasebook


def render_html(document: Document, stationery: Mapping[str, bytes]) -> bytes:
    letterheads = (
        f"data:{kind};base64,{base64.b64encode(stationery[name]).decode()}"
        for name, (_, kind) in LETTERHEADS.items()
        if name in stationery
    )
    values = {
        "document": document,
        "front": document.front,
        "letterhead": next(letterheads, ""),
        "anchored": set(document.anchored),
        "words": phrasebook(document.front.language).phrases,
    }
    return render("html/report.html.j2", values, stationery).encode()
