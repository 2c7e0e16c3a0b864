"""Which column gives which field, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from lrc.language.fields import Field
from lrc.language.source import place_of
from lrc.language.units import Unit
from lrc.problems import InputError, Place, closest, listing, located, quoted, refuse, suggest
from lrc.readers.options import Options
from lrc.text import folded, plain

_BRACKETS = re.compile(r"[(\[【]((?:[^()\[\]【】]|\([^()]*\))*)[)\]】]")
_YEARS = re.compile(
    r"(?<!\d)(?:19|20)\d\d(?:\s*[-~—]\s*(?:19|20)\d\d)?(?!\d)(?:年(?![末均平])度?)?"
)
# Words that make a header another quantity than the one that it contains.
_DERIVED = re.compile(
    "人均|密度|等级|比重|占比|增[长速幅]|指数|percapita|density|level|growth|share"
)
_UNIT_PREFIX = re.compile(r"^(?:单位|units?|in\b)\s*:?\s*", re.I)


@dataclass(frozen=True)
class Header:
    """A column's header; with several header rows, a part from each."""

    parts: tuple[str, ...]

    @property
    def text(self) -> str:
        return " ".join(" ".join(self.parts).split())

    @property
    def bare(self) -> str:
        return folded(_YEARS.sub("", _BRACKETS.sub("", plain(self.text))))


@dataclass(frozen=True)
class Label:
    """A column that is read as text, such as an id."""

    name: str
    headers: tuple[str, ...]


Wanted = Field | Label


def gives(text: str, wanted: Wanted) -> bool:
    """Whether a header is one of the field's own, followed at most by years and a unit."""
    spelled = _YEARS.sub("", plain(text)).strip(" _-*#")
    for spelling in wanted.headers:
        if found := _pattern(spelling).match(spelled):
            rest = _BRACKETS.sub("", spelled[found.end() :]).strip(" _-,:*")
            if not rest or _suffix_factor(rest, wanted) is not None:
                return True
    return False


@cache
def _pattern(spelling: str) -> re.Pattern[str]:
    return re.compile(r"[\s_\-]*".join(map(re.escape, folded(spelling))), re.I)


def match_headers(
    headers: Sequence[Header], wanted: Sequence[Wanted], options: Options, place: Place
) -> dict[str, int]:
    """The column of each field that has one."""
    names = [field.name for field in wanted]
    for name in (*options.columns, *options.units):
        if name not in names:
            refuse(
                f"{quoted(name)} is not read from this file", place_of(name), suggest(name, names)
            )
    found = {str(n): _stated(headers, h, place) for n, h in options.columns.items() if h}
    free = [column for column in range(len(headers)) if column not in found.values()]
    for field in wanted:
        if field.name in options.columns:
            continue
        fitting = [c for c in free if gives(headers[c].text, field)] or [
            c for c in free if any(gives(part, field) for part in headers[c].parts)
        ]
        if isinstance(field, Label) and len(fitting) > 1:
            # A label's spellings are listed from the surest to the loosest.
            ranks = [_rank(headers[column], field) for column in fitting]
            fitting = [c for c, rank in zip(fitting, ranks, strict=True) if rank == min(ranks)]
        if len(fitting) > 1:
            texts = [headers[column].text for column in fitting]
            hint = f"say which with `columns: {{{field.name}: {texts[0]}}}`"
            if len(set(texts)) == 1:
                hint = "rename or remove all but one"
            refuse(f"{field.name} could be any of {listing(map(quoted, texts))}", place, hint)
        if fitting:
            found[field.name] = fitting[0]
            free.remove(fitting[0])
    return found


def _rank(header: Header, label: Label) -> int:
    spellings = [folded(spelling) for spelling in label.headers]
    return spellings.index(header.bare) if header.bare in spellings else len(spellings)


def _stated(headers: Sequence[Header], stated: str, place: Place) -> int:
    key = folded(stated)
    for fits in (
        lambda header: header.text == stated,
        lambda header: folded(header.text) == key,
        lambda header: folded(_BRACKETS.sub("", plain(header.text))) == key,
        lambda header: key in map(folded, header.parts),
    ):
        found = [column for column, header in enumerate(headers) if fits(header)]
        if len(found) > 1:
            cause = f"{len(found)} columns of {place.where} are headed {quoted(stated)}"
            refuse(cause, place_of(stated) or place, "give them headers of their own")
        if found:
            return found[0]
    hint = suggest(stated, (header.text for header in headers if header.text))
    refuse(f"{place.where} has no column {quoted(stated)}", place_of(stated) or place, hint)


