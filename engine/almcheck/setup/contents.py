"""Reads a whole extract as a check would, so that titles and totals are not taken for codes, and adds up each code."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path

from almcheck.intake.batch import Batch
from almcheck.intake.cells.labels import read_count
from almcheck.intake.ledger.trial_balance import ledger_accounts
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.intake.source import Source
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.words import says_nothing
from almcheck.model.refusal import Faults, Refusal
from almcheck.setup.code_totals import CODE, CURRENCY, NAME, Code, add_up, amounts_in, codes_in, read_currency
from almcheck.setup.extracts import Extract
from almcheck.setup.matching import Samples
from almcheck.setup.meanings import is_coded

MOST_CODES = 60
BALANCES = ("amount", "debit", "credit")
# The columns of which it matters whether a code's rows have them.
_TOLD = ("maturity_date", "term_months", "instalments_left", "first_instalment_date", "frequency", "reset_date")
_SETTINGS = Settings(name="", rulebook="", as_of=date.today())


def read_contents(extract: Extract, path: Path, columns: Sequence[Column]) -> None:
    """Fills in its codes and its accounts."""
    found: dict[str, Code] = {}
    if extract.kind == "ledger":
        _read_ledger(extract, path, found)
    elif extract.kind == "accounts":
        coded = {column.name for column in columns if is_coded(column) or column.kind == "date"} | {"pool"}
        headings = [match.heading for name, match in extract.matches.items() if name in coded]
        _read_accounts(extract, path, headings + extract.statuses, found)
    extract.accounts = sorted(found.values(), key=lambda code: -abs(code.total))


def _read_accounts(extract: Extract, path: Path, coded: Sequence[str], found: dict[str, Code]) -> None:
    """`coded` are the headings whose distinct cells are wanted."""
    used = extract.used
    money = {name: used[name] for name in ("amount", "instalment", "overdue_amount") if name in used}
    about = {"id": used.get("id"), CODE: extract.coded_by, NAME: used.get("product_name")}
    about |= {CURRENCY: used.get("currency")} | {f"has {told}": used.get(told) for told in _TOLD}
    texts = {role: heading for role, heading in about.items() if heading}
    texts |= {str(place): heading for place, heading in enumerate(coded)}
    columns = [Column(role, "text", "") for role in texts]
    columns += [Column(role, "money", "", required=role == "amount") for role in money]
    source = Source(file=path.name, sheet=extract.sheet, columns={**texts, **money}, side_column=used.get("side"))
    reader = Reader(_SETTINGS, path.parent, Faults())
    for batch in reader.read([source], columns, lambda batch: batch, role="extract") if columns else ():
        for place, heading in enumerate(coded):
            more = (word for word in batch.labels[str(place)].names if word)
            extract.codes[heading] = list(dict.fromkeys([*extract.codes.get(heading, ()), *more]))[: MOST_CODES + 1]
        extract.overdue += int(amounts_in(batch, "overdue_amount").sum())
        _add_up(batch, found, adds_overdue="amount" in used and bool(extract.matches["amount"].plus))
    extract.partial = bool(reader.faults)


def _read_ledger(extract: Extract, path: Path, found: dict[str, Code]) -> None:
    """Its accounts, without the totals of their groups. Balances are named only where a check would not find them."""
    used, samples, sheet = extract.used, extract.samples, extract.sheet
    named = {"id": extract.coded_by} if extract.coded_by else {}
    source = Source(file=path.name, sheet=sheet, constants={"currency": HOME_CURRENCY}, side_column=used.get("side"))
    for balances in ({}, {name: used[name] for name in BALANCES if name in used}):
        with suppress(Refusal):
            mapped = source.model_copy(update={"columns": named | balances})
            lines, extract.found_balances = ledger_accounts(path.parent, mapped, _SETTINGS), not balances
            break
    else:
        extract.partial = True
        return
    cells = {name: dict(zip(samples[one].rows, samples[one].cells, strict=True)) for name, one in used.items()}
    sections = _sections(samples)
    for line in lines:
        name, group, currency = (cells.get(role, {}).get(line.row, "") for role in ("name", "group", "currency"))
        groups = [*reversed(line.groups), *filter(None, [group, sections.get(line.row)])]
        totals = Counter({read_currency(currency) or HOME_CURRENCY: line.debit})
        add_up(found, [Code(line.code, name or line.name, totals=totals, groups=groups)])
    extract.codes = {used["currency"]: sorted(set(cells["currency"].values()))} if "currency" in used else {}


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


def _add_up(batch: Batch, found: dict[str, Code], adds_overdue: bool) -> None:
    paise = amounts_in(batch, "amount") + amounts_in(batch, "overdue_amount") * adds_overdue
    filled = {"instalment": amounts_in(batch, "instalment") != 0}
    for told in _TOLD:
        if labels := batch.labels.get(f"has {told}"):
            filled[told] = labels.among([text for text in labels.names if _says_something(text, told)])
    add_up(found, codes_in(batch, paise, filled=filled))


def _says_something(text: str, column: str) -> bool:
    if column == "frequency":
        return (read_count(text, column) or 0) > 0
    return not says_nothing(text) and bool(text.strip("0-. "))
