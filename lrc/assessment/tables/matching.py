"""Which rows of a table are which subject's. No row is dropped in silence."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from lrc.assessment.schema import Joined
from lrc.assessment.tables.ids import (
    ID,
    NAME,
    STATIONS,
    Index,
    key_of,
    likely_match,
    refuse_lost_digits,
)
from lrc.errors import InputError, Problem, listing, quoted, refuse, suggest
from lrc.language.source.yaml_tree import Text
from lrc.notes import MOST_NOTED
from lrc.phrases import Phrase
from lrc.readers.tables.header_row import is_number
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable

_STATION = re.compile(r"(国家)?(基准|基本|一般)?(气象|气候)?(观测)?站$|(weather)?station$")
_DIVISION = re.compile(r"(?<=..).{1,12}族自治[县旗]$|[市县区旗]$|(county|city|district)$")


def matched_rows(
    table: Table, subjects: EntityTable, source: Joined, for_all: bool
) -> dict[int, list[int]]:
    """The table's rows for each subject that has any."""
    stated = [name for name in ("id", "name") if source.columns.get(Text(name))]
    columns = [source.by.replace("cell", "id")] if source.by else stated or ["id", "name"]
    columns = [name for name in columns if name in table.found]
    of_stations = NAME.name in table.found and table.headers[table.found["name"]].bare in STATIONS
    by_station = _by_station(table, subjects) if of_stations and columns == ["name"] else None
    if by_station is not None and not stated and not source.by:
        # One station may serve a whole city.
        is_one = len(set(table.texts("name"))) == 1
        if not any(by_station) or (is_one and table.texts("name")[0] not in _called(subjects)):
            found_without = {n: c for n, c in table.found.items() if n != NAME.name}
            table, columns = replace(table, found=found_without), []
    if not columns:
        return _rows_for_all(table, subjects, source, for_all or len(subjects) == 1)
    known = {"id": [str(identity) for identity in subjects.ids], "name": subjects.names or []}
    # One file's ids may be the other's names.
    ways = [(c, k) for c in columns for k in sorted(known, key=lambda k: k != c) if known[k]]
    attempts = [list(map(Index(known[k]).find, table.texts(c))) for c, k in ways]
    best = next((way for way, found in enumerate(attempts) if any(found)), 0)
    (column, among), found = ways[best], attempts[best]
    refuse_lost_digits(table, column)
    if by_station and any(by_station):
        among, found = "name" if subjects.names else "id", by_station
        texts, called = table.texts("name"), _called(subjects)
        pairs = {f"{t} → {called[m[0]]}" for t, m in zip(texts, found, strict=True) if m}
        table.notes.tell(table.file, "stations", count=len(pairs), pairs=sorted(pairs)[:MOST_NOTED])
    found = _with_stated_matches(table, column, found, subjects, source)
    rows = defaultdict(list)
    for position, matches in enumerate(found):
        if len(matches) > 1:
            cause = Phrase(
                "this row could be any of {subjects}",
                subjects=listing(map(subjects.title, matches)),
            )
            hint = Phrase("join by a code that tells them apart")
            refuse(cause, table.place(position, column), hint)
        for subject in matches:
            rows[subject].append(position)
    table.notes.tell(table.file, f"joined_by_{among}", count=len(table), matched=len(rows))
    _note_unmatched(table, column, found, subjects, known[among])
    if column == among == "id":
        if subjects.names and NAME.name in table.found and not of_stations:
            _refuse_other_names(table, rows, subjects)
        elif not stated and _are_serial(known["id"]):
            table.notes.doubt(table.file, "serial_ids")
    return dict(sorted(rows.items()))


def _with_stated_matches(
    table: Table, column: str, found: list[list[int]], subjects: EntityTable, source: Joined
) -> list[list[int]]:
    """The subjects of each row, with the matches that the user has confirmed."""
    found, texts, ids = list(found), table.texts(column), Index(subjects.ids)
    rows, pairs = Index(texts if source.matches else ()), []
    for text, meant in source.matches.items():
        whose = ids.find(meant) or Index(subjects.names or ()).find(meant)
        if len(whose) != 1:
            cause = Phrase("there is no subject {identity}", identity=quoted(meant))
            refuse(cause, meant.place, suggest(meant, _called(subjects)))
        for position in rows.find(text):
            found[position] = whose
        pairs += [f"{text} → {subjects.title(whose[0])}"] * bool(rows.find(text))
    if pairs:
        table.notes.tell(table.file, "matches_stated", count=len(pairs), pairs=pairs[:MOST_NOTED])
    return found


