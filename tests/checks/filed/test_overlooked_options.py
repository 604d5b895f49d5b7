"""A return that overlooks an option is printed from a run of the same book without that option."""

import pytest

from lender import NBFC, row, write_book
from returns import CRORE, LAKH, LIQUIDITY, check, return_rows, run_with_trail, statement_of, write_return

AT_MATURITY = "shown at its maturity, without regard to its put or call option"


def book(overlooked=()):
    def bond(name, crore, put, **more):
        option = {} if name in overlooked else {"option_date": put}
        return row("bonds", crore * CRORE, "2031-10-12", id=name, coupon=8.6, frequency=1, **option, **more)

    return [
        row("cash", 500 * CRORE, id="C"),
        bond("PUT-1", 120, "2026-10-12"),
        bond("PUT-2", 70, "2027-02-20"),
        # It has the principal of PUT-1 in the same bucket, and so fits a part of that difference.
        row("bonds", 120 * CRORE, "2026-10-13", id="PLAIN", coupon=8, frequency=1),
    ]


def differences(folder, overlooked, *, dropped=None, reading=None, **layout):
    (folder / "as-filed").mkdir()
    results, slices = run_with_trail(write_book(folder / "as-filed", NBFC, book(overlooked)))
    slices = [part for part in slices if part["statement"] == LIQUIDITY and part["id"] != dropped]
    printed = return_rows(statement_of(results, LIQUIDITY), slices, LAKH, **layout)
    results = check(write_return(folder, NBFC, printed, LIQUIDITY, book(), {"unit": "lakh"}), **reading or {})
    found = results.reconciliations[0].differences
    assert found
    return [[(candidate.name, candidate.if_it_were) for candidate in difference.candidates] for difference in found]


@pytest.mark.parametrize("layout", [{}, {"totals_only": True}])
@pytest.mark.parametrize("account", ["PUT-1", "PUT-2"])
def test_the_account_explains_every_difference_with_its_coupons(tmp_path, account, layout):
    for candidates in differences(tmp_path, [account], **layout):
        assert candidates[0] == (account, AT_MATURITY)
        assert "PLAIN" not in dict(candidates)


@pytest.mark.parametrize("reading", [{}, {"batch_rows": 1}])
def test_all_the_options_are_tried_together(tmp_path, reading):
    for candidates in differences(tmp_path, ["PUT-1", "PUT-2"], reading=reading):
        assert candidates[0] == ("Every account that has an option", AT_MATURITY)


def test_an_account_that_was_left_out_is_not_blamed_on_its_option(tmp_path):
    for candidates in differences(tmp_path, [], dropped="PUT-2"):
        assert candidates[0] == ("PUT-2", "left out")
