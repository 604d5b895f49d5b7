"""Looks for slips in the contingency funding plan, which could let a limit on survival pass."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.checks.data import verdict_on
from almcheck.checks.scale import size_of_book
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.classify.facts import holds
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.survival.funding import term_of
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees


def funding_doubts(context: RunContext, figures: Figures) -> Iterator[Check]:
    if not context.policy.contingency_funding:
        return
    remedy = WithPageWording(
        Message("Write amounts in the {unit} of alm.yaml, and haircuts in per cent: 20 for 20%.", unit=Setting("unit")),
        on_page=Message("Check its digits. A haircut is in per cent: 20 for 20%."),
    )
    findings = [*_out_of_scale(context, figures), *_fractions(context)]
    yield verdict_on("contingency_funding", Message("Implausible contingency funding"), findings, remedy)


def _out_of_scale(context: RunContext, figures: Figures) -> Iterator[Message]:
    """No plan raises more than the whole balance sheet."""
    size = size_of_book(context, figures)
    if size is None:
        return
    beside = Message("{measure} of {amount}", measure=size.name, amount=in_rupees(size.amount))
    least = size.amount * context.rulebook.plausibility.least_file_pct / 100
    total_of_the_rest = Decimal(0)
    for source in context.policy.contingency_funding:
        amount = rupees(context.settings.paise(source.amount) or 0)
        values = {"setting": term_of(source, "amount"), "amount": in_rupees(amount), "measure": beside}
        if amount > size.amount:
            yield Message("{setting} is {amount}, which is too large beside {measure}.", **values)
        elif 0 < amount < least:
            yield Message("{setting} is {amount}, which is too small beside {measure}.", **values)
        elif not source.when:
            total_of_the_rest += amount
    if total_of_the_rest > size.amount:
        yield Message(
            "The plan’s sources come to {amount}, which is too large beside {measure}.",
            amount=in_rupees(total_of_the_rest),
            measure=beside,
        )


def _fractions(context: RunContext) -> Iterator[Message]:
    for source in context.policy.contingency_funding:
        if source.haircut_pct and source.haircut_pct < 1:
            setting = term_of(source, "haircut_pct")
            yield Message("{setting} is {value}, which is under 1%.", setting=setting, value=f"{source.haircut_pct:f}")


def idle_selections(context: RunContext, figures: Figures) -> Iterator[Check]:
    """A flag on the sources that select none of the book's securities or lines."""
    held = [(facts, kind) for facts, _ in figures.tally.held(figure="rows") if (kind := kind_of(context, facts))]
    findings = [
        Message("The source {source} selects no security or line of credit in the book.", source=source.id)
        for source in context.policy.contingency_funding
        if source.when and not any(source.kind in (None, kind) and holds(source.when, facts) for facts, kind in held)
    ]
    if findings:
        question = Question("policy.unapplied_funding", Message("Contingency funding that the book lacks"), OWN_CHECK)
        remedy = Message("Check the selection, and that the files have the columns that it tests.")
        yield question.answer("flag", sentences(*findings, remedy))
