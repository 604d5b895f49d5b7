"""For every rulebook, head and column: a telling value moves a statement, or is reported, or is declared not to matter.

Each statement is judged by itself, on a row with no dates, a bullet, an instalment loan and one with a schedule. The
test asks the engine only what the rulebook declares. What the engine believes that it reads plays no part.
"""

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from almcheck.intake.book import open_book
from almcheck.ladder.contracts import contract_groups
from almcheck.ladder.doubted_rows import DoubtedRows
from almcheck.ladder.line_sums import settle_customers
from almcheck.ladder.reading import read_context
from almcheck.ladder.slotting import Slotter
from almcheck.ladder.tally import Tally
from almcheck.model.refusal import Faults
from almcheck.rulebook.folder import shipped_ids
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.vocabulary import position_columns
from lender import AS_OF, flat_curves, shipped, write_book

RULEBOOKS = [name for name in shipped_ids() if shipped(name)[1].kind == "alm"]
AMOUNT = 1200


def day(days):
    return str(AS_OF + timedelta(days=days))


END = day(1160)
DATED = {"maturity_date": END, "coupon": 9}
BASES = {
    "undated": {},
    "bullet": DATED,
    "instalments": DATED | {"repayment": "emi"},
    "schedule": DATED | {"cash_flows": "given"},
}
FLOWS = [{"date": day(days), "principal": AMOUNT // 3} for days in (20, 300, 1160)]
# What a derivative needs before it can be slotted at all.
LEGS = [
    {},
    {"direction": "receive_fixed", "reset_date": day(170)},
    {"direction": "receive"},
    {"direction": "long", "start_date": day(170)},
    {"direction": "long", "start_date": day(170), "delta": 0.5},
]
# Each column's telling values, with the other cells that a user would fill beside it. Other choices take each word.
TELLING = {
    "customer": [("C1", {})],
    "currency": [("USD", {})],
    "maturity_date": [(day(130), {}), (day(-130), {})],
    "start_date": [(day(50), {})],
    "term_months": [(5, {"start_date": day(-30)})],
    "rate_type": [("floating", {"reset_date": day(40)})],
    "reset_date": [(day(40), {}), (day(40), {"rate_type": "floating"})],
    "frequency": [(1, {}), (0, {})],
    "instalment": [(200, {})],
    "first_instalment_date": [(day(420), {})],
    "instalments_left": [(3, {})],
    "next_due_date": [(day(200), {})],
    "due_day": [(14, {})],
    "interest_frequency": [(4, {})],
    "moratorium_interest": [("capitalised", {"first_instalment_date": day(420)})],
    "interest_from_date": [(day(-10), {})],
    "day_count": [("actual_360", {})],
    "interest_method": [("flat", {"instalment": 40})],
    "maturity_amount": [(1700, {})],
    "undrawn_amount": [(500, {})],
    "drawdown_date": [(day(100), {}), (day(100), {"undrawn_amount": 500}), (day(100), {"available_until": day(2000)})],
    "coupon": [(19, {})],
    "yield": [(11, {})],
    "modified_duration": [(0.9, {})],
    "rating": [("D", {})],
    "asset_class": [("substandard", {}), ("loss", {})],
    "npa_date": [(day(-100), {})],
    "provision": [(300, {}), (300, {"asset_class": "doubtful"})],
    "overdue_amount": [(300, {"overdue_days": 40})],
    "overdue_days": [(40, {})],
    "option_date": [(day(100), {})],
    "lock_in_date": [(day(150), {})],
    "defeasance_days": [(45, {}), (45, {"listed": "yes"})],
    "delta": [(0.3, {})],
    "market_value": [(900, {})],
    "own_share": [(20, {})],
    "hedged_amount": [(90_000, {"currency": "USD", "hedged_coupon": 8})],
    "hedged_coupon": [(8, {})],
    "encumbered_until": [(day(2500), {})],
    "available_until": [(day(100), {}), (day(-100), {})],
    "collateral": [("level_2a", {"maturity_date": day(20)})],
    "collateral_value": [(900, {"maturity_date": day(20), "collateral": "level_2a"})],
    "pool": [("P1", {})],
    "cash_flows": [("given", {})],
}
SAY_NOTHING = {"no", "none", "fixed", "bullet", "banking", "usual"}


def telling(column):
    if column.name in TELLING:
        return TELLING[column.name]
    if column.kind == "choice":
        return [(word, {}) for word in column.choices if word not in SAY_NOTHING]
    return {"money": [(900, {})], "date": [(day(500), {})]}.get(column.kind, [(35, {})])


class Bench:
    """Reads many rows as one file, and slots each by itself."""

    def __init__(self, folder, rulebook, rows):
        rows = [row | {"id": f"R{at}"} for at, row in enumerate(rows)]
        flows = [flow | {"id": row["id"]} for row in rows if row.pop("cash_flows", None) for flow in FLOWS]
        text, self.rulebook = shipped(rulebook)
        curves = flat_curves(7, "gsec", "term_deposit", "call", "mibor", "placement", "spread_a", "zero")
        returns = sorted({sheet.prepared_as for sheet in self.rulebook.worksheets} - {None})
        settings = {"cash_flows": flows, "curves": curves, "fx": {"USD": 80}, "prepare": returns}
        book = open_book(write_book(folder, rulebook, rows, **settings), text=text)
        context = replace(read_context(book, self.rulebook), matcher="reference")
        # Filling the returns takes most of a row's time, so it is done only for the columns that they add.
        self.with_returns = context
        self.context = replace(context)
        vars(self.context)["worksheets"] = []
        batches = book.reader.read(book.settings.positions, context.columns, lambda batch: batch, role="positions")
        self.rows = {batch.rows[at] - 2: (batch, at) for batch in batches for at in range(len(batch))}
        self._filled = [set(row) for row in rows]
        self._outcomes = {}

    def row(self, number):
        """As a file with only its own columns would give it."""
        batch, at = self.rows[number]
        own = {
            kind: {name: cells for name, cells in getattr(batch, kind).items() if name in self._filled[number]}
            for kind in ("money", "dates", "numbers", "labels")
        }
        return replace(batch, **own, customers=None).take(np.array([at]))

    def undeclared(self, number, column):
        """The statements for which the rulebook does not say that the column cannot matter to this row."""
        if number not in self.rows:
            return []
        _, facts, _, _ = next(contract_groups(self.row(number), self.context, Faults(), Tally(), ()))
        ladders = [self.context.ladders[name] for name in self.rulebook.form]
        rules = [self.context.classifier.matching(ladder.id, facts)[0] for ladder in ladders]
        return [rule.statement for rule in rules if column not in self.context.fact_use.declared(facts, rule)]

    def outcome(self, number):
        """None if the row is refused. Otherwise the doubts that it raises, and its figures by statement."""
        if number not in self._outcomes:
            faults = Faults()
            tally = Slotter(self.context, faults, Tally()).slot(self.row(number))
            self._outcomes[number] = None if faults else (set(tally.remarks), self._figures(tally))
        return self._outcomes[number]

    def _figures(self, tally):
        figures = {name: Counter() for name in self.rulebook.form}
        for cell, paise in tally.cells.items():
            if cell.statement in figures:
                figures[cell.statement][cell.rule, cell.line, cell.side, cell.bucket, cell.facts["currency"]] += paise
        for (cell, name), weight in tally.weights.items():
            figures[RATE][cell.bucket, name] += weight
        return figures

    def in_the_returns(self, number):
        """What each set of worksheet lines takes of a row."""
        context = self.with_returns
        taken = Counter()
        tally = Slotter(context, Faults(), Tally()).slot(self.row(number))
        settle_customers(context, tally)
        for key, paise in tally.sums.items():
            for sheet in context.worksheets:
                for claim in context.lines.claims(sheet, key.facts):
                    taken[sheet.id, claim.patterns(key.settled)] += paise * (claim.share == key.share)
        return +taken


def sound_bases(folder, rulebook):
    """For each head, the plain rows that can be slotted."""
    heads = shipped(rulebook)[1].heads
    tried = [
        (head.id, name, legs) for head in heads for name in BASES for legs in (LEGS if head.side == "both" else [{}])
    ]
    rows = [{"head": head, "amount": AMOUNT, **BASES[name], **legs} for head, name, legs in tried]
    bench = Bench(folder, rulebook, rows)
    found = {}
    for number, (head, name, _) in enumerate(tried):
        outcome = None if (head, name) in found else bench.outcome(number)
        # Where a base is itself reported, the run has already said that the row's terms are not followed.
        if outcome and not any(kind.startswith("unused.") for kind in outcome[0]):
            found[head, name] = rows[number]
    assert {head for head, _ in found} == {head.id for head in heads}
    return found


def trial_rows(folder, rulebook):
    """Each head, base and column, with a row that leaves the column blank and one that gives it a telling value."""
    loaded = shipped(rulebook)[1]
    columns = {column.name: telling(column) for column in position_columns(loaded) if not column.required}
    del columns["id"]
    for (head, name), base in sound_bases(folder, rulebook).items():
        for column, values in (columns | {"cash_flows": TELLING["cash_flows"]}).items():
            for value, beside in values:
                # A lock-in holds an asset back, and frees a depositor early.
                value = day(2500) if column == "lock_in_date" and loaded.head[head].side == "asset" else value
                plain = beside | base | {key: beside[key] for key in beside.keys() & {"maturity_date"}}
                is_the_default = (column, value) == ("frequency", 0) and loaded.head[head].pays_once
                if plain.get(column) != value and not is_the_default:
                    yield (head, name, column, value), plain, plain | {column: value}


def passed_over(folder, rulebook):
    own = {column.id for column in shipped(rulebook)[1].columns}
    rows = []
    numbers = {}

    def number_of(row):
        key = tuple(sorted(row.items()))
        if key not in numbers:
            numbers[key] = len(rows)
            rows.append(row)
        return numbers[key]

    trials = [(*trial, number_of(plain), number_of(filled)) for trial, plain, filled in trial_rows(folder, rulebook)]
    bench = Bench(folder, rulebook, rows)
    tested = 0
    for head, name, column, value, plain, filled in trials:
        statements = bench.undeclared(filled, column)
        if not statements or not (after := bench.outcome(filled)):
            continue
        tested += 1
        before = bench.outcome(plain)
        if not before or after[0] - before[0] or any(kind.startswith("unused") for kind in before[0]):
            continue
        if column in own and bench.in_the_returns(filled) != bench.in_the_returns(plain):
            continue
        for statement in statements:
            if after[1][statement] == before[1][statement]:
                yield f"{column} = {value} on {head} ({name}), in {statement}"
    assert tested > 500


@pytest.mark.sweep
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_no_filled_cell_is_passed_over_in_silence(tmp_path, monkeypatch, rulebook):
    # What a doubt does to the limits is tested elsewhere.
    monkeypatch.setattr(DoubtedRows, "read_otherwise", lambda *_: None)
    assert list(passed_over(tmp_path, rulebook)) == []
