"""Signing in turn: the assessor, a reviewer if there is one, and the approver."""

import hashlib
import io
import json
import shutil
import zipfile
from pathlib import Path

import pytest
from asn1crypto import cms
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.signers import PdfTimeStamper
from pyhanko_certvalidator import ValidationContext

from lrc.certify.keys import as_asn1, load_key
from lrc.certify.revisions import Revision
from lrc.certify.signing import Signer
from lrc.jobs.sign import sign_result
from lrc.jobs.trial_key import trial_key_in_memory
from lrc.jobs.turns import turns_of
from tests.support import ROOT, snapshot, write
from tests.support.certificates import PASSWORD, timestamp_service
from tests.support.pdf_updates import Update

pytestmark = pytest.mark.usefixtures("at_the_office")
DONE, PDF = "after-approver", Path("after-approver/report.pdf")
ALL = [("assessor", "甲 A"), ("reviewer", "乙 B"), ("approver", "丙 C")]
AS_TRUSTED = ("-CAfile", "ca.pem", "-purpose", "any")


def sign(cli, target, role, *more):
    return cli("sign", target, "--key", f"{role}.p12", "--role", role, *more)


def verify(cli, target, *more):
    return cli("verify", target, "--trust", "ca.pem", *more)


def signers(answer):
    return [(one["role"], one["signer"]) for one in json.loads(answer.out)["signatures"]]


def signer_of(role):
    return Signer(load_key(Path(f"{role}.p12"), lambda: PASSWORD), None)


def relisted(folder, role, change=lambda _: None):
    """What a dishonest signer can do: list the files as they are now, and sign that list."""
    path = Path(folder, "manifest.json")
    manifest = json.loads(path.read_bytes())
    files = (p for p in snapshot(folder) if p.stem != "manifest")
    manifest["outputs"] = {
        p.relative_to(folder).as_posix(): hashlib.sha256(p.read_bytes()).hexdigest() for p in files
    }
    change(manifest)
    path.write_text(json.dumps(manifest))
    Path(folder, "manifest.p7s").write_bytes(signer_of(role).detached(path.read_bytes()))


def test_every_signer_is_named_and_pdfsig_accepts_each(cli, program):
    for target in (DONE, PDF):
        assert signers(verify(cli, target, "--json").ok()) == ALL
    told = verify(cli, DONE, "--recompute", "--lang", "zh").ok().out
    assert all(line in told for line in ("编制人：甲 A", "审核人：乙 B", "批准人：丙 C"))
    told = program("pdfsig", PDF).stdout
    assert told.count("Signature is Valid") == 3 and told.count("- Total document signed") == 1
    page = program("pdftotext", "-f", "2", "-l", "2", PDF, "-").stdout.replace(" ", "")
    assert all(text in page for text in ("Signatures", "甲A", "乙B", "丙C"))
    manifest = ("-in", f"{DONE}/manifest.p7s", "-content", f"{DONE}/manifest.json")
    told = program("openssl", "cms", "-verify", "-binary", "-inform", "DER", *manifest, *AS_TRUSTED)
    assert told.returncode == 0, told.stderr


def test_each_update_starts_a_line_as_pdf_a_demands():
    assert PDF.read_bytes().count(b"%%EOF") == PDF.read_bytes().count(b"%%EOF\n") == 4


def test_until_the_approver_has_signed_nothing_is_verified(cli):
    for target in ("after-assessor", "after-reviewer/report.pdf"):
        told = verify(cli, target).faulty()
        assert "the signatures so far hold, but the approver's is awaited" in told
    told = cli("verify", "after-assessor", "--trust", "approver.pem").faulty()
    assert "so far hold" not in told and "awaited" in told
    assert [turns_of(Path(name)).next_roles for name in ("unsigned", "after-assessor", DONE)] == [
        ("assessor",),
        ("reviewer", "approver"),
        (),
    ]


def test_every_signer_must_be_trusted(cli):
    told = cli("verify", DONE, "--trust", "assessor.pem", "--trust", "approver.pem").faulty()
    assert "the reviewer, 乙 B: the signer is not trusted" in told and told.count("✗") == 1


