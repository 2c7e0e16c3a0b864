"""The sections of a report whose cells are formulas, checked."""

from dataclasses import dataclass

from lrc.errors import refuse
from lrc.language.formulas.parser import parse
from lrc.language.formulas.terms import Term
from lrc.language.formulas.typecheck import TypeChecker
from lrc.language.source import report_schema
from lrc.language.source.labels import Words
from lrc.phrases import Phrase


@dataclass(frozen=True, eq=False)
class Matrix:
    """A section's matrix: each row's title and its cells, with None for an empty one."""

    section: report_schema.Section
    about: report_schema.Matrix
    when: Term | None
    rows: list[tuple[Words, list[Term | None]]]

    @property
    def terms(self) -> list[Term]:
        return list(filter(None, [self.when, *(term for _, cells in self.rows for term in cells)]))


def build_matrix(
    section: report_schema.Section, about: report_schema.Matrix, checker: TypeChecker
) -> Matrix:
    def checked(row: report_schema.MatrixRow) -> tuple[Words, list[Term | None]]:
        if len(row.cells) != len(about.columns):
            cause = Phrase(
                "this row has {cells} cells, for {columns} columns",
                cells=len(row.cells),
                columns=len(about.columns),
            )
            refuse(cause, row.cells[0].place)
        return row.title, [checker.term(parse(cell)) if cell else None for cell in row.cells]

    when = checker.condition(parse(about.when)) if about.when else None
    return Matrix(section, about, when, checker.known.problems.each(checked, about.rows))
