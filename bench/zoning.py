"""A zoning of a million cells, beside a grading of the same cells from the same strokes."""

from collections.abc import Iterator

import kmeans1d
import numpy as np
import pandas
import yaml

from bench import made
from bench.strokes import SIDE_OF_A_MILLION, STROKES, year_of_strokes
from bench.timing import LRC, Figure, Process, Setting, interleaved

_CLASSES = np.array(["low", "fairly_low", "middle", "fairly_high", "high"])


def measure(setting: Setting) -> Iterator[Figure]:
    folder = year_of_strokes(setting, side=SIDE_OF_A_MILLION)
    entries = yaml.safe_load((folder / "assessment.yaml").read_text())
    made.write_terrain(folder / "terrain.tif", SIDE_OF_A_MILLION * setting.scale**0.5)
    entries["rules"] = "risk-zoning"
    made.write_assessment(folder, "zoning.yaml", **entries)
    made.write_assessment(folder, "terrain.yaml", **entries, layers={"terrain": "terrain.tif"})
    runs = {
        name: Process(*LRC, "run", folder / f"{name}.yaml", "--out", folder / f"{name}-result")
        for name in ("assessment", "zoning", "terrain")
    }
    seconds = interleaved(runs, setting.rounds)
    results = folder / "terrain-result" / "results.csv"
    cells = pandas.read_csv(results, usecols=["risk_index", "risk_class"])
    what = f"{len(cells):,} cells and {setting.size(STROKES):,} strokes"
    for name, how in (("zoning", "from the same files"), ("terrain", "with terrain too")):
        ratio = seconds[name] / seconds["assessment"]
        told = f"{seconds[name]:.1f} s against {seconds['assessment']:.1f} s: {ratio:.2f} ×"
        own, grading = runs[name], runs["assessment"]
        told += f"; {own.processor_seconds / grading.processor_seconds:.2f} × the processor time"
        told += f"; {own.gigabytes:.1f} GB against {grading.gigabytes:.1f} GB"
        yield Figure(f"{what} zoned {how}, at most 2 × their grading", told, ratio <= 2)
    exact = _CLASSES[kmeans1d.cluster(cells["risk_index"].tolist(), len(_CLASSES)).clusters]
    moved = int((exact != cells["risk_class"]).sum())
    what = "the classes of exact natural breaks, in all but 0.1 % of the cells"
    yield Figure(what, f"{moved:,} differ", moved <= len(cells) / 1000, is_check=True)
