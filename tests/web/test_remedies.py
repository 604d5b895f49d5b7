"""On the page, a remedy names a control and not a file's key."""

import pytest

import almcheck
from reworded import FAULTS, edit
from web.page import LENDER, on_copy

UNDECIDED_RATE = [("alm.yaml", "policy: policy.yaml\n", "policy: policy.yaml\nfx: {USD: TODO}\n")]
RENAMED_COLUMN = [("borrowings.csv", "O/s (Cr)", "POS")]
UNKNOWN_LEDGER_HEAD = [("trial_balance_heads.csv", ",term_borrowings,", ",nonsense,")]


def refused(tmp_path, edits):
    page = on_copy(LENDER, tmp_path)
    for name, old, new in edits:
        edit(page.root / name, old, new)
    with pytest.raises(almcheck.Refusal) as raised:
        almcheck.check(page.root / "alm.yaml")
    page.session.refusal = raised.value
    return page


@pytest.mark.parametrize(
    ("edits", "advice"),
    [
        (FAULTS["no exchange rate"], "Give it under “Rupees for one unit of each currency: USD”."),
        (UNDECIDED_RATE, "This has not been given yet. Give it under “Rupees for one unit of each currency: USD”."),
        (FAULTS["a code with no head"], "Choose a head for each, in step 3."),
        (FAULTS["no reset date"], "or fill in “Time until a rate is next reset: Term borrowings”."),
        (RENAMED_COLUMN, "Under “What each column means”, choose the column that is read as “Amount”."),
    ],
)
def test_a_refusal_names_the_control(tmp_path, edits, advice):
    said = refused(tmp_path, edits).text("/run")
    assert advice in said
    assert [word for word in ("alm.yaml", "TODO", "`", "Add a row") if word in said] == []


def test_a_ledger_line_with_an_unknown_head_leads_to_the_heads(tmp_path):
    assert refused(tmp_path, UNKNOWN_LEDGER_HEAD).ask("/run").text.count('href="/heads?') == 2


def test_what_is_doubted_of_a_table_of_heads_is_not_told_among_the_columns(tmp_path):
    page = on_copy(LENDER, tmp_path)
    edit(page.root / "borrowings_heads.csv", "equal_principal,\n", "equal_principal,by its name\n")
    assert almcheck.check(page.root / "alm.yaml").check("data.proposed_entries").status == "flag"
    assert "borrowings_heads.csv" not in page.text("/columns/2")
