"""The rules of a web page's own style sheets, as far as they go by tags, classes and ids."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

# What a selector can ask of an element: td, .note, #total.
Names = frozenset[str]
_NAME = re.compile(r"[.#]?[\w-]+")
_PLAIN_SELECTOR = re.compile(r"[\w.#>\s-]+")
_TELLING = re.compile(r"display|visibility|vertical-align|text-decoration|position", re.I)
_MOST_RULES = 2_000


def names_of(tag: str, stated: Mapping[str, str]) -> Names:
    classes = (f".{name}" for name in stated.get("class", "").lower().split())
    return frozenset((tag, f"#{stated.get('id', '').lower()}", *classes))


class StyleSheet:
    """The rules that may hide, raise or strike out text on a screen."""

    def __init__(self, html: str) -> None:
        self._rules = defaultdict[str, list[tuple[int, list[Names], str]]](list)
        for order, (selector, style) in enumerate(_rules_in(html)[:_MOST_RULES]):
            steps = [frozenset(_NAME.findall(step)) for step in re.findall(r"[^\s>]+", selector)]
            if steps and steps[-1]:
                # An id outweighs a class, and that a tag. Among equals the last rule holds.
                weight = 100 * selector.count("#") + 10 * selector.count(".") + len(steps)
                self._rules[min(steps[-1])].append((weight * _MOST_RULES + order, steps, style))

    def style_of(self, own: Names, outer: Sequence[Names], inline: str) -> dict[str, str]:
        """The properties of an element that stands within the `outer` ones."""
        fitting = sorted(
            (rank, style)
            for name in own
            for rank, (*above, last), style in self._rules.get(name, ())
            if last <= own and all(any(step <= one for one in outer) for step in above)
        )
        declared = ";".join([*(style for _, style in fitting), inline.lower()]).split(";")
        pairs = (one.partition(":") for one in declared if one)
        return {name.strip(): value.partition("!")[0].strip() for name, _, value in pairs}


def _rules_in(html: str) -> list[tuple[str, str]]:
    """Each selector with its declarations, but for those that hold only in print."""
    rules = []
    for opening, css in re.findall(r"(?is)<style([^<>]*)>(.*?)(?:</style|\Z)", html):
        css, headings = re.sub(r"(?s)/\*.*?(?:\*/|\Z)|<!--|-->", "", css.lower()), [opening]
        pieces = re.split(r"([{}])", css)
        for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
            if brace == "{":
                headings.append(text.rpartition(";")[2])
            elif len(headings) > 1:
                selectors = headings.pop().split(",")
                if _TELLING.search(text) and not any("print" in outer for outer in headings):
                    rules += [(one, text) for one in selectors if _PLAIN_SELECTOR.fullmatch(one)]
    return rules
