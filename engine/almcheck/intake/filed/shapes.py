"""What sort of table some rows look like, going by their title, their headings and the names of their rows.

The readers refuse a table that has a spoilt cell or the wrong buckets. These signs do not, so such a table is still
known for a return, and its fault can be told.
"""

import re
from collections import Counter
from fractions import Fraction
from functools import cached_property, lru_cache

from almcheck.intake.filed import cells as cell
from almcheck.intake.filed.bucket_table import captions_in
from almcheck.intake.filed.names import Role, role_of, split_label, words
from almcheck.intake.filed.spans import is_bucket_heading, span_of
from almcheck.intake.filed.titles import Caption, kinds_named, stated_unit
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.rulebook.forms import Side

# Where each of a table's time buckets ends, in days. The last may have no end.
BucketEnds = tuple[Fraction | None, ...]

_FEWEST_BUCKETS = 3
_FEWEST_HEADINGS = 3
# In letters. Anything longer is a sentence.
_LONGEST_HEADING = 90
_LONGEST_TITLE = 150
# An ageing of overdues has buckets too, but they stop within a year or so.
_SHORTEST_LAST_BUCKET_DAYS = 3 * 360
_MOST_MATURITY_ITEMS = 40
_FEWEST_MATURITY_ITEMS = 2
_FEWEST_COMPARED = 4
# In per cent.
_HIGHEST_RATE = 30
_SIDES = {"liability", "asset"}
_FLOWS = {"inflow", "outflow"}
_UNWEIGHTED = re.compile(r"(?i)un[- ]?weighted")
_WEIGHTED = re.compile(r"(?i)weighted")
_RATIO = re.compile(r"(?i)\bratio\b|\b(?:lcr|nsfr)\b")
_MATURITIES = re.compile(r"(?i)maturity (?:pattern|profile)|asset.liability management")
_HEADINGS_OF_A_REPORT = {"No.", "Item", "Source"}


@lru_cache(maxsize=8192)
def _is_figure(text: str) -> bool:
    return any(map(str.isdigit, text)) and cell.looks_like_a_figure(text)


@lru_cache(maxsize=8192)
def _is_bucket(text: str) -> bool:
    return 0 < len(text) <= _LONGEST_HEADING and "total" not in key(text) and is_bucket_heading(text)


def _first_words(cells: list[str]) -> int | None:
    return next((place for place, text in enumerate(cells) if cell.is_words(text) or _is_bucket(text)), None)


def is_row_of_figures(cells: list[str]) -> bool:
    """A name, with a figure somewhere to its right, or with several dashes for nil."""
    name = _first_words(cells)
    beside = cells[name + 1 :] if name is not None else []
    return any(map(_is_figure, beside)) or beside.count("-") >= _FEWEST_BUCKETS


def headings_in(cells: list[str]) -> bool:
    """Whether a row without figures heads several columns."""
    headings = {text for text in cells if len(text) <= _LONGEST_HEADING and cell.is_words(text)}
    is_weighted = len(headings) > 1 and any(map(_WEIGHTED.search, headings))
    return len(headings) >= _FEWEST_HEADINGS or is_weighted or bool(_bucket_ends(cells))


def _bucket_ends(texts: list[str]) -> BucketEnds:
    """Empty unless several of the texts are stretches of time, in order. A curve's tenors are points, and are not."""
    spans = [span for text in dict.fromkeys(texts) if _is_bucket(text) and (span := span_of(text))]
    ends = [span.up_to for span in spans if span.up_to is not None]
    if len(spans) < _FEWEST_BUCKETS or ends != sorted(ends) or not any(span.after for span in spans):
        return ()
    return tuple(span.up_to for span in spans)


