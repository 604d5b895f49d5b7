"""Finds a file's header, and which of its columns is which."""

import difflib
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from almcheck.intake.formats.table import SourceTable
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.intake.settings import Source
from almcheck.intake.source import folded
from almcheck.model.columns import Column
from almcheck.model.notation.words import key, printable, tidy
from almcheck.model.refusal import Fault, Refusal, suggest

_LISTED_HEADINGS = 25
_TALLEST_HEADER = 4
_UNIT = re.compile(r"[(\[][^0-9]*[)\]]|%(?: ?p\.?a\.?)?|(?:in )?(?:rs\.?|₹)(?: (?:in )?[a-z]+)?|dd\W?m+\W?y+", re.I)


@dataclass(frozen=True)
class Joining:
    """The columns that a lookup matches on, and the position of the first that it adds."""

    file: str
    keys: tuple[int, ...]
    first: int


@dataclass(frozen=True)
class Layout:
    """`start` rows come before the first that may be data. `positions`, `filters` and `side` count columns from 0."""

    table: SourceTable
    titles: list[list[str]]
    start: int
    headings: list[str]
    positions: dict[str, int] = field(default_factory=dict)
    filters: dict[int, list[str]] = field(default_factory=dict)
    side: int | None = None
    other_sheets: dict[str, list[str]] = field(default_factory=dict)
    # The further columns that are summed into one of `positions`.
    addends: dict[str, list[int]] = field(default_factory=dict)
    not_blank: tuple[int, ...] = ()
    # The headings of the columns that sections and lookups add. Their positions follow the file's own.
    added: tuple[str, ...] = ()
    joins: tuple[Joining, ...] = ()

    def heading_at(self, position: int) -> str:
        return [*self.headings, *self.added][position]

    def places(self, name: str) -> list[int]:
        """Every column of the file that one of ours is read from."""
        return [self.positions[name], *self.addends.get(name, ())] if name in self.positions else []

    def own_places(self, name: str) -> list[int]:
        return [at for at in self.places(name) if at < len(self.headings)]

    def recast(self, name: str) -> bool:
        """Whether a column is a sum, or is joined from elsewhere."""
        return (name in self.positions and self.own_places(name) != [self.positions[name]]) or name in self.addends

    @cached_property
    def used(self) -> set[int]:
        used = {*(at for name in self.positions for at in self.places(name)), *self.filters, *self.not_blank}
        return used.union([] if self.side is None else [self.side], *(join.keys for join in self.joins))

    @property
    def unused(self) -> list[str]:
        return [heading for position, heading in enumerate(self.headings) if heading and position not in self.used]

    def holds_sides(self, position: int) -> bool:
        """Whether a column's first cells say nothing but Dr or Cr, or plus and minus."""
        first = self.table.first_rows[self.start :]
        rows = (row for row in first if self.table.delimiter or len(row) == len(self.headings))
        said = {text.strip(" .").lower() for row in rows for text in row[position:][:1]}
        said -= {"", self.headings[position].lower()}
        said = {text for text in said if len(text) < 2 or key(text)}  # Not the ruled lines.
        return bool(said) and (said <= {"dr", "cr"} or said in ({"d", "c"}, {"+", "-"}))

    def label(self, name: str, position: int | None = None) -> str:
        """A column, or one part of it, as messages call it: the file's heading, and our name if that differs."""
        heading = self.heading(name) if position is None else self.heading_at(position)
        return name if key(heading) == key(name) else f"{heading} ({name})"

    def heading(self, name: str) -> str:
        return " + ".join(map(self.heading_at, self.places(name)))


@dataclass(frozen=True)
class Header:
    """A header is one row, or two where headings run over two lines. `other_sheets` has the first row of each."""

    table: SourceTable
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
    for column in columns:
        headings = source.headings(column.name)
        if not headings or (len(headings) > 1 and column.kind not in ("money", "rate")):
            remedy = "Give one heading. Only amounts and rates are summed."
            yield Fault(source.file, "this cannot be a list of headings", remedy, key=f"columns.{column.name}")
        elif len(set(map(folded, headings))) < len(headings):
            yield Fault(source.file, "a heading is summed twice", "List it once.", key=f"columns.{column.name}")


