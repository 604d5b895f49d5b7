"""A filed statement, read: each side's rows under their total, and the rows worked out from those totals."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property

from almcheck.checks.disclosures import is_only_a_disclosure
from almcheck.checks.filed.dynamic import dynamic_ladder
from almcheck.checks.filed.headings import TOTAL, TOTAL_SENSITIVE, Column
from almcheck.checks.filed.laid_out import laid_out
from almcheck.checks.filed.names import Names, role_of, unnumbered
from almcheck.checks.filed.outline import Item, added, mark_memoranda, outline
from almcheck.checks.filed.table import PrintedRow, Table, not_an_amount, read_table
from almcheck.checks.filed.title import title_doubts
from almcheck.intake.book import Book
from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.settings import RUPEES_IN, Source
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.reading import gathered
from almcheck.ladder.run_context import RunContext
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import SIDE_NAMES
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.statements import NON_SENSITIVE, BucketInfo, SideName
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE, Side
from almcheck.rulebook.references import unknown
from almcheck.rulebook.return_fit import fitting_sheet

SIDES: tuple[Side, Side] = ("liability", "asset")
_OF_ACCOUNTS = (
    *("constants", "where", "date_format", "date_system", "lookups"),
    *("not_blank", "rows", "section_column", "rows_without_id"),
)
_BARE_TOTAL = re.compile(r"[ :]*(grand )?total[ :]*(\(|$)", re.I)
_OF_A_SIDE = ("line", "subtotal", "total")


@dataclass
class Filed:
    """Amounts are paise. `notes` say how it was read, and `doubts` why it may not be relied on."""

    ladder: Ladder
    file: str
    sheet: str | None
    columns: list[Column]
    last_digit: int = 1
    sides: dict[Side, Item] = field(default_factory=dict)
    # Gaps and running totals; ratios, as printed; and rows that belong to neither side.
    derived: list[Item] = field(default_factory=list)
    ratios: list[PrintedRow] = field(default_factory=list)
    aside: list[Item] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    last_row: int = 0
    # The table of the notes to the accounts, which gives only some items.
    is_disclosure: bool = False
    # It has the very rows of the rulebook's layout.
    is_laid_out: bool = False

    @property
    def side_names(self) -> dict[Side, SideName]:
        return SIDE_NAMES[self.ladder.form.id]

    def columns_of(self, buckets: Collection[str]) -> list[int]:
        return [at for at, column in enumerate(self.columns) if column.bucket in buckets]

    @cached_property
    def merged(self) -> dict[str, tuple[str, ...]]:
        """The buckets that share a column, by the last of them."""
        return {column.bucket: (*column.merges, column.bucket) for column in self.columns if column.merges}

    @cached_property
    def places(self) -> dict[str, int]:
        """For each bucket of the ladder, its place among `buckets`."""
        merged = self.merged
        return {one: at for at, bucket in enumerate(self.buckets) for one in merged.get(bucket, (bucket,))}

    def label(self, bucket: str) -> str:
        if bucket not in self.merged:
            return self.ladder.label(bucket)
        return " and ".join(column.heading for column in self.columns if column.bucket == bucket)

    def described(self, bucket: BucketInfo) -> BucketInfo:
        return bucket.model_copy(update={"label": self.label(bucket.id)})

    @cached_property
    def buckets(self) -> list[str]:
        """Those that it has a column for: all but those merged into a later one, and perhaps the non-sensitive."""
        return [bucket for bucket in self.ladder.ids if self.columns_of([bucket])]

    def by_bucket(self, by_column: Sequence[int]) -> list[int]:
        return [sum(by_column[at] for at in self.columns_of([bucket])) for bucket in self.buckets]

    def roundings(self, item: Item) -> list[int]:
        return self.by_bucket([item.roundings(column) for column in range(len(self.columns))])

    def as_ladder(self, by_column: Sequence[int]) -> dict[str, int]:
        return dict.fromkeys(self.ladder.ids, 0) | dict(zip(self.buckets, self.by_bucket(by_column), strict=True))

    @property
    def flows(self) -> Flows:
        return Flows(*(self.as_ladder(self.sides[side].amounts) for side in ("asset", "liability")))

    @property
    def unmatched(self) -> list[Item]:
        """Rows with amounts that stand for no line of the form, and lie under none."""

        def under(item: Item) -> Iterator[Item]:
            for part in item.parts:
                if not part.target:
                    yield from under(part) if part.parts or part.role == "total" else [part] * any(part.amounts)

        return [item for total in self.sides.values() for item in under(total)]


def read_filed(book: Book, context: RunContext) -> list[Filed]:
    """Faults are left in `book.faults`."""
    found = []
    known = [*context.rulebook.form, *(sheet.id for sheet in context.rulebook.worksheets)]
    known += [DYNAMIC] if context.rulebook.dynamic_liquidity else []
    for name, source in book.settings.filed.items():
        if name not in (*known, LIQUIDITY, RATE):
            book.faults.add(book.document.fault(("filed", name), "this key is not known", suggest(name, known)))
        elif name in (LIQUIDITY, RATE, DYNAMIC):
            with gathered(book.faults):
                if not (ladder := dynamic_ladder(context) if name == DYNAMIC else context.ladders.get(name)):
                    remedy = "Remove it, or name a rulebook that has this statement (`almcheck rules list`)."
                    raise Refusal(
                        book.document.fault(("filed", name), f"{context.rulebook.id} has no such statement", remedy)
                    )
                if faults := list(_source_faults(book, context, ladder, source)):
                    raise Refusal(*faults)
                found.append(_read(book, context, ladder, source))
    return found


def misplaced_keys(document: Document, place: Loc, source: Source) -> Iterator[Fault]:
    for name in _OF_ACCOUNTS:
        if getattr(source, name):
            yield document.fault((*place, name), "this has no meaning for a filed statement", "Remove it.")
    yield from unknown(document, (*place, "values"), source.values, ["line"], "something that a filed statement has")


def _source_faults(book: Book, context: RunContext, ladder: Ladder, source: Source) -> Iterator[Fault]:
    document, place = book.document, ("filed", ladder.id)
    yield from misplaced_keys(document, place, source)
    for bucket in (bucket for bucket in source.columns if len(source.headings(bucket)) != 1):
        yield document.fault((*place, "columns", bucket), "a bucket takes one heading", "Name the one that is misread.")
    buckets, lines = [*ladder.ids, TOTAL, TOTAL_SENSITIVE], source.values.get("line", {}).values()
    ids = [
        *(line.id for side in SIDES for line in ladder.form.lines(side)),
        *(() if ladder.id == DYNAMIC else context.rulebook.head),
    ]
    yield from unknown(document, (*place, "columns"), source.columns, buckets, "a bucket of this statement")
    yield from unknown(document, (*place, "values", "line"), lines, ids, "a line or a head")


def _read(book: Book, context: RunContext, ladder: Ladder, source: Source) -> Filed:
    grid, statement = book.reader.grid(source, "filed"), ladder.id
    table = read_table(grid, source, ladder)
    filed = Filed(ladder, grid.file, grid.sheet, table.columns, last_row=grid.rows[-1][0])
    filed.doubts += title_doubts(table, grid.file, statement, source, book.settings)
    for heading in table.unread:
        filed.doubts.append(f"The column “{heading}” holds figures, but is no time bucket and was not read.")
    unit = source.unit or book.settings.unit
    names = {
        side: Names(context.rulebook, ladder.form, side, source.values.get("line", {}), heads=statement != DYNAMIC)
        for side in SIDES
    }
    items = _items(filed, table, names, 100 * RUPEES_IN[unit])
    filed.is_disclosure = statement == LIQUIDITY and is_only_a_disclosure(context, [item.label for item in items])
    sheet = None if source.values else fitting_sheet(context.rulebook, statement)
    filed.sides = laid_out(items, sheet) if sheet else {}
    filed.is_laid_out = bool(filed.sides)
    if not filed.is_laid_out:
        mark_memoranda(items)
        _take_sides(items, names)
    for side in SIDES:
        own = [item for item in items if item.side == side and item.role in _OF_A_SIDE]
        _add_side(filed, side, own, names[side])
    worked = [item for item in items if not item.is_blank and not (item.side and item.role in _OF_A_SIDE)]
    filed.derived = [item for item in worked if item.role in ("gap", "running_gap", "running")]
    filed.aside = [item for item in worked if item not in filed.derived]
    filed.notes[:0] = [f"Amounts were read in {unit}.", *_column_notes(filed, table)]
    return filed


def _items(filed: Filed, table: Table, names: dict[Side, Names], paise_in_unit: int) -> list[Item]:
    items, digits = [], {True: paise_in_unit, False: paise_in_unit}
    timed = filed.columns_of(filed.ladder.timed)
    for row in table.rows:
        name = unnumbered(row.label)[1]
        role, side = role_of(name)
        for own, known in names.items():
            if target := known.given(name):
                role, side = ("total", own) if target.is_total else ("line", None)
        if role == "ratio" or any(figure and figure.percent for figure in row.figures):
            filed.ratios += [] if row.is_blank else [row]
            continue
        values = [in_paise(figure.value, paise_in_unit, filed.file, row) if figure else None for figure in row.figures]
        item = Item(row.number, row.label, [value[0] if value else None for value in values], role, side)
        item.role = "total" if role == "heading" and not item.is_blank else role
        # A total that is "not available" is not nil.
        if item.role == "total" and (unknown_at := [at for at in timed if at in row.words]):
            raise Refusal(*(not_an_amount(filed.file, table, row, at) for at in unknown_at))
        if item.role in _OF_A_SIDE:
            digits[item.role == "total"] = min([digits[item.role == "total"], *(value[1] for value in values if value)])
        items.append(item)
    # A workbook drops the zeros that end a figure, so the finest figure shows how all were printed.
    filed.last_digit = digits[True] if digits[True] < paise_in_unit else digits[False]
    return items


def in_paise(value: Decimal, paise_in_unit: int, file: str, row: PrintedRow) -> tuple[int, int]:
    """The amount, and what its last digit is worth. Digits below a paisa are a spreadsheet's noise."""
    if abs(value) * paise_in_unit > 100 * LARGEST_RUPEES:
        problem = "this is more than 10^15 rupees"
        raise Refusal(Fault(file, problem, "Check it against `unit`.", row.number, value=str(value)))
    paise = int((value * paise_in_unit).to_integral_value(ROUND_HALF_UP))
    if paise != value * paise_in_unit:
        value = (Decimal(paise) / paise_in_unit).normalize()
    return paise, max(paise_in_unit // 10 ** -min(int(value.as_tuple().exponent), 0), 1)


def _take_sides(items: list[Item], names: dict[Side, Names]) -> None:
    """A row is on the side of the heading above it, else of the total below it, else of the only line of its name."""
    heading: Side | None = None
    for at, item in enumerate(items):
        if item.role == "heading":
            heading = item.side
        elif item.role in ("total", "gap", "running_gap"):
            heading = None
        elif item.role == "subtotal" and heading and _BARE_TOTAL.match(item.name):
            item.role, item.side = "total", heading
        elif item.role in ("line", "subtotal"):
            ahead = next((one for one in items[at:] if one.role in ("total", "heading", "gap")), None)
            item.side = heading or (ahead.side if ahead and ahead.role == "total" else None)
            if not item.side and not any(one.role == "gap" for one in items[:at]):
                item.side = _side_by_name(item, items[:at], names)


def _side_by_name(item: Item, before: list[Item], names: dict[Side, Names]) -> Side | None:
    """Rows after a side's last total still belong to it if the form has them outside that total, as with swaps."""
    totals = [one for one in before if one.role == "total"]
    if totals and (side := totals[-1].side) and (target := names[side].find(item.name, None, ())):
        since = before[before.index(totals[-1]) + 1 :]
        if names[side].is_outside_a_total(target) or any(one.side == side for one in since if one.role == "line"):
            return side
    unfinished = set(SIDES) - {one.side for one in totals}
    sides = [side for side in unfinished if names[side].find(item.name, None, ())]
    return sides[0] if len(sides) == 1 else None


def _add_side(filed: Filed, side: Side, items: list[Item], names: Names) -> None:
    name = filed.side_names[side]
    if all(item.is_blank for item in items):
        remedy = f"Add a row named Total {name}, or name its row under `values: {{line: …}}`. If they are nil, write 0."
        raise Refusal(Fault(filed.file, f"no row gives the {name}", remedy))
    totals = [item for item in items if item.role == "total"]
    labels = [one.label for one in totals]
    if twice := next((one for at, one in enumerate(totals) if one.label in labels[:at]), None):
        remedy = "Give a file or sheet that holds one statement, for one date and all currencies together."
        raise Refusal(Fault(filed.file, "this total is printed a second time", remedy, twice.row, value=twice.label))
    if totals and totals[0] is next(item for item in items if not item.is_blank) and len(totals) == 1:
        items = [*(item for item in items if item is not totals[0]), totals[0]]  # A total above its lines.
    total = filed.sides[side] = filed.sides.get(side) or outline(items, names, filed.last_digit)
    if max(total.amounts) <= 0 and min(total.amounts) < 0:
        filed.notes.append(f"The {name} are printed as negatives, and were read as amounts.")
        for _, item in total.walk():
            item.printed = [paise and -paise for paise in item.printed]
    # A total of what is rate-sensitive rightly leaves this column blank.
    for at in filed.columns_of([NON_SENSITIVE]):
        if total.printed[at] is None and not total.is_blank:
            total.printed[at] = added(total.parts, len(filed.columns))[at]
    if not totals:
        filed.doubts.append(
            f"No total of {name} is printed, so its rows were added up. "
            "If the table shows only some items, its gaps are not the lender's."
        )


def _column_notes(filed: Filed, table: Table) -> Iterator[str]:
    for bucket in filed.buckets:
        if merged := filed.merged.get(bucket):
            yield f"“{filed.label(bucket)}” merges {listed(f'“{filed.ladder.label(one)}”' for one in merged)}."
        elif len(headings := [f"“{column.heading}”" for column in filed.columns if column.bucket == bucket]) > 1:
            yield f"The columns {listed(headings)} were added up to make the bucket “{filed.ladder.label(bucket)}”."
    if len(filed.places) < len(filed.ladder.ids):
        yield "The return has no column for what is not sensitive, so that is neither shown nor compared."
    if table.ignored:
        yield f"These columns were not read: {listed(f'“{heading}”' for heading in table.ignored)}."
