"""Only an authority in force vouches for another certificate. OpenSSL is the judge."""

import base64
import ssl
from datetime import UTC, datetime
from pathlib import Path

import pytest
from asn1crypto import core
from asn1crypto import x509 as structure
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID as For

from lrc.certify.certificates import TRIAL, name_of, read_certificates
from lrc.certify.keys import OfficeKey, as_asn1, load_key
from lrc.certify.own_work import chain_warnings
from lrc.certify.signature_checks import Trust, check_detached
from lrc.certify.signing import Signer
from lrc.wording import phrasebook
from tests.support import refusal
from tests.support.certificates import PASSWORD, issue, named

pytestmark = pytest.mark.usefixtures("here")
CONTENT = b"content"
TLS = x509.ExtendedKeyUsage([For.SERVER_AUTH, For.CLIENT_AUTH])
UNKNOWN = x509.UnrecognizedExtension(x509.ObjectIdentifier("1.2.3.4"), b"\x05\x00")
ONLY_SIGNS = x509.KeyUsage(True, *[False] * 8)
ISSUES = x509.KeyUsage(*[False] * 5, True, True, False, False)


def province(name):
    return [x509.DirectoryName(x509.Name(list(named("-", ORGANIZATION_NAME=name))[:1]))]


def sign(key, certificate, *chain):
    office = OfficeKey(key, as_asn1(certificate), list(map(as_asn1, chain)))
    Path("signature").write_bytes(Signer(office, None).detached(CONTENT))
    Path("content").write_bytes(CONTENT)
    return office


def checked(*trusted):
    signers = [one for file in trusted for one in read_certificates(Path(file))]
    return check_detached(CONTENT, Path("signature").read_bytes(), "content", Trust(signers, []))


def faults(*trusted):
    return " ".join(map(phrasebook("en").tell, checked(*trusted).faults))


def openssl_accepts(program, trusted):
    line = "cms -verify -binary -inform DER -in signature -content content -partial_chain"
    alone = ["-no-CApath", "-no-CAstore", "-CAfile", trusted]
    return program("openssl", *line.split(), *alone).returncode == 0


def three_levels(root=None, middle=None, office=None):
    """Each argument holds what is odd about that certificate."""
    top = issue("root", "Root", **{"role": "authority", **(root or {})})
    name = named("Middle", ORGANIZATION_NAME="Hubei")
    between = issue("middle", name, top, **{"role": "authority", **(middle or {})})
    own = issue("office", named("Office", ORGANIZATION_NAME="Hubei"), between, **(office or {}))
    return sign(*own, between[1], top[1])


@pytest.mark.parametrize("level", ["root", "middle"])
@pytest.mark.parametrize(
    ("odd", "reason"),
    [
        ({}, ""),
        ({"extensions": [ISSUES, x509.BasicConstraints(True, 1)]}, ""),
        ({"extensions": [x509.ExtendedKeyUsage([For.SERVER_AUTH, For.EMAIL_PROTECTION])]}, ""),
        ({"extensions": [x509.NameConstraints(province("Hubei"), None)]}, ""),
        ({"extensions": [x509.NameConstraints(None, province("Hunan"))]}, ""),
        ({"role": "signer"}, "is no certificate authority"),
        ({"role": "bare"}, "is no certificate authority"),
        ({"extensions": [ONLY_SIGNS]}, "is no certificate authority"),
        ({"days": (-9, -2)}, "in force only from"),
        ({"days": (2, 9)}, "in force only from"),
        ({"extensions": [TLS]}, "another purpose"),
        ({"extensions": [UNKNOWN]}, "does not know: 1.2.3.4"),
        ({"extensions": [x509.NameConstraints(province("Hunan"), None)]}, "breaks a limit"),
        ({"extensions": [x509.NameConstraints(None, province("Hubei"))]}, "breaks a limit"),
    ],
)
def test_each_authority_of_a_chain_is_judged(program, level, odd, reason):
    office = three_levels(**{level: odd})
    for trusted in {"root.pem", f"{level}.pem"}:
        assert openssl_accepts(program, trusted) == (not reason)
        assert reason in faults(trusted) if reason else not faults(trusted)
    assert not faults("office.pem")
    assert [w.key for w in chain_warnings(office)] == ["s_only_directly"] * bool(reason)


def test_the_path_length_of_the_trusted_root_counts(program):
    three_levels(root={"extensions": [x509.BasicConstraints(True, 0)]})
    assert "breaks a limit" in faults("root.pem") and not openssl_accepts(program, "root.pem")
    assert not faults("middle.pem") and openssl_accepts(program, "middle.pem")


