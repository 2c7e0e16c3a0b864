"""Round numbers for axes and scale bars."""

import math


def round_below(number: float) -> float:
    """The greatest of 1, 2 or 5 times a power of ten that is not above the number."""
    power = 10.0 ** math.floor(math.log10(number))
    return max(step * power for step in (1, 2, 5) if step * power <= number)
