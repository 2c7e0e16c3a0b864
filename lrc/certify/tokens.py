"""A key on a PKCS#11 token, such as a USB key. It needs the extra `token`."""

import ctypes.util
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NoReturn

import pkcs11
from asn1crypto.x509 import Certificate
from pkcs11 import Attribute, ObjectClass, TokenFlag
from pyhanko.sign.pkcs11 import PKCS11Signer

from lrc.certify.certificates import name_of
from lrc.certify.chains import REPORTS, chains_from, may_sign
from lrc.certify.keys import OfficeKey, refuse_unusable
from lrc.certify.token_address import TokenAddress
from lrc.errors import Place, listing, quoted, refuse
from lrc.phrases import Phrase

# A login holds for the whole process, so a second signer at once would need no PIN.
_IN_USE = threading.Lock()
_PLUG_IN = Phrase("check that the token is plugged in, and that its driver is installed")


@contextmanager
def token_key(address: TokenAddress, ask_pin: Callable[[], str]) -> Iterator[OfficeKey]:
    """Logs in once, and never tries a PIN again: a token locks after a few wrong ones."""
    with _IN_USE:
        driver = _driver(address)
        try:
            token = _token(driver, address)
            place = Place(Phrase("token {name}", name=quoted(token.label)))
            pin = _pin(token, address, ask_pin, place)
            with _logged_in(token, pin, place) as session:
                yield _key(session, address, pin, place)
        except pkcs11.PKCS11Error as error:
            cause = Phrase("the token failed, with the code {code}", code=type(error).__name__)
            refuse(cause, hint=_PLUG_IN)
        finally:
            # So that the next signer finds the tokens that are plugged in by then.
            with suppress(pkcs11.PKCS11Error):
                driver.finalize()


def _driver(address: TokenAddress) -> Any:
    name = address.text("module-name")
    path = address.text("module-path") or ctypes.util.find_library(name) or name
    try:
        return pkcs11.lib(path)
    except (pkcs11.PKCS11Error, OSError, RuntimeError, ValueError):
        hint = Phrase("name the token's 64-bit PKCS#11 library with module-path")
        refuse(Phrase("the driver {path} cannot be loaded", path=path), hint=hint)


def _token(driver: Any, address: TokenAddress) -> Any:
    present = []
    for slot in driver.get_slots(token_present=True):
        with suppress(pkcs11.TokenNotPresent, pkcs11.TokenNotRecognised):
            present.append(slot.get_token())
    present = [token for token in present if token.flags & TokenFlag.TOKEN_INITIALIZED]
    fitting = [token for token in present if _is_named(driver, token, address)]
    if len(fitting) == 1:
        return fitting[0]
    if not present:
        refuse(Phrase("the driver finds no token"), hint=_PLUG_IN)
    known = listing(f"token={one.label};serial={_serial(one)}" for one in fitting or present)
    cause = Phrase("{count} tokens fit the pkcs11: address, and one is needed", count=len(fitting))
    refuse(cause, hint=Phrase("name one of: {known}", known=known))


def _is_named(driver: Any, token: Any, address: TokenAddress) -> bool:
    major, minor = driver.library_version
    facts = {
        "token": [token.label],
        "manufacturer": [token.manufacturer_id],
        "model": [token.model],
        "serial": [_serial(token)],
        "slot-id": [str(token.slot.slot_id)],
        "slot-description": [token.slot.slot_description],
        "slot-manufacturer": [token.slot.manufacturer_id],
        "library-description": [driver.library_description],
        "library-manufacturer": [driver.manufacturer_id],
        "library-version": [f"{major}.{minor}", *[str(major)] * (minor == 0)],
    }
    return all(address.text(name) in facts[name] for name in facts.keys() & address.stated.keys())


def _serial(token: Any) -> str:
    return str(token.serial.decode(errors="replace").strip(" \0"))


