"""Builds structures for tests: from the bundled examples, and from the published cases' files."""

import copy
from decimal import Decimal

import pytest
import yaml

from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import read_assessment
from tests.support import ROOT, assessment

E2010, E2024 = "iec-62305-2@2010.1", "iec-62305-2@2024.1"
_USES = {"hospital_hotel_school_civic": "dwelling", "industrial_commercial": "office"}
_HOSPITAL = {"hospital_other": "hospital", "icu_theatre": "intensive_care"}
_NAMES = {
    "L": "length",
    "W": "width",
    "H": "height",
    "persons": "people",
    "U_W": "withstand_voltage",
    "mesh_inner": "inner_mesh",
}


def example(name, **changes):
    """The structure of a bundled example. `zones__Z2__hours=1` reaches inside; None removes."""
    text = (ROOT / "examples" / name / "assessment.yaml").read_text("utf-8")
    (structure,) = unshared(yaml.safe_load(text)["subjects"])
    for path, value in changes.items():
        put(structure, path.split("__"), value)
    return structure


def unshared(tree):
    if isinstance(tree, dict):
        return {key: unshared(inner) for key, inner in tree.items()}
    return [unshared(inner) for inner in tree] if isinstance(tree, list) else tree


def put(tree, path, value):
    first, *rest = path
    for key in list(tree) if first == "*" else [first]:
        if not rest and value is None:
            del tree[key]
        elif not rest:
            tree[key] = value
        elif key in tree:
            put(tree[key], rest, value)


class Assessed:
    """`found["R1"]` is the first structure's value, and `found["zones.Z2.R1"]` a part's."""

    def __init__(self, structure, rules=E2010, readings=None, **more):
        subjects = structure if isinstance(structure, list | str) else [structure]
        read = read_assessment(assessment(rules=rules, subjects=subjects, **more))
        self.outcome = gather(read, program_of(read, None), readings or {}, {}, "en")[0]

    def __getitem__(self, key):
        entity, identity, name = key.split(".") if "." in key else ("subject", None, key)
        named = self.outcome.program.names[entity][name]
        row = list(self.outcome.entity_tables[entity].ids).index(identity) if identity else 0
        return float(self.outcome.evaluation.columns([named], entity)[0][row])

    @property
    def lacks(self):
        return self.outcome.shortfall[0]


def as_printed(text, times=1):
    """Within one unit of the last printed digit, or 0.5 %."""
    digit = 10.0 ** Decimal(str(text)).as_tuple().exponent
    return pytest.approx(float(text) * times, rel=0.005, abs=digit * times * (1 + 1e-9))


def _renamed(entries, prefix=""):
    return {prefix + _NAMES.get(k, k): v for k, v in entries.items() if v is not None}


def from_case(case, variant):
    """A published case in the words of a project file."""
    given = copy.deepcopy(case["inputs"])
    for path, value in variant.get("set", {}).items():
        put(given, path.split("."), value)
    structure = _renamed(given["structure"]) | {"id": "case", "lines": {}, "zones": {}}
    if "N_G" in given:
        structure |= {"flash_density": given["N_G"], "total_people": given["persons_total"]}
        structure["yearly_cost_of_measures"] = given.get("annual_cost_of_measures", 0)
    else:
        structure |= {"N_SG": given["N_SG"], "k": given["k"], "use": "other"}
    for name, line in given["lines"].items():
        adjacent = _renamed(line.pop("adjacent", {}), "adjacent_")
        structure["lines"][name] = line | adjacent
    for name, zone in given["zones"].items():
        use = _HOSPITAL.get(zone.pop("L1_LO", "")) or _USES.get(zone.get("L1_LF"))
        values = {f"{key}_value": value for key, value in zone.pop("value", {}).items()}
        systems = {
            key: {"line": "none"} | _renamed(system)
            for key, system in zone.pop("systems", {}).items()
        }
        own = {key: value for key, value in zone.items() if not key.startswith(("L1_", "L4_"))}
        structure["zones"][name] = _renamed(own | {"use": use, "systems": systems or None}) | values
    return structure


def published_name(key):
    """R1.Z3.RB is zones.Z3.R1_B, and R.Z2.RAT is zones.Z2.R_AT."""
    first, *rest = key.split(".")
    if first in ("power", "telecom"):
        return f"lines.{key}"
    zone = f"zones.{rest.pop(0)}." if rest and rest[0].startswith("Z") else ""
    return zone + {"A_D": "collection_area"}.get(first, first) + (f"_{rest[0][1:]}" if rest else "")
