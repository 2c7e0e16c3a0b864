"""Finds rule files and standards: by name, by version, or by the day on which they apply."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from lrc.bundled import BUNDLED, SUPERSEDED
from lrc.errors import (
    InputError,
    Place,
    closest,
    did_you_mean,
    listing,
    one_of,
    quoted,
    refuse,
    suggest,
)
from lrc.language.library.editions import (
    FOLDERS,
    D,
    Edition,
    Editions,
    age,
    built_in_file,
    read_edition,
    successors,
    versions,
)
from lrc.language.source.schema import RuleFile, Standard
from lrc.language.source.yaml_tree import place_of
from lrc.phrases import Phrase, explained

MOST_EXTENDED = 8


def find_editions(
    rules: str | Path, beside: Path = Path(), day: str | None = None, among_several: str = ""
) -> Editions:
    """The files of a rule set.

    `rules` is a rule file, or a name or a folder, either with or without @version.

    With no version it is the newest, or with a `day` the newest that is in force then. Of a folder
    that holds several rule sets, the one named `among_several` is taken.
    """
    place, path = place_of(rules), beside / rules
    named, _, version = str(rules).rpartition("@") if "@" in path.name else (str(rules), "", "")
    if isinstance(rules, str) and named in built_in_names():
        if (path / "rules").is_dir():
            hint = Phrase(
                "write ./{rules} for the folder, or add the version for the built-in one",
                rules=rules,
            )
            cause = Phrase("{rules} is both a built-in rule set and a folder here", rules=rules)
            refuse(cause, place, hint)
        libraries, head = [BUNDLED], _named(RuleFile, rules, [BUNDLED])
    elif path.is_file():
        return editions_of_file(path)
    elif path.is_dir():
        libraries, head, version = [BUNDLED, path], _main_edition(path, place, among_several), ""
    elif version and (beside / named).is_dir():
        libraries = [BUNDLED, beside / named]
        name = _main_edition(libraries[1], place, among_several).name
        head = _named(RuleFile, f"{name}@{version}", libraries)
    else:
        listed = Phrase("`lrc rules list` shows them all with their titles")
        hint = did_you_mean(closest(str(rules), built_in_names()))
        hint = hint or explained(one_of(built_in_names()), listed)
        cause = Phrase("there is no rule set or rule file {rules}", rules=quoted(rules))
        refuse(cause, place, hint)
    if version or day is None:
        return _with_dependencies(head, libraries)
    return _in_force(head.name, libraries, day, place)


def editions_of_file(path: Path) -> Editions:
    """The rule set that this rule file heads."""
    # As the user wrote the path where that shows the library, so that messages name files alike.
    filed = (p.parents for p in (path, path.resolve()) if p.parts[-3:-2] == ("rules",))
    library = next((folders[2] for folders in filed), path.parent)
    return _with_dependencies(read_edition(RuleFile, path), [BUNDLED, library])


def _in_force(name: str, libraries: list[Path], day: str, place: Place | None) -> Editions:
    """The newest rule set in force on a day. A folder's own come before the built-in ones."""
    later = {}
    for library in reversed(libraries):
        for version in reversed(_files(RuleFile, name, library)):
            editions = _with_dependencies(
                _named(RuleFile, f"{name}@{version}", libraries), libraries
            )
            if editions.effective <= day:
                return editions
            later[str(editions.rules[0])] = editions.effective
    starts = listing(
        Phrase("{edition} applies from {day}", edition=edition, day=start)
        for edition, start in later.items()
    )
    cause = Phrase("no edition of {name} is in force on {day}", name=name, day=day)
    refuse(cause, place, Phrase("{starts}; or name a version", starts=starts))


def lineage(editions: Editions) -> Iterator[Editions]:
    """The rule set, then each that it extends, as a rule set of its own."""
    yield editions
    for base in editions.rules[1:]:
        yield _with_dependencies(base, [BUNDLED, editions.library])


def passed_over(editions: Editions) -> dict[str, str]:
    """For an edition in use, a later one in the same library that nothing there asks for."""
    library, later = editions.library, {}
    for edition in editions.all[1:] if library != BUNDLED else ():
        folder = (library / edition.home).parent
        newest = max([edition.version, *versions(folder)], key=age)
        if newest != edition.version and f"{edition.name}@{newest}" not in _asked_for(editions):
            later[str(edition)] = (folder / f"{newest}.yaml").relative_to(library).as_posix()
    return later


def edits_left_behind(editions: Editions, folder: Path) -> dict[str, str]:
    """For a built-in edition in use, the folder's edited copy of one that it has superseded."""
    found = {}
    for edition in (edition for edition in editions.all if edition.status == "built-in"):
        kind = type(edition.document)
        for old, new in successors(kind, edition.name).items():
            home = f"{FOLDERS[kind]}/{edition.name}/{old}.yaml"
            if new == edition.version and (folder / home).is_file():
                with suppress(InputError):
                    if read_edition(kind, folder / home).status == "modified":
                        found[str(edition)] = home
    return found


def _asked_for(editions: Editions) -> set[str]:
    asked = set(map(str, editions.all))
    for path in rule_files(editions.library):
        with suppress(InputError):
            asked |= set(map(str, editions_of_file(path).all[1:]))
    return asked


def rule_files(library: Path) -> list[Path]:
    """Every rule file of a library."""
    folders = sorted((library / "rules").glob("*"))
    return [folder / f"{version}.yaml" for folder in folders for version in versions(folder)]


def sealed_editions(library: Path, rules: str) -> Editions:
    """A rule set read from this folder alone, whatever later releases bring."""
    return _with_dependencies(_named(RuleFile, rules, [library]), [library])


def built_in_names() -> list[str]:
    return sorted({path.parent.name for path in BUNDLED.glob("rules/*/*.yaml")})


