"""Joins a table to the subjects by id or by name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import Joined
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.matching import matched_rows
from lrc.assessment.tables.row_doubts import doubt_hidden_header
from lrc.assessment.tables.subjects import enter_columns, fields_of, note_unused, read_columns
from lrc.assessment.tables.yearly import YEAR, Series, enter_series, long_series, wide_series
from lrc.assessment.titles import suggest_titled
from lrc.engine.columns import Column, Positions, is_missing
from lrc.engine.exact import equal
from lrc.errors import InputError, Problem, listing, refuse
from lrc.language.program import Program
from lrc.language.values.fields import Field
from lrc.phrases import Phrase
from lrc.readers.features import read_features
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable
from lrc.wording import as_phrase


def join_table(
    program: Program, subjects: EntityTable, source: Joined, input_files: InputFiles
) -> None:
    """Enters a table's values for the subjects that its rows match."""
    if source.optional and input_files.is_absent(source.file):
        return
    fields, path = fields_of(program), input_files.use(source.file, "role_table")
    yearly = {named.name: named.field for named in program.inputs().values() if named.about.yearly}
    # A column that is only near an input yields to the input itself, from another file.
    fields = [replace(f, near_headers=()) if _is_whole(subjects, f) else f for f in fields]
    wanted: list[Wanted] = [*fields, ID, NAME, *([YEAR] if yearly else [])]
    table = read_features(path, str(source.file), wanted, source, input_files.notes).table
    if source.series and source.series not in yearly:
        named = program.inputs().get(source.series)
        cause = Phrase(
            "{name} cannot be given year by year",
            name=named.field.title if named else source.series,
        )
        titles = {name: field.title for name, field in yearly.items()}
        refuse(cause, source.series.place, suggest_titled(source.series, titles))
    given = [field for field in fields if field.name in table.found]
    if not given and not source.series:
        _refuse_no_inputs(table, yearly)
    in_series = [f for f in given if f.name in yearly and YEAR.name in table.found]
    rows = matched_rows(table, subjects, source, for_all=bool(source.series or in_series == given))
    doubt_hidden_header(table, given, {position for own in rows.values() for position in own})
    series: dict[Field, Series] = {f: long_series(table, f, rows) for f in in_series}
    if source.series:
        series[yearly[source.series]] = wide_series(table, yearly[source.series], rows)
    else:
        note_unused(program, table, [f for f in fields if f.name not in subjects.columns])
    plain = [field for field in given if field not in series]
    _refuse_repeats(table, rows, subjects, plain, several=bool(in_series))
    at = np.array(list(rows), np.intp)
    firsts = table.taking([positions[0] for positions in rows.values()])
    columns = read_columns(firsts, plain)
    for field, values in columns.items():
        _refuse_conflicts(subjects, field, at, values, firsts)
    enter_columns(subjects, firsts, columns, at, lambda own: subjects.names_of(at[own]))
    for field, found in series.items():
        _refuse_conflicts(subjects, field, at, found.means, firsts)
        enter_series(program, subjects, field, at, found, table)


def _is_whole(subjects: EntityTable, field: Field) -> bool:
    return field.name in subjects.columns and not is_missing(subjects.columns[field.name]).any()


def _refuse_no_inputs(table: Table, yearly: Mapping[str, Field]) -> None:
    headers = [header.text for header in table.headers if header.text]
    hint = Phrase("name the columns, as in `columns: {{our_name: {header}}}`", header=headers[-1])
    if yearly and any(re.fullmatch(r"\d{4}年?", header) for header in headers):
        name = next(iter(yearly))
        hint = Phrase("if its columns are years, say what they give: `series: {name}`", name=name)
    cause = Phrase("no column is known as an input: {headers}", headers=listing(headers, 20))
    refuse(cause, table.place(), hint)


def _refuse_repeats(
    table: Table,
    rows: Mapping[int, list[int]],
    subjects: EntityTable,
    plain: Sequence[Field],
    several: bool,
) -> None:
    """Refuses a second row for a subject.

    A yearly series has several rows for a subject; its other columns must then agree.
    """
    problems = []
    for subject, positions in rows.items():
        if len(positions) < 2:
            continue
        title = subjects.title(subject)
        cause = Phrase("two rows are for {subject}", subject=title)
        if several:
            own = table.taking(positions)
            differing = [field.title for field in plain if len(set(own.texts(field.name))) > 1]
            if not differing:
                continue
            cause = Phrase(
                "the years of {subject} differ in {inputs}",
                subject=title,
                inputs=listing(differing),
            )
        hint = Phrase("it also has row {row}; keep one", row=table.rows[positions[0]][0])
        problems.append(Problem(cause, table.place(positions[1]), hint))
    if problems:
        raise InputError(*problems)


def _refuse_conflicts(
    subjects: EntityTable, field: Field, at: Positions, values: Column, table: Table
) -> None:
    """Refuses a value that differs from one which an earlier file gave."""
    if field.name not in subjects.columns:
        return
    before = subjects.columns[field.name][at]
    differs = ~is_missing(before) & ~is_missing(values) & ~equal(before * 1.0, values * 1.0)
    for position in np.flatnonzero(differs).tolist():
        origin = subjects.origin(field.name, at[position])
        assert origin
        subject = subjects.title(at[position])
        cause = Phrase(
            "{name} of {subject} is given twice, and differs", name=field.title, subject=subject
        )
        hint = Phrase(
            'it also stands in {origin}; leave one out with `columns: {{{key}: ""}}`',
            origin=as_phrase(origin),
            key=field.name,
        )
        refuse(cause, table.place(position), hint)
