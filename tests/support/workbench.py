"""A real workbench on the loopback address, and a user at its pages."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, urlsplit

from tests.support import ROOT

_AT_REST = """() => document.readyState === "complete"
    && !Number(document.body.dataset.waiting ?? 0)
    && !document.querySelector("[aria-busy], .progress, [data-task]")"""


@dataclass
class Server:
    process: subprocess.Popen
    workspace: Path
    address: str

    @property
    def origin(self):
        return f"http://{urlsplit(self.address).netloc}"

    @property
    def token(self):
        return self.address.partition("token=")[2]


@contextmanager
def serving(workspace, port=0, log=None):
    command = [sys.executable, "-m", "lrc", "serve", workspace, "--port", str(port), "--no-browser"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=log,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
    ) as process:
        try:
            yield Server(process, Path(workspace), process.stdout.readline().strip())
        finally:
            process.terminate()


class User:
    """Finds things by their labels, as a person does, and counts the clicks."""

    def __init__(self, browser, server, locale="zh-CN", context=None):
        size = {"width": 1366, "height": 768}
        self.context = context or browser.new_context(locale=locale, viewport=size)
        self.server, self.page, self.clicks, self.errors = server, self.context.new_page(), 0, []
        self.page.set_default_timeout(90_000)
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("dialog", lambda dialog: dialog.accept())
        self.page.goto(server.address)

    def rest(self):
        """Waits until nothing is being saved or loaded, twice, as a page may be about to go."""
        from playwright.sync_api import Error

        calm = 0
        for _ in range(3000):
            try:
                calm = calm + 1 if self.page.evaluate(_AT_REST) else 0
            except Error:
                calm = 0
            if calm > 1:
                return self
            self.page.wait_for_timeout(40)
        raise TimeoutError(self.page.url)

    def open(self, path):
        self.page.goto(self.server.origin + path)
        return self.rest()

    def control(self, name, within=None):
        inside = within or self.page
        roles = (inside.get_by_role(role, name=name, exact=True) for role in ("button", "link"))
        others = inside.locator("summary, label.choice").get_by_text(name, exact=True)
        return next(roles).or_(next(roles)).or_(others).locator("visible=true").first

    def click(self, name, within=None):
        self.clicks += 1
        self.control(name, within).click()
        return self.rest()

    def field(self, label, within=None):
        """The first whose label starts so, or else the first whose label holds that."""
        wanted = (re.compile(rf"^\s*{re.escape(label)}"), label)
        starting, holding = (
            (within or self.page).get_by_label(own).locator("visible=true") for own in wanted
        )
        return (starting if starting.count() else holding).first

    def type(self, label, text, within=None):
        self.clicks += 1
        self.field(label, within).fill(text)
        self.field(label, within).blur()
        return self.rest()

    def choose(self, label, option, within=None):
        self.clicks += 2
        self.field(label, within).select_option(label=option)
        return self.rest()

    def add(self, *paths, within=None):
        self.clicks += 1
        button = (within or self.page).locator("label.button:visible:has([type=file])").first
        with self.page.expect_file_chooser() as chooser:
            button.click()
        chooser.value.set_files([str(path) for path in paths])
        return self.rest()

    def download(self, name, folder):
        with self.page.expect_download() as download:
            self.click(name)
        download.value.save_as(path := Path(folder, download.value.suggested_filename))
        return path

    def text(self, selector="main"):
        return "\n".join(self.page.locator(selector).all_inner_texts())

    def card(self, title):
        heading = self.page.get_by_role("heading", name=title)
        return self.page.locator(".card", has=heading).first

    @property
    def dialog(self):
        return self.page.locator("dialog[open]")

    @property
    def folder(self):
        """That of the assessment whose page is open."""
        return self.server.workspace / unquote(urlsplit(self.page.url).path.split("/")[2])

    def start(self, rules, by):
        return self.click("新建评估").click(by, self.page.locator(f'[data-rules^="{rules}"]'))

    def start_example(self, name):
        self.open("/new").page.locator(f"""[data-values='{{"example": "{name}"}}']""").click()
        return self.rest()

    def check_page(self):
        """The page passes axe."""
        from axe_playwright_python.sync_playwright import Axe

        found = Axe().run(self.page, options={"iframes": False, "resultTypes": ["violations"]})
        assert not found.violations_count, found.generate_report()
        return self
