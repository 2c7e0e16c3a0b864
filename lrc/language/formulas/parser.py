"""Parses a formula into a tree. Nothing here gives it a meaning."""

import re
from dataclasses import dataclass
from typing import Literal, NoReturn

from lrc.errors import Place, quoted, refuse
from lrc.language.source.labels import KEYWORDS
from lrc.language.source.yaml_tree import Text
from lrc.language.values.numbers import UNSIGNED
from lrc.phrases import NOTHING, Phrase

MOST_LENGTH = 4000
MOST_DEPTH = 50

# A unit follows its number after a space, and has no space inside: 5 km, 36 d/a, 2 /km2.
_UNIT_WORD = r"(?:[^\W\d][^\W_]*(?:\^-?\d+)?|[%‰°])(?!\w)"
_UNIT = rf"(?!(?:{'|'.join(sorted(KEYWORDS))})\b)/?{_UNIT_WORD}(?:[/·]{_UNIT_WORD})*"
_TOKEN = re.compile(
    rf"(?P<number>{UNSIGNED})(?:(?:\s+|(?=[^/]))(?P<unit>{_UNIT}))?"
    r"|(?P<name>[^\W\d]\w*(?:\.\w+)*)|'(?P<word>[^']*)'|(?P<sign>[<>=!]=|[-+*/^<>(),×≤≥≠])"
)
_SAME_AS = {"×": "*", "≤": "<=", "≥": ">=", "≠": "!="}
_SLIPS = {
    "=": Phrase("write == to compare"),
    "（": Phrase("use ordinary brackets"),
    "，": Phrase("use an ordinary comma"),
}

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PRECEDENCE = {
    "where": 1,
    "if": 2,
    "or": 3,
    "and": 4,
    "not": 5,
    **dict.fromkeys((*COMPARISONS, "in"), 6),
    "+": 7,
    "-": 7,
    "*": 8,
    "/": 8,
    "negative": 9,
    "^": 10,
}


@dataclass(frozen=True)
class Node:
    """A token, or an operation on other nodes, with its stretch of the formula."""

    kind: Literal["number", "name", "word", "operator", "call", "sign", "end"]
    text: str
    formula: Text
    start: int
    end: int
    arguments: tuple["Node", ...] = ()
    unit: str = ""
    depth: int = 1

    @property
    def place(self) -> Place | None:
        return self.formula.span(self.start, self.end)

    @property
    def source(self) -> str:
        return " ".join(self.formula[self.start : self.end].split())


def parse(formula: Text) -> Node:
    if len(formula) > MOST_LENGTH:
        hint = Phrase("split it into several rules")
        cause = Phrase("this formula is longer than {most:,} characters", most=MOST_LENGTH)
        refuse(cause, formula.place, hint)
    parser = _Parser(_tokens(formula))
    node = parser.expression(0, 0)
    parser.expect("")
    return node


def _tokens(formula: Text) -> list[Node]:
    tokens, position = [], 0
    while (position := len(formula) - len(formula[position:].lstrip())) < len(formula):
        match = _TOKEN.match(formula, position)
        if not match:
            character = formula[position]
            cause = Phrase("{character} has no meaning in a formula", character=quoted(character))
            refuse(cause, formula.span(position, position + 1), _SLIPS.get(character, NOTHING))
        span, position = match.span(), match.end()
        if match["number"]:
            tokens.append(Node("number", match["number"], formula, *span, unit=match["unit"] or ""))
        elif match["word"] is not None:
            tokens.append(Node("word", match["word"], formula, *span))
        elif match["name"] and match["name"] not in KEYWORDS:
            tokens.append(Node("name", match["name"], formula, *span))
        else:
            tokens.append(Node("sign", _SAME_AS.get(match[0], match[0]), formula, *span))
    return [*tokens, Node("end", "", formula, max(0, len(formula) - 1), len(formula))]


class _Parser:
    """A precedence-climbing parser over the tokens of one formula."""

    def __init__(self, tokens: list[Node]) -> None:
        self.tokens = tokens
        self.position = 0

    def expression(self, above: int, depth: int) -> Node:
        """Reads operators for as long as they bind more tightly than `above`."""
        first = self.next
        if depth > MOST_DEPTH:
            self.too_deep(first)
        left, compared = self.operand(depth), False
        while (sign := self.sign) != "not" and (binds := PRECEDENCE.get(sign, 0)) > above:
            if compared and binds == PRECEDENCE["in"]:
                cause = Phrase("comparisons cannot be chained")
                hint = Phrase("write a < b and b < c")
                refuse(cause, self.next.place, hint)
            compared = binds == PRECEDENCE["in"]
            self.position += 1
            if sign == "if":
                condition = self.expression(binds, depth + 1)
                self.expect("else")
                rest = [condition, self.expression(binds - 1, depth + 1)]
            elif sign == "in":
                self.expect("(")
                rest = self.arguments(depth)
            else:
                rest = [self.expression(binds - 1 if sign == "^" else binds, depth + 1)]
            left = self.node("operator", sign, first, [left, *rest])
        return left

    def operand(self, depth: int) -> Node:
        token, sign = self.next, self.sign
        if token.kind == "end" or sign not in ("", "(", "-", "not"):
            self.unexpected(Phrase("a number or a name"))
        self.position += 1
        if sign == "(":
            inner = self.expression(0, depth + 1)
            self.expect(")")
            return inner
        if sign:
            name = "negative" if sign == "-" else sign
            operand = self.expression(PRECEDENCE[name], depth + 1)
            return self.node("operator", name, token, [operand])
        if token.kind == "name" and self.take("("):
            return self.node("call", token.text, token, self.arguments(depth))
        return token

    def arguments(self, depth: int) -> list[Node]:
        if self.take(")"):
            return []
        found = [self.expression(0, depth + 1)]
        while self.take(","):
            found.append(self.expression(0, depth + 1))
        self.expect(")")
        return found

    def node(
        self, kind: Literal["operator", "call"], text: str, first: Node, arguments: list[Node]
    ) -> Node:
        depth = 1 + max((argument.depth for argument in arguments), default=0)
        if depth > MOST_DEPTH:
            self.too_deep(first)
        end = self.tokens[self.position - 1].end
        return Node(kind, text, first.formula, first.start, end, tuple(arguments), depth=depth)

    @property
    def next(self) -> Node:
        return self.tokens[self.position]

    @property
    def sign(self) -> str:
        return self.next.text if self.next.kind == "sign" else ""

    def take(self, sign: str) -> bool:
        found = self.sign == sign
        self.position += found
        return found

    def expect(self, sign: str) -> None:
        if not (self.take(sign) if sign else self.next.kind == "end"):
            self.unexpected(quoted(sign) if sign else Phrase("an operator such as * or +"))

    def unexpected(self, wanted: Phrase) -> NoReturn:
        token = self.next
        if token.kind == "end":
            cause = Phrase("the formula ends where {wanted} should be", wanted=wanted)
            hint = Phrase("inside {{ }}, a formula with a comma needs quotes around it")
            refuse(cause, token.place, hint)
        found = quoted(token.source)
        cause = Phrase("{found} stands where {wanted} should be", found=found, wanted=wanted)
        refuse(cause, token.place)

    def too_deep(self, at: Node) -> NoReturn:
        hint = Phrase("split it into several rules")
        cause = Phrase("this formula is more than {most} operations deep", most=MOST_DEPTH)
        refuse(cause, at.place, hint)
