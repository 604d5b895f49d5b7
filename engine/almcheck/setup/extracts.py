"""Looks through a lender's extract: what kind of table it is, and which heading is which column."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Literal

import numpy as np

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import SourceTable, Wanted
from almcheck.intake.header import Header, best_header, with_raised
from almcheck.intake.source import Unit
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import key, tidy
from almcheck.setup.code_totals import Code
from almcheck.setup.further_columns import settle_face_value, settle_foreign_amount, settle_pool_as_id
from almcheck.setup.headings import LEDGER_READINGS, READINGS, SCHEDULE_READINGS, Fit, fits, words
from almcheck.setup.matching import TERMS, Match, match_contracts, match_ledger
from almcheck.setup.samples import Sample
from almcheck.setup.schedules import schedule_columns
from almcheck.setup.units import unit_of

_SAMPLE_ROWS = 2_000
_STATUS = re.compile(r"(?:a/?c|acct?|account|loan|deal|deposit|fd)?(?:status|state|clsflg|closed)|active")
_TRIAL_BALANCE = re.compile(r"trial[\W_]*bal|(?<![a-z])tb(?![a-z])|तलपट", re.I)
_PAISE = re.compile(r"[0-9]*(?:[., ][0-9]{3})*([.,])[0-9]{2}")
_TOTAL = re.compile(r"\W*(?:grand|sub|page|branch)?\W*totals?\b(?!.*\b(?:ltd|limited)\b)", re.I)
_AS_ON = re.compile(r"(?:\bas[ _](?:on|at|of)|\b(?:ended|ending|to|upto))[\W_]+((?:\S+ ?){1,3})", re.I)


@dataclass
class Extract:
    """One table. `codes` holds the first distinct cells under some headings, and one too many if there are more.

    It is `signed` if so many amounts are negative that the signs may show debits and credits.
    """

    file: str
    sheet: str | None
    titles: list[str]
    headings: list[str]
    matches: dict[str, Match]
    samples: dict[str, Sample]
    signed: bool = False
    codes: dict[str, list[str]] = field(default_factory=dict)
    kind: Literal["accounts", "ledger", "schedule"] = "accounts"
    unit: Unit | None = None
    unit_in_doubt: bool = False
    positive: Literal["debit", "credit"] | None = None
    # The head that its names suggest for all of it, and whether that is one for lines of credit still to be drawn.
    head: str | None = None
    is_undrawn: bool = False
    # The other sheets of its workbook, hidden ones too.
    sheets_beside: Sequence[str] = ()
    # Whether the ledger has the same total under the heads proposed for it.
    tied: bool = False
    accounts: list[Code] = field(default_factory=list)
    # The total of overdue principal, which `accounts` include if it is added to the amount.
    overdue: int = 0
    # Whether some rows could not be read, and whether a check finds a ledger's balances unaided.
    partial: bool = False
    found_balances: bool = False
    # The tables that add columns to its rows, each with the heading here and the heading there of their key.
    joined: list[tuple["Extract", str, str]] = field(default_factory=list)

    @property
    def statuses(self) -> list[str]:
        """Headings under which closed accounts may be marked."""
        taken = {match.heading for match in self.matches.values()}
        return [heading for heading in self.headings if _STATUS.fullmatch(key(heading)) and heading not in taken]

    @property
    def used(self) -> dict[str, str]:
        """The heading of each column that is in use."""
        return {name: match.heading for name, match in self.matches.items() if not match.off}

    @property
    def coded_by(self) -> str | None:
        """The heading whose codes decide the head."""
        names = ("head", "id", "name") if self.kind == "ledger" else ("head", "product", "product_name")
        return next((self.matches[name].heading for name in names if name in self.matches), None)

    def heading(self, name: str) -> str | None:
        return self.used.get(name)


def examine(path: Path, written: str, columns: Sequence[Column], as_of: date | None = None) -> list[Extract]:
    """The file's table, or each sheet that looks like one. `written` is the path that alm.yaml will have."""
    with reading(path, str(path)):
        found = [table for table in tables(Wanted(path, str(path))) if any(map(any, table.top))]
        groups = [[table] for table in found] if found and found[0].sheet is not None else [found]
        headers = [best_header(group, str(path), _known(group, columns), set()) for group in groups]
        likely = [header for header in headers if header.score > 1] or [max(headers, key=lambda header: header.score)]
        return [_extract(header, written, columns, as_of) for header in likely]


def stated_dates(texts: Sequence[str]) -> set[date]:
    """The days that titles or headings say a table is drawn up to."""
    found = set()
    for stated in (stated for text in texts for stated in _AS_ON.finditer(text)):
        parts = stated[1].split()
        for count in range(1, len(parts) + 1):
            text = " ".join(parts[:count]).strip("(),.")
            if not re.fullmatch("[0-9]{5}", text) and (read := Calendar().read(text)):
                found.add(read.get("day") or read["month"])
    return found


