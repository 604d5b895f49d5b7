"""The columns that a rulebook's worksheets and limits read for a head, whether or not a run prepares them."""

from collections.abc import Iterator

from almcheck.classify.facts import holds, may_hold
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import When, conditions
from almcheck.rulebook.vocabulary import head_facts, settled_by
from almcheck.rulebook.worksheets import Selecting


def read_by_returns(rulebook: Rulebook, head: Head) -> set[str]:
    search = _Search(rulebook, head)
    names = set(search.tested_by([when for _, when in conditions(rulebook.holding_limits)]))
    for line in (line for sheet in rulebook.worksheets for line in sheet.lines):
        if line.when is not None and any(map(search.admits, line.when)):
            names.update(search.tested_by([when for _, when in line.conditions()]))
            names.update(filter(None, (*line.of, line.within, line.beyond, line.highest, line.by)))
    return {settled_by(rulebook, name) for name in names}


class _Search:
    """Knows a row by its head alone."""

    def __init__(self, rulebook: Rulebook, head: Head) -> None:
        self._known = {"head": head.id, **head_facts(head)}
        self._classes = {classes.id: classes for classes in rulebook.classes}
        self._words: dict[str, set[str]] = {}
        self._opened: set[str] = set()

    def admits(self, when: When) -> bool:
        """Whether some row of the head could meet the condition."""
        if not may_hold(when, self._known):
            return False
        classes = (name for name in when if name in self._classes)
        return all(any(may_hold(when, {name: word}) for word in self._words_of(name)) for name in classes)

    def tested_by(self, tests: list[When]) -> Iterator[str]:
        """The facts that they test, and those behind the classes among them."""
        for name in (name for when in tests if self.admits(when) for name in when):
            yield name
            if name in self._classes and name not in self._opened:
                self._opened.add(name)
                for case in self._classes[name].cases:
                    yield from self.tested_by([when for _, when in case.conditions()])
                    if self._always_meets(case):
                        break

    def _words_of(self, name: str) -> set[str]:
        """Those that a class may give a row of the head."""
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
