"""A checked formula in words, with a label for each name and with all of its branches."""

from dataclasses import dataclass

from lrc.explain.formatter import Formatter
from lrc.explain.rule_tables import printed_name
from lrc.language.checks import Check
from lrc.language.formulas.parser import PRECEDENCE
from lrc.language.formulas.terms import (
    Aggregate,
    Call,
    Linked,
    Literal,
    Lookup,
    Named,
    Reading,
    Request,
    Select,
    Term,
    unconverted,
)
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import NO, YES, YES_NO

SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def bracketed(text: str, needed: bool) -> str:
    return f"({text})" if needed else text


@dataclass(frozen=True)
class FormulaWords:
    """Writes formulas for a reader who cannot read their keys."""

    formatter: Formatter

    def text(self, term: Term, above: int = 0) -> str:
        """The term as text. `above` is how tightly the operator around it binds."""
        formatter, say = self.formatter, self.formatter.say
        match term := unconverted(term):
            case Named():
                return term.label(formatter.language)
            case Literal() if term.constant:
                return printed_name(term.constant, formatter)
            case Literal():
                return formatter.value(term, float(term.value), SIGNIFICANT_DIGITS)
            case Reading():
                return formatter.labelling.keyed(formatter.labelling.of(term.name), term.name)
            case Linked():
                return say("is_given", label=formatter.labels([term.part]))
            case Select():
                return bracketed(self._branches(term), above > 0)
            case Aggregate():
                return self._aggregate(term)
            case Lookup():
                return self._call(say("look_up", table=printed_name(term.table, formatter)), term)
            case Request():
                of = [formatter.labelling.of(term.of) or term.of] * bool(term.of)
                return self._call(formatter.function(term.measurement), term, *of)
            case Call(function="at_rank"):
                return self.text(term.operands[0], above)
            case Call(function="given"):
                return say("is_given", label=self.text(term.operands[0]))
            case Call() if term.function in PRECEDENCE:
                return bracketed(self._operator(term), PRECEDENCE[term.function] < above)
        assert isinstance(term, Call)
        return self._call(formatter.function(term.function), term)

    def cases(self, term: Term) -> list[str]:
        """A line for each word that selects a branch, or else the one formula."""
        if isinstance(term := unconverted(term), Select) and term.operands[0].type is not YES_NO:
            cases = self._each_case(term, 0)
            return cases if len(cases) > 1 else [f"= {cases[0]}"]
        return [f"= {self.text(term)}"]

    def requirement(self, check: Check) -> str:
        """What a check requires, and when."""
        if not check.about.when:
            return self.text(check.holds)
        test, *branches = check.holds.operands
        when = self.formatter.say("r_when", formula=self.text(test))
        return self.formatter.say("r_required", when=when, formula=self.text(branches[YES]))

    def _each_case(self, select: Select, above: int) -> list[str]:
        selector, *branches = select.operands
        texts = [self.text(branch, above) for branch in branches]
        # A reading may change only how a table is entered, which the words do not show.
        if isinstance(selector, Reading) and len(set(texts)) == 1:
            reading = self.formatter.labelling.keyed(
                self.formatter.say("r_readings"), selector.name
            )
            return [self.formatter.say("r_by_reading", formula=texts[0], reading=reading)]
        return [
            self.formatter.say("labelled", label=self._when(selector, code), value=text)
            for code, text in enumerate(texts)
        ]

    def _when(self, selector: Term, code: int) -> str:
        formatter = self.formatter
        if isinstance(selector, Reading):
            word = selector.scale.names[code]
            choice = formatter.choice(selector.name, word)
            return formatter.say("r_choice", choice=choice, key=f"{selector.name}={word}")
        holds = formatter.say("is", label=self.text(selector), value=formatter.bare(selector, code))
        return formatter.say("r_when", formula=holds)

    def _branches(self, select: Select) -> str:
        selector, *branches = select.operands
        if selector.type is not YES_NO:
            return self.formatter.say("semicolon").join(self._each_case(select, 1))
        then, otherwise = self.text(branches[YES], 1), self.text(branches[NO])
        return self.formatter.say("if_else", test=self.text(selector, 1), yes=then, no=otherwise)

    def _aggregate(self, aggregate: Aggregate) -> str:
        formatter, (value, where) = self.formatter, aggregate.operands
        inside = [formatter.say("each_of", part=formatter.labels([aggregate.part]))]
        if not (aggregate.function == "count" and isinstance(value, Literal)):
            inside.append(self.text(value))
        if not isinstance(where, Literal):
            inside.append(formatter.say("only_where", test=self.text(where)))
        return f"{formatter.function(aggregate.function)}({', '.join(inside)})"

    def _call(self, name: str, term: Term, *first: str) -> str:
        arguments = [*first, *(self.text(operand, 1) for operand in term.operands)]
        return f"{name}({', '.join(arguments)})" if arguments else name

    def _operator(self, call: Call) -> str:
        name, binds, say = call.function, PRECEDENCE[call.function], self.formatter.say
        first = self.text(call.operands[0], binds + (name == "^"))
        rest = [self.text(one, binds + (name in ("-", "/"))) for one in call.operands[1:]]
        if name in ("not", "and", "or", "in"):
            return say(
                f"operator_{name}", first=first, rest=self.formatter.phrases.listing(rest, 99)
            )
        return f"{first} {SIGNS.get(name, name)} {rest[0]}" if rest else f"−{first}"
