"""A workbook of subjects that has a sheet for each of their parts."""

import re
from pathlib import Path
from typing import Any, TypeVar

from lrc.assessment.tables.parts import inline_parts, read_part
from lrc.assessment.titles import part_title
from lrc.files import read_bytes
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.notes import Notes
from lrc.phrases import LANGUAGES
from lrc.readers.options import Options
from lrc.result.entity_table import EntityTable
from lrc.text import folded

Stated = TypeVar("Stated", bound=Options)
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".et", ".ods", ".xml")


def parts_on_sheets(program: Program) -> list[str]:
    """The parts that a workbook may have a sheet for."""
    return [
        e.name for e in program.entities.values() if e.parents and not (e.is_pair or e.streamed)
    ]


class Workbook:
    """A file of subjects, and which of its sheets are for parts. Any other file has none."""

    def __init__(self, program: Program, path: Path, name: str) -> None:
        self.program, self.path, self.name = program, path, name
        parts = [program.entities[name] for name in parts_on_sheets(program)]
        self._parts = [part.name for part in parts]
        self.titles: list[str] = []
        if parts and path.suffix.lower() in _WORKBOOKS:
            from lrc.readers.sheets.excel import sheet_titles

            self.titles = sheet_titles(read_bytes(path), name)
        by_key = {re.sub("(表|清单|一览表)$", "", folded(title)): title for title in self.titles}
        spelled = (
            (part.name, folded(text))
            for part in parts
            for text in (part.name, *map(part.label, LANGUAGES))
        )
        self.sheets = {part: by_key[key] for part, key in spelled if key in by_key}

    def for_subjects(self, options: Stated) -> Stated:
        """The options for reading the subjects, from the first sheet that is no part's."""
        if not self.sheets:
            return options
        of_parts = {n for part in self.sheets for n in self._inputs(part)} - self._inputs(SUBJECT)
        own: dict[str, Any] = {
            key: {
                name: text for name, text in getattr(options, key).items() if name not in of_parts
            }
            for key in ("columns", "units")
        }
        own["sheet"] = options.sheet or next((Text(title.strip()) for title in self._others), None)
        return options.model_copy(update=own)

    @property
    def _others(self) -> list[str]:
        return [title for title in self.titles if title not in self.sheets.values()]

    def _inputs(self, entity: str) -> set[str]:
        within = inline_parts(self.program, entity) if entity != SUBJECT else []
        return {name for own in (entity, *within) for name in self.program.inputs(own)}

    def read_part(
        self, part: str, tables: dict[str, EntityTable], like: Options, notes: Notes
    ) -> None:
        """Adds the rows of a part's sheet to `tables`.

        A header that is stated for an input of a part alone is looked for on its sheet.
        """
        own = self._inputs(part) - self._inputs(SUBJECT)
        columns, units = (
            {n: t for n, t in stated.items() if n in own} for stated in (like.columns, like.units)
        )
        sheet = Text(self.sheets[part].strip())
        options = Options(sheet=sheet, no_data=like.no_data, columns=columns, units=units)
        read_part(self.program, tables, part, self.path, self.name, options, notes)
        if len(self._others) > 1:
            parts = [part_title(self.program, name) for name in self._parts]
            notes.find(self.name, "sheets_unread", sheets=self._others[1:], parts=parts)

    def read_parts(self, tables: dict[str, EntityTable], like: Options, notes: Notes) -> None:
        for part in self.sheets:
            self.read_part(part, tables, like, notes)
