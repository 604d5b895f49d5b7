"""The policy's own reverse stresses, as the page edits them and words them."""

from collections.abc import Iterator
from typing import Any, ClassVar

from almcheck.folder.alco.entry_lists import EntryList
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.stresses.parts import Part, part_of
from almcheck.folder.stresses.values import Values
from almcheck.folder.stresses.words import StressWords
from almcheck.folder.yaml_values import as_written
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.refusal import Fault
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reverse_stresses import ReverseKind

_USUAL_INTEREST = ReverseKind.model_fields["interest"].default


class ReverseStresses(EntryList):
    KEY = "reverse_stresses"
    LABELS: ClassVar[dict[str, str]] = {
        "id": Message("Name"),
        "title": Message("What happens, as the report should call it"),
        "after": Message("From buckets after"),
        "up_to": Message("From buckets up to"),
        "to": Message("It moves to"),
        "interest": Message("Its interest"),
        "in_place_of": Message("Run it only if this one has nothing to move"),
    }
    NOUN = "reverse"

    @property
    def standard(self) -> dict[str, Part]:
        """The rulebook's, by id. One that is saved under that id takes its place."""
        drafts = {}
        for kind in rules_of(self.folder).reverse_stresses:
            written = kind.model_dump(include=set(ReverseKind.model_fields), by_alias=True, exclude_none=True)
            drafts[kind.id] = part_of(as_written(written), self.LABELS, None)
        return drafts

    @property
    def titles(self) -> dict[str, str]:
        """Of the rulebook's and the policy's, by id."""
        standard: dict[str, str] = {name: RulebookWords(draft.values["title"]) for name, draft in self.standard.items()}
        return standard | {name: self.title_at(place) for place, name in enumerate(self.ids)}

    def taken_ids(self) -> list[str]:
        return list(self.titles)

    def entry_from(self, draft: Part, values: Values) -> dict[str, Any]:
        typed = draft.values
        if not typed["to"]:
            values.refuse("to", Message("this has no value"), Message("Choose one from the list."))
        values.check_buckets(LIQUIDITY, draft, "")
        chosen = {name: typed[name] or None for name in ("after", "up_to", "to", "in_place_of")}
        interest = None if typed["interest"] in ("", _USUAL_INTEREST) else typed["interest"]
        return {"when": values.rows_of(draft, ""), **chosen, "interest": interest}

    def as_the_policy_has_it(self, before: Part, after: Part) -> Part:
        if {before.values["interest"], after.values["interest"]} <= {"", _USUAL_INTEREST}:
            after.values["interest"] = before.values["interest"]
        return after

    def reasons_to_keep(self, name: str) -> Iterator[Fault]:
        for place, other in enumerate(self.drafts):
            if name and other.values["in_place_of"] == name and name not in self.standard:
                problem = Message("“{title}” runs only if this one has nothing to move", title=self.title_at(place))
                yield Fault("", problem, Message("Change that one first."))

    def effect_of(self, draft: Part) -> str:
        words = StressWords(rules_of(self.folder))
        bucket = words.buckets(LIQUIDITY).get(draft.values["to"], draft.values["to"])
        moves = Message("A share of {heads} moves to “{bucket}”.", heads=words.heads_of(draft), bucket=bucket)
        other = self.titles.get(draft.values["in_place_of"], draft.values["in_place_of"])
        only_if = Message("It runs only if “{title}” has nothing to move.", title=other) if other else None
        return sentences(moves, words.terms_of_a_move(LIQUIDITY, draft), only_if)
