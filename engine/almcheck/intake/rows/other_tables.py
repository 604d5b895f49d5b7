"""Tables that stand above, beside or below the one that was read, or on another sheet."""

import difflib
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from almcheck.intake.doubts import Doubt, Listed, Sample, first_few
from almcheck.intake.rows.outline import FIRM, Role
from almcheck.intake.rows.print_marks import ONLY_TOTAL, label_of
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.totals import Fate, Proof
from almcheck.intake.usual_names import SURE
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key
from almcheck.model.results.base import Account
from almcheck.model.wording import counted


def nearby_tables(sifter: Sifter, proof: Proof) -> Iterator[Doubt]:
    file, layout = sifter.parser.file, sifter.parser.layout
    titles = list(enumerate(layout.titles, 1))[sifter.parser.source.span[0] - 1 :]
    titles = [(row, cells) for row, cells in titles if not ONLY_TOTAL.fullmatch(label_of(cells, figures=False).lower())]
    if above := [Listed(row, label_of(cells)) for row, cells in titles if sifter.sieve.is_data(cells)]:
        found = Sample.of(file, above)
        message = (
            f"{file} has {counted(len(above), 'row')} like data above its header, left out: {found}. "
            "If they are accounts, move the header above them. "
            f"Only if none is, add `rows: {layout.start + 1}..` to the file in alm.yaml."
        )
        yield found.doubt("stray_lines", message, grave=True)
    for sheet in (title for title, first in layout.other_sheets.items() if sifter.sieve.is_data(first)):
        message = f"In {file}, the sheet {sheet} was not read. If it continues the table, give it a header and list it."
        yield Doubt("stray_lines", message, grave=True)
    yield from _below(sifter, proof)


def hidden_tables(sifter: Sifter) -> Iterator[tuple[str, Doubt]]:
    """Hidden sheets that have the heading of the amounts or most others, or start with a row like this table's."""
    layout = sifter.parser.layout
    read = {name: key(layout.headings[at]) for name, at in layout.positions.items() if at < len(layout.headings)}
    for title, rows in layout.table.hidden_sheets.items():
        shared = [{name for name, heading in read.items() if heading in map(key, row)} for row in rows]
        alike = any(
            len(names) > min(1, len(read) - 1) and (sifter.amount in names or 2 * len(names) > len(read))
            for names in shared
        )
        if alike or sifter.sieve.is_data(next(filter(any, rows), [])):
            message = (
                f"In {sifter.parser.file}, the hidden sheet {first_few([title], 1)} has like columns and was not read. "
                "If it counts, list the file again in alm.yaml with that `sheet`."
            )
            yield title, Doubt("other_tables", message, grave=True)


def tables_beside(sifter: Sifter) -> Iterator[tuple[list[int], Doubt]]:
    """Columns of figures beyond an empty one, which have other rows than the table, or their own amounts."""
    layout = sifter.parser.layout
    body = [[cell.strip() for cell in row] for row in layout.table.top[layout.start :]]
    width = max(map(len, body), default=0)
    body = [row + [""] * (width - len(row)) for row in body]
    headings = [*layout.headings, *[""] * width]
    amounts = [at for at in layout.own_places(sifter.amount or "") if at < width]
    usual = [*SURE["amount"], "amount", *(key(headings[at]) for at in amounts)]
    is_gap = [not headings[at] and not any(row[at] for row in body) for at in range(width)]
    for gap, group in groupby(range(width), is_gap.__getitem__) if amounts else ():
        places = list(group)
        if gap or len(places) < 2 or layout.used.intersection(places):
            continue
        figures = [at for at in places if any(lone_figure(row[at]) for row in body)]
        has_amounts = any(difflib.get_close_matches(key(headings[at]), usual, 1, 0.85) for at in figures)
        other_rows = any(any(row[at] for at in places) != any(row[at] for at in amounts) for row in body)
        if figures and (has_amounts or other_rows):
            names = [headings[at] or f"column {at + 1}" for at in places]
            message = (
                f"In {sifter.parser.file}, another table seems to stand beside the one that was read, under "
                f"{first_few(names[:5], len(names))}. If it counts, list the file again with those `columns`."
            )
            yield figures, Doubt("other_tables", message, grave=has_amounts)


def _below(sifter: Sifter, proof: Proof) -> Iterator[Doubt]:
    """The header again, after a total, where no total takes in both tables."""
    marks, roles = proof.marks, proof.marks["role"]
    totals = np.flatnonzero(proof.among(Fate.TOTAL) & (roles != Role.COUNT) & (marks["figure"] != 0))
    headers = np.flatnonzero(roles == Role.HEADER)
    if not len(totals) or not len(headers):
        return
    firm = marks["above"][:, FIRM]
    closed = np.isin(firm[headers], firm[totals]) & (firm[headers] > 0) & (firm[headers] < proof.edges[-1, FIRM])
    first, last = proof.edges[proof.spans[totals], FIRM].T
    across = np.searchsorted(np.sort(first), firm[headers]) > np.searchsorted(np.sort(last), firm[headers], "right")
    for row in marks["row"][headers[closed & ~across]][:1].tolist():
        message = (
            f"In {sifter.parser.file}, a second table with the same columns starts at row {row}, and was read with the "
            f"first, as is right for a further section. Only if it repeats those accounts, or is of another date, "
            f"add `{sifter.rows_to(row - 1)}` to the file in alm.yaml."
        )
        yield Doubt("other_tables", message, 1, [Account(id=f"row {row}", file=sifter.parser.file, row=row)])
