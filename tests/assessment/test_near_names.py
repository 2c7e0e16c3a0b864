"""A mistyped subject gets its near match."""

from pathlib import Path

import pytest

from lrc.result.near_names import near_names
from tests.support import assessment, findings, write

NAMES = ["白鹭县", "青岩区", "青山区", "忠县", "涪陵", "石柱土家族自治县"]
SUBJECTS = [{"id": f"A{at}", "name": name} for at, name in enumerate(NAMES)]
SLIPS = [
    ("白鹿县", "白鹭县"),
    ("白鹿", "白鹭县"),
    ("中县", "忠县"),
    ("培陵", "涪陵"),
    ("青石区", "青岩区 or 青山区"),
]


@pytest.mark.parametrize(("typed", "meant"), SLIPS)
def test_in_a_joined_table(cli, typed, meant):
    table = write("t.csv", f"name,population\n{typed},100\n")
    cli("run", assessment(subjects=SUBJECTS, tables=[str(table)]), "--out", "out").ok()
    assert findings()["likely_match"]["text"].endswith(f"is not used. Is it {meant}?")


def test_in_explain(cli):
    cli("run", assessment(subjects=SUBJECTS), "--out", "out").ok()
    for typed, meant in SLIPS:
        cli("explain", "out", typed).refused(f"did you mean {meant}?")
    cli("explain", "out", "黑水县").refused("the ids are A0, A1")


def test_after_the_option_id(cli):
    cli("init", "iec-2010-house", "job").ok()
    text = (path := Path("job/assessment.yaml")).read_text("utf-8")
    path.write_text(text.replace("id: house", "id: 白鹭县"), "utf-8")
    cli("advise", path, "--id", "白鹿县").refused("did you mean 白鹭县?")


def test_a_chinese_finding_offers_each_of_the_equally_near(cli):
    tables = [str(write("t.csv", "name,population\n青石区,100\n"))]
    cli("run", assessment(subjects=SUBJECTS, tables=tables, language="zh"), "--out", "out").ok()
    assert "青岩区 或 青山区" in findings()["likely_match"]["text"]


def test_the_nearest_alone_is_offered_and_none_among_many():
    assert near_names("沙弯岭县", ["沙岭镇", "沙湾岭县", "沙湾岭县"]) == ["沙湾岭县"]
    assert near_names("中山镇", ["东山镇", "西山镇", "南山镇", "北山镇"]) == []
