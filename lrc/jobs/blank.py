"""A workbook to fill in for a rule set."""

from pathlib import Path

from lrc.errors import refuse
from lrc.explain.formatter import Formatter
from lrc.files import writing
from lrc.language.compiler import load_program
from lrc.phrases import Phrase
from lrc.report.exports.blank_workbook import render_blank_workbook


def write_blank_workbook(rules: str, path: Path, language: str) -> None:
    if path.suffix.lower() != ".xlsx":
        cause = Phrase("{path} would hold a workbook", path=path)
        refuse(cause, hint=Phrase("end its name in .xlsx"))
    if path.exists():
        refuse(
            Phrase("{path} is there already", path=path), hint=Phrase("edit it, or move it away")
        )
    content = render_blank_workbook(Formatter(load_program(rules), language))
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
