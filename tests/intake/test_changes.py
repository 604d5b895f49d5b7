"""A run must not mix two versions of a file."""

import os

import pytest

from almcheck import Refusal
from almcheck.intake.book import open_book
from almcheck.workflows.check import check, evaluate, load
from lender import NBFC, own_rulebook, write_book

FILES = {
    "branch1.csv": "id,code,amount\nA1,C,100\n",
    "codes.csv": "code,head\nC,cash\nE,equity_capital\n",
    "capital.csv": "id,head,amount\nE1,equity_capital,100\n",
    "ledger.csv": "head,amount\ncash,100\nequity_capital,100\n",
    "rates.csv": "curve,tenor,rate\ngsec,1y,6.5\n",
    "responses.yaml": "findings: {}\n",
}


def book_in(folder, rulebook=NBFC):
    for name, text in FILES.items():
        (folder / name).write_text(text)
    positions = [{"file": "branch*.csv", "lookups": [{"file": "codes.csv", "key": "code"}]}, "capital.csv"]
    path = write_book(folder, rulebook, [{"head": ""}], policy={}, positions=positions, responses="responses.yaml")
    path.write_text(path.read_text() + "trial_balance: ledger.csv\ncurves: rates.csv\n")
    return path


def once(action):
    """Acts when the run first reports progress, by which time it has read its settings and a header."""
    waiting = [action]
    return lambda *_: waiting and waiting.pop()()


@pytest.mark.parametrize("name", [*FILES, "alm.yaml", "policy.yaml"])
def test_any_input_that_changes_is_refused(tmp_path, name):
    path, file = book_in(tmp_path), tmp_path / name
    with pytest.raises(Refusal, match=f"{name}: this file changed while it was being read"):
        check(path, progress=once(lambda: file.write_text(file.read_text() + "\n")))


def test_the_change_is_named_and_not_the_damage_that_it_does(tmp_path):
    with pytest.raises(Refusal, match=r"capital\.csv: this file changed") as caught:
        check(book_in(tmp_path), progress=once((tmp_path / "capital.csv").unlink))
    assert "no such file" not in str(caught.value)


def test_a_file_that_joins_a_pattern_is_refused(tmp_path):
    late = once(lambda: (tmp_path / "branch2.csv").write_text(FILES["branch1.csv"]))
    with pytest.raises(Refusal, match=r"branch2\.csv: this file appeared"):
        check(book_in(tmp_path), progress=late)


def test_a_large_file_rewritten_to_the_same_size_is_refused(tmp_path):
    path, file = book_in(tmp_path), tmp_path / "capital.csv"
    text = "id,head,amount\n" + "".join(f"E{number},equity_capital,1\n" for number in range(20_000))
    file.write_text(text)
    os.utime(file, (0, 0))
    with pytest.raises(Refusal, match=r"capital\.csv: this file changed"):
        check(path, progress=once(lambda: file.write_text(text.replace(",1\n", ",2\n"))))


def test_a_file_that_was_read_changed_and_then_put_back_is_refused(tmp_path):
    book, file = open_book(book_in(tmp_path)), tmp_path / "policy.yaml"
    with pytest.raises(Refusal, match=r"policy\.yaml: this file changed"), book.unchanged():
        original = file.read_text()
        file.write_text("# Another version\n")
        book.reader.record("policy.yaml", "policy")
        file.write_text(original)


def test_an_own_rulebook_is_watched_too(tmp_path):
    book, file = open_book(book_in(tmp_path, own_rulebook(tmp_path, NBFC))), tmp_path / "ours" / "rulebook.yaml"
    file.write_text(file.read_text().replace("Ours", "Mine"))
    with pytest.raises(Refusal, match=r"ours/rulebook\.yaml: this file changed"):
        evaluate(book, load(book.text))


def test_a_file_saved_again_unchanged_is_no_matter(tmp_path):
    path = book_in(tmp_path)
    results = check(path, progress=once(lambda: path.write_bytes(path.read_bytes())))
    assert results.check("data.balance").status == "pass"
