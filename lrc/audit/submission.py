"""Reads a submitted table: with the inputs that it holds, or beside a result made from raw data."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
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
from lrc.audit.claim_collector import Cells, ClaimCollector, read_cells
from lrc.audit.claim_fields import claim_fields
from lrc.audit.claims import Claims, UnmatchedRow
from lrc.audit.headings import heads_a_verdict
from lrc.audit.part_claims import PartClaims
from lrc.engine.across import of_subjects
from lrc.engine.columns import NOWHERE, Positions, is_missing, missing_where, nothing
from lrc.errors import InputError, Problem, listing, refuse
from lrc.files import read_bytes
from lrc.language.formulas.terms import Input, Measured, Named, in_order_of_working, unconverted
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field, is_blank
from lrc.language.values.scales import Scale
from lrc.notes import Note, Notes
from lrc.phrases import LANGUAGES, Phrase, in_each_language
from lrc.readers.features import Features, read_features
from lrc.readers.options import AsPrinted, Options
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Table
from lrc.result.outcome import Outcome
from lrc.text import folded
from lrc.wording import phrasebook

# The audit lists these itself.
_LISTED_BY_THE_AUDIT = ("unmatched_rows", "unmatched_subjects")


@dataclass(frozen=True)
class _Submission:
    """A submitted file: its table of subjects, the fields of their values, and its other sheets."""

    workbook: Workbook
    options: AsPrinted
    features: Features
    fields: dict[Named, Field]
    other_sheets: list[str]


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
    choices, notes, fills = program.choose(readings), Notes(), read_settings(program, settings)
    warn_of_rule_faults(program, notes)
    file = _read(program, path, options, notes, ranged=True)
    table, shapes = file.features.table, file.features.shapes
    inputs = {
        n: f for n, f in file.fields.items() if isinstance(n, Input) and n.name in table.found
    }
    # An official area is expected to differ from a measured one.
    formulas = {
        n: [f for f in n.operands if not isinstance(unconverted(f), Measured)] for n in inputs
    }
    columns = read_columns(table, [field for n, field in inputs.items() if not formulas[n]])
    cells = {named: read_cells(table, named, field) for named, field in inputs.items()}
    columns |= {field: cells[n].values.copy() for n, field in inputs.items() if formulas[n]}
    subjects = subjects_of(table, columns)
    outcome = with_parts(file.workbook, subjects, shapes, options, fills, choices, notes)
    claimed: dict[Named, Cells] = {}
    for named in in_order_of_working(*inputs):
        if isinstance(named, Input) and formulas.get(named):
            follows = ~is_missing(replace(outcome).evaluation.columns(formulas[named])[0])
            if needed := [fault for at, fault in cells[named].faults.items() if not follows[at]]:
                raise InputError(*needed)
            subjects.columns[named.name][follows] = nothing(named.type)
            values = missing_where(~follows, cells[named].values)
            claimed[named] = replace(cells[named], values=values)
    subjects.statistics = of_subjects(program, replace(outcome).evaluation.data)
    outcome = replace(outcome)
    note_stand_ins(outcome)
    collector, rows = ClaimCollector(outcome), np.arange(len(table))
    for named, own in claimed.items():
        collector.claim(table, named, own, rows)
    collector.slack |= {named: own.slack for named, own in cells.items() if own.slack is not None}
    _enter_claims(collector, file, rows, notes, has_inputs=True)
    values_of = {
        n: c for n, c in collector.values.items() if n is program.main or not is_missing(c).all()
    }
    numbers = np.array(table.numbers)
    return outcome, Claims(
        table.file, numbers, values_of, collector.slack, [], "", collector.unchecked
    )


def beside_result(outcome: Outcome, result: str, path: Path, options: Options) -> Claims:
    """A table's claims on a result. Every value of the table is a claim, its inputs too."""
    notes = Notes()
    file = _read(outcome.program, path, options, notes, ranged=False)
    table, size = file.features.table, len(outcome.subjects)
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
    subjects, numbers = np.full(len(table), NOWHERE), np.zeros(size, np.int64)
    positions = [own[0] for own in rows.values()]
    subjects[positions], numbers[list(rows)] = list(rows), np.array(table.numbers)[positions]
    collector = ClaimCollector(outcome)
    _enter_claims(collector, file, subjects, notes, has_inputs=False)
    outcome.notes.extend(note for note in notes if note.message.key not in _LISTED_BY_THE_AUDIT)
    unmatched = _unmatched(table, set(positions))
    return Claims(
        table.file,
        numbers,
        collector.values,
        collector.slack,
        unmatched,
        result,
        collector.unchecked,
    )


