"""Editions: one file of a standard or a rule set, and the files that go together."""

import hashlib
import json
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from lrc.bundled import BUNDLED, SUPERSEDED
from lrc.errors import Place, Problem, refuse
from lrc.files import decode, detect_encoding, is_litter, read_bytes
from lrc.language.source.lists import written_out
from lrc.language.source.recovery import recover_document
from lrc.language.source.schema import RuleFile, Standard
from lrc.language.source.yaml_tree import Block, Text, Tree, read_yaml
from lrc.phrases import Phrase

MOST_BYTES = 2**20
D = TypeVar("D", RuleFile, Standard)
FOLDERS: dict[type, str] = {RuleFile: "rules", Standard: "standards"}


@dataclass(frozen=True, eq=False)
class Edition(Generic[D]):
    """One version of a rule file or a standard, as read from its file.

    With `faults` in its shape, the document is patched up and lacks what was `dropped`.
    """

    document: D
    name: Text
    version: Text
    path: Path
    content: bytes
    meaning: str
    faults: tuple[Problem, ...]
    dropped: frozenset[str]

    def __str__(self) -> str:
        return f"{self.name}@{self.version}"

    @property
    def text(self) -> str:
        return decode(self.content, self.home, detect_encoding(self.content))

    @property
    def home(self) -> str:
        """Its path in a library."""
        return f"{FOLDERS[type(self.document)]}/{self.name}/{self.version}.yaml"

    @cached_property
    def status(self) -> str:
        """Where it comes from.

        `built-in`; `modified` if it only bears a built-in's name and version; else `own`.
        """
        original, kind = built_in_file(self.home), type(self.document)
        if original is None:
            return "own"
        if self.path == original or read_edition(kind, original).meaning == self.meaning:
            return "built-in"
        return "modified"

    @property
    def successor(self) -> str | None:
        """The built-in edition that has taken its place, as name@version."""
        later = successors(type(self.document), self.name).get(self.version)
        return later and f"{self.name}@{later}"


@dataclass(frozen=True)
class Editions:
    """A rule file, then those that it extends, and the standards that they use."""

    rules: tuple[Edition[RuleFile], ...]
    standards: dict[str, Edition[Standard]]
    library: Path

    def __hash__(self) -> int:
        return hash((*self.all, self.library))

    @property
    def all(self) -> list[Edition[Any]]:
        return [*self.rules, *{s.home: s for s in self.standards.values()}.values()]

    @property
    def identity(self) -> str:
        """A hash of the meaning of all its files."""
        meanings = sorted(f"{edition.home} {edition.meaning}" for edition in self.all)
        return hashlib.sha256("\n".join(meanings).encode()).hexdigest()

    @property
    def modified(self) -> list[str]:
        return [str(edition) for edition in self.all if edition.status == "modified"]

    @property
    def effective(self) -> str:
        """The day from which all of its files apply; empty if none states one."""
        return max(str(edition.document.effective or "") for edition in self.all)

    @property
    def dropped(self) -> set[str]:
        """The entries that were left out as faulty, as formulas name them."""
        of_standards = {f"{alias}.{n}" for alias, s in self.standards.items() for n in s.dropped}
        return of_standards.union(*(file.dropped for file in self.rules))


def read_edition(kind: type[D], path: Path) -> Edition[D]:
    is_small = path.is_file() and path.stat().st_size <= MOST_BYTES
    return _edition(kind, path, read_bytes(path) if is_small else None)


@lru_cache(128)
def _edition(kind: type[Any], path: Path, _bytes: bytes | None) -> Edition[Any]:
    """The same bytes are parsed once, as a server opens them for every page."""
    built_in = any(path.is_relative_to(root / FOLDERS[kind]) for root in (BUNDLED, SUPERSEDED))
    shown = path.relative_to(BUNDLED).as_posix() if built_in else str(path)
    tree, content = read_yaml(path, MOST_BYTES, shown)
    if kind is RuleFile and isinstance(tree, Block) and "standard" in tree:
        hint = Phrase("name the rule file that uses it, or the folder that holds both")
        refuse(Phrase("this is a standard, not a rule file"), Place(shown), hint)
    found = recover_document(kind, written_out(tree))
    file, rest = found.document, (path, content, _meaning(tree), found.faults, found.dropped)
    if isinstance(file, RuleFile):
        return Edition(file, file.rule_set, file.version, *rest)
    return Edition(file, file.standard, file.edition, *rest)


def built_in_file(home: str) -> Path | None:
    """The file that lrc ships for this path in a library, current or superseded."""
    return next((root / home for root in (BUNDLED, SUPERSEDED) if (root / home).is_file()), None)


def successors(kind: type[D], name: str) -> dict[str, str]:
    """For each superseded version, the next current one: for 2010 that is 2010.1, not 2024.1."""
    current = versions(BUNDLED / FOLDERS[kind] / name)
    return {
        old: next(new for new in current if age(new) > age(old))
        for old in versions(SUPERSEDED / FOLDERS[kind] / name)
    }


def versions(folder: Path) -> list[str]:
    """The versions that a folder holds, oldest first."""
    return sorted((p.stem for p in folder.glob("*.yaml") if not is_litter(p.name)), key=age)


def age(version: str) -> tuple[list[int], bool, str]:
    """A key that sorts versions from old to new.

    A version with a suffix, such as a draft, comes before the one without.
    """
    numbers, suffix = re.findall(r"^([\d.]*)(.*)", version)[0]
    return [int(number) for number in re.findall(r"\d+", numbers)], not suffix, suffix


def _meaning(tree: Tree) -> str:
    """A hash of what a file means.

    Comments, key order, quoting, line breaks and worked examples do not count.
    """

    def bare(node: Tree) -> Any:
        if isinstance(node, Block):
            return {key: bare(value) for key, value in node.items()}
        if isinstance(node, Text):
            return unicodedata.normalize("NFC", " ".join(node.split()))
        return [bare(item) for item in node]

    content = bare(tree)
    content.pop("examples", None)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
