"""risk-zoning, against plain numpy. Its rule file holds the constructed cases."""

from pathlib import Path

import numpy as np
import pandas
import pytest
import rasterio
import yaml

from lrc.api import Result
from lrc.assessment.earlier import Earlier
from lrc.assessment.gather import gather
from lrc.assessment.schema import read_assessment
from lrc.engine import statistics
from lrc.language.compiler import load_program
from lrc.readers.strokes import disk_sort
from lrc.result.manifest import open_result
from tests.support import (
    ROOT,
    YEAR,
    assessment,
    box,
    findings,
    geojson,
    results,
    stroke_file,
    write,
)

SIX = """
    id,flash_density,intensity,soil_conductivity,elevation,relief
    1,1,0.55,10,200,5
    2,2,0.6,30,400,20
    3,3,0.75,20,1200,85
    4,5,0.95,10,700,45
    5,4,0.7,50,300,10
    6,2,0.5,40,200,5
"""


def rescaled(values, among=slice(None)):
    least, greatest = values[among].min(), values[among].max()
    return 0.5 + 0.5 * np.clip((values - least) / (greatest - least), 0, 1)


def entropy_weights(*factors):
    shares = np.array([factor / factor.sum() for factor in factors])
    spread = 1 + (shares * np.log(shares)).sum(axis=1) / np.log(shares.shape[1])
    return spread / spread.sum()


def weighed(*factors):
    return entropy_weights(*factors) @ np.array(factors)


def test_a_table_of_six_cells_and_its_audit(cli):
    found = cli("eval", "risk-zoning", write("t.csv", SIX), "--reading", "classes=three_natural")
    classes = [row["hazard_class"] for row in found.rows().values()]
    assert classes == ["low", "middle", "high", "high", "high", "middle"]
    cli("run", assessment(rules="risk-zoning", subjects="t.csv"), "--out", "out").ok()
    assert {"is_risk", "has_population_density", "has_protection"} <= findings().keys()
    claims = write("claims.csv", "编号,风险等级\n1,低风险区\n3,较高")
    said = cli("audit", claims, "--against", "out").faulty()
    assert "3: understated" in said and "1: confirmed" in said
    said = cli("explain", "out", "2").ok().out
    assert "the natural break that ends class 1 of 5 of hazard index, over 6 subjects" in said
    assert "relative to all subjects" in said and "No change of a single input" not in said


def test_a_factor_is_left_out_for_all_or_else_is_missing(cli):
    def evaluated(table, *settings):
        return cli("eval", "risk-zoning", table, *(f"--set={one}" for one in settings)).rows()

    gap = write("gap.csv", SIX.replace("0.6,30", "0.6,"))
    assert [row["missing"] for row in evaluated(gap).values()][:3] == ["", "soil_conductivity", ""]
    frame = pandas.read_csv(gap)
    frame.drop(columns="soil_conductivity").to_csv("without.csv", index=False)
    density, elevation, relief = (
        rescaled(frame[n]) for n in ("flash_density", "elevation", "relief")
    )
    expected = weighed(density, frame["intensity"]) * weighed(elevation, relief)
    for found in (evaluated(gap, "weight_soil_conductivity=0"), evaluated("without.csv")):
        assert [float(row["hazard_index"]) for row in found.values()] == pytest.approx(expected)
    insisted = ("weight_soil_conductivity=1", "weight_elevation=1", "weight_relief=1")
    assert evaluated("without.csv", *insisted)["1"]["missing"] == "soil_conductivity"
    assert evaluated(gap, "weight_intensity=1")["1"]["missing"] == "weight_flash_density"


def test_an_audit_scales_by_what_follows_from_the_inputs(cli):
    """A wrong density that is claimed for b must not move the risk of a or c."""
    table = write(
        "t.csv",
        """
        id,flash_density,population,area,population_density,exposure_index,risk_class
        a,1,100,1,100,0.500,low
        b,2,300,1,9000,1.000,middle
        c,1.2,200,1,200,0.750,fairly low
        """,
    )
    said = cli("audit", table, "--rules", "risk-zoning").faulty()
    assert "b:" in said and "a:" not in said and "c:" not in said


@pytest.fixture
def strips(here):
    """Four areas side by side, with flashes far apart in time, and many more outside."""
    random = np.random.default_rng(405)
    longitudes = 107 + random.beta(2, 3, 3000) * 0.6
    currents = (random.lognormal(3.3, 1, 3000) + 50 * (longitudes > 107.4)).round(1).clip(1, 900)
    times = np.datetime64("2020-01-01T00:00:00") + np.arange(3000) * 10_501
    stroke_file("s.csv", zip(times, [30.05] * 3000, longitudes, -currents, strict=True))
    shapes = {f"a{at}": box(107 + at / 10, 30, 107.1 + at / 10, 30.1) for at in range(4)}
    parts = {"strokes": {"file": "s.csv", **YEAR}}
    keys = {"rules": "risk-zoning", "subjects": geojson("a.geojson", shapes), "parts": parts}
    kept = (longitudes < 107.4) & (currents > 2) & (currents < 200)
    return keys | {"grid": "none"}, ((longitudes[kept] - 107) * 10).astype(int), currents[kept]


