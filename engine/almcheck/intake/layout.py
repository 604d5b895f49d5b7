"""Works out which column of a file gives each of ours, once `header` has found the headings.

A column is known by its position, counted from 0. Those that a section heading or a lookup adds follow the file's own:

    position   0         1           2          3
    heading    Loan No   Principal   Scheme     Head (from a lookup on Scheme)

With `columns: {id: Loan No, amount: Principal}`, `Layout.positions` is {id: 0, amount: 1, head: 3}.
"""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from almcheck.intake.formats.table import SourceTable
from almcheck.intake.header import Header, best_header, with_headings_from_above
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.intake.namesakes import numbered, numbered_place, without_number
from almcheck.intake.settings import Source
from almcheck.intake.source import heading_span
from almcheck.model.columns import Column
from almcheck.model.messages import (
    Message,
    Setting,
    Term,
    Text,
    WithPageWording,
    column_setting,
    file_setting,
    joined,
    sentences,
)
from almcheck.model.notation.words import key, printable, tidy
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed

# A fault lists so many of the file's headings, each cut to so many characters.
_LISTED_HEADINGS = 25
_LONGEST_LISTED = 40


@dataclass(frozen=True)
class Joining:
    """Where a lookup meets the file."""

    file: str
    # The positions of the columns on which it matches.
    keys: tuple[int, ...]
    # The position of the first column that it adds.
    first: int


@dataclass(frozen=True)
class Layout:
    table: SourceTable
    # The rows above the header.
    titles: list[list[str]]
    # How many rows come before the first that may be data.
    start: int
    headings: list[str]
    # By our name for each column.
    positions: dict[str, int] = field(default_factory=dict)
    # By position, the values that `where` keeps.
    filters: dict[int, list[str]] = field(default_factory=dict)
    # The position of the column that says Dr or Cr.
    side: int | None = None
    # The first row of each other sheet of the workbook.
    other_sheets: dict[str, list[str]] = field(default_factory=dict)
    # The further columns that are summed into one of `positions`.
    addends: dict[str, list[int]] = field(default_factory=dict)
    not_blank: tuple[int, ...] = ()
    # The headings of the columns that sections and lookups add.
    added: tuple[str, ...] = ()
    joins: tuple[Joining, ...] = ()

    def heading_at(self, position: int) -> str:
        return [*self.headings, *self.added][position]

    def places(self, name: str) -> list[int]:
        """The position of every column that one of ours is read from."""
        return [self.positions[name], *self.addends.get(name, ())] if name in self.positions else []

    def own_places(self, name: str) -> list[int]:
        """Those of `places` that are in the file itself."""
        return [position for position in self.places(name) if position < len(self.headings)]

    def is_derived(self, name: str) -> bool:
        """Whether a column is a sum, or comes from a lookup or a section heading."""
        is_added = name in self.positions and self.positions[name] >= len(self.headings)
        return is_added or name in self.addends

    @cached_property
    def used(self) -> set[int]:
        """The positions of the columns that are read for any purpose."""
        used = {*self.filters, *self.not_blank}
        for name in self.positions:
            used.update(self.places(name))
        for join in self.joins:
            used.update(join.keys)
        if self.side is not None:
            used.add(self.side)
        return used

    @property
    def unused(self) -> list[str]:
        return [heading for position, heading in enumerate(self.headings) if heading and position not in self.used]

    def holds_sides(self, position: int) -> bool:
        """Whether a column's first cells say nothing but Dr or Cr, or plus and minus."""
        words = set()
        for row in self.table.first_rows[self.start :]:
            lines_up = self.table.delimiter or len(row) == len(self.headings)
            if lines_up and position < len(row):
                words.add(row[position].strip(" .").lower())
        words -= {"", self.headings[position].lower()}
        # A run of dashes is a ruled line, but a single one is a minus.
        words = {word for word in words if len(word) < 2 or key(word)}
        return bool(words) and (words <= {"dr", "cr"} or words in ({"d", "c"}, {"+", "-"}))

    def label(self, name: str, position: int | None = None) -> str:
        """A column, or one part of it, as messages call it: the file's heading, and our name if that differs."""
        heading = self.heading(name) if position is None else self.heading_at(position)
        if key(heading) == key(name):
            return Term(name)
        return joined([heading, " (", Term(name), ")"], "")

    def heading(self, name: str) -> str:
        return " + ".join(map(self.heading_at, self.places(name)))


