"""The schedule of a flat-rate loan, whose interest is charged on the amount first lent, however much has been repaid.

Rs 1,200 lent for 12 months at 10% flat pays Rs 100 of principal and Rs 10 of interest every month, to the last.
"""

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.ladder.schedules import Counts, Cycle, EqualPrincipal, Paise, Reals, Run


class FlatRate(EqualPrincipal):
    """Each instalment is an equal `part` of the amount, and a fixed `charge` of interest.

    `scheduling` sets the charge by calling either `paying` or `begun_on`.
    """

    def __init__(self, amount: Paise, maturity: Days, as_of: int, coupon: Reals, frequency: int, cycle: Cycle) -> None:
        super().__init__(amount, maturity, as_of, coupon, frequency, None, cycle)
        self.charge: Reals = np.zeros(len(amount))

    def paying(self, instalment: Reals) -> "FlatRate":
        """Takes the charge as what the instalment has beyond its principal.

        Instalments that do not add up to the amount bring no interest, and the rest of the amount is due at maturity.
        """
        self.part = np.sign(self.amount) * np.minimum(np.abs(self.part), instalment)
        self.charge = np.sign(self.amount) * instalment - self.part
        return self

    def begun_on(self, start: Days) -> "FlatRate":
        """Works the charge out from the amount first lent, which was one part for each instalment since the start."""
        payments = np.maximum(np.rint((self.maturity - start) * self.frequency / 365.25), self.count)
        if self.grace is not None:
            payments = payments - self.grace
        self.charge = self.part * payments * self.rate
        return self

    def interest_on(self, balance: Paise | Reals) -> Reals:
        return self.charge

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        return self.charge * self._after_grace(made) + self._interest_in_grace(made)

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.part + self.charge)]
