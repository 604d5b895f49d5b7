"""Calendar arithmetic on arrays of days. It is defined in `classify.calendar`, since rules need it too."""

from almcheck.classify.calendar import (
    MONTH,
    Days,
    add_months,
    closing_places,
    dates_at,
    day_number,
    from_day_number,
    one,
    places,
)

__all__ = [
    "MONTH",
    "Days",
    "add_months",
    "closing_places",
    "dates_at",
    "day_number",
    "from_day_number",
    "one",
    "places",
]
