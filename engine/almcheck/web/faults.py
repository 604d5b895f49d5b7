"""Where on the page a fault or a finding belongs: beside which cell, and at which control it can be mended."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from flask import url_for

from almcheck.checks.reliability import NEEDLESS_ACCEPTANCE
from almcheck.folder.columns import FIRST_ROWS
from almcheck.folder.contents import contents_of
from almcheck.folder.labels import in_words
from almcheck.folder.project import DEALS_FILE, POLICY, SETTINGS
from almcheck.folder.tables import AccountTable, every_table
from almcheck.intake.layout import places
from almcheck.intake.namesakes import told_apart
from almcheck.measures.missing import as_setting
from almcheck.model.messages import Message, Setting, Text, file_setting, found_in
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check
from almcheck.model.wording import titled
from almcheck.web.controls import Control, control_of
from almcheck.web.filed_addresses import address_of_fault
from almcheck.web.own_forms import entry_of_fault, form_of_fault, stress_of_fault
from almcheck.web.session import folder

_MOST_FAULTY_ROWS = 12


@dataclass
class FileRow:
    """A row as the file has it. Each of its faults comes after the place of its cell, or None for the whole row."""

    number: int
    cells: list[str]
    faults: list[tuple[int | None, Fault]] = field(default_factory=list)

    def by_headings(self, table: AccountTable) -> "FileRow":
        """A fault names a column by our name too. Beside its cell, the file's own heading is enough."""
        headings = told_apart(table.layout.headings)
        faults = [
            (at, replace(fault, column=headings[at] if at is not None else heading_of(fault.column)))
            for at, fault in self.faults
        ]
        return FileRow(self.number, self.cells, faults)


def rows_of(table: AccountTable, faults: Iterable[Fault], first_rows: int = FIRST_ROWS) -> list[FileRow]:
    """The table's first rows, and those that are at fault."""
    start = table.layout.start
    rows = {number: FileRow(number, cells) for number, cells in table.rows(start + 1, first_rows).items()}
    for fault in dict.fromkeys(faults):
        if fault.file != table.file or not fault.row or fault.row <= start:
            continue
        is_full = len(rows) >= first_rows + _MOST_FAULTY_ROWS
        if not is_full and [other.loc for other in _tables_with(fault)] == [table.loc]:
            for number, cells in table.rows(fault.row, 1).items():
                rows.setdefault(number, FileRow(number, cells)).faults.append((_cell_of(table, fault), fault))
    return sorted(rows.values(), key=lambda row: row.number)


def _cell_of(table: AccountTable, fault: Fault) -> int | None:
    """A fault names a column by its heading, as in "ROI", "ROI (coupon)" or "Principal + Interest (amount)"."""
    column = fault.column or ""
    headings = table.layout.headings
    if exact := places(column, headings):
        return exact[0]
    opening = [place for place, text in enumerate(headings) if text and column.startswith((f"{text} (", f"{text} + "))]
    return max(opening, key=lambda place: len(headings[place]), default=None)


def heading_of(column: str | None) -> str | None:
    """A fault names a column as "coupon", or as "ROI (coupon)" if the file heads it otherwise."""
    if not column:
        return column
    heading, _, name = column.removesuffix(")").rpartition(" (")
    with suppress(Refusal):
        ours = {known.name for table in every_table(folder()) for known in table.columns}
        if name in ours:
            # A column that the file lacks is headed by our own name.
            return heading if heading and heading not in ours else in_words(heading or name)
    return column


def _tables_with(fault: Fault) -> list[AccountTable]:
    """The tables that the fault may lie in. Those of one workbook are told apart by its sheet, or by what they hold."""

    def holds_the_value(table: AccountTable) -> bool:
        return any(cell.strip() == fault.value for row in table.rows(fault.row or 1, 1).values() for cell in row)

    tests: tuple[Callable[[AccountTable], bool], ...] = (
        lambda table: bool(fault.sheet) and fault.sheet == table.layout.table.sheet,
        lambda table: fault in contents_of(table).faults,
        lambda table: _cell_of(table, fault) is not None,
        holds_the_value,
    )
    tables = [table for table in every_table(folder()) if fault.file in _files_of(table)]
    for test in tests:
        if len(tables) > 1:
            tables = list(filter(test, tables)) or tables
    return tables


def _files_of(table: AccountTable) -> list[str]:
    """Its own and its lookups'. A pattern may match none."""
    with suppress(Refusal):
        return [table.source.file, *folder().files_of(table.source)]
    return [table.source.file]


def _table_of(fault: Fault) -> tuple[int, AccountTable] | None:
    """The table in whose file or whose entry of alm.yaml the fault lies, after its number."""
    with suppress(Refusal):
        tables = every_table(folder())
        key = fault.key or "" if fault.file == folder().alm.name else ""
        by_entry = [table for table in tables if key.startswith(".".join(map(str, table.loc)) + ".")]
        for table in by_entry or _tables_with(fault):
            return [other.loc for other in tables].index(table.loc) + 1, table
    return None


