"""How long one row takes, beside loading the libraries that it needs."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial

from bench.peers.standard import BANDS
from bench.timing import LRC, Figure, Setting, interleaved


def measure(setting: Setting) -> Iterator[Figure]:
    row = f"id,{','.join(BANDS)}\na,{','.join(str(bands[1]) for bands in BANDS.values())}\n"
    folder = setting.made("row", lambda folder: (folder / "row.csv").write_text(row))
    run = partial(subprocess.run, check=True, capture_output=True)
    contestants = {
        "lrc": partial(run, [*LRC, "eval", "grade-region", folder / "row.csv"]),
        "imports": partial(run, [sys.executable, "-c", "import numpy, pint, pydantic"]),
    }
    own, imports = interleaved(contestants, 5 * setting.rounds).values()
    told = f"{own:.2f} s against {imports:.2f} s: {own / imports:.2f} ×"
    yield Figure("`lrc eval` on one row, at most 2 × the imports", told, own <= 2 * imports)
