"""Superseded editions stay loadable, name their successors, and leave no edit behind unseen."""

import shutil
from pathlib import Path

import pytest

import lrc
from tests.support import ROOT, assessment, findings, own_rules, results, write

OLD_STANDARD = Path("standards/lightning-risk-grade/2017-draft.yaml")
SUCCESSORS = [
    ("iec-62305-2@2010", "iec-62305-2@2010.1"),
    ("iec-62305-2@2024", "iec-62305-2@2024.1"),
    ("grade-project@2017.1", "grade-project@2017.2"),
    ("site-grid@1", "site-grid@2"),
]


def edited_old_copy(cli, folder):
    cli("rules", "copy", "grade-region@2017.1", folder).ok()
    path = folder / OLD_STANDARD
    write(path, path.read_text("utf-8").replace("cropland: 0.128", "cropland: 0.2"))


def test_the_list_shows_the_current_ones_and_its_json_all(cli):
    text = cli("rules", "list").ok().out
    listed = {f"{e['name']}@{e['version']}": e for e in cli("rules", "list", "--json").json()}
    for old, new in SUCCESSORS:
        assert (listed[old]["superseded_by"], listed[new]["superseded_by"]) == (new, None)
        assert f"{new} " in text and f"{old} " not in text


@pytest.mark.parametrize(("old", "new"), SUCCESSORS)
def test_an_old_version_names_its_successor(cli, old, new):
    table = write("t.csv", "id,flash_density\na,2")
    assert f"{old} has been superseded by {new}," in cli("eval", old, table).ok().err
    assert "superseded" not in cli("eval", new, table).ok().err


def test_a_bare_name_is_the_newest_and_a_version_is_exact():
    assert repr(lrc.load("iec-62305-2")) == "<RuleSet iec-62305-2@2024.1>"
    assert repr(lrc.load("iec-62305-2@2010")) == "<RuleSet iec-62305-2@2010>"


def test_a_copy_of_an_old_version_is_built_in_until_it_is_edited(cli):
    cli("rules", "copy", "grade-region@2017.1", "plain").ok()
    shipped = ROOT / "superseded" / OLD_STANDARD
    assert ("plain" / OLD_STANDARD).read_bytes() == shipped.read_bytes()
    cli("run", assessment(rules="plain", subjects=[{"id": "a"}]), "--out", "out").ok()
    assert "modified" not in findings() and not findings()["superseded"].get("doubt")
    edited_old_copy(cli, Path("edited"))
    assert repr(lrc.load("edited")) == "<RuleSet grade-region@2017.1 (modified)>"


def test_own_rules_can_extend_an_old_version_beside_a_copy_of_the_new(cli):
    cli("rules", "copy", "iec-62305-2@2010.1", "lib").ok()
    path = own_rules("extends: iec-62305-2@2010", Path("lib"))
    assert "by iec-62305-2@2010.1" in cli("eval", path, write("t.csv", "id,height\na,5")).ok().err


def test_a_name_with_no_version_keeps_to_the_folders_copy(cli):
    edited_old_copy(cli, Path("lib"))
    path = own_rules("extends: grade-region", Path("lib"))
    subject = {"id": "a", "land_use": "cropland", "area": 10, "population": 100}
    cli("run", assessment(rules=path, subjects=[subject]), "--out", "out").ok()
    assert float(results()["a"]["life_modulus"]) == pytest.approx(100 / (0.2 * 10))


@pytest.mark.parametrize(("folder", "rules"), [("lib", "lib"), (".", "grade-region")])
def test_edits_that_a_new_version_leaves_behind_are_a_finding(cli, folder, rules):
    edited_old_copy(cli, Path(folder))
    if folder == "lib":
        cli("rules", "copy", "grade-region", folder).ok()
    path = assessment(rules=rules, subjects=[{"id": "a"}])
    cli("run", path, "--out", "out").ok()
    assert "edits_left_behind" in findings()
    shutil.copyfile(ROOT / "superseded" / OLD_STANDARD, folder / OLD_STANDARD)
    cli("run", path, "--out", "out").ok()
    assert "edits_left_behind" not in findings()


def test_an_own_edition_cannot_take_a_built_in_version(cli):
    answer = cli("rules", "copy", "iec-62305-2@2010", "lib", "--version", "2010.1")
    answer.refused("iec-62305-2@2010.1 is a built-in edition")
