"""Parts that come in tables: each row names its owner, and the rows that it links to."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from lrc.assessment.tables.ids import ID, NAME, Index, key_of, tidy_id
from lrc.assessment.tables.subjects import enter_columns, fields_of, read_columns
from lrc.engine.columns import NOWHERE, Positions, is_missing
from lrc.engine.dataset import Dataset
from lrc.engine.relations import Relations
from lrc.errors import Place, quoted, refuse, suggest
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import LANGUAGES, Phrase
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.readers.tables.headers import Label, Wanted
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable

_NO_LINK = ("none", "无")


def read_part(
    program: Program,
    entity_tables: dict[str, EntityTable],
    entity: str,
    path: Path,
    name: str,
    options: Options,
    notes: Notes,
) -> None:
    owners = [owner for near in program.entities.outwards(entity) for owner in near][:0:-1]
    links, fields = program.entities[entity].about.links, fields_of(program, entity)
    inline = {part: fields_of(program, part) for part in inline_parts(program, entity)}
    within = [
        field
        for own in inline.values()
        for field in own
        if field.name not in program.inputs(entity)
    ]
    wanted: list[Wanted] = [
        *fields,
        *within,
        ID,
        NAME,
    ]
    wanted += [Label(link, (link, *_headers_of(program, part))) for link, part in links.items()]
    for owner in owners:
        wanted.append(Label(owner, _headers_of(program, owner)))
    table = read_features(path, name, wanted, options, notes).table
    if entity in entity_tables:
        refuse(
            Phrase("the {entity} are given with their owners too", entity=entity),
            table.place(),
            Phrase("keep one"),
        )
    ids = table.texts("id") if "id" in table.found else [""] * len(table)
    entity_table = EntityTable(
        [tidy_id(text) or str(number) for text, number in zip(ids, table.numbers, strict=True)],
        table.texts("name") if "name" in table.found else None,
    )
    parents = np.zeros(len(table), np.intp)
    for owner in owners:
        parents = _owners(table, entity_tables, owner, entity, parents)
    entity_table.owners[owners[-1]] = parents
    enter_columns(entity_table, table, read_columns(table, fields))
    table.note_unused(fields)
    notes.tell(table.file, "parts_read", count=len(table), part=entity)
    entity_tables[entity] = entity_table
    named = {str(link): _cells(table, link) for link in links}
    resolve_links(program, entity_tables, entity, named, table.file, notes)
    for part, own in inline.items():
        if columns := read_columns(table, [field for field in own if field in within]):
            rows = np.flatnonzero(~np.logical_and.reduce([is_missing(c) for c in columns.values()]))
            entity_tables[part] = EntityTable(["1"] * len(rows), owners={entity: rows})
            enter_columns(
                entity_tables[part],
                table.taking(rows.tolist()),
                {f: c[rows] for f, c in columns.items()},
            )


def inline_parts(program: Program, owner: str) -> list[str]:
    return [e.name for e in program.entities.values() if e.about.inline and e.parents == (owner,)]


def _headers_of(program: Program, owner: str) -> tuple[str, ...]:
    """Of the column that names a row's owner."""
    entity, called = program.entities[owner], program.file.report.subjects
    words = [owner, entity.label("zh"), *entity.about.aliases]
    words += [called.of("en"), called.of("zh")] if called and owner == SUBJECT else []
    singular = [word.removesuffix("s") for word in words]
    return (*words, *singular, *(word + ("_id" if word.isascii() else "编号") for word in singular))


def warn_of_owners_without_rows(
    program: Program, entity_tables: Mapping[str, EntityTable], notes: Notes
) -> None:
    """Where others have rows, a subject without any is taken to have none. That may be a slip."""
    for name, entity_table in entity_tables.items():
        entity = program.entities[name]
        if entity.parents == (SUBJECT,) and not (entity.about.presence or entity.about.placed):
            none = np.setdiff1d(
                np.arange(len(entity_tables[SUBJECT])),
                [*entity_table.owners[SUBJECT], *entity_table.stated_empty],
            )
            if names := entity_tables[SUBJECT].names_of(none[:MOST_NOTED]):
                part = {language: entity.label(language) for language in LANGUAGES}
                notes.find("", "no_rows", part=part, count=len(none), subjects=names)


