"""A loan whose interest is charged on the amount first lent, however much has been repaid."""

import numpy as np

from almcheck.ladder.calendar import Days
from almcheck.ladder.schedules import Counts, Cycle, EqualPrincipal, Paise, Reals, Run


class FlatRate(EqualPrincipal):
    """Every instalment that is left is paid in full: an equal part of the amount, and the rest as interest."""

    def __init__(self, amount: Paise, maturity: Days, as_of: int, coupon: Reals, frequency: int, cycle: Cycle) -> None:
        super().__init__(amount, maturity, as_of, coupon, frequency, None, cycle)
        self.charge: Reals = np.zeros(len(amount))

    def paying(self, instalment: Reals) -> "FlatRate":
        """Where the instalments do not add up to the amount, they bring no interest and the rest is due at maturity."""
        self.part = np.sign(self.amount) * np.minimum(np.abs(self.part), instalment)
        self.charge = np.sign(self.amount) * instalment - self.part
        return self

    def begun_on(self, start: Days) -> "FlatRate":
        """With no instalment given, the amount first lent is as many equal parts as there were payments."""
        payments = np.maximum(np.rint((self.maturity - start) * self.frequency / 365.25), self.count)
        self.charge = self.part * (payments - (0 if self.grace is None else self.grace)) * self.rate
        return self

    def interest_on(self, balance: Paise | Reals) -> Reals:
        return self.charge

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        return self.charge * self._after_grace(made) + self._in_grace(made)

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.part + self.charge)]
