"""Works out which of a row's columns a statement passes over, so that `ladder.unused_facts` can report them.

For a row and its rule, each column is one of three things:

- *read*: the rule, its schedule or some check uses it;
- *declared* not to matter, by an entry of the rulebook's `ignored_facts`;
- *left over*. A lock-in date on a row whose rule never looks at it is an example.

All three follow from the row's facts, so they are worked out once for each combination of facts.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property

from almcheck.classify.facts import Fact, Facts, holds
from almcheck.classify.returns_use import read_by_returns
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.format_words import STANDARD
from almcheck.rulebook.forms import LIQUIDITY, RATE, Head
from almcheck.rulebook.ignored_facts import ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, IgnoredFacts
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import Rule, Schedule, Slot
from almcheck.rulebook.vocabulary import head_facts, position_columns, settled_by

# These make the row what it is, before any rule sees it.
_ALWAYS_READ = {"id", "head", "amount", "currency", "own_share", "hedged_amount", "hedged_coupon"}
_MATURITY_COLUMNS = {"maturity_date", "term_months", SCHEDULE}
_INSTALMENT_COLUMNS = {
    "repayment",
    "frequency",
    "instalments_left",
    "first_instalment_date",
    "next_due_date",
    "due_day",
}
_INTEREST_COLUMNS = {"coupon", "interest_frequency", "interest_from_date", "day_count", "moratorium_interest"}
_OVERDUE_COLUMNS = {"overdue_amount", "overdue_days"}
# These say what a row is, and not when it pays. It is enough that some return reads them.
_DESCRIPTIVE = {"customer", "rating", "issuer", "listed", "market_value", "bulk", "interbank", "real_estate", "book"}
_ENGINE_COLUMNS = {column.name for column in POSITION_COLUMNS}


class FactUse:
    """How one rulebook uses the columns of positions."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._own_columns = {column.id for column in rulebook.columns} - _ENGINE_COLUMNS
        self._columns = [*(column.name for column in position_columns(rulebook)), SCHEDULE]
        self._left_over: dict[tuple[Facts, str], list[str]] = {}
        self._by_returns: dict[str, set[str]] = {}

    def left_over(self, facts: Facts, rule: Rule) -> list[str]:
        """The columns that the rule's statement neither reads nor may ignore for such rows."""
        key = (facts, rule.id)
        if key not in self._left_over:
            accounted_for = self.read(facts, rule) | set(self.declared(facts, rule))
            self._left_over[key] = [column for column in self._columns if column not in accounted_for]
        return self._left_over[key]

    def declared(self, facts: Facts, rule: Rule) -> dict[str, IgnoredFacts]:
        """Each column that does not matter to the rule's statement, with the first entry that says so."""
        head = self._rulebook.head[facts.word("head")]
        situation = {**facts, **head_facts(head), **self._what_the_rule_does(facts, rule)}
        ignored: dict[str, IgnoredFacts] = {}
        for entry, columns in self._declarations:
            applies = any(holds(when, situation) for when in entry.rows)
            if applies and not any(holds(when, situation) for when in entry.but_not):
                ignored = dict.fromkeys(columns, entry) | ignored
        return ignored

    def read(self, facts: Facts, rule: Rule) -> set[str]:
        """The columns that the rule's statement uses. One also counts if a check of its own compares or reports it."""
        head = self._rulebook.head[facts.word("head")]
        is_impaired = head.side == "asset" and facts["asset_class"] != STANDARD
        columns = _ALWAYS_READ | {settled_by(self._rulebook, name) for name in rule.when}
        columns |= self._read_by_returns(head.id) & (_DESCRIPTIVE | self._own_columns)
        columns.update(self._read_for_commitments(head, facts))
        columns.update(self._read_by_the_statement(head, facts, rule))
        columns.update(_read_by_the_rule(rule, facts, is_impaired=is_impaired))
        if head.balance_sheet:
            # `data.later_dates` reports one that is still to come.
            columns.add("start_date")
        if "asset_class" in columns:
            columns.add("npa_date")
        return columns

    def _read_for_commitments(self, head: Head, facts: Facts) -> Iterator[str]:
        # `data.unused_terms` reports these two wherever they have no use.
        yield "undrawn_amount"
        yield "available_until"
        undrawn = self._rulebook.undrawn
        if undrawn and "undrawn_amount" in facts:
            # The commitment that the undrawn part becomes takes the rulebook's own columns from its loan.
            commitment = undrawn.but.get(head.id, undrawn.to)
            if commitment in self._rulebook.head:
                yield from self._read_by_returns(commitment) & self._own_columns
        is_part_drawn = head.balance_sheet and "undrawn_amount" in facts and LIQUIDITY in self._rulebook.form
        is_a_credit_line = not head.balance_sheet and "available_until" in facts
        if head.side == "asset" and (is_part_drawn or is_a_credit_line):
            yield "drawdown_date"

    def _read_by_the_statement(self, head: Head, facts: Facts, rule: Rule) -> Iterator[str]:
        if rule.statement == RATE and self._rulebook.duration:
            yield from ("yield", "modified_duration")
        if rule.statement != LIQUIDITY:
            return
        is_in_arrears = head.side == "liability" and "overdue_amount" in facts
        if is_in_arrears and not (rule.slot.legs or rule.slot.omit):
            yield from _OVERDUE_COLUMNS
        reinvestment = self._rulebook.reinvestment
        if reinvestment and holds(reinvestment.when, facts):
            yield reinvestment.settled_by

    def _read_by_returns(self, head: str) -> set[str]:
        if head not in self._by_returns:
            self._by_returns[head] = read_by_returns(self._rulebook, self._rulebook.head[head])
        return self._by_returns[head]

    def _what_the_rule_does(self, facts: Facts, rule: Rule) -> Mapping[str, Fact]:
        """The further facts that an entry of `ignored_facts` may test."""
        schedule = rule.slot.schedule
        has_a_maturity = "maturity_date" in facts
        if schedule and schedule.interest and has_a_maturity:
            interest = "projected"
        elif rule.statement in self._statements_with_interest:
            interest = "none_for_the_row"
        else:
            interest = "none_in_the_statement"
        undated_bucket = schedule.undated if schedule and not has_a_maturity else None
        return {
            "statement": rule.statement,
            "treatment": _treatment_of(rule.slot),
            "bucket": rule.slot.bucket or undated_bucket or "none",
            "interest": interest,
            "pays_once": "yes" if facts["frequency"] == 0 else "no",
        }

    @cached_property
    def _statements_with_interest(self) -> set[str]:
        return {rule.statement for rule in self._rulebook.rules if rule.slot.schedule and rule.slot.schedule.interest}

    @cached_property
    def _declarations(self) -> list[tuple[IgnoredFacts, set[str]]]:
        """Each entry of `ignored_facts`, with the columns that its names stand for."""
        entries = self._rulebook.ignored_facts
        sets = {column_set.id: set(column_set.columns) for column_set in self._rulebook.column_sets}

        def columns_of(entry: IgnoredFacts) -> set[str]:
            return {column for name in entry.columns for column in sets.get(name, [name])}

        mentioned = {column for entry in entries for column in columns_of(entry)}
        sets[ANY_COLUMN] = set(self._columns)
        sets[OTHER_OWN_COLUMNS] = {column.id for column in self._rulebook.columns} - mentioned
        return [(entry, columns_of(entry)) for entry in entries]


