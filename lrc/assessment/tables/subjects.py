"""A table's rows as subjects, and its columns as their inputs."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from lrc.assessment.tables.ids import ID, NAME, refuse_lost_digits, tidy_id, why_repeated
from lrc.assessment.tables.row_doubts import Whose, doubt_rows
from lrc.engine.columns import Column, Positions
from lrc.errors import InputError, Problem, quoted, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.values.fields import Field, is_blank
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.phrases import Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE, to_wgs84
from lrc.readers.features import Features, read_features
from lrc.readers.options import Options
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable
from lrc.text import folded

_NONE_GIVEN = {"id": Phrase("this row has no id"), "name": Phrase("this row has no name")}
_AREA_CODE = re.compile(r"\d{6,12}")
_GROUP = re.compile(r"市辖区|市区|[市区]?辖?县|县级市|全[国省市区县]|.*直辖县级.*|其中:?")
_WHOLE_AREA = re.compile(
    r"全(国|省|市|盟|地区|自治区|区|县|旗)(合计|总计|平均值?)?|.{2,8}[合总]计|平均[值数]?|均值|最[大小]值"
)


def fields_of(program: Program, entity: str = SUBJECT) -> list[Field]:
    return [named.field for named in program.inputs(entity).values()]


def read_subjects(
    program: Program, path: Path, name: str, options: Options, notes: Notes
) -> tuple[EntityTable, Features]:
    """The subjects in a file, and the table and shapes that they came from."""
    fields = fields_of(program)
    features = read_features(path, name, [*fields, ID, NAME], options, notes)
    if features.shapes is None:
        features = replace(features, table=_without_totals(_without_group_rows(features.table)))
    table = features.table
    if not len(table):
        refuse(Phrase("the table has a header, but no rows"), table.place())
    subjects = subjects_of(table, read_columns(table, fields))
    note_unused(program, table, fields)
    notes.tell(table.file, "subjects_read", count=len(table))
    return subjects, features


def _without_group_rows(table: Table) -> Table:
    """The table without the rows that have a name but no code, among those of coded areas."""
    if not {"id", "name"} <= table.found.keys():
        return table
    ids, names = table.texts("id"), table.texts("name")
    lacking = {at for at, text in enumerate(ids) if not text[:1].isdigit() and is_blank(text)}
    if not lacking or len(lacking) == len(ids):
        return table
    codes = (tidy_id(text) for at, text in enumerate(ids) if at not in lacking)
    of_areas = 2 * len(lacking) <= len(ids) and all(map(_AREA_CODE.fullmatch, codes))
    groups = {
        at for at in lacking if names[at] and (of_areas or _GROUP.fullmatch(folded(names[at])))
    }
    if groups:
        rows = [f"{names[at]} [{table.rows[at][0]}]" for at in sorted(groups)[:MOST_NOTED]]
        table.notes.find(table.file, "rows_without_code", count=len(groups), rows=rows)
    return table.taking([at for at in range(len(table)) if at not in groups])


def _without_totals(table: Table) -> Table:
    """The table without the rows for the whole area, such as 全市, among those of its parts."""
    column = next((name for name in ("name", "id") if name in table.found), None)
    names = table.texts(column) if column else []
    totals = [
        at
        for at, name in enumerate(names)
        if name.startswith(("全", "平", "均", "最")) or name.endswith("计")
        if _WHOLE_AREA.fullmatch(folded(name))
    ]
    if not totals or len(totals) == len(names):
        return table
    rows = [f"{names[at]} [{table.rows[at][0]}]" for at in totals[:MOST_NOTED]]
    table.notes.find(table.file, "total_rows", count=len(totals), rows=rows)
    return table.taking(np.delete(np.arange(len(table)), totals))


def subjects_of(table: Table, columns: Mapping[Field, Column]) -> EntityTable:
    subjects = EntityTable(_ids(table), _names(table))
    enter_columns(subjects, table, columns, whose=subjects.names_of)
    return subjects


def part_rows_of(table: Table) -> EntityTable:
    """A table's rows as those of a part, with no values yet. One with no id takes its number."""
    texts = table.texts("id") if "id" in table.found else [""] * len(table)
    ids = [tidy_id(text) or str(number) for text, number in zip(texts, table.numbers, strict=True)]
    return EntityTable(ids, _names(table))


def _names(table: Table) -> Sequence[str] | None:
    return table.texts("name") if "name" in table.found else None


def _ids(table: Table) -> Sequence[str]:
    column = next((name for name in ("id", "name") if name in table.found), None)
    if column is None:
        table.notes.tell(table.file, "ids_by_row")
        return [str(number) for number in range(1, len(table) + 1)]
    refuse_lost_digits(table, column)
    ids, problems = list(map(tidy_id, table.texts(column))), []
    first: dict[str, int] = {}
    for position, identity in enumerate(ids):
        if not identity or (is_blank(identity) and not identity.isalpha()):
            hint = Phrase("give it one, or remove the row")
            problems.append(Problem(_NONE_GIVEN[column], table.place(position, column), hint))
        elif first.setdefault(identity, position) != position:
            row, text = table.rows[first[identity]][0], quoted(identity)
            hint = Phrase(
                "it also stands in row {row}; each subject needs an id of its own", row=row
            )
            if column == "id":
                cause = Phrase("two subjects have the id {identity}", identity=text)
            else:
                cause = Phrase("two subjects have the name {name}", name=text)
            hint = why_repeated(table) or hint
            problems.append(Problem(cause, table.place(position, column), hint))
    if problems:
        raise InputError(*problems)
    return ids


def read_columns(table: Table, fields: Sequence[Field]) -> dict[Field, Column]:
    """The values of each field that the table has. All faulty cells are refused at once."""
    columns = {}
    problems: list[tuple[int, Problem]] = []
    for field in fields:
        if field.name in table.found:
            columns[field], faults = table.values_and_faults(field)
            problems += faults.items()
    if problems:
        raise InputError(*(problem for _, problem in sorted(problems, key=lambda p: p[0])))
    place = [f for name in (LONGITUDE.name, LATITUDE.name) for f in columns if f.name == name]
    if (datum := table.options.datum) and len(place) == 2:
        true = to_wgs84(columns[place[0]], columns[place[1]], datum)
        columns.update(zip(place, true, strict=True))
        table.notes.tell(table.file, "datum", datum=datum.upper())
    return columns


def enter_columns(
    entity_table: EntityTable,
    table: Table,
    columns: Mapping[Field, Column],
    at: Positions | None = None,
    *,
    whose: Whose | None,
) -> None:
    """Enters a table's values, each with the row that it came from.

    `whose` names the subjects of some rows. With None, the caller doubts the rows later.
    """
    source = origin_in(table, "row")
    for field, values in columns.items():
        entity_table.enter(field.name, field.type, values, source, at, table.numbers_of(field.name))
    if whose:
        doubt_rows(table, columns, whose)


def origin_in(table: Table, kind: str) -> Message:
    """The origin of a table's values: a `row` or a `series`."""
    if isinstance(table.name, Phrase) and "sheet" in table.name.values:
        return Message(f"from_sheet_{kind}", dict(table.name.values))
    return Message(f"from_{kind}", {"file": table.name})


def note_unused(program: Program, table: Table, fields: Sequence[Field]) -> None:
    """Notes the columns that were not read.

    A column of results is no near miss of an input, however alike their names are.
    """
    table.note_unused(fields, list(program.names[SUBJECT]))
