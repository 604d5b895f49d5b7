"""The page's third step: the head that each product code and ledger code has, and the saving of a user's choices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.folder.code_table import CodeFile, CodeFileEditor
from almcheck.folder.contents import contents_of, contents_on_own_side
from almcheck.folder.dues import due_as_saved
from almcheck.folder.project import Folder, spelt_in_full
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.layout import places
from almcheck.intake.source import folded
from almcheck.model.columns import Column
from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.messages import Message, RulebookWords
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings, worksheet_conditions
from almcheck.setup.code_totals import Code
from almcheck.setup.heads import Heads, Side

_SIDES = {"asset": Message("Assets"), "liability": Message("Liabilities"), "both": Message("Derivatives")}
# For each code, the new word under each column.
Edits = dict[str, dict[str, str]]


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


def coded_tables(folder: Folder) -> list["CodedTable"]:
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return []
    return [CodedTable(table, rulebook) for table in tables_of(folder) if not table.is_schedule]


@dataclass(frozen=True)
class CodedTable:
    """A table of accounts, seen as a list of codes that each need a head."""

    table: AccountTable
    rulebook: Rulebook

    @property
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

    @property
    def head_ids(self) -> tuple[str, ...]:
        return tuple(head for heads in self.heads.values() for head in heads)

    @property
    def is_editable(self) -> bool:
        """Not if it has too many codes to list, or if several columns together decide the head."""
        table = self.table
        return contents_of(table).codes is not None and bool(table.coded_by or not table.head_lookup)

    @cached_property
    def file(self) -> CodeFile | None:
        """Its table of heads, if it has one."""
        return CodeFile(self.table, self.table.head_lookup) if self.table.head_lookup else None

    @cached_property
    def codes(self) -> list[CodeRow]:
        """The largest first."""
        if not self.is_editable:
            return []
        table = self.table
        codes = sorted((contents_on_own_side(table).codes or {}).values(), key=lambda code: -abs(code.total))
        entries = self.file.entries([code.code for code in codes]) if self.file else [None] * len(codes)
        rows = []
        for code, entry in zip(codes, entries, strict=True):
            # With no table of heads, the code itself is read as the head.
            written = {"head": code.code} if table.coded_by and not self.file else {}
            written |= table.source.constants
            if entry:
                written |= entry.cells
                code.name = code.name or entry.name
            words = {column: self._meaning(column, text) for column, text in written.items()}
            rows.append(CodeRow(code, words, is_proposal=bool(entry and entry.is_proposal)))
        _offer_heads(rows, table, Heads(self.rulebook))
        return rows

    @cached_property
    def takes_due(self) -> bool:
        """Whether its table of heads may say when each line is due. Not if another file or a constant says it."""
        table = self.table
        if not (table.is_ledger and self.file):
            return False
        elsewhere = [*table.layout.headings, *table.looked_up_headings]
        is_given = "due" in table.source.constants or places(table.source.headings("due")[0], elsewhere)
        return "due" in self.file.places or not is_given

    def _meaning(self, name: str, text: str) -> str:
        """Our word for what a file has under a column of choices, or "" if it is none of them."""
        if name == "head":
            read = word_reader(Column(name, "choice", "", self.head_ids), head_spellings(self.rulebook))
        elif column := next((column for column in self.table.columns if column.name == name), None):
            if column.kind != "choice":
                return text
            read = word_reader(column, {})
        else:
            return text
        meanings = {folded(code): meaning for code, meaning in self.table.source.values.get(name, {}).items()}
        return read(meanings.get(folded(text), text)) or ""

    @cached_property
    def further(self) -> list[Column]:
        """The other columns to choose by code: those that go by code already, and those that a return lacks."""
        table = self.table
        if table.is_ledger or (table.coded_by and not self.file):
            return []
        wanted = self._lacking_for_returns() | set(self.file.places if self.file else ())
        return [column for column in table.columns if column.choices and column.name in wanted - {"head"}]

    def _lacking_for_returns(self) -> set[str]:
        """The columns that a return asks of this table's heads, that have no default, and that the file lacks."""
        table = self.table
        rulebook = self.rulebook
        heads = {row.words.get("head") for row in self.codes}
        prepared = (None, *table.folder.settings.prepare)
        sheets = [sheet for sheet in rulebook.worksheets if sheet.prepared_as in prepared]
        asked: set[str] = set()
        for condition in worksheet_conditions(rulebook, sheets):
            named = condition.get("head", ())
            if heads.intersection([named] if isinstance(named, str) else list(named or ())):
                asked.update(condition)
        headings = [heading for heading in (*table.layout.headings, *table.layout.added) if heading]
        without_default = {column.id for column in rulebook.columns if column.id in asked and not column.default}
        return {name for name in without_default if name not in table.source.columns and not places(name, headings)}


