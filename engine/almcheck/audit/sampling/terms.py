"""What the vouching sheet says of an account: its terms as they were read, and its buckets in each statement."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from almcheck.audit.sampling.picking import Row, is_pooled
from almcheck.classify.calendar import from_day_number
from almcheck.intake.batch import Batch
from almcheck.intake.settings import Settings
from almcheck.ladder.reading import tally_of_rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.model.columns import HOME_CURRENCY, POSITION_COLUMNS, SCHEDULE_COLUMNS
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.model.notation.labels import in_words
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, grouped, long_date, titled

_RATES = {column.name for column in POSITION_COLUMNS if column.kind == "rate"} | {"own_share"}
_LIKE_DATES = {"term_months", "instalments_left", "due_day"}
_OF_PAYMENTS = {column.name for column in SCHEDULE_COLUMNS} | {"rate_type", "repayment", "frequency", "direction"}
_OF_THE_AMOUNT = {"currency", "hedged_amount", "interest_method"}
# These hold the user's own text, and not words of ours.
_FREE_TEXT = {"customer", "currency", "collateral_currency", "rating", "collateral_rating", "pool", "secures"}
_LABELS = {"frequency": Message("Payments a year"), "interest_frequency": Message("Interest payments a year")}
# The parts of an account that a statement may show apart. Whatever else it shows is the principal.
_PARTS = {
    "interest": Message("Interest"),
    "undrawn": Message("Undrawn"),
    "asset": Message("Asset leg"),
    "liability": Message("Liability leg"),
}


def terms_of(row: Row, head_column: str, settings: Settings) -> dict[str, list[str]]:
    """Each fact that was read, under the column of the sheet that shows it: dates, terms or class."""
    batch = row.batch
    terms: dict[str, list[str]] = {"dates": [], "terms": list(_whole_amount(row, settings)), "class": []}
    order = {column.name: place for place, column in enumerate(POSITION_COLUMNS)}
    names = {"customer", *batch.money, *batch.dates, *batch.numbers, *batch.labels} - {"amount", head_column}
    for name in sorted(names, key=lambda name: (order.get(name, len(order)), name)):
        if batch.cell(name, row.at):
            label = _LABELS.get(name) or in_words(name)
            terms[_shown_under(batch, name)].append(titled(label, _as_read(batch, name, row.at)))
    return terms


def _shown_under(batch: Batch, name: str) -> str:
    if name in batch.dates or name in _LIKE_DATES:
        return "dates"
    return "terms" if name in _RATES | _OF_PAYMENTS | _OF_THE_AMOUNT else "class"


def _as_read(batch: Batch, name: str, at: int) -> str:
    cell = batch.cell(name, at)
    if name in batch.labels and batch.labels[name].names[batch.labels[name].codes[at]]:
        return cell if name in _FREE_TEXT else in_words(cell)
    if name in batch.money:
        return exact_rupees(rupees(int(batch.money[name][at])))
    if name in batch.dates:
        return long_date(from_day_number(int(batch.dates[name][at])))
    if name == "frequency" and cell == "0":
        return Message("only at maturity")
    return f"{cell}%" if name in _RATES else cell


def _whole_amount(row: Row, settings: Settings) -> Iterator[str]:
    """The documents show the whole loan, in its own currency."""
    whole = rupees(int(row.batch.money["amount"][row.at]))
    if whole != rupees(row.paise):
        yield titled(Message("Whole loan"), exact_rupees(whole))
    currency = row.batch.cell("currency", row.at)
    if currency != HOME_CURRENCY and (rate := settings.fx.get(currency)):
        yield Message("{currency} {figure} at Rs {rate}", currency=currency, figure=grouped(whole / rate), rate=rate)


def buckets_of(rows: Sequence[Row], kept: Sequence[Batch], context: RunContext) -> list[dict[str, list[str]]]:
    """For each row, by statement: a line for its principal, and one for each other part. `kept` are the rows' batches.

    The rows are slotted again by themselves. Each is numbered by its place in `rows`, by which its slices are known.
    """
    # By the row's place, the statement and the part: the paise in each bucket.
    slotted: dict[tuple[int, str, str], Counter[str]] = defaultdict(Counter)

    def watch(batch: Batch, slices: Sequence[Slice]) -> None:
        for piece in slices:
            places = batch.rows[piece.at]
            is_picked = places >= 0
            for place, paise in zip(places[is_picked].tolist(), piece.amounts[is_picked].tolist(), strict=True):
                part = _part(piece, rows[place], context)
                slotted[place, piece.cell.statement, part][piece.cell.bucket] += paise

    faults = Faults()
    tally_of_rows(context, list(_renumbered(rows, kept)), faults, watch)
    faults.refuse_if_any()

    buckets: list[dict[str, list[str]]] = [{form.id: [] for form in context.rulebook.statements} for _ in rows]
    for (place, statement, part), by_bucket in sorted(slotted.items(), key=lambda entry: entry[0]):
        amounts = [
            titled(RulebookWords(bucket.label), grouped(rupees(by_bucket[bucket.id])))
            for bucket in context.ladders[statement].buckets
            if by_bucket[bucket.id]
        ]
        if amounts:
            line = joined(amounts, "; ")
            buckets[place][statement].append(joined([_PARTS[part], line], " – ") if part else line)
    return buckets


def _renumbered(rows: Sequence[Row], kept: Sequence[Batch]) -> Iterator[Batch]:
    """A pool's certificate cannot be slotted without the pool's other rows. Those come too, numbered -1."""
    numbers = {id(batch): np.full(len(batch), -1, np.int64) for batch in kept}
    for place, row in enumerate(rows):
        numbers[id(row.batch)][row.at] = place
    needs_pools = any((is_pooled(batch) & (numbers[id(batch)] >= 0)).any() for batch in kept)
    for batch in kept:
        at = np.flatnonzero((numbers[id(batch)] >= 0) | (is_pooled(batch) & needs_pools))
        renumbered = batch.take(at)
        renumbered.rows = numbers[id(batch)][at]
        yield renumbered


def _part(piece: Slice, row: Row, context: RunContext) -> str:
    """A key of `_PARTS`, or "" for the principal."""
    head = context.rulebook.head[row.batch.cell("head", row.at)]
    if piece.cell.facts["head"] != head.id:
        return "undrawn"
    if piece.cell.interest:
        return "interest"
    return piece.cell.side if head.side == "both" else ""
