"""Who has signed a result, and whose turn it is. It reads the manifest, and verifies nothing."""

from dataclasses import dataclass
from pathlib import Path

from lrc.errors import Place, refuse
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.report.document import Signature
from lrc.result.manifest import MANIFEST, SIGNATURE, require_manifest
from lrc.result.roles import APPROVER, next_roles
from lrc.wording import as_phrase, phrasebook


@dataclass(frozen=True)
class Turns:
    """A result's signatures, in order. One that was made without a role stands alone."""

    signatures: list[Signature]

    @property
    def roles(self) -> list[str]:
        return [one.role for one in self.signatures]

    @property
    def next_roles(self) -> tuple[str, ...]:
        """The roles that may sign now."""
        return next_roles(self.roles)

    @property
    def is_complete(self) -> bool:
        return bool(self.signatures) and self.roles[-1] in ("", APPROVER)

    @property
    def whose_turn(self) -> Message:
        return Message(f"turn_{self.next_roles[0]}" if self.next_roles else "turn_nobody")

    def lines(self, language: str) -> list[str]:
        book = phrasebook(language)
        return [*(book.tell(signed_by(one)) for one in self.signatures), book.tell(self.whose_turn)]


def turns_of(folder: Path) -> Turns:
    manifest = require_manifest(folder)
    if not (folder / SIGNATURE).exists():
        return Turns([])
    try:
        turns = Turns(
            [Signature(**one) for one in manifest.get("signatures", [manifest["signed"]])]
        )
        turns.lines("en")
    except (KeyError, TypeError):
        hint = Phrase("run the assessment again")
        refuse(Phrase("the manifest is damaged"), Place(str(folder / MANIFEST)), hint)
    return turns


def role_name(role: str) -> Phrase:
    return as_phrase(Message(f"role_{role}"))


def signed_by(signature: Signature) -> Message:
    values = {"signer": signature.signer, "time": signature.time}
    if signature.role:
        return Message("s_signed_as", values | {"role": role_name(signature.role)})
    return Message("s_signed", values)
