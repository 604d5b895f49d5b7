"""The checks on the trial balance: whether the positions agree with it, and whether what it adds to them is sound.

A head that has no positions is taken from the ledger. A ledger has no dates and no column for a lien, so the checks
here say where that matters.
"""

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
from almcheck.model.messages import Message, Term, column_setting, sentences
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.results.ledger import HeadTie
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook

_TIE_OUT = Question("data.trial_balance", Message("Positions against the trial balance"), OWN_CHECK)


def ledger_check(context: RunContext, tally: Tally, ledger: Mapping[str, int], filled: Collection[str] = ()) -> Check:
    """The tie-out of a ledger that is known only by its total for each head."""
    balances = [Balance("", 0, head, head, HOME_CURRENCY, paise) for head, paise in ledger.items()]
    whole = Ledger(balances, list(filled))
    whole.registers = {head: register for head, register in registers_of(tally).items() if head not in filled}
    return tie_out_check(context, tally, whole)


def tie_out_check(context: RunContext, tally: Tally, ledger: Ledger) -> Check:
    """Each head against the trial balance, to the paisa. A large difference is a grave doubt."""
    ties = tie_out(context.rulebook, ledger)
    compared = [tie for tie in ties.values() if tie.accounts is not None]
    differences = {head: tie.difference for head, tie in ties.items() if tie.difference}
    taken = list(_taken_from(ledger))
    if differences:
        heads = [Message("{head} by {gap}", head=head, gap=in_rupees(gap)) for head, gap in differences.items()]
        message = sentences(Message("Positions less the ledger differ under {heads}.", heads=listed(heads)), *taken)
        sheet = balance_sheet(context, tally)
        allowed = context.rulebook.plausibility.imbalance_pct * max(sheet.assets, sheet.liabilities) / 100
        check = _TIE_OUT.answer("flag", message, grave=sum(map(abs, differences.values())) > allowed)
    elif not compared:
        check = _TIE_OUT.nothing_to_test(sentences(Message("No head has positions to set against the ledger."), *taken))
    elif len(compared) == 1:
        check = _TIE_OUT.answer("pass", sentences(Message("The one head agrees with the ledger."), *taken))
    else:
        agreed = Message("All {heads} agree with the ledger.", heads=counted(len(compared), "head"))
        check = _TIE_OUT.answer("pass", sentences(agreed, *taken))
    check.value = max(map(abs, differences.values()), default=rupees(0))
    check.unit = "rupees"
    check.working = [_working(tie) for tie in compared]
    check.working += [
        Message("{head}: {amount}, taken from the ledger", head=tie.label, amount=exact_rupees(tie.ledger))
        for head, tie in ties.items()
        if head in ledger.filled
    ]
    return check


def _working(tie: HeadTie) -> Message:
    positions: str = exact_rupees(tie.accounts or Decimal(0))
    if tie.net_of_provisions:
        positions = Message("{amount} net of provisions", amount=positions)
    values = {"head": tie.label, "positions": positions, "ledger": exact_rupees(tie.ledger)}
    if not tie.difference:
        return Message("{head}: positions {positions}, ledger {ledger}", **values)
    return Message(
        "{head}: positions {positions}, ledger {ledger}, difference {difference}",
        **values,
        difference=exact_rupees(tie.difference),
    )


def _taken_from(ledger: Ledger) -> Iterator[Message]:
    """Sentences on what the book has taken from the ledger."""
    if ledger.filled:
        yield Message(
            "{heads} with no positions came from it: {names}.",
            heads=counted(len(ledger.filled), "head"),
            names=listed(ledger.filled),
        )
    if items := sum(account.is_reconciling and not account.on_loans for account in ledger.as_given):
        yield Message("The book also has {items} from it.", items=counted(items, "reconciling item"))
    provisions = ledger.provisions_carried()
    if ledger.filled and provisions and not any(account.on_loans for account in ledger.as_given):
        yield Message(
            "The ledger does not show the {amount} of provisions under {heads}: if it has them under another "
            "head, map them to {loan_provisions}, or they count twice.",
            amount=in_rupees(rupees(sum(provisions.values()))),
            heads=listed(provisions),
            loan_provisions=Term("loan_provisions"),
        )


