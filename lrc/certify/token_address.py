"""The pkcs11: address of a key on a token (RFC 7512). No message repeats it: it may hold a PIN."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote_to_bytes, urlsplit
from urllib.request import url2pathname

from lrc.errors import one_of, refuse
from lrc.files import decode, detect_encoding, read_bytes
from lrc.phrases import Phrase

SCHEME = "pkcs11:"
_NAMES = (
    *("token", "manufacturer", "model", "serial", "object", "id", "type"),
    *("slot-id", "slot-description", "slot-manufacturer"),
    *("library-description", "library-manufacturer", "library-version"),
    *("module-path", "module-name", "pin-source", "pin-value"),
)


@dataclass(frozen=True)
class TokenAddress:
    """What an address states, by the names of RFC 7512."""

    stated: dict[str, bytes] = field(repr=False)

    def text(self, name: str) -> str:
        return self.stated.get(name, b"").decode(errors="replace")

    def pin(self) -> str | None:
        """The PIN that it holds, or that the file which it names does."""
        if source := self.text("pin-source"):
            is_address = source.startswith("file:")
            path = Path(url2pathname(urlsplit(source).path) if is_address else source)
            # The name may be the PIN itself, by mistake.
            if not path.is_file():
                refuse(Phrase("the file that pin-source names is not there"))
            data = read_bytes(path)
            return decode(data, str(path), detect_encoding(data)).rstrip("\r\n")
        return self.text("pin-value") if "pin-value" in self.stated else None


def is_token_address(key: str) -> bool:
    return key.lstrip().lower().startswith(SCHEME)


def read_token_address(text: str) -> TokenAddress:
    path, _, query = text.strip()[len(SCHEME) :].partition("?")
    stated: dict[str, bytes] = {}
    # A semicolon may stand in a value of the query, but is also a common slip for the ampersand.
    in_query = re.split(rf"&|;(?=(?:{'|'.join(_NAMES)})=)", query)
    for at, part in enumerate(filter(None, (*path.split(";"), *in_query)), 1):
        name, equals, value = part.partition("=")
        if not equals or name not in _NAMES or name in stated:
            cause = Phrase("part {at} of the pkcs11: address is not known, or is repeated", at=at)
            refuse(cause, hint=one_of(f"{name}=" for name in _NAMES))
        stated[name] = unquote_to_bytes(value)
    if any(re.search(b"pin-value", value, re.I) for value in stated.values()):
        cause = Phrase("in the pkcs11: address, pin-value runs into the part before it")
        refuse(cause, hint=Phrase("put & before it"))
    if not (stated.get("module-path") or stated.get("module-name")):
        hint = Phrase("end it in ?module-path= and the .dll or .so file that came with the token")
        refuse(Phrase("the pkcs11: address does not name the token's driver"), hint=hint)
    return TokenAddress(stated)
