"""Deals each statement's rows into parts that fit a sheet, and adds up each part's control totals as it goes."""

from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.pack.archive import MOST_FILES
from almcheck.pack.excel_trail.part_file import PartOpener, Receiver
from almcheck.pack.excel_trail.sheet_xml import closing, opening, rows_xml
from almcheck.pack.excel_trail.spreading import Spread, spread
from almcheck.pack.excel_trail.statements import Stated, added, stated_in
from almcheck.pack.names import EXCEL_TRAIL
from almcheck.report.glossary import Glossary

_HEADINGS = (
    Message("Account"),
    Message("File"),
    Message("Row"),
    Message("Side"),
    Message("Line"),
    Message("Rule"),
    Message("Currency"),
    Message("Total, in rupees"),
)
_ROWS_AT_A_TIME = 20_000


@dataclass
class Part:
    # In the pack.
    name: str
    statement: str
    rows: int = 0
    # Its first and last row of each of the lender's files.
    spans: dict[str, tuple[int, int]] = field(default_factory=dict)
    # In paise, by side and line: the amount in each bucket.
    sums: dict[tuple[str, str], list[int]] = field(default_factory=dict)

    def count(self, rows: Spread) -> None:
        self.rows += len(rows)
        first, _ = self.spans.get(rows.file, (int(rows.row_numbers[0]), 0))
        self.spans[rows.file] = (first, int(rows.row_numbers[-1]))
        for key, amounts in rows.sums():
            self.sums[key] = added(self.sums[key], amounts) if key in self.sums else amounts


def split_trail(trail: Path, results: Results, lang: str, most_rows: int, open_part: PartOpener) -> list[Part]:
    """`trail` is the run's, as Parquet. Gives the parts, statement by statement."""
    stated = stated_in(results)
    glossary = Glossary.of(results, lang)
    with ExitStack() as stack:
        splitters = {
            name: _Splitter(
                name, _headings(statement, glossary), most_rows, open_part, stack.enter_context(ExitStack())
            )
            for name, statement in stated.items()
        }
        for rows in spread(trail, stated):
            splitters[rows.statement].add(rows)
        for splitter in splitters.values():
            splitter.end_part()
    return [part for splitter in splitters.values() for part in splitter.parts]


def _headings(statement: Stated, glossary: Glossary) -> list[str]:
    return [glossary.both(heading) for heading in (*_HEADINGS, *(bucket.label for bucket in statement.buckets))]


@dataclass
class _Splitter:
    """The parts of one statement. Only the last of them is open."""

    statement: str
    headings: list[str]
    most_rows: int
    open_part: PartOpener
    # It closes the open part.
    stack: ExitStack
    parts: list[Part] = field(default_factory=list)
    receive: Receiver | None = None

    def add(self, rows: Spread) -> None:
        start = 0
        while start < len(rows):
            receive = self.receive or self._begin_part()
            part = self.parts[-1]
            some = rows.only(slice(start, start + min(self.most_rows - part.rows, _ROWS_AT_A_TIME)))
            # The headings are row 1.
            receive(rows_xml(some, part.rows + 2, with_buckets=len(self.headings) > len(_HEADINGS)))
            part.count(some)
            start += len(some)
            if part.rows == self.most_rows:
                self.end_part()

    def end_part(self) -> None:
        if self.receive:
            self.receive(closing(len(self.headings), self.parts[-1].rows))
            self.receive = None
            self.stack.close()

    def _begin_part(self) -> Receiver:
        if len(self.parts) == MOST_FILES:
            raise Refusal(Fault(EXCEL_TRAIL, Message("has more parts than a pack may hold"), ""))
        name = f"{EXCEL_TRAIL}/{self.statement.replace('_', '-')}-{len(self.parts) + 1:03}.xlsx"
        self.parts.append(Part(name, self.statement))
        self.receive = self.stack.enter_context(self.open_part(name))
        self.receive(opening(self.headings))
        return self.receive
