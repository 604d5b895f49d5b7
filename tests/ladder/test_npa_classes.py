"""The rulebook names the classes through which a non-performing row ages."""

from datetime import timedelta
from typing import get_args

import pytest

from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.format_words import NpaClass
from almcheck.rulebook.contracts import NpaAgeing
from lender import AS_OF, NHB, own_rulebook, row, run_book, shipped


def rules_for(folder, rulebook, **facts):
    results = run_book(folder, rulebook, [row("term_loans", 100, "2030-01-01", **facts)])
    return {rule.id for rule in results.rules} - {"npa-ageing"}


@pytest.mark.parametrize(("days_as_npa", "expected"), [(30, "doubtful"), (800, "loss")])
def test_a_rulebook_may_name_other_classes(tmp_path, days_as_npa, expected):
    rulebook = own_rulebook(tmp_path, NHB, npa_ageing={"classes": {"first": "doubtful", "later": "loss"}})
    npa_date = str(AS_OF - timedelta(days=days_as_npa))
    aged = rules_for(tmp_path, rulebook, asset_class="npa", npa_date=npa_date)
    assert aged == rules_for(tmp_path, rulebook, asset_class=expected, npa_date=npa_date)
    assert aged != rules_for(tmp_path, rulebook, asset_class="substandard", npa_date=npa_date)


def test_a_rulebook_that_names_none_gets_the_shipped_ones():
    ageing = shipped(NHB)[1].npa_ageing
    without_them = {name: value for name, value in ageing if name in ageing.model_fields_set - {"classes"}}
    classes = NpaAgeing.model_validate(without_them).classes
    assert (classes.first, classes.later) == ("substandard", "doubtful")


def test_it_may_name_any_class_that_a_file_may_give():
    (column,) = (column for column in POSITION_COLUMNS if column.name == "asset_class")
    assert set(get_args(NpaClass)) == set(column.choices) - {"standard", "npa"}
