"""What users stored keeps opening, and a released edition keeps its meaning.

Never regenerate a folder under stored/. A new format gets a folder of its own.
"""

import pytest

import lrc
from lrc.assessment.schema import read_assessment
from lrc.jobs.reports import stored_report
from lrc.language.library.lookup import built_in_editions, superseded_editions
from lrc.report.formats.html import render_html
from lrc.result.manifest import open_result
from tests.support import ROOT

STORED = ROOT / "tests" / "stored"
RESULTS = sorted(path.parent for path in STORED.glob("*/*/manifest.json"))
RELEASED = {
    "city-risk@1": "793993dd9b1aa0c4197aa09ff88d229a8b3f532ec0ac9d4b6a003328fca9d354",
    "flash-density@1": "908cfc380cb9ca3b286fd7b1d852820a48d1b564064ef2e3879acddd1361526b",
    "gb-50057@2010": "cbe86c6dde044b9e04b07a5e03feef58e588539e00b7f4b11e42805f20cff0b3",
    "grade-project@2017.1": "65a700d7d6178149a41159dafe1c408016912c009b4f19c784da015fe990420f",
    "grade-region@2017.1": "0f67908a111fdd7e5639afaadee10132a4d735bbb9fa176241cc843d7e5acbb1",
    "iec-62305-2@2010": "6d18456b053eae02a3acfdf990c9a9b4c69518db9489062cdd062444c7d4f4b5",
    "iec-62305-2@2024": "d9cdfb1ae75c314668004d81048e4c52431ccec4d13abf0d4c035cec9c9987dc",
    "induced-surge@1": "bcbf4416cce536ef587474f8ea49bbcc2640292b89a86c3c0cac5ca7d9c6f94d",
    "site-grid@1": "7e25e5b15cd1119a18ac420dbc04dedb5dc5a7d28cf2d7a2a24dbb4a6c1a8e01",
    "surge-claim@1": "0dddc1042ae2512021b6193ae7e85e582a4fc6870d49bb4a842861aa2f5e9047",
    "temporary-event@1": "529188851ea394466f9d5cf91427148552788fc5ec93602819c19caee7a52462",
}
CURRENT = {
    "city-risk@2": "c9c9c266b1dfd2004e0c9daf9209b4753cb20d044325284c8550123015c31b26",
    "flash-density@2": "dc9a5f623bbb204a0d3162b1b33c29203df252f147558233335819febc459b26",
    "gb-50057@2010.1": "c5374c8f519240ca527dff09143890ce0ef22360878d7c14312949838400162f",
    "gb-50343@2012": "dd91a90b3e1974cb58bf39251a4e661bfcc620571e38b324c53fbf77a4dfe43e",
    "gb-t-21714.2@2015": "7c105033f6bb53e9a054c435d990b12723de9bee796c6b79974aa228edb3f85d",
    "grade-project@2017.2": "e4963a0d22c395a58096a6f041058eeecde2104fd74f059c7a2e293ae26c1870",
    "grade-region@2017.2": "ee775a9fd214cacf28e6cbc0d1c762ed9cf6791a4d3e4a020cdc061170687fff",
    "iec-62305-2@2010.1": "04a9039a238601e22ef0e9861569e0629af146b2c6eff39b5cd269183e0e9d40",
    "iec-62305-2@2024.1": "ab53475d21322c5fc4a38f542ecf9748a5f4695aa1bd84a6c1b470050cae762a",
    "induced-surge@2": "d2c640847d286ffccd9bf325ce9238b119363b576c992ff73b09e589ff5fc8c1",
    "nfpa-780@1": "b1a695ab7958399482588e2dd1fd246c0a9cc35bf5a5dba7f312e346deb2a7f8",
    "qx-t-85@2018": "82781d1f1936059c6dd8bf2c41c7346d6cdf2b9bc2472e53e4a6c09d25fc7cc9",
    "risk-zoning@1": "6e20ed613a3aa7c2e889d92fcfed71f9f507ba41a2480fa3f3932e4528acb0d4",
    "site-grid@2": "ba0b048ff8f92184b23310da5aea91d1c1a8189eb07560df9025979fe09d0cd8",
    "surge-claim@2": "ad06e7019aa2c2a4883cd7044b588e55f7290ad4b277d7c597029ee3b3ee7f4a",
    "temporary-event@2": "9cd5fff5540283f634f3fe339f55ea2d1e7e4c823a281d61e9999db3f3334ede",
}


def test_a_released_edition_keeps_its_meaning():
    assert {str(e.rules[0]): e.identity for e in superseded_editions()} == RELEASED


def test_a_current_edition_keeps_its_meaning():
    assert {str(e.rules[0]): e.identity for e in built_in_editions()} == CURRENT


@pytest.mark.parametrize("folder", RESULTS, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_stored_result_opens_whole(folder):
    outcome = open_result(folder, {}, with_places=True)
    assert str(outcome.program.edition) in repr(lrc.load(folder))
    assert read_assessment(folder / "assessment.yaml").file.title.en in ("", outcome.title)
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


def test_the_stored_result_that_was_signed_in_turn_verifies(cli):
    folder = STORED / "format-1" / "in-turn"
    for target in (folder, folder / "report.pdf"):
        answer = cli("verify", target, "--trust", f"{folder}.pem", "--json").json()
        assert [one["role"] for one in answer["signatures"]] == ["assessor", "reviewer", "approver"]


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
