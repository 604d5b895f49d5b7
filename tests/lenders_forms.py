"""Forms as lenders have them, written after the regulators' formats. A bar divides a row's number from its name."""

import csv

NBFC_BUCKETS = [
    "1 day to 7 days",
    "8 days to 14 days",
    "15 days to 30/31 days",
    "Over one month to 2 months",
    "Over 2 months to 3 months",
    "Over 3 months to 6 months",
    "Over 6 months to one year",
    "Over one year to 3 years",
    "Over 3 to 5 years",
    "Over 5 years",
]
BUCKETS_OF_2001 = ["1 to 30/31 days (one month)", *NBFC_BUCKETS[3:]]
DYNAMIC_BUCKETS = ["1-14 days", "15-28 days", "29 days to 3 months", "3-6 months"]

LIQUIDITY_OF_2001 = """
A.|Outflows
1.|Capital
a)|Equity and perpetual preference shares
b)|Non-perpetual preference shares
2.|Reserves & surplus
3.|Gifts, grants, donations & benefactions
4.|Notes, bonds & debentures
a)|Plain vanilla bonds/debentures
b)|Bonds/debentures with embedded options
c)|Fixed rate notes
5.|Deposits
a)|Term deposits from public
b)|ICDs
6.|Borrowings
a)|Term money borrowings
b)|From RBI, Govt. & others
7.|Current liabilities & provisions
a)|Sundry creditors
b)|Expenses payable
c)|Advance income received
d)|Interest payable on bonds/deposits
e)|Provisions (other than for NPAs)
8.|Contingent liabilities
a)|Letters of credit/guarantees
b)|Loan commitments pending disbursal (outflows)
c)|Lines of credit committed to other institutions (outflows)
d)|Outflows on account of forward exchange contracts, swaps & bills rediscounted
9.|Others (specify)
A.|Total outflows (A)
B.|Inflows
1.|Cash
2.|Remittance in transit
3.|Balances with banks
a)|Current account
b)|Deposit /short-term deposits
c)|Money at call & short notice
4.|Investments (net of provisions)
5.|Advances (performing)
a)|Bills of exchange and promissory notes discounted & rediscounted
b)|Term loans (only rupee loans)
c)|Corporate loans/short term loans
6.|Non-performing loans (net of provisions and claims received)
7.|Inflows from assets on lease
8.|Fixed assets (excluding assets on lease)
9.|Other assets
a)|Intangible assets & other non-cash flow items
b)|Interest and other income receivable
c)|Others
10.|Lines of credit committed by other institutions (inflows)
11.|Bills rediscounted (inflow)
12.|Inflows on account of forward exchange contracts and swaps
13.|Others (specify)
B.|Total inflows (B)
C.|Mismatch (B - A)
D.|Cumulative mismatch
E.|C as percentage of A
"""

DYNAMIC_OF_2001 = """
A.|Outflows
1.|Increase in loans & advances
2.|Net increase in investments
i)|Govt./approved securities
ii)|Bonds/debentures/shares
iii)|Others
3.|Net decrease in public deposits, ICDs
4.|Net decrease in borrowings from various sources/net increase in market lending
5.|Outflow on account of off-balance sheet items
6.|Other outflows
|Total outflows (A)
B.|Inflows
1.|Net cash position
2.|Net increase in deposits
3.|Interest inflow on investments
4.|Interest inflow on performing advances
5.|Net increase in borrowings from various sources
6.|Inflow on account of off-balance sheet items
7.|Other inflows
|Total inflows (B)
C.|Mismatch (B - A)
D.|Cumulative mismatch
E.|C as percentage to total outflows
"""

TREASURYS_OWN = """
|Outflows
|Share capital
|Reserves & Surplus
|Borrowings
|Bank loans
|Refinance
|Commercial Papers
|Total borrowings
|NCDs
|Public deposits
|Total Outflows
|Inflows
|Cash in hand
|Housing loans
|NPAs
|Fixed Assets
|Total Inflows
|Gap
|Cumulative Gap
|Cumulative outflows
|Cumulative gap as % of cumulative outflows
"""


def rows_of(form):
    return [line.split("|") for line in form.strip().splitlines()]


def table(title, headings, form, unit="(Rs in crore)"):
    width = len(headings)
    return [[title], [unit], ["", "Particulars", *headings], *(row + [""] * width for row in rows_of(form))]


