"""Rasters that the rules declare as layers, measured at and around the centres of shapes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
import shapely

from lrc.assessment.geo.raster_values import open_layer
from lrc.assessment.input_files import InputFiles
from lrc.assessment.measuring import enter_one, operands_of
from lrc.assessment.schema import RasterFile
from lrc.assessment.titles import chinese_of
from lrc.engine.columns import Column
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.language.values.tables import parse_unit
from lrc.notes import Message
from lrc.result.entity_table import EntityTable
from lrc.spatial.focal import Windows, windows_of


@dataclass(frozen=True)
class FocalRasters:
    """The rasters that are measured at and around points."""

    program: Program
    layers: Mapping[Text, RasterFile]
    input_files: InputFiles

    @classmethod
    def declared(
        cls, program: Program, layers: Mapping[Text, RasterFile], input_files: InputFiles
    ) -> Self:
        """Those of an assessment's rasters that the rules declare as layers."""
        own = {name: layer for name, layer in layers.items() if name in program.file.layers}
        return cls(program, own, input_files)

    def measure(self, entity: str, entity_table: EntityTable, centres: Column) -> None:
        """Enters what the rules ask of each raster at these centres."""
        for name, layer in self.layers.items():
            asked = [m for m in self.program.measured(entity).values() if m.request.of == name]
            if not asked or (layer.optional and self.input_files.is_absent(layer.file)):
                continue
            field, found = self._field(name), dict[bytes, Windows]()
            longitudes, latitudes = shapely.get_coordinates(centres).T
            with open_layer(layer, field, self.input_files) as pixels:
                for named in asked:
                    (radii,) = operands_of(self.program, named, entity_table) or [
                        np.zeros(len(centres))
                    ]
                    if radii.tobytes() not in found:
                        found[radii.tobytes()] = windows_of(
                            pixels.raster, longitudes, latitudes, radii, pixels.checked
                        )
                    values = getattr(found[radii.tobytes()], named.request.measurement)
                    enter_one(
                        named, entity_table, values, Message("from_file", {"file": str(layer.file)})
                    )

    def _field(self, name: Text) -> Field:
        about, units = self.program.file.layers[name], self.program.symbols.units
        allowed = parse_interval(about.range) if about.range else None
        unit, label = parse_unit(about.unit, units), chinese_of(about.label)
        return Field(str(name), unit, units, range=allowed, label=label)
