"""Signs, in the titles and notes of an extract, that it has lost rows. Totals among the rows are proven elsewhere."""

import re
from collections.abc import Iterator
from decimal import Decimal

from almcheck.intake.doubts import Doubt
from almcheck.intake.rows.print_marks import ONLY_TOTAL, count_in, joined, label_of
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.source import RUPEES_IN
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, in_rupees

_PAGES = re.compile(r"\bpage\W*(?:no\W*)?[0-9]+ ?(?:of|/) ?([0-9]{1,6})\b", re.I)
_BROKEN_OFF = re.compile(
    r"^(?:ORA-[0-9]{5}|Msg [0-9]+, Level (?:1[1-9]|2)|ERROR:)|\b[0-9]+ more (?:rows|records)"
    r"|\b(?:results?|output|data|rows) (?:\w+ )?truncated"
    r"|\bshowing (?:1 ?(?:to|-) ?)?([0-9,]+) of (?!\1\b)[0-9]",
    re.I,
)
_TOTAL_OF = re.compile(r"total(?: (?:outstanding|balance|amount|principal))+[ :=]+(.+)")
_ROUNDING = Decimal("0.001")


def lost_rows(sifter: Sifter, tally: RowCount) -> Iterator[Doubt]:
    parser = sifter.parser
    if sifter.amount and tally.used and not parser.source.rows:
        for text, but in (*_notes(sifter, tally), *_title_totals(sifter, tally)):
            message = f"{parser.file} says “{text[:80]}”{but}. Rows may be missing: export it again."
            yield Doubt("printed_totals", message, grave=True)


def _notes(sifter: Sifter, tally: RowCount) -> Iterator[tuple[str, str]]:
    lines = [(label_of(cells), 1) for cells in sifter.parser.layout.titles]
    lines += [(text.label, sum(map(len, rows))) for text, rows in tally.texts.items()]
    yield from [(text, "") for text, _ in lines if _BROKEN_OFF.search(text)][:1]
    pages = [(int(found[1]), found[0], times) for text, times in lines if (found := _PAGES.search(text))]
    if pages and (seen := sum(times for *_, times in pages)) < max(pages)[0]:
        yield max(pages)[1], f", but shows {counted(seen, 'page')}"


def _title_totals(sifter: Sifter, tally: RowCount) -> Iterator[tuple[str, str]]:
    """A count or a total above the header. It cannot be held against rows that were filtered or converted."""
    layout, unit = sifter.parser.layout, RUPEES_IN[sifter.parser.unit]
    if layout.filters or layout.not_blank or layout.recast(amount := sifter.amount or ""):
        return
    read = abs(rupees(tally.total))
    for cells in layout.titles:
        if (count_in(cells) or 0) > tally.read:
            yield label_of(cells), f", but has {counted(tally.used, 'account')}"
        over = [cells[at] for at in layout.own_places(amount) if at < len(cells)]
        over = (
            over if ONLY_TOTAL.fullmatch(label_of(cells, figures=False).lower()) else _TOTAL_OF.findall(joined(cells))
        )
        for figure in filter(None, map(lone_figure, over)) if tally.currencies <= {HOME_CURRENCY} else ():
            if abs(abs(figure.value) * unit - read) > max(Decimal(unit), _ROUNDING * read):
                yield label_of(cells), f", but its rows add up to {in_rupees(read)}"
