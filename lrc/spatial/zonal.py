"""Sums a raster over shapes. A pixel that an edge crosses is shared by its area."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from lrc import progress
from lrc.engine.columns import Column
from lrc.readers.geodata.rasters import Raster, Strip
from lrc.spatial.earth import projected


@dataclass(frozen=True)
class Zonal:
    """For each shape, in pixels: its values summed, its extent, and how much of that has data."""

    total: Column
    extent: Column
    with_data: Column


def zonal_sums(shapes: Column, raster: Raster, checked: Callable[[Strip, Column], Column]) -> Zonal:
    """The raster summed over each shape.

    `checked` gets each strip with the mask of the pixels in use, and returns its values.
    """
    inverse = ~raster.dataset.transform
    in_pixels = shapely.transform(
        projected(shapes, raster.crs),
        lambda x, y: (
            inverse.a * x + inverse.b * y + inverse.c,
            inverse.d * x + inverse.e * y + inverse.f,
        ),
        interleaved=False,
    )
    total, with_data = np.zeros(len(shapes)), np.zeros(len(shapes))
    bounds = shapely.bounds(in_pixels)
    if not np.isfinite(bounds).all():
        return Zonal(total, np.ones(len(shapes)), with_data)
    for strip in raster.strips(shapely.total_bounds(in_pixels)):
        progress.report("reading_raster", strip.top, raster.dataset.height)
        near = (bounds[:, 1] < strip.top + len(strip.values)) & (bounds[:, 3] > strip.top)
        shares = [(at, *_shares(in_pixels[at], strip)) for at in np.flatnonzero(near)]
        used = np.zeros(strip.values.shape, bool)
        for _, window, share in shares:
            used[window] |= share > 0
        values = checked(strip, used)
        for at, window, share in shares:
            known = (share > 0) & ~np.isnan(values[window])
            total[at] += values[window][known] @ share[known]
            with_data[at] += share[known].sum()
    return Zonal(total, shapely.area(in_pixels), with_data)


def _shares(shape: shapely.Geometry, strip: Strip) -> tuple[tuple[slice, slice], Column]:
    """The strip's pixels around the shape, and the part of each that lies in it."""
    left, top, right, bottom = shape.bounds
    height, width = strip.values.shape
    rows = slice(
        *np.clip([np.floor(top) - strip.top, np.ceil(bottom) - strip.top], 0, height).astype(int)
    )
    columns = slice(
        *np.clip([np.floor(left) - strip.left, np.ceil(right) - strip.left], 0, width).astype(int)
    )
    y, x = np.mgrid[rows, columns] + np.array([strip.top, strip.left])[:, None, None]
    shapely.prepare(shape)
    share = shapely.contains_xy(shape, x + 0.5, y + 0.5).astype(np.float64)
    crossed = np.isin(y * 2**31 + x, np.concatenate(list(_near_edge(shape))))
    pixels = shapely.box(x[crossed], y[crossed], x[crossed] + 1, y[crossed] + 1)
    areas = shapely.covers(shape, pixels).astype(np.float64)
    cut = (areas == 0) & shapely.intersects(shape, pixels)
    areas[cut] = shapely.area(shapely.intersection(pixels[cut], shape))
    share[crossed] = np.where(areas > 1e-9, areas, 0)
    return (rows, columns), share


def _near_edge(shape: shapely.Geometry) -> Iterator[Column]:
    """Keys of every pixel that the edge may touch."""
    x, y = shapely.get_coordinates(shapely.segmentize(shape.boundary, 0.5)).T
    for across in (-0.3, 0.3):
        for down in (-0.3, 0.3):
            yield np.floor(y + down).astype(np.int64) * 2**31 + np.floor(x + across).astype(
                np.int64
            )
