"""Adds a group's rows to the sums from which every worksheet is filled. `slotting` calls it for each group.

Most lines need only the total of each share (see `classify.lines`) for each combination of facts. Some need more: their
largest accounts, a highest figure, or totals by customer. A line may also depend on a customer's total, as "small
business" does. Such rows wait in the tally until the whole book is read and `settle_customers` is called.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import Fact
from almcheck.classify.line_claims import Needs
from almcheck.classify.lines import ALWAYS, Claim, Settled, Share, missing_column
from almcheck.intake.batch import Batch
from almcheck.ladder.blank_coupons import BlankCoupons
from almcheck.ladder.customers import ByCustomer, Keys, customer_keys
from almcheck.ladder.group import Group
from almcheck.ladder.repo_collateral import note_collateral
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shares import Shares
from almcheck.ladder.tally import LARGEST_KEPT, Sum, Tally, Waiting, largest_indexes, smallest_kept
from almcheck.model.messages import Message
from almcheck.model.results.base import Account
from almcheck.model.wording import listed
from almcheck.rulebook.worksheets import CUSTOMER, ROWS, LineDefinition, Worksheet


class Taken(NamedTuple):
    """What a line takes of each row of a group, before its factor. `open_on` are the columns that leave it open."""

    sheet: Worksheet
    line: LineDefinition
    paise: Paise
    open_on: tuple[str, ...]


class _SumsByKind(NamedTuple):
    """For each kind of row in a group: the sums of its positive and its negative amounts, and its largest size."""

    above: list[int]
    below: list[int]
    largest: list[int]

    @classmethod
    def of(cls, group: Group, amounts: Paise) -> "_SumsByKind":
        if amounts.min() >= 0:
            above = group.by_kind(amounts)
            return cls(above, [0] * len(above), group.by_kind(amounts, ufunc=np.maximum))
        above = group.by_kind(np.maximum(amounts, 0))
        below = group.by_kind(np.minimum(amounts, 0))
        return cls(above, below, group.by_kind(np.abs(amounts), ufunc=np.maximum))


class LineSums:
    """For one batch. `whole` is the book's tally so far, read only to skip accounts too small to keep."""

    def __init__(self, context: RunContext, tally: Tally, whole: Tally) -> None:
        self._context = context
        self._tally = tally
        self._whole = whole
        self._keys: dict[int, tuple[Batch, Keys]] = {}
        self._least_listed_by_line: dict[str, int] = {}
        self._shares_of_views = list(_view_shares(context))

    def add(self, group: Group) -> None:
        """Shares are worked out for the whole group at once, and added up kind by kind."""
        note_collateral(group, self._tally)
        needs = {kind: self._context.lines.needs(facts) for kind, facts in group.kinds.items()}
        wanted = list(dict.fromkeys(share for need in needs.values() for share in need.added))
        shares = Shares(group, wanted)
        sums = {share: _SumsByKind.of(group, shares[share]) for share in wanted}

        blank_coupons = BlankCoupons(group)
        swings = blank_coupons.swings(wanted)
        self._add_swings(group, swings, [kind for kind, need in needs.items() if not need.waits_for])
        self._add_swings(group, blank_coupons.swings(self._shares_of_views), list(needs))

        for kind, need in needs.items():
            if not need.waits_for:
                for share in need.added:
                    key = Sum(group.kinds[kind], share)
                    _add_signed(self._tally, key, sums[share].above[kind], sums[share].below[kind])
            lines = self._lines_wanting_rows(need, sums, kind)
            if lines or need.totals or need.waits_for or need.highest:
                rows, pick = group.of_kind(kind)
                their_shares = {share: shares[share][pick] for share in need.added}
                if need.waits_for:
                    their_shares |= {share: amounts[pick] for share, amounts in swings.items()}
                self._add_row_by_row(rows, need, their_shares, lines)

    def _lines_wanting_rows(self, need: Needs, sums: dict[Share, _SumsByKind], kind: int) -> set[str]:
        """The lines that are no plain sum, and those among whose largest accounts a row of this kind might be."""
        return {
            name
            for name, shares in need.lines.items()
            if shares is None or sum(sums[share].largest[kind] for share in shares) >= self._least_listed(name)
        }

    def _add_swings(self, group: Group, swings: dict[Share, Paise], kinds: list[int]) -> None:
        for share, amounts in swings.items():
            if amounts.any():
                signed = _SumsByKind.of(group, amounts)
                for kind in kinds:
                    _add_signed(self._tally, Sum(group.kinds[kind], share), signed.above[kind], signed.below[kind])

    def _add_row_by_row(self, group: Group, need: Needs, shares: dict[Share, Paise], lines: set[str]) -> None:
        """Keeps whatever takes more than a sum. The group's rows are all of one kind."""
        context = self._context
        tally = self._tally
        for name, certain in need.totals.items():
            tally.by_customer.setdefault(name, ByCustomer()).add(self._customers(group), group.net, certain=certain)
        if need.waits_for:
            tally.waiting.append(Waiting(group.facts, need.waits_for, self._customers(group), shares))
        self._note_highest(group, need.highest)
        if lines:
            for sheet in context.worksheets:
                for part in taken(context, sheet, context.lines.claims(sheet, group.facts), shares, group):
                    if f"{sheet.id}.{part.line.id}" in lines:
                        self._note_line(group, part)

    def _note_highest(self, group: Group, shares: list[Share]) -> None:
        # A row of nil amount is a closed account, whose figures are no longer in force.
        live = group.amount != 0
        if not live.any():
            return
        for share in shares:
            figure = 0.0 if share.endless else float(group.number(share.column)[live].max())
            key = Sum(group.facts, share)
            self._tally.highest[key] = max(figure, self._tally.highest.get(key, figure))

    def _customers(self, group: Group) -> Keys:
        if id(group.batch) not in self._keys:
            self._keys[id(group.batch)] = (group.batch, customer_keys(group.batch))
        return self._keys[id(group.batch)][1].take(group.at)

    def _least_listed(self, name: str) -> int:
        """The paise that an account must have to be among a line's largest."""
        if name not in self._least_listed_by_line:
            self._least_listed_by_line[name] = smallest_kept(self._whole.line_accounts.get(name, []))
        return self._least_listed_by_line[name]

    def _note_line(self, group: Group, part: Taken) -> None:
        """Keeps a line's totals by customer, its rows with the highest figure, or its largest accounts."""
        name = f"{part.sheet.id}.{part.line.id}"
        if part.line.by == CUSTOMER:
            totals = self._tally.by_customer.setdefault(name, ByCustomer())
            keys = self._customers(group)
            totals.add(keys, part.paise, certain=not part.open_on)
            totals.name(group.batch, group.at, keys, part.paise)
            totals.missing.update(part.open_on)
        elif part.line.highest:
            figures = np.nan_to_num(group.number(part.line.highest), nan=-np.inf)
            live = np.flatnonzero(group.amount)
            top = live[np.argsort(-figures[live], kind="stable")[:LARGEST_KEPT]]
            rows = zip(figures[top].tolist(), accounts_of(group, part, top), strict=True)
            self._tally.highest_rows.setdefault(name, []).extend(rows)
        elif len(pick := largest_indexes(np.abs(part.paise), self._least_listed(name))):
            self._tally.line_accounts.setdefault(name, []).extend(accounts_of(group, part, pick))


