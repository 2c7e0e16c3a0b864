"""Finds rule files and standards by name, and tells each edition by its meaning."""

import hashlib
import json
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar

from lrc.bundled import BUNDLED
from lrc.files import is_litter
from lrc.language.schema import RuleFile, Standard
from lrc.language.source import Block, Text, Tree, place_of, read_yaml
from lrc.language.validation import validate
from lrc.problems import Place, listing, quoted, refuse, suggest

MOST_BYTES = 2**20
MOST_EXTENDED = 8
D = TypeVar("D", RuleFile, Standard)
_FOLDERS = {RuleFile: "rules", Standard: "standards"}


@dataclass(frozen=True)
class Edition(Generic[D]):
    """One file."""

    document: D
    name: Text
    version: Text
    path: Path
    content: bytes
    meaning: str

    def __str__(self) -> str:
        return f"{self.name}@{self.version}"

    @property
    def home(self) -> str:
        """Its path in a library."""
        return f"{_FOLDERS[type(self.document)]}/{self.name}/{self.version}.yaml"

    @cached_property
    def status(self) -> str:
        """`built-in`; `modified` if it only bears a built-in's name and version; else `own`."""
        original = BUNDLED / self.home
        if not original.is_file():
            return "own"
        if self.path == original or _meaning(read_yaml(original, MOST_BYTES)[0]) == self.meaning:
            return "built-in"
        return "modified"


@dataclass(frozen=True)
class Editions:
    """A rule file, then those that it extends, and the standards that they use."""

    rules: tuple[Edition[RuleFile], ...]
    standards: dict[str, Edition[Standard]]
    library: Path

    @property
    def all(self) -> list[Edition[Any]]:
        return [*self.rules, *{s.home: s for s in self.standards.values()}.values()]

    @property
    def identity(self) -> str:
        meanings = sorted(f"{edition.home} {edition.meaning}" for edition in self.all)
        return hashlib.sha256("\n".join(meanings).encode()).hexdigest()

    @property
    def passed_over(self) -> dict[str, str]:
        """For an edition in use, a later one in the same library that nothing asks for."""
        later, in_use = {}, {edition.path for edition in self.all}
        for edition in self.all[1:] if self.library != BUNDLED else ():
            folder = (self.library / edition.home).parent
            newest = max([edition.version, *versions(folder)], key=_age)
            if newest != edition.version and (path := folder / f"{newest}.yaml") not in in_use:
                later[str(edition)] = path.relative_to(self.library).as_posix()
        return later

    @property
    def modified(self) -> list[str]:
        return [str(edition) for edition in self.all if edition.status == "modified"]


def find_editions(rules: str | Path, beside: Path = Path()) -> Editions:
    """`rules` is a name, name@version, a rule file, or a folder with `rules/` in it."""
    place = place_of(rules)
    path = beside / rules
    if isinstance(rules, str) and rules.partition("@")[0] in built_in_names():
        if (path / "rules").is_dir():
            hint = f"write ./{rules} for the folder, or add the version for the built-in one"
            refuse(f"{rules} is both a built-in rule set and a folder here", place, hint)
        return _gather(_named(RuleFile, rules, [BUNDLED]), [BUNDLED])
    if path.is_dir():
        return _gather(_head_of(path, place), [BUNDLED, path])
    if not path.is_file():
        hint = suggest(str(rules), built_in_names())
        refuse(f"there is no rule set or rule file {quoted(rules)}", place, hint)
    folders = path.resolve().parents
    library = folders[2] if len(folders) > 2 and folders[1].name == "rules" else path.parent
    return _gather(_read(RuleFile, path), [BUNDLED, library])


def sealed_editions(library: Path, rules: str) -> Editions:
    """From this folder alone, whatever later releases bring."""
    return _gather(_named(RuleFile, rules, [library]), [library])


def built_in_names() -> list[str]:
    return sorted({path.parent.name for path in BUNDLED.glob("rules/*/*.yaml")})


def built_in_editions() -> list[Editions]:
    named = (f"{n}@{v}" for n in built_in_names() for v in versions(BUNDLED / "rules" / n))
    return [sealed_editions(BUNDLED, name) for name in named]


def versions(folder: Path) -> list[str]:
    """Oldest first."""
    return sorted((p.stem for p in folder.glob("*.yaml") if not is_litter(p.name)), key=_age)


def _age(version: str) -> tuple[list[int], bool, str]:
    """A version with a suffix, such as a draft, comes before the one without."""
    numbers, suffix = re.findall(r"^([\d.]*)(.*)", version)[0]
    return [int(number) for number in re.findall(r"\d+", numbers)], not suffix, suffix


