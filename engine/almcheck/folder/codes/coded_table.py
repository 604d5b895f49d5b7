"""A table of accounts, seen as a list of codes that each need a head."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.folder.code_table import CodeFile, Entry
from almcheck.folder.codes.code_survey import Survey, survey_of
from almcheck.folder.codes.head_grounds import Ground, ground_of, names_of, offer_for, shared_side
from almcheck.folder.codes.ledger_survey import ledger_survey_of
from almcheck.folder.labels import choices_of
from almcheck.folder.project import Folder
from almcheck.folder.tables import AccountTable, offered_headings, tables_of
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.layout import places
from almcheck.intake.source import Source, folded
from almcheck.intake.sources import expand
from almcheck.model.columns import Column
from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.notation.words import is_blank
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings, worksheet_conditions
from almcheck.setup.code_totals import Code
from almcheck.setup.heads import Heads

REPAYMENT = "repayment"
_SIDES = {"asset": Message("Assets"), "liability": Message("Liabilities"), "both": Message("Derivatives")}


@dataclass
class CodeRow:
    """One row of the page's list of codes."""

    code: Code
    # Its head and its other columns, as the files have them.
    words: dict[str, str] = field(default_factory=dict)
    # Whether its saved head is one that `init` proposed, and that nobody has agreed to yet.
    is_proposal: bool = False
    # For a code with no saved head: the head that we suggest, and when such a line is due.
    offered: str = ""
    offered_due: str = ""
    # What the proposed or the offered head rests on.
    ground: Ground | None = None
    # Its cell under each of the headings that decide the head.
    parts: tuple[str, ...] = ()
    # By column, what the files have that is none of its choices.
    unknown: dict[str, str] = field(default_factory=dict)
    is_in_the_table_of_heads: bool = False

    @property
    def head(self) -> str:
        return self.words.get("head", "")

    @property
    def key(self) -> str:
        """Its code, in the form in which codes are compared."""
        return folded(self.code.code)

    @property
    def is_weak(self) -> bool:
        """Whether its head is a proposal that must be confirmed by itself."""
        return bool(self.ground and self.ground.is_weak)


def coded_tables(folder: Folder) -> list["CodedTable"]:
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return []
    return [CodedTable(table, rulebook) for table in tables_of(folder) if not table.is_schedule]


def awaited_files(folder: Folder, source: Source) -> list[str]:
    """Those that an entry names, and that the folder does not have."""
    try:
        names = list(expand(folder.root, source.file))
    except Refusal:
        return [source.file]
    names += [lookup.file for lookup in source.lookups]
    return [name for name in names if not folder.path(name).is_file()]


