"""The scales, constants and tables that formulas can name: a rule file's and its standards'."""

from collections.abc import Mapping

from lrc.errors import located, refuse
from lrc.language.formulas.parser import parse
from lrc.language.source import schema
from lrc.language.source.error_list import AlreadyRefused, ErrorList
from lrc.language.source.yaml_tree import Text
from lrc.language.values.numbers import exact
from lrc.language.values.scales import YES_NO, Scale
from lrc.language.values.table_checks import disorder, overlaps
from lrc.language.values.tables import (
    Bands,
    Constant,
    Factors,
    LookupTable,
    build_table,
    range_for,
    refuse_outside,
)
from lrc.language.values.units import Units
from lrc.phrases import Phrase


class Symbols:
    """The units, scales, constants and tables of a rule set, by name.

    A standard's entries bear its alias, as in std.area_ratio; the rule file's own bear none.
    """

    def __init__(
        self, documents: Mapping[str, schema.Document], problems: ErrorList, refused: set[str]
    ) -> None:
        self.units = Units(thing for document in documents.values() for thing in document.counts)
        self.scales: dict[str, Scale] = {YES_NO.name: YES_NO}
        self.constants: dict[str, Constant] = {}
        self.tables: dict[str, LookupTable] = {}
        self.refused = refused
        self._problems = problems
        for alias, document in documents.items():
            self._add(f"{alias}." if alias else "", document)

    def _add(self, prefix: str, document: schema.Document) -> None:
        scales = {YES_NO.name: YES_NO} if prefix else self.scales
        for ordered, group in ((True, document.scales), (False, document.choices)):
            for name, members in group.items():
                with self._problems.kept(name):
                    if name in scales:
                        cause = Phrase("{name} is declared twice", name=name)
                        hint = Phrase("give one another name")
                        refuse(cause, hint=hint)
                    scales[name] = self.scales[prefix + name] = Scale(name, tuple(members), ordered)
        for name, constant in document.constants.items():
            with self._problems.kept(name, constant.ref):
                self.constants[prefix + name] = self._constant(name, constant, document)
        for name, about in document.tables.items():
            with self._problems.kept(name, about.ref):
                if name in document.constants:
                    cause = Phrase("{name} is a constant and a table", name=name)
                    hint = Phrase("give one another name")
                    refuse(cause, hint=hint)
                if {prefix + key for key in (*about.by, about.gives or "")} & self.refused:
                    raise AlreadyRefused
                confirmed = _confirmed(about, document)
                table = build_table(name, about, confirmed, scales, self.units, self._problems)
                self.tables[prefix + name] = table
                if isinstance(table, Bands):
                    self._problems.extend([*overlaps(table), *disorder(table)])
                elif isinstance(table, Factors) and not about.by:
                    self.scales.setdefault(prefix + name, table.keys[0])
        for names, built in (
            ([*document.scales, *document.choices], self.scales),
            (document.constants, self.constants),
            (document.tables, self.tables),
        ):
            self.refused |= {prefix + name for name in names} - set(built)

    def _constant(self, name: Text, about: schema.Constant, document: schema.Document) -> Constant:
        node = parse(about.value)
        sign, node = (-1, node.arguments[0]) if node.text == "negative" else (1, node)
        if node.kind != "number":
            hint = Phrase("a formula belongs under `rules`")
            refuse(Phrase("a constant is one number with its unit, such as 5 km"), node.place, hint)
        with located(node.place):
            unit, value = self.units.parse(node.unit), sign * exact(node.text)
        refuse_outside(value, range_for(about.range, unit), about.value)
        return Constant(name, about, _confirmed(about, document), unit, value)


def _confirmed(about: schema.Printed, document: schema.Document) -> str:
    """How an entry's values were confirmed.

    Values whose author says nothing of their source are never presented as confirmed.
    """
    return about.confirmed or document.confirmed or "unstated"