def find_layout(
    tables: Iterable[SourceTable],
    name: str,
    source: Source,
    columns: Sequence[Column],
    offered: Sequence[Sequence[str]] = (),
) -> Layout:
    """The layout of the file `name`. `offered` has the headings that each lookup adds. Raises Refusal."""
    section = [source.section_column] if source.section_column else []
    added = (*section, *chain.from_iterable(offered))
    wanted = {column.name: source.headings(column.name) for column in columns if column.name not in source.constants}
    needed = {column.name for column in columns if column.required or column.name in source.columns} & wanted.keys()
    header, headings = _find_header(tables, name, source, wanted, needed, added)

    joins = []
    first_added = len(headings) + len(section)
    for lookup, its_headings in zip(source.lookups, offered, strict=False):
        joins.append(Joining(lookup.file, (), first_added))
        first_added += len(its_headings)

    finder = _ColumnFinder(name, source, header.row + 1, [*headings, *added], len(headings), joins)
    positions = finder.our_columns(wanted, needed)
    layout = Layout(
        table=header.table,
        titles=header.table.top[: header.row],
        start=header.end(),
        headings=headings,
        positions={column: parts[0] for column, parts in positions.items()},
        filters=finder.filters(),
        side=finder.side_column(),
        other_sheets=header.other_sheets,
        addends={column: parts[1:] for column, parts in positions.items() if len(parts) > 1},
        not_blank=finder.not_blank(),
        added=added,
        joins=finder.joins_with_keys(),
    )
    if finder.faults:
        raise Refusal(*finder.faults)
    if not positions:
        remedy = WithPageWording(
            Message("Head them {columns}.", columns=joined(map(column_setting, wanted))),
            on_page=Message("Say what its headings mean, under {setting}.", setting=file_setting("columns")),
        )
        raise Refusal(Fault(name, Message("none of the columns is in this file"), remedy))
    return with_side_after_amount(layout, source)


def with_side_after_amount(layout: Layout, source: Source, *, headed: bool = False) -> Layout:
    """Takes the column after the amount as its side, if it holds only Dr and Cr. Ledgers are printed so.

    The column must have no heading, by which alm.yaml could have named it, unless `headed` allows one.
    """
    if layout.side is not None or source.positive != "own_side" or "amount" not in layout.positions:
        return layout
    after = layout.positions["amount"] + 1
    if after >= len(layout.headings) or (layout.headings[after] and not headed):
        return layout
    return replace(layout, side=after) if layout.holds_sides(after) else layout


def places(heading: str, headings: list[str]) -> list[int]:
    """The positions of a heading. Punctuation counts only where it is all that tells two headings apart."""
    if (picked := numbered_place(heading, headings)) is not None:
        return [picked]
    alike = _alike(heading, headings)
    exact = [position for position in alike if headings[position].casefold() == tidy(heading).casefold()]
    return exact or alike


def pick_one(heading: str, setting: Setting) -> Text:
    """The remedy for a heading that several columns have. `setting` is the one that names it."""
    in_a_file = Message(
        'Rename one of them, or say which is meant under {setting}: "{first}" is the first, and "{second}" the second.',
        setting=setting.in_its_file(),
        first=numbered(heading, 1),
        second=numbered(heading, 2),
    )
    return WithPageWording(in_a_file, on_page=Message("Choose one of them under {setting}.", setting=setting))


def missing_heading(name: str, heading: str, headings: list[str], mend: str, heading_rows: str | None = None) -> Fault:
    """The fault of a heading that the file `name` lacks. `mend` is a sentence that says which setting to correct.

    `heading_rows` are those that alm.yaml gives, if any.
    """
    shown_by_key = {key(other): printable(other[:_LONGEST_LISTED]) for other in headings if other}
    shown = list(shown_by_key.values())
    advice = [mend]
    if near := difflib.get_close_matches(key(heading), shown_by_key, n=1, cutoff=0.7):
        advice.insert(0, Message('Did you mean "{heading}"?', heading=shown_by_key[near[0]]))

    listing = ", ".join(shown[:_LISTED_HEADINGS])
    if len(shown) > _LISTED_HEADINGS:
        listing += "…"
    advice.append(Message("The headings seem to be: {headings}.", headings=listing))
    are_mostly_numbers = 2 * sum(other[:1].isdigit() for other in shown) > len(shown)
    if heading_rows:
        setting = file_setting("heading_rows").in_its_file()
        advice.append(Message("If they are in another row, correct {setting}.", setting=setting))
        problem = Message("no column has this heading in row {rows}", rows=heading_rows)
        return Fault(name, problem, sentences(*advice), value=heading)
    if are_mostly_numbers:
        advice.append(Message("If the file has no header, add a first line that names its columns."))

    problem = Message("no column has this heading in the first {number} rows", number=HEADER_WITHIN_ROWS)
    return Fault(name, problem, sentences(*advice), value=heading)


