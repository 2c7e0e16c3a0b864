"""Starts the workbench on the loopback address."""

import secrets
import socket
import sys
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from lrc.errors import refuse
from lrc.jobs.previews.methods import methods_of
from lrc.jobs.workspace.folders import Workspace
from lrc.jobs.workspace.uploads import clear_old_uploads
from lrc.phrases import Phrase
from lrc.web.guards import Guards
from lrc.web.pages import ROUTES
from lrc.web.pages.transfers import no_such_page
from lrc.web.tasks import Tasks

HOST, USUAL_PORT = "127.0.0.1", 8642


def serve_workspace(folder: Path, port: int | None, announce: Callable[[str], None]) -> None:
    """Serves until it is interrupted. `announce` gets the address, with its token."""
    workspace, token = Workspace.opened(folder), secrets.token_urlsafe(24)
    with _listening(port) as listener, closing(Tasks()) as tasks:
        clear_old_uploads(workspace)
        port = listener.getsockname()[1]
        pages = Starlette(routes=ROUTES, exception_handlers={404: no_such_page})
        pages.state.workspace, pages.state.tasks = workspace, tasks
        config = uvicorn.Config(
            Guards(pages, token, port),
            # A log of requests would hold the token.
            access_log=False,
            log_config=None,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        # A browser in the terminal holds its caller until it is closed.
        address = f"http://{HOST}:{port}/?token={token}"
        threading.Thread(target=announce, args=[address], daemon=True).start()
        # The first page of most visits needs every rule set, which takes seconds to compile.
        threading.Thread(target=methods_of, args=[workspace, "en"], daemon=True).start()
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    """With no port asked for, the usual one, or else any."""
    for tried in (USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError):
            listener = socket.create_server((HOST, tried))
            if sys.platform != "win32":
                # Connections take this over, or a small answer would wait 40 ms for its last part.
                listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    hint = Phrase("choose another with --port, or any free one with --port 0")
    refuse(Phrase("the port {port} is in use, or may not be used", port=str(port)), hint=hint)
