"""Ids and names: the headers that give them, and when two spellings are the same."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from lrc.errors import located, quoted, refuse
from lrc.language.values.cell_marks import is_uncalculated, refuse_formula
from lrc.phrases import Phrase
from lrc.readers.tables.captions import CONTINUED
from lrc.readers.tables.headers import Label
from lrc.readers.tables.narrowing import PARTS_OF_A_YEAR
from lrc.readers.tables.table import Table
from lrc.result.near_names import either, near_names, stem_of
from lrc.text import plain

# From the surest header to the loosest.
_IDS = """id 区划代码 行政区划代码 行政代码 行政区代码 adcode 区县代码 地区代码 项目编号
xzqdm pac code 代码 编码 编号 赔案号 报案号 理赔号 案件编号 claim_id claim_no feature_id"""
_NAMES = """name 名称 项目名称 区县名称 地区名称 区县 县区 行政区 县名 县 县市区 县市 市县 旗县
市(县) 市(区) 市(县、区) 区(县) 区(市、县) 旗(县) xzqmc county district 地区 区域 城市 region city
被保险人 policy_holder"""
STATIONS = ("站名", "台站名称", "台站名", "站点名称", "气象站", "stationname")
_EXPONENT = re.compile(r"(\d)(?:[.,](\d+))?[eE]\+(\d\d?)")
ID = Label("id", tuple(_IDS.split()))
NAME = Label("name", (*_NAMES.split(), *STATIONS))
BY_MONTH = Phrase("these rows are months or days; add up each year's, and give a row for each year")


def why_repeated(table: Table) -> Phrase | None:
    """A hint for a subject with several rows, where removing one would be the wrong cure."""
    if any(header.bare in PARTS_OF_A_YEAR for header in table.headers):
        return BY_MONTH
    if any(map(CONTINUED.search, (table.captions.shared or table.captions).footnotes)):
        return Phrase("the table goes on (续表) with no header; if its columns are others, add one")
    return None


def tidy_id(text: str) -> str:
    """An id as it was meant. A spreadsheet turns 500101 into 500101.0, 500,101 or 5.00101E+05."""
    if "+" in text and (found := _EXPONENT.fullmatch(text.strip())):
        digits, length = found[1] + (found[2] or ""), int(found[3]) + 1
        if len(digits) >= length and not digits[length:].strip("0"):
            return digits[:length]
    text = plain(text) if re.fullmatch(r"[\d.,\s]+", plain(text)) else text.strip()
    return (
        re.sub(r"[,]|\.0+$", "", text)
        if re.fullmatch(r"(\d+|\d{1,3}(,\d{3})+)(\.0+)?", text)
        else text
    )


def refuse_lost_digits(table: Table, name: str) -> None:
    """Refuses codes that a spreadsheet has rounded, as in 5.00E+05, or never calculated."""
    for position, text in enumerate(table.texts(name)):
        if is_uncalculated(text):
            with located(table.place(position, name)):
                refuse_formula(text)
        if "+" in text and _EXPONENT.fullmatch(tidy_id(text)):
            cause = Phrase("the code {text} has lost its last digits", text=quoted(text))
            hint = Phrase("format the column as text, and enter the codes again")
            refuse(cause, table.place(position, name), hint)


def key_of(text: str) -> str:
    """The form in which ids and names are compared.

    Yearbooks space out short names, and mark a part of the row above with 其中.
    """
    return re.sub(r"\s+|^(#|其中:?)", "", plain(tidy_id(text))).casefold()


class Index:
    """Rows by their id or name. Leading zeros may be lost, as long as that leaves no doubt."""

    def __init__(self, texts: Iterable[object]) -> None:
        self._exact: dict[str, list[int]] = defaultdict(list)
        self._loose: dict[str, list[int]] = defaultdict(list)
        for position, text in enumerate(map(str, texts)):
            if text:
                self._exact[text].append(position)
                self._loose[_without_zeros(key_of(text))].append(position)

    def find(self, text: str) -> list[int]:
        return self._exact.get(tidy_id(text)) or self._loose.get(_without_zeros(key_of(text)), [])


def _without_zeros(key: str) -> str:
    return key.lstrip("0") or key if key.isdecimal() else key


def likely_match(text: str, candidates: Sequence[str]) -> str | None:
    """The candidate, or the few, that an unmatched id or name most likely means.

    石柱县 is short for 石柱土家族自治县, and 500101000000 is long for 500101.
    """
    key, keys = key_of(text), {key_of(candidate): candidate for candidate in candidates}
    if key.isdecimal():
        alike = [
            k
            for k in keys
            if len(k) > 3 and (k == key.rstrip("0").ljust(len(k), "0") or key.endswith(k))
        ]
    else:
        stem = stem_of(key)
        alike = [k for k in keys if len(stem) > 1 and (k.startswith(stem) or key.endswith(k))]
        if not alike:
            return either([keys[k] for k in near_names(key, keys, 0.65)]) or None
    return keys[alike[0]] if len(alike) == 1 else None
