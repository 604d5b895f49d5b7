"""Adds a group's rows to the sums from which every worksheet is filled."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import Fact
from almcheck.classify.lines import ALWAYS, Claim, Needs, Settled, Share
from almcheck.intake.batch import Batch
from almcheck.ladder.blank_coupons import BlankCoupons
from almcheck.ladder.customers import ByCustomer, Keys, customer_keys
from almcheck.ladder.group import Group
from almcheck.ladder.repo_collateral import note_collateral
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shares import Shares
from almcheck.ladder.tally import LARGEST_KEPT, Sum, Tally, Waiting
from almcheck.model.results.base import Account, paise
from almcheck.rulebook.worksheets import CUSTOMER, ROWS, LineDefinition, Worksheet


class Taken(NamedTuple):
    """What a line takes of each row of a group, before its factor. `open_on` are the columns that leave it open."""

    sheet: Worksheet
    line: LineDefinition
    paise: Paise
    open_on: tuple[str, ...]


class _Signed(NamedTuple):
    """By kind of row: what is above nothing, what is below, and the largest either way."""

    above: list[int]
    below: list[int]
    largest: list[int]

    @classmethod
    def of(cls, group: Group, amounts: Paise) -> "_Signed":
        if amounts.min() >= 0:
            above = group.by_kind(amounts)
            return cls(above, [0] * len(above), group.by_kind(amounts, ufunc=np.maximum))
        above, below = (group.by_kind(side(amounts, 0)) for side in (np.maximum, np.minimum))
        return cls(above, below, group.by_kind(np.abs(amounts), ufunc=np.maximum))


class LineSums:
    """For one batch. `whole` is the book's tally so far, read only to skip accounts too small to keep."""

    def __init__(self, context: RunContext, tally: Tally, whole: Tally) -> None:
        self._context, self._tally, self._whole = context, tally, whole
        self._keys: dict[int, tuple[Batch, Keys]] = {}
        self._floors: dict[str, int] = {}
        self._of_views = list(_view_shares(context))

    def add(self, group: Group) -> None:
        """Shares are worked out for the whole group at once, and added up kind by kind."""
        note_collateral(group, self._tally)
        needs = {kind: self._context.lines.needs(facts) for kind, facts in group.kinds.items()}
        added = list(dict.fromkeys(share for one in needs.values() for share in one.added))
        shares = Shares(group, added)
        sums = {share: _Signed.of(group, shares[share]) for share in added}
        blank_coupons = BlankCoupons(group)
        swings = blank_coupons.swings(added)
        self._add_swings(group, swings, [kind for kind, need in needs.items() if not need.waits])
        self._add_swings(group, blank_coupons.swings(self._of_views), list(needs))
        for kind, need in needs.items():
            facts = group.kinds[kind]
            for share in () if need.waits else need.added:
                _add_signed(self._tally, Sum(facts, share), sums[share].above[kind], sums[share].below[kind])
            listed = {
                name
                for name, parts in need.lines.items()
                if parts is None or sum(sums[share].largest[kind] for share in parts) >= self._floor(name)
            }
            if listed or need.totals or need.waits or need.highest:
                part, pick = group.of_kind(kind)
                own = {share: shares[share][pick] for share in need.added}
                if need.waits:
                    own |= {share: amounts[pick] for share, amounts in swings.items()}
                self._add_rows(part, need, own, listed)

    def _add_swings(self, group: Group, swings: dict[Share, Paise], kinds: list[int]) -> None:
        for share, amounts in swings.items():
            if amounts.any():
                signed = _Signed.of(group, amounts)
                for kind in kinds:
                    _add_signed(self._tally, Sum(group.kinds[kind], share), signed.above[kind], signed.below[kind])

    def _add_rows(self, group: Group, need: Needs, shares: dict[Share, Paise], listed: set[str]) -> None:
        """What takes more than a sum. The group is of one kind."""
        context, tally = self._context, self._tally
        for name, certain in need.totals.items():
            tally.by_customer.setdefault(name, ByCustomer()).add(self._customers(group), group.net, certain=certain)
        if need.waits:
            tally.waiting.append(Waiting(group.facts, need.waits, self._customers(group), shares))
        # A row of nil amount is a closed account, whose figures are no longer in force.
        live = group.amount != 0
        for share in need.highest if live.any() else ():
            figure = 0.0 if share.endless else float(group.number(share.column)[live].max())
            key = Sum(group.facts, share)
            tally.highest[key] = max(figure, tally.highest.get(key, figure))
        for sheet in context.worksheets if listed else ():
            for one in taken(context, sheet, context.lines.claims(sheet, group.facts), shares, group):
                if f"{sheet.id}.{one.line.id}" in listed:
                    self._note(group, one)

    def _customers(self, group: Group) -> Keys:
        if id(group.batch) not in self._keys:
            self._keys[id(group.batch)] = (group.batch, customer_keys(group.batch))
        return self._keys[id(group.batch)][1].take(group.at)

    def _floor(self, name: str) -> int:
        """The least that an account must have to be among a line's largest."""
        if name not in self._floors:
            known = self._whole.line_accounts.get(name, [])
            self._floors[name] = abs(paise(known[-1].amount or Decimal(0))) if len(known) == LARGEST_KEPT else 1
        return self._floors[name]

    def _note(self, group: Group, one: Taken) -> None:
        name = f"{one.sheet.id}.{one.line.id}"
        if one.line.by == CUSTOMER:
            total, keys = self._tally.by_customer.setdefault(name, ByCustomer()), self._customers(group)
            total.add(keys, one.paise, certain=not one.open_on)
            total.name(group.batch, group.at, keys, one.paise)
            total.missing.update(one.open_on)
            return
        if one.line.highest:
            figures = np.nan_to_num(group.number(one.line.highest), nan=-np.inf)
            live = np.flatnonzero(group.amount)
            top = live[np.argsort(-figures[live], kind="stable")[:LARGEST_KEPT]]
            listed = zip(figures[top].tolist(), accounts_of(group, one, top), strict=True)
            self._tally.highest_rows.setdefault(name, []).extend(listed)
            return
        sizes = np.abs(one.paise)
        if len(pick := np.flatnonzero(sizes >= self._floor(name))) > LARGEST_KEPT:
            pick = pick[sizes[pick] >= np.partition(sizes[pick], -LARGEST_KEPT)[-LARGEST_KEPT]]
            pick = pick[np.argsort(-sizes[pick], kind="stable")[:LARGEST_KEPT]]
        if len(pick):
            self._tally.line_accounts.setdefault(name, []).extend(accounts_of(group, one, pick))


