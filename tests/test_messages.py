"""Every sentence has its Chinese, with the same blanks."""

import ast
import inspect
import pickle
import re
import string
from collections import defaultdict
from pathlib import Path

import pytest

from lrc.cli import lrc
from lrc.errors import InputError, Problem, error_text, listing, quoted, row_place
from lrc.phrases import CATALOGUE, Phrase, read_catalogue
from lrc.wording import phrasebook
from tests.support import ROOT, commands_under

FOLDERS = sorted(path.parent for path in (ROOT / "lrc").rglob("__init__.py"))
each_folder = pytest.mark.parametrize(
    "folder", FOLDERS, ids=lambda folder: folder.relative_to(ROOT).as_posix()
)


def blanks(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


def phrases_in(folder):
    """Each call of Phrase, with its place."""
    for path in folder.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Phrase":
                yield f"{path.name}:{node.lineno}", node


def catalogue_of(folder):
    return read_catalogue(folder / CATALOGUE) if (folder / CATALOGUE).exists() else {}


@each_folder
def test_a_phrase_is_written_out_and_is_given_its_values(folder):
    for place, call in phrases_in(folder):
        assert isinstance(call.args[0], ast.Constant), place
        assert blanks(call.args[0].value) == {keyword.arg for keyword in call.keywords}, place


@each_folder
def test_a_catalogue_holds_just_the_phrases_of_its_folder(folder):
    used = {call.args[0].value for _, call in phrases_in(folder)} - {"", "{text}"}
    used |= {
        command.help
        for command in commands_under(lrc)
        if Path(inspect.getfile(command.callback)).parent == folder
    }
    assert used - set(catalogue_of(folder)) == set(), "these lack their Chinese"
    assert set(catalogue_of(folder)) - used == set(), "nothing uses these"


@each_folder
def test_a_translation_is_chinese_and_has_the_same_blanks(folder):
    for english, chinese in catalogue_of(folder).items():
        assert blanks(english) == blanks(chinese), english
        assert not chinese.isascii(), english
        assert all(flag in chinese for flag in re.findall(r"--[a-z-]+", english)), english


def test_a_sentence_has_one_translation():
    found = defaultdict(set)
    for folder in FOLDERS:
        for english, chinese in catalogue_of(folder).items():
            found[english].add(chinese)
    assert {english: own for english, own in found.items() if len(own) > 1} == {}


def test_a_wording_stands_once_and_has_the_same_blanks_in_both_languages():
    english, chinese = (phrasebook(language).phrases for language in ("en", "zh"))
    for key in set(english) - {"and_more"}:
        assert blanks(english[key]) - {"count"} == blanks(chinese[key]) - {"count"}, key
    texts = (path.read_text("utf-8") for path in ROOT.glob("templates/wording/*.yaml"))
    assert sum(len(re.findall(r"^[^\s#]", text, re.M)) for text in texts) == len(english)


def test_one_error_is_shown_in_either_language_after_a_journey_from_a_worker():
    cause = Phrase("there is no file {path}", path=listing([quoted("{a}"), "乙"]))
    error = pickle.loads(pickle.dumps(InputError(Problem(cause, row_place("表.csv", 3)))))
    assert str(error) == 'error: there is no file "{a}", 乙\n  表.csv, row 3'
    assert error_text(error.problems, "zh") == "错误：找不到文件“{a}”、乙\n  表.csv 第 3 行"
