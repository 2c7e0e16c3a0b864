"""A GeoTIFF's pixels over an area, strip by strip, with no-data as NaN."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.windows import Window

from lrc.engine.columns import Column
from lrc.errors import Place, refuse
from lrc.files import require_file
from lrc.phrases import Phrase
from lrc.readers.geodata.vectors import parse_crs
from lrc.readers.tables.number_columns import shortest_decimals

_STRIP_PIXELS = 2**20


@dataclass(frozen=True)
class Strip:
    """A rectangle of pixels. `top` and `left` count pixels from the raster's corner."""

    top: int
    left: int
    values: Column


@dataclass(frozen=True)
class Raster:
    """One band of an open GeoTIFF. `fills` are the values that stand for no data."""

    dataset: Any
    crs: Any
    band: int
    fills: tuple[float, ...]

    def strips(self, bounds: tuple[float, float, float, float]) -> Iterator[Strip]:
        """The strips that cover the bounds, which are in pixels: left, top, right and bottom."""
        left, top = (max(0, math.floor(edge)) for edge in bounds[:2])
        right = min(self.dataset.width, math.ceil(bounds[2]))
        bottom = min(self.dataset.height, math.ceil(bounds[3]))
        rows = max(1, _STRIP_PIXELS // max(1, right - left))
        for start in range(top, bottom if right > left else top, rows):
            window = Window(left, start, right - left, min(rows, bottom - start))
            yield Strip(start, left, self._values(window))

    def piece(self, top: int, left: int, bottom: int, right: int) -> Strip:
        return Strip(top, left, self._values(Window(left, top, right - left, bottom - top)))

    def _is_fill(self, values: Column) -> Column:
        """Which values stand for no data.

        The least float32 is written with any number of its digits: -3.40282e38.
        """
        close = [
            np.isclose(values, fill, rtol=1e-5 * (abs(fill) > 1e30), atol=0) for fill in self.fills
        ]
        return np.asarray(np.any(close, axis=0))

    @property
    def likely_fill(self) -> float:
        """The largest number that a 16-bit or wider integer raster can hold; else NaN."""
        kind = np.dtype(self.dataset.dtypes[self.band - 1])
        return float(np.iinfo(kind).max) if kind.kind in "iu" and kind.itemsize > 1 else np.nan

    def _values(self, window: Any) -> Column:
        stored = self.dataset.read(self.band, window=window, masked=True)
        flat = stored.data.ravel()
        values = shortest_decimals(flat) if flat.dtype == np.float32 else flat.astype(np.float64)
        absent = np.ma.getmaskarray(stored).ravel() | self._is_fill(values)
        scale, offset = self.dataset.scales[self.band - 1], self.dataset.offsets[self.band - 1]
        return np.where(absent, np.nan, values * scale + offset).reshape(stored.shape)


@contextmanager
def open_raster(
    path: Path, name: str, crs: str | None, band: int | None, fills: tuple[float, ...]
) -> Iterator[Raster]:
    require_file(path)
    try:
        # Other drivers, such as VRT, could name files and addresses of their own.
        with warnings.catch_warnings(action="ignore"):
            dataset = rasterio.open(path, driver="GTiff")
        with dataset:
            if dataset.transform.is_identity or not (crs or dataset.crs):
                hint = Phrase("export it with its coordinate system, or state its `crs`")
                cause = Phrase("the raster does not say where on the earth it lies")
                refuse(cause, Place(name), hint)
            if (band or 1) > dataset.count or (band is None and dataset.count > 1):
                cause = Phrase("the raster has {count} band(s)", count=dataset.count)
                hint = Phrase("state its `band`")
                refuse(cause, Place(name), hint)
            yield Raster(dataset, parse_crs(crs or dataset.crs.to_wkt()), band or 1, fills)
    except rasterio.errors.RasterioError:
        cause = Phrase("this is not a GeoTIFF that can be read")
        hint = Phrase("export it again as GeoTIFF")
        refuse(cause, Place(name), hint)
