"""A filed statement, re-cast and set beside the recomputed one."""

from almcheck.results.base import Record


class Reconciliation(Record):
    statement: str