def _offer_heads(rows: Sequence[CodeRow], table: AccountTable, names: Heads) -> None:
    """Suggests a head, from its name, for each code that has none."""
    # A register's new code is taken to be on the same side as its other codes.
    sides = {names.side(row.words.get("head")) for row in rows} - {None}
    shared_side = sides.pop() if len(sides) == 1 else None
    has_signs = any(row.code.total < 0 for row in rows)
    for row in rows:
        name = row.code.name or row.code.code
        if row.words.get("head") or not name:
            continue
        if not table.is_ledger:
            row.offered = names.of_accounts(name, shared_side) or ""
            continue
        side: Side | None = None
        if has_signs:
            is_debit = (row.code.total > 0) != (table.source.positive == "credit")
            side = "debit" if is_debit else "credit"
        guess = names.for_ledger_line(name, side, row.code.groups)
        row.offered = guess.head or ""
        row.offered_due = guess.due


def save_heads(tables: Sequence[CodedTable], picks: Mapping[tuple[int, str], Mapping[str, str]]) -> None:
    """`picks` are the user's choices, by the table's number and the code."""
    if not tables:
        return
    folder = tables[0].table.folder
    alm = folder.alm
    files: dict[str, bytes] = {}
    for number, coded in enumerate(tables):
        edits = _edits(coded, {code: picked for (table, code), picked in picks.items() if table == number})
        if not edits:
            continue
        alm = spelt_in_full(alm, coded.table.loc)
        if coded.file:
            editor = CodeFileEditor(coded.file, alm, files)
            editor.change(edits, until_now={row.code.code: row.words for row in coded.codes})
            alm = editor.alm
            files[editor.name] = editor.content()
        else:
            alm = _with_edits(alm, coded.table, edits)
    folder.save(alm, files=files)


def _edits(coded: CodedTable, picks: Mapping[str, Mapping[str, str]]) -> Edits:
    """What differs from the files. A proposal that is agreed to has an empty edit, so that it loses its mark."""
    allowed = {column.name: {"", *column.choices} for column in coded.further}
    allowed["head"] = {"", *coded.head_ids}
    edits: Edits = {}
    for row in coded.codes:
        code = row.code.code
        picked = picks.get(code, {})
        valid = {column: word for column, word in picked.items() if word in allowed.get(column, ())}
        if coded.takes_due and "due" in picked:
            valid["due"] = due_as_saved(picked["due"], row.words.get("due", ""), coded.table.file, code)
        differing = {column: word for column, word in valid.items() if word != row.words.get(column, "")}
        if differing or (row.is_proposal and valid.get("head")):
            edits[code] = differing
    return edits


def _with_edits(alm: YamlText, table: AccountTable, edits: Edits) -> YamlText:
    """Where there is no table of heads, alm.yaml says what each code means, or what holds for every row."""
    spellings = {folded(code): code for code in reversed(table.source.values.get("head", {}))}
    for code, words in edits.items():
        for column, word in words.items():
            place = ("values", "head", spellings.get(folded(code), code)) if table.coded_by else ("constants", column)
            alm = alm.put((*table.loc, *place), word or None)
    return alm
