"""The data that a rule set is evaluated on: rows of the subject and of its parts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from lrc.engine.columns import NOWHERE, Column, Positions
from lrc.engine.totals import Total
from lrc.language.terms import SUBJECT

CHUNK = 32_768


@dataclass(frozen=True)
class Rows:
    """`owners` holds each row's position in its parent, first, and then in what it links to."""

    size: int
    columns: Mapping[str, Column] = field(default_factory=dict)
    fills: Mapping[str, float] = field(default_factory=dict)
    owners: Mapping[str, Positions] = field(default_factory=dict)


@dataclass(frozen=True)
class Dataset:
    """A part that is absent from `rows` was not supplied, which differs from having no rows.

    A streamed part is present with no rows of its own; what is left of it is in `totals`.
    """

    rows: Mapping[str, Rows]
    totals: Mapping[str, Total] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return self.rows[SUBJECT].size

    def chunks(self, size: int = CHUNK) -> Iterator[tuple[int, int]]:
        return ((start, min(start + size, self.size)) for start in range(0, self.size, size))

    def positions(self, entity: str, start: int, stop: int) -> slice | Positions:
        """The rows that belong to this run of subjects, in their own order."""
        if entity == SUBJECT:
            return slice(start, stop)
        order, subjects = self._by_subject[entity]
        first, last = np.searchsorted(subjects, (start, stop))
        return np.sort(order[first:last])

    def between(self, start: int, stop: int) -> "Dataset":
        """This run of subjects, with all of their parts."""
        kept = {entity: self.positions(entity, start, stop) for entity in self.rows}

        def renumbered(owner: str, positions: Positions) -> Positions:
            among = kept.get(owner, slice(0))
            if isinstance(among, slice):
                return np.where(positions < 0, NOWHERE, positions - start)
            return np.where(positions < 0, NOWHERE, np.searchsorted(among, positions))

        def taken(rows: Rows, among: slice | Positions) -> Rows:
            return Rows(
                stop - start if isinstance(among, slice) else len(among),
                {name: column[among] for name, column in rows.columns.items()},
                rows.fills,
                {owner: renumbered(owner, at[among]) for owner, at in rows.owners.items()},
            )

        return Dataset(
            {entity: taken(rows, kept[entity]) for entity, rows in self.rows.items()},
            {key: total[start:stop] for key, total in self.totals.items()},
        )

    def subject_of(self, entity: str) -> Positions:
        parent, positions = next(iter(self.rows[entity].owners.items()))
        return positions if parent == SUBJECT else self.subject_of(parent)[positions]

    @cached_property
    def _by_subject(self) -> dict[str, tuple[Positions, Positions]]:
        subjects = {entity: self.subject_of(entity) for entity in self.rows if entity != SUBJECT}
        orders = {entity: np.argsort(of, kind="stable") for entity, of in subjects.items()}
        return {entity: (order, subjects[entity][order]) for entity, order in orders.items()}
