"""What one cell of a statement is made of: its lines, its rules and its accounts, largest first."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from almcheck.intake.batch import Batch, Labels
from almcheck.intake.book import Book
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally, largest_first
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.reinvestment import reinvested
from almcheck.measures.statements import SIDE_NAMES, leaves
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import Account, paise, rupees
from almcheck.model.results.statements import ALL, RESIDUAL
from almcheck.model.wording import counted, exact_rupees, long_date
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.rulebook.forms import LIQUIDITY, RATE, Side
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.worksheets import LineDefinition, Worksheet
from almcheck.workflows.explain.provisions import cited, override, provision

_SHORT_NAMES = {"liquidity": LIQUIDITY, "rate": RATE, "rates": RATE}
_GAP, _TOTAL, _UP_TO = "gap", "total", "to_"
# By currency: the largest accounts, and how many there are in all.
Largest = dict[str, tuple[list[Account], int]]


@dataclass(frozen=True)
class Address:
    """`signs` holds the lines that make up the cell: 1 for each, or -1 for a liability in a gap."""

    ladder: Ladder
    currency: str
    label: str
    signs: dict[tuple[Side, str], int]
    bucket: str

    @cached_property
    def buckets(self) -> list[str]:
        ids, last = list(self.ladder.ids), self.bucket.removeprefix(_UP_TO)
        return ids if last == _TOTAL else [last] if last == self.bucket else ids[: ids.index(last) + 1]

    def currencies(self, context: RunContext, tally: Tally) -> list[str]:
        groups = currency_groups(balance_sheet(context, tally)).statement
        return [name for name, statement in groups.items() if self.currency in (ALL, name, statement)]

    def sign(self, cell: LadderCell) -> int:
        inside = cell.statement == self.ladder.id and cell.bucket in self.buckets
        return self.signs.get((cell.side, cell.line), 0) if inside else 0


def explain_cell(book: Book, context: RunContext, written: str, most: int) -> Iterator[str]:
    address, largest = address_of(context, written), Largest()

    def take(seen: Largest) -> None:
        for currency, (accounts, count) in seen.items():
            kept, before = largest.get(currency, ([], 0))
            largest[currency] = (largest_first(kept + accounts, most), before + count)

    tally = read_positions(book, context, lambda batch, slices: _largest(address, batch, slices, most), take)
    book.faults.refuse_if_any()
    tally = reinvested(context, tally)
    currencies = address.currencies(context, tally)
    cells = {
        cell: sign * amount
        for cell, amount in tally.slotted(address.ladder.id).items()
        if (sign := address.sign(cell)) and cell.facts["currency"] in currencies
    }
    own = [largest[name] for name in currencies if name in largest]
    total, count = sum(cells.values()), sum(count for _, count in own)
    yield from _title(context, address, total, count)
    yield from _parts(context, address, cells)
    yield from account_table(largest_first((one for accounts, _ in own for one in accounts), most), count, total)


def address_of(context: RunContext, written: str) -> Address:
    def known(word: str, names: Collection[str], what: str) -> str:
        if word not in names:
            raise Refusal(Fault("--cell", f"is not {what}", suggest(word, names), value=word))
        return word

    parts = re.split(r"\s*[./:,]\s*", written.strip().lower().removeprefix("statements."))
    if len(parts) < 3:
        ladder = context.ladders[RATE]
        remedy = f"Write statement.line.bucket, as in {ladder.id}.assets.{ladder.ids[0]}; the bucket may be {_TOTAL}."
        sheets = ", ".join(one.id for one in context.worksheets)
        remedy += f" Or write worksheet.line, the worksheets being {sheets}." if sheets else ""
        raise Refusal(Fault("--cell", "does not name a cell", remedy, value=written))
    statement = known(_SHORT_NAMES.get(parts[0], parts[0]), context.rulebook.form, "a statement of this rulebook")
    ladder, middle, currency = context.ladders[statement], parts[1:-1], ALL
    if len(middle) > 1 and middle[0].upper() in (ALL, RESIDUAL, HOME_CURRENCY, *context.settings.fx):
        currency = middle.pop(0).upper()
    rows = _rows(ladder)
    name = ".".join(middle)
    # A line may be named with its side, and must be if both sides have it.
    plain = Counter(row.rpartition(".")[2] for row in rows)
    short = {row.rpartition(".")[2] if plain[row.rpartition(".")[2]] == 1 else row: row for row in rows}
    label, signs = rows[name if name in rows else short[known(name, short, "a line or a side of this statement")]]
    if parts[-1].removeprefix(_UP_TO) not in ladder.ids:
        known(parts[-1], [*ladder.ids, _TOTAL], "a bucket of this statement")
    return Address(ladder, currency, label, signs, parts[-1])


def _rows(ladder: Ladder) -> dict[str, tuple[str, dict[tuple[Side, str], int]]]:
    found: dict[str, tuple[str, dict[tuple[Side, str], int]]] = {_GAP: ("The gap", {})}
    for side, name in SIDE_NAMES[ladder.id].items():
        found[name] = (f"Total {name}", {(side, line.id): 1 for line in ladder.form.lines(side)})
        found[_GAP][1].update(dict.fromkeys(found[name][1], 1 if side == "asset" else -1))
        for line in ladder.form.lines(side):
            found[f"{name}.{line.id}"] = (line.label, {(side, leaf): 1 for leaf in leaves(ladder.form, side, line)})
    return found


def by_row(address: Address, batch: Batch, slices: Sequence[Slice]) -> Iterator[tuple[str, Paise, Labels]]:
    """For each currency, what every row of a batch puts in the cell, and under which rule."""
    by_currency: dict[str, list[Slice]] = defaultdict(list)
    for one in slices:
        if address.sign(one.cell):
            by_currency[one.cell.facts.word("currency")].append(one)
    for currency, own in by_currency.items():
        amounts, which = np.zeros(len(batch), np.int64), np.zeros(len(batch), np.int32)
        for index, one in reversed(list(enumerate(own))):
            amounts[one.at] += address.sign(one.cell) * one.amounts
            which[one.at[one.amounts != 0]] = index
        yield currency, amounts, Labels(which, tuple(one.cell.rule for one in own))


def _largest(address: Address, batch: Batch, slices: Sequence[Slice], most: int) -> Largest:
    found = Largest()
    for currency, amounts, rules in by_row(address, batch, slices):
        count = int(np.count_nonzero(amounts))
        at = np.argsort(-np.abs(amounts), kind="stable")[: min(most, count)]
        accounts = [
            Account(
                id=name,
                file=batch.file,
                row=int(batch.rows[row]),
                amount=rupees(int(amounts[row])),
                rule=rules.names[rules.codes[row]],
            )
            for name, row in zip(batch.ids_at(at), at.tolist(), strict=True)
        ]
        found[currency] = (accounts, count)
    return found


def _title(context: RunContext, address: Address, total: int, count: int) -> Iterator[str]:
    ladder = address.ladder
    span = "all buckets to " * address.bucket.startswith(_UP_TO)
    bucket = "all buckets" if address.bucket == _TOTAL else f"{span}“{ladder.label(address.buckets[-1])}”"
    yield f"{address.label}, {bucket}: {exact_rupees(rupees(total))} from {counted(count, 'account')}"
    currency = "" if address.currency == ALL else f" ({address.currency})"
    yield f"{ladder.form.title}{currency}, {context.settings.name}, as of {long_date(context.settings.as_of)}"
    if ends := next((one.ends for one in ladder.buckets if one.id == address.bucket), None):
        yield f"The bucket ends on {long_date(ends)}."
    if -1 in address.signs.values():
        yield f"{SIDE_NAMES[ladder.id]['liability'].capitalize()} are shown as negatives."


def _parts(context: RunContext, address: Address, cells: dict[LadderCell, int]) -> Iterator[str]:
    by_line: Counter[tuple[Side, str]] = Counter()
    by_rule: Counter[str] = Counter()
    for cell, amount in cells.items():
        by_line[cell.side, cell.line] += amount
        by_rule[cell.rule] += amount
    if len(by_line) > 1:
        lines = [(side, line) for side in SIDE_NAMES[address.ladder.id] for line in address.ladder.form.lines(side)]
        rows = [
            [line.label, line.id, figure(rupees(by_line[side, line.id]))]
            for side, line in lines
            if (side, line.id) in by_line
        ]
        yield from [*heading("Its lines"), *table(["Line", "Id", ">Amount, Rs"], rows)]
    yield from heading("Its rules") if by_rule else []
    for number, name in enumerate(sorted(by_rule, key=lambda name: (-abs(by_rule[name]), name))):
        rule = provision(context.rulebook, name)
        heads = sorted({cell.facts.word("head") for cell in cells if cell.rule == name})
        policy = [("Policy", override(context, rule, head)) for head in heads] if isinstance(rule, Rule) else []
        said = [(label, text) for label, text in cited(context.rulebook, rule) if label not in ("Assumed", "Note")]
        source = [("Basis", "An assumption; the report gives the reason.")] if rule.basis == "assumption" else []
        yield from [""] * bool(number) + fields(
            [*said, *source, *policy, ("Amount", exact_rupees(rupees(by_rule[name])))]
        )


def account_table(accounts: list[Account], count: int, total: int, *, trailed: bool = True) -> Iterator[str]:
    if not accounts and not total:
        return
    rows = [[one.id, figure(one.amount), f"{one.file}:{one.row}", one.rule or one.note or ""] for one in accounts]
    rest, shown = count - len(accounts), sum(paise(one.amount) for one in accounts if one.amount)
    if rest or shown != total:
        rows.append([f"{rest:,} more" if rest else "Moves of no one account", figure(rupees(total - shown)), "", ""])
    yield from heading("Its accounts, largest first")
    yield from table(
        ["Account", ">Amount, Rs", "File and row", "Rule" if trailed else "Remark"],
        [*rows, ["Total", figure(rupees(total)), "", ""]],
    )
    if rest:
        trail = ", and `almcheck check --trail` writes them all" if trailed else ""
        yield from ["", *paragraph(f"--top shows more of them{trail}.")]


def line_of(sheet: Worksheet, name: str) -> LineDefinition:
    if name not in sheet.line:
        raise Refusal(Fault("--cell", f"is not a line of {sheet.id}", suggest(name, sheet.line), value=name))
    return sheet.line[name]


def arithmetic(steps: Iterable[str]) -> Iterator[str]:
    yield from heading("The arithmetic")
    for number, step in enumerate(steps, 1):
        yield from paragraph(step, f"{number}. ")
