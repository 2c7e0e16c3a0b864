"""Signing and verifying: an honest result passes everywhere, and no change goes unnoticed."""

import hashlib
import io
import json
import os
import re
import shutil
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

import lrc
from lrc.certify.keys import load_key
from lrc.certify.signing import Signer
from lrc.jobs.sign import sign_result
from tests.support import ROOT, YEAR, assessment, stroke_file, write
from tests.support.certificates import PASSWORD, issue, timestamp_service

OFFICE = "示例气象局 Example Bureau"
RULES = "rules/grade-region/2017.2.yaml"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    issue(folder / "office", OFFICE, issue(folder / "authority", "Example CA", role="authority"))
    issue(folder / "impostor", OFFICE)
    write(folder / "job/t.csv", "id,flash_density,life_modulus\na,2,2000\nb,0.1,100\n")
    lrc.run(assessment(folder / "job/a.yaml", subjects="t.csv"), folder / "unsigned")
    shutil.copytree(folder / "unsigned", folder / "out")
    sign_result(folder / "out", folder / "office.p12", lambda: PASSWORD, None, False)
    return folder


@pytest.fixture(autouse=True)
def copies(made, here, monkeypatch):
    shutil.copytree(made, here, dirs_exist_ok=True)
    monkeypatch.setenv("LRC_KEY_PASSWORD", PASSWORD)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


def verify(cli, *more, target="out"):
    return cli("verify", target, "--trust", "office.pem", *more)


def replace_in(name, old, new):
    path = Path(name)
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))


def relist(folder, sign=False, **more):
    """As someone would who can rewrite the manifest, or who even holds the key."""
    path = Path(folder, "manifest.json")
    manifest = json.loads(path.read_bytes())
    manifest["outputs"] = {
        n: hashlib.sha256(Path(folder, n).read_bytes()).hexdigest() for n in manifest["outputs"]
    } | more
    path.write_bytes(json.dumps(manifest).encode())
    if sign:
        signer = Signer(load_key(Path("office.p12"), lambda: PASSWORD), None)
        Path(folder, "manifest.p7s").write_bytes(signer.detached(path.read_bytes()))


def test_other_programs_accept_an_honest_result(program):
    told = program("pdfsig", "out/report.pdf").stdout
    assert "Signature is Valid" in told and "Total document signed" in told and "ETSI.CAdES" in told
    cms = "cms -verify -binary -inform DER -in out/manifest.p7s -content out/manifest.json -CAfile authority.pem -partial_chain -purpose any"
    assert program("openssl", *cms.split()).returncode == 0
    replace_in("out/manifest.json", b'"lrc"', b'"lrc" ')
    assert program("openssl", *cms.split()).returncode != 0


def test_an_honest_result_verifies_and_says_who_and_when(cli, program):
    for target in ("out", "out/report.pdf"):
        for trusted in ("office.pem", "authority.pem"):
            printed = cli("verify", target, "--trust", trusted).ok().out
            assert printed.startswith("Verified.") and OFFICE in printed and "Example CA" in printed
            assert datetime.now().strftime("Signed at %Y-") in printed
    assert f"Certified by {OFFICE}" in Path("out/report.html").read_text("utf-8")
    assert OFFICE in program("pdftotext", "-l", "1", "out/report.pdf", "-").stdout
    assert b"/DocMDP" in Path("out/report.pdf").read_bytes()
    listed = json.loads(Path("out/manifest.json").read_bytes())["outputs"]
    held = {p.relative_to("out").as_posix() for p in Path("out").rglob("*") if p.is_file()}
    assert held == {*listed, "manifest.json", "manifest.p7s"}


def test_the_seal_shows_on_the_cover():
    from pyhanko.pdf_utils.reader import PdfFileReader

    field = (
        PdfFileReader(io.BytesIO(Path("out/report.pdf").read_bytes()))
        .embedded_signatures[0]
        .sig_field
    )
    left, bottom, right, top = map(float, field["/Rect"])
    assert 0 < left < right - 100 < 595 and 0 < bottom < top - 40 < 842 and "/N" in field["/AP"]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("results.csv", b"extreme", b"low"),
        (RULES, b"7 km", b"8 km"),
        ("report.html", b"extreme", b"low"),
        ("report.pdf", b"PDF", b"PDf"),
        ("data/notes.json", b"t.csv", b"u.csv"),
        ("manifest.json", b"lower_bound", b"round"),
    ],
)
def test_an_edited_file_is_named(cli, name, old, new):
    replace_in(f"out/{name}", old, new)
    printed = verify(cli).faulty()
    assert printed.startswith("NOT VERIFIED.") and f"✗ {name} " in printed


def test_an_edit_with_a_manifest_to_match_fails(cli):
    replace_in("out/results.csv", b"extreme", b"low")
    relist("out")
    assert "manifest.json was changed after it was signed" in verify(cli).faulty()


