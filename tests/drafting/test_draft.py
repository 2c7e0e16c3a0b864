"""`lrc draft` tells files apart by their contents, and guesses nothing that it cannot know."""

import gzip
import shutil
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT, box, geojson, own_rules, results, rows_of, write

pytestmark = pytest.mark.usefixtures("without_report")

YEAR = ("--from", "2024", "--to", "2024", "--timezone", "Asia/Shanghai")


def anonymous(source, names):
    """Copies files under names that say nothing. Gives the new name of each."""
    Path("job").mkdir()
    renamed = {name: f"文件 {at}{Path(name).suffix}" for at, name in enumerate(sorted(names))}
    for name, new in renamed.items():
        shutil.copyfile(source / name, Path("job", new))
    return renamed


def example(name, *but):
    folder = ROOT / "examples" / name
    return anonymous(folder, {p.name for p in folder.iterdir()} - {"assessment.yaml", *but})


def drafted():
    return yaml.load(Path("job/assessment.yaml").read_text("utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize(
    ("name", "rules"), [("region", "grade-region"), ("project", "grade-project")]
)
def test_a_draft_gives_what_the_written_assessment_gives(cli, name, rules):
    example(name)
    cli("draft", "job", "--rules", rules, *YEAR).ok()
    cli("run", "job", "--out", "out").ok()
    cli("demo", name, "--out", "demo").ok()
    assert results() == results("demo")


def test_the_raw_files_of_chongqing(cli, shared):
    source = shared / "data" / "chongqing"
    names = anonymous(
        source, ["counties.geojson", "statistics.csv", "thunder-days.csv", "strokes-2014.csv"]
    )
    cli("draft", "job", "--rules", "grade-region", "--from", "2014", "--to", "2014").ok()
    assert drafted()["subjects"] == {"file": names["counties.geojson"]}
    cli("run", "job", "--out", "out").ok()
    expected = (shared / "cases" / "chongqing-counties.csv").read_text("utf-8")
    assert {k: r["grade"] for k, r in results().items()} == {
        k: r["grade"] for k, r in rows_of(expected).items()
    }


@pytest.mark.parametrize(
    ("name", "rules", "subjects", "parts"),
    [
        (
            "city",
            "city-risk",
            "districts.geojson",
            {"buildings": "buildings.geojson", "incidents": "incidents.csv"},
        ),
        (
            "site",
            "site-grid",
            "site.geojson",
            {
                "objects": "objects.geojson",
                "survey": "soil.csv",
                "rods": "rods.csv",
                "ranges": "ranges.geojson",
                "equipment": "equipment.csv",
                "zones": "zones.geojson",
            },
        ),
        ("claims", "surge-claim", "claims.csv", {}),
    ],
)
def test_parts_are_known_by_their_columns(cli, name, rules, subjects, parts):
    names = example(name, "distances.csv")
    cli("draft", "job", "--rules", rules).ok()
    found = drafted()
    assert found["subjects"]["file"] == names[subjects]
    assert found["parts"] == {"strokes": {"file": [names["strokes.csv"]]}} | {
        p: names[f] for p, f in parts.items()
    }
    assert found.get("layers") == ({"terrain": names["terrain.tif"]} if name == "city" else None)


def test_the_period_is_never_guessed(cli):
    names = example("region")
    said = cli("draft", "job", "--rules", "grade-region", "--lang", "zh").ok().out
    assert "观测时段" in said and "gcj-02" in said and f"未采用 {names['submitted.csv']}" in said
    assert "from" not in drafted()["parts"]["strokes"] and drafted()["language"] == "zh"
    cli("run", "job", "--out", "out").refused("period")


def test_nothing_is_overwritten(cli):
    write("job/assessment.yaml", "# mine")
    cli("draft", "job", "--rules", "grade-region").refused("is there already")
    assert Path("job/assessment.yaml").read_text() == "# mine"


def test_what_is_not_used_is_named_with_its_reason(cli):
    geojson("job/a.geojson", {"1001": box(106, 29, 106.1, 29.1)}, name=["甲县"])
    write("job/b.csv", "名称,人口(万人)\n甲县,3\n")
    write("job/c.csv", "名称,GDP(亿元)\n别处,3\n")
    write("job/d.csv", "名称,2020,2021\n甲县,30,40\n")
    write("job/雷暴日.csv", "名称,2020,2021\n甲县,30,40\n")
    write("job/e.docx", "x")
    write("job/result/manifest.json", "{}")
    said = cli("draft", "job", "--rules", "grade-region").ok().out
    assert drafted()["tables"] == [
        {"file": "b.csv"},
        {"file": "雷暴日.csv", "series": "thunder_days"},
    ]
    for text in (
        "c.csv is not used: no id or name",
        "d.csv is not used: no column",
        "e.docx is not used",
        "no file gives economy, strokes",
    ):
        assert text in said
    assert "manifest" not in said


def test_long_and_packed_stroke_files_in_a_subfolder(cli):
    example("project", "strokes.csv")
    header, rows = (ROOT / "examples/project/strokes.csv").read_text().split("\n", 1)
    text = f"{header}\n" + rows * (1 + 2**20 // len(rows))
    write("job/2024/a.txt", text, "utf-16")
    Path("job/2024/b.gz").write_bytes(gzip.compress(text.encode()))
    cli("draft", "job", "--rules", "grade-project").ok()
    assert drafted()["parts"]["strokes"]["file"] == ["2024/a.txt", "2024/b.gz"]


def test_a_rule_set_of_ones_own(cli):
    rules = own_rules("inputs: {depth: {unit: m}}\nrules: {deep: {ref: '1', is: depth > 2 m}}")
    write("job/#1: wells.csv", "id,depth (m)\na,3\n")
    cli("draft", "job", "--rules", rules).ok()
    cli("run", "job", "--out", "out").ok()
    assert results()["a"]["deep"] == "yes"


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ((), "gives the subjects"),
        (("--from", "2024"), "both"),
        (("--from", "2024", "--to", "2023"), "ends before"),
        (("--timezone", "Mars"), "Mars"),
    ],
)
def test_refusals_write_nothing(cli, more, said):
    Path("job").mkdir()
    cli("draft", "job", "--rules", "grade-region", *more).refused(said)
    assert not list(Path("job").iterdir())
