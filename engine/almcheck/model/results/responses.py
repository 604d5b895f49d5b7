"""What management says of a finding."""

from datetime import date

from almcheck.model.results.base import Record


class Response(Record):
    """Management's answer to one check that did not pass."""

    response: str
    # Who is to act on it, and by when.
    owner: str | None = None
    due: date | None = None
    # The reporting date of the run that it first answered.
    given_for: date | None = None
