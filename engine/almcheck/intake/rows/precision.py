"""How finely a file prints its amounts, and so how far rounding can part a total from the sum of its rows."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.layout import Layout
from almcheck.intake.rows.outline import Integers
from almcheck.model.notation.amounts import lone_figure

# Where no amount is in sight, so many decimals are assumed that amounts count as exact.
_DECIMALS_IF_UNKNOWN = 9


@dataclass(frozen=True)
class Precision:
    """Both are in paise. Lakh printed to two decimals have a `unit` of Rs 1,00,000 and a `last_digit` of Rs 1,000."""

    # What the last printed digit is worth. It is 0 if amounts are exact.
    last_digit: int
    unit: int

    @classmethod
    def printed(cls, layout: Layout, unit: int, *, rounded: bool) -> "Precision":
        """As the first rows show it. If digits finer than a paisa were `rounded` off, the last digit is a paisa."""
        places = layout.places("amount")
        decimals = []
        for cells in layout.table.top[layout.start :]:
            for at in places:
                if at < len(cells) and (figure := lone_figure(cells[at])):
                    decimals.append(-int(figure.value.as_tuple().exponent))
        most_decimals = max(max(decimals, default=_DECIMALS_IF_UNKNOWN), 0)
        return cls(max(unit // 10**most_decimals, int(rounded)), unit)

    def tolerance(self, row_counts: Integers, total: int) -> NDArray[np.float64]:
        """How far a total may be from the sum of so many rows.

        At worst each row, and the total, is out by half a digit. Over many rows the errors mostly cancel, and the
        tolerance grows only as the square root of their number.
        """
        digits = np.minimum((row_counts + 1) / 2, 1.5 * np.sqrt(row_counts))
        tolerance: NDArray[np.float64] = self.last_digit * digits
        if self.last_digit == self.unit:
            # Whole numbers may well be exact, so they are allowed no more than 1% of the total.
            return np.minimum(tolerance, abs(total) / 100)
        return tolerance
