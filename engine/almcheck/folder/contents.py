"""What a table holds, for the page's steps before a run: its totals by code, its faults and its doubts.

The table is read as a check would read it, except that no code needs a head yet.
"""

from collections import Counter, deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

import numpy as np

from almcheck.folder.entries.small_tables import listed_under
from almcheck.folder.tables import AccountTable, TableKey
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.conventions import NO_DATE_SHOWS_THE_ORDER
from almcheck.intake.layout import places
from almcheck.intake.ledger.trial_balance import Balance, ledger_accounts, read_balances
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.namesakes import told_apart
from almcheck.intake.reader import Reader
from almcheck.intake.rows.other_tables import READ_THE_TABLE_BESIDE
from almcheck.intake.source import LedgerSource, Lookup, Source, folded
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.reading import credit_heads, gathered
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, Text, file_setting
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.inputs import InputFile
from almcheck.rulebook.vocabulary import head_spellings
from almcheck.setup.code_totals import CODE, Code, add_up, amounts_in, codes_in, without_blanks

MOST_CODES = 20_000
_MOST_WORDS = 30
# Two heads that stand in for the real ones, so that every row is read as of one side.
_DEBIT = "debit"
_CREDIT = "credit"
# A column of choices is read a second time under this prefix, to get the file's own words.
_AS_WRITTEN = "as_written:"


@dataclass
class Contents:
    files: list[InputFile] = field(default_factory=list)
    faults: Sequence[Fault] = ()
    doubts: list[str] = field(default_factory=list)
    # Amounts are paise. None where there are too many codes to list.
    codes: dict[str, Code] | None = field(default_factory=dict)
    # For each column of choices, the file's own words.
    words: dict[str, list[str]] = field(default_factory=dict)
    # A ledger's lines.
    balances: Sequence[Balance] = ()
    # The files in which dates such as 05/04/2026 were read day first, though no date proves that order.
    assumed_day_first: list[str] = field(default_factory=list)
    # How many rows have a floating rate and no reset date.
    floating_without_reset: int = 0
    # The same, by the code that decides the head, as codes are compared.
    floating_by_code: Counter[str] = field(default_factory=Counter)
    # Those of the doubts which say that another table stands beside this one.
    tables_beside: list[str] = field(default_factory=list)


def contents_of(table: AccountTable, *, as_credits: bool = False) -> Contents:
    """In a file that marks debits and credits, debits are positive, unless it is read `as_credits`."""
    settings = table.folder.settings.model_dump_json(include={"as_of", "unit", "fx", "rulebook"})
    return _read(table.as_cache_key(settings), as_credits)


def contents_on_own_side(table: AccountTable) -> Contents:
    """So that a register of credit balances, such as deposits, shows positive amounts."""
    contents = contents_of(table)
    is_negative = not table.is_ledger and not table.is_small and sum(file.total or 0 for file in contents.files) < 0
    return contents_of(table, as_credits=True) if is_negative else contents


@lru_cache(maxsize=64)
def _read(asked: TableKey, as_credits: bool) -> Contents:
    table = asked.table
    contents = Contents()
    faults = Faults()
    # What is wrong with the table of heads belongs to the step at which heads are given.
    of_heads = {table.head_lookup.name} if table.head_lookup else set()
    reader = Reader(table.folder.settings, table.folder.root, faults)
    with gathered(faults):
        if table.is_small:
            _read_small_table(table, reader)
        elif table.is_schedule:
            _read_schedule(table, reader, contents)
        elif table.is_ledger:
            _read_ledger(table, reader, contents)
        else:
            _read_accounts(table, reader, contents, as_credits)
    try:
        faults.refuse_if_any()
    except Refusal as refusal:
        contents.faults = [fault for fault in refusal.faults if fault.subject not in of_heads]
    contents.files = [file for file in reader.inputs if file.role != "lookup"]
    contents.doubts = [doubt.message for doubt in reader.doubts if doubt.lookup not in of_heads]
    contents.tables_beside = [doubt for doubt in contents.doubts if _says(doubt, READ_THE_TABLE_BESIDE)]
    contents.assumed_day_first = [
        file.file for file in reader.inputs if any(_says(reading, NO_DATE_SHOWS_THE_ORDER) for reading in file.readings)
    ]
    return contents


def _says(text: object, message: Text) -> bool:
    """Whether a text is that very message, or has it as a part."""
    parts = text.parts() if isinstance(text, Text) else ()
    return text is message or any(_says(part, message) for part in parts)


def _read_small_table(table: AccountTable, reader: Reader) -> None:
    rulebook = table.folder.rulebook.asset_liability
    batches = reader.read(
        [table.source],
        table.columns,
        len,
        role=listed_under(table.loc),
        credit_heads=credit_heads(rulebook) if rulebook else (),
        spellings={"head": table.folder.rulebook.head_spellings()},
    )
    # Reading it leaves its faults and its record with the reader.
    deque(batches, maxlen=0)


