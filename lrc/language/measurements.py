"""The general measurements that a rule file may ask for. The assessment takes them."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

ANY = "*"


class Stage(IntEnum):
    """The order of measurements. One may rest only on those of an earlier stage."""

    SHAPES = 1
    AROUND = 2
    NEIGHBOURS = 3
    OVER_PARTS = 4
    ROWS = 5
    ACROSS = 6
    PLAN = 7


@dataclass(frozen=True)
class Measurement:
    """The signature of a measurement: where it may stand, what it takes and gives.

    `takes` has the unit of each argument after the one that `of` names.

    `gives` is None for yes or no. In it, ANY stands for the unit of a layer, or of an ANY argument.
    """

    stands_in: tuple[str, ...]
    stage: Stage
    gives: str | None
    of: Literal[
        "", "streamed part", "placed part", "any part", "yearly input", "layer", "value"
    ] = ""
    takes: tuple[str, ...] = ()
    is_fixed: bool = False  # It takes constants only.
    follows_readings: bool = False  # Its constants may be chosen by readings.
    optional: int = 0  # So many of its last arguments may be left out.


_SUBJECT, _PLACED, _STREAMED = ("subject",), ("placed part",), ("streamed part",)
_SHAPED = _SUBJECT + _PLACED
_SLOPE = Measurement(_SUBJECT, Stage.ACROSS, f"{ANY}/m", takes=(ANY, "", "", "m"))

# Statistics are one number for all subjects. The first argument is the value that they are of.
OF_ROWS = {
    "percentile_of_rows": Measurement(_SUBJECT, Stage.ROWS, ANY, "streamed part", (ANY, "%"))
}
OF_SUBJECTS = {
    **dict.fromkeys(
        ("total", "least_of_all", "greatest_of_all", "mean_of_all", "deviation_of_all"),
        Measurement(_SUBJECT, Stage.ACROSS, ANY, takes=(ANY,)),
    ),
    "count_of_all": Measurement(_SUBJECT, Stage.ACROSS, "", takes=(ANY,)),
    "percentile_of_all": Measurement(_SUBJECT, Stage.ACROSS, ANY, takes=(ANY, "%")),
    "natural_break": Measurement(_SUBJECT, Stage.ACROSS, ANY, takes=(ANY, "", "")),
}
STATISTICS = OF_ROWS | OF_SUBJECTS

MEASUREMENTS = {
    "area": Measurement(_SHAPED, Stage.SHAPES, "km2"),
    "girth": Measurement(_SHAPED, Stage.SHAPES, "m"),
    "centre_latitude": Measurement(_SHAPED, Stage.SHAPES, "deg"),
    "centre_longitude": Measurement(_SHAPED, Stage.SHAPES, "deg"),
    "is_cell": Measurement(_SUBJECT, Stage.SHAPES, None),
    "cell_row": Measurement(_SUBJECT, Stage.SHAPES, ""),
    "cell_column": Measurement(_SUBJECT, Stage.SHAPES, ""),
    "cell_side": Measurement(_SUBJECT, Stage.SHAPES, "m"),
    "years_of": Measurement(_SUBJECT, Stage.SHAPES, "a", "yearly input"),
    "area_within": Measurement(_SHAPED, Stage.AROUND, "m2", takes=("m",)),
    "pixel_size": Measurement(_SUBJECT, Stage.AROUND, "m", "layer"),
    "at_centre": Measurement(_SHAPED, Stage.AROUND, ANY, "layer"),
    **dict.fromkeys(
        ("highest_within", "mean_within", "deviation_within"),
        Measurement(_SHAPED, Stage.AROUND, ANY, "layer", ("m",)),
    ),
    "overlap_within": Measurement(_PLACED, Stage.NEIGHBOURS, "m2", takes=("m",)),
    "sum_overlapping": Measurement(_PLACED, Stage.NEIGHBOURS, ANY, takes=("m", ANY)),
    "area_reached": Measurement(_SUBJECT, Stage.OVER_PARTS, "m2", "placed part", ("m",)),
    "sum_reaching": Measurement(_SUBJECT, Stage.OVER_PARTS, ANY, "placed part", ("m", ANY)),
    "rows_in_file": Measurement(_SUBJECT, Stage.OVER_PARTS, "", "placed part"),
    "distance": Measurement(_PLACED, Stage.ROWS, "m"),
    "time_of_day": Measurement(_PLACED, Stage.ROWS, "time_of_day"),
    "is_observed": Measurement(_SUBJECT, Stage.ROWS, None, "placed part", ("m", "m")),
    "covered_share": Measurement(_SUBJECT, Stage.ROWS, "%", "any part"),
    "catchment_area": Measurement(_SUBJECT, Stage.ROWS, "km2", "streamed part"),
    "period": Measurement(_SUBJECT, Stage.ROWS, "a", "streamed part"),
    "empty_years": Measurement(_SUBJECT, Stage.ROWS, "a", "streamed part"),
    "time_step": Measurement(_SUBJECT, Stage.ROWS, "s", "streamed part"),
    "first_of_group": Measurement(
        _STREAMED,
        Stage.SHAPES,
        None,
        takes=("m", "s", "s"),
        is_fixed=True,
        follows_readings=True,
        optional=1,
    ),
    "month_of_year": Measurement(_STREAMED, Stage.SHAPES, ""),
    **OF_ROWS,
    **OF_SUBJECTS,
    "steepest_slope": _SLOPE,
    "central_slope": _SLOPE,
    "before": Measurement(_SUBJECT, Stage.PLAN, None, "value"),
    "planned_cost": Measurement(_SUBJECT, Stage.PLAN, ""),
    "inside": Measurement(("belongs", "placed"), Stage.ROWS, None),
    "within": Measurement(("belongs",), Stage.ROWS, None, takes=("deg", "deg", "m")),
    "in_block": Measurement(("belongs",), Stage.ROWS, None, takes=("m",), is_fixed=True),
    "touching": Measurement(("placed",), Stage.ROWS, None),
    "near": Measurement(("placed",), Stage.ROWS, None, takes=("m",), is_fixed=True),
    "nearest": Measurement(("placed",), Stage.ROWS, None, takes=("",), is_fixed=True),
    "nearest_that_day": Measurement(
        ("placed",), Stage.ROWS, None, takes=("deg", "deg", "calendar_day", "", "m")
    ),
}
