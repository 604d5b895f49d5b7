"""Says why a source of contingency funding brings less than it might seem to, or may be counted twice."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from almcheck.classify.facts import holds
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.survival.funding_book import Reason, Taken
from almcheck.measures.survival.funding_lots import Lot
from almcheck.model.messages import Message, RulebookWords, Term, column_setting
from almcheck.model.results.base import rupees
from almcheck.model.results.survival import YEAR
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.plan_references import kind_of_each_head
from almcheck.rulebook.survival import FundingSource

TOO_LATE = Message("It takes more than a year to draw, so it brings nothing.")


def on_a_selection(
    context: RunContext, tally: Tally, source: FundingSource, lots: list[Lot], taken: Taken
) -> Iterator[str]:
    """`lots` are all that it selects, whether free or not."""
    if not lots:
        yield Message("No security or line of credit in the book meets its selection, so it brings nothing.")
    if heads := _other_heads_selected(context, tally, source):
        yield Message(
            "Its selection also meets rows of {heads}, which it cannot draw on.", heads=listed(map(Term, heads))
        )
    not_free = Counter[str]()
    for lot in lots:
        if lot.not_free:
            not_free[lot.not_free.label] += lot.worth
    for label, paise in not_free.items():
        yield Message("{amount} is left out: {reason}.", amount=in_rupees(rupees(paise)), reason=RulebookWords(label))
    for reason, paise in taken.left_out.items():
        if paise > 0:
            yield _left_out(reason, paise)
    if source.kind == "line" or any(lot.kind == "line" for lot in lots):
        yield from _on_undrawn_borrowings(context, tally)


def _other_heads_selected(context: RunContext, tally: Tally, source: FundingSource) -> list[str]:
    """Where a selection names no head or kind, the heads of the rows that it meets in vain."""
    if source.kind:
        return []
    met = [facts for facts, _ in tally.held(source.when, "rows")]
    return sorted({facts.word("head") for facts in met if not kind_of(context, facts)})


def _left_out(reason: Reason, paise: int) -> Message:
    amount = in_rupees(rupees(paise))
    return {
        "expires": Message("{amount} expires before the day on which it would be drawn.", amount=amount),
        "no_expiry": Message("{amount} has no date of expiry, and may have lapsed.", amount=amount),
        "scenario": Message("{amount} is sold, withdrawn or put off by the scenario itself.", amount=amount),
        "statement": Message("{amount} is already an inflow of the liquidity statement by that day.", amount=amount),
        "earlier_source": Message("{amount} is taken by an earlier source.", amount=amount),
        "repo": Message("{amount} may have been given in repo, though it is not marked as pledged.", amount=amount),
        "reserve": Message("{amount} is kept for the holding that the law requires.", amount=amount),
        "cap": Message("{amount} is over the amount that the plan allows.", amount=amount),
    }[reason]


def _on_undrawn_borrowings(context: RunContext, tally: Tally) -> Iterator[str]:
    """The engine reads an undrawn amount only on a loan that the lender has made."""
    rulebook = context.rulebook
    heads = sorted({facts.word("head") for facts, _ in tally.held(figure="rows") if "undrawn_amount" in facts})
    borrowings = [Term(head) for head in heads if rulebook.head[head].side == "liability"]
    lines = [Term(head) for head, kind in kind_of_each_head(rulebook).items() if kind == "line"]
    if borrowings and lines:
        yield Message(
            "The {undrawn_amount} of {borrowings} is not drawn. To count it, give it a row of its own under {head}.",
            undrawn_amount=column_setting("undrawn_amount"),
            borrowings=listed(borrowings),
            head=lines[0],
        )


def on_a_cut(shares_left: set[Fraction]) -> Iterator[str]:
    """`shares_left` are what the scenario leaves of each part of a source, after its own haircut."""
    cut = 100 * (1 - min(shares_left, default=1))
    if cut and len(shares_left) == 1:
        yield Message("The scenario cuts what it brings by {share}.", share=per_cent(cut))
    elif cut:
        yield Message("The scenario cuts what it brings by as much as {share}.", share=per_cent(cut))


def on_a_plain_amount(context: RunContext, source: FundingSource, placed: dict[LadderCell, Paise]) -> Iterator[str]:
    """Nothing says whether a plain amount is the book's own lines or securities over again."""
    # A source of no stated kind is most often a line.
    kind = source.kind or "line"
    entries = [entry for entry in context.rulebook.plan_fundable if entry.kind == kind]
    cells = [cell for cell in placed if not cell.interest and any(holds(entry.when, cell.facts) for entry in entries)]
    counted = sum(int(placed[cell][:YEAR].sum()) for cell in cells)
    if counted <= 0:
        return
    amount = in_rupees(rupees(counted))
    if kind == "line":
        yield Message(
            "The liquidity statement already counts {amount} of credit lines. If this source is among them, it is "
            "counted twice: select the lines from the book instead.",
            amount=amount,
        )
    else:
        yield Message(
            "The liquidity statement already counts {amount} from securities within the year. If this source is among "
            "them, it is counted twice: select the securities from the book instead.",
            amount=amount,
        )