def is_about_heads(fault: Fault, table: AccountTable) -> bool:
    """Whether it is mended by choosing a head."""
    # A lookup that cannot be opened is mended on its table's tab.
    with suppress(Refusal):
        if table.head_lookup and table.head_lookup.name in (fault.file, fault.subject):
            return True
    in_the_column = fault.column == "head" or (fault.column or "").endswith("(head)")
    return fault.kind == "head_without_accounts" or in_the_column or "head" in (fault.key or "").split(".")


def as_on_the_page(fault: Fault) -> Fault:
    """The page edits a table of heads itself, so a code that it lacks is no matter of editing that file."""
    is_unknown_head = any(setting.key == "values.head" for setting in fault.settings)
    found = _table_of(fault) if fault.kind == "unmatched_key" or is_unknown_head else None
    if not found or found[1].is_small or not is_about_heads(fault, found[1]):
        return fault
    if is_unknown_head:
        return replace(fault, remedy=Message("Choose its head, in step 3."))
    return replace(fault, remedy=Message("Choose a head for each, in step 3."))


def controls_for(fault: Fault) -> list[Control]:
    """Those that its remedy names, and that have an address."""
    if address_of_fault(fault):
        return []
    fault = as_on_the_page(fault)
    found = _table_of(fault) if fault.settings else None
    controls = (control_of(setting, found[0] if found else 1) for setting in fault.settings)
    return list(dict.fromkeys(control for control in controls if control and control.address))


def is_in_the_settings(fault: Fault) -> bool:
    """Or in the policy, whatever its file is called."""
    with suppress(Refusal):
        return fault.file == SETTINGS or PurePath(fault.file) == PurePath(folder().settings.policy or POLICY)
    return False


def is_written_by_hand(fault: Fault) -> bool:
    """Whether it lies in a rulebook, or in a file of settings that the page cannot read and so cannot have written."""
    if not fault.file.endswith((".yaml", ".yml")) and not is_in_the_settings(fault):
        return False
    try:
        settings = folder().settings if folder().started else None
        if settings and fault.file not in (SETTINGS, settings.responses, DEALS_FILE) and not is_in_the_settings(fault):
            return bool(fault.line)
        folder().yaml(fault.file)
    except Refusal:
        return True
    return False


def control_at(fault: Fault) -> Control | None:
    """The control that holds the value at fault, for a fault in the settings or the policy."""
    if not fault.key or not is_in_the_settings(fault):
        return None
    if entry := stress_of_fault(fault) or entry_of_fault(fault):
        return Control(*entry)
    if found := _table_of(fault):
        number, table = found
        within = ".".join(fault.key.split(".")[len(table.loc) :])
        control = control_of(file_setting(within), number) or control_of(file_setting("file"), number)
        return replace(control, label=titled(table.title, control.label)) if control else None
    return control_of(Setting(fault.key))


def place_of(fault: Fault) -> str | None:
    """The address of the step at which it can be mended. None if only an edit of its file can mend it."""
    if is_written_by_hand(fault):
        return None
    if own_screen := address_of_fault(fault) or form_of_fault(fault):
        return own_screen
    found = _table_of(fault)
    if found and is_about_heads(fault, found[1]):
        return url_for("preparing.heads")
    for control in (control_at(fault), *controls_for(fault)):
        if control and control.address:
            return control.address
    if found:
        return url_for("preparing.columns", number=found[0])
    return url_for("preparing.figures" if is_in_the_settings(fault) and fault.file != SETTINGS else "preparing.files")


def remedy_of(check: Check) -> str | None:
    """The address at which to give what a finding lacks, or to correct what it doubts."""
    if check.unconfirmed:
        return url_for("audit.written_policy", _anchor="figures")
    wanted = [setting for missing in check.missing for setting in found_in(as_setting(missing), Setting)]
    is_on_the_policy = check.id.startswith("policy.")
    if is_on_the_policy:
        wanted.append(Setting(check.id.removeprefix("policy.")))
    if check.id == NEEDLESS_ACCEPTANCE:
        wanted += (Setting(f"accept.{value}") for value in _values_in(check.message))
    if check.id.startswith("data."):
        wanted += found_in(check.message, Setting)
    for setting in wanted:
        control = control_of(setting, _table_number_of(check))
        if control and control.address:
            return control.address
    return url_for("preparing.figures") if is_on_the_policy else None


def controls_wanted(missing: Iterable[str]) -> list[Control]:
    """Where to give each thing that is missing."""
    controls = (control_of(setting) for lack in missing for setting in found_in(as_setting(lack), Setting))
    return list(dict.fromkeys(control for control in controls if control and control.address))


def _table_number_of(check: Check) -> int:
    """Of the table that holds its first account, or else of the first whose file its message names."""
    files = [*(account.file for account in check.accounts[:1]), *_values_in(check.message)]
    with suppress(Refusal):
        tables = enumerate(every_table(folder()), 1)
        numbers = {name: number for number, table in reversed(list(tables)) for name in _files_of(table)}
        return next((numbers[file] for file in files if file in numbers), 1)
    return 1


def _values_in(text: object) -> Iterator[object]:
    if isinstance(text, Text):
        for part in text.parts():
            yield from _values_in(part)
    else:
        yield text