def built_in_editions() -> list[Editions]:
    """The current built-in rule sets."""
    return _rule_sets_under(BUNDLED)


def superseded_editions() -> list[Editions]:
    return _rule_sets_under(SUPERSEDED)


def _rule_sets_under(root: Path) -> list[Editions]:
    return [sealed_editions(BUNDLED, f"{p.parent.name}@{p.stem}") for p in rule_files(root)]


def _with_dependencies(first: Edition[RuleFile], libraries: list[Path]) -> Editions:
    """A rule file with those that it extends, and the standards that they use."""
    rules = [first]
    while base := rules[-1].document.extends:
        rules.append(_named(RuleFile, base, libraries))
        if len({edition.home for edition in rules}) < len(rules):
            hint = Phrase("give this file a name or a version of its own")
            refuse(Phrase("{rules} extends itself", rules=rules[-1]), base.place, hint)
        if len(rules) > MOST_EXTENDED:
            cause = Phrase("`extends` runs through more than {most} files", most=MOST_EXTENDED)
            refuse(cause, base.place)
    uses = {alias: use for file in reversed(rules) for alias, use in file.document.uses.items()}
    standards = {str(alias): _named(Standard, use, libraries) for alias, use in uses.items()}
    editions = Editions(tuple(rules), standards, libraries[-1])
    for edition in editions.all[1:]:
        if editions.library != BUNDLED and edition.path == built_in_file(edition.home):
            _refuse_misplaced(edition, editions)
    return editions


def _refuse_misplaced(built_in: Edition[Any], editions: Editions) -> None:
    """Refuses a file that looks like a copy of this edition, but lies elsewhere.

    An edited copy under the wrong name would leave the built-in numbers in force, unseen.
    """
    name, version = built_in.name, built_in.version
    in_use = {edition.path.resolve() for edition in editions.all}
    # 2010.1.yaml is an edition of its own, and no copy of 2010.
    filed = f"*/{name}/{version}.[!0-9]*"
    for pattern in (f"{version}.y*", f"*/{version}.y*", filed, f"{name}.y*"):
        for path in editions.library.glob(pattern):
            if path.is_file() and path.resolve() not in {*in_use, built_in.path.resolve()}:
                hint = Phrase(
                    "save it as {path}, or move it away", path=editions.library / built_in.home
                )
                cause = Phrase("this looks like {edition}, but would not be used", edition=built_in)
                refuse(cause, Place(str(path)), hint)


def _main_edition(library: Path, place: Place | None, preferred: str) -> Edition[RuleFile]:
    """The newest rule set of a folder, leaving aside those that another one there extends."""
    names = sorted(p.name for p in (library / "rules").glob("*") if versions(p))
    newest = [_named(RuleFile, name, [library]) for name in names]
    bases = {(e.document.extends or "").partition("@")[0]: e.name for e in newest}
    heads = [edition for edition in newest if bases.get(edition.name) in (None, edition.name)]
    if not heads:
        cause = Phrase("{folder} holds no rule set", folder=library)
        hint = Phrase("one lies at rules/<name>/<version>.yaml")
        refuse(cause, place, hint)
    # A copy of one built-in rule set brings along those that it extends.
    if preferred in names and (len(heads) > 1 or heads[0].name in built_in_names()):
        return newest[names.index(preferred)]
    if len(heads) > 1:
        hint = Phrase("name the file, such as {path}", path=heads[0].path)
        cause = Phrase(
            "{folder} holds several rule sets: {names}", folder=library, names=listing(heads)
        )
        refuse(cause, place, hint)
    return heads[0]


def _files(kind: type[D], name: str, library: Path) -> dict[str, Path]:
    """A library's files of one name, by version, oldest first."""
    roots = (SUPERSEDED, BUNDLED) if library == BUNDLED else (library,)
    folders = (root / FOLDERS[kind] / name for root in roots)
    paths = {v: folder / f"{v}.yaml" for folder in folders for v in versions(folder)}
    return {version: paths[version] for version in sorted(paths, key=age)}


def _named(kind: type[D], wanted: str, libraries: list[Path]) -> Edition[D]:
    """The edition that `name` or `name@version` means.

    A later library's file hides an earlier one's of the same name and version.
    """
    name, _, version = wanted.partition("@")
    roots = [library / FOLDERS[kind] for library in libraries]
    names = {folder.name for root in roots for folder in root.glob("*") if versions(folder)}
    if name not in names:
        cause = Phrase("there is no {name} among the rules", name=quoted(name))
        if kind is Standard:
            cause = Phrase("there is no {name} among the standards", name=quoted(name))
        refuse(cause, place_of(wanted), suggest(name, sorted(names)))
    paths = {v: path for library in libraries for v, path in _files(kind, name, library).items()}
    if not version:
        version = list(paths)[-1]
        # A folder's copy stays in force when a release supersedes its original.
        own = _files(kind, name, libraries[-1])
        copies = [old for old in own if successors(kind, name).get(old) == version]
        if copies and version not in own:
            version = copies[-1]
    if version not in paths:
        hint = Phrase("there is {editions}", editions=listing(f"{name}@{known}" for known in paths))
        cause = Phrase("{name} has no version {version}", name=name, version=quoted(version))
        refuse(cause, place_of(wanted), hint)
    edition = read_edition(kind, paths[version])
    if (edition.name, edition.version) != (name, version):
        place = (edition.name if edition.name != name else edition.version).place
        hint = Phrase("save it as {path}, or correct this line", path=edition.home)
        cause = Phrase(
            "this file says that it is {edition}, but lies at {name}/{version}",
            edition=edition,
            name=name,
            version=version,
        )
        refuse(cause, place, hint)
    return edition
