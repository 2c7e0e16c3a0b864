"""The collection areas of a dense city's buildings, beside a union for each."""

import math
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas
import pyproj
import shapely

from bench import made
from bench.peers.standard import Array
from bench.timing import LRC, Figure, Process, Setting, interleaved
from lrc.spatial.buffers import QUARTER, Buffers, overlaps

_PLOT, _SAMPLED = 35, 500
_REACH_PER_HEIGHT = 3


def _city(count: int) -> tuple[Array, Array]:
    """Footprints in metres and their heights: one on each plot, with a tower among fifty."""
    random, across = np.random.default_rng(3), math.ceil(count**0.5)
    x, y = np.array(np.divmod(np.arange(count), across)) * _PLOT + random.uniform(0, 7, (2, count))
    width, depth = random.uniform(8, 27, (2, count))
    floors = np.where(
        random.random(count) < 0.02, random.integers(18, 40, count), random.integers(1, 9, count)
    )
    return shapely.box(x, y, x + width, y + depth), 3.0 * floors


def _by_unions(shapes: Array, heights: Array, sample: Array) -> tuple[Array, float]:
    """Eq. 4 for the sampled buildings, and the seconds that all would take."""
    start = time.perf_counter()
    reach = _REACH_PER_HEIGHT * heights
    buffers = shapely.buffer(shapes, reach, quad_segs=QUARTER)
    tree, areas = shapely.STRtree(buffers), []
    ready = time.perf_counter()
    for at in sample:
        near = tree.query(buffers[at].envelope.buffer(1))
        # By true distance: the chords of two drawn buffers may just miss where the arcs meet.
        near = near[shapely.distance(shapes[at], shapes[near]) < reach[at] + reach[near]]
        shared = buffers[at].intersection(shapely.union_all(buffers[near[near != at]])).area
        areas.append(buffers[at].area - shared + shared * heights[at] / heights[near].sum())
    return np.array(areas), ready - start + (time.perf_counter() - ready) * len(shapes) / len(
        sample
    )


def measure(setting: Setting) -> Iterator[Figure]:
    shapes, heights = _city(setting.size(100_000))

    def make(folder: Path) -> None:
        plane = pyproj.Proj(proj="laea", lat_0=made.SOUTH, lon_0=made.WEST, datum="WGS84")
        around = shapely.box(*(shapely.total_bounds(shapes) + np.array([-500, -500, 500, 500])))
        drawn = shapely.transform(
            [around, *shapes], lambda x, y: plane(x, y, inverse=True), interleaved=False
        )
        made.write_shapes(folder / "city.geojson", drawn[:1], id=["city"], population=[3e6])
        made.write_shapes(
            folder / "buildings.geojson", drawn[1:], id=range(len(shapes)), height=heights
        )
        parts = {"buildings": "buildings.geojson"}
        made.write_assessment(
            folder, rules="city-risk", subjects="city.geojson", grid="1 km", parts=parts
        )

    folder = setting.made("city", make)
    run = Process(*LRC, "run", folder / "assessment.yaml", "--out", folder / "result")
    reach = _REACH_PER_HEIGHT * heights

    def collection_areas() -> Array:
        buffers = Buffers(shapes, reach)
        shared, sums = overlaps(buffers, heights)
        return np.asarray(
            buffers.areas(np.arange(len(shapes)), QUARTER) - (1 - heights / sums) * shared
        )

    seconds = interleaved({"areas": collection_areas, "run": run}, setting.rounds)
    sample = np.random.default_rng(0).choice(len(shapes), min(_SAMPLED, len(shapes)), replace=False)
    areas, peer = _by_unions(shapes, heights, sample)
    told = f"{seconds['areas']:.1f} s against {peer:.0f} s: {peer / seconds['areas']:.0f} ×"
    what = f"collection areas of {len(shapes):,} buildings, at least 20 × a union for each"
    yield Figure(what, told, peer >= 20 * seconds["areas"])
    told = f"{run.gigabytes:.2f} GB, in {seconds['run']:.0f} s"
    yield Figure("their whole `city-risk` run, at most 1.5 GB", told, run.gigabytes <= 1.5)
    found = pandas.read_csv(folder / "result" / "results-buildings.csv", index_col="id")
    apart = np.abs(found["collection_area (m2)"][sample].to_numpy() / areas - 1)
    told = f"{len(sample)} sampled, within {100 * apart.max():.3f} %"
    yield Figure("the same collection areas", told, apart.max() < 2e-3, is_check=True)
