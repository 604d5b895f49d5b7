"""A choice in the second step, followed by the opposite choice, gives the same results as before.

ALMCHECK_SEEDS says how many random choices are tried.
"""

import os
import random
import re
import shutil

import pytest

from web.page import Page
from web.tabs import BORROWINGS, LEDGER, LOANS, RESETS, form, outcome, send, settings, started, workbook

SEEDS = int(os.environ.get("ALMCHECK_SEEDS", "9"))
TABS = (1, 2, 3)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """Its user has made choices that differ from the proposals."""
    loans = workbook(Loans="Loan dump\n" + LOANS, Notes="Prepared by,Checked by\nTreasury,Audit\n")
    files = {"borrowings.csv": BORROWINGS, "loans.xlsx": loans, "resets.csv": RESETS, "tb.csv": LEDGER}
    page = started(tmp_path_factory.mktemp("book"), files)
    send(page, 1, "", {"alm:positions.0.values.rate_type.F": "fixed", "means:yield": ["", ""]})
    send(page, 1, "", {"alm:positions.0.constants.interest_frequency": "4"})
    heads = page.root / "borrowings_heads.csv"
    heads.write_text(heads.read_text("utf-8-sig").replace("equal_principal", "emi"), "utf-8-sig")
    results = outcome(page)
    assert isinstance(results, dict), results
    assert settings(page).positions[1].lookups[0].file == "resets.csv"
    return page.root, results


def options(page, number, name):
    drawn = re.search(rf'<select[^>]* name="{re.escape(name)}".*?</select>', page.ask(f"/columns/{number}").text, re.S)
    return re.findall(r'<option value="([^"]*)"', drawn[0]) if drawn else ["", "7", "31-Dec-2027"]


def there_and_back(page, number, action, changes):
    """A choice that is refused changes nothing, and so needs no undoing."""
    before = form(page, number, action)
    if send(page, number, action, changes).status_code == 303:
        assert send(page, number, action, {name: before.getlist(name) for name in changes}).status_code == 303


def meaning_moved(page, chance, meaning=None):
    number = chance.choice(TABS)
    picks = {name: values for name, values in form(page, number).lists() if name.startswith("means:")}
    meaning = meaning or chance.choice([value for values in picks.values() for value in values if value])
    changes = {name: [value for value in values if value != meaning] + [""] for name, values in picks.items()}
    if chance.random() < 0.8:
        changes[chance.choice(sorted(picks))].append(meaning)
    there_and_back(page, number, "", changes)


def head_moved(page, chance):
    meaning_moved(page, chance, "head")


def meaning_replaced(page, chance):
    number = chance.choice(TABS)
    name = chance.choice([name for name in form(page, number) if name.startswith("means:")])
    likely = [meaning for meaning in options(page, number, name) if meaning.endswith(("type", "ment", "frequency"))]
    there_and_back(page, number, "", {name: [chance.choice(likely or options(page, number, name)), ""]})


def setting_changed(page, chance):
    number = chance.choice(TABS)
    values = form(page, number)
    names = [name for name in values if name.startswith("alm:")]
    name = chance.choice(chance.choice([names, [name for name in names if values[name] or "yield" in name]]))
    there_and_back(page, number, "", {name: chance.choice(options(page, number, name))})


def moved(page, chance):
    number = chance.choice(TABS)
    changes = {"heading_rows": chance.choice([["1"], ["2"], ["3"], ["1", "2"]])}
    if number == 2 and chance.random() < 0.5:
        changes = {"sheet": "Notes"}
    there_and_back(page, number, "/place", changes)


def left_out(page, chance):
    assert send(page, chance.choice(TABS), leave_out="").status_code == 303
    again = re.search(r'action="(/columns/again/\d+)', page.ask("/columns/1").text)[1]
    assert page.ask(again, "POST").status_code == 303


def read_as_a_schedule(page, chance):
    number = chance.choice(TABS)
    kind = form(page, number, "/kind")["kind"]
    assert send(page, number, "/kind", kind="schedule").status_code == 303
    assert send(page, 3, "/kind", kind=kind).status_code == 303


def lookup_changed(page, chance):
    choice = chance.choice([{"take": ["Remarks"]}, {"as:Next Reset Date": "Other"}, {"ours": ["Branch", ""]}])
    there_and_back(page, 2, "/lookups/0", choice)


def lookup_parted(page, chance):
    if chance.random() < 0.5:
        assert send(page, 2, "/lookups/0", part="").status_code == 303
        assert send(page, 2, "/lookups/again/0").status_code == 303
    else:
        assert send(page, 2, "/lookups/0", part="accounts").status_code == 303
        assert send(page, 3, "/join", theirs="Loan No", ours="2:Loan No").status_code == 303


CHOICES = (head_moved, meaning_moved, meaning_replaced, setting_changed, moved, left_out)
CHOICES += (read_as_a_schedule, lookup_changed, lookup_parted)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_choice_and_its_opposite_change_no_result(book, tmp_path, seed):
    root, results = book
    page = Page(shutil.copytree(root, tmp_path / "book"))
    chance = random.Random(seed)
    # The second choice starts from whatever the first has left set aside.
    for choose in (CHOICES[seed % len(CHOICES)], chance.choice(CHOICES)):
        choose(page, chance)
        assert outcome(page) == results, choose.__name__