def _called(subjects: EntityTable) -> list[str]:
    return list(subjects.names or map(str, subjects.ids))


def _by_station(table: Table, subjects: EntityTable) -> list[list[int]]:
    """The subjects of each row, where a station bears its county's name: 涪陵 is 涪陵区's."""
    names = _called(subjects)
    whole, stems = Index(names), Index(_DIVISION.sub("", key_of(name)) for name in names)
    places = (_STATION.sub("", key_of(text)) for text in table.texts(NAME.name))
    return [whole.find(place) or stems.find(place) for place in places]


def _rows_for_all(
    table: Table, subjects: EntityTable, source: Joined, allowed: bool
) -> dict[int, list[int]]:
    """Every row for every subject.

    With no id or name, a table holds for all, unless another column says whose each row is.
    """
    index, naming = Index([*subjects.ids, *(subjects.names or ())]), []
    for column in set(range(len(table.headers))) - set(table.found.values()):
        words = {cell for cell in table.cells(column) if cell.strip() and not is_number(cell)}
        if len(words) > 1 or (len(subjects) > 1 and any(map(index.find, table.cells(column)))):
            naming.append(table.headers[column].text)
    left_out = not source.columns.get(Text(NAME.name), True)
    if source.by or not allowed or (naming and not left_out):
        headers = [header.text for header in table.headers if header.text]
        cause = Phrase("no column is known as the id or name: {headers}", headers=listing(headers))
        key, header = source.by or "id", (naming or headers)[0]
        hint = Phrase("name it, as in `columns: {{{key}: {header}}}`", key=key, header=header)
        if allowed:
            hint = Phrase(
                '{hint}; if the table holds for every subject, state `columns: {{name: ""}}`',
                hint=hint,
            )
        refuse(cause, table.place(), hint)
    table.notes.tell(table.file, "for_all_subjects")
    return {subject: list(range(len(table))) for subject in range(len(subjects)) if len(table)}


def _note_unmatched(
    table: Table, column: str, found: list[list[int]], subjects: EntityTable, known: Sequence[str]
) -> None:
    """Findings on rows with no subject, with their likely matches, and on subjects with no row."""
    left_out = sorted(set(range(len(subjects))) - {s for matches in found for s in matches})
    texts, candidates = table.texts(column), [known[subject] for subject in left_out[:3000]]
    unmatched = [position for position, matches in enumerate(found) if not matches]
    # With thousands of each, comparing them all would take longer than the assessment.
    tried = unmatched[: 300_000 // max(1, len(candidates))] if candidates else []
    likely = {p: match for p in tried if (match := likely_match(texts[p], candidates))}
    if column == ID.name and NAME.name in table.found and subjects.names:
        by_name, names = Index(subjects.names), table.texts(NAME.name)
        lacking = set(left_out)
        for position in unmatched:
            if len(named := by_name.find(names[position])) == 1 and named[0] in lacking:
                likely[position] = subjects.title(named[0])
    for position, match in list(likely.items())[:MOST_NOTED]:
        row = str(table.rows[position][0])
        table.notes.find(table.file, "likely_match", text=texts[position], row=row, match=match)
    if others := sorted(set(unmatched) - set(list(likely)[:MOST_NOTED])):
        rows = [
            Phrase("{text} [{row}]", text=texts[p] or "—", row=table.rows[p][0])
            for p in others[:MOST_NOTED]
        ]
        table.notes.find(table.file, "unmatched_rows", count=len(others), rows=rows)
    if left_out:
        names = subjects.names_of(left_out[:MOST_NOTED])
        table.notes.find(table.file, "unmatched_subjects", count=len(left_out), subjects=names)


def _are_serial(ids: Sequence[str]) -> bool:
    return len(ids) > 2 and set(ids) <= set(map(str, range(len(ids) + 1)))


def _refuse_other_names(table: Table, rows: Mapping[int, list[int]], subjects: EntityTable) -> None:
    """Refuses rows that have the code of one subject and the name of another."""
    index, texts = Index(subjects.names or ()), table.texts(NAME.name)
    hint = Phrase('correct the row, or say which to follow: `by: name` or `columns: {{name: ""}}`')
    problems = []
    for subject, (position, *_) in rows.items():
        if (named := index.find(texts[position])) and subject not in named:
            cause = Phrase(
                "this row has the code of {subject}, but the name {name}",
                subject=subjects.title(subject),
                name=texts[position],
            )
            problems.append(Problem(cause, table.place(position), hint))
    if problems:
        raise InputError(*problems)
