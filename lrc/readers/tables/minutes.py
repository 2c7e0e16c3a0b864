"""Degrees and minutes in one number, as lists of weather stations have them: 2935 or 29.35."""

import re
from collections.abc import Callable, Sequence

from lrc.errors import quoted, refuse
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field, is_blank
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.tables.headers import Header
from lrc.text import plain

_UNIT = re.compile(r"度分(?!秒)|(?<![a-z])d{2,3}\.?mm(?![a-z])", re.I)
PACKED = re.compile(r"(-?\d{2,3})([0-5]\d)(?:\.0+)?")
DOTTED = re.compile(r"(-?\d{1,3})(?:\.([0-5]\d?)0*)?")


def is_in_minutes(header: Header, field: Field, options: Options) -> bool:
    """Whether the header or `units` says so. The numbers alone could as well be hundredths."""
    is_angle = "[angle]" in getattr(field.type, "dimensions", ())
    said = options.units.get(Text(field.name), header.text)
    return is_angle and bool(_UNIT.search(plain(said)))


def with_signs(cells: Sequence[str]) -> Callable[[str], str]:
    """What writes one of these cells as 29°35′. A column has one of the two forms, never both."""
    is_packed = any(PACKED.fullmatch(plain(cell)) for cell in set(cells))
    form, example = (PACKED, "2935") if is_packed else (DOTTED, "29.35")

    def signed(cell: str) -> str:
        if found := form.fullmatch(plain(cell)):
            # A spreadsheet drops the last zero of 29.30.
            return f"{found[1]}°{(found[2] or '').ljust(2, '0')}′"
        if not (is_blank(cell) or re.search("['′’分]", cell)):
            hint = Phrase("write 29°35′ so, or as {example}", example=example)
            refuse(Phrase("{text} is not degrees and whole minutes", text=quoted(cell)), hint=hint)
        return cell

    return signed