@pytest.mark.parametrize("name", ["results.xlsx", "report.pdf", "manifest.json", "manifest.p7s"])
def test_a_removed_file_is_named(cli, name):
    Path("out", name).unlink()
    assert f"{name} is missing" in verify(cli).faulty()


def test_an_added_file_is_a_fault_and_litter_is_only_named(cli):
    write("out/Thumbs.db", "")
    assert "ignored: Thumbs.db" in verify(cli).ok().out
    write("out/data/annex.txt", "")
    assert "data/annex.txt is not in the manifest" in verify(cli).faulty()


def appended(pdf):
    return pdf + b"\n% more\n"


def updated(pdf):
    from pyhanko.pdf_utils import generic
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, out = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    writer.root["/Lang"] = generic.TextStringObject("fr")
    writer.update_root()
    writer.write(out)
    return out.getvalue()


def flipped(pdf):
    at = pdf.index(b"stream") + 40
    return pdf[:at] + bytes([pdf[at] ^ 1]) + pdf[at + 1 :]


@pytest.mark.parametrize(
    "change", [appended, updated, flipped, lambda pdf: pdf[:5000], lambda pdf: b""]
)
def test_a_changed_pdf_fails_alone_and_in_its_folder(cli, change):
    Path("out/report.pdf").write_bytes(change(Path("out/report.pdf").read_bytes()))
    assert "✗ report.pdf " in verify(cli, target="out/report.pdf").faulty()
    assert "report.pdf has changed" in verify(cli).faulty()
    relist("out", sign=True)
    assert "✗ report.pdf " in verify(cli).faulty()


@pytest.mark.parametrize(
    "name",
    [
        "../office.pem",
        "data/../../office.pem",
        "..\\office.pem",
        "C:office.pem",
        "ABSOLUTE",
        "link",
    ],
)
def test_a_path_that_leaves_the_folder_fails_even_when_signed(cli, name):
    name = str(Path("office.pem").resolve()) if name == "ABSOLUTE" else name
    if name == "link":
        Path("out/link").symlink_to("../office.pem")
    relist("out", sign=True, **{name: hashlib.sha256(Path("office.pem").read_bytes()).hexdigest()})
    assert "leads out of the folder" in verify(cli).faulty()
    cli("sign", "out", "--key", "office.p12", "--force").refused("leads out of the folder")


@pytest.mark.parametrize("target", ["out", "out/report.pdf"])
@pytest.mark.parametrize("trust", [[], ["--trust", "impostor.pem"], ["--trust-time", "office.pem"]])
def test_a_signer_that_is_not_trusted_fails(cli, target, trust):
    printed = cli("verify", target, *trust).faulty()
    assert "the signer is not trusted" in printed and "Verified" not in printed


def test_an_unsigned_result_is_not_verified_and_never_says_certified(cli):
    assert "unsigned is not signed" in verify(cli, "--recompute", target="unsigned").faulty()
    assert "certif" not in Path("unsigned/report.html").read_text("utf-8").lower()
    Path("out/manifest.p7s").write_bytes(b"\x30\x03abc")
    assert "damaged" in verify(cli).faulty()


def test_recomputing(cli):
    assert "The raw files in job give the same results" in verify(cli, "--recompute").ok().out
    os.rename("job", "moved")  # noqa: PTH104
    assert "not at hand" in verify(cli, "--recompute").ok().out
    replace_in("moved/t.csv", b"a,2,", b"a,3,")
    assert (
        "t.csv is not the one that was used"
        in verify(cli, "--recompute", "--raw", "moved").faulty()
    )
    replace_in("out/results.csv", b"extreme", b"low")
    relist("out", sign=True)
    verify(cli).ok()
    assert (
        "results.csv does not follow from the stored inputs and rules: grade of a"
        in verify(cli, "--recompute").faulty()
    )


def test_stored_inputs_that_the_raw_files_do_not_give_fail(cli):
    replace_in("job/t.csv", b"a,2,", b"a,3,")
    manifest = json.loads(Path("out/manifest.json").read_bytes())
    replace_in(
        "out/manifest.json",
        manifest["inputs"][0]["sha256"].encode(),
        hashlib.sha256(Path("job/t.csv").read_bytes()).hexdigest().encode(),
    )
    relist("out", sign=True)
    assert "give another flash_density for a" in verify(cli, "--recompute").faulty()


def test_signing_refuses_a_folder_that_has_changed(cli):
    sign = ("sign", "unsigned", "--key", "office.p12")
    replace_in("unsigned/results.csv", b"extreme", b"low")
    cli(*sign).refused("results.csv has changed")
    relist("unsigned")
    cli(*sign).refused("does not follow from the stored inputs")
    cli("sign", "out", "--key", "office.p12").refused("signed already")
    cli("run", "job/a.yaml", "--out", "out").refused("holds a signed result")


