"""An extract that shows that it has lost rows is in grave doubt."""

import pytest

from intake.reading import LOANS, read

HEADER, ROWS = "id,name,amount\n", "A1,Asha,1200.50\nA2,Binu,310\nA3,Charu,47.25\n"


@pytest.mark.parametrize(
    ("above", "below", "lost"),
    [
        ("Page 1 of 2", "", True),
        ("Page 1 of 2", f"Page 2 of 2\n{HEADER}A4,Dev,9", False),
        ("", f"Page 1 of 3\n{HEADER}A4,Dev,9\nPage 2 of 3", True),
        ("Page 1 of 1", "", False),
        ("", "ORA-01555: snapshot too old", True),
        ("", "... 40 more rows", True),
        ("", "Showing 1 to 3 of 30 entries", True),
        ("", "Showing 1 to 3 of 3 entries", False),
        ("Total records: 9", "", True),
        ("Total records: 3", "", False),
        (",Total,2557.75", "", True),
        (",Total,1558", "", False),
        ("Total outstanding: Rs 2557.75", "", True),
        ("Total outstanding: Rs 1557.75", "", False),
        ("Total sanctioned: 5000", "", False),
    ],
)
def test_titles_and_notes_that_show_lost_rows(tmp_path, above, below, lost):
    found = read(tmp_path, f"{above}\n{HEADER}{ROWS}{below}\n", **LOANS)
    assert {(doubt.kind, doubt.grave) for doubt in found.reader.doubts} == (
        {("printed_totals", True)} if lost else set()
    )


def test_a_total_in_the_title_is_not_held_against_filtered_rows(tmp_path):
    assert not read(tmp_path, f",Total,1557.75\n{HEADER}{ROWS}", where={"name": ["Asha"]}, **LOANS).doubts
