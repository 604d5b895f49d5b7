"""`explain` under a capital rulebook: how one exposure's capital charge, or one total of them, came about."""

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
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import Account, rupees
from almcheck.model.wording import counted, listed, titled
from almcheck.report.labels import place_of
from almcheck.report.plain_text import fields, heading, table
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.workflows.explain.common import (
    AMOUNT,
    DIVIDER,
    SOURCE,
    Field,
    account_table,
    arithmetic,
    book_and_rulebook,
    line_of,
    rules_section,
)
from almcheck.workflows.explain.finding import HOW_TO_NAME_A_ROW
from almcheck.workflows.explain.provisions import WHY, cited, fact_is


def explain_position(book: Book, rulebook: CapitalRulebook, position: str) -> Iterator[str]:
    """`position` is an id, or file:row. A row of collateral is explained with the exposure that it secures."""
    calculation = calculate(book, rulebook)
    named = calculation.rows.named(position)
    if not len(named):
        raise Refusal(Fault("--position", Message("is not the id of any exposure"), HOW_TO_NAME_A_ROW, value=position))
    exposures = dict.fromkeys(calculation.credit.collateral.owner[named].tolist())
    for number, exposure in enumerate(exposures):
        if number:
            yield from DIVIDER
        amount = money(int(calculation.rows.paise("amount")[exposure]))
        yield titled(calculation.rows.account(exposure).id, amount)
        yield _subtitle(book, rulebook)
        with_its_collateral = list(dict.fromkeys([exposure, *items_of(calculation, exposure)]))
        for row in with_its_collateral:
            yield from _row_as_read(calculation, row)
        yield from arithmetic(working(calculation, exposure))
        yield from rules_section(_rules_of_rows(calculation, with_its_collateral))


def explain_cell(book: Book, rulebook: CapitalRulebook, cell: str, most: int) -> Iterator[str]:
    """A cell is a statement of the trail, alone or with a line or rule, as in credit_rwa.bank; or worksheet.line."""
    calculation = calculate(book, rulebook)
    name = re.sub("[/:]", ".", cell.strip()).removeprefix("capital.")
    sheet_id, _, line_id = name.removeprefix("worksheets.").partition(".")
    if sheet := calculation.sheets.filled.get(sheet_id):
        yield from _worksheet_line(book, rulebook, sheet, line_id)
        return
    parts = _slices_named(slices(calculation), name)
    total = sum(int(part.paise.sum()) for part in parts)
    count = sum(len(part.at) for part in parts)
    yield Message("{cell}: {amount} from {rows}", cell=name, amount=money(total), rows=counted(count, "row"))
    yield _subtitle(book, rulebook)
    if any(part.side == "short" for part in parts):
        yield Message("Long and short measures are taken together, before offsets.")
    yield from rules_section(_rules_of_slices(rulebook, parts))
    yield from account_table(_largest_accounts(calculation, parts, most), count, total)


def _subtitle(book: Book, rulebook: CapitalRulebook) -> str:
    return book_and_rulebook(book.settings.name, book.settings.as_of, rulebook.id)


def _row_as_read(calculation: Calculation, row: int) -> Iterator[str]:
    batch, place = calculation.rows.row(row)
    cells = []
    for column in (*batch.labels, *batch.money, *batch.dates, *batch.numbers):
        if column != LENT and (text := batch.cell(column, place)):
            cells.append([column, money(int(batch.money[column][place])) if column in batch.money else text])
    account = calculation.rows.account(row)
    yield from heading(titled(account.id, place_of(account)))
    yield from table([Message("Column"), Message("Read as")], cells)


def _rules_of_rows(calculation: Calculation, rows: list[int]) -> Iterator[list[Field]]:
    """The cells of the rulebook's tables that these rows matched, and then the general rules that applied to them."""
    for row in rows:
        for lookup in tables_read(calculation):
            if cell := lookup.at(row):
                met = listed(fact_is(name, _fact_of_row(lookup, name, row)) for name in cell.when)
                yield [*cited(calculation.rulebook, cell), (WHY, Message("The {conditions}.", conditions=met))]
    for rule, applied in rules_applied(calculation):
        if applied[rows].any():
            yield cited(calculation.rulebook, rule)


def _fact_of_row(lookup: Found[Any], name: str, row: int) -> str:
    """The word or the number by which a row was looked up in a table."""
    fact = lookup.facts.get(name)
    if isinstance(fact, Labels):
        return fact.names[fact.codes[row]] or BLANK
    if fact is None or np.isnan(fact[row]):
        return BLANK
    return f"{fact[row]:.2f}".removesuffix(".00")


def _worksheet_line(book: Book, rulebook: CapitalRulebook, sheet: Filled, line_id: str) -> Iterator[str]:
    line = line_of(sheet.sheet, line_id)
    yield titled(RulebookWords(line.label), written(sheet[line_id], line.kind))
    yield _subtitle(book, rulebook)
    yield ""
    yield from fields([(SOURCE, rulebook.citation(sheet.sheet.citing(line)))])
    yield from arithmetic(steps(sheet, line_id))


def _slices_named(all_slices: list[Slice], name: str) -> list[Slice]:
    """Those of a statement, of statement.line or of statement.rule. It is refused if there are none."""
    found = []
    known = set()
    for part in all_slices:
        line_name = f"{part.statement}.{part.line}"
        known |= {part.statement, line_name}
        if name in (part.statement, line_name, f"{part.statement}.{part.rule.id}"):
            found.append(part)
    if not found:
        raise Refusal(Fault("--cell", Message("is not a figure of this run"), suggest(name, known), value=name))
    return found


def _rules_of_slices(rulebook: CapitalRulebook, parts: list[Slice]) -> Iterator[list[Field]]:
    rules = {part.rule.id: part.rule for part in parts}
    for rule in rules.values():
        paise = sum(int(part.paise.sum()) for part in parts if part.rule.id == rule.id)
        yield [*cited(rulebook, rule), (AMOUNT, money(paise))]


def _largest_accounts(calculation: Calculation, parts: list[Slice], most: int) -> list[Account]:
    # The slices are laid end to end, and each entry keeps the index of its slice.
    rows = np.concatenate([part.at for part in parts])
    paise = np.concatenate([part.paise for part in parts])
    part_index = np.repeat(np.arange(len(parts)), [len(part.at) for part in parts])
    accounts = []
    for entry in largest_first(paise, most):
        part = parts[part_index[entry]]
        rule = Message("{rule} (short)", rule=part.rule.id) if part.side == "short" else part.rule.id
        account = calculation.rows.account(int(rows[entry]))
        accounts.append(account.model_copy(update={"amount": rupees(int(paise[entry])), "rule": rule}))
    return accounts
