"""Explains one cell of a statement: its lines, its rules and its accounts, largest first. It is `explain --cell`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally, largest_first
from almcheck.measures.reinvestment import reinvested
from almcheck.measures.statements import SIDE_NAMES
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.statements import ALL
from almcheck.model.wording import counted, exact_rupees, long_date
from almcheck.report.labels import SIDES
from almcheck.report.plain_text import figure, heading, table
from almcheck.rulebook.forms import Side
from almcheck.rulebook.rules import Rule
from almcheck.workflows.explain.address import EVERY_BUCKET, UP_TO, Address, address_of, amounts_by_row
from almcheck.workflows.explain.common import (
    AMOUNT,
    AMOUNT_IN_RUPEES,
    Field,
    account_table,
    form_and_book,
    rules_section,
)
from almcheck.workflows.explain.provisions import cited_briefly, override, provision


class _Largest(NamedTuple):
    """The largest accounts that one currency has in the cell, and how many it has in all."""

    accounts: list[Account]
    found: int


def explain_cell(book: Book, context: RunContext, written: str, most: int) -> Iterator[str]:
    """`written` is the cell's address. At `most` so many accounts are listed."""
    address = address_of(context, written)
    tally, by_currency = _read(book, context, address, most)
    currencies = address.currencies(context, tally)
    amounts = {}
    for cell, paise in tally.slotted(address.ladder.id).items():
        sign = address.sign(cell)
        if sign and cell.facts["currency"] in currencies:
            amounts[cell] = sign * paise
    total = sum(amounts.values())
    accounts: list[Account] = []
    count = 0
    for currency in currencies:
        if currency in by_currency:
            accounts += by_currency[currency].accounts
            count += by_currency[currency].found
    yield from _title(context, address, total, count)
    yield from _lines(address.ladder, amounts)
    yield from _rules(context, amounts)
    yield from account_table(largest_first(accounts, most), count, total)


def _read(book: Book, context: RunContext, address: Address, most: int) -> tuple[Tally, dict[str, _Largest]]:
    """The whole book's sums, and the cell's largest accounts in each currency."""
    by_currency: dict[str, _Largest] = {}

    def watch(batch: Batch, slices: Sequence[Slice]) -> dict[str, _Largest]:
        return _largest_in_batch(address, batch, slices, most)

    def gather(of_batch: dict[str, _Largest]) -> None:
        for currency, new in of_batch.items():
            kept = by_currency.get(currency, _Largest([], 0))
            by_currency[currency] = _Largest(largest_first(kept.accounts + new.accounts, most), kept.found + new.found)

    tally = read_positions(book, context, watch, gather)
    book.faults.refuse_if_any()
    return reinvested(context, tally), by_currency


def _largest_in_batch(address: Address, batch: Batch, slices: Sequence[Slice], most: int) -> dict[str, _Largest]:
    by_currency = {}
    for currency, amounts, rules in amounts_by_row(address, batch, slices):
        count = int(np.count_nonzero(amounts))
        rows = np.argsort(-np.abs(amounts), kind="stable")[: min(most, count)]
        accounts = [
            Account(
                id=account_id,
                file=batch.file,
                row=int(batch.rows[row]),
                amount=rupees(int(amounts[row])),
                rule=rules.names[rules.codes[row]],
            )
            for account_id, row in zip(batch.ids_at(rows), rows.tolist(), strict=True)
        ]
        by_currency[currency] = _Largest(accounts, count)
    return by_currency


def _title(context: RunContext, address: Address, total: int, count: int) -> Iterator[str]:
    ladder = address.ladder
    yield Message(
        "{line}, {buckets}: {amount} from {accounts}",
        line=address.label,
        buckets=_buckets_in_words(address),
        amount=exact_rupees(rupees(total)),
        accounts=counted(count, "account"),
    )
    statement: str = RulebookWords(ladder.form.title)
    if address.currency != ALL:
        statement = joined([statement, f"({address.currency})"], " ")
    yield form_and_book(statement, context.settings.name, context.settings.as_of)
    for bucket in ladder.buckets:
        if bucket.id == address.bucket and bucket.ends:
            yield Message("The bucket ends on {day}.", day=long_date(bucket.ends))
    if -1 in address.signs.values():
        yield Message("{side} are shown as negatives.", side=SIDES[SIDE_NAMES[ladder.id]["liability"]])


def _buckets_in_words(address: Address) -> Message:
    if address.bucket == EVERY_BUCKET:
        return Message("all buckets")
    last = address.ladder.label(address.buckets[-1])
    if address.bucket.startswith(UP_TO):
        return Message("all buckets to “{bucket}”", bucket=last)
    return Message("“{bucket}”", bucket=last)


def _lines(ladder: Ladder, amounts: dict[LadderCell, int]) -> Iterator[str]:
    """The cell's amount line by line, if it has several lines."""
    by_line: Counter[tuple[Side, str]] = Counter()
    for cell, paise in amounts.items():
        by_line[cell.side, cell.line] += paise
    if len(by_line) <= 1:
        return
    rows = []
    for side in SIDE_NAMES[ladder.id]:
        for line in ladder.form.lines(side):
            if (side, line.id) in by_line:
                rows.append([RulebookWords(line.label), line.id, figure(rupees(by_line[side, line.id]))])
    yield from heading(Message("Its lines"))
    yield from table([Message("Line"), Message("Id"), AMOUNT_IN_RUPEES], rows)


def _rules(context: RunContext, amounts: dict[LadderCell, int]) -> Iterator[str]:
    """The cell's amount rule by rule, largest first."""
    by_rule: Counter[str] = Counter()
    for cell, paise in amounts.items():
        by_rule[cell.rule] += paise
    described = []
    for rule_id in sorted(by_rule, key=lambda rule_id: (-abs(by_rule[rule_id]), rule_id)):
        heads = sorted({cell.facts.word("head") for cell in amounts if cell.rule == rule_id})
        described.append(_rule_fields(context, rule_id, heads, by_rule[rule_id]))
    if described:
        yield from rules_section(described)


def _rule_fields(context: RunContext, rule_id: str, heads: list[str], paise: int) -> list[Field]:
    rule = provision(context.rulebook, rule_id)
    found = cited_briefly(context.rulebook, rule)
    if rule.basis == "assumption":
        found.append((Message("Basis"), Message("An assumption; the report gives the reason.")))
    if isinstance(rule, Rule):
        found += [(Message("Policy"), override(context, rule, head)) for head in heads]
    found.append((AMOUNT, exact_rupees(rupees(paise))))
    return found
