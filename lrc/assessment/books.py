"""A workbook of subjects that has a sheet for each of their parts."""

from pathlib import Path
from typing import TypeVar

from lrc.assessment.parts import read_part
from lrc.files import read_bytes
from lrc.language.program import Program
from lrc.language.source import Text
from lrc.notes import Notes
from lrc.readers.options import Options
from lrc.result.register import Register
from lrc.text import folded
from lrc.wording import LANGUAGES

Stated = TypeVar("Stated", bound=Options)


class Book:
    """Any other file is a book with no sheets."""

    def __init__(self, program: Program, path: Path, name: str) -> None:
        self.program, self.path, self.name = program, path, name
        parts = [
            e for e in program.entities.values() if e.parents and not (e.is_pair or e.streamed)
        ]
        self.titles: list[str] = []
        if parts and path.suffix.lower() in (".xlsx", ".xlsm", ".xls"):
            from lrc.readers.workbooks import sheet_titles

            self.titles = sheet_titles(read_bytes(path), name)
        by_key = {folded(title): title for title in self.titles}
        spelled = (
            (part.name, folded(text))
            for part in parts
            for text in (part.name, *map(part.label, LANGUAGES))
        )
        self.sheets = {part: by_key[key] for part, key in spelled if key in by_key}

    def for_subjects(self, options: Stated) -> Stated:
        """Theirs is the first sheet that is no part's."""
        others = [title for title in self.titles if title not in self.sheets.values()]
        if options.sheet or not (self.sheets and others):
            return options
        return options.model_copy(update={"sheet": Text(others[0].strip())})

    def read_part(
        self, part: str, registers: dict[str, Register], like: Options, notes: Notes
    ) -> None:
        options = Options(sheet=Text(self.sheets[part].strip()), no_data=like.no_data)
        read_part(self.program, registers, part, self.path, self.name, options, notes)

    def read_parts(self, registers: dict[str, Register], like: Options, notes: Notes) -> None:
        for part in self.sheets:
            self.read_part(part, registers, like, notes)
