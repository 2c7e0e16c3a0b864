"""Where the subjects of a result lie, for maps and GIS files."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.spatial.grid import Grid


@dataclass(frozen=True)
class Places:
    """Either shapes in longitude and latitude, with any circles around them, or a grid.

    A sketch is a grid whose place on the earth is not known.
    """

    shapes: Column | None = None
    circles: Column | None = None
    grid: Grid | None = None
    region_names: Sequence[str] = ()
    is_sketch: bool = False

    def stored(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """Columns with a row for each subject, and what else is needed to restore them."""
        if not (grid := self.grid):
            shapes = {"shape": self.shapes, "circle": self.circles}
            return {name: shapely.to_wkb(c) for name, c in shapes.items() if c is not None}, {}
        clipped = np.full(len(grid), None, object)
        clipped[list(grid.clipped)] = shapely.to_wkb(list(grid.clipped.values()))
        about = {
            "names": list(self.region_names),
            "sketch": self.is_sketch,
            "crs": grid.crs.to_wkt(),
            "lines": [grid.size, grid.west, grid.north],
            "regions": shapely.to_wkb(grid.regions, hex=True).tolist(),
        }
        return {"row": grid.rows, "column": grid.columns, "clipped": clipped}, about

    @classmethod
    def restored(cls, table: Any, about: dict[str, Any]) -> Self:
        def shapes(name: str) -> Any:
            stored = name in table.column_names
            return shapely.from_wkb(np.array(table[name].to_pylist(), object)) if stored else None

        if not about:
            return cls(shapes("shape"), shapes("circle"))
        size, west, north = about["lines"]
        rows, columns = table["row"].to_numpy(), table["column"].to_numpy()
        clipped = {cell: shape for cell, shape in enumerate(shapes("clipped")) if shape}
        crs, regions = pyproj.CRS(about["crs"]), shapely.from_wkb(about["regions"])
        grid = Grid(crs, size, west, north, rows, columns, clipped, regions)
        return cls(grid=grid, region_names=about["names"], is_sketch=about.get("sketch", False))
