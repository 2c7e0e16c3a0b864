"""The operators and functions of formulas: what each one takes, and what it gives."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from lrc.errors import refuse
from lrc.language.formulas.parser import Node
from lrc.language.formulas.terms import Call, Literal, Rescale, Term
from lrc.language.values.scales import YES_NO, Scale, Type
from lrc.language.values.units import MOST_EXPONENT, ONE, Unit
from lrc.phrases import NOTHING, Phrase

Typing = Callable[[Node, Sequence[Term]], tuple[Type, Sequence[Term]]]
_USE_RANK = Phrase("rank(...) turns a level into its number")
ROUNDINGS = ("round_up", "round_down", "round_half_up")


def convert(term: Term, wanted: Type, node: Node, demand: Phrase) -> Term:
    """The term in the wanted unit. `demand` tells the user what wants that unit."""
    if term.type == wanted:
        return term
    if isinstance(term.type, Unit) and isinstance(wanted, Unit):
        if _is_zero(term):
            return Literal(wanted, (), Fraction(0))
        if (factor := term.type.factor_to(wanted)) is not None:
            if not 1e-100 < factor < 1e100:
                refuse(Phrase("the factor between these units is too large"), node.place)
            return Rescale(wanted, (term,), factor)
    hint = Phrase("check the units on both sides")
    if isinstance(term.type, Scale) and term.type.ordered:
        hint = _USE_RANK
    elif isinstance(term, Literal) and term.constant:
        hint = Phrase("check the unit of that constant")
        if place := term.constant.about.ref.place:
            hint = Phrase("check the unit of that constant, at {place}", place=place.where)
    elif isinstance(term, Literal) and term.type == ONE and isinstance(wanted, Unit):
        hint = Phrase(
            "write its unit after the number, as in {number} {unit}",
            number=node.source,
            unit=wanted,
        )
    cause = Phrase(
        "{source} is {found}, but {demand} {wanted}",
        source=node.source,
        found=described(term.type),
        demand=demand,
        wanted=described(wanted),
    )
    refuse(cause, node.place, hint)


def described(kind: Type) -> str:
    """A type in the words of a message."""
    return Phrase("in {unit}", unit=kind) if isinstance(kind, Unit) and kind.text else str(kind)


def like(name: str) -> Phrase:
    """The demand that a term have the type of what is named."""
    return Phrase("{name} is", name=name)


def alike(nodes: Sequence[Node], terms: Sequence[Term]) -> tuple[Type, list[Term]]:
    """The common type of some terms, and the terms converted to it.

    It is the type of the first one that has a type of its own: a bare 0 fits any unit.
    """
    lead = next((i for i, term in enumerate(terms) if not _is_zero(term)), 0)
    kind, demand = terms[lead].type, like(nodes[lead].source)
    return kind, [convert(t, kind, node, demand) for node, t in zip(nodes, terms, strict=True)]


def refuse_bare_share(term: Term, other: Type, node: Node) -> None:
    """Refuses a bare number beside a percentage, where 2 would silently mean 200 %."""
    bare = isinstance(term, Literal) and term.type == ONE and term.value and not term.constant
    if bare and isinstance(other, Unit) and not other.dimensions and other != ONE:
        cause = Phrase("{source} needs its unit here", source=node.source)
        hint = Phrase("write {number} {unit}", number=node.source, unit=other)
        refuse(cause, node.place, hint)


def unit_of(term: Term, node: Node) -> Unit:
    if isinstance(term.type, Scale):
        hint = _USE_RANK if term.type.ordered else NOTHING
        cause = Phrase(
            "{source} is {found}, and a number is needed here", source=node.source, found=term.type
        )
        refuse(cause, node.place, hint)
    return term.type


def ordered_scale(term: Term, node: Node) -> Scale:
    if not (isinstance(term.type, Scale) and term.type.ordered):
        hint = Phrase("list its words under `scales`, the most severe first")
        cause = Phrase("{source} is not a word of an ordered scale", source=node.source)
        refuse(cause, node.place, hint)
    return term.type


def _is_zero(term: Term) -> bool:
    return isinstance(term, Literal) and term.type == ONE and not term.value and not term.constant


def _all_in(wanted: Type, node: Node, terms: Sequence[Term]) -> list[Term]:
    pairs = zip(node.arguments, terms, strict=True)
    demand = Phrase("{function} needs", function=node.text)
    return [convert(term, wanted, argument, demand) for argument, term in pairs]


def _same_unit(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    unit_of(terms[0], node.arguments[0])
    return alike(node.arguments, terms)


def _equality(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    for argument, term in zip(node.arguments, terms, strict=True):
        for other in terms:
            refuse_bare_share(term, other.type, argument)
    return YES_NO, alike(node.arguments, terms)[1]


def _order(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    unit_of(terms[0], node.arguments[0])
    return _equality(node, terms)


def _product(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    left, right = map(unit_of, terms, node.arguments)
    return left * right if node.text == "*" else left / right, terms


def _power(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    base, exponent = unit_of(terms[0], node.arguments[0]), terms[1]
    if not base.dimensions:
        return _plain(node, terms)
    if not (isinstance(exponent, Literal) and exponent.type == ONE and not exponent.value % 1):
        hint = Phrase("divide by its unit first, as in (x / 1 {unit}) ^ 1.3", unit=base)
        cause = Phrase("a number in {unit} can be raised to a whole number only", unit=base)
        refuse(cause, node.place, hint)
    if base.highest_power * abs(exponent.value) > MOST_EXPONENT:
        cause = Phrase("this raises a unit beyond the power of {most}", most=MOST_EXPONENT)
        refuse(cause, node.place)
    return base ** int(exponent.value), terms


def _root(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    unit = unit_of(terms[0], node.arguments[0])
    square = Unit(Fraction(1), unit.dimensions, unit.text)
    root = Unit(Fraction(1), unit.dimensions ** Fraction(1, 2), unit.text and f"√({unit.text})")
    return root, _all_in(square, node, terms)


def _plain(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    return ONE, _all_in(ONE, node, terms)


def _logic(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    return YES_NO, _all_in(YES_NO, node, terms)


def _rounding(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    unit = unit_of(terms[0], node.arguments[0])
    if len(terms) == 2:
        if not (isinstance(terms[1], Literal) and terms[1].value > 0):
            cause = Phrase("the step of a rounding is a fixed number above 0")
            refuse(cause, node.arguments[1].place)
        refuse_bare_share(terms[1], unit, node.arguments[1])
        return alike(node.arguments, terms)
    if unit != ONE:
        hint = Phrase(
            "write {function}({source}, 1 {unit})",
            function=node.text,
            source=node.arguments[0].source,
            unit=unit,
        )
        refuse(Phrase("rounding a number that has a unit needs a step"), node.place, hint)
    return ONE, [terms[0], Literal(ONE, (), Fraction(1))]


def _most_severe(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    ordered_scale(terms[0], node.arguments[0])
    return alike(node.arguments, terms)


def _rank(node: Node, terms: Sequence[Term]) -> tuple[Type, Sequence[Term]]:
    ordered_scale(terms[0], node.arguments[0])
    return ONE, terms


@dataclass(frozen=True)
class Signature:
    """How a function is typed, and how many arguments it takes."""

    typing: Typing
    least: int = 1
    most: float = 1


FUNCTIONS = {
    **dict.fromkeys(("+", "-", "mod"), Signature(_same_unit, 2, 2)),
    **dict.fromkeys(("*", "/"), Signature(_product, 2, 2)),
    "^": Signature(_power, 2, 2),
    **dict.fromkeys(("<", "<=", ">", ">="), Signature(_order, 2, 2)),
    **dict.fromkeys(("==", "!=", "in"), Signature(_equality, 2, math.inf)),
    **dict.fromkeys(("and", "or", "not"), Signature(_logic, 1, 2)),
    **dict.fromkeys(("negative", "abs"), Signature(_same_unit)),
    **dict.fromkeys(("min", "max", "mean"), Signature(_same_unit, 2, math.inf)),
    **dict.fromkeys(("exp", "ln", "log10"), Signature(_plain)),
    **dict.fromkeys(ROUNDINGS, Signature(_rounding, 1, 2)),
    "normal_cdf": Signature(_plain),
    "gamma_cdf": Signature(_plain, 2, 2),
    "sqrt": Signature(_root),
    "most_severe": Signature(_most_severe, 2, math.inf),
    "rank": Signature(_rank),
}


def require_arguments(node: Node, least: int, most: float) -> None:
    """Refuses a call that has too few arguments, or too many."""
    if least <= (count := len(node.arguments)) <= most:
        return
    wanted = str(least)
    if most == math.inf:
        wanted = Phrase("{least} or more", least=least)
    elif most > least:
        wanted = Phrase("{least} or {most}", least=least, most=most)
    cause = Phrase(
        "{function} takes {wanted}, not {count}, values",
        function=node.text,
        wanted=wanted,
        count=count,
    )
    refuse(cause, node.place)


def call(node: Node, terms: Sequence[Term]) -> Term:
    """The typed term of an operator or a function."""
    signature = FUNCTIONS[node.text]
    require_arguments(node, signature.least, signature.most)
    kind, operands = signature.typing(node, terms)
    first = operands[0]
    if node.text == "negative" and isinstance(first, Literal) and not first.constant:
        return Literal(kind, (), -first.value, written=first.written)
    return Call(kind, tuple(operands), node.text)
