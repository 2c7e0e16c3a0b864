"""Everything that one evaluation used and found. Explanations and reports work from this alone."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from lrc.engine.columns import Coded, Column
from lrc.engine.evaluation import Evaluation, Shortfall, Vet
from lrc.engine.totals import Total
from lrc.errors import did_you_mean, listing, quoted, refuse
from lrc.files import sha256_of
from lrc.language.formulas.terms import SUBJECT, Aggregate, Named, beneath
from lrc.language.program import Choices, Program
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.result.cover import Cover
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.result.near_names import either, near_names
from lrc.result.plan import Plan

if TYPE_CHECKING:
    from lrc.spatial.places import Places


@dataclass(frozen=True)
class FileUsed:
    """A file that was read, with its hash. `role` is a key of the wording files."""

    file: str
    role: str
    sha256: str
    size: int

    @classmethod
    def of(cls, path: Path, name: str, role: str) -> Self:
        return cls(name, role, sha256_of(path), path.stat().st_size)


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


@dataclass(frozen=True)
class Outcome:
    """The rules, choices and data of one evaluation. Its values are computed when asked for."""

    program: Program
    choices: Choices
    entity_tables: Mapping[str, EntityTable]
    totals: Mapping[str, Total] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    files: tuple[FileUsed, ...] = ()
    places: "Places | None" = None
    title: str = ""
    language: str = "en"
    created: str = ""
    cover: Cover = field(default_factory=Cover)
    histograms: Mapping[str, Any] = field(default_factory=dict)
    plan: Plan = field(default_factory=Plan)
    _columns: dict[Named, Coded] = field(default_factory=dict, init=False, repr=False)

    @property
    def subjects(self) -> EntityTable:
        return self.entity_tables[SUBJECT]

    @cached_property
    def evaluation(self) -> Evaluation:
        data = dataset_of(self.entity_tables, self.totals)
        return Evaluation(self.program, data, self.choices)

    @cached_property
    def shortfall(self) -> Shortfall:
        """What keeps each subject's main result undecided."""
        return self.evaluation.shortfall(self.program.main)

    def coded(self, *names: Named, vet: Vet | None = None) -> list[Coded]:
        """Values of one entity. Those not yet known are computed together, in one pass."""
        if new := [named for named in dict.fromkeys(names) if named not in self._columns]:
            found = self.evaluation.coded(new, new[0].entity, vet)
            self._columns.update(zip(new, found, strict=True))
        return [self._columns[named] for named in names]

    @property
    def readings_in_play(self) -> list[str]:
        """All but those for measuring strokes, where there are none and the default stands."""
        program, usual = self.program, self.program.choose({})
        idle = () if self.evaluation.fixed_readings else program.measuring_readings
        return [n for n in program.readings if n not in idle or self.choices[n] != usual[n]]

    def columns(self, *names: Named) -> list[Column]:
        for named, column in zip(names, self.coded(*names), strict=True):
            if column.codes is not None:
                self._columns[named] = Coded(column.plain())
        return [self._columns[named].values for named in names]

    def stream_under(self, named: Named) -> str | None:
        """The streamed part, among those supplied, from which a value is computed."""
        parts = (term.part for term in beneath(named) if isinstance(term, Aggregate))
        return next(
            (p for p in parts if p in self.program.belongs and p in self.entity_tables), None
        )

    def row_title(self, part: str, position: int, language: str) -> str:
        """The title of a part's row, after its owner's unless that is the subject."""
        entity, entity_table = self.program.entities[part], self.entity_tables[part]
        title, owner = f"{entity.label(language)} {entity_table.name(position)}", entity.parents[0]
        if owner == SUBJECT:
            return title
        above = self.row_title(owner, int(entity_table.owners[owner][position]), language)
        return f"{above} › {title}"

    def part_row(self, identity: object) -> tuple[str, int] | None:
        """The row of a part that `part:id` names, or that an id does which is no subject's."""
        part, _, wanted = str(identity).strip().partition(":")
        parts = [name for name in self.entity_tables if name != SUBJECT]
        if part not in parts:
            wanted, parts = str(identity), [name for name in parts if name in self.program.placed]
            if not parts or wanted in (*map(str, self.subjects.ids), *(self.subjects.names or ())):
                return None
        for name in [part] if part in parts else parts:
            if wanted in (ids := list(self.entity_tables[name].ids)):
                return name, ids.index(wanted)
        return None

    def position(self, identity: object) -> int:
        """The position of a subject, by its id or else by its name."""
        wanted, subjects = str(identity).strip().removesuffix(".0"), self.subjects
        if isinstance(subjects.ids, range) and wanted.isdecimal() and int(wanted) in subjects.ids:
            return subjects.ids.index(int(wanted))
        ids, names = [str(known) for known in subjects.ids], list(subjects.names or ())
        for known in (ids, names):
            found = [at for at, text in enumerate(known) if text in (str(identity), wanted)]
            if len(found) == 1:
                return found[0]
            if found:
                cause = Phrase("several subjects are called {name}", name=quoted(identity))
                refuse(
                    cause, hint=Phrase("give its id: {ids}", ids=listing(ids[at] for at in found))
                )
        match = either(near_names(wanted, [*ids[:20_000], *names[:20_000]]))
        hint = did_you_mean(match) or Phrase("the ids are {ids}", ids=listing(ids, 5))
        refuse(Phrase("there is no subject {identity}", identity=quoted(identity)), hint=hint)
