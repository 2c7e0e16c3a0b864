"""Renews the pictures of the workbench, in each language, from the bundled examples."""

import base64
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from lrc.wording import phrasebook
from tests.support.workbench import User, serving

PICTURES = Path(__file__).parent / "pictures"
LOCALES = {"en": "en-GB", "zh": "zh-CN"}
THRESHOLD = "[name$='/tables/flash_density/edges/2']"


def scenes(user: User, language: str) -> Iterator[str]:
    """Goes through the pages, and names each one that is to be taken."""

    def label(key: str) -> str:
        return phrasebook(language).say(f"w_{key}")

    user.start_example("region")
    yield "files"
    user.click(label("step_check")).click(label("run"))
    user.page.frame_locator("iframe").locator("#conclusion").evaluate("at => at.scrollIntoView()")
    user.page.evaluate("scrollTo(0, 0)")
    yield "report"

    user.open("/rules/grade-region@2017.2").click(label("new_edition"))
    user.type(label("version"), "2027.1").type(label("effective"), "2027-01-01")
    user.click(label("new_edition"), user.dialog)
    user.page.locator(THRESHOLD).fill("1.20")
    user.page.locator(THRESHOLD).blur()
    user.rest().page.locator(THRESHOLD).evaluate("at => at.scrollIntoView({block: 'center'})")
    yield "edition"

    user.start_example("iec-2010-house")
    yield "form"


def take(user: User, path: Path) -> None:
    user.rest().page.mouse.move(0, 0)
    user.page.wait_for_timeout(2500)  # Until "Saved" has faded.
    if user.server.workspace.parent.name in user.text("body") or user.errors:
        sys.exit(f"{path.name} would show a folder of this computer, or a fault: {user.errors}")
    # Playwright itself offers only PNG and JPEG, which are larger.
    camera = user.context.new_cdp_session(user.page)
    picture = camera.send("Page.captureScreenshot", {"format": "webp", "quality": 80})
    path.write_bytes(base64.b64decode(picture["data"]))


def main() -> None:
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        sys.exit("chromium is not on the PATH")
    PICTURES.mkdir(exist_ok=True)
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update"]
        browser = playwright.chromium.launch(executable_path=program, args=quiet)
        for language, locale in LOCALES.items():
            with tempfile.TemporaryDirectory() as folder, serving(Path(folder, "work")) as server:
                user = User(browser, server, locale)
                for name in scenes(user, language):
                    take(user, PICTURES / f"{name}.{language}.webp")


if __name__ == "__main__":
    main()
