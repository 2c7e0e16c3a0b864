"""The rule sets that a workspace offers, and changes to its own that can be undone."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lrc.authoring.rules_copy import copy_rules
from lrc.errors import InputError, Problem, quoted, refuse
from lrc.files import replacing_file, writing
from lrc.jobs.workspace.edits import SAVING, at_controls, refuse_if_changed
from lrc.jobs.workspace.folders import Workspace, text_of, version_of
from lrc.jobs.workspace.housekeeping import staged
from lrc.jobs.workspace.names import inside
from lrc.language.compiler import compile_editions, load_program, slips_of
from lrc.language.library.editions import Editions, age
from lrc.language.library.lookup import (
    built_in_editions,
    editions_of_file,
    find_editions,
    rule_files,
    superseded_editions,
)
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.readers.times import parse_day

_ORIGIN = "origin.txt"


@dataclass(frozen=True)
class RuleSet:
    """A rule set as the workbench names it. `key` is name@version; `path` is for its own."""

    workspace: Workspace
    key: str
    path: Path | None

    @property
    def version_name(self) -> str:
        return self.key.partition("@")[2]

    @property
    def written(self) -> str:
        """What an assessment of the workspace writes under `rules`."""
        if not self.path:
            return self.key
        return Path("..", self.path.relative_to(self.workspace.root)).as_posix()

    def editions(self) -> Editions:
        return editions_of_file(self.path) if self.path else find_editions(self.key)

    def program(self) -> Program:
        return compile_editions(self.editions())

    def title(self, language: str) -> str:
        with suppress(InputError):
            if title := self.editions().rules[0].document.title:
                return title.of(language)
        return self.key

    def texts(self) -> dict[str, str]:
        """The text of each file of it that may be edited, by its path in the workspace."""
        root, homes = self.workspace.root, []
        if self.path:
            homes = [self.path.relative_to(root).as_posix()]
            try:
                homes += (e.home for e in self.editions().all if e.path == root / e.home)
            except InputError:  # Any file of its version may be the one to mend.
                homes += (
                    p.relative_to(root).as_posix() for p in root.glob(f"*/*/{self.path.name}")
                )
        return {home: text_of(inside(root, root, home)) for home in homes}

    def built_in_texts(self) -> dict[str, str]:
        """The text of each other file of it."""
        with suppress(InputError):
            own = self.texts()
            return {e.home: e.text for e in self.editions().all if e.home not in own}
        return {}

    def version(self) -> str:
        return version_of(*self.texts().values())

    @property
    def history(self) -> Path:
        return self.workspace.hidden("history") / self.key

    def steps(self) -> list[Path]:
        """The saved states before each change, the oldest first."""
        return sorted(self.history.glob("*.json"))

    def origin(self) -> "RuleSet | None":
        """The rule set that it was copied from, or else the latest earlier one of its name."""
        name, _, version = self.key.partition("@")
        known = {one.key: one for one in rule_sets(self.workspace, with_superseded=True)}
        if (noted := self.history / _ORIGIN).is_file() and text_of(noted) in known:
            return known[text_of(noted)]
        versions = (key.partition("@")[2] for key in known if key.startswith(f"{name}@"))
        earlier = [own for own in versions if age(own) < age(version)]
        return known[f"{name}@{max(earlier, key=age)}"] if earlier else None


def rule_sets(workspace: Workspace, with_superseded: bool = False) -> list[RuleSet]:
    """The office's own, then the built-in ones."""
    paths = rule_files(workspace.root)
    own = {f"{path.parent.name}@{path.stem}": path for path in paths}
    shipped = [*built_in_editions(), *(superseded_editions() if with_superseded else ())]
    keys = dict.fromkeys([*own, *(str(editions.rules[0]) for editions in shipped)])
    return [RuleSet(workspace, key, own.get(key)) for key in keys]


def rule_set(workspace: Workspace, key: str) -> RuleSet:
    for with_superseded in (False, True):
        if found := [one for one in rule_sets(workspace, with_superseded) if one.key == key]:
            return found[0]
    refuse(Phrase("there is no rule set or rule file {rules}", rules=quoted(key)))


def new_edition(origin: RuleSet, version: str, effective: str) -> RuleSet:
    workspace, editions = origin.workspace, origin.editions()
    if not version.strip() or not effective.strip():
        refuse(Phrase("a new edition needs a version and the day from which it applies"))
    with SAVING:
        day = parse_day(effective.strip()).isoformat()
        copy_rules(editions, workspace.root, version.strip(), day)
        made = rule_set(workspace, f"{editions.rules[0].name}@{version.strip()}")
        _write(made.history / _ORIGIN, origin.key)
    return made


def save_texts(edited: RuleSet, version: str, texts: Mapping[str, str], in_place: bool) -> None:
    """Saves new texts of its files, unless the rules would then have a fault.

    With `in_place`, a fault is placed at its control; otherwise at its line.
    """
    with SAVING:
        old = edited.texts()
        if not edited.path or not texts.keys() <= old.keys():
            cause = Phrase("a built-in edition is never changed")
            refuse(cause, hint=Phrase("make a new edition from it"))
        refuse_if_changed(version, version_of(*old.values()))
        if not (changed := {home: text for home, text in texts.items() if text != old[home]}):
            return
        if faults := list(_faults(edited, old | changed)):
            error, placed = InputError(*faults), (old | changed).items()
            raise at_controls(error, {h: ([h], t) for h, t in placed}) if in_place else error
        before = {"format": 1, "files": {home: old[home] for home in changed}}
        number = max((int(step.stem) for step in edited.steps()), default=0) + 1
        _write(edited.history / f"{number:06}.json", json.dumps(before, ensure_ascii=False))
        for home, text in changed.items():
            _write(edited.workspace.root / home, text)


def undo(edited: RuleSet, version: str) -> None:
    with SAVING:
        refuse_if_changed(version, edited.version())
        if not (steps := edited.steps()):
            refuse(Phrase("there is no change to undo"))
        root = edited.workspace.root
        for home, text in json.loads(text_of(steps[-1]))["files"].items():
            _write(inside(root, root, home), text)
        steps[-1].unlink()


def _faults(edited: RuleSet, texts: Mapping[str, str]) -> Iterator[Problem]:
    """Those of the rule set with these texts, tried in a copy of the workspace's library."""
    assert edited.path
    root = edited.workspace.root
    with staged(edited.workspace) as library:
        for path in (*root.glob("rules/*/*.yaml"), *root.glob("standards/*/*.yaml")):
            home = path.relative_to(root).as_posix()
            _write(library / home, texts[home] if home in texts else text_of(path))
        try:
            program = load_program(library / edited.path.relative_to(root))
            problems: Any = list(slips_of(program.editions))
            if str(program.edition) != edited.key:
                refuse(Phrase("an edition keeps its name and version"), program.edition.name.place)
        except InputError as error:
            problems = error.problems
    for problem in problems:
        if place := problem.place:
            where = place.where.removeprefix(f"{library}{os.sep}").replace(os.sep, "/")
            place = type(place)(where, place.line, place.source, place.start, place.width)
        yield Problem(problem.cause, place, problem.hint, problem.clause)


def _write(path: Path, text: str) -> None:
    with writing(path), replacing_file(path, "utf-8") as file:
        file.write(text)
