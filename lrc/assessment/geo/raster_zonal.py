"""Takes an input from a raster: an amount is summed over each subject, anything else averaged."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction

import numpy as np

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import RasterFile
from lrc.assessment.titles import titled
from lrc.engine.columns import Column
from lrc.engine.exact import scaled
from lrc.errors import Place, closest, did_you_mean, located, refuse
from lrc.language.formulas.terms import Input
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.numbers import exact
from lrc.language.values.units import Unit
from lrc.notes import MOST_NOTED, Message
from lrc.phrases import Phrase, explained
from lrc.readers.geodata.rasters import Raster, Strip, open_raster
from lrc.readers.tables.number_columns import outside_range
from lrc.result.entity_table import EntityTable
from lrc.spatial.earth import true_areas
from lrc.spatial.zonal import zonal_sums

# A subject may poke out of its pixels by this part, which is the noise of reprojection.
_UNCOVERED = 1e-4


def enter_layer(
    program: Program,
    subjects: EntityTable,
    shapes: Column,
    name: Text,
    layer: RasterFile,
    input_files: InputFiles,
) -> None:
    """Enters an input for each subject from the pixels in its outline."""
    named, file = program.inputs()[name], str(layer.file)
    title, units = named.field.title, named.field.units
    if not isinstance(named.type, Unit):
        refuse(Phrase("{name} is a word, and a raster holds numbers", name=title), name.place)
    factor, is_density = _conversion(named, layer)
    with open_layer(layer, named.field, factor, input_files) as (raster, checked):
        zonal = zonal_sums(shapes, raster, checked)
    covered = zonal.with_data >= zonal.extent * (1 - _UNCOVERED)
    values = np.where(covered, zonal.total, np.nan)
    if is_density or not named.about.additive:
        values /= np.where(covered, zonal.with_data, 1)
    if is_density:
        values *= true_areas(shapes) / 1e6
    if name in subjects.columns:
        input_files.notes.tell(file, "layer_first", name=title)
    subjects.enter(name, named.type, values, Message("from_file", {"file": file}))
    how = "layer_density" if is_density else "layer_sum" if named.about.additive else "layer_mean"
    unit = units.phrase(named.type)
    if layer.unit:
        unit = explained(layer.unit, units.phrase(units.parse(layer.unit)))
    input_files.notes.tell(file, how, name=title, unit=unit)
    if not covered.all():
        names = subjects.names_of(np.flatnonzero(~covered)[:MOST_NOTED])
        input_files.notes.find(file, "layer_gaps", count=int((~covered).sum()), subjects=names)


@contextmanager
def open_layer(
    layer: RasterFile, field: Field, factor: Fraction, input_files: InputFiles
) -> Iterator[tuple[Raster, Callable[[Strip, Column], Column]]]:
    """The raster, and what turns a strip into values once the pixels in use are known."""
    file, fills = str(layer.file), tuple(map(_number, layer.no_data))
    stand_in = np.nan if layer.no_data_means is None else _number(layer.no_data_means)
    if layer.no_data_means is not None:
        input_files.notes.tell(file, "no_data_means", value=str(layer.no_data_means))

    def checked(strip: Strip, used: Column) -> Column:
        stored = np.where(np.isnan(strip.values), stand_in, strip.values)
        values = scaled(stored, factor)
        for row, column in np.argwhere(outside_range(values, field) & used)[:1]:
            top, left = int(strip.top + row + 1), int(strip.left + column + 1)
            place = Place(
                Phrase("{file}, row {row}, column {column}", file=file, row=top, column=left)
            )
            with located(place):
                field.refuse_range(values[row, column], f"{stored[row, column]:g}")
        if (used & (strip.values == raster.likely_fill)).any():
            fill = f"{raster.likely_fill:.0f}"
            hint = Phrase("if it stands for no data, declare `no_data: {fill}`", fill=fill)
            cause = Phrase("it holds {fill}, the largest number that it can store", fill=fill)
            refuse(cause, Place(file), hint)
        return values

    path = input_files.use(layer.file, "role_raster")
    with open_raster(path, file, layer.crs, layer.band, fills) as raster:
        yield raster, checked


def is_used(program: Program, name: Text, layer: RasterFile, input_files: InputFiles) -> bool:
    """Whether a raster gives an input. One that is declared as a layer is measured instead."""
    if name in program.file.layers:
        return False
    if name not in program.inputs():
        if match := closest(name, [*program.inputs(), *program.file.layers]):
            about = program.file.layers.get(Text(match)) or program.inputs()[match].about
            hint = did_you_mean(titled(match, about.label))
            refuse(Phrase("{name} is not an input", name=name), name.place, hint)
        input_files.notes.find(str(layer.file), "layer_unused", name=str(name))
        return False
    return not (layer.optional and input_files.is_absent(layer.file))


def _conversion(named: Input, layer: RasterFile) -> tuple[Fraction, bool]:
    """The factor to the input's unit, or to that unit per km² if the raster is a density."""
    if layer.unit is None:
        return Fraction(1), False
    units = named.field.units
    assert isinstance(named.type, Unit)
    with located(layer.unit.place):
        per_area = units.factor_for_data(units.parse(layer.unit), named.type / units.parse("km2"))
        if named.about.additive and per_area is not None:
            return per_area, True
        return named.field.factor_from(layer.unit), False


def _number(text: Text) -> float:
    with located(text.place):
        return float(exact(text))