def non_cash_borrowings(context: RunContext, ledger: Ledger) -> Iterator[Check]:
    """Doubts a borrowing of which much is marked non_cash. Accrued interest may be so marked, but never principal."""
    rulebook = context.rulebook
    allowed_pct = rulebook.plausibility.non_cash_pct
    doubted: list[Balance] = []
    for head in rulebook.heads:
        if head.side != "liability" or not _needs_dates(rulebook, head.id):
            continue
        lines = [line for line in ledger.as_given if line.head == head.id and line.paise > 0]
        non_cash = [line for line in lines if line.non_cash]
        if 100 * _paise(non_cash) > allowed_pct * _paise(lines):
            doubted += non_cash
    if doubted:
        message = Message(
            "Ledger lines of {total} are marked {non_cash}, and are over {share} of a head that must be "
            "repaid: {names}. Give each the day on which it is due, or list its accounts.",
            **_total_and_names(doubted),
            share=per_cent(allowed_pct),
            non_cash=Term("non_cash"),
        )
        question = Question("data.non_cash_borrowings", Message("Borrowings that are marked as no cash"), OWN_CHECK)
        yield question.doubt(message, accounts=[_account(line) for line in doubted])


def restricted_balances(context: RunContext, tally: Tally, ledger: Ledger) -> Iterator[Check]:
    """Doubts a ledger balance that counts as free at once, though its name speaks of a lien or the like."""
    due_at_once = {
        cell.facts.word("head")
        for cell in tally.slotted(LIQUIDITY)
        if cell.side == "asset" and cell.bucket == context.ladders[LIQUIDITY].ids[0]
    }
    heads = due_at_once.intersection(ledger.filled)
    free = [line for line in ledger.as_given if line.head in heads and line.paise > 0 and not line.is_reconciling]
    doubted = [line for line in free if "encumbered" in terms_in(line.title)]
    if doubted:
        message = Message(
            "Ledger lines of {total} are counted as free to use at once, but their names say that they are "
            "not: {names}. Give each as its {due} the day on which it is released, or list its accounts with "
            "{column}.",
            **_total_and_names(doubted),
            column=column_setting("encumbered", "`encumbered`"),
            due=column_setting("due", "`due`"),
        )
        question = Question("data.restricted_balances", Message("Ledger balances that may not be free"), OWN_CHECK)
        yield question.doubt(message, accounts=[_account(line) for line in doubted])


def name_undated_lines(context: RunContext, tally: Tally, lines: Sequence[Balance], limits: Sequence[Check]) -> None:
    """Adds a note to each limit whose verdict rests on ledger lines that are due at once only for want of a date.

    To find those limits, all are tested again with the lines in the last bucket.
    """
    if not lines:
        return
    cells = Counter(tally.cells)
    for cell, paise in tally.undated.items():
        cells[cell] -= paise
        cells[cell._replace(bucket=context.ladders[cell.statement].timed[-1])] += paise
    figures_if_later = figures_of(context, replace(tally, cells=cells))
    status_if_later = {check.id: check.status for check in limit_checks(context, figures_if_later, again=True)}
    largest_first = sorted(lines, key=lambda line: -abs(line.paise))
    note = Message(
        "This turns on {total} of ledger balances that are taken as due at once only because they have no"
        " date: {names}. Give each a {due}, or mark it {non_cash}.",
        **_total_and_names(largest_first),
        due=column_setting("due", "`due`"),
        non_cash=Term("non_cash"),
    )
    for check in limits:
        if status_if_later.get(check.id, check.status) != check.status:
            check.message = sentences(check.message, note)
            check.undated_lines = [_account(line) for line in largest_first]


def _needs_dates(rulebook: Rulebook, head: str) -> bool:
    """Whether a head's rows are contracts, which the rate statement slots by their dates."""
    rules = (rule for rule in rulebook.rules if rule.statement == RATE and head in rulebook.heads_of(rule))
    return any(rule.slot.schedule for rule in rules)


def _paise(lines: Sequence[Balance]) -> int:
    return sum(line.paise for line in lines)


def _total_and_names(lines: Sequence[Balance]) -> dict[str, str]:
    """The values for {total} and {names} in a message about some ledger lines."""
    names = first_few([line.title for line in lines[:NAMED]], len(lines))
    return {"total": in_rupees(rupees(_paise(lines))), "names": names}


def _account(line: Balance) -> Account:
    return Account(id=line.id, file=line.file, row=line.row, amount=rupees(line.paise))
