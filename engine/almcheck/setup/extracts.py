"""Looks through the first rows of a lender's file: what kind of table it is, and which heading is which column.

`project` calls it for each file, and the page calls it to tell what an uploaded file is.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice, takewhile
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import SourceTable, Wanted
from almcheck.intake.header import Header, best_header, with_headings_from_above
from almcheck.intake.layout import places
from almcheck.intake.namesakes import numbered, told_apart
from almcheck.intake.source import RUPEES_IN, Source, Unit, heading_span
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import key, tidy
from almcheck.setup.code_totals import Code
from almcheck.setup.column_match import TERMS, Match, Matches
from almcheck.setup.further_columns import settle_face_value, settle_foreign_amount, settle_pool_as_id
from almcheck.setup.headings import LEDGER_READINGS, READINGS, SCHEDULE_READINGS, Fit, possible_columns, words
from almcheck.setup.matching import match_contracts, match_ledger, match_schedule
from almcheck.setup.samples import Sample
from almcheck.setup.schedules import schedule_columns
from almcheck.setup.stated import Kind, StatedTable
from almcheck.setup.titles import stated_dates
from almcheck.setup.units import settle_unit

_SAMPLE_ROWS = 2_000
_LONGEST_HEADING = 79
_MOST_CELLS_IN_A_TITLE = 2
_STATUS = re.compile(r"(?:a/?c|acct?|account|loan|deal|deposit|fd)?(?:status|state|clsflg|closed)|active")
_TRIAL_BALANCE = re.compile(r"trial[\W_]*bal|(?<![a-z])tb(?![a-z])|तलपट", re.I)
# An amount with two decimals. It captures the decimal mark.
_PAISE = re.compile(r"[0-9]*(?:[., ][0-9]{3})*([.,])[0-9]{2}")
_TOTAL = re.compile(r"\W*(?:grand|sub|page|branch)?\W*totals?\b(?!.*\b(?:ltd|limited)\b)", re.I)


class Join(NamedTuple):
    """A table that adds columns to an extract's rows, with the heading of their common key in each."""

    table: "Extract"
    our_heading: str
    their_heading: str


@dataclass
class Extract:
    """One table of a lender's, and all that `init` has found out about it. Each step fills in some more."""

    # From its first rows, by `examine`.
    file: str
    sheet: str | None
    titles: list[str]
    headings: list[str]
    matches: Matches
    samples: dict[str, Sample]
    # A register's kind is "accounts".
    kind: Kind = "accounts"
    unit: Unit | None = None
    unit_in_doubt: bool = False
    # If so, the signs of its amounts may show debits and credits.
    has_many_negatives: bool = False
    # The other sheets of its workbook, hidden ones too.
    sheets_beside: Sequence[str] = ()
    # As alm.yaml writes them, if the user has given them.
    heading_rows: str | None = None
    rows: str | None = None

    # From all its rows, by `contents`. First its products or ledger lines with their totals, the largest first.
    codes: list[Code] = field(default_factory=list)
    # The first few different cells under some of its headings.
    distinct_cells: dict[str, list[str]] = field(default_factory=dict)
    # The total of overdue principal. `codes` include it if it is added to the amount.
    overdue: int = 0
    has_unread_rows: bool = False
    # False for a ledger whose columns of balances a check finds by itself.
    needs_balances_named: bool = True

    # From the rulebook and the other extracts.
    joined: list[Join] = field(default_factory=list)
    # The side whose amounts are positive, where the signs show it.
    positive: Literal["debit", "credit"] | None = None
    # The head that its names suggest for all of it.
    head: str | None = None
    # Whether it lists lines of credit that the lender may still draw.
    is_undrawn: bool = False
    # Whether the ledger has the same total under the heads proposed for it.
    agrees_with_ledger: bool = False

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

    @property
    def with_joined_tables(self) -> list["Extract"]:
        return [self, *(join.table for join in self.joined)]

    @property
    def rupees_in_unit(self) -> int:
        return RUPEES_IN[self.unit or "rupees"]

    @property
    def total(self) -> int:
        """Of its rows in rupees, in hundredths of its unit."""
        return sum(code.total for code in self.codes)

    @property
    def row_count(self) -> int:
        return sum(code.rows for code in self.codes)

    def heading(self, column: str) -> str | None:
        return self.used.get(column)

    def source(self, file: str, columns: dict[str, str], constants: dict[str, str] | None = None) -> Source:
        """An entry that reads these columns. Of several with one heading it reads the first, as the samples do."""
        doubled = {heading for heading in columns.values() if len(places(heading, self.headings)) > 1}
        return Source(
            file=file,
            sheet=self.sheet,
            heading_rows=self.heading_rows,
            rows=self.rows,
            columns={name: numbered(text, 1) if text in doubled else text for name, text in columns.items()},
            constants=constants or {},
            side_column=self.heading("side"),
        )

    def heading_words(self, column: str) -> frozenset[str]:
        """Empty if the column is not in use."""
        return words(self.heading(column) or "")


