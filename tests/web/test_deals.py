"""Step 7 of the page: typing a deal, completing it, removing it, and the process that answers."""

import re
import shutil
import subprocess
import sys

import pytest

from almcheck.folder.deals import deals_of, names_of
from almcheck.folder.project import OUT, Folder
from almcheck.model.resources import DEMO
from almcheck.web import what_if
from almcheck.web.deal_worker import worker
from almcheck.workflows.publish import publish
from web.page import Page, words

LOAN = {"kind": "new", "head": "term_loans", "amount": "1", "term": "3 years", "coupon": "9"}
RISK_WEIGHTED = "changes.company.risk_weighted_assets"


def run(root):
    publish(root / "alm.yaml", root / OUT, formats=["json"])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = shutil.copytree(DEMO / "hfc", tmp_path_factory.mktemp("deals") / "book")
    run(root)
    yield root
    worker.stop()


@pytest.fixture
def page(folder):
    (folder / "what-if.yaml").unlink(missing_ok=True)
    return Page(folder)


def post(page, form, **query):
    return page.ask("/what-if", "POST", form, **query)


def saved(page):
    return deals_of(Folder(page.root))


def change(page, index, answers, place="asked"):
    return post(page, {"change": names_of(saved(page))[index], "place": place, **answers})


def row_of(page, title):
    rows = re.findall(r"<tr.*?</tr>", page.awaited("/what-if").text, re.S)
    return next(" ".join(re.sub("<[^>]+>", " ", row).split()) for row in rows if f"{title}<" in row)


def test_a_range_is_shown_with_its_question_and_the_answer_completes_the_deal(page):
    assert post(page, LOAN).status_code == 303
    drawn = page.awaited("/what-if")
    assert "Place Rs 1.00 crore for 3 years at 9%: Term loans" in words(drawn)
    assert re.findall(r'id="asked-1-([\w.]+)"', drawn.text) == ["facts.housing", RISK_WEIGHTED]
    assert "“Housing” of deal 1" in row_of(page, "Housing finance")
    assert "74.31% to 75.37%" in row_of(page, "Housing finance")
    assert row_of(page, "Capital adequacy").endswith("Not evaluated")
    assert not re.search(r"\b[a-z]+[._][a-z]\w+", words(drawn))

    answers = {"facts.housing": "no", RISK_WEIGHTED: "5", f"direction.{RISK_WEIGHTED}": "rises"}
    assert change(page, 0, answers).status_code == 303
    assert 'id="asked-' not in page.awaited("/what-if").text
    assert "6,150.00 5.00 6,155.00" in row_of(page, "Risk-weighted assets")
    assert f"{100 * 2428 / 6155:.2f}%" in row_of(page, "Capital adequacy")
    assert 'value="3 years"' in page.awaited("/what-if").text


def test_an_answer_can_be_taken_back_and_lapses_when_the_deal_changes_size(page):
    post(page, LOAN | {"facts.housing": "no"})
    change(page, 0, {RISK_WEIGHTED: "5", f"direction.{RISK_WEIGHTED}": "falls"})
    kept = {RISK_WEIGHTED: "5 crore", f"direction.{RISK_WEIGHTED}": "falls", "through": "cash"}
    change(page, 0, kept | {"amount": "1 crore", "facts.housing": ""}, "saved")
    assert (saved(page)[0].facts, saved(page)[0].changes) == ({}, {"company.risk_weighted_assets": -(5 * 10**7)})
    change(page, 0, kept | {"amount": "6 crore"}, "saved")
    assert (saved(page)[0].amount, saved(page)[0].changes) == (6 * 10**7, {})


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"amount": "3,90 crore"}, "Is it 3.90 or 390?"),
        ({"amount": "plenty"}, "this is not an amount"),
        ({"amount": ""}, "This deal has no amount"),
        ({"amount": "-4"}, "-4"),
        ({"term": "soon"}, "Write it as in 3 years"),
        ({"term": ""}, "This deal has no term"),
        ({"coupon": ""}, "This deal has no rate"),
        ({"coupon": "8,5"}, "Is it 8.5 or 85?"),
        ({"head": "guarantees"}, "not such a head"),
        ({"facts.housing": "perhaps"}, "not one of the choices"),
    ],
)
def test_a_deal_that_is_mistyped_is_not_saved(page, typed, said):
    answer = post(page, LOAN | typed)
    errors = " ".join(re.findall(r'<p class="error".*?</p>', answer.text, re.S))
    assert (said in errors, saved(page)) == (True, [])


