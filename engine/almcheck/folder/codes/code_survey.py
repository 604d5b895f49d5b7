"""Reads a table of accounts for the step at which heads are given: its totals by code, and a row of each kind.

The table is read without its table of heads wherever it can be, so that choosing a head does not read it again.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import day_number
from almcheck.folder.project import Folder, signature
from almcheck.folder.tables import AccountTable, TableKey, offered_headings
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.intake.cash_flows import CashFlows, read_cash_flows
from almcheck.intake.layout import places
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.reader import Reader
from almcheck.intake.source import Source, folded
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.reading import gathered
from almcheck.model.columns import Column
from almcheck.model.format_words import STANDARD
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.setup.code_totals import CODE, Code, add_up, amounts_in, codes_in, how_paid, without_blanks

MOST_CODES = 20_000
_BETWEEN_PARTS = " / "
# Two heads that stand in for the real ones, so that every row is read as of one side.
_DEBIT = "debit"
_CREDIT = "credit"
# The reader takes these for blanks, though a table of heads may list them. A prefix carries them past it.
_LIKE_BLANKS = ("NA", "N/A", "N.A.", "NULL", "NIL", "NONE", "#N/A", "-")
_AS_WRITTEN = "as written:"
# A large odd number, by which each fact of a row is mixed into the number that stands for its shape.
_MIXER = 1_000_000_007


class Specimens(NamedTuple):
    """Some rows that stand for the rest. Rows of one shape have the same words, and fill the same columns."""

    batch: Batch
    # For each row, its folded code and its shape.
    codes: list[str]
    shapes: list[int]


@dataclass(eq=False)
class Survey:
    # By folded code, with amounts in paise. None where there are too many to list.
    codes: dict[str, Code] | None = field(default_factory=dict)
    # By folded code, its cell under each of the headings that decide the head.
    parts: dict[str, tuple[str, ...]] = field(default_factory=dict)
    specimens: list[Specimens] = field(default_factory=list)
    faults: Sequence[Fault] = ()


def code_of(parts: Sequence[str]) -> str:
    """As in "HL / Retail", where two columns together decide the head."""
    if len(parts) == 1 or not any(parts):
        return "".join(parts)
    return _BETWEEN_PARTS.join(f"“{part}”" if "/" in part else part for part in parts)


def faults_in(faults: Faults) -> Sequence[Fault]:
    try:
        faults.refuse_if_any()
    except Refusal as refusal:
        return refusal.faults
    return ()


def survey_of(table: AccountTable, headings: Sequence[str], *, as_credits: bool = False) -> Survey:
    """The codes are under `headings`. Where a file marks the sides, a debit is positive unless read `as_credits`."""
    folder = table.folder
    source = _without_heads(table, headings, _CREDIT if as_credits else _DEBIT)
    settings = folder.settings.model_dump_json(include={"as_of", "unit", "fx", "rulebook", "cash_flows"})
    state = (settings, folder.rulebook_sha256, schedule_signatures(folder))
    return _read(AccountTable(folder, table.loc, source).as_cache_key(*state), len(headings))


def schedule_signatures(folder: Folder) -> tuple[object, ...]:
    """They change when the repayment schedule does."""
    with suppress(Refusal):
        if schedule := folder.settings.cash_flows:
            return tuple(map(signature, folder.files_of(schedule).values()))
    return ()


def _part(number: int) -> str:
    """The column in which one part of each row's code is read."""
    return f"{CODE} {number}"


