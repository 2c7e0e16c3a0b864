"""The Chinese labels of the keys and fixed words of rule files and assessment files."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from lrc.errors import closest, did_you_mean, one_of
from lrc.phrases import Phrase, in_each_language, read_catalogue


def key_title(key: str) -> Phrase:
    """A key as a message gives it. In Chinese its label comes first."""
    both = f"{_labels()[key]}（{key}）" if key in _labels() else key
    return in_each_language(lambda language: both if language == "zh" else key)


def suggest_key(word: str, keys: Iterable[str]) -> Phrase:
    """A hint for a word that is not among these keys. It may be the label of one."""
    known = list(keys)
    by_label = {_labels().get(key): key for key in known}
    if word in by_label and word not in known:
        return Phrase("write {key} in its place", key=by_label[word])
    match = closest(word, known)
    return did_you_mean(key_title(match)) if match else one_of(map(key_title, known))


@cache
def _labels() -> dict[str, str]:
    return read_catalogue(Path(__file__).with_name("keys.zh.yaml"))
