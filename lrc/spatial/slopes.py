"""How steeply a value changes between the cells of a grid. A cell that is not there is left out."""

import itertools
import math

import numpy as np

from lrc.engine.columns import Column, Mask


class Neighbours:
    """The values of a grid's cells, looked up by row and column."""

    def __init__(self, values: Column, rows: Column, columns: Column) -> None:
        self.values, self._keys = values, rows * 2**26 + columns
        self._order = np.argsort(self._keys)

    def repeated(self) -> Mask:
        at, exists = self._find(0, 0)
        return np.asarray(exists & (at != np.arange(len(at))))

    def beside(self, down: int, across: int) -> tuple[Column, Mask]:
        """The neighbour's value, or the cell's own where it has none; and where it has one."""
        at, exists = self._find(down, across)
        return np.where(exists, self.values[at], self.values), exists

    def _find(self, down: int, across: int) -> tuple[Column, Mask]:
        wanted = self._keys + down * 2**26 + across
        found = np.searchsorted(self._keys, wanted, sorter=self._order)
        at = self._order[np.minimum(found, len(wanted) - 1)]
        return at, self._keys[at] == wanted


def steepest_slope(cells: Neighbours, side: Column) -> Column:
    """Each cell's steepest slope.

    To any of the eight neighbours. Missing if one of them lacks its value, or there is none.
    """
    slope, any_there = np.zeros(len(side)), np.zeros(len(side), bool)
    for step in set(itertools.product((-1, 0, 1), repeat=2)) - {(0, 0)}:
        value, exists = cells.beside(*step)
        slope = np.maximum(slope, np.abs(value - cells.values) / (side * math.hypot(*step)))
        any_there |= exists
    return np.where(any_there, slope, np.nan)


def central_slope(cells: Neighbours, side: Column) -> Column:
    """Each cell's slope from the differences across it, or to one side where it is on an edge."""
    along, any_there = [], np.zeros(len(side), bool)
    for down, across in ((1, 0), (0, 1)):
        (ahead, has_ahead), (behind, has_behind) = (
            cells.beside(way * down, way * across) for way in (1, -1)
        )
        along.append((ahead - behind) / (side * (1 + (has_ahead & has_behind))))
        any_there |= has_ahead | has_behind
    return np.where(any_there, np.hypot(*along), np.nan)
