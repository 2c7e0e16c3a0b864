"""Joins a table to the subjects by id or by name. No row is dropped in silence."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from lrc.assessment.identities import ID, NAME, Index, likely_match
from lrc.assessment.ledger import Ledger
from lrc.assessment.schema import Joined
from lrc.assessment.series import YEAR, Series, enter_series, long_series, wide_series
from lrc.assessment.subjects import enter_columns, fields_of, read_columns, tell_unused
from lrc.engine.columns import Column, Positions, is_missing
from lrc.engine.exact import equal
from lrc.language.fields import Field
from lrc.language.program import Program
from lrc.language.source import Text
from lrc.problems import InputError, Problem, listing, refuse, suggest
from lrc.readers.features import read_features
from lrc.readers.headers import Wanted
from lrc.readers.table import Table
from lrc.result.register import Register
from lrc.wording import phrasebook

MOST_LISTED = 50


def join_table(program: Program, subjects: Register, source: Joined, ledger: Ledger) -> None:
    if source.optional and ledger.is_absent(source.file):
        return
    fields, path = fields_of(program), ledger.use(source.file, "role_table")
    yearly = {named.name: named.field for named in program.inputs().values() if named.about.yearly}
    wanted: list[Wanted] = [*fields, ID, NAME, *([YEAR] if yearly else [])]
    table = read_features(path, str(source.file), wanted, source, ledger.notes).table
    if source.series and source.series not in yearly:
        cause = f"{source.series} cannot be given year by year"
        refuse(cause, source.series.place, suggest(source.series, yearly))
    given = [field for field in fields if field.name in table.found]
    if not given and not source.series:
        _refuse_useless(table, yearly)
    in_series = [f for f in given if f.name in yearly and YEAR.name in table.found]
    rows = _matched_rows(table, subjects, source, for_all=bool(source.series or in_series == given))
    series: dict[Field, Series] = {f: long_series(table, f, rows) for f in in_series}
    if source.series:
        series[yearly[source.series]] = wide_series(table, yearly[source.series], rows)
    else:
        tell_unused(program, table, [f for f in fields if f.name not in subjects.columns])
    plain = [field for field in given if field not in series]
    _refuse_repeats(table, rows, subjects, plain, several=bool(in_series))
    at = np.array(list(rows), np.intp)
    firsts = table.taking([positions[0] for positions in rows.values()])
    columns = read_columns(firsts, plain)
    for field, values in columns.items():
        _refuse_conflicts(subjects, field, at, values, firsts)
    enter_columns(subjects, firsts, columns, at)
    for field, found in series.items():
        _refuse_conflicts(subjects, field, at, found.means, firsts)
        enter_series(program, subjects, field, at, found, table)


def _refuse_useless(table: Table, yearly: Mapping[str, Field]) -> None:
    headers = [header.text for header in table.headers if header.text]
    hint = f"name the columns, as in `columns: {{our_name: {headers[-1]}}}`"
    if yearly and any(re.fullmatch(r"\d{4}年?", header) for header in headers):
        hint = f"if its columns are years, say what they give: `series: {next(iter(yearly))}`"
    refuse(f"no column is known as an input: {listing(headers, 20)}", table.place(), hint)


def _matched_rows(
    table: Table, subjects: Register, source: Joined, for_all: bool
) -> dict[int, list[int]]:
    """The table's rows for each subject that has any."""
    stated = [name for name in ("id", "name") if source.columns.get(Text(name))]
    columns = [source.by] if source.by else stated or ["id", "name"]
    columns = [name for name in columns if name in table.found]
    if not columns and (for_all or len(subjects) == 1) and not source.by:
        table.notes.tell(table.file, "for_all_subjects")
        return {subject: list(range(len(table))) for subject in range(len(subjects)) if len(table)}
    if not columns:
        headers = [header.text for header in table.headers if header.text]
        hint = f"name it, as in `columns: {{{source.by or 'id'}: {headers[0]}}}`"
        refuse(f"no column is known as the id or name: {listing(headers)}", table.place(), hint)
    known = {"id": [str(identity) for identity in subjects.ids], "name": subjects.names or []}
    # One file's ids may be the other's names.
    ways = [(c, k) for c in columns for k in sorted(known, key=lambda k: k != c) if known[k]]
    attempts = [list(map(Index(known[k]).find, table.texts(c))) for c, k in ways]
    best = next((way for way, found in enumerate(attempts) if any(found)), 0)
    (column, among), found = ways[best], attempts[best]
    rows = defaultdict(list)
    for position, matches in enumerate(found):
        if len(matches) > 1:
            titles = listing(map(subjects.title, matches))
            hint = "join by a code that tells them apart"
            refuse(f"this row could be any of {titles}", table.place(position, column), hint)
        for subject in matches:
            rows[subject].append(position)
    table.notes.tell(table.file, f"joined_by_{among}", count=len(table), matched=len(rows))
    _tell_unmatched(table, column, found, subjects, known[among])
    if column == among == "id":
        _refuse_other_names(table, rows, subjects)
    return dict(sorted(rows.items()))


