"""A report as an editable copy: it names the result that it came from, and claims no signature."""

from dataclasses import replace

from lrc.explain.formatter import Formatter
from lrc.report.chapters.common import chapter
from lrc.report.document import Block, Cell, Column, Document, ReportTable, paragraph

_DIGITS_OF_THE_ID = 12


def editable_copy(document: Document, formatter: Formatter, table: str, digest: str) -> Document:
    """`digest` is the hash of the result's `table`, which no signature changes."""
    say, front, id_ = formatter.say, document.front, digest[:_DIGITS_OF_THE_ID]
    rows = {
        say("docx_source"): Cell(front.title, code=id_),
        say("docx_hash_of", file=table): Cell("", digest=digest),
        say("identity"): Cell(front.rules, digest=formatter.program.editions.identity),
        say("docx_made_by"): Cell(front.made_with),
    }
    about: list[Block] = [
        paragraph(say("docx_is_a_copy")),
        paragraph(say("docx_came_from")),
        ReportTable([Column(""), Column("", share=1)], [[Cell(k), v] for k, v in rows.items()]),
    ]
    (own,) = chapter("copy", formatter, about)
    return replace(
        document,
        front=replace(
            front, status=say("docx_status", id=id_), made_with=say("docx_made_with", id=id_)
        ),
        chapters=[own if one.key == "verifying" else one for one in document.chapters],
    )