def _read(
    program: Program, path: Path, options: Options, notes: Notes, ranged: bool
) -> _Submission:
    fields, workbook = claim_fields(program, ranged=ranged), Workbook(program, path, str(path))
    undecided = [Text(phrasebook(language).say("undecided")) for language in LANGUAGES]
    stated = AsPrinted.model_validate(dict(options) | {"no_data": [*options.no_data, *undecided]})
    own = workbook.for_subjects(stated)
    wanted: list[Wanted] = [*fields.values(), ID, NAME]
    titles = workbook.titles or _sheet_titles(path)
    if workbook.titles and not options.sheet:
        own = own.model_copy(update={"sheet": _sheet_of_subjects(workbook, wanted, own)})
    features = read_features(path, str(path), wanted, own, notes)
    table = features.table
    if not len(table):
        refuse(Phrase("the table has a header, but no rows"), table.place())
    if program.main.name not in (*table.found, *options.columns) and isinstance(
        program.main.type, Scale
    ):
        verdicts = [c for c in _unread(table) if heads_a_verdict(table.headers[c])]
        table.found.update({program.main.name: verdicts[0]} if len(verdicts) == 1 else {})
    table.note_unused([named.field for named in program.inputs().values()])
    read = table.name.values.get("sheet") if isinstance(table.name, Phrase) else None
    ours = (read, *(phrasebook(language).say("sheet_about") for language in LANGUAGES))
    others = [title for title in titles if read and title not in ours]
    return _Submission(workbook, stated, features, fields, others)


def _sheet_titles(path: Path) -> list[str]:
    if not path.is_file() or path.suffix.lower() in (".csv", ".txt", ".zip", ".gpkg"):
        return []
    from lrc.readers.sheets.excel import sheet_titles

    return sheet_titles(read_bytes(path), str(path))


def _sheet_of_subjects(workbook: Workbook, wanted: list[Wanted], options: AsPrinted) -> Text | None:
    """Of the sheets that are no part's, the first with the main result, or else with any value."""
    found: dict[Text, set[str]] = {}
    titles = [Text(t.strip()) for t in workbook.titles if t not in workbook.sheets.values()]
    for title in titles if len(titles) > 1 else ():
        own = options.model_copy(update={"sheet": title})
        try:
            table = read_features(workbook.path, workbook.name, wanted, own, Notes()).table
        except InputError:
            continue
        found[title] = table.found.keys() - {ID.name, NAME.name} if len(table) else set()
        if found[title] and any(map(heads_a_verdict, table.headers)):
            found[title].add(workbook.program.main.name)
    with_main = (title for title, names in found.items() if workbook.program.main.name in names)
    return next(with_main, None) or next(filter(found.get, found), options.sheet)


def _enter_claims(
    collector: ClaimCollector,
    file: _Submission,
    subjects: Positions,
    notes: Notes,
    has_inputs: bool,
) -> None:
    """Enters all that the file claims. `subjects` has the subject of each row, or -1."""
    table, main = file.features.table, collector.outcome.program.main
    parts = PartClaims(collector, file.workbook.path, file.options, notes)
    found = {n: c for n, c in table.found.items() if not parts.names_a_row(table.headers[c])}
    table = replace(table, found=found)
    fields = {named: field for named, field in file.fields.items() if named.name in found}
    on_earth = read_columns(table, list(fields.values())) if table.options.datum else {}
    verdicts = None
    for named, field in fields.items():
        if has_inputs and isinstance(named, Input):
            continue
        if named is main or field in on_earth:
            cells = read_cells(table, named, field)
            verdicts = cells if named is main else verdicts
            cells = replace(cells, values=on_earth.get(field, cells.values))
            collector.claim(table, named, cells, subjects)
        else:
            collector.claim_column(table, named, field, subjects)
    read = {*found.values(), *parts.read_columns(table, subjects)}
    collector.close(table, read)
    of_parts = {title: part for part, title in file.workbook.sheets.items()}
    for title in file.other_sheets:
        parts.read_sheet(title, of_parts.get(title), has_inputs and title in of_parts)
    has_results = any(not (named is main or isinstance(named, Input)) for named in collector.values)
    if verdicts is None:
        likely = _with_words_of(file.fields[main], table, read)
        if not has_results or (likely and main.name not in table.options.columns):
            _refuse_no_claim(main, table, likely or _unread(table))
    elif verdicts.faults and is_missing(verdicts.values).all() and not has_results:
        # Nothing is left to audit, and the column is more likely wrong than each of its cells.
        raise InputError(*verdicts.faults.values())
    notes[:] = [kept for note in notes if (kept := _without_what_was_read(note, collector.read))]


def _without_what_was_read(note: Note, read: set[str]) -> Note | None:
    """A reader's note on what it left unread, less what has since been read as a claim."""
    key, values = note.message.key, note.message.values
    if listed := {"unused_columns": "columns", "sheets_unread": "sheets"}.get(key):
        left = [text for text in values[listed] if text not in read]
        message = replace(note.message, values=values | {listed: left})
        return replace(note, message=message) if left else None
    is_of_unread = key in ("near_miss", "unread_words", "sheet_without_header")
    return None if is_of_unread and values.get("header", values.get("sheet")) in read else note


def _unread(table: Table) -> list[int]:
    return [column for column in range(len(table.headers)) if column not in table.found.values()]


def _with_words_of(main: Field, table: Table, read: set[int]) -> list[int]:
    """The unread columns that hold words of the main result."""
    if not isinstance(scale := main.type, Scale):
        return []
    texts = {c: set(table.cells(c)) for c in range(len(table.headers)) if c not in read}
    return [
        column
        for column, cells in texts.items()
        for words in [[folded(cell) for cell in cells if not (is_blank(cell) or cell.isdigit())]]
        if any(scale.spelled(word) is not None for word in words)
    ]


def _refuse_no_claim(main: Named, table: Table, likely: list[int]) -> NoReturn:
    """Refuses a table with no column of results.

    A column of the right words is not taken unasked, as it may be last year's.
    """
    hint = _naming(main.name, [table.headers[column].text for column in likely])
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
