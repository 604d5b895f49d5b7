"""Says how much cash the lender would hold after run-off and before new business, being the other side of both."""

from dataclasses import dataclass

from almcheck.ladder.schedules import Reals


@dataclass
class Cash:
    """Sums in paise, over the accounts of cash that both periods have. Money that comes in is positive."""

    last: float = 0
    now: float = 0
    # What the other accounts brought in, net.
    from_run_off: float = 0
    from_new_business: float = 0

    @property
    def between(self) -> float:
        """Today's cash without what new business brought.

        If a book does not balance, that could make up a run-off of cash. So it is kept within what run-off can explain.
        """
        explained = (self.last, self.last + self.from_run_off, self.now)
        return max(min(self.now - self.from_new_business, max(explained)), min(explained), 0)

    def balances_between(self, last: Reals, now: Reals) -> Reals:
        """Each account goes the same part of the way between its two balances. Beyond them, all are scaled alike."""
        between = self.between
        rise = self.now - self.last
        part = min(max((between - self.last) / rise, 0), 1) if rise else 0
        total = self.last + part * rise
        return (last + part * (now - last)) * (between / total if total else 1)
