"""The results as a table: a row for each subject, with its inputs, results and what it lacks."""

import csv
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, TextIO

import numpy as np

from lrc.engine.columns import Column
from lrc.engine.family import Family
from lrc.language.calendar import calendar_text, is_calendar
from lrc.language.numbers import written
from lrc.language.program import Program
from lrc.language.scales import YES_NO, Scale, Type
from lrc.language.terms import SUBJECT, Named, Term
from lrc.result.outcome import Outcome

if TYPE_CHECKING:
    import pandas

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")


def header(outcome: Outcome, named: Named) -> str:
    """A count needs no unit: `population`, but `area (km2)`."""
    unit = named.type
    if (
        isinstance(unit, Scale)
        or is_calendar(unit)
        or outcome.program.vocabulary.units.is_count(unit)
    ):
        return named.name
    return f"{named.name} ({unit.text})"


def python_values(column: Column, kind: Type) -> Column:
    """Numbers with NaN for missing; words as text, and yes or no as a bool, with None."""
    if is_calendar(kind):
        return np.array([text or None for text in _cells(column, kind)], object)
    if not isinstance(kind, Scale):
        return column.copy()
    words: list[Any] = [False, True] if kind is YES_NO else kind.names
    return np.asarray(np.array([*words, None], object)[column])


def labels(outcome: Outcome) -> dict[str, Sequence[Any]]:
    subjects = outcome.subjects
    return {"id": subjects.ids} | ({"name": subjects.names} if subjects.names else {})


def marks(program: Program) -> dict[str, str]:
    """A last column where the rules are modified, as a table may travel without its folder."""
    modified = program.editions.modified
    return {"modified rules": ", ".join(modified)} if modified else {}


def missing_texts(outcome: Outcome) -> Column:
    shortfall = outcome.shortfall
    return np.array([", ".join(names) for names in shortfall.lists], object)[shortfall.which]


def as_text(text: str) -> str:
    """A spreadsheet would run a name that starts with = as a formula."""
    return f"'{text}" if text.lstrip(" ").startswith(_FORMULA_STARTS) else text


def write_csv(outcome: Outcome, file: TextIO, line_end: str = "\r\n") -> None:
    names, texts = outcome.program.columns, labels(outcome)
    columns, missing = outcome.columns(*names), missing_texts(outcome)
    writer, marked = csv.writer(file, lineterminator=line_end), marks(outcome.program)
    writer.writerow([*texts, *(header(outcome, named) for named in names), "missing", *marked])
    for start, stop in outcome.evaluation.data.chunks():
        cells = [[as_text(str(text)) for text in column[start:stop]] for column in texts.values()]
        cells += [_cells(c[start:stop], n.type) for n, c in zip(names, columns, strict=True)]
        cells += [list(missing[start:stop]), *([mark] * (stop - start) for mark in marked.values())]
        writer.writerows(zip(*cells, strict=True))


def _cells(column: Column, kind: Type) -> list[str]:
    if isinstance(kind, Scale):
        return list(np.array([*map(as_text, kind.names), ""], object)[column])
    distinct, inverse = np.unique(column, return_inverse=True)
    write = partial(calendar_text, kind) if is_calendar(kind) else written
    texts = ["" if value != value else write(value) for value in distinct.tolist()]
    return list(np.array(texts, object)[inverse])


def json_value(value: Any) -> Any:
    if not isinstance(value, float):
        return value
    number = None if value != value else float(written(value))
    return (
        int(number)
        if number is not None and number.is_integer() and abs(number) < 2**53
        else number
    )


def json_of(term: Term, value: float) -> Any:
    if is_calendar(term.type):
        return None if value != value else calendar_text(term.type, value)
    if not isinstance(term.type, Scale):
        return json_value(float(value))
    if value < 0:
        return None
    return bool(value) if term.type is YES_NO else term.type.names[int(value)]


def records(outcome: Outcome) -> Iterator[dict[str, Any]]:
    names, texts = outcome.program.columns, labels(outcome)
    values = [
        python_values(c, n.type).tolist()
        for n, c in zip(names, outcome.columns(*names), strict=True)
    ]
    for position, row in enumerate(zip(*values, strict=True)):
        record: dict[str, Any] = {key: str(column[position]) for key, column in texts.items()}
        record |= {named.name: json_value(value) for named, value in zip(names, row, strict=True)}
        yield record | {"missing": list(outcome.shortfall[position])}


def rules_summary(outcome: Outcome) -> dict[str, Any]:
    """Which rules gave a result, for answers in JSON."""
    program = outcome.program
    return {
        "rules": str(program.edition),
        "sha256": program.editions.identity,
        "modified": bool(program.editions.modified),
        "readings": program.chosen(outcome.choices),
    }


def to_frame(outcome: Outcome) -> "pandas.DataFrame":
    import pandas

    def series(column: Column, kind: Type) -> Any:
        if kind is YES_NO:
            return pandas.arrays.BooleanArray(column == 1, column < 0)
        if isinstance(kind, Scale):
            return pandas.Categorical.from_codes(column, pandas.Index(kind.names), kind.ordered)
        return python_values(column, kind) if is_calendar(kind) else column

    names = outcome.program.columns
    values = {
        n.name: series(c, n.type) for n, c in zip(names, outcome.columns(*names), strict=True)
    }
    rest = {"missing": missing_texts(outcome), **marks(outcome.program)}
    return pandas.DataFrame({**labels(outcome), **values, **rest})


def part_tables(outcome: Outcome) -> dict[str, str]:
    """The file of each part that has rows."""
    parts = (part for part, rows in outcome.registers.items() if part != SUBJECT and len(rows))
    return {part: f"results-{part}.csv" for part in parts}


def write_part_csv(outcome: Outcome, part: str, file: TextIO) -> None:
    """A row for each of a part's rows, after the ids of its owners."""
    program, register = outcome.program, outcome.registers[part]
    family, names = (
        Family(program.entities, outcome.evaluation.data),
        list(program.names[part].values()),
    )
    owners = [owner for near in program.entities.outwards(part) for owner in near][:0:-1]
    texts = {}
    for owner in (*owners, *program.entities[part].about.links.values()):
        ids = [*outcome.registers[owner].ids, "none"] if owner in outcome.registers else ["none"]
        texts[owner] = [ids[at] for at in family.owner(part, owner).tolist()]
    texts |= {"id": list(register.ids)} | ({"name": list(register.names)} if register.names else {})
    writer, marked = csv.writer(file), marks(program)
    writer.writerow([*texts, *(header(outcome, named) for named in names), *marked])
    cells = [[as_text(str(text)) for text in column] for column in texts.values()]
    cells += [_cells(c, n.type) for n, c in zip(names, outcome.columns(*names), strict=True)]
    writer.writerows([*row, *marked.values()] for row in zip(*cells, strict=True))
