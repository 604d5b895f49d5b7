"""The choices that a stress's form offers, and what a stress does, in plain words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from almcheck.folder.labels import in_words
from almcheck.folder.stresses.drafts import MOVES, Draft
from almcheck.folder.stresses.parts import Condition, Part
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.messages import Message, RulebookWords, joined, lower_first, sentences
from almcheck.model.wording import listed, titled
from almcheck.rulebook.forms import LIQUIDITY, RATE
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
# For each kind of part other than a move: its heading, what it means, and the button that adds one.
PARTS = {
    "no_rollover": (
        Message("Borrowings that do not roll over"),
        Message("They are repaid on their own dates, whatever the policy assumes of their renewal."),
        Message("Add borrowings that do not roll over"),
    ),
    "withdrawn": (
        Message("Lines that are withdrawn"),
        Message("A share of the inflows that the statement counts on from these never comes."),
        Message("Add lines that are withdrawn"),
    ),
    "recalls": (
        Message("The largest lenders recall their money"),
        Message("The lenders or depositors who are owed most on these are repaid early."),
        Message("Add a recall by the largest lenders"),
    ),
    "sales": (
        Message("Securities sold at a haircut"),
        Message("Pledged and statutory securities are never sold."),
        Message("Add a sale of securities"),
    ),
}
# The kinds of source in a contingency funding plan.
SOURCE_KINDS = {
    "line": Message("Lines of credit"),
    "securities": Message("Securities to sell or pledge"),
    "other": Message("Other sources"),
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
    # Of every stress, the policy's too, by id.
    titles: Mapping[str, str] = field(default_factory=dict)

    @property
    def statements(self) -> dict[str, str]:
        return {form.id: RulebookWords(form.title) for form in self.rulebook.statements}

    @property
    def expects_part_of_commitments(self) -> bool:
        """Whether a commitment's amount may be less than all that is undrawn."""
        return bool(self.rulebook.undrawn and self.rulebook.undrawn.whole_in)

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
        """A sentence for the shock, and one for each part."""
        if draft.made_of:
            named = [Message("“{control}”", control=self.titles.get(name, name)) for name in draft.made_of]
            yield Message("These happen together: {scenarios}.", scenarios=listed(named))
        if draft.shock.startswith("-"):
            yield Message("All rates fall by {shock} basis points.", shock=draft.shock[1:])
        elif draft.shock:
            yield Message("All rates rise by {shock} basis points.", shock=draft.shock)
        if draft.shocks:
            buckets = self.shocked_buckets(draft)
            shocks = joined([titled(buckets[bucket], shock) for bucket, shock in draft.shocks.items()], "; ")
            yield Message("Rates move by these basis points. {shocks}.", shocks=shocks)
        for kind, _, part in draft.each_part():
            yield self._effect(part) if kind == MOVES else sentences(self._treatment(kind, part), self.only_some(part))
        for kind, cut in draft.plan_cuts.items():
            yield Message(
                "{share}% of the contingency funding from “{sources}” is lost.",
                share=cut.removesuffix("%"),
                sources=SOURCE_KINDS.get(kind, kind),
            )

    def _treatment(self, kind: str, part: Part) -> str:
        values = part.values
        heads = self.heads_of(part)
        share = values.get("share_pct", "").removesuffix("%")
        bucket = self.buckets(LIQUIDITY).get(values.get("to", ""), values.get("to"))
        if kind == "no_rollover":
            return Message("Nothing of {heads} rolls over.", heads=heads)
        if kind == "withdrawn":
            return Message("{share}% of the inflows from {heads} never comes.", share=share, heads=heads)
        if kind == "recalls":
            recalled = Message(
                "The {number} largest customers in {heads} recall {share}% in “{bucket}”.",
                number=values["largest"],
                heads=heads,
                share=share,
                bucket=bucket,
            )
            least = values["rows_from_crore"]
            return sentences(recalled, least and Message("Only accounts of {least} crore or more count.", least=least))
        haircut = values["haircut_pct"].removesuffix("%")
        sold = Message(
            "{share}% of {heads} is sold at a haircut of {haircut}%.", share=share, heads=heads, haircut=haircut
        )
        if bucket:
            return sentences(sold, Message("The money comes in “{bucket}”.", bucket=bucket))
        return sentences(sold, Message("It is sold when the statement already counts on it."))

    def heads_of(self, part: Part) -> str:
        heads = [Message("“{head}”", head=self.word("head", head)) for head in part.heads]
        return listed(heads) if heads else Message("every head")

    def only_some(self, part: Part) -> str | None:
        others = [self._condition(fact, condition) for fact, condition in part.conditions.items() if fact != "head"]
        return (
            Message("It takes only some accounts ({conditions}).", conditions=joined(others, "; ")) if others else None
        )

    def _effect(self, move: Part) -> str:
        values = move.values
        buckets = self.buckets(values["statement"])
        moved = Message(
            "{statement}: {share}% of {heads} moves to “{bucket}”.",
            statement=self.statements.get(values["statement"], values["statement"]),
            share=values["share_pct"].removesuffix("%"),
            heads=self.heads_of(move),
            bucket=buckets.get(values["to"], values["to"]),
        )
        return sentences(moved, self.terms_of_a_move(values["statement"], move))

    def terms_of_a_move(self, statement: str, move: Part) -> str:
        values = move.values
        buckets = self.buckets(statement)
        after, up_to = (buckets.get(values[name], values[name]) for name in ("after", "up_to"))
        return sentences(
            Message("It comes only from buckets after “{bucket}”.", bucket=after) if after else None,
            Message("It comes only from buckets up to “{bucket}”.", bucket=up_to) if up_to else None,
            self.only_some(move),
            _OF_INTEREST.get(values["interest"]),
            Message("The same share is drawn of what is undrawn and not expected.") if values.get("of_whole") else None,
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
