"""The form of a subject, with its result as it is typed and the advice on it."""

import json
from collections.abc import Callable
from functools import partial

from starlette.responses import RedirectResponse, Response

from lrc.explain.formatter import Formatter
from lrc.jobs.previews.form import form_of, subject_titles
from lrc.jobs.previews.live_result import live_result, offers
from lrc.jobs.previews.settings import planned_measures
from lrc.jobs.previews.steps import trial_steps
from lrc.jobs.workspace import edits, form_rows
from lrc.jobs.workspace.editions import rule_set
from lrc.jobs.workspace.file_entries import is_written_out
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.web.pages.frame import edit, framed, page_of, trial_preview
from lrc.web.visit import Visit, go, route


def form(visit: Visit) -> Response:
    folder, version = visit.folder, edits.version_of_file(visit.folder.file)
    content, formatter = folder.content(), Formatter(folder.program(), visit.language)
    if not is_written_out(content) or not (titles := subject_titles(content)):
        return RedirectResponse(page_of(folder, "files"), 303)
    position = min(visit.number("at"), len(titles) - 1)
    return framed(
        visit,
        "form",
        version,
        titles=titles,
        position=position,
        subject=form_of(content, position, formatter),
        planned=list(planned_measures(content, formatter)),
    )


def _changing(change: Callable[[AssessmentFolder, str, str], None]) -> Callable[[Visit], Response]:
    def handler(visit: Visit) -> Response:
        change(visit.folder, visit.version, visit["place"])
        if visit["place"] == "subjects":
            last = len(subject_titles(visit.folder.content())) - 1
            return go(page_of(visit.folder, "form", at=last))
        return go()

    return handler


def live(visit: Visit) -> Response:
    folder, position = visit.folder, visit.number("at")
    job = partial(live_result, folder, position, visit.language)
    return trial_preview(visit, job, "live", position=position)


def advice(visit: Visit) -> Response:
    job = partial(offers, visit.folder, visit.number("at"), visit.language)
    return visit.preview(
        "advice", visit.folder.stamp(), job, "advice", at=partial(page_of, visit.folder)
    )


def plan(visit: Visit) -> Response:
    return edit(visit, edits.plan_measures, json.loads(visit["measures"]))


def steps(visit: Visit) -> Response:
    rules = rule_set(visit.workspace, visit["rules"]) if visit["rules"] else None
    job = partial(trial_steps, visit.folder, visit.number("at"), rules, visit.language)
    return visit.preview("results", visit.folder.stamp(), job, "blocks")


ROUTES = [
    route("GET", "/a/{name}/form", form),
    route("POST", "/a/{name}/add-row", _changing(form_rows.add_row)),
    route("POST", "/a/{name}/remove-row", _changing(form_rows.remove_row)),
    route("POST", "/a/{name}/no-rows", _changing(form_rows.state_none)),
    route("GET", "/a/{name}/live", live),
    route("GET", "/a/{name}/advice", advice),
    route("POST", "/a/{name}/plan", plan),
    route("GET", "/a/{name}/steps", steps),
]
