"""A short report on one subject, for whom it concerns. It says nothing of any other subject."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from lrc.explain.digits import USUAL_DIGITS
from lrc.explain.finding import Findings
from lrc.explain.formatter import Formatter
from lrc.language.checks import PLACEHOLDER
from lrc.language.formulas.terms import SUBJECT, Input, Named
from lrc.language.source.report_schema import Letter
from lrc.language.values.scales import YES
from lrc.report.chapters import common
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Document,
    Items,
    Picture,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.map import key_of
from lrc.report.figures.ticks import round_below
from lrc.report.palette import Shade
from lrc.report.templating import render
from lrc.result.outcome import Outcome
from lrc.text import length_text

_NEAREST, _OTHER = Shade("#d7261e"), Shade("#f58a1f")
_HALF_HEIGHT, _HALF_WIDTH = 200, 370
_MOST_LISTED = 5
_AS_GIVEN, _LEAST_PERCENT = 7, 0.01
_OF_THE_DATA = ("period", "timezone", "coverage_inferred")
# A map reaches out to the nearest event, but no farther than so many radii.
_WIDEST = 8


@dataclass(frozen=True)
class LetterReport:
    """Builds the letter on the subject at one position."""

    outcome: Outcome
    formatter: Formatter
    findings: Findings
    position: int

    @property
    def about(self) -> Letter:
        assert self.outcome.program.file.report.letter
        return self.outcome.program.file.report.letter

    def document(self) -> Document:
        outcome, formatter, about = self.outcome, self.formatter, self.about
        own = outcome.program.names[SUBJECT]
        cover = common.cover_page(outcome, formatter, formatter.words(about.title), None)
        cover = replace(
            cover, title=outcome.subjects.title(self.position), is_brief=True, status=""
        )
        verdict = formatter.result(outcome.program.main, self._value(outcome.program.main))
        if lacking := outcome.shortfall[self.position]:
            verdict = formatter.say("for_want_of", inputs=formatter.labels(lacking))
        label = outcome.program.main.label(formatter.language)
        paragraphs = (p for p in about.paragraphs if not p.when or self._value(own[p.when]) == YES)
        conclusion: list[Block] = [
            paragraph(formatter.say("labelled", label=label, value=verdict), "strong"),
            *(paragraph(self._filled(formatter.words(one.text))) for one in paragraphs),
        ]
        # The text of a doubt may name other subjects, so the letter only says that there is one.
        if any(self.position in doubt.marks for doubt in self.findings.doubts):
            conclusion.insert(1, paragraph(formatter.say("doubted_letter"), "alarm"))
        cautions = [
            f.text
            for f in self.findings.found
            if f.key == "modified" or self.position in f.subjects
        ]
        cautions += [
            *map(formatter.words, about.limits),
            *common.caveats(outcome.program, formatter),
        ]
        chapters = [
            *common.chapter("figures", formatter, self._figures()),
            *common.chapter(
                "limits", formatter, [Items(list(map(Cell, cautions)))] * bool(cautions)
            ),
        ]
        return Document(cover, conclusion, chapters, None if lacking else self._map())

    def _value(self, named: Named) -> float:
        return float(self.outcome.columns(named)[0][self.position])

    def _value_text(self, named: Named) -> str:
        """A value for a lay reader.

        Inputs as they were given, and no power of ten for a reader who may not know them.
        """
        value, formatter = self._value(named), self.formatter
        if formatter.unit(named.type) == "%" and 0 < value < _LEAST_PERCENT:
            return f"< {formatter.value(named, _LEAST_PERCENT)}"
        return formatter.value(
            named, value, _AS_GIVEN if isinstance(named, Input) else USUAL_DIGITS
        )

    def _data(self) -> Iterator[str]:
        formatter, files = (
            self.formatter,
            [f.file for f in self.outcome.files if f.role == "role_strokes"],
        )
        if files:
            yield formatter.say("letter_data", files=[Path(name).name for name in files])
        messages = (note.message for note in self.outcome.notes if note.message.key in _OF_THE_DATA)
        yield from map(formatter.tell, messages)

    def _filled(self, text: str) -> str:
        own = self.outcome.program.names[SUBJECT]
        return PLACEHOLDER.sub(lambda m: self._value_text(own[m[1]]) if m[1] in own else m[0], text)

    def _rows(self) -> np.ndarray:
        if self.about.around not in self.outcome.entity_tables:
            return np.zeros(0, np.intp)
        data = self.outcome.evaluation.data
        return np.asarray(data.positions(str(self.about.around), self.position, self.position + 1))

    def _figures(self) -> Iterator[Block]:
        outcome, formatter = self.outcome, self.formatter
        shown = [outcome.program.names[SUBJECT][name] for name in self.about.show]
        rows = [
            [
                Cell(n.label(formatter.language)),
                Cell(self._value_text(n)),
                Cell(formatter.clause(n.about.ref)),
            ]
            for n in shown
            if formatter.bare(n, self._value(n))
        ]
        heads = zip(("c_what", "c_value", "c_clause"), (3, 2, 1), strict=True)
        yield ReportTable([Column(formatter.say(key), share=share) for key, share in heads], rows)
        if len(nearest := self._rows()[:_MOST_LISTED]):
            part = str(self.about.around)
            names = list(outcome.program.names[part].values())
            values = np.array([column[nearest] for column in outcome.columns(*names)]).T
            label = outcome.program.entities[part].label(formatter.language)
            yield heading(formatter.say("h_nearest", part=label))
            yield ReportTable(
                [
                    Column(n.label(formatter.language), formatter.unit(n.type), "right", 1)
                    for n in names
                ],
                [
                    [
                        Cell(formatter.bare(n, v, _AS_GIVEN) or "—")
                        for n, v in zip(names, row, strict=True)
                    ]
                    for row in values.tolist()
                ],
            )

        if data := list(self._data()):
            yield Items(list(map(Cell, data)))

    def _map(self) -> Picture | None:
        from lrc.spatial.earth import ELLIPSOID

        outcome, formatter, program = self.outcome, self.formatter, self.outcome.program
        if self.about.around not in outcome.entity_tables or not self.about.radius:
            return None
        part, limit = str(self.about.around), program.names[SUBJECT][self.about.radius]
        one = replace(
            outcome.evaluation,
            data=outcome.evaluation.data.between(self.position, self.position + 1),
        )
        latitude, longitude = (float(c[0]) for c in one.columns(program.placed[part].operands[:2]))
        radius = self._value(limit) * float(
            program.symbols.units.parse(limit.about.unit or "").size
        )
        if not np.isfinite(latitude + longitude + radius):
            return None
        axes = [program.asked(part, f"centre_{axis}")[0] for axis in ("longitude", "latitude")]
        theirs = [column.tolist() for column in one.columns(axes, part)]
        count = len(theirs[0])
        bearings, _, metres = map(
            np.array, ELLIPSOID.inv([longitude] * count, [latitude] * count, *theirs)
        )
        reach = np.clip(metres[:1].sum() * 1.08, radius * 1.4, radius * _WIDEST)
        scale = _HALF_HEIGHT / reach
        x, y = (metres * scale * way(np.radians(bearings)) for way in (np.sin, np.cos))
        seen = (
            (np.abs(x) < _HALF_WIDTH) & (np.abs(y) < _HALF_HEIGHT + 10) & (metres[:1] < reach).all()
        )
        label, bar = program.entities[part].label(formatter.language), round_below(reach / 1.5)
        title = formatter.say("map_around", part=label)
        values = {
            "title": title,
            "radius": round(radius * scale, 1),
            "radius_text": formatter.say(
                "has_value",
                label=limit.label(formatter.language),
                value=formatter.value(limit, self._value(limit)),
            ),
            "spots": np.column_stack([x, -y])[seen].round(1).tolist(),
            "nearest": _NEAREST,
            "other": _OTHER,
            "bar": round(bar * scale, 1),
            "bar_text": length_text(bar),
            "north": formatter.say("north"),
        }
        keys = [
            key_of(formatter.say("key_nearest"), _NEAREST),
            key_of(formatter.say("key_others"), _OTHER),
        ]
        note = formatter.say(
            "map_around_note" if seen.any() else "map_around_none", count=int(seen.sum())
        )
        return Picture(title, render("svg/around.svg.j2", values), keys * bool(seen.any()), note)
