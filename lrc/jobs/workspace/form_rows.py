"""The subjects that are written out in an assessment file, and the rows of their parts."""

import itertools
from collections.abc import Iterator
from typing import Any

from lrc.errors import refuse
from lrc.jobs.workspace.edits import editing, keys_of, refuse_if_changed
from lrc.jobs.workspace.file_entries import Content
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import SUBJECT, Input
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.readers.tables.headers import gives


def can_be_typed(program: Program) -> bool:
    """Whether a result can be had with no map."""
    return not program.file.grid and not program.placed and bool(program.inputs())


def rows_of(held: Any) -> Iterator[tuple[str | int, str, Content]]:
    """Each row of a list or a block, after its key there and its id."""
    rows = held.items() if isinstance(held, dict) else enumerate(held or ())
    for key, row in rows:
        if isinstance(row, dict):
            own = key if isinstance(key, str) else row.get("name") or str(key + 1)
            yield key, row.get("id") or own, row


def parts_in(program: Program, owner: str) -> list[str]:
    entities = program.entities.values()
    return [e.name for e in entities if e.parents == (owner,) and e.kind == "part"]


def inline_inputs(program: Program, part: str) -> list[Input]:
    owners = program.inputs(program.entities[part].parents[0])
    return [named for name, named in program.inputs(part).items() if name not in owners]


def key_for(named: Input, record: Content) -> str:
    """The key under which a record has an input, or would get it."""
    others = (key for key in record if gives(key, named.field))
    return named.name if named.name in record else next(others, named.name)


def is_inline(program: Program, part: str, owner: Content) -> bool:
    """Whether a part's one row stands among its owner's values. One with parts cannot."""
    if part in owner or not program.entities[part].about.inline:
        return False
    is_given = any(key_for(named, owner) in owner for named in inline_inputs(program, part))
    return is_given or not parts_in(program, part)


def first_row(program: Program, entity: str, identity: str, with_all: bool = False) -> Content:
    """An empty row, with one of each part that it must have, or `with_all` of every part."""
    row: Content = {"id": identity}
    for part in parts_in(program, entity):
        is_required = program.entities[part].about.presence == "required"
        if with_all or (is_required and not is_inline(program, part, row)):
            row[part] = [first_row(program, part, "1", with_all)]
    links = program.entities[entity].about.links
    return row | dict.fromkeys(map(str, links), "1") if with_all else row


def add_row(folder: AssessmentFolder, version: str, place: str) -> None:
    """`place` is the name of a list. A row that stood among its owner's values moves into it."""
    program = folder.program()
    # Its links are still to be chosen.
    with editing(folder, version, may_be_unfinished=True) as content:
        owner, key = _holder(content, place)
        entity = SUBJECT if owner is content else key
        if entity != SUBJECT and is_inline(program, entity, owner):
            keys = (key_for(named, owner) for named in inline_inputs(program, entity))
            owner[key] = [{"id": "1"} | {own: owner.pop(own) for own in keys if own in owner}]
        held = owner[key] = owner.get(key) or []
        taken = {own for _, own, _ in rows_of(held)}
        identity = next(
            text for n in itertools.count(len(held) + 1) if (text := str(n)) not in taken
        )
        row = first_row(program, entity, identity)
        if isinstance(held, dict):
            held[identity] = row
        else:
            held.append(row)


def remove_row(folder: AssessmentFolder, version: str, place: str) -> None:
    """A part that is left with no rows is unknown again, and not known to have none."""
    with editing(folder, version) as content:
        owner, key = _holder(content, place.rpartition("/")[0])
        held, last = owner[key], keys_of(place)[-1]
        if owner is content and len(held) == 1:
            refuse(Phrase("an assessment needs at least one subject"))
        # A row with no id is known by its number, which links and measures rest on.
        for own_key, identity, row in list(rows_of(held)):
            if isinstance(own_key, int) and not row.keys() & {"id", "name"}:
                row["id"] = identity
        del held[int(last) if isinstance(held, list) else last]
        if not held:
            del owner[key]


def state_none(folder: AssessmentFolder, version: str, place: str) -> None:
    """Says that an owner has no rows of a part, or takes that back."""
    with editing(folder, version) as content:
        owner, key = _holder(content, place)
        if key not in owner:
            owner[key] = []
        elif not owner[key]:
            del owner[key]


def _holder(content: Content, place: str) -> tuple[Content, str]:
    *keys, last = keys_of(place)
    holder: Any = content
    try:
        for key in keys:
            holder = holder[int(key) if isinstance(holder, list) else key]
    except (LookupError, ValueError):
        refuse_if_changed("", "another")
    return holder, last
