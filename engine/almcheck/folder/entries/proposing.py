"""Asks `init` what it would propose for one table of the folder."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from almcheck.folder.entries.plain import Entry, entry_at
from almcheck.folder.entries.text import place_alone
from almcheck.folder.project import SETTINGS
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import Refusal
from almcheck.setup.one_table import ProposedEntry, propose_entry
from almcheck.setup.stated import StatedTable


def proposal_for(
    table: AccountTable,
    meanings: Mapping[str, list[str]] | None = None,
    coded_by: str | None = None,
    *,
    alone: bool = False,
    unsaved: Sequence[str] = (),
) -> ProposedEntry:
    """See `StatedTable` for `meanings` and `coded_by`. Unless it is taken `alone`, the other tables are read too."""
    folder = table.folder
    source = table.source.model_copy(update={"file": table.file, "unit": None})
    # This refuses a file that lies outside the folder.
    folder.path(source.file)
    stated = StatedTable(table.kind, source, dict(meanings or {}), coded_by)
    others = [] if alone else _evidence_for(table)
    return propose_entry(folder.root, folder.rulebook, folder.settings.as_of, stated, others, unsaved)


def _evidence_for(table: AccountTable) -> list[StatedTable]:
    """A register is compared with the ledger and the other sheets of its workbook, and a ledger with the registers."""
    found = []
    for other in tables_of(table.folder):
        is_beside = other.source.file == table.source.file
        is_itself = is_beside and (other.loc == table.loc or other.source.sheet == table.source.sheet)
        if not is_itself and not other.is_schedule and (is_beside or other.kind != table.kind):
            with suppress(Refusal):
                found.append(StatedTable(other.kind, other.source.model_copy(update={"file": other.file})))
    return found


def as_yaml(proposal: ProposedEntry) -> YamlText:
    return YamlText(proposal.text, SETTINGS)


def as_entry(proposal: ProposedEntry, table: AccountTable) -> Entry:
    return entry_at(as_yaml(proposal), place_alone(table.loc))
