"""Signs in an extract's titles and notes that it has lost rows, such as "Page 1 of 9" in a file of three pages.

`intake.summary` calls this once a file has been read. Totals that stand among the rows are tested by `totals`.
"""

import re
from collections.abc import Iterator
from decimal import Decimal

from almcheck.intake.doubts import Doubt
from almcheck.intake.rows.print_marks import count_in, is_labelled_only_total, label_of, row_text
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.source import RUPEES_IN
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, in_rupees

_PAGE_OF_PAGES = re.compile(r"\bpage\W*(?:no\W*)?[0-9]+ ?(?:of|/) ?([0-9]{1,6})\b", re.I)
# A database's error, or a query tool's notice that it shows only some rows.
_BROKEN_OFF = re.compile(
    r"^(?:ORA-[0-9]{5}|Msg [0-9]+, Level (?:1[1-9]|2)|ERROR:)|\b[0-9]+ more (?:rows|records)"
    r"|\b(?:results?|output|data|rows) (?:\w+ )?truncated"
    r"|\bshowing (?:1 ?(?:to|-) ?)?([0-9,]+) of (?!\1\b)[0-9]",
    re.I,
)
# "Total outstanding: 5,000".
_TOTAL_IN_WORDS = re.compile(r"total(?: (?:outstanding|balance|amount|principal))+[ :=]+(.+)")
# A total in a title may be out by this share of itself, or by one of the file's unit.
_ROUNDING = Decimal("0.001")
_LONGEST_QUOTE = 80


def lost_rows(selector: RowSelector, tally: RowCount) -> Iterator[Doubt]:
    if not selector.amount or not tally.used or selector.parser.source.rows:
        return
    remedy = Message("Rows may be missing: export it again.")
    for sign in (*_signs_in_text(selector, tally), *_signs_in_title_figures(selector, tally)):
        yield Doubt("printed_totals", sentences(sign, remedy), grave=True)


def _signs_in_text(selector: RowSelector, tally: RowCount) -> Iterator[Message]:
    file = selector.parser.file
    # Each line of text, and how many times it is printed.
    lines = [(label_of(cells), 1) for cells in selector.parser.layout.titles]
    lines += [(line.label, sum(map(len, rows))) for line, rows in tally.texts.items()]

    notice = next((text for text, _ in lines if _BROKEN_OFF.search(text)), None)
    if notice:
        yield Message("{file} says “{text}”.", file=file, text=notice[:_LONGEST_QUOTE])

    pages_seen = 0
    pages_promised = []
    for text, times in lines:
        if found := _PAGE_OF_PAGES.search(text):
            pages_seen += times
            pages_promised.append((int(found[1]), found[0]))
    most_promised, promise = max(pages_promised, default=(0, ""))
    if pages_seen < most_promised:
        yield Message(
            "{file} says “{text}”, but shows {pages}.",
            file=file,
            text=promise[:_LONGEST_QUOTE],
            pages=counted(pages_seen, "page"),
        )


def _signs_in_title_figures(selector: RowSelector, tally: RowCount) -> Iterator[Message]:
    """A count or a total above the header. It cannot be held against rows that were filtered or converted."""
    parser = selector.parser
    layout = parser.layout
    if layout.filters or layout.not_blank or layout.is_derived(selector.amount or ""):
        return
    unit = RUPEES_IN[parser.unit]
    sum_of_rows = abs(rupees(tally.total))
    tolerance = max(Decimal(unit), _ROUNDING * sum_of_rows)
    for cells in layout.titles:
        text = label_of(cells)[:_LONGEST_QUOTE]
        if (count_in(cells) or 0) > tally.read:
            accounts = counted(tally.used, "account")
            yield Message("{file} says “{text}”, but has {accounts}.", file=parser.file, text=text, accounts=accounts)
        if not tally.currencies <= {HOME_CURRENCY}:
            continue
        for total in _totals_in_title(selector, cells):
            if abs(abs(total) * unit - sum_of_rows) > tolerance:
                yield Message(
                    "{file} says “{text}”, but its rows add up to {amount}.",
                    file=parser.file,
                    text=text,
                    amount=in_rupees(sum_of_rows),
                )


def _totals_in_title(selector: RowSelector, cells: list[str]) -> list[Decimal]:
    """The figure stands over the amounts, in a row labelled Total, or else it follows words that say what it is."""
    if is_labelled_only_total(cells):
        texts = [cells[at] for at in selector.parser.layout.own_places(selector.amount or "") if at < len(cells)]
    else:
        texts = _TOTAL_IN_WORDS.findall(row_text(cells))
    return [figure.value for figure in map(lone_figure, texts) if figure]