def _treatment_of(slot: Slot) -> str:
    if slot.schedule:
        return "schedule"
    if slot.legs:
        return "legs"
    return "omit" if slot.omit else "fixed"


def _read_by_the_rule(rule: Rule, facts: Facts, *, is_impaired: bool) -> Iterator[str]:
    if is_impaired or rule.value.less_provision:
        yield "provision"
    if rule.value.below_market:
        yield "market_value"
    for leg in rule.slot.legs or ():
        yield from ("maturity_date", "term_months", leg.at)
        if rule.slot.scale_by:
            yield rule.slot.scale_by
    if rule.slot.schedule:
        yield from _read_by_schedule(rule.slot.schedule, facts, is_impaired=is_impaired)
    elif "encumbered" in rule.when:
        yield "encumbered_until"


def _read_by_schedule(schedule: Schedule, facts: Facts, *, is_impaired: bool) -> Iterator[str]:
    yield from schedule.until
    if "reset_date" in schedule.until:
        yield "rate_type"
    if schedule.not_before:
        yield schedule.not_before
    if "maturity_date" not in facts:
        return
    yield from _MATURITY_COLUMNS
    # `data.unused_reset` and `data.unused_instalment` report these where the schedule has no use for them.
    yield from ("reset_date", "instalment")
    if schedule.overdue and "overdue_amount" in facts:
        yield from _OVERDUE_COLUMNS
    yield from _read_for_principal(facts)
    if schedule.interest and not is_impaired:
        yield from _read_for_interest(facts)


def _is_in_instalments(facts: Facts) -> bool:
    return facts["repayment"] in ("emi", "equal_principal") and facts["frequency"] != 0


def _read_for_principal(facts: Facts) -> Iterator[str]:
    in_instalments = _is_in_instalments(facts)
    if in_instalments or facts["repayment"] == "recurring" or SCHEDULE in facts:
        yield from _INSTALMENT_COLUMNS
    if in_instalments and facts["repayment"] == "emi" and SCHEDULE not in facts:
        # The rate decides how much of an EMI is principal.
        yield from _INTEREST_COLUMNS
    if in_instalments:
        yield "interest_method"
    if "frequency" in facts and facts["frequency"] != 0:
        # It is compared with the payments of interest that are left.
        yield "instalments_left"
    if facts["moratorium_interest"] == "capitalised":
        yield "first_instalment_date"
    if SCHEDULE in facts:
        yield "pool"


def _read_for_interest(facts: Facts) -> Iterator[str]:
    yield from _INTEREST_COLUMNS
    yield "frequency"
    if facts["frequency"] != 0:
        yield from ("next_due_date", "due_day")
    if not _is_in_instalments(facts) and SCHEDULE not in facts:
        yield "maturity_amount"
