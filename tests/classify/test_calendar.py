"""Calendar months between two dates, as rules and the capital tables count them."""

from datetime import date

import numpy as np
import pytest

from almcheck.classify.calendar import day_array, day_number, half_months_between
from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.exposures import months_between


def day(text):
    return day_array(day_number(date.fromisoformat(text)))


@pytest.mark.parametrize(
    ("start", "end", "months", "if_the_same_day_is_whole"),
    [
        ("2026-01-15", "2026-04-15", 3, 3),
        ("2026-01-15", "2026-04-16", 3.5, 3.5),
        ("2026-01-15", "2026-04-14", 2.5, 2.5),
        ("2026-01-30", "2026-02-28", 1, 1),
        ("2026-04-30", "2026-05-31", 1, 1),
        ("2026-04-30", "2026-05-30", 0.5, 1),
        ("2026-04-15", "2026-03-20", -0.5, -0.5),
    ],
)
def test_odd_days_count_as_half_a_month(start, end, months, if_the_same_day_is_whole):
    assert half_months_between(day(start), day(end)) == [months]
    assert half_months_between(day(start), day(end), same_day_is_whole=True) == [if_the_same_day_is_whole]


def test_half_months_and_exact_months_agree_on_every_whole_month_and_on_blanks():
    starts, ends = np.random.default_rng(0).integers(19_000, 21_000, (2, 20_000)).astype(np.int32)
    starts[::7] = NO_DATE
    ends[::11] = NO_DATE
    exact = months_between(starts, ends)
    np.testing.assert_array_equal(half_months_between(starts, ends), (np.floor(exact) + np.ceil(exact)) / 2)
