"""An assessment's files: their roles, their first rows, and what they cannot tell."""

from functools import partial

from starlette.responses import Response

from lrc.errors import quoted, refuse
from lrc.explain.formatter import Formatter
from lrc.jobs.previews import evidence
from lrc.jobs.previews.file_options import datum_control, period_controls, placing_entry
from lrc.jobs.previews.file_rows import file_rows
from lrc.jobs.workspace import edits, roles
from lrc.jobs.workspace.file_entries import FileEntry, file_entries
from lrc.jobs.workspace.uploads import MOST_BYTES
from lrc.phrases import Phrase
from lrc.web.pages.frame import edit, framed, page_of
from lrc.web.visit import Visit, go, route


def files(visit: Visit) -> Response:
    folder, version = visit.folder, edits.version_of_file(visit.folder.file)
    content, formatter = folder.content(), Formatter(folder.program(), visit.language)
    strokes, placing = evidence.stroke_entry(folder), placing_entry(content)
    return framed(
        visit,
        "files",
        version,
        entries={
            edits.control_name(entry.keys): (entry, folder.files_of(entry))
            for entry in file_entries(content)
        },
        unused=[] if folder.is_audit else roles.unused_files(folder),
        roles=roles.role_labels(formatter),
        inputs=formatter.labels(roles.inputs_to_supply(formatter.program)),
        period=period_controls(strokes, visit.book) if strokes else [],
        datum=datum_control(placing, visit.book) if placing and not folder.is_audit else None,
        placing=edits.control_name(placing.keys) if placing else "",
        most=MOST_BYTES // 2**30,
    )


def add_files(visit: Visit) -> Response:
    to = page_of(visit.folder, "files")
    job = partial(roles.add_files, visit.folder, visit.uploads())
    return visit.start(job, lambda *_: go(to), "files")


def set_role(visit: Visit) -> Response:
    roles.set_role(visit.folder, visit.version, visit["file"], visit["role"])
    return go()


def save_values(visit: Visit) -> Response:
    return edit(visit, edits.save_values, visit.values)


def choose_column(visit: Visit) -> Response:
    keys, uses = edits.keys_of(visit["entry"]), (visit["was"], visit["use"])
    return edit(visit, edits.choose_column, keys, visit["header"], *uses)


def rows(visit: Visit) -> Response:
    folder, entry = visit.folder, _entry(visit)
    name = visit["file"] if visit["file"] in folder.files_of(entry) else entry.files[0]
    job = partial(file_rows, folder, entry, name, visit.language)
    stamp = repr([folder.stamp_of([name]), folder.editions().identity])
    return visit.preview(
        "files", stamp, job, "rows", entry=visit["entry"], at=partial(page_of, folder)
    )


def months(visit: Visit) -> Response:
    job = partial(evidence.strokes_by_month, visit.folder, visit.language)
    strokes = evidence.stroke_entry(visit.folder)
    control = edits.control_name([*strokes.keys, "bad_rows"]) if strokes else ""
    link = f"{page_of(visit.folder, 'files')}#{control}"
    return visit.preview("strokes", visit.folder.stamp(), job, "evidence", link=link)


def outlines(visit: Visit) -> Response:
    job = partial(evidence.strokes_over_outlines, visit.folder, _entry(visit), visit.language)
    return visit.preview("strokes", visit.folder.stamp(), job, "evidence")


def _entry(visit: Visit) -> FileEntry:
    for entry in file_entries(visit.folder.content()):
        if edits.control_name(entry.keys) == visit["entry"] and entry.files:
            return entry
    refuse(Phrase("the assessment names no file under {key}", key=quoted(visit["entry"])))


ROUTES = [
    route("GET", "/a/{name}/files", files),
    route("POST", "/a/{name}/files", add_files),
    route("POST", "/a/{name}/role", set_role),
    route("POST", "/a/{name}/values", save_values),
    route("POST", "/a/{name}/column", choose_column),
    route("GET", "/a/{name}/rows", rows),
    route("GET", "/a/{name}/months", months),
    route("GET", "/a/{name}/outlines", outlines),
]
