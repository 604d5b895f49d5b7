"""Tries the run's own slotting on the heads as they stand, to learn before a run what it would refuse.

Of a register it slots one row of each kind. Of the ledger it slots every row that a run would make.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from almcheck.folder.codes.code_survey import Specimens, Survey, faults_in, schedule_of, schedule_signatures
from almcheck.folder.codes.coded_table import CodedTable
from almcheck.folder.project import Folder
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.ladder.filling import as_item, as_position, by_row, due_for_want_of_a_date, misplaced_dues
from almcheck.ladder.pools import set_aside
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slotter
from almcheck.ladder.tally import Tally
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.rulebook.loading import load_policy
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy

# A code's head and its other choices, as pairs of a column and a word.
_Choices = tuple[tuple[str, str], ...]


@dataclass
class LedgerTrial:
    # The lines of each head that is in no register and cannot be slotted, with the faults of the row that they make.
    unfillable: list[tuple[list[Balance], Sequence[Fault]]] = field(default_factory=list)
    # The lines that have a due and cannot have one.
    misplaced: list[tuple[str, int]] = field(default_factory=list)
    # The lines that are taken as due at once, for want of a date.
    undated: list[Balance] = field(default_factory=list)


@dataclass(frozen=True)
class _FolderKey:
    """Lets a cache be keyed by a folder's state, and still hand the folder to the function that is cached."""

    folder: Folder = field(compare=False)
    state: object


class _Row(NamedTuple):
    """A specimen to be slotted, and the codes whose rows it stands for."""

    place: int
    code: str
    choices: _Choices
    # For each code, the number of its own row of this kind.
    alike: dict[str, int]


def context_of(folder: Folder) -> RunContext:
    """The run's own, except that no fault of the policy or the schedule is told: each has its own step."""
    return _context(_key_of(folder))


def _key_of(folder: Folder) -> _FolderKey:
    settings = folder.settings.model_dump_json(exclude={"trial_balance"})
    try:
        policy = folder.policy.text
    except Refusal:
        policy = ""
    return _FolderKey(folder, (folder.root, settings, policy, folder.rulebook_sha256, schedule_signatures(folder)))


@lru_cache(maxsize=4)
def _context(asked: _FolderKey) -> RunContext:
    folder = asked.folder
    rulebook = folder.rulebook.asset_liability
    assert rulebook is not None
    # No curves are read: a missing one leaves a figure unknown, and never has a row refused.
    return RunContext(rulebook, folder.settings, _policy_of(folder, rulebook), cash_flows=schedule_of(folder))


def _policy_of(folder: Folder, rulebook: Rulebook) -> Policy:
    with suppress(Refusal):
        if name := folder.settings.policy:
            return load_policy(folder.path(name), name, rulebook)
    return Policy(repricing_lag={})


def refused_codes(coded: CodedTable) -> dict[str, list[Fault]]:
    """By folded code of a register, why a run would refuse some of its rows under the head that it has."""
    names = ["head", *(column.name for column in coded.table.columns if column.kind == "choice")]
    surveys = {head: coded.survey_on_side_of(head) for head in {row.head for row in coded.counted[1]} if head}
    by_survey: dict[Survey, list[tuple[str, _Choices]]] = {}
    for row in coded.counted[1]:
        if row.head:
            choices = tuple({name: row.words[name] for name in names if name in row.words}.items())
            by_survey.setdefault(surveys[row.head], []).append((row.key, choices))
    asked = _key_of(coded.table.folder)
    refused: dict[str, list[Fault]] = {}
    for survey, codes in by_survey.items():
        refused |= _refused(asked, survey, tuple(codes))
    return refused


@lru_cache(maxsize=64)
def _refused(asked: _FolderKey, survey: Survey, codes: tuple[tuple[str, _Choices], ...]) -> dict[str, list[Fault]]:
    context = _context(asked)
    refused: dict[str, list[Fault]] = {}
    for specimens in survey.specimens:
        for fault, row in _faults_of(specimens, dict(codes), context):
            # A blank is shared by every row of its shape. Any other fault may be this row's alone.
            for code in row.alike if fault.value is None or fault.column == "head" else [row.code]:
                refused.setdefault(code, []).append(replace(fault, row=row.alike[code]))
    return refused


def _faults_of(
    specimens: Specimens, choices: Mapping[str, _Choices], context: RunContext
) -> Iterator[tuple[Fault, _Row]]:
    by_kind: dict[tuple[int, _Choices], _Row] = {}
    for index, (code, shape) in enumerate(zip(specimens.codes, specimens.shapes, strict=True)):
        if code in choices:
            row = by_kind.setdefault((shape, choices[code]), _Row(index, code, choices[code], {}))
            row.alike[code] = int(specimens.batch.rows[index])
    rows = {int(specimens.batch.rows[row.place]): row for row in by_kind.values()}
    # Only the first few faults of a kind are told, so the rows that are left are tried again.
    while rows:
        # Pass-through certificates are repaid by their pools, which only the whole book gives.
        batch, _ = set_aside(_with_choices(specimens.batch, list(rows.values())), context)
        faults = [fault for fault in _slotted(batch, context)[1] if fault.row in rows] if len(batch) else []
        if not faults:
            return
        yield from ((fault, rows[fault.row]) for fault in faults if fault.row)
        at_fault = {fault.row for fault in faults}
        rows = {number: row for number, row in rows.items() if number not in at_fault}


def _with_choices(specimens: Batch, rows: Sequence[_Row]) -> Batch:
    batch = specimens.take(np.array([row.place for row in rows], np.intp))
    choices = [dict(row.choices) for row in rows]
    for column in {column for of_a_row in choices for column in of_a_row}:
        words = [of_a_row.get(column, "") for of_a_row in choices]
        names = tuple(dict.fromkeys(words))
        batch.labels[column] = Labels(np.array([names.index(word) for word in words], np.int32), names)
    return batch


def _slotted(batch: Batch, context: RunContext) -> tuple[Tally, Sequence[Fault]]:
    faults = Faults()
    tally = Slotter(context, faults, Tally()).slot(batch)
    return tally, faults_in(faults)


def try_ledger(ledger: Ledger, context: RunContext) -> LedgerTrial:
    """`ledger.filled` are the heads that a run would take from it."""
    trial = LedgerTrial()
    trial.misplaced = [(fault.file, fault.row or 0) for fault in misplaced_dues(ledger, context.rulebook)]
    for name, lines in by_row(ledger).items():
        first = lines[0]
        if not sum(line.paise for line in lines) or (first.file, first.row) in trial.misplaced:
            continue
        if first.is_reconciling:
            if _slotted(as_item(name, lines, context.rulebook), context)[1]:
                trial.misplaced += [(line.file, line.row) for line in lines]
        elif first.head in ledger.filled:
            tally, faults = _slotted(as_position(name, lines), context)
            if faults:
                trial.unfillable.append((lines, faults))
            elif due_for_want_of_a_date(context, tally):
                trial.undated += lines
    return trial
