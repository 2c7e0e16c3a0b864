"""Keys on a token, against SoftHSM, and letters that are signed one by one."""

import os
import sys
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization as forms

import lrc
from lrc.certify.certificates import read_certificates
from lrc.certify.signature_checks import Trust, check_detached
from lrc.certify.signing import Signer
from lrc.jobs.signing_key import opened_key
from tests.conftest import absent
from tests.support import YEAR, assessment, refusal, snapshot, stroke_file
from tests.support.certificates import issue, timestamp_service

DRIVER, PIN = Path("/usr/lib/softhsm/libsofthsm2.so"), "246810"
ADDRESS = f"pkcs11:token=Office%20key;object=approver?module-path={DRIVER}"
pytestmark = pytest.mark.usefixtures("at_the_office")


@pytest.fixture(scope="module")
def token(office, program, tmp_path_factory):
    """It holds the approver's ECDSA key, and an RSA key."""
    if not DRIVER.exists():
        absent("softhsm2 is not installed")
    import pkcs11
    from pkcs11.util.x509 import decode_x509_certificate

    folder = tmp_path_factory.mktemp("token")
    (folder / "conf").write_text(f"directories.tokendir = {folder}\n")
    os.environ["SOFTHSM2_CONF"] = str(folder / "conf")
    named = ("--label", "Office key", "--pin", PIN, "--so-pin", "135790")
    assert program("softhsm2-util", "--init-token", "--free", *named).returncode == 0
    with_rsa = issue(folder / "rsa", "RSA", office.authority, role="rsa")
    held = {"approver": office.people["approver"], "rsa": with_rsa}
    for number, (label, (key, _)) in enumerate(held.items(), 1):
        form = forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption()
        (folder / "key").write_bytes(key.private_bytes(*form))
        about = ("--token", "Office key", "--pin", PIN, "--label", label, "--id", f"0{number}")
        assert program("softhsm2-util", "--import", folder / "key", *about).returncode == 0
    driver = pkcs11.lib(str(DRIVER))
    with driver.get_token(token_label="Office key").open(rw=True, user_pin=PIN) as session:
        for number, (_, certificate) in enumerate(held.values(), 1):
            about = decode_x509_certificate(certificate.public_bytes(forms.Encoding.DER))
            session.create_object(
                about | {pkcs11.Attribute.ID: bytes([number]), pkcs11.Attribute.TOKEN: True}
            )
    driver.finalize()
    yield
    del os.environ["SOFTHSM2_CONF"]


def opened(address, pin=PIN):
    with opened_key(address, lambda: pin) as key:
        return Signer(key, None).detached(b"text")


def test_the_approver_signs_with_a_token(cli, token, program, monkeypatch):
    monkeypatch.setenv("LRC_KEY_PASSWORD", PIN)
    cli("sign", "after-reviewer", "--key", ADDRESS, "--role", "approver").ok()
    assert cli("verify", "after-reviewer", "--trust", "ca.pem", "--json").json()["signer"] == "丙 C"
    assert program("pdfsig", "after-reviewer/report.pdf").stdout.count("Signature is Valid") == 3


def test_an_rsa_key_by_its_id_with_the_pin_in_a_file(token):
    Path("pin.txt").write_text(PIN + "\r\n")
    signature = opened(f"pkcs11:id=%02?module-path={DRIVER}&pin-source=pin.txt", pin="")
    checked = check_detached(b"text", signature, "f", Trust(read_certificates(Path("ca.pem")), []))
    assert (checked.faults, checked.signer.public_key.algorithm) == ([], "rsa")


def test_a_wrong_pin_is_tried_once_and_never_shown(cli, token, monkeypatch):
    from lrc.certify import tokens

    find, tries = tokens._token, []

    class Counted:
        def __init__(self, *arguments):
            self.token = find(*arguments)

        def __getattr__(self, name):
            tries.extend([name] * (name == "open"))
            return getattr(self.token, name)

    monkeypatch.setattr(tokens, "_token", Counted)
    before = snapshot()
    answer = cli("sign", "unsigned", "--key", f"{ADDRESS}&pin-value=975311")
    answer.refused("the PIN is wrong", "once only")
    assert tries == ["open"] and "975311" not in answer.err and snapshot() == before
    assert "needs its PIN" in refusal(opened, ADDRESS, "") and tries == ["open"]
    assert opened(ADDRESS)


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        (f"pkcs11:?module-path={DRIVER}", "id=%01 (丙 C)"),
        (f"pkcs11:object=none?module-path={DRIVER}", "0 keys fit"),
        (f"pkcs11:token=Other?module-path={DRIVER}", "token=Office key"),
        ("pkcs11:token=a?module-path=absent.dll", "cannot be loaded"),
        ("pkcs11:token=a", "does not name the token's driver"),
        ("pkcs11:tokn=a?pin-value=975311", "part 1"),
        ("pkcs11:token=a?module-path=a.dll?pin-value=975311", "put & before it"),
    ],
)
def test_an_address_that_names_no_one_key(token, address, cause):
    told = refusal(opened, address)
    assert cause in told and "975311" not in told


def test_without_the_extra_it_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pkcs11", None)
    assert "lrc[token]" in refusal(opened, ADDRESS)


def test_letters_are_signed_one_by_one_or_not_at_all(cli, office, token, program, monkeypatch):
    claims = [{"id": n, "date": "2020-06-10", "latitude": 28, "longitude": 113} for n in "ab"]
    strokes = {"file": stroke_file("s.csv", [("2020-06-10 12:00", 28, 113, -20)]), **YEAR}
    lrc.run(assessment("c.yaml", "surge-claim", subjects=claims, parts={"strokes": strokes}), "out")
    monkeypatch.setenv("LRC_KEY_PASSWORD", PIN)
    letters = ("letters", "out", "--out", "post", "--key", ADDRESS)
    # The first letter asks twice.
    answers = iter([True, True])

    def twice(answer):
        return answer.dump() if next(answers, False) else b"broken"

    with timestamp_service(*office.clock, change=twice) as address:
        cli(*letters, "--timestamp", address).refused("gave no timestamp")
    assert not snapshot("post")
    assert "Each PDF is signed by 丙 C" in cli(*letters).ok().out
    for name in ("post/a.pdf", "post/b.pdf"):
        assert cli("verify", name, "--trust", "ca.pem", "--json").json()["signer"] == "丙 C"
        assert "Signature is Valid" in program("pdfsig", name).stdout
    cli("letters", "out", "--out", "post", "--pdf").refused("a.pdf", "--force")
