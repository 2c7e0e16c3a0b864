"""Groups strokes within the limits that the rule file gives."""

import math

import numpy as np

from lrc.assessment.measuring import fixed_operands
from lrc.engine.columns import Column, Mask
from lrc.errors import refuse
from lrc.language.program import Choices, Program
from lrc.phrases import Phrase
from lrc.spatial.clustering import first_of_group

# The distance, the pause and the duration of each grouping.
Limits = dict[str, tuple[float, float, float]]
_LONGEST_PAUSE = 1e6


def limits_of(program: Program, part: str, choices: Choices) -> Limits:
    """The limits of each grouping that the rules ask for, under these readings."""
    limits = {}
    for measured in program.asked(part, "first_of_group"):
        distance, pause, *stated = fixed_operands(program, measured.request, choices)
        duration = next((limit for limit in stated if not math.isnan(limit)), math.inf)
        if not (distance >= 0 and 0 <= pause < _LONGEST_PAUSE and duration >= 0):
            cause = Phrase("the limits of this grouping are out of range")
            refuse(cause, measured.about.request.place)
        limits[measured.name] = distance, pause, duration
    return limits


def first_of_groups(
    limits: Limits, time: Column, longitude: Column, latitude: Column
) -> dict[str, Mask]:
    """For each grouping, which strokes begin a group."""
    return {name: first_of_group(time, longitude, latitude, *own) for name, own in limits.items()}


def last_pause(limits: Limits, time: Column) -> int:
    """The last place before which every group has ended, whatever comes after these times."""
    longest = max((round(pause * 1e9) for _, pause, _ in limits.values()), default=0)
    return int(np.flatnonzero(np.diff(time) > longest).max(initial=-1)) + 1