def find_layout(
    tables: Iterable[SourceTable],
    name: str,
    source: Source,
    columns: Sequence[Column],
    offered: Sequence[Sequence[str]] = (),
) -> Layout:
    """`offered` has the headings that each lookup adds."""
    section = [source.section_column] if source.section_column else []
    added = (*section, *(heading for headings in offered for heading in headings))
    wanted = {column.name: source.headings(column.name) for column in columns if column.name not in source.constants}
    needed = {column.name for column in columns if column.required or column.name in source.columns} & wanted.keys()
    keys = {key(heading) for lookup in source.lookups for heading in lookup.pairs}
    known = keys.union(map(key, [*source.where, *source.not_blank]), *(map(key, each) for each in wanted.values()))
    own = keys.union(*(map(key, wanted[column]) for column in needed)) - set(map(key, added))
    header = best_header(tables, name, known, own, source.span[0] if source.rows else None)
    headings = with_raised(header.table, header.row, header.headings(), own)
    joins, first = [], len(headings) + len(section)
    for lookup, adds in zip(source.lookups, offered, strict=False):
        joins.append(Joining(lookup.file, (), first))
        first += len(adds)
    finder = _Finder(name, source, header.row + 1, [*headings, *added], len(headings), joins)

    # A heading that alm.yaml gives to one column is not also taken for the column of its own name.
    taken = {key(heading) for column in source.columns for heading in source.headings(column)}
    found = {
        column: [at for heading in each for at in finder.place(heading, column, need=column in needed)]
        for column, each in wanted.items()
        if column in needed or key(column) not in taken
    }
    found = {column: at for column, at in found.items() if at}
    for column in source.constants:
        finder.keep_apart(column, taken)
    layout = Layout(
        header.table,
        header.table.top[: header.row],
        header.end(),
        headings,
        {column: at[0] for column, at in found.items()},
        {at: kept for heading, kept in source.where.items() for at in finder.named(heading, "`where`")},
        next(iter(finder.place(source.side_column, "`side_column`") if source.side_column else ()), None),
        header.other_sheets,
        {column: at[1:] for column, at in found.items() if at[1:]},
        tuple(at for heading in source.not_blank for at in finder.named(heading, "`not_blank`")),
        added,
        tuple(
            replace(join, keys=tuple(at for part in lookup.pairs for at in finder.named(part, "`key`", join.first)))
            for join, lookup in zip(joins, source.lookups, strict=False)
        ),
    )
    if finder.faults:
        raise Refusal(*finder.faults)
    if not found:
        raise Refusal(Fault(name, "none of the columns is in this file", f"Head them {', '.join(wanted)}."))
    return with_side_after_amount(layout, source)


@dataclass
class _Finder:
    """Finds headings among a file's `own` and those that are added to them, and gathers what is amiss."""

    name: str
    source: Source
    row: int
    headings: list[str]
    own: int
    joins: list[Joining]
    faults: list[Fault] = field(default_factory=list)

    def place(self, heading: str, column: str, before: int | None = None, *, need: bool = True) -> list[int]:
        """Its one position, or none."""
        headings = self.headings[:before]
        found, alike = places(heading, headings), _alike(heading, headings)
        # Where alm.yaml spells out one of two headings, it has chosen.
        rivals = found if column in self.source.columns or column.startswith("`") else alike
        if len(files := list(dict.fromkeys(map(self._file, rivals)))) > 1:
            problem = f"{' and '.join(files)} each have a column with this heading"
            remedy = (
                f"Leave the lookup's out by listing its other headings under `take`, or give it a new one, as "
                f"`take: {{New heading: {headings[alike[-1]]}}}`."
            )
            remedy = remedy if self.joins and alike[-1] >= self.joins[0].first else "Give `section_column` another."
            self.faults.append(Fault(self.name, problem, remedy, self.row, value=heading))
        elif len(found) > 1:
            columns = " and ".join(str(at + 1) for at in found) if found[0] < self.own else f"of {files[0]}"
            problem = f"columns {columns} have the same heading"
            self.faults.append(Fault(self.name, problem, "Rename one of them.", self.row, value=heading))
        elif need and not found:
            self.faults.append(missing_heading(self.name, heading, headings, self._mend(column)))
        return found[:1]

    def named(self, heading: str, by: str, before: int | None = None) -> list[int]:
        """A filter or a key may also call a column by our name for it."""
        if not places(heading, self.headings[:before]) and len(mapped := self.source.headings(heading)) == 1:
            heading = mapped[0]
        return self.place(heading, by, before)

    def keep_apart(self, constant: str, taken: Collection[str]) -> None:
        for at in _alike(constant, self.headings) if key(constant) not in taken else ():
            if at >= self.own:
                problem = f"both `constants` and {self._file(at)} give this column"
                remedy = "Remove the constant, or list the lookup's other headings under `take`."
                self.faults.append(Fault(self.name, problem, remedy, value=constant))

    def _file(self, position: int) -> str:
        if position < self.own:
            return self.name
        given = [join for join in self.joins if join.first <= position]
        return f"lookup {len(given)} ({given[-1].file})" if given else "`section_column`"

    def _mend(self, column: str) -> str:
        if column.startswith("`"):
            return f"Correct {column} in alm.yaml."
        if column in self.source.columns:
            return f"Correct `columns: {{{column}: …}}` in alm.yaml."
        return f"In alm.yaml, give its heading as `columns: {{{column}: …}}`, or one value under `constants`."


