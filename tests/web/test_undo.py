"""Every change can be undone, and a double click is one click."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from almcheck.folder.deals import deals_of
from almcheck.folder.periods import undoing
from almcheck.folder.project import Folder
from almcheck.model.resources import TEMPLATES
from web.months import FILES, OCTOBERS, everything, write
from web.page import Page, words

DEAL = {"kind": "new", "head": "term_borrowings", "amount": "2", "term": "3y", "coupon": "8"}


@pytest.fixture
def page(tmp_path):
    return Page(write(tmp_path, FILES))


def test_each_change_is_undone_and_done_again_to_the_byte(page):
    changes = [
        lambda: page.drop({"debt.csv": OCTOBERS["debt.csv"]}),
        lambda: page.submit("/heads", {"0:head:HL": "leased_assets"}),
        lambda: page.submit("/figures", {"alm:fx.USD": "90", "policy:limits.mismatch.7d": "3"}, stay=""),
        lambda: page.post("/columns/1", leave_out=""),
        lambda: page.submit("/files", name="Renamed", as_of="2026-10-31"),
    ]
    states = [everything(page.root)]
    for change in changes:
        assert change().status_code == 303
        assert everything(page.root) != states[-1]
        states.append(everything(page.root))
    for state in reversed(states[:-1]):
        page.undo()
        assert everything(page.root) == state
    assert "Undo" not in page.text("/files")
    for state in states[1:]:
        page.redo()
        assert everything(page.root) == state


def test_the_very_start_can_be_undone(tmp_path):
    page = Page(tmp_path).start({"debt.csv": FILES["debt.csv"]})
    assert page.undo().location.startswith("/files?token")
    assert list(everything(tmp_path)) == ["debt.csv"]


def test_undoing_never_overwrites_an_edit_made_by_hand(page):
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    button = page.form("/undo", on="/figures")
    with (page.root / "alm.yaml").open("a") as file:
        file.write("# mine\n")
    before = everything(page.root)
    assert "something else has been changed" in words(page.ask("/undo", "POST", button)).lower()
    assert (everything(page.root), "Undo" in page.text("/figures")) == (before, False)


def test_a_button_from_an_older_screen_does_not_undo_a_newer_change(page):
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    button = page.form("/undo", on="/figures")
    page.submit("/figures", {"alm:fx.USD": "91"}, stay="")
    assert page.ask("/undo", "POST", button).status_code == 422
    assert Folder(page.root).settings.fx == {"USD": 91}


@pytest.mark.parametrize("back", ["//elsewhere.example/files", "https://elsewhere.example/", "/undo", ""])
def test_undoing_leads_only_to_a_screen_of_the_page(page, back):
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    assert page.post("/undo", number=1, back=back).location.startswith("/files?")


def test_old_changes_are_forgotten_with_their_copies(page, monkeypatch):
    monkeypatch.setattr(undoing, "CHANGES_KEPT", 2)
    for rate in range(90, 95):
        page.submit("/figures", {"alm:fx.USD": str(rate)}, stay="")
    assert len(list((page.root / ".almcheck/versions").iterdir())) == 2
    page.undo()
    page.undo()
    assert (Folder(page.root).settings.fx, "Undo" in page.text("/figures")) == ({"USD": 92}, False)


def test_a_damaged_journal_stops_nothing(page):
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    (page.root / ".almcheck/journal.json").write_text('{"done": [{"before": {"alm.yaml": "../../x"}}]')
    assert page.submit("/figures", {"alm:fx.USD": "91"}, stay="").status_code == 303
    page.undo()
    assert Folder(page.root).settings.fx == {"USD": 90}


def twice_at_once(page, path, form):
    def send(_):
        client = page.client.application.test_client()
        return client.post(f"{path}?token=secret", "http://127.0.0.1:8123", data=form)

    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(send, range(2))
    assert (first.status_code, second.status_code, first.location) == (303, 303, second.location), words(second)


def test_a_double_click_adds_one_deal_removes_one_and_saves_without_complaint(page, no_pango):
    page.run()
    for number in range(3):
        twice_at_once(page, "/what-if", DEAL | {"once": f"drawn {number}"})
    assert len(deals_of(Folder(page.root))) == 3
    twice_at_once(page, "/what-if", {"remove": "0", "once": "drawn again"})
    assert len(deals_of(Folder(page.root))) == 2
    twice_at_once(page, "/undo", page.form("/undo", on="/files"))
    assert len(deals_of(Folder(page.root))) == 3
    twice_at_once(page, "/figures", page.form("/figures").to_dict() | {"alm:fx.USD": "90", "stay": ""})
    twice_at_once(page, "/periods/start", {"new_date": "2026-10-31", "once": "drawn"})


def test_every_form_that_posts_is_proof_against_a_double_click():
    forms = [
        (path.name, form)
        for path in (TEMPLATES / "page").rglob("*.html")
        for form in re.findall(r'<form [^\n]*?method="post".*?</form>', path.read_text(), re.S)
    ]
    assert len(forms) > 15
    # The forms of typed tables get it from their shared first lines.
    assert [name for name, form in forms if "once()" not in form and "form_start(" not in form] == []