def _without_heads(table: AccountTable, headings: Sequence[str], head: str) -> Source:
    """The table's entry, changed so that every row has this head and keeps its code in columns of its own."""
    source = table.source
    left_out = {"head"}
    lookups = []
    for file in table.lookups:
        if file is not table.head_lookup:
            lookups.append(file.lookup)
        elif _shapes_the_totals(table, file, headings):
            # A column that is headed "head" would clash with the head that stands in, unless it is read as the code.
            clashing = {"head"} - set(map(key, headings))
            taken = {name: file.layout.headings[place] for name, place in file.offered if key(name) not in clashing}
            lookups.append(file.lookup.model_copy(update={"optional": True, "take": taken}))
        else:
            left_out.update(column.name for column in _given_by(table, file))

    columns = {name: heading for name, heading in source.columns.items() if name not in left_out}
    values = {name: meanings for name, meanings in source.values.items() if name not in left_out}
    own_names = {column.name for column in table.columns} - left_out - source.constants.keys()
    for number, heading in enumerate(headings):
        is_in_the_file = places(heading, table.layout.headings)
        # A key may call a column by our name for it.
        columns[_part(number)] = heading if is_in_the_file else source.headings(heading)[0]
        values[_part(number)] = {word: _AS_WRITTEN + word for word in _LIKE_BLANKS}
        # A heading that is read under its own name would no longer be, once it is mapped to the code.
        for name in own_names:
            if is_in_the_file and key(name) == key(heading) and table.layout.places(name):
                columns.setdefault(name, heading)
    constants = source.constants | {"head": head}
    return source.model_copy(update={"columns": columns, "constants": constants, "values": values, "lookups": lookups})


def _given_by(table: AccountTable, file: LookupFile) -> list[Column]:
    offered = offered_headings(file)
    return [
        column
        for column in table.columns
        if column.name not in table.source.constants
        and any(places(heading, offered) for heading in table.source.headings(column.name))
    ]


def _shapes_the_totals(table: AccountTable, file: LookupFile, headings: Sequence[str]) -> bool:
    """Whether the table of heads gives more than plain choices, such as a rate, a class or a filter's column."""
    source = table.source
    if any(column.kind != "choice" or column.name == "asset_class" for column in _given_by(table, file)):
        return True
    keys = [heading for lookup in source.lookups for heading in lookup.pairs]
    needed = [*headings, *keys, *source.where, *source.not_blank, source.side_column or ""]
    spellings = [spelling for heading in needed for spelling in (heading, *source.headings(heading))]
    return any(places(spelling, offered_headings(file)) for spelling in spellings if spelling)


@lru_cache(maxsize=64)
def _read(asked: TableKey, part_count: int) -> Survey:
    table = asked.table
    folder = table.folder
    parts = [_part(number) for number in range(part_count)]
    columns = [column for column in table.columns if column.name != "head"]
    columns += [Column("head", "choice", "", (_DEBIT, _CREDIT)), *(Column(part, "text", "") for part in parts)]
    schedule = schedule_of(folder)
    as_of = day_number(folder.settings.as_of)
    survey = Survey()
    found: dict[str, Code] = {}

    def work(batch: Batch) -> tuple[list[Code], dict[str, tuple[str, ...]], Specimens] | None:
        parts_by_code = _label_with_codes(batch, parts)
        if parts_by_code is None:
            return None
        return _totals(batch), parts_by_code, _specimens(batch, as_of, schedule)

    faults = Faults()
    reader = Reader(folder.settings, folder.root, faults)
    seen: set[tuple[str, int]] = set()
    with gathered(faults):
        for outcome in reader.read([table.source], columns, work, role="positions", credit_heads=[_CREDIT]):
            if outcome is None or len(found) > MOST_CODES:
                return Survey(None)
            codes, parts_by_code, specimens = outcome
            add_up(found, codes)
            survey.parts = parts_by_code | survey.parts
            survey.specimens += _unseen(specimens, seen)
    if len(found) > MOST_CODES:
        return Survey(None)
    survey.codes = found
    survey.faults = faults_in(faults)
    # The reader refuses a book with no rows. This is only one table of the book, and may rightly have none.
    is_empty = not found and any(file.role == "positions" for file in reader.inputs)
    if is_empty and [fault.kind for fault in survey.faults] == ["file"]:
        survey.faults = ()
    return survey


def schedule_of(folder: Folder) -> CashFlows | None:
    """Its own faults are told with its own table."""
    with suppress(Refusal):
        if schedule := folder.settings.cash_flows:
            folder.files_of(schedule)
            return read_cash_flows(Reader(folder.settings, folder.root, Faults()), schedule)
    return None


