"""Which of a table's codes the page lists, and in what order."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from almcheck.folder.codes.coded_table import CodedTable, CodeRow, coded_tables
from almcheck.folder.codes.head_status import HeadStatus
from almcheck.folder.heads import without_a_head
from almcheck.folder.periods.listing import period_before
from almcheck.intake.source import folded
from almcheck.model.columns import Column
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.rulebook.vocabulary import position_columns

CODES_ON_A_PAGE = 150
# A register with more codes than this, and nearly as many as it has rows, may have been read by its account numbers.
_MANY_CODES = 50
_NEARLY_ALL = 0.9


@dataclass(frozen=True)
class Asked:
    """What the user has asked to see."""

    search: str = ""
    only_attention: bool = False
    page: int = 1
    # Further columns, each after the number of its table.
    columns: Collection[tuple[int, str]] = ()
    # Columns that are shown in every table that can take them, as when a finding waits on one.
    facts: Collection[str] = ()
    # Words a head's label as the user sees it, so that it can be searched for.
    in_language: Callable[[str], str] = str


@dataclass(frozen=True)
class CodeList:
    status: HeadStatus
    number: int
    asked: Asked
    # The same table in the period before, if there is one.
    before: CodedTable | None = None

    @property
    def coded(self) -> CodedTable:
        return self.status.tables[self.number]

    def is_new(self, row: CodeRow) -> bool:
        """Nothing is new if the earlier table cannot be read."""
        earlier = self.before.survey.codes if self.before else None
        return bool(earlier) and row.key not in (earlier or ())

    @cached_property
    def rows(self) -> list[CodeRow]:
        """New codes come first, and then the largest."""
        rows = [row for row in self.coded.codes if self._is_found(row)]
        if self.asked.only_attention:
            rows = [row for row in rows if self.status.needs_attention(self.number, row)]
        return sorted(rows, key=lambda row: not self.is_new(row))

    @property
    def on_the_page(self) -> list[CodeRow]:
        return self.rows[(self.asked.page - 1) * CODES_ON_A_PAGE : self.asked.page * CODES_ON_A_PAGE]

    @property
    def has_more(self) -> bool:
        return len(self.rows) > self.asked.page * CODES_ON_A_PAGE

    @property
    def headless(self) -> list[CodeRow]:
        """Those of its rows, on any page, that can be given one head together."""
        return without_a_head(self.coded, self.rows)

    @cached_property
    def columns(self) -> list[Column]:
        """Those that are shown beside the head."""
        coded = self.coded
        shown = {column.name for column in coded.further} | set(self.asked.facts)
        shown.update(name for number, name in self.asked.columns if number == self.number)
        return [column for name, column in coded.settable.items() if name in shown]

    @property
    def other_columns(self) -> list[Column]:
        """Those that could be shown too."""
        return [column for column in self.coded.settable.values() if column not in self.columns]

    @property
    def facts_from_the_file(self) -> list[Column]:
        """Those that were asked for and cannot go by code: the file gives them itself, or they are no choices."""
        coded = self.coded
        if coded.table.is_ledger or not coded.codes:
            return []
        asked = set(self.asked.facts) - coded.settable.keys() - {"head"}
        return [column for column in coded.table.columns if column.name in asked]

    @property
    def facts_that_need_a_register(self) -> list[str]:
        """For a ledger: those that were asked for, and that only a register has a column for."""
        if not self.coded.table.is_ledger:
            return []
        of_registers = {column.name for column in position_columns(self.coded.rulebook)}
        of_the_ledger = {column.name for column in self.coded.table.columns}
        return [name for name in dict.fromkeys(self.asked.facts) if name in of_registers - of_the_ledger]

    @property
    def has_account_numbers(self) -> bool:
        """Whether what was taken for its codes may be the numbers of its accounts."""
        coded = self.coded
        if not coded.is_editable:
            return True
        codes = coded.codes
        is_one_for_each = len(codes) > max(_MANY_CODES, _NEARLY_ALL * sum(row.code.rows for row in codes))
        is_unsettled = any(not row.head or row.is_weak for row in codes)
        return is_one_for_each and is_unsettled and not coded.table.is_ledger

    def _is_found(self, row: CodeRow) -> bool:
        """By every word of the search, in its code, its name, its groups or its head."""
        if not self.asked.search:
            return True
        head = self.coded.head_labels.get(row.head or row.offered, "")
        text = folded(" ".join([row.code.code, row.code.name, *row.code.groups, self.asked.in_language(head)]))
        return all(word in text for word in folded(self.asked.search).split())


def code_lists(status: HeadStatus, asked: Asked) -> list[CodeList]:
    earlier: list[CodedTable] = []
    with suppress(Refusal):
        before = period_before(status.tables[0].table.folder)
        earlier = coded_tables(before) if before and before.started else []
    return [CodeList(status, number, asked, _same_table(coded, earlier)) for number, coded in enumerate(status.tables)]


def _same_table(coded: CodedTable, earlier: Sequence[CodedTable]) -> CodedTable | None:
    """It has the same headings for its codes. Files change their names, so a table of heads counts for more."""
    if not coded.codes or not coded.headings:
        return None

    def likeness(other: CodedTable) -> tuple[bool, ...]:
        has_the_same_heads = bool(coded.file and other.file and coded.file.file.name == other.file.file.name)
        source = coded.table.source
        has_the_same_file = (other.table.source.file, other.table.source.sheet) == (source.file, source.sheet)
        return has_the_same_heads, has_the_same_file, other.table.loc == coded.table.loc

    alike = [
        other
        for other in earlier
        if other.table.is_ledger == coded.table.is_ledger
        and other.codes
        and list(map(key, other.headings)) == list(map(key, coded.headings))
    ]
    return max(alike, key=likeness, default=None)
