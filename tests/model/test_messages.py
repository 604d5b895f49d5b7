"""A message reads as English, and keeps its values through everything that a run does to it."""

import copy
import pickle
from datetime import date
from decimal import Decimal

import pytest

from almcheck.model.messages import (
    Message,
    Plural,
    RulebookWords,
    Rupees,
    Setting,
    found_in,
    lower_first,
    policy_setting,
)
from almcheck.model.refusal import Fault
from almcheck.model.results.base import Check
from almcheck.model.wording import in_rupees, long_date

SHORT = Message(
    "Short by {amount} on {day}. Give {setting}.",
    amount=in_rupees(Decimal("123456789.01")),
    day=long_date(date(2026, 9, 30)),
    setting=policy_setting("limits.lcr").in_its_file(),
)


def test_it_reads_as_english():
    assert SHORT == "Short by Rs 12.35 crore on 30 September 2026. Give `limits.lcr` in policy.yaml."
    assert [Plural("{count} day", "{count} days", days) for days in (1, 100000)] == ["1 day", "1,00,000 days"]


def test_braces_in_a_value_or_in_a_rulebooks_words_are_text():
    assert Message("{cell} is no date.", cell="{cell} {0}") == "{cell} {0} is no date."
    assert RulebookWords("Over {one} year") == "Over {one} year"


@pytest.mark.parametrize(
    "carried",
    [
        copy.deepcopy,
        lambda message: pickle.loads(pickle.dumps(message)),
        lambda message: Check(id="a", status="flag", citation="", title="", message=message).message,
    ],
)
def test_it_keeps_its_values(carried):
    assert [figure.amount for figure in found_in(carried(SHORT), Rupees)] == [Decimal("123456789.01")]


def test_a_fault_knows_its_kind_and_the_settings_that_mend_it():
    remedy = Message("Add {setting}.", setting=Setting("fx.USD"))
    fault = Fault("loans.csv", Message("has no rate"), remedy, 7, "Ccy", "USD")
    assert (fault.kind, [setting.key for setting in fault.settings]) == ("cell", ["fx.USD"])
    assert str(fault) == 'loans.csv, row 7, column Ccy: "USD": has no rate. Add `fx.USD`.'


def test_initials_keep_their_capital_within_a_sentence():
    said = [lower_first(text) for text in ("ALCO's members", "A limit", "Net worth", "")]
    assert said == ["ALCO's members", "a limit", "net worth", ""]
