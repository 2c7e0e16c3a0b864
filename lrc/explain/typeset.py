"""A step's arithmetic as a formula to be typeset: in symbols, with its values, and its result."""

from dataclasses import dataclass, replace
from typing import Literal

from lrc.explain.formula_words import SIGNS
from lrc.explain.rule_tables import printed_name
from lrc.explain.substitution import Substitution
from lrc.language.formulas import terms
from lrc.language.formulas.parser import PRECEDENCE
from lrc.language.formulas.terms import Aggregate, Call, Lookup, Named, Term, unconverted

_FUNCTIONS = ("sqrt", "abs", "exp", "ln", "log10", "mod", "normal_cdf", "gamma_cdf")
ARITHMETIC = ("+", "-", "*", "/", "^", "negative", *_FUNCTIONS)
_LETTERS = {"normal_cdf": "Φ"}
_FOLDS = {"sum": "Σ", "product": "Π"}


@dataclass(frozen=True)
class Math:
    """A piece of a typeset formula.

    An equation is its equal `sides`. A `symbol` has its subscript as its one part.
    """

    kind: Literal["sides", "text", "sign", "symbol", "row", "brackets", "fraction", "power", "root"]
    text: str = ""
    parts: tuple["Math", ...] = ()


def equation(named: Named, formula: Term, working: Substitution) -> Math:
    """A step's equation. The working is copied, so that what it has gathered stays as it is."""
    values = replace(working, read=[], reasons=[], readings=[])
    sides = [
        _Typesetter(values, in_symbols=True, defined=named.about.symbol).set(formula),
        _Typesetter(values, in_symbols=False).set(formula),
        Math("text", working.value(named)),
    ]
    first, *others = dict.fromkeys(sides)
    if named.about.symbol:
        first = _row(symbol(named.about.symbol), Math("sign", "="), first)
    return Math("sides", parts=(first, *others))


def symbol(written: str) -> Math:
    """A symbol such as R_1, or a ratio of them such as n_z/n_t."""
    above, slash, below = written.partition("/")
    if slash:
        return _row(symbol(above), Math("text", "/"), symbol(below))
    base, _, subscript = written.partition("_")
    return Math("symbol", base, (Math("text", subscript),) if subscript else ())


def _row(*parts: Math) -> Math:
    flat = tuple(inner for p in parts for inner in (p.parts if p.kind == "row" else [p]))
    return flat[0] if len(flat) == 1 else Math("row", parts=flat)


@dataclass(frozen=True)
class _Typesetter:
    """Sets a formula, either in symbols or with its values.

    Another value with the symbol that is being `defined` goes by its label.
    """

    working: Substitution
    in_symbols: bool
    defined: str | None = None

    def set(self, term: Term, above: int = 0) -> Math:
        """The term as a formula. `above` is how tightly the operator around it binds."""
        term = self.working.taken(term)
        if not (isinstance(term, Call) and term.function in ARITHMETIC):
            return self._leaf(term)
        name, (first, *rest) = term.function, term.operands
        if name == "/":
            made = self._fraction(term)
            return Math("brackets", parts=(made,)) if above > PRECEDENCE["^"] else made
        if name == "sqrt":
            return Math("root", parts=(self.set(first),))
        if name == "abs":
            return _row(Math("text", "|"), self.set(first), Math("text", "|"))
        if name not in PRECEDENCE:
            inside = [part for one in term.operands for part in (Math("text", ", "), self.set(one))]
            called = _LETTERS.get(name) or self.working.formatter.function(name)
            return _row(Math("text", called), Math("brackets", parts=(_row(*inside[1:]),)))
        binds = PRECEDENCE[name]
        if name == "negative":
            made = _row(Math("sign", "−"), self.set(first, binds))
        elif name == "^":
            made = Math("power", parts=(self._base(first), self.set(rest[0])))
        else:
            right = self.set(rest[0], binds + (name == "-"))
            made = _row(self.set(first, binds), Math("sign", SIGNS.get(name, name)), right)
        return Math("brackets", parts=(made,)) if binds < above else made

    def _base(self, term: Term) -> Math:
        """The base of a power. A unit beside a power would read as if only the unit were raised."""
        base = self.set(term, PRECEDENCE["^"] + 1)
        is_ratio = base.kind == "row" and Math("text", "/") in base.parts
        has_unit = base.kind == "text" and " " in base.text
        return Math("brackets", parts=(base,)) if is_ratio or has_unit else base

    def _fraction(self, term: Term) -> Math:
        """A chain of divisions as one fraction: a / b / c is a over b × c."""
        divisors: list[Term] = []
        while isinstance(term, Call) and term.function == "/":
            divisors.insert(0, term.operands[1])
            term = self.working.taken(term.operands[0])
        binds = PRECEDENCE["*"] if len(divisors) > 1 else 0
        below = [part for d in divisors for part in (Math("sign", "×"), self.set(d, binds))]
        return Math("fraction", parts=(self.set(term), _row(*below[1:])))

    def _leaf(self, term: Term) -> Math:
        working, formatter = self.working, self.working.formatter
        if not self.in_symbols:
            text = working.value(term) if isinstance(term, Aggregate) else working.text(term, 1)
            return (
                Math("brackets", parts=(Math("text", text),))
                if text[0] == "-"
                else Math("text", text)
            )
        if isinstance(term, Call) and term.function == "rank":
            term = unconverted(term.operands[0])
        if isinstance(term, Named):
            written = None if term.about.symbol == self.defined else term.about.symbol
            return symbol(written) if written else Math("text", term.label(formatter.language))
        if isinstance(term, Aggregate) and term.function in _FOLDS:
            inner = _Typesetter(replace(working, entity=term.part, row=None), True)
            return _row(
                Math("sign", _FOLDS[term.function]), inner.set(term.operands[0], PRECEDENCE["*"])
            )
        entry = term.table if isinstance(term, Lookup) else getattr(term, "constant", None)
        fixed = all(isinstance(operand, terms.Literal) for operand in term.operands)
        if entry and entry.about.symbol and not (fixed and term.operands):
            return symbol(entry.about.symbol)
        if fixed and not isinstance(term, Aggregate | Call):
            return Math("text", working.value(term))
        if isinstance(term, Lookup):
            return Math("text", printed_name(term.table, formatter))
        return Math("text", replace(working, row=None).text(term, 1))
