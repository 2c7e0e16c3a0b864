"""Names that come from outside, and the paths that they may lead to."""

import re
from pathlib import Path, PureWindowsPath
from typing import NoReturn

from lrc.errors import quoted, refuse
from lrc.language.source.yaml_tree import place_of
from lrc.phrases import Phrase

_LONGEST = 120
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.I)
_WIDE = str.maketrans("/:", "／：")
_KEYS = (".p12", ".pfx", ".key")


def is_plain_name(name: str) -> bool:
    """Whether every system takes it for one file of a folder."""
    is_odd = _FORBIDDEN.search(name) or _DEVICE.fullmatch(name) or name.endswith((".", " "))
    return bool(name) and not is_odd and len(name) <= _LONGEST and len(name.encode()) < 250


def as_plain_name(title: str) -> str:
    return _FORBIDDEN.sub(" ", title.translate(_WIDE)).strip(". ")[:60].strip(". ")


def relative_name(name: str) -> str:
    """The name of an uploaded file or of an archive's member, with forward slashes."""
    parts = name.replace("\\", "/").removeprefix("./").split("/")
    if PureWindowsPath(name).anchor or ".." in parts:
        refuse(Phrase("{name} points outside the workspace", name=quoted(name)))
    if not all(map(is_plain_name, parts)):
        cause = Phrase("{name} cannot be the name of a file", name=quoted(name))
        refuse(cause, hint=Phrase("rename it, and try again"))
    if name.lower().endswith(_KEYS):
        refuse_key(name)
    return "/".join(parts)


def refuse_key(name: str) -> NoReturn:
    cause = Phrase("{name} is a signing key, and keys are never stored", name=quoted(name))
    refuse(cause, hint=Phrase("leave it out; it is asked for when you sign"))


def inside(root: Path, folder: Path, written: str) -> Path:
    """The path that a name leads to from a folder. It must stay in the root, links and all."""
    # Windows would already ask the network while it resolves such a name.
    is_remote = re.match(r"[\\/]{2}|\w{2,}:[\\/]", written) or "\0" in written
    path = folder / written.replace("\\", "/")
    is_foreign = PureWindowsPath(written).drive and not Path(written).drive
    if is_remote or is_foreign or not path.resolve().is_relative_to(root):
        cause = Phrase("{name} points outside the workspace", name=quoted(written))
        refuse(cause, place_of(written), Phrase("add a copy of the file to the assessment"))
    return path


def unused_name(folder: Path, name: str, suffix: str = "") -> str:
    """The name, or else the name with a number. Case does not count, as on Windows."""
    taken = {path.name.casefold() for path in folder.iterdir()}
    names = (f"{name} ({number})" if number > 1 else name for number in range(1, len(taken) + 2))
    return next(own + suffix for own in names if (own + suffix).casefold() not in taken)
