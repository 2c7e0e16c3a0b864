"""The fields in which claims are read: risks in powers of ten, verdicts as offices word them."""

import re
from dataclasses import dataclass, fields, replace
from fractions import Fraction

from lrc.audit.headings import claim_headers
from lrc.language.formulas.terms import SUBJECT, Input, Named
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.scales import YES_NO, Scale
from lrc.text import folded, plain

# 10-5 is what is left of 10⁻⁵ once its superscript is lost.
_SMALL_POWER = re.compile(r"[×x*/]?\s*(?:10\s*\^?\s*[({]?|1?(?:\.0+)?e)-(\d\d?)[)}]?\s*次?", re.I)
_MEETS = ("合格", "可接受", "满足", "满足要求", "符合", "符合要求", "达标")
_NEEDS = ("防护", "保护", "防雷", "采取防护措施")
_COMPLIANCE = {
    "yes": (
        *_MEETS,
        *(start + need for start in ("不需", "不需要", "无需") for need in _NEEDS),
        *("compliant", "acceptable", "tolerable", "pass"),
    ),
    "no": (
        *("不" + word for word in _MEETS),
        *(start + need for start in ("需", "需要") for need in _NEEDS),
        *("风险不可接受", "超标", "not compliant", "unacceptable", "intolerable", "fail"),
    ),
}


@dataclass(frozen=True)
class ClaimField(Field):
    """A field whose unit may start with a small power of ten, as in ×10⁻⁵/a, or be that alone."""

    def factor_from(self, spelled: str) -> Fraction:
        text = plain(spelled)
        if not (power := _SMALL_POWER.match(text)):
            return super().factor_from(spelled)
        rest = text[power.end() :].strip(" ·")
        return (super().factor_from(rest) if rest else Fraction(1)) / Fraction(10) ** int(power[1])


def claim_fields(
    program: Program, entity: str = SUBJECT, ranged: bool = False
) -> dict[Named, Field]:
    """A field for each value of an entity, the inputs first.

    Unless they are `ranged`, an input out of its range is not unreadable, but wrong.
    """
    headers = claim_headers(program, entity)
    names = sorted(headers, key=lambda named: not isinstance(named, Input))
    return {named: _field(program, named, headers[named], ranged) for named in names}


def _field(program: Program, named: Named, headers: tuple[str, ...], ranged: bool) -> Field:
    if isinstance(named, Input):
        field = named.field if ranged else replace(named.field, range=None, credible=None)
        own = {key.name: getattr(field, key.name) for key in fields(field) if key.init}
        return replace(ClaimField(**own), headers=headers)
    is_verdict = named.name == program.main.name and named.type is YES_NO
    kind = _with_verdicts(program) if is_verdict else named.type
    label = named.about.label.zh if named.about.label else ""
    return ClaimField(named.name, kind, program.symbols.units, headers, label=str(label))


def _with_verdicts(program: Program) -> Scale:
    """Yes and no, also as the rule file's reports word them, and as compliance is worded."""
    verdicts = program.file.report.verdicts.items()
    own = {str(answer): [*filter(None, (words.en, words.zh))] for answer, words in verdicts}
    taken = {folded(word) for words in own.values() for word in words}
    for answer, words in () if program.worse_is_higher else _COMPLIANCE.items():
        own.setdefault(answer, []).extend(Text(word) for word in words if folded(word) not in taken)
    members = (
        one.model_copy(update={"aliases": [*one.aliases, *own.get(one.name, ())]})
        for one in YES_NO.members
    )
    return Scale(YES_NO.name, tuple(members))
