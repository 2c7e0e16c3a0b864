"""The headers under which a submitted table may claim a value."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from lrc.explain.steps import entered_with
from lrc.language.formulas.terms import (
    SUBJECT,
    Input,
    Named,
    Reading,
    Rule,
    Select,
    Term,
    unconverted,
)
from lrc.language.program import Program
from lrc.language.values.scales import Scale
from lrc.phrases import LANGUAGES
from lrc.readers.tables.headers import BRACKETS, Header
from lrc.text import folded, plain

# Offices write these endings for one another.
_ENDINGS = ("分值", "等级", "值", "等级分值")
_VERDICT = re.compile(
    "(风险)?(评估|评价|评定|判定|计算|最终|综合)?结论|(评估|评价|判定)结果|判定"
    "|风险可接受|是否(合格|达标|可接受|(满足|符合)(要求)?)|verdict|conclusion|result"
)


def claim_headers(program: Program, entity: str = SUBJECT) -> dict[Named, tuple[str, ...]]:
    """Each value's own spellings, and any looser one that could mean no other value."""
    names = program.names[entity].values()
    own = {
        named: named.field.headers
        if isinstance(named, Input)
        else (named.name, *map(named.label, LANGUAGES))
        for named in names
    }
    loose = {named: {folded(text): text for text in _loose(named, program)} for named in names}
    taken = Counter(key for spellings in loose.values() for key in spellings)
    taken.update(folded(text) for spellings in own.values() for text in spellings)
    return {
        n: (*own[n], *(text for key, text in loose[n].items() if taken[key] == 1)) for n in names
    }


def shared_symbols(program: Program, entity: str) -> dict[str, list[Named]]:
    """The symbols that stand for several results, as R_B does in each kind of risk."""
    sharing: dict[str, list[Named]] = defaultdict(list)
    for named in program.names[entity].values():
        if named.about.symbol and isinstance(named, Rule):
            sharing[str(named.about.symbol)].append(named)
    return {symbol: names for symbol, names in sharing.items() if len(names) > 1}


def heads_a_verdict(header: Header) -> bool:
    """Whether a header such as 结论 may stand for the main result, where nothing else does."""
    return bool(_VERDICT.fullmatch(folded(BRACKETS.sub("", plain(header.text)))))


def _loose(named: Named, program: Program) -> Iterator[str]:
    yield from filter(None, [named.about.symbol])
    if named is program.main:
        titles = (edition.document.title for edition in program.editions.all)
        yield from (
            BRACKETS.sub("", plain(title.zh)).strip() for title in titles if title and title.zh
        )
    if found := re.fullmatch(rf"(.+?)({'|'.join(_ENDINGS)})", named.label("zh")):
        is_score = isinstance(named, Rule) and not isinstance(named.type, Scale)
        yield from (found[1] + ending for ending in _ENDINGS if is_score)
    for formula in named.operands:
        if isinstance(entered := entered_with(_by_default(formula)), Input):
            yield from (
                header + ("_level" if header.isascii() else "等级")
                for header in entered.field.headers
            )


def _by_default(term: Term) -> Term:
    term = unconverted(term)
    if isinstance(term, Select) and isinstance(reading := term.operands[0], Reading):
        return _by_default(term.operands[1 + reading.default])
    return term