def _gather(first: Edition[RuleFile], libraries: list[Path]) -> Editions:
    rules = [first]
    while base := rules[-1].document.extends:
        rules.append(_named(RuleFile, base, libraries))
        if len({edition.home for edition in rules}) < len(rules):
            hint = "give this file a name or a version of its own"
            refuse(f"{rules[-1]} extends itself", base.place, hint)
        if len(rules) > MOST_EXTENDED:
            refuse(f"`extends` runs through more than {MOST_EXTENDED} files", base.place)
    uses = {alias: use for file in reversed(rules) for alias, use in file.document.uses.items()}
    standards = {str(alias): _named(Standard, use, libraries) for alias, use in uses.items()}
    editions = Editions(tuple(rules), standards, libraries[-1])
    for edition in editions.all[1:]:
        if editions.library != BUNDLED and edition.path == BUNDLED / edition.home:
            _refuse_misplaced(edition, editions)
    return editions


def _refuse_misplaced(built_in: Edition[Any], editions: Editions) -> None:
    """An edited copy under the wrong name would leave the built-in numbers in force, unseen."""
    name, version = built_in.name, built_in.version
    in_use = {edition.path.resolve() for edition in editions.all}
    for pattern in (f"{version}.y*", f"*/{version}.y*", f"*/{name}/{version}.*", f"{name}.y*"):
        for path in editions.library.glob(pattern):
            if path.is_file() and path.resolve() not in {*in_use, built_in.path.resolve()}:
                hint = f"save it as {editions.library / built_in.home}, or move it away"
                refuse(f"this looks like {built_in}, but would not be used", Place(str(path)), hint)


def _head_of(library: Path, place: Place | None) -> Edition[RuleFile]:
    """The newest rule set of a folder, leaving aside those that another one there extends."""
    names = sorted(p.name for p in (library / "rules").glob("*") if versions(p))
    newest = [_named(RuleFile, name, [library]) for name in names]
    bases = {(e.document.extends or "").partition("@")[0]: e.name for e in newest}
    heads = [edition for edition in newest if bases.get(edition.name) in (None, edition.name)]
    if not heads:
        refuse(f"{library} holds no rule set", place, "one lies at rules/<name>/<version>.yaml")
    if len(heads) > 1:
        hint = f"name the file, such as {heads[0].path}"
        refuse(f"{library} holds several rule sets: {listing(heads)}", place, hint)
    return heads[0]


def _named(kind: type[D], wanted: str, libraries: list[Path]) -> Edition[D]:
    """A later library's file hides an earlier one's of the same name and version."""
    name, _, version = wanted.partition("@")
    roots = [library / _FOLDERS[kind] for library in libraries]
    names = {folder.name for root in roots for folder in root.glob("*") if versions(folder)}
    if name not in names:
        cause = f"there is no {quoted(name)} among the {_FOLDERS[kind]}"
        refuse(cause, place_of(wanted), suggest(name, sorted(names)))
    paths = {v: root / name / f"{v}.yaml" for root in roots for v in versions(root / name)}
    version = version or list(paths)[-1]
    if version not in paths:
        hint = f"there is {listing(f'{name}@{known}' for known in paths)}"
        refuse(f"{name} has no version {quoted(version)}", place_of(wanted), hint)
    edition = _read(kind, paths[version])
    if (edition.name, edition.version) != (name, version):
        place = (edition.name if edition.name != name else edition.version).place
        hint = f"save it as {edition.home}, or correct this line"
        refuse(f"this file says that it is {edition}, but lies at {name}/{version}", place, hint)
    return edition


def _read(kind: type[D], path: Path) -> Edition[D]:
    built_in = path.is_relative_to(BUNDLED / _FOLDERS[kind])
    shown = path.relative_to(BUNDLED).as_posix() if built_in else str(path)
    tree, content = read_yaml(path, MOST_BYTES, shown)
    if kind is RuleFile and isinstance(tree, Block) and "standard" in tree:
        hint = "name the rule file that uses it, or the folder that holds both"
        refuse("this is a standard, not a rule file", Place(shown), hint)
    document = validate(kind, tree)
    if isinstance(document, RuleFile):
        return Edition(document, document.rule_set, document.version, path, content, _meaning(tree))
    return Edition(document, document.standard, document.edition, path, content, _meaning(tree))


def _meaning(tree: Tree) -> str:
    """Comments, key order, quoting, line breaks and worked examples do not count."""

    def bare(node: Tree) -> Any:
        if isinstance(node, Block):
            return {key: bare(value) for key, value in node.items()}
        if isinstance(node, Text):
            return unicodedata.normalize("NFC", " ".join(node.split()))
        return [bare(item) for item in node]

    content = bare(tree)
    content.pop("examples", None)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
