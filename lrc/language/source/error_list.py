"""Gathers every fault of a rule set, so that the user sees them in one go."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from lrc.errors import InputError, Problem
from lrc.language.source.yaml_tree import Text

T = TypeVar("T")
R = TypeVar("R")


class AlreadyRefused(Exception):
    """The signal that something a formula needs was refused, so there is no more to say."""


class ErrorList(list[Problem]):
    """The problems found so far, with ways to go on after one."""

    @contextmanager
    def kept(self, name: Text | None = None, clause: str = "") -> Iterator[None]:
        """Keeps any fault inside, with this place and clause where it has none, and goes on."""
        before = len(self)
        try:
            yield
        except InputError as error:
            self.extend(error.problems)
        except AlreadyRefused:
            pass
        if len(self) > before:
            found = InputError(*self[before:]).at(name.place if name else None, clause)
            self[before:] = found.problems

    def distinct(self) -> list[Problem]:
        """The first of each kind at each place, as an entry for a list repeats its fault."""
        first: dict[object, Problem] = {}
        for problem in self:
            is_repeated = problem.place and re.search(r"<[\w.]+>", problem.place.source)
            first.setdefault(
                (problem.place, problem.cause.template) if is_repeated else id(problem), problem
            )
        return list(first.values())

    def each(self, build: Callable[[T], R], items: Iterable[T]) -> list[R]:
        """Builds them all, so that one fault does not hide the next."""
        built, items = [], list(items)
        for item in items:
            with self.kept():
                built.append(build(item))
        if len(built) < len(items):
            raise AlreadyRefused
        return built
