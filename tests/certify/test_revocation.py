"""`verify --crl`: a revoked signer fails, and so does one for whom no list speaks."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding

from lrc.certify.certificates import read_certificates
from lrc.certify.keys import load_key
from lrc.certify.revocation import read_revocation_lists
from lrc.certify.signature_checks import Trust, check_detached
from lrc.certify.signing import Signer
from tests.support.certificates import PASSWORD, issue, timestamp_service

pytestmark = pytest.mark.usefixtures("at_the_office")


def day(count):
    return datetime.now(UTC) + timedelta(days=count)


def crl(authority, *revoked, since=-0.5, until=7, name="ca.crl", form=Encoding.DER, extension=None):
    builder = x509.CertificateRevocationListBuilder(authority[1].subject, day(-9), day(until))
    for _, certificate in revoked:
        entry = x509.RevokedCertificateBuilder(certificate.serial_number, day(since))
        builder = builder.add_revoked_certificate(entry.build())
    if extension:
        builder = builder.add_extension(extension, True)
    Path(name).write_bytes(builder.sign(authority[0], hashes.SHA256()).public_bytes(form))
    return name


def signed_by(name, address=None):
    return Signer(load_key(Path(f"{name}.p12"), lambda: PASSWORD), address).detached(b"text")


def faults(signature, *lists, trusted="ca.pem", clock="clock.pem"):
    trust = Trust(
        read_certificates(Path(trusted)),
        read_certificates(Path(clock)),
        [one for name in lists for one in read_revocation_lists(Path(name))],
    )
    return [fault.key for fault in check_detached(b"text", signature, "f", trust).faults]


def test_a_revoked_reviewer_fails_the_whole(cli, office):
    verify = ("verify", "after-approver", "--trust", "ca.pem", "--crl")
    assert cli(*verify, crl(office.authority)).ok().out.count("was not revoked") == 3
    told = cli(*verify, crl(office.authority, office.people["reviewer"], form=Encoding.PEM))
    assert "the reviewer, 乙 B: the certificate of 乙 B was revoked on" in told.faulty()
    cli(*verify, "ca.pem").refused("not a certificate revocation list", "ca.pem")


def test_trusting_the_signer_directly_does_not_undo_a_revocation(office):
    listed = crl(office.authority, office.people["approver"])
    assert faults(signed_by("approver"), listed, trusted="approver.pem") == ["x_revoked"]


def test_a_list_that_cannot_clear_the_signer(office):
    signature, twin = signed_by("approver"), issue("twin", "示例 CA", role="authority")
    assert faults(signature, crl(twin)) == ["x_no_list"]
    assert faults(signature, crl(office.authority, until=-2)) == ["x_old_list"]
    of_authorities = x509.IssuingDistributionPoint(None, None, False, True, None, False, False)
    for extension in (x509.DeltaCRLIndicator(1), of_authorities):
        assert faults(signature, crl(office.authority, extension=extension)) == ["x_no_list"]


def test_a_revoked_authority_takes_its_signers_along(office):
    between = issue("between", "Between", office.authority, role="authority")
    issue("office", "Office", between)
    lists = crl(office.authority, between), crl(between, name="between.crl")
    assert faults(signed_by("office"), *lists) == ["x_revoked"]


def test_only_a_trusted_timestamp_shows_that_a_signature_came_first(office):
    with timestamp_service(*office.clock, at=day(-0.8)) as address:
        signature = signed_by("approver", address)
    listed = crl(office.authority, office.people["approver"])
    assert faults(signature, listed) == []
    assert faults(signature, listed, clock="assessor.pem") == ["x_revoked"]
    assert faults(signature, crl(office.authority, office.people["approver"], since=-0.9))
