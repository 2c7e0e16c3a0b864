"""The account of a submitted file while it is read: each piece is a claim, or is unchecked."""

from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from lrc.audit.claims import Piece, Unchecked
from lrc.engine.columns import Column, Positions, dtype_of, is_missing, nothing
from lrc.errors import InputError, Problem
from lrc.language.formulas.terms import Input, Named
from lrc.language.values.fields import Field, is_blank
from lrc.language.values.scales import Scale
from lrc.phrases import LANGUAGES, NOTHING, Phrase, in_language
from lrc.readers.tables.table import Faults, Table
from lrc.result.outcome import Outcome
from lrc.wording import phrasebook

# Columns that claim nothing: serial numbers, and what lrc's own tables add.
_NO_CLAIMS = ("序号", "no.", "missing", "modifiedrules")


@dataclass(frozen=True)
class Cells:
    """A column as it was read: its values, their slack, and the cells that could not be read."""

    values: Column
    slack: Column | None
    faults: Faults


def read_cells(table: Table, named: Named, field: Field) -> Cells:
    values, faults = table.values_and_faults(field)
    if isinstance(field.type, Scale):
        return Cells(values, None, faults)
    slack = table.printed_steps(field) / 2
    if not isinstance(named, Input):
        slack = np.where((values == 0) & ~_is_rounded(table, field, values, slack), 0, slack)
    return Cells(values, slack, faults)


def _is_rounded(table: Table, field: Field, values: Column, slack: Column) -> Column:
    """Which zeros may stand for a small number. Any other would pass for every risk.

    One has the digits of its column's other numbers, or has decimals under a power of ten.
    """
    rounded = np.isin(slack, slack[np.abs(values) > 0])
    texts = table.texts(field.name)
    for at in np.flatnonzero((values == 0) & ~rounded).tolist():
        decimals = len(texts[at].partition(".")[2])
        rounded[at] = decimals > 0 and slack[at] < 10.0 ** -(decimals + 1)
    return rounded


@dataclass
class ClaimCollector:
    """The claims so far, by the rows of an outcome, and what could not be checked."""

    outcome: Outcome
    values: dict[Named, Column] = field(default_factory=dict)
    slack: dict[Named, Column] = field(default_factory=dict)
    unchecked: list[Unchecked] = field(default_factory=list)
    read: set[str] = field(default_factory=set)  # the headers and the sheets

    def claim_column(self, table: Table, named: Named, field: Field, rows: Positions) -> None:
        """Enters a column. `rows` has the entity's row for each of the table's, or -1."""
        try:
            self.claim(table, named, read_cells(table, named, field), rows)
        except InputError as error:
            self.leave_out("column", table.place(name=field.name).where, error.problems[0].cause)

    def claim(self, table: Table, named: Named, cells: Cells, rows: Positions) -> None:
        size = len(self.outcome.entity_tables[named.entity])
        values = self.values.setdefault(
            named, np.full(size, nothing(named.type), dtype_of(named.type))
        )
        given = np.flatnonzero((rows >= 0) & ~is_missing(cells.values))
        is_first = np.isin(np.arange(len(given)), np.unique(rows[given], return_index=True)[1])
        is_new = is_first & is_missing(values[rows[given]])
        new, faults = given[is_new], dict(cells.faults)
        values[rows[new]] = cells.values[new]
        if cells.slack is not None:
            self.slack.setdefault(named, np.zeros(size))[rows[new]] = cells.slack[new]
        for at in given[~is_new].tolist():
            if values[rows[at]] != cells.values[at]:
                cause = Phrase("the same value is claimed otherwise in another place")
                faults[at] = Problem(cause)
        subjects = self.outcome.evaluation.data.subject_of(named.entity)
        for at, fault in sorted(faults.items()):
            if rows[at] >= 0:
                place = table.place(at, named.name)
                self.leave_out("cell", place.where, fault.cause, int(subjects[rows[at]]))

    def leave_out(
        self, kind: Piece, where: str, reason: Phrase = NOTHING, subject: int | None = None
    ) -> None:
        texts = [{each: str(in_language(t, each)) for each in LANGUAGES} for t in (where, reason)]
        self.unchecked.append(Unchecked(kind, texts[0], texts[1] if reason else {}, subject))

    def close(self, table: Table, read: Collection[int], sheet: str = "") -> None:
        """Accounts for a table's columns, once those that could be were `read`."""
        for column, header in enumerate(table.headers):
            if column in read:
                self.read.add(header.text)
            elif not claims_nothing(header.text) and not all(map(is_blank, table.cells(column))):
                title = header.text or f"#{column + 1}"
                self.leave_out("column", f"{sheet}!{title}" if sheet else title)


def claims_nothing(header: str) -> bool:
    own = (phrasebook(each).say(key) for each in LANGUAGES for key in ("c_missing", "c_in_doubt"))
    return header in own or header.casefold().replace(" ", "") in _NO_CLAIMS
