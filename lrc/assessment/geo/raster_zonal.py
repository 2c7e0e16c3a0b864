"""Takes an input from a raster: an amount is summed over each subject, anything else averaged."""

import numpy as np

from lrc.assessment.geo.raster_values import open_layer
from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import RasterFile
from lrc.assessment.titles import titled
from lrc.engine.columns import Column
from lrc.errors import closest, did_you_mean, refuse
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.units import Unit
from lrc.notes import MOST_NOTED, Message
from lrc.phrases import Phrase, explained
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
    with open_layer(layer, named.field, input_files, named.about.additive) as pixels:
        zonal = zonal_sums(shapes, pixels.raster, pixels.checked)
    is_density = pixels.unit.is_density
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
    if spelled := pixels.unit.spelled:
        unit = (
            explained(spelled, units.phrase(units.parse(spelled))) if units.knows(spelled) else unit
        )
    input_files.notes.tell(file, how, name=title, unit=unit)
    if not covered.all():
        names = subjects.names_of(np.flatnonzero(~covered)[:MOST_NOTED])
        input_files.notes.find(file, "layer_gaps", count=int((~covered).sum()), subjects=names)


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
