"""A refused row's remedy names the setting that would mend it."""

import pytest

from almcheck.model.refusal import Refusal
from almcheck.workflows.check import check
from lender import NHB, row, write_book


def settings_named(folder, position):
    with pytest.raises(Refusal) as refused:
        check(write_book(folder, NHB, [position]))
    (fault,) = refused.value.faults
    return [(setting.scope, setting.key) for setting in fault.settings]


def test_a_floating_row_with_no_reset_date_names_the_policys_lag_for_its_head(tmp_path):
    floating = row("term_loans", 100, "2030-01-01", rate_type="floating")
    assert settings_named(tmp_path, floating) == [("policy", "repricing_lag.term_loans")]


def test_a_loan_with_no_maturity_names_the_columns_that_could_give_one(tmp_path):
    columns = ["columns.instalments_left", "columns.start_date", "columns.term_months"]
    assert settings_named(tmp_path, row("term_loans", 100)) == [("file", column) for column in columns]
