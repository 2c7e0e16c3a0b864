"""What an analyst would write to count strokes by cell: python joining.py FOLDER."""

import sys
from pathlib import Path

import geopandas
import pandas

folder = Path(sys.argv[1])
cells = geopandas.read_parquet(folder / "cells.parquet")
table = pandas.read_csv(folder / "strokes.csv")
places = geopandas.points_from_xy(table["longitude"], table["latitude"], crs="EPSG:4326")
joined = geopandas.sjoin(
    geopandas.GeoDataFrame(geometry=places).to_crs(cells.crs), cells, predicate="within"
)
joined.groupby("id").size().to_csv(folder / "joined.csv")