def test_each_unfit_key_has_its_own_message(cli, monkeypatch, program):
    def refused(key, *fragments):
        answer = cli("sign", "unsigned", "--key", key)
        answer.refused(*fragments)
        assert os.environ.get("LRC_KEY_PASSWORD", PASSWORD) not in answer.out + answer.err

    issue("old", OFFICE, days=(-9, -2))
    issue("early", OFFICE, days=(2, 9))
    issue("cipher", OFFICE, role="encryption")
    for line in (
        "genpkey -algorithm SM2 -out k",
        "req -x509 -new -key k -sm3 -subj /CN=x -out c",
        "pkcs12 -export -inkey k -in c -out sm2.p12 -passout env:LRC_KEY_PASSWORD",
    ):
        assert program("openssl", *line.split()).returncode == 0
    refused("old.p12", "expired on")
    refused("early.p12", "not valid before")
    refused("cipher.p12", "not meant for signing")
    refused("sm2.p12", "SM2")
    refused("office.pem", "not a PKCS#12 key file")
    monkeypatch.setenv("LRC_KEY_PASSWORD", "a-wrong-one")
    refused("office.p12", "the password is wrong")
    monkeypatch.delenv("LRC_KEY_PASSWORD")
    refused("office.p12", "needs a password")
    assert (
        not Path("unsigned/manifest.p7s").exists() and "--password" not in cli("sign", "--help").out
    )


def test_a_trial_key_signs_an_audit_and_is_marked(cli):
    cli("trial-key", "trial.p12", "--name", OFFICE).ok()
    cli("trial-key", "trial.p12", "--name", OFFICE).refused("never overwritten")
    write("cover.yaml", "format: 1\nnumber: A-17\n")
    submitted = ROOT / "examples/region/submitted.csv"
    cli(
        "audit", submitted, "--rules", "grade-region", "--out", "audit", "--cover", "cover.yaml"
    ).faulty()
    assert "TRIAL" in cli("sign", "audit", "--key", "trial.p12").ok().out
    assert (
        "trial certificate"
        in cli("verify", "audit", "--trust", "trial.pem", "--recompute").ok().out
    )
    page = Path("audit/report.html").read_text("utf-8")
    assert all(
        text in page for text in ("for trial only", "A-17", "claimed high, but it is extreme")
    )
    assert "Certified" not in page


def test_a_trusted_timestamp_outlives_the_certificate(cli, monkeypatch):
    issue("old", OFFICE, days=(-9, -2))
    clock = issue("clock", "Example Time", days=(-30, 30), role="clock")
    monkeypatch.setattr("lrc.certify.keys._refuse_unfit", lambda *_: None)
    then = (datetime.now(UTC) - timedelta(days=5)).replace(microsecond=0)
    with timestamp_service(*clock, at=then) as address:
        cli("sign", "unsigned", "--key", "old.p12", "--timestamp", address + "x").refused(
            "gave no timestamp"
        )
        assert not Path("unsigned/report.pdf").exists()
        cli("sign", "unsigned", "--key", "old.p12", "--timestamp", address).ok()
    for target in ("unsigned", "unsigned/report.pdf"):
        assert "expired" in cli("verify", target, "--trust", "old.pem").faulty()
        found = cli(
            "verify", target, "--trust", "old.pem", "--trust-time", "clock.pem", "--json"
        ).json()
        assert (datetime.fromisoformat(found["time"]), found["time_vouched_by"]) == (
            then,
            "Example Time",
        )


def test_recomputing_uses_the_recorded_files_and_guesses_no_other_jobs(cli):
    site = [{"id": "a", "latitude": 30, "longitude": 110}]
    stroke_file("job/s/1.csv", [("2020-07-01 12:00:00.1", 30, 110, -20)])
    strokes = {"strokes": {"file": "s/*.csv", **YEAR}}
    lrc.run(assessment("job/b.yaml", "flash-density", subjects=site, parts=strokes), "job/result")
    cli("sign", "job/result", "--key", "office.p12").ok()
    stroke_file("job/s/2.csv", [("2020-08-01 12:00:00.1", 30, 110, -20)])
    assert "The raw files in" in verify(cli, "--recompute", target="job/result").ok().out

    shutil.copytree("job/result", "inbox/theirs")
    write("s/1.csv", "another job")
    assert "not at hand" in verify(cli, "--recompute", target="inbox/theirs").ok().out


def test_the_reports_own_openssl_command_takes_the_offices_certificate(program):
    page = Path("out/report.html").read_text("utf-8")
    command = re.search(r"openssl (cms [^<]*)", page)[1].replace("manifest.", "out/manifest.")
    assert program("openssl", *command.replace("CERT", "office").split()).returncode == 0
