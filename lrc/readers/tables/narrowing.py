"""Words that confine a table's values to a part of the year, or to some of the people."""

import re

from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.text import plain

_MONTH = r"(?:1[0-2]|0?[1-9]|十[一二]?|[一二三四五六七八九元])"
_TO = r"月?\s*[-~—–至到]+\s*"
_WHOLE_YEAR = re.compile(rf"(?<![\d十])[1一]{_TO}(?:(?:12|十二)月|[4四]季度)份?(?:累计)?|全年累计")
_SEASON = re.compile(
    rf"季度|[上下]?半年|[春夏秋冬]季|汛期|{_MONTH}{_TO}{_MONTH}月|前\w{{1,2}}个?月|[当本]月|月平?均"
    r"|\bq[1-4]\b|quarter|half[ -]year|(?:first|second) half|monthly|summer",
    re.I,
)
# With a day after it, a month is a date.
_ONE_MONTH = re.compile(
    rf"(?<!\d){_MONTH}月份?(?!\s*\d+日)"
    r"|\bin (?:january|february|march|april|may|june|july|august|(?:septem|octo|novem|decem)ber)\b",
    re.I,
)
_MONTH_HEADER = re.compile(
    rf"{_MONTH}月份?|(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\w{{0,6}}\.?", re.I
)
_NO_MEAN = re.compile(r"累[计积]|最[多少大小高低]|极值|maximum|minimum|cumulative", re.I)
# In such a title, the time is that of the paperwork.
_PAPERWORK = re.compile("评估|项目|检测|[填上]报|报送|制表|日期|名单|assess|project", re.I)
_SAMPLE = re.compile(r"抽样|样本|长表|sample|(?<![乡县区道])\((?:镇|城市|城镇|乡村|农村)\)$", re.I)
_SCALED_UP = re.compile("推算|estimat", re.I)
_SOME_PEOPLE = re.compile(
    r"\d周?岁|(?:少数民|汉)族(?!自治|地区|县)|流[动入出]|外[来出]|暂住|迁[入出移]|[就从失]业|老[年龄]|少儿"
    "|劳动|出生|死亡|贫困|残疾|文盲|育龄|aged|minorit|migrant|floating|employed"
)
PARTS_OF_A_YEAR = ("月", "月份", "季度", "month", "quarter")


def is_month(header: str) -> bool:
    return bool(_MONTH_HEADER.fullmatch(plain(header)))


def accrues(field: Field) -> bool:
    """Whether a value grows with the time that it is taken over, as output does."""
    is_money = isinstance(field.type, Unit) and "[money]" in field.type.dimensions
    return field.is_per_year or (field.is_amount and is_money)


def narrowing_in(title: str, field: Field, is_named: bool, is_meant: bool) -> str:
    """The words by which a whole title confines a field, if any.

    The title may name the field. If it names no other that is read, it `is_meant` for this one.
    """
    text = _WHOLE_YEAR.sub("", plain(title))
    patterns = []
    if is_named or (is_meant and not _PAPERWORK.search(text)):
        if accrues(field):
            # 2024年7月 by itself may be when the table was made.
            is_date = not is_named and re.fullmatch(r"\W*\d{4}年\s*\w{1,3}\W*", text)
            patterns += [_SEASON] if is_date else [_SEASON, _ONE_MONTH]
        if field.is_per_year:
            patterns.append(_NO_MEAN)
        if field.is_amount and not _SCALED_UP.search(text):
            patterns.append(_SAMPLE)
    return next((found[0] for pattern in patterns if (found := pattern.search(text))), "")


def some_people_in(clause: str) -> str:
    """The words by which a folded clause speaks of some of the people only, if any."""
    found = _SOME_PEOPLE.search(clause)
    return found[0] if found else ""
