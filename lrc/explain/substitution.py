"""A formula with one row's values put in, following only the branches that were taken."""

from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np

from lrc.engine.interpreter import Interpreter
from lrc.engine.operations import row_of
from lrc.explain.digits import USUAL_DIGITS, digits_to_differ, shown
from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import SIGNS, FormulaWords, bracketed
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.parser import COMPARISONS, PRECEDENCE
from lrc.language.formulas.terms import (
    Aggregate,
    Call,
    Linked,
    Literal,
    Lookup,
    Named,
    Reading,
    Rescale,
    Select,
    Term,
    unconverted,
)
from lrc.language.values.numbers import half_up, written
from lrc.language.values.scales import NO, NO_WORD, YES, YES_NO, Scale
from lrc.language.values.tables import Bands, Constant, Points, Printed

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_TIGHTEST = max(PRECEDENCE.values()) + 1


@dataclass
class Substitution:
    """Writes a formula with one row's values.

    Also gathers what the formula read, and why it took its branches.

    With no row, it names the values instead, as for the many rows under an aggregate.
    In a Chinese comparison, each value stands `with_labels`.
    """

    interpreter: Interpreter
    formatter: Formatter
    entity: str
    row: int | None
    read: list[Named | Aggregate] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    digits: int = USUAL_DIGITS
    with_labels: bool = False

    def at(self, term: Term) -> float:
        column = self.interpreter.value(term, self.entity)
        return float(column[self.row] if column.ndim else column)

    def value(self, term: Term) -> str:
        return self.formatter.value(term, self.at(term), self.digits)

    def taken(self, term: Term) -> Term:
        """The term that gives the value, past every conversion and choice of branch."""
        term = unconverted(term)
        if not isinstance(term, Select):
            return term
        selector = term.operands[0]
        if isinstance(selector, Reading):
            self.readings.append(selector)
        elif self.row is None:
            return term
        else:
            self.reasons.append(self._reason(selector))
        code = int(self.at(selector))
        return term if code < 0 else self.taken(term.operands[1 + code])

    def text(self, term: Term, above: int = 0) -> str:
        """The term as text. `above` is how tightly the operator around it binds."""
        match term := self.taken(term):
            case Named() if self.row is None:
                return term.label(self.formatter.language)
            case Named():
                self.read.append(term)
                return self._labelled(term.label(self.formatter.language), term)
            case Literal(constant=Constant() as constant):
                label = self.formatter.words(constant.about.label)
                return self._labelled(label, term) + self._doubt(constant)
            case Literal() | Reading():
                return self.value(term)
            case Lookup():
                return self._lookup(term, above)
            case Aggregate():
                how = self._aggregate(term)
                if self.with_labels and _counts_all(term) and isinstance(term.operands[1], Literal):
                    part = self.formatter.labels([term.part])
                    return self._labelled(self.formatter.say("count_of", part=part), term)
                return f"{self.value(term)} ({how})" if above and self.row is not None else how
            case Call() if term.function in PRECEDENCE:
                return bracketed(self._operator(term), PRECEDENCE[term.function] < above)
            case Call():
                return self._function(term, above)
        return "…" if self.row is None else self.value(term)

    def _labelled(self, label: str, term: Term) -> str:
        if not (self.with_labels and label):
            return self.value(term)
        return self.formatter.say("has_value", label=label, value=self.value(term))

    def band(self, lookup: Lookup) -> str:
        """A threshold table's answer.

        `→ II (10 .. 20)`, saying how a value between two bands came to its level.
        """
        table, entered = lookup.table, self.interpreter.value(lookup.operands[0], self.entity)
        assert isinstance(table, Bands)
        entered = entered[self.row] if entered.ndim else entered
        if (row := int(row_of(lookup, [entered]))) < 0:
            return f"→ {self.formatter.say('undecided')}"
        interval, before = table.rows[row].interval, ""
        band = self.formatter.range(interval.text)
        if float(entered) not in interval and lookup.closing == "round":
            rounded = half_up(Fraction(written(float(entered))) / table.step) * table.step
            before = f"≈ {self.formatter.fact(lookup, 'rounded', shown(float(rounded)))} "
        elif float(entered) not in interval and row + 1 < len(table.rows):
            above = table.rows[row + 1]
            assert above.interval.low
            level = self.formatter.value(lookup, float(above.outcome))
            band = self.formatter.say(
                "in_gap", band=band, level=level, start=above.interval.low.text
            )
        return f"{before}→ {self.value(lookup)} ({band}){self._doubt(table)}"

    def entry(self, operand: Term) -> str:
        """What a table is entered with, and the result of any arithmetic on the way."""
        text, inner = self.text(operand), unconverted(operand)
        if isinstance(inner, Named) and not isinstance(operand, Rescale):
            return text
        result = self.formatter.bare(operand, self.at(operand))
        if not result or isinstance(operand.type, Scale) or isinstance(inner, Literal):
            return text
        if isinstance(inner, Call) and inner.function in ROUNDINGS and inner is operand:
            return self.formatter.say("rounded_to", rounded=text, result=result)
        return f"{text} = {self.value(operand)}"

    def _lookup(self, lookup: Lookup, above: int) -> str:
        if self.row is None:
            keys = ", ".join(self.text(key) for key in lookup.operands)
            return f"{self.formatter.clause(lookup.table.about.ref)}({keys})"
        if isinstance(lookup.table, Bands):
            return bracketed(f"{self.entry(lookup.operands[0])} {self.band(lookup)}", above > 0)
        if isinstance(lookup.table, Points):
            return bracketed(self._interpolated(lookup, lookup.table), above > 0)
        keys = self.formatter.phrases.listing([self.text(key) for key in lookup.operands])
        doubt = self._doubt(lookup.table)
        if all(isinstance(key, Literal) for key in lookup.operands):
            return self.value(lookup) + doubt
        return (f"{self.value(lookup)} ({keys})" if above else keys) + doubt

    def _interpolated(self, lookup: Lookup, table: Points) -> str:
        """The number that a table of points is entered with, and the points that it lies by."""
        entry, number = self.entry(lookup.operands[0]), self.at(lookup.operands[0])
        if np.isnan(number):
            return entry
        passed = int(np.searchsorted(table.edges, number, "right"))
        near = table.rows[max(0, passed - 1) // 2 : passed // 2 + 1]
        key = "at_point" if passed % 2 else "between_points" if len(near) > 1 else "beyond_point"
        points = [f"{row.text} → {written(row.outcome)}" for row in near]
        said = self.formatter.say(key, entry=entry, one=points[0], other=points[-1])
        return said + self._doubt(table)

    def _doubt(self, printed: Printed) -> str:
        return "" if printed.is_read else self.formatter.say(f"mark_{printed.confirmed}")

    def _operator(self, call: Call) -> str:
        name, operands, binds = call.function, call.operands, PRECEDENCE[call.function]
        if name == "negative":
            return "−" + self.text(operands[0], binds)
        answer = NO_WORD if self.row is None or call.type is not YES_NO else int(self.at(call))
        if answer != NO_WORD and (fact := self._fact(call)):
            return fact
        if name in ("not", "and", "or", "in"):
            first, *rest = (self.text(operand, binds + (name == "in")) for operand in operands)
            key = "operator_not_in" if (name, answer) == ("in", NO) else f"operator_{name}"
            return self.formatter.say(key, first=first, rest=rest)
        name = _OPPOSITES[name] if answer == NO else name
        digits, with_labels = self.digits, self.with_labels
        if name in COMPARISONS and self.row is not None:
            self.digits = int(digits_to_differ(*(np.array(self.at(o)) for o in operands))[0])
            self.with_labels = not self.formatter.shows_keys
        # A unit beside a power would read as if only the unit were raised.
        left = self.text(operands[0], binds + (name == "^"))
        left = bracketed(left, name == "^" and " " in left and left[0] != "(")
        right = self.text(operands[1], binds + (name in ("-", "/")))
        self.digits, self.with_labels = digits, with_labels
        return f"{left} {SIGNS.get(name, name)} {right}"

    def _fact(self, call: Call) -> str:
        """A condition, worded as what is so, whether it holds or not."""
        if call.function in ("not", "and", "or"):
            known = (self.taken(one) for one in call.operands if self.at(one) != NO_WORD)
            facts = (self._reason(one) for one in known if not isinstance(one, Literal))
            return self.formatter.say("and").join(dict.fromkeys(facts))
        word, *others = call.operands
        is_word = isinstance(word, Named | Reading) and isinstance(word.type, Scale)
        fixed = all(isinstance(other, Literal) for other in others)
        return self._reason(word) if is_word and fixed else ""

    def _function(self, call: Call, above: int) -> str:
        name, formatter = call.function, self.formatter
        if name == "missing":
            return formatter.say("does_not_apply")
        if name == "pi":
            return "π"
        if name == "given":
            return self._reason(call)
        if name == "at_rank":
            return self.text(call.operands[0], above)
        if name == "rank" and self.row is not None:
            inner = self.text(call.operands[0])
            if isinstance(unconverted(call.operands[0]), Named):
                return self.value(call)
            return f"{self.value(call)} ({inner})" if above else inner
        if name in ROUNDINGS:
            text, step = self.text(call.operands[0], _TIGHTEST), unconverted(call.operands[1])
            text = formatter.say(name, value=text)
            if self.at(step) != 1:
                text = formatter.say("in_steps", rounded=text, step=self.value(step))
            return bracketed(text, above > 0)
        arguments = [self.text(operand, 1) for operand in call.operands]
        if name in ("min", "max", "mean", "most_severe"):
            return bracketed(formatter.say(f"of_{name}", values=arguments), above > 0)
        return {"abs": "|{}|", "sqrt": "√({})"}.get(name, formatter.function(name) + "({})").format(
            ", ".join(arguments)
        )

    def _aggregate(self, aggregate: Aggregate) -> str:
        formatter, part = self.formatter, self.interpreter.program.entities[aggregate.part]
        total = self.interpreter.total(aggregate, self.entity)
        if self.row is None:
            return (
                aggregate.source
                if formatter.shows_keys
                else FormulaWords(formatter).text(aggregate)
            )
        if total is None:
            return formatter.say("part_absent", part=part.label(formatter.language))
        self.read.append(aggregate)
        what = Substitution(self.interpreter, formatter, aggregate.part, None).text(
            aggregate.operands[0]
        )
        counted = formatter.counted(aggregate.part)
        rows, folded = int(total.rows[self.row]), total.folded[self.row]
        key = f"over_{aggregate.function}"
        if _counts_all(aggregate):
            key, counted = "over_count_all", part.label(formatter.language)
        hits = int(folded) if aggregate.function in ("count", "share") else 0
        counts = {
            n: formatter.fact(aggregate, n, f"{c:,}") for n, c in (("rows", rows), ("hits", hits))
        }
        return formatter.say(key, what=what, part=counted, **counts)

    def _reason(self, selector: Term) -> str:
        language, say = self.formatter.language, self.formatter.say
        match selector := unconverted(selector):
            case Call(function="given", operands=(Named() as named,)):
                given = self.row is None or self.at(selector) == YES
                return say("is_given" if given else "is_not_given", label=named.label(language))
            case Linked():
                label = self.interpreter.program.entities[selector.part].label(language)
                return say("is_not_given" if self.at(selector) == NO else "is_given", label=label)
            case Named():
                return say("is", label=selector.label(language), value=self.text(selector))
            case Reading():
                choice = selector.scale.names[int(self.at(selector))]
                return self.formatter.setting(f"{selector.name}={choice}")
            case Aggregate() if selector.type is YES_NO and self.at(selector) != NO_WORD:
                return say("labelled", label=self.text(selector), value=self.value(selector))
            case Call() if selector.function in PRECEDENCE and self.at(selector) != NO_WORD:
                return self.text(selector)
        return say("is", label=self.text(selector), value=self.value(selector))


def _counts_all(aggregate: Aggregate) -> bool:
    return aggregate.function == "count" and isinstance(aggregate.operands[0], Literal)
