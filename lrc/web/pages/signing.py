"""Signs a result, alone or in turn, and verifies what anyone drops."""

import base64
from functools import partial

from starlette.responses import Response

from lrc.jobs.turns import turns_of
from lrc.jobs.workspace import signatures
from lrc.jobs.workspace.states import standing_of
from lrc.web.pages.frame import framed, page_of
from lrc.web.pages.transfers import download_of
from lrc.web.visit import Visit, go, route


def sign_page(visit: Visit) -> Response:
    folder, job = visit.folder, visit.tasks.latest(visit.folder.name)
    return framed(
        visit,
        "sign",
        turns=turns_of(folder.result) if standing_of(folder).has_result else None,
        tell=visit.book.tell,
        certificates=signatures.trial_certificates(folder),
        warnings=job.value if job and job.kind == "sign" and job.value else [],
    )


def sign(visit: Visit) -> Response:
    folder, kind = visit.folder, visit["kind"]
    choice = signatures.KeyChoice(
        kind,
        base64.b64decode(visit["key"]),
        visit["pin" if kind == "token" else "password"],
        *(visit[name] for name in ("signer", "driver", "token", "label")),
    )
    if visit["what"] == "letters":
        name = f"{folder.name} {visit.book.say('w_letters')}.zip"
        return download_of(visit, partial(signatures.export_letters, folder, choice), name)
    job = partial(signatures.sign_in_folder, folder, choice, visit["role"] or None, visit.language)
    return visit.start(job, lambda *_: go(page_of(folder, "sign")), "sign")


def verify(visit: Visit) -> Response:
    clocks = visit.uploads("clocks") if visit["clocks"] else None
    job = partial(signatures.verify_dropped, visit.uploads(), clocks, visit.language)
    return visit.start(job, lambda later, found: later.show("pieces/verdict", found=found))


ROUTES = [
    route("GET", "/a/{name}/sign", sign_page),
    route("POST", "/a/{name}/sign", sign),
    route("GET", "/verify", lambda visit: visit.show("verify")),
    route("POST", "/verify", verify),
]