def near_misses(unused: Sequence[Header], absent: Sequence[Field]) -> dict[str, str]:
    """Columns that were left unread although they look like a field that nothing gives."""
    spellings = {folded(spelling): field.name for field in absent for spelling in field.headers}
    misses = {}
    for header in (header for header in unused if not _DERIVED.search(header.bare)):
        inside = [s for s in spellings if len(s.encode()) > 2 and s in header.bare]
        if match := closest(header.bare, spellings, 0.8) or max(inside, key=len, default=None):
            misses[header.text] = spellings[match]
    return misses


def header_unit(
    header: Header, field: Field, stated: Mapping[str, str], captions: Sequence[str]
) -> tuple[str, Fraction] | None:
    """The unit of a column: the stated one, else its header's, else one named above the table."""
    if field.name in stated:
        unit = stated[field.name]
        with located(place_of(unit)):
            return unit, field.factor_from(unit)
    text = plain(header.text)
    for spelling in sorted(field.headers, key=len, reverse=True):
        if _BRACKETS.search(plain(spelling)):
            text = _pattern(spelling).sub("", text)
    found = _bracketed(text, field) or _suffixed(_BRACKETS.sub("", text), field)
    found = found or {
        unit: factor for unit in captions if (factor := _suffix_factor(unit, field)) is not None
    }
    if len(set(found.values())) > 1:
        hint = f"say which with `units: {{{field.name}: {next(iter(found))}}}`"
        refuse(f"{field.name} could be in {' or '.join(found)}", hint=hint)
    return next(iter(found.items()), None)


def _bracketed(text: str, field: Field) -> dict[str, Fraction]:
    remarks = [
        _UNIT_PREFIX.sub("", _YEARS.sub("", r).strip(" ,;")) for r in _BRACKETS.findall(text)
    ]
    found, errors = {}, []
    for remark in filter(None, remarks):
        try:
            found[remark] = field.factor_from(remark)
        except InputError as error:
            errors.append(error.problems[0])
    if errors and not found:
        hint = f"correct the header, or state the column's unit: `units: {{{field.name}: ...}}`"
        refuse(errors[0].cause, hint=hint)
    return found


def _suffixed(text: str, field: Field) -> dict[str, Fraction]:
    """A unit at the end of a header, as in area_km2, 面积/公顷 and 人口万人."""
    text = _YEARS.sub(" ", text).strip(" _-*")
    own = [found.end() for spelling in field.headers if (found := _pattern(spelling).match(text))]
    breaks = (
        m.start() for m in re.finditer(r"(?<=[\s_,/])|(?=[^\0-\x7f])|(?<=[^\0-\x7f])|%", text)
    )
    for start in sorted({*breaks, *own}):
        suffix = text[start:].strip(" _-,:")
        if start >= max(own, default=1) and (factor := _suffix_factor(suffix, field)) is not None:
            return {suffix: factor}
    return {}


def _suffix_factor(suffix: str, field: Wanted) -> Fraction | None:
    if isinstance(field, Label) or not isinstance(field.type, Unit):
        return None
    spelled = _UNIT_PREFIX.sub("", suffix.replace("_", " "))
    # In 面积/km2 the slash only parts the name from its unit.
    for unit in (spelled, spelled.removeprefix("/")) if re.search(r"[^\W\d]|[%‰°]", suffix) else ():
        try:
            return field.factor_from(unit)
        except InputError:
            continue
    return None


def caption_units(titles: Sequence[str]) -> list[str]:
    """What the lines above a table might be naming as units: 单位：万人、亿元."""
    found = []
    for title in map(plain, titles):
        found += _BRACKETS.findall(title)
        found += re.findall(r"(?:单位|\bunits?)\s*:\s*([^)]+)", title, re.I)
    return [_UNIT_PREFIX.sub("", u.strip()) for text in found for u in re.split("[、,;]", text)]
