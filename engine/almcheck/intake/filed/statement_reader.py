"""Reads a filed liquidity, rate or dynamic statement into a `FiledStatement`. `workflows.filed_reading` calls it."""

from collections.abc import Iterator, Mapping

from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE, Buckets, bucket_label
from almcheck.intake.filed.bucket_table import BucketRow, BucketTable, not_an_amount, notes_among, read_bucket_table
from almcheck.intake.filed.entries import Entry, given_lines
from almcheck.intake.filed.filing import Filing
from almcheck.intake.filed.form_lines import LineFinder
from almcheck.intake.filed.laid_out import laid_out
from almcheck.intake.filed.names import Role, role_of
from almcheck.intake.filed.outline import outline
from almcheck.intake.filed.phrases import quoted, read_in, rows_read
from almcheck.intake.filed.sides import assign_sides, mark_memoranda
from almcheck.intake.filed.statement import SIDES, FiledStatement, StatementRow, added
from almcheck.intake.filed.titles import kind_doubts, unit_and_date_doubts
from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message, WithPageWording, file_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import listed
from almcheck.rulebook.forms import DYNAMIC, Head, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import fitting_sheet

_ROLES_ON_A_SIDE = ("line", "subtotal", "total")
_DERIVED_ROLES = ("gap", "running_gap", "running")


def read_statement(filing: Filing, rulebook: Rulebook, ladder: Buckets) -> FiledStatement:
    source = filing.settings.filed[ladder.id]
    # The dynamic statement nets and projects, so none of its rows is a head of account.
    heads = [] if ladder.id == DYNAMIC else rulebook.heads
    _refuse_a_faulty_entry(Entry(filing.document, ladder.id, source), ladder, heads)
    grid = filing.grid(source)
    table = read_bucket_table(grid, source, ladder)
    unit = source.unit or filing.settings.unit
    filed = FiledStatement(ladder, grid.file, grid.sheet, table.columns, last_row=grid.rows[-1][0])
    filed.notes += [read_in(unit), *rows_read(source), *_column_notes(filed, table)]
    notes = notes_among(table.rows)
    filed.doubts += unit_and_date_doubts(table.title, notes, grid.file, ladder.id, source, filing.settings)
    filed.doubts += kind_doubts(table.title, ladder.id)
    filed.doubts += [
        Message("The column “{heading}” holds figures, but is no time bucket and was not read.", heading=heading)
        for heading in table.unread
    ]

    finders = {side: LineFinder(ladder.form, side, heads, given_lines(source)) for side in SIDES}
    rows = _read_rows(filed, table, finders, 100 * RUPEES_IN[unit])
    filed.labels = [row.label for row in rows]
    if not source.values and (layout := fitting_sheet(rulebook, ladder.id)):
        filed.sides = laid_out(rows, layout)
        filed.is_laid_out = bool(filed.sides)
    if not filed.is_laid_out:
        mark_memoranda(rows)
        assign_sides(rows, finders)
    for side in SIDES:
        _add_side(filed, side, [row for row in rows if row.side == side and _is_on_a_side(row)], finders[side])
    others = [row for row in rows if not row.is_blank and not _is_on_a_side(row)]
    filed.derived = [row for row in others if row.role in _DERIVED_ROLES]
    filed.aside = [row for row in others if row.role not in _DERIVED_ROLES]
    return filed


def _refuse_a_faulty_entry(entry: Entry, ladder: Buckets, heads: list[Head]) -> None:
    columns = [*ladder.ids, TOTAL, TOTAL_SENSITIVE]
    lines = [line.id for side in SIDES for line in ladder.form.lines(side)]
    faults = [
        *entry.misplaced_keys(),
        *entry.buckets_with_several_headings(),
        *entry.unknown_columns(columns, Message("is not a bucket of this statement")),
        *entry.unknown_lines([*lines, *(head.id for head in heads)], Message("is not a line or a head")),
    ]
    if faults:
        raise Refusal(*faults)


def _is_on_a_side(row: StatementRow) -> bool:
    return row.side is not None and row.role in _ROLES_ON_A_SIDE


