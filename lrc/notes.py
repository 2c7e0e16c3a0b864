"""What a run has to tell its reader, held apart from the language in which it will be told."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from lrc.phrases import LANGUAGES, Phrase

# A note counts all that it concerns, but names no more than this.
MOST_NOTED = 50


@dataclass(frozen=True)
class Message:
    """A key of the wording files, with values that JSON can hold."""

    key: str
    values: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Note:
    """Something that a run has to say of a file.

    A doubt is a finding that the result may be wrong. It `concerns` the subjects of these ids or
    names, or else all.
    """

    message: Message
    file: str = ""
    is_finding: bool = False
    is_doubt: bool = False
    concerns: Sequence[str] = ()


class Notes(list[Note]):
    """What was assumed or dropped, and the findings: what the reader should weigh or mend."""

    def tell(self, file: str, key: str, /, **values: Any) -> None:
        self._add(Note(Message(key, _storable(values)), file))

    def find(self, file: str, key: str, /, **values: Any) -> None:
        self._add(Note(Message(key, _storable(values)), file, is_finding=True))

    def doubt(self, file: str, key: str, concerns: Sequence[str] = (), /, **values: Any) -> None:
        """`concerns` comes from `EntityTable.names_of`, and is not cut short."""
        self._add(Note(Message(key, _storable(values)), file, True, True, list(concerns)))

    def take(self, others: "Notes") -> None:
        """Each kind once for a file, as each block of a large one finds the same."""
        told = {(note.file, note.message.key) for note in self}
        self.extend(note for note in others if (note.file, note.message.key) not in told)

    def _add(self, note: Note) -> None:
        if note not in self:
            self.append(note)


def _storable(values: dict[str, Any]) -> dict[str, Any]:
    """A phrase is kept in each language, as JSON would keep its English alone."""

    def kept(value: Any) -> Any:
        if isinstance(value, Phrase):
            return {language: value.of(language) for language in LANGUAGES}
        return list(map(kept, value)) if isinstance(value, list) else value

    return {name: kept(value) for name, value in values.items()}
