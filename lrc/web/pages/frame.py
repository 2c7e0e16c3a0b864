"""What stands around every page of an assessment: its name, its state and its steps."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import Any

from starlette.responses import Response

from lrc.errors import MOST_SHOWN, InputError, Problem
from lrc.jobs.workspace.edits import AtControl, at_controls, control_name, keys_of, version_of_file
from lrc.jobs.workspace.file_entries import file_entries, is_written_out
from lrc.jobs.workspace.folders import RESULT, AssessmentFolder, text_of
from lrc.jobs.workspace.housekeeping import name_for_next_year
from lrc.jobs.workspace.runs import downloads_of, needs_consent
from lrc.jobs.workspace.states import standing_of
from lrc.web.messages import keys_named_in
from lrc.web.visit import Visit, address, saved

_PAGE_OF = {
    **dict.fromkeys(("outlines", "tables", "parts", "layers"), "files"),
    **dict.fromkeys(("typed", "accept"), "check"),
}


def steps_of(folder: AssessmentFolder) -> list[str]:
    """Each is a page."""
    if folder.is_audit:
        return ["files", "settings", "verdicts", "result", "sign"]
    with suppress(InputError):
        if is_written_out(folder.content()):
            return ["form", "files", "settings", "check", "result", "sign"]
    return ["files", "settings", "check", "result", "sign"]


def page_of(folder: AssessmentFolder, *page: object, **query: object) -> str:
    return address("a", folder.name, *page, **query)


def framed(visit: Visit, step: str, version: str = "", **values: Any) -> Response:
    """`version` must be taken before the file is read for the page."""
    folder, job = visit.folder, visit.tasks.latest(visit.folder.name)
    # This is asked first and once: the job may end while the page is made.
    is_busy = bool(job and not job.is_done)
    failures = job.problems if job and job.kind == "run" and not is_busy else ()
    return visit.show(
        step,
        step=step,
        steps=steps_of(folder),
        next_name=name_for_next_year(folder.name),
        folder=folder,
        at=lambda *page, **query: page_of(folder, *page, **query),
        version=version or version_of_file(folder.file),
        standing=standing_of(folder),
        needs_consent=(folder.path / RESULT).exists() and needs_consent(folder),
        job=job,
        is_busy=is_busy,
        obstacles=problems_with_pages(folder, failures) if failures else [],
        offered=downloads_of(folder) if step in ("result", "sign") else [],
        **values,
    )


def problems_with_pages(
    folder: AssessmentFolder, problems: Iterable[Problem]
) -> list[tuple[Problem, str]]:
    """Each problem, with the address of the control or the file that caused it, if known."""
    text = text_of(folder.file)
    own = dict.fromkeys((str(folder.file), folder.file.name), ((), text))
    placed = at_controls(InputError(*problems), own).problems[:MOST_SHOWN]
    return [(problem, _page_for(folder, problem)) for problem in placed]


def trial_preview(visit: Visit, job: "partial[Any]", piece: str, **values: Any) -> Response:
    """A piece that needs the assessment's outcome, or else what stands in the way of that."""
    folder = visit.folder
    try:
        at = partial(page_of, folder)
        return visit.preview("results", folder.stamp(), job, piece, at=at, **values)
    except InputError as error:
        obstacles = problems_with_pages(folder, error.problems)
        return visit.show("pieces/obstacles", 422, obstacles=obstacles)


def _page_for(folder: AssessmentFolder, problem: Problem) -> str:
    place = problem.place
    if isinstance(place, AtControl):
        key = (keys := keys_of(place.where))[0]
        page = (
            steps_of(folder)[0]
            if key in ("subjects", "measures")
            else _PAGE_OF.get(key, "settings")
        )
        at = keys[1] if page == "form" and keys[1:] and keys[1].isdecimal() else ""
        return f"{page_of(folder, page, at=at if at != '0' else '')}#{place.where}"
    with suppress(InputError):
        for entry in file_entries(folder.content()) if place else ():
            if any(name in str(place) for name in folder.files_of(entry)):
                control = control_name([*entry.keys, *keys_named_in(problem)[:1]])
                return f"{page_of(folder, 'files')}#{control}"
    return ""


def edit(visit: Visit, change: Callable[..., None], *arguments: Any) -> Response:
    """Changes the assessment's file, which must still be as the page showed it."""
    folder = visit.folder
    own = partial(change, folder, visit.version, *arguments)
    return saved(own, partial(version_of_file, folder.file))
