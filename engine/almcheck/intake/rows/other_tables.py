"""Doubts about tables that stand above, beside or below the one that was read, or on another sheet.

Accounts in such a table would be missed, or counted twice. `intake.summary` and `intake.register` call this.
"""

import difflib
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from almcheck.intake.doubts import Doubt, Listed, Sample, excerpt, first_few
from almcheck.intake.rows import remedies
from almcheck.intake.rows.outline import COUNT_NOT_NIL, Role
from almcheck.intake.rows.print_marks import cell_at, is_labelled_only_total, label_of
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.totals import Proof, TotalStatus
from almcheck.intake.usual_names import SURE
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key
from almcheck.model.results.base import Account
from almcheck.model.wording import counted

_MOST_COLUMNS_NAMED = 5
# How nearly, out of 1, a heading must match a usual name for amounts.
_LIKENESS = 0.85
_IT_MUST_BE_READ = Message("If it holds accounts, it must be read too.")
_GIVE_IT_A_HEADER = WithPageWording(
    Message("If it continues the table, give it a header and list it."),
    on_page=Message(
        "If it continues the table, give it a row of headings and add the file again. "
        "Then choose “Read it” beside that sheet, in step 1."
    ),
    in_print=_IT_MUST_BE_READ,
)
_READ_THE_SHEET = WithPageWording(
    Message("If it counts, list the file again in alm.yaml with that `sheet`."),
    on_page=Message("If it counts, choose “Read it” beside that sheet, in step 1."),
    in_print=_IT_MUST_BE_READ,
)
READ_THE_TABLE_BESIDE = WithPageWording(
    Message("If it counts, list the file again with those `columns`."),
    on_page=Message(
        "If it counts, choose “Read the table beside it” under “What this table is, and where”, in step 2."
    ),
    in_print=_IT_MUST_BE_READ,
)


def nearby_tables(selector: RowSelector, proof: Proof) -> Iterator[Doubt]:
    yield from _rows_above_the_header(selector)
    yield from _sheets_without_a_header(selector)
    yield from _second_table_below(selector, proof)


def _rows_above_the_header(selector: RowSelector) -> Iterator[Doubt]:
    parser = selector.parser
    first_allowed, _ = parser.source.span
    rows = [
        Listed(row, label_of(cells))
        for row, cells in list(enumerate(parser.layout.titles, 1))[first_allowed - 1 :]
        if selector.classifier.looks_like_data(cells) and not is_labelled_only_total(cells)
    ]
    if rows:
        sample = Sample.of(parser.file, rows)
        finding = Message(
            "{file} has {rows} like data above its header, left out: {named}.",
            file=parser.file,
            rows=counted(len(rows), "row"),
            named=sample.named,
        )
        setting = remedies.rows_setting(parser.layout.start + 1)
        in_a_file = Message(
            "If they are accounts, move the header above them. Only if none is, add {setting} to the file in alm.yaml.",
            setting=setting,
        )
        on_page = Message(
            "If they are accounts, move the header above them and add the file again. "
            "Only if none is, enter {setting} in step 2.",
            setting=setting,
        )
        advice = WithPageWording(in_a_file, on_page=on_page, in_print=remedies.ACCOUNTS_MUST_BE_READ)
        yield sample.doubt("stray_lines", sentences(finding, advice), grave=True)


def _sheets_without_a_header(selector: RowSelector) -> Iterator[Doubt]:
    for sheet, first_row in selector.parser.layout.other_sheets.items():
        if selector.classifier.looks_like_data(first_row):
            finding = Message("In {file}, the sheet {sheet} was not read.", file=selector.parser.file, sheet=sheet)
            yield Doubt("stray_lines", sentences(finding, _GIVE_IT_A_HEADER), grave=True)