def _view_shares(context: RunContext) -> Iterator[Share]:
    """A share for each bucket of the statements and views that lines read."""
    for view, with_interest in context.lines.views.items():
        for days in pairwise([ALWAYS[0], *context.ladders[view].edges, ALWAYS[1]]):
            yield Share(dates=view, days=days)
            if with_interest:
                yield Share(dates=view, days=days, interest=True)


def taken(
    context: RunContext,
    sheet: Worksheet,
    claims: list[Claim],
    shares: Shares | dict[Share, Paise],
    group: Group,
    settled: Settled = (),
) -> Iterator[Taken]:
    """What each line of a worksheet takes, or may take, of each row of a group.

    A line that counts rows, or finds the highest figure, is given the rows' amounts, by which they are listed.
    """
    by_line: dict[tuple[str, tuple[str, ...]], list[Share]] = {}
    for claim in claims:
        line_ids = sorted({line for lines in claim.patterns(settled) for line in lines}) if settled else claim.takers
        for line_id in line_ids:
            open_on = tuple(context.lines.causes(claim, line_id, settled))
            by_line.setdefault((line_id, open_on), []).append(claim.share)
    for (line_id, open_on), (first, *others) in by_line.items():
        line = sheet.line[line_id]
        if line.highest:
            yield Taken(sheet, line, group.net, open_on)
        else:
            total = sum((shares[share] for share in others), shares[first])
            yield Taken(sheet, line, group.net * (total != 0) if line.of == [ROWS] else total, open_on)


