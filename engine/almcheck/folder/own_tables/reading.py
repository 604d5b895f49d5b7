"""Reads a small table's file into rows, by the engine's own parser, so that the form shows what a check would read.

A check drops the rows that it cannot read, and the columns that it does not know. Here both are kept.
"""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal

import numpy as np

from almcheck.folder.own_tables.table import (
    COUNTED,
    ONLY_COUNTED,
    OTHER,
    Kind,
    Row,
    Table,
    columns_of,
    source_of,
)
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import CHOICES, Folder, signature
from almcheck.folder.typed import typed_term
from almcheck.intake import arrays
from almcheck.intake.curves import curve_name, tenor_years
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import Block
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.reader import Reader
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.source import RUPEES_IN, Source
from almcheck.intake.source_faults import source_faults
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Faults, Refusal

# The hash of each file that the page wrote, by its name.
TYPED_FILES = f"{CHOICES}/own_tables.json"
# A schedule's form shows one account at a time, so its file may be longer than the others.
MOST_ROWS: dict[Kind, int] = {"curves": 1_000, "projections": 1_000, "cash_flows": 20_000}
_LINES_OF_TEXT = (LineKind.NOTE, LineKind.TEXT, LineKind.STRAY)
# A check does not count these, though they are neither totals nor mere text.
_SET_ASIDE = (LineKind.WITHOUT_ID, LineKind.BELOW_GRAND_TOTAL)
# A spreadsheet takes a cell that starts so for a formula.
STARTS_A_FORMULA = ("=", "+", "-", "@")


class TooLarge(Refusal):
    """The file has more rows than a form can hold."""


def table_of(folder: Folder, kind: Kind) -> Table:
    """Raises Refusal if its file cannot be shown as rows."""
    source = source_of(folder, kind)
    table = Table(kind, source, (source and source.unit) or folder.settings.unit)
    if source is None:
        return table
    if is_awaited(folder, source):
        return replace(table, is_awaited=True)
    # This refuses a lookup that lies outside the folder.
    folder.files_of(source)
    return replace(read_rows(folder, table, source), is_typed=is_typed(folder, source.file))


def table_before(folder: Folder, kind: Kind) -> Table | None:
    """The same table in the period before, with its amounts in this period's unit. None if it has no rows to offer."""
    with suppress(Refusal):
        earlier = period_before(folder)
        if earlier and earlier.rulebook.asset_liability and (table := table_of(earlier, kind)).rows:
            source = source_of(folder, kind)
            unit = (source and source.unit) or folder.settings.unit
            scale = Decimal(RUPEES_IN[table.unit]) / RUPEES_IN[unit]
            amounts = [column.name for column in columns_of(earlier, kind) if column.kind == "money"]
            return replace(table, unit=unit, rows=[_scaled(row, amounts, scale) for row in table.rows])
    return None


def _scaled(row: Row, amounts: list[str], scale: Decimal) -> Row:
    scaled = {name: plain(Decimal(row[name]) * scale) for name in amounts if row[name] and name not in row.unread}
    return replace(row, cells={**row.cells, **scaled})


def is_awaited(folder: Folder, source: Source) -> bool:
    folder.path(source.file)
    try:
        first = next(iter(folder.files_of(source.model_copy(update={"lookups": []})).values()))
    except Refusal:
        # It is a pattern that matches nothing yet.
        return True
    return not first.exists()


def typed_files(folder: Folder) -> dict[str, str]:
    with suppress(ValueError, TypeError):
        return dict(json.loads(folder.content(TYPED_FILES)))
    return {}


def is_typed(folder: Folder, name: str) -> bool:
    """Whether the page wrote this file. Once anyone else has changed it, it is theirs."""
    written = typed_files(folder).get(name)
    _, size, _ = signature(folder.path(name))
    return bool(written) and size >= 0 and written == hashlib.sha256(folder.path(name).read_bytes()).hexdigest()


def plain(figure: Decimal) -> str:
    return f"{figure.normalize():f}" if figure else "0"


def read_rows(folder: Folder, table: Table, source: Source) -> Table:
    """`table` with what the files of `source` hold."""
    columns = columns_of(folder, table.kind)
    if faults := list(source_faults(source, columns)):
        raise Refusal(*faults)
    files = SourceFiles(folder.root, source, Schema(columns), folder.settings)
    found = _Found()
    for name, path in files.paths.items():
        selector = files.selector(name)
        layout = selector.parser.layout
        found.titles += filter(None, map(_as_line, layout.titles))
        with reading(path, name):
            for block in layout.table.blocks(layout.start):
                if len(found.rows) + len(found.uncounted) + block.size > MOST_ROWS[table.kind]:
                    problem = Message(
                        "this has over {most} rows, too many for a form", most=f"{MOST_ROWS[table.kind]:,}"
                    )
                    raise TooLarge(
                        Fault(name, problem, Message("Change it in a spreadsheet, and add it again in step 1."))
                    )
                found.add(selector, block)
    reader = Reader(folder.settings, folder.root, Faults(), threads=1)
    list(reader.read([source], columns, len, role=table.kind))
    return replace(
        table,
        rows=found.rows,
        places=found.places,
        uncounted=found.uncounted,
        titles=list(dict.fromkeys(found.titles)),
        notes=list(dict.fromkeys(found.notes)),
        doubts=reader.doubts,
    )


