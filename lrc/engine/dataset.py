"""The data that a rule set is evaluated on: rows of the subject and of its parts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lrc.engine.columns import NOWHERE, Column, Positions
from lrc.engine.totals import Total
from lrc.language.formulas.terms import SUBJECT

CHUNK = 32_768


class Statistic(NamedTuple):
    """A statistic, if it has a value, and how many took part in it and how many lacked theirs."""

    value: float | None
    among: int
    lacking: int


@dataclass(frozen=True)
class Rows:
    """The rows of the subject or of one part: their columns, and the values set for all.

    `owners` holds each row's position in its parent, first, and then in what it links to.
    The `statistics` are of all subjects, and stay as they are when some are taken out.
    """

    size: int
    columns: Mapping[str, Column] = field(default_factory=dict)
    fills: Mapping[str, float] = field(default_factory=dict)
    owners: Mapping[str, Positions] = field(default_factory=dict)
    statistics: Mapping[str, Statistic] = field(default_factory=dict)


@dataclass(frozen=True)
class Dataset:
    """The rows of the subject and of its parts.

    A part that is absent from `rows` was not supplied, which differs from having no rows.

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
        return np.sort(order[first:last], kind="stable")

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
                rows.statistics,
            )

        return Dataset(
            {entity: taken(rows, kept[entity]) for entity, rows in self.rows.items()},
            {key: total[start:stop] for key, total in self.totals.items()},
        )

    def taking(self, subjects: Positions) -> "Dataset":
        """These subjects, each with its parts. One that is named twice is there twice."""
        kept, starts, copies = {SUBJECT: subjects}, {SUBJECT: np.arange(len(subjects))}, {}
        for entity, (order, of) in self._by_subject.items():
            first, last = (np.searchsorted(of, subjects, side) for side in ("left", "right"))
            starts[entity] = np.cumsum(last - first) - (last - first)
            copies[entity] = copy = np.repeat(np.arange(len(subjects)), last - first)
            kept[entity] = order[first[copy] + np.arange(len(copy)) - starts[entity][copy]]

        def owners(entity: str, owner: str, at: Positions) -> Positions:
            if owner not in starts or not self.rows[owner].size:
                return at
            return np.where(at < 0, NOWHERE, starts[owner][copies[entity]] + self.nth(owner)[at])

        rows = {
            entity: Rows(
                len(kept[entity]),
                {name: column[kept[entity]] for name, column in rows.columns.items()},
                rows.fills,
                {
                    owner: owners(entity, owner, at[kept[entity]])
                    for owner, at in rows.owners.items()
                },
                rows.statistics,
            )
            for entity, rows in self.rows.items()
        }
        return Dataset(rows, {key: total[subjects] for key, total in self.totals.items()})

    def nth(self, entity: str) -> Positions:
        """For each row, how many rows of the same subject come before it."""
        nth = np.zeros(self.rows[entity].size, np.intp)
        if entity != SUBJECT:
            order, of = self._by_subject[entity]
            nth[order] = np.arange(len(of)) - np.searchsorted(of, of)
        return nth

    def subject_of(self, entity: str) -> Positions:
        if entity == SUBJECT:
            return np.arange(self.size)
        parent, positions = next(iter(self.rows[entity].owners.items()))
        return positions if parent == SUBJECT else self.subject_of(parent)[positions]

    @cached_property
    def _by_subject(self) -> dict[str, tuple[Positions, Positions]]:
        subjects = {entity: self.subject_of(entity) for entity in self.rows if entity != SUBJECT}
        orders = {entity: np.argsort(of, kind="stable") for entity, of in subjects.items()}
        return {entity: (order, subjects[entity][order]) for entity, order in orders.items()}
