"""Asks an RFC 3161 service for a timestamp, and says why if it gives none."""

from http import HTTPStatus
from typing import Any, ClassVar, NoReturn

from asn1crypto import cms, core, tsp
from pyhanko.sign import timestamps
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.timestamps.common_utils import dummy_digest

from lrc.errors import InputError, listing, quoted, refuse
from lrc.phrases import Phrase, explained

_TIMEOUT_SECONDS = 20
_NO_TIMESTAMP = Phrase("it refused, or its answer is no timestamp")
_WANT_CREDENTIALS = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)
_FAILURES = {
    "bad_alg": Phrase("it does not take SHA-256"),
    "bad_request": Phrase("it does not allow this request"),
    "bad_data_format": Phrase("it cannot read the request"),
    "time_not_available": Phrase("its clock is not available"),
    "unaccepted_policy": Phrase("it does not accept the policy"),
    "system_failure": Phrase("it has a fault of its own"),
}


class _Answer(core.Sequence):  # type: ignore[misc]
    """A service's answer. The library's own class demands a token, which a rejection lacks."""

    _fields: ClassVar = [
        ("status", tsp.PKIStatusInfo),
        ("token", cms.ContentInfo, {"optional": True}),
    ]


class TimestampService(timestamps.HTTPTimeStamper):
    """The service at an address."""

    def __init__(self, address: str) -> None:
        if not address.startswith(("http://", "https://")):
            cause = Phrase("{text} is not an address", text=quoted(address))
            refuse(cause, hint=Phrase("it starts with http:// or https://"))
        super().__init__(address, timeout=_TIMEOUT_SECONDS)

    async def async_dummy_response(self, md_algorithm: str) -> cms.ContentInfo:
        # It is asked for its size alone. pyHanko's own fails on a signer named by key identifier.
        return await self.async_timestamp(dummy_digest(md_algorithm), md_algorithm)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        nonce, request = self.request_cms(message_digest, md_algorithm)  # type: ignore[no-untyped-call]
        try:
            answer = _Answer.load((await self.async_request_tsa_response(request)).dump())
            if answer["status"]["status"].native not in ("granted", "granted_with_mods"):
                refuse_timestamp(_rejection(answer["status"]))
            token = answer["token"]["content"]
            stated = token["encap_content_info"]["content"].parsed
            digest = stated["message_imprint"]["hashed_message"].native
            if (stated["nonce"].native, digest) != (nonce, message_digest):
                refuse_timestamp(Phrase("its answer is to another request"))
            if not token["certificates"]:
                refuse_timestamp(Phrase("its answer lacks its certificate"))
            extract_certificate_info(token)  # Fails unless its own is among them.
        except InputError:
            raise
        except OSError as error:
            refuse_timestamp(_network_reason(error.__cause__ or error))
        except (ValueError, TypeError, KeyError):
            refuse_timestamp(_NO_TIMESTAMP)
        return answer["token"]


def refuse_timestamp(reason: Phrase) -> NoReturn:
    cause = Phrase("the timestamp service gave no timestamp: {reason}", reason=reason)
    refuse(cause, hint=Phrase("check the address and the network, or sign without --timestamp"))


def _rejection(status: Any) -> Phrase:
    codes = sorted(map(str, status["fail_info"].native or ()))
    reasons = [_FAILURES.get(code) or quoted(code) for code in codes]
    reasons += map(quoted, status["status_string"].native or ())
    return Phrase(
        "it rejected the request ({reasons})",
        reasons=listing(reasons or [status["status"].native]),
    )


def _network_reason(error: BaseException) -> Phrase:
    """pyHanko has one complaint for every fault of the network; its cause tells them apart."""
    status = getattr(error, "status", None)
    if status in _WANT_CREDENTIALS:
        return Phrase(
            "it wants a user name and password, or does not accept them (HTTP {status})",
            status=status,
        )
    if status:
        return Phrase("it answered with HTTP {status}", status=status)
    if isinstance(error, TimeoutError):
        return Phrase("it took too long")
    if isinstance(error, OSError):
        return explained(error, Phrase("it cannot be reached"))
    return _NO_TIMESTAMP