def _tell_unmatched(
    table: Table, column: str, found: list[list[int]], subjects: Register, known: Sequence[str]
) -> None:
    left_out = sorted(set(range(len(subjects))) - {s for matches in found for s in matches})
    texts, candidates = table.texts(column), [known[subject] for subject in left_out[:3000]]
    strays = [position for position, matches in enumerate(found) if not matches]
    # With thousands of each, comparing them all would take longer than the assessment.
    tried = strays[: 300_000 // max(1, len(candidates))] if candidates else []
    likely = {p: match for p in tried if (match := likely_match(texts[p], candidates))}
    if column == ID.name and NAME.name in table.found and subjects.names:
        by_name, names = Index(subjects.names), table.texts(NAME.name)
        lacking = set(left_out)
        for position in strays:
            if len(named := by_name.find(names[position])) == 1 and named[0] in lacking:
                likely[position] = subjects.title(named[0])
    for position, match in list(likely.items())[:MOST_LISTED]:
        row = str(table.rows[position][0])
        table.notes.find(table.file, "likely_match", text=texts[position], row=row, match=match)
    if others := sorted(set(strays) - set(list(likely)[:MOST_LISTED])):
        rows = [f"{texts[p] or '—'} [{table.rows[p][0]}]" for p in others[:MOST_LISTED]]
        table.notes.find(table.file, "unmatched_rows", count=len(others), rows=rows)
    if left_out:
        names = [subjects.name(subject) for subject in left_out[:MOST_LISTED]]
        table.notes.find(table.file, "unmatched_subjects", count=len(left_out), subjects=names)


def _refuse_other_names(table: Table, rows: Mapping[int, list[int]], subjects: Register) -> None:
    """A code that leads to one subject beside the name of another is a row that has slipped."""
    if not (subjects.names and NAME.name in table.found):
        return
    index, texts = Index(subjects.names), table.texts(NAME.name)
    hint = 'correct the row, or say which to follow: `by: name` or `columns: {name: ""}`'
    problems = [
        Problem(
            f"this row has the code of {subjects.title(subject)}, but the name {texts[position]}",
            table.place(position),
            hint,
        )
        for subject, (position, *_) in rows.items()
        if (named := index.find(texts[position])) and subject not in named
    ]
    if problems:
        raise InputError(*problems)


def _refuse_repeats(
    table: Table,
    rows: Mapping[int, list[int]],
    subjects: Register,
    plain: Sequence[Field],
    several: bool,
) -> None:
    """A yearly series has several rows for a subject; its other columns must then agree."""
    problems = []
    for subject, positions in rows.items():
        cause = f"two rows are for {subjects.title(subject)}"
        if several:
            own = table.taking(positions)
            differing = [field.name for field in plain if len(set(own.texts(field.name))) > 1]
            positions = positions if differing else []
            cause = f"the years of {subjects.title(subject)} differ in {listing(differing)}"
        if len(positions) > 1:
            hint = f"it also has row {table.rows[positions[0]][0]}; keep one"
            problems.append(Problem(cause, table.place(positions[1]), hint))
    if problems:
        raise InputError(*problems)


def _refuse_conflicts(
    subjects: Register, field: Field, at: Positions, values: Column, table: Table
) -> None:
    if field.name not in subjects.columns:
        return
    before = subjects.columns[field.name][at]
    differs = ~is_missing(before) & ~is_missing(values) & ~equal(before * 1.0, values * 1.0)
    for position in np.flatnonzero(differs).tolist():
        origin = subjects.origin(field.name, at[position])
        assert origin
        cause = f"{field.name} of {subjects.title(at[position])} is given twice, and differs"
        hint = (
            f"it also stands in {phrasebook('en').tell(origin)}; "
            f'leave one out with `columns: {{{field.name}: ""}}`'
        )
        refuse(cause, table.place(position), hint)
