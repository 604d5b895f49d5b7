"""The checks on the input as a whole: what the reader noticed, and whether the balance sheet is believable.

They flag what needs a look, and change no figure.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.doubts import DOUBTS, NAMED, Doubt
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.messages import Message, file_setting, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.statements import BalanceSheet
from almcheck.model.wording import in_rupees, listed, per_cent

# The kinds of doubt from the reader that are grave however few rows they concern.
_ALWAYS_GRAVE = ("same_file", "fraction_rates", "stated_unit", "swapped_dates", "empty_file")
_NONE_FOUND = Message("None was found.")
_NOTHING_OF_THE_KIND = Message("The files have nothing of the kind that this check looks at.")
_ASSETS = Message("assets")
_LIABILITIES = Message("liabilities")


def verdict_on(name: str, title: str, findings: Iterable[str], remedy: str, *, has_figures: bool = True) -> Check:
    """The check `data.<name>`. Each finding is a sentence, and any at all makes it a grave doubt."""
    question = Question(f"data.{name}", title, OWN_CHECK)
    found = list(findings)
    if not (found or has_figures):
        return question.nothing_to_test(_NOTHING_OF_THE_KIND, value=0)
    if not found:
        return question.answer("pass", _NONE_FOUND, value=0)
    shown = found[:NAMED]
    if len(found) > NAMED:
        shown.append(Message("There are {number} more.", number=f"{len(found) - NAMED:,}"))
    return question.doubt(sentences(*shown, remedy), value=len(found))


def reading_checks(
    doubts: Sequence[Doubt], many_rows: Decimal | None = None, examined: Collection[str] = ()
) -> Iterator[Check]:
    """One check for each kind of doubt that the reader can raise. More than `many_rows` repeated ids are grave.

    `examined` are the kinds that the files could have raised.
    """
    for kind, subject in DOUBTS.items():
        found = [doubt for doubt in doubts if doubt.kind == kind]
        question = Question(f"data.{kind}", subject.title, OWN_CHECK)
        if not found and kind not in examined:
            yield question.nothing_to_test(_NOTHING_OF_THE_KIND, value=0, unit="rows")
            continue
        rows = sum(doubt.rows for doubt in found)
        too_many = kind == "repeated_ids" and many_rows is not None and rows > many_rows
        yield question.answer(
            "flag" if found else "pass",
            sentences(*(doubt.message for doubt in found)) or _NONE_FOUND,
            value=rows,
            unit="rows",
            grave=too_many or any(kind in _ALWAYS_GRAVE or doubt.grave for doubt in found),
            accounts=[account for doubt in found for account in doubt.accounts],
        )


def book_checks(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Iterator[Check]:
    yield _balance(context, sheet)
    yield _signs(context, tally, sheet)
    yield from _off_balance(context, tally, sheet)


def _balance(context: RunContext, sheet: BalanceSheet) -> Check:
    question = Question("data.balance", Message("Assets against liabilities"), OWN_CHECK)
    allowed_pct = context.rulebook.plausibility.imbalance_pct
    difference = abs(sheet.assets - sheet.liabilities)
    sides = Message(
        "Assets are {assets} and liabilities with equity {liabilities}",
        assets=in_rupees(sheet.assets),
        liabilities=in_rupees(sheet.liabilities),
    )
    values = {"sides": sides, "difference": in_rupees(difference)}
    if empty := [side for side, total in _sides(sheet).items() if not total]:
        message = Message(
            "{sides}: with no {side}, a limit that holds proves nothing.", sides=sides, side=listed(empty, "or")
        )
        check = question.doubt(message)
    elif not difference:
        message = Message("Assets equal liabilities with equity, at {total}.", total=in_rupees(sheet.assets))
        check = question.answer("pass", message)
    elif 100 * difference <= allowed_pct * _larger_side(sheet):
        message = Message(
            "{sides}: they differ by {difference}, within {allowed}.", **values, allowed=per_cent(allowed_pct)
        )
        check = question.answer("pass", message)
    else:
        message = Message("{sides}: they differ by {difference}, so part of the book may be missing.", **values)
        check = question.doubt(message)
    check.value = difference
    check.unit = "rupees"
    return check


def _signs(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Check:
    """Losses may turn reserves negative, and a small head may be overdrawn. Any other negative total is doubted."""
    question = Question("data.negative_side", Message("Signs of the totals"), OWN_CHECK)
    bounds = context.rulebook.plausibility
    small = bounds.material_pct * _larger_side(sheet) / 100
    negative = {side: total for side, total in _sides(sheet).items() if total < 0}
    for head, total in by_head(tally).items():
        if total < -small and head not in bounds.equity_heads:
            negative[head] = total
    if not negative:
        return question.answer("pass", Message("No side or head is negative."), nothing_to_test=not tally.holdings)
    message = Message(
        "The total is negative for {totals}. If a file shows credits as negatives, set {setting}.",
        totals=_with_amounts(negative),
        setting=file_setting("positive"),
    )
    return question.doubt(message)


def _off_balance(context: RunContext, tally: Tally, sheet: BalanceSheet) -> Iterator[Check]:
    """Tests the size of commitments and derivatives, since a wrong unit in them leaves the two sides in agreement."""
    bounds = context.rulebook.plausibility
    heads = context.rulebook.head
    size = max(sheet.assets, sheet.liabilities)
    totals = {head: total for head, total in by_head(tally).items() if not heads[head].balance_sheet}
    if not totals or size <= 0:
        return
    too_large = {}
    for head, total in totals.items():
        # Derivatives, which are on both sides, may rightly be many times the book.
        multiple = bounds.most_leverage if heads[head].side == "both" else bounds.near_multiple
        if total > size * Decimal(multiple):
            too_large[head] = total
    question = Question("data.off_balance_scale", Message("Size of commitments and derivatives"), OWN_CHECK)
    if too_large:
        message = Message(
            "A balance sheet of {size} is out of scale with {totals}. Check the file’s {unit}.",
            size=in_rupees(size),
            totals=_with_amounts(too_large),
            unit=file_setting("unit"),
        )
        yield question.doubt(message)
    else:
        yield question.answer("pass", Message("They are in scale with the balance sheet."))


def by_head(tally: Tally) -> dict[str, Decimal]:
    """Each head's total in rupees, net of provisions."""
    totals: Counter[str] = Counter()
    for facts, paise in tally.held():
        totals[facts.word("head")] += paise
    return {head: rupees(totals[head]) for head in sorted(totals)}


def _sides(sheet: BalanceSheet) -> dict[str, Decimal]:
    return {_ASSETS: sheet.assets, _LIABILITIES: sheet.liabilities}


def _larger_side(sheet: BalanceSheet) -> Decimal:
    return max(abs(sheet.assets), abs(sheet.liabilities))


def _with_amounts(totals: dict[str, Decimal]) -> str:
    return listed(Message("{name} ({amount})", name=name, amount=in_rupees(total)) for name, total in totals.items())
