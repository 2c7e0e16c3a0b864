"""What a raster holds at points, and within a radius of them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from lrc import progress
from lrc.engine.columns import Column
from lrc.readers.geodata.rasters import Raster, Strip
from lrc.spatial.earth import ELLIPSOID, GEOGRAPHIC, moved
from lrc.workers import each

# A finer raster is sampled so many times along a radius.
_MOST_STEPS = 16
_TILE, _POINTS_AT_ONCE = 512, 2_048
# In metres: a step east and one north show how the pixels lie.
_TRIAL_STEP = 10.0


@dataclass(frozen=True)
class Windows:
    """A raster's statistics in a circle around each point.

    Pixels with no data are left out. A point that has none gets NaN throughout.
    """

    at_centre: Column
    highest_within: Column
    mean_within: Column
    deviation_within: Column
    pixel_size: Column


def windows_of(
    raster: Raster,
    longitudes: Column,
    latitudes: Column,
    radii: Column,
    checked: Callable[[Strip, Column], Column],
) -> Windows:
    """The statistics around these points.

    `checked` gets each piece that is read, with the mask of its pixels in use.
    """
    here = _in_pixels(raster, longitudes, latitudes)
    ends = each(_stepped, ((longitudes, latitudes, way) for way in (90, 0)), here=True)
    east, north = ((_in_pixels(raster, *end) - here) / _TRIAL_STEP for end in ends)
    found = np.full((5, len(here)), np.nan)
    width, height = raster.dataset.width, raster.dataset.height
    inside = (here.real >= 0) & (here.real < width) & (here.imag >= 0) & (here.imag < height)
    points = np.flatnonzero(inside & (radii >= 0))
    found[4, points] = 1 / np.minimum(np.abs(east[points]), np.abs(north[points]))
    tiles = here[points].imag // _TILE * width + here[points].real // _TILE
    order = np.argsort(tiles, kind="stable")
    groups = [
        tile[start : start + _POINTS_AT_ONCE]
        for tile in np.split(points[order], np.flatnonzero(np.diff(tiles[order])) + 1)
        for start in range(0, len(tile), _POINTS_AT_ONCE)
    ]
    # Only this thread reads the raster.
    spots = each(_spots, ((here[at], east[at], north[at], radii[at]) for at in groups), here=True)
    samples = ((_sampled(raster, own, checked),) for own in spots)
    done = 0
    for at, summary in zip(groups, each(_summed_up, samples, here=True), strict=True):
        progress.report("reading_raster", done := done + len(at), len(points))
        found[:4, at] = summary
    found[4, np.isnan(found[0])] = np.nan
    return Windows(*found)


def _stepped(longitudes: Column, latitudes: Column, bearing: int) -> tuple[Column, Column]:
    """Where a trial step leads. pyproj would take an array of one for a number."""
    columns = np.broadcast_arrays(longitudes, latitudes, float(bearing), _TRIAL_STEP)
    x, y, way, step = (c.tolist() if len(c) == 1 else c.copy() for c in columns)
    return ELLIPSOID.fwd(x, y, way, step)[:2]


def _in_pixels(raster: Raster, longitudes: Column, latitudes: Column) -> Column:
    """Places in the raster's pixels, as column + i × row."""
    x, y = moved(GEOGRAPHIC, raster.crs, np.ravel(longitudes), np.ravel(latitudes))
    back = ~raster.dataset.transform
    x, y = (np.where(np.isfinite(x + y), along, np.nan) for along in (x, y))
    return np.asarray(back.a * x + back.b * y + back.c + 1j * (back.d * x + back.e * y + back.f))


def _spots(here: Column, east: Column, north: Column, radii: Column) -> Column:
    """A lattice over each circle, no finer than the pixels. Its first spot is the centre."""
    step = np.maximum(1 / np.maximum(np.abs(east), np.abs(north)), radii / _MOST_STEPS)
    most = int((radii / step).max() + 1e-9)
    lattice = np.add.outer(np.arange(-most, most + 1), 1j * np.arange(-most, most + 1)).ravel()
    lattice = lattice[np.abs(lattice) <= (radii / step).max() * (1 + 1e-6)]
    metres = np.outer(step, lattice[np.argsort(np.abs(lattice), kind="stable")])
    spots = here[:, None] + metres.real * east[:, None] + metres.imag * north[:, None]
    return np.where(np.abs(metres) <= radii[:, None] * (1 + 1e-9), spots, -1)


def _sampled(raster: Raster, spots: Column, checked: Callable[[Strip, Column], Column]) -> Column:
    columns, rows = np.floor(spots.real).astype(np.intp), np.floor(spots.imag).astype(np.intp)
    there = (columns >= 0) & (columns < raster.dataset.width)
    there &= (rows >= 0) & (rows < raster.dataset.height)
    rows, columns = rows[there], columns[there]
    piece = raster.piece(rows.min(), columns.min(), rows.max() + 1, columns.max() + 1)
    at = rows - piece.top, columns - piece.left
    used = np.zeros(piece.values.shape, bool)
    used[at] = True
    values = np.full(spots.shape, np.nan)
    values[there] = checked(piece, used)[at]
    return values


def _summed_up(values: Column) -> Column:
    known = ~np.isnan(values[:, 0])
    found = np.full((4, len(values)), np.nan)
    values = values[known]
    summaries = _SUMMARIES_WITH_GAPS if np.isnan(values).any() else _SUMMARIES
    found[:, known] = [values[:, 0], *(summary(values, axis=1) for summary in summaries)]
    return found


_SUMMARIES: tuple[Callable[..., Column], ...] = (np.max, np.mean, np.std)
_SUMMARIES_WITH_GAPS: tuple[Callable[..., Column], ...] = (np.nanmax, np.nanmean, np.nanstd)
