"""Reads the trial balance for the step at which heads are given: every line's code, and the ledger of a run."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from almcheck.folder.codes.code_survey import Survey, code_of, faults_in
from almcheck.folder.tables import AccountTable, TableKey
from almcheck.intake.doubts import Doubt
from almcheck.intake.layout import places
from almcheck.intake.ledger.lines import LedgerRowSelector
from almcheck.intake.ledger.trial_balance import Balance, LedgerLine, ledger_accounts, read_balances
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Reader
from almcheck.intake.source import folded
from almcheck.intake.sources import SourceFiles, expand
from almcheck.ladder.reading import credit_heads, gathered
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Faults, Refusal
from almcheck.rulebook.vocabulary import head_spellings
from almcheck.setup.code_totals import Code, add_up

_ROWS_AT_A_TIME = 1_000


@dataclass(eq=False)
class LedgerSurvey(Survey):
    """Its codes are those of every line, with a head or without, and a credit is negative."""

    # The lines that have a head, as a run reads them.
    balances: Sequence[Balance] = ()
    doubts: Sequence[Doubt] = ()
    # By file and row, each line's folded code.
    code_in_row: dict[tuple[str, int], str] = field(default_factory=dict)


def ledger_survey_of(table: AccountTable, headings: Sequence[str]) -> LedgerSurvey:
    """The codes are under `headings`."""
    settings = table.folder.settings.model_dump_json(include={"as_of", "unit", "fx", "rulebook"})
    return _read(table.as_cache_key(settings, table.folder.rulebook_sha256), tuple(headings))


@lru_cache(maxsize=16)
def _read(asked: TableKey, headings: tuple[str, ...]) -> LedgerSurvey:
    table = asked.table
    folder = table.folder
    source = table.folder.settings.trial_balance
    rulebook = folder.rulebook.asset_liability
    assert source is not None and rulebook is not None
    survey = LedgerSurvey()
    faults = Faults()
    reader = Reader(folder.settings, folder.root, faults)
    with gathered(faults):
        for file in expand(folder.root, source.file):
            _add_codes(survey, table, file, headings)
        spellings = {"head": head_spellings(rulebook)}
        heads = tuple(rulebook.head)
        ledger = read_balances(reader, source, heads, credit_heads(rulebook), spellings, rulebook.provisions_head)
        survey.balances = ledger.balances
    survey.faults = faults_in(faults)
    survey.doubts = reader.doubts
    return survey


def _add_codes(survey: LedgerSurvey, table: AccountTable, file: str, headings: Sequence[str]) -> None:
    assert survey.codes is not None
    for line, parts in _lines_with_parts(table, file, headings):
        code = code_of(parts)
        name = line.name if headings else ""
        add_up(survey.codes, [Code(code, name, 1, Counter({HOME_CURRENCY: line.debit}), groups=line.groups[::-1])])
        survey.parts.setdefault(folded(code), parts)
        survey.code_in_row[file, line.row] = folded(code)


def _lines_with_parts(
    table: AccountTable, file: str, headings: Sequence[str]
) -> list[tuple[LedgerLine, tuple[str, ...]]]:
    """Each line, with its cell under each of the headings."""
    folder = table.folder
    source = table.source
    # A key may call a column by our name for it.
    spelt = [heading if places(heading, table.layout.headings) else source.headings(heading)[0] for heading in headings]
    columns = {name: mapped for name, mapped in source.columns.items() if name not in ("head", "due")}
    if len(spelt) == 1:
        columns["id"] = spelt[0]
    constants = {name: value for name, value in source.constants.items() if name != "head"}
    changes = {"file": file, "columns": columns, "lookups": [], "values": {}, "constants": constants}
    without_heads = source.model_copy(update=changes)
    lines = ledger_accounts(folder.root, without_heads, folder.settings)
    found: dict[int, tuple[LedgerLine, tuple[str, ...]]] = {}
    for line in lines:
        found[line.row] = (line, (line.code,) if spelt else ())
    # Without its heads, an account that equals its neighbours may pass for their total.
    missed = [line for line in _lines_of_a_run(table, file) if line.row not in found]
    own = AccountTable(folder, table.loc, without_heads)
    for line, parts in _with_cells(own, missed if len(spelt) <= 1 else [*lines, *missed], spelt):
        found[line.row] = (line, parts)
    return [found[row] for row in sorted(found)]


def _lines_of_a_run(table: AccountTable, file: str) -> list[LedgerLine]:
    """Those that a run takes for accounts, with the heads as they stand."""
    folder = table.folder
    rulebook = folder.rulebook.asset_liability
    assert rulebook is not None
    heads = (*rulebook.head, OFF_BALANCE_SHEET, LOAN_PROVISIONS)
    columns = [replace(column, choices=heads) if column.name == "head" else column for column in table.columns]
    schema = Schema(columns, [*credit_heads(rulebook), LOAN_PROVISIONS], {"head": head_spellings(rulebook)})
    try:
        rows = LedgerRowSelector(SourceFiles(folder.root, table.source, schema, folder.settings).open(file)).rows
    except Refusal:
        # It is told when the balances are read.
        return []
    kept = (row for row in rows.values() if row.is_kept)
    return [LedgerLine(row.number, row.line.code, row.name, row.groups, row.line.value) for row in kept]


def _with_cells(
    table: AccountTable, lines: Sequence[LedgerLine], headings: Sequence[str]
) -> Iterator[tuple[LedgerLine, tuple[str, ...]]]:
    rows: dict[int, list[str]] = {}
    for line in lines:
        if line.row not in rows:
            rows = table.rows(line.row, _ROWS_AT_A_TIME)
        cells = dict(enumerate(rows[line.row]))
        found = (places(heading, table.layout.headings) for heading in headings)
        yield line, tuple(tidy(cells.get(at[0], "")) if at else "" for at in found)
