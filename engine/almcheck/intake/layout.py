"""Finds a file's header, and which of its columns is which."""

import difflib
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from almcheck.columns import Column
from almcheck.intake.formats.table import Table
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.intake.settings import Source
from almcheck.notation.words import key, tidy
from almcheck.refusal import Fault, Refusal, suggest

_LISTED_HEADINGS = 25
_UNIT = re.compile(r"[(\[][^0-9]*[)\]]|%(?: ?p\.?a\.?)?|(?:in )?(?:rs\.?|₹)(?: (?:in )?[a-z]+)?|dd\W?m+\W?y+", re.I)


@dataclass(frozen=True)
class Layout:
    """`start` rows come before the first that may be data. `positions`, `filters` and `side` count columns from 0."""

    table: Table
    titles: list[list[str]]
    start: int
    headings: list[str]
    positions: dict[str, int]
    filters: dict[int, list[str]]
    side: int | None
    other_sheets: dict[str, list[str]]
    # The further columns that are summed into one of `positions`.
    addends: dict[str, list[int]] = field(default_factory=dict)
    not_blank: tuple[int, ...] = ()
    # The headings of the columns that sections and lookups add. Their positions follow the file's own.
    added: tuple[str, ...] = ()
    # The columns that lookups match on.
    keys: tuple[int, ...] = ()

    def heading_at(self, position: int) -> str:
        return [*self.headings, *self.added][position]

    def places(self, name: str) -> list[int]:
        """Every column of the file that one of ours is read from."""
        return [self.positions[name], *self.addends.get(name, ())] if name in self.positions else []

    @property
    def unused(self) -> list[str]:
        used = {*(at for name in self.positions for at in self.places(name)), *self.filters, self.side}
        used |= {*self.not_blank, *self.keys}
        return [heading for position, heading in enumerate(self.headings) if heading and position not in used]

    def holds_sides(self, position: int) -> bool:
        """Whether a column's first cells say nothing but Dr or Cr, or plus and minus."""
        rows = (row for row in self.table.top[self.start :] if self.table.delimiter or len(row) == len(self.headings))
        said = {text.strip(" .").lower() for row in rows for text in row[position:][:1]}
        said -= {"", self.headings[position].lower()}
        said = {text for text in said if len(text) < 2 or key(text)}  # Not the ruled lines.
        return bool(said) and (said <= {"dr", "cr"} or said in ({"d", "c"}, {"+", "-"}))

    def reading(self, name: str, how: str) -> str:
        """A sentence for the report, on how a column was read."""
        return f"In {self.label(name) if name in self.positions else name}, {how}."

    def label(self, name: str) -> str:
        """A column as messages call it: the file's heading, and our name if that differs."""
        heading = self.headings[self.positions[name]]
        return name if key(heading) == key(name) else f"{heading} ({name})"


@dataclass(frozen=True)
class Header:
    """A header is one row, or two where headings run over two lines. `other_sheets` has the first row of each."""

    table: Table
    row: int
    depth: int
    score: int
    complete: bool
    other_sheets: dict[str, list[str]] = field(default_factory=dict)

    def end(self) -> int:
        """The row after the header, and after any line under it that gives units or numbers the columns."""
        row = self.row + self.depth
        while row < len(self.table.top) and _is_legend([tidy(cell) for cell in self.table.top[row] if cell.strip()]):
            row += 1
        return row

    def headings(self) -> list[str]:
        return [tidy(heading) for heading in self.table.settle(self.row, self.depth)]


def source_faults(source: Source, columns: Sequence[Column]) -> Iterator[Fault]:
    """What is wrong with a source's own keys, before any file is opened."""
    names = [column.name for column in columns]
    for section in ("columns", "constants", "values"):
        for name in getattr(source, section):
            if name not in names:
                problem = f"`{section}` in alm.yaml names a column that almcheck does not have"
                turned = section == "columns" and source.columns[name] in names
                remedy = f"Write it as {source.columns[name]}: {name}." if turned else suggest(name, names)
                yield Fault(source.file, problem, remedy, value=name)
    for name in source.columns.keys() & source.constants.keys():
        yield Fault(source.file, "alm.yaml has this under both `columns` and `constants`", "Keep one.", value=name)
    if "id" in source.constants:
        yield Fault(source.file, "every row cannot have the same id", "Remove `id` from `constants`.")