def _second_table_below(selector: RowSelector, proof: Proof) -> Iterator[Doubt]:
    """The header stands again just after a total, and no total takes in the accounts on both sides of it."""
    specials = proof.specials
    is_total = proof.has_status(TotalStatus.PROVEN) & (specials["role"] != Role.ROW_COUNT) & (specials["figure"] != 0)
    headers = specials[specials["role"] == Role.HEADER]
    if not is_total.any() or not len(headers):
        return

    # Here a row's position is measured by the number of accounts above it.
    positions = headers["sums_above"][:, COUNT_NOT_NIL]
    follows_a_total = np.isin(positions, specials["sums_above"][is_total, COUNT_NOT_NIL])
    is_between_accounts = (positions > 0) & (positions < proof.sums[-1, COUNT_NOT_NIL])
    starts, ends = proof.sums[proof.spans[is_total], COUNT_NOT_NIL].T
    totals_started = np.searchsorted(np.sort(starts), positions)
    totals_ended = np.searchsorted(np.sort(ends), positions, "right")
    rows = headers["row"][follows_a_total & is_between_accounts & (totals_started <= totals_ended)]
    if not len(rows):
        return

    file = selector.parser.file
    row = int(rows[0])
    finding = Message(
        "In {file}, a second table with the same columns starts at row {row}, and was read with the first, as is "
        "right for a further section.",
        file=file,
        row=row,
    )
    setting = remedies.rows_up_to(selector.parser, row - 1)
    in_a_file = Message(
        "Only if it repeats those accounts, or is of another date, add {setting} to the file in alm.yaml.",
        setting=setting,
    )
    on_page = Message(
        "Only if it repeats those accounts, or is of another date, enter {setting} in step 2.", setting=setting
    )
    in_print = Message("It may be left out only if it repeats those accounts, or is of another date.")
    message = sentences(finding, WithPageWording(in_a_file, on_page=on_page, in_print=in_print))
    yield Doubt("other_tables", message, 1, [Account(id=Message("row {number}", number=row), file=file, row=row)])


def hidden_tables(selector: RowSelector) -> Iterator[tuple[str, Doubt]]:
    """Each hidden sheet that has a header like this table's, or starts with a row like its own; and the doubt on it."""
    for sheet, rows in selector.parser.layout.table.hidden_sheets.items():
        has_like_header = any(_is_like_the_header(selector, cells) for cells in rows)
        first_filled_row = next((cells for cells in rows if any(cells)), [])
        if has_like_header or selector.classifier.looks_like_data(first_filled_row):
            finding = Message(
                "In {file}, the hidden sheet {sheet} has like columns and was not read.",
                file=selector.parser.file,
                sheet=excerpt(sheet),
            )
            yield sheet, Doubt("other_tables", sentences(finding, _READ_THE_SHEET), grave=True)


def _is_like_the_header(selector: RowSelector, cells: list[str]) -> bool:
    """Whether a row has the heading of the amounts and one more, or else most of the headings that were read."""
    layout = selector.parser.layout
    read = {name: key(layout.headings[at]) for name, at in layout.positions.items() if at < len(layout.headings)}
    keys = set(map(key, cells))
    shared = {name for name, heading in read.items() if heading in keys}
    return len(shared) >= min(2, len(read)) and (selector.amount in shared or 2 * len(shared) > len(read))


def tables_beside(selector: RowSelector) -> Iterator[tuple[list[int], Doubt]]:
    """Each group of unread columns that looks like a table of its own: the positions of its figures, and the doubt.

    Such a group lies beyond an empty column. It has a heading like that of the amounts, or is filled in other rows.
    """
    layout = selector.parser.layout
    rows = layout.table.top[layout.start :]
    width = max(map(len, rows), default=0)
    body = [[cell_at(cells, at).strip() for at in range(width)] for cells in rows]
    headings = [cell_at(layout.headings, at) for at in range(width)]
    amounts = [at for at in layout.own_places(selector.amount or "") if at < width]
    if not amounts:
        return

    amount_names = [*SURE["amount"], "amount", *(key(headings[at]) for at in amounts)]
    for group in _groups_of_columns(headings, body):
        if len(group) < 2 or layout.used.intersection(group):
            continue
        figures = [at for at in group if any(lone_figure(cells[at]) for cells in body)]
        has_amounts = any(difflib.get_close_matches(key(headings[at]), amount_names, 1, _LIKENESS) for at in figures)
        has_other_rows = any(_is_filled(cells, group) != _is_filled(cells, amounts) for cells in body)
        if figures and (has_amounts or has_other_rows):
            names = [headings[at] or Message("column {heading}", heading=at + 1) for at in group]
            finding = Message(
                "In {file}, another table seems to stand beside the one that was read, under {headings}.",
                file=selector.parser.file,
                headings=first_few(names[:_MOST_COLUMNS_NAMED], len(names)),
            )
            yield figures, Doubt("other_tables", sentences(finding, READ_THE_TABLE_BESIDE), grave=has_amounts)


def _groups_of_columns(headings: list[str], body: list[list[str]]) -> Iterator[list[int]]:
    """The positions in each run of columns between empty ones."""

    def is_empty(position: int) -> bool:
        return not headings[position] and not any(cells[position] for cells in body)

    for are_empty, positions in groupby(range(len(headings)), is_empty):
        if not are_empty:
            yield list(positions)


def _is_filled(cells: list[str], positions: list[int]) -> bool:
    return any(cells[at] for at in positions)
