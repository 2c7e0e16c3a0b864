"""Runs an assessment, and shows its report with every download."""

from functools import partial

from starlette.responses import Response

from lrc.jobs.previews.steps import stored_steps
from lrc.jobs.workspace import archives, runs
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.jobs.workspace.signatures import export_letters
from lrc.web.pages.frame import framed, page_of
from lrc.web.pages.transfers import download_of
from lrc.web.tasks import Task
from lrc.web.visit import Visit, go, route


def start_run(visit: Visit, folder: AssessmentFolder) -> Response:
    to = page_of(folder, "verdicts" if folder.is_audit else "result")
    job = partial(runs.run_in_folder, folder, bool(visit["consent"]))
    visit.tasks.start(Task(job, lambda *_: go(to), "run"), folder.name)
    return go(to)


def result(visit: Visit) -> Response:
    return framed(visit, "result")


def explain(visit: Visit) -> Response:
    job = partial(stored_steps, visit.folder, visit["subject"], visit.language)
    return visit.preview("results", visit.folder.stamp_of(["result"]), job, "blocks")


def export(visit: Visit) -> Response:
    folder, name, say = visit.folder, visit.folder.name, visit.book.say
    kinds = {
        "assessment": (partial(archives.export_assessment, folder), f"{name}.zip"),
        "result": (partial(archives.export_result, folder), f"{name} {say('w_step_result')}.zip"),
        "letters": (partial(export_letters, folder, None), f"{name} {say('w_letters')}.zip"),
        "word": (partial(archives.export_word, folder), f"{name}.docx"),
        "blank": (
            partial(archives.export_blank_workbook, folder, visit.language),
            f"{say('w_blank')}.xlsx",
        ),
    }
    return download_of(visit, *kinds.get(visit["kind"], kinds["assessment"]))


ROUTES = [
    route("POST", "/a/{name}/run", lambda visit: start_run(visit, visit.folder)),
    route("GET", "/a/{name}/result", result),
    route("GET", "/a/{name}/explain", explain),
    route("POST", "/a/{name}/export", export),
]
