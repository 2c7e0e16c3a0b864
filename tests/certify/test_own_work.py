"""`sign` writes only what verifies, and says why a timestamp service is of no use."""

import json
import shutil
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from asn1crypto import cms, core, tsp
from cryptography import x509
from cryptography.hazmat.primitives import serialization as forms

import lrc
from lrc.certify.certificates import read_certificates
from lrc.certify.keys import as_asn1, load_key
from lrc.certify.signature_checks import Trust, check_detached
from lrc.certify.signing import Signer
from tests.certify.test_chains import TLS, reissued, save
from tests.support import assessment, refusal, write
from tests.support.certificates import PASSWORD, issue, timestamp_service

SIGN = ("sign", "out", "--key", "office.p12")


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    write(folder / "t.csv", "id,flash_density,life_modulus\na,2,2000\n")
    lrc.run(assessment(folder / "a.yaml", subjects="t.csv"), folder / "out")
    issue(folder / "office", "Office")
    return folder


@pytest.fixture(autouse=True)
def copies(made, here, monkeypatch):
    shutil.copytree(made, here, dirs_exist_ok=True)
    monkeypatch.setenv("LRC_KEY_PASSWORD", PASSWORD)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


def signer_of(answer):
    return answer["time_stamp_token"]["content"]["signer_infos"][0]


def stamped(address):
    return Signer(load_key(Path("office.p12"), lambda: PASSWORD), address).detached(b"content")


def test_an_office_cannot_vouch_for_another_name(cli):
    issue("other", "National Bureau", issue("office", "Office"))
    assert "no certificate authority" in cli("sign", "out", "--key", "other.p12").ok().err
    for target in ("out", "out/report.pdf"):
        told = cli("verify", target, "--trust", "office.pem", "--lang", "zh").faulty()
        assert "Office 不是证书颁发机构" in told


def test_a_timestamp_granted_with_changes_by_a_signer_named_by_key_identifier(cli):
    key, certificate = issue("clock", "Clock", role="clock")

    def change(answer):
        answer["status"] = {"status": "granted_with_mods"}
        signer_of(answer)["version"] = "v3"
        identifier = as_asn1(certificate).key_identifier
        signer_of(answer)["sid"] = cms.SignerIdentifier({"subject_key_identifier": identifier})
        return answer.dump()

    with timestamp_service(key, certificate, change=change) as address:
        assert "warning" not in cli(*SIGN, "--timestamp", address).ok().err
    for target in ("out", "out/report.pdf"):
        found = cli(
            "verify", target, "--trust", "office.pem", "--trust-time", "clock.pem", "--json"
        )
        assert found.json()["time_vouched_by"] == "Clock"


def spoiled(answer):
    signer_of(answer)["signature"] = signer_of(answer)["signature"].native[::-1]
    return answer.dump()


def spoiled_for_the_pdf_alone():
    changes = iter([spoiled, spoiled])
    return lambda answer: next(changes, tsp.TimeStampResp.dump)(answer)


@pytest.mark.parametrize(
    ("clock", "service", "reason"),
    [
        ({}, {"change": spoiled}, "does not hold"),
        ({}, {"change": spoiled_for_the_pdf_alone()}, "does not hold"),
        ({"days": (-9, -2)}, {}, "in force only from"),
        ({"extensions": [TLS]}, {}, "another purpose"),
        ({"days": (-99, 9)}, {"at": datetime.now(UTC) - timedelta(days=50)}, "is not in force"),
    ],
)
def test_a_useless_timestamp_leaves_the_folder_as_it_was(cli, clock, service, reason):
    before = Path("out/manifest.json").read_bytes()
    with timestamp_service(*issue("clock", "Clock", role="clock", **clock), **service) as address:
        cli(*SIGN, "--timestamp", address).refused("gave no timestamp", reason)
    assert Path("out/manifest.json").read_bytes() == before and not Path("out/report.pdf").exists()