def test_a_zip_is_signed_in_place_and_the_reviewer_is_optional(cli):
    shutil.make_archive("报告", "zip", base_dir=shutil.move("after-assessor", "结果"))
    before = Path("结果/report.pdf").read_bytes()
    assert "Signing is complete" in sign(cli, "报告.zip", "approver").ok().out
    assert signers(verify(cli, "报告.zip", "--json").ok()) == [ALL[0], ALL[2]]
    assert zipfile.ZipFile("报告.zip").read("结果/report.pdf").startswith(before)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../results.csv", "leads out"),
        ("__MACOSX/../results.csv", "leads out"),
        ("RESULTS.CSV", "two files of one name"),
        ("data\\notes.json", "two files of one name"),
    ],
)
def test_a_zip_that_programs_would_unpack_differently(cli, name, cause):
    with zipfile.ZipFile(shutil.make_archive("r", "zip", DONE), "a") as archive:
        archive.writestr(name, "id,grade\na,low\n")
    verify(cli, "r.zip").refused(cause)


@pytest.mark.parametrize(
    ("folder", "role", "cause"),
    [
        ("unsigned", "reviewer", "The assessor signs first"),
        ("after-assessor", "assessor", "the reviewer's turn"),
        ("after-reviewer", "reviewer", "the approver's turn"),
        (DONE, "reviewer", "Signing is complete"),
    ],
)
def test_nobody_signs_out_of_turn(cli, folder, role, cause):
    sign(cli, folder, role).refused(cause)


def test_signatures_are_discarded_only_by_force(cli):
    cli("sign", "after-reviewer", "--key", "approver.p12").refused("name your --role")
    sign(cli, DONE, "assessor", "--force").ok()
    assert [one.role for one in turns_of(Path(DONE)).signatures] == ["assessor"]
    assert "the signatures so far hold" in verify(cli, DONE).faulty()


def edited_html(folder):
    path = Path(folder, "report.html")
    path.write_bytes(path.read_bytes().replace(b"617", b"17"))
    return lambda _: None


def added_file(folder):
    write(f"{folder}/correction.txt", "The grade is low.")
    return lambda _: None


@pytest.mark.parametrize(
    "change",
    [
        edited_html,
        added_file,
        lambda folder: Path(folder, "results.xlsx").unlink() or (lambda _: None),
        lambda _: lambda manifest: manifest.update(title="Another site"),
    ],
)
def test_a_signer_cannot_change_the_folder_and_list_it_again(cli, change):
    relisted("after-reviewer", "reviewer", change("after-reviewer"))
    sign(cli, "after-reviewer", "approver").refused("has changed since the assessor signed")
    relisted(DONE, "approver", change(DONE))
    assert "has changed since the assessor signed" in verify(cli, DONE).faulty()


def test_a_page_that_changed_between_two_signatures(cli):
    pdf = Path("after-assessor/report.pdf")
    update = Update(Revision(pdf.read_bytes()))
    update.extend(update.pages[-1], b"/CropBox [0 0 100 100]")
    pdf.write_bytes(update.sign_field("reviewer", signer_of("reviewer").detached).signed())
    listed = json.loads(Path("after-reviewer/manifest.json").read_bytes())["signatures"]
    relisted(pdf.parent, "reviewer", lambda manifest: manifest.update(signatures=listed))
    for target in (pdf.parent, pdf):
        told = verify(cli, target).faulty()
        assert "changed between two signatures" in told and "so far hold" not in told
    sign(cli, pdf.parent, "approver").refused("changed between two signatures")


def test_the_manifest_cannot_stand_in_for_the_pdf(cli):
    relisted(DONE, "approver")
    verify(cli, DONE).ok()
    relisted(DONE, "approver", lambda manifest: manifest["signatures"].pop(1))
    assert "different signers" in verify(cli, DONE).faulty()
    relisted("after-reviewer", "reviewer", lambda manifest: manifest.pop("signatures"))
    assert "awaited" in verify(cli, "after-reviewer").faulty()
    Path("after-assessor/report.pdf").unlink()
    relisted("after-assessor", "assessor", lambda manifest: manifest.pop("signatures"))
    assert "report.pdf is missing" in verify(cli, "after-assessor").faulty()


