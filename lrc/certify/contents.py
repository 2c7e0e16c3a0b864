"""Whether a folder holds just the files that its manifest lists, each as it was."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from lrc.files import sha256_of, stays_inside
from lrc.notes import Message
from lrc.result.folder import DOCX, PDF, foreign_files

# The Word file is there to be edited, and so is never certified.
_OF_THE_COPY = {
    "x_changed": "y_copy_edited",
    "x_removed": "y_copy_removed",
    "x_added": "y_copy_added",
}


def changed_files(folder: Path, outputs: Mapping[str, Any]) -> tuple[list[Message], list[Message]]:
    """How the folder differs from its list: the faults, and what is merely worth knowing."""
    found = list(_differences(folder, outputs))
    of_copy = [one for one in found if one.key in _OF_THE_COPY and one.values["file"] == DOCX]
    remarks = [Message(_OF_THE_COPY[one.key], one.values) for one in of_copy]
    return [one for one in found if one not in of_copy], remarks


def _differences(folder: Path, outputs: Mapping[str, Any]) -> Iterator[Message]:
    """A path that leaves the folder is never opened."""
    for name, digest in outputs.items():
        path = folder / name
        if not stays_inside(name) or path.resolve() != folder.resolve() / name:
            yield Message("x_outside", {"file": name})
        elif not path.is_file():
            yield Message("x_removed", {"file": name})
        elif sha256_of(path) != digest:
            yield Message("x_changed", {"file": name})
    yield from (Message("x_added", {"file": name}) for name in foreign_files(folder))


def contents_digest(manifest: Mapping[str, Any]) -> str:
    """The hash of all in a manifest that stays the same from one signer to the next.

    A PDF that is signed in turn holds it, so each of its signatures covers the whole folder.
    """
    kept = {key: value for key, value in manifest.items() if key not in ("signed", "signatures")}
    kept["outputs"] = {name: digest for name, digest in kept["outputs"].items() if name != PDF}
    return hashlib.sha256(json.dumps(kept, sort_keys=True).encode()).hexdigest()
