"""What the docs show, works."""

import re
import shlex

import pytest
from support import ROOT, write

from lrc.assessment.schema import read_assessment

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)


@pytest.mark.parametrize("page", ["README.md", "README.zh-CN.md"])
def test_the_readmes_commands(cli, page):
    outputs = [
        cli(*shlex.split(line, comments=True)[1:]).ok().out
        for line in blocks(page, "sh")[1].splitlines()
    ]
    explained = " ".join(outputs[3].split())
    assert "(990121)" in explained
    for excerpt in blocks(page, "text"):
        assert all(" ".join(line.split()) in explained for line in excerpt.splitlines()[:-1])


def test_the_python_example(capsys):
    exec(blocks("docs/commands.md", "python")[0])
    assert "a：极高" in capsys.readouterr().out


def test_the_whole_rule_set(cli):
    path = write("frost.yaml", blocks("docs/rule-language.md", "yaml")[0])
    assert "on the edge: holds" in cli("rules", "show", path).ok().out


def test_the_assessment_file(here):
    path = write("a.yaml", blocks("docs/assessments.md", "yaml")[0])
    assert read_assessment(path).file.grid.size == "5 km"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        text = (page.parent / file if file else page).read_text("utf-8")
        headings = [
            re.sub(r"[^\w -]", "", h).lower().replace(" ", "-")
            for h in re.findall(r"^#+ (.*)", text, re.M)
        ]
        assert not anchor or anchor in headings
