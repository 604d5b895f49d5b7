"""Joins each row of kind collateral to the exposure that it secures.

A loan's own row has room for one item of collateral. Further items, which make a basket, each have a row of kind
collateral with the loan's id in `secures`. `credit` calls this before the collateral is valued.
"""

import numpy as np
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.measures.capital.exposures import Exposures, Mask, Places
from almcheck.measures.capital.repos import LENT
from almcheck.model.messages import Message


def owners(rows: Exposures, banking: Mask) -> Places:
    """For each row, the row whose exposure its collateral secures: itself, unless it is of kind collateral."""
    owner = np.arange(len(rows))
    in_basket = rows.is_("kind", "collateral") & ~rows.faulty
    if not in_basket.any():
        return owner
    matches, named_row = _rows_named(rows)
    owner = np.where(in_basket & (matches == 1), named_row, owner)
    rows.refuse(
        in_basket & (matches == 0),
        "secures",
        Message("is not the id of any exposure that was read"),
        Message("Correct the id."),
    )
    rows.refuse(
        in_basket & (matches > 1),
        "secures",
        Message("is the id of several exposures"),
        Message("Give each an id of its own."),
    )
    takes_no_basket = ~banking | rows.is_("kind", "repo_borrowing")
    rows.refuse(
        in_basket & (matches == 1) & takes_no_basket[owner],
        "secures",
        Message("is a trading position or a repo borrowing, which takes no basket"),
        Message("Remove the row; list a repo once for each security lent."),
    )
    return owner


def _rows_named(rows: Exposures) -> tuple[Places, Places]:
    """For each row: how many exposures have the id that is in its `secures`, and the place of one of them."""
    secures = rows.words("secures")
    # Each row's own id as a code of `secures`. It is 0, the code of a blank, if no row names that id.
    found = pc.index_in(rows.ids(), arrays.texts(secures.names)).combine_chunks()
    code_of_id = arrays.values(found, np.int32) * arrays.truths(found.is_valid())
    secured = np.flatnonzero((code_of_id > 0) & ~rows.is_("kind", "collateral") & ~rows.is_(LENT, "yes"))
    count_by_code = np.bincount(code_of_id[secured], minlength=len(secures.names))
    row_by_code = np.zeros(len(secures.names), np.intp)
    row_by_code[code_of_id[secured]] = secured
    return count_by_code[secures.codes], row_by_code[secures.codes]
