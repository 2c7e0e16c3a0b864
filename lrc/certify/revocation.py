"""Whether a certificate was revoked, by the lists (CRLs) that the user gives."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from asn1crypto.crl import CertificateList
from asn1crypto.x509 import Certificate

from lrc.certify.certificates import encoded_blocks, name_of
from lrc.certify.chains import Chain, has_issued, has_signed
from lrc.errors import Place, refuse
from lrc.files import read_bytes
from lrc.notes import Message
from lrc.phrases import Phrase

_BASE64_BLOCK = re.compile(r"-----BEGIN X509 CRL-----([^-]*)")
_UNDERSTOOD = {"authority_key_identifier", "crl_number", "issuing_distribution_point"}


@dataclass(frozen=True)
class RevocationList:
    """A list, with the time from which each serial number in it is not to be relied on."""

    signed: CertificateList
    revoked: dict[int, datetime]


def read_revocation_lists(path: Path) -> list[RevocationList]:
    """The lists in a file, in DER, PEM or bare base64."""
    data = read_bytes(path)
    try:
        return [_read(CertificateList.load(block)) for block in encoded_blocks(data, _BASE64_BLOCK)]
    except (ValueError, TypeError, KeyError):
        hint = Phrase("get it from the certificate authority; its name usually ends in .crl")
        refuse(Phrase("this is not a certificate revocation list"), Place(str(path)), hint)


def _read(signed: CertificateList) -> RevocationList:
    body, revoked = signed["tbs_cert_list"], {}
    # The library parses a part only when it is asked for.
    _ = name_of(signed.issuer), body["this_update"].native, body["next_update"].native
    _ = signed.critical_extensions, signed.signature
    for entry in body["revoked_certificates"]:
        if getattr(entry.crl_reason_value, "native", None) != "remove_from_crl":
            times = (entry["revocation_date"], entry.invalidity_date_value)
            revoked[entry["user_certificate"].native] = min(t.native for t in times if t)
    return RevocationList(signed, revoked)


def revoked_since(chain: Chain, lists: Sequence[RevocationList]) -> Iterator[tuple[str, datetime]]:
    """The holder of each revoked certificate of a chain, and the time."""
    for certificate, own in _lists_of_each(chain, lists):
        number = certificate.serial_number
        if times := [one.revoked[number] for one in own if number in one.revoked]:
            yield name_of(certificate.subject), min(times)


def revocation_of(
    chain: Chain, lists: Sequence[RevocationList], moment: datetime
) -> tuple[list[Message], list[Message]]:
    """The faults of a signer's chain as of that time, and what is merely worth knowing.

    Who asks for this check must not be told "verified" if no list speaks for the signer.
    """
    faults, remarks = [], []
    revoked = dict(revoked_since(chain, lists))
    for at, (certificate, own) in enumerate(_lists_of_each(chain, lists)):
        name = name_of(certificate.subject)
        names = {"name": name, "issuer": name_of(certificate.issuer)}
        whole = [one.signed for one in own if _would_list(one.signed, certificate)]
        ends = [one["tbs_cert_list"]["next_update"].native for one in whole]
        if name in revoked:
            values = {"name": name, "day": str(revoked[name].astimezone().date())}
            if revoked[name] <= moment:
                faults.append(Message("x_revoked", values))
            else:
                remarks.append(Message("y_revoked_later", values))
        elif at and has_issued(certificate, certificate):
            continue  # Nobody stands above a root, to clear it.
        elif any(end is None or moment <= end for end in ends):
            is_checked = at + 1 < len(chain) or has_issued(certificate, certificate)
            remarks.append(Message("y_not_revoked" if is_checked else "y_not_listed", names))
        elif ends:
            faults.append(Message("x_old_list", names | {"day": str(max(ends).date())}))
        elif has_issued(certificate, certificate):
            remarks.append(Message("y_no_issuer", names))
        elif at:
            remarks.append(Message("y_no_list", names))
        else:
            faults.append(Message("x_no_list", names))
    return faults, remarks


def _lists_of_each(
    chain: Chain, lists: Sequence[RevocationList]
) -> Iterator[tuple[Certificate, list[RevocationList]]]:
    """Each certificate with its issuer's lists. For an issuer not at hand, its name must do."""
    for certificate, issuer in zip(chain, (*chain[1:], None), strict=True):
        issuer = issuer or (certificate if has_issued(certificate, certificate) else None)
        named = (one for one in lists if one.signed.issuer == certificate.issuer)
        own = [
            one for one in named if not issuer or has_signed(issuer, one.signed, "tbs_cert_list")
        ]
        yield certificate, own


def _would_list(signed: CertificateList, certificate: Certificate) -> bool:
    """Whether the list would hold it if it were revoked. Authorities split and prune lists."""
    if signed.critical_extensions - _UNDERSTOOD or signed.delta_crl_indicator_value is not None:
        return False
    if signed["tbs_cert_list"]["this_update"].native > certificate.not_valid_after:
        return False
    if not (scope := signed.issuing_distribution_point_value):
        return True
    others = "only_contains_user_certs" if certificate.ca else "only_contains_ca_certs"
    if any(
        scope[key].native for key in (others, "only_some_reasons", "only_contains_attribute_certs")
    ):
        return False
    points = (one["distribution_point"] for one in certificate.crl_distribution_points_value or ())
    own = {name.dump() for point in points if point for name in point.chosen}
    stated = scope["distribution_point"]
    return not stated or any(name.dump() in own for name in stated.chosen)
