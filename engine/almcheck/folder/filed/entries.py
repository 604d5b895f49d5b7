"""Each statement that can be filed, as the page shows it: where it is, what was read, and what could be chosen."""

import json
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from almcheck.folder.filed.contents import FiledContents, contents_of_filed
from almcheck.folder.filed.recognising import candidates_for, statements_of, table_named_by, tables_in
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE, bucket_label
from almcheck.intake.filed.entries import given_lines
from almcheck.intake.filed.statement import SIDES
from almcheck.intake.filed.weighted_table import WEIGHTED
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import RUPEES_IN, Source, Unit, unit_in_words
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.worksheets import Worksheet
from almcheck.workflows.filed_reading import NOT_IN_THE_RULEBOOK, STATEMENTS, is_of_maturities, ladder_of
from almcheck.workflows.filed_search import Found

_MOST_ROWS_ASKED_ABOUT = 40
_STILL_TO_CHOOSE = "undecided"
_WHICH_TABLE = Fault(
    "",
    Message("more than one table of the file looks like this statement"),
    Message("Choose the one that was filed for this date."),
)
_SIDES_OF_BALANCES = {"liability": Message("Liabilities"), "asset": Message("Assets")}
_SIDES_OF_FLOWS = {"liability": Message("Outflows"), "asset": Message("Inflows")}


def place_key(table: Found | Source) -> str:
    """A table's file, sheet and rows as one text, which is the value of its choice on a form."""
    return json.dumps([table.file, table.sheet, table.rows], ensure_ascii=False)


def place_in_words(table: Found | Source, *, with_file: bool = True) -> str:
    """As in "return.xlsx · SLS · rows 1 to 56"."""
    first, _, last = (table.rows or "").partition("..")
    rows = Message("rows {first} to {last}", first=first, last=last) if first and last else table.rows
    return joined(filter(None, [table.file if with_file else None, table.sheet, rows]), " · ")


def is_undecided(folder: Folder, statement: str) -> bool:
    """Whether the user has yet to say which of several tables the statement is."""
    written = folder.alm.at(("filed", statement))
    return isinstance(written, dict) and UNDECIDED in (written.get("sheet"), written.get("rows"))


