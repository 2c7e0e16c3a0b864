"""Where the built-in standards, rules, templates and examples lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries these folders inside the package; a checkout has them beside it.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
# Released editions that have a successor, filed as in any library.
SUPERSEDED = BUNDLED / "superseded"
