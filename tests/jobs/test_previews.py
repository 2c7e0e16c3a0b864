"""What the workbench shows and edits, without a browser."""

import re
from pathlib import Path

import numpy as np
import pytest
import yaml

import lrc
from lrc import progress
from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.jobs.previews import trial
from lrc.jobs.previews.check import check_assessment
from lrc.jobs.previews.form import form_of
from lrc.jobs.previews.formulas import formulas_of
from lrc.jobs.previews.live_result import live_result
from lrc.jobs.previews.printed_tables import printed_tables
from lrc.jobs.workspace import archives, edition_edits, editions, edits, housekeeping, runs
from lrc.jobs.workspace.folders import Workspace
from lrc.jobs.workspace.form_rows import can_be_typed, first_row
from lrc.jobs.workspace.states import standing_of
from lrc.jobs.workspace.uploads import Uploads
from lrc.language.library.lookup import built_in_editions
from lrc.result.manifest import open_result
from tests.support import findings, results

pytestmark = pytest.mark.usefixtures("without_report")

STANDARD = "standards/lightning-risk-grade/2027.1.yaml"


@pytest.fixture
def workspace(here):
    return Workspace.opened(here / "workspace")


@pytest.fixture
def region(workspace):
    return housekeeping.start_from_example(workspace, "region", "en")


@pytest.fixture
def edition(workspace):
    origin = editions.rule_set(workspace, "grade-region@2017.2")
    return editions.new_edition(origin, "2027.1", "2027-01-01")


def change(edition, **values):
    named = {edits.control_name([STANDARD, *key.split("__")]): v for key, v in values.items()}
    edition_edits.save_controls(edition, edition.version(), named)


@pytest.mark.parametrize("key", [str(own.rules[0]) for own in built_in_editions()])
def test_every_rule_set_has_its_editor_and_an_empty_form_decides_nothing(workspace, key):
    formatter = Formatter(program := editions.rule_set(workspace, key).program(), "zh")
    assert {table.place.rpartition("/")[2] for table in printed_tables(formatter)} == {
        entry.name for entry in program.printed
    }
    formulas = list(formulas_of(formatter))
    patterns, main = [re.sub("<.*?>", ".+", one.key) for one in formulas], program.main.name
    assert any(re.fullmatch(pattern, main) for pattern in patterns)
    files = {own.home: yaml.load(own.content, yaml.CBaseLoader) for own in program.editions.all}
    rows = (row for table in printed_tables(formatter) for row in table.rows)
    controls = (c for own in (*rows, *formulas) for c in own.controls if c and c.name)
    for control in (one for one in controls if "/edges/" not in one.name):
        held = files
        for own in edits.keys_of(control.name):
            held = held[int(own) if isinstance(held, list) else own]
        assert held.strip() == control.value, control.name
    if can_be_typed(program):
        row = first_row(program, "subject", "1")
        folder = housekeeping.start_assessment(workspace, "a", key, "zh", row)
        form, live = form_of(folder.content(), 0, formatter), live_result(folder, 0, "zh")
        shown = {
            field.key for group in (*form.open.values(), *form.folded.values()) for field in group
        }
        assert shown >= {named.key for named in program.inputs().values()}
        assert live.verdict.text == "待定" or not live.lacking


@pytest.mark.parametrize(
    ("edge", "typed", "bands"),
    [
        (0, "0.08", ["< 0.08", "0.08 .. 0.29", "0.30 .. 1.06", "> 1.06"]),
        (1, "0.50", ["< 0.05", "0.05 .. 0.49", "0.50 .. 1.06", "> 1.06"]),
        (1, "0.505", ["< 0.05", "0.05 .. 0.504", "0.505 .. 1.06", "> 1.06"]),
        (2, "２", ["< 0.05", "0.05 .. 0.29", "0.30 .. 2", "> 2"]),
    ],
)
def test_both_bands_follow_a_threshold_and_it_can_be_undone(edition, edge, typed, bands):
    before = edition.texts()
    change(edition, **{f"tables__flash_density__edges__{edge}": typed})
    table = edition.program().symbols.tables["std.flash_density"]
    assert [row.interval.text for row in table.rows] == bands
    editions.undo(edition, edition.version())
    assert edition.texts() == before


def test_a_row_is_added_and_a_built_in_edition_is_never_changed(workspace, edition):
    table = next(t for t in printed_tables(Formatter(edition.program(), "zh")) if "面积" in t.title)
    values = {control.name: "0.5" for control in table.new_row}
    edition_edits.change_row(edition, edition.version(), table.place, "湿地", values)
    assert "湿地: 0.5" in edition.texts()[STANDARD]
    with pytest.raises(InputError, match="never changed"):
        change(edition.origin(), constants__x__is="1")