def _pin(token: Any, address: TokenAddress, ask_pin: Callable[[], str], place: Place) -> Any:
    if token.flags & TokenFlag.USER_PIN_LOCKED:
        _refuse_locked(place)
    pin = address.pin()
    if pin is None and token.flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH:
        return pkcs11.PROTECTED_AUTH  # The token has its own keys or window.
    pin = ask_pin() if pin is None else pin
    if not pin:
        refuse(Phrase("the token needs its PIN"), place)
    return pin


def _logged_in(token: Any, pin: Any, place: Place) -> Any:
    try:
        return token.open(user_pin=pin)
    except (pkcs11.PinIncorrect, pkcs11.PinInvalid, pkcs11.PinLenRange):
        hint = Phrase("it was tried once only; a token locks after a few wrong tries")
        if token.slot.get_token().flags & TokenFlag.USER_PIN_FINAL_TRY:
            hint = Phrase("one more wrong try will lock the token")
        refuse(Phrase("the PIN is wrong"), place, hint)
    except (pkcs11.PinLocked, pkcs11.PinExpired):
        _refuse_locked(place)


def _refuse_locked(place: Place) -> NoReturn:
    hint = Phrase("have it reset by whoever issued the token")
    refuse(Phrase("the token's PIN is locked or has expired"), place, hint)


def _key(session: Any, address: TokenAddress, pin: Any, place: Place) -> OfficeKey:
    key, certificate, others = _chosen(session, address, place)
    refuse_unusable(certificate, place)
    chain = {one.sha256: one for way in chains_from(certificate, others) for one in way[1:]}
    wants_pin = False
    with suppress(pkcs11.AttributeTypeInvalid):
        wants_pin = key[Attribute.ALWAYS_AUTHENTICATE] and isinstance(pin, str)
    signer = PKCS11Signer(
        session,
        signing_cert=certificate,
        ca_chain=list(chain.values()),
        key_id=key[Attribute.ID] or None,
        key_label=key[Attribute.LABEL] or None,
        use_raw_mechanism=True,  # Nearly every token can sign a hash, but not every one can hash.
        base_sign_kwargs={"pin": pin} if wants_pin else None,
    )
    return OfficeKey(signer, certificate, list(chain.values()))


def _chosen(
    session: Any, address: TokenAddress, place: Place
) -> tuple[Any, Certificate, list[Certificate]]:
    """The one key that the address leaves, its certificate, and all the token's certificates."""
    keys, held = (
        list(session.get_objects({Attribute.CLASS: kind}))
        for kind in (ObjectClass.PRIVATE_KEY, ObjectClass.CERTIFICATE)
    )
    certificates = [(one, Certificate.load(one[Attribute.VALUE])) for one in held]
    pairs = [(k, one, c) for k in keys for one, c in certificates if _are_a_pair(k, one)]
    if not pairs:
        hint = Phrase("the key and its certificate must both be on it, with the same id")
        refuse(Phrase("the token holds no key with a certificate"), place, hint)
    named = [
        (key, certificate)
        for key, one, certificate in pairs
        if address.stated.get("id", key[Attribute.ID]) == key[Attribute.ID]
        and address.text("object") in ("", key[Attribute.LABEL], one[Attribute.LABEL])
    ]
    # Authorities in China put a second key on a token, for encrypting.
    named = [pair for pair in named if may_sign(pair[1], REPORTS)] or named
    # A renewed certificate may lie beside the old one.
    named.sort(key=lambda pair: pair[1].not_valid_after)
    if (count := len({key.handle for key, _ in named})) != 1:
        known = listing(
            f"id={''.join(f'%{byte:02X}' for byte in key[Attribute.ID])} ({name_of(c.subject)})"
            for key, _, c in pairs
        )
        cause = Phrase("{count} keys fit the pkcs11: address, and one is needed", count=count)
        refuse(cause, place, Phrase("name one of: {known}", known=known))
    return *named[-1], [certificate for _, certificate in certificates]


def _are_a_pair(key: Any, certificate: Any) -> bool:
    by = Attribute.ID if key[Attribute.ID] else Attribute.LABEL
    return bool(key[by] == certificate[by])
