"""Which language the terminal speaks, and that its Chinese is all Chinese."""

import json
import re
import sys
from pathlib import Path

import pytest

from lrc import progress
from lrc.cli import console, lrc
from lrc.jobs.examples import example_names
from tests.support import ROOT, commands_under, results, write

COMMANDS = list(commands_under(lrc).values())
# Names of formats and programs, and what the user types as it stands.
AS_TYPED = """lrc json schema csv pdf yaml excel dask rfc utf asia shanghai dmy mdy point comma tab space
area distance report html fit pem surge claim key password region grade xlsx pkcs usb crl
assessor reviewer approver word docx workspace"""


def english_in(text, allowed=()):
    text = re.sub(r"--[a-z-]+|`[^`]*`", "", text)
    known = {*AS_TYPED.split(), *allowed, *(w for c in COMMANDS for n in c for w in n.split("-"))}
    return [word for word in re.findall("[A-Za-z]{3,}", text) if word.lower() not in known]


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_every_help_page_is_chinese(cli, words):
    page = cli(*words, "--help", "--lang", "zh").ok().out
    assert page.startswith("用法：lrc") and "--lang" in page
    assert english_in(page) == []
    assert cli(*words, "--help").ok().out.startswith("Usage: lrc")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("run", "缺少参数“评估文件”"),
        ("run a.yaml", "缺少选项“--out”"),
        ("run a.yaml --out", "后面需要一个值"),
        ("run a.yaml --uot b", "没有选项“--uot”"),
        ("run a.yaml b.yaml --out c", "多出了参数"),
        ("run 无.yaml --out c", "找不到文件 无.yaml"),
        ("rnu", "没有命令“rnu”"),
        ("eval grade-region t.csv --set area", "应写成“名称=值”"),
        ("eval grade-region t.csv --decimal 点", "不在可选范围内"),
        ("eval grade-region t.csv --header-row 三", "不是整数"),
        ("eval grade-region t.csv --header-row 0", "超出范围"),
        ("demo --pdf=1", "后面不带值"),
    ],
)
def test_a_wrong_call_is_answered_in_chinese(cli, line, said):
    answer = cli("--lang", "zh", *line.split())
    answer.refused(said)
    assert english_in(answer.err, ["rnu"]) == []


@pytest.fixture
def on_terminal(monkeypatch):
    def attach(*streams):
        for name in streams:
            monkeypatch.setattr(getattr(sys, name), "isatty", lambda: True)

    for variable in ("LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("LANG", "zh_CN.UTF-8")
    return attach


def test_the_systems_language_counts_only_on_a_terminal(cli, on_terminal):
    cli("explain", "nowhere", "a").refused("error: ")
    on_terminal("stderr")
    cli("explain", "nowhere", "a").refused("错误：")
    assert "雷" not in cli("rules", "list").ok().out
    on_terminal("stdout")
    assert "雷" in cli("rules", "list").ok().out


def test_the_option_comes_before_the_variable_and_that_before_the_system(
    cli, on_terminal, monkeypatch
):
    on_terminal("stderr")
    monkeypatch.setenv("LRC_LANG", "en")
    cli("explain", "nowhere", "a").refused("error: ")
    cli("explain", "nowhere", "a", "--lang=zh").refused("错误：")


def test_files_and_json_do_not_follow_the_variable(cli, monkeypatch):
    table = write("t.csv", "id,thunder_days\na,200\n")
    calls = [
        ("eval", "grade-region", table),
        ("eval", "grade-region", table, "--json"),
        ("rules", "list", "--json"),
    ]
    before = [cli(*call).ok().out for call in calls]
    monkeypatch.setenv("LRC_LANG", "zh_CN")
    assert [cli(*call).ok().out for call in calls] == before
    answer = cli("demo", "--out", "out").ok()
    assert "极高" in answer.out and "--lang zh" in answer.out and "读取" in answer.err
    assert english_in(answer.out, ["out"]) == []
    assert json.loads(Path("out/manifest.json").read_bytes())["language"] == "en"
    assert "极高" in cli("explain", "out", "990101").ok().out + answer.out


@pytest.mark.parametrize("name", example_names())
def test_a_chinese_copy_of_an_example_is_chinese(cli, name):
    cli("init", name, "job", "--lang", "zh").ok()
    text = Path("job/assessment.yaml").read_text("utf-8")
    assert "language: zh" in text
    assert all(
        re.search("[一-鿿]", comment) for comment in re.findall(r"(?m)^# (?!\s|\S+:).*", text)
    )
    assert {p.name for p in Path("job").iterdir()} == {
        p.name for p in (ROOT / "examples" / name).iterdir()
    }


@pytest.mark.parametrize(
    "name", ["gb-50057", "gb-50343", "nfpa-780", "qx-t-85", "temporary-event", "iec-2010-house"]
)
@pytest.mark.usefixtures("without_report")
def test_a_chinese_copy_gives_the_same_figures(cli, name):
    cli("init", name, "job", "--lang", "zh").ok()
    assert "报告" in cli("run", "job", "--out", "zh").ok().out
    cli("demo", name, "--out", "en").ok()
    chinese, english = (
        [row | {"id": "", "name": ""} for row in results(f).values()] for f in ("zh", "en")
    )
    assert chinese == english


def test_a_line_of_progress_is_not_repeated_unchanged(capsys, monkeypatch):
    monkeypatch.setattr(console, "_QUIET_SECONDS", -1)
    with console.showing_progress():
        for done in (0, 0, 5, 5, 7):
            progress.report("evaluating", done, 9)
    start = "Evaluating the rules..."
    assert capsys.readouterr().err.splitlines() == [start, f"{start} 5 / 9", f"{start} 7 / 9"]
