"""The same standard as OpenFisca's variables and parameters, with Eq. A.1 as printed."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from bench.peers.standard import BANDS, COLUMNS, ROUNDED_UP, SHIELDING, STRIKE, Array, Cells

Formula = Callable[..., Any]
_CELL = build_entity("cell", "cells", "Grid cell", is_person=True)
_SYSTEM = TaxBenefitSystem([_CELL])


def _scale(thresholds: Iterable[float], amounts: Iterable[int]) -> dict[str, Any]:
    brackets = [
        {"threshold": {"2017-01-01": {"value": float(t)}}, "amount": {"2017-01-01": {"value": a}}}
        for t, a in zip(thresholds, amounts, strict=True)
    ]
    return {"metadata": {"type": "single_amount"}, "brackets": brackets}


def _define(name: str, formula: Formula | None = None) -> None:
    fields = {"value_type": float, "entity": _CELL, "definition_period": DateUnit.YEAR}
    derived = {"value_type": int, "formula": formula} if formula else {}
    _SYSTEM.add_variable(type(name, (Variable,), fields | derived))


def _look_up(name: str) -> Formula:
    def formula(cell: Any, period: Any, parameters: Any) -> Any:
        value = cell(name, period)
        return getattr(parameters(period), name).calc(
            np.ceil(value) if name in ROUNDED_UP else value
        )

    return formula


def _lowest(*names: str) -> Formula:
    return lambda cell, period: np.minimum.reduce([cell(f"{n}_level", period) for n in names])


def _intensity(cell: Any, period: Any) -> Any:
    shielding, strike = (
        sum(cell(f"{n}_level", period) for n in g) / 3 for g in (SHIELDING, STRIKE)
    )
    return np.floor(
        0.65 * cell("mean_current_level", period) + 0.23 * shielding + 0.12 * strike + 0.5
    )


def grader() -> Callable[[Cells], Array]:
    tables = {
        name: _scale((-np.inf, low, mid, np.nextafter(top, np.inf)), (4, 3, 2, 1))
        for name, (low, mid, top, _) in BANDS.items()
    }
    _SYSTEM.parameters = ParameterNode(
        "", data=tables | {"score": _scale((1, 3, 6, 12), (1, 2, 3, 4))}
    )
    for name in COLUMNS:
        _define(name)
        _define(f"{name}_level", _look_up(name))
    _define("intensity_level", _intensity)
    _define("likelihood", _lowest(*COLUMNS[:2], "intensity"))
    _define("consequence", _lowest(*ROUNDED_UP))
    _define("score", lambda cell, period: cell("likelihood", period) * cell("consequence", period))
    _define("grade", _look_up("score"))

    def grade(cells: Cells) -> Array:
        simulation = SimulationBuilder().build_default_simulation(_SYSTEM, len(cells[COLUMNS[0]]))
        for name, values in cells.items():
            simulation.set_input(name, "2020", values)
        return np.asarray(simulation.calculate("grade", "2020"), np.int8)

    return grade