def stages_of(work):
    stages = set()
    with progress.heard_by(lambda stage, *_: stages.add(stage)):
        return work(), stages


@pytest.mark.parametrize(
    ("values", "reaches_strokes"),
    [
        ({"set/hazardous": "yes"}, False),
        ({"readings/gaps": "round"}, False),
        ({"parts/strokes/keep/current": "20 .. 300"}, True),
        ({"parts/strokes/to": "2024-08-31"}, True),
    ],
)
def test_a_preview_equals_a_run_and_reads_strokes_only_if_it_must(region, values, reaches_strokes):
    trial.trial_outcome(region)
    edits.save_values(region, None, values)
    preview, stages = stages_of(lambda: trial.trial_outcome(region))
    assert ("grouping_strokes" in stages or "reading_strokes" in stages) == reaches_strokes
    lrc.run(region.file, region.result)
    run = open_result(region.result, {})
    for ours, theirs in zip(
        preview.columns(*preview.program.results), run.columns(*run.program.results), strict=True
    ):
        np.testing.assert_array_equal(ours, theirs)


def test_a_preview_sees_a_changed_file_and_keeps_the_strokes_for_a_threshold(region, edition):
    def count_of(outcome):
        return outcome.columns(outcome.program.names["subject"]["flash_count"])[0].sum()

    lrc.run(region.file, region.result)
    change(edition, tables__flash_density__edges__2="1.20")
    before, stages = stages_of(lambda: trial.trial_outcome(region, edition.program()))
    assert "reading_strokes" not in stages
    lines = (region.path / "strokes.csv").read_bytes().splitlines(keepends=True)
    (region.path / "strokes.csv").write_bytes(b"".join(lines[::2]))
    assert count_of(trial.trial_outcome(region, edition.program())) < count_of(before)


def test_a_typed_value_fills_only_a_gap_and_a_match_joins_its_row(region):
    days = region.path / "thunder-days.csv"
    days.write_text("区划代码,雷暴日数(d/a)\n990101,33.4\n999999,51\n", "utf-8")
    values = {"typed/990121/thunder_days": "20", "tables/1/matches/999999": "990102"}
    edits.save_values(region, None, values)
    lrc.run(region.file, "out")
    found = {key: row["thunder_days"] for key, row in results().items() if row["thunder_days"]}
    assert found == {"990101": "33.4", "990102": "51", "990121": "20"}
    assert "unmatched_rows" not in findings()
    edits.save_values(region, None, {"typed/990101/thunder_days": "20"})
    with pytest.raises(InputError, match="990101"):
        lrc.run(region.file, "out")


def test_an_own_edition_has_its_formulas_and_a_changed_value_loses_its_source(edition):
    def source():
        return edition.program().symbols.tables["std.thunder_days"].confirmed

    assert "life_modulus" in [one.key for one in formulas_of(Formatter(edition.program(), "zh"))]
    assert source() == "draft"
    change(edition, tables__thunder_days__edges__1="35.0")
    assert source() == "unstated"
    change(edition, tables__thunder_days__confirmed="standard")
    change(edition, tables__thunder_days__edges__1="36.0")
    assert source() == "standard"


def test_a_result_that_came_alone_or_an_audit_of_one_is_not_out_of_date(workspace, region):
    def uploaded(batch, path):
        with (uploads := Uploads(workspace, batch * 8)).receiving(path.name, 0) as file:
            file.write(path.read_bytes())
        return uploads

    lrc.run(region.file, region.result)
    alone = archives.import_archive(uploaded("a", archives.export_result(region, Path("a.zip"))))
    basis = {"against": f"../{region.name}/result"}
    audit = runs.start_audit(uploaded("b", region.path / "submitted.csv"), "audit", basis, "en")
    runs.run_in_folder(audit, False)
    assert [standing_of(one).state for one in (alone, audit)] == ["result", "result"]
    lrc.run(region.file, region.result)
    (region.path / "strokes.csv").unlink()
    assert [standing_of(one).changed for one in (region, audit)] == [["strokes.csv"], [region.name]]


def test_a_row_under_another_name_can_be_matched_by_hand(region):
    table = region.path / "statistics.csv"
    table.write_text(table.read_text("utf-8").replace("990124,石桥县", "123,旧称"), "utf-8")
    (control,) = check_assessment(region, "zh").unmatched
    assert list(control.options) == ["石桥县"]
    edits.save_values(region, None, {control.name: "石桥县"})
    assert check_assessment(region, "zh").gaps == []
