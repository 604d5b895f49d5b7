"""Words what became of a form, for the terminal and for the notes that go with the copy."""

import json
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from almcheck.audit.own_form.records import FilledForm, FilledRow, FilledTable, LeftOver, Tie
from almcheck.intake.filed.phrases import unit_name
from almcheck.model.messages import Message, Plural, WithPageWording


class NoteLine(NamedTuple):
    text: str
    depth: int = 0
    is_heading: bool = False


def notes_on(form: FilledForm, *, in_full: bool) -> list[NoteLine]:
    """`in_full` adds what every row was read as."""
    lines = [NoteLine(verdict_on(form), is_heading=True)]
    lines += _listed(Message("Do not file these figures while a grave doubt about the data stands:"), form.doubts, 0)
    lines += _listed(Message("Look at these before you file it:"), form.warnings, 0)
    for table in form.tables:
        lines += [NoteLine(""), NoteLine(heading_of(table), is_heading=True), *_of_a_table(table)]
        if in_full:
            plain = [row for row in table.rows if row.status == "filled" and not row.is_by_likeness]
            lines += _listed(Message("What the other rows were read as:"), map(_of_a_row, plain), 1)
    return [*lines, NoteLine(""), *map(NoteLine, form.notes)]


def verdict_on(form: FilledForm) -> Message:
    if form.is_complete:
        return Message("Every row of the form has its figures, and every amount has a row.")
    return Message("The form is not ready to file as it stands. What needs a look is listed here.")


def heading_of(table: FilledTable) -> Message:
    return Message("{sheet}: {title}, in {unit}", sheet=table.sheet, title=table.title, unit=unit_name(table.unit))


def how_to_paste(table: FilledTable) -> Plural:
    filled = sum(row.status == "filled" for row in table.rows)
    return Plural(
        "{count} row of {rows} is filled. Copy {block}, and paste its values at {corner} of your form.",
        "{count} rows of {rows} are filled. Copy {block}, and paste their values at {corner} of your form.",
        filled,
        rows=filled + len(table.blank_rows),
        block=table.block,
        corner=table.block.partition(":")[0],
    )


def _of_a_table(table: FilledTable) -> Iterator[NoteLine]:
    yield NoteLine(how_to_paste(table), 1)
    yield from _listed(Message("Look at these before you file it:"), table.warnings, 1)
    yield from _listed(Message("Rows that got no figure:"), map(_of_a_blank_row, table.blank_rows), 1)
    for heading, amounts in amounts_left(table).items():
        yield from _listed(heading, map(of_an_amount, amounts), 1)
    yield from _listed(Message("Rows that were kept as the form has them:"), map(_of_a_row, table.kept_rows), 1)
    alike = [row for row in table.rows if row.is_by_likeness and row.status == "filled"]
    yield from _listed(Message("Rows that were placed by a similar name. Check them:"), map(_of_a_row, alike), 1)
    yield from (NoteLine(text, 1) for text in [*map(of_a_tie, table.ties), *table.notes])


def amounts_left(table: FilledTable) -> dict[Message, list[LeftOver]]:
    """By heading. The first list adds up to what the ties say has no place."""
    return {
        Message("Amounts that found no place:"): [left for left in table.left_over if not left.is_included],
        Message("Amounts that are in a wider row or in the total column, but have no cell of their own:"): [
            left for left in table.left_over if left.is_included
        ],
    }


def how_to_say(form: FilledForm) -> list[str]:
    """For the terminal: lines of own-form.yaml, about a row of this very form."""
    for table in (table for table in form.tables if table.blank_rows):
        name = json.dumps(table.blank_rows[0].name, ensure_ascii=False)
        advice = Message(
            "To say what a row is, write lines like these in own-form.yaml, beside alm.yaml. In place of the dots put "
            "the word in brackets beside its amount above, or nil, or no_figures."
        )
        return [advice, f"  {table.statement}:", "    values:", "      line:", f"        {name}: ..."]
    return []


def _listed(heading: str, entries: Iterable[str], depth: int) -> list[NoteLine]:
    lines = [NoteLine(entry, depth + 1) for entry in entries]
    return [NoteLine(heading, depth, is_heading=True), *lines] if lines else []


def _of_a_row(row: FilledRow) -> Message:
    return Message("Row {row}, “{label}”: {says}", row=row.number, label=row.label, says=row.says)


def _of_a_blank_row(row: FilledRow) -> Message:
    """By the name under which the user can say what it is."""
    return Message("Row {row}, “{label}”: {says}", row=row.number, label=row.name, says=row.says)


def of_an_amount(left: LeftOver) -> str:
    def worded(label: str) -> Message:
        if left.within:
            return Message(
                "{label}: {amount}. It is in “{row}”, but in none of the rows under that.",
                label=label,
                amount=shown(left.amount),
                row=left.within,
            )
        return Message("{label}: {amount}", label=label, amount=shown(left.amount))

    with_its_id = Message("{label} ({id})", label=left.label, id=left.id) if left.id else left.label
    return WithPageWording(worded(with_its_id), on_page=worded(left.label))


def of_a_tie(tie: Tie) -> Message:
    if not tie.without_a_place:
        return Message(
            "{side}: the form holds the statement's whole total, {total}.", side=tie.label, total=shown(tie.on_rows)
        )
    return Message(
        "{side}: the rows hold {placed} and {unplaced} has no place, which make the statement's total of {total}.",
        side=tie.label,
        placed=shown(tie.on_rows),
        unplaced=shown(tie.without_a_place),
        total=shown(tie.on_rows + tie.without_a_place),
    )


def shown(amount: Decimal) -> str:
    """An amount that is too small for two decimals must not look like nil."""
    return f"{amount:.2f}" if not amount or round(amount, 2) else f"{amount.normalize():f}"
