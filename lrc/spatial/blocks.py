"""The squares of a coarser grid, each of which serves the subjects whose centres it holds."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column, Positions
from lrc.spatial.catchments import shares_within
from lrc.spatial.earth import GEOGRAPHIC, moved, transformed, true_areas


@dataclass(frozen=True)
class Blocks:
    """Catchments that are the squares of a coarser grid.

    The lines lie at multiples of the size. A block is whole, even on the subjects' edge.

    `centres` has a row of longitude and latitude for each subject.
    """

    crs: pyproj.CRS
    size: float
    centres: Column

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        order = np.argsort(self._own, kind="stable")
        blocks = self._blocks_of(longitudes, latitudes)
        first, last = (
            np.searchsorted(self._own[order], blocks, side) for side in ("left", "right")
        )
        points = np.repeat(np.arange(len(blocks)), last - first)
        nth = np.arange(len(points)) - np.searchsorted(points, points)
        return points, order[first[points] + nth]

    def areas(self) -> Column:
        return true_areas(self._squares)

    def shares_within(self, outline: shapely.Geometry) -> Column:
        return shares_within(self._squares, outline)

    def _blocks_of(self, longitudes: Column, latitudes: Column) -> Column:
        """Each point's block, as column + i × row, which sorts."""
        x, y = moved(GEOGRAPHIC, self.crs, longitudes, latitudes)
        x, y = (np.nan_to_num(along / self.size, posinf=1e18) for along in (x, y))
        return np.asarray(np.floor(x) + 1j * np.floor(y))

    @cached_property
    def _own(self) -> Column:
        return self._blocks_of(*self.centres.T)

    @cached_property
    def _squares(self) -> Column:
        x, y = self._own.real * self.size, self._own.imag * self.size
        return transformed(shapely.box(x, y, x + self.size, y + self.size), self.crs, GEOGRAPHIC)
