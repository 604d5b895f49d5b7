"""How one exposure's charge, or one total, came about."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from almcheck.book import Book
from almcheck.capital.calculation import Calculation, calculate
from almcheck.capital.exposures import largest_first
from almcheck.capital.lookup import Found
from almcheck.capital.model import CapitalRulebook
from almcheck.capital.repos import LENT
from almcheck.capital.slices import Slice, slices
from almcheck.capital.uses import rules_applied, tables_read
from almcheck.capital.working import items_of, money, working
from almcheck.classify.facts import BLANK
from almcheck.intake.batch import Labels
from almcheck.refusal import Fault, Refusal, suggest
from almcheck.rulebook.provision import Provision
from almcheck.wording import counted

_SHOWN = 50


def explain_position(book: Book, rulebook: CapitalRulebook, position: str) -> list[str]:
    done = calculate(book, rulebook)
    named = done.rows.named(position)
    if not len(named):
        remedy = "Give an id as the file spells it, or file:row."
        raise Refusal(Fault("--position", "is not the id of any exposure", remedy, value=position))
    exposures = dict.fromkeys(done.credit.collateral.owner[named].tolist())
    return [line for at in exposures for line in (*_position(done, at), "")][:-1]


def _position(done: Calculation, at: int) -> Iterator[str]:
    rows = list(dict.fromkeys([at, *items_of(done, at)]))
    for row in rows:
        (batch, place), account = done.rows.row(row), done.rows.account(row)
        columns = (*batch.labels, *batch.money, *batch.dates, *batch.numbers)
        cells = (f"{name}={text}" for name in columns if name != LENT and (text := batch.cell(name, place)))
        yield f"{account.id}: {account.file}, row {account.row} (amounts in rupees)"
        yield f"  {', '.join(cells)}"
    yield "Rules"
    for row in rows:
        for found in tables_read(done):
            if cell := found.at(row):
                yield from _rule(done, cell)
                yield f"    It matches on {', '.join(f'{name}={_fact(found, name, row)}' for name in cell.when)}."
    yield from (line for rule, applied in rules_applied(done) if applied[rows].any() for line in _rule(done, rule))
    yield "Working"
    yield from (f"  {line}" for line in working(done, at))


def _rule(done: Calculation, rule: Provision) -> Iterator[str]:
    yield f"  {rule.id} ({done.rulebook.citation(rule)})"
    yield f"    {rule.says}"
    yield from (f"    {title}: {text}" for title, text in (("Assumed", rule.because), ("Note", rule.note)) if text)


def _fact(found: Found[Any], name: str, row: int) -> str:
    fact = found.facts.get(name)
    if isinstance(fact, Labels):
        return fact.names[fact.codes[row]] or BLANK
    return BLANK if fact is None or np.isnan(fact[row]) else f"{fact[row]:.2f}".removesuffix(".00")


def explain_cell(book: Book, rulebook: CapitalRulebook, cell: str) -> list[str]:
    """A cell is a statement of the trail, alone or with one of its lines or rules, as in credit_rwa.bank."""
    done, cells = calculate(book, rulebook), dict[str, list[Slice]]()
    for one in slices(done):
        for name in dict.fromkeys((one.statement, f"{one.statement}.{one.line}", f"{one.statement}.{one.rule.id}")):
            cells.setdefault(name, []).append(one)
    name = re.sub("[/:]", ".", cell).removeprefix("capital.")
    if name not in cells:
        raise Refusal(Fault("--cell", "is not a figure of this run", suggest(name, cells), value=cell))
    parts = cells[name]
    at, paise = np.concatenate([one.at for one in parts]), np.concatenate([one.paise for one in parts])
    part = np.repeat(np.arange(len(parts)), [len(one.at) for one in parts])
    offsets = " (long and short measures together, before offsets)" if any(one.side == "short" for one in parts) else ""
    lines = [f"{name}: {money(int(paise.sum()))} from {counted(len(at), 'row')}{offsets}", "Rules"]
    lines += [line for rule in {one.rule.id: one.rule for one in parts}.values() for line in _rule(done, rule)]
    lines.append("Exposures, largest first")
    for which in (shown := largest_first(paise, _SHOWN)):
        account, one = done.rows.account(int(at[which])), parts[part[which]]
        source = f"{account.file}, row {account.row}; {one.rule.id}{'; short' if one.side == 'short' else ''}"
        lines.append(f"  {account.id}: {money(int(paise[which]))} ({source})")
    if len(at) > _SHOWN:
        lines.append(
            f"  {len(at) - _SHOWN:,} more: {money(int(paise.sum() - paise[shown].sum()))}. --trail lists them."
        )
    return lines
