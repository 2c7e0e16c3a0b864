"""Reads the inputs that a table gives, and joins it to the subjects by id or by name."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import Joined
from lrc.assessment.tables.ids import ID, NAME, why_repeated
from lrc.assessment.tables.matching import matched_rows
from lrc.assessment.tables.row_doubts import doubt_hidden_header
from lrc.assessment.tables.subjects import enter_columns, fields_of, note_unused, read_columns
from lrc.assessment.tables.yearly import (
    YEAR,
    Series,
    enter_series,
    long_series,
    wide_series,
    without_summaries,
)
from lrc.assessment.titles import suggest_titled
from lrc.engine.columns import Column, Positions, is_missing
from lrc.engine.exact import equal
from lrc.errors import InputError, Place, Problem, listing, refuse
from lrc.language.program import Program
from lrc.language.values.fields import Field
from lrc.phrases import Phrase
from lrc.readers.features import read_features
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.narrowing import is_month
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable
from lrc.wording import as_phrase


@dataclass(frozen=True)
class TableInputs:
    """A table, and the inputs that it gives: plainly, or by year in rows or in columns."""

    table: Table
    shapes: Column | None
    plain: list[Field]
    in_rows: list[Field]
    in_columns: Field | None

    def series(self, rows: Mapping[int, list[int]]) -> dict[Field, Series]:
        series = {field: long_series(self.table, field, rows) for field in self.in_rows}
        if self.in_columns:
            series[self.in_columns] = wide_series(self.table, self.in_columns, rows)
        return series

    def refuse_repeats(self, rows: Mapping[int, list[int]], title_of: Callable[[int], str]) -> None:
        """Refuses a second row for a subject or a station.

        A yearly series has several rows for one; its other columns must then agree.
        """
        table, problems = self.table, []
        for whose, positions in rows.items():
            if len(positions) < 2:
                continue
            title = title_of(whose)
            cause = Phrase("two rows are for {subject}", subject=title)
            if self.in_rows:
                own = table.taking(positions)
                differing = [f.title for f in self.plain if len(set(own.texts(f.name))) > 1]
                if not differing:
                    continue
                cause = Phrase(
                    "the years of {subject} differ in {inputs}",
                    subject=title,
                    inputs=listing(differing),
                )
            hint = Phrase("it also has row {row}; keep one", row=table.rows[positions[0]][0])
            problems.append(Problem(cause, table.place(positions[1]), why_repeated(table) or hint))
        if problems:
            raise InputError(*problems)


def read_inputs(
    program: Program,
    subjects: EntityTable,
    source: Joined,
    fields: Sequence[Field],
    keys: Sequence[Wanted],
    input_files: InputFiles,
) -> TableInputs:
    """Reads a table for some of these fields. `keys` are the columns that say whose a row is."""
    path = input_files.use(source.file, "role_table")
    yearly = {named.name: named.field for named in program.inputs().values() if named.about.yearly}
    # A column that is only near an input yields to the input itself, from another file.
    fields = [replace(f, near_headers=()) if _is_whole(subjects, f) else f for f in fields]
    wanted = [*fields, *keys, *([YEAR] if yearly else [])]
    features = read_features(path, str(source.file), wanted, source, input_files.notes)
    table = features.table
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
    in_rows = [f for f in given if f.name in yearly and YEAR.name in table.found]
    table = without_summaries(table) if in_rows and features.shapes is None else table
    in_columns = yearly[source.series] if source.series else None
    plain = [field for field in given if field not in (*in_rows, in_columns)]
    return TableInputs(table, features.shapes, plain, in_rows, in_columns)


def join_table(
    program: Program, subjects: EntityTable, source: Joined, input_files: InputFiles
) -> None:
    """Enters a table's values for the subjects that its rows match."""
    if source.optional and input_files.is_absent(source.file):
        return
    fields = fields_of(program)
    inputs = read_inputs(program, subjects, source, fields, [ID, NAME], input_files)
    table = inputs.table
    rows = matched_rows(table, subjects, source, for_all=bool(source.series or not inputs.plain))
    given = [field for field in fields if field.name in table.found]
    doubt_hidden_header(table, given, {position for own in rows.values() for position in own})
    series = inputs.series(rows)
    if not source.series:
        note_unused(program, table, [f for f in fields if f.name not in subjects.columns])
    inputs.refuse_repeats(rows, subjects.title)
    at = np.array(list(rows), np.intp)
    firsts = table.taking([positions[0] for positions in rows.values()])
    columns = read_columns(firsts, inputs.plain)
    for field, values in columns.items():
        refuse_conflicts(subjects, field, at, values, firsts.place)
    enter_columns(subjects, firsts, columns, at, whose=lambda own: subjects.names_of(at[own]))
    for field, found in series.items():
        refuse_conflicts(subjects, field, at, found.means, firsts.place)
        enter_series(program, subjects, field, at, found, table)


def _is_whole(subjects: EntityTable, field: Field) -> bool:
    return field.name in subjects.columns and not is_missing(subjects.columns[field.name]).any()


def _refuse_no_inputs(table: Table, yearly: Mapping[str, Field]) -> None:
    headers = [header.text for header in table.headers if header.text]
    hint = Phrase("name the columns, as in `columns: {{our_name: {header}}}`", header=headers[-1])
    if yearly and any(re.fullmatch(r"\d{4}年?", header) for header in headers):
        name = next(iter(yearly))
        hint = Phrase("if its columns are years, say what they give: `series: {name}`", name=name)
    elif sum(is_month(header.parts[-1]) for header in table.headers if header.parts) > 1:
        hint = Phrase(
            "these columns are months; name the one with the whole year's figure, or add one,"
            " as in `columns: {{{name}: 全年}}`",
            name=next(iter(yearly), "our_name"),
        )
    cause = Phrase("no column is known as an input: {headers}", headers=listing(headers, 20))
    refuse(cause, table.place(), hint)


def refuse_conflicts(
    subjects: EntityTable,
    field: Field,
    at: Positions,
    values: Column,
    place_of: Callable[[int], Place],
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
        refuse(cause, place_of(position), hint)
