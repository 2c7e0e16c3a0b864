"""An assessment file, drafted from the files in a folder."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from lrc import progress
from lrc.assessment.strokes.period import period_of
from lrc.assessment.titles import part_title
from lrc.drafting.assessment_text import assessment_text
from lrc.drafting.file_contents import contents_of, stroke_part
from lrc.drafting.roles import Roles, roles_of
from lrc.errors import InputError, Problem, listing, refuse
from lrc.files import is_litter, reading, writing
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.library.lookup import built_in_names
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase
from lrc.readers.times import parse_zone
from lrc.result.manifest import MANIFEST

ASSESSMENT = "assessment.yaml"
# Files that belong to another one, and lrc's own.
_NO_DATA = (
    ".shx",
    ".prj",
    ".cpg",
    ".sbn",
    ".sbx",
    ".qix",
    ".qmd",
    ".aux.xml",
    ".shp.xml",
    ".tfw",
    ".ovr",
    ".msk",
    "-wal",
    "-shm",
    ".yaml",
    ".yml",
    ".p12",
    ".pfx",
    ".pem",
)


@dataclass(frozen=True)
class Draft:
    """An assessment file that was just written."""

    path: Path
    program: Program
    roles: Roles

    def uses(self) -> Iterator[tuple[Phrase, Phrase]]:
        """The files that it names, each with its role."""
        program, roles = self.program, self.roles
        for file in filter(None, [roles.subjects, *roles.tables]):
            names = [*file.inputs[SUBJECT], *filter(None, [roles.series.get(file.name)])]
            titles = [program.inputs()[name].field.title for name in names]
            role = [Phrase("the subjects")] * (file is roles.subjects)
            yield listing([file.name]), listing([*role, *titles])
        if part := roles.strokes and stroke_part(program):
            yield listing(roles.strokes, 3), part_title(program, part)
        yield from (
            (listing([name]), part_title(program, part)) for part, name in roles.parts.items()
        )
        yield from ((listing([name]), Phrase("a raster")) for name in roles.layers.values())


def draft_assessment(folder: Path, rules: str, period: Mapping[str, str], language: str) -> Draft:
    """`period` has those of `from`, `to` and `timezone` that are known."""
    path = folder / ASSESSMENT
    if not folder.is_dir():
        refuse(Phrase("there is no folder {folder}", folder=folder))
    if path.exists():
        refuse(
            Phrase("{path} is there already", path=path), hint=Phrase("edit it, or move it away")
        )
    _refuse_unfit(period)
    program, paths, files = load_program(rules), list(data_files(folder)), []
    for done, own in enumerate(paths):
        progress.report("looking_at_files", done, len(paths))
        files.append(contents_of(program, own, own.relative_to(folder).as_posix()))
    roles = roles_of(program, files)
    if not roles.subjects:
        cause = Phrase("no file in {folder} gives the subjects", folder=folder)
        hint = Phrase("add their outlines, or a table; `lrc rules blank` writes one to fill in")
        raise InputError(Problem(cause, hint=hint), *map(Problem, roles.open_points))
    roles.open_points[:0] = _unknowable(roles, period)
    text = assessment_text(program, _seen_from(folder, rules), roles, period, language)
    with writing(path), path.open("x", encoding="utf-8") as file:
        file.write(text)
    return Draft(path, program, roles)


def _refuse_unfit(period: Mapping[str, str]) -> None:
    if ("from" in period) != ("to" in period):
        refuse(Phrase("give both --from and --to, or neither"))
    if "from" in period:
        period_of(Text(period["from"]), Text(period["to"]))
    if "timezone" in period:
        parse_zone(period["timezone"])


def data_files(folder: Path) -> Iterator[Path]:
    """Those of its subfolders too, but for results."""
    with reading(folder):
        paths = sorted(folder.iterdir())
    shapefiles = {path.stem for path in paths if path.suffix.lower() == ".shp"}
    for path in paths:
        name = path.name.lower()
        is_attributes = name.endswith(".dbf") and path.stem in shapefiles
        if name.startswith(".") or is_litter(path.name) or name.endswith(_NO_DATA) or is_attributes:
            continue
        if not path.is_dir() or name.endswith(".gdb"):
            yield path
        elif not (path.is_symlink() or (path / MANIFEST).exists()):
            yield from data_files(path)


def _unknowable(roles: Roles, period: Mapping[str, str]) -> Iterator[Phrase]:
    """What no file can tell."""
    if roles.strokes and "from" not in period:
        yield Phrase("the period of observation: fill in `from` and `to`, or lrc will not run")
    if roles.strokes and "timezone" not in period:
        yield Phrase("the zone of the strokes' times: fill in `timezone`")
    if roles.subjects and roles.subjects.kind == "outlines":
        yield Phrase(
            "whether {file} comes from a web map: add `datum: gcj-02` under it if it is from AMap, "
            "Tencent or DataV, and `datum: bd-09` if from Baidu",
            file=roles.subjects.name,
        )


def _seen_from(folder: Path, rules: str) -> str:
    """A path in an assessment file starts from its folder."""
    if rules.partition("@")[0] in built_in_names():
        return rules
    try:
        relative = Path(os.path.relpath(rules, folder)).as_posix()
    except ValueError:  # On another drive.
        return Path(rules).resolve().as_posix()
    return relative if relative.startswith(".") else f"./{relative}"