def _cells(table: Table, name: str) -> list[tuple[str, Place | None]]:
    if name not in table.found:
        hint = Phrase(
            "add a column headed {name}, or name it with `columns: {{{name}: ...}}`", name=name
        )
        refuse(
            Phrase("no column says which {name} each row belongs to", name=name),
            table.place(),
            hint,
        )
    return [(text, table.place(position, name)) for position, text in enumerate(table.texts(name))]


def _owners(
    table: Table,
    entity_tables: Mapping[str, EntityTable],
    owner: str,
    entity: str,
    within: Positions,
) -> Positions:
    if owner not in entity_tables:
        refuse(
            Phrase("{entity} belong to {owner}, and none are given", entity=entity, owner=owner),
            table.place(),
        )
    if owner not in table.found and len(entity_tables[owner]) == 1:
        return np.zeros(len(table), np.intp)
    finder = _Finder(entity_tables[owner], owner)
    found = [
        finder.find(*cell, int(parent))
        for cell, parent in zip(_cells(table, owner), within, strict=True)
    ]
    return np.array(found, np.intp)


def resolve_links(
    program: Program,
    entity_tables: Mapping[str, EntityTable],
    entity: str,
    named: Mapping[str, Sequence[tuple[str, Place | None]]],
    file: str,
    notes: Notes,
) -> None:
    """Also tells of ids that repeat under one owner, which no link could tell apart."""
    entity_table = entity_tables[entity]
    if entity != SUBJECT:
        parents = next(iter(entity_table.owners.values())).tolist()
        counts = Counter(zip(parents, entity_table.ids, strict=True))
        if repeated := sorted({identity for (_, identity), n in counts.items() if n > 1}):
            notes.find(
                file, "repeated_ids", part=entity, count=len(repeated), ids=repeated[:MOST_NOTED]
            )
    relations = Relations(
        program.entities, Dataset({n: r.rows() for n, r in entity_tables.items()})
    )
    for link, target in program.entities[entity].about.links.items():
        finder = _Finder(entity_tables.get(target) or EntityTable([]), target)
        shared = relations.owner(entity, program.entities[target].parents[0]).tolist()
        found = []
        for (text, place), parent in zip(named.get(link, ()), shared, strict=True):
            if not text:
                refuse(
                    Phrase("{link} is not stated", link=link),
                    place,
                    Phrase("name one of the {target}, or write none", target=target),
                )
            found.append(NOWHERE if key_of(text) in _NO_LINK else finder.find(text, place, parent))
        entity_table.owners[str(target)] = np.array(found, np.intp)


class _Finder:
    """A part's id need be unique only under its own parent."""

    def __init__(self, entity_table: EntityTable, entity: str) -> None:
        self.entity = entity
        self.ids = [str(identity) for identity in entity_table.ids]
        parents = next(iter(entity_table.owners.values()), np.zeros(len(entity_table), np.intp))
        self.under: dict[int, list[int]] = {}
        for position, parent in enumerate(parents.tolist()):
            self.under.setdefault(parent, []).append(position)
        self.indexes = {p: Index(self.ids[at] for at in own) for p, own in self.under.items()}

    def find(self, text: str, place: Place | None, parent: int) -> int:
        own = self.under.get(parent, [])
        found = self.indexes[parent].find(text) if own else []
        if len(found) != 1:
            hint = (
                Phrase("give each an id of its own")
                if found
                else suggest(text, (self.ids[at] for at in own))
            )
            refuse(
                Phrase(
                    "{text} names {value} of the {entity}",
                    text=quoted(text),
                    value=len(found) or "none",
                    entity=self.entity,
                ),
                place,
                hint,
            )
        return own[found[0]]
