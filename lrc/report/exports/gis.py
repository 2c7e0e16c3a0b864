"""The results for GIS software: a GeoPackage of the subjects, and a GeoTIFF of a grid."""

import io
import warnings

import geopandas
import numpy as np
from rasterio.io import MemoryFile
from rasterio.transform import Affine

from lrc.language.values.scales import Scale
from lrc.report.palette import shades
from lrc.result.outcome import Outcome
from lrc.result.results_table import marks, to_frame
from lrc.spatial.earth import GEOGRAPHIC
from lrc.spatial.grid import Grid
from lrc.spatial.places import Places


def render_geopackage(outcome: Outcome, places: Places) -> bytes:
    frame = to_frame(outcome)
    for name in frame.select_dtypes("category"):
        frame[name] = frame[name].astype(object)
    shapes, crs = (
        (places.grid.shapes(), places.grid.crs) if places.grid else (places.shapes, GEOGRAPHIC)
    )
    # A GeoPackage ignores the case of column names, and keeps some for itself.
    taken = {"fid", "geom", "geometry"}
    for name in list(frame):
        unique = str(name)
        while unique.casefold() in taken:
            unique += "_"
        taken.add(unique.casefold())
        frame = frame.rename(columns={name: unique})
    file = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):
        geopandas.GeoDataFrame(frame, geometry=shapes, crs=crs).to_file(
            file, layer="results", driver="GPKG"
        )
    return file.getvalue()


def render_geotiff(outcome: Outcome, grid: Grid) -> bytes:
    """The main result as a raster. A word is its rank from 1, with its colour; 0 is no data."""
    main = outcome.program.main
    (column,) = outcome.columns(main)
    scale = main.type if isinstance(main.type, Scale) else None
    no_data, kind = (0, np.uint8) if scale else (np.nan, np.float64)
    pixels = np.full((grid.rows.max() + 1, grid.columns.max() + 1), no_data, kind)
    pixels[grid.rows, grid.columns] = column + 1 if scale else column
    with MemoryFile() as file:
        with file.open(
            driver="GTiff",
            height=pixels.shape[0],
            width=pixels.shape[1],
            count=1,
            dtype=pixels.dtype,
            nodata=no_data,
            crs=grid.crs.to_wkt(),
            transform=Affine(grid.size, 0, grid.west, 0, -grid.size, grid.north),
            compress="deflate",
        ) as raster:
            raster.set_band_description(1, main.name)
            raster.update_tags(rules=str(outcome.program.edition), **marks(outcome.program))
            if scale:
                colours = shades([member.colour for member in scale.members])
                raster.write_colormap(1, {n: (*s.channels, 255) for n, s in enumerate(colours, 1)})
                raster.update_tags(
                    1, **{f"value_{n}": word for n, word in enumerate(scale.names, 1)}
                )
            raster.write(pixels, 1)
        return bytes(file.read())
