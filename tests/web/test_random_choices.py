"""Random choices on every screen, and then their undoing, always return to the same results.

The choices are read from the screens as they are drawn, so a new control is tried without a change here.
ALMCHECK_SEEDS gives the number of seeds.
"""

import html
import os
import random
import re
import shutil
from urllib.parse import parse_qs, urlsplit

import pytest

import almcheck
from almcheck.folder.periods.undoing import change_to_undo
from almcheck.folder.project import Folder
from almcheck.report.json_file import to_json
from web.first_step import BOOK, DEPOSITS, LEDGER, LOANS, agree, workbook
from web.months import everything
from web.page import Page, words

SEEDS = int(os.environ.get("ALMCHECK_SEEDS", "4"))
CHOICES = 8
SCREENS = ("/files", "/columns/1", "/columns/2", "/columns/3", "/heads", "/figures", "/filed", "/tables/projections")
TYPED = ("", "3 years", "85 crore", "3,90 crore", "7", "-1", "2027-03-31", "Board", "<b>", "2..3")
FILES = (
    {"loans.csv": LOANS.replace("5000000", "5100000")},
    {"loans.csv": LOANS.replace("Principal Outstanding", "POS").replace("LAP", "NEW")},
    {"loans (1).csv": LOANS + "L4,HL,Home Loan,1,9,1,31-Mar-2032,Stgae 1\n"},
    {"deposits.xlsx": workbook(FD=DEPOSITS, TB=LEDGER)},
    {"npa.csv": "Loan No,NPA Date,Provision\nL1,01-Jan-2026,500000\n"},
    {"curves.csv": "curve,tenor,rate\ngsec,1y,6\n"},
    {"empty.csv": ""},
)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """A fresh journal, so that undoing everything comes back to just this."""
    page = agree(Page(tmp_path_factory.mktemp("book")).start(BOOK))
    (page.root / ".almcheck/journal.json").unlink()
    return page.root, to_json(almcheck.check(page.root / "alm.yaml"))


def send(page, address, values):
    parts = urlsplit(html.unescape(address))
    return page.ask(parts.path, "POST", values, **parse_qs(parts.query))


def fill_in_a_form(page, chance):
    """Changes a few controls of some form in the body of some screen, and presses one of its buttons."""
    screen = chance.choice(SCREENS)
    drawn = page.ask(screen).text.partition("<main")[2]
    forms = re.findall(r'<form [^>]*?action="([^"]+)"[^>]*>(.*?)</form>', drawn, re.S)
    forms = [(address, body) for address, body in forms if 'name="once"' in body]
    if not forms:
        return None
    address, body = chance.choice(forms)
    values = page.form(urlsplit(address).path, on=screen)
    for name in chance.sample(sorted(values), min(2, len(values))):
        select = re.search(rf'<select[^>]* name="{re.escape(html.escape(name))}".*?</select>', body, re.S)
        if select and (options := re.findall(r'<option value="([^"]*)"', select[0])):
            values[name] = html.unescape(chance.choice(options))
        elif f'type="hidden" name="{name}"' not in body and name != "as_of":
            values[name] = chance.choice(TYPED)
    values.add("stay", "")
    return send(page, chance.choice([address, address, *re.findall(r'formaction="([^"]+)"', body)]), values)


def drop_a_file(page, chance):
    return page.drop(chance.choice(FILES))


def start_a_period_and_remove_it(page, chance):
    day = chance.choice(["2026-08-31", "2026-10-31"])
    assert page.post("/periods/start", new_date=day).status_code == 303
    page.drop(chance.choice(FILES), period=day)
    answer = page.post("/periods/remove", period=day)
    shutil.rmtree(page.root / "periods")
    return answer


def undo_and_redo(page, _):
    if change_to_undo(Folder(page.root)):
        page.undo()
        page.redo()


@pytest.mark.parametrize("seed", range(SEEDS))
def test_random_choices_and_their_undoing_return_to_the_same_results(book, tmp_path, seed):
    root, results = book
    page = Page(shutil.copytree(root, tmp_path / "book"))
    chance = random.Random(seed)
    kinds = (fill_in_a_form, drop_a_file, start_a_period_and_remove_it, undo_and_redo)
    for choose in [drop_a_file, *chance.choices(kinds, (12, 3, 1, 1), k=CHOICES)]:
        answer = choose(page, chance)
        assert answer is None or answer.status_code in (200, 303, 422), words(answer)
    assert everything(page.root) != everything(root)
    while change_to_undo(Folder(page.root)):
        page.undo()
    assert everything(page.root) == everything(root)
    assert to_json(almcheck.check(page.root / "alm.yaml")) == results