@pytest.mark.parametrize("trusted", ["root.pem", "office.pem"])
@pytest.mark.parametrize(
    ("extension", "holds"),
    [
        (TLS, False),
        (x509.ExtendedKeyUsage([For.SERVER_AUTH]), False),
        (x509.ExtendedKeyUsage([For.TIME_STAMPING]), False),
        (x509.ExtendedKeyUsage([For.CLIENT_AUTH, For.EMAIL_PROTECTION]), True),
        (ISSUES, False),
        (ONLY_SIGNS, True),
        (UNKNOWN, False),
    ],
)
def test_the_signers_own_certificate_is_judged(program, trusted, extension, holds):
    three_levels(office={"extensions": [extension]})
    assert (not faults(trusted)) == holds == openssl_accepts(program, trusted)


def test_a_certificate_for_logging_on_must_be_trusted_itself():
    three_levels(office={"extensions": [x509.ExtendedKeyUsage([For.CLIENT_AUTH])]})
    assert "another purpose" in faults("root.pem") and not faults("office.pem")


def test_a_key_for_tls_servers_is_refused():
    issue("web", "Web", extensions=[TLS])
    assert "not meant for signing" in refusal(load_key, Path("web.p12"), lambda: PASSWORD)


def test_an_authority_of_the_same_name_with_another_key_vouches_for_nothing():
    three_levels()
    issue("other", "Root", role="authority")
    assert "no certificate given with --trust" in faults("other.pem")


def reissued(certificate, issuer_key, change, algorithm="sha256"):
    """In DER, with what cryptography's builder does not write."""
    body = as_asn1(certificate)["tbs_certificate"]
    body["signature"] = {"algorithm": f"{algorithm}_ecdsa"}
    body = structure.TbsCertificate.load(change(body.dump(force=True)))
    signature = issuer_key.sign(body.dump(), ec.ECDSA(getattr(hashes, algorithm.upper())()))
    parts = (body.dump(), body["signature"].dump(), core.OctetBitString(signature).dump())
    return core.Sequence(contents=b"".join(parts)).dump()


def save(name, certificate):
    Path(name).write_text(ssl.DER_cert_to_PEM_cert(certificate))


def test_a_renewed_root_counts_beside_its_expired_self():
    key, old = issue("old", "Root", days=(-9, -2), role="authority")
    sign(*issue("office", "Office", (key, old)), old)
    end = old.not_valid_after_utc.strftime("%y%m%d%H%M%SZ").encode()
    later = b"%02d1231000000Z" % ((datetime.now(UTC).year + 1) % 100)
    save("new.pem", reissued(old, key, lambda body: body.replace(end, later)))
    assert faults("old.pem") and not faults("old.pem", "new.pem")


def test_sha_1_is_warned_of_and_vouches_for_nothing():
    root = issue("root", "Root", role="authority")
    key, certificate = issue("office", "Office", root)
    save("office.pem", weak := reissued(certificate, root[0], bytes, "sha1"))
    for chain in ([], [root[1]]):
        told = map(
            phrasebook("en").tell,
            chain_warnings(sign(key, x509.load_der_x509_certificate(weak), *chain)),
        )
        assert "Office was issued with SHA-1" in " ".join(told)
        assert "SHA-1" in faults("root.pem") and not faults("office.pem")


def test_a_missing_intermediate_is_warned_of_and_a_missing_root_is_not():
    root = issue("root", "Root", role="authority")
    middle = issue("middle", "Middle", root, role="authority")
    own = issue("office", "Office", middle)
    for chain in ([], [root[1]]):
        (warning,) = chain_warnings(sign(*own, *chain))
        assert (warning.key, warning.values) == ("s_issuer_missing", {"name": "Middle"})
        assert faults("root.pem")
    assert not list(chain_warnings(sign(*own, middle[1]))) and not faults("root.pem")


def test_a_trial_certificate_anywhere_in_the_chain_marks_the_signature():
    root = issue("root", named("Root", ORGANIZATIONAL_UNIT_NAME=TRIAL), role="authority")
    middle = issue("middle", "Middle", root, role="authority")
    assert sign(*issue("office", "Office", middle), middle[1]).is_trial
    assert all(checked(f"{name}.pem").is_trial for name in ("root", "middle", "office"))
    assert not three_levels().is_trial and not checked("root.pem").is_trial


def test_a_chain_is_read_in_each_usual_form(program):
    three_levels()
    line = "crl2pkcs7 -nocrl -certfile middle.pem -certfile root.pem -outform {0} -out {0}.p7b"
    for form in ("PEM", "DER"):
        assert program("openssl", *line.format(form).split()).returncode == 0
    chain = Path("DER.p7b").read_bytes()
    Path("bare.p7b").write_bytes(base64.encodebytes(chain))
    Path("windows.p7b").write_text(ssl.DER_cert_to_PEM_cert(chain), "utf-16", newline="\r\n")
    for form in ("PEM", "DER", "bare", "windows"):
        names = {name_of(one.subject) for one in read_certificates(Path(f"{form}.p7b"))}
        assert names == {"Root", "Middle, Hubei"} and not faults(f"{form}.p7b")
    Path("cut.p7b").write_bytes(chain[:300])
    Path("empty").touch()
    for file in ("signature", "office.p12", "content", "cut.p7b", "empty"):
        assert "not a certificate" in refusal(read_certificates, Path(file))
