"""How one account came to stand where it does: its row, its rules, its buckets and its duration."""

from collections import Counter
from collections.abc import Iterator, Mapping

import numpy as np

from almcheck.checks.filed.review import reopened
from almcheck.classify.facts import holds
from almcheck.intake.book import Book
from almcheck.intake.ledger.trial_balance import Balance
from almcheck.intake.sources import expand
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.calendar import from_day_number
from almcheck.ladder.filling import by_row
from almcheck.ladder.own_part import HEDGED, WHOLE_AMOUNT
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.weights import OWN_DURATION, measure_rows
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.duration import Weighed
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.statements import SIDE_NAMES
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.format_words import STANDARD
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees, listed, long_date, per_cent
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.rulebook.forms import RATE
from almcheck.workflows.explain.finding import Position, find_positions
from almcheck.workflows.explain.line import lines_of_account
from almcheck.workflows.explain.provisions import cited, override, provision, why


def explain_position(book: Book, context: RunContext, wanted: str) -> Iterator[str]:
    source = book.settings.trial_balance
    # Which row a ledger's account has a part in is known only once the positions have been read.
    ledger = read_book(reopened(book), context)[1] if source else None
    filled = by_row(ledger) if ledger else {}
    aliases = {name for name, accounts in filled.items() if any(one.id == wanted for one in accounts)}
    positions, count, tally = find_positions(book, context, wanted, aliases)
    figures = figures_of(context, tally)
    if count > 1:
        shown = "Each is shown." if count == len(positions) else f"The first {len(positions)} are shown."
        yield from paragraph(f"{counted(count, 'row')} have this id, and all are counted. {shown}", depth=0)
        yield ""
    for number, position in enumerate(positions):
        yield from ["", "=" * 40, ""] if number else []
        yield from _source(book, context, position, filled)
        for form in context.rulebook.statements:
            yield from _statement(context, context.ladders[form.id], position)
        yield from _duration(context, figures, position)
        yield from lines_of_account(context, tally, position.batch, position.at, [one for one, _ in position.slices])


def _source(book: Book, context: RunContext, position: Position, filled: Mapping[str, list[Balance]]) -> Iterator[str]:
    batch, at = position.batch, position.at
    name, head = batch.ids_at(np.array([at]))[0], context.rulebook.head[position.facts.word("head")]
    yield f"{name}: {head.label}, {exact_rupees(rupees(int(batch.money['amount'][at])))}"
    yield f"{context.settings.name}, as of {long_date(context.settings.as_of)}, under {context.rulebook.id}"
    yield from _accounts(filled[name]) if name in filled and not batch.headers else _row(book, context, position)
    yield from _own_part(position)
    if (currency := position.facts.word("currency")) != HOME_CURRENCY:
        yield from paragraph(f"Amounts are converted at Rs {context.settings.fx[currency]} to one {currency}.")


def _own_part(position: Position) -> Iterator[str]:
    batch, at = position.batch, position.at
    if WHOLE_AMOUNT not in batch.money:
        return
    whole = exact_rupees(rupees(int(batch.money[WHOLE_AMOUNT][at])))
    if HEDGED in position.facts:
        yield from paragraph(f"It converts to {whole}, and is read as the rupee leg of its swap, at that fixed rate.")
    elif batch.money[WHOLE_AMOUNT][at] != batch.money["amount"][at]:
        yield from paragraph(f"The whole loan is {whole}. Its amounts are read as the lender's own share of them.")


def _accounts(accounts: list[Balance]) -> Iterator[str]:
    yield from heading("Its accounts in the trial balance")
    if accounts[0].on_loans and accounts[0].is_reconciling:
        yield from paragraph("It is what the provisions on loans hold beyond those of the non-performing rows.")
    elif accounts[0].is_reconciling:
        when = "no cash" if accounts[0].due is None else f"due on {long_date(from_day_number(accounts[0].due))}"
        yield from paragraph(f"The line is marked as {when}, so it enters the book as a reconciling item.")
    else:
        yield from paragraph("No position has this head, so it is filled with the ledger's balances, net.")
    rows = [[one.title, f"{one.file}, row {one.row}", figure(rupees(one.paise))] for one in accounts]
    total = ["Total", "", figure(rupees(sum(one.paise for one in accounts)))]
    yield from ["", *table(["Account", "Where", ">Balance, Rs"], [*rows, total])]


