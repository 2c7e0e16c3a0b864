"""A raster's pixels as the values of a field: in its unit, within its range, and with no fills."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import RasterFile
from lrc.engine.columns import Column
from lrc.engine.exact import scaled
from lrc.errors import InputError, Place, located, refuse
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.numbers import exact
from lrc.language.values.units import Unit
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.rasters import Raster, Strip, open_raster
from lrc.readers.tables.number_columns import outside_range

# What a band may say of its unit that adds nothing.
_NO_UNIT = re.compile(
    r"^(unknown|unspecified|none|unitless|counts?|1|-)$|\s*(/|per )\s*(pixel|cell|像元)$", re.I
)


@dataclass(frozen=True)
class PixelUnit:
    """The unit of the pixels, and its factor to the field's unit, or to that per km²."""

    spelled: str = ""
    factor: Fraction = Fraction(1)
    is_density: bool = False


@dataclass(frozen=True)
class Pixels:
    """An open raster, and what its pixels mean. `stand_in` is the value of those with no data."""

    raster: Raster
    file: str
    field: Field
    unit: PixelUnit
    stand_in: float
    notes: Notes

    def checked(self, strip: Strip, used: Column) -> Column:
        """A strip's values, once the pixels in use are known."""
        given = np.where(np.isnan(strip.values), self.stand_in, strip.values)
        values = scaled(given, self.unit.factor)
        for row, column in np.argwhere(outside_range(values, self.field) & used)[:1]:
            top, left = int(strip.top + row + 1), int(strip.left + column + 1)
            place = Phrase(
                "{file}, row {row}, column {column}", file=self.file, row=top, column=left
            )
            stored = np.where(np.isnan(strip.stored), self.stand_in, strip.stored)
            with located(Place(place)):
                self.field.refuse_range(values[row, column], f"{stored[row, column]:g}")
        if (used & (strip.stored == self.raster.likely_fill)).any():
            fill = f"{self.raster.likely_fill:.0f}"
            hint = Phrase("if it stands for no data, declare `no_data: {fill}`", fill=fill)
            cause = Phrase("it holds {fill}, the largest number that it can store", fill=fill)
            refuse(cause, Place(self.file), hint)
        if (suspect := strip.suspected_fill(used)) is not None:
            self.notes.doubt(self.file, "pixel_fill", fill=f"{suspect:.0f}")
        return values


@contextmanager
def open_layer(
    layer: RasterFile, field: Field, input_files: InputFiles, is_amount: bool = False
) -> Iterator[Pixels]:
    """The raster of a field. That of an amount may hold its density."""
    file, fills, notes = str(layer.file), tuple(map(_number, layer.no_data)), input_files.notes
    stand_in = np.nan if layer.no_data_means is None else _number(layer.no_data_means)
    if layer.no_data_means is not None:
        notes.tell(file, "no_data_means", value=str(layer.no_data_means))
    path = input_files.use(layer.file, "role_raster")
    with open_raster(path, file, layer.crs, layer.band, fills, notes) as raster:
        unit = _pixel_unit(layer, _NO_UNIT.sub("", raster.unit), field, is_amount, notes)
        yield Pixels(raster, file, field, unit, stand_in, notes)


def _pixel_unit(
    layer: RasterFile, named: str, field: Field, is_amount: bool, notes: Notes
) -> PixelUnit:
    """The stated unit, or else the one that the band names, or else the field's."""
    file, own = str(layer.file), None
    with suppress(InputError):
        own = _conversion(named, field, is_amount) if named else None
    if layer.unit is not None:
        with located(layer.unit.place):
            stated = _conversion(str(layer.unit), field, is_amount)
        if own and (own.factor, own.is_density) != (stated.factor, stated.is_density):
            notes.doubt(file, "band_unit_overruled", named=named, stated=stated.spelled)
        return stated
    if own:
        notes.tell(file, "band_unit", unit=named)
    elif named:
        assert isinstance(field.type, Unit)
        notes.doubt(file, "band_unit_unread", named=named, unit=field.units.phrase(field.type))
    return own or PixelUnit()


def _conversion(spelled: str, field: Field, is_amount: bool) -> PixelUnit:
    units = field.units
    assert isinstance(field.type, Unit)
    if is_amount and units.knows(spelled):
        per_area = units.factor_for_data(units.parse(spelled), field.type / units.parse("km2"))
        if per_area is not None:
            return PixelUnit(spelled, per_area, is_density=True)
    return PixelUnit(spelled, field.factor_from(spelled))


def _number(text: Text) -> float:
    with located(text.place):
        return float(exact(text))
