"""A table reduced to what is needed to test its totals, so that a large file need not be kept in memory.

Rows that are plainly accounts are only added up. Every other row is a *special row*: a heading, a blank line, or
something that may be a total. Each special row is kept, with the running sums of the accounts above it.

    row 2   HL1     100     only added up
    row 3   HL2     250     only added up
    row 4   Total   350     kept: role LABELLED_TOTAL, figure 350, and above it 2 accounts that add up to 350

`selection` and `sections` make an outline of each block and join them. `totals` reads the result.
"""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.arrays import Indices

Integers = NDArray[np.int64]
# An array whose elements have named fields.
Records = NDArray[np.void]

# Six running sums are kept, and these are their places. A printed total may be any of the first three.
SUM_ALL = 0  # The amounts of all the accounts.
SUM_KEPT = 1  # The amounts of those that the filters keep.
SUM_NET = 2  # Debits less credits.
COUNT_ALL = 3
COUNT_KEPT = 4
COUNT_NOT_NIL = 5  # The accounts that have an amount, or else a date, a head or an account number.
NUMBER_OF_SUMS = 6
# Where alm.yaml adds several columns to make the amount, the three sums of money follow again for each column.
MONEY_SUMS = 3
NO_FILTER = -1


class Role(IntEnum):
    """What a row appears to be. The order matters: from ROW_COUNT on, a row has a figure that arithmetic must test."""

    ACCOUNT = 0
    # A blank line, a ruled line, or any other row that is left out and says nothing.
    GAP = 1
    TEXT = 2
    # This table's header, printed again.
    HEADER = 3
    # Words across several columns, which may be the header of another table.
    OTHER_TABLE = 4
    # Such as "Total records: 1,250".
    ROW_COUNT = 5
    # It is called a total, and so is never an account.
    LABELLED_TOTAL = 6
    # It has no id where the accounts have one. It is not counted unless alm.yaml says so.
    WITHOUT_ID = 7
    # It is unlike the accounts, but is counted as one unless it proves to be a total.
    POSSIBLE_TOTAL = 8


def _special_row_type(number_of_sums: int) -> np.dtype[np.void]:
    added_columns = (number_of_sums - NUMBER_OF_SUMS) // MONEY_SUMS
    return np.dtype(
        [
            ("row", "i8"),  # Its number in the file.
            ("role", "i1"),
            ("filled_in", "?"),  # It has as much in it as an account has.
            ("sparse", "?"),  # It has a phrase for an id, and fewer cells than any account.
            ("opens_section", "?"),  # It has a section's mark, such as B, and a list starts under it.
            ("filter", "i2"),  # The place of the first filter that leaves it out, or NO_FILTER.
            ("figure", "i8"),  # Its amount as printed, in the file's currency.
            ("paise", "i8"),  # Its amount after exchange into rupees.
            ("blank_columns", "?", (added_columns,)),  # Of the columns added to make the amount, those it leaves blank.
            ("sums_above", "i8", number_of_sums),
            ("own_sums", "i8", number_of_sums),  # What it would add to the running sums, were it an account.
        ]
    )


@dataclass
class Outline:
    # The special rows, in one array for each block that has any.
    parts: list[Records] = field(default_factory=list)
    # The running sums at the bottom of the table.
    sums: Integers = field(default_factory=lambda: np.zeros(NUMBER_OF_SUMS, np.int64))
    # By row number, the words of the special rows that may be totals or another table's header.
    labels: dict[int, str] = field(default_factory=dict)
    # Whether amounts had digits finer than a paisa, which were rounded off.
    rounded: bool = False

    @classmethod
    def of(cls, addends: list[np.ndarray], roles: NDArray[np.int8], first_row: int) -> tuple["Outline", Indices]:
        """A block's outline, and the places of its special rows in the block.

        `addends` has an array for each running sum, which says what each row would add to that sum.
        """
        places = np.flatnonzero(roles)
        if not len(places):
            totals = [np.count_nonzero(addend) if addend.dtype == np.bool_ else addend.sum() for addend in addends]
            return cls(sums=np.array(totals, np.int64)), places

        specials = np.zeros(len(places), _special_row_type(len(addends)))
        specials["row"] = first_row + places
        specials["role"] = roles[places]
        specials["figure"] = addends[SUM_ALL][places]
        specials["filter"] = NO_FILTER
        sums = np.zeros(len(addends), np.int64)
        is_account = roles == Role.ACCOUNT
        for which, addend in enumerate(addends):
            running = np.cumsum(addend * is_account, dtype=np.int64)
            specials["sums_above"][:, which] = running[places]
            specials["own_sums"][:, which] = addend[places]
            sums[which] = running[-1]
        return cls([specials], sums), places

    def extend(self, later: "Outline") -> None:
        """Adds the outline of the next block."""
        self.sums = np.pad(self.sums, (0, max(len(later.sums) - len(self.sums), 0)))
        for part in later.parts:
            self.parts.append(part.copy())
            self.parts[-1]["sums_above"] += self.sums
        self.sums[: len(later.sums)] += later.sums
        self.labels |= later.labels
        self.rounded |= later.rounded

    @property
    def specials(self) -> Records:
        """All the special rows, from top to bottom. Changes to this array are kept."""
        if len(self.parts) != 1:
            empty = np.zeros(0, _special_row_type(len(self.sums)))
            self.parts = [np.concatenate([empty, *self.parts])]
        return self.parts[0]
