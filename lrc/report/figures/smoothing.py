"""A grid's classes on a finer grid, blended for the eye. No result comes from this."""

from dataclasses import replace

import numpy as np

from lrc.report.figures.map_classes import MapLayer
from lrc.spatial.grid import Grid

_MOST_ACROSS = 480
# In cells: how far a cell's class spreads.
_SPREAD = 0.55


def smoothed(grid: Grid, layer: MapLayer) -> tuple[Grid, MapLayer]:
    """The finer grid and its layer.

    A cell that is undecided or set apart keeps its class, and lends none to its neighbours.
    """
    from scipy.ndimage import gaussian_filter

    shape = (int(grid.rows.max()) + 1, int(grid.columns.max()) + 1)
    finer = max(1, _MOST_ACROSS // max(shape))
    coarse = np.full(shape, -1.0)
    coarse[grid.rows, grid.columns] = layer.classes
    fine = np.kron(coarse, np.ones((finer, finer)))
    ranked = (fine >= 0) & (fine < layer.ranked)
    sums, weights = (
        gaussian_filter(each * 1.0, _SPREAD * finer) for each in (fine * ranked, ranked)
    )
    fine[ranked] = np.rint(sums[ranked] / weights[ranked])
    rows, columns = np.nonzero(fine >= 0)
    return (
        replace(grid, size=grid.size / finer, rows=rows, columns=columns, clipped={}),
        replace(layer, classes=fine[rows, columns].astype(np.uint8)),
    )
