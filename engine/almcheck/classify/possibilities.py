"""Which lines of a worksheet a kind of row belongs to, under each thing that its blanks might stand for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from typing import TypeVar

from almcheck.classify.facts import BLANK, Fact, holds
from almcheck.rulebook.provision import When
from almcheck.rulebook.worksheets import Classes, Selecting

T = TypeVar("T")
R = TypeVar("R")
Answers = dict[str, Fact]
_MOST_WORLDS = 2000


class _Open(Exception):
    """A blank has to be answered before going on."""

    def __init__(self, name: str, answers: Sequence[Fact]) -> None:
        self.name, self.answers = name, answers


class World:
    """A row's facts, with answers for some of its blanks. `open_to` has what each unknown fact might be."""

    def __init__(
        self,
        facts: Mapping[str, Fact],
        open_to: Mapping[str, Sequence[Fact]],
        classes: Mapping[str, Classes],
        as_of: date,
        answers: Answers | None = None,
    ) -> None:
        self.facts, self._open_to, self._classes, self._as_of = facts, open_to, classes, as_of
        self.answers = answers or {}
        self._classed: dict[str, str] = {}

    def ask(self, name: str, answers: Sequence[Fact]) -> Fact:
        if name not in self.answers:
            raise _Open(name, answers)
        return self.answers[name]

    def selects(self, entry: Selecting) -> bool:
        def included() -> bool:
            return entry.when is None or self.meets_any(entry.when)

        if entry.undecided and self.meets_any(entry.undecided):
            return bool(self.ask(f"{entry.settled_by}?{entry.undecided}", (0.0, 1.0)))
        tests: list[Callable[[], bool]] = [included, lambda: not self.meets_any(entry.unless)]
        return _settled(False, tests, lambda test: test())

    def meets_any(self, conditions: Sequence[When]) -> bool:
        return _settled(True, conditions, self._meets)

    def may_select(self, entry: Selecting) -> bool:
        try:
            return self.selects(entry)
        except _Open:
            return True

    def word(self, name: str) -> Fact:
        if name in self._classes:
            return self._class(self._classes[name])
        fact = self.facts.get(name, BLANK)
        return self.ask(name, self._open_to[name]) if fact == BLANK and name in self._open_to else fact

    def _meets(self, when: When) -> bool:
        def met(name: str) -> bool:
            test = {name: when[name]}
            # A condition that names the blank itself is about the file, and leaves nothing open.
            if name not in self._classes and ((literally := holds(test, self.facts)) or when[name] == BLANK):
                return literally
            return holds(test, {name: self.word(name)})

        return _settled(False, list(when), met)

    def _class(self, classes: Classes) -> str:
        if classes.id not in self._classed:
            cases = (one for one in classes.cases if (one.since or date.min) <= self._as_of <= (one.until or date.max))
            case = next(filter(self.selects, cases), None)
            self._classed[classes.id] = (case.word or case.id) if case else classes.otherwise
        return self._classed[classes.id]

    def answered(self, name: str, answer: Fact) -> "World":
        return World(self.facts, self._open_to, self._classes, self._as_of, self.answers | {name: answer})


def _settled(decisive: bool, parts: Sequence[T], test: Callable[[T], bool]) -> bool:
    """Any or all of some tests. A blank is asked about only if the rest leave the outcome open."""
    waiting = None
    for part in parts:
        try:
            if test(part) == decisive:
                return decisive
        except _Open as question:
            waiting = waiting or question
    if waiting:
        raise waiting
    return not decisive


def possibilities(
    world: World, lines: Sequence[T], take: Callable[[World, T], R]
) -> Iterator[tuple[Sequence[T], list[tuple[Answers, list[R]]]]]:
    """What `take` gives for each line, under each set of answers.

    Where there would be too many sets, the lines are taken in parts, which only widens their ranges.
    """
    found, waiting = list[tuple[Answers, list[R]]](), [(world, list[R]())]
    while waiting:
        if len(found) + len(waiting) > _MOST_WORLDS and len(lines) > 1:
            yield from possibilities(world, lines[: len(lines) // 2], take)
            yield from possibilities(world, lines[len(lines) // 2 :], take)
            return
        one, taken = waiting.pop()
        try:
            while len(taken) < len(lines):
                taken.append(take(one, lines[len(taken)]))
            found.append((one.answers, taken))
        except _Open as question:
            waiting += [(one.answered(question.name, answer), taken.copy()) for answer in question.answers]
    yield lines, found