def written(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


BANK_RATE_BUCKETS = [
    "1-28 days",
    "29 days and up to 3 months",
    "Over 3 months and up to 6 months",
    "Over 6 months and up to 1 year",
    "Over 1 year and up to 3 years",
    "Over 3 years and up to 5 years",
    "Over 5 years and up to 7 years",
    "Over 7 years and up to 10 years",
    "Over 10 years and up to 15 years",
    "Over 15 years",
    "Non-sensitive",
    "Total rate sensitive",
    "Total",
]
BANK_RATES = """
|Liabilities
1.|Capital - equity shares
2.|Reserves and Surplus
3.|Deposits [sum of (i) to (iv)]
(i)|Current Deposits
(ii)|Savings Bank Deposits
(iii)|Term Deposits
(iv)|Certificates of Deposit
4.|Borrowings [sum of (i) to (iv)]
(i)|Call and Short Notice
(ii)|Inter-Bank (Term)
(iii)|Refinances
(iv)|Others (specify)
5.|Other Liabilities & Provisions [sum of (i) to (iv)]
(i)|Bills Payable
(ii)|Inter-Office Adjustment
(iii)|Provisions*
(iv)|Others
6.|Repos
7.|Forex Swaps (Buy/Sell)
A.|Total liabilities
B.|Off-Balance Sheet Positions (sum of (i) to (iv))
(i)|FRAs
(ii)|Swaps
(iii)|Futures
(iv)|Others (specify)
C.|Total RSL (A+B)
|Assets
1.|Cash
2.|Balances with RBI
3.|Investments
4.|Advances (Performing)
(i)|Bills Purchased and Discounted
(ii)|Cash Credits, Overdrafts and Loans repayable on demand
(iii)|Term Loans
5.|NPAs (Advances and Investments)
6.|Fixed Assets
D.|Total Assets
E.|Off-Balance Sheet Positions
(i)|FRAs
(ii)|Swaps
F.|Total RSA (D+E)
|Net Gap (Total RSA - Total RSL)
|Cumulative Gap
|Net Gap as % to Total Assets
"""

BANK_LCR = """
|Level 1 Assets
1|Cash in hand
2|Excess CRR balance
3|Government Securities in excess of minimum SLR requirement
4|Government securities within the mandatory SLR requirement, to the extent allowed by RBI under MSF
6|Facility to Avail Liquidity for Liquidity Coverage Ratio
7|Total Level 1 Assets (1+2+3+4+5+6)
|Level 2A Assets
12|Corporate bonds, not issued by a bank, which have been rated AA- or above
14|Total Level 2A Assets (11+12+13)
24|Total Stock of HQLA
A.|Cash Outflows
1|Retail Deposits [(i) + (ii)]
(i)|Stable deposits
a|Deposits with IMB
b|Deposits without IMB
(ii)|Less stable deposits
a|Deposits with IMB
b|Deposits without IMB
2|Unsecured wholesale funding [(i)+(ii)+(iii)+(iv)]:
(iv)|Funding from other legal entity customers
3|Secured Funding [(i) + (ii) + (iii) + (iv)]:
(ii)|Backed by Level 2A assets with any counterparty
B.|Total Cash Outflows (1+2+3+4)
C.|Cash Inflows
6|Net derivatives cash inflows
D.|Total Cash Inflows [1 + 2 + 3 + 4 + 5 + 6 + 7]
E.|Total Cash Outflows less Total Cash Inflows [B-D]
F.|25 per cent of Total Cash outflows [B*0.25]
G.|Total Net Cash Outflows [Higher of E or F]
|Liquidity Coverage Ratio
"""


# Every amount is different, and falls due whole on a day that is plainly within one bucket.
POSITIONS = """id,head,amount,maturity_date,asset_class,provision
EQ,equity_capital,100,,,
RS,reserves,210,,,
CP,commercial_paper,50.25,2026-10-10,,
RF,refinance,300,2028-09-01,,
TB,term_borrowings,170,2026-11-20,,
NCD,bonds,120,2030-09-01,,
PD,public_deposits,80,2027-02-10,,
CASH,cash,60.25,,,
HL1,term_loans,400,2026-12-15,,
HL2,term_loans,500,2033-09-01,,
BAD,term_loans,40,2027-09-01,substandard,10
FA,fixed_assets,40,,,
"""


def small_book(folder, more=""):
    folder.mkdir(exist_ok=True)
    rows = [
        f"{line},{'repayment' if line.startswith('id,') else 'bullet' if '-' in line else ''}"
        for line in POSITIONS.split()
    ]
    (folder / "positions.csv").write_text("\n".join(rows))
    (folder / "policy.yaml").write_text("project_interest: false\n")
    (folder / "alm.yaml").write_text(
        "name: Sample\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\nunit: crore\npositions: [positions.csv]\n"
        f"policy: policy.yaml\n{more}"
    )
    return folder / "alm.yaml"
