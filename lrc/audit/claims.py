"""What a submitted table claims, subject by subject, and how an audit's folder keeps that."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.program import Program

STORED = "claims.parquet"


@dataclass(frozen=True)
class UnmatchedRow:
    """A row whose id names no subject."""

    id: str
    name: str
    row: int


@dataclass(frozen=True)
class Claims:
    """What a submitted table claims.

    Every column has a value for each subject. `rows` is 0 for one that the table leaves out.

    `slack` is half a unit of a number's last printed digit. It is there for the inputs too.
    """

    file: str
    rows: Column
    values: dict[Named, Column]
    slack: dict[Named, Column]
    unmatched: list[UnmatchedRow] = field(default_factory=list)
    against: str = ""

    @property
    def present(self) -> Mask:
        return np.asarray(self.rows > 0)


def write_claims(claims: Claims, folder: Path) -> None:
    from lrc.result.store import stored, write_table

    columns: dict[str, Any] = {":row": claims.rows}
    columns |= {n.name: stored(column, n.type) for n, column in claims.values.items()}
    columns |= {f"{n.name}:slack": column for n, column in claims.slack.items()}
    unmatched = [vars(row) for row in claims.unmatched]
    about = {"file": claims.file, "against": claims.against, "strangers": unmatched}
    write_table(folder / STORED, columns, about)


def read_claims(program: Program, folder: Path) -> Claims:
    from lrc.result.store import read_table, restored

    table, about = read_table(folder / STORED)
    names, present = program.names[SUBJECT], table.column_names
    return Claims(
        about["file"],
        table[":row"].to_numpy(),
        {n: restored(table[name], n.type) for name, n in names.items() if name in present},
        {
            n: table[f"{name}:slack"].to_numpy()
            for name, n in names.items()
            if f"{name}:slack" in present
        },
        [UnmatchedRow(**row) for row in about["strangers"]],
        about["against"],
    )
