"""A key for trying out signatures."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from lrc.certify.keys import TRIAL_DAYS, trial_key, write_trial_key


@dataclass(frozen=True)
class TrialKey:
    """Where its certificate was written, and how long that lasts."""

    certificate: Path
    days: int


def make_trial_key(key: Path, name: str, ask_password: Callable[[], str]) -> TrialKey:
    return TrialKey(write_trial_key(key, name.strip(), ask_password), TRIAL_DAYS)


def trial_key_in_memory(name: str, password: str) -> tuple[bytes, bytes]:
    """The bytes of a PKCS#12 key and of its PEM certificate. Nothing is written."""
    return trial_key(name.strip(), lambda: password)