def _view_shares(context: RunContext) -> Iterator[Share]:
    """Each bucket of the statements and views that lines read."""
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
    """A line that counts rows, or finds the highest, is given their amounts, by which they are listed."""
    found: dict[tuple[str, tuple[str, ...]], list[Share]] = {}
    for claim in claims:
        for name in sorted({line for lines in claim.patterns(settled) for line in lines}) if settled else claim.takers:
            found.setdefault((name, tuple(context.lines.causes(claim, name, settled))), []).append(claim.share)
    for (name, open_on), parts in found.items():
        line = sheet.line[name]
        if line.highest:
            yield Taken(sheet, line, group.net, open_on)
        else:
            total = sum((shares[share] for share in parts[1:]), shares[parts[0]])
            yield Taken(sheet, line, group.net * (total != 0) if line.of == [ROWS] else total, open_on)


def accounts_of(group: Group, one: Taken, pick: Paise) -> list[Account]:
    note = f"Depends on {' and '.join(one.open_on)}" if one.open_on else None
    note = note and note.replace("the customer column", "its customer's total")
    found = group.accounts(pick, one.paise[pick])
    return [account.model_copy(update={"note": note}) for account in found] if note else found


def _add_signed(tally: Tally, key: Sum, above: int, below: int) -> None:
    """Rows of either sign are kept apart, as a range must let each go its own way."""
    tally.sums[key] += above
    if below:
        tally.sums[key._replace(negative=True)] += below


def settle_customers(context: RunContext, tally: Tally) -> None:
    """Adds the rows that waited for their customers' totals. One whose band is still open is added as not known."""
    while tally.waiting:
        waiting = tally.waiting.pop()
        answers: list[Settled] = [()]
        codes = np.zeros(len(waiting.customers), np.int64)
        for name in waiting.totals:
            bands, words = customer_bands(context, tally, name, waiting.customers)
            codes = codes * len(words) + bands
            answers = [one if word is None else (*one, (name, word)) for one in answers for word in words]
        for code in np.unique(codes).tolist():
            pick = np.flatnonzero(codes == code)
            for share, amounts in waiting.shares.items():
                own = amounts.take(pick)
                below = int(own[own < 0].sum())
                _add_signed(tally, Sum(waiting.facts, share, answers[code]), int(own.sum()) - below, below)


def customer_bands(context: RunContext, tally: Tally, name: str, keys: Keys) -> tuple[Paise, list[Fact | None]]:
    """Each customer's place among the figures that stand for the bands of a total. The last is None, for not known."""
    total, bands = tally.by_customer.get(name, ByCustomer()), context.classifier.bands
    (least, most), (less, more) = total.ends(keys), total.unnamed()
    if not keys.all():
        # A row that names no customer may be the largest one's.
        most = np.where(keys == 0, total.ends(total.keys())[1].max(initial=0), most)
    (low, words), (high, _) = bands.band(name, (least + less) / 100), bands.band(name, (most + more) / 100)
    return np.where(low == high, low, len(words) - 1).astype(np.int64), [*words[:-1], None]
