"""A real workbench on the loopback address, asked as its pages' script asks it."""

import json
import re
import secrets
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen
from typing import Any
from urllib.parse import quote, urlsplit

from bench.timing import LRC

_STILL_WORKING = 202


@dataclass(frozen=True)
class Client:
    """`pid` is the server's. A refusal ends the benchmark, as its time would mean nothing."""

    pid: int
    port: int
    token: str

    def get(self, path: str) -> str:
        """A page or a piece of one, once it is ready."""
        while (answer := self._ask("GET", path))[0] == _STILL_WORKING:
            pass
        return answer[2]

    def found(self, path: str, pattern: str) -> str:
        match = re.search(pattern, self.get(path))
        return match[1] if match else sys.exit(f"{path} has no {pattern}")

    def version(self, path: str) -> str:
        """That of the files behind a page, which a change must name."""
        return self.found(path, r'data-version="(\w+)"')

    def post(self, path: str, values: dict[str, str], version: str = "") -> HTTPMessage:
        return self._ask("POST", path, json.dumps(values), {"x-version": version})[1]

    def upload(self, name: str, blocks: Iterable[bytes], size: int) -> str:
        """The name of its batch."""
        batch = secrets.token_hex(8)
        self._ask("PUT", f"/uploads/{batch}?file={name}", blocks, {"content-length": str(size)})
        return batch

    def is_busy(self, name: str) -> bool:
        return "data-task" in self.get(f"/a/{name}/result")

    def wait_for_run(self, name: str) -> None:
        self.get(self.found(f"/a/{name}/result", r'data-task="([^"]+)"'))

    def _ask(
        self, method: str, path: str, body: Any = None, headers: dict[str, str] | None = None
    ) -> tuple[int, HTTPMessage, str]:
        own = {"cookie": f"lrc-{self.port}={self.token}", "accept-language": "zh", "x-script": "1"}
        with closing(HTTPConnection("127.0.0.1", self.port)) as connection:
            connection.request(method, quote(path, safe="/?&=@%"), body, own | (headers or {}))
            answer = connection.getresponse()
            text = answer.read().decode()
        if answer.status >= 300:
            sys.exit(f"{method} {path}: {answer.status}\n{text}")
        return answer.status, answer.headers, text


@contextmanager
def serving(workspace: Path) -> Iterator[Client]:
    """Starts a server, and opens its first page as a browser would."""
    command = [*LRC, "serve", str(workspace), "--port", "0", "--no-browser"]
    with Popen(command, stdout=PIPE, stderr=DEVNULL) as process:
        try:
            assert process.stdout
            address = urlsplit(process.stdout.readline().decode().strip())
            client = Client(process.pid, address.port or 0, address.query.partition("=")[2])
            client.get("/new")
            yield client
        finally:
            process.terminate()
