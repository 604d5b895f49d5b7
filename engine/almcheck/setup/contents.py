"""Reads a whole extract and adds it up by code. `project` calls it for each extract.

It uses the same readers as a check, so that titles and totals are not taken for codes.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from almcheck.intake.batch import Batch
from almcheck.intake.cells.labels import read_count
from almcheck.intake.ledger.trial_balance import ledger_accounts
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.words import says_nothing
from almcheck.model.refusal import Faults, Refusal
from almcheck.setup.code_totals import (
    CODE,
    CURRENCY,
    NAME,
    SOME_WITHOUT_FREQUENCY,
    Code,
    add_up,
    amounts_in,
    codes_in,
    how_paid,
    read_currency,
)
from almcheck.setup.extracts import Extract
from almcheck.setup.meanings import is_coded, means_one_sum
from almcheck.setup.samples import Samples

MOST_CODES = 60
BALANCES = ("amount", "debit", "credit")
# Whether a code's rows fill these columns hints at how they are repaid.
_HINTS = ("maturity_date", "term_months", "instalments_left", "first_instalment_date", "frequency", "reset_date")
# The readers need settings, and there is no alm.yaml yet.
_SETTINGS = Settings(name="", rulebook="", as_of=date.today())


def read_contents(extract: Extract, path: Path, columns: Sequence[Column]) -> None:
    """Fills in the extract's `codes` and `distinct_cells`."""
    codes: dict[str, Code] = {}
    if extract.kind == "ledger":
        add_up(codes, _read_ledger(extract, path))
    elif extract.kind == "accounts":
        add_up(codes, _read_register(extract, path, _headings_to_list(extract, columns)))
    extract.codes = sorted(codes.values(), key=lambda code: -abs(code.total))


def _headings_to_list(register: Extract, columns: Sequence[Column]) -> list[str]:
    """Those whose distinct cells are wanted: of codes, dates, pools and statuses."""
    names = {column.name for column in columns if is_coded(column) or column.kind == "date"} | {"pool"}
    return [match.heading for name, match in register.matches.items() if name in names] + register.statuses


def _read_register(register: Extract, path: Path, to_list: Sequence[str]) -> Iterator[Code]:
    """Gives the codes of each batch of rows, and notes on the register what else the rows show."""
    texts = _text_columns(register, to_list)
    used = register.used
    money: dict[str, str] = {name: used[name] for name in ("amount", "instalment", "overdue_amount") if name in used}
    columns = [Column(name, "text", "") for name in texts]
    columns += [Column(name, "money", "", required=name == "amount") for name in money]
    if not columns:
        return
    adds_overdue = "amount" in used and bool(register.matches["amount"].plus)
    source = register.source(path.name, {**texts, **money})
    reader = Reader(_SETTINGS, path.parent, Faults())
    for batch in reader.read([source], columns, lambda batch: batch, role="extract"):
        for place, heading in enumerate(to_list):
            _note_distinct_cells(register, heading, batch.labels[str(place)].names)
        register.overdue += int(amounts_in(batch, "overdue_amount").sum())
        yield from _codes_of(batch, adds_overdue)
    register.has_unread_rows = bool(reader.faults)


def _text_columns(register: Extract, to_list: Sequence[str]) -> dict[str, str]:
    """The headings to read as plain text, each by the name under which a batch will hold it."""
    wanted = {
        "id": register.heading("id"),
        CODE: register.coded_by,
        NAME: register.heading("product_name"),
        CURRENCY: register.heading("currency"),
    }
    for column in _HINTS:
        wanted[_name_as_text(column)] = register.heading(column)
    for place, heading in enumerate(to_list):
        wanted[str(place)] = heading
    return {name: heading for name, heading in wanted.items() if heading}


def _name_as_text(column: str) -> str:
    """A name for reading a column as plain text, which the reader will not take for the column itself."""
    return f"has {column}"


def _note_distinct_cells(register: Extract, heading: str, cells: Sequence[str]) -> None:
    so_far = register.distinct_cells.get(heading, [])
    distinct = list(dict.fromkeys([*so_far, *filter(None, cells)]))
    # One more than will be listed, to show that there are more.
    register.distinct_cells[heading] = distinct[: MOST_CODES + 1]


def _codes_of(batch: Batch, adds_overdue: bool) -> Iterator[Code]:
    amounts = amounts_in(batch, "amount")
    if adds_overdue:
        amounts = amounts + amounts_in(batch, "overdue_amount")
    filled = {"instalment": amounts_in(batch, "instalment") != 0}
    for column in _HINTS:
        if labels := batch.labels.get(_name_as_text(column)):
            filled[column] = labels.among([text for text in labels.names if _has_a_value(text, column)])
    if frequencies := batch.labels.get(_name_as_text("frequency")):
        filled |= how_paid(frequencies.among(list(filter(means_one_sum, frequencies.names))))
        filled[SOME_WITHOUT_FREQUENCY] = frequencies.among(list(filter(says_nothing, frequencies.names)))
    return codes_in(batch, amounts, filled=filled)


def _has_a_value(text: str, column: str) -> bool:
    """Systems write 0, a dash or N/A where a row has none."""
    if column == "frequency":
        return (read_count(text, column) or 0) > 0
    return not says_nothing(text) and bool(text.strip("0-. "))


def _read_ledger(ledger: Extract, path: Path) -> Iterator[Code]:
    """Gives its accounts, without the totals of their groups."""
    used = ledger.used
    of_codes = {"id": ledger.coded_by} if ledger.coded_by else {}
    of_balances = {name: used[name] for name in BALANCES if name in used}
    # A check finds the balances of most ledgers by itself. They are named only if it does not.
    for named_balances in ({}, of_balances):
        mapped = ledger.source(path.name, of_codes | named_balances, {"currency": HOME_CURRENCY})
        try:
            accounts = ledger_accounts(path.parent, mapped, _SETTINGS)
        except Refusal:
            continue
        ledger.needs_balances_named = bool(named_balances)
        break
    else:
        ledger.has_unread_rows = True
        return

    names = _cells_by_row(ledger, "name")
    named_groups = _cells_by_row(ledger, "group")
    currencies = _cells_by_row(ledger, "currency")
    sections = _sections(ledger.samples)
    if "currency" in used:
        ledger.distinct_cells[used["currency"]] = sorted(set(currencies.values()))
    for account in accounts:
        row = account.row
        groups = [*reversed(account.groups), *filter(None, [named_groups.get(row), sections.get(row)])]
        currency = read_currency(currencies.get(row, "")) or HOME_CURRENCY
        yield Code(
            account.code, names.get(row) or account.name, totals=Counter({currency: account.debit}), groups=groups
        )


def _cells_by_row(ledger: Extract, column: str) -> dict[int, str]:
    heading = ledger.heading(column)
    if not heading:
        return {}
    sample = ledger.samples[heading]
    return dict(zip(sample.rows, sample.cells, strict=True))


def _sections(samples: Samples) -> dict[int, str]:
    """For each row, the nearest line above it that has words and nothing else, such as EXPENSES."""
    sections = {}
    section = ""
    rows = next(iter(samples.values())).rows
    for row, *cells in zip(rows, *(sample.cells for sample in samples.values()), strict=True):
        filled = [cell for cell in cells if cell]
        if len(filled) == 1 and not any(map(str.isdigit, filled[0])):
            # An account with no balance looks the same, but is not in capitals or followed by a colon.
            is_a_section = filled[0].isupper() or filled[0].endswith(":")
            section = filled[0] if is_a_section else ""
        sections[row] = section
    return sections