def _alike(heading: str, headings: list[str]) -> list[int]:
    """The positions of a heading, whatever its case, spaces and punctuation."""
    return [position for position, other in enumerate(headings) if other and key(other) == key(heading)]


def _find_header(
    tables: Iterable[SourceTable],
    name: str,
    source: Source,
    wanted: dict[str, list[str]],
    needed: set[str],
    added: Sequence[str],
) -> tuple[Header, list[str]]:
    """The header and its headings. `wanted` has the headings of each of our columns, of which some are `needed`."""
    lookup_keys = [heading for lookup in source.lookups for heading in lookup.pairs]
    known_headings = [*lookup_keys, *source.where, *source.not_blank, *chain.from_iterable(wanted.values())]
    needed_headings = [*lookup_keys, *chain.from_iterable(wanted[column] for column in needed)]
    needed_in_the_file = set(map(key, needed_headings)) - set(map(key, added))
    first_row_to_read = source.span[0] if source.rows else None
    known = set(map(key, known_headings))
    header = best_header(tables, name, known, needed_in_the_file, first_row_to_read, heading_span(source.heading_rows))
    return header, with_headings_from_above(header.table, header.row, header.headings(), needed_in_the_file)


@dataclass
class _ColumnFinder:
    """Finds the position of each heading that alm.yaml needs, and gathers the faults of those missing or doubled."""

    file: str
    source: Source
    # The header's number, as a spreadsheet shows it.
    row: int
    # The file's own headings, of which there are `own_count`, and then those that are added to them.
    headings: list[str]
    own_count: int
    joins: list[Joining]
    faults: list[Fault] = field(default_factory=list)

    def our_columns(self, wanted: dict[str, list[str]], needed: set[str]) -> dict[str, list[int]]:
        """The positions of each of our columns that is found. A sum has several."""
        # A heading that alm.yaml gives to one column is not also taken for the column of its own name.
        given = [heading for column in self.source.columns for heading in self.source.headings(column)]
        taken = {key(heading) for heading in given}
        taken |= {
            key(without_number(heading)) for heading in given if numbered_place(heading, self.headings) is not None
        }
        positions: dict[str, list[int]] = {}
        for column, headings in wanted.items():
            if column not in needed and key(column) in taken:
                continue
            mend = self._mend_for(column) if column in needed else None
            setting = column_setting(column, "`columns`")
            for heading in headings:
                position = self._find(heading, setting, mend, is_spelt_out=column in self.source.columns)
                if position is not None:
                    positions.setdefault(column, []).append(position)
        for column in self.source.constants:
            if key(column) not in taken:
                self._refuse_if_added(column)
        return positions

    def filters(self) -> dict[int, list[str]]:
        filters = {}
        for heading, kept in self.source.where.items():
            position = self._find_by_either_name(heading, file_setting("where"))
            if position is not None:
                filters[position] = kept
        return filters

    def side_column(self) -> int | None:
        if not self.source.side_column:
            return None
        setting = file_setting("side_column")
        return self._find(self.source.side_column, setting, _correct(setting))

    def not_blank(self) -> tuple[int, ...]:
        positions = [self._find_by_either_name(heading, file_setting("not_blank")) for heading in self.source.not_blank]
        return tuple(position for position in positions if position is not None)

    def joins_with_keys(self) -> tuple[Joining, ...]:
        """A lookup may match on the file's own columns, and on those that an earlier lookup adds."""
        joins = []
        for index, (join, lookup) in enumerate(zip(self.joins, self.source.lookups, strict=False)):
            setting = file_setting(f"lookups.{index}.key", "`key`")
            keys = [self._find_by_either_name(heading, setting, before=join.first) for heading in lookup.pairs]
            joins.append(replace(join, keys=tuple(position for position in keys if position is not None)))
        return tuple(joins)

    def _find(
        self, heading: str, setting: Setting, mend: str | None, *, before: int | None = None, is_spelt_out: bool = True
    ) -> int | None:
        """The position of a heading that `setting` names.

        If it is missing, that is a fault with the remedy `mend`, unless that is None.
        """
        headings = self.headings[:before]
        positions = places(heading, headings)
        alike = _alike(heading, headings)
        # Where alm.yaml spells out one of two headings that are alike, it has chosen between them.
        files = list(dict.fromkeys(map(self._file_at, positions if is_spelt_out else alike)))
        if len(files) > 1:
            problem = Message("{files} each have a column with this heading", files=listed(files))
            self.faults.append(Fault(self.file, problem, self._rename_added(alike[-1]), self.row, value=heading))
        elif len(positions) > 1:
            remedy = pick_one(headings[positions[0]], setting)
            self.faults.append(Fault(self.file, self._same_heading(positions), remedy, self.row, value=heading))
        elif mend and not positions:
            self.faults.append(missing_heading(self.file, heading, headings, mend, self.source.heading_rows))
        return positions[0] if positions else None

    def _find_by_either_name(self, heading: str, setting: Setting, before: int | None = None) -> int | None:
        """A filter or a key may call a column by the file's heading, or by our name for it."""
        mapped = self.source.headings(heading)
        if len(mapped) == 1 and not places(heading, self.headings[:before]):
            heading = mapped[0]
        return self._find(heading, setting, _correct(setting), before=before)

    def _refuse_if_added(self, constant: str) -> None:
        """A constant outranks a column of the file itself, but must not hide one that was added on purpose."""
        for position in _alike(constant, self.headings):
            if position >= self.own_count:
                problem = Message(
                    "both {setting} and {file} give this column",
                    setting=file_setting("constants"),
                    file=self._file_at(position),
                )
                remedy = WithPageWording(
                    Message(
                        "Remove the constant, or list the lookup's other headings under {setting}.",
                        setting=self._take_setting(position),
                    ),
                    on_page=Message(
                        "Clear the value that holds for every row, or untick the column under {setting}.",
                        setting=self._take_setting(position),
                    ),
                )
                self.faults.append(Fault(self.file, problem, remedy, value=constant))

    def _lookups_up_to(self, position: int) -> list[Joining]:
        """The last of these is the lookup that gives the column at a position."""
        return [join for join in self.joins if join.first <= position]

    def _file_at(self, position: int) -> str:
        """Where the column at a position comes from, as a message names it."""
        if position < self.own_count:
            return self.file
        if lookups := self._lookups_up_to(position):
            return WithPageWording(
                Message("lookup {number} ({file})", number=len(lookups), file=lookups[-1].file),
                on_page=lookups[-1].file,
            )
        return file_setting("section_column")

    def _take_setting(self, position: int, written: str = "`take`") -> Setting:
        lookups = self._lookups_up_to(position)
        return file_setting(f"lookups.{len(lookups) - 1}.take" if lookups else "lookups", written)

    def _rename_added(self, position: int) -> Text:
        if not self._lookups_up_to(position):
            return WithPageWording(
                Message("Give {setting} another.", setting=file_setting("section_column")),
                on_page=Message("Type another name under {setting}.", setting=file_setting("section_column")),
            )
        return WithPageWording(
            Message(
                "Leave the lookup's out by listing its other headings under {setting}, "
                "or give it a new one, as {example}.",
                setting=self._take_setting(position),
                example=self._take_setting(position, f"`take: {{New heading: {self.headings[position]}}}`"),
            ),
            on_page=Message(
                "Under {setting}, untick that column or give it another heading.", setting=self._take_setting(position)
            ),
        )

    def _same_heading(self, positions: list[int]) -> Message:
        if positions[0] >= self.own_count:
            return Message("columns of {file} have the same heading", file=self._file_at(positions[0]))
        numbers = listed([str(position + 1) for position in positions])
        return Message("columns {numbers} have the same heading", numbers=numbers)

    def _mend_for(self, column: str) -> Text:
        setting = column_setting(column, f"`columns: {{{column}: …}}`")
        on_page = Message(
            "Under {columns}, choose the column that is read as {column}.",
            columns=column_setting(column, "`columns`"),
            column=setting,
        )
        if column in self.source.columns:
            return WithPageWording(_correct(setting), on_page=on_page)
        in_a_file = Message(
            "In alm.yaml, give its heading as {columns}, or one value under {constants}.",
            columns=setting,
            constants=file_setting(f"constants.{column}", "`constants`"),
        )
        return WithPageWording(in_a_file, on_page=on_page)


def _correct(setting: Setting) -> Message:
    return Message("Correct {setting}.", setting=setting.in_its_file())