def _label_with_codes(batch: Batch, parts: Sequence[str]) -> dict[str, tuple[str, ...]] | None:
    """Puts one column of codes in the place of its parts, and gives each code's parts. None if they are too many."""
    columns = [batch.labels.pop(part) for part in parts]
    firsts = np.zeros(1, np.intp)
    numbers = np.zeros(len(batch), np.int64)
    for labels in columns:
        _, firsts, numbers = np.unique(
            numbers * len(labels.names) + labels.codes, return_index=True, return_inverse=True
        )
    if len(firsts) > MOST_CODES:
        return None
    cells = [
        tuple(labels.names[labels.codes[first]].removeprefix(_AS_WRITTEN) for labels in columns) for first in firsts
    ]
    batch.labels[CODE] = Labels(numbers, tuple(map(code_of, cells)))
    return {folded(code_of(of_a_code)): of_a_code for of_a_code in cells}


def _totals(batch: Batch) -> list[Code]:
    amounts = without_blanks(own_amounts(batch))
    filled = _filled(batch)
    classes = batch.labels.get("asset_class")
    has_no_class = classes.among([""]) if classes else np.ones(len(batch), np.bool_)
    is_standard = classes.among([STANDARD]) if classes else np.zeros(len(batch), np.bool_)
    is_performing = is_standard | (has_no_class & ~filled.get("npa_date", np.zeros(len(batch), np.bool_)))
    provisions = np.minimum(np.abs(amounts_in(batch, "provision")), np.maximum(amounts, 0))
    if "frequency" in batch.numbers:
        filled |= how_paid(batch.numbers["frequency"] == 0)
    return list(codes_in(batch, amounts, np.where(is_performing, 0, provisions), filled))


def _filled(batch: Batch) -> dict[str, NDArray[np.bool_]]:
    """For each column of amounts, dates or numbers, the rows that have a value."""
    filled = {name: (paise != NO_MONEY) & (paise != 0) for name, paise in batch.money.items()}
    filled |= {name: days != NO_DATE for name, days in batch.dates.items()}
    return filled | {name: ~np.isnan(numbers) for name, numbers in batch.numbers.items()}


def _specimens(batch: Batch, as_of: int, schedule: CashFlows | None) -> Specimens:
    """The first row of each code and shape."""
    facts: list[np.ndarray] = list(_filled(batch).values())
    facts += [paise > 0 for paise in batch.money.values()]
    facts += [days > as_of for days in batch.dates.values()]
    facts += [numbers > 0 for numbers in batch.numbers.values()]
    for name, labels in batch.labels.items():
        if name != CODE:
            facts.append(np.array([hash(word) for word in labels.names], np.int64)[labels.codes])
    if schedule:
        facts.append(schedule.find(batch) >= 0)
    shapes = np.zeros(len(batch), np.int64)
    for fact in facts:
        shapes = shapes * _MIXER + fact
    codes = batch.labels[CODE]
    firsts = np.sort(np.unique(shapes * _MIXER + codes.codes, return_index=True)[1])
    # Without the file's headings, a fault names its column as we do.
    rows = replace(batch.take(firsts), headers={})
    del rows.labels[CODE]
    return Specimens(rows, [folded(codes.names[code]) for code in codes.codes[firsts]], shapes[firsts].tolist())


def _unseen(specimens: Specimens, seen: set[tuple[str, int]]) -> list[Specimens]:
    """Those that no earlier batch had, as a list of one or none. They are added to `seen`."""
    kinds = list(zip(specimens.codes, specimens.shapes, strict=True))
    at = [index for index, kind in enumerate(kinds) if kind not in seen]
    seen.update(kinds)
    if not at:
        return []
    rows = specimens.batch.take(np.array(at, np.intp))
    return [Specimens(rows, [specimens.codes[index] for index in at], [specimens.shapes[index] for index in at])]
