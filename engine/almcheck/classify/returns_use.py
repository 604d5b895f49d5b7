"""Finds the columns that a rulebook's worksheets and limits read for a head, whether or not a run prepares them.

`fact_use` asks, so that a column such as `issuer` is not reported as unused when some return would read it.
"""

from collections.abc import Iterator

from almcheck.classify.facts import holds, may_hold
from almcheck.classify.lines import columns_of
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import When, conditions
from almcheck.rulebook.vocabulary import head_facts, settled_by
from almcheck.rulebook.worksheets import Selecting


def read_by_returns(rulebook: Rulebook, head: Head) -> set[str]:
    search = _HeadSearch(rulebook, head)
    names = set(search.tested_by([when for _, when in conditions(rulebook.holding_limits)]))
    for sheet in rulebook.worksheets:
        for line in sheet.lines:
            if line.when is not None and any(map(search.admits, line.when)):
                names.update(search.tested_by([when for _, when in line.conditions()]))
                names.update(columns_of(line))
    return {settled_by(rulebook, name) for name in names}


class _HeadSearch:
    """Tests conditions on a row of which only the head is known."""

    def __init__(self, rulebook: Rulebook, head: Head) -> None:
        self._known = {"head": head.id, **head_facts(head)}
        self._classes = {classes.id: classes for classes in rulebook.classes}
        self._words: dict[str, set[str]] = {}
        self._classes_seen: set[str] = set()

    def admits(self, when: When) -> bool:
        """Whether some row of the head could meet the condition."""
        if not may_hold(when, self._known):
            return False
        for name in when:
            if name in self._classes and not any(may_hold(when, {name: word}) for word in self._words_of(name)):
                return False
        return True

    def tested_by(self, tests: list[When]) -> Iterator[str]:
        """The facts that these conditions test for the head. A class also brings the facts that its cases test."""
        for when in filter(self.admits, tests):
            for name in when:
                yield name
                if name in self._classes and name not in self._classes_seen:
                    self._classes_seen.add(name)
                    yield from self._tested_by_class(name)

    def _tested_by_class(self, name: str) -> Iterator[str]:
        for case in self._classes[name].cases:
            yield from self.tested_by([when for _, when in case.conditions()])
            if self._always_meets(case):
                # No row of the head gets as far as the later cases.
                return

    def _words_of(self, name: str) -> set[str]:
        """The words that a class may give a row of the head."""
        if name not in self._words:
            words = self._words[name] = set()
            for case in self._classes[name].cases:
                may_meet = case.when is None or any(map(self.admits, case.when))
                if may_meet and not any(map(self._always_holds, case.unless)):
                    words.add(case.word or case.id)
                if self._always_meets(case):
                    return words
            words.add(self._classes[name].otherwise)
        return self._words[name]

    def _always_holds(self, when: When) -> bool:
        return when.keys() <= self._known.keys() and holds(when, self._known)

    def _always_meets(self, case: Selecting) -> bool:
        selected = case.when is None or any(map(self._always_holds, case.when))
        return selected and not any(map(self.admits, case.unless))
