"""The bytes of a PDF and its updates, which must be so plain that all readers read them alike.

Readers forgive faults, each in its own way, so a forger can show pyHanko the signed report and a
viewer another. This grammar is a small part of ISO 32000 7.2 to 7.5, with no room for that.
"""

import re
from dataclasses import dataclass
from functools import reduce

# Readers give up on deeper nesting and on high numbers, each at a limit of its own.
_DEEPEST, _MOST_NUMBERS_SKIPPED = 16, 10_000
# No group repeats possessively: early releases of Python 3.11 match that wrongly.
_SPACE = rb"[ \t\r\n]"
_END = rb"(?=[ \t\r\n/<>\[\]()])"
_REFERENCE = rb"[1-9]\d{0,6}%s+0%s+R" % (_SPACE, _SPACE)
_IN_BRACKETS = reduce(
    lambda inner, _: rb"\((?:[^()\\]|\\.|%s)*\)" % inner, range(_DEEPEST), rb"\(\)"
)
STRING = _IN_BRACKETS + rb"|<[0-9A-Fa-f \r\n]*+>"
NAME = rb"/(?:[\w!$&'*+,\-.:;=?@^|~]|#(?!00)[0-9A-Fa-f]{2})*"
NUMBER = rb"-?(?:\d{1,10}(?:\.\d*+)?|\.\d++)"
_TOKEN = re.compile(
    rb"%s*+(?:(?P<open><<|\[)|(?P<close>>>|\])|%s|(?:(?P<name>%s)|%s|%s|true|false|null)%s)"
    % (_SPACE, STRING, NAME, _REFERENCE, NUMBER, _END),
    re.S,
)
_GAP = rb"(?:%s|%%[ -~]*+[\r\n])*" % _SPACE
_HEADER = re.compile(rb"%PDF-\d\.\d\n%[\x80-\xff]+\n")
_HEAD = re.compile(rb"%s([1-9]\d{0,6}) 0 obj(?!%s*%s)" % (_GAP, _SPACE, _REFERENCE))
_FOOT = re.compile(rb"%s*+(?:stream\r?\n.*?endstream%s*+)??endobj" % (_SPACE, _SPACE), re.S)
_ROW = rb"(\d{10}) (\d{5}) ([nf])(?: \r| \n|\r\n)"
_SECTION = re.compile(rb"(\d{1,7}) (\d{1,7}) ?\r?\n((?:%s)+)" % _ROW)
_ABOUT = re.compile(
    rb"%s*+/(?:(Size|Prev) (\d{1,10})|(Root|Info) %s|(ID) ?\[(?:%s|%s)*\])"
    % (_SPACE, _REFERENCE, STRING, _SPACE),
    re.S,
)
_TABLE = re.compile(
    rb"%s(?P<table>xref)\r?\n(?P<rows>(?:%s)+)trailer%s*+<<(?P<about>(?:%s)+)%s*+>>"
    rb"%sstartxref%s++(?P<start>\d{1,10})%s++%%%%EOF%s*+"
    % (_GAP, _SECTION.pattern, _SPACE, _ABOUT.pattern, _SPACE, _GAP, _SPACE, _SPACE, _SPACE),
    re.S,
)
# What a reader looks for when it distrusts the table, even inside streams and comments.
_ANY_GAP = rb"(?:[\s\0]|%[^\r\n]*+)"
_LANDMARK = re.compile(
    rb"(?<!\d)\d++%s+\d++%s*obj(?![a-z])|trailer%s*<<|startxref" % (_ANY_GAP, _ANY_GAP, _ANY_GAP)
)


@dataclass(frozen=True)
class Updates:
    """How many there are, and the numbers of the objects that they write."""

    count: int
    objects: set[int]


def is_plain(pdf: bytes) -> bool:
    """Whether a whole PDF is, from its first byte on."""
    try:
        return plain_updates(pdf, _matched(_HEADER, pdf, 0).end(), None, 0).count > 0
    except ValueError:
        return False


def plain_updates(pdf: bytes, at: int, last_table: int | None, size: int) -> Updates:
    """The updates from a place on. `last_table` and `size` are those of the PDF up to there.

    Raises ValueError unless they are plain.
    """
    count, written = 0, set[int]()
    while at < len(pdf):
        start, objects = at, dict[int, int]()
        while head := _HEAD.match(pdf, at):
            objects[int(head[1])] = head.start(1)
            at = _matched(_FOOT, pdf, _after_value(pdf, head.end())).end()
        table = _matched(_TABLE, pdf, at)
        about = [
            (one[1] or one[3] or one[4], int(one[2] or 0))
            for one in _ABOUT.finditer(table["about"])
        ]
        stated, at = dict(about), table.end()
        most = size + len(objects) + _MOST_NUMBERS_SKIPPED
        if not (
            _listed(table["rows"]) == sorted(objects.items())
            and len(_LANDMARK.findall(pdf, start, at)) == len(objects) + 2
            and len(stated) == len(about)
            and b"Root" in stated
            and (stated.get(b"Prev"), int(table["start"])) == (last_table, table.start("table"))
            and max(size - 1, *objects, 0) < stated.get(b"Size", 0) <= most
        ):
            raise ValueError("the table is not that of the update")
        count, last_table, size = count + 1, table.start("table"), stated[b"Size"]
        written |= objects.keys()
    return Updates(count, written)


def _matched(pattern: re.Pattern[bytes], pdf: bytes, at: int) -> re.Match[bytes]:
    if not (found := pattern.match(pdf, at)):
        raise ValueError(f"byte {at} is not plain")
    return found


def _after_value(pdf: bytes, at: int) -> int:
    depth = 0
    while True:
        token = _matched(_TOKEN, pdf, at)
        depth, at = depth + bool(token["open"]) - bool(token["close"]), token.end()
        name = re.sub(rb"#(..)", lambda code: bytes([int(code[1], 16)]), token["name"] or b"")
        # Such streams hold further objects and tables.
        if name in (b"/ObjStm", b"/XRef") or not 0 <= depth <= _DEEPEST:
            raise ValueError(f"byte {at} is not plain")
        if not depth:
            return at


def _listed(sections: bytes) -> list[tuple[int, int]]:
    """Each object's number and place. No object may be freed, or have a later generation."""
    listed = []
    for section in _SECTION.finditer(sections):
        rows = re.findall(_ROW, section[3])
        if len(rows) != int(section[2]):
            raise ValueError("a section of the table is miscounted")
        for number, (place, generation, use) in enumerate(rows, int(section[1])):
            if (generation, use) != ((b"00000", b"n") if number else (b"65535", b"f")):
                raise ValueError(f"object {number} is not plainly in use")
            listed += [(number, int(place))] if number else []
    return sorted(listed)
