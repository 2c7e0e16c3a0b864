"""Protective measures: the inputs that can be changed so that a subject comes to comply."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass

from lrc.errors import located, one_of, refuse, suggest
from lrc.language.formulas.terms import SUBJECT, Input
from lrc.language.source import schema
from lrc.language.source.labels import titled
from lrc.language.source.yaml_tree import Text
from lrc.language.values.scales import Scale
from lrc.phrases import Phrase


@dataclass(frozen=True, eq=False)
class Measure:
    """A compiled measure. `ladder` holds the value of each option, the weakest first."""

    name: str
    about: schema.Measure
    input: Input
    ladder: tuple[float, ...]

    def label(self, language: str) -> str:
        return self.about.label.of(language) if self.about.label else self.input.label(language)

    def rung(self, option: str) -> int:
        """The position of a typed option, from the weakest."""
        field, options = self.input.field, self.about.options
        if (value := field.read(option)) not in self.ladder:
            name = titled(self.name, self.label("zh"))
            cause = Phrase("{option} is no option of {name}", option=option, name=name)
            refuse(cause, hint=one_of(map(self._option_title, options, self.ladder)))
        return self.ladder.index(value)

    def _option_title(self, option: str, value: float) -> Phrase:
        kind = self.input.type
        return titled(option, kind.label(int(value), "zh") if isinstance(kind, Scale) else "")

    def reached(self, value: float) -> int:
        """The last option that a value is as good as. A word that is no option stays as it is."""
        if value == self.input.field.nothing or math.isnan(value):
            return -1
        if isinstance(self.input.type, Scale):
            return self.ladder.index(value) if value in self.ladder else len(self.ladder) - 1
        way = math.copysign(1, self.ladder[-1] - self.ladder[0])
        return sum((value - option) * way >= 0 for option in self.ladder) - 1


def build_measure(name: Text, about: schema.Measure, inputs: Mapping[str, Input]) -> Measure:
    if about.sets not in inputs:
        cause = Phrase("{name} is not an input", name=about.sets)
        hint = suggest(about.sets, inputs)
        refuse(cause, about.sets.place, hint)
    named, ladder = inputs[about.sets], []
    for option in about.options:
        with located(option.place):
            ladder.append(named.field.read(option))
    steps = {math.copysign(1, b - a) if a != b else 0 for a, b in itertools.pairwise(ladder)}
    if len(set(ladder)) < len(ladder) or (len(steps) > 1 and not isinstance(named.type, Scale)):
        cause = Phrase("the options must differ, and run from the weakest to the strongest")
        refuse(cause, about.options[0].place)
    if about.each and named.entity == SUBJECT:
        refuse(Phrase("`each` is for the input of a part"), about.sets.place)
    return Measure(str(name), about, named, tuple(ladder))
