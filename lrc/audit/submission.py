"""Reads a submitted table: with the inputs that it holds, or beside a result made from raw data."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from lrc.assessment.one_table import with_parts
from lrc.assessment.rule_warnings import warn_of_rule_faults
from lrc.assessment.schema import Joined
from lrc.assessment.settings import note_stand_ins, read_settings
from lrc.assessment.tables.ids import ID, NAME, tidy_id
from lrc.assessment.tables.matching import matched_rows
from lrc.assessment.tables.part_sheets import Workbook
from lrc.assessment.tables.subjects import read_columns, subjects_of
from lrc.audit.claims import Claims, UnmatchedRow
from lrc.audit.headings import claim_headers
from lrc.engine.columns import NOWHERE, Column, is_missing, missing_where, nothing
from lrc.errors import InputError, Problem, listing, refuse
from lrc.language.formulas.terms import (
    SUBJECT,
    Input,
    Measured,
    Named,
    in_order_of_working,
    unconverted,
)
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.scales import YES_NO, Scale
from lrc.notes import Notes
from lrc.phrases import LANGUAGES, Phrase, in_each_language
from lrc.readers.features import Features, read_features
from lrc.readers.options import AsPrinted, Options
from lrc.readers.tables.table import Table
from lrc.result.outcome import Outcome
from lrc.text import folded
from lrc.wording import phrasebook

# The audit lists these itself.
_LISTED_BY_THE_AUDIT = ("unmatched_rows", "unmatched_subjects")


def with_own_inputs(
    program: Program,
    path: Path,
    options: Options,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> tuple[Outcome, Claims]:
    """The outcome of the table's own inputs, and its claims.

    An input that the table's other inputs determine is a claim, and is worked out afresh.
    """
    choices, notes = program.choose(readings), Notes()
    fills, workbook = read_settings(program, settings), Workbook(program, path, str(path))
    warn_of_rule_faults(program, notes)
    features, fields = _read(program, path, workbook.for_subjects(options), notes, ranged=True)
    table = features.table
    values = _values(table, fields)
    subjects = subjects_of(table, {fields[n]: values[n] for n in values if isinstance(n, Input)})
    outcome = with_parts(workbook, subjects, features.shapes, options, fills, choices, notes)
    slack = _slack(table, fields)
    for named in in_order_of_working(*values):
        if isinstance(named, Input) and named in values:
            # An official area is expected to differ from a measured one.
            formulas = [f for f in named.operands if not isinstance(unconverted(f), Measured)]
            computed = replace(outcome).evaluation.columns(formulas)
            follows = ~is_missing(computed[0]) if computed else np.zeros(len(table), bool)
            subjects.columns[named.name][follows] = nothing(named.type)
            values[named] = missing_where(~follows, values[named])
    note_stand_ins(outcome)
    claimed = {n: c for n, c in values.items() if n is program.main or not is_missing(c).all()}
    return outcome, Claims(table.file, np.array(table.numbers), claimed, slack)


def beside_result(outcome: Outcome, result: str, path: Path, options: Options) -> Claims:
    """A table's claims on a result. Every value of the table is a claim, its inputs too."""
    notes = Notes()
    features, fields = _read(outcome.program, path, options, notes, ranged=False)
    table, size = features.table, len(outcome.subjects)
    if not {"id", "name"} & table.found.keys() and (size > 1 or len(table) > 1):
        headers = listing(header.text for header in table.headers if header.text)
        hint = _naming("id", [])
        refuse(
            Phrase("no column is known as the id or name: {headers}", headers=headers),
            table.place(),
            hint,
        )
    source = Joined(file=Text(table.file), columns=options.columns)
    rows = matched_rows(table, outcome.subjects, source, for_all=False)
    _refuse_repeats(table, rows, outcome)
    at = np.full(size, NOWHERE)
    at[list(rows)] = [positions[0] for positions in rows.values()]

    def aligned(columns: Mapping[Named, Column]) -> dict[Named, Column]:
        return {named: missing_where(at < 0, column[at]) for named, column in columns.items()}

    values, slack = aligned(_values(table, fields)), aligned(_slack(table, fields))
    outcome.notes.extend(note for note in notes if note.message.key not in _LISTED_BY_THE_AUDIT)
    numbers = np.where(at < 0, 0, np.array(table.numbers)[at])
    return Claims(table.file, numbers, values, slack, _unmatched(table, set(at.tolist())), result)


