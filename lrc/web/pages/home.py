"""The list of assessments, and how one is started, copied, renamed, imported or thrown away."""

from datetime import date
from functools import partial
from pathlib import Path

from starlette.responses import RedirectResponse, Response

from lrc.jobs.examples import example_names
from lrc.jobs.previews.methods import methods_of
from lrc.jobs.workspace import housekeeping
from lrc.jobs.workspace.archives import import_archive
from lrc.jobs.workspace.editions import rule_set
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.jobs.workspace.form_rows import first_row
from lrc.jobs.workspace.states import standing_of, standings
from lrc.language.formulas.terms import SUBJECT
from lrc.phrases import LANGUAGES
from lrc.web.pages.frame import page_of, steps_of
from lrc.web.visit import LANGUAGE_COOKIE, Visit, address, go, route

_YEAR = 366 * 24 * 3600


def home(visit: Visit) -> Response:
    listed = standings(visit.workspace)
    examples = {} if listed else _examples(visit)
    busy = {one.folder.name for one in listed if visit.tasks.is_busy(one.folder.name)}
    return visit.show(
        "home", listed=listed, examples=examples, busy=busy, root=visit.workspace.root
    )


def _examples(visit: Visit) -> dict[str, tuple[str, str]]:
    return {name: housekeeping.example_titles(name, visit.language) for name in example_names()}


def choose_language(visit: Visit) -> Response:
    answer = go()
    if visit["language"] in LANGUAGES:
        answer.set_cookie(LANGUAGE_COOKIE, visit["language"], _YEAR, samesite="strict")
    return answer


def questions(visit: Visit) -> Response:
    examples = _examples(visit)
    return visit.show("new", methods=methods_of(visit.workspace, visit.language), examples=examples)


def start(visit: Visit) -> Response:
    rules = rule_set(visit.workspace, visit["rules"])
    row = first_row(rules.program(), SUBJECT, "1") if visit["by"] == "form" else None
    title = f"{rules.title(visit.language)} {date.today()}"
    folder = housekeeping.start_assessment(
        visit.workspace, title, rules.written, visit.language, row
    )
    return go(page_of(folder))


def start_example(visit: Visit) -> Response:
    return go(
        page_of(housekeeping.start_from_example(visit.workspace, visit["example"], visit.language))
    )


def open_assessment(visit: Visit) -> Response:
    """At its result, if it has one that is up to date."""
    folder = visit.folder
    if standing_of(folder).state in ("result", "signed") or visit.tasks.is_busy(folder.name):
        return RedirectResponse(page_of(folder, "verdicts" if folder.is_audit else "result"), 303)
    return RedirectResponse(page_of(folder, steps_of(folder)[0]), 303)


def _open(_: Visit, made: AssessmentFolder | list[Path]) -> Response:
    if isinstance(made, AssessmentFolder):
        return go(page_of(made))
    return go(address("rules", f"{made[0].parent.name}@{made[0].stem}"))


def import_zip(visit: Visit) -> Response:
    return visit.start(partial(import_archive, visit.uploads()), _open)


def copy(visit: Visit) -> Response:
    return visit.start(
        partial(housekeeping.copy_for_next_year, visit.folder, visit["title"]), _open
    )


def rename(visit: Visit) -> Response:
    visit.tasks.refuse_if_busy(visit.folder.name)
    return go(page_of(housekeeping.rename(visit.folder, visit["title"])))


def move_to_bin(visit: Visit) -> Response:
    visit.tasks.refuse_if_busy(visit.folder.name)
    housekeeping.move_to_bin(visit.folder)
    return go(address())


def show_bin(visit: Visit) -> Response:
    return visit.show("bin", binned=housekeeping.binned(visit.workspace))


def restore(visit: Visit) -> Response:
    return go(page_of(housekeeping.restore(visit.workspace, visit["key"])))


ROUTES = [
    route("GET", "/", home),
    route("POST", "/language", choose_language),
    route("GET", "/new", questions),
    route("POST", "/new", start),
    route("POST", "/example", start_example),
    route("POST", "/import", import_zip),
    route("GET", "/bin", show_bin),
    route("POST", "/restore", restore),
    route("GET", "/a/{name}", open_assessment),
    route("POST", "/a/{name}/copy", copy),
    route("POST", "/a/{name}/rename", rename),
    route("POST", "/a/{name}/bin", move_to_bin),
]