def test_a_timestamp_with_sha_1_is_warned_of_and_attests_nothing(cli):
    with timestamp_service(*issue("clock", "Clock", role="clock"), override_md="sha1") as address:
        assert "Clock signed with SHA-1" in cli(*SIGN, "--timestamp", address).ok().err
    told = cli("verify", "out", "--trust", "office.pem", "--trust-time", "clock.pem").ok().out
    assert "attests nothing" in told and "own clock" in told and "name that service" not in told


def rejected(_):
    status = {"status": "rejection", "status_string": ["余额不足"], "fail_info": {"bad_alg"}}
    return core.Sequence(contents=tsp.PKIStatusInfo(status).dump()).dump()


def replayed():
    answers = []
    return lambda answer: answers.append(answer.dump()) or answers[0]


def test_a_service_that_refuses_gives_its_reason():
    clock = issue("clock", "Clock", role="clock")
    for service, reason in [
        ({"change": rejected}, 'rejected the request (it does not take SHA-256, "余额不足")'),
        ({"status": 401}, "user name and password, or does not accept them (HTTP 401)"),
        ({"status": 503}, "HTTP 503"),
        ({"change": lambda _: b""}, "no timestamp"),
        ({"change": lambda answer: answer.dump()[:200]}, "no timestamp"),
    ]:
        with timestamp_service(*clock, **service) as address:
            assert reason in refusal(stamped, address)
    with timestamp_service(*clock, change=replayed()) as address:
        stamped(address)
        assert "to another request" in refusal(stamped, address)


@pytest.mark.parametrize(
    ("root", "clock", "fault"),
    [
        ({}, {}, None),
        ({"role": "signer"}, {}, "x_no_authority"),
        ({"days": (-9, -2)}, {}, "x_not_in_force"),
        ({"extensions": [TLS]}, {}, "x_other_purpose"),
        ({}, {"extensions": [x509.ExtendedKeyUsage([x509.OID_CLIENT_AUTH])]}, "x_other_purpose"),
    ],
)
def test_only_an_authority_in_force_vouches_for_a_timestamp_service(root, clock, fault):
    above = issue("root", "Root", **{"role": "authority", **root})
    with timestamp_service(*issue("clock", "Clock", above, role="clock", **clock)) as address:
        signature = stamped(address)
    trust = Trust(*(read_certificates(Path(name)) for name in ("office.pem", "root.pem")))
    checked = check_detached(b"content", signature, "content", trust)
    assert getattr(checked.timestamp.fault, "key", None) == fault
    assert bool(checked.clock) == (not fault) and not checked.faults


@pytest.mark.parametrize(("tag", "is_usable"), [(b"\x14", True), (b"\x13", False)])
def test_names_in_gbk(cli, program, tag, is_usable):
    """亖 starts with a byte that Windows-1252 lacks."""

    def in_gbk(body):
        for stand_in, name in ((b"O" * 12, "示例亖气象局"), (b"R" * 12, "示例认证中心")):
            body = body.replace(b"\x0c\x0c" + stand_in, tag + b"\x0c" + name.encode("gbk"))
        return body

    root = issue("root", "R" * 12, role="authority")
    key, certificate = issue("office", "O" * 12, root)
    save("root.pem", reissued(root[1], root[0], in_gbk))
    save("office.pem", reissued(certificate, root[0], in_gbk))
    plain = (forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption())
    Path("key.pem").write_bytes(key.private_bytes(*plain))
    line = "pkcs12 -export -inkey key.pem -in office.pem -certfile root.pem -out office.p12"
    assert program("openssl", *line.split(), "-passout", "env:LRC_KEY_PASSWORD").returncode == 0
    if not is_usable:
        return cli(*SIGN).refused("names are in UTF-8")
    assert "示例亖气象局" in cli(*SIGN).ok().out
    for trusted in ("root.pem", "office.pem"):
        found = cli("verify", "out", "--trust", trusted, "--json").json()
        assert (found["signer"], found["issuer"]) == ("示例亖气象局", "示例认证中心")
    assert json.loads(Path("out/manifest.json").read_bytes())["signed"]["signer"] == "示例亖气象局"
    line = "cms -verify -binary -inform DER -in out/manifest.p7s -content out/manifest.json"
    assert program("openssl", *line.split(), "-CAfile", "root.pem").returncode == 0
