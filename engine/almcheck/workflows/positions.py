"""The statements and verdicts of a book whose positions have been read. `asset_liability` calls it."""

from typing import Any

from almcheck.checks.challenge import challenge
from almcheck.checks.data import book_checks
from almcheck.checks.ledger import name_undated_lines, non_cash_borrowings, restricted_balances, tie_out_check
from almcheck.checks.ledger_contracts import contracts_from_ledger
from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.checks.outcome import Outcome
from almcheck.checks.reverse import reverse_stresses
from almcheck.checks.rows import row_checks
from almcheck.checks.unsure_survival import with_unsure_money
from almcheck.intake.ledger.trial_balance import Ledger
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.basis import own_assumptions, rules_applied
from almcheck.measures.figures import Figures
from almcheck.measures.summary import summary
from almcheck.measures.survival.maturities import large_maturities
from almcheck.measures.tie_out import managed_books, tie_out
from almcheck.model.results.base import Check
from almcheck.workflows.rulebook_info import assumptions_among


def outcome_of_positions(context: RunContext, figures: Figures, ledger: Ledger | None, as_read: Tally) -> Outcome:
    """`as_read` is the tally from which the `figures` were worked out."""
    tally = figures.tally
    fields = summary(context, figures)
    limits = limit_checks(context, figures)
    # A verdict is withheld if another reading of some doubtful rows would turn it. The others are decided.
    at_stake = limits_at_stake(context, as_read, limits)
    shown = withheld(context, limits, at_stake)
    decided = [limit for limit, as_shown in zip(limits, shown, strict=True) if limit is as_shown]
    undecided = [as_shown for limit, as_shown in zip(limits, shown, strict=True) if limit is not as_shown]

    fields["managed_books"] = managed_books(context.rulebook, tally)
    fields["large_maturities"] = large_maturities(context, tally)
    ledger_checks = []
    if ledger:
        ledger_checks = _ledger_checks(context, tally, ledger)
        fields |= _tie_out_fields(context, ledger)
        name_undated_lines(context, tally, ledger.undated, decided)
    fields["challenge"] = challenge(context, figures, decided, undecided)
    if context.tests_survival:
        fields["challenge"].reverse = reverse_stresses(context, figures, shown)

    cautioned = with_unsure_money(context, figures, shown)

    features = tally.features | {"positions"}
    if context.rulebook.duration:
        features.add(f"duration_{context.settings.duration_method}")
    return Outcome(
        checks=[
            *cautioned.checks,
            *book_checks(context, tally, fields["balance_sheet"]),
            *ledger_checks,
            *row_checks(context, tally, at_stake),
        ],
        figures=fields,
        rules=list(rules_applied(context, tally)),
        assumptions=[*own_assumptions(context, tally), *assumptions_among(context.rulebook, *cautioned.entries)],
        features=features,
    )


def _ledger_checks(context: RunContext, tally: Tally, ledger: Ledger) -> list[Check]:
    return [
        tie_out_check(context, tally, ledger),
        *non_cash_borrowings(context, ledger),
        *contracts_from_ledger(context, ledger),
        *restricted_balances(context, tally, ledger),
    ]


def _tie_out_fields(context: RunContext, ledger: Ledger) -> dict[str, Any]:
    """The heads that have accounts to set against the ledger, apart from those that only the ledger has."""
    ties = tie_out(context.rulebook, ledger)
    return {
        "ledger_tie_out": {head: tie for head, tie in ties.items() if tie.accounts is not None},
        "ledger_only": {head: tie for head, tie in ties.items() if tie.accounts is None},
    }
