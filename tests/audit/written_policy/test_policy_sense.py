"""What is denied, still to come, about something else or only a trigger is not proposed, and no limit vanishes."""

from datetime import date

import pytest

from almcheck.audit.written_policy.proposal import proposal_from
from written_policies import BANK, HFC, NHB, as_word, by_bucket, cumulative, figures_in, rulebook

APPROVED = {"approved": "Board 2024-05-06"}
BUCKETS = ["1-7 days", "8-14 days", "15-30 days"]


def read(parts, as_of=None):
    return proposal_from(as_word(parts), "policy.docx", rulebook(HFC), as_of)


@pytest.mark.parametrize(
    "sentence",
    [
        "The ALM system is not subject to independent review by the statutory auditors.",
        "No audit of the ALM process is conducted by Internal Audit.",
        "Independent review of the ALM framework by an external firm has been dispensed with.",
        "ALCO is not chaired by the Managing Director.",
        "This policy is to be approved by the Board on 6 May 2024.",
        "Submitted to the Board for approval at its meeting of 6 May 2024.",
        "This policy was not approved by the Board on 6 May 2024.",
        "The Board adopted the Dividend Policy on 6 May 2024.",
        "The Credit Risk Management Policy was approved by the Board on 6 May 2024.",
        "The budget under this policy was approved by the Board on 6 May 2024.",
        "Lending rates were reviewed by ALCO on 6 May 2024.",
        "There is a separate Outsourcing Policy. It was approved by the Board on 6 May 2024.",
        "A cumulative mismatch of 6% or more in the 1-7 days bucket shall be escalated to ALCO.",
        "Treasury shall report to ALCO any cumulative mismatch over 6% in the 1-7 days bucket.",
        "An LCR under 120% shall be discussed at once.",
        "In a crisis, the LCR shall be at least 60% and the cumulative mismatch up to 30 days shall not exceed 50%.",
        "The rule that the CFO chairs ALCO has been withdrawn.",
        "The holding company's LCR shall be at least 130%.",
        "Should the LCR slip to 108%, the Treasurer must act.",
        "With effect from 1 April 2090, the LCR shall be at least 130%.",
    ],
)
def test_nothing_is_proposed(sentence):
    assert figures_in(as_word([sentence])) == {}


@pytest.mark.parametrize(
    ("parts", "figures"),
    [
        (["The Board approved the Liquidity Risk Management Policy on 6 May 2024."], APPROVED),
        (["As the directions require, this policy was approved by the Board on 6 May 2024."], APPROVED),
        (["The draft policy was approved by the Board on 6 May 2024."], APPROVED),
        (["DRAFT", "Date of Board approval: 6 May 2024"], {}),
        (
            [[["Adopted on", "6 May 2024"], ["Owner", "Risk"]], "The Board approved the Loan Policy on 7 July 2025."],
            {"approved": "Not stated 2024-05-06"},
        ),
        (
            ["Internal Audit, which has no part in the treasury, shall independently review the ALM system."],
            {"validation": "Internal Audit yes"},
        ),
        (["The Company aspires to an LCR of 150%, but its floor is 115%."], {"limits.lcr": "115"}),
        (["The LCR shall be kept above 115% and reported to ALCO."], {"limits.lcr": "115"}),
        (
            ["The cumulative mismatch is watched in 1-7 days and 8-14 days. The Board's limits are 4% and 6%."],
            cumulative(d7=4, d14=6),
        ),
        (
            ["The cumulative mismatch in the first three buckets shall not exceed 4%, 6% and 11% respectively."],
            cumulative(d7=4, d14=6, m1=11),
        ),
        (["The cumulative mismatch shall not exceed 6% in the first two buckets."], cumulative(d7=6, d14=6)),
        (
            ["# Limits", [["Residual maturity", "Standalone gap", "Cumulative gap"], ["8-14 days", "25%", "9%"]]],
            cumulative(d14=9) | by_bucket("mismatch", d14=25),
        ),
        (["# Interest rates", [["Maturity", "Cumulative gap limit"], ["8-14 days", "9%"]]], {}),
        (
            [
                "EaR at 200 bps is capped at 4% of NII. The fall in EVE for 200 bps shall be within 9%.",
            ],
            {"limits.earnings_at_risk": "200 4", "limits.equity_fall": "200 9"},
        ),
        (
            [
                "# Cumulative mismatch limits",
                [["Bucket", *BUCKETS], ["RBI", "10%", "10%", "20%"], ["Board", "8%", "As per RBI", "Same as RBI"]],
            ],
            cumulative(d7=8, d14=10, m1=20),
        ),
        (["# Cumulative mismatch limits", [["Bucket", "RBI", "Remarks"], ["1-7 days", "10%", "As per RBI"]]], {}),
        (
            ["Short-term liabilities shall not exceed 0.4 times total assets."],
            {"limits.stock_ratios.short_term_liabilities_to_total_assets": "40"},
        ),
    ],
)
def test_what_is_proposed(parts, figures):
    assert figures_in(as_word(parts)) == figures


