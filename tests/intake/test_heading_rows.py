"""alm.yaml can say which rows are a file's headings, and which of two columns with one heading it means."""

import pytest

import almcheck

SETTINGS = "name: Sample\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\npositions:\n  - file: book.csv\n    {keys}\n"
TWICE = "head,Balance,Balance,Balance 2\ncash,100,200,300\n"


def total(tmp_path, text, keys):
    (tmp_path / "book.csv").write_text(text)
    (tmp_path / "alm.yaml").write_text(SETTINGS.format(keys=keys))
    (file,) = (file for file in almcheck.check(tmp_path / "alm.yaml").inputs if file.role == "positions")
    return file.total


@pytest.mark.parametrize(("heading", "expected"), [("Balance #1", 100), ("balance #2", 200), ("Balance 2", 300)])
def test_a_number_picks_one_of_two_columns(tmp_path, heading, expected):
    assert total(tmp_path, TWICE, f'columns: {{amount: "{heading}"}}') == expected


def test_a_doubled_heading_is_refused_with_the_spelling_that_picks_one(tmp_path):
    with pytest.raises(almcheck.Refusal, match='"Balance #1" is the first, and "Balance #2" the second'):
        total(tmp_path, TWICE, "columns: {amount: Balance}")


def test_a_number_picks_nothing_once_the_heading_is_single(tmp_path):
    with pytest.raises(almcheck.Refusal, match="no column has this heading"):
        total(tmp_path, "head,Balance\ncash,100\n", 'columns: {amount: "Balance #1"}')


def test_three_rows_of_headings_are_read_as_one(tmp_path):
    text = ",Closing\n,Principal\nhead,Balance\ncash,100\n"
    assert total(tmp_path, text, "heading_rows: 1..3\n    columns: {amount: Closing Principal Balance}") == 100


@pytest.mark.parametrize(
    ("rows", "problem"),
    [("2", "no column has this heading in row 2"), ("9", "no headings in this row"), ("0", "cannot be the rows")],
)
def test_no_other_row_is_tried(tmp_path, rows, problem):
    with pytest.raises(almcheck.Refusal, match=problem):
        total(tmp_path, "head,amount\ncash,100\n", f"heading_rows: {rows}")
