"""trail/index.xlsx: each part's rows and control totals, and how the parts together tie to each statement."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from pathlib import PurePosixPath

from almcheck.model.messages import Message, joined
from almcheck.model.results import Results
from almcheck.model.results.base import rupees
from almcheck.model.wording import grouped, titled
from almcheck.pack.excel_trail.splitting import Part
from almcheck.pack.excel_trail.statements import Stated, added, stated_in
from almcheck.report.figures import RUPEES
from almcheck.report.glossary import Glossary
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.workbook import write_sections

_TITLE = Message("The trail, for Excel")
_HOW_TO_READ = Message(
    "Each part is a workbook in this folder. It has a row for each account on each line of a statement, with the "
    "buckets across, in rupees. Account numbers are stored as text, so they keep every digit."
)
_HOW_TO_TEST = Message(
    "To test a part, add up its column of totals and agree that with its control total here. The other sheets agree "
    "the parts with each statement, bucket by bucket and line by line."
)


def index_of(parts: Sequence[Part], results: Results, lang: str) -> bytes:
    stated = stated_in(results)
    sections = [Section("parts", _TITLE, None, [_HOW_TO_READ, _HOW_TO_TEST], [_list_of(parts, stated)], "Parts")]
    for name, statement in stated.items():
        own = [part for part in parts if part.statement == name]
        tables = [_by_bucket(own, statement), _by_line(own, statement)]
        sections.append(Section(name, statement.title, tables=tables, sheet=label_of_key(name)))
    return write_sections(results, sections, _TITLE, Glossary.of(results, lang), RUPEES)


def _list_of(parts: Sequence[Part], stated: dict[str, Stated]) -> Table:
    columns = [
        Column(Message("Part"), "code", 2.6),
        Column(Message("Statement")),
        Column(Message("Rows"), "count"),
        Column(Message("Control total"), "rupees"),
        Column(Message("Holds"), width=5, is_prose=True),
    ]
    rows = []
    for part in parts:
        total = rupees(sum(map(sum, part.sums.values())))
        rows.append(Row([_file_name(part), stated[part.statement].title, part.rows, total, _spans(part)]))
    return Table(columns, rows)


def _spans(part: Part) -> str:
    spans = [
        Message("{file}, rows {first} to {last}", file=file, first=grouped(first, 0), last=grouped(last, 0))
        for file, (first, last) in part.spans.items()
    ]
    return joined(spans, "; ")


def _by_bucket(parts: Sequence[Part], statement: Stated) -> Table:
    columns = [Column(Message("Part"), width=4), Column(Message("Total"), "rupees")]
    columns += [Column(bucket.label, "rupees") for bucket in statement.buckets]
    sides = dict.fromkeys(side for side, _ in _lines(parts, statement))
    rows = [row for side in sides for row in _rows_of_a_side(side, parts, statement)]
    return Table(columns, rows, Message("Bucket by bucket"))


def _rows_of_a_side(side: str, parts: Sequence[Part], statement: Stated) -> Iterator[Row]:
    def on_this_side(sums: dict[tuple[str, str], list[int]]) -> list[int]:
        return _summed((amounts for key, amounts in sums.items() if key[0] == side), statement)

    def cells(label: str, amounts: Sequence[int], *, alert: bool = False) -> list[Cell]:
        figures = [sum(amounts), *(amounts if statement.buckets else [])]
        return [Cell(label), *(Cell(rupees(figure), alert=alert and figure != 0) for figure in figures)]

    yield Row([label_of_key(side)], "heading")
    by_part = {f"{side} {part.name}": on_this_side(part.sums) for part in parts}
    for part, (key, amounts) in zip(parts, by_part.items(), strict=True):
        yield Row(cells(_file_name(part), amounts), key=key)
    in_the_parts = _summed(by_part.values(), statement)
    in_the_statement = on_this_side(statement.amounts)
    yield Row(cells(Message("In all the parts"), in_the_parts), "subtotal", key=f"{side} parts", adds=list(by_part))
    yield Row(cells(Message("In the statement"), in_the_statement), "subtotal", key=f"{side} statement")
    difference = added(in_the_parts, [-amount for amount in in_the_statement])
    yield Row(
        cells(Message("Difference"), difference, alert=True),
        "total",
        adds=[f"{side} parts"],
        less=[f"{side} statement"],
    )


def _by_line(parts: Sequence[Part], statement: Stated) -> Table:
    columns = [
        Column(Message("Line"), width=4),
        Column(Message("In all the parts"), "rupees"),
        Column(Message("In the statement"), "rupees"),
        Column(Message("Difference"), "rupees"),
    ]
    rows = []
    for key in _lines(parts, statement):
        side, line = key
        in_the_parts = sum(sum(part.sums.get(key, [])) for part in parts)
        in_the_statement = sum(statement.amounts.get(key, []))
        label = titled(label_of_key(side), translatable(statement.labels.get(key, line)))
        # The note is the word to filter a part by.
        named = Cell(label, note=f"[{line}]")
        difference = Cell(rupees(in_the_parts - in_the_statement), alert=in_the_parts != in_the_statement)
        rows.append(Row([named, rupees(in_the_parts), rupees(in_the_statement), difference]))
    note = Message("The word in brackets is the line's name in the parts.")
    return Table(columns, rows, Message("Line by line"), notes=[note])


def _lines(parts: Sequence[Part], statement: Stated) -> list[tuple[str, str]]:
    """Each side and line that has an amount in the statement or in the trail."""
    in_the_trail = dict.fromkeys(key for part in parts for key in part.sums)
    in_the_statement = [key for key, amounts in statement.amounts.items() if any(amounts) or key in in_the_trail]
    return list(dict.fromkeys([*in_the_statement, *in_the_trail]))


def _summed(rows: Iterable[list[int]], statement: Stated) -> list[int]:
    return reduce(added, rows, [0] * statement.width)


def _file_name(part: Part) -> str:
    return PurePosixPath(part.name).name
