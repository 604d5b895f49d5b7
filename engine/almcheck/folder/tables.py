"""One table of accounts as alm.yaml reads it today: its headings, where its heads come from, and what it holds."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path

import numpy as np

from almcheck.folder.project import Folder, signature
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS, read_cash_flows
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.layout import Layout, best_header, places
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS, Balance, ledger_accounts, read_balances
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.intake.source import LedgerSource, Lookup, Source, folded
from almcheck.intake.sources import SourceFiles
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.reading import credit_heads, gathered
from almcheck.model.columns import Column
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.inputs import InputFile
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.rulebook.vocabulary import head_spellings
from almcheck.setup.project import vocabulary_of

MOST_CODES = 20_000
SCHEDULE = ("cash_flows",)
_CODE, _DEBIT, _CREDIT = "code", "debit", "credit"
_AS_WRITTEN, _MOST_WORDS = "as written: ", 30
_NO_AMOUNT = "no column is read as the amount", "Choose the one that holds what is outstanding."


@dataclass
class Code:
    """A product or a line of the ledger. Amounts are paise. `provision` is of its non-performing rows."""

    text: str
    name: str = ""
    rows: int = 0
    amount: int = 0
    provision: int = 0
    # The ledger's groups that it stands in, the nearest first.
    groups: Sequence[str] = ()


@dataclass
class Contents:
    """`codes` is None where there are too many. A ledger also has its balance by head."""

    files: list[InputFile] = field(default_factory=list)
    faults: Sequence[Fault] = ()
    doubts: list[str] = field(default_factory=list)
    codes: dict[str, Code] | None = field(default_factory=dict)
    by_head: dict[str, int] = field(default_factory=dict)
    # What a ledger holds as provisions against loans.
    on_loans: int = 0
    # For each column of choices, the file's own words.
    words: dict[str, dict[str, None]] = field(default_factory=dict)
    # A ledger's lines.
    balances: Sequence[Balance] = ()


def tables_of(folder: Folder) -> list["AccountTable"]:
    """The accounts, the trial balance, and last the repayment schedule."""
    found = [AccountTable(folder, loc, source) for loc, source in references.sources(folder.settings)]
    of_the_book = [table for table in found if table.loc[0] in ("positions", "exposures", "trial_balance")]
    return of_the_book + [table for table in found if table.is_schedule]


@dataclass(frozen=True)
class AccountTable:
    folder: Folder
    loc: Loc
    source: Source

    @property
    def is_ledger(self) -> bool:
        return isinstance(self.source, LedgerSource)

    @property
    def is_schedule(self) -> bool:
        return self.loc == SCHEDULE

    @cached_property
    def columns(self) -> Sequence[Column]:
        if self.is_schedule:
            return CASH_FLOW_COLUMNS
        return TRIAL_BALANCE_COLUMNS if self.is_ledger else vocabulary_of(self.folder.rulebook).columns

    @cached_property
    def file(self) -> str:
        """Of a pattern, the first."""
        return next(iter(self.folder.files_of(self.source)))

    @cached_property
    def lookups(self) -> list[LookupFile]:
        self.folder.files_of(self.source)
        known = [heading for column in self.columns for heading in self.source.headings(column.name)]
        return [LookupFile(self.folder.root, one, known) for one in self.source.lookups]

    @cached_property
    def layout(self) -> Layout:
        """As a check finds it; or while the mapping is unfinished, the likeliest header."""
        source, path = self.source, self.folder.path(self.file)
        columns = [one for one in self.columns if one.name != "head" or "head" in source.columns]
        with suppress(Refusal):
            return SourceFiles(self.folder.root, source, Schema(columns), self.folder.settings).open(self.file).layout
        known = {key(heading) for column in self.columns for heading in source.headings(column.name)}
        with reading(path, self.file):
            header = best_header(tables(Wanted(path, self.file, source.sheet)), self.file, known, set())
            return Layout(header.table, header.table.top[: header.row], header.end(), header.headings())

    def rows(self, first: int, count: int) -> dict[int, list[str]]:
        """As the file has them, by number."""
        with reading(self.folder.path(self.file), self.file):
            blocks = islice(self.layout.table.blocks(first - 1, max(count, 100)), 1)
            return {
                number: cells
                for block in blocks
                for number, cells in enumerate(block.rows(np.arange(min(block.size, count))), block.first)
            }

    @cached_property
    def head_lookup(self) -> LookupFile | None:
        heading = self.source.headings("head")[0]
        giving = (one for one in self.lookups if places(heading, [name for name, _ in one.offered]))
        return None if "head" in self.source.constants else next(giving, None)

    @cached_property
    def coded_by(self) -> str | None:
        """The heading whose codes decide the head. None if all rows have one head, or several headings decide."""
        if lookup := self.head_lookup:
            first, *others = lookup.lookup.pairs
            return None if others else first
        heading = self.source.headings("head")[0]
        is_there = places(heading, [*self.layout.headings, *self.layout.added]) or "head" in self.source.columns
        return heading if is_there and "head" not in self.source.constants else None

    def contents_on_own_side(self) -> Contents:
        """Those of a register of credit balances are read as such."""
        found = self.contents()
        is_negative = not self.is_ledger and sum(one.total or 0 for one in found.files) < 0
        return self.contents(as_credits=True) if is_negative else found

    def contents(self, *, as_credits: bool = False) -> Contents:
        """Heads play no part in a table of accounts, so its debits and credits are read by one side or the other."""
        signatures = tuple(map(signature, self.folder.files_of(self.source).values()))
        settings = self.folder.settings.model_dump_json(include={"as_of", "unit", "fx", "rulebook"})
        return _contents(Asked(self, (signatures, settings, self.source.model_dump_json(), as_credits)), as_credits)


@dataclass(frozen=True)
class Asked:
    """A table as the key of a cache. `identity` changes when the answer may."""

    table: AccountTable = field(compare=False)
    identity: object


@lru_cache(maxsize=64)
def _contents(asked: Asked, as_credits: bool) -> Contents:
    table, found, faults = asked.table, Contents(), Faults()
    heads = table.head_lookup
    reader = Reader(table.folder.settings, table.folder.root, faults)
    with gathered(faults):
        if table.is_schedule:
            _read_schedule(table, reader, found)
        elif table.is_ledger:
            _read_ledger(table, reader, found)
        else:
            _read_accounts(table, reader, found, as_credits)
    try:
        faults.refuse_if_any()
    except Refusal as refusal:
        of_heads = f" in {heads.name}" if heads else "\0"
        found.faults = [one for one in refusal.faults if of_heads not in one.problem]
    found.files = [one for one in reader.inputs if one.role != "lookup"]
    found.doubts = [one.message for one in reader.doubts if not (heads and heads.name in one.message)]
    return found


def _read_accounts(table: AccountTable, reader: Reader, found: Contents, as_credits: bool) -> None:
    source, columns = table.source, [one for one in table.columns if one.name != "head"]
    if "amount" not in source.columns and not places("amount", table.layout.headings):
        raise Refusal(Fault(table.file, *_NO_AMOUNT, key="columns.amount"))
    if len(columns) < len(table.columns):
        columns += [Column("head", "choice", "", (_DEBIT, _CREDIT)), Column(_CODE, "text", "")]
        lookups = [one.lookup for one in table.lookups]
        coding = table.head_lookup and table.head_lookup.lookup
        source = source.model_copy(
            update={
                "columns": _less_head(source.columns) | ({_CODE: table.coded_by} if table.coded_by else {}),
                "constants": source.constants
                | {"head": _CREDIT if as_credits else _DEBIT}
                | ({} if table.coded_by else {_CODE: ""}),
                "values": _less_head(source.values),
                "lookups": [_open_to_new_codes(table) if one is coding else one for one in lookups],
            }
        )
    own_headings = table.layout.headings
    coded = [one.name for one in columns if one.choices and one.name in source.columns]
    coded = [name for name in coded if places(source.headings(name)[0], own_headings)]
    columns += [Column(_AS_WRITTEN + name, "text", "") for name in coded]
    source = source.model_copy(
        update={"columns": source.columns | {_AS_WRITTEN + one: source.columns[one] for one in coded}}
    )

    def work(batch: Batch) -> tuple[list[Code], dict[str, Sequence[str]]]:
        return _by_code(batch), {name: batch.labels[_AS_WRITTEN + name].names[:_MOST_WORDS] for name in coded}

    whole: dict[str, Code] = {}
    for codes, words in reader.read([source], columns, work, role="positions", credit_heads=[_CREDIT]):
        for name, written in words.items():
            found.words.setdefault(name, {}).update(dict.fromkeys(filter(None, written)))
        for code in codes if len(whole) <= MOST_CODES else ():
            own = whole.setdefault(folded(code.text), Code(code.text))
            own.rows, own.amount = own.rows + code.rows, own.amount + code.amount
            own.provision += code.provision
    found.codes = whole if len(whole) <= MOST_CODES else None


def _open_to_new_codes(table: AccountTable) -> Lookup:
    assert table.head_lookup
    heading = table.source.headings("head")[0]
    file, own = table.head_lookup, table.head_lookup.layout.headings
    others = {name: own[at] for name, at in file.offered if key(name) != key(heading)}
    return file.lookup.model_copy(update={"optional": True, "take": others})


def _less_head(section: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in section.items() if name != "head"}


def _by_code(batch: Batch) -> list[Code]:
    labels = batch.labels.get(_CODE)
    names, codes = (labels.names, labels.codes) if labels else (("",), np.zeros(len(batch), np.intp))
    sums = np.zeros((2, len(names)), np.int64)
    classes = batch.labels.get("asset_class")
    performing = classes.among(["", "standard"]) if classes else np.ones(len(batch), np.bool_)
    for total, name in zip(sums, ("amount", "provision"), strict=True):
        if (paise := batch.money.get(name)) is not None:
            paise = own_amounts(batch) if name == "amount" else paise
            np.add.at(total, codes, np.where((paise == NO_MONEY) | (performing & (name == "provision")), 0, paise))
    rows = zip(names, np.bincount(codes, minlength=len(names)).tolist(), *sums.tolist(), strict=True)
    return [Code(name, "", count, amount, provision) for name, count, amount, provision in rows if count][
        : MOST_CODES + 1
    ]


def _read_schedule(table: AccountTable, reader: Reader, found: Contents) -> None:
    """It has no codes, so all its principal stands under a blank one."""
    flows = read_cash_flows(reader, table.source)
    found.codes = {"": Code("", rows=len(flows.rows), amount=int(flows.principal.sum()))}


def _read_ledger(table: AccountTable, reader: Reader, found: Contents) -> None:
    source, rulebook, settings = table.source, table.folder.rulebook.asset_liability, table.folder.settings
    assert isinstance(source, LedgerSource) and rulebook
    found.codes = _ledger_codes(table.folder.root, source, settings, table.coded_by)
    spellings = {"head": head_spellings(rulebook)}
    ledger = read_balances(reader, source, tuple(rulebook.head), credit_heads(rulebook), spellings)
    found.by_head, found.on_loans = ledger.by_head, sum(one.paise for one in ledger.balances if one.on_loans)
    found.balances = ledger.balances


def _ledger_codes(root: Path, source: Source, settings: Settings, heading: str | None) -> dict[str, Code]:
    """A credit is negative."""
    columns = {name: one for name, one in source.columns.items() if name not in ("head", "due")}
    columns |= {"id": heading} if heading else {}
    bare = {"columns": columns, "lookups": [], "values": {}, "constants": _less_head(source.constants)}
    codes: dict[str, Code] = {}
    for line in ledger_accounts(root, source.model_copy(update=bare), settings):
        code = codes.setdefault(folded(line.code), Code(line.code, line.name, groups=line.groups[::-1]))
        code.rows, code.amount = code.rows + 1, code.amount + line.debit
    return codes
