"""Doubts on the subjects whose strokes are lacking in some area, or are placed too coarsely."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine.columns import Column, Mask
from lrc.notes import Message
from lrc.readers.times import DAY, start_of
from lrc.result.entity_table import EntityTable
from lrc.spatial.catchments import Catchments, Circles
from lrc.spatial.grid import Cells
from lrc.spatial.voids import Locator, area_without_voids, voids_in_part

_MUCH_LACKING = 0.05
# With seven rounded places to a side, one more or less moves a count by a seventh.
_FEWEST_PLACES = 50


def note_gaps_in_space(
    strokes: StrokeStream, subjects: EntityTable, catchments: Catchments, areas: Column
) -> None:
    for message, doubted in _doubts(strokes, catchments, areas):
        if names := subjects.names_of(np.flatnonzero(doubted)):
            strokes.input_files.notes.doubt(strokes.name, message.key, names, **message.values)


def _doubts(
    strokes: StrokeStream, catchments: Catchments, areas: Column
) -> Iterator[tuple[Message, Mask]]:
    if rounding := strokes.rounding:
        sizes = (
            np.full(len(areas), catchments.grid.sides() ** 2)
            if isinstance(catchments, Cells)
            else areas
        )
        is_coarse = sizes < _FEWEST_PLACES * rounding.east * rounding.north
        yield Message("coarse_places", rounding.values), is_coarse
    # Nobody clips data to circles.
    locate = None if isinstance(catchments, Circles) else catchments.locate
    if strokes.source.covers:
        key, area = "outside_covers", strokes.covered
    else:
        key, area = "area_without_strokes", area_without_voids(strokes.observed_sample, locate)
    if area is not None:
        yield Message(key), catchments.shares_within(area) < 1 - _MUCH_LACKING
    if voids := dict(voids_by_year(strokes, locate)):
        shares = catchments.shares_within(shapely.union_all(list(voids.values())))
        yield Message("area_lacking_in_years", {"years": list(voids)}), shares > _MUCH_LACKING


def voids_by_year(
    strokes: StrokeStream, locate: Locator | None
) -> Iterator[tuple[str, shapely.Geometry]]:
    """Each year in which an area is void that the other years fill, with that area."""
    starts = strokes.period.anniversaries()
    sample = strokes.observed_sample if len(starts) > 2 else np.zeros((0, 4))
    for start, end in pairwise(starts):
        own = (sample[:, 2] >= start_of(start) // DAY) & (sample[:, 2] < start_of(end) // DAY)
        if own.any() and not own.all() and (void := voids_in_part(sample, own, locate)):
            yield str(start.year), void
