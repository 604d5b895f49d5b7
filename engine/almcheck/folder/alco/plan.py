"""The sources of the contingency funding plan, as the page edits them and words them."""

from dataclasses import replace
from typing import Any, ClassVar

from almcheck.folder.alco.entry_lists import EntryList
from almcheck.folder.figures.answers import as_shown, as_stored, is_same
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.stresses.parts import Condition, Part, part_of
from almcheck.folder.stresses.values import Values, share
from almcheck.folder.stresses.words import SOURCE_KINDS, StressWords
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.rulebook.plan_references import kind_of_each_head


class Plan(EntryList):
    KEY = "contingency_funding"
    LABELS: ClassVar[dict[str, str]] = {
        "id": Message("Name"),
        "title": Message("What the report should call it"),
        "kind": Message("Kind of source"),
        "amount": Message("Amount"),
        "haircut_pct": Message("Haircut (%)"),
        "days_to_draw": Message("Days to draw it"),
    }
    NOUN = "source"

    @property
    def heads(self) -> dict[str, dict[str, str]]:
        """Those that a source may select. Under the title of each kind, their labels by id."""
        rulebook = rules_of(self.folder)
        by_kind: dict[str, dict[str, str]] = {}
        for head, kind in kind_of_each_head(rulebook).items():
            by_kind.setdefault(SOURCE_KINDS[kind], {})[head] = RulebookWords(rulebook.head[head].label)
        return by_kind

    def new_draft(self, kind: str) -> Part:
        """With a kind, it selects all of the book's own rows of that kind."""
        draft = part_of({}, self.LABELS, None)
        if heads := self.heads.get(SOURCE_KINDS.get(kind, "")):
            draft.conditions["head"] = Condition(list(heads))
        return draft

    def amount_of(self, draft: Part) -> str:
        """In words, as in "25 crore"."""
        return as_shown("money", draft.values["amount"], self.folder.settings.unit)

    def _stored_amount(self, typed: str) -> str:
        unit = self.folder.settings.unit
        return as_stored("money", typed, unit, unit)

    def entry_from(self, draft: Part, values: Values) -> dict[str, Any]:
        typed = draft.values
        if not (typed["amount"] or draft.conditions):
            remedy = Message("Give its amount, or select the book's own securities or lines.")
            values.refuse("amount", Message("this has no value"), remedy)
        is_new = not typed["id"]
        if is_new and typed["amount"] and not (typed["kind"] or draft.conditions):
            remedy = Message("Choose its kind, so that a scenario which cuts that kind of source reaches it.")
            values.refuse("kind", Message("this has no value"), remedy)
        readers = {
            "amount": self._stored_amount,
            "haircut_pct": share,
            "days_to_draw": lambda text: as_stored("days", text),
        }
        figures = {name: values.read(name, reader, typed[name]) for name, reader in readers.items() if typed[name]}
        return {"kind": typed["kind"] or None, "when": values.rows_of(draft, "") or None, **figures}

    def as_the_policy_has_it(self, before: Part, after: Part) -> Part:
        stored = self._stored_amount(after.values["amount"])
        amount = before.values["amount"] if is_same("money", stored, before.values["amount"]) else stored
        return replace(after, values=after.values | {"amount": amount})

    def origin_of(self, draft: Part) -> str:
        """Where its money comes from."""
        if not draft.conditions:
            return SOURCE_KINDS.get(draft.values["kind"], Message("A stated amount"))
        words = StressWords(rules_of(self.folder))
        return sentences(Message("The book's own: {heads}.", heads=words.heads_of(draft)), words.only_some(draft))
