"""Nothing that the user made or edited is replaced without --force, nor is another job's result."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

from tests.support import ROOT, assessment, results, write

SUBJECTS = [{"id": "a", "flash_density": 2, "life_modulus": 2000}]
TABLE = "id,flash_density,life_modulus,grade\na,2,2000,extreme\n"


def snapshot(folder="out"):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def edit(name):
    Path(name).write_bytes(Path(name).read_bytes() + b"mine")


def forget_the_job(folder="out"):
    path = Path(folder, "manifest.json")
    manifest = json.loads(path.read_bytes())
    del manifest["job"]
    path.write_text(json.dumps(manifest))


@pytest.fixture
def jobs(here):
    for name in ("a", "b"):
        write(f"{name}/t.csv", TABLE.replace("a,2", f"{name},2"))
        assessment(f"{name}/assessment.yaml", subjects="t.csv")
    return [
        ("run", "a/assessment.yaml"),
        ("run", "b/assessment.yaml"),
        ("audit", "a/t.csv", "--rules", "grade-region"),
        ("audit", "b/t.csv", "--rules", "grade-region"),
        ("rules", "diff", "grade-region", "grade-region", "--on", "a/t.csv"),
        ("rules", "diff", "grade-region", "grade-region", "--on", "b/t.csv"),
        ("demo", "project"),
    ]


def test_a_job_replaces_its_own_unedited_result_and_no_other(cli, jobs):
    for job in jobs:
        cli(*job, "--out", "out", "--force")
        assert cli(*job, "--out", "out", "--lang", "zh").status in (0, 1)
        before = snapshot()
        for other in jobs:
            if other[0] != job[0] and (job[0], other[0]) != ("demo", "run"):
                cli(*other, "--out", "out").refused("another job", "report.html", "--force")
        assert snapshot() == before
        edit("out/report.html")
        cli(*job, "--out", "out").refused("were edited", "report.html", "--force")
        assert Path("out/report.html").read_bytes().endswith(b"mine")


def test_a_run_replaces_any_runs_result_and_a_demo_any_demos(cli, jobs):
    cli(*jobs[0], "--out", "out").ok()
    assessment("a/assessment.yaml", subjects=SUBJECTS, title="Another title")
    cli("run", "a", "--out", "out").ok()
    shutil.move("a", "moved")
    cli("run", "moved/assessment.yaml", "--out", "out").ok()
    cli(*jobs[1], "--out", "out").ok()
    cli("demo", "project").ok()
    cli("demo", "region", "--lang", "zh").ok()
    forget_the_job("lrc-demo")
    cli("demo", "project").ok()


def test_a_result_that_names_no_job_is_known_by_its_kind(cli, jobs):
    cli(*jobs[0], "--out", "out").ok()
    forget_the_job()
    for other in (jobs[2], jobs[-1]):
        cli(*other, "--out", "out").refused("another job")
    write("a/t.csv", TABLE.replace("a,2", "c,2"))
    cli(*jobs[0], "--out", "out").ok()
    assert list(results()) == ["c"]


def test_force_keeps_what_the_new_result_does_not_need(cli, jobs):
    cli(*jobs[0], "--out", "out").ok()
    edit("out/results.xlsx")
    write("out/notes/mine.txt", "mine")
    Path("out/empty").mkdir()
    cli(*jobs[2], "--out", "out").refused("another job", "replaced: results.xlsx", "notes/mine.txt")
    cli(*jobs[2], "--out", "out", "--force")
    assert Path("out/audit.csv").exists() and not Path("out/results.csv").exists()
    assert Path("out/results.xlsx").read_bytes().endswith(b"mine")
    assert Path("out/notes/mine.txt").exists() and Path("out/empty").is_dir()


def test_letters_know_their_own(cli, program):
    cli("run", ROOT / "examples/claims", "--out", "out").ok()
    first, second = list(results())[:2]
    letters = ("letters", "out", first, "--out", "post", "--pdf")
    write("post/mine.txt", "mine")
    cli(*letters).ok()
    cli(*letters, "--lang", "zh").ok()
    read = program("pdftotext", f"post/{first}.pdf", "-")
    assert first in read.stdout and not read.stderr
    shutil.copytree("out", "other")
    cli("letters", "other", first, "--out", "post").refused(f"{first}.html", "--force")
    edit(f"post/{first}.pdf")
    write(f"post/{second}.html", "mine")
    before = snapshot("post")
    cli(*letters).refused(f"{first}.pdf")
    cli("letters", "out", "--out", "post").refused(f"{second}.html")
    assert snapshot("post") == before
    cli(*letters, "--force").ok()
    assert Path(f"post/{first}.pdf").read_bytes().rstrip().endswith(b"%%EOF")
    assert Path("post/mine.txt").exists()


def test_a_fit_knows_its_own_page(cli):
    distances = np.random.default_rng(1).gamma(2, 400, 600)
    for name in ("one.csv", "other.csv"):
        write(name, "distance\n" + "\n".join(map(str, distances)))
    flags = ("--out", "own", "--starts", 1)
    cli("fit", "one.csv", *flags).ok()
    cli("fit", "one.csv", *flags, "--seed", 3).ok()
    cli("fit", "other.csv", *flags).refused("fit.html", "--force")
    edit("own/fit.html")
    cli("fit", "one.csv", *flags, "--edition", "2099").refused("fit.html")
    assert list(snapshot("own")) == [Path("own/fit.html")]
    cli("fit", "one.csv", *flags, "--edition", "2099", "--force").ok()
    assert b"mine" not in Path("own/fit.html").read_bytes()[-9:] and len(snapshot("own")) == 3


def test_an_edited_schema_is_kept(cli):
    cli("rules", "copy", "grade-region", "copy").ok()
    schema = ("rules", "schema", "--into", "copy")
    cli(*schema).ok()
    cli(*schema, "--lang", "zh").ok()
    assert "$defs" in json.loads(Path("copy/lrc.schema.json").read_bytes())
    edit("copy/lrc.schema.json")
    cli(*schema).refused("lrc.schema.json", "--force")
    cli(*schema, "--force").ok()
