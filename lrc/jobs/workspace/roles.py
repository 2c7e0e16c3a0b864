"""Adds files to an assessment, and proposes the role of each from its contents."""

import shutil
from datetime import datetime
from pathlib import Path

from lrc import progress
from lrc.drafting.file_contents import contents_of, stroke_part, table_parts
from lrc.drafting.roles import PROPOSED_REACH, Roles, roles_of
from lrc.errors import refuse
from lrc.explain.formatter import Formatter
from lrc.files import writing
from lrc.jobs.draft import ASSESSMENT, data_files
from lrc.jobs.workspace.edits import editing
from lrc.jobs.workspace.file_entries import UNUSED, Content, file_entries, give_role, is_written_out
from lrc.jobs.workspace.folders import AUDIT, RESULT, AssessmentFolder
from lrc.jobs.workspace.uploads import Uploads, unpack
from lrc.language.program import Program
from lrc.phrases import Phrase

_REPLACED = ".replaced"


def role_labels(formatter: Formatter) -> dict[str, str]:
    """Every role that a file can have under these rules."""
    program, say, language = formatter.program, formatter.say, formatter.language
    inputs, layers = program.inputs(), program.file.layers
    labels = {role: say(f"w_role_{role}") for role in ("subjects", "table", "outlines")}
    for name in (name for name, named in inputs.items() if named.about.yearly):
        labels[f"series:{name}"] = say("w_role_series", label=inputs[name].label(language))
    for part in filter(None, [stroke_part(program), *table_parts(program)]):
        labels[f"part:{part}"] = program.entities[part].label(language)
    rasters = {str(name): formatter.words(one.label) or name for name, one in layers.items()}
    rasters |= {name: one.label(language) for name, one in inputs.items() if one.field.is_number}
    labels |= {f"layer:{name}": say("w_role_layer", label=one) for name, one in rasters.items()}
    return labels | {UNUSED: say("w_role_unused")}


def inputs_to_supply(program: Program) -> list[str]:
    """Those that no formula and no default can stand in for, and then the parts."""
    inputs = program.inputs().items()
    own = [name for name, one in inputs if one.default is None and not one.about.formula]
    return [*own, *filter(None, [stroke_part(program), *table_parts(program)])]


def unused_files(folder: AssessmentFolder) -> list[str]:
    named = {path.resolve() for _, path in folder.named_paths(folder.content())}
    own = (path for path in data_files(folder.path) if path.resolve() not in named)
    others = (path for path in own if not named.intersection(path.parents))
    return [path.relative_to(folder.path).as_posix() for path in others]


def set_role(folder: AssessmentFolder, version: str, file: str, role: str) -> None:
    program = folder.program()
    with editing(folder, version) as content:
        if role == "subjects" and is_written_out(content):
            refuse(Phrase("the subjects of this assessment are typed into its form"))
        give_role(content, file, role, role == f"part:{stroke_part(program)}")


def add_files(folder: AssessmentFolder, uploads: Uploads) -> None:
    """A file takes the place of one of its name, which is kept in a hidden folder."""
    if folder.is_audit:
        return _replace_submission(folder, uploads)
    for archive in (path for path in uploads.files() if path.suffix.lower() == ".zip"):
        unpack(archive, archive.with_suffix(""))
        archive.unlink()
    added = set()
    for path in uploads.files():
        name = _name_for(path.relative_to(uploads.path).as_posix())
        _move_in(folder, path, name)
        added.add(name)
    uploads.discard()
    program = folder.program()
    names = [name for name in unused_files(folder) if name in added or name.endswith(".gdb")]
    roles = _roles(program, folder, names)
    with editing(folder, None) as content:
        for name, role in _among_free(program, roles, content).items():
            give_role(content, name, role, role == f"part:{stroke_part(program)}")
            if name in roles.stations:
                content["tables"][-1] |= {"by": "place", "within": PROPOSED_REACH}


def _replace_submission(folder: AssessmentFolder, uploads: Uploads) -> None:
    table = uploads.only_file()
    name = _name_for(table.name)
    _move_in(folder, table, name)
    uploads.discard()
    with editing(folder, None) as content:
        give_role(content, name, "subjects", False)


def _name_for(name: str) -> str:
    """An upload never takes the place of the workbench's own files."""
    is_ours = name.split("/")[0].casefold() in (ASSESSMENT, AUDIT, RESULT)
    return f"uploaded/{name}" if is_ours else name


def _move_in(folder: AssessmentFolder, path: Path, name: str) -> None:
    target = folder.at(name)
    with writing(target):
        if target.is_file():
            kept = folder.at(f"{_REPLACED}/{datetime.now():%Y-%m-%d %H.%M.%S}/{name}")
            kept.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(target, kept)
        target.parent.mkdir(parents=True, exist_ok=True)
        path.replace(target)


def _roles(program: Program, folder: AssessmentFolder, names: list[str]) -> Roles:
    files = []
    for done, name in enumerate(names):
        progress.report("looking_at_files", done, len(names))
        files.append(contents_of(program, folder.at(name), name))
    return roles_of(program, files)


def _among_free(program: Program, roles: Roles, content: Content) -> dict[str, str]:
    """The roles that `lrc draft` would give, among those that are still free."""
    taken, proposed = {entry.role for entry in file_entries(content)}, {}
    if first := roles.subjects:
        joined = "table" if first.kind == "table" or "outlines" in taken else "outlines"
        proposed[first.name] = joined if content.get("subjects") else "subjects"
    for table in roles.tables:
        series = roles.series.get(table.name)
        proposed[table.name] = f"series:{series}" if series else "table"
    proposed |= dict.fromkeys(roles.strokes, f"part:{stroke_part(program)}")
    others = {name: f"part:{part}" for part, name in roles.parts.items()}
    others |= {name: f"layer:{layer}" for layer, name in roles.layers.items()}
    return proposed | {name: role for name, role in others.items() if role not in taken}
