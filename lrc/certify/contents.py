"""Whether a folder holds just the files that its manifest lists, each as it was."""

from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from lrc.files import sha256_of
from lrc.notes import Message
from lrc.result.folder import foreign_files


def changed_files(folder: Path, outputs: Mapping[str, Any]) -> Iterator[Message]:
    """How the folder differs from its list. A path that leaves the folder is never opened."""
    for name, digest in outputs.items():
        path = folder / name
        if not _stays_inside(name) or path.resolve() != folder.resolve() / name:
            yield Message("x_outside", {"file": name})
        elif not path.is_file():
            yield Message("x_removed", {"file": name})
        elif sha256_of(path) != digest:
            yield Message("x_changed", {"file": name})
    yield from (Message("x_added", {"file": name}) for name in foreign_files(folder))


def _stays_inside(name: str) -> bool:
    plain = name.isprintable() and "\\" not in name and name == PurePosixPath(name).as_posix()
    return plain and not PureWindowsPath(name).anchor and ".." not in name.split("/")
