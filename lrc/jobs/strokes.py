"""What stroke files hold, before any assessment is written for them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lrc.assessment.strokes.file_summary import summarise_strokes
from lrc.explain.formatter import Formatter
from lrc.jobs.remarks import Remark, findings_among, remarks_of
from lrc.language.compiler import load_program
from lrc.language.program import Program
from lrc.notes import Notes
from lrc.phrases import in_language
from lrc.readers.strokes.rows import StrokeOptions


@dataclass(frozen=True)
class StrokeFiles:
    """The counts, period and extent of some stroke files, and the notes on reading them."""

    program: Program
    summary: dict[str, Any]
    notes: Notes

    def remarks(self, language: str) -> list[Remark]:
        formatter = Formatter(self.program, language)
        return remarks_of(self.notes, findings_among(self.notes, formatter), formatter)

    def figures(self, language: str) -> dict[str, Any]:
        rejections = [
            {key: in_language(text, language) for key, text in rejection.items()}
            for rejection in self.summary["rejections"]
        ]
        return self.summary | {"rejections": rejections}


def describe_strokes(files: Sequence[str], rules: str, options: Mapping[str, Any]) -> StrokeFiles:
    program = load_program(rules)
    summary, notes = summarise_strokes(program, files, StrokeOptions(**options, bad_rows="drop"))
    if program.editions.modified:
        notes.find("", "rules_modified", files=program.editions.modified)
    return StrokeFiles(program, summary, notes)
