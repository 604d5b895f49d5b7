"""Bucket headings in their usual spellings, and ladders that are not the rulebook's."""

import pytest

from almcheck import Refusal
from lender import BANK, NBFC, NHB
from returns import RATE, check, write_return

SPELLINGS = [
    "0 day to 7 days|8 days to 14 days|15 days to 30/31 days (One month)|Over one month and upto 2 months|"
    "Over two months and upto 3 months|Over 3 months and upto 6 months|Over 6 months and upto 1 year|"
    "Over 1 year and upto 3 years|Over 3 years and upto 5 years|Over 5 years",
    "1-7 D|8-14 D|15-30 D|>1-2 M|>2-3 M|>3-6 M|>6 M-1 Y|>1-3 Y|>3-5 Y|>5 Y",
    "7d|14d|1m|2m|3m|6m|1y|3y|5y|over_5y",
    "Upto 1 week|1–2 weeks|15 to 1 month|31-60 days|61-90 days|91-180 days|181-365 days|1-3 yrs|3-5 yrs|5 yrs +",
    "Day 1 to 7|8 TO 14 DAYS|15 - 31 days|1-2 mths|2-3 mths|4-6 mths|6 to 1 year|"
    "13-36 months|37-60 months|5 years and above",
    "1 से 7 दिन|8 से 14 दिन|15 दिन से 1 माह|1 से 2 माह|2 से 3 माह|3 से 6 माह|6 माह से 1 वर्ष|1 से 3 वर्ष|3 से 5 वर्ष|5 वर्ष से अधिक",
]
SHORT = SPELLINGS[1].split("|")


def totals(width, before=()):
    return [[*before, "Total outflows", *range(10, 10 + width)], [*before, "Total inflows", *[50] * width]]


def outflows(folder, rows, rulebook=NBFC, **more):
    return list(check(write_return(folder, rulebook, rows, **more)).statements.structural_liquidity.outflows.values())


@pytest.mark.parametrize("spelt", SPELLINGS)
def test_every_usual_spelling_gives_the_ladder(tmp_path, spelt):
    assert outflows(tmp_path, [["Item", *spelt.split("|")], *totals(10)]) == list(range(10, 20))


@pytest.mark.parametrize(
    "headings",
    [
        [["", "Residual maturity"], ["Item", *SHORT]],
        [
            ["", "1 to", "8 to", "15 days", *SHORT[3:9], "Over"],
            ["Item", "7 days", "14 days", "to 1 month", *[""] * 6, "5 years"],
        ],
        [
            ["", "Days", "", "", "Months", "", "", "", "Years"],
            ["Item", "1-7", "8-14", "15-30", "1-2", "2-3", "3-6", "6-12", "1-3", "3-5", ">5"],
        ],
        [["Item", *SHORT], [f"({number})" for number in range(1, 12)]],
        [["Item", *SHORT], ["", *(f"X{number:02}0" for number in range(1, 11))]],
    ],
)
def test_headings_may_take_several_rows(tmp_path, headings):
    assert outflows(tmp_path, [["A lender"], [], *headings, *totals(10)]) == list(range(10, 20))


def test_columns_after_the_ladder_are_named_and_not_read(tmp_path):
    rows = [["Item", *SHORT, "Remarks", "Actual, 0 to 7 days"], *([*row, "see note", 999] for row in totals(10))]
    results = check(write_return(tmp_path, NBFC, rows))
    assert results.statements.structural_liquidity.outflows["7d"] == 10
    assert "“Remarks” and “Actual, 0 to 7 days”" in results.reconciliations[0].notes[-1]


def test_a_finer_ladder_is_added_up(tmp_path):
    rows = [["Item", *SHORT[:9], "5-7 years", "7-10 years", "Over 10 years"], *totals(12)]
    assert outflows(tmp_path, rows, NHB) == [21, *range(12, 22)]


def test_a_heading_may_be_named_in_alm_yaml(tmp_path):
    rows = [["Item", "At once", *SHORT[1:]], *totals(10)]
    assert outflows(tmp_path, rows, source={"columns": {"7d": "At once"}})[0] == 10


@pytest.mark.parametrize(
    ("headings", "said"),
    [
        (["14 days", *SHORT[2:]], 'row 1: "14 days": this column runs past the end of the bucket “1-7 days”'),
        ([*SHORT[:3], "Up to 3 months", *SHORT[5:]], "does not say where it starts"),
        (["Up to 4 years", "Over 4 years"], "share no edge"),
        ([*SHORT[:3], *SHORT[4:]], "does not start where the one before it ends"),
        ([*SHORT[:6], *SHORT[7:]], "does not start where the one before it ends"),
        (SHORT[:9], "the headings stop short of the end of the bucket “Over 5 years”"),
        ([*SHORT, "Non-sensitive"], "a liquidity statement has no such column"),
        (["North", "South"], "no row holds the headings of time buckets"),
    ],
)
def test_another_ladder_is_refused(tmp_path, headings, said):
    with pytest.raises(Refusal, match=said) as refused:
        outflows(tmp_path, [["Item", *headings], *totals(len(headings))])
    assert "1-7 days; 8-14 days" in str(refused.value)


def test_a_statement_that_the_rulebook_lacks_is_refused(tmp_path):
    with pytest.raises(Refusal, match="rbi-irr-2010 has no such statement"):
        outflows(tmp_path, [["Item", *SHORT], *totals(10)], BANK)


def test_the_rate_ladder_has_a_column_for_what_is_not_sensitive(tmp_path):
    rows = [["Item", *SHORT, "Non Rate Sensitive"], *totals(11)]
    statement = check(write_return(tmp_path, NBFC, rows, RATE)).statements.rate_sensitivity["ALL"]
    assert (statement.origin, statement.liabilities["non_sensitive"], statement.gap["7d"]) == ("filed", 20, 40)