def find_layout(tables: Iterable[Table], name: str, source: Source, columns: Sequence[Column]) -> Layout:
    wanted = {column.name: source.columns.get(column.name, column.name) for column in columns}
    wanted = {name: heading for name, heading in wanted.items() if name not in source.constants}
    needed = {column.name for column in columns if column.required or column.name in source.columns} & wanted.keys()
    known = {key(heading) for heading in (*wanted.values(), *source.where)}
    header = best_header(tables, name, known, {key(wanted[column]) for column in needed})
    headings = header.headings()
    faults: list[Fault] = []

    def place(heading: str, column: str, need: bool) -> int | None:
        found = _places(heading, headings)
        if len(found) > 1:
            problem = f"columns {' and '.join(str(at + 1) for at in found)} have the same heading"
            faults.append(Fault(name, problem, "Rename one of them.", header.row + 1, value=heading))
        elif need and not found:
            faults.append(_missing(name, source, column, heading, headings))
        return found[0] if found else None

    # A heading that alm.yaml gives to one column is not also taken for the column of its own name.
    taken = {key(heading) for heading in source.columns.values()}
    wanted = {column: heading for column, heading in wanted.items() if column in needed or key(heading) not in taken}
    found = {column: place(heading, column, column in needed) for column, heading in wanted.items()}
    filters = {
        place(heading if _places(heading, headings) else source.columns.get(heading, heading), "`where`", True): kept
        for heading, kept in source.where.items()
    }
    side = place(source.side_column, "`side_column`", True) if source.side_column else None
    positions = {column: position for column, position in found.items() if position is not None}
    if not positions and not faults:
        faults.append(Fault(name, "none of the columns is in this file", f"Head them {', '.join(wanted)}."))
    if faults:
        raise Refusal(*faults)
    layout = Layout(
        header.table,
        header.table.top[: header.row],
        header.end(),
        headings,
        positions,
        {at: kept for at, kept in filters.items() if at is not None},
        side,
        header.other_sheets,
    )
    return _with_unheaded_side(layout) if side is None and source.positive == "own_side" else layout


def _with_unheaded_side(layout: Layout) -> Layout:
    """A ledger prints Dr or Cr after the balance, in a column that has no heading to name it by."""
    after = layout.positions.get("amount", len(layout.headings)) + 1
    return replace(layout, side=after) if layout.headings[after:][:1] == [""] and layout.holds_sides(after) else layout


def best_header(tables: Iterable[Table], name: str, known: Collection[str], needed: set[str]) -> Header:
    """The row with the most known headings. A workbook must have only one sheet with all that are needed."""
    found: list[Header] = []
    for table in tables:
        if header := _best_row(table, known, needed):
            found.append(header)
            if header.complete and header.score > 1 and table.sheet is None:
                break
    if not found:
        raise Refusal(Fault(name, "this file holds no table", "Export it again, or remove it from alm.yaml."))
    sheets = [header.table.sheet for header in found if header.complete and header.score and header.table.sheet]
    if len(sheets) > 1:
        problem = f"more than one sheet has the columns: {', '.join(sheets)}"
        raise Refusal(
            Fault(name, problem, "Name one with `sheet`, and list the file again for each other that counts.")
        )
    best = max(found, key=lambda header: (header.complete, header.score, _filled(header.table.top[header.row])))
    others = (header.table for header in found if header is not best)
    return replace(best, other_sheets={one.sheet: next(filter(any, one.top)) for one in others if one.sheet})


def _best_row(table: Table, known: Collection[str], needed: set[str]) -> Header | None:
    best: tuple[tuple[bool, int, int], Header] | None = None
    for row in range(len(table.top)):
        if best and best[1].complete and row > best[1].row + 5:
            break
        for depth in (1, 2)[: len(table.top) - row]:
            keys = {key(heading) for heading in table.headings(row, depth) if len(heading) < 200} - {""}
            score = len(keys.intersection(known))
            # With nothing known, the likeliest header is the first row that is as full of words as any.
            words = 0 if score or depth > 1 else sum(not any(map(str.isdigit, text)) for text in keys)
            rank = (needed <= keys, 2 * score - depth if score else -2, words)
            if keys and (best is None or rank > best[0]):
                best = rank, Header(table, row, depth, score, needed <= keys)
    return best[1] if best else None


def _is_legend(cells: list[str]) -> bool:
    numbered = len(cells) > 3 or (len(cells) > 1 and cells[0] == "(1)")
    if numbered and [cell.strip("()") for cell in cells] == [str(number + 1) for number in range(len(cells))]:
        return True
    return bool(cells) and all(map(_UNIT.fullmatch, cells))


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _places(heading: str, headings: list[str]) -> list[int]:
    """Punctuation counts only where it is all that tells two headings apart."""
    alike = [at for at, other in enumerate(headings) if key(other) == key(heading) and other]
    return [at for at in alike if headings[at].casefold() == tidy(heading).casefold()] or alike


def _missing(name: str, source: Source, column: str, heading: str, headings: list[str]) -> Fault:
    by_key = {key(other): other for other in headings if other}
    near = difflib.get_close_matches(key(heading), by_key, n=1, cutoff=0.7)
    shown = ["".join(filter(str.isprintable, other[:40])) for other in by_key.values()]
    remedy = f'Did you mean "{shown[list(by_key).index(near[0])]}"? ' if near else ""
    if column.startswith("`"):
        remedy += f"Correct {column} in alm.yaml."
    elif column in source.columns:
        remedy += f"Correct `columns: {{{column}: …}}` in alm.yaml."
    else:
        remedy += f"In alm.yaml, give its heading as `columns: {{{column}: …}}`, or one value under `constants`."
    remedy += f" The headings seem to be: {', '.join(shown[:_LISTED_HEADINGS])}{'…' * (len(shown) > _LISTED_HEADINGS)}."
    if 2 * sum(other[:1].isdigit() for other in shown) > len(shown):
        remedy += " If the file has no header, add a first line that names its columns."
    return Fault(name, f"no column has this heading in the first {HEADER_WITHIN_ROWS} rows", remedy, value=heading)
