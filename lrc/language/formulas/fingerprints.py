"""Fingerprints of terms, which tell whether two rule sets work something out in the same way."""

import hashlib
from dataclasses import fields
from typing import Any

from pydantic import BaseModel

from lrc.language.formulas.terms import Input, Term
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Printed
from lrc.language.values.units import Unit

# These hold positions in the file, or repeat what `about` says.
_NO_MEANING = ("written", "field", "believable", "range")


class Fingerprints:
    """The fingerprints of one rule set's terms. Equal ones give equal values for equal data."""

    def __init__(self) -> None:
        self._known: dict[Term, str] = {}

    def of(self, value: Any) -> str:
        """Of a term, or of a list of terms and plain values."""
        if isinstance(value, Term):
            return self._known.get(value) or self._known.setdefault(value, self._of_term(value))
        if isinstance(value, tuple | list):
            return f"({','.join(map(self.of, value))})"
        if isinstance(value, Printed):
            return self.of([value.about.model_dump(exclude={"confirmed"}), value.gives])
        if isinstance(value, Scale):
            return self.of([member.model_dump() for member in value.members])
        return f"{value.text} {value.size}" if isinstance(value, Unit) else repr(value)

    def _of_term(self, term: Term) -> str:
        values = [getattr(term, one.name) for one in fields(term) if one.name not in _NO_MEANING]
        parts = [type(term).__name__, *(v for v in values if not isinstance(v, BaseModel))]
        parts += [term.about.model_dump()] if isinstance(term, Input) else []
        return hashlib.sha256(self.of(parts).encode()).hexdigest()
