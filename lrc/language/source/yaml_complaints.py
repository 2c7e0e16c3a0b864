"""What the YAML parser's complaints mean, for a reader who knows neither YAML nor English."""

import re

from lrc.phrases import Phrase, explained

# The parser in C and the one in Python word them differently.
_MEANINGS = {
    r"mapping values are not": Phrase("a colon is out of place, or the line is wrongly indented"),
    r"expected ':'": Phrase("a name lacks the colon and the space after it"),
    r"expected ',' or": Phrase("a comma or a closing bracket is lacking"),
    r"expected (key|'-'|<block end>|<document)|(entries|keys) are not": Phrase(
        "the line is not indented like its neighbours, or text follows a closing quote"
    ),
    r"tab character|cannot start any token": Phrase(
        "there is a tab, or a value starts with a sign such as @ or %"
    ),
    r"unexpected (end of stream|document)": Phrase("a quote is never closed"),
    r"escape|hexa?decimal": Phrase(
        "a backslash stands inside double quotes; write a path in single quotes"
    ),
    r"comment or (a )?line break|indicator|alphabetic or numeric": Phrase(
        "a value that starts with >, |, * or & needs quotes around it"
    ),
    r"node content": Phrase("a value is lacking, or a bracket is never closed"),
}


def yaml_complaint(problem: str) -> Phrase:
    meanings = (meaning for words, meaning in _MEANINGS.items() if re.search(words, problem))
    return explained(problem, next(meanings, Phrase("this line cannot be understood")))
