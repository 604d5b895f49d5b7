"""How the step at which heads are given stands: whether it is ready, and if not, each reason why."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from almcheck.folder.codes import head_balance
from almcheck.folder.codes.coded_table import CodedTable, CodeRow, awaited_files
from almcheck.folder.codes.head_memory import HeadMemory
from almcheck.folder.codes.head_notes import Note, Notes, Weight, notes_on_ledger, notes_on_register
from almcheck.folder.tie_out import has_amounts, ledger_by_codes, tie_out_by_codes
from almcheck.intake.ledger.trial_balance import Ledger
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import rupees
from almcheck.model.results.ledger import HeadTie
from almcheck.model.wording import in_rupees, listed
from almcheck.pack import references

ConcernKind = Literal[
    "awaited",
    "unread",
    "too_many",
    "headless",
    "weak",
    "refused",
    "doubted",
    "contradicted",
    "unseen",
    "balance",
    "ties",
]
# These are settled code by code, on this step.
OF_CODES: tuple[ConcernKind, ...] = ("headless", "weak", "refused", "doubted", "contradicted", "unseen")
_DOUBTS: tuple[ConcernKind, ...] = ("doubted", "contradicted")


@dataclass(frozen=True)
class Concern:
    """One reason why the step is not ready."""

    kind: ConcernKind
    says: str
    # The table that it is about, counted from 0.
    number: int | None = None


@dataclass(frozen=True)
class HeadStatus:
    tables: Sequence[CodedTable]

    @property
    def is_ready(self) -> bool:
        """If so, a run is not refused for anything that a head lacks, and the book balances and ties."""
        return not self.concerns

    @cached_property
    def concerns(self) -> list[Concern]:
        concerns = [*self._of_the_files(), *self._of_the_codes()]
        concerns += [Concern("balance", imbalance.says) for imbalance in self._imbalances if imbalance.is_grave]
        if apart := [tie for tie in self.ties or () if tie.difference]:
            concerns.append(Concern("ties", Message("Heads that do not tie: {count}.", count=len(apart))))
        return concerns

    @property
    def remarks(self) -> list[str]:
        """Differences that a run allows."""
        return [imbalance.says for imbalance in self._imbalances if not imbalance.is_grave]

    @property
    def awaits_a_choice(self) -> bool:
        """Whether some code must still be settled. A doubt is not among these, since it may be accepted after a run."""
        return any(concern.kind in OF_CODES and concern.kind not in _DOUBTS for concern in self.concerns)

    @property
    def has_proposals(self) -> bool:
        """Whether some saved heads have not been agreed to yet."""
        return any(row.is_proposal for coded in self.tables for row in coded.codes)

    @cached_property
    def ties(self) -> list[HeadTie] | None:
        return tie_out_by_codes(self.tables)

    @property
    def has_a_ledger(self) -> bool:
        return any(coded.table.is_ledger for coded in self.tables)

    @cached_property
    def notes(self) -> list[Notes]:
        """For each table."""
        memory = HeadMemory.of(self.tables[0].table.folder)
        notes = []
        for coded in self.tables:
            if not coded.table.is_ledger:
                notes.append(notes_on_register(coded, memory))
            elif self._ledger:
                notes.append(notes_on_ledger(coded, self._ledger, self._headless_in_registers))
            else:
                notes.append({})
        return notes

    def notes_on(self, number: int, row: CodeRow) -> list[Note]:
        return self.notes[number].get(row.key, [])

    def needs_attention(self, number: int, row: CodeRow) -> bool:
        return not row.head or row.is_weak or any(note.weight != "remark" for note in self.notes_on(number, row))

    @cached_property
    def _ledger(self) -> Ledger | None:
        return ledger_by_codes(self.tables)

    @property
    def _is_whole(self) -> bool:
        """Whether every row of every table is read and has a head."""
        are_read = all(has_amounts(coded) and not coded.faults for coded in self.tables)
        return are_read and all(row.head for coded in self.tables for row in coded.counted[1])

    @property
    def _headless_in_registers(self) -> int:
        registers = [coded for coded in self.tables if not coded.table.is_ledger]
        return _paise([row for coded in registers for row in coded.counted[1] if not row.head])

    @cached_property
    def _imbalances(self) -> list[head_balance.Imbalance]:
        found: list[head_balance.Imbalance] = []
        for coded in self.tables:
            if coded.table.is_ledger and coded.codes and not coded.faults:
                found += head_balance.of_the_ledger(coded)
        if self._is_whole and self.tables[0].table.folder.settings.positions:
            found += head_balance.of_the_book(self.tables, self._ledger)
        return found

    def _of_the_files(self) -> Iterator[Concern]:
        if awaited := self._awaited():
            yield Concern("awaited", Message("Files that are awaited: {files}.", files=listed(awaited)))
        for number, coded in enumerate(self.tables):
            file = coded.table.source.file
            if coded.faults:
                yield Concern("unread", Message("Some rows of {file} cannot be read.", file=file), number)
            elif not coded.is_editable and not coded.counted[1]:
                yield Concern("too_many", Message("{file} has too many codes to give each a head.", file=file), number)

    def _awaited(self) -> list[str]:
        folder = self.tables[0].table.folder
        names = []
        for _, source in references.sources(folder.settings):
            try:
                names += awaited_files(folder, source)
            except Refusal:
                # It lies outside the folder.
                names.append(source.file)
        return list(dict.fromkeys(names))

    def _of_the_codes(self) -> Iterator[Concern]:
        rows = [row for coded in self.tables for row in coded.counted[1]]
        if headless := [row for row in rows if not row.head]:
            amount = in_rupees(rupees(_paise(headless)))
            says = Message("Codes with no head saved: {count}, for {amount}.", count=len(headless), amount=amount)
            yield Concern("headless", says)
        if weak := sum(row.is_weak for row in rows):
            yield Concern("weak", Message("Guessed heads to confirm: {count}.", count=weak))
        if refused := self._count("refused"):
            yield Concern("refused", Message("Codes for which the run would be refused: {count}.", count=refused))
        if doubted := self._count("doubted"):
            yield Concern("doubted", Message("Ledger lines whose accounts are in no register: {count}.", count=doubted))
        if contradicted := self._count("contradicted"):
            says = Message("Codes whose repayment the file contradicts: {count}.", count=contradicted)
            yield Concern("contradicted", says)
        if unseen := self._count("unseen"):
            yield Concern("unseen", Message("Repayments to check: {count}.", count=unseen))

    def _count(self, weight: Weight) -> int:
        """How many codes have such a note."""
        return sum(any(note.weight == weight for note in notes) for table in self.notes for notes in table.values())


def _paise(rows: Sequence[CodeRow]) -> int:
    return sum(abs(row.code.total) for row in rows)
