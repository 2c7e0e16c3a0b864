"""Which column gives which field."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache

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
_DERIVED = re.compile(
    "人均|密度|等级|比重|占比|增[长速幅]|指数|percapita|density|level|growth|share"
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

    @property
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
    return bool(re.fullmatch(r"[A-Z][A-Za-z .,'-]{2,}", text)) and not _DERIVED.search(folded(text))


def _gives_in_parts(header: Header, wanted: Wanted) -> bool:
    """Whether a header of several rows is the field's own.

    Under 城镇, a column 人口 is not the population; over 合计 or a year, it is.
    """
    own = [part for part in header.parts if gives(part, wanted)]
    others = [plain(part) for part in header.parts if part not in own]
    return bool(own) and all(
        Header((part,)).bare in ("", *TOTALS)
        or fitting_factor(part, wanted)
        or (_is_translation(BRACKETS.sub("", part).strip()) and not own[0].isascii())
        or isinstance(wanted, Label)
        for part in others
    )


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
    for field in wanted:
        if field.name in options.columns:
            continue
        fitting = [c for c in free if gives(headers[c].text, field)] or [
            c for c in free if _gives_in_parts(headers[c], field)
        ]
        if isinstance(field, Label) and len(fitting) > 1:
            # A label's spellings are listed from the surest to the loosest.
            ranks = [_rank(headers[column], field) for column in fitting]
            fitting = [c for c, rank in zip(fitting, ranks, strict=True) if rank == min(ranks)]
        if len(fitting) > 1:
            texts = [headers[column].text for column in fitting]
            listed = listing(map(quoted, texts))
            cause = Phrase("{name} could be any of {headers}", name=field.title, headers=listed)
            hint = Phrase(
                "say which with `columns: {{{name}: {header}}}`", name=field.name, header=texts[0]
            )
            if len(set(texts)) == 1:
                hint = Phrase("rename or remove all but one")
            refuse(cause, place, hint)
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
        lambda header: folded(BRACKETS.sub("", plain(header.text))) == key,
        lambda header: key in map(folded, header.parts),
    ):
        found = [column for column, header in enumerate(headers) if fits(header)]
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


def near_misses(unused: Sequence[Header], absent: Sequence[Field]) -> dict[str, str]:
    """Columns that were left unread although they look like a field that nothing gives."""
    spellings = {folded(spelling): field.name for field in absent for spelling in field.headers}
    misses = {}
    for header in (header for header in unused if not _DERIVED.search(header.bare)):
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
    for unit in (spelled, spelled.removeprefix("/")) if re.search(r"[^\W\d]|[%‰°]", text) else ():
        with suppress(InputError):
            return wanted.factor_from(unit)
    return None
