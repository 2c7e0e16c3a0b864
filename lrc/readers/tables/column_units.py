"""The unit of a column: as stated, as its header names it, or as the lines around the table do."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import NoReturn

from lrc.errors import InputError, located, quoted, refuse
from lrc.language.source.yaml_tree import place_of
from lrc.language.values.fields import Field
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.tables.captions import Captions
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
    found = (
        _bracketed(text, wanted, is_chosen=wanted.name in options.columns)
        or _suffixed([text, *map(plain, header.parts if len(header.parts) > 1 else ())], wanted)
        or _in_captions(captions, wanted)
    )
    if len(set(found.values())) > 1:
        refuse_two_units(wanted, list(found))
    return next(iter(found.items()), None)


def refuse_two_units(wanted: Field, spelled: Sequence[str]) -> NoReturn:
    units = reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), spelled)
    cause = Phrase("{name} could be in {units}", name=wanted.title, units=units)
    refuse(cause, hint=Phrase("say which with `units: {{{name}: ...}}`", name=wanted.name))


def _in_captions(captions: Captions | None, wanted: Field) -> dict[str, Fraction]:
    if captions is None:
        return {}
    found = {unit: factor for unit in captions.units if (factor := fitting_factor(unit, wanted))}
    # A block that states other units, such as %, does not take those of the sheet.
    return found or ({} if captions.stated else _in_captions(captions.shared, wanted))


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
    # The header over a group of columns may have the unit of its other columns.
    narrowing = [r for r in narrowing if not re.fullmatch("[十百千万亿]*[元人]", r)]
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
