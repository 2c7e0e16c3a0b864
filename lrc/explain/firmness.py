"""Says how firm a subject's main result is, in words and in JSON."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.firmness.overall import Firmness
from lrc.firmness.poisson import CONFIDENCE, PoissonInterval
from lrc.firmness.tipping import Tipping
from lrc.language.formulas.terms import SUBJECT, Named, readings_beneath, rests_on_statistic
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import Scale
from lrc.result.outcome import Outcome
from lrc.result.results_table import json_of

_INTERVAL_DIGITS = 3
_MOST_INPUTS = 16
_NO_LIMIT = 1e200


def firmness_lines(
    firmness: Firmness, outcome: Outcome, position: int, formatter: Formatter
) -> Iterator[tuple[int, str]]:
    """The firmness in words: each line with its depth."""
    say, main = formatter.say, outcome.program.main
    untried = untried_readings(outcome, formatter)
    if firmness.possible:
        yield 0, possible_text(*firmness.possible, formatter)
    elif isinstance(main.type, Scale):
        groups = itertools.groupby(firmness.tippings, lambda tipping: (tipping.input, tipping.row))
        inputs = [list(group) for _, group in groups]
        is_relative = rests_on_statistic(main)
        if inputs or not is_relative:
            yield 0, say("f_tipping" if inputs else "f_no_tipping")
        nearest = sorted(inputs, key=lambda own: min(map(_distance, own)))
        for own in nearest[:_MOST_INPUTS]:
            yield 1, _changes(own, outcome, position, formatter)
        if len(nearest) > _MOST_INPUTS:
            yield 1, say("more_rows", count=len(nearest) - _MOST_INPUTS)
        if is_relative:
            yield 0, say("f_relative")
    if firmness.readings:
        yield 0, say("f_readings")
        for setting, result in firmness.readings:
            change = formatter.setting(setting)
            yield 1, say("f_leads_to", change=change, result=formatter.result(main, result))
    elif readings_beneath(main) and not firmness.possible:
        yield 0, say("f_no_tried_reading" if untried else "f_no_reading")
    if untried:
        yield 0, untried
    for interval in firmness.poisson_intervals:
        yield 0, _interval_text(interval, firmness, formatter)


def untried_readings(outcome: Outcome, formatter: Formatter) -> str:
    """A sentence on the choices that only another run can try. Empty if there is none."""
    settings = [
        f"{name}={word}"
        for name in outcome.evaluation.fixed_readings
        for code, word in enumerate(outcome.program.readings[name].scale.names)
        if code != outcome.choices[name]
    ]
    return formatter.say("f_untried", readings=formatter.settings(settings)) if settings else ""


def possible_text(worst: float, best: float, formatter: Formatter) -> str:
    main = formatter.program.main
    if worst == best:
        return formatter.say("f_only", result=formatter.value(main, worst))
    worst_text, best_text = (
        formatter.say("f_unbounded") if abs(end) > _NO_LIMIT else formatter.value(main, end)
        for end in (worst, best)
    )
    return formatter.say("f_possible", worst=worst_text, best=best_text)


def _distance(tipping: Tipping) -> float:
    """How far off a tipping point is.

    As a factor, so that inputs of any unit compare. Another word comes last.
    """
    if not tipping.way or tipping.value * tipping.now <= 0:
        return 1e9 if tipping.way else math.inf
    return abs(math.log(tipping.value / tipping.now))


def _changes(own: list[Tipping], outcome: Outcome, position: int, formatter: Formatter) -> str:
    named, main, by_result = own[0].input, outcome.program.main, defaultdict(list)
    for tipping in sorted(own, key=_distance):
        value = formatter.with_unit(
            formatter.bare(named, tipping.value, SIGNIFICANT_DIGITS), named.type
        )
        by_result[tipping.outcome].append(formatter.say(f"f_{_relation(tipping)}", value=value))
    either = formatter.say("f_or").join
    changes = [
        formatter.say("f_leads_to", change=either(values), result=formatter.result(main, result))
        for result, values in by_result.items()
    ]
    label = named.label(formatter.language)
    if named.entity != SUBJECT:
        row = outcome.row_title(named.entity, _row(own[0], outcome, position), formatter.language)
        label = formatter.say("labelled", label=row, value=label)
    listed = formatter.say("semicolon").join(changes)
    return formatter.say(
        "f_input", label=label, changes=listed, now=formatter.value(named, own[0].now)
    )


def _relation(tipping: Tipping) -> str:
    if not tipping.way:
        return "is"
    return (("below", "at_most"), ("above", "at_least"))[tipping.way > 0][tipping.included]


def _row(tipping: Tipping, outcome: Outcome, position: int) -> int:
    rows = outcome.evaluation.data.positions(tipping.input.entity, position, position + 1)
    return position if isinstance(rows, slice) else int(rows[tipping.row])


def _interval_text(interval: PoissonInterval, firmness: Firmness, formatter: Formatter) -> str:
    say, main, (amount, low, high) = formatter.say, formatter.program.main, interval.amount
    sentences = [
        say(
            "f_chance",
            count=interval.count,
            part=formatter.counted(interval.counted.part),
            confidence=shown(100 * CONFIDENCE),
            label=amount.label(formatter.language),
            low=formatter.bare(amount, low, _INTERVAL_DIGITS),
            high=formatter.value(amount, high, _INTERVAL_DIGITS),
        )
    ]
    spans = [interval.level] if interval.level else []
    if not isinstance(main.type, Scale) and amount is not main and not firmness.possible:
        spans.append((main, interval.outcomes[0], interval.outcomes[-1]))
    for named, *ends in spans:
        one, other = (formatter.result(named, end) for end in ends)
        sentences.append(say("f_runs", label=named.label(formatter.language), low=one, high=other))
    if isinstance(main.type, Scale) and interval.outcomes != [-1]:
        results = [formatter.result(main, result) for result in interval.outcomes]
        key = "f_holds" if _holds(interval, firmness) else "f_does_not_hold"
        sentences.append(say(key, label=main.label(formatter.language), results=results))
    return formatter.say("space").join(sentences)


def _holds(interval: PoissonInterval, firmness: Firmness) -> bool:
    return interval.outcomes == [firmness.result]


def firmness_json(firmness: Firmness, outcome: Outcome, position: int) -> dict[str, Any]:
    main, worded = outcome.program.main, isinstance(outcome.program.main.type, Scale)
    changes = [
        {
            "input": tipping.input.key,
            "row": str(
                outcome.entity_tables[tipping.input.entity].ids[_row(tipping, outcome, position)]
            ),
            "now": json_of(tipping.input, tipping.now),
            "relation": _relation(tipping),
            "value": json_of(tipping.input, tipping.value),
            "result": json_of(main, tipping.outcome),
        }
        for tipping in firmness.tippings
    ]
    intervals = [
        {
            "count": interval.count,
            "name": interval.amount[0].name,
            "low": json_of(interval.amount[0], interval.amount[1]),
            "high": json_of(interval.amount[0], interval.amount[2]),
            "results": [
                json_of(main, result)
                for result in (
                    interval.outcomes
                    if worded
                    else interval.outcomes[:: len(interval.outcomes) - 1 or 1]
                )
            ],
            "holds": _holds(interval, firmness) if worded and not firmness.possible else None,
        }
        for interval in firmness.poisson_intervals
    ]
    return {
        "changes": changes,
        "readings": {setting: json_of(main, result) for setting, result in firmness.readings},
        "intervals": intervals,
        "possible": possible_json(main, firmness.possible),
    }


def possible_json(main: Named, ends: tuple[float, float] | None) -> dict[str, Any] | None:
    values = [json_of(main, end) if abs(end) < _NO_LIMIT else None for end in ends or ()]
    return dict(zip(("worst", "best"), values, strict=True)) if ends else None
