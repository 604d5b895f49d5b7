"""A message that is written to results.json comes back whole, and a doctored entry changes nothing."""

import json
from datetime import date
from decimal import Decimal

import pytest

from almcheck.model.messages import (
    Message,
    RulebookWords,
    Rupees,
    Setting,
    Text,
    WithPageWording,
    found_in,
    lower_first,
    sentences,
)
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, long_date
from almcheck.report.stored_messages import entries_for, restore_messages

EVERY_KIND = sentences(
    Message(
        "{rows} of {amount} by {day}.",
        rows=counted(3, "row"),
        amount=in_rupees(Decimal("12345678.91")),
        day=long_date(date(2026, 9, 30)),
    ),
    Message("Give {setting}, or {sum}.", setting=Setting("fx.USD").in_its_file(), sum=exact_rupees(Decimal("-5.10"))),
    WithPageWording("Edit the file.", on_page=Message("Choose {unit}.", unit=Setting("unit").set_to(Message("Lakh")))),
    listed([lower_first(RulebookWords("Braces {mean} nothing")), "a user's {text}"]),
)


def through_json(results, doctored=lambda entry: entry):
    read = json.loads(json.dumps(results | {"messages": [doctored(entry) for entry in entries_for(results)]}))
    restore_messages(read)
    return read


def test_every_kind_of_value_comes_back():
    results = {"checks": [{"message": EVERY_KIND}, {"message": EVERY_KIND, "id": "plain"}]}
    read = through_json(results)
    assert read == results
    assert entries_for(read) == entries_for(results)
    assert [entry["at"] for entry in entries_for(read)] == [["checks/0/message", "checks/1/message"]]
    message = read["checks"][1]["message"]
    assert [figure.amount for figure in found_in(message, Rupees)] == [Decimal("12345678.91"), Decimal("-5.10")]
    assert [setting.key for setting in found_in(message, Setting)] == ["fx.USD", "unit"]


@pytest.mark.parametrize(
    "change",
    [
        {"template": "Over by {amount}."},
        {"values": {"amount": {"rupees": "6.00"}}},
        {"values": {"amount": {"rupees": "1e999999"}}},
        {"values": {"amount": {"rupees": "NaN"}}},
        {"values": {"amount": 5}},
        {"values": []},
        {"template": "Short by {amount._value}."},
        {"template": "Short by {missing}."},
        {"template": None},
        {"at": ["nowhere"]},
        {"at": []},
    ],
)
def test_an_entry_that_does_not_give_the_english_is_not_believed(change):
    message = Message("Short by {amount}.", amount=exact_rupees(Decimal(5)))
    read = through_json({"message": message}, lambda entry: entry | change)
    assert read == {"message": "Short by Rs 5.00."}
    assert not isinstance(read["message"], Text)


def test_the_order_in_which_values_were_given_does_not_show():
    written = [
        json.dumps(entries_for({"message": Message("{low} to {high}", **dict(values))}))
        for values in ([("low", 1), ("high", 2)], [("high", 2), ("low", 1)])
    ]
    assert written[0] == written[1]


def test_an_entry_cannot_grow_without_end():
    stored = "x"
    for _ in range(40):
        stored = {"template": "{a}" * 10, "values": {"a": stored}}
    read = {"message": "Short.", "messages": [{"at": ["message"], **stored}]}
    restore_messages(read)
    assert read == {"message": "Short."}