def test_the_intensity_from_strokes_in_several_batches(cli, strips, monkeypatch):
    keys, areas, currents = strips
    monkeypatch.setattr(disk_sort, "BATCH", 700)
    monkeypatch.setattr(statistics, "MOST_BINS", 64)  # So that the percentiles need more passes.
    cli("run", assessment(**keys), "--out", "out").ok()
    classes = np.searchsorted(np.percentile(currents, [60, 80, 90, 95]), currents)
    counts = pandas.crosstab(areas, classes).to_numpy()
    shares = np.arange(1, 6) / 15
    found = [float(row["intensity"]) for row in results().values()]
    assert found == pytest.approx(rescaled(counts) @ shares)
    other = open_result(Path("out"), {"intensity_scale": "each_class"})
    (found,) = other.columns(other.program.names["subject"]["intensity"])
    assert found == pytest.approx(np.apply_along_axis(rescaled, 0, counts) @ shares)
    said = cli("explain", "out", "a1").ok().out
    assert f"at 60 % of current of a flash over {len(currents):,} strokes" in said


def test_an_earlier_outcome_leaves_no_stale_statistic(strips, monkeypatch):
    def gathered(program, earlier=None, **keys):
        file = read_assessment(assessment(**strips[0], **keys))
        return Earlier(file.file, gather(file, program, {}, {}, "en", earlier=earlier)[0])

    monkeypatch.setattr("lrc.assessment.gather.warn_of_rule_faults", lambda *_: None)
    text = (ROOT / "rules" / "risk-zoning" / "1.yaml").read_text("utf-8")
    built_in = load_program("risk-zoning")
    edited = load_program(write("own.yaml", text.replace("percentile: 60 %", "percentile: 30 %")))
    write("t.csv", "id,elevation\na0,1\na1,5\na2,2\na3,3")
    first = gathered(built_in)
    for program, keys in (
        (edited, {}),
        (built_in, {"set": {"weight_flash_density": 1, "weight_intensity": 5}}),
        (built_in, {"tables": ["t.csv"]}),
    ):
        expected = gathered(program, **keys).outcome.subjects.statistics
        assert expected != first.outcome.subjects.statistics
        with monkeypatch.context() as patch:
            if program is built_in:
                patch.delattr("lrc.assessment.stages.count_strokes")
            assert gathered(program, first, **keys).outcome.subjects.statistics == expected


def test_chongqing(shared, here):
    """From the cells' factors on, and for the factors as far as a plain count can tell."""
    data = shared / "data" / "chongqing"
    entries = yaml.safe_load((data / "grid.yaml").read_bytes())
    for source in (entries["subjects"], *entries["tables"], entries["parts"]["strokes"]):
        source["file"] = str(data / source["file"])
    path = assessment(
        rules="risk-zoning",
        **{key: entries[key] for key in ("subjects", "parts")},
        tables=entries["tables"][:1],
        layers={"terrain": str(data / "terrain.tif")},
    )
    readings = {"grouping": "none", "classes": "mean_and_deviation"}
    found = Result(
        gather(read_assessment(path), load_program("risk-zoning"), readings, {}, "en")[0]
    )
    strokes = pandas.read_csv(data / "strokes-2014.csv").drop_duplicates()
    sizes = strokes["intensity_kA"].abs().loc[lambda size: (size > 2) & (size < 200)]
    assert found["flash_count"].sum() == pytest.approx(len(sizes), rel=0.01)
    cuts = [found[f"current_c{n}"][0] for n in range(1, 5)]
    assert cuts == pytest.approx(np.percentile(sizes, [60, 80, 90, 95]), rel=0.005)
    with rasterio.open(data / "terrain.tif") as terrain:
        heights = terrain.read(1, masked=True)
    assert heights.min() < found["elevation"].min() < 200 < 2000 < found["elevation"].max() < heights.max()  # fmt: skip
    names = ("flash_density", "elevation", "relief", "population_density", "economic_density")
    density, *ground, people, economy = (rescaled(found[n], found["area"] >= 4.5) for n in names)
    hazard = weighed(density, found["intensity"]) * weighed(*ground)
    exposure = weighed(people, economy)
    risk = entropy_weights(hazard, exposure).prod() * hazard * exposure
    assert found["risk_index"] == pytest.approx(risk, rel=1e-6)
    classes = np.searchsorted(risk.mean() + risk.std() * np.array([-1, 0, 1]), risk)
    assert (
        found["risk_class"] == np.array(["low", "fairly_low", "fairly_high", "high"])[classes]
    ).all()