def test_a_failure_leaves_the_folder_and_the_zip_as_they_were(cli, office, monkeypatch):
    shutil.make_archive("r", "zip", "after-reviewer")
    edited_html("after-assessor")
    before = snapshot()
    sign(cli, "after-assessor", "reviewer").refused("report.html has changed")
    with timestamp_service(*office.clock, status=503) as address:
        for target in ("after-reviewer", "r.zip"):
            sign(cli, target, "approver", "--timestamp", address).refused("HTTP 503")
    rename = Path.rename

    def interrupted(path, target):
        """By now the earlier folder has been moved aside."""
        if path.suffix == ".new":
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    assert sign(cli, "after-reviewer", "approver").status == 130
    assert snapshot() == before


def test_a_trial_key_in_memory_signs_and_taints_the_whole(cli):
    key, certificate = trial_key_in_memory("试用", "word")
    before = set(snapshot())
    sign_result(Path("after-assessor"), key, lambda: "word", None, False, role="审核")
    assert set(snapshot()) == before
    Path("trial.pem").write_bytes(certificate)
    checking = ("after-assessor", "--trust", "trial.pem")
    for answer in (sign(cli, "after-assessor", "approver"), verify(cli, *checking)):
        told = answer.ok().out.lower()
        assert told.index("试用") < told.index("trial certificate") < told.index("丙 c")
    assert verify(cli, *checking, "--json").json()["trial"]


def test_an_edited_word_file_is_an_uncertified_copy(cli):
    write("unsigned/report.docx", "as written")
    relisted("unsigned", "assessor")
    Path("unsigned/manifest.p7s").unlink()
    for role in ("assessor", "approver"):
        write("unsigned/report.docx", f"edited by the {role}")
        assert "uncertified copy" in sign(cli, "unsigned", role).ok().err
    assert Path("unsigned/report.docx").read_text() == "edited by the approver"
    assert "report.docx was edited, and is an uncertified copy" in verify(cli, "unsigned").ok().out
    Path("unsigned/report.docx").unlink()
    assert "was removed" in verify(cli, "unsigned").ok().out


def stamp(pdf, office):
    context = ValidationContext([as_asn1(office.clock[1])], allow_fetching=False)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes()))
    stamped = PdfTimeStamper(office.stamper).timestamp_pdf(writer, "sha256", context)
    pdf.write_bytes(stamped.getvalue())


def test_an_archives_timestamp_is_accepted_and_named(cli, office):
    stamp(PDF, office)
    assert "later document timestamp, which names Archive" in verify(cli, PDF).ok().out
    assert "attests that it existed" in verify(cli, DONE, "--trust-time", "clock.pem").ok().out
    PDF.write_bytes(PDF.read_bytes() + b"more")
    assert "added to" in verify(cli, DONE).faulty()


def test_what_an_earlier_release_signed_can_be_stamped_too(cli, office):
    stored = ROOT / "tests/stored/format-1"
    pdf = shutil.copytree(stored / "signed", Path("old")) / "report.pdf"
    stamp(pdf, office)
    told = cli("verify", "old", "--trust", stored / "signed.pem").ok().out
    assert "covers all but a later timestamp" in told


def with_sm2(content):
    signed = cms.ContentInfo.load(signer_of("approver").detached(content))
    about = signed["content"]["signer_infos"][0]
    about["signature_algorithm"] = {"algorithm": "1.2.156.10197.1.501"}
    return signed.dump(force=True)


@pytest.mark.parametrize(
    ("folder", "field", "method"),
    [
        (DONE, "Seal", b"GM.sm2seal"),
        (DONE, "Seal", b"adbe.pkcs7.detached"),
        ("after-reviewer", "approver", b"adbe.pkcs7.detached"),
    ],
)
def test_a_further_signature_is_named_as_not_checked(cli, folder, field, method):
    pdf = Path(folder, "report.pdf")
    pdf.write_bytes(Update(Revision(pdf.read_bytes())).sign_field(field, with_sm2, method).signed())
    for target in (folder, pdf):
        told = verify(cli, target).faulty()
        assert field in told and "present and not checked" in told
        assert "as it was before that addition" in told and "has changed" not in told


def test_one_key_in_two_roles_is_pointed_out(cli):
    shutil.copy("reviewer.p12", "approver.p12")
    assert "one and the same key" in sign(cli, "after-reviewer", "approver").ok().err
    assert "one and the same key" in verify(cli, "after-reviewer").ok().out
