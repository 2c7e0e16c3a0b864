"""A raster's pixels over an area, strip by strip, with no-data as NaN."""

import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from rasterio.enums import ColorInterp
from rasterio.windows import Window

from lrc.engine.columns import Column
from lrc.errors import Place, refuse
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.area_of_use import check_area_of_use, refuse_unnamed_system
from lrc.readers.geodata.datums import doubt_unshifted_datum
from lrc.readers.geodata.raster_files import opened
from lrc.readers.geodata.systems import parse_crs, refuse_local
from lrc.readers.tables.number_columns import shortest_decimals

_STRIP_PIXELS = 2**20
# Numbers that producers write for no data, often without declaring them.
_USUAL_FILLS = (255, 999, 9999, 99999, 999999, 32766, 32767, 65535, -999, -9999, -32767, -32768)


@dataclass(frozen=True)
class Strip:
    """A rectangle of pixels. `top` and `left` count pixels from the raster's corner.

    `stored` holds the `values` before the band's scale and offset.
    """

    top: int
    left: int
    values: Column
    stored: Column

    def suspected_fill(self, used: Column) -> float | None:
        """A usual fill value among the pixels in use, if all others are less than half of it."""
        stored = self.stored[used & ~np.isnan(self.stored)]
        if not len(stored) or (largest := stored[np.abs(stored).argmax()]) not in _USUAL_FILLS:
            return None
        return (
            float(largest) if (np.abs(stored[stored != largest]) < abs(largest) / 2).all() else None
        )


@dataclass(frozen=True)
class Raster:
    """One band of an open raster. `fills` are the values that are stated to stand for no data."""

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
            yield self.piece(start, left, min(start + rows, bottom), right)

    def piece(self, top: int, left: int, bottom: int, right: int) -> Strip:
        dataset, window = self.dataset, Window(left, top, right - left, bottom - top)
        pixels = dataset.read(self.band, window=window, masked=True)
        flat = pixels.data.ravel()
        stored = shortest_decimals(flat) if flat.dtype == np.float32 else flat.astype(np.float64)
        # Where there is a mask, GDAL heeds it alone, and not the no-data value or an alpha band.
        absent = np.ma.getmaskarray(pixels).ravel() | _among(stored, self._own_fills)
        for alpha in set(_alpha_bands(dataset)) - {self.band}:
            absent |= dataset.read(alpha, window=window).ravel() == 0
        scale, offset = dataset.scales[self.band - 1], dataset.offsets[self.band - 1]
        values = np.where(absent, np.nan, stored) * scale + offset
        absent |= _among(stored, self.fills)
        if (scale, offset) != (1, 0):
            # A user may know the fill by its scaled value, which is not exact.
            absent |= _among(values.round(9), self.fills)
        both = (np.where(absent, np.nan, own).reshape(pixels.shape) for own in (values, stored))
        return Strip(top, left, *both)

    @cached_property
    def tags(self) -> dict[str, str]:
        """What the file says of the band in words, as a conversion from netCDF leaves it."""
        with suppress(UnicodeError):
            every = self.dataset.tags() | self.dataset.tags(self.band)
            return {key.lower(): text.strip() for key, text in every.items()}
        return {}

    @cached_property
    def unit(self) -> str:
        """The unit that the band names, if any."""
        try:
            own = self.dataset.units[self.band - 1]
        except UnicodeDecodeError as error:
            own = error.object.decode("gb18030", "replace")
        return str(own or self.tags.get("units") or self.tags.get("unit") or "").strip()

    @property
    def likely_fill(self) -> float:
        """The largest number that a 16-bit or wider integer raster can hold; else NaN."""
        kind = np.dtype(self.dataset.dtypes[self.band - 1])
        return float(np.iinfo(kind).max) if kind.kind in "iu" and kind.itemsize > 1 else np.nan

    @cached_property
    def _own_fills(self) -> tuple[float, ...]:
        tagged = (_number(self.tags.get(key)) for key in ("_fillvalue", "missing_value"))
        declared = self.dataset.nodatavals[self.band - 1]
        if declared is not None and self.dataset.dtypes[self.band - 1] == "float32":
            declared = shortest_decimals(np.array([declared], np.float32))[0]
        return tuple(fill for fill in (declared, *tagged) if fill is not None)


def _number(text: str | None) -> float | None:
    with suppress(ValueError):
        return float(text or "")
    return None


def _among(values: Column, fills: tuple[float, ...]) -> Column:
    """Which values are fills. The least float32 is written with any number of its digits."""
    close = [np.isclose(values, fill, rtol=1e-5 * (abs(fill) > 1e30), atol=0) for fill in fills]
    return np.asarray(np.any(close, axis=0))


def _alpha_bands(dataset: Any) -> list[int]:
    return [band for band, use in enumerate(dataset.colorinterp, 1) if use == ColorInterp.alpha]


@contextmanager
def open_raster(
    path: Path, name: str, crs: str | None, band: int | None, fills: tuple[float, ...], notes: Notes
) -> Iterator[Raster]:
    with opened(path, name) as (dataset, prj):
        system = _system(dataset, crs, prj, name, notes)
        count = dataset.count - len(_alpha_bands(dataset))
        if (band or 1) > dataset.count or (band is None and count > 1):
            cause = Phrase("the raster has {count} band(s)", count=dataset.count)
            refuse(cause, Place(name), Phrase("state its `band`"))
        if count > 1:
            notes.tell(name, "band_read", band=band, count=dataset.count)
        if dataset.subdatasets:
            notes.doubt(name, "first_image_only", count=len(dataset.subdatasets))
        raster = Raster(dataset, system, band or 1, fills)
        _note_scale(raster, name, notes)
        yield raster


def _system(dataset: Any, stated: str | None, prj: str, name: str, notes: Notes) -> pyproj.CRS:
    """The raster's coordinate system, once its corners have been checked against it."""
    text = stated or (dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else prj)
    if dataset.transform.is_identity or dataset.transform.is_degenerate or not text:
        hint = Phrase("export it with its coordinate system, or state its `crs`")
        refuse(Phrase("the raster does not say where on the earth it lies"), Place(name), hint)
    crs = parse_crs(text, Place(name))
    refuse_local(crs, Place(name))
    if stated:
        notes.tell(name, "crs_stated", crs=crs.name)
    across, down = (np.linspace(0, size, 9) for size in (dataset.width, dataset.height))
    pixels = np.array([(x, y, 1) for x in across for y in down])
    points = pixels @ np.reshape(dataset.transform[:6], (2, 3)).T
    if crs.is_geographic and (np.abs(points) > 720).any():
        refuse_unnamed_system(points, name)
    check_area_of_use(crs, points, name, notes)
    doubt_unshifted_datum(crs, points, name, notes)
    return crs


def _note_scale(raster: Raster, name: str, notes: Notes) -> None:
    scale, offset = (
        own[raster.band - 1] for own in (raster.dataset.scales, raster.dataset.offsets)
    )
    tagged = [_number(raster.tags.get(key)) for key in ("scale_factor", "add_offset")]
    if (scale, offset) != (1, 0):
        notes.tell(name, "band_scaled", scale=f"{scale:g}", offset=f"{offset:g}")
    elif tagged[0] not in (None, 1) or tagged[1]:
        notes.doubt(name, "scale_unapplied")
