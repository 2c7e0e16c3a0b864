"""Whether what lies in a folder came from the job that is about to replace it."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lrc.bundled import BUNDLED

Manifest = Mapping[str, Any]
# Every example is the one job of `lrc demo`.
DEMO = "demo"
_DEMO_FOLDER = "lrc-demo"


def job_of(source: Path, out: Path) -> str:
    """The way from a page to its source, so that the two may be moved together.

    It is hashed, as a path could name its user.
    """
    try:
        way = Path(os.path.relpath(source.resolve(), out.resolve()))
    except ValueError:  # They are on different drives.
        way = source.resolve()
    return hashlib.sha256(os.fsencode(way.as_posix())).hexdigest()[:12]


def is_same_demo(out: Path, old: Manifest) -> bool:
    """The first manifests did not say so, but a demo's source or folder shows it."""
    if "job" in old or not is_of_kind("assessment", old):
        return old.get("job") == DEMO
    source = (out / str(old.get("source"))).resolve()
    if old.get("source"):
        return source.parent == (BUNDLED / "examples").resolve()
    return out.name == _DEMO_FOLDER


def is_of_kind(kind: str, old: Manifest) -> bool:
    return bool(old.get("kind", "assessment") == kind)
