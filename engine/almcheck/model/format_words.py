"""Words of almcheck's own file formats that look like a regulator's.

Users have written them in their files, and their programs read them from results.json, so no rulebook can rename them.
None of them carries a rule: how a class is slotted, or what a ratio counts, is still the rulebook's to say.
"""

from typing import Final, Literal, get_args

# The words of the asset_class column. A blank cell means STANDARD, unless the row has an npa_date: then it is UNAGED.
STANDARD: Final = "standard"
NpaClass = Literal["substandard", "doubtful", "loss"]
NON_PERFORMING: tuple[str, ...] = get_args(NpaClass)
# It says no more than "non-performing". Before any rule sees the row, `ladder/npa_ageing.py` gives it a class of
# NON_PERFORMING, by how long it has been so. That is counted from its npa_date, or else worked out from overdue_days.
UNAGED: Final = "npa"

# Two further heads of account, which no rulebook lists, but which a line of the trial balance may have.
# The ledger's provisions against loans. They include those that the loan file shows on its non-performing rows, so
# only the excess over those is added to the book.
LOAN_PROVISIONS: Final = "loan_provisions"
# A memorandum line, such as bills for collection and their contra. It is left out.
OFF_BALANCE_SHEET: Final = "off_balance_sheet"

# Keys of alm.yaml: a bank's net demand and time liabilities, and the per cent of them that it must hold in securities.
NDTL: Final = "company.ndtl"
SLR_PCT: Final = "company.slr_pct"

# Ids of worksheets, which are the returns and ratios that a rulebook lays out line by line. In results.json each of
# these is under `worksheets`, and also has a key of its own. LCR and STOCK_RATIOS are also keys of the Board's policy.
LCR: Final = "lcr"
STOCK_RATIOS: Final = "stock_ratios"
CAPITAL_RATIO: Final = "capital_ratio"
REAL_ESTATE: Final = "real_estate"
# Not a worksheet, but the fact by which a rulebook sorts assets for the LCR. Under the LCR's own key in results.json,
# a line of liquid assets is named after the value of this fact that it selects.
COVERAGE_CLASS: Final = "coverage_class"

# The word under `prepare` that asks for the survival horizon.
SURVIVAL = "survival"
# The key under `limits` in a policy that limits it.
SURVIVAL_DAYS = "survival_days"
