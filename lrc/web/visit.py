"""One request as a page sees it, and the kinds of answer that the pages' script knows."""

import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from lrc.bundled import BUNDLED
from lrc.errors import MOST_SHOWN, InputError, Problem, refuse
from lrc.jobs.workspace.edits import SAVING
from lrc.jobs.workspace.folders import AssessmentFolder, Workspace
from lrc.jobs.workspace.uploads import Uploads
from lrc.phrases import LANGUAGES, Phrase
from lrc.web.messages import in_page_words, shown_problem, without_keys
from lrc.web.tasks import Task, Tasks
from lrc.web.worker import defect
from lrc.wording import Phrasebook, phrasebook

LANGUAGE_COOKIE = "lrc-language"
_MOST_FORM_BYTES = 16 * 2**20
_WAIT = 0.8


@dataclass(frozen=True)
class Visit:
    """`values` are those of the address, or of the form that was sent."""

    request: Request
    values: Mapping[str, str]

    @property
    def workspace(self) -> Workspace:
        workspace: Workspace = self.request.app.state.workspace
        return workspace

    @property
    def tasks(self) -> Tasks:
        tasks: Tasks = self.request.app.state.tasks
        return tasks

    @property
    def language(self) -> str:
        accepted = self.request.headers.get("accept-language", "").lower().split(",")
        wishes = (self.request.cookies.get(LANGUAGE_COOKIE), *(one.strip()[:2] for one in accepted))
        return next((wish for wish in wishes if wish in LANGUAGES), "en")

    @property
    def book(self) -> Phrasebook:
        return phrasebook(self.language)

    @cached_property
    def folder(self) -> AssessmentFolder:
        return self.workspace.folder(self.request.path_params["name"])

    @property
    def version(self) -> str:
        """That of the files as the page showed them."""
        return self.request.headers.get("x-version", "")

    def __getitem__(self, name: str) -> str:
        return str(self.request.path_params.get(name) or self.values.get(name, ""))

    def number(self, name: str) -> int:
        return int(self[name]) if self[name].isascii() and self[name].isdecimal() else 0

    def uploads(self, name: str = "files") -> Uploads:
        return Uploads(self.workspace, self[name])

    def show(self, template: str, status: int = 200, **values: Any) -> Response:
        book, root = self.book, self.workspace.root
        page = (
            _templates()
            .get_template(f"web/{template}.html.j2")
            .render(
                {
                    "language": self.language,
                    "t": lambda key, **blanks: book.say(f"w_{key}", **blanks),
                    "say": book.say,
                    "words": book.phrases,
                    "anchored": (),
                    "in_words": partial(in_page_words, book=book, root=root),
                    "shown": lambda some: [
                        shown_problem(one, book, root) for one in some[:MOST_SHOWN]
                    ],
                    "here": self.request.scope["path"],
                    **values,
                }
            )
        )
        return HTMLResponse(page.encode(errors="replace"), status)

    def problems(self, problems: Iterable[Problem]) -> Response:
        """On a page of their own, unless a script asked."""
        is_piece = "x-script" in self.request.headers
        name = self.request.path_params.get("name", "")
        template = "pieces/problems" if is_piece else "failure"
        return self.show(template, 422, problems=list(problems), assessment=name)

    def preview(
        self, queue: str, stamp: str, job: "partial[Any]", piece: str, **values: Any
    ) -> Response:
        """The piece with the job's value as `found`, or else how far the job is."""
        task = self.tasks.preview(queue, stamp, job)
        if not task.wait(_WAIT):
            return self.show("pieces/progress", 202, task=task, can_cancel=False)
        return self.show(f"pieces/{piece}", found=task.outcome(), **values)

    def start(
        self, job: "partial[Any]", then: Callable[["Visit", Any], Response], kind: str = ""
    ) -> Response:
        """With a `kind`, the job holds the assessment, whose pages show how far it is."""
        task = self.tasks.start(Task(job, then, kind), self.folder.name if kind else "")
        return Response(status_code=202, headers={"x-task": address("tasks", task.id)})

    def outcome_of(self, task: Task) -> Response:
        if not task.wait(_WAIT):
            return self.show("pieces/progress", 202, task=task, can_cancel=True)
        assert task.then
        answer: Response = task.then(self, task.outcome())
        return answer


def address(*parts: object, **query: object) -> str:
    path = "/" + "/".join(quote(str(part), safe="@", errors="replace") for part in parts)
    stated = {key: value for key, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(stated)}" if stated else path


def go(to: str = "") -> Response:
    """Has the browser open this address, or load its page again."""
    return Response(status_code=204, headers={"x-go": to or "."})


def saved(change: Callable[[], None], version_now: Callable[[], str]) -> Response:
    """Makes a change, and tells the page the version that this left, before any other can."""
    with SAVING:
        change()
        return Response(status_code=204, headers={"x-version": version_now()})


def route(method: str, path: str, handler: Callable[[Visit], Response]) -> Route:
    async def endpoint(request: Request) -> Response:
        visit = Visit(request, request.query_params)
        try:
            visit = visit if method == "GET" else Visit(request, await _form(request))
            return await run_in_threadpool(handler, visit)
        except InputError as error:
            return visit.problems(error.problems)
        except Exception as error:
            return visit.problems([defect(error)])

    return Route(path, endpoint, methods=[method])


async def _form(request: Request) -> dict[str, str]:
    """It is JSON, and stays in memory, as it may hold a key."""
    body = bytearray()
    async for block in request.stream():
        body += block
        if len(body) > _MOST_FORM_BYTES:
            break
    with suppress(ValueError, AttributeError):
        values = json.loads(body or "{}")
        return {name: str(text).encode(errors="replace").decode() for name, text in values.items()}
    refuse(Phrase("what was sent is too large, or is not a form of the workbench"))


@cache
def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(BUNDLED / "templates", encoding="utf-8"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"address": address, "without_keys": without_keys}
    return environment
