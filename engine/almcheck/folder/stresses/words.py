"""The choices that a stress's form offers, and what a stress does, in plain words."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from almcheck.folder.labels import in_words
from almcheck.folder.stresses.drafts import Condition, Draft, MoveDraft
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.messages import Message, RulebookWords, joined, lower_first, sentences
from almcheck.model.wording import listed, titled
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK
from almcheck.rulebook.rules import FIRST, LAST
from almcheck.rulebook.vocabulary import (
    DAYS_TO,
    FUTURE,
    GIVEN,
    MONTHS_TO,
    OPEN_FACTS,
    ORIGINAL_MONTHS,
    ORIGINAL_TERM,
    PAST,
    STARTED_ON,
    fact_values,
    position_columns,
)

# How a condition on a fact is given: by ticking words, by typing them, or as a range of numbers or of dates.
Asked = Literal["ticked", "typed", "numbers", "dates"]
BOUND_LABELS = {
    "over": Message("More than"),
    "from": Message("At least"),
    "under": Message("Less than"),
    "up_to": Message("At most"),
}
DATE_BOUND_LABELS = {
    "over": Message("Later than"),
    "from": Message("On or after"),
    "under": Message("Earlier than"),
    "up_to": Message("On or before"),
}
INTEREST = {
    "stays": Message("Stays where it is"),
    "moves": Message("Moves too"),
    "lapses": Message("Is lost"),
}
_OF_INTEREST = {
    "moves": Message("The same share of their interest moves too."),
    "lapses": Message("The same share of their interest is lost."),
}
_SIDES = {"liability": Message("Liabilities"), "asset": Message("Assets"), "both": Message("Derivatives")}
_ENDS = {FIRST: Message("The first bucket"), LAST: Message("The last bucket")}
_WORDS = {
    BLANK: Message("Blank"),
    PAST: Message("Has passed"),
    FUTURE: Message("Is still to come"),
    GIVEN: Message("Given"),
}
_ADJUSTMENTS = {
    "payable": Message("Payable"),
    "receivable": Message("Receivable"),
    "non_cash": Message("Not cash"),
}
_FACTS = {
    ORIGINAL_TERM: Message("Original term, in days"),
    ORIGINAL_MONTHS: Message("Original term, in months"),
    STARTED_ON: Message("Started between two dates"),
    ADJUSTMENT: Message("Adjustment to the ledger"),
}


@dataclass(frozen=True)
class StressWords:
    rulebook: Rulebook

    @property
    def statements(self) -> dict[str, str]:
        return {form.id: RulebookWords(form.title) for form in self.rulebook.statements}

    @property
    def standard(self) -> dict[str, str]:
        """The titles of the rulebook's own stresses, by id."""
        return {stress.id: RulebookWords(stress.title) for stress in self.rulebook.stresses}

    @property
    def heads(self) -> dict[str, dict[str, str]]:
        """Under the title of each side, their labels by id."""
        by_side = {
            title: {head.id: RulebookWords(head.label) for head in self.rulebook.heads if head.side == side}
            for side, title in _SIDES.items()
        }
        return {title: dict(heads) for title, heads in by_side.items() if heads}

    def buckets(self, statement: str) -> dict[str, str]:
        forms = [form for form in self.rulebook.statements if form.id == statement]
        own = {bucket.id: RulebookWords(bucket.label) for form in forms for bucket in form.buckets}
        return {FIRST: _ENDS[FIRST], **own, LAST: _ENDS[LAST]}

    def shocked_buckets(self, draft: Draft) -> dict[str, str]:
        """Each bucket once, and any other name by which this stress calls one."""
        buckets = self.buckets(RATE)
        offered = {name: label for name, label in buckets.items() if name not in _ENDS or name in draft.shocks}
        return offered | {name: name for name in draft.shocks if name not in offered}

    @cached_property
    def _values(self) -> dict[str, tuple[str, ...]]:
        return fact_values(self.rulebook)

    @property
    def facts(self) -> dict[str, str]:
        """Those that a move may test beside the head."""
        return dict(
            sorted(((fact, fact_label(fact)) for fact in self._values if fact != "head"), key=lambda pair: pair[1])
        )

    def asked(self, fact: str) -> Asked:
        kinds = {column.name: column.kind for column in position_columns(self.rulebook)}
        if fact in OPEN_FACTS:
            return "typed"
        if fact == STARTED_ON:
            return "dates"
        return "numbers" if self._values.get(fact) == (BLANK,) and kinds.get(fact) != "text" else "ticked"

    def ticks(self, fact: str, condition: Condition) -> dict[str, str]:
        """The words that may be ticked. One that the policy has and the rulebook lacks is kept among them."""
        words = [*self._values.get(fact, ()), *(() if self.asked(fact) == "typed" else condition.words)]
        return {word: self.word(fact, word) for word in words}

    def typed(self, fact: str, condition: Condition) -> str:
        return ", ".join(word for word in condition.words if word not in self._values.get(fact, ()))

    def word(self, fact: str, word: str) -> str:
        if word not in self._values.get(fact, ()):
            return word
        if fact == "head":
            return RulebookWords(self.rulebook.head[word].label)
        return _WORDS.get(word) or (fact == ADJUSTMENT and _ADJUSTMENTS.get(word)) or in_words(word)

    def effects(self, draft: Draft) -> Iterator[str]:
        """A sentence for the shock, and one for each move."""
        if draft.shock.startswith("-"):
            yield Message("All rates fall by {shock} basis points.", shock=draft.shock[1:])
        elif draft.shock:
            yield Message("All rates rise by {shock} basis points.", shock=draft.shock)
        if draft.shocks:
            buckets = self.shocked_buckets(draft)
            shocks = joined([titled(buckets[bucket], shock) for bucket, shock in draft.shocks.items()], "; ")
            yield Message("Rates move by these basis points. {shocks}.", shocks=shocks)
        yield from map(self._effect, draft.moves)

    def _effect(self, move: MoveDraft) -> str:
        values = move.values
        buckets = self.buckets(values["statement"])
        after, up_to, to = (buckets.get(values[name], values[name]) for name in ("after", "up_to", "to"))
        heads = [self.word("head", head) for head in move.conditions.get("head", Condition()).words]
        others = [self._condition(fact, condition) for fact, condition in move.conditions.items() if fact != "head"]
        moved = Message(
            "{statement}: {share}% of {heads} moves to “{bucket}”.",
            statement=self.statements.get(values["statement"], values["statement"]),
            share=values["share_pct"].removesuffix("%"),
            heads=listed([Message("“{head}”", head=head) for head in heads]) if heads else Message("every head"),
            bucket=to,
        )
        return sentences(
            moved,
            Message("It comes only from buckets after “{bucket}”.", bucket=after) if after else None,
            Message("It comes only from buckets up to “{bucket}”.", bucket=up_to) if up_to else None,
            Message("It takes only some accounts ({conditions}).", conditions=joined(others, "; ")) if others else None,
            _OF_INTEREST.get(values["interest"]),
        )

    def _condition(self, fact: str, condition: Condition) -> str:
        labels = DATE_BOUND_LABELS if fact == STARTED_ON else BOUND_LABELS
        bounds = [joined([lower_first(labels[name]), bound], " ") for name, bound in condition.bounds.items()]
        words = [self.word(fact, word) for word in condition.words]
        return titled(fact_label(fact), listed(words, "or") if words else joined(bounds))


def fact_label(fact: str) -> str:
    if fact.startswith(MONTHS_TO):
        return Message("{date}, in months from now", date=in_words(fact.removeprefix(MONTHS_TO)))
    if fact.startswith(DAYS_TO):
        return Message("{date}, in days from now", date=in_words(fact.removeprefix(DAYS_TO)))
    return _FACTS.get(fact) or in_words(fact)
