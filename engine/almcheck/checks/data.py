"""Checks on the input as a whole. They flag what needs a look, and change no figure."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.doubts import DOUBTS, NAMED, Doubt
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.statements import BalanceSheet
from almcheck.model.wording import in_rupees, listed, per_cent

_GRAVE_READINGS = ("same_file", "fraction_rates", "stated_unit", "swapped_dates", "empty_file")


def verdict_on(name: str, title: str, slips: Iterable[str], remedy: str) -> Check:
    """`data.<name>`, which is a grave doubt if there is any slip. Each is a sentence."""
    question, found = Question(f"data.{name}", title, OWN_CHECK), list(slips)
    more = [f"There are {len(found) - NAMED:,} more."] if found[NAMED:] else []
    said = " ".join([*found[:NAMED], *more, remedy])
    return question.doubt(said, value=len(found)) if found else question.answer("pass", "None was found.", value=0)


def reading_checks(doubts: Sequence[Doubt], many_rows: Decimal | None = None) -> Iterator[Check]:
    """What the reader noticed, whatever the rulebook. More than `many_rows` of repeated ids are a grave doubt."""
    for kind, subject in DOUBTS.items():
        found = [doubt for doubt in doubts if doubt.kind == kind]
        rows, message = sum(doubt.rows for doubt in found), " ".join(doubt.message for doubt in found)
        many = kind == "repeated_ids" and many_rows is not None and rows > many_rows
        yield Question(f"data.{kind}", subject.title, OWN_CHECK).answer(
            "flag" if found else "pass",
            message or "None was found.",
            value=rows,
            unit="rows",
            grave=many or any(kind in _GRAVE_READINGS or doubt.grave for doubt in found),
            accounts=[account for doubt in found for account in doubt.accounts],
        )


def book_checks(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Iterator[Check]:
    yield _balance(context, sheet)
    yield _signs(context, tally, sheet)
    yield from _off_balance(context, tally, sheet)


def _balance(context: RunContext, sheet: BalanceSheet) -> Check:
    question = Question("data.balance", "Assets against liabilities", OWN_CHECK)
    allowed = context.rulebook.plausibility.imbalance_pct
    difference, larger = abs(sheet.assets - sheet.liabilities), max(abs(sheet.assets), abs(sheet.liabilities))
    sides = f"Assets are {in_rupees(sheet.assets)} and liabilities with equity {in_rupees(sheet.liabilities)}"
    if not sheet.assets or not sheet.liabilities:
        lacking = listed([name for name in ("assets", "liabilities") if not getattr(sheet, name)], "or")
        check = question.doubt(f"{sides}: with no {lacking}, a limit that holds proves nothing.")
    elif not difference:
        check = question.answer("pass", f"Assets equal liabilities with equity, at {in_rupees(sheet.assets)}.")
    elif 100 * difference <= allowed * larger:
        check = question.answer("pass", f"{sides}: they differ by {in_rupees(difference)}, within {per_cent(allowed)}.")
    else:
        check = question.doubt(f"{sides}: they differ by {in_rupees(difference)}, so part of the book may be missing.")
    check.value, check.unit = difference, "rupees"
    return check


def _signs(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Check:
    """Losses may turn reserves negative, and a small head may be overdrawn; nothing else can be."""
    question, bounds = Question("data.negative_side", "Signs of the totals", OWN_CHECK), context.rulebook.plausibility
    slight = bounds.material_pct * max(abs(sheet.assets), abs(sheet.liabilities)) / 100
    sides = {"assets": sheet.assets, "liabilities": sheet.liabilities}
    heads = {name: total for name, total in by_head(tally).items() if name not in bounds.equity_heads}
    negative = {name: total for name, total in sides.items() if total < 0}
    negative |= {name: total for name, total in heads.items() if total < -slight}
    if not negative:
        return question.answer("pass", "No side or head is negative.")
    totals = listed(f"{name} ({in_rupees(total)})" for name, total in negative.items())
    return question.doubt(f"The total is negative for {totals}. If a file shows credits as negatives, set `positive`.")


def _off_balance(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Iterator[Check]:
    """The two sides' agreement says nothing of these heads. Derivatives may rightly be many times the book."""
    question = Question("data.off_balance_scale", "Size of commitments and derivatives", OWN_CHECK)
    bounds, heads = context.rulebook.plausibility, context.rulebook.head
    size = max(sheet.assets, sheet.liabilities)
    off = {name: total for name, total in by_head(tally).items() if not heads[name].balance_sheet}
    large = [
        f"{name} ({in_rupees(total)})"
        for name, total in off.items()
        if total > size * Decimal(bounds.most_leverage if heads[name].side == "both" else bounds.near_multiple)
    ]
    if off and size > 0:
        said = f"A balance sheet of {in_rupees(size)} is out of scale with {listed(large)}. Check the file’s `unit`."
        yield question.doubt(said) if large else question.answer("pass", "They are in scale with the balance sheet.")


def by_head(tally: Tally) -> dict[str, Decimal]:
    """Rupees, net of provisions."""
    totals: Counter[str] = Counter()
    for facts, paise in tally.held():
        totals[facts.word("head")] += paise
    return {name: rupees(totals[name]) for name in sorted(totals)}