def examine(path: Path, written: str, columns: Sequence[Column], as_of: date | None = None) -> list[Extract]:
    """The file's table, or each sheet that looks like one. `written` is the path that alm.yaml will have."""
    with reading(path, str(path)):
        not_empty = [table for table in tables(Wanted(path, str(path))) if any(map(any, table.top))]
        is_workbook = bool(not_empty) and not_empty[0].sheet is not None
        # Each sheet is a table. The tables of any other file are alternatives, of which the best is taken.
        groups = [[table] for table in not_empty] if is_workbook else [not_empty]
        headers = [best_header(group, str(path), _likely_headings(group, columns), set()) for group in groups]
        # The score is the number of headings that were recognised.
        likely = [header for header in headers if header.score > 1]
        if not likely:
            likely = [max(headers, key=lambda header: header.score)]
        return [_extract(header, written, columns, as_of) for header in likely]


def examine_stated(path: Path, stated: StatedTable, columns: Sequence[Column], as_of: date) -> Extract:
    """The one table that the user has pointed to."""
    source = stated.source
    name = source.file
    with reading(path, name):
        group = list(tables(Wanted(path, name, source.sheet)))
        known = _likely_headings(group, columns)
        header = best_header(group, name, known, set(), heading_rows=heading_span(source.heading_rows))
        return _extract(header, name, columns, as_of, stated)


def _likely_headings(group: Sequence[SourceTable], columns: Sequence[Column]) -> set[str]:
    """Our columns' own names, and the cells near the top of a table that read as headings."""
    texts = {text for table in group for row in _rows_of_words(table) for text in row}
    return {key(column.name) for column in columns} | {key(text) for text in texts if _reads_as_a_heading(text)}


def _rows_of_words(table: SourceTable) -> Iterator[Sequence[str]]:
    """Each row near the top, alone and merged with the next, unless a quarter of its cells open with a digit."""
    for depth in (1, 2):
        for row in range(len(table.top) + 1 - depth):
            figures = sum(cell.strip()[:1].isdigit() for cell in table.top[row + depth - 1])
            if figures < len(table.top[row]) / 4:
                yield table.headings(row, depth)


def _reads_as_a_heading(text: str) -> bool:
    if not key(text) or len(text) > _LONGEST_HEADING:
        return False
    for readings in (READINGS, LEDGER_READINGS, SCHEDULE_READINGS):
        if any(column.fit < Fit.STRANGE_WORD for column in possible_columns(text, readings)):
            return True
    return False


def _extract(
    header: Header, written: str, columns: Sequence[Column], as_of: date | None, stated: StatedTable | None = None
) -> Extract:
    table = header.table
    heading_row = _heading_row(header)
    headings = [heading for heading in heading_row if key(heading)]
    above = table.top[: header.row]
    if stated and stated.source.rows:
        # Another table may stand above it, and that one's rows are no titles.
        above = list(takewhile(lambda cells: sum(map(bool, cells)) <= _MOST_CELLS_IN_A_TITLE, reversed(above)))[::-1]
    titles = [" ".join(" ".join(cells).split()) for cells in above if any(cells)]
    rows = _first_rows(header, heading_row)
    if stated:
        first, last = stated.source.span
        rows = {number: cells for number, cells in rows.items() if first <= number <= (last or number)}
    samples = _samples(rows, heading_row)
    today = as_of or max(stated_dates([*titles, *headings]), default=date.today())
    matches = match_contracts(samples, columns, today)
    settle_foreign_amount(matches, samples)
    settle_pool_as_id(matches, samples)
    extract = Extract(written, table.sheet, titles, headings, matches, samples)
    extract.sheets_beside = [*table.sheets_beside, *table.hidden_sheets]
    # A rulebook without heads reads neither ledgers nor schedules.
    if stated:
        # The user may have picked one of several columns with one heading.
        samples |= _samples(rows, told_apart(heading_row))
        _take_as_stated(extract, stated, columns)
    elif any(column.name == "head" for column in columns):
        _settle_kind(extract, columns)
    extract.has_many_negatives = _has_many_negatives(extract)
    its_columns = CASH_FLOW_COLUMNS if extract.kind == "schedule" else columns
    extract.unit, extract.unit_in_doubt = settle_unit(extract.matches, samples, titles, its_columns)
    if stated and stated.source.unit:
        extract.unit = stated.source.unit
        extract.unit_in_doubt = False
    return extract


def _take_as_stated(extract: Extract, stated: StatedTable, columns: Sequence[Column]) -> None:
    """The table has been read as a register. It gets the columns of its stated kind, and then the user's own."""
    extract.kind = stated.kind
    extract.heading_rows = stated.source.heading_rows
    extract.rows = stated.source.rows
    unnumbered = {heading: extract.samples[heading] for heading in extract.headings}
    if stated.kind == "schedule":
        extract.matches = match_schedule(unnumbered)
    elif stated.kind == "ledger":
        extract.matches = match_ledger(unnumbered, columns)
    else:
        settle_face_value(extract.matches, unnumbered, _names_of(extract))
    known = list(extract.samples)
    for name, headings in stated.meanings.items():
        found = [known[place] for heading in headings for place in places(heading, known)[:1]]
        if found:
            extract.matches[name] = Match(found[0], sure=True, plus=tuple(found[1:]))
        else:
            extract.matches.pop(name, None)
    if stated.coded_by is not None:
        _take_as_codes(extract, next((known[place] for place in places(stated.coded_by, known)), None))


