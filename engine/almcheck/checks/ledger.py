"""Ties the positions to the trial balance, and says where a ledger's want of dates decides a limit."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from almcheck.checks.limits import limit_checks
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.intake.remarks import terms_in
from almcheck.ladder.filling import registers_of
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.currencies import balance_sheet
from almcheck.measures.figures import figures_of
from almcheck.measures.tie_out import tie_out
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.results.ledger import HeadTie
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook

_QUESTION = Question("data.trial_balance", "Positions against the trial balance", OWN_CHECK)


def ledger_check(context: RunContext, tally: Tally, ledger: Mapping[str, int], filled: Collection[str] = ()) -> Check:
    """The tie-out of a ledger that is known only by its total for each head."""
    whole = Ledger([Balance("", 0, head, head, HOME_CURRENCY, paise) for head, paise in ledger.items()], list(filled))
    whole.registers = {head: register for head, register in registers_of(tally).items() if head not in filled}
    return tie_out_check(context, tally, whole)


def tie_out_check(context: RunContext, tally: Tally, ledger: Ledger) -> Check:
    """Each head against the trial balance, to the paisa."""
    ties = tie_out(context.rulebook, ledger)
    compared = [tie for tie in ties.values() if tie.accounts is not None]
    apart = {head: tie.difference for head, tie in ties.items() if tie.difference}
    if apart:
        named = listed(f"{head} by {in_rupees(gap)}" for head, gap in apart.items())
        said = f"Positions less the ledger differ under {named}.{_taken(ledger)}"
        sheet = balance_sheet(context, tally)
        allowed = context.rulebook.plausibility.imbalance_pct * max(sheet.assets, sheet.liabilities) / 100
        check = _QUESTION.doubt(said) if sum(map(abs, apart.values())) > allowed else _QUESTION.answer("flag", said)
    else:
        agreed = "The one head agrees" if len(compared) == 1 else f"All {counted(len(compared), 'head')} agree"
        check = _QUESTION.answer("pass", f"{agreed} with the ledger.{_taken(ledger)}")
    check.value, check.unit = max(map(abs, apart.values()), default=rupees(0)), "rupees"
    check.working = [_working(tie) for tie in compared]
    check.working += [
        f"{tie.label}: {exact_rupees(tie.ledger)}, taken from the ledger"
        for head, tie in ties.items()
        if head in ledger.filled
    ]
    return check


def _working(tie: HeadTie) -> str:
    held = exact_rupees(tie.accounts or Decimal(0)) + (" net of provisions" if tie.net_of_provisions else "")
    difference = f", difference {exact_rupees(tie.difference)}" if tie.difference else ""
    return f"{tie.label}: positions {held}, ledger {exact_rupees(tie.ledger)}{difference}"


def _taken(ledger: Ledger) -> str:
    """What the book has taken from the ledger."""
    filled, said = ledger.filled, ""
    if filled:
        said += f" {counted(len(filled), 'head')} with no positions came from it: {listed(filled)}."
    if items := sum(account.is_reconciling and not account.on_loans for account in ledger.as_given):
        said += f" The book also has {counted(items, 'reconciling item')} from it."
    carried = ledger.provisions_carried()
    if filled and carried and not any(account.on_loans for account in ledger.as_given):
        said += (
            f" The ledger does not show the {in_rupees(rupees(sum(carried.values())))} of provisions under "
            f"{listed(carried)}: if it has them under another head, map them to loan_provisions, or they count twice."
        )
    return said


def non_cash_borrowings(context: RunContext, ledger: Ledger) -> Iterator[Check]:
    """Accrued interest and the like are a small part of a borrowing. Its principal is never non-cash."""
    rulebook, doubted = context.rulebook, list[Balance]()
    for head in (head.id for head in rulebook.heads if head.side == "liability" and _needs_dates(rulebook, head.id)):
        lines = [line for line in ledger.as_given if line.head == head and line.paise > 0]
        non_cash = [line for line in lines if line.non_cash]
        allowed = rulebook.plausibility.non_cash_pct * sum(line.paise for line in lines)
        doubted += non_cash if 100 * sum(line.paise for line in non_cash) > allowed else []
    if doubted:
        names, total = _names_and_total(doubted)
        message = (
            f"Ledger lines of {total} are marked non_cash, and are over {per_cent(rulebook.plausibility.non_cash_pct)} "
            f"of a head that must be repaid: {names}. Give each the day on which it is due, or list its accounts."
        )
        question = Question("data.non_cash_borrowings", "Borrowings that are marked as no cash", OWN_CHECK)
        yield question.doubt(message, accounts=[_account(line) for line in doubted])


def restricted_balances(context: RunContext, tally: Tally, ledger: Ledger) -> Iterator[Check]:
    """A ledger has no column for a lien, so a balance that comes from it is free unless it has a `due`."""
    soon = {
        cell.facts.word("head")
        for cell in tally.slotted(LIQUIDITY)
        if cell.side == "asset" and cell.bucket == context.ladders[LIQUIDITY].ids[0]
    }
    heads = soon.intersection(ledger.filled)
    free = (line for line in ledger.as_given if line.head in heads and line.paise > 0 and not line.is_reconciling)
    doubted = [line for line in free if "encumbered" in terms_in(line.title)]
    if doubted:
        names, total = _names_and_total(doubted)
        message = (
            f"Ledger lines of {total} are counted as free to use at once, but their names say that they are not: "
            f"{names}. Give each as its `due` the day on which it is released, or list its accounts with `encumbered`."
        )
        question = Question("data.restricted_balances", "Ledger balances that may not be free", OWN_CHECK)
        yield question.doubt(message, accounts=[_account(line) for line in doubted])


def _needs_dates(rulebook: Rulebook, head: str) -> bool:
    """Whether its rows are contracts, which the rate statement slots by their dates."""
    rules = (rule for rule in rulebook.rules if rule.statement == RATE and head in rulebook.heads_of(rule))
    return any(rule.slot.schedule for rule in rules)


def _names_and_total(lines: Sequence[Balance]) -> tuple[str, str]:
    """As they stand in a sentence."""
    names = first_few([line.title for line in lines[:NAMED]], len(lines))
    return names, in_rupees(rupees(sum(line.paise for line in lines)))


def _account(line: Balance) -> Account:
    return Account(id=line.id, file=line.file, row=line.row, amount=rupees(line.paise))


def name_undated_lines(context: RunContext, tally: Tally, lines: Sequence[Balance], limits: Sequence[Check]) -> None:
    """Adds to each limit that would fare otherwise if those lines were not taken to be due at once."""
    if not lines:
        return
    cells = Counter(tally.cells)
    for cell, paise in tally.undated.items():
        cells[cell] -= paise
        cells[cell._replace(bucket=context.ladders[cell.statement].timed[-1])] += paise
    later = figures_of(context, replace(tally, cells=cells))
    otherwise = {check.id: check.status for check in limit_checks(context, later, again=True)}
    largest = sorted(lines, key=lambda account: -abs(account.paise))
    names, total = _names_and_total(largest)
    for check in (check for check in limits if otherwise.get(check.id, check.status) != check.status):
        check.message += (
            f" This turns on {total} of ledger balances that are taken as due at once only because they have no date: "
            f"{names}. Give each a `due`, or mark it non_cash."
        )
        check.undated_lines = [_account(line) for line in largest]
