"""Doubts that a column holds what its header says, from the titles and columns around it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column
from lrc.errors import InputError, quoted, refuse
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.tables.captions import CONTINUED, Captions, states_unit
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.headers import (
    NARROWING,
    TOTALS,
    Header,
    could_give,
    fitting_factor,
    group_over,
    how_near,
)
from lrc.readers.tables.narrowing import PARTS_OF_A_YEAR, accrues, narrowing_in, some_people_in
from lrc.readers.tables.table import Table
from lrc.text import folded, plain

_PER_HEAD = "人均|户均|地均|每[万千百]?人|percapita|perhead|perperson"
_INCREASE = "增[量减]|增加[额量数]|减少|新增|净增|距平|increase|anomal"
_GROWTH = "增[长速幅]|发展速度|比上年|[同环]比|=100|growth|change"
_SHARE = "比重|占比|比例|构成|百分比|share|proportion|percent|composition"
_RANK = "位次|排名|排序|rank"
# Words that make any amount in a table another quantity, and those that must stand by its name.
_KINDS = (_PER_HEAD, _INCREASE, _GROWTH, _SHARE)
_KINDS_BY_NAME = ("指数|index|indices", "密度|density", "率|rate|ratio", _RANK)
_CLAUSES = re.compile(r"及(?!以[上下])|[和与、,;。]|\band\b", re.I)
_OF_THE_TABLE = re.compile(
    r"(?:本表|表中|表内)\w{0,6}?[为是][^,;。]*|(?:figures|values) are[^,;.]*", re.I
)
_DEFINING = re.compile(r"([^,;。:，；：]{2,20}?)[为是指][^,;。，；]*")
_HOUSEHOLDS = re.compile(r"户数$|^家庭户$|households$")
_HOUSEHOLD_SIZE = re.compile(r"户规模|每户|户均|householdsize")
_SAMPLED = 200


def doubt_meanings(table: Table, fields: Sequence[Field]) -> None:
    read = [field for field in fields if field.name in table.found]
    for field in read:
        header = table.headers[table.found[field.name]]
        about = {"header": header.text, "name": field.title}
        is_chosen = field.name in table.options.columns
        if how := how_near(header, field) or _near_by_captions(table.captions, field):
            say = table.notes.find if is_chosen else table.notes.doubt
            say(table.file, "near_header", how=how, **about)
        if field.is_number and (words := _narrowing(table, field, read)):
            table.notes.doubt(table.file, "narrowed", words=words, **about)
        elif field.is_number and not how and (words := _narrowing_header(header, field)):
            say = table.notes.find if is_chosen else table.notes.doubt
            say(table.file, "narrowed", words=words, **about)
        if field.is_number and field.name not in table.options.units:
            _doubt_captions(table, field, read)
        if field.is_amount and not is_chosen:
            if not how and (group := group_over(header, field)):
                table.notes.doubt(table.file, "under_group", group=group, **about)
            _doubt_rivals(table, field, read)


def _titles(captions: Captions) -> list[str]:
    """A block's own titles, or those of the sheet, and what its footnotes say of the table."""
    own = [t for t in captions.titles if not (CONTINUED.search(t) or states_unit(t))]
    around = captions.shared or captions
    said = [found for note in around.footnotes for found in _OF_THE_TABLE.findall(note)]
    return [*captions.titles, *([] if own else around.titles), *said]


def _near_by_captions(captions: Captions, field: Field) -> Phrase | None:
    """How a column differs, where a title or a footnote calls it by a name that is only near."""
    notes = [folded(note) for note in (captions.shared or captions).footnotes]
    for spelling, how in field.near_headers:
        near = folded(spelling)
        titles = [folded(title) for title in _titles(captions) if near in folded(title)]
        alone = any(not _names(title.replace(near, ""), field) for title in titles)
        if alone or any(re.search(f"[为是指]{re.escape(near)}", note) for note in notes):
            return how
    return None


def _names(text: str, field: Field) -> list[str]:
    """The field's spellings in a folded text, the longest first."""
    spellings = sorted(map(folded, field.headers), key=len, reverse=True)
    return [spelling for spelling in spellings if len(spelling.encode()) > 2 and spelling in text]


def _narrowing(table: Table, field: Field, read: Sequence[Field]) -> str:
    """The title, heading or column that confines a field to a part of the year, or to a sample."""
    header = table.headers[table.found[field.name]]
    unread = {c: h for c, h in enumerate(table.headers) if c not in table.found.values()}
    others = [other.text for other in table.headers if other is not header]
    file = re.split(r"[/\\]", table.file)[-1]
    # Under any heading, an amount has a doubt of its own.
    headings = [] if field.is_amount else [group_over(header, field)]
    notes = (table.captions.shared or table.captions).footnotes
    defining = [
        found[0]
        for note in notes
        for found in _DEFINING.finditer(note)
        if _names(folded(found[1]), field)
    ]
    for title in (*_titles(table.captions), *filter(None, headings), *defining, file):
        named = [one for one in read if _names(folded(title), one)]
        words = narrowing_in(title, field, field in named, not named and title is not file)
        if words and (title in headings or not any(words in other for other in others)):
            return title
    for column, other in unread.items() if accrues(field) else ():
        if other.bare in PARTS_OF_A_YEAR and any(cells := table.cells(column)):
            return f"{other.text} {next(filter(None, cells))}"
    return ""


def _narrowing_header(header: Header, field: Field) -> str:
    """Such words in a header, which is read only because its column or its unit was stated."""
    text = plain(header.text)
    if any(folded(own) == folded(text) for own in field.headers):
        return ""
    if not (words := narrowing_in(text, field, True, True)) and field.is_amount:
        increase = re.search(_INCREASE, folded(text))
        words = increase[0] if increase else ""
    return words or (some_people_in(folded(text)) if fitting_factor("人", field) else "")


