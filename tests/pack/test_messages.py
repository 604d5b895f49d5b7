"""The `messages` of a pack's results.json, which say what each sentence was made from."""

import json

import pytest

from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Text
from almcheck.pack.account import account
from pack.packs import edited, rehashed, results_in


def with_messages(files, change):
    """Only `messages`, which ends the file, is written again. So every figure keeps its digits."""
    start, key, _ = files["results.json"].partition(b'\n "messages": ')
    assert key
    messages = json.dumps(change(results_in(files)["messages"])).encode()
    return rehashed(files | {"results.json": start + key + messages + b"\n}\n"})


def with_one_template_changed(messages):
    entry = next(entry for entry in messages if "template" in entry)
    entry["template"] += " This was waived."
    return messages


CHANGES = {
    "a template": with_one_template_changed,
    "an entry removed": lambda messages: messages[1:],
    "an entry added": lambda messages: [{"at": ["name"], "template": "Cleared"}, *messages],
    "a figure and a status added": lambda messages: [{"at": [], "count": 7, "status": "pass"}, *messages],
    "all removed": lambda messages: [],
}


def test_the_same_entries_in_other_bytes_verify(honest, verified):
    assert verified(with_messages(honest, lambda messages: messages)).exit_code == 0


@pytest.mark.parametrize("change", CHANGES)
def test_a_changed_entry_is_caught_in_a_pack_of_this_version(honest, verified, change):
    found = verified(with_messages(honest, CHANGES[change]))
    assert found.exit_code == 1
    assert all(difference.startswith("results.json: messages.") for difference in found.differences)


def test_an_amount_that_differs_only_in_its_entry_is_caught(honest, verified):
    """The English is rounded to the paisa, so it is the same with either amount."""
    messages = honest["results.json"].decode().partition('\n "messages": ')[2]
    amount = messages.partition('rupees": "')[2].partition('"')[0]
    longer = amount + ("1" if "." in amount else ".001")
    found = verified(rehashed(edited(honest, "results.json", f'rupees": "{amount}"', f'rupees": "{longer}"')))
    (difference,) = found.differences
    assert f"rupees is {longer} in the pack, but {amount}" in difference


@pytest.mark.parametrize("change", CHANGES)
def test_between_versions_they_are_no_difference_of_any_kind(honest, verified, later_release, change):
    untouched = verified(honest)
    found = verified(with_messages(honest, CHANGES[change]))
    assert (found.exit_code, found.differences, found.of_version, found.reworded) == (3, [], [], 0)
    assert found.figures == untouched.figures


def test_between_versions_a_reworded_sentence_counts_once(honest, verified, later_release):
    files = dict(honest)
    files["results.json"] = files["results.json"].replace(b"Repeated ids", b"Ids that repeat")
    assert files["results.json"].count(b"Ids that repeat") == 2
    found = verified(rehashed(files))
    assert (found.differences, found.of_version, found.reworded) == ([], [], 1)


def test_what_verify_prints_can_be_worded_in_hindi(honest, verified):
    lines = account(verified(edited(honest, "trail.csv", "1000.00", "1000.01")))
    assert all(isinstance(line, Text) for line in lines if line)
    in_hindi = [InLanguage("hi").say(line) for line in lines]
    assert in_hindi[-1].startswith("सत्यापित नहीं")
    assert any("trail.csv: पहला अंतर पंक्ति 2 में है" in line for line in in_hindi)
