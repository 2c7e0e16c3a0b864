"""Invented data of any size, the same each time."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import rasterio
import shapely
import yaml
from pyarrow import csv

from bench.peers.standard import Array

WEST, SOUTH = 105.0, 27.0
KM_EAST, KM_NORTH = 1 / 97, 1 / 111
_FLASHES_OF_A_STORM = 2_000
_STROKES_OF_A_FLASH = 2


def write_csv(path: Path, columns: dict[str, Any]) -> None:
    csv.write_csv(
        pa.table(columns), path, csv.WriteOptions(quoting_style="none", quoting_header="none")
    )


def write_shapes(path: Path, shapes: Array, **columns: Any) -> None:
    rows = zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)
    features = [
        {
            "type": "Feature",
            "properties": dict(zip(columns, row, strict=True)),
            "geometry": json.loads(shape),
        }
        for row, shape in zip(rows, shapely.to_geojson(shapes), strict=True)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def write_assessment(folder: Path, name: str = "assessment.yaml", **entries: Any) -> None:
    (folder / name).write_text(yaml.safe_dump({"format": 1, **entries}))


def write_counties(folder: Path, side: float, count: int) -> None:
    """A square of about this many km, as counties with slanting borders."""
    random = np.random.default_rng(1)
    whole = shapely.box(WEST, SOUTH, WEST + side * KM_EAST, SOUTH + side * KM_NORTH)
    seats = shapely.multipoints(random.uniform(whole.bounds[:2], whole.bounds[2:], (count, 2)))
    counties = shapely.intersection(
        shapely.get_parts(shapely.voronoi_polygons(seats, extend_to=whole)), whole
    )
    people = np.rint(random.lognormal(5.7, 1, count) * shapely.area(counties) / KM_EAST / KM_NORTH)
    write_shapes(
        folder / "counties.geojson",
        counties,
        id=[f"c{n}" for n in range(count)],
        population=people,
        economy=people * 6,
        thunder_days=random.uniform(15, 55, count).round(1),
    )


def write_terrain(path: Path, side: float) -> None:
    """Rough hills in pixels of about 250 m, which reach 5 km past the counties."""
    random, steps = np.random.default_rng(2), np.arange(-5, side + 5, 0.25)
    waves = (np.outer(np.sin(steps / km), np.cos(steps / km)) * km * 6 for km in (3, 17, 90))
    heights = 800 + sum(waves) + random.normal(0, 10, (len(steps), len(steps)))
    west, north = WEST - 5 * KM_EAST, SOUTH + (side + 5) * KM_NORTH
    corner = rasterio.Affine(KM_EAST / 4, 0, west, 0, -KM_NORTH / 4, north)
    with rasterio.open(path, "w", "GTiff", *heights.shape, 1, "EPSG:4326", corner, "int16") as file:
        file.write(heights.astype(np.int16), 1)


def strokes(count: int, side: float, first: str, days: int, seed: int) -> dict[str, Array]:
    """Storms of an hour, whose flashes have two strokes on average. They are in order of time."""
    random, flashes = np.random.default_rng(seed), count // _STROKES_OF_A_FLASH
    storm = random.integers(storms := flashes // _FLASHES_OF_A_STORM + 1, size=flashes)
    flash = np.sort(random.integers(flashes, size=count))
    nth = np.arange(count) - np.searchsorted(flash, flash)
    seconds = random.uniform(0, days * 86_400 - 3_610, storms)[storm] + random.uniform(
        0, 3_600, flashes
    )
    seconds = seconds[flash] + 0.06 * nth
    east, north = (
        (random.uniform(0, side, storms)[storm] + random.normal(0, 15, flashes))[flash]
        + random.normal(0, 0.7, count)
        for _ in range(2)
    )
    order = np.argsort(seconds)
    return {
        "time": np.datetime64(first, "us") + (seconds[order] * 1e6).astype("m8[us]"),
        "latitude": (SOUTH + north[order] * KM_NORTH).round(5),
        "longitude": (WEST + east[order] * KM_EAST).round(5),
        "current": (
            random.lognormal(3.3, 0.6, count).clip(2, 900)
            * random.choice([-1, 1], count, p=[0.95, 0.05])
        ).round(1),
    }