def _read_rows(
    filed: FiledStatement, table: BucketTable, finders: Mapping[Side, LineFinder], paise_in_unit: int
) -> list[StatementRow]:
    """The rows of amounts, in paise. It also sets the statement's `ratios` and `last_digit`."""
    rows = []
    finest_in_totals = paise_in_unit
    finest_in_lines = paise_in_unit
    for printed in table.rows:
        role, side = _role(printed.name, finders)
        if role == "ratio" or printed.has_per_cents:
            if not printed.is_blank:
                filed.ratios.append(printed)
            continue
        if role == "heading" and not printed.is_blank:
            role = "total"
        amounts = printed.amounts(paise_in_unit, filed.file)
        finest = min((amount.last_digit for amount in amounts if amount), default=paise_in_unit)
        if role == "total":
            _refuse_words_in_a_total(filed, table, printed)
            finest_in_totals = min(finest_in_totals, finest)
        elif role in _ROLES_ON_A_SIDE:
            finest_in_lines = min(finest_in_lines, finest)
        paise = [amount.paise if amount else None for amount in amounts]
        rows.append(StatementRow(printed.number, printed.label, paise, role, side))
    # A workbook drops the zeros that end a figure, so the finest figure shows how all were printed.
    filed.last_digit = finest_in_totals if finest_in_totals < paise_in_unit else finest_in_lines
    return rows


def _role(name: str, finders: Mapping[Side, LineFinder]) -> tuple[Role, Side | None]:
    """What alm.yaml says of a row comes before what its name says."""
    for side in reversed(SIDES):
        if given := finders[side].given(name):
            return ("total", side) if given.is_total else ("line", None)
    return role_of(name)


def _refuse_words_in_a_total(filed: FiledStatement, table: BucketTable, total: BucketRow) -> None:
    """A total that is "not available" is not nil."""
    if columns := [column for column in filed.columns_of(filed.ladder.timed) if column in total.texts]:
        raise Refusal(*(not_an_amount(filed.file, table, total, column) for column in columns))


def _add_side(filed: FiledStatement, side: Side, rows: list[StatementRow], finder: LineFinder) -> None:
    label = filed.side_label(side)
    first_filled = next((row for row in rows if not row.is_blank), None)
    if first_filled is None:
        remedy = Message(
            "Add a row named Total {side}, or name its row under {setting}. If they are nil, write 0.",
            side=str(label),  # The reader looks for the English word.
            setting=file_setting("values.line", "`values: {line: …}`"),
        )
        on_page = Message("Say which row is their total. If they are nil, write 0 in the file and add it again.")
        problem = Message("no row gives the {side}", side=label)
        raise Refusal(Fault(filed.file, problem, WithPageWording(remedy, on_page=on_page)))
    totals = [row for row in rows if row.role == "total"]
    _refuse_a_repeated_total(filed.file, totals)
    if totals == [first_filled]:
        # The only total stands above its lines, and `outline` looks for it below them.
        rows = [*(row for row in rows if row is not first_filled), first_filled]
    if side not in filed.sides:
        filed.sides[side] = outline(rows, finder, filed.last_digit)
    total = filed.sides[side]
    if max(total.amounts) <= 0 and min(total.amounts) < 0:
        filed.notes.append(Message("The {side} are printed as negatives, and were read as amounts.", side=label))
        for _, row in total.walk():
            row.printed = [None if paise is None else -paise for paise in row.printed]
    # A total of what is rate-sensitive rightly leaves this column blank.
    for column in filed.columns_of([NON_SENSITIVE]):
        if total.printed[column] is None and not total.is_blank:
            total.printed[column] = added(total.parts, len(filed.columns))[column]
    if not totals:
        doubt = Message(
            "No total of {side} is printed, so its rows were added up. "
            "If the table shows only some items, its gaps are not the lender's.",
            side=label,
        )
        filed.doubts.append(doubt)


def _refuse_a_repeated_total(file: str, totals: list[StatementRow]) -> None:
    seen = set()
    for total in totals:
        if total.label in seen:
            problem = Message("this total is printed a second time")
            remedy = Message(
                "Give one statement, for one date and all currencies together. "
                "If the sheet holds several, give its rows under {rows}.",
                rows=file_setting("rows"),
            )
            raise Refusal(Fault(file, problem, remedy, total.number, value=total.label))
        seen.add(total.label)


def _column_notes(filed: FiledStatement, table: BucketTable) -> Iterator[Message]:
    for bucket in filed.buckets:
        headings = filed.headings_of(bucket)
        if merged := filed.merged.get(bucket):
            labels = listed(quoted(bucket_label(filed.ladder, part)) for part in merged)
            yield Message("“{heading}” merges {buckets}.", heading=filed.label(bucket), buckets=labels)
        elif len(headings) > 1:
            yield Message(
                "The columns {headings} were added up to make the bucket “{bucket}”.",
                headings=listed(map(quoted, headings)),
                bucket=filed.label(bucket),
            )
    if not filed.covers_every_bucket:
        yield Message("The return has no column for what is not sensitive, so that is neither shown nor compared.")
    if table.ignored:
        yield Message("These columns were not read: {headings}.", headings=listed(map(quoted, table.ignored)))