@dataclass(frozen=True)
class FiledEntry:
    """`statement` is its key under `filed`, whether or not alm.yaml has that key."""

    folder: Folder
    statement: str
    title: str

    @property
    def source(self) -> Source | None:
        return self.folder.settings.filed.get(self.statement)

    @property
    def is_in_the_rulebook(self) -> bool:
        return self.statement in statements_of(self.folder)

    @property
    def is_undecided(self) -> bool:
        return is_undecided(self.folder, self.statement)

    @cached_property
    def rivals(self) -> list[Found]:
        """The tables among which the user must choose."""
        if self.source and self.is_undecided:
            with suppress(Refusal):
                return candidates_for(self.folder, self.statement, tables_in(self.folder, self.source.file))
        return []

    @cached_property
    def table(self) -> Found | None:
        return table_named_by(self.folder, self.source) if self.source and not self.is_undecided else None

    @property
    def place(self) -> str:
        """The choice that stands on the form."""
        if self.is_undecided:
            return _STILL_TO_CHOOSE
        return place_key(self.source) if self.source else ""

    @property
    def unit(self) -> Unit:
        """The one in which it is read."""
        return (self.source and self.source.unit) or self.folder.settings.unit

    @property
    def unit_in_words(self) -> str:
        return unit_in_words(self.unit)

    def rupees(self, figure: Decimal) -> Decimal:
        return figure * RUPEES_IN[self.unit]

    @property
    def labels(self) -> tuple[str, ...]:
        """The names of the rows that the user may explain."""
        return self.table.labels if self.table else ()

    @property
    def headings(self) -> tuple[str, ...]:
        return self.table.headings if self.table else ()

    @property
    def weighted(self) -> str:
        """How the user has named a worksheet's weighted column."""
        return next(iter(self.source.headings(WEIGHTED)), "") if self.source and WEIGHTED in self.source.columns else ""

    @cached_property
    def contents(self) -> FiledContents:
        if not self.source:
            return FiledContents()
        if not self.is_in_the_rulebook:
            return FiledContents((NOT_IN_THE_RULEBOOK,))
        if self.is_undecided:
            return FiledContents((_WHICH_TABLE,))
        return contents_of_filed(self.folder, self.statement)

    @property
    def cautions(self) -> list[str]:
        """The doubts that a run would raise, and what the workbook says elsewhere than on the table itself."""
        cautions = list(self.contents.doubts)
        table = self.table
        if not table or self.contents.faults:
            return cautions
        if table.is_of_another_date and table.is_dated_elsewhere:
            cautions.append(Message("The workbook says “{text}”, which is not the reporting date.", text=table.date))
        if table.is_a_guess and self.statement == table.statement:
            cautions.append(Message("It has no title to say which statement it is. Check that it is this one."))
        if not table.unit and not (self.source and self.source.unit):
            cautions.append(Message("It does not state its unit. Check the unit in which it is read."))
        return cautions

    @property
    def needs_a_look(self) -> bool:
        return bool(self.contents.faults or self.cautions or self.contents.unknown)

    @cached_property
    def _worksheet(self) -> Worksheet | None:
        return next((sheet for sheet in self.folder.rulebook.worksheets if sheet.id == self.statement), None)

    @cached_property
    def buckets(self) -> dict[str, str]:
        """What a column may be said to hold. A table with no time buckets has none."""
        rulebook = self.folder.rulebook.asset_liability
        name = LIQUIDITY if self._worksheet and is_of_maturities(self._worksheet) else self.statement
        ladder = ladder_of(rulebook, name, self.folder.settings.as_of) if rulebook and name in STATEMENTS else None
        if not ladder:
            return {}
        buckets: dict[str, str] = {bucket: bucket_label(ladder, bucket) for bucket in ladder.ids}
        if name == RATE:
            buckets[TOTAL_SENSITIVE] = Message("Total sensitive")
        return buckets | {TOTAL: Message("Total")}

    @property
    def given_headings(self) -> dict[str, str]:
        """The bucket of each heading that the user has explained."""
        if not self.source:
            return {}
        named = [bucket for bucket in self.source.columns if bucket in self.buckets]
        return {heading: bucket for bucket in named for heading in self.source.headings(bucket)[:1]}

    @cached_property
    def lines(self) -> list[tuple[str, dict[str, str]]]:
        """What a row may be said to be, in groups: each group's title, and the label of each of its lines by id."""
        if self._worksheet:
            printed = [line for line in self._worksheet.lines if not line.working]
            return [(self.title, {line.id: _numbered(line.number, line.label) for line in printed})]
        rulebook = self.folder.rulebook.asset_liability
        ladder = ladder_of(rulebook, self.statement, self.folder.settings.as_of) if rulebook else None
        if not rulebook or not ladder:
            return []
        titles = _SIDES_OF_BALANCES if self.statement == RATE else _SIDES_OF_FLOWS
        groups: list[tuple[str, dict[str, str]]] = [
            (titles[side], {line.id: _numbered(line.number, line.label) for line in ladder.form.lines(side)})
            for side in SIDES
        ]
        if self.statement != DYNAMIC:
            taken = {line_id for _, lines in groups for line_id in lines}
            heads = [head for head in rulebook.heads if head.id not in taken]
            groups.append((Message("Heads"), {head.id: RulebookWords(head.label) for head in heads}))
        return groups

    @cached_property
    def given_rows(self) -> dict[str, str]:
        """The line of each row that the user has explained."""
        known = {line_id for _, lines in self.lines for line_id in lines}
        given = given_lines(self.source) if self.source else {}
        return {name: line_id for name, line_id in given.items() if line_id in known}

    @property
    def rows_asked_about(self) -> dict[str, str]:
        """The rows that have been explained, each with its line, and then those that were not understood."""
        explained = set(map(key, self.given_rows))
        unknown = [label for label in self.contents.unknown if key(label) and key(label) not in explained]
        return self.given_rows | dict.fromkeys(unknown[:_MOST_ROWS_ASKED_ABOUT], "")


def _numbered(number: str | None, label: str) -> str:
    return joined(filter(None, [number, RulebookWords(label)]), " ")


def filed_entries(folder: Folder) -> list[FiledEntry]:
    """One for each statement and worksheet of the rulebook, and one for any other that alm.yaml names."""
    titles: dict[str, str] = {name: RulebookWords(title) for name, title in statements_of(folder).items()}
    titles |= {name: in_words(name) for name in folder.settings.filed if name not in titles}
    return [FiledEntry(folder, name, title) for name, title in titles.items()]
