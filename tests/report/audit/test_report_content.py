"""What the audit report says. It is read back from the Word file, which has the same content as the PDF."""

from datetime import date
from decimal import Decimal

import pytest

from almcheck.model.messages import Message
from almcheck.model.wording import in_rupees
from report.audit.audit_files import SIGNED, full_of, made, observation, text_in_word, word_file
from report.sample import bare, checks, sample


def said(file):
    return text_in_word(word_file(file))


def section(text, heading, next_heading):
    """The last, since the contents have every heading too."""
    return text.rpartition(f"{heading}\n")[2].partition(next_heading)[0]


def summary_of(text):
    return section(text, "1. Summary for the audit committee", "2. Scope and period")


def test_an_observation_has_each_of_its_parts_in_order():
    response = {"response": "Agreed.", "owner": "Treasurer", "due": date(2026, 12, 31)}
    account = {"id": "CP-02", "file": "a.csv", "row": 3, "amount": Decimal(175 * 10**7), "note": "It has a put."}
    given = observation(responses=[response], accounts=[account], checks=["mismatch.1m"])
    text = said(made(engagement=SIGNED, observations=[given]))
    assert section(text, "Observation 1: ALCO did not meet in August", "4. Observations").splitlines() == [
        *("Rating", "Medium"),
        *("Criteria", "ALCO meets every month.", "Board policy, clause 4"),
        *("Condition", "There are no minutes for August."),
        *("Cause", "Its chair was away."),
        *("Effect", "Rs 56.58 crore", "This much was borrowed without its approval."),
        *("Recommendation", "Name a deputy."),
        *("Working papers", "WP 4"),
        *("Management's response", "Agreed.", "Person responsible: Treasurer", "Target date: 31 December 2026"),
        *("Accounts behind observation 1", "Amount", "Remark", "CP-02", "Rs 175.00 crore", "It has a put."),
    ]
    assert "draft" not in text
    assert "[" not in text


@pytest.mark.parametrize(
    ("lacking", "told"),
    [
        ({"rating": None}, "1 rating"),
        ({"criteria": []}, "the criteria of 1 observation"),
        ({"condition": []}, "the condition of 1 observation"),
        ({"cause": None}, "1 cause"),
        ({"recommendation": None}, "1 recommendation"),
        ({"opinion": None}, "an opinion"),
        ({"auditor": None}, "a name"),
        ({"report_date": None}, "the date"),
    ],
)
def test_whatever_the_auditor_has_still_to_write_is_marked_and_makes_it_a_draft(lacking, told):
    given = observation(responses=[{"response": "Agreed."}]) | lacking
    text = said(made(engagement=SIGNED | lacking, observations=[given]))
    assert f"This report is a draft. The auditor has still to give {told}." in summary_of(text)
    assert text.count("[The ") == text.count("[") == 1


def test_a_proposed_rating_is_never_shown_as_the_auditors():
    observations = [observation(1, rating=None, proposed_rating="high"), observation(2, proposed_rating="high")]
    text = said(made(observations=observations))
    assert "2 observations: 1 rated medium and 1 proposed as high." in summary_of(text)
    assert "\nHigh (proposed)\n" in summary_of(text)
    assert text.count("[Proposed: High. This is not yet the auditor's rating]") == 1
    assert "\nHigh\n" not in text


def test_limits_are_counted_apart_from_the_checks_of_the_data():
    clean = {"title": "Clean", "citation": "Data check", "status": "pass", "message": "Clean."}
    data = [clean | {"id": f"data.{number}", "nothing_to_test": number < 4} for number in range(30)]
    summary = summary_of(said(made(sample(checks=[*checks("x"), *data]))))
    assert "Of 2 limits tested, 1 was in breach." in summary
    assert "Checks of the data ‒ 1 ‒ 26 " in " ".join(summary.split())
    assert "Nothing to test" not in summary
    assert "“Chair of the ALCO” could not be tested." in summary


def test_a_run_that_tested_no_limit_does_not_read_as_a_pass():
    text = said(made(bare(checks=[])))
    assert "No limit was tested on the lender's figures." in summary_of(text)
    assert "No statement was worked out from the lender's accounts." in text


def test_a_grave_doubt_stands_in_the_summary_the_scope_and_above_the_limits():
    doubt = {"id": "data.twice", "title": "A book given twice", "citation": "Data check", "status": "flag"}
    text = said(made(sample(checks=[*checks("x"), doubt | {"message": "Twice.", "grave": True}])))
    assert "the data is in grave doubt: “A book given twice”." in summary_of(text)
    assert "grave doubt" in section(text, "2. Scope and period", "3. Observations")
    assert "grave doubt" in section(text, "5. The limits", "6. The written policy")


def test_a_breach_by_a_paisa_does_not_read_as_on_the_limit():
    text = said(made(observations=[observation(checks=["mismatch.1m"])]))
    limits = " ".join(section(text, "5. The limits", "6. The written policy").split())
    assert "First month's mismatch (para 12.4) −15.0000001% at least −15.00% −Rs 0.01 Breach Obs. 1" in limits


def test_the_last_audit_the_sample_and_the_policy_are_told():
    text = said(full_of("Words"))
    summary = summary_of(text)
    assert "2 observations followed up: 1 still open and 1 closed." in summary
    assert "1 not met and 1 not confirmed" in summary
    assert "1 had an exception" in summary
    earlier = section(text, "4. Observations of the last audit", "5. The limits")
    assert earlier.index("Still open") < earlier.index("31 August 2026, which has passed") < earlier.index("Closed")
    assert "Stress tests\npara 28\nNot met\nWords" in section(text, "6. The written policy", "7. Opinion")


def test_observations_that_do_not_fit_the_summary_are_counted_there_and_all_listed_later():
    observations = [observation(number, title=f"Matter {number}", rating="low") for number in range(1, 30)]
    text = said(made(observations=[*observations, observation(30, title="Matter 30", rating="high")]))
    summary = summary_of(text)
    assert "30 observations: 1 rated high and 29 rated low." in summary
    assert summary.index("Matter 30\n") < summary.index("Matter 1\n")
    assert "Matter 29" not in summary
    assert "\n29\nMatter 29\nLow\n" in section(text, "3. Observations", "Observation 1:")


def test_of_many_accounts_the_largest_are_shown_and_all_are_counted():
    accounts = [{"id": f"L-{number}", "file": "a.csv", "row": 2, "amount": Decimal(number)} for number in range(1, 41)]
    text = said(made(observations=[observation(accounts=accounts)]))
    assert "L-40\n" in text
    assert "L-1\n" not in text
    assert "These are the largest of 40 accounts" in text


def test_a_policy_that_could_not_be_tested_is_not_said_to_have_been():
    assert "The Board's policy was tested" not in said(made())
    chair = {"id": "policy.chair", "title": "Chair", "citation": "para 9", "status": "pass", "message": "Named."}
    assert "The Board's policy was tested" in said(made(sample(checks=[chair])))


def test_a_shortfall_is_rounded_up_alike_in_the_condition_and_the_effect():
    short = Decimal("1154410000.00")
    limit = {"id": "capital", "title": "Capital", "citation": "para 20", "status": "breach", "message": "Short."}
    condition = Message("It is short by {amount}.", amount=in_rupees(short))
    given = observation(checks=["capital"], effect=short, condition=[condition])
    text = said(made(sample(checks=[limit | {"headroom": -short}]), observations=[given]))
    assert "It is short by Rs 115.45 crore." in text
    assert "\nEffect\nRs 115.45 crore\n" in text
