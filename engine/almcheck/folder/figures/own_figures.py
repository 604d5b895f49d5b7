"""The book's own figure, to show beside a question. It is a hint, and is never saved unless the user takes it."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from almcheck.checks.data import by_head
from almcheck.checks.rates import rate_checks
from almcheck.folder.board_questions import BASES, EARLY_WARNING, LIMITS, MISMATCHES, RATE_GAP, SHOCK_LIMITS
from almcheck.folder.figures.survey import Survey
from almcheck.folder.forms import Field
from almcheck.folder.project import Folder
from almcheck.measures.applicability import public_deposits
from almcheck.measures.worksheets.describing import written
from almcheck.measures.worksheets.filler import filled
from almcheck.model.messages import Message, joined, lower_first
from almcheck.model.results.base import rupees
from almcheck.model.wording import in_rupees, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.policy import RateGapLimit, ShockLimit
from almcheck.workflows.trial import Trial

# What each of almcheck's own figures is compared with. A rulebook says this of those that it adds.
_MEASURE_OF = {
    "company.total_assets": "size",
    "company.public_deposits": "deposits",
    "net_worth": "equity",
    "company.previous_net_worth": "equity",
    "company.tier1_capital": "equity",
}
# The shock at which a loss is shown, until the Board's own is given.
_ILLUSTRATIVE_SHOCK_BP = 100


class Hint(NamedTuple):
    says: str
    # The answer that follows from it, if one does. An audited figure never follows from the book at another date.
    answer: str = ""


def own_figures(survey: Survey, questions: list[Field]) -> dict[str, Hint]:
    """By the name of each question that has one. Nothing is shown that rests on a stand-in for a rate or a lag."""
    if not (survey.trial and survey.reading.has_true_amounts):
        return {}
    book = _Book(survey.trial)
    hints = {}
    for question in questions:
        if not question.in_policy:
            hint = book.beside_a_figure(question)
        elif question.loc[0] in (LIMITS, EARLY_WARNING) and survey.reading.has_true_statements:
            hint = book.beside_a_limit(question)
        else:
            continue
        if hint:
            hints[question.name] = hint
    return hints


def with_limits_beside(hints: dict[str, Hint], folder: Folder, questions: list[Field]) -> dict[str, Hint]:
    """Each early warning is also told the limit that it stands beside."""
    limits = {question.loc[1:]: question for question in questions if question.loc[0] == LIMITS}
    told = dict(hints)
    for level in (question for question in questions if question.loc[0] == EARLY_WARNING):
        limit = limits.get(level.loc[1:])
        if limit and (shown := limit.shown(folder)):
            figure = f"{shown.removesuffix('%')}%" if limit.kind == "per_cent" else limit.choices.get(shown, shown)
            says = Message("Limit: {figure}", figure=figure)
            now = hints.get(level.name)
            told[level.name] = Hint(joined([says, now.says], " · ") if now else says)
    return told


class _Book:
    def __init__(self, trial: Trial) -> None:
        self._context = trial.context
        self._figures = trial.figures
        self._rulebook = trial.context.rulebook

    @cached_property
    def _deposits(self) -> Decimal:
        return rupees(public_deposits(self._context, self._figures))

    def beside_a_figure(self, question: Field) -> Hint | None:
        if question.key == "company.deposit_taking" and self._deposits > 0:
            return Hint(Message("The book holds public deposits."), "yes")
        rate = self._rulebook.statutory_rate
        if question.key == "company.statutory_holding" and rate and self._deposits > 0:
            amount = in_rupees(self._deposits * Decimal(rate.deposits_pct) / 100)
            share = per_cent(rate.deposits_pct)
            return Hint(Message("{share} of the book's public deposits: {amount}", share=share, amount=amount))
        # Only a figure that is declared to be near its measure is shown beside it.
        inputs = [figure for figure in self._rulebook.inputs if figure.usual_pct and figure.usual_of != "size"]
        measures = _MEASURE_OF | {f"company.{figure.id}": figure.usual_of for figure in inputs}
        return self._measure(measures[question.key]) if question.key in measures else None

    def _measure(self, name: str) -> Hint | None:
        """The book's size, its equity, or else its public deposits."""
        if name == "size":
            amount = in_rupees(rupees(self._figures.total_assets or 0))
            return Hint(Message("The book's total assets: {amount}", amount=amount))
        if name != "equity":
            amount = in_rupees(self._deposits)
            return (
                Hint(Message("The book's public deposits: {amount}", amount=amount)) if self._rulebook.scope else None
            )
        totals = by_head(self._figures.tally)
        equity = [totals[head] for head in self._rulebook.plausibility.equity_heads if head in totals]
        if not equity:
            return None
        return Hint(Message("The book's capital and reserves: {amount}", amount=in_rupees(sum(equity, Decimal(0)))))

    def beside_a_limit(self, question: Field) -> Hint | None:
        kind = question.loc[1]
        if question.line:
            return self._on_a_line(question.line)
        if kind in MISMATCHES:
            return self._mismatch(str(question.loc[-1]), cumulative=kind != MISMATCHES[0])
        return self._on_rates.get(question.key)

    def _on_a_line(self, name: str) -> Hint | None:
        sheet_id, _, line = name.partition(".")
        for sheet in self._context.worksheets:
            if sheet.id == sheet_id:
                figure = filled(self._context, self._figures, sheet)[line]
                return _now(written(figure, sheet.line[line].kind, exact=False))
        return None

    def _mismatch(self, bucket: str, *, cumulative: bool) -> Hint | None:
        flows = self._figures.liquidity
        if flows and cumulative:
            flows = flows.cumulative(self._context.ladders[LIQUIDITY].timed)
        if not flows or bucket not in flows.assets:
            return None
        share = flows.share_of_outflows(bucket)
        if share is None or share >= 0:
            return Hint(Message("Now: no shortfall"))
        return Hint(Message("Now: {share} short", share=per_cent(-share)))

    @cached_property
    def _on_rates(self) -> dict[str, Hint]:
        return dict(self._tested_on_rates())

    def _tested_on_rates(self) -> Iterator[tuple[str, Hint]]:
        """The checks give these figures only against a limit, so every one is given a limit of 100%."""
        policy = self._context.policy
        base = policy.limits.rate_gap.base if policy.limits.rate_gap else "total_assets"
        whole = Decimal(100)
        buckets = {bucket.id: whole for bucket in self._rulebook.form[RATE].buckets}
        shocks = {
            name: getattr(policy.limits, name) or ShockLimit(shock_bp=_ILLUSTRATIVE_SHOCK_BP, max_pct=whole)
            for name in SHOCK_LIMITS
        }
        limits = policy.limits.model_copy(update={RATE_GAP: RateGapLimit(base=base, max_pct=buckets), **shocks})
        context = replace(self._context, policy=policy.model_copy(update={"limits": limits}))
        values = {check.id: check.value for check in rate_checks(context, self._figures)}
        for bucket in buckets:
            if (gap := values.get(f"board.{RATE_GAP}.{bucket}")) is not None:
                says = Message("Now: {share} of {base}", share=per_cent(gap), base=lower_first(BASES[base]))
                yield f"limits.{RATE_GAP}.max_pct.{bucket}", Hint(says)
        for name, limit in shocks.items():
            if (loss := values.get(f"board.{name}")) is not None:
                says = Message("Now: {share} at {shock} bp", share=per_cent(loss), shock=limit.shock_bp)
                yield f"limits.{name}.max_pct", Hint(says)


def _now(figure: str) -> Hint:
    return Hint(Message("Now: {figure}", figure=figure))
