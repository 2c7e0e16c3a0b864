"""The sentence for one change between two rule sets, with a label for each key that it quotes."""

import re

from lrc.authoring.changes import Change
from lrc.explain.formatter import Formatter
from lrc.explain.labels import Labels

# What stands in quotation marks is a label or a header, and no key.
_KEY = re.compile(r"“[^”]*”|(?<![\w@.`（-])'?([A-Za-z_]\w*(?:\.\w+)*)'?(?![\w@`-])", re.ASCII)
_SYMBOL = re.compile(r"(?!.*[a-z]{3})")


def change_text(change: Change, old: Formatter, new: Formatter) -> str:
    if new.shows_keys:
        return change.text
    wording, part = new.phrases.phrases, change.name.partition(".")[0]
    key, *path = change.key.split() or [""]
    what, colon, how = change.text.partition(new.say("labelled", label="", value=""))
    what = _labelled(what, part, new, old)
    if path[-1:] == ["en"]:
        return new.say("d_english", what=what, key=change.key)
    if key == "ref":
        return what + colon + new.clause(how)
    if key == "confirmed":
        return what + colon + re.sub("[a-z_]+", lambda word: wording.get(word[0], word[0]), how)
    steps = " ".join(wording.get(f"d_path_{step}", step) for step in path)
    how = how.replace(f"({' '.join(path)})", f"({steps})")
    return what + colon + (how if path[-1:] == ["zh"] else _labelled(how, part, new, old))


def _labelled(text: str, entity: str, new: Formatter, old: Formatter) -> str:
    wording = new.phrases.phrases

    def labelled(found: re.Match[str]) -> str:
        key, is_word = found[1], found[0].startswith("'")
        if not key:
            return found[0]
        called = wording.get(f"call_{key}") if text.startswith("(", found.end()) else ""
        if not is_word and (own := called or wording.get(f"keyword_{key}")):
            return own
        if _SYMBOL.match(key):
            return found[0]
        for labels in (new.labelling, old.labelling):
            if label := labels.of_word(key) if is_word else _label(key, entity, labels):
                return labels.keyed(label, key)
        return found[0] if is_word else new.labelling.unit(key)

    return _KEY.sub(labelled, text)


def _label(key: str, entity: str, labels: Labels) -> str:
    """A dotted key is a table with one of its words, or a value after its owner."""
    label, (owner, _, last) = labels.of(key, entity), key.rpartition(".")
    if label or not owner:
        return label
    if owner in labels.program.symbols.tables:
        return " ".join(filter(None, (labels.of(owner), labels.of_word(last))))
    return labels.of(last, owner)
