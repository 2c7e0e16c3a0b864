"""Whether the result in a folder came from the job that is about to replace it.

A job is known by where its own file lies, as seen from the result. So that file may be edited,
and the two may be moved together.
"""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lrc.assessment.schema import Assessment
from lrc.bundled import BUNDLED
from lrc.files import sha256_of
from lrc.language.program import Program

Manifest = Mapping[str, Any]
# Every example is the one job of `lrc demo`.
DEMO = "demo"
_DEMO_FOLDER = "lrc-demo"


def job_of(source: Path, out: Path) -> str:
    """A hash, as a path could name its user."""
    try:
        way = Path(os.path.relpath(source.resolve(), out.resolve()))
    except ValueError:  # They are on different drives.
        way = source.resolve()
    return hashlib.sha256(os.fsencode(way.as_posix())).hexdigest()[:12]


def is_same_demo(out: Path, old: Manifest) -> bool:
    if "job" in old or old.get("kind", "assessment") != "assessment":
        return old.get("job") == DEMO
    source = (out / str(old.get("source"))).resolve()
    if old.get("source"):
        return source.parent == (BUNDLED / "examples").resolve()
    return out.name == _DEMO_FOLDER


def is_same_run(assessment: Assessment, program: Program, out: Path, old: Manifest) -> bool:
    if old.get("kind", "assessment") != "assessment" or old.get("job") == DEMO:
        return False
    if old.get("job") == job_of(assessment.path, out) or _is_only_moved(assessment, old):
        return True
    if "job" in old:
        return False
    # The first manifests named no job, and the assessment's folder only if that lay near.
    source, language = old.get("source"), old["language"]
    is_there = not source or (out / source).resolve() == assessment.path.parent.resolve()
    title = str(assessment.file.title.of(language)) or program.title(language)
    return bool(is_there and (old["title"], old["rules"]["name"]) == (title, program.edition.name))


def _is_only_moved(assessment: Assessment, old: Manifest) -> bool:
    """Whether the assessment and its files are the very same, wherever they lie now."""
    if old["outputs"].get("assessment.yaml") != hashlib.sha256(assessment.content).hexdigest():
        return False
    folder = assessment.path.parent
    files = ((folder / used["file"].replace("\\", "/"), used["sha256"]) for used in old["inputs"])
    return all(path.is_file() and sha256_of(path) == digest for path, digest in files)


def is_same_audit(submitted: Path, out: Path, old: Manifest) -> bool:
    if old.get("kind") != "audit":
        return False
    first = old["inputs"][0]
    is_there = (
        old["job"] == job_of(submitted, out) if "job" in old else first["file"] == str(submitted)
    )
    return bool(is_there or first["sha256"] == sha256_of(submitted))


def is_same_comparison(names: tuple[str, str], job: str, old: Manifest) -> bool:
    """`names` are those of the two rule sets. One that used no data may be made again with any."""
    if old.get("kind") != "comparison":
        return False
    return (old["old"]["name"], old["new"]["name"]) == names and old.get("job", "") in ("", job)
