"""What a submitted table claims, subject by subject, and how an audit's folder keeps that."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.language.formulas.terms import Named
from lrc.language.program import Program

STORED = "claims.parquet"
Piece = Literal["sheet", "column", "row", "cell"]


@dataclass(frozen=True)
class UnmatchedRow:
    """A row whose id names no subject."""

    id: str
    name: str
    row: int


@dataclass(frozen=True)
class Unchecked:
    """A piece of the submitted file that was not compared with anything.

    `where` is its title, or its place in each language. It has a `reason` if it is known to hold
    a claim, and a `subject` if that is one subject's.
    """

    kind: Piece
    where: dict[str, str]
    reason: dict[str, str] = field(default_factory=dict)
    subject: int | None = None


@dataclass(frozen=True)
class Claims:
    """What a submitted table claims.

    Every column has a value for each subject, or for each row of its part. `rows` is 0 for a
    subject that the table leaves out.

    `slack` is half a unit of a number's last printed digit. It is there for the inputs too.

    `unchecked` is None in a folder from before parts were audited, whose differences keep
    the order that they were stored in.
    """

    file: str
    rows: Column
    values: dict[Named, Column]
    slack: dict[Named, Column]
    unmatched: list[UnmatchedRow]
    against: str
    unchecked: list[Unchecked] | None

    @property
    def present(self) -> Mask:
        return np.asarray(self.rows > 0)


def write_claims(claims: Claims, folder: Path) -> None:
    from lrc.result.store import stored, write_table

    tables: dict[str, dict[str, Any]] = {STORED: {":row": claims.rows}}
    for named, column in claims.values.items():
        tables.setdefault(_file_of(named), {})[named.name] = stored(column, named.type)
    for named, column in claims.slack.items():
        tables.setdefault(_file_of(named), {})[f"{named.name}:slack"] = column
    about = {
        "file": claims.file,
        "against": claims.against,
        "strangers": [vars(row) for row in claims.unmatched],
        "unchecked": [vars(piece) for piece in claims.unchecked or ()],
    }
    for file, columns in tables.items():
        write_table(folder / file, columns, about if file == STORED else {})


def read_claims(program: Program, folder: Path) -> Claims:
    from lrc.result.store import read_table, restored

    subjects, about = read_table(folder / STORED)
    tables = {path.name: read_table(path)[0] for path in folder.glob("claims.*.parquet")}
    tables[STORED] = subjects
    values, slack = {}, {}
    for named in (named for names in program.names.values() for named in names.values()):
        if (table := tables.get(_file_of(named))) is None:
            continue
        if named.name in table.column_names:
            values[named] = restored(table[named.name], named.type)
        if f"{named.name}:slack" in table.column_names:
            slack[named] = table[f"{named.name}:slack"].to_numpy()
    return Claims(
        about["file"],
        subjects[":row"].to_numpy(),
        values,
        slack,
        [UnmatchedRow(**row) for row in about["strangers"]],
        about["against"],
        [Unchecked(**piece) for piece in about["unchecked"]] if "unchecked" in about else None,
    )


def _file_of(named: Named) -> str:
    return STORED if named.key == named.name else f"claims.{named.entity}.parquet"
