"""Breaks a formula into lines, as LibreOffice breaks no equation and Word no fraction."""

from collections.abc import Iterator, Sequence

from lrc.explain.typeset import Math
from lrc.report.formats.word.widths import width_of

# LibreOffice sets every equation at this size, whatever the text around it.
_POINTS = 12
_EQUALS, _OPEN, _CLOSE = Math("sign", "="), Math("text", "("), Math("text", ")")


def formula_lines(formula: Math, room: int) -> list[list[Math]]:
    """A side that does not fit starts a line, and breaks before a sign where it can."""
    lines: list[list[Math]] = [[]]
    for at, side in enumerate(formula.parts):
        parts = [*[_EQUALS] * (at > 0), *_pieces(side, room - _width(_EQUALS))]
        if lines[-1] and _total([*lines[-1], *parts]) > room:
            lines.append([])
        for part in parts:
            line = lines[-1]
            if len(line) > 1 and _total([*line, part]) > room:
                signs = (i for i in range(len(line) - 1, 0, -1) if line[i].kind == "sign")
                cut = len(line) if part.kind == "sign" else next(signs, len(line))
                cut = cut if _total([*line[cut:], part]) <= room else len(line)
                lines[-1:] = [line[:cut], line[cut:]]
            lines[-1].append(part)
    return lines


def _pieces(part: Math, room: float) -> Iterator[Math]:
    """The part itself, or where it is too wide, the same written along the line."""
    inner = part.parts
    if part.kind == "row":
        written = list(inner)
    elif _width(part) <= room or part.kind in ("sign", "symbol"):
        yield part
        return
    elif part.kind == "text":
        half = part.text.rfind(" ", 1, len(part.text) * 2 // 3) + 1 or len(part.text) // 2
        written = [Math("text", part.text[:half]), Math("text", part.text[half:])]
    elif part.kind == "brackets":
        written = [_OPEN, inner[0], _CLOSE]
    elif part.kind == "root":
        written = [Math("text", "√"), Math("brackets", parts=inner)]
    else:
        sign = Math("sign", "/" if part.kind == "fraction" else "^")
        written = [_OPEN, _enclosed(inner[0]), sign, _enclosed(inner[1]), _CLOSE]
    for one in written:
        yield from _pieces(one, room)


def _enclosed(part: Math) -> Math:
    return part if part.kind in ("symbol", "brackets") else Math("brackets", parts=(part,))


def _total(parts: Sequence[Math]) -> float:
    return sum(map(_width, parts))


def _width(part: Math) -> float:
    em, inner = 20 * _POINTS, list(map(_width, part.parts))
    if part.kind == "fraction":
        return max(inner) + em / 2
    if part.kind == "sign":
        return 1.2 * em
    around = em if part.kind in ("brackets", "root") else 0
    return width_of(part.text, _POINTS) + sum(inner) + around
