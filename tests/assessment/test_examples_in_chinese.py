"""The examples have a Chinese title and cover, and Chinese for their comments."""

import json
import re
from pathlib import Path

import pytest

from lrc.assessment.schema import read_assessment
from lrc.phrases import read_catalogue
from tests.support import ROOT, assessment

EXAMPLES = sorted(ROOT.glob("examples/*/assessment.yaml"))
CHINESE = read_catalogue(ROOT / "examples" / "chinese.yaml")
each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)


@pytest.mark.parametrize(
    ("language", "title", "office"), [("en", "Two towns", "Bureau"), ("zh", "两个镇", "气象局")]
)
def test_the_title_and_the_cover_follow_the_language(cli, language, title, office):
    file = assessment(
        title={"en": "Two towns", "zh": "两个镇"},
        office={"en": "Bureau", "zh": "气象局"},
        client={"zh": "市政府"},
        number="A-17",
        subjects=[{"id": "a"}],
    )
    cli("run", file, "--out", "out", "--lang", language).ok()
    manifest = json.loads(Path("out/manifest.json").read_bytes())
    assert manifest["title"] == title
    assert manifest["cover"] == {"number": "A-17", "client": "市政府", "office": office}


@each_example
def test_an_example_has_its_title_and_cover_in_each_language(path):
    file = read_assessment(path).file
    assert file.title.en and file.title.zh
    for words in (file.title, file.office, file.client):
        assert words.en.isascii() and not re.search("[a-z]{3}", words.zh)


@each_example
def test_each_comment_has_its_chinese(path):
    comments = re.findall(r"# (?:(?! # ).)*", path.read_text("utf-8"))
    prose = [text for text in comments if not re.match(r"# (- \S+$|[a-z]+: )", text)]
    assert set(prose) <= CHINESE.keys()


def test_each_translation_is_used():
    paths = (
        path for end in ("yaml", "csv", "geojson") for path in ROOT.glob(f"examples/*/*.{end}")
    )
    text = "\n".join(path.read_text("utf-8") for path in paths)
    assert [english for english in CHINESE if english not in text] == []
