"""Parts that come in tables: each row names its owner, and the rows that it links to."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TypeAlias

import numpy as np

from lrc.assessment.tables.ids import ID, NAME, Index, key_of
from lrc.assessment.tables.subjects import enter_columns, fields_of, part_rows_of, read_columns
from lrc.assessment.titles import part_title, titled
from lrc.engine.columns import NOWHERE, Positions, is_missing
from lrc.engine.relations import Relations
from lrc.errors import Place, quoted, refuse, suggest
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.values.fields import Field
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import LANGUAGES, Phrase
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.readers.tables.headers import Label, Wanted
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable, dataset_of

# A text that names a row, and its place, which is worked out only for an error.
Reference: TypeAlias = tuple[str, Callable[[], Place | None]]
_NO_LINK = ("none", "无")


def read_part(
    program: Program,
    tables: dict[str, EntityTable],
    entity: str,
    path: Path,
    name: str,
    options: Options,
    notes: Notes,
) -> None:
    """Adds a part's rows to `tables`, and those of the parts that stand in its columns."""
    owners = owners_of(program, entity)
    links, fields = program.entities[entity].about.links, fields_of(program, entity)
    inline = {part: fields_of(program, part) for part in inline_parts(program, entity)}
    wanted = columns_of_part(program, entity)
    within = [field for field in wanted[len(fields) :] if isinstance(field, Field)]
    table, title = (
        read_features(path, name, wanted, options, notes).table,
        part_title(program, entity),
    )
    if entity in tables:
        cause = Phrase("the {part} are given with their owners too", part=title)
        refuse(cause, table.place(), Phrase("keep one"))
    entity_table = part_rows_of(table)
    parents = np.zeros(len(table), np.intp)
    for owner in owners:
        parents = _owners(program, table, tables, owner, entity, parents)
    entity_table.owners[owners[-1]] = parents
    whose = partial(_subjects_of_rows, tables, entity_table)
    enter_columns(entity_table, table, read_columns(table, fields), whose=whose)
    table.note_unused([*fields, *within])
    notes.tell(table.file, "parts_read", count=len(table), part=title)
    tables[entity] = entity_table
    named = {
        str(link): _references(table, link, _link_title(program, link, part))
        for link, part in links.items()
    }
    resolve_links(program, tables, entity, named, table.file, notes)
    for part, own in inline.items():
        if columns := read_columns(table, [field for field in own if field in within]):
            rows = np.flatnonzero(~np.logical_and.reduce([is_missing(c) for c in columns.values()]))
            tables[part] = EntityTable(["1"] * len(rows), owners={entity: rows})
            given = {field: values[rows] for field, values in columns.items()}
            whose = partial(_subjects_of_rows, tables, tables[part])
            enter_columns(tables[part], table.taking(rows.tolist()), given, whose=whose)


def columns_of_part(program: Program, entity: str) -> list[Wanted]:
    """What a part's table may give: its inputs, its inline parts', and whose each row is."""
    inline = (field for part in inline_parts(program, entity) for field in fields_of(program, part))
    links = program.entities[entity].about.links.items()
    return [
        *fields_of(program, entity),
        *(field for field in inline if field.name not in program.inputs(entity)),
        ID,
        NAME,
        *(Label(link, (link, *headers_of(program, part))) for link, part in links),
        *(Label(owner, headers_of(program, owner)) for owner in owners_of(program, entity)),
    ]


def _subjects_of_rows(
    tables: Mapping[str, EntityTable], part: EntityTable, rows: Positions
) -> list[str]:
    while part is not tables[SUBJECT]:
        owner, positions = next(iter(part.owners.items()))
        part, rows = tables[owner], positions[rows]
    return part.names_of(np.unique(rows))


def inline_parts(program: Program, owner: str) -> list[str]:
    """The parts whose inputs may stand among their owner's."""
    return [e.name for e in program.entities.values() if e.about.inline and e.parents == (owner,)]


def owners_of(program: Program, entity: str) -> list[str]:
    """The entities that a part's rows lie in, from the subject inwards."""
    return [owner for near in program.entities.outwards(entity) for owner in near][:0:-1]


def reference_header(program: Program, owner: str, language: str) -> str:
    """The plainest header for a column that names rows of this entity."""
    headers = headers_of(program, owner)
    chinese = (text for text in headers if text.endswith("编号") and language == "zh")
    return next(chinese, f"{owner.removesuffix('s')}_id")


def headers_of(program: Program, owner: str) -> tuple[str, ...]:
    """The headers by which the column that names a row's owner is known."""
    entity, called = program.entities[owner], program.file.report.subjects
    words = [owner, entity.label("zh"), *entity.about.aliases]
    words += [called.of("en"), called.of("zh")] if called and owner == SUBJECT else []
    singular = [word.removesuffix("s") for word in words]
    return (*words, *singular, *(word + ("_id" if word.isascii() else "编号") for word in singular))