def _doubt_captions(table: Table, field: Field, read: Sequence[Field]) -> None:
    header = table.headers[table.found[field.name]]
    try:
        own = column_unit(header, field, table.options)
        unit = own or column_unit(header, field, table.options, table.captions)
    except InputError:
        return None  # It is refused when the column is read.
    others = [folded(other.text) for other in table.headers if other is not header]
    for title in _titles(table.captions):
        clauses = [folded(clause) for clause in _CLAUSES.split(title)]
        changing = [c for c in clauses if _changes(c, field, read, others, bool(own))]
        # 人口及人口密度 announces the amount itself too.
        unchanged = [c for c in clauses if not _changes(c, field, read, (), False)]
        is_announced = any(_names(c, field) or c.endswith(("情况", "指标")) for c in unchanged)
        if changing and not is_announced:
            about = {"header": header.text, "name": field.title, "title": title}
            return table.notes.doubt(table.file, "title_changes_meaning", **about)
    assert isinstance(field.type, Unit)
    if unit or "[angle]" in field.type.dimensions or not field.type.text:
        return None
    stated = table.captions.stated or (table.captions.shared or table.captions).stated
    shares = [text for text in table.captions.possible if text in ("%", "‰")]
    strange = [
        text
        for text in (*stated, *shares)
        if not any(fitting_factor(text, other) for other in read)
        and (field.is_amount or not field.units.knows(text))
    ]
    unsure = (table.captions.shared or table.captions).unsure
    about = {"column": header.text, "unit": field.units.phrase(field.type)}
    if other := [text for text in unsure if fitting_factor(text, field) not in (None, 1)]:
        table.notes.doubt(table.file, "unit_nearby", stated=other[0], **about)
    elif strange:
        table.notes.doubt(table.file, "unit_line_unread", stated=strange, **about)
    return None


def _changes(
    clause: str, field: Field, read: Sequence[Field], others: Sequence[str], has_unit: bool
) -> bool:
    """Whether a title's clause makes a field another quantity, and fits no other column."""
    names = _names(clause, field)
    if names and field.is_amount:
        part = re.search(f"(?:{NARROWING.pattern}){re.escape(names[0])}", clause)
        if part and not any(part[0] in other for other in others):
            return True
        some = some_people_in(clause) if fitting_factor("人", field) else ""
        if some and not any(some in other for other in others):
            return True
    if not names and (not field.is_amount or any(_names(clause, other) for other in read)):
        return False
    rest = clause.replace(names[0], " ") if names else clause
    for kind in (*_KINDS, *(_KINDS_BY_NAME if names else ())):
        # No rate, share or rank is given in the unit of the amount itself.
        possible = not has_unit or kind in (_PER_HEAD, _INCREASE)
        is_its_own = any(re.search(kind, folded(spelling)) for spelling in field.headers)
        pattern = f"{_GROWTH}|{_INCREASE}" if kind in (_GROWTH, _INCREASE) else kind
        fits_another = any(re.search(pattern, other) for other in others)
        if possible and re.search(kind, rest) and not (is_its_own or fits_another):
            return True
    return False


def _doubt_rivals(table: Table, field: Field, read: Sequence[Field]) -> None:
    """A question or a doubt, where a column that is not read could as well be the amount.

    A census has 合计 for everybody, and 人口数 beside 户数 for those who live in families.
    """
    column, headers = table.found[field.name], table.headers
    beside = [header.bare for header in headers[max(0, column - 1) : column + 2]]
    is_bare = not re.search("总|常住|total|resident", headers[column].bare)
    of_households = is_bare and fitting_factor("人", field) and any(map(_HOUSEHOLDS.search, beside))
    about = {"header": headers[column].text, "name": field.title}
    for other in sorted(set(range(len(headers))) - set(table.found.values())):
        is_total = headers[other].bare in TOTALS
        if not (is_total or could_give(headers[other], field)):
            continue
        ratios = _sample(table, other, field) / _sample(table, column, field)
        ratios = ratios[np.isfinite(ratios)]
        if not len(ratios) or np.allclose(ratios, 1, rtol=0.01):
            continue
        if of_households and np.median(ratios) > 1:
            _refuse_households(table, field, headers[other])
        copies = any(table.cells(other) == table.cells(table.found[f.name]) for f in read)
        if not is_total or (np.mean((ratios > 0.8) & (ratios < 2)) > 0.8 and not copies):
            return table.notes.doubt(table.file, "rival_column", other=headers[other].text, **about)
    if of_households and any(map(_HOUSEHOLD_SIZE.search, beside)):
        table.notes.doubt(table.file, "of_households", **about)
    return None


def _sample(table: Table, column: int, field: Field) -> Column:
    """The first values of a column, read as the field's. Zeros are missing."""
    first = replace(table, rows=table.rows[:_SAMPLED], found={field.name: column}, notes=Notes())
    with suppress(InputError):
        values = first.values_and_faults(replace(field, credible=None))[0]
        return np.where(values == 0, np.nan, values)
    return np.full(len(first), np.nan)


def _refuse_households(table: Table, field: Field, total: Header) -> None:
    cause = Phrase(
        "beside the households, this column may count only their people; {other} has more",
        other=quoted(total.text),
    )
    hint = Phrase(
        "say which with `columns: {{{name}: {header}}}`", name=field.name, header=total.text
    )
    refuse(cause, table.place(name=field.name), hint)
