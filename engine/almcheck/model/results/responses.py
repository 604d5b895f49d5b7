"""What management says of a finding."""

from datetime import date

from almcheck.model.results.base import Record


class Response(Record):
    """`given_for` is the reporting date of the run that it first answered."""

    response: str
    owner: str | None = None
    due: date | None = None
    given_for: date | None = None
