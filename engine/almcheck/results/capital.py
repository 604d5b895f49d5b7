"""Capital charges."""

from almcheck.results.base import Money, Record


class Capital(Record):
    credit_rwa: Money
