"""Reads a whole extract as a check would, so that titles and totals are not taken for codes, and adds up each code."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import numpy as np

from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.labels import read_count, word_reader
from almcheck.intake.ledger.trial_balance import ledger_accounts
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.intake.source import Source, folded
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.words import says_nothing
from almcheck.model.refusal import Faults, Refusal
from almcheck.workflows.init.matching import Matches, Samples

MOST_CODES = 60
# The columns of which it matters whether a code's rows have them.
_TOLD = ("maturity_date", "term_months", "instalments_left", "first_instalment_date", "frequency", "reset_date")
_CURRENCY = word_reader(Column("currency", "currency", ""), {})


@dataclass
class Code:
    """A product or a line of a ledger. `totals` are hundredths of the file's unit by currency; a credit is negative.

    `has` are the columns that some of its rows fill. `groups` are those it is under, the nearest first.
    """

    code: str
    name: str = ""
    rows: int = 0
    totals: dict[str, int] = field(default_factory=dict)
    has: set[str] = field(default_factory=set)
    groups: list[str] = field(default_factory=list)
    head: str | None = None
    basis: str = ""

    @property
    def total(self) -> int:
        return self.totals.get(HOME_CURRENCY, 0)


@dataclass
class Contents:
    """`overdue` is the total of overdue principal, which `accounts` include if it is added to the amount."""

    codes: dict[str, list[str]] = field(default_factory=dict)
    accounts: list[Code] = field(default_factory=list)
    overdue: int = 0
    # Whether some rows could not be read, and whether a check finds a ledger's balances unaided.
    partial: bool = False
    found_balances: bool = False


def key_of(matches: Matches, *, ledger: bool) -> str | None:
    """The column whose codes decide the head."""
    return next(
        (n for n in (("head", "id", "name") if ledger else ("head", "product", "product_name")) if n in matches), None
    )


def read_contents(path: Path, sheet: str | None, matches: Matches, coded: Sequence[str]) -> Contents:
    """`coded` are the headings whose distinct cells are wanted."""
    used = {name: match.heading for name, match in matches.items() if not match.off}
    money: dict[str, str] = {name: used[name] for name in ("amount", "instalment", "overdue_amount") if name in used}
    adds_overdue = "amount" in used and bool(matches["amount"].plus)
    key = key_of(matches, ledger=False)
    about = {"id": used.get("id"), "code": key and matches[key].heading}
    about |= {"name": used.get("product_name"), "in": used.get("currency")}
    texts = {role: heading for role, heading in about.items() if heading}
    texts |= {f"has {told}": used[told] for told in _TOLD if told in used}
    texts |= {str(place): heading for place, heading in enumerate(coded)}
    columns = [Column(role, "text", "") for role in texts]
    columns += [Column(role, "money", "", required=role == "amount") for role in money]
    contents, found = Contents(), dict[str, Code]()
    if not columns:
        return contents
    source = Source(file=path.name, sheet=sheet, columns={**texts, **money}, side_column=used.get("side"))
    reader = Reader(_settings(), path.parent, Faults())
    for batch in reader.read([source], columns, lambda batch: batch, role="extract"):
        for place, heading in enumerate(coded):
            more = (word for word in batch.labels[str(place)].names if word)
            contents.codes[heading] = list(dict.fromkeys([*contents.codes.get(heading, ()), *more]))[: MOST_CODES + 1]
        contents.overdue += int(_money(batch, "overdue_amount").sum())
        _add_up(batch, found, adds_overdue)
    contents.accounts = sorted(found.values(), key=lambda code: -abs(code.total))
    contents.partial = bool(reader.faults)
    return contents


def read_ledger(path: Path, sheet: str | None, matches: Matches, samples: Samples) -> Contents:
    """Its accounts, without the totals of their groups. Balances are named only where a check would not find them."""
    used = {name: match.heading for name, match in matches.items() if not match.off}
    key = key_of(matches, ledger=True)
    named = {"id": matches[key].heading} if key else {}
    source = Source(file=path.name, sheet=sheet, constants={"currency": HOME_CURRENCY}, side_column=used.get("side"))
    contents, found = Contents(), dict[str, Code]()
    for balances in ({}, {name: used[name] for name in ("amount", "debit", "credit") if name in used}):
        with suppress(Refusal):
            mapped = source.model_copy(update={"columns": named | balances})
            lines, contents.found_balances = ledger_accounts(path.parent, mapped, _settings()), not balances
            break
    else:
        return Contents(partial=True)
    cells = {name: dict(zip(samples[one].rows, samples[one].cells, strict=True)) for name, one in used.items()}
    sections = _sections(samples)
    for line in lines:
        name, group, currency = (cells.get(role, {}).get(line.row, "") for role in ("name", "group", "currency"))
        groups = [*reversed(line.groups), *filter(None, [group, sections.get(line.row)])]
        code = found.setdefault(folded(line.code), Code(line.code, name or line.name, groups=groups))
        currency = _CURRENCY(currency) or HOME_CURRENCY
        code.totals[currency] = code.totals.get(currency, 0) + line.debit
    contents.codes = {used["currency"]: sorted(set(cells["currency"].values()))} if "currency" in used else {}
    contents.accounts = sorted(found.values(), key=lambda code: -abs(code.total))
    return contents


def _sections(samples: Samples) -> dict[int, str]:
    """For each row, the nearest line above it that has words and nothing else, such as EXPENSES."""
    found, section = {}, ""
    rows = next(iter(samples.values())).rows
    for row, *cells in zip(rows, *(sample.cells for sample in samples.values()), strict=True):
        if len(filled := list(filter(None, cells))) == 1 and not any(map(str.isdigit, filled[0])):
            # An account with no balance looks the same, but is not in capitals or followed by a colon.
            section = filled[0] if filled[0].isupper() or filled[0].endswith(":") else ""
        found[row] = section
    return found


def _settings() -> Settings:
    return Settings(name="", rulebook="", as_of=date.today())


def _money(batch: Batch, name: str) -> np.ndarray:
    paise = batch.money.get(name, np.zeros(len(batch), np.int64))
    return np.where(paise == NO_MONEY, 0, paise)


def _add_up(batch: Batch, found: dict[str, Code], adds_overdue: bool) -> None:
    paise = _money(batch, "amount") + _money(batch, "overdue_amount") * adds_overdue
    filled = {"instalment": _money(batch, "instalment") != 0}
    for told in _TOLD:
        if labels := batch.labels.get(f"has {told}"):
            filled[told] = labels.among([text for text in labels.names if _says_something(text, told)])
    kinds = np.zeros(len(batch), np.int64)
    for labels in filter(None, map(batch.labels.get, ("code", "in"))):
        kinds = kinds * len(labels.names) + labels.codes
    order = np.argsort(kinds, kind="stable")
    for at in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1):
        text, name, currency = (batch.cell(role, int(at[0])) for role in ("code", "name", "in"))
        code = found.setdefault(folded(text), Code(text, name))
        currency = _CURRENCY(currency) or currency or HOME_CURRENCY
        code.totals[currency] = code.totals.get(currency, 0) + int(paise[at].sum())
        code.rows += len(at)
        code.has |= {told for told, rows in filled.items() if rows[at].any()}


def _says_something(text: str, column: str) -> bool:
    if column == "frequency":
        return (read_count(text, column) or 0) > 0
    return not says_nothing(text) and bool(text.strip("0-. "))
