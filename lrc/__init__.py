"""lrc evaluates published standards that are written as data. `__all__` is its whole public API."""

from typing import TYPE_CHECKING, Any

from lrc.errors import InputError
from lrc.version import __version__ as __version__

if TYPE_CHECKING:
    from lrc.api import Result, RuleSet, load, run

__all__ = ["InputError", "Result", "RuleSet", "load", "run"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `lrc --help` does not wait for numpy.
    if name not in __all__:
        raise AttributeError(f"module 'lrc' has no attribute {name!r}")
    from lrc import api

    return getattr(api, name)