class Shape:
    def __init__(self, rows: cell.Rows) -> None:
        self._rows = rows
        self._figured = [(number, cells) for number, cells in rows if is_row_of_figures(cells)]
        first = self._figured[0][0] if self._figured else None
        self._top = [(number, cells) for number, cells in rows if first is None or number < first]

    @cached_property
    def title(self) -> list[Caption]:
        """All the text above the first figure."""
        return captions_in(self._top)

    @cached_property
    def notes(self) -> list[Caption]:
        """The rows below that which have no figures."""
        figured = {number for number, _ in self._figured}
        below = self._rows[len(self._top) :]
        return [Caption(number, tidy(" ".join(cells))) for number, cells in below if number not in figured]

    @cached_property
    def title_lines(self) -> list[str]:
        """The title without the rows that head columns. Of a line in two languages, each is given by itself."""
        lines = [text for _, cells in self._top if not headings_in(cells) for text in dict.fromkeys(cells)]
        halves = [tidy(half) for text in lines for half in (text.split(" / ") if not text.isascii() else [text])]
        return [text for text in halves if 0 < len(text) <= _LONGEST_TITLE]

    @cached_property
    def headings(self) -> list[str]:
        """The texts that head columns."""
        return [tidy(text) for _, cells in self._top if headings_in(cells) for text in cells if text]

    @cached_property
    def kinds(self) -> set[str]:
        """The kinds of statement that the first line of its title to name any does name."""
        return next(filter(None, map(kinds_named, self.title_lines)), set())

    @cached_property
    def buckets(self) -> BucketEnds:
        """Those that run across. Their headings may take two rows."""
        rows = [cells for _, cells in self._top]
        two_rows = [list(map(" ".join, zip(*rows[at : at + 2], strict=False))) for at in range(len(rows) - 1)]
        return max(map(_bucket_ends, rows), key=len, default=()) or max(
            (_bucket_ends([text.strip() for text in texts]) for texts in two_rows), key=len, default=()
        )

    @cached_property
    def buckets_down(self) -> BucketEnds:
        return _bucket_ends(self.labels)

    @cached_property
    def labels(self) -> list[str]:
        """The name of each row of figures, with its numbering."""
        return [_label(cells) for _, cells in self._figured]

    @cached_property
    def roles(self) -> set[tuple[Role, Side | None]]:
        """Those of all its rows, with figures or without."""
        return {role_of(split_label(_label(cells)).name) for _, cells in self._rows}

    @cached_property
    def has_both_sides(self) -> bool:
        """Whether each side has a total. Headings are enough if there is a gap, or if they name flows."""
        figured = {role_of(split_label(label).name) for label in self.labels}
        totalled = {side for role, side in figured if role in ("total", "heading")}
        headed = {side for role, side in self.roles if role in ("total", "heading")}
        names_flows = any(words(_label(cells)) & _FLOWS for _, cells in self._rows)
        return totalled >= _SIDES or (headed >= _SIDES and (names_flows or ("gap", None) in figured))

    @property
    def is_statement(self) -> bool:
        """One with a title that names a statement need not be whole."""
        if not self.buckets or self.is_of_maturities or self._is_a_comparison:
            return False
        if not self.kinds and self._has_columns_in_pairs:
            return False
        return self.has_both_sides or (bool(self.kinds) and any(side for _, side in self.roles))

    @property
    def _is_a_comparison(self) -> bool:
        """Each line has a second row, and those all have one name, such as "Recomputed"."""
        [(_, most)] = Counter(self.labels).most_common(1) or [("", 0)]
        return most >= max(_FEWEST_COMPARED, len(self.labels) // 3)

    @property
    def _has_columns_in_pairs(self) -> bool:
        """As a table of coupons and yields has, under each bucket."""
        return 2 * len(set(self.buckets)) <= len(self.buckets)

    @cached_property
    def is_of_maturities(self) -> bool:
        """A few items by their maturity, with no gap between them, as an annual report prints them."""
        ends = self.buckets or self.buckets_down
        if not ends or ends[-1] is not None or max(filter(None, ends), default=0) < _SHORTEST_LAST_BUCKET_DAYS:
            return False
        if self.buckets and self.has_both_sides and not self._is_titled_maturities:
            return False
        if self.buckets and (("gap", None) in self.roles or (self.kinds and not self._is_titled_maturities)):
            return False
        is_of_amounts = self._is_titled_maturities or self._has_amounts
        return is_of_amounts and _FEWEST_MATURITY_ITEMS <= len(self.labels) <= _MOST_MATURITY_ITEMS

    @property
    def _has_amounts(self) -> bool:
        """A card of interest rates has buckets too, but no total, no unit and only small figures."""
        bucket_names = self.headings if self.buckets else self.labels
        if "total" in map(key, bucket_names) or stated_unit(self.title, self.notes):
            return True
        figures = (lone_figure(text) for _, cells in self._figured for text in cells if _is_figure(text))
        return any(figure and figure.value > _HIGHEST_RATE for figure in figures)

    @property
    def _is_titled_maturities(self) -> bool:
        return any(_MATURITIES.search(caption.text) for caption in self.title)

    @property
    def is_from_a_report(self) -> bool:
        """Whether it has the headings under which almcheck's own report shows the working of a worksheet."""
        return any({text.partition("\n")[0] for text in cells} >= _HEADINGS_OF_A_REPORT for _, cells in self._top)

    @property
    def has_a_ratio(self) -> bool:
        return any(map(_RATIO.search, self.labels))

    @property
    def is_weighted_table(self) -> bool:
        """Amounts before and after a factor, which end in a ratio."""
        is_weighted = any(_WEIGHTED.search(caption.text) for caption in self.title)
        is_titled = any(_RATIO.search(caption.text) for caption in self.title)
        has_both_amounts = any(_UNWEIGHTED.search(caption.text) for caption in self.title)
        if is_weighted and (is_titled or has_both_amounts or self.has_both_sides):
            return bool(self.labels)
        is_only_totals = len(self.labels) > 1 and all("total" in words(label) for label in self.labels[:-1])
        return self.has_a_ratio and (is_weighted or is_titled or is_only_totals or self.has_both_sides)

    @property
    def is_a_return(self) -> bool:
        return self.is_statement or self.is_of_maturities or self.is_weighted_table


def _label(cells: list[str]) -> str:
    """The numbering and the first cell of words. Any further words, such as a remark, are left out."""
    name = _first_words(cells)
    if name is None:
        return ""
    return " ".join(tidy(text) for text in cells[: name + 1] if text and not cell.is_portal_code(text))
