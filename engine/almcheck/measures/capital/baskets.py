"""Joins each row of kind collateral to the exposure that it secures."""

import numpy as np
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.measures.capital.exposures import Exposures, Mask, Places
from almcheck.measures.capital.repos import LENT


def owners(rows: Exposures, banking: Mask) -> Places:
    """For each row, the row whose exposure its collateral secures: itself, unless it is of kind collateral."""
    owner = np.arange(len(rows))
    extra = rows.is_("kind", "collateral") & ~rows.faulty
    if not extra.any():
        return owner
    wanted = rows.words("secures")
    found = pc.index_in(rows.ids(), arrays.texts(wanted.names)).combine_chunks()
    which = arrays.values(found, np.int32) * arrays.truths(found.is_valid())
    named = np.flatnonzero((which > 0) & ~rows.is_("kind", "collateral") & ~rows.is_(LENT, "yes"))
    matches = np.bincount(which[named], minlength=len(wanted.names))[wanted.codes]
    place = np.zeros(len(wanted.names), np.intp)
    place[which[named]] = named
    owner = np.where(extra & (matches == 1), place[wanted.codes], owner)
    rows.refuse(extra & (matches == 0), "secures", "is not the id of any exposure that was read", "Correct the id.")
    rows.refuse(extra & (matches > 1), "secures", "is the id of several exposures", "Give each an id of its own.")
    unsecurable = extra & (matches == 1) & (~banking | rows.is_("kind", "repo_borrowing"))[owner]
    problem = "is a trading position or a repo borrowing, which takes no basket"
    rows.refuse(unsecurable, "secures", problem, "Remove the row; list a repo once for each security lent.")
    return owner
