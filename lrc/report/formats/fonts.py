"""The fonts that a PDF embeds. PDF/A allows no character that they lack."""

import re
from functools import cache

import pylopdf_fonts_zh_cn as noto
from fontTools.ttLib import TTFont

FONT_FOLDER = noto.sans_path().parent
# Accented Latin letters and raised digits, which Typst's own Libertinus has.
_IN_LIBERTINUS = {*range(0xA0, 0x180), 0x2070, *range(0x2074, 0x207C)}
_BEYOND_ASCII = re.compile(r"[^\n -~]")


@cache
def _known() -> set[int]:
    sans, serif = (
        set(TTFont(p, lazy=True).getBestCmap()) for p in (noto.sans_path(), noto.serif_path())
    )
    return sans & serif | _IN_LIBERTINUS


def with_known_glyphs(text: str) -> str:
    """The text in characters that the fonts have.

    Any other character is shown by its code, as [U+1F600], so that none is lost unseen.
    """

    def shown(found: re.Match[str]) -> str:
        if found[0].isspace() and not found[0].isprintable() and found[0] not in "\xa0\u3000":
            return " "
        code = ord(found[0])
        return found[0] if code >= 0xA0 and code in _known() else f"[U+{code:04X}]"

    return _BEYOND_ASCII.sub(shown, text)
