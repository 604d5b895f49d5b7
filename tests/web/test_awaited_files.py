"""The next period's files are awaited, and are matched by their columns."""

import shutil

import pytest

from almcheck.folder.incoming.awaited import awaited
from almcheck.folder.omissions import omissions
from almcheck.folder.project import Folder
from almcheck.model.resources import DEMO
from web.first_step import BOOK, DEPOSITS, LEDGER, LOANS, agree, outcome, press, registers, settings, workbook
from web.page import Page, on_copy

SOUTH = DEPOSITS.replace("F1", "G1").replace("F2", "G2")


def next_period(page, *, keeps_the_last=True):
    """Its settings, its tables of heads and the page's choices follow, and no other table does."""
    root = page.root
    folder = Folder(root)
    last = root / "periods" / str(folder.settings.as_of)
    if keeps_the_last:
        shutil.copytree(root, last, ignore=shutil.ignore_patterns("periods"))
    for path in list(root.rglob("*")):
        is_a_table = path.suffix in (".csv", ".xlsx") and "_heads" not in path.name
        if is_a_table and "periods" not in path.relative_to(root).parts:
            path.unlink()
    folder.save(folder.alm.put(("as_of",), "2026-10-31").put(("filed",), None))
    return page


def changed(text):
    return text + "\n"


def test_each_is_listed_with_what_it_holds_and_no_step_fails(tmp_path):
    page = next_period(Page(tmp_path).start(BOOK))
    assert omissions(Folder(tmp_path)).awaited == ["deposits.csv", "loans.csv", "tb.csv"]
    said = page.text("/files")
    assert all(part in said for part in ("deposits.csv Public deposits FDR No,", "tb.csv The trial balance GL Code,"))
    for path in ("/columns/1", "/heads", "/figures", "/run"):
        assert page.ask(path).status_code < 500


@pytest.mark.parametrize(
    ("names", "keeps_the_last"),
    [
        (("loans.csv", "deposits.csv", "tb.csv"), True),
        (("deposits.csv", "tb.csv", "loans.csv"), True),
        (("a.csv", "b.csv", "c.csv"), False),
    ],
)
def test_whatever_they_are_called_they_are_read_as_before(tmp_path, names, keeps_the_last):
    page = Page(tmp_path).start(BOOK)
    page.submit("/heads", {"1:head:LAP": "leased_assets"})
    before = [source.model_dump(exclude={"file"}) for source in settings(page).positions]
    next_period(page, keeps_the_last=keeps_the_last)
    if not keeps_the_last:
        shutil.rmtree(tmp_path / ".almcheck" / "choices")
    page.drop(dict(zip(names, map(changed, BOOK.values()), strict=True)))
    assert (
        awaited(Folder(tmp_path)),
        [source.model_dump(exclude={"file"}) for source in settings(page).positions],
    ) == ([], before)
    read = [*registers(page), settings(page).trial_balance.file]
    assert [(tmp_path / name).read_text() for name in read] == list(map(changed, (DEPOSITS, LOANS, LEDGER)))
    assert page.text("/files").count("Matched to last period's") == 3


def test_two_files_of_one_layout_are_told_apart_by_their_accounts_then_by_name_and_else_by_the_user(tmp_path):
    page = next_period(Page(tmp_path / "a").start({"north.csv": DEPOSITS, "south.csv": SOUTH}))
    by_name, by_user = (Page(shutil.copytree(page.root, tmp_path / name)) for name in "bc")
    page.drop({"north.csv": changed(SOUTH), "south.csv": changed(DEPOSITS)})
    assert [(page.root / name).read_text() for name in registers(page)] == [changed(DEPOSITS), changed(SOUTH)]

    new = [DEPOSITS.replace("F1", f"{letter}1").replace("F2", f"{letter}2") for letter in "XY"]
    by_name.drop({"South Oct26.csv": new[0], "North Oct26.csv": new[1]})
    assert registers(by_name) == ["North Oct26.csv", "South Oct26.csv"]

    by_user.drop({"a.csv": new[0]})
    assert awaited(Folder(by_user.root)) == ["north.csv", "south.csv"]
    press(by_user, "It is this period's south.csv")
    assert registers(by_user) == ["north.csv", "a.csv"]


