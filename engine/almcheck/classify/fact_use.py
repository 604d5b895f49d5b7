"""Which of a row's columns each statement reads, which the rulebook declares not to matter, and which are left over.

All three follow from a row's facts and its rules, so they are worked out once for each kind of row.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property

from almcheck.classify.facts import Fact, Facts, holds
from almcheck.classify.returns_use import read_by_returns
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.ignored_facts import ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, IgnoredFacts
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import Rule, Schedule
from almcheck.rulebook.vocabulary import head_facts, position_columns, settled_by

# These make the row what it is, before any rule sees it.
_ALWAYS_READ = {"id", "head", "amount", "currency", "own_share", "hedged_amount", "hedged_coupon"}
_OF_THE_END = {"maturity_date", "term_months", SCHEDULE}
_OF_INSTALMENTS = {"repayment", "frequency", "instalments_left", "first_instalment_date", "next_due_date", "due_day"}
_OF_INTEREST = {"coupon", "interest_frequency", "interest_from_date", "day_count", "moratorium_interest"}
# These say what a row is, and not when it pays. It is enough that some return reads them.
_DESCRIPTIVE = {"customer", "rating", "issuer", "listed", "market_value", "bulk", "interbank", "real_estate", "book"}
_ENGINE_COLUMNS = {column.name for column in POSITION_COLUMNS}


class FactUse:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._own = {column.id for column in rulebook.columns} - _ENGINE_COLUMNS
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
        """Each column that does not matter to the rule's statement, with the entry that says so."""
        situation = {**facts, **head_facts(self._rulebook.head[facts.word("head")]), **self._treatment(facts, rule)}
        found: dict[str, IgnoredFacts] = {}
        for entry, columns in self._declarations:
            applies = any(holds(when, situation) for when in entry.rows)
            if applies and not any(holds(when, situation) for when in entry.but_not):
                found = dict.fromkeys(columns, entry) | found
        return found

    def read(self, facts: Facts, rule: Rule) -> set[str]:
        """A column also counts as read where a check of its own compares or reports it."""
        head = self._rulebook.head[facts.word("head")]
        is_impaired = head.side == "asset" and facts["asset_class"] != "standard"
        found = _ALWAYS_READ | {settled_by(self._rulebook, name) for name in rule.when}
        found |= self._read_by_returns(head.id) & (_DESCRIPTIVE | self._own)
        if (undrawn := self._rulebook.undrawn) and "undrawn_amount" in facts:
            # The commitment that the undrawn part becomes takes the rulebook's own columns from its loan.
            commitment = undrawn.but.get(head.id, undrawn.to)
            found |= self._read_by_returns(commitment) & self._own if commitment in self._rulebook.head else set()
        # `data.unused_terms` reports these wherever they have no use.
        found |= {"undrawn_amount", "available_until"}
        if head.side == "asset" and head.balance_sheet and LIQUIDITY in self._rulebook.form:
            found |= {"drawdown_date"} if "undrawn_amount" in facts else set()
        if head.side == "asset" and not head.balance_sheet and "available_until" in facts:
            found.add("drawdown_date")
        if head.balance_sheet:
            # `data.later_dates` reports one that is still to come.
            found.add("start_date")
        if is_impaired or rule.value.less_provision:
            found.add("provision")
        if rule.value.below_market:
            found.add("market_value")
        if "asset_class" in found:
            found.add("npa_date")
        if "encumbered" in rule.when and not rule.slot.schedule:
            found.add("encumbered_until")
        if rule.statement == LIQUIDITY and head.side == "liability" and not (rule.slot.legs or rule.slot.omit):
            found |= {"overdue_amount", "overdue_days"} if "overdue_amount" in facts else set()
        if rule.statement == RATE and self._rulebook.duration:
            found |= {"yield", "modified_duration"}
        reinvestment = self._rulebook.reinvestment
        if reinvestment and rule.statement == LIQUIDITY and holds(reinvestment.when, facts):
            found.add(reinvestment.settled_by)
        for leg in rule.slot.legs or ():
            found |= {"maturity_date", "term_months", leg.at, *filter(None, [rule.slot.scale_by])}
        if rule.slot.schedule:
            found.update(_read_by_schedule(rule.slot.schedule, facts, is_impaired=is_impaired))
        return found

    def _read_by_returns(self, head: str) -> set[str]:
        if head not in self._by_returns:
            self._by_returns[head] = read_by_returns(self._rulebook, self._rulebook.head[head])
        return self._by_returns[head]

    def _treatment(self, facts: Facts, rule: Rule) -> Mapping[str, Fact]:
        slot = rule.slot
        treatment = "schedule" if slot.schedule else "legs" if slot.legs else "omit" if slot.omit else "fixed"
        if slot.schedule and slot.schedule.interest and "maturity_date" in facts:
            interest = "projected"
        else:
            interest = "none_for_the_row" if rule.statement in self._with_interest else "none_in_the_statement"
        undated = slot.schedule.undated if slot.schedule and "maturity_date" not in facts else None
        bucket = slot.bucket or undated or "none"
        done = {"statement": rule.statement, "treatment": treatment, "bucket": bucket, "interest": interest}
        return done | {"pays_once": "yes" if facts["frequency"] == 0 else "no"}

    @cached_property
    def _with_interest(self) -> set[str]:
        return {rule.statement for rule in self._rulebook.rules if rule.slot.schedule and rule.slot.schedule.interest}

    @cached_property
    def _declarations(self) -> list[tuple[IgnoredFacts, set[str]]]:
        entries = self._rulebook.ignored_facts
        sets = {named.id: set(named.columns) for named in self._rulebook.column_sets}
        mentioned = {column for entry in entries for name in entry.columns for column in sets.get(name, [name])}
        redefined = {column.id for column in self._rulebook.columns} - mentioned
        sets |= {ANY_COLUMN: set(self._columns), OTHER_OWN_COLUMNS: redefined}
        return [(entry, {column for name in entry.columns for column in sets.get(name, [name])}) for entry in entries]


def _read_by_schedule(schedule: Schedule, facts: Facts, *, is_impaired: bool) -> Iterator[str]:
    yield from schedule.until
    if "reset_date" in schedule.until:
        yield "rate_type"
    if schedule.not_before:
        yield schedule.not_before
    if "maturity_date" not in facts:
        return
    yield from _OF_THE_END
    # `data.unused_reset` and `data.unused_instalment` report these where the schedule has no use for them.
    yield from ("reset_date", "instalment")
    if schedule.overdue and "overdue_amount" in facts:
        yield from ("overdue_amount", "overdue_days")
    pays_once = facts["frequency"] == 0
    in_instalments = facts["repayment"] in ("emi", "equal_principal") and not pays_once
    if in_instalments or facts["repayment"] == "recurring" or SCHEDULE in facts:
        yield from _OF_INSTALMENTS
    if in_instalments and facts["repayment"] == "emi" and SCHEDULE not in facts:
        # The rate decides how much of an EMI is principal.
        yield from _OF_INTEREST
    if schedule.interest and not is_impaired:
        yield from _OF_INTEREST | {"frequency"}
        yield from () if pays_once else ("next_due_date", "due_day")
        yield from () if in_instalments or SCHEDULE in facts else ("maturity_amount",)
    if in_instalments:
        yield "interest_method"
    if "frequency" in facts and not pays_once:
        # It is compared with the payments of interest that are left.
        yield "instalments_left"
    if facts["moratorium_interest"] == "capitalised":
        yield "first_instalment_date"
    if SCHEDULE in facts:
        yield "pool"
