"""`lrc advise`, against the published solutions and against trying everything by hand."""

import itertools
import math

import pytest

from tests.support import ROOT, assessment
from tests.support.structures import E2010, E2024, Assessed, example

LADDERS = {
    "lps": ["none", "IV", "III", "II", "I"],
    "bonding_spd": ["none", "III-IV", "II", "I", "0.005", "0.002", "0.001"],
    "fire_provisions": ["none", "manual", "automatic"],
}
# Table E.45: the risk of fire, the LPS, the fire provisions, and R1 in 1e-5.
APARTMENTS = [
    ("ordinary", "none", "none", 8.364),
    ("ordinary", "III", "none", 0.776),
    ("ordinary", "IV", "manual", 0.747),
    ("high", "none", "none", 83.64),
    ("high", "II", "automatic", 0.764),
    ("high", "I", "none", 1.553),
    ("high", "I", "manual", 0.776),
]


def advice(cli, structure, rules=E2010, **more):
    file = assessment(rules=rules, subjects=[structure], **more)
    return cli("advise", file, "--json").json()["subjects"][0]


def rungs(solution):
    """Of a structure with one zone."""
    taken = solution["measures"] | {
        "fire_provisions": solution["measures"].get("fire_provisions", {}).get("Z2", "none")
    }
    return tuple(ladder.index(taken.get(name, "none")) for name, ladder in LADDERS.items())


def test_both_solutions_of_the_office_study_are_found_cheapest_first(cli):
    answer = cli("advise", ROOT / "examples" / "iec-2010-office", "--json").json()
    solutions = answer["subjects"][0]["solutions"]
    measures = [solution["measures"] for solution in solutions]
    assert measures[0] == {"lps": "IV", "fire_provisions": {"Z3": "manual"}}
    assert solutions[0]["cost"] == 40_000 + 2_000
    assert solutions[0]["results"]["R1"] == pytest.approx(0.648e-5, rel=0.005)
    assert solutions[measures.index({"lps": "III"})]["results"]["R1"] == pytest.approx(
        7.22e-6, 0.005
    )
    assert [one["cost"] for one in solutions] == sorted(one["cost"] for one in solutions)


@pytest.mark.parametrize(("fire", "lps", "provisions", "risk"), APARTMENTS)
def test_the_apartment_studys_solutions_comply_or_not(cli, fire, lps, provisions, risk):
    found = advice(cli, example("iec-2010-apartments", zones__Z2__fire_risk=fire))
    published = rungs({"measures": {"lps": lps, "fire_provisions": {"Z2": provisions}}})
    covered = any(all(map(int.__le__, rungs(one), published)) for one in found["solutions"])
    assert covered == (risk <= 1)


def test_mistake_5_every_pair_of_lps_and_spd_is_tried(cli):
    direct, lines = 4e-6 * (600 + 120 * 50 + math.pi * 3600), 4e-6 * 40 * 300 * 0.25

    def complies(lps, bonding, provisions):
        p_b, own = [1, 0.2, 0.1, 0.05, 0.02][lps], [1, 0.05, 0.05, 0.02, 0.01][lps]
        p_eb = min(own, [1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001][bonding])
        return (direct * p_b + lines * p_eb) * (1e-7 + [1, 0.5, 0.2][provisions] * 0.01) <= 1e-5

    def is_least(one, enough):
        return not any(other != one and all(map(int.__le__, other, one)) for other in enough)

    enough = [c for c in itertools.product(range(5), range(7), range(3)) if complies(*c)]
    found = advice(cli, example("iec-2010-apartments", zones__Z2__fire_risk="high"))
    assert {rungs(one) for one in found["solutions"]} == {c for c in enough if is_least(c, enough)}


def test_spds_at_the_entrance_are_enough_for_the_houses(cli):
    assert (
        advice(cli, example("iec-2010-house"))["solutions"][0]["measures"].keys() <= LADDERS.keys()
    )
    assert {"bonding_spd": "III-IV"} in [
        one["measures"] for one in advice(cli, example("iec-2010-house"))["solutions"]
    ]
    new = advice(cli, example("iec-2024-house"), E2024)["solutions"]
    # Edition 3 limits the frequency of damage too, which only coordinated SPDs lower enough.
    assert {"bonding_spd": "III-IV", "spd": "III-IV"} in [one["measures"] for one in new]


def test_a_solution_can_be_pasted_as_the_plan(cli):
    structure = example("iec-2024-office")
    for solution in advice(cli, structure, E2024)["solutions"][:3]:
        found = Assessed(structure, E2024, measures=solution["measures"])
        assert (found["compliant"], found["R"]) == (1, pytest.approx(solution["results"]["R"]))


def test_when_nothing_is_enough_or_nothing_is_needed(cli):
    store = example("iec-2010-apartments", zones__Z2__fire_risk="explosives")
    fine = example("iec-2010-apartments", id="fine")
    lacking = example("iec-2010-apartments", id="lacking", height=None)
    text = cli("advise", assessment(rules=E2010, subjects=[store, fine, lacking])).ok().out
    assert "None of the" in text
    assert "fine complies" in text
    assert "height" in text.split("lacking")[1]


def test_rules_with_no_measures_and_wrong_plans_are_refused(cli):
    cli("advise", ROOT / "examples" / "gb-50057").refused("declares no measures")
    house = [example("iec-2010-house")]
    for plan, cause in (
        ({"lpss": "I"}, "did you mean lps"),
        ({"lps": "V"}, "use one of"),
        ({"fire_provisions": {"Z9": "manual"}}, "Z9"),
    ):
        cli("advise", assessment(rules=E2010, subjects=house, measures=plan)).refused(cause)


def test_a_stated_probability_leaves_room_for_better_spds(cli):
    stated = {"use": "hospital", "zones__Z2__systems__*__spd_probability": 0.05}
    assert advice(cli, example("iec-2010-apartments", **stated, flash_density=0.4))["solutions"]
