"""The unit of a column: as stated, as its header names it, or as the lines around the table do."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce

from lrc.errors import InputError, located, quoted, refuse
from lrc.language.source.yaml_tree import place_of
from lrc.language.values.fields import Field
from lrc.language.values.units import Units
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.tables.headers import (
    BRACKETS,
    UNIT_PREFIX,
    YEARS,
    Header,
    fitting_factor,
    pattern_of,
)
from lrc.text import plain

# Remarks in a header that change neither what it holds nor its unit.
_HARMLESS = re.compile(r"(按?当年价格?|现价)(计算)?|年末数?|合计|总计|(at )?current prices?", re.I)
# 单位 also means an office, as in 填报单位.
_UNIT_LINE = re.compile(
    r"(?:(?<![报制设表测告])单\s*位\s*(?::|为|是)|\bunits?\s*:)\s*([^。:]*)", re.I
)


@dataclass
class Captions:
    """Texts around a table that may be units. `stated` are those that follow the word 单位."""

    possible: list[str] = field(default_factory=list)
    stated: list[str] = field(default_factory=list)

    def add(self, line: str, is_title: bool) -> None:
        line = plain(line)
        self.possible += [line, *BRACKETS.findall(line)] if is_title else []
        for start in range(len(line)):
            if found := _UNIT_LINE.match(line, start):
                text = re.sub(r"\w*单\s*位$", "", YEARS.sub("", BRACKETS.sub(" ", found[1])))
                for listed in re.split("[、,;)]", text):
                    self.stated += _single_units(listed.strip(" ."))

    def strange(self, units: Units) -> list[str]:
        return [text for text in self.stated if not units.knows(text)]


def _single_units(text: str) -> list[str]:
    """The units in a list.

    Chinese lists units with spaces or slashes between them: 万人 亿元, 万人/亿元.
    """
    if text.isascii():
        return [text] if text else []
    words = text.split()
    lists = [word.split("/") for word in words if re.fullmatch(r"(\w*[人元]/)+\w*[人元]", word)]
    return [*words, *(unit for listed in lists for unit in listed)]


def column_unit(
    header: Header, wanted: Field, options: Options, captions: Captions | None = None
) -> tuple[str, Fraction] | None:
    """The unit as it is spelled, and its factor; None if nothing names one."""
    for name, unit in options.units.items():
        if name == wanted.name:
            with located(place_of(unit)):
                return unit, wanted.factor_from(unit)
    text = plain(header.text)
    for spelling in sorted(wanted.headers, key=len, reverse=True):
        if BRACKETS.search(plain(spelling)):
            text = pattern_of(spelling).sub("", text)
    around = [*captions.stated, *captions.possible] if captions else []
    found = (
        _bracketed(text, wanted, is_chosen=wanted.name in options.columns)
        or _suffixed([text, *map(plain, header.parts if len(header.parts) > 1 else ())], wanted)
        or {unit: factor for unit in around if (factor := fitting_factor(unit, wanted))}
    )
    if len(set(found.values())) > 1:
        units = reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), found)
        cause = Phrase("{name} could be in {units}", name=wanted.title, units=units)
        refuse(cause, hint=Phrase("say which with `units: {{{name}: ...}}`", name=wanted.name))
    return next(iter(found.items()), None)


def _bracketed(text: str, wanted: Field, is_chosen: bool) -> dict[str, Fraction]:
    """The units in a header's brackets, with their factors.

    A remark that is no unit may narrow what the column holds, as in 面积(建成区).
    """
    found, strange = {}, {}
    for bracket in BRACKETS.findall(text):
        for remark in re.split(r"[,;](?!\d)", YEARS.sub("", bracket)):
            remark = UNIT_PREFIX.sub("", remark.strip())
            try:
                if remark and not _HARMLESS.fullmatch(remark):
                    found[remark] = wanted.factor_from(remark)
            except InputError as error:
                strange[remark] = error.problems[0].cause
    if strange and not found:
        hint = Phrase(
            "correct the header, or state the column's unit: `units: {{{name}: ...}}`",
            name=wanted.name,
        )
        refuse(next(iter(strange.values())), hint=hint)
    # An English remark beside a Chinese unit is that unit's translation.
    narrowing = [remark for remark in strange if text.isascii() or not remark.isascii()]
    if narrowing and not is_chosen:
        cause = Phrase(
            "with the remark {remark}, this may not be the {name}",
            remark=quoted(narrowing[0]),
            name=wanted.title,
        )
        hint = Phrase(
            'if it is, state `columns: {{{name}: {header}}}`; if not, `columns: {{{name}: ""}}`',
            name=wanted.name,
            header=text,
        )
        refuse(cause, hint=hint)
    return found


def _suffixed(texts: Sequence[str], wanted: Field) -> dict[str, Fraction]:
    """A unit at the end of a header, as in area_km2 and 人口万人, or in another of its rows."""
    text = YEARS.sub(" ", BRACKETS.sub("", texts[0])).strip(" _-*")
    own = [
        found.end() for spelling in wanted.headers if (found := pattern_of(spelling).match(text))
    ]
    breaks = re.finditer(r"(?<=[\s_,/])|(?=[^\0-\x7f])|(?<=[^\0-\x7f])|%", text)
    starts = sorted({*own, *(found.start() for found in breaks)})
    suffixes = [text[start:].strip(" _-,:") for start in starts if start >= max(own, default=1)]
    for suffix in (*suffixes, *texts[1:]):
        if factor := fitting_factor(suffix, wanted):
            return {suffix: factor}
    return {}
