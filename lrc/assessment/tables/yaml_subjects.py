"""Subjects that are written out in YAML, each with its parts inside it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

import numpy as np

from lrc.assessment.tables.parts import Reference, inline_parts, resolve_links
from lrc.assessment.tables.subjects import fields_of
from lrc.assessment.titles import part_title, suggest_titled
from lrc.engine.columns import dtype_of
from lrc.errors import located, quoted, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Block, Items, Text, Tree, typing_hint
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.notes import Message, Notes
from lrc.phrases import NOTHING, Phrase
from lrc.readers.options import Options
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.headers import Header, gives
from lrc.result.entity_table import EntityTable

Facts = Mapping[str, Sequence[Field]]


@dataclass
class _WrittenRows:
    """The rows of one entity that have been read so far. A cell is a row, a value and a line."""

    ids: list[Text] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    parents: list[int] = field(default_factory=list)
    stated_empty: list[int] = field(default_factory=list)
    links: dict[str, list[Reference]] = field(default_factory=dict)
    cells: dict[Field, list[tuple[int, float, int]]] = field(default_factory=dict)


def read_records(
    program: Program, tree: Tree, file: str, notes: Notes, facts: Facts | None = None
) -> dict[str, EntityTable]:
    """The tables of the subjects and of their parts.

    With `facts`, each entity may state those beside its inputs, and streamed parts are read.
    """
    reader = _Reader(program, facts or {})
    reader.add(SUBJECT, tree, 0)
    tables = {e: reader.entity_table(e, file) for e in program.entities if e in reader.written}
    if not len(tables[SUBJECT]):
        refuse(Phrase("there are no subjects"), tree.place)
    seen: set[str] = set()
    for identity in reader.written[SUBJECT].ids:
        if identity in seen:
            hint = Phrase("each subject needs an id of its own")
            cause = Phrase("two subjects have the id {identity}", identity=quoted(identity))
            refuse(cause, identity.place, hint)
        seen.add(identity)
    for entity, written in reader.written.items():
        resolve_links(program, tables, entity, written.links, file, notes)
    if reader.ignored:
        notes.tell(file, "ignored", names=list(reader.ignored), rules=str(program.edition))
    return tables


class _Reader:
    """Collects the rows of each entity from nested records."""

    def __init__(self, program: Program, facts: Facts) -> None:
        self.program = program
        self.facts = facts
        self.written: dict[str, _WrittenRows] = {}
        self.ignored: dict[str, None] = {}
        self._fields: dict[tuple[str, str], tuple[Field, Fraction]] = {}

    def add(self, entity: str, tree: Tree, parent: int) -> None:
        written = self.written.setdefault(entity, _WrittenRows())
        about = self.program.entities[entity].about
        parts = [
            e.name
            for e in self.program.entities.values()
            if e.parents == (entity,) and (e.name in self.facts or not e.streamed)
        ]
        written.stated_empty += [] if tree else [parent]
        for number, (key, record) in enumerate(_entries(self.program, tree, entity), 1):
            position = len(written.ids)
            name = _single(record, "name") or Text()
            written.ids.append(_single(record, "id") or key or name or Text(number))
            written.names.append(str(name))
            written.parents.append(parent)
            for link in about.links:
                text = _single(record, link) or Text()
                place = partial(getattr, text if text.written else record, "place")
                written.links.setdefault(link, []).append((text, place))
            own = self._without_inline_parts(entity, record, position)
            for header, value in own.items():
                if header in parts:
                    self.add(header, value, position)
                elif header in about.ignores:
                    self.ignored[str(header)] = None
                elif header not in ("id", "name", *about.links):
                    self._cell(entity, position, header, record, parts)

    def _without_inline_parts(self, entity: str, record: Block, position: int) -> dict[Text, Tree]:
        """A record without the inputs of its inline parts.

        A part's inputs that stand among its owner's make one row of it.
        """
        rest = dict(record)
        for part in inline_parts(self.program, entity):
            fields = [
                f
                for f in fields_of(self.program, part)
                if f.name not in self.program.inputs(entity)
            ]
            row = Block(
                {key: rest.pop(key) for key in list(rest) if any(gives(key, f) for f in fields)}
            )
            if row and part in rest:
                key, title = next(iter(row)), part_title(self.program, part)
                cause = Phrase("{key} stands beside `{part}`", key=key, part=part)
                refuse(cause, key.place, Phrase("give it in each of the {part}", part=title))
            if row:
                self.add(part, Items([row]), position)
        return rest

    def entity_table(self, entity: str, file: str) -> EntityTable:
        written = self.written[entity]
        entity_table = EntityTable(
            list(map(str, written.ids)), written.names if any(written.names) else None
        )
        entity_table.stated_empty = written.stated_empty
        for parent in self.program.entities[entity].parents:
            entity_table.owners[parent] = np.array(written.parents, np.intp)
        for wanted, cells in written.cells.items():
            at, values, lines = zip(*cells, strict=True)
            column = np.array(values, dtype_of(wanted.type))
            source = Message("from_line", {"file": file})
            entity_table.enter(wanted.name, wanted.type, column, source, np.array(at), lines)
        return entity_table

    def _cell(
        self, entity: str, position: int, header: Text, record: Block, parts: list[str]
    ) -> None:
        text = _single(record, header) or Text()
        with located(text.place):
            wanted, factor = self._field(entity, header, parts)
            cells = self.written[entity].cells.setdefault(wanted, [])
            if cells and cells[-1][0] == position:
                cause = Phrase("{name} is given twice", name=wanted.title)
                refuse(cause, header.place, Phrase("keep one"))
            line = header.written[1] + 1 if header.written else 0
            cells.append((position, wanted.read(text, factor), line))

    def _field(self, entity: str, header: Text, parts: list[str]) -> tuple[Field, Fraction]:
        if (entity, header) not in self._fields:
            fields = (*self.facts.get(entity, ()), *fields_of(self.program, entity))
            inputs = {known.name: known for known in fields}
            fitting = (known for known in inputs.values() if gives(header, known))
            wanted = inputs.get(header) or next(fitting, None)
            if wanted is None:
                slip = typing_hint(header.place.source) if header.place else NOTHING
                rule_set = self.program.file.rule_set
                cause = Phrase(
                    "{key} is not an input of {rule_set}", key=quoted(header), rule_set=rule_set
                )
                titles = {name: known.title for name, known in inputs.items()}
                titles |= {part: part_title(self.program, part) for part in parts}
                refuse(cause, header.place, slip or suggest_titled(header, titles))
            numeric = isinstance(wanted.type, Unit)
            unit = column_unit(Header((header,)), wanted, Options()) if numeric else None
            self._fields[entity, header] = wanted, unit[1] if unit else Fraction(1)
        return self._fields[entity, header]


def _entries(program: Program, tree: Tree, entity: str) -> Iterator[tuple[Text | None, Block]]:
    """The records of a list, or of a block, each with the id that it stands under."""
    if isinstance(tree, Text):
        hint = Phrase("write a list, with each entry after a dash, or [] for none")
        cause = Phrase("{part} needs a list of entries", part=part_title(program, entity))
        refuse(cause, tree.place, hint)
    entries = [(None, item) for item in tree] if isinstance(tree, Items) else tree.items()
    for key, record in entries:
        if not isinstance(record, Block):
            slip = typing_hint(record.place.source) if record.place else NOTHING
            refuse(Phrase("an entry needs lines of the form `name: value`"), record.place, slip)
        yield key, record


def _single(record: Block, key: str) -> Text | None:
    value = record.get(Text(key))
    if not isinstance(value, Text | None):
        refuse(Phrase("{key} needs a single value", key=key), value.place)
    return value