def warn_of_owners_without_rows(
    program: Program, tables: Mapping[str, EntityTable], notes: Notes
) -> None:
    """A finding on subjects that have no rows of a part.

    Where others have rows, a subject without any is taken to have none. That may be a slip.
    """
    for name, entity_table in tables.items():
        entity = program.entities[name]
        if entity.parents == (SUBJECT,) and not (entity.about.presence or entity.about.placed):
            none = np.setdiff1d(
                np.arange(len(tables[SUBJECT])),
                [*entity_table.owners[SUBJECT], *entity_table.stated_empty],
            )
            if names := tables[SUBJECT].names_of(none[:MOST_NOTED]):
                part = {language: entity.label(language) for language in LANGUAGES}
                whom = tables[SUBJECT].names_of(none)
                notes.doubt("", "no_rows", whom, part=part, count=len(none), subjects=names)


def _link_title(program: Program, link: str, target: str) -> Phrase:
    return titled(link, program.entities[target].about.label)


def _references(table: Table, name: str, title: Phrase) -> list[Reference]:
    if name not in table.found:
        hint = Phrase(
            "add a column headed {name}, or name it with `columns: {{{name}: ...}}`", name=name
        )
        cause = Phrase("no column says which {owner} each row belongs to", owner=title)
        refuse(cause, table.place(), hint)
    return [(text, partial(table.place, at, name)) for at, text in enumerate(table.texts(name))]


def _owners(
    program: Program,
    table: Table,
    tables: Mapping[str, EntityTable],
    owner: str,
    entity: str,
    within: Positions,
) -> Positions:
    """The position of each row's owner, among those under its parent in `within`."""
    title = part_title(program, owner)
    if owner not in tables:
        part = part_title(program, entity)
        cause = Phrase("{part} belong to {owner}, and none are given", part=part, owner=title)
        refuse(cause, table.place())
    if owner not in table.found and len(tables[owner]) == 1:
        return np.zeros(len(table), np.intp)
    finder = _RowFinder(tables[owner], title)
    found = [
        finder.find(*cell, int(parent))
        for cell, parent in zip(_references(table, owner, title), within, strict=True)
    ]
    return np.array(found, np.intp)


def resolve_links(
    program: Program,
    tables: Mapping[str, EntityTable],
    entity: str,
    named: Mapping[str, Sequence[Reference]],
    file: str,
    notes: Notes,
) -> None:
    """Enters the rows that a part's links name.

    It also notes ids that repeat under one owner, which no link could tell apart.
    """
    entity_table = tables[entity]
    if entity != SUBJECT:
        parents = next(iter(entity_table.owners.values())).tolist()
        counts = Counter(zip(parents, entity_table.ids, strict=True))
        if repeated := sorted({identity for (_, identity), n in counts.items() if n > 1}):
            part, ids = part_title(program, entity), repeated[:MOST_NOTED]
            notes.find(file, "repeated_ids", part=part, count=len(repeated), ids=ids)
    relations = Relations(program.entities, dataset_of(tables))
    for link, target in program.entities[entity].about.links.items():
        title = part_title(program, target)
        finder = _RowFinder(tables.get(target) or EntityTable([]), title)
        shared = relations.owner(entity, program.entities[target].parents[0]).tolist()
        found = []
        for (text, place), parent in zip(named.get(link, ()), shared, strict=True):
            if not text:
                cause = Phrase("{link} is not stated", link=_link_title(program, link, target))
                hint = Phrase("name one of the {part}, or write none", part=title)
                refuse(cause, place(), hint)
            found.append(NOWHERE if key_of(text) in _NO_LINK else finder.find(text, place, parent))
        entity_table.owners[str(target)] = np.array(found, np.intp)


class _RowFinder:
    """The rows of one entity by id. A part's id need be unique only under its own parent."""

    def __init__(self, entity_table: EntityTable, title: Phrase) -> None:
        self.title = title
        self.ids = [str(identity) for identity in entity_table.ids]
        parents = next(iter(entity_table.owners.values()), np.zeros(len(entity_table), np.intp))
        self.under: dict[int, list[int]] = {}
        for position, parent in enumerate(parents.tolist()):
            self.under.setdefault(parent, []).append(position)
        self.indexes = {p: Index(self.ids[at] for at in own) for p, own in self.under.items()}

    def find(self, text: str, place: Callable[[], Place | None], parent: int) -> int:
        own = self.under.get(parent, [])
        found = self.indexes[parent].find(text) if own else []
        if not found:
            cause = Phrase("{text} names none of the {part}", text=quoted(text), part=self.title)
            refuse(cause, place(), suggest(text, (self.ids[at] for at in own)))
        if len(found) > 1:
            cause = Phrase(
                "{text} names {count} of the {part}",
                text=quoted(text),
                count=len(found),
                part=self.title,
            )
            refuse(cause, place(), Phrase("give each an id of its own"))
        return own[found[0]]
