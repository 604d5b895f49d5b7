"""When the financial year ends. That dates a half-yearly return, and tells a trend which run closes a year."""

from typing import Literal

from pydantic import Field

from almcheck.model.messages import MONTHS
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file

# A year must end with a calendar quarter, so that quarters are the same under every rulebook.
YearEnd = Literal["March", "June", "September", "December"]


def month_number(name: YearEnd) -> int:
    """January is 1."""
    return MONTHS.index(name) + 1


class FinancialYear(Provision):
    ends_in: YearEnd = Field(description="The month on whose last day the year ends.")

    @property
    def last_month(self) -> int:
        return month_number(self.ends_in)


def shipped_financial_year() -> FinancialYear:
    """For a rulebook that does not state one."""
    return FinancialYear.model_validate(shipped_file("_common/financial-year.yaml")["financial_year"])