def _read(
    program: Program, path: Path, options: Options, notes: Notes, ranged: bool
) -> tuple[Features, dict[Named, Field]]:
    """The table, and the field of each value that it has a column for."""
    names = sorted(program.names[SUBJECT].values(), key=lambda n: not isinstance(n, Input))
    headers = claim_headers(program)
    fields = {named: _field(program, named, headers[named], ranged) for named in names}
    undecided = [Text(phrasebook(language).say("undecided")) for language in LANGUAGES]
    options = AsPrinted.model_validate(dict(options) | {"no_data": [*options.no_data, *undecided]})
    features = read_features(path, str(path), [*fields.values(), ID, NAME], options, notes)
    table = features.table
    if not len(table):
        refuse(Phrase("the table has a header, but no rows"), table.place())
    if program.main.name not in table.found:
        _refuse_no_claim(program.main, table)
    table.note_unused([named.field for named in program.inputs().values()])
    return features, {named: field for named, field in fields.items() if named.name in table.found}


def _field(program: Program, named: Named, headers: tuple[str, ...], ranged: bool) -> Field:
    if not isinstance(named, Input):
        kind = (
            _with_verdicts(program)
            if named is program.main and named.type is YES_NO
            else named.type
        )
        return Field(named.name, kind, program.symbols.units, headers)
    # A claim out of range is not unreadable, but wrong.
    field = named.field if ranged else replace(named.field, range=None, credible=None)
    return replace(field, headers=headers)


def _with_verdicts(program: Program) -> Scale:
    """Yes and no, also as the rule file's reports word them."""
    verdicts = {str(answer): words for answer, words in program.file.report.verdicts.items()}
    members = (
        one.model_copy(update={"aliases": [*one.aliases, *filter(None, (words.en, words.zh))]})
        if (words := verdicts.get(one.name))
        else one
        for one in YES_NO.members
    )
    return Scale(YES_NO.name, tuple(members))


def _refuse_no_claim(main: Named, table: Table) -> NoReturn:
    """Refuses a table with no column of results.

    A column of the right words is not taken unasked, as it may be last year's.
    """
    words = main.type.spellings if isinstance(main.type, Scale) else {}
    unread = [column for column in range(len(table.headers)) if column not in table.found.values()]
    worded = [c for c in unread if any(folded(cell) in words for cell in table.cells(c))]
    likely = [table.headers[column].text for column in worded or unread]
    hint = _naming(main.name, likely)
    label = in_each_language(lambda each: main.name if each == "en" else main.label(each))
    headers = listing((header.text for header in table.headers if header.text), 20)
    refuse(
        Phrase("no column is known as the claimed {main}: {headers}", main=label, headers=headers),
        table.place(),
        hint,
    )


def _naming(name: str, likely: list[str]) -> Phrase:
    """The hint to name a column, with its header if only one is likely."""
    header = likely[0] if len(likely) == 1 else Phrase("HEADER")
    return Phrase("name it, as in `columns: {{{name}: {header}}}`", name=name, header=header)


def _values(table: Table, fields: Mapping[Named, Field]) -> dict[Named, Column]:
    columns = read_columns(table, list(fields.values()))
    return {named: columns[field] for named, field in fields.items()}


def _slack(table: Table, fields: Mapping[Named, Field]) -> dict[Named, Column]:
    numeric = (named for named in fields if not isinstance(named.type, Scale))
    return {named: table.printed_steps(fields[named]) / 2 for named in numeric}


def _refuse_repeats(table: Table, rows: Mapping[int, list[int]], outcome: Outcome) -> None:
    problems = [
        Problem(
            Phrase("two rows are for {subject}", subject=outcome.subjects.title(subject)),
            table.place(others[0]),
            Phrase("it also has row {row}; keep one", row=table.rows[first][0]),
        )
        for subject, (first, *others) in rows.items()
        if others
    ]
    if problems:
        raise InputError(*problems)


def _unmatched(table: Table, matched: set[int]) -> list[UnmatchedRow]:
    ids, names = (table.texts(c) if c in table.found else [""] * len(table) for c in ("id", "name"))
    each = enumerate(zip(ids, names, table.numbers, strict=True))
    return [UnmatchedRow(tidy_id(i) or n, n, row) for at, (i, n, row) in each if at not in matched]
