"""The subject and its parts: which owns which, and so which values a rule can read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from lrc.errors import refuse, suggest
from lrc.language.formulas.terms import SUBJECT
from lrc.language.source import schema
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase


@dataclass(frozen=True)
class Entity:
    """The subject or one of its parts."""

    name: str
    about: schema.Part
    parents: tuple[str, ...]

    @property
    def is_pair(self) -> bool:
        return len(self.parents) == 2

    @property
    def streamed(self) -> bool:
        """Whether its rows pass through in batches, so that only their aggregates are kept."""
        return self.about.belongs is not None

    @property
    def kind(self) -> str:
        """Its kind, as a measurement's `stands_in` names it."""
        if self.about.placed is not None:
            return "placed part"
        return "streamed part" if self.streamed else "part" if self.parents else SUBJECT

    @property
    def owners(self) -> tuple[str, ...]:
        return (*self.parents, *self.about.links.values())

    def label(self, language: str) -> str:
        return self.about.label.of(language) if self.about.label else self.name


class Entities(Mapping[str, Entity]):
    """The subject and its parts, by name. Owners come before what they own."""

    def __init__(self, subject: schema.Part, parts: Mapping[Text, schema.Part]) -> None:
        self._entities = {SUBJECT: Entity(SUBJECT, subject, ())}
        for name in parts:
            if name == SUBJECT:
                cause = Phrase("a part cannot be called {name}", name=SUBJECT)
                hint = Phrase("give it another name")
                refuse(cause, name.place, hint)
            self._add(name, parts, ())

    def __getitem__(self, name: str) -> Entity:
        return self._entities[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entities)

    def __len__(self) -> int:
        return len(self._entities)

    def lies_in(self, inner: str, outer: str) -> bool:
        """Whether each row of `inner` has at most one row of `outer` to read."""
        if inner == outer or any(self.lies_in(owner, outer) for owner in self[inner].owners):
            return True
        return self[outer].is_pair and all(self.lies_in(inner, p) for p in self[outer].parents)

    def outwards(self, name: str) -> Iterator[list[str]]:
        """The entity, then its parents, then theirs: where a bare name is looked for."""
        generation = [name]
        while generation:
            yield generation
            generation = list(dict.fromkeys(p for n in generation for p in self[n].parents))

    def _add(self, name: Text, parts: Mapping[Text, schema.Part], owned: tuple[str, ...]) -> None:
        if name in self._entities:
            return
        if name not in parts:
            refuse(Phrase("there is no part {name}", name=name), name.place, suggest(name, parts))
        if name in owned or len(owned) > 20:
            cause = Phrase(
                "part {name} owns itself: {circle}", name=name, circle=" → ".join((*owned, name))
            )
            refuse(cause, name.place)
        part = parts[name]
        parents = part.pairs or [part.of or Text(SUBJECT)]
        for owner in (*parents, *part.links.values()):
            self._add(owner, parts, (*owned, name))
            if self[owner].streamed or self[owner].is_pair:
                cause = Phrase("{owner} cannot own a part: its rows are not kept", owner=owner)
                refuse(cause, owner.place)
        entity = Entity(str(name), part, tuple(map(str, parents)))
        self._check(name, entity)
        self._entities[entity.name] = entity

    def _check(self, name: Text, entity: Entity) -> None:
        part = entity.about
        if len(set(entity.owners)) < len(entity.owners):
            refuse(Phrase("part {name} names one owner twice", name=name), name.place)
        if entity.streamed and entity.owners != (SUBJECT,):
            refuse(Phrase("a part with `belongs` has the subject as its only owner"), name.place)
        if part.placed is not None and (entity.streamed or entity.owners != (SUBJECT,)):
            refuse(Phrase("a `placed` part has the subject as its only owner"), name.place)
        if part.pairs is not None:
            if len(part.pairs) != 2 or len({self[side].parents for side in part.pairs}) != 1:
                refuse(Phrase("`pairs` needs two parts that have the same owner"), name.place)
            if part.of or part.inputs or part.measured or part.links:
                refuse(Phrase("pairs are made, not given: they have rules only"), name.place)
        for link, target in part.links.items():
            if target == SUBJECT or not self.lies_in(entity.parents[0], self[target].parents[0]):
                cause = Phrase(
                    "{link} cannot link to {target}: they share no owner", link=link, target=target
                )
                refuse(cause, target.place)