@pytest.mark.parametrize("second", ["north (1).csv", "south.csv"])
@pytest.mark.parametrize("is_in_one_drop", [True, False])
def test_a_second_copy_of_one_branch_is_not_taken_for_the_other(tmp_path, second, is_in_one_drop):
    page = next_period(Page(tmp_path).start({"north.csv": DEPOSITS, "south.csv": SOUTH}))
    files = {"north.csv": changed(DEPOSITS), second: DEPOSITS.replace("700000", "750000")}
    for drop in [files] if is_in_one_drop else [{name: text} for name, text in files.items()]:
        page.drop(drop)
    assert awaited(Folder(tmp_path)) == ["south.csv"]
    assert "It replaces north.csv" in page.text("/files")


def test_a_file_with_an_awaited_name_and_other_columns_is_not_read_as_that_one(tmp_path):
    page = next_period(Page(tmp_path).start({"loans.csv": LOANS}))
    page.drop({"loans.csv": DEPOSITS})
    assert awaited(Folder(tmp_path)) == ["loans.csv"]
    assert "Is loans-2.csv this period's loans.csv?" in page.text("/files")


@pytest.mark.parametrize(
    ("files", "read"),
    [
        ({"oct.xlsx": workbook(A=DEPOSITS, B=LOANS)}, [("oct.xlsx", "B"), ("oct.xlsx", "A")]),
        ({"cbs.xlsx": workbook(A=DEPOSITS, B=LOANS)}, [("cbs.xlsx", "B"), ("cbs.xlsx", "A")]),
        ({"a.csv": DEPOSITS, "b.csv": LOANS}, [("b.csv", None), ("a.csv", None)]),
    ],
)
def test_a_workbook_that_feeds_several_entries(tmp_path, files, read):
    page = next_period(Page(tmp_path).start({"cbs.xlsx": workbook(Loans=LOANS, Deposits=DEPOSITS)}))
    page.drop(files)
    assert [(source.file, source.sheet) for source in settings(page).positions] == read


def test_the_files_of_a_pattern_are_put_where_it_finds_them(tmp_path):
    (tmp_path / "branches").mkdir()
    for name, text in (("north", DEPOSITS), ("south", SOUTH), ("west", SOUTH.replace("G", "W"))):
        (tmp_path / "branches" / f"fd_{name}.csv").write_text(text)
    (tmp_path / "alm.yaml").write_text(
        "name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\npositions:\n"
        "  - {file: 'branches/fd_*.csv', constants: {head: public_deposits}, columns: {amount: Deposit Amount}}\n"
    )
    page = next_period(Page(tmp_path))
    assert awaited(Folder(tmp_path)) == ["branches/fd_*.csv"]
    page.drop({"fd_north.csv": changed(DEPOSITS), "S.csv": changed(SOUTH)})
    assert sorted(path.name for path in (tmp_path / "branches").iterdir()) == ["fd_S.csv", "fd_north.csv"]
    assert "Files: 2. The period before had 3." in page.text("/files")


def test_last_periods_accounts_can_be_used_and_are_warned_of(tmp_path):
    page = next_period(Page(tmp_path).start(BOOK))
    press(page, "Use last period's: deposits.csv")
    assert awaited(Folder(tmp_path)) == ["loans.csv", "tb.csv"]
    assert "The same as for an earlier date: deposits.csv." in page.text("/run")


def test_a_period_can_do_without_a_file_and_its_reading_is_kept_for_when_it_comes(tmp_path):
    npas = "Loan No,NPA Date,Provision\nL1,01-Jan-2026,500000\n"
    page = Page(tmp_path).start({"loans.csv": LOANS, "deposits.csv": DEPOSITS, "npa.csv": npas})
    page.submit("/columns/1", {"alm:positions.0.unit": "thousand"})
    next_period(agree(page)).drop({"loans.csv": changed(LOANS)})
    for name in ("deposits.csv", "npa.csv"):
        press(page, f"None this period: {name}")
    assert (registers(page), bool(outcome(page))) == (["loans.csv"], True)
    page.drop({"fd.csv": changed(DEPOSITS)})
    assert (registers(page), settings(page).positions[1].unit) == (["loans.csv", "fd.csv"], "thousand")


def test_every_table_of_a_folder_set_up_by_hand_is_matched(tmp_path):
    page = on_copy(DEMO / "hfc", tmp_path)
    next_period(page)
    names = awaited(Folder(page.root))
    page.drop({f"x{number}.csv": changed((DEMO / "hfc" / name).read_text()) for number, name in enumerate(names)})
    folder = Folder(page.root)
    assert awaited(folder) == []
    read = [source.file for source in (*folder.settings.positions, *folder.settings.history.loans)]
    wanted = ("loans.csv", "deposits.csv", "borrowings.csv", "treasury.csv", "dues.csv", "history/loans.csv")
    assert read == [f"x{names.index(name)}.csv" for name in wanted]
