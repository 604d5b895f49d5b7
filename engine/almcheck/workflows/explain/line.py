"""What a line of a worksheet is made of, and the lines on which one account counts."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from almcheck.checks.filed.review import reopened
from almcheck.classify.lines import Settled
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.customers import customer_keys
from almcheck.ladder.group import Group
from almcheck.ladder.line_sums import Taken, accounts_of, customer_bands, taken
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.shares import Shares
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally, largest_first
from almcheck.measures.figures import figures_of
from almcheck.measures.worksheets.describing import described, steps, written
from almcheck.measures.worksheets.filler import filled
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import Account, rupees
from almcheck.model.wording import listed, long_date
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.rulebook.worksheets import LineDefinition, Worksheet
from almcheck.workflows.explain.cell import account_table, arithmetic, line_of


def line_named(context: RunContext, name: str) -> tuple[Worksheet, LineDefinition] | None:
    """Of `worksheet.line`. None if it does not start with a worksheet's id."""
    first, _, rest = name.strip().removeprefix("worksheets.").partition(".")
    if not (sheet := next((one for one in context.rulebook.worksheets if one.id == first), None)):
        return None
    if sheet not in context.worksheets:
        raise Refusal(Fault("--cell", "is not prepared", f"List {sheet.prepared_as} under `prepare`.", value=first))
    return sheet, line_of(sheet, rest)


def explain_line(book: Book, context: RunContext, sheet: Worksheet, line: LineDefinition, most: int) -> Iterator[str]:
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    figures = figures_of(context, tally)
    whole = filled(context, figures, sheet)
    own = described(context, figures, whole).line(line.id)
    yield f"{line.label}: {written(whole[line.id], line.kind)}"
    yield f"{sheet.title}, {context.settings.name}, as of {long_date(context.settings.as_of)}"
    said = [("Source", own.citation), ("Says", line.says), ("Assumed", line.because), ("Takes", own.selects)]
    yield from ["", *fields([*said, ("Depends on", listed(own.missing))]), *arithmetic(steps(whole, line.id))]
    if line.when is None:
        yield from ["", *paragraph(f"For the accounts behind one of these, give it as {sheet.id}.<its id>.")]
        return
    if parts := whole.rows(line).parts:
        rows = [[one.label, written(parts[one.id], line.kind)] for one in own.parts]
        yield from [*heading(f"By {line.by}"), *table(["Name", ">Amount"], rows)]
    kept_some = line.largest or line.above
    yield from ["", *paragraph("The accounts below are all from which those were chosen.")] if kept_some else ()
    yield from _accounts(reopened(book), context, tally, sheet, line, most)


def _accounts(
    book: Book, context: RunContext, tally: Tally, sheet: Worksheet, line: LineDefinition, most: int
) -> Iterator[str]:
    """Read again, since a row's line may turn on its customer's total."""
    largest, sums = list[Account](), Counter[str]()

    def watch(batch: Batch, slices: Sequence[Slice]) -> tuple[list[Account], Counter[str]]:
        found, own = list[Account](), Counter[str]()
        for group, one in taken_by(context, tally, sheet, line, batch, slices):
            count = int(np.count_nonzero(one.paise))
            own.update(rows=count, paise=int(one.paise.sum()))
            found += accounts_of(group, one, np.argsort(-np.abs(one.paise), kind="stable")[: min(most, count)])
        return found, own

    def take(seen: tuple[list[Account], Counter[str]]) -> None:
        largest[:] = largest_first([*largest, *seen[0]], most)
        sums.update(seen[1])

    read_positions(book, context, watch, take)
    yield from account_table(largest, sums["rows"], sums["paise"], trailed=False)


def taken_by(
    context: RunContext, tally: Tally, sheet: Worksheet, line: LineDefinition, batch: Batch, slices: Sequence[Slice]
) -> Iterator[tuple[Group, Taken]]:
    pairs = (pair for whole in _groups(context, batch, slices) for pair in _taken(whole, tally, sheet))
    return ((group, one) for group, one in pairs if one.line is line)


def lines_of_account(
    context: RunContext, tally: Tally, batch: Batch, at: int, slices: Sequence[Slice]
) -> Iterator[str]:
    own = (group for group in _groups(context, batch, slices, at) if at in group.at)
    groups = [Group(context, Faults(), one.batch, one.facts, one.at[one.at == at]) for one in own]
    for sheet in context.worksheets:
        rows = [
            [one.line.label[:50], one.line.id, figure(rupees(int(one.paise.sum()))), _open_on(one)]
            for group in groups
            for _, one in _taken(group, tally, sheet)
            if one.paise.any()
        ]
        titles = ["Line", "Id", ">Before any factor, Rs", "Depends on"]
        yield from [*heading(sheet.title), *table(titles, rows)] if rows else ()


def _open_on(one: Taken) -> str:
    return listed([*one.open_on, *([f"its {one.line.by}'s total"] if one.line.largest or one.line.above else [])])


def _groups(context: RunContext, batch: Batch, slices: Sequence[Slice], only: int | None = None) -> Iterator[Group]:
    """With the rows that no statement takes, which a worksheet may."""
    groups, rest = dict.fromkeys(one.group for one in slices), np.full(len(batch), only is None)
    rest[only or 0] = True
    for group in groups:
        rest[group.at] &= group.batch is not batch
        yield group
    at = np.flatnonzero(rest)
    for facts, pick in context.classifier.groups(batch.take(at), {}) if len(at) else ():
        yield Group(context, Faults(), batch, facts, at[pick])


def _taken(group: Group, tally: Tally, sheet: Worksheet) -> Iterator[tuple[Group, Taken]]:
    context, side = group.context, group.head.side
    views = [context.lines.claims(sheet, group.facts, side)] if side != "both" else []
    claims = [claim for some in (context.lines.claims(sheet, group.facts), *views) for claim in some]
    keys, apart = customer_keys(group.batch)[group.at], dict[Settled, np.ndarray]({(): np.arange(len(group))})
    for name in context.lines.customer_totals:
        bands, words = customer_bands(context, tally, name, keys)
        apart = {
            (*settled, *([] if words[band] is None else [(name, words[band])])): pick[bands[pick] == band]
            for settled, pick in apart.items()
            for band in np.unique(bands[pick]).tolist()
        }
    for settled, pick in apart.items():
        part = Group(context, Faults(), group.batch, group.facts, group.at[pick])
        shares = Shares(part, [claim.share for claim in claims])
        yield from ((part, one) for one in taken(context, sheet, claims, shares, part, settled))
