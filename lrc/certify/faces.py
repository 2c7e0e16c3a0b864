"""The face of a signature's field, which is all that a later signer can draw."""

import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils import generic

from lrc.certify.updates import NAME, NUMBER, STRING

_STEP = re.compile(
    rb"\s++|%%[ -~]*+(?=[\r\n]|\Z)|%s|<<|>>|[\[\]]"
    rb"|(?:(?P<name>%s)|%s|(?P<operator>[A-Za-z]++[*01]?))(?=[\s/<>\[\](]|\Z)"
    % (STRING, NAME, NUMBER),
    re.S,
)
_UNTURNED = [1, 0, 0, 1, 0, 0]
_DRAWING_NOTHING = {b"q", b"Q", b"cm"}
# What a timestamp's field may have. It has no action and no further widgets.
_OF_A_TIMESTAMP = {f"/{key}" for key in "AP DA DR F FT Ff MK P Rect Subtype T TU Type V".split()}  # noqa: SIM905
_DEEPEST = 8


def stays_in_its_box(field: Any) -> bool:
    """Whether every reader cuts the face off at the edge of the field."""
    for face in _faces(field):
        left, bottom, right, top = _numbers(face["/BBox"])
        is_flat = min(abs(right - left), abs(top - bottom)) < 1
        is_turned = "/Matrix" in face and _numbers(face["/Matrix"]) != _UNTURNED
        # The bytes of an inline image could hide operators.
        if is_flat or is_turned or b"BI" in set(_operators(face)):
            return False
    return True


def is_invisible(field: Any) -> bool:
    """Whether it has no size, and also nothing to draw: not every reader heeds the size."""
    left, bottom, right, top = _numbers(field["/Rect"]) if "/Rect" in field else [0] * 4
    return (
        field.keys() <= _OF_A_TIMESTAMP
        and not isinstance(field, generic.StreamObject)
        and field.get("/Subtype") in (None, "/Widget")
        and (left, bottom) == (right, top)
        and all(set(_operators(face)) <= _DRAWING_NOTHING for face in _faces(field))
    )


def _faces(field: Any) -> list[Any]:
    return [field["/AP"][state] for state in field["/AP"]] if "/AP" in field else []


def _numbers(array: Any) -> list[float]:
    if not all(isinstance(one, generic.NumberObject | generic.FloatObject) for one in array):
        raise ValueError("a box is not of numbers")
    return list(map(float, array))


def _operators(form: Any, level: int = 0) -> Iterator[bytes]:
    """Those of a form and of the forms that it draws.

    Raises ValueError if it restores a state that it has not saved, which would undo its bounds.
    """
    if form["/Subtype"] != "/Form" or level > _DEEPEST:
        raise ValueError("this is no plain form")
    content, at, saved, name = form.data, 0, 0, b""
    while at < len(content):
        if not (step := _STEP.match(content, at)):
            raise ValueError(f"byte {at} of a form is not plain")
        at, name, operator = step.end(), step["name"] or name, step["operator"]
        saved += (operator == b"q") - (operator == b"Q")
        if saved < 0:
            raise ValueError("a form undoes its bounds")
        if operator == b"Do":
            drawn = form["/Resources"]["/XObject"][name.decode()]
            is_image = drawn["/Subtype"] == "/Image"
            yield from [b"image"] if is_image else _operators(drawn, level + 1)
        elif operator:
            yield operator
