"""The commands, the Python API and the result folder."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas
import pytest

import lrc
from tests.support import REGION, ROOT, STANDARD, assessment, edited, refusal, results, write

SUBJECTS = [{"id": "a", "flash_density": 2, "life_modulus": 2000}, {"id": "b", "name": "乙县"}]


def snapshot(folder="out"):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes()
        for p in Path(folder).rglob("*")
        if p.is_file()
    }


@pytest.mark.parametrize("example", ["region", "grid", "project"])
def test_each_example_runs_as_a_demo_and_as_a_copy(cli, example):
    answer = cli("demo", example).ok()
    assert "invented" in answer.out
    assert answer.out.rstrip().endswith(str(Path("lrc-demo/report.html")))
    assert "Reading strokes" in answer.err
    cli("init", example, "我的 评估").ok()
    cli("run", "我的 评估/assessment.yaml", "--out", "我的 评估/结果", "--lang", "zh").ok()
    assert results("我的 评估/结果") == results("lrc-demo")
    cli("init", example, "我的 评估").refused("already holds")


def test_the_result_folder(cli):
    cli("demo", "--out", "out").ok()
    files, manifest = snapshot(), json.loads(Path("out/manifest.json").read_bytes())
    assert set(files) == {
        *("assessment.yaml", "manifest.json", "report.html", REGION, STANDARD),
        *("results.csv", "results.gpkg", "results.xlsx", "data/notes.json"),
        *("data/subjects.parquet", "data/totals.parquet", "data/shapes.parquet"),
    }
    del files["manifest.json"]
    assert manifest["outputs"] == {
        name: hashlib.sha256(data).hexdigest() for name, data in files.items()
    }
    for used in manifest["inputs"]:
        assert (
            used["sha256"]
            == hashlib.sha256((ROOT / "examples/region" / used["file"]).read_bytes()).hexdigest()
        )
    assert (len(manifest["inputs"]), manifest["format"], manifest["readings"]["gaps"]) == (
        4,
        1,
        "lower_bound",
    )
    header = files["results.csv"].decode().splitlines()[0]
    assert header.startswith("\ufeffid,name,thunder_days (d/a),") and header.endswith(
        ",score,grade,missing"
    )
    assert str(ROOT).encode() not in files["report.html"] + Path("out/manifest.json").read_bytes()


def test_a_result_outlives_its_inputs_and_rules(cli):
    cli("init", "region", "job").ok()
    edited(STANDARD, 'extreme: "1, 2"\n      high: "3, 4"', 'extreme: "1"\n      high: "2, 3, 4"')
    before = lrc.run("job/assessment.yaml", out="out", rules="copy").explain("990102")
    shutil.rmtree("job")
    shutil.rmtree("copy")
    Path("out").rename("moved")
    assert cli("explain", "moved", "990102").ok().out == before + "\n"
    assert before.startswith("临溪区 (990102): high")
    edited(STANDARD, "0.0283", "0.0284", Path("moved"))
    cli("explain", "moved", "990102").refused("not as the run wrote it")


def test_bad_input_leaves_an_earlier_result_untouched(cli):
    cli("run", assessment(subjects=SUBJECTS), "--out", "out").ok()
    before = snapshot()
    cli("run", assessment(subjects=[{"id": "a", "area": -1}]), "--out", "out").refused(
        "assessment.yaml:5", "area is -1"
    )
    assert snapshot() == before


@pytest.mark.parametrize(
    ("failure", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_failure_while_writing_leaves_it_untouched_too(cli, monkeypatch, failure, status):
    cli("run", assessment(subjects=SUBJECTS), "--out", "out").ok()
    before = snapshot()

    def fail(*_, **__):
        raise failure

    monkeypatch.setattr("lrc.jobs.run.write_manifest", fail)
    assert cli("run", assessment(subjects=SUBJECTS[:1]), "--out", "out").status == status
    assert snapshot() == before
    assert sorted(os.listdir()) == ["assessment.yaml", "out"]  # noqa: PTH208


def test_what_a_run_may_replace(cli):
    path = assessment(subjects=SUBJECTS)
    cli("run", path, "--out", "out").ok()
    write("out/Thumbs.db", "x")
    cli("run", path, "--out", "out").ok()
    write("out/manifest.p7s", "x")
    cli("run", path, "--out", "out").refused("signed", "--force")
    cli("run", path, "--out", "out", "--force").ok()
    assert "manifest.p7s" not in snapshot()
    write("out/letters/to mayor.txt", "mine")
    cli("run", path, "--out", "out").refused("letters/to mayor.txt", "--force")
    cli("run", path, "--out", "out", "--force").ok()
    assert snapshot()["letters/to mayor.txt"] == b"mine"
    cli("run", path, "--out", ".", "--force").refused("cannot be replaced")
    cli("run", "out/assessment.yaml", "--out", "out", "--force").refused("which this run reads")
    cli("run", path, "--out", path).refused("is a file")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("rules: grade-region\nsubjects: a.csv", ["has no `format`", "format: 1"]),
        ("format: 1\nrules: grade-regoin\nsubjects: a.csv", ["a.yaml:2", "did you mean grade-region?"]),
        ("format: 1\nsubjects: a.csv", ["names no rules"]),
        ("format: 1\nrules: grade-region\nsubject: a.csv", ["a.yaml:3", "did you mean subjects?"]),
        ("format: 1\nrules：grade-region\nsubjects: a.csv", ["a.yaml:2", "full-width"]),
        ("format: 1\nrules: grade-region\nsubjects:\n  file：a.csv", ["a.yaml:4", "full-width"]),
        ("format: 1\nrules: grade-region\nsubjects:\n\tfile: a.csv", ["a.yaml:4", "not with tabs"]),
        ("format: 1\nrules: grade-region\nsubjects: {fil: a.csv}", ["did you mean file?"]),
        ("format: 1\nrules: grade-region\nsubjects: []", ["no subjects"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a}, {id: a}]", ["two subjects"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a, aera: 1}]", ["did you mean area?"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a}]\nset: {area: 3 kA}", ["a.yaml:4", "kA"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a}]\nreadings: {gaps: up}", ["a.yaml:4", "lower_bound, round"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a}]\nparts: {stroke: s.csv}", ["did you mean strokes?"]),
        ("format: 1\nrules: grade-region\nsubjects: [{id: a}]\nparts: {strokes: s.csv}", ["needs an outline"]),
        ("- just\n- a list", ["name: value"]),
        ("", ["is empty"]),
    ],
)  # fmt: skip
def test_a_bad_assessment_file(cli, text, says):
    cli("run", write("a.yaml", text), "--out", "out").refused(*says)
    assert not Path("out").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16"])
def test_an_assessment_saved_by_notepad(cli, encoding):
    text = "format: 1\r\ntitle: 评估\r\nlanguage: zh\r\nrules: grade-region\r\nsubjects: [{id: 甲, 面积: 3 公顷}]\r\n"
    assert (
        cli("run", write("a.yaml", text, encoding), "--out", "out")
        .ok()
        .out.startswith("评估\n规则")
    )
    assert results()["甲"]["area"] == "0.03"


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["demo", "regions"], "use one of"),
        (["run", "none.yaml", "--out", "out"], "there is no file none.yaml"),
        (["run", "t.csv", "--out", "out"], "lrc eval"),
        (["eval", "grade-region", "."], "is a folder"),
        (["eval", "grade-region@1999", "t.csv"], "grade-region@2017.2"),
        (["eval", "grade-region", "t.csv", "--set", "area"], "NAME=VALUE"),
        (["eval", "grade-region", "t.csv", "--set", "area=1,5 km2"], "needs a number"),
        (["eval", "grade-region", "t.csv", "--set", "score=1"], "not an input"),
        (["eval", "grade-region", "t.csv", "--set", "area="], "set to no value"),
        (["eval", "grade-region", "t.csv", "--reading", "gap=round"], "did you mean gaps?"),
        (["eval", "grade-region", "t.csv", "--out", "t.csv"], "the table itself"),
        (["eval", "grade-region", "t.csv", "--encoding", "hex"], "not an encoding"),
        (["explain", ".", "a"], "holds no result"),
        (["rules", "show", ROOT / STANDARD], "not a rule file"),
    ],
)
def test_a_bad_call(cli, arguments, says):
    write("t.csv", "id,area\na,1")
    cli(*arguments).refused(says)


def test_eval_fills_gaps_only_and_follows_a_reading(cli):
    path = write("t.csv", "id,thunder_days\na,30.85\nb,")
    answer = cli(
        "eval", "grade-region", path, "--set", "thunder_days=60 d/a", "--reading", "gaps=round"
    )
    assert [row["thunder_level"] for row in answer.rows().values()] == ["II", "I"]
    assert answer.out.startswith("id,")
    found = cli("eval", "grade-region", path, "--json").json()
    assert (found["rules"], found["subjects"][0]["thunder_level"]) == ("grade-region@2017.2", "III")
    assert found["subjects"][1]["thunder_days"] is None
    assert "thunder_days" in found["subjects"][1]["missing"]


def test_explain_as_json_and_an_unknown_id(cli):
    cli("run", assessment(subjects=SUBJECTS), "--out", "out").ok()
    found = cli("explain", "out", "a", "--json").json()
    score = found["steps"][0]["steps"][0]
    assert (found["value"], score["name"], score["value"], score["ref"]) == (
        "extreme",
        "score",
        1,
        "Eq. 1",
    )
    assert (
        cli("explain", "out", "乙县", "--lang", "zh")
        .ok()
        .out.startswith("乙县 (b)：待定，缺少雷暴日数")
    )
    cli("explain", "out", "c").refused('no subject "c"')


def test_rules_list_and_show(cli):
    listed = {entry["name"] for entry in cli("rules", "list", "--json").json()}
    assert listed == {folder.name for folder in (ROOT / "rules").iterdir()}
    assert "grade-region@2017.2" in cli("rules", "list").ok().out
    text = cli("rules", "show", "grade-project").ok().out
    for fragment in (
        "22.8 .. 30.8",
        "[Table A.6]",
        "likelihood * consequence",
        "largest_numeral",
        "DB23/T",
    ):
        assert fragment in text
    assert "FAILS" not in text
    assert "[表 A.1]" in cli("rules", "show", "grade-region", "--lang", "zh").ok().out
    assert cli("rules", "show", "grade-region", "--json").json()["readings"]["events"] == [
        "flashes",
        "strokes",
    ]


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "gbk"])
def test_a_console_that_is_not_utf8(cli, encoding):
    def call(*arguments):
        environment = os.environ | {"PYTHONIOENCODING": encoding}
        done = subprocess.run(
            [sys.executable, "-m", "lrc", *arguments], env=environment, capture_output=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    cli("run", assessment(subjects=SUBJECTS), "--out", "out").ok()
    assert "undecided" in call("explain", "out", "b").decode(encoding)
    assert "乙县" in call("eval", "grade-region", write("t.csv", "id,area\n乙县,1")).decode("utf-8")


def test_eval_loads_no_heavy_library(here):
    write("t.csv", "id,area\na,1")
    code = (
        "import atexit, sys, lrc.cli; atexit.register(lambda: print(*sys.modules)); "
        "sys.modules['dask'] = None; lrc.cli.main()"  # pint would load it, where it is installed
    )
    done = subprocess.run(
        [sys.executable, "-c", code, "eval", "grade-region", "t.csv"], capture_output=True
    )
    assert done.returncode == 0
    assert not {b"geopandas", b"shapely", b"rasterio", b"jinja2"} & set(done.stdout.split())


def test_the_public_api():
    assert lrc.__all__ == ["InputError", "Result", "RuleSet", "load", "run"]
    frame = pandas.DataFrame(
        {
            "flash_density": pandas.array([2, None], "Float32"),
            "life_modulus": pandas.array([500, 10], "Int64"),
            "economic_modulus": [1, 1],
            "land_use": pandas.Categorical(["耕地", None]),
            "hazardous": pandas.array([False, None], "boolean"),
        },
        index=["x", "y"],
    )
    result = lrc.load("grade-region").evaluate(frame, set={"thunder_days": "36 d/a"})
    np.testing.assert_array_equal(result["score"], [2, np.nan])
    assert (len(result), list(result["grade"]), list(result["id"])) == (
        2,
        ["extreme", None],
        ["x", "y"],
    )
    table = result.to_frame()
    assert (table.grade[0], table.land_use[0], list(table.hazardous)) == (
        "extreme",
        "cropland",
        [False, False],
    )
    assert table.missing[1].startswith("flash_density, mean_current")
    assert result.explain("x").startswith("x: extreme")
    with pytest.raises(KeyError, match="did you mean score"):
        result["scor"]


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ({"area": [1, -1]}, 'column "area", row 1'),
        ({"economy": [np.inf]}, "outside its range"),
        ({"area": ["x"]}, "needs a number"),
        ({"area": [True]}, "needs a number"),
        ({"area": [1, 2], "economy": [1]}, "differ in length"),
        ({"area": [[1, 2]]}, "one value for each row"),
        ({"land_use": ["forest", "sea"]}, "row 1"),
        ({"zzz": [1]}, "no column"),
        ([1, 2], "a DataFrame or a mapping"),
    ],
)
def test_the_api_checks_its_inputs(table, says):
    assert says in refusal(lrc.load("grade-region").evaluate, table)


def test_an_empty_table_and_a_masked_array():
    rules = lrc.load("grade-region")
    assert len(rules.evaluate({"area": []}).to_frame()) == 0
    days = np.ma.masked_equal([60, -999], -999)
    assert list(rules.evaluate({"thunder_days": days})["thunder_level"]) == ["I", None]
