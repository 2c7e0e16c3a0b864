"""The lines around a table, and the units that they name."""

import re
from dataclasses import dataclass, field

from lrc.language.values.units import closed_up
from lrc.readers.tables.headers import BRACKETS, YEARS
from lrc.text import folded, plain

CONTINUED = re.compile(
    r"(续\s*[上前]?\s*表|接\s*上\s*[表页])(?![^\W\d一二三四五六七八九十单])|\(续\)|\bcont(inued|'?d)\b",
    re.I,
)
# 单位 also means an office, as in 填报单位.
_UNIT_LINE = re.compile(
    r"(?<![报制设表测告])单\s*位\s*均?(?::|为|是|(?=[十百千万亿元%]|平\s*方|公\s*顷))"
    r"|\bunits?\s*(?::|(?:is|are)\b)",
    re.I,
)
# A unit that stands by itself in a line, unlike those of 500万元以上, 每万人 and 人/平方公里.
_MENTIONED = re.compile(
    r"(?:^|(?<=[(\[,:;_—以按用为值额口积a-z-])|(?<=[^\d人元次][\s/]))"
    r"([十百千万亿]*(?:元|亩|公顷|平方(?:公里|千米|米))|[十百千万亿]+人"
    r"|\b(?:10[ ,]?000|100 million|thousand|million|billion)s?(?: of)? (?:yuan|rmb|persons|people)"
    r"|(?<=\bin )(?:thousands|millions|hectares|square \w+))"
    r"(?=$|[)\],;。.、]|\s(?!of)|统?计|表示|为单位)",
    re.I,
)
_WITHIN_WORDS = re.compile(r"(?<![\d每十百千万亿/])(?<!\d )[十百千万亿]+[元人亩](?!/|以[上下])")


@dataclass(eq=False)
class Captions:
    """A table's titles and footnotes, with the texts in them that may be units.

    `stated` are those that follow the word 单位, and `unsure` those amid other words. `unread` has
    the bare headers of the columns whose units do not matter. `shared` has the captions of the
    whole sheet, if this is a part of it.
    """

    unread: tuple[str, ...] = ()
    titles: list[str] = field(default_factory=list)
    footnotes: list[str] = field(default_factory=list)
    possible: list[str] = field(default_factory=list)
    stated: list[str] = field(default_factory=list)
    unsure: list[str] = field(default_factory=list)
    shared: "Captions | None" = None

    @property
    def units(self) -> list[str]:
        return [*self.stated, *self.possible]

    def add(self, line: str, is_title: bool) -> None:
        line = closed_up(plain(line))
        (self.titles if is_title else self.footnotes).append(line)
        if is_title and not states_unit(line):
            self.possible.append(line)
        if is_title:
            self.possible += [text for text in BRACKETS.findall(line) if not states_unit(text)]
        self.hint_from(line)
        for found in _MENTIONED.finditer(line):
            if not self._is_of_another(line[: found.start()]):
                self.possible.append(found[1])
        for found in _UNIT_LINE.finditer(line):
            if not self._is_of_another(line[: found.start()]):
                text = re.split("[。:]", line[found.end() :])[0]
                text = re.sub(r"\w*单\s*位$", "", YEARS.sub("", BRACKETS.sub(" ", text)))
                for listed in re.split(r"[、;)]|,(?!0)", text):
                    if not _UNIT_LINE.search(listed):
                        self.stated += _single_units(listed.strip(" ."))

    def add_remark(self, line: str) -> None:
        """A text outside the table. Its units are unsure, as it may speak of something else."""
        own = Captions(self.unread)
        own.add(line, is_title=True)
        self.unsure += [*own.units, *own.unsure]

    def hint_from(self, line: str) -> None:
        found = _WITHIN_WORDS.finditer(line)
        self.unsure += [unit[0] for unit in found if not self._is_of_another(line[: unit.start()])]

    def _is_of_another(self, before: str) -> bool:
        """Whether the words before a unit name just a column that is not read."""
        clause = re.sub(r"的?(单位)?均?[\W以按为是]*$", "", folded(before))
        return re.split("[,;:。]|表中", clause)[-1].lstrip("0123456789.") in self.unread


def states_unit(text: str) -> bool:
    return bool(_UNIT_LINE.search(plain(text)))


def mentions_unit(text: str) -> bool:
    return bool(_MENTIONED.search(closed_up(plain(text))))


def _single_units(text: str) -> list[str]:
    """The units in a list.

    Chinese lists units with spaces or slashes between them: 万人 亿元, 万人/亿元.
    万元/人 is one unit.
    """
    if text.isascii():
        return [text] if text else []
    words = text.split()
    lists = [word.split("/") for word in words if re.fullmatch(r"(\w*[人元]/)+\w+[人元]", word)]
    return [unit for listed in lists for unit in listed] + [
        word for word in words if word.split("/") not in lists
    ]
