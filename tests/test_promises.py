"""What users stored keeps opening, and a released edition keeps its meaning.

Never regenerate a folder under stored/. A new format gets a folder of its own.
"""

import pytest
from support import ROOT

import lrc
from lrc.assessment.schema import read_assessment
from lrc.language.library import built_in_editions
from lrc.report.html import render_html
from lrc.result.manifest import open_result
from lrc.running.reporting import stored_report

STORED = ROOT / "tests" / "stored"
RESULTS = sorted(path.parent for path in STORED.glob("*/*/manifest.json"))
RELEASED = {
    "flash-density@1": "86d973f8420ee75bb795b900a5ff6cfb7e34322916b050d472b5679c56800b0b",
    "gb-50057@2010": "271604cb52bbdf3125d62beb0af89e031cd711bec95624a3f4710ebdf2ff05d4",
    "grade-project@2017.1": "65a700d7d6178149a41159dafe1c408016912c009b4f19c784da015fe990420f",
    "grade-region@2017.1": "0f67908a111fdd7e5639afaadee10132a4d735bbb9fa176241cc843d7e5acbb1",
    "iec-62305-2@2010": "ab3f0068b4828d9451db44937bede36e85847919409e5966f25c765e2dd28f7c",
    "iec-62305-2@2024": "5d3170e0d900881192708205174d8b7ba9e1918e8b055ff61c208b749a4049d7",
    "temporary-event@1": "208808e1481e2fd75d22fd21ba47202835aac7c24da710f065d7eac671c45c0a",
}


def test_a_released_edition_keeps_its_meaning():
    assert {str(e.rules[0]): e.identity for e in built_in_editions()} == RELEASED


@pytest.mark.parametrize("folder", RESULTS, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_stored_result_opens_whole(folder):
    outcome = open_result(folder, {}, with_places=True)
    assert str(outcome.program.edition) in repr(lrc.load(folder))
    assert read_assessment(folder / "assessment.yaml").file.title in ("", outcome.title)
    report = render_html(stored_report(folder).document("screen"), {}).decode()
    assert all(used.sha256 in report for used in outcome.files)
    assert all(str(identity) in report for identity in outcome.subjects.ids)


def test_the_stored_signed_result_verifies(cli):
    folder = STORED / "format-1"
    trust, raw = folder / "signed.pem", folder / "signed-raw"
    answer = cli("verify", folder / "signed", "--trust", trust, "--raw", raw, "--json").json()
    assert (answer["verified"], answer["signer"]) == (True, "示例气象局 Example Bureau")
    assert any("raw files" in line for line in answer["passed"])
    cli("verify", folder / "signed" / "report.pdf", "--trust", trust).ok()


def test_the_stored_grid(cli):
    """About 300 people and 1,000 万元 per km²; two flashes in the north-west, of 30, 10 and 20 kA."""

    def explained(*readings):
        return cli("explain", STORED / "format-1" / "grid", "r1c1", *readings).ok().out

    assert explained().startswith("示例镇 (r1c1): medium")
    assert "30.85 d/a ≈ 30.9 → II" in explained()
    assert "town.csv" in explained()
    assert "mean current 25 kA" in explained()
    assert "mean current 20 kA" in explained("--reading", "events=strokes")


def test_the_stored_parts(cli):
    found = cli("explain", STORED / "format-1" / "parts", "hospital", "--json").json()
    assert found["value"] == pytest.approx(69.96e-5, rel=0.005)
