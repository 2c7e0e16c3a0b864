"""The elements of a workbook's XML, by their local names. No entity is ever expanded or fetched."""

import io
from collections.abc import Callable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from lrc.errors import refuse
from lrc.phrases import Phrase

SAVE_AS_WORKBOOK = Phrase("open it in Excel, and save it as an Excel workbook or as CSV")


def elements(xml: bytes | str, *names: str) -> Iterator[Element]:
    """Each element of these names, when it ends. It is emptied once the next is asked for."""
    if "<!ENTITY" in xml if isinstance(xml, str) else b"<!ENTITY" in xml.replace(b"\0", b""):
        refuse(Phrase("this XML declares entities, which are not read"), hint=SAVE_AS_WORKBOOK)
    for _, element in iterparse(io.StringIO(xml) if isinstance(xml, str) else io.BytesIO(xml)):
        element.tag = _local(element.tag)
        if element.tag in names:
            yield element
            element.clear()


def attributes(element: Element | None) -> dict[str, str]:
    return {} if element is None else {_local(key): value for key, value in element.items()}


def runs(
    element: Element, raises: Callable[[Element], bool], raised: bool = False
) -> Iterator[tuple[str, bool]]:
    """The pieces of an element's text, and whether each is raised."""
    raised = raised or raises(element)
    yield element.text or "", raised
    for child in element:
        yield from runs(child, raises, raised)
        yield child.tail or "", raised


@lru_cache(1_024)
def _local(name: str) -> str:
    return name.rpartition("}")[2]