def _known(group: Sequence[SourceTable], columns: Sequence[Column]) -> set[str]:
    """The cells near the top of a table that read as headings."""
    own = {key(column.name) for column in columns}
    rows = (
        table.headings(row, depth)
        for table in group
        for depth in (1, 2)
        for row in range(len(table.top) + 1 - depth)
        if 4 * sum(cell.strip()[:1].isdigit() for cell in table.top[row + depth - 1]) < len(table.top[row])
    )
    texts = {text for row in rows for text in row if key(text) and len(text) < 80}
    readings = (READINGS, LEDGER_READINGS, SCHEDULE_READINGS)
    return own | {key(t) for t in texts if any(fit < Fit.STRANGE_WORD for r in readings for _, fit, _ in fits(t, r))}


def _extract(header: Header, written: str, columns: Sequence[Column], as_of: date | None) -> Extract:
    placed = _with_names_from_above(header)
    headings = [heading for heading in placed if key(heading)]
    titles = [" ".join(" ".join(cells).split()) for cells in header.table.top[: header.row] if any(cells)]
    samples = _samples(header, placed)
    today = as_of or max(stated_dates([*titles, *headings]), default=date.today())
    matches = match_contracts(samples, columns, today)
    names = [Path(written).stem, header.table.sheet or "", *titles]
    settle_foreign_amount(matches, samples)
    settle_pool_as_id(matches, samples)
    extract = Extract(written, header.table.sheet, titles, headings, matches, samples)
    extract.sheets_beside = [*header.table.sheets_beside, *header.table.hidden_sheets]
    ledger = match_ledger(samples, columns)
    has_heads = any(column.name == "head" for column in columns)
    if has_heads and (schedule := schedule_columns(samples, matches, names)):
        extract.kind, extract.matches, columns = "schedule", schedule, CASH_FLOW_COLUMNS
    elif has_heads and _is_ledger(extract, ledger):
        extract.kind, extract.matches = "ledger", ledger
    elif has_heads:
        settle_face_value(matches, samples, names)
    if amount := extract.heading("amount"):
        signs = [figure.value < 0 for figure in samples[amount].figures if figure and figure.value]
        extract.signed = 5 * sum(signs) > len(signs)
    extract.unit, extract.unit_in_doubt = unit_of(extract.matches, samples, titles, columns)
    return extract


def _with_names_from_above(header: Header) -> list[str]:
    """Tally heads its first column "Particulars" some rows above Debit and Credit."""
    above = (cell for row in header.table.top[: header.row] for cell in row)
    readings = {name: LEDGER_READINGS[name] for name in ("id", "name")}
    known = {key(cell) for cell in above if any(fit is Fit.SURE for _, fit, _ in fits(cell, readings))}
    return with_raised(header.table, header.row, header.headings(), known)


def _is_ledger(extract: Extract, ledger: dict[str, Match]) -> bool:
    if extract.matches.keys() & {*TERMS, "coupon"} or not ledger.keys() & {"id", "name", "head"}:
        return False
    titled = any(map(_TRIAL_BALANCE.search, [Path(extract.file).stem, extract.sheet or "", *extract.titles]))
    code = ledger["id"].heading if "id" in ledger else None
    by_code = code and words(code) & {"gl", "ledger"} and extract.matches.get("id") in (None, ledger["id"])
    named = "name" in ledger and words(ledger["name"].heading) & {"ledger", "particulars"}
    by_name = named and not extract.matches.keys() & {"id", "product"}
    paired = "debit" in ledger and "customer" not in extract.matches
    return titled or paired or bool((by_code or by_name) and "amount" in ledger and "head" not in ledger)


def _samples(header: Header, placed: list[str]) -> dict[str, Sample]:
    """The first rows, but for those that are plainly not accounts."""
    kept: dict[int, list[str]] = {}
    for block in islice(header.table.blocks(header.end(), _SAMPLE_ROWS), 1):
        for number, cells in enumerate(block.rows(np.arange(min(block.size, _SAMPLE_ROWS))), block.first):
            repeated = sum(bool(name) and tidy(cell) == name for cell, name in zip(cells, placed, strict=False)) > 1
            if any(map(key, cells)) and not repeated and not any(map(_TOTAL.match, cells)):
                kept[number] = [*cells, *[""] * (len(placed) - len(cells))]
    places = {heading: placed.index(heading) for heading in placed if key(heading)}
    paise = Counter(found[1] for cells in kept.values() for cell in cells if (found := _PAISE.fullmatch(cell)))
    mark: Mark = "," if paise[","] > paise["."] else "."
    return {heading: Sample([cells[at] for cells in kept.values()], list(kept), mark) for heading, at in places.items()}
