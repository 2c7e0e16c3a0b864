"""A result of another computer, or of an earlier release, under `verify --recompute`."""

import hashlib
import json
from pathlib import Path

import pytest

import lrc
from lrc.assessment.gather import gather
from lrc.certify.keys import load_key
from lrc.certify.signing import Signer
from lrc.jobs.sign import sign_result
from tests.support import YEAR, assessment, box, stroke_file, write
from tests.support.certificates import PASSWORD, issue

pytestmark = pytest.mark.usefixtures("here")
HEADER = "id,flash_density,life_modulus,thunder_days,economic_modulus\n"


def verified(cli, change):
    """Signs the manifest again, once its list of raw files is as another release wrote it."""
    issue("office", "Office")
    sign_result(Path("out"), Path("office.p12"), lambda: PASSWORD, None, force=True)
    path = Path("out/manifest.json")
    manifest = json.loads(path.read_bytes())
    manifest["inputs"] = change(manifest["inputs"])
    path.write_text(json.dumps(manifest))
    signer = Signer(load_key(Path("office.p12"), lambda: PASSWORD), None)
    Path("out/manifest.p7s").write_bytes(signer.detached(path.read_bytes()))
    return cli("verify", "out", "--trust", "office.pem", "--recompute")


def as_they_are_now(inputs):
    return [
        u | {"sha256": hashlib.sha256(Path(u["file"]).read_bytes()).hexdigest()} for u in inputs
    ]


@pytest.mark.parametrize("pattern", ["strokes/*.csv", "strokes\\*.csv", "strokes\\a.csv"])
def test_a_result_made_on_windows(cli, pattern):
    stroke_file("strokes/a.csv", [("2020-07-01 12:00:00.1", 30, 110, -20)])
    site = [{"id": "a", "latitude": 30, "longitude": 110}]
    strokes = {"strokes": {"file": pattern, **YEAR}}
    lrc.run(assessment("a.yaml", "flash-density", subjects=site, parts=strokes), "out")
    answer = verified(cli, lambda inputs: [used | {"file": "strokes\\a.csv"} for used in inputs])
    assert "give the same results" in answer.ok().out


def test_a_result_that_lists_fewer_side_files(cli):
    import geopandas
    from shapely.geometry import shape

    frame = {"id": ["a"], "geometry": [shape(box(110, 30, 110.2, 30.2))]}
    geopandas.GeoDataFrame(frame, crs=4326).to_file("outlines.shp")
    write("t.csv", HEADER + "a,2,2000,40,900\n")
    lrc.run(assessment(subjects="t.csv", outlines="outlines.shp"), "out")
    told = verified(cli, lambda inputs: [u for u in inputs if u["file"] != "outlines.prj"]).ok().out
    assert "give the same results" in told and "prove nothing: outlines.prj" in told


@pytest.fixture
def table(here):
    write("t.csv", HEADER + "a,2,2000,60,9000\n")
    lrc.run(assessment(subjects="t.csv"), "out")


@pytest.mark.usefixtures("table")
def test_a_new_doubt_is_told_and_is_no_fault(cli, monkeypatch):
    def doubting(*arguments):
        outcome, files = gather(*arguments)
        outcome.notes.doubt("t.csv", "absent")
        return outcome, files

    monkeypatch.setattr("lrc.jobs.recompute.gather", doubting)
    assert "a doubt that the report lacks: t.csv" in verified(cli, list).ok().out


@pytest.mark.usefixtures("table")
def test_a_value_that_is_now_read_differently_is_shown_both_ways(cli):
    write("t.csv", HEADER + "a,0.25,20,10,9\n")
    told = verified(cli, as_they_are_now).faulty()
    assert "10 d/a, where the result has 60 d/a" in told and "extreme to undecided" in told
    assert "signature over the manifest holds" in told and "read them differently" in told
    write("t.csv", HEADER + "a,many,20,10,9\n")
    assert "refuses to read the raw files (t.csv" in verified(cli, as_they_are_now).faulty()
