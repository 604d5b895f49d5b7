"""Tests the limits on what a lender may hold of one kind, such as shares, as a per cent of its net worth."""

import calendar
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.verdicts import Question, missing_for_base
from almcheck.classify.facts import holds
from almcheck.classify.lines import missing_column
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures
from almcheck.measures.missing import POSITIONS
from almcheck.measures.ranges import Cause, between, verdict
from almcheck.model.messages import MONTHS, Message, RulebookWords, column_setting
from almcheck.model.results.base import Check, Measured, rupees
from almcheck.model.wording import exact_rupees, per_cent
from almcheck.rulebook.financial_year import month_number
from almcheck.rulebook.limits import HoldingLimit


def holding_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    for limit in context.rulebook.holding_limits:
        question = Question(limit.id, RulebookWords(limit.title), context.rulebook.citation(limit))
        base = context.settings.paise(context.settings.company.previous_net_worth)
        missing = missing_for_base("company.previous_net_worth", base)
        if figures.total_assets is None:
            missing.append(POSITIONS)
        if missing or not base:
            yield question.unanswered(missing, limit.max_pct)
        else:
            check = _holding(context, figures.tally, limit, question, base)
            check.measure = Measured(name="holding", amount=rupees(amounts_held(figures.tally, limit)[0]))
            check.nothing_to_test = not any(amounts_held(figures.tally, limit))
            yield check


def _holding(context: RunContext, tally: Tally, limit: HoldingLimit, question: Question, base: int) -> Check:
    """Both the amount and the limit may be ranges. A pass is shown at its worst, and a breach at its best."""
    certain, undecided = amounts_held(tally, limit)
    crar = context.settings.company.crar
    least_pct, most_pct = _limit_range(limit, crar)
    held = between(Fraction(certain), Fraction(certain + undecided), [Cause(missing_column(str(limit.settled_by)))])
    allowed = between(Fraction(least_pct) * base / 100, Fraction(most_pct) * base / 100, [Cause("company.crar")])
    status = verdict(allowed - held)
    if not status:
        return question.unanswered([*held.missing, *allowed.missing], least_pct)

    base_name = _base_name(context, limit)
    subject = Message("The total")
    working = [Message("Rows that count: {amount}", amount=exact_rupees(rupees(certain)))]
    if limit.higher and crar is not None:
        working.append(
            Message("A capital ratio of {crar} allows {limit}", crar=per_cent(crar), limit=per_cent(least_pct))
        )
    if status == "breach":
        return question.at_most(held.low, base, most_pct, subject=subject, base_name=base_name, working=working)
    if undecided:
        subject = Message("Counting every row in doubt, the total")
        step = Message(
            "Rows that may count, as {column} is blank: {amount}",
            column=column_setting(str(limit.settled_by)),
            amount=exact_rupees(rupees(undecided)),
        )
        working.append(step)
    return question.at_most(held.high, base, least_pct, subject=subject, base_name=base_name, working=working)


def _base_name(context: RunContext, limit: HoldingLimit) -> Message:
    month = month_number(limit.net_worth_at_end_of or context.rulebook.financial_year.ends_in)
    _, last_day = calendar.monthrange(context.settings.as_of.year, month)
    return Message("last {day} {month}’s net worth", day=last_day, month=MONTHS[month - 1])


def amounts_held(tally: Tally, limit: HoldingLimit) -> tuple[int, int]:
    """The paise that surely count towards the limit, and those that may."""
    certain = 0
    undecided = 0
    for facts, paise in tally.held():
        if any(holds(rows.when, facts) for rows in limit.counts):
            certain += paise
        elif any(holds(rows.when, facts) for rows in limit.undecided):
            undecided += max(paise, 0)
    return certain, undecided


def _limit_range(limit: HoldingLimit, crar: Decimal | None) -> tuple[Decimal, Decimal]:
    """The least and the most per cent that may be allowed. A high capital ratio can earn a higher limit."""
    higher = limit.higher
    if higher and crar is None:
        return min(limit.max_pct, higher.max_pct), max(limit.max_pct, higher.max_pct)
    if higher and crar is not None and crar >= higher.crar_from:
        return higher.max_pct, higher.max_pct
    return limit.max_pct, limit.max_pct
