"""The grading standard in exact fractions, and flash grouping as a plain loop.

Typed from the standard's text. It shares nothing with the rule files or the engine.
"""

import math
from fractions import Fraction as F

# Level III starts at, level II starts at, level I lies above, and the decimals printed.
THRESHOLDS = {
    "thunder_days": ("22.8", "30.9", "50.9", 1),
    "flash_density": ("0.05", "0.30", "1.06", 2),
    "mean_current": ("25.0", "40.0", "60.0", 1),
    "shielding_failure_30": ("0.01", "0.3", "2.0", 2),
    "shielding_failure_45": ("0.05", "0.6", "5.0", 2),
    "shielding_failure_60": ("0.1", "2.0", "10.0", 2),
    "strike_rate_30": ("0.5", "2.0", "5.0", 2),
    "strike_rate_45": ("1.0", "5.0", "10.0", 2),
    "strike_rate_60": ("2.0", "8.0", "15.0", 2),
    "life_modulus": ("168", "457", "1455", 0),
    "economic_modulus": ("400", "1687", "11260", 0),
}
RATIOS = {
    "cropland": F("0.128"),
    "orchard": F("0.0124"),
    "forest": F("0.2483"),
    "pasture": F("0.2754"),
    "other_farmland": F("0.0268"),
    "settlement": F("0.0283"),
    "transport": F("0.0026"),
    "water_works": F("0.0038"),
}
LEVELS = ["I", "II", "III", "IV"]
GRADES = ["extreme", "high", "medium", "low"]
SPHERES = (30, 45, 60)


def half_up(value):
    return math.floor(value + F(1, 2))


def level(name, value, readings):
    *printed, decimals = THRESHOLDS[name]
    third, second, first = map(F, printed)
    if name.endswith("modulus") and readings.get("modulus_rounding", "up") == "up":
        value = math.ceil(value)
    if readings.get("gaps") == "round":
        value = F(half_up(value * 10**decimals), 10**decimals)
    return 1 if value > first else 2 if value >= second else 3 if value >= third else 4


def sphere_level(levels, protection, readings):
    if protection is None:
        mean = F(sum(levels), 3)
        return half_up(mean) if readings.get("radius_mean") == "rounded" else mean
    if protection != "none":
        return levels[int(protection) - 1]
    return max(levels) if readings.get("unprotected") == "largest_numeral" else min(levels)


def grade(row, readings):
    levels = {name: level(name, row[name], readings) for name in THRESHOLDS}
    shielding, strike = (
        sphere_level(
            [levels[f"{rate}_{r}"] for r in SPHERES], row.get("protection_class"), readings
        )
        for rate in ("shielding_failure", "strike_rate")
    )
    current = half_up(
        F("0.65") * levels["mean_current"] + F("0.23") * shielding + F("0.12") * strike
    )
    likelihood = min(levels["thunder_days"], levels["flash_density"], current)
    consequence = min(levels["life_modulus"], levels["economic_modulus"])
    consequence = 1 if row.get("hazardous") else consequence
    score = likelihood * consequence
    return {
        "thunder_level": LEVELS[levels["thunder_days"] - 1],
        "density_level": LEVELS[levels["flash_density"] - 1],
        "mean_current_level": LEVELS[levels["mean_current"] - 1],
        **{f"shielding_level_{r}": LEVELS[levels[f"shielding_failure_{r}"] - 1] for r in SPHERES},
        **{f"strike_level_{r}": LEVELS[levels[f"strike_rate_{r}"] - 1] for r in SPHERES},
        "current_level": LEVELS[current - 1],
        "life_level": LEVELS[levels["life_modulus"] - 1],
        "economy_level": LEVELS[levels["economic_modulus"] - 1],
        "likelihood": likelihood,
        "consequence": consequence,
        "score": score,
        "grade": GRADES[(score > 2) + (score > 4) + (score > 9)],
    }


def beside_thresholds(name):
    """Every threshold, and values a step, half a step and a hair to either side."""
    *printed, decimals = THRESHOLDS[name]
    step = F(1, 10**decimals)
    offsets = [0, step, step / 2, step / 2 + F(1, 10**6), step / 2 - F(1, 10**6), F(1, 10**6)]
    values = {F(t) + sign * offset for t in printed for offset in offsets for sign in (1, -1)}
    return sorted(value for value in values if value >= 0)


def inside(name, wanted):
    third, second, first = map(F, THRESHOLDS[name][:3])
    return [first * 2, (second + first) / 2, (third + second) / 2, third / 2][wanted - 1]


def haversine(one, other):
    (lon1, lat1), (lon2, lat2) = map(math.radians, one), map(math.radians, other)
    across = math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    return 2 * 6_371_008.8 * math.asin(math.sqrt(math.sin((lat2 - lat1) / 2) ** 2 + across))


def flash_starts(times, places, reach=7000, pause=500_000_000, duration=math.inf):
    """For strokes in order of time, in nanoseconds. A place is a longitude and a latitude."""
    flashes, starts = [], []
    for time, place in zip(times, places, strict=True):
        flashes = [
            flash
            for flash in flashes
            if time - flash["latest"] <= pause and time - flash["began"] <= duration
        ]
        joined = next((f for f in flashes if haversine(f["first"], place) <= reach), None)
        starts.append(joined is None)
        if joined is None:
            flashes.append({"first": place, "began": time, "latest": time})
        else:
            joined["latest"] = time
    return starts
