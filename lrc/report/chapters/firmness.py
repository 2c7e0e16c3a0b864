"""How firm the results are, over all subjects: whom another reading or mere chance would move."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrc.engine.columns import Column as Values
from lrc.engine.columns import Positions, is_missing
from lrc.explain.digits import shown
from lrc.explain.firmness import possible_text, untried_readings
from lrc.explain.formatter import Formatter
from lrc.explain.summary import names_of
from lrc.firmness.overall import possible_results, under_other_readings
from lrc.firmness.poisson import CONFIDENCE, moved_by_chance
from lrc.language.source.yaml_tree import Text
from lrc.language.values.scales import Scale
from lrc.report.document import Block, Cell, Column, Items, ReportTable, paragraph
from lrc.result.outcome import Outcome

_MOST_NAMED = 8


@dataclass(frozen=True)
class Sensitivity:
    """Something that would move these subjects. `moves` counts them by where they would go."""

    what: str
    subjects: Positions
    moves: str = ""
    setting: str = ""


def firmness_blocks(outcome: Outcome, formatter: Formatter) -> Iterator[Block]:
    say = formatter.say
    sensitivities = [
        *_readings(outcome, formatter),
        *_chance(outcome, formatter),
        *_undecided(outcome, formatter),
    ]
    rows = []
    for one in (one for one in sensitivities if len(one.subjects) or not one.setting):
        count, first = len(one.subjects), one.subjects[:_MOST_NAMED]
        names = formatter.phrases.listing(names_of(outcome, formatter, first), _MOST_NAMED, count)
        whom = Cell(one.moves, names) if one.moves else Cell(names)
        key = one.setting and say("key_after", key=one.setting)
        rows.append([Cell(one.what, code=key), Cell(f"{count:,}"), whom])
    if rows:
        columns = [
            Column(say("c_doubt"), share=1),
            Column(say("c_concerned"), align="right"),
            Column("", share=1),
        ]
        yield from (paragraph(say("f_intro")), ReportTable(columns, rows))
    if harmless := [one.setting for one in sensitivities if one.setting and not len(one.subjects)]:
        if formatter.shows_keys:
            yield paragraph(say("f_harmless", readings=harmless))
        else:
            yield paragraph(say("f_harmless", readings="").removesuffix(say("stop")))
            yield Items([Cell(formatter.setting(one)) for one in harmless], "small")
    if untried := untried_readings(outcome, formatter):
        yield paragraph(untried)


def _readings(outcome: Outcome, formatter: Formatter) -> Iterator[Sensitivity]:
    for setting, column, changed in under_other_readings(outcome.evaluation):
        name, _, word = setting.partition("=")
        about, subjects = outcome.program.readings[name].about, np.flatnonzero(changed)
        what = formatter.say("space").join(
            map(formatter.words, (about.question, about.choices[Text(word)]))
        )
        yield Sensitivity(what, subjects, _moves(outcome, formatter, subjects, column), setting)


def _moves(outcome: Outcome, formatter: Formatter, subjects: Positions, other: Values) -> str:
    main = outcome.program.main
    if not isinstance(main.type, Scale):
        return ""
    # Complex numbers sort like pairs, and far faster.
    pairs = outcome.columns(main)[0][subjects] + 1j * other[subjects]
    found, counts = np.unique(pairs, return_counts=True)
    moves = np.column_stack([found.real, found.imag]).astype(int)
    return formatter.say("semicolon").join(
        formatter.say(
            "f_move", count=count, old=formatter.result(main, old), new=formatter.result(main, new)
        )
        for (old, new), count in zip(moves.tolist(), counts.tolist(), strict=True)
    )


def _chance(outcome: Outcome, formatter: Formatter) -> Iterator[Sensitivity]:
    if isinstance(outcome.program.main.type, Scale):
        for moved in moved_by_chance(outcome.evaluation):
            what = formatter.say("f_by_chance", confidence=shown(100 * CONFIDENCE))
            yield Sensitivity(what, np.flatnonzero(moved))


def _undecided(outcome: Outcome, formatter: Formatter) -> Iterator[Sensitivity]:
    main = outcome.program.main
    undecided = np.flatnonzero(is_missing(outcome.columns(main)[0]))
    if isinstance(main.type, Scale) and len(undecided):
        worst, best = possible_results(outcome.evaluation, undecided)
        for first in np.unique(worst):
            for last in np.unique(best[worst == first]):
                text = formatter.say("f_undecided", possible=possible_text(first, last, formatter))
                yield Sensitivity(text, undecided[(worst == first) & (best == last)])
