"""The results as a table: a row for each subject, with its inputs, results and what it lacks."""

import csv
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, TextIO, TypeAlias

import numpy as np

from lrc.engine.columns import Coded, Column
from lrc.engine.dataset import CHUNK
from lrc.engine.relations import Relations
from lrc.language.formulas.terms import SUBJECT, Named, Term
from lrc.language.program import Program
from lrc.language.values.calendar import calendar_text, is_calendar
from lrc.language.values.numbers import written
from lrc.language.values.scales import YES_NO, Scale, Type
from lrc.result.outcome import Outcome
from lrc.workers import each

if TYPE_CHECKING:
    import pandas

# Numbers, texts that are safe already, or a user's labels.
_Cells: TypeAlias = Column | Coded | list[Any]
# Up to here, loading Arrow would take longer than it saves.
_FEW_ROWS = 5_000
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")


def header(outcome: Outcome, named: Named) -> str:
    """The header of a value's column. A count needs no unit: `population`, but `area (km2)`."""
    unit = named.type
    if isinstance(unit, Scale) or is_calendar(unit) or outcome.program.symbols.units.is_count(unit):
        return named.name
    return f"{named.name} ({unit.text})"


def python_values(column: Column, kind: Type) -> Column:
    """A column as Python's values: numbers with NaN for missing, or words and bools with None."""
    if is_calendar(kind):
        return np.array(
            [text or None for text in _spelled(column, partial(calendar_text, kind)).plain()],
            object,
        )
    if not isinstance(kind, Scale):
        return column.copy()
    words: list[Any] = [False, True] if kind is YES_NO else kind.names
    return np.asarray(np.array([*words, None], object)[column])


def labels(outcome: Outcome) -> dict[str, Sequence[Any]]:
    """The columns of ids and names."""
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
    """A text that is safe in a cell.

    A spreadsheet would run a name that starts with = as a formula.
    """
    return f"'{text}" if text.lstrip(" ").startswith(_FORMULA_STARTS) else text


def write_csv(outcome: Outcome, file: TextIO, line_end: str = "\r\n") -> None:
    """Writes results.csv: a row for each subject."""
    names, texts = outcome.program.columns, labels(outcome)
    shortfall, marked = outcome.shortfall, marks(outcome.program)
    columns: dict[str, _Cells] = {key: list(own) for key, own in texts.items()}
    columns |= _value_cells(outcome, names)
    columns["missing"] = Coded(
        np.array(list(map(", ".join, shortfall.lists)), object), shortfall.which
    )
    _write(file, [*columns.items()], marked, len(outcome.subjects), line_end)


def _value_cells(outcome: Outcome, names: Sequence[Named]) -> dict[str, _Cells]:
    def cells(column: Column, kind: Type) -> _Cells:
        if isinstance(kind, Scale):
            return Coded(np.array([*map(as_text, kind.names), ""], object), column)
        return _spelled(column, partial(calendar_text, kind)) if is_calendar(kind) else column

    return {
        header(outcome, n): cells(c, n.type)
        for n, c in zip(names, outcome.columns(*names), strict=True)
    }


def _write(
    file: TextIO,
    columns: list[tuple[str, _Cells]],
    marked: dict[str, str],
    size: int,
    line_end: str = "\r\n",
) -> None:
    same = np.zeros(size, np.uint8)
    columns += [(name, Coded(np.array([mark], object), same)) for name, mark in marked.items()]
    headers, cells = zip(*columns, strict=True)
    writer = csv.writer(file, lineterminator=line_end)
    writer.writerow(headers)
    if size <= _FEW_ROWS:
        writer.writerows(zip(*map(_texts, cells), strict=True))
    else:
        chunks = ((cells, slice(start, start + CHUNK), line_end) for start in range(0, size, CHUNK))
        file.writelines(each(_long_lines, chunks, here=True))


def _long_lines(columns: Sequence[_Cells], rows: slice, line_end: str) -> str:
    from lrc.result import fast_csv

    def cells(column: _Cells) -> Any:
        if isinstance(column, Coded) and column.codes is not None:
            return fast_csv.text_cells(column.values.tolist(), column.codes[rows])
        if isinstance(column, np.ndarray):
            return fast_csv.number_cells(column[rows])
        assert not isinstance(column, Coded)
        return fast_csv.label_cells(list(map(str, column[rows])), _FORMULA_STARTS)

    return fast_csv.lines(list(map(cells, columns)), line_end)


def _texts(cells: _Cells) -> list[str]:
    if isinstance(cells, np.ndarray):
        cells = _spelled(cells, written)
    return list(cells.plain()) if isinstance(cells, Coded) else [as_text(str(one)) for one in cells]


def _spelled(column: Column, write: Callable[[float], str]) -> Coded:
    distinct, which = np.unique(column, return_inverse=True)
    texts = ["" if value != value else write(value) for value in distinct.tolist()]
    return Coded(np.array(texts, object), which)


def json_value(value: Any) -> Any:
    """A number as JSON holds it: rounded as it is printed, and None if it is missing."""
    if not isinstance(value, float):
        return value
    number = None if value != value else float(written(value))
    return (
        int(number)
        if number is not None and number.is_integer() and abs(number) < 2**53
        else number
    )


def json_of(term: Term, value: float) -> Any:
    """A term's value as JSON holds it."""
    if is_calendar(term.type):
        return None if value != value else calendar_text(term.type, value)
    if not isinstance(term.type, Scale):
        return json_value(float(value))
    if value < 0:
        return None
    return bool(value) if term.type is YES_NO else term.type.names[int(value)]


def records(outcome: Outcome) -> Iterator[dict[str, Any]]:
    """The results as a dictionary for each subject."""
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
    """The results as a data frame."""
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
    parts = (part for part, rows in outcome.entity_tables.items() if part != SUBJECT and len(rows))
    return {part: f"results-{part}.csv" for part in parts}


def write_part_csv(outcome: Outcome, part: str, file: TextIO) -> None:
    """Writes a line for each of a part's rows, after the ids of its owners."""
    program, entity_table = outcome.program, outcome.entity_tables[part]
    relations = Relations(program.entities, outcome.evaluation.data)
    names = list(program.names[part].values())
    owners = [owner for near in program.entities.outwards(part) for owner in near][:0:-1]
    texts = {}
    for owner in (*owners, *program.entities[part].about.links.values()):
        ids = (
            [*outcome.entity_tables[owner].ids, "none"]
            if owner in outcome.entity_tables
            else ["none"]
        )
        texts[owner] = [ids[at] for at in relations.owner(part, owner).tolist()]
    texts |= {"id": list(entity_table.ids)} | (
        {"name": list(entity_table.names)} if entity_table.names else {}
    )
    columns: list[tuple[str, _Cells]] = [*texts.items(), *_value_cells(outcome, names).items()]
    _write(file, columns, marks(program), len(entity_table))
