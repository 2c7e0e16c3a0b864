"""The rows of the subject or of one part: who they are, their values, and where each came from."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from lrc.engine.columns import NOWHERE, Column, Positions, is_missing, nothing
from lrc.engine.dataset import Dataset, Rows, Statistic
from lrc.engine.totals import Total
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.scales import Type
from lrc.notes import Message
from lrc.result.stations_used import StationsUsed


@dataclass
class Origins:
    """Where a column's values came from: for each row, a source and a row of that source."""

    sources: list[Message]
    which: Column
    rows: Column

    def of(self, position: int) -> Message | None:
        if self.which[position] == NOWHERE:
            return None
        source = self.sources[int(self.which[position])]
        return Message(source.key, {**source.values, "row": str(self.rows[position])})


@dataclass
class EntityTable:
    """The rows of the subject or of one part. `fills` are the set values, for empty cells."""

    ids: Sequence[Any]
    names: Sequence[str] | None = None
    columns: dict[str, Column] = field(default_factory=dict)
    origins: dict[str, Origins] = field(default_factory=dict)
    owners: dict[str, Positions] = field(default_factory=dict)
    fills: dict[str, float] = field(default_factory=dict)
    stated_empty: Sequence[int] = ()  # the owners that say outright that they have no rows
    stations: tuple[StationsUsed, ...] = ()  # an origin names one of these by its position
    statistics: Mapping[str, Statistic] = field(default_factory=dict)

    @classmethod
    def streamed(cls) -> Self:
        """The table of a part that was supplied, but whose rows were not kept."""
        return cls([], owners={SUBJECT: np.zeros(0, np.intp)})

    def __len__(self) -> int:
        return len(self.ids)

    def rows(self) -> Rows:
        return Rows(len(self), self.columns, self.fills, self.owners, self.statistics)

    def copy(self) -> "EntityTable":
        """A copy in which values can be entered without changing this one. Columns are shared."""
        return replace(self, columns=dict(self.columns), origins=dict(self.origins))

    def taking(self, rows: Positions) -> "EntityTable":
        """These rows, with no owners. One that is named twice is there twice."""
        listed = rows.tolist()
        return EntityTable(
            [self.ids[row] for row in listed],
            self.names and [self.names[row] for row in listed],
            {name: column[rows] for name, column in self.columns.items()},
            {n: Origins(o.sources, o.which[rows], o.rows[rows]) for n, o in self.origins.items()},
            fills=self.fills,
            statistics=self.statistics,
        )

    def name(self, position: int) -> str:
        """The shortest text that tells this row from the others."""
        name = self.names[position] if self.names else ""
        return name if name and self._name_counts[name] == 1 else self.title(position)

    def names_of(self, positions: Iterable[int]) -> list[str]:
        return [self.name(int(position)) for position in positions]

    def title(self, position: int) -> str:
        """A row's name with its id."""
        name, identity = self.names[position] if self.names else "", str(self.ids[position])
        return identity if name in ("", identity) else f"{name} ({identity})"

    @cached_property
    def _name_counts(self) -> Counter[str]:
        return Counter(self.names)

    def origin(self, name: str, position: int) -> Message | None:
        return self.origins[name].of(position) if name in self.origins else None

    def enter(
        self,
        name: str,
        kind: Type,
        values: Column,
        source: Message,
        at: Positions | None = None,
        rows: Sequence[int] | None = None,
    ) -> None:
        """Enters values for all rows, or those at the positions. A missing one changes nothing."""
        size = len(self)
        at = np.arange(size) if at is None else at
        values = np.broadcast_to(values, at.shape)
        known = ~is_missing(values)
        # New arrays, as a copy of this table may share the old ones.
        column = self.columns[name].copy() if name in self.columns else np.full(size, nothing(kind))
        old = self.origins.get(name)
        which = old.which.copy() if old else np.full(size, NOWHERE, np.int32)
        numbers = old.rows.copy() if old else np.zeros(size, np.int32)
        sources = [*(old.sources if old else ()), source]
        column[at[known]] = values[known]
        which[at[known]] = len(sources) - 1
        numbers[at[known]] = 0 if rows is None else np.asarray(rows, np.int32)[known]
        self.columns[name], self.origins[name] = column, Origins(sources, which, numbers)


def dataset_of(
    tables: Mapping[str, EntityTable], totals: Mapping[str, Total] | None = None
) -> Dataset:
    """What the engine needs of these tables."""
    return Dataset({entity: table.rows() for entity, table in tables.items()}, totals or {})
