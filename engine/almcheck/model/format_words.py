"""Words of almcheck's own file formats that look like a regulator's.

Users have written them in their files, and their programs read them from results.json, so no rulebook can rename them.
None of them carries a rule: how a class is slotted, or what a ratio counts, is still the rulebook's to say.
"""

from typing import Final, Literal, get_args

# The words of the asset_class column. A blank cell means STANDARD.
STANDARD: Final = "standard"
NpaClass = Literal["substandard", "doubtful", "loss"]
NON_PERFORMING: tuple[str, ...] = get_args(NpaClass)
# It says no more than "non-performing". Before any rule sees the row, its age gives it one of the classes above.
UNAGED: Final = "npa"

# What a trial balance may give as a head, though no rulebook has it.
# Provisions of which non-performing rows may carry a part.
LOAN_PROVISIONS: Final = "loan_provisions"
# A memorandum line, such as bills for collection and their contra.
OFF_BALANCE_SHEET: Final = "off_balance_sheet"

# Keys of alm.yaml: a bank's net demand and time liabilities, and the per cent of them that it must hold in securities.
NDTL: Final = "company.ndtl"
SLR_PCT: Final = "company.slr_pct"

# A worksheet with one of these ids also has a key of its own in results.json. The first two have one in a policy too.
LCR: Final = "lcr"
STOCK_RATIOS: Final = "stock_ratios"
CAPITAL_RATIO: Final = "capital_ratio"
REAL_ESTATE: Final = "real_estate"
# The classes by which the lines of the LCR are named under its key in results.json.
COVERAGE_CLASS: Final = "coverage_class"
