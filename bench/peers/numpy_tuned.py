"""This one standard, tuned by hand: small chunks, int8 levels, two threads and few calls.

As a product must, it refuses bad inputs (with grade 0) and keeps every level of every cell.
"""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from bench.peers.standard import BANDS, COLUMNS, ROUNDED_UP, Array, Cells

CHUNK = 65_536
_WEIGHTS = np.array([195, 23, 12], np.int16)[:, None]
_SCORE_EDGES = np.array([0, 2, 4, 9], np.int8)[:, None]


def _edges(name: str) -> Array:
    """With the rounding up and the open top folded in."""
    low, mid, top, _ = BANDS[name]
    if name in ROUNDED_UP:
        low, mid = np.nextafter([low - 1, mid - 1], np.inf)
    return np.array([low, mid, np.nextafter(top, np.inf)])[:, None]


def grade(cells: Cells) -> Array:
    size = len(cells[COLUMNS[0]])
    columns, out, kept = (
        [cells[n] for n in COLUMNS],
        np.empty(size, np.int8),
        np.empty((15, size), np.int8),
    )
    with ThreadPoolExecutor(2) as pool:
        halves = ((0, size // 2), (size // 2, size))
        list(pool.map(lambda half: _work(range(*half), columns, out, kept), halves))
    return out


def _work(share: range, columns: list[Array], out: Array, kept: Array) -> None:
    buffer, edges = np.empty((11, 3, CHUNK), bool), list(map(_edges, COLUMNS))
    for start in share[::CHUNK]:
        own = slice(start, min(start + CHUNK, share.stop))
        hits, levels, suspect = buffer[:, :, : own.stop - start], kept[:11, own], []
        for column, edge, hit in zip(columns, edges, hits, strict=True):
            np.greater_equal(column[own], edge, out=hit)
            # As uint64, NaN, inf and negative floats all sort at or above inf.
            if column[own].view(np.uint64).max() >= 0x7FF0 << 48:
                suspect.append(column[own])
        counts = hits.view(np.int8)
        np.subtract(4, counts[:, 0], out=levels)
        levels -= counts[:, 1]
        levels -= counts[:, 2]
        sums = np.empty((3, own.stop - start), np.int8)
        sums[0] = levels[2]
        np.add(levels[3:9:3], levels[4:9:3], out=sums[1:])
        sums[1:] += levels[5:9:3]
        weighted = sums.astype(np.int16)
        weighted *= _WEIGHTS
        intensity = ((weighted[0] + weighted[1] + weighted[2] + 150) // 300).astype(np.int8)
        likelihood = np.minimum(np.minimum(levels[0], levels[1]), intensity)
        consequence = np.minimum(levels[9], levels[10])
        score = likelihood * consequence
        np.add.reduce((score > _SCORE_EDGES).view(np.int8), dtype=np.int8, out=out[own])
        for row, values in zip(kept[11:], (intensity, likelihood, consequence, score), strict=True):
            row[own] = values
        for values in suspect:
            out[own][~((values >= 0) & (values < np.inf))] = 0
