"""What the docs show, works."""

import re
import shlex
from pathlib import Path

import pytest

from lrc.assessment.cover import read_cover_file
from lrc.assessment.schema import read_assessment
from tests.support import ROOT, write

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)


def command(cli, line):
    answer = cli(*shlex.split(line, comments=True)[1:])
    assert answer.status == bool(re.search("exits with 1|状态为 1", line)), (
        line + answer.out + answer.err
    )
    return answer.out


@pytest.mark.parametrize(
    "page",
    ["auditing", "calibrating", "editing", "new-standard", "signing", "structures", "claims"],
)
def test_a_walk_through(cli, page, monkeypatch):
    """Saves and edits the files as the page says, runs its commands, and finds what it quotes."""
    text, file, printed = (ROOT / "docs" / f"{page}.md").read_text("utf-8"), None, ""
    monkeypatch.setenv("LRC_KEY_PASSWORD", "any")
    for prose, language, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", text, re.S):
        file = next(iter(re.findall(r"(?:[Ii]n|Save as)\s`([^`]+\.(?:yaml|csv))`", prose)), file)
        if language == "sh":
            printed = " ".join(" ".join(command(cli, line) for line in block.splitlines()).split())
        elif language == "text":
            for line in block.splitlines():
                assert " ".join(line.split()) in printed, printed
        elif language == "diff":
            content = Path(file).read_text("utf-8")
            for old, new in re.findall(r"^-(.*)\n((?:\+.*\n)+)", block, re.M):
                assert content.count(old) == 1
                content = content.replace(old, re.sub(r"^\+", "", new, flags=re.M)[:-1])
            Path(file).write_text(content, "utf-8")
        elif language != "console":
            write(file, block)
    assert list(Path().glob("**/report.html"))


@pytest.mark.parametrize("page", ["README.md", "README.zh-CN.md"])
def test_the_readmes_commands(cli, page):
    outputs = [command(cli, line) for line in blocks(page, "sh")[1].splitlines()]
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


def test_the_rule_set_with_lists(cli):
    path = write("harvest.yaml", blocks("docs/rule-language.md", "yaml")[-1])
    assert "one of each: holds" in cli("rules", "show", path).ok().out


def test_the_assessment_file(here):
    cover = write("c.yaml", "format: 1\n" + blocks("docs/reports.md", "yaml")[0])
    assert read_cover_file(cover).day == "2025-03-01"
    path = write("a.yaml", blocks("docs/assessments.md", "yaml")[0])
    assert read_assessment(path).file.grid.size == "5 km"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        text = (page.parent / file if file else page).read_text("utf-8", "replace")
        headings = [
            re.sub(r"[^\w -]", "", h).lower().replace(" ", "-")
            for h in re.findall(r"^#+ (.*)", text, re.M)
        ]
        assert not anchor or anchor in headings
