"""Starts, copies and renames assessments, and moves them to the bin and back."""

import re
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path

from lrc.assessment.schema import read_assessment
from lrc.errors import quoted, refuse
from lrc.files import writing
from lrc.jobs.draft import ASSESSMENT
from lrc.jobs.examples import copy_example, example_folder
from lrc.jobs.workspace.edits import editing, enter
from lrc.jobs.workspace.file_entries import Content, file_entries
from lrc.jobs.workspace.folders import AssessmentFolder, Workspace
from lrc.jobs.workspace.names import inside
from lrc.language.library.lookup import find_editions
from lrc.language.source.yaml_edits import new_text
from lrc.phrases import Phrase
from lrc.result.manifest import MANIFEST

_STAMP = "%Y-%m-%d %H.%M.%S.%f"


@dataclass(frozen=True)
class Binned:
    """An assessment in the bin. `key` names it there."""

    key: str
    name: str
    time: datetime


@contextmanager
def staged(workspace: Workspace) -> Iterator[Path]:
    """A hidden folder to make something in, so that it appears whole or not at all."""
    path = workspace.hidden("incoming") / secrets.token_hex(8)
    with writing(workspace.root):
        path.mkdir(parents=True)
        try:
            yield path
        finally:
            shutil.rmtree(path, ignore_errors=True)


def publish(workspace: Workspace, path: Path, title: str) -> AssessmentFolder:
    name = workspace.free_name(title)
    with writing(path):
        path.rename(workspace.root / name)
    return AssessmentFolder(workspace, name)


def start_assessment(
    workspace: Workspace, title: str, rules: str, language: str, first_row: Content | None
) -> AssessmentFolder:
    """With a `first_row`, its subjects are typed into a form."""
    content: Content = {"format": "1", "title": title, "language": language, "rules": rules}
    content |= {"subjects": [first_row]} if first_row else {}
    with staged(workspace) as path:
        (path / ASSESSMENT).write_text(new_text(content), "utf-8")
        return publish(workspace, path, title)


@cache
def example_titles(name: str, language: str) -> tuple[str, str]:
    """Its own, and that of its method."""
    file = read_assessment(folder := example_folder(name)).file
    method = find_editions(str(file.rules), folder).rules[0].document.title
    return file.title.of(language), method.of(language) if method else ""


def start_from_example(workspace: Workspace, name: str, language: str) -> AssessmentFolder:
    with staged(workspace) as path:
        copy_example(name, path, language)
        return publish(workspace, path, example_titles(name, language)[0])


def copy_for_next_year(folder: AssessmentFolder, title: str) -> AssessmentFolder:
    """A copy with no result, period, date, number or typed value: none holds for another year."""

    def left_out(parent: str, names: list[str]) -> list[str]:
        return [n for n in names if n.startswith(".") or Path(parent, n, MANIFEST).exists()]

    folder.refuse_outside()
    folder.workspace.free_name(title)
    with staged(folder.workspace) as path:
        shutil.copytree(folder.path, path, ignore=left_out, dirs_exist_ok=True)
        copy = publish(folder.workspace, path, title)
    with editing(copy, None) as content:
        periods = [[*e.keys, end] for e in file_entries(content) for end in ("from", "to")]
        for keys in periods:
            enter(content, keys, None)
        for key in ("date", "number", "accept", "typed"):
            content.pop(key, None)
        content["title"] = title
    return copy


def name_for_next_year(name: str) -> str:
    return re.sub(r"(?<!\d)20\d\d(?!\d)", lambda year: str(int(year[0]) + 1), name, count=1)


def rename(folder: AssessmentFolder, title: str) -> AssessmentFolder:
    """Only the folder. The report's title is one of its settings."""
    if title.strip() == folder.name:
        return folder
    return publish(folder.workspace, folder.path, title)


def move_to_bin(folder: AssessmentFolder) -> None:
    place = folder.workspace.hidden("bin") / f"{datetime.now():{_STAMP}}"
    with writing(folder.path):
        place.mkdir(parents=True)
        folder.path.rename(place / folder.name)


def binned(workspace: Workspace) -> list[Binned]:
    paths = sorted(workspace.hidden("bin").glob("????-??-?? ??.??.??.??????/*/"), reverse=True)
    return [Binned(p.parent.name, p.name, datetime.strptime(p.parent.name, _STAMP)) for p in paths]


def restore(workspace: Workspace, key: str) -> AssessmentFolder:
    found = next((one for one in binned(workspace) if one.key == key), None)
    if not found:
        refuse(Phrase("the bin holds no {name}", name=quoted(key)))
    path = inside(workspace.root, workspace.hidden("bin"), f"{key}/{found.name}")
    restored = publish(workspace, path, found.name)
    path.parent.rmdir()
    return restored
