"""Opens the key that a job signs with, wherever it is kept."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from importlib.util import find_spec
from pathlib import Path
from typing import TypeAlias

from lrc.certify.certificates import fingerprint, name_of
from lrc.certify.keys import OfficeKey, load_key
from lrc.certify.token_address import is_token_address, read_token_address
from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.report.document import Signature

# A PKCS#12 file, its bytes, or the pkcs11: address of a key on a token.
KeySource: TypeAlias = Path | bytes | str


@contextmanager
def opened_key(source: KeySource, ask_password: Callable[[], str]) -> Iterator[OfficeKey]:
    """For a token, `ask_password` gives the PIN."""
    if not isinstance(source, str):
        yield load_key(source, ask_password)
        return
    if not is_token_address(source):
        hint = Phrase("it starts with pkcs11:")
        refuse(Phrase("this is not the address of a key on a token"), hint=hint)
    address = read_token_address(source)
    if not find_spec("pkcs11"):
        hint = Phrase('install it with: pip install "lrc[token]"')
        refuse(Phrase("signing with a token needs the extra `token`"), hint=hint)
    from lrc.certify.tokens import token_key

    with token_key(address, ask_password) as office:
        yield office


def signature_now(office: OfficeKey, role: str = "") -> Signature:
    return Signature(
        name_of(office.certificate.subject),
        name_of(office.certificate.issuer),
        fingerprint(office.certificate),
        datetime.now().astimezone().isoformat(" ", "minutes"),
        office.is_trial,
        role,
    )