def _take_as_codes(extract: Extract, heading: str | None) -> None:
    """Makes this the heading whose codes decide the head."""
    if heading == extract.coded_by:
        return
    extract.matches.pop("head", None)
    if extract.kind == "ledger":
        if heading:
            extract.matches["id"] = Match(heading, sure=True)
        return
    # The names of the former codes say nothing of these.
    extract.matches.pop("product_name", None)
    extract.matches.pop("product", None)
    if heading:
        extract.matches["product"] = Match(heading, sure=True)


def _names_of(extract: Extract) -> list[str]:
    """Those of its file and sheet, and its titles."""
    return [Path(extract.file).stem, extract.sheet or "", *extract.titles]


def _settle_kind(extract: Extract, columns: Sequence[Column]) -> None:
    """The table has been read as a register. If it is a schedule or a ledger, it gets the columns of one instead."""
    names = _names_of(extract)
    if as_schedule := schedule_columns(extract.samples, extract.matches, names):
        extract.kind = "schedule"
        extract.matches = as_schedule
        return
    as_ledger = match_ledger(extract.samples, columns)
    if _is_ledger(as_ledger, extract.matches, names):
        extract.kind = "ledger"
        extract.matches = as_ledger
    else:
        settle_face_value(extract.matches, extract.samples, names)


def _is_ledger(as_ledger: Matches, as_register: Matches, names: Sequence[str]) -> bool:
    """`names` are those of the table's file and sheet, and its titles."""
    has_contract_terms = as_register.keys() & {*TERMS, "coupon"}
    if has_contract_terms or not as_ledger.keys() & {"id", "name", "head"}:
        return False
    if any(map(_TRIAL_BALANCE.search, names)):
        return True
    if "debit" in as_ledger and "customer" not in as_register:
        return True
    if "amount" not in as_ledger or "head" in as_ledger:
        return False
    code = as_ledger.get("id")
    has_no_other_id = as_register.get("id") in (None, code)
    if code and words(code.heading) & {"gl", "ledger"} and has_no_other_id:
        return True
    name = as_ledger.get("name")
    has_ledger_names = name is not None and bool(words(name.heading) & {"ledger", "particulars"})
    return has_ledger_names and not as_register.keys() & {"id", "product"}


def _has_many_negatives(extract: Extract) -> bool:
    """More than a fifth of the amounts."""
    heading = extract.heading("amount")
    if not heading:
        return False
    amounts = [figure.value for figure in extract.samples[heading].figures if figure and figure.value]
    negatives = [amount for amount in amounts if amount < 0]
    return len(negatives) > len(amounts) / 5


def _heading_row(header: Header) -> list[str]:
    """With any heading that stands higher up: Tally puts "Particulars" some rows above Debit and Credit."""
    readings = {name: LEDGER_READINGS[name] for name in ("id", "name")}
    higher_up = set()
    for row in header.table.top[: header.row]:
        for cell in row:
            if any(column.fit is Fit.SURE for column in possible_columns(cell, readings)):
                higher_up.add(key(cell))
    return with_headings_from_above(header.table, header.row, header.headings(), higher_up)


def _samples(rows: dict[int, list[str]], heading_row: list[str]) -> dict[str, Sample]:
    mark = _decimal_mark(rows)
    samples = {}
    for heading in heading_row:
        if key(heading):
            place = heading_row.index(heading)
            samples[heading] = Sample([cells[place] for cells in rows.values()], list(rows), mark)
    return samples


def _first_rows(header: Header, heading_row: list[str]) -> dict[int, list[str]]:
    """By row number. Blank rows, totals and repeats of the headings are left out."""
    rows: dict[int, list[str]] = {}
    for block in islice(header.table.blocks(header.end(), _SAMPLE_ROWS), 1):
        for number, cells in enumerate(block.rows(np.arange(min(block.size, _SAMPLE_ROWS))), block.first):
            under_headings = zip(cells, heading_row, strict=False)
            repeats_headings = sum(tidy(cell) == heading for cell, heading in under_headings if heading) > 1
            if any(map(key, cells)) and not repeats_headings and not any(map(_TOTAL.match, cells)):
                padding = [""] * (len(heading_row) - len(cells))
                rows[number] = [*cells, *padding]
    return rows


def _decimal_mark(rows: dict[int, list[str]]) -> Mark:
    marks = Counter[str]()
    for cells in rows.values():
        marks.update(amount[1] for amount in map(_PAISE.fullmatch, cells) if amount)
    return "," if marks[","] > marks["."] else "."
