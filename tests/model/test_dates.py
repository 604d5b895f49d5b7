from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from almcheck.model.notation.dates import Calendar, strptime_format

SEEDED = settings(derandomize=True, deadline=None, max_examples=200, database=None)
EITHER_ORDER = ["%Y-%m-%d", "%Y/%m/%d", "%Y%m%d", "%d-%b-%Y", "%d %B %Y", "%B %d, %Y", "%d%b%Y", "%A, %d %B %Y"]
EITHER_ORDER += ["%Y-%m-%dT23:59:59+05:30", "%Y-%m-%d 00:00:00.000", "%d-%b-%Y 12.00.00.000000 AM", "%d%b%Y:00:00:00"]
DAY_FIRST = ["%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y 5:30 PM", "%d%m%Y"]


@SEEDED
@given(st.dates(date(1930, 1, 1), date(2150, 1, 1)))
def test_every_usual_form_gives_its_date(day):
    for form in EITHER_ORDER:
        assert Calendar().read(day.strftime(form)) == {"day": day, "month": day}
    for form in DAY_FIRST:
        assert Calendar().read(day.strftime(form))["day"] == day
        swapped = form.replace("%d", "_").replace("%m", "%d").replace("_", "%m")
        assert Calendar().read(day.strftime(swapped))["month"] == day


@SEEDED
@given(st.text("0123456789-/.: Tapr", max_size=14))
def test_any_text_gives_a_date_in_range_or_nothing(text):
    assert all(1901 <= day.year <= 2199 for day in Calendar().read(text).values())


@pytest.mark.parametrize("text", ["5th April, 2031", "५ अप्रैल २०३१", "47943", "47943.75", "2031-04-04T18:30:00Z"])
def test_words_serials_and_indian_midnight(text):
    assert Calendar().read(text)["day"] == date(2031, 4, 5)


def test_the_1904_system():
    assert Calendar(epoch=1904).read("46481")["day"] == date(2031, 4, 5)


@pytest.mark.parametrize("text", ["2026-11-31", "29/02/2027", "Mar-2018", "050431", "2031", "13/13/2030", "9999-12-31"])
def test_what_is_not_a_date(text):
    assert Calendar().read(text) == {}


def test_a_format_is_followed_strictly():
    calendar = Calendar(2001, format=strptime_format("MM/DD/YY"))
    assert calendar.read("04/05/74")["day"] == date(2074, 4, 5)
    assert calendar.read("25/12/31") == {}
    with pytest.raises(ValueError, match="not a date format"):
        strptime_format("%d/%M/%Y")
