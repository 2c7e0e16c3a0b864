"""An assessment's settings, and the check before its run."""

import json
from contextlib import suppress
from functools import partial
from typing import Any

from starlette.responses import Response

from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.jobs.previews import settings as controls
from lrc.jobs.previews.check import check_assessment
from lrc.jobs.workspace import edits
from lrc.web.pages.frame import edit, framed, trial_preview
from lrc.web.visit import Visit, route


def settings(visit: Visit) -> Response:
    """It opens even if the rules do not, so that others can be chosen."""
    folder, version = visit.folder, edits.version_of_file(visit.folder.file)
    content = folder.content()
    of_rules: dict[str, Any] = {"readings": [], "fills": []}
    with suppress(InputError):
        formatter = Formatter(folder.program(), visit.language)
        of_rules["readings"] = list(controls.reading_controls(content, formatter))
        of_rules["fills"] = list(controls.set_controls(content, formatter))
    return framed(
        visit,
        "settings",
        version,
        cover=list(controls.cover_controls(folder, content, visit.book)),
        method=list(controls.method_controls(folder, content, visit.book)),
        **of_rules,
    )


def check(visit: Visit) -> Response:
    folder, version = visit.folder, edits.version_of_file(visit.folder.file)
    formatter = Formatter(folder.program(), visit.language)
    return framed(
        visit, "check", version, decisions=list(controls.decisions(folder.content(), formatter))
    )


def checked(visit: Visit) -> Response:
    folder = visit.folder
    job = partial(check_assessment, folder, visit.language)
    return trial_preview(visit, job, "checked")


def accept(visit: Visit) -> Response:
    stated = visit["finding"], json.loads(visit["subjects"]), visit["reason"]
    return edit(visit, edits.accept_doubt, *stated)


ROUTES = [
    route("GET", "/a/{name}/settings", settings),
    route("GET", "/a/{name}/check", check),
    route("GET", "/a/{name}/checked", checked),
    route("POST", "/a/{name}/accept", accept),
]
