"""Starts the audit of a submitted table, and lists its verdicts."""

from functools import partial

from starlette.responses import Response

from lrc.errors import refuse
from lrc.jobs.previews.verdicts import PAGE, verdict_case, verdict_page
from lrc.jobs.workspace.editions import rule_set, rule_sets
from lrc.jobs.workspace.edits import AtControl
from lrc.jobs.workspace.folders import RESULT
from lrc.jobs.workspace.runs import start_audit
from lrc.jobs.workspace.states import standings
from lrc.phrases import Phrase
from lrc.web.pages.frame import framed, page_of
from lrc.web.pages.results import start_run
from lrc.web.visit import Visit, route


def new_audit(visit: Visit) -> Response:
    results = [
        one for one in standings(visit.workspace) if one.has_result and not one.folder.is_audit
    ]
    return visit.show("audit", rule_sets=rule_sets(visit.workspace), results=results)


def start(visit: Visit) -> Response:
    kind, _, name = visit["basis"].partition(":")
    if not name:
        refuse(Phrase("choose what the table is to be checked by"), AtControl("basis"))
    basis = (
        {"against": f"../{visit.workspace.folder(name).name}/{RESULT}"}
        if kind == "result"
        else {"rules": rule_set(visit.workspace, name).written}
    )
    title = visit.book.say("w_audit_of", file=visit.uploads().only_file().stem)
    return start_run(visit, start_audit(visit.uploads(), title, basis, visit.language))


def verdicts(visit: Visit) -> Response:
    return framed(visit, "verdicts")


def listed(visit: Visit) -> Response:
    folder, page = visit.folder, visit.number("page")
    verdict = visit.number("verdict") if visit["verdict"] else None
    job = partial(verdict_page, folder, verdict, visit["search"], page, visit.language)
    shown = {"verdict": verdict, "search": visit["search"], "page": page, "size": PAGE}
    return visit.preview(
        "results", folder.stamp_of([RESULT]), job, "verdicts", at=partial(page_of, folder), **shown
    )


def case(visit: Visit) -> Response:
    job = partial(verdict_case, visit.folder, visit.number("at"), visit.language)
    return visit.preview("results", visit.folder.stamp_of([RESULT]), job, "blocks")


ROUTES = [
    route("GET", "/audit", new_audit),
    route("POST", "/audit", start),
    route("GET", "/a/{name}/verdicts", verdicts),
    route("GET", "/a/{name}/listed", listed),
    route("GET", "/a/{name}/case", case),
]
