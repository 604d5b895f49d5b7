"""How one exposure's capital charge, or one total of them, came about."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from almcheck.classify.facts import BLANK
from almcheck.intake.batch import Labels
from almcheck.intake.book import Book
from almcheck.measures.capital.calculation import Calculation, calculate
from almcheck.measures.capital.exposures import largest_first
from almcheck.measures.capital.lookup import Found
from almcheck.measures.capital.repos import LENT
from almcheck.measures.capital.slices import Slice, slices
from almcheck.measures.capital.uses import rules_applied, tables_read
from almcheck.measures.capital.working import items_of, money, working
from almcheck.measures.worksheets.describing import steps, written
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.plain_text import fields, heading, table
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.workflows.explain.cell import account_table, arithmetic, line_of
from almcheck.workflows.explain.provisions import cited


def explain_position(book: Book, rulebook: CapitalRulebook, position: str) -> Iterator[str]:
    done = calculate(book, rulebook)
    named = done.rows.named(position)
    if not len(named):
        remedy = "Give an id as the file spells it, or file:row."
        raise Refusal(Fault("--position", "is not the id of any exposure", remedy, value=position))
    for number, at in enumerate(dict.fromkeys(done.credit.collateral.owner[named].tolist())):
        rows = list(dict.fromkeys([at, *items_of(done, at)]))
        yield from ["", "=" * 40, ""] if number else []
        yield f"{done.rows.account(at).id}: {money(int(done.rows.paise('amount')[at]))}"
        yield _whose(book, rulebook)
        for row in rows:
            yield from _row(done, row)
        yield from arithmetic(working(done, at))
        yield from _rules(done, rows)


def _whose(book: Book, rulebook: CapitalRulebook) -> str:
    return f"{book.settings.name}, as of {long_date(book.settings.as_of)}, under {rulebook.id}"


def _row(done: Calculation, row: int) -> Iterator[str]:
    (batch, place), account = done.rows.row(row), done.rows.account(row)
    cells = [
        [name, money(int(batch.money[name][place])) if name in batch.money else text]
        for name in (*batch.labels, *batch.money, *batch.dates, *batch.numbers)
        if name != LENT and (text := batch.cell(name, place))
    ]
    yield from heading(f"{account.id}: {account.file}, row {account.row}")
    yield from table(["Column", "Read as"], cells)


def _rules(done: Calculation, rows: list[int]) -> Iterator[str]:
    matched = [
        (cell, f"The {listed(f'{name} is {_fact(found, name, row)}' for name in cell.when)}.")
        for row in rows
        for found in tables_read(done)
        if (cell := found.at(row))
    ]
    general = [(rule, None) for rule, applied in rules_applied(done) if applied[rows].any()]
    yield from heading("Its rules")
    for number, (rule, why) in enumerate((*matched, *general)):
        yield from [""] * bool(number) + fields([*cited(done.rulebook, rule), ("Why", why)])


def _fact(found: Found[Any], name: str, row: int) -> str:
    fact = found.facts.get(name)
    if isinstance(fact, Labels):
        return fact.names[fact.codes[row]] or BLANK
    return BLANK if fact is None or np.isnan(fact[row]) else f"{fact[row]:.2f}".removesuffix(".00")


def explain_cell(book: Book, rulebook: CapitalRulebook, cell: str, most: int) -> Iterator[str]:
    """A cell is a statement of the trail, alone or with a line or rule, as in credit_rwa.bank; or worksheet.line."""
    done = calculate(book, rulebook)
    name = re.sub("[/:]", ".", cell.strip()).removeprefix("capital.")
    first, _, line = name.removeprefix("worksheets.").partition(".")
    if sheet := done.sheets.filled.get(first):
        yield from _line(book, rulebook, sheet, line)
        return
    parts = _parts(slices(done), name)
    at, paise = np.concatenate([one.at for one in parts]), np.concatenate([one.paise for one in parts])
    part, total = np.repeat(np.arange(len(parts)), [len(one.at) for one in parts]), int(paise.sum())
    yield f"{name}: {money(total)} from {counted(len(at), 'row')}"
    yield _whose(book, rulebook)
    if any(one.side == "short" for one in parts):
        yield "Long and short measures are taken together, before offsets."
    yield from heading("Its rules")
    for number, rule in enumerate({one.rule.id: one.rule for one in parts}.values()):
        amount = sum(int(one.paise.sum()) for one in parts if one.rule.id == rule.id)
        yield from [""] * bool(number) + fields([*cited(rulebook, rule), ("Amount", money(amount))])
    accounts = []
    for which in largest_first(paise, most):
        one = parts[part[which]]
        figures = {"amount": rupees(int(paise[which])), "rule": one.rule.id + " (short)" * (one.side == "short")}
        accounts.append(done.rows.account(int(at[which])).model_copy(update=figures))
    yield from account_table(accounts, len(at), total)


def _line(book: Book, rulebook: CapitalRulebook, sheet: Filled, name: str) -> Iterator[str]:
    line = line_of(sheet.sheet, name)
    yield from [f"{line.label}: {written(sheet[name], line.kind)}", _whose(book, rulebook), ""]
    yield from [*fields([("Source", rulebook.citation(sheet.sheet.citing(line)))]), *arithmetic(steps(sheet, name))]


def _parts(every: list[Slice], name: str) -> list[Slice]:
    def names(one: Slice) -> tuple[str, str, str]:
        return one.statement, f"{one.statement}.{one.line}", f"{one.statement}.{one.rule.id}"

    if parts := [one for one in every if name in names(one)]:
        return parts
    known = {each for one in every for each in names(one)[:2]}
    raise Refusal(Fault("--cell", "is not a figure of this run", suggest(name, known), value=name))
