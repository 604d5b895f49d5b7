"""What one cell of a filed table holds: a figure, words, or a mark that stands for no figure.

    "1,234.50*"  a figure, with a footnote's mark
    "Deposits"   words
    "XXX"        a cell that the form does not want filled

Every layout of table reads its cells through this module.
"""

import re
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from almcheck.intake.grid import Grid
from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.source import Source
from almcheck.model.messages import Message, file_setting
from almcheck.model.notation.amounts import Figure, lone_figure, read_figure
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault, Refusal

# Each row's number in the file, and its cells.
Rows = list[tuple[int, list[str]]]

# A paisa, in crore. Digits past it are the noise of a spreadsheet's arithmetic.
MOST_DECIMALS = 9
HOW_TO_MEND_A_CELL = Message("Correct it, or leave the cell blank if it is nil.")
CHECK_THE_FILE = Message("Check that it is the file you meant.")

# A reporting portal's code for a row or a column, such as Y010.
_PORTAL_CODE = re.compile(r"[A-Z]\d{3,4}")
_CROSSED_OUT = re.compile(r"[xX×*._=]*")
_NO_RATIO = re.compile(r"#div/0!?|n\.?m\.?|∞", re.IGNORECASE)
_FOOTNOTE_MARK = re.compile(r"(?<=[\d)%]) ?[*#@^†]+$")
_BASE_OF_A_FACTOR = re.compile(r"(?<=%)\s+of\s.*", re.S)
_A_WORD = re.compile(r"[A-Za-z]{3}|[\u0900-\u097f]")
_OPENING_WORD = re.compile(r"\(?(?!Err:)[A-Za-z]{3}")
_ROMAN_NUMBER = re.compile(r"\W*[ivx]+\W*", re.I)
_SPREADSHEET_ERRORS = ("#", "Err:")


@dataclass(frozen=True)
class Amount:
    """`last_digit` is what one in its last printed digit is worth, in paise."""

    paise: int
    last_digit: int


def padded_rows(grid: Grid) -> Rows:
    """With empty cells added, so that all rows are equally wide."""
    width = max((len(cells) for _, cells in grid.rows), default=0)
    return [(number, cells + [""] * (width - len(cells))) for number, cells in grid.rows]


def figure_in(text: str, source: Source, *, may_be_a_factor: bool = False) -> Figure | None:
    """None if the cell is not a figure. One marked Dr or Cr is not, since a return has no debits and credits.

    A factor may go on to say what it is a share of, as in "5% of the notional amount".
    """
    if may_be_a_factor:
        text = _BASE_OF_A_FACTOR.sub("", text)
    text = _FOOTNOTE_MARK.sub("", text)
    figure = read_figure(text, source.decimal_mark) if source.decimal_mark else lone_figure(text)
    if figure is None or figure.side:
        return None
    return figure


def decimal_places(value: Decimal) -> int:
    return max(-int(value.as_tuple().exponent), 0)


def without_noise(figure: Figure) -> Figure:
    """12.300000000001 is 12.3. Left as it is, it would pass for a very precise figure."""
    if decimal_places(figure.value) <= MOST_DECIMALS:
        return figure
    return replace(figure, value=Decimal(f"{figure.value:.{MOST_DECIMALS}f}".rstrip("0")))


def in_paise(figure: Figure, paise_in_unit: int, file: str, row: int) -> Amount:
    """Digits below a paisa are dropped."""
    value = figure.value
    if abs(value) * paise_in_unit > 100 * LARGEST_RUPEES:
        problem = Message("this is more than 10^15 rupees")
        remedy = Message("Check it against {unit}.", unit=file_setting("unit"))
        raise Refusal(Fault(file, problem, remedy, row, value=str(value)))
    paise = int((value * paise_in_unit).to_integral_value(ROUND_HALF_UP))
    if paise != value * paise_in_unit:
        value = (Decimal(paise) / paise_in_unit).normalize()
    return Amount(paise, max(paise_in_unit // 10 ** decimal_places(value), 1))


def looks_like_a_figure(text: str) -> bool:
    """With either decimal mark. This tells headings from figures, before any figure is read."""
    return lone_figure(text) is not None


def has_a_word(text: str) -> bool:
    return _A_WORD.search(text) is not None


def is_words(text: str) -> bool:
    """A name, a heading or a note. "Nil", "(iii)" and "#REF!" have letters, but are none of these."""
    if text.startswith(_SPREADSHEET_ERRORS) or _ROMAN_NUMBER.fullmatch(text):
        return False
    return has_a_word(text) and not looks_like_a_figure(text)


def opens_with_words(text: str) -> bool:
    return _OPENING_WORD.match(text) is not None and is_words(text)


def is_portal_code(text: str) -> bool:
    return _PORTAL_CODE.fullmatch(text) is not None


def is_unfilled(text: str) -> bool:
    """It is empty or crossed out, or holds only a portal's code."""
    text = tidy(text)
    return is_portal_code(text) or _CROSSED_OUT.fullmatch(text) is not None


def is_no_ratio(text: str) -> bool:
    """What is printed for a ratio whose base is nil, such as #DIV/0! or n.m."""
    return _NO_RATIO.fullmatch(text) is not None
