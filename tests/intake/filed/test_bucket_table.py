"""Text and figures that stand where a return's amounts should, or beside them."""

import pytest

from almcheck import Refusal
from almcheck.model.catalogue import InLanguage
from lender import NBFC
from returns import check, write_return

BUCKETS = ["1-7 D", "8-14 D", "15-30 D", ">1-2 M", ">2-3 M", ">3-6 M", ">6 M-1 Y", ">1-3 Y", ">3-5 Y", ">5 Y"]
SOUND = [["Item", *BUCKETS], ["Total outflows", *[10] * 10], ["Total inflows", *[12] * 10]]


def test_an_overdue_column_is_a_grave_doubt_though_its_row_is_named_in_hindi(tmp_path):
    rows = [
        ["Item", "Overdue", *BUCKETS],
        ["उधार", 500, *[10] * 10],
        ["Total outflows", "", *[10] * 10],
        ["Total inflows", "", *[12] * 10],
    ]
    results = check(write_return(tmp_path, NBFC, rows))
    [reading] = [found for found in results.checks if found.id == "data.filed.structural_liquidity"]
    assert reading.grave
    assert "The column “Overdue” holds figures" in reading.message
    assert "कॉलम “Overdue” में आँकड़े हैं" in InLanguage("hi").say(reading.message)


def test_a_signature_among_the_figures_is_a_note(tmp_path):
    results = check(write_return(tmp_path, NBFC, [*SOUND, ["Signed:", "Treasurer", "Mumbai"]]))
    assert results.statements.structural_liquidity.gap["7d"] == 2


@pytest.mark.parametrize("text", ["(iii)", "5% of deposits"])
def test_other_text_among_the_figures_is_refused(tmp_path, text):
    with pytest.raises(Refusal, match="this is not an amount"):
        check(write_return(tmp_path, NBFC, [*SOUND, ["Signed:", "Treasurer", text]]))
