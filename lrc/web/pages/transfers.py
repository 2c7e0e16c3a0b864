"""What passes between browser and disk: uploads, downloads, static files and the state of jobs."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from lrc.bundled import BUNDLED
from lrc.errors import InputError, Problem, quoted, refuse
from lrc.jobs.workspace.folders import RESULT
from lrc.jobs.workspace.names import refuse_key, relative_name
from lrc.jobs.workspace.signatures import CERTIFICATES
from lrc.jobs.workspace.uploads import for_download
from lrc.phrases import Phrase
from lrc.web.visit import Visit, address, go, route

# Stated here, as the registry of Windows may have other ones.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_STATIC = {
    path.name: path
    for path in (
        *(BUNDLED / "templates/web/static").iterdir(),
        BUNDLED / "templates/html/report.css",
    )
}
# Without allow-same-origin, a report's script has no cookie and no way to the workbench.
_SANDBOX = (
    "sandbox allow-scripts; default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'; form-action 'none'; frame-ancestors 'self'"
)


def static(visit: Visit) -> Response:
    if not (path := _STATIC.get(visit["file"])):
        return Response(status_code=404)
    return FileResponse(path, media_type=_TYPES[path.suffix], headers={"cache-control": "no-cache"})


def no_such_page(request: Request, _: Exception) -> Response:
    answer = Visit(request, {}).problems([Problem(Phrase("the workbench has no such page"))])
    answer.status_code = 404
    return answer


def may_upload(visit: Visit) -> Response:
    visit.uploads("batch").path_for(visit["file"], visit.number("size"))
    return Response(status_code=204)


async def upload(request: Request) -> Response:
    """The body is the file, which goes to disk as it comes."""
    visit, size = Visit(request, request.query_params), request.headers.get("content-length", "")
    try:
        if not size.isdecimal():
            return Response(status_code=411)
        with visit.uploads("batch").receiving(visit["file"], int(size)) as file:
            async for block in request.stream():
                if not file.tell() and b"PRIVATE KEY-----" in block:
                    refuse_key(visit["file"])
                await run_in_threadpool(file.write, block)
    except InputError as error:
        return visit.problems(error.problems)
    except ClientDisconnect:
        return Response(status_code=400)
    return Response(status_code=204)


def stored_file(visit: Visit) -> Response:
    """A file of a result. Only its report is shown, in a sandbox; all else is a download."""
    name = relative_name(visit["file"])
    if (
        not name.startswith((f"{RESULT}/", f"{CERTIFICATES}/"))
        or not visit.folder.at(name).is_file()
    ):
        refuse(Phrase("there is no file {path}", path=quoted(name)))
    path = visit.folder.at(name)
    if visit["show"] and path.suffix == ".html":
        return FileResponse(
            path, media_type="text/html", headers={"content-security-policy": _SANDBOX}
        )
    return _attachment(
        path, f"{visit.folder.name}{path.suffix}" if path.stem == "report" else path.name
    )


def download_of(visit: Visit, job: "Callable[[Path], Path]", name: str) -> Response:
    """Starts a job that writes one file, which the browser then fetches."""
    out = for_download(visit.workspace, name)
    return visit.start(partial(job, out), lambda *_: go(address("downloads", out.parent.name)))


def download(visit: Visit) -> Response:
    path = visit.uploads("batch").only_file()
    return _attachment(path, path.name)


def _attachment(path: Path, name: str) -> Response:
    headers = {"content-security-policy": "sandbox; default-src 'none'"}
    return FileResponse(path, media_type="application/octet-stream", filename=name, headers=headers)


def cancel(visit: Visit) -> Response:
    visit.tasks.job(visit["id"]).cancel()
    return Response(status_code=204)


ROUTES = [
    route("GET", "/static/{file}", static),
    route("POST", "/uploads/{batch}", may_upload),
    Route("/uploads/{batch}", upload, methods=["PUT"]),
    route("GET", "/a/{name}/stored/{file:path}", stored_file),
    route("GET", "/downloads/{batch}", download),
    route("GET", "/tasks/{id}", lambda visit: visit.outcome_of(visit.tasks.job(visit["id"]))),
    route("POST", "/tasks/{id}/cancel", cancel),
]
