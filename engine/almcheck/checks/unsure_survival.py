"""Flags each limit on survival that passes only by money that may not be there. No verdict is changed."""

from collections.abc import Iterator
from typing import NamedTuple

from almcheck.checks.verdicts import Question
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.survival.position import cases_of, days_lasted, position_of
from almcheck.measures.survival.unsure import Unsure, unsure_money
from almcheck.model.messages import Message, RulebookWords, joined, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.survival import CHECK_PREFIX
from almcheck.model.wording import counted, in_rupees, titled
from almcheck.rulebook.contingency import UnsureMoney

UNSURE_SURVIVAL = "survival.unsure_money"


class Cautioned(NamedTuple):
    # The limits that were given, in their order, and then the flag if it is raised.
    checks: list[Check]
    # The rulebook's entries that the flag rests on.
    entries: list[UnsureMoney]


def with_unsure_money(context: RunContext, figures: Figures, limits: list[Check]) -> Cautioned:
    checks = []
    findings = []
    entries: dict[str, UnsureMoney] = {}
    for limit in limits:
        caution, relied_on = _caution(context, figures, limit)
        if relied_on:
            checks.append(limit.model_copy(update={"message": sentences(limit.message, caution)}))
            findings.append(titled(limit.title, caution))
            entries |= {entry.id: entry for entry in relied_on}
        else:
            checks.append(limit)
    if findings:
        citation = joined(list(dict.fromkeys(map(context.rulebook.citation, entries.values()))), "; ")
        question = Question(UNSURE_SURVIVAL, Message("Survival that rests on money that may not be there"), citation)
        remedies = [RulebookWords(entry.remedy) for entry in entries.values()]
        checks.append(question.answer("flag", sentences(*findings, *remedies)))
    return Cautioned(checks, list(entries.values()))


def _caution(context: RunContext, figures: Figures, limit: Check) -> tuple[str, list[UnsureMoney]]:
    """Nothing, unless it is a limit on survival that passes and would fail without all such money together."""
    if limit.status != "pass" or not limit.id.startswith(CHECK_PREFIX):
        return "", []
    name = limit.id.removeprefix(CHECK_PREFIX)
    days = context.policy.limits.survival_days[name]
    position = position_of(context, figures, cases_of(context)[name])
    unsure = unsure_money(context, position)
    without = position.with_funding.worst - sum((money.running for money in unsure), no_days())
    short = without[:days] < 0
    if not short.any():
        return "", []
    at_stake = {index: int(money.running[:days][short].max()) for index, money in enumerate(unsure)}
    relied_on = [(unsure[index], paise) for index, paise in at_stake.items() if paise]
    caution = Message(
        "This pass rests on money that may not be there: {money}. Without it, the lender would last {days}, and be "
        "short by as much as {amount}.",
        money=joined(list(_in_words(relied_on)), "; "),
        days=counted(days_lasted(without), "day"),
        amount=in_rupees(rupees(-int(without[:days].min()))),
    )
    return caution, [money.entry for money, _ in relied_on]


def _in_words(relied_on: list[tuple[Unsure, int]]) -> Iterator[str]:
    for money, paise in relied_on:
        values = {"amount": in_rupees(rupees(paise)), "what": RulebookWords(money.entry.label)}
        if money.source:
            yield Message("{amount} of {what} ({source})", **values, source=money.source.title or money.source.id)
        else:
            yield Message("{amount} of {what}", **values)
