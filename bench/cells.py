"""grade-region on ten million cells, through `evaluate`."""

import tracemalloc
from collections.abc import Iterator

import lrc
from bench.peers import numpy_tuned
from bench.peers.standard import GRADES, oracle, recorded_cells
from bench.timing import Figure, Setting, interleaved


def measure(setting: Setting) -> Iterator[Figure]:
    from bench.peers.in_openfisca import grader

    size, rules, openfisca = setting.size(10_000_000), lrc.load("grade-region"), grader()
    cells = recorded_cells(size)
    contestants = {
        "lrc": lambda: rules.evaluate(cells),
        "numpy": lambda: numpy_tuned.grade(cells),
        "words": lambda: rules.evaluate(cells)["grade"],
        "openfisca": lambda: openfisca(cells),
    }
    seconds = interleaved(contestants, 3 * setting.rounds)
    for peer, target in (("openfisca", 15), ("numpy", 0.4)):
        for own, what in (("lrc", "evaluated"), ("words", "with the grades as text")):
            ratio = seconds[peer] / seconds[own]
            told = f"{seconds[own]:.2f} s against {seconds[peer]:.2f} s: {ratio:.2f} ×"
            yield Figure(
                f"{size:,} cells {what}, at least {target} × {peer}", told, ratio >= target
            )
    tracemalloc.start()
    grades = rules.evaluate(cells)["grade"]
    above = tracemalloc.get_traced_memory()[1] / size
    tracemalloc.stop()
    yield Figure("at most 40 bytes a cell above the inputs", f"{above:.0f}", above <= 40)
    right = oracle(cells)
    wrong = int((grades != GRADES[right]).sum()), int((numpy_tuned.grade(cells) != right).sum())
    told = f"lrc {wrong[0]}, numpy {wrong[1]}, openfisca {(openfisca(cells) != right).sum():,}"
    yield Figure("no cell differs from the oracle", told, not any(wrong), is_check=True)
