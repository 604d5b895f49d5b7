"""Faults and doubts of reading say what they are about as data, and can be worded again in Hindi."""

import re

import pytest

from almcheck.intake.doubts import Listed, Sample, first_few
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Message, Setting, found_in
from almcheck.model.refusal import Refusal
from intake.reading import LOANS, read

HINDI = InLanguage("hi")


def only_fault(folder, content, **options):
    with pytest.raises(Refusal) as caught:
        read(folder, content, **options)
    (fault,) = caught.value.faults
    return fault


@pytest.mark.parametrize("written", ["USD", "usd"])
def test_a_missing_exchange_rate_names_its_currency_and_its_setting(tmp_path, written):
    fault = only_fault(tmp_path, f"id,amount,currency\nA1,5,{written}\n", **LOANS)
    assert fault.subject == "USD"
    assert [(setting.key, setting.scope) for setting in fault.settings] == [("fx.USD", "alm")]


def test_a_missing_rate_for_a_constant_currency_names_it_too(tmp_path):
    fault = only_fault(tmp_path, "id,amount\nA1,5\n", constants={"head": "cash", "currency": "EUR"})
    assert (fault.key, fault.subject) == ("constants.currency", "EUR")
    assert [setting.key for setting in fault.settings] == ["fx.EUR"]


def test_an_unknown_head_is_the_faults_value(tmp_path):
    fault = only_fault(tmp_path, "id,head,amount\nA1,Gold loans,5\n")
    assert (fault.kind, fault.value) == ("cell", "Gold loans")
    assert [setting.key for setting in fault.settings] == ["values.head"]


def test_a_missing_column_names_the_settings_that_could_give_it(tmp_path):
    fault = only_fault(tmp_path, "id,amount\nA1,5\n")
    assert [(setting.key, setting.scope) for setting in fault.settings] == [
        ("columns.head", "file"),
        ("constants.head", "file"),
    ]


def test_a_doubt_on_an_unread_column_names_the_column_and_its_settings(tmp_path):
    doubt = read(tmp_path, "id,amount,CCY\nA1,5,INR\nA2,7,USD\n", **LOANS).doubts["unread_columns"]
    assert doubt.subject == "CCY"
    assert {setting.key for setting in found_in(doubt.message, Setting)} == {"columns.currency", "constants.currency"}


def test_a_list_of_rows_is_worded_again_within_another_message():
    sample = Sample.of("loans.csv", [Listed(2, "A1"), Listed(8, "A7")], rows=42)
    message = Message("Correct {setting}.", setting=sample)
    assert message == "Correct A1 (row 2), A7 (row 8) and 40 more."
    assert HINDI.say(message) == "A1 (पंक्ति 2), A7 (पंक्ति 8) और 40 अन्य सुधारें।"


def test_a_long_message_in_a_list_is_cut_after_it_is_worded():
    names = first_few([Message("Correct {setting}.", setting="x" * 100)], 1)
    assert names == "Correct " + "x" * 52
    assert HINDI.say(names) == "x" * 60


@pytest.mark.parametrize(
    "content",
    [
        "",
        "id,amount\nA1,5,6\nA2,5\nA3,5\n",
        'id,amount\nA1,"5\n',
        "id,amount\nA1,5 Dr Cr\n",
        "id,amount,maturity_date\nA1,5,25/04/2027\nA2,5,04/25/2027\n",
        "<html><table><tr><td>id</td><td>amount</td></tr>",
    ],
)
def test_a_fault_keeps_no_english_clause_in_hindi(tmp_path, content):
    fault = only_fault(tmp_path, content, **LOANS)
    for message in (fault.problem, fault.remedy):
        assert not re.search(r"[a-z]{2,} [a-z]{2,}", HINDI.say(message))
