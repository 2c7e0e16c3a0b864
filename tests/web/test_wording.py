"""The workbench's wording is all there and all used, and its pages know no rule set."""

import re

from lrc.errors import Problem
from lrc.language.library.lookup import built_in_names
from lrc.web.messages import shown_problem
from lrc.wording import phrasebook
from tests.support import ROOT

PAGES = "".join(path.read_text("utf-8") for path in ROOT.glob("templates/web/**/*.*"))
FOLDERS = ("web", "jobs/workspace", "jobs/previews")
CODE = "".join(p.read_text("utf-8") for own in FOLDERS for p in (ROOT / "lrc" / own).rglob("*.py"))
KEYS = {key[2:] for key in phrasebook("zh").phrases if key.startswith("w_")}


def test_each_key_is_used_and_each_that_is_asked_for_is_there():
    asked = re.findall(r"""\bt\(["'](\w+)["'][,) ]""", PAGES) + re.findall(r'"w_(\w+)"', CODE)
    assert {key for key in asked if not key.endswith("_")} <= KEYS
    words = {*re.findall(r"""["'](?:w_)?(\w+)["'{]""", PAGES + CODE)}
    starts = tuple(word for word in words if word.endswith("_"))
    assert {key for key in KEYS - words if not key.startswith(starts)} == set()


def test_no_page_names_a_rule_set():
    assert [name for name in built_in_names() if name in PAGES + CODE] == []


def test_a_hint_names_the_control_in_place_of_its_key():
    problem = Problem(f"{ROOT / 'a.csv'} 有误", hint="请写明 `datum: gcj-02`")
    shown = shown_problem(problem, phrasebook("zh"), ROOT)
    assert (shown.cause, shown.mends) == ("a.csv 有误", ["datum"])
    assert shown.hint == "请写明“坐标来源：高德、腾讯、DataV（GCJ-02）”"
