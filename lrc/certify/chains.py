"""Whether the certificates that a user trusts vouch for another, and if not, why not.

The library takes a trusted certificate for a bare key, whatever it says of itself, and ignores the
purposes of authorities. So those are checked here, and the rest of RFC 5280 there.
"""

import asyncio
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from asn1crypto.crl import CertificateList
from asn1crypto.x509 import Certificate
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from pyhanko_certvalidator import ValidationContext, errors
from pyhanko_certvalidator.authority import CertTrustAnchor, TrustQualifiers
from pyhanko_certvalidator.name_trees import process_general_subtrees
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.policy_decl import PKIXValidationParams
from pyhanko_certvalidator.sig_validate import DefaultSignatureValidator
from pyhanko_certvalidator.validate import SUPPORTED_EXTENSIONS, async_validate_path

from lrc.certify.certificates import is_in_force, name_of
from lrc.notes import Message

LEAST_RSA_BITS = 2048
WEAK_HASHES = ("md2", "md5", "sha1")
# Bounds the search among certificates that issued each other.
_MOST_CHAINS = 200
_ANY_PURPOSE = "2.5.29.37.0"
_TLS_SERVERS, _TIMESTAMPS, _REVOCATION = (f"1.3.6.1.5.5.7.3.{last}" for last in (1, 8, 9))

# A certificate, then its issuer, and so on.
Chain = tuple[Certificate, ...]


@dataclass(frozen=True)
class Purpose:
    """Extended key usages: those that allow a purpose, and those that are plainly for another.

    Any other, such as logging on, will do only in a certificate that is itself trusted.
    """

    allowing: frozenset[str]
    foreign: frozenset[str]


REPORTS = Purpose(
    frozenset(
        {
            _ANY_PURPOSE,
            "1.3.6.1.5.5.7.3.4",  # e-mail
            "1.3.6.1.5.5.7.3.36",  # documents (RFC 9336)
            "1.3.6.1.4.1.311.10.3.12",  # documents (Microsoft)
            "1.2.840.113583.1.1.5",  # documents (Adobe)
        }
    ),
    frozenset({_TLS_SERVERS, _TIMESTAMPS, _REVOCATION}),
)
TIMES = Purpose(
    frozenset({_ANY_PURPOSE, _TIMESTAMPS}), REPORTS.allowing | {_TLS_SERVERS, _REVOCATION}
)


def chains_from(certificate: Certificate, others: Sequence[Certificate]) -> list[Chain]:
    """Each way up through its true issuers, however short, the shortest first."""
    known = {other.sha256: other for other in others}
    chains: list[Chain] = [(certificate,)]
    for chain in chains:
        passed = {one.sha256 for one in chain}
        if len(chains) < _MOST_CHAINS:
            above = (other for digest, other in known.items() if digest not in passed)
            chains += [(*chain, other) for other in above if has_issued(other, chain[-1])]
    return chains


def has_issued(issuer: Certificate, certificate: Certificate) -> bool:
    return has_signed(issuer, certificate, "tbs_certificate")


def has_signed(issuer: Certificate, signed: Certificate | CertificateList, body: str) -> bool:
    """`body` is the name of the part that is signed."""
    try:
        if issuer.subject != signed.issuer:
            return False
        DefaultSignatureValidator().validate_signature(
            signed.signature, signed[body].dump(), issuer.public_key, signed["signature_algorithm"]
        )
    except (InvalidSignature, UnsupportedAlgorithm, ValueError, KeyError, NotImplementedError):
        return False
    return True


def ending_in(trusted: Sequence[Certificate], chains: Sequence[Chain]) -> list[Chain]:
    named = {certificate.sha256 for certificate in trusted}
    return [chain for chain in chains if chain[-1].sha256 in named]


def fault_of(chain: Chain, purpose: Purpose, moment: datetime) -> Message | None:
    """Why the last of a chain, though trusted, does not vouch for the first at that time."""
    return next(_faults(chain, purpose, moment), None)


def _faults(chain: Chain, purpose: Purpose, moment: datetime) -> Iterator[Message]:
    for at, certificate in enumerate(chain):
        name = {"name": name_of(certificate.subject)}
        if at and not (certificate.ca and _has_usage(certificate, "key_cert_sign")):
            yield Message("x_no_authority", name)
        if not is_in_force(certificate, moment):
            first, last = certificate.not_valid_before.date(), certificate.not_valid_after.date()
            yield Message("x_not_in_force", name | {"first": str(first), "last": str(last)})
        if not (at or may_sign(certificate, purpose)):
            yield Message("x_other_purpose", name)
        if len(chain) > 1 and not _allows(certificate, purpose, is_authority=bool(at)):
            yield Message("x_other_purpose", name)
        if unknown := certificate.critical_extensions - SUPPORTED_EXTENSIONS:
            yield Message("x_unknown_terms", name | {"extensions": sorted(unknown)})
        if at < len(chain) - 1 and has_weak_hash(certificate):
            yield Message("x_weak_certificate", name)
    if len(chain) > 1 and not _keeps_the_limits(chain, moment):
        yield Message("x_beyond_limits", {"name": name_of(chain[0].subject)})


def may_sign(certificate: Certificate, purpose: Purpose) -> bool:
    stated = _purposes(certificate)
    suits = bool(stated & purpose.allowing) or not stated & purpose.foreign
    return suits and _has_usage(certificate, "digital_signature", "non_repudiation")


def has_weak_hash(certificate: Certificate) -> bool:
    try:
        return certificate.hash_algo in WEAK_HASHES
    except ValueError:  # The library names no hash for some newer algorithms.
        return False


def _allows(certificate: Certificate, purpose: Purpose, is_authority: bool) -> bool:
    stated = _purposes(certificate)
    if purpose is TIMES and not is_authority:
        # RFC 3161: otherwise every customer of the authority could attest times.
        return _TIMESTAMPS in stated
    return not stated or bool(stated & purpose.allowing)


def _purposes(certificate: Certificate) -> set[str]:
    return {purpose.dotted for purpose in certificate.extended_key_usage_value or ()}


def _has_usage(certificate: Certificate, *usages: str) -> bool:
    stated = certificate.key_usage_value
    return stated is None or not stated.native.isdisjoint(usages)


def _keeps_the_limits(chain: Chain, moment: datetime) -> bool:
    """Path lengths, name constraints and policies, with those of the trusted certificate."""
    top, names = chain[-1], chain[-1].name_constraints_value
    permitted, excluded = (
        process_general_subtrees(names[key]) if names and names[key] else None
        for key in ("permitted_subtrees", "excluded_subtrees")
    )
    limits = TrustQualifiers(
        PKIXValidationParams(
            initial_permitted_subtrees=permitted, initial_excluded_subtrees=excluded
        ),
        max_path_length=top.max_path_length,
        max_aa_path_length=top.max_path_length,  # The library fails on one without the other.
    )
    path = ValidationPath(CertTrustAnchor(top, limits), chain[-2:0:-1], chain[0])
    try:
        asyncio.run(async_validate_path(trusting_nobody(moment), path))
    except (errors.ValidationError, errors.PathError, ValueError, NotImplementedError):
        return False
    return True


def trusting_nobody(moment: datetime | None = None) -> ValidationContext:
    # An empty list, unlike none, keeps the computer's own trusted roots out of it.
    return ValidationContext([], moment=moment, allow_fetching=False)
