"""What a rulebook asks for beyond its two statements."""

from almcheck.results.base import Record


class Supplements(Record):
    """These fields stand at the top level of the results."""
