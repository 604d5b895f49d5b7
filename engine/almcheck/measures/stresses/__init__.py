"""Applies a stress scenario to the sums of a book, and prices a change in rates.

`applying` takes the steps in order. Each step changes a `draft.Draft` of the sums, and says what it did in `effects`.
"""

from almcheck.measures.stresses.applying import Stressed, under
from almcheck.measures.stresses.draft import is_sold
from almcheck.measures.stresses.moves import moved
from almcheck.measures.stresses.rates import rate_effect

__all__ = ["Stressed", "is_sold", "moved", "rate_effect", "under"]
