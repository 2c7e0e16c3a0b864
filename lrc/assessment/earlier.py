"""An earlier outcome of an assessment, and how much of it still holds after a change.

It serves previews alone. A result that can be signed is always made from the raw files.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from lrc.assessment.cover import CoverFile
from lrc.assessment.geo.subject_shapes import SubjectShapes
from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import AssessmentFile
from lrc.assessment.settings import Fills
from lrc.engine.evaluation import Evaluation
from lrc.files import sha256_of
from lrc.language.formulas.fingerprints import Fingerprints
from lrc.language.formulas.terms import SUBJECT, Aggregate, Input, Measured, Reading, Term, beneath
from lrc.language.program import Choices, Program
from lrc.result.entity_table import dataset_of
from lrc.result.outcome import FileUsed, Outcome

# The keys that take effect only once all is read and measured.
_LATE_KEYS = {*CoverFile.model_fields, "language", "rules", "set", "readings", "accept", "costs"}
_PLACE_KEYS = {"subjects", "outlines", "grid"}


@dataclass(frozen=True)
class Earlier:
    """An outcome, and the assessment file that gave it."""

    file: AssessmentFile
    outcome: Outcome

    def has_same_data(
        self, file: AssessmentFile, program: Program, choices: Choices, fills: Fills, folder: Path
    ) -> bool:
        """Whether all that was read and measured would come out the same."""
        was, files = self.outcome, InputFiles(folder)
        on_grid = bool(was.places and was.places.grid)
        old, new = (list(_gathered(own, on_grid)) for own in (was.program, program))
        beneath_them = _beneath(new)
        return (
            not file.measures
            and file.model_dump(exclude=_LATE_KEYS) == self.file.model_dump(exclude=_LATE_KEYS)
            and Fingerprints().of(old) == Fingerprints().of(new)
            and self._has_same_choices(beneath_them, choices)
            and self._has_same_fills(beneath_them, fills)
            and all(is_unchanged(used, files.path(used.file)) for used in was.files)
            and not any(note.message.key == "absent" for note in was.notes)
            and all(self._has_same_stroke_files(file, part, files) for part in file.parts)
        )

    def has_same_strokes(
        self,
        file: AssessmentFile,
        subjects: SubjectShapes,
        choices: Choices,
        fills: Fills,
        files: InputFiles,
    ) -> bool:
        """Whether the totals of the strokes would come out the same for these subjects."""
        was, program = self.outcome, subjects.program
        old, new = (list(_of_strokes(own)) for own in (was.program, program))
        parts = [part for part in file.parts if part in program.belongs]
        sources = [
            [own.model_dump(include=_PLACE_KEYS), [own.parts.get(part) for part in parts]]
            for own in (file, self.file)
        ]
        # Written out, the subjects hold values too. Those that matter are compared below.
        if subjects.shapes is None and was.places and was.places.circles is not None:
            sources = [[own[1]] for own in sources]
        if not parts or sources[0] != sources[1] or not was.totals:
            return False
        if Fingerprints().of(old) != Fingerprints().of(new):
            return False
        terms = _beneath(new)
        inputs = [t for t in terms if isinstance(t, Input) and t.entity == SUBJECT]
        data = dataset_of({SUBJECT: subjects.table})
        now = Evaluation(program, data, choices).columns(inputs) if inputs else []
        before = was.columns(*(was.program.names[SUBJECT][named.name] for named in inputs))
        # Totals are kept under every reading, but a measurement is taken under one.
        requests = [one.request for one in new if isinstance(one, Measured)]
        placing = [used for used in was.files if used.role != "role_table"]
        return (
            list(map(str, subjects.table.ids)) == list(map(str, was.subjects.ids))
            and all(np.array_equal(a, b, equal_nan=True) for a, b in zip(now, before, strict=True))
            and self._has_same_choices(_beneath(requests), choices)
            and all(was.entity_tables[part].fills == fills[part] for part in parts)
            and all(is_unchanged(used, files.path(used.file)) for used in placing)
            and all(self._has_same_stroke_files(file, part, files) for part in parts)
        )

    def _has_same_choices(self, terms: list[Term], choices: Choices) -> bool:
        readings = (term.name for term in terms if isinstance(term, Reading))
        return all(choices.get(name) == self.outcome.choices.get(name) for name in readings)

    def _has_same_fills(self, terms: list[Term], fills: Fills) -> bool:
        tables = self.outcome.entity_tables
        return all(
            tables[term.entity].fills.get(term.name) == fills[term.entity].get(term.name)
            for term in terms
            if isinstance(term, Input) and term.entity in tables
        )

    def _has_same_stroke_files(self, file: AssessmentFile, part: Any, files: InputFiles) -> bool:
        """A pattern may have come to match another file."""
        recorded = {used.file for used in self.outcome.files}
        return all(name in recorded for own in file.parts[part].file for name in files.names(own))


def is_unchanged(used: FileUsed, path: Path) -> bool:
    if not path.is_file() or (now := path.stat()).st_size != used.size:
        return False
    return _hash_of(path, now.st_mtime_ns, now.st_ctime_ns, now.st_ino) == used.sha256


@lru_cache(4096)
def _hash_of(path: Path, *_version: int) -> str:
    return sha256_of(path)


def _beneath(things: list[Any]) -> list[Term]:
    """The terms among these, with all that they and their measurements rest on."""
    terms = list(beneath(*(one for one in things if isinstance(one, Term))))
    requests = [term.request for term in terms if isinstance(term, Measured)]
    return terms + _beneath(requests) if requests else terms


def _of_strokes(program: Program) -> Iterator[Any]:
    """All that the reading and totalling of strokes takes from the rules."""
    yield from program.belongs.values()
    for part in program.belongs:
        yield from (*program.inputs(part).values(), *program.measured(part).values())
        yield from (named for named in program.measured().values() if named.request.of == part)
        aggregates = (
            term
            for term in beneath(*program.roots(), *program.requests())
            if isinstance(term, Aggregate)
        )
        yield from (term for term in aggregates if term.part == part)


def _gathered(program: Program, on_grid: bool) -> Iterator[Any]:
    """All that reading and measuring take from the rules. Of an input, that is not its formula."""
    file, prints = program.file, Fingerprints()
    yield from (*_of_strokes(program), *program.placed.values(), file.grid, file.unread_columns)
    yield [layer.model_dump() for layer in file.layers.values()]
    for name, entity in program.entities.items():
        yield entity.about.model_dump(exclude={"inputs", "measured", "rules"})
        # Statistics of the subjects are taken anew, from what was gathered.
        measured = [m for m in program.measured(name).values() if not m.is_statistic]
        yield from (named.request for named in measured)
        yield [(own.name, own.type) for own in measured]
        for named in program.inputs(name).values():
            yield named.name, prints.of(named.type), named.about.model_dump()
            yield from named.operands if on_grid and named.about.additive else ()
    yield from (check.holds for check in program.checks if on_grid and check.about.before_grid)
