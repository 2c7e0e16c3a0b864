"""A grid's cells as one shape for each class or, where those would be too many, as a bitmap."""

import base64
import io
import math
import warnings
from dataclasses import dataclass, field

import numpy as np

from lrc.engine.columns import Column
from lrc.report.figures.map_classes import MapLayer
from lrc.spatial.grid import Grid

_MOST_ACROSS = 1_600
_MOST_RUNS = 20_000
_EMPTY = 255


@dataclass(frozen=True)
class GridImage:
    """A grid's picture. In units of a cell, from the north-west corner."""

    width: int
    height: int
    paths: dict[int, str] = field(default_factory=dict)
    bitmap: str = ""


def grid_image(grid: Grid, layer: MapLayer) -> GridImage:
    # Where cells are finer than a page shows, a block takes the most severe class in it.
    block = math.ceil((max(grid.rows.max(), grid.columns.max()) + 1) / _MOST_ACROSS)
    shape = (grid.rows.max() // block + 1, grid.columns.max() // block + 2)
    picture = np.full(shape, _EMPTY, np.uint8)
    np.minimum.at(picture, (grid.rows // block, grid.columns // block), layer.classes)
    height, width = (int(side * block) for side in shape)
    flat = picture.ravel()
    starts = np.flatnonzero(np.diff(flat.astype(np.int16), prepend=-1))
    if len(starts) > _MOST_RUNS:
        return GridImage(width, height, bitmap=_png(picture, layer))
    lengths = np.diff(starts, append=len(flat)) * block
    rows, columns = (place * block for place in np.divmod(starts, shape[1]))
    paths = {}
    for code in sorted(set(flat[starts].tolist()) - {_EMPTY}):
        runs = zip(
            *(v[flat[starts] == code].tolist() for v in (columns, rows, lengths)), strict=True
        )
        paths[code] = "".join(f"M{x} {y}h{n}v{block}h-{n}z" for x, y, n in runs)
    return GridImage(width, height, paths)


def _png(picture: Column, layer: MapLayer) -> str:
    import rasterio

    colours = {code: (*shade.channels, 255) for code, shade in enumerate(layer.shades)}
    file, (height, width) = io.BytesIO(), picture.shape
    with (
        warnings.catch_warnings(action="ignore"),
        rasterio.open(
            file, "w", driver="PNG", height=height, width=width, count=1, dtype="uint8"
        ) as png,
    ):
        png.write_colormap(1, colours | {_EMPTY: (255, 255, 255, 255)})
        png.write(picture, 1)
    return "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()
