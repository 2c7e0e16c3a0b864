"""The general measurements that a rule file may ask for. The assessment takes them."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Measurement:
    stands_in: Literal["subject", "streamed part", "belongs"]
    gives: str | None  # a unit; None for yes or no, or for that of its value
    of: Literal["", "streamed part", "yearly input", "value"] = ""
    takes: tuple[str, ...] = ()  # the unit of each argument


MEASUREMENTS = {
    "area": Measurement("subject", "km2"),
    "girth": Measurement("subject", "m"),
    "area_within": Measurement("subject", "m2", takes=("m",)),
    "before": Measurement("subject", None, of="value"),
    "planned_cost": Measurement("subject", ""),
    "centre_latitude": Measurement("subject", "deg"),
    "centre_longitude": Measurement("subject", "deg"),
    "is_cell": Measurement("subject", None),
    "years_of": Measurement("subject", "a", of="yearly input"),
    "catchment_area": Measurement("subject", "km2", of="streamed part"),
    "covered_share": Measurement("subject", "%", of="streamed part"),
    "period": Measurement("subject", "a", of="streamed part"),
    "empty_years": Measurement("subject", "a", of="streamed part"),
    "time_step": Measurement("subject", "s", of="streamed part"),
    "first_of_group": Measurement("streamed part", None, takes=("m", "s")),
    "month_of_year": Measurement("streamed part", ""),
    "inside": Measurement("belongs", None),
    "within": Measurement("belongs", None, takes=("deg", "deg", "m")),
}
