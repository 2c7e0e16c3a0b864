"""Which column gives which field."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import NoReturn

from lrc.errors import InputError, Place, closest, listing, quoted, refuse, suggest
from lrc.language.source.yaml_tree import place_of
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.phrases import Phrase, in_each_language
from lrc.readers.options import Options
from lrc.text import folded, plain

BRACKETS = re.compile(r"[(\[【]((?:[^()\[\]【】]|\([^()]*\))*)[)\]】]")
YEARS = re.compile(r"(?<!\d)(?:19|20)\d\d(?:\s*[-~—]\s*(?:19|20)\d\d)?(?!\d)(?:年(?![末均平])度?)?")
# Words that make a header another quantity than the one that it contains.
DERIVED = re.compile(
    "人均|密度|等级|比重|占比|构成|增[长速幅]|指数|比上年|同比"
    "|percapita|perhead|density|level|growth|share|index|indices"
)
# Words that make an amount a part of the whole.
NARROWING = re.compile(
    "其中|城镇|城区|建成区|市辖区|乡村|农村|非?农业|家庭户|集体户|[男女]性?|耕地|林地|建筑|受灾"
    "|第[一二三]产业|urban|rural|(?:fe)?male|household"
)
# Words that leave an amount what it is, and headers over a group of columns that say nothing.
_NEUTRAL = re.compile("年[末底]|总[计量额数]?|合计|数量?|total|yearend")
_NEUTRAL_GROUP = re.compile(
    "(主要|基本|基础|社会|经济|国民|评估|输入|计算|统计)*(指标|情况|概况|信息|数据|资料|参数|结果|数值)?"
    "|绝对[数值额量]|总[量额数]|(main|basic|key)?(value|detail|data|input|result|indicator|figure)s?"
)
TOTALS = ("合计", "总计", "小计", "total", "subtotal", "grandtotal", "sum")
UNIT_PREFIX = re.compile(r"^(?:单位|units?|in\b)\s*:?\s*", re.I)


@dataclass(frozen=True)
class Header:
    """A column's header; with several header rows, a part from each."""

    parts: tuple[str, ...]

    @property
    def text(self) -> str:
        return " ".join(" ".join(self.parts).split())

    @cached_property
    def bare(self) -> str:
        """Its folded text, without years and brackets."""
        return folded(YEARS.sub("", BRACKETS.sub("", plain(self.text))))

    def place(self, table: str, row: int | None = None) -> Place:
        """The place of its column, or of one cell of that."""
        header = self._quoted
        if row is None:
            return Place(Phrase("{table}, column {header}", table=table, header=header))
        return Place(
            Phrase("{table}, row {row}, column {header}", table=table, row=row, header=header)
        )

    @cached_property
    def _quoted(self) -> Phrase:
        return quoted(self.text)


@dataclass(frozen=True)
class Label:
    """A column that is read as text, such as an id."""

    name: str
    headers: tuple[str, ...]

    @property
    def title(self) -> Phrase:
        """How a message names it. In Chinese its usual header comes first, and then its key."""
        chinese = next((header for header in self.headers if not header.isascii()), self.name)
        both = self.name if chinese == self.name else f"{chinese}（{self.name}）"
        return in_each_language(lambda language: both if language == "zh" else self.name)


Wanted = Field | Label


def gives(text: str, wanted: Wanted) -> bool:
    """Whether a header is one of the field's own, followed at most by years and a unit."""
    spelled, initial = _spelled(text)
    # Compiling a pattern for each of hundreds of spellings would take longer than the rest.
    for spelling in _starting_with(initial, tuple(wanted.headers)):
        if found := pattern_of(spelling).match(spelled):
            rest = BRACKETS.sub("", spelled[found.end() :]).strip(" _-,:*")
            translated = not spelling.isascii() and _is_translation(rest)
            if not rest or translated or fitting_factor(rest, wanted):
                return True
    return False


