import shutil
from types import SimpleNamespace

import pytest

import lrc
from lrc.jobs.sign import sign_result
from lrc.result.roles import ROLES
from tests.support import assessment, own_rules
from tests.support.certificates import PASSWORD, issue, timestamper

# Signing takes as long as the report is, so these rules are short.
RULES = """
    inputs: {height: {unit: m}}
    rules: {twice: {ref: "1", unit: m, is: 2 * height}}
"""


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """A key for each role, and in `after-ROLE` one result as each of them left it."""
    folder = tmp_path_factory.mktemp("office")
    authority = issue(folder / "ca", "示例 CA", days=(-400, 400), role="authority")
    people = {
        role: issue(folder / role, name, authority)
        for role, name in zip(ROLES, ("甲 A", "乙 B", "丙 C"), strict=True)
    }
    clock = issue(folder / "clock", "Archive", days=(-400, 400), role="clock")
    rules, last = own_rules(RULES, folder / "job").name, folder / "unsigned"
    lrc.run(assessment(folder / "job/a.yaml", rules, subjects=[{"id": "a", "height": 617}]), last)
    for role in ROLES:
        last = shutil.copytree(last, folder / f"after-{role}")
        key = (folder / f"{role}.p12").read_bytes()
        sign_result(last, key, lambda: PASSWORD, None, False, role=role)
    return SimpleNamespace(
        folder=folder, authority=authority, people=people, clock=clock, stamper=timestamper(*clock)
    )


@pytest.fixture
def at_the_office(office, here, monkeypatch):
    shutil.copytree(office.folder, here, dirs_exist_ok=True)
    monkeypatch.setenv("LRC_KEY_PASSWORD", PASSWORD)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
