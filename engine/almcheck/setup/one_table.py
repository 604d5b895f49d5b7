"""Proposes the entry of one table again, once the user has said what it is, where it is, or what decides its heads.

It takes the steps that `project` takes for a new folder, so the proposal is the one that `init` would have made.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almcheck.model.refusal import Refusal
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.code_tables import CodeTable, code_table
from almcheck.setup.contents import read_contents
from almcheck.setup.extracts import Extract, examine_stated
from almcheck.setup.lines import YamlLine
from almcheck.setup.mapping import Proposal
from almcheck.setup.project import free_name, needs_a_table, propose_heads, vocabulary_of
from almcheck.setup.settings_text import entry_text
from almcheck.setup.stated import StatedTable


@dataclass(frozen=True)
class ProposedEntry:
    # An alm.yaml that holds nothing but this entry.
    text: str
    # Those of its lines that are marked CHECK.
    guesses: list[YamlLine]
    # Its table of heads, if it needs one. It has a name that is free in the folder.
    table: CodeTable | None
    extract: Extract


def propose_entry(
    folder: Path,
    rulebook: FrontMatter,
    as_of: date,
    table: StatedTable,
    others: Sequence[StatedTable] = (),
    unsaved: Sequence[str] = (),
) -> ProposedEntry:
    """`others` are the book's other tables, whose totals help to settle this one's side and unit.

    `unsaved` are the names of files that are about to be written.
    """
    vocabulary = vocabulary_of(rulebook)

    def read(stated: StatedTable) -> Extract:
        path = folder / stated.source.file
        extract = examine_stated(path, stated, vocabulary.columns, as_of)
        read_contents(extract, path, vocabulary.columns)
        return extract

    extract = read(table)
    extracts = [extract]
    if vocabulary.proposals and table.kind != "schedule":
        for other in others:
            # One that cannot be read is refused on its own tab.
            with suppress(Refusal):
                extracts.append(read(other))
        registers = [found for found in extracts if found.kind == "accounts"]
        ledger = next((found for found in extracts if found.kind == "ledger"), None)
        propose_heads(registers, ledger, vocabulary.proposals, None)
    heads = None
    if table.kind != "schedule" and extract.coded_by and needs_a_table(extract, vocabulary):
        heads = code_table(extract, extract.coded_by, free_name(extract, folder, unsaved))
    text, lines = entry_text(Proposal(extract, vocabulary, None, heads), rulebook.rows_key)
    return ProposedEntry(text, [line for line in lines.values() if line.check], heads, extract)