def with_raised(table: SourceTable, row: int, headings: list[str], needed: set[str]) -> list[str]:
    """A header of several rows may name its first column only in the top one."""
    missing = needed - set(map(key, headings))
    for cells in table.top[max(row - _TALLEST_HEADER, 0) : row][::-1]:
        for at, text in enumerate(cells[: len(headings)]):
            if not headings[at] and key(text) in missing:
                headings[at] = tidy(text)
                missing.remove(key(text))
    return headings


def with_side_after_amount(layout: Layout, source: Source, *, headed: bool = False) -> Layout:
    """A ledger prints Dr or Cr after the balance, in a column that has no heading to name it by, or may be `headed`."""
    after = layout.positions.get("amount", len(layout.headings)) + 1
    if layout.side is not None or source.positive != "own_side" or after >= len(layout.headings):
        return layout
    return (
        replace(layout, side=after) if (headed or not layout.headings[after]) and layout.holds_sides(after) else layout
    )


def best_header(
    tables: Iterable[SourceTable], name: str, known: Collection[str], needed: set[str], above: int | None = None
) -> Header:
    """The row with the most known headings. A workbook must have only one sheet with all that are needed.

    Where the rows to read are given, it is the nearest such row at or `above` the first of them.
    """
    found: list[Header] = []
    for table in tables:
        if header := _nearest_row(table, known, needed, above) or _best_row(table, known, needed):
            found.append(header)
            if header.complete and header.score > 1 and table.sheet is None:
                break
    if not found:
        raise Refusal(Fault(name, "this file holds no table", "Export it again, or remove it from alm.yaml."))
    sheets = [header.table.sheet for header in found if header.complete and header.score and header.table.sheet]
    if len(sheets) > 1:
        problem = f"more than one sheet has the columns: {', '.join(sheets)}"
        remedy = "Name one with `sheet`, and list the file again for each other that counts."
        raise Refusal(Fault(name, problem, remedy))
    best = max(found, key=lambda header: (header.complete, header.score, _filled(header.table.top[header.row])))
    others = (header.table for header in found if header is not best)
    return replace(best, other_sheets={one.sheet: next(filter(any, one.top)) for one in others if one.sheet})


def _nearest_row(table: SourceTable, known: Collection[str], needed: set[str], above: int | None) -> Header | None:
    for row in reversed(range(min(above or 0, len(table.top)) if needed else 0)):
        if (header := _best_row(table, known, needed, range(row, row + 1))) and header.complete:
            return _best_row(table, known, needed, range(max(row - 1, 0), row + 1))
    return None


def _best_row(table: SourceTable, known: Collection[str], needed: set[str], rows: range | None = None) -> Header | None:
    best: tuple[tuple[bool, int, int], Header] | None = None
    for row in rows or range(len(table.top)):
        if best and best[1].complete and row > best[1].row + 5:
            break
        for depth in (1, 2)[: len(table.top) - row]:
            keys = {key(heading) for heading in table.headings(row, depth) if len(heading) < 200} - {""}
            if needed & keys and not needed <= keys:
                headings = [heading.strip() for heading in table.headings(row, depth)]
                keys |= needed.intersection(map(key, with_raised(table, row, headings, needed)))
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


def places(heading: str, headings: list[str]) -> list[int]:
    """Punctuation counts only where it is all that tells two headings apart."""
    alike = _alike(heading, headings)
    return [at for at in alike if headings[at].casefold() == tidy(heading).casefold()] or alike


def _alike(heading: str, headings: list[str]) -> list[int]:
    return [at for at, other in enumerate(headings) if key(other) == key(heading) and other]


def missing_heading(name: str, heading: str, headings: list[str], mend: str) -> Fault:
    by_key = {key(other): other for other in headings if other}
    near = difflib.get_close_matches(key(heading), by_key, n=1, cutoff=0.7)
    shown = [printable(other[:40]) for other in by_key.values()]
    remedy = f'Did you mean "{shown[list(by_key).index(near[0])]}"? ' if near else ""
    remedy += mend
    remedy += f" The headings seem to be: {', '.join(shown[:_LISTED_HEADINGS])}{'…' * (len(shown) > _LISTED_HEADINGS)}."
    if 2 * sum(other[:1].isdigit() for other in shown) > len(shown):
        remedy += " If the file has no header, add a first line that names its columns."
    return Fault(name, f"no column has this heading in the first {HEADER_WITHIN_ROWS} rows", remedy, value=heading)
