"""What one certificate says of itself, and the files that hold certificates."""

import base64
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from asn1crypto import cms, core
from asn1crypto.x509 import Certificate, Name, NotReallyTeletexString

from lrc.errors import Place, refuse
from lrc.files import detect_encoding, read_bytes
from lrc.phrases import Phrase
from lrc.text import printable

TRIAL = "TRIAL - issued by no authority"
# How 1.2.156.10197 is encoded, under which SM2, SM3 and SM4 are registered.
SHANGMI = bytes.fromhex("2a811ccf55")
_BASE64_BLOCK = re.compile(r"-----BEGIN (?:(?:X509 )?CERTIFICATE|PKCS ?#?7[A-Z ]*|CMS)-----([^-]*)")

# Older authorities put GBK into such strings, and the library's Windows-1252 lacks some bytes.
NotReallyTeletexString._decoding_encoding = "latin-1"


def name_of(name: Name) -> str:
    """Its common name, with its organisation where that is another."""
    parts = [*_texts(name, "common_name"), *_texts(name, "organization_name")] or _texts(name)
    return printable(", ".join(dict.fromkeys(parts)))


def _texts(name: Name, kind: str | None = None) -> list[str]:
    parts = (part for group in name.chosen for part in group)
    return [_text(part["value"]) for part in parts if kind in (None, part["type"].native)]


def _text(value: core.Asn1Value) -> str:
    string = value.chosen if isinstance(value, core.Choice) else value
    if isinstance(string, core.TeletexString | core.PrintableString | core.IA5String):
        # Two high bytes for each Chinese character; an accented letter is a single one.
        is_chinese = re.search(rb"[\x81-\xfe]{2}", string.contents)
        for encoding in ("utf-8", "gb18030") if is_chinese else ():
            with suppress(UnicodeDecodeError):
                return str(string.contents.decode(encoding))
        return str(string.contents.decode("latin-1"))
    return str(string.native)


def is_trial(certificate: Certificate) -> bool:
    """Whether it is a trial certificate, or names one as its issuer."""
    names = (certificate.subject, certificate.issuer)
    return any(TRIAL in _texts(name, "organizational_unit_name") for name in names)


def fingerprint(certificate: Certificate) -> str:
    return str(certificate.sha256.hex())


def is_in_force(certificate: Certificate, moment: datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)


def read_certificates(path: Path) -> list[Certificate]:
    """The certificates in a file: single or a PKCS#7 chain, in DER, PEM or bare base64."""
    data = read_bytes(path)
    try:
        found = [
            one for block in encoded_blocks(data, _BASE64_BLOCK) for one in _certificates_in(block)
        ]
        for certificate in found:
            # The library parses a part only when it is asked for.
            _ = name_of(certificate.subject), certificate.not_valid_after, certificate.ca
    except (ValueError, TypeError, KeyError):
        found = []
    if not found:
        hint = Phrase(
            "name a certificate or a chain, as in office.pem, office.cer or office.p7b; "
            "never a key file or a signature"
        )
        refuse(Phrase("this is not a certificate"), Place(str(path)), hint)
    return found


def encoded_blocks(data: bytes, block: re.Pattern[str]) -> list[bytes]:
    """The DER in a file. `block` finds it between the lines that PEM puts around it."""
    if re.match(rb"\x30[\x80-\x84]", data):
        return [data]
    text = data.decode(detect_encoding(data), "replace")
    return [base64.b64decode(one) for one in block.findall(text) or [text]]


def _certificates_in(block: bytes) -> list[Certificate]:
    # Windows labels a chain as a certificate, so the content decides.
    if not isinstance(core.Sequence.load(block)[0], core.ObjectIdentifier):
        return [Certificate.load(block)]
    chain = cms.ContentInfo.load(block)["content"]
    # A signature holds certificates too, and would vouch for itself.
    return [] if len(chain["signer_infos"]) else carried_by(chain)


def carried_by(signed: cms.SignedData) -> list[Certificate]:
    """The certificates that a signature or a timestamp brings along."""
    return [one.chosen for one in signed["certificates"] or () if one.name == "certificate"]
