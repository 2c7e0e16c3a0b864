"""The language of prose in the terminal. Files, CSV and JSON follow `asked()` alone."""

import locale
import os
import sys
from collections.abc import Sequence
from contextvars import ContextVar
from itertools import pairwise, takewhile
from typing import TextIO

from lrc.phrases import LANGUAGES

_asked: ContextVar[str | None] = ContextVar("asked", default=None)


def asked() -> str | None:
    """What --lang says, if it is given."""
    return _asked.get()


def ask_for(language: str | None) -> None:
    _asked.set(language)


def named_in(arguments: Sequence[str]) -> str | None:
    """The value of --lang. It is needed before parsing, whose own errors it words."""
    words = [word for one in takewhile("--".__ne__, arguments) for word in one.split("=", 1)]
    named = (value for flag, value in pairwise(words) if flag == "--lang" and value in LANGUAGES)
    return next(named, None)


def of_answers(otherwise: str = "en") -> str:
    """For standard output. `otherwise` is the language of the assessment or result, if any."""
    return _of_stream(sys.stdout) or otherwise


def of_notices(otherwise: str = "en") -> str:
    """For standard error."""
    return _of_stream(sys.stderr) or otherwise


def _of_stream(stream: TextIO | None) -> str | None:
    chosen = asked() or _known(os.environ.get("LRC_LANG", ""))
    # A script that reads the output must get the same on every computer.
    return chosen or (_known(system_locale()) if stream and stream.isatty() else None)


def system_locale() -> str:
    """Such as zh_CN."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return name
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""


def _known(name: str) -> str | None:
    code = name.strip().lower()[:2]
    return code if code in LANGUAGES else None
