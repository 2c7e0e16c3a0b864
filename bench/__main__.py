"""python -m bench [NAME]... measures the figures of docs/performance.md."""

import os
import platform
import sys
import tempfile
from pathlib import Path

import click

from bench import buildings, cells, claims, start, strokes, workbench, zoning
from bench.timing import Setting

BENCHMARKS = {
    "cells": cells.measure,
    "start": start.measure,
    "strokes": strokes.beside_a_join,
    "decade": strokes.ten_times,
    "million": strokes.million_cells,
    "zoning": zoning.measure,
    "buildings": buildings.measure,
    "claims": claims.measure,
    "workbench": workbench.measure,
    "nation": strokes.nation,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(BENCHMARKS)))
@click.option("--scale", default=1.0, help="Of the sizes. The targets are for 1.")
@click.option("--rounds", default=3, help="Of each contestant, in turn. The median counts.")
@click.option("--folder", type=Path, help="Keeps the made data there, for the next time.")
def main(names: tuple[str, ...], scale: float, rounds: int, folder: Path | None) -> None:
    print(f"{platform.system()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print("| Work and target | Measured | Verdict |\n|---|---|---|")
    agreed = True
    with tempfile.TemporaryDirectory() as scratch:
        setting = Setting(folder or Path(scratch), scale, rounds)
        for name in names or BENCHMARKS:
            for figure in BENCHMARKS[name](setting):
                print(figure.row(scale), flush=True)
                agreed &= figure.met or not figure.is_check
    sys.exit(0 if agreed else "lrc and a peer disagree.")


main()