def _read_accounts(table: AccountTable, reader: Reader, contents: Contents, as_credits: bool) -> None:
    source = table.source
    if "amount" not in source.columns and not places("amount", table.layout.headings):
        problem = Message("no column is read as the amount")
        remedy = Message(
            "Under {setting}, choose the one that holds what is outstanding.", setting=file_setting("columns")
        )
        raise Refusal(Fault(table.file, problem, remedy))
    columns = [column for column in table.columns if column.name != "head"]
    if len(columns) < len(table.columns):
        columns += [Column("head", "choice", "", (_DEBIT, _CREDIT)), Column(CODE, "text", "")]
        source = _with_one_head(table, _CREDIT if as_credits else _DEBIT)
    with_choices = [
        column.name
        for column in columns
        if column.choices
        and column.name in source.columns
        and places(source.headings(column.name)[0], table.layout.headings)
    ]
    columns += [Column(_AS_WRITTEN + name, "text", "") for name in with_choices]
    read_twice = {_AS_WRITTEN + name: source.columns[name] for name in with_choices}
    source = source.model_copy(update={"columns": source.columns | read_twice})

    def work(batch: Batch) -> tuple[list[Code], dict[str, tuple[str, ...]], Counter[str]]:
        words = {name: batch.labels[_AS_WRITTEN + name].names[:_MOST_WORDS] for name in with_choices}
        return _codes(batch), words, _floating_without_reset(batch)

    found: dict[str, Code] = {}
    for codes, words, floating in reader.read([source], columns, work, role="positions", credit_heads=[_CREDIT]):
        contents.floating_without_reset += floating.total()
        contents.floating_by_code.update(floating)
        for name, written in words.items():
            contents.words[name] = list(dict.fromkeys([*contents.words.get(name, ()), *filter(None, written)]))
        if len(found) <= MOST_CODES:
            add_up(found, codes)
    contents.codes = found if len(found) <= MOST_CODES else None


def _floating_without_reset(batch: Batch) -> Counter[str]:
    if "rate_type" not in batch.labels:
        return Counter()
    is_floating = batch.labels["rate_type"].among(["floating"])
    lacking = is_floating & (batch.dates.get("reset_date", NO_DATE) == NO_DATE)
    if CODE not in batch.labels:
        return Counter({"": int(lacking.sum())})
    codes = batch.labels[CODE]
    by_code: Counter[str] = Counter()
    for code, rows in zip(*np.unique(codes.codes[lacking], return_counts=True), strict=True):
        by_code[folded(codes.names[code])] += int(rows)
    return by_code


def _with_one_head(table: AccountTable, head: str) -> Source:
    """The table's entry, changed so that every row has this head and keeps its code in a column of its own."""
    source = table.source
    columns = _less_head(source.columns)
    constants = source.constants | {"head": head}
    if table.coded_by:
        columns[CODE] = table.coded_by
    else:
        constants[CODE] = ""
    lookups = [_open_to_new_codes(table, file) if file is table.head_lookup else file.lookup for file in table.lookups]
    return source.model_copy(
        update={"columns": columns, "constants": constants, "values": _less_head(source.values), "lookups": lookups}
    )


def _open_to_new_codes(table: AccountTable, file: LookupFile) -> Lookup:
    """The table of heads still gives its other columns, and a code that it lacks is no fault."""
    of_the_head = key(table.source.headings("head")[0])
    headings = told_apart(file.layout.headings)
    others = {name: headings[place] for name, place in file.offered if key(name) != of_the_head}
    return file.lookup.model_copy(update={"optional": True, "take": others})


def _less_head(section: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in section.items() if name != "head"}


def _codes(batch: Batch) -> list[Code]:
    amounts = without_blanks(own_amounts(batch)) if "amount" in batch.money else amounts_in(batch, "amount")
    classes = batch.labels.get("asset_class")
    is_performing = classes.among(["", STANDARD]) if classes else np.ones(len(batch), np.bool_)
    provisions = np.where(is_performing, 0, amounts_in(batch, "provision"))
    return list(islice(codes_in(batch, amounts, provisions), MOST_CODES + 1))


def _read_schedule(table: AccountTable, reader: Reader, contents: Contents) -> None:
    """It has no codes, so all its principal stands under a blank one."""
    flows = read_cash_flows(reader, table.source)
    contents.codes = {"": Code("", rows=len(flows.rows), totals=_in_rupees(int(flows.principal.sum())))}


def _read_ledger(table: AccountTable, reader: Reader, contents: Contents) -> None:
    source = table.source
    rulebook = table.folder.rulebook.asset_liability
    assert isinstance(source, LedgerSource) and rulebook is not None
    contents.codes = _ledger_codes(table)
    spellings = {"head": head_spellings(rulebook)}
    heads = tuple(rulebook.head)
    ledger = read_balances(reader, source, heads, credit_heads(rulebook), spellings, rulebook.provisions_head)
    contents.balances = ledger.balances


def _ledger_codes(table: AccountTable) -> dict[str, Code]:
    """Every line, whether or not it has a head. A credit is negative."""
    source = table.source
    columns = {name: headings for name, headings in source.columns.items() if name not in ("head", "due")}
    if table.coded_by:
        columns["id"] = table.coded_by
    without_heads = source.model_copy(
        update={"columns": columns, "lookups": [], "values": {}, "constants": _less_head(source.constants)}
    )
    codes: dict[str, Code] = {}
    for line in ledger_accounts(table.folder.root, without_heads, table.folder.settings):
        add_up(codes, [Code(line.code, line.name, 1, _in_rupees(line.debit), groups=line.groups[::-1])])
    return codes


def _in_rupees(paise: int) -> Counter[str]:
    return Counter({HOME_CURRENCY: paise})