@dataclass
class _Found:
    """What the blocks of a table's files have held so far. Printed totals and blank lines are not kept."""

    rows: list[Row] = field(default_factory=list)
    places: list[tuple[str, int]] = field(default_factory=list)
    uncounted: list[Row] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, selector: RowSelector, block: Block) -> None:
        parser = selector.parser
        faults = Faults()
        used, count = selector.select(block, faults)
        parsed = parser.parse(block)
        is_wanted = ~arrays.any_of(block.size, (~passes for passes in selector.filters.passes(parsed, set())))
        lines = selector.classifier.classify(block, parsed, is_wanted).lines
        kinds = {block.first + place: kind for kind, places in lines.items() for place in places.tolist()}
        kinds |= {listed.row: kind for kind in LineKind for listed in count.listed.get(kind.value, ())}
        used_rows = set(used.rows.tolist())
        for place, (cells, row) in enumerate(_rows_in(selector, block, parsed)):
            number = block.first + place
            kind = None if number in used_rows else kinds.get(number)
            if kind in _LINES_OF_TEXT:
                self.notes.append(_as_line(cells))
            elif kind is None and parsed.misshapen[place]:
                # Nobody can say which of its cells is in which column.
                faults.refuse_if_any()
            elif kind in _SET_ASIDE or (kind is None and not is_wanted[place]):
                self.uncounted.append(row)
            elif kind is None:
                self.rows.append(row)
                self.places.append((parser.file, number))
            elif kind == LineKind.OTHER_HEADER:
                faults.refuse_if_any()


def _rows_in(selector: RowSelector, block: Block, parsed: Parsed) -> Iterator[tuple[list[str], Row]]:
    """Each row as its file has it, and as the page holds it."""
    parser = selector.parser
    others = _other_columns(selector)
    texts = {column.name: parsed.texts[column.name].to_pylist() for column in parser.columns}
    is_faulty = {name: parsed.faulty_in(name) for name in texts}
    ids = parsed.batch.ids.to_pylist() if parsed.batch.ids is not None else []
    for place, written in enumerate(block.rows(np.arange(block.size))):
        cells = {}
        unread = frozenset(name for name in texts if is_faulty[name][place] and tidy(texts[name][place]))
        for column in parser.columns:
            if column.name in unread:
                cells[column.name] = tidy(texts[column.name][place])
            elif not is_faulty[column.name][place]:
                cells[column.name] = ids[place] if column.name == "id" else _cell(selector, parsed, column, place)
        cells["currency"] = cells.get("currency") or HOME_CURRENCY
        cells |= {name: _as_text(written[position]) for position, name in others.items() if position < len(written)}
        yield written, Row({name: text for name, text in cells.items() if text}, unread)


def _cell(selector: RowSelector, parsed: Parsed, column: Column, place: int) -> str:
    text = parsed.batch.cell(column.name, place)
    if not text:
        return ""
    if column.kind == "money":
        return plain(Decimal(text) / RUPEES_IN[selector.parser.unit])
    if column.kind == "rate":
        # The sign tells a check that a very small rate is meant.
        signs = parsed.per_cent_signs.get(column.name)
        rate = plain(Decimal(f"{parsed.batch.numbers[column.name][place]:.15g}"))
        return f"{rate}%" if signs is not None and signs[place] else rate
    if column.name == "tenor" and tenor_years(text) is not None:
        # A check takes a comma in a tenor for its decimal mark.
        return typed_term(text.replace(",", "."))
    return curve_name(text) if column.name == "curve" else text


def _other_columns(selector: RowSelector) -> dict[int, str]:
    """By position, the name of each column that is not simply one of ours. The parts of a sum are among them."""
    parser = selector.parser
    layout = parser.layout
    ours = {position for name, position in layout.positions.items() if not layout.is_derived(name)}
    if parser.source.where == ONLY_COUNTED:
        ours.update(layout.filters)
    taken = {key(COUNTED), *(key(column.name) for column in parser.schema.columns)}
    others = {}
    for position, heading in enumerate(layout.headings):
        if position not in ours:
            # In the saved file it must not be taken for another column.
            is_free = key(heading) and key(heading) not in taken
            unique = heading if is_free else f"{heading} [{position + 1}]".strip()
            taken.add(key(unique))
            others[position] = OTHER + unique
    return others


def _as_text(cell: str) -> str:
    """On one line, and without the apostrophe that keeps a spreadsheet from taking it for a formula."""
    text = " ".join(cell.split())
    return text[1:] if text.startswith("'") and text[1:].startswith(STARTS_A_FORMULA) else text


def _as_line(cells: list[str]) -> str:
    return " ".join(filter(None, map(_as_text, cells)))