@dataclass(frozen=True)
class CodedTable:
    table: AccountTable
    rulebook: Rulebook

    @cached_property
    def heads(self) -> dict[str, dict[str, str]]:
        """The heads to choose from: under the title of each side, their labels by id."""
        by_side: dict[str, dict[str, str]] = {}
        for side, title in _SIDES.items():
            by_side[title] = {head.id: RulebookWords(head.label) for head in self.rulebook.heads if head.side == side}
        if self.table.is_ledger:
            others = by_side[Message("Others")] = {}
            if self.rulebook.provisions_head:
                others[LOAN_PROVISIONS] = Message("Provisions against loans")
            others[OFF_BALANCE_SHEET] = Message("Off the balance sheet")
        return {title: heads for title, heads in by_side.items() if heads}

    @cached_property
    def head_labels(self) -> dict[str, str]:
        return {head: label for heads in self.heads.values() for head, label in heads.items()}

    @property
    def head_ids(self) -> tuple[str, ...]:
        return tuple(self.head_labels)

    @cached_property
    def awaited(self) -> list[str]:
        """Its files that are not in the folder."""
        try:
            return awaited_files(self.table.folder, self.table.source)
        except Refusal:
            # A file lies outside the folder, which is told among the survey's faults.
            return []

    @cached_property
    def headings(self) -> list[str]:
        """Those whose codes decide the head. There are none if every row has one head."""
        table = self.table
        if table.head_lookup:
            return list(table.head_lookup.lookup.pairs)
        return [table.coded_by] if table.coded_by else []

    @cached_property
    def survey(self) -> Survey:
        """It has no codes if the table cannot be read at all, and its faults then say why."""
        return self._listing[0]

    @cached_property
    def _listing(self) -> tuple[Survey, list[CodeRow]]:
        if self.awaited:
            return Survey(), []
        try:
            survey = self._surveyed(self.headings)
            return survey, self._rows(survey, self.file)
        except Refusal as refusal:
            return Survey(faults=refusal.faults), []

    def _surveyed(self, headings: Sequence[str]) -> Survey:
        table = self.table
        return ledger_survey_of(table, headings) if table.is_ledger else survey_of(table, headings)

    @property
    def is_editable(self) -> bool:
        """Not if it has too many codes to list."""
        return self.survey.codes is not None

    @cached_property
    def file(self) -> CodeFile | None:
        """Its table of heads, if it has one."""
        return CodeFile(self.table, self.table.head_lookup) if self.table.head_lookup else None

    @cached_property
    def codes(self) -> list[CodeRow]:
        """The largest first."""
        rows = self._listing[1]
        table = self.table
        if not table.is_ledger and sum(row.code.total for row in rows) < 0:
            # So that a register of credit balances, such as deposits, shows positive amounts.
            as_credits = survey_of(table, self.headings, as_credits=True).codes or {}
            for row in rows:
                row.code.totals = as_credits.get(row.key, row.code).totals
        _offer_heads(rows, table, names_of(self.rulebook))
        return rows

    @cached_property
    def counted(self) -> tuple[list[str], list[CodeRow]]:
        """The headings and the rows by which its accounts are added up under heads.

        They are its codes. If those are too many, they are the heads that its table of heads gives.
        """
        if self.is_editable:
            return (self.headings if self.codes else []), self.codes
        if not self.file:
            return [], []
        headings = self.table.source.headings("head")
        return headings, self._rows(self._surveyed(headings), None)

    @cached_property
    def faults(self) -> list[Fault]:
        """Why some of its rows, or all, cannot be read. That a code has no head is not among them."""
        if not self.is_editable:
            return list(self._surveyed(self.counted[0]).faults) if self.file else []
        faults = list(self.survey.faults)
        if self.table.is_ledger and not all(row.head for row in self.codes):
            return [fault for fault in faults if not self._is_of_the_head(fault)]
        return faults

    def _is_of_the_head(self, fault: Fault) -> bool:
        layout = self.table.layout
        of_the_head = layout.label("head") if "head" in layout.positions else "head"
        is_unmatched = bool(self.file and fault.kind == "unmatched_key" and fault.subject == self.file.file.name)
        return is_unmatched or fault.column == of_the_head

    def survey_on_side_of(self, head: str) -> Survey:
        """That of the counted rows, in which an amount is positive if it is on the side of this head."""
        return survey_of(self.table, self.counted[0], as_credits=self.rulebook.head[head].side == "liability")

    def _rows(self, survey: Survey, file: CodeFile | None) -> list[CodeRow]:
        codes = sorted((survey.codes or {}).values(), key=lambda code: -abs(code.total))
        parts = [survey.parts[folded(code.code)] for code in codes]
        entries = file.entries(parts) if file else [None] * len(codes)
        return [self._row(*listed, is_its_own_head=not file) for listed in zip(codes, parts, entries, strict=True)]

    def _row(self, code: Code, parts: tuple[str, ...], entry: Entry | None, *, is_its_own_head: bool) -> CodeRow:
        """With no table of heads, the code itself is read as the head."""
        written = {"head": code.code} if parts and is_its_own_head else {}
        written |= self.table.source.constants
        # The survey is remembered, so its own codes are left as they are.
        row = CodeRow(Code(**vars(code)), parts=parts)
        if entry:
            written |= entry.cells
            row.code.name = code.name or entry.name
            row.is_proposal = entry.is_proposal
            row.is_in_the_table_of_heads = True
        for column, text in written.items():
            row.words[column] = self.meaning(column, text)
            if column != "head" and not row.words[column] and not is_blank(text):
                row.unknown[column] = text
        return row

    @cached_property
    def _word_readers(self) -> dict[str, Callable[[str], str | None]]:
        readers = {column.name: word_reader(column, {}) for column in self.table.columns if column.kind == "choice"}
        return readers | {
            "head": word_reader(Column("head", "choice", "", self.head_ids), head_spellings(self.rulebook))
        }

    @cached_property
    def _explained(self) -> dict[str, dict[str, str]]:
        """By column, what alm.yaml says that each folded code means."""
        values = self.table.source.values
        return {name: {folded(code): meaning for code, meaning in values[name].items()} for name in values}

    def meaning(self, name: str, text: str) -> str:
        """Our word for what a file has under a column of choices, or "" if it is none of them."""
        read = self._word_readers.get(name)
        if not read:
            return text
        return read(self._explained.get(name, {}).get(folded(text), text)) or ""

    def _is_in_each_row(self, name: str) -> bool:
        """Whether the file itself gives a column, or a lookup other than the table of heads does."""
        table = self.table
        if name in table.source.constants or (self.file and name in self.file.places):
            return False
        others = [
            heading for file in table.lookups if file is not table.head_lookup for heading in offered_headings(file)
        ]
        return name in table.source.columns or bool(table.layout.places(name) or places(name, others))

    @cached_property
    def takes_due(self) -> bool:
        """Whether it may be said here when each line is due. Not if the ledger itself or another file says it."""
        if not (self.table.is_ledger and self.codes and self.rulebook.adjustments):
            return False
        return not self._is_in_each_row("due")

    @cached_property
    def settable(self) -> dict[str, Column]:
        """By name, the columns of choices that can be given for each code."""
        if self.table.is_ledger or not self.codes:
            return {}
        with_choices = (column for column in self.table.columns if column.name != "head" and choices_of(column))
        return {column.name: column for column in with_choices if not self._is_in_each_row(column.name)}

    @property
    def has_repayment_by_head(self) -> bool:
        """Whether the repayment is said here, or would have been proposed. Otherwise the file's own silence stands."""
        if REPAYMENT not in self.settable:
            return False
        is_by_code = bool(self.file and (REPAYMENT in self.file.places or self.file.file.lookup.proposed))
        return is_by_code or bool(self.table.source.constants.get(REPAYMENT))

    @cached_property
    def further(self) -> list[Column]:
        """The other columns that are shown unasked: those that go by code already, and those that a return lacks."""
        if not self.settable:
            return []
        wanted = self._asked_by_returns() | set(self.file.places if self.file else ())
        if self.has_repayment_by_head:
            wanted.add(REPAYMENT)
        if not self.headings:
            wanted.update(name for name, word in self.table.source.constants.items() if word)
        return [column for name, column in self.settable.items() if name in wanted]

    def _asked_by_returns(self) -> set[str]:
        """The columns that a return asks of this table's heads, and that have no default."""
        rulebook = self.rulebook
        heads = {row.head for row in self.codes}
        prepared = (None, *self.table.folder.settings.prepare)
        sheets = [sheet for sheet in rulebook.worksheets if sheet.prepared_as in prepared]
        asked: set[str] = set()
        for condition in worksheet_conditions(rulebook, sheets):
            named = condition.get("head", ())
            if heads.intersection([named] if isinstance(named, str) else list(named or ())):
                asked.update(condition)
        return {column.id for column in rulebook.columns if column.id in asked and not column.default}


def _offer_heads(rows: Sequence[CodeRow], table: AccountTable, names: Heads) -> None:
    """Suggests a head, from its name, for each code that has none, and finds what each proposal rests on."""
    side = shared_side(names, [row.head for row in rows])
    has_signs = any(row.code.total < 0 for row in rows)
    for row in rows:
        if table.is_ledger:
            is_debit = (row.code.total > 0) != (table.source.positive == "credit")
            side = None if not has_signs else "debit" if is_debit else "credit"
        if not row.head:
            guess = offer_for(row.code, names, side, is_ledger=table.is_ledger)
            row.offered = guess.head or ""
            row.offered_due = guess.due
        if row.offered or (row.is_proposal and row.head):
            row.ground = ground_of(row.code, row.head or row.offered, names, side, is_ledger=table.is_ledger)
