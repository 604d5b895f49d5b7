"""An entry of the policy that chooses some rows and says a few things of them, as its form holds it.

A stress has several, such as a move or a sale. A source of contingency funding is one. Every value is text, whether or
not it makes sense yet.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import value_at
from almcheck.model.yamlfile import Loc

# The keys of a range, as the policy writes them.
BOUNDS = ("over", "from", "under", "up_to")
# The controls of a form: every value that was sent under each name.
Posted = Mapping[str, Sequence[str]]


@dataclass
class Condition:
    """What one fact of a row must be: any of some words, or within a range."""

    words: list[str] = field(default_factory=list)
    bounds: dict[str, str] = field(default_factory=dict)

    def is_like(self, other: "Condition") -> bool:
        return set(self.words) == set(other.words) and self.bounds == other.bounds


@dataclass
class Part:
    # By each of its keys that holds one value.
    values: dict[str, str]
    # By fact. The head is one of them.
    conditions: dict[str, Condition] = field(default_factory=dict)
    # Its place among those of its kind that the policy has now. None if it is new.
    was: int | None = None

    @property
    def heads(self) -> list[str]:
        return self.conditions.get("head", Condition()).words


def part_of(written: Any, keys: Iterable[str], place: int | None) -> Part:
    """Of an entry as the policy has it, however faulty, with its values as text."""
    entry = as_mapping(written)
    conditions = {fact: _condition_of(test) for fact, test in as_mapping(entry.get("when")).items()}
    return Part({name: as_text(entry.get(name)) for name in keys}, conditions, place)


def _condition_of(test: Any) -> Condition:
    if isinstance(test, dict):
        return Condition(bounds={name: as_text(test[name]) for name in BOUNDS if name in test})
    return Condition(words=list(map(as_text, test if isinstance(test, list) else [test])))


def as_mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def as_text(value: Any) -> str:
    """On one line, as a control would give it back."""
    return " ".join(value.split()) if isinstance(value, str) else ""


def named(stem: str, key: str) -> str:
    """The name of a control. An entry that has a form to itself has no stem."""
    return f"{stem}.{key}" if stem else key


def posted_part(posted: Posted, stem: str, keys: Iterable[str]) -> Part:
    """Its controls are named by `stem` and then by their key, as in moves.0.share_pct."""
    conditions = {
        fact: _posted_condition(posted, named(stem, f"when.{fact}")) for fact in posted.get(named(stem, "facts"), ())
    }
    # The list of heads is always on the form. With none ticked, it is no condition.
    if "head" in conditions and conditions["head"] == Condition():
        del conditions["head"]
    was = sent_as(posted, named(stem, "was"))
    values = {name: sent_as(posted, named(stem, name)) for name in keys}
    return Part(values, conditions, int(was) if re.fullmatch("[0-9]{1,4}", was) else None)


def _posted_condition(posted: Posted, stem: str) -> Condition:
    """Words are ticked, or typed with commas between them."""
    words = [*posted.get(stem, ()), *sent_as(posted, f"{stem}.typed").split(",")]
    bounds = {name: sent_as(posted, f"{stem}.{name}") for name in BOUNDS}
    return Condition(
        list(dict.fromkeys(filter(None, map(as_text, words)))), {name: bound for name, bound in bounds.items() if bound}
    )


def sent_as(posted: Posted, name: str) -> str:
    return as_text(next(iter(posted.get(name, ())), ""))


def add_chosen_condition(part: Part, posted: Posted, stem: str) -> bool:
    """Gives it the further condition that was chosen for it, and says whether there was one."""
    if fact := sent_as(posted, named(stem, "further")):
        part.conditions.setdefault(fact, Condition())
    return bool(fact)


def with_changed_part(policy: YamlText, loc: Loc, before: Part, after: Part, entry: dict[str, Any]) -> YamlText:
    """Only what differs is touched. `entry` has the values of `after`, as the policy writes them."""
    if before.conditions and not after.conditions:
        # An entry that chooses every row may have to say so, with an empty condition.
        return policy.put(loc, entry)
    for within in changed_in(before, after):
        policy = policy.put((*loc, *within), value_at(entry, within))
    return policy


def changed_in(before: Part, after: Part) -> Iterator[Loc]:
    yield from ((name,) for name, value in after.values.items() if before.values[name] != value)
    for fact in dict.fromkeys([*after.conditions, *before.conditions]):
        is_in_both = fact in before.conditions and fact in after.conditions
        if not (is_in_both and before.conditions[fact].is_like(after.conditions[fact])):
            yield "when", fact
