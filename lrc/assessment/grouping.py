"""Groups strokes within the limits that the rule file gives."""

from lrc.engine.columns import Column, Mask
from lrc.engine.dataset import Dataset, Rows
from lrc.engine.interpreter import Interpreter
from lrc.language.program import Program
from lrc.language.terms import SUBJECT
from lrc.problems import refuse
from lrc.spatial.groups import first_of_group

_LONGEST_PAUSE = 1e6


def first_of_groups(
    program: Program, part: str, time: Column, longitude: Column, latitude: Column
) -> dict[str, Mask]:
    """For each grouping that the part asks for, which strokes begin a group."""
    constants, groups = Interpreter(program, Dataset({SUBJECT: Rows(0)}), {}), {}
    for name, measured in program.measured(part).items():
        if measured.request.measurement != "first_of_group":
            continue
        distance, pause = (float(constants.value(term)) for term in measured.request.operands)
        if not (distance >= 0 and 0 <= pause < _LONGEST_PAUSE):
            refuse("the limits of this grouping are out of range", measured.about.request.place)
        groups[name] = first_of_group(time, longitude, latitude, distance, pause)
    return groups