def test_a_change_in_a_figure_needs_its_direction(page):
    post(page, LOAN)
    page.awaited("/what-if")
    assert "this may be a rise or a fall" in words(change(page, 0, {RISK_WEIGHTED: "5"}))
    assert saved(page)[0].changes == {}


def test_a_saved_deal_that_cannot_be_done_is_corrected_in_its_place(page):
    post(page, {"kind": "close", "id": "<b>CB-1"})
    drawn = page.awaited("/what-if")
    assert "no row of the book has this number" in words(drawn)
    assert ('id="saved-1-id"' in drawn.text, "<b>CB-1" in drawn.text) == (True, False)
    change(page, 0, {"id": "CB-01"}, "saved")
    assert "2,390.00 0.40 2,390.40" in row_of(page, "Tier 1 capital")


def test_a_second_click_or_a_stale_tab_touches_no_other_deal(page):
    for amount in ("1", "1", "2"):
        post(page, LOAN | {"amount": amount})
    first, _, last = re.findall(r'name="remove" value="([^"]+)"', page.awaited("/what-if").text)
    post(page, {"remove": first})
    post(page, {"remove": first})
    assert [deal.amount for deal in saved(page)] == [10**7, 2 * 10**7]
    assert "has been changed or removed" in words(post(page, {"change": first, "amount": "9"}))
    post(page, {"remove": last})
    assert [deal.amount for deal in saved(page)] == [10**7]
    post(page, {"remove": "0"})
    assert saved(page) == []


def test_one_process_answers_until_it_is_cancelled(page, monkeypatch):
    post(page, LOAN)
    page.awaited("/what-if")
    first = worker.process_id
    post(page, LOAN | {"amount": "1"})
    page.awaited("/what-if")
    assert worker.process_id == first

    worker.stop()
    monkeypatch.setattr(what_if, "_SECONDS_WORTH_WAITING", 0)
    assert "data-poll" in page.ask("/what-if").text
    assert page.ask("/what-if/progress").json["working"]
    assert "stopped=1" in post(page, {}, stop=1).location
    assert "Test the limits with these deals" in page.text("/what-if", stopped=1)
    assert (worker.process_id, len(saved(page))) == (None, 2)


def test_the_book_is_read_again_after_a_file_changes(page):
    post(page, LOAN)
    assert "6,150.00" in row_of(page, "Risk-weighted assets")
    settings = page.root / "alm.yaml"
    original = settings.read_text()
    try:
        settings.write_text(original.replace("risk_weighted_assets: 6150", "risk_weighted_assets: 7000"))
        assert "How the limits move" not in page.text("/what-if")
        run(page.root)
        assert "7,000.00" in row_of(page, "Risk-weighted assets")
    finally:
        settings.write_text(original)
        run(page.root)


def test_the_process_ends_when_the_page_is_killed(folder):
    program = (
        "import sys, pathlib; from almcheck.web.deal_worker import worker;"
        "worker.answer(1, pathlib.Path(sys.argv[1]), [], 0); print(worker.process_id, flush=True); input()"
    )
    command = [sys.executable, "-c", program, folder / "alm.yaml"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as stand_in:
        assert int(stand_in.stdout.readline())
        stand_in.kill()
        # The child shares this pipe, which therefore closes only when the child has ended too.
        assert stand_in.communicate(timeout=120)[0] == ""
