"""An office's key, and a key for trying things out."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NoReturn

from asn1crypto import pkcs12 as structure
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID
from pyhanko.sign.signers import Signer

from lrc.certify.certificates import SHANGMI, TRIAL, is_trial, name_of
from lrc.certify.chains import LEAST_RSA_BITS, REPORTS, chains_from, may_sign
from lrc.errors import Place, refuse
from lrc.files import read_bytes, writing
from lrc.phrases import Phrase

TRIAL_DAYS = 365
_LONGEST_NAME = 64


@dataclass(frozen=True)
class OfficeKey:
    """An office's private key, with its certificate and those of its issuers.

    A token keeps its key, so `key` is then what signs with that.
    """

    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey | Signer
    certificate: Certificate
    chain: list[Certificate]

    @property
    def is_trial(self) -> bool:
        return any(is_trial(chain[-1]) for chain in chains_from(self.certificate, self.chain))


def as_asn1(certificate: x509.Certificate) -> Certificate:
    return Certificate.load(certificate.public_bytes(serialization.Encoding.DER))


def load_key(source: Path | bytes, ask_password: Callable[[], str]) -> OfficeKey:
    """The key in a PKCS#12 file, or in the bytes of one."""
    data = source if isinstance(source, bytes) else read_bytes(source)
    place = None if isinstance(source, bytes) else Place(str(source))
    try:
        structure.Pfx.load(data)["auth_safe"]["content_type"].native  # noqa: B018
    except (ValueError, TypeError):
        hint = Phrase(
            "it must hold the private key and its certificate, and usually ends in .p12 or .pfx"
        )
        refuse(Phrase("this is not a PKCS#12 key file"), place, hint)
    key, certificate, chain = _opened(data, ask_password, place)
    if key is None or certificate is None:
        cause = (
            Phrase("this file holds no private key")
            if key is None
            else Phrase("this file holds no certificate for its key")
        )
        refuse(cause, place, Phrase("export both into one PKCS#12 file"))
    refuse_unusable(as_asn1(certificate), place)
    assert isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey)
    return OfficeKey(key, as_asn1(certificate), list(map(as_asn1, chain)))


def refuse_unusable(certificate: Certificate, place: Place | None) -> None:
    key = certificate.public_key
    kind = key["algorithm"]["algorithm"].native
    if SHANGMI in key["algorithm"].dump():
        _refuse_sm2(place)
    if kind not in ("rsa", "rsassa_pss", "ec"):
        cause = Phrase("PDF readers do not know this kind of key")
        refuse(cause, place, Phrase("use an RSA or an ECDSA key"))
    if kind != "ec" and key.bit_size < LEAST_RSA_BITS:
        cause = Phrase("an RSA key of {bits} bits is too weak", bits=key.bit_size)
        refuse(cause, place, Phrase("ask for one of at least {bits} bits", bits=LEAST_RSA_BITS))
    _refuse_unfit(certificate, place)


def _opened(
    data: bytes, ask_password: Callable[[], str], place: Place | None
) -> tuple[object, x509.Certificate | None, list[x509.Certificate]]:
    for is_locked in (False, True):
        password = ask_password().encode() if is_locked else None
        try:
            return pkcs12.load_key_and_certificates(data, password or None)
        except UnsupportedAlgorithm as error:
            if "1.2.156.10197" in str(error) or SHANGMI in data:
                _refuse_sm2(place)
            cause = Phrase("this kind of key is not known")
            hint = Phrase("use an RSA or an ECDSA key")
            refuse(cause, place, hint)
        except ValueError as error:
            if SHANGMI in data:
                _refuse_sm2(place)
            if "AttributeValue::" in str(error):
                cause = Phrase("a name in the certificate is not written as the standard demands")
                refuse(cause, place, Phrase("ask for a certificate whose names are in UTF-8"))
    cause = Phrase("the password is wrong")
    hint = Phrase("check the keyboard's layout and Caps Lock")
    refuse(cause, place, hint)


def _refuse_sm2(place: Place | None) -> NoReturn:
    hint = Phrase(
        "PAdES has no SM2; ask your certificate authority for an RSA or an ECDSA certificate"
    )
    refuse(Phrase("this is an SM2 (国密) key, with which lrc cannot sign"), place, hint)


def _refuse_unfit(certificate: Certificate, place: Place | None) -> None:
    now, holder = datetime.now(UTC), name_of(certificate.subject)
    if now > certificate.not_valid_after:
        day = certificate.not_valid_after.date()
        cause = Phrase("the certificate of {holder} expired on {day}", holder=holder, day=day)
        hint = Phrase("have it renewed, or check this computer's clock")
        refuse(cause, place, hint)
    if now < certificate.not_valid_before:
        day = certificate.not_valid_before.date()
        cause = Phrase(
            "the certificate of {holder} is not valid before {day}", holder=holder, day=day
        )
        hint = Phrase("check this computer's clock")
        refuse(cause, place, hint)
    if not may_sign(certificate, REPORTS):
        cause = Phrase("the certificate of {holder} is not meant for signing", holder=holder)
        hint = Phrase("use the office's signing certificate")
        refuse(cause, place, hint)


def write_trial_key(path: Path, name: str, ask_password: Callable[[], str]) -> Path:
    """Writes a self-signed key, and gives the path of its certificate, which lies beside it."""
    public = path.with_suffix(".pem")
    if path.suffix.lower() not in (".p12", ".pfx"):
        cause = Phrase("{path} would hold a PKCS#12 key", path=path)
        hint = Phrase("end its name in .p12")
        refuse(cause, hint=hint)
    if taken := [file for file in (path, public) if file.exists() or file.is_symlink()]:
        cause = Phrase("{path} exists already", path=taken[0])
        hint = Phrase("a key is never overwritten; choose another name")
        refuse(cause, hint=hint)
    key, certificate = trial_key(name, ask_password)
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600, exist_ok=False)
        path.write_bytes(key)
        public.write_bytes(certificate)
    return public


def trial_key(name: str, ask_password: Callable[[], str]) -> tuple[bytes, bytes]:
    """A self-signed key as PKCS#12, and its certificate as PEM."""
    if not 0 < len(name.encode()) <= _LONGEST_NAME:
        refuse(
            Phrase("a name needs 1 to {most} letters, or 21 Chinese characters", most=_LONGEST_NAME)
        )
    password = ask_password().encode()
    if not password:
        refuse(Phrase("a key needs a password"))
    key, now = rsa.generate_private_key(65537, 3072), datetime.now(UTC)
    parts = ((NameOID.COMMON_NAME, name), (NameOID.ORGANIZATIONAL_UNIT_NAME, TRIAL))
    subject = x509.Name([x509.NameAttribute(*part) for part in parts])
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=TRIAL_DAYS))
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(True, True, *[False] * 7), critical=True)
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(password)
    return (
        pkcs12.serialize_key_and_certificates(None, key, certificate, None, locked),
        certificate.public_bytes(serialization.Encoding.PEM),
    )
