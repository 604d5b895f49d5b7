"""Tries each thing that a row's blanks might stand for, to find every worksheet line that the row could belong to.

Say one line takes bonds rated AA and another takes the rest, and a bond has no rating. Testing the first line stops at
the blank. The test is then run again for each possible answer: once as AA, and once as any other rating. Each such set
of answers is a `World`. The worksheet reports the range of figures that the worlds give.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from typing import TypeVar

from almcheck.classify.facts import BLANK, Fact, holds
from almcheck.rulebook.provision import When
from almcheck.rulebook.worksheets import Classes, Selecting

T = TypeVar("T")
R = TypeVar("R")
Answers = dict[str, Fact]
NO_OR_YES = (0.0, 1.0)
_MOST_WORLDS = 2000


class _Unanswered(Exception):
    """A test cannot go on until the blank `name` is given one of `answers`."""

    def __init__(self, name: str, answers: Sequence[Fact]) -> None:
        self.name = name
        self.answers = answers


class World:
    """A row's facts, with answers for some of its blanks. `possible` has what each unknown fact might be.

    `classes` are facts that the rulebook derives from others, such as a security's level of liquidity.
    """

    def __init__(
        self,
        facts: Mapping[str, Fact],
        possible: Mapping[str, Sequence[Fact]],
        classes: Mapping[str, Classes],
        as_of: date,
        answers: Answers | None = None,
    ) -> None:
        self.facts = facts
        self._possible = possible
        self._classes = classes
        self._as_of = as_of
        self.answers = answers or {}
        self._words_of_classes: dict[str, str] = {}

    def ask(self, name: str, answers: Sequence[Fact]) -> Fact:
        """This world's answer for a blank. If it has none yet, the test stops, and `possibilities` tries each."""
        if name not in self.answers:
            raise _Unanswered(name, answers)
        return self.answers[name]

    def selects(self, entry: Selecting) -> bool:
        """Whether the row meets an entry's `when` and not its `unless`."""
        if entry.undecided and self.meets_any(entry.undecided):
            # The rulebook leaves such rows to a column that the file lacks, so both answers are tried.
            return bool(self.ask(f"{entry.settled_by}?{entry.undecided}", NO_OR_YES))

        def is_included() -> bool:
            return entry.when is None or self.meets_any(entry.when)

        def is_not_excluded() -> bool:
            return not self.meets_any(entry.unless)

        return _any_or_all([is_included, is_not_excluded], lambda test: test(), stop_at=False)

    def meets_any(self, conditions: Sequence[When]) -> bool:
        return _any_or_all(conditions, self._meets, stop_at=True)

    def may_select(self, entry: Selecting) -> bool:
        """Whether the entry selects the row, or would for some answer that has not been given yet."""
        try:
            return self.selects(entry)
        except _Unanswered:
            return True

    def word(self, name: str) -> Fact:
        """A fact of the row in this world."""
        if name in self._classes:
            return self._class(self._classes[name])
        fact = self.facts.get(name, BLANK)
        if fact == BLANK and name in self._possible:
            return self.ask(name, self._possible[name])
        return fact

    def _meets(self, when: When) -> bool:
        def is_met(name: str) -> bool:
            test = {name: when[name]}
            if name not in self._classes:
                if holds(test, self.facts):
                    return True
                # A condition that asks for the blank itself is about the file, and leaves nothing open.
                if when[name] == BLANK:
                    return False
            return holds(test, {name: self.word(name)})

        return _any_or_all(list(when), is_met, stop_at=False)

    def _class(self, classes: Classes) -> str:
        """The word of the first case that is in force and selects the row."""
        if classes.id not in self._words_of_classes:
            word = classes.otherwise
            for case in classes.cases:
                is_in_force = (case.since or date.min) <= self._as_of <= (case.until or date.max)
                if is_in_force and self.selects(case):
                    word = case.word or case.id
                    break
            self._words_of_classes[classes.id] = word
        return self._words_of_classes[classes.id]

    def answered(self, name: str, answer: Fact) -> "World":
        return World(self.facts, self._possible, self._classes, self._as_of, self.answers | {name: answer})


def _any_or_all(parts: Sequence[T], test: Callable[[T], bool], *, stop_at: bool) -> bool:
    """`any` if it stops at True, and `all` if at False. A blank is asked about only if no other part decides."""
    first_unanswered = None
    for part in parts:
        try:
            if test(part) == stop_at:
                return stop_at
        except _Unanswered as question:
            first_unanswered = first_unanswered or question
    if first_unanswered:
        raise first_unanswered
    return not stop_at


def possibilities(
    world: World, lines: Sequence[T], take: Callable[[World, T], R]
) -> Iterator[tuple[Sequence[T], list[tuple[Answers, list[R]]]]]:
    """Yields the lines, and with them each set of answers and what `take` gives for each line under it.

    It usually yields once. Where there would be too many sets, it halves the lines and yields for each part, which
    only widens their ranges.
    """
    finished: list[tuple[Answers, list[R]]] = []
    # Worlds still to be tried, each with what its first lines gave.
    waiting: list[tuple[World, list[R]]] = [(world, [])]
    while waiting:
        if len(finished) + len(waiting) > _MOST_WORLDS and len(lines) > 1:
            yield from possibilities(world, lines[: len(lines) // 2], take)
            yield from possibilities(world, lines[len(lines) // 2 :], take)
            return
        trial, taken = waiting.pop()
        try:
            while len(taken) < len(lines):
                taken.append(take(trial, lines[len(taken)]))
            finished.append((trial.answers, taken))
        except _Unanswered as question:
            waiting += [(trial.answered(question.name, answer), taken.copy()) for answer in question.answers]
    yield lines, finished
