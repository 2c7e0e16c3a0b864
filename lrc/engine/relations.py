"""Which row belongs to which: parents, links, and the pairs that are made of two parts."""

import numpy as np

from lrc.engine.columns import NOWHERE, Positions
from lrc.engine.dataset import Dataset, Rows
from lrc.language.formulas.entities import Entities


class Relations:
    """The rows of every entity, pairs included, and the owner of each row."""

    def __init__(self, entities: Entities, data: Dataset) -> None:
        self.entities = entities
        self.rows = dict(data.rows)
        self._owners: dict[tuple[str, str], Positions] = {}
        for entity in entities.values():
            if entity.about.presence == "optional" and entity.name not in self.rows:
                self.rows[entity.name] = Rows(0)
            if entity.is_pair and all(side in self.rows for side in entity.parents):
                self.rows[entity.name] = self._pairs(*entity.parents)

    def size(self, entity: str) -> int:
        return self.rows[entity].size if entity in self.rows else 0

    def owner(self, inner: str, outer: str) -> Positions:
        """For each row of `inner`, the position of its row of `outer`."""
        if (inner, outer) not in self._owners:
            self._owners[inner, outer] = self._find_owner(inner, outer)
        return self._owners[inner, outer]

    def _find_owner(self, inner: str, outer: str) -> Positions:
        if inner == outer:
            return np.arange(self.size(inner))
        if not self.size(inner) or not self.size(outer):
            return np.full(self.size(inner), NOWHERE)
        owners = self.rows[inner].owners
        if outer in owners:
            return owners[outer]
        for between, positions in owners.items():
            if self.entities.lies_in(between, outer):
                return np.append(self.owner(between, outer), NOWHERE)[positions]
        left, right = self.entities[outer].parents
        pairs = self.rows[outer].owners
        known = pairs[left] * self.size(right) + pairs[right]
        lefts, rights = self.owner(inner, left), self.owner(inner, right)
        found = np.searchsorted(known, lefts * self.size(right) + rights)
        return np.where((lefts < 0) | (rights < 0), NOWHERE, found)

    def _pairs(self, left: str, right: str) -> Rows:
        """Every row of one part with every row of the other that has the same parent."""
        parent = self.entities[left].parents[0]
        of_left, of_right = self.owner(left, parent), self.owner(right, parent)
        order = np.argsort(of_right, kind="stable")
        first = np.searchsorted(of_right[order], of_left, "left")
        counts = np.searchsorted(of_right[order], of_left, "right") - first
        lefts = np.repeat(np.arange(len(of_left)), counts)
        nth = np.arange(len(lefts)) - (np.cumsum(counts) - counts)[lefts]
        return Rows(len(lefts), owners={left: lefts, right: order[first[lefts] + nth]})
