"""Small files of geodata, and what reading them gives."""

import json
from pathlib import Path

import geopandas
import numpy as np
import rasterio
import shapely
from rasterio.transform import Affine

from lrc.notes import Notes
from lrc.readers.features import read_features
from lrc.readers.options import Options
from tests.support import assessment, box, geojson, results

COUNTY = (106.4, 29.5, 106.6, 29.7)
OVER_THE_COUNTY = Affine(0.1, 0, 106.3, 0, -0.1, 29.8)


def county(crs=4490, bounds=COUNTY, **columns):
    """A box, drawn in this system from the same degrees on its own datum."""
    frame = geopandas.GeoDataFrame({"name": ["甲县"], **columns}, geometry=[shapely.box(*bounds)])
    target = geopandas.GeoSeries(crs=crs).crs
    return frame.set_crs(target.geodetic_crs).to_crs(target)


def read(name, **options):
    """The features, and the notes by their keys."""
    notes = Notes()
    features = read_features(Path(name), name, [], Options(**options), notes)
    return features, {note.message.key: note for note in notes}


def doubts(folder="out"):
    notes = json.loads((Path(folder) / "data" / "notes.json").read_bytes())["notes"]
    return {n["message"]["key"]: n["message"]["values"] for n in notes if n.get("is_doubt")}


def raster(values, name="p.tif", kind="float32", change=None, **profile):
    """Four by four pixels, of which the middle four are the county."""
    pixels = np.broadcast_to(np.asarray(values, kind), (4, 4))
    own = {"driver": "GTiff", "crs": "EPSG:4326", "transform": OVER_THE_COUNTY, "count": 1}
    with rasterio.open(name, "w", width=4, height=4, dtype=kind, **own | profile) as file:
        file.write(pixels, 1)
        if change:
            change(file)
    return name


def with_layer(cli, layer, name="thunder_days", **entries):
    subjects = geojson("g.geojson", {"a": box(*COUNTY)})
    return cli(
        "run", assessment(subjects=subjects, layers={name: layer}, **entries), "--out", "out"
    )


def value(name="thunder_days"):
    (row,) = results().values()
    return float(row[name]) if row[name] else None