def test_measures_take_their_figures_in_turn():
    parts = ["The NSFR and the LCR shall be at least 104% and 118% respectively."]
    assert figures_in(as_word(parts), BANK) == {"limits.lines.nsfr.ratio": "104", "limits.lcr": "118"}


def test_where_one_row_is_called_cumulative_the_others_are_not():
    parts = ["# Liquidity gaps", [["Period", "Limit"], ["1-14 days", "11%"], ["Up to one year (cumulative)", "9%"]]]
    assert figures_in(as_word(parts), NHB) == by_bucket("mismatch", d14=11) | cumulative(y1=9)


@pytest.mark.parametrize(
    "parts",
    [
        [[["Effective from", "Board's minimum LCR"], ["1 April 2024", "105%"], ["1 April 2025", "115%"]]],
        [[["Ratio", "Existing limit", "Revised limit from April 2025"], ["LCR", "105%", "115%"]]],
        ["The LCR shall be at least 105% from 1 April 2024 and 115% from 1 April 2025."],
        ["From 1 April 2024 the LCR shall be at least 105%, and from 1 April 2025 at least 115%."],
    ],
)
def test_a_glide_path_gives_the_figure_in_force(parts):
    for day, floor in ((date(2025, 3, 31), "105"), (date(2025, 4, 1), "115")):
        assert [[*figure.values.values()] for figure in read(parts, day).figures] == [[floor]]


@pytest.mark.parametrize(
    "part",
    [
        "Borrowing from any one bank shall not exceed 30% of all borrowings.",
        "Gearing is capped at 7 times.",
        "Call money borrowing shall not exceed Rs. 40 crore.",
        "The modified duration of investments shall not exceed 3 years.",
        [["Measure", "Limit"], ["Unsecured loans / net worth", "20%"]],
        [["Measure", "Limit (Rs crore)"], ["Overnight borrowing", "150"]],
    ],
)
def test_a_limit_that_has_no_place_is_listed(part):
    proposal = read([part])
    assert (proposal.figures, len(proposal.unplaced)) == ([], 1)


def test_a_figure_that_is_no_limit_is_not_listed():
    assert (
        read(
            ["# Sample Limited", "Loans grew by 12%. Minutes are due within 7 days, at least 4 times a year."]
        ).unplaced
        == []
    )


@pytest.mark.parametrize(
    "denial",
    [
        "The Company has no contingency funding plan.",
        "A contingency funding plan has not been drawn up.",
        "No separate contingency funding plan is required.",
        "The Company need not keep a contingency funding plan.",
    ],
)
def test_a_passage_that_denies_a_duty_is_not_offered_for_it(denial):
    proposal = read([f"ALCO shall comprise the heads of all departments. {denial}"])
    assert [passage.words for passage in proposal.denials["contingency_plan"]] == [denial]
    assert "contingency_plan" not in proposal.duties
    assert "alco_members" in proposal.duties


@pytest.mark.parametrize(
    "rule",
    [
        "The contingency funding plan shall not rely on one lender.",
        "No change to the contingency funding plan shall be made without the Board's consent.",
        "A contingency funding plan is kept, but a separate one for each branch is not required.",
    ],
)
def test_a_ban_is_no_denial(rule):
    proposal = read([rule])
    assert "contingency_plan" in proposal.duties
    assert "contingency_plan" not in proposal.denials


def test_a_lead_in_is_quoted_with_its_table_and_the_cover_has_no_clause():
    lead_in = "The cumulative mismatch shall not exceed the following limits:"
    proposal = read(["# Sample Finance Ltd.", lead_in, [["Bucket", "Limit"], ["1-7 days", "6%"]]])
    (passage,) = proposal.duties["first_month_limits"]
    assert (passage.words, passage.clause) == (f"{lead_in} Bucket | Limit; 1-7 days | 6%", None)


def test_other_wording_gives_a_lead_and_the_duty_stays_not_found():
    proposal = read(["Staff shall be trained.", "Treasury shall know which assets are free, and where each is held."])
    assert not proposal.leads.keys() & proposal.duties.keys()
    assert {lead.words[:8] for leads in proposal.leads.values() for lead in leads} == {"Treasury"}


def test_the_command_flags_what_is_denied_and_what_is_lacking(command, tmp_path):
    (tmp_path / "policy.docx").write_bytes(as_word(["The Company does not conduct stress tests."]))
    printed = command("policy", tmp_path / "policy.docx", "--rulebook", HFC, "--out", tmp_path / "out").stdout
    flags = " ".join(printed.partition("Flags:")[2].split())
    assert "No date of approval was found" in flags
    assert "stress tests: the policy seems to say that this is not done" in flags
    assert "A contingency funding plan: no passage was found" in flags
    assert "The terms of a trading book" not in flags