def _row(book: Book, context: RunContext, position: Position) -> Iterator[str]:
    batch, at = position.batch, position.at
    (own, added), rows = _as_written(book, position), []
    written = own | {title: text for title, (text, _) in added.items()}
    unused = dict(written)
    for name in (column.name for column in context.columns if column.name != "id"):
        if text := batch.cell(name, at):
            read = exact_rupees(rupees(int(batch.money[name][at]))) if name in batch.money else text
            title = batch.headers.get(name, "")
            unused.pop(title, None)
            rows.append([title, written.get(title, ""), name if title != name else "", read])
    yield from heading(f"Its row: {batch.file}, row {batch.rows[at]}")
    yield from table(
        ["Column", "In the file", "Taken for", "Read as"],
        [[title, text, "", ""] for title, text in unused.items() if text] + rows,
    )
    for origin in dict.fromkeys(origin for _, origin in added.values()):
        titles = listed(title for title, (_, its) in added.items() if its == origin)
        yield from paragraph(f"{titles}: from {origin}.")


def _as_written(book: Book, position: Position) -> tuple[dict[str, str], dict[str, tuple[str, str]]]:
    """A workbook may be listed once for each sheet; the sheet meant is the one that has this id in this row."""
    batch, name = position.batch, position.batch.ids_at(np.array([position.at]))[0]
    sources = [source for source in book.settings.positions if batch.file in expand(book.folder, source.file)]
    place = batch.file, int(batch.rows[position.at])
    rows = [(book.reader.source_row(source, *place), book.reader.added_cells(source, *place)) for source in sources]
    fitting = [row for row in rows if name in row[0].values()] or rows
    if any(own != fitting[0][0] for own, _ in fitting):
        return {}, {}
    return fitting[0][0], fitting[0][1] if all(row == fitting[0] for row in fitting) else {}


def _statement(context: RunContext, ladder: Ladder, position: Position) -> Iterator[str]:
    rulebook, facts = context.rulebook, position.facts
    (rule,) = context.classifier.matching(ladder.form.id, facts)
    own = [(one.cell, paise) for one, paise in position.slices if one.cell.statement == ladder.id]
    yield from heading(ladder.form.title)
    lag = context.policy.repricing_lag.get(facts.word("head"))
    lagged = ladder.id == RATE and lag and facts["rate_type"] == "floating" and "reset_date" not in facts
    covered = not rule.policy_for or holds(rule.policy_for.when, facts)
    policy = (override(context, rule, facts.word("head")) if covered else None) or (
        f"With no reset date, it reprices after {lag}." if lagged else None
    )
    if any(cell.basis == "prepaid" for cell, _ in own):
        rate = context.policy.prepayment.get(facts.word("head"))
        early = (
            f"{per_cent(rate.annual_pct)} a year of it is prepaid." if rate else "Its pool's prepayments repay it too."
        )
        policy = f"{policy or ''} {early}".strip()
    yield from fields([*cited(rulebook, rule), ("Why", why(rule, facts)), ("Policy", policy)])
    undrawn = {cell for cell, _ in own if cell.facts["head"] != facts["head"]}
    for other, is_undrawn in dict.fromkeys((cell.rule, cell in undrawn) for cell, _ in own if cell.rule != rule.id):
        reason = "Its undrawn part is a commitment." if is_undrawn else "Some or all of it is past due."
        if any(other == adjustment.id for adjustment in rulebook.adjustments):
            reason = "The converted amount less the hedged one is no cash."
        yield from ["", *fields([*cited(rulebook, provision(rulebook, other)), ("Why", reason)])]
    if not own:
        yield from ["", *paragraph("It puts nothing in this statement.")]
        return
    amounts: Counter[tuple[str, str]] = Counter()
    lines = {}
    for cell, paise in own:
        label = next(line.label for line in ladder.form.lines(cell.side) if line.id == cell.line)
        column = "Undrawn" if cell in undrawn else _column(cell.interest, cell.side, rule.slot.legs is not None)
        lines[f"{label} ({SIDE_NAMES[ladder.id][cell.side]})"] = column
        amounts[column, cell.bucket] += paise
    columns = list(dict.fromkeys(lines.values()))
    rows = [
        [
            bucket.label,
            long_date(bucket.ends) if bucket.ends else "",
            *(figure(rupees(amounts[one, bucket.id])) for one in columns),
        ]
        for bucket in ladder.buckets
        if any(amounts[one, bucket.id] for one in columns)
    ]
    totals = [figure(rupees(sum(amounts[one, bucket] for bucket in ladder.ids))) for one in columns]
    yield from ["", *paragraph(f"It goes on the {'line' if len(lines) == 1 else 'lines'} {listed(lines)}."), ""]
    yield from table(["Bucket", "Ends on", *(f">{one}, Rs" for one in columns)], [*rows, ["Total", "", *totals]])
    if facts["asset_class"] != STANDARD and "provision" in position.batch.money:
        yield from paragraph("A non-performing asset is shown net of its provision.")
    elif rule.value.less_provision and position.batch.cell("provision", position.at):
        yield from paragraph("It is shown net of its provision.")