@lru_cache(256)
def _spelled(text: str) -> tuple[str, str]:
    spelled = YEARS.sub("", plain(text)).strip(" _-*#")
    return spelled, folded(spelled)[:1]


@lru_cache(4_096)
def _starting_with(initial: str, spellings: tuple[str, ...]) -> list[str]:
    return [spelling for spelling in spellings if folded(spelling)[:1] == initial]


def _is_translation(text: str) -> bool:
    """Whether a text is a header's English. Yearbooks put the English under the Chinese."""
    return bool(re.fullmatch(r"[A-Z][A-Za-z .,'-]{2,}", text)) and not DERIVED.search(folded(text))


def _gives_in_parts(header: Header, wanted: Wanted) -> bool:
    """Whether a header of several rows is the field's own.

    Under 城镇, a column 人口 is not the population; over 合计 or a year, it is.
    """
    own = any(gives(part, wanted) for part in header.parts)
    return own and (isinstance(wanted, Label) or not _other_words(header, wanted))


def _other_words(header: Header, field: Field) -> list[str]:
    """The parts of a header that may make it something else than the field."""
    own = [part for part in header.parts if gives(part, field)]
    return [
        part
        for part in header.parts
        if part not in own
        and (bare := Header((part,)).bare) not in TOTALS
        and not _NEUTRAL_GROUP.fullmatch(bare)
        and not fitting_factor(plain(part), field)
        and not (
            _is_translation(BRACKETS.sub("", plain(part)).strip())
            and not "".join(own[:1]).isascii()
        )
    ]


def group_over(header: Header, field: Field) -> str:
    """The header of a group of columns, if that alone keeps one of them from being the field's."""
    others = _other_words(header, field) if len(header.parts) > 1 else []
    is_group = others == [*header.parts[:1]] and any(gives(p, field) for p in header.parts[1:])
    words = folded(others[0]) if is_group else ""
    return others[0] if words and not (DERIVED.search(words) or NARROWING.search(words)) else ""


def could_give(header: Header, wanted: Wanted) -> bool:
    """Whether a header is a field's own in any way, even as 人口数_合计 or 常住总人口."""
    if gives(header.text, wanted) or _gives_in_parts(header, wanted):
        return True
    if isinstance(wanted, Label) or not wanted.is_amount:
        return False
    core = _NEUTRAL.sub("", header.bare)
    return bool(core) and any(core == _NEUTRAL.sub("", folded(own)) for own in wanted.headers)


def how_near(header: Header, wanted: Wanted) -> Phrase | None:
    """How a column differs from the field, if its header is one that the rules take for near."""
    if isinstance(wanted, Field) and wanted.near_headers and not could_give(header, wanted):
        for spelling, how in wanted.near_headers:
            if could_give(header, replace(wanted, headers=(spelling,))):
                return how
    return None


@cache
def pattern_of(spelling: str) -> re.Pattern[str]:
    return re.compile(r"[\s_\-]*".join(map(re.escape, folded(spelling))), re.I)


def match_headers(
    headers: Sequence[Header], wanted: Sequence[Wanted], options: Options, place: Place
) -> dict[str, int]:
    """The column of each field that has one."""
    names = [field.name for field in wanted]
    for name in (*options.columns, *options.units):
        if name not in names:
            cause = Phrase("{name} is not read from this file", name=quoted(name))
            refuse(cause, place_of(name), suggest(name, names))
    found = {str(n): _stated(headers, h, place) for n, h in options.columns.items() if h}
    free = [column for column in range(len(headers)) if column not in found.values()]
    fields = [field for field in wanted if isinstance(field, Field)]

    def in_a_group(header: Header, field: Wanted) -> bool:
        """A header over the columns of several fields is a heading, and narrows none of them."""
        group = isinstance(field, Field) and group_over(header, field)
        beside = (other for other in headers if other.parts[:1] == (group,) and other != header)
        return any(group_over(other, f) for other in beside for f in fields if f is not field)

    surest = (lambda header, field: gives(header.text, field), _gives_in_parts)
    for ways in (surest, (could_give, in_a_group, how_near)):
        for field in wanted:
            if field.name in options.columns or field.name in found:
                continue
            by_way = ([c for c in free if fits(headers[c], field)] for fits in ways)
            fitting = next(filter(None, by_way), [])
            if isinstance(field, Label) and len(fitting) > 1:
                # A label's spellings are listed from the surest to the loosest.
                ranks = [_rank(headers[column], field) for column in fitting]
                fitting = [c for c, rank in zip(fitting, ranks, strict=True) if rank == min(ranks)]
            if len(fitting) > 1:
                refuse_several(field, [headers[column] for column in fitting], place)
            if fitting:
                found[field.name] = fitting[0]
                free.remove(fitting[0])
    return found