def accounts_of(group: Group, part: Taken, pick: Paise) -> list[Account]:
    """Some of the rows that a line takes, each with a note if a blank leaves that open."""
    accounts = group.accounts(pick, part.paise[pick])
    if not part.open_on:
        return accounts
    note = _depends_on(part.open_on)
    return [account.model_copy(update={"note": note}) for account in accounts]


def _depends_on(columns: tuple[str, ...]) -> Message:
    customer = missing_column("customer")
    causes = [Message("its customer's total") if column == customer else column for column in columns]
    return Message("Depends on {causes}", causes=reduce(lambda earlier, last: listed([earlier, last]), causes))


def _add_signed(tally: Tally, key: Sum, above: int, below: int) -> None:
    """Negative amounts are added up apart. The worst case for a line may take those and leave the positive ones."""
    tally.sums[key] += above
    if below:
        tally.sums[key._replace(negative=True)] += below


def settle_customers(context: RunContext, tally: Tally) -> None:
    """Adds the rows that waited for their customers' totals. A band that is still open stays unanswered."""
    while tally.waiting:
        waiting = tally.waiting.pop()
        answers, codes = _answers_by_row(context, tally, waiting)
        for code in np.unique(codes).tolist():
            pick = np.flatnonzero(codes == code)
            for share, all_amounts in waiting.shares.items():
                amounts = all_amounts.take(pick)
                below = int(amounts[amounts < 0].sum())
                _add_signed(tally, Sum(waiting.facts, share, answers[code]), int(amounts.sum()) - below, below)


def _answers_by_row(context: RunContext, tally: Tally, waiting: Waiting) -> tuple[list[Settled], Paise]:
    """Every combination of bands of the totals that the rows wait for, and the index of each row's own."""
    answers: list[Settled] = [()]
    codes = np.zeros(len(waiting.customers), np.int64)
    for name in waiting.totals:
        bands, stand_ins = customer_bands(context, tally, name, waiting.customers)
        codes = codes * len(stand_ins) + bands
        choices: list[Settled] = [() if stand_in is None else ((name, stand_in),) for stand_in in stand_ins]
        answers = [earlier + choice for earlier in answers for choice in choices]
    return answers, codes


def customer_bands(context: RunContext, tally: Tally, name: str, keys: Keys) -> tuple[Paise, list[Fact | None]]:
    """The band in which each customer's total lies, and the figure that stands for each band.

    The last figure is None. It is for a customer whose total could lie in more than one band.
    """
    totals = tally.by_customer.get(name, ByCustomer())
    least, most = totals.ends(keys)
    unnamed_less, unnamed_more = totals.unnamed()
    if not keys.all():
        # A row that names no customer may be the largest one's.
        _, most_of_each = totals.ends(totals.keys())
        most = np.where(keys == 0, most_of_each.max(initial=0), most)
    lowest, stand_ins = context.classifier.bands.band(name, (least + unnamed_less) / 100)
    highest, _ = context.classifier.bands.band(name, (most + unnamed_more) / 100)
    return np.where(lowest == highest, lowest, len(stand_ins) - 1).astype(np.int64), [*stand_ins[:-1], None]