def _column(interest: bool, side: str, has_legs: bool) -> str:
    return "Interest" if interest else f"{side.capitalize()} leg" if has_legs else "Principal"


def _duration(context: RunContext, figures: Figures, position: Position) -> Iterator[str]:
    rule, weighed = context.rulebook.duration, figures.weighed or {}
    own = [(one, paise) for one, paise in position.slices if one.cell in weighed]
    if not rule:
        return
    yield from heading("Modified duration")
    if not own:
        yield from paragraph("It is not rate-sensitive, so it takes no part in the duration gap.")
        return
    curves = currency_groups(balance_sheet(context, figures.tally)).curves[position.facts.word("currency")]
    measured = [_measured(context, position, one, weighed[one.cell], curves) for one, _ in own]
    rows = [
        [context.ladders[RATE].label(one.cell.bucket), figure(rupees(paise)), *cells]
        for (one, paise), (_, cells) in zip(own, measured, strict=True)
    ]
    for method in dict.fromkeys(method for method, _ in measured):
        yield from paragraph(method)
    yield from ["", *table(["Bucket", ">Amount, Rs", "Measured to", ">Coupon", ">Yield", ">Duration"], rows)]
    yield from ["", *fields([("Source", context.rulebook.citation(rule))])]


def _measured(
    context: RunContext, position: Position, one: Slice, weighed: Weighed, curves: str
) -> tuple[str, list[str]]:
    """The method, and the term, coupon, yield and duration."""
    if OWN_DURATION in position.facts:
        return "The row gives its own duration, which is used as it is.", [
            "",
            "",
            "",
            position.batch.cell(OWN_DURATION, position.at),
        ]
    if weighed.duration is None:
        return f"It cannot be worked out without {listed(dict.fromkeys(weighed.wants))}.", ["", "", "", ""]
    if weighed.bond and weighed.paise:
        years, coupon, yield_ = weighed.bond
        method = (
            "By the mid-point method: the rows of one head, currency and bucket are taken as one bond, which matures "
            "at the bucket's mid-point and has their average coupon and yield."
        )
        return method, [f"{years:.3g} years", *_rates(coupon, yield_, float(weighed.duration / weighed.paise))]
    if one.piece.ends is None or not weighed.paise:
        return "The rows of its group add up to nothing, so the group has no duration.", ["", "", "", ""]
    place = int(np.flatnonzero(one.group.at == position.at)[0])
    inputs = measure_rows(
        one.group, context.rulebook.rule[one.cell.rule], one.piece.ends, curves, prepaid=one.cell.basis == "prepaid"
    )
    method = "It is measured on its own cash flows, to maturity or to an earlier reset or option date."
    return method, [
        long_date(from_day_number(int(one.piece.ends[place]))),
        *_rates(*(float(each[place]) for each in inputs)),
    ]


def _rates(coupon: float, yield_: float, duration: float) -> list[str]:
    return [f"{coupon:.3f}%", f"{yield_:.3f}%", f"{duration:.4f}"]