def refuse_several(field: Wanted, headers: Sequence[Header], place: Place) -> NoReturn:
    texts = [header.text for header in headers]
    listed = listing(map(quoted, texts))
    cause = Phrase("{name} could be any of {headers}", name=field.title, headers=listed)
    hint = Phrase(
        "say which with `columns: {{{name}: {header}}}`", name=field.name, header=texts[0]
    )
    if len(set(texts)) == 1:
        hint = Phrase("rename or remove all but one")
    refuse(cause, place, hint)


def _rank(header: Header, label: Label) -> int:
    spellings = [folded(spelling) for spelling in label.headers]
    forms = (header.bare, folded(header.text))
    return min((spellings.index(f) for f in forms if f in spellings), default=len(spellings))


def has_column(headers: Sequence[Header], stated: str) -> bool:
    return bool(_columns_headed(headers, stated))


def _columns_headed(headers: Sequence[Header], stated: str) -> list[int]:
    key = folded(stated)
    ways = (
        lambda header: header.text == stated,
        lambda header: folded(header.text) == key,
        lambda header: folded(BRACKETS.sub("", plain(header.text))) == key,
        lambda header: key in map(folded, header.parts),
    )
    by_way = ([column for column, header in enumerate(headers) if fits(header)] for fits in ways)
    return next(filter(None, by_way), [])


def _stated(headers: Sequence[Header], stated: str, place: Place) -> int:
    found = _columns_headed(headers, stated)
    if len(found) > 1:
        cause = Phrase(
            "{count} columns of {table} are headed {header}",
            count=len(found),
            table=place.where,
            header=quoted(stated),
        )
        refuse(cause, place_of(stated) or place, Phrase("give them headers of their own"))
    if found:
        return found[0]
    hint = suggest(stated, (header.text for header in headers if header.text))
    cause = Phrase("{table} has no column {header}", table=place.where, header=quoted(stated))
    refuse(cause, place_of(stated) or place, hint)


def near_misses(unused: Sequence[Header], absent: Sequence[Field]) -> dict[str, Field]:
    """Columns that were left unread although they look like a field that nothing gives."""
    spellings = {folded(spelling): field for field in absent for spelling in field.headers}
    misses = {}
    for header in (header for header in unused if not DERIVED.search(header.bare)):
        inside = [s for s in spellings if len(s.encode()) > 2 and s in header.bare]
        if match := closest(header.bare, spellings, 0.8) or max(inside, key=len, default=None):
            misses[header.text] = spellings[match]
    return misses


def fitting_factor(text: str, wanted: Wanted) -> Fraction | None:
    """The factor of a text that is a unit which the field can be given in."""
    if isinstance(wanted, Label) or not isinstance(wanted.type, Unit):
        return None
    spelled = UNIT_PREFIX.sub("", text.replace("_", " "))
    # In 面积/km2 the slash only parts the name from its unit.
    may_be_unit = re.search(r"[^\W\d]|[%‰°]|10\^-", text)
    for unit in (spelled, spelled.removeprefix("/")) if may_be_unit else ():
        with suppress(InputError):
            return wanted.factor_from(unit)
    return None
