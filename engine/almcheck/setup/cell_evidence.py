"""Tests whether the cells under a heading could be one of our columns. `matching` asks, once the heading's words fit.

For example, "Rate" fits the coupon by its words. Cells such as 9.25 agree, and cells such as 88.70 do not.
"""

from datetime import date
from statistics import median

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.notation.words import key
from almcheck.setup.headings import READINGS, Fit, possible_columns, words
from almcheck.setup.meanings import IN_ONE_SUM, code_reader, is_coded, payments_a_year, usual_meaning
from almcheck.setup.samples import Sample, spread

_INTEREST_METHOD = next(column for column in POSITION_COLUMNS if column.name == "interest_method")
# These hold money, though they are not among a register's columns.
_OTHER_AMOUNTS = ("not_due", "foreign_amount", "debit", "credit", "opening")
_SIDES = ("d", "c", "dr", "cr", "debit", "credit")
_LARGEST_COUNT = {"due_day": 31, "instalments_left": 600, "term_months": 600}
_LARGEST_OTHER_COUNT = 100_000
_HIGHEST_RATE = 60
_HIGHEST_SWAP_RATE = 20
_WHOLE_IN_PER_CENT = 100
_DAYS_IN_A_LONG_QUARTER = 95
_WEEKS_IN_A_YEAR = 52


def cells_agree(name: str, column: Column | None, heading: str, sample: Sample, today: date) -> bool:
    """`column` is None where `name` only helps `init` and is none of the table's columns, as with `product`."""
    said = words(heading)
    if not sample.filled:
        return _is_believed_while_blank(name, column, said)
    if _is_something_else(name, column, heading, sample):
        return False
    if name == "side":
        return sample.mostly([key(text) in _SIDES for text in sample.cells])
    if name == "id":
        return _could_be_ids(column, said, sample)
    if name in ("name", "product_name", "group"):
        return not sample.mostly(sample.figures)
    if column and is_coded(column):
        return _could_be_codes(column, heading, sample)
    return _suits_its_kind(name, _kind_of(name, column), said, sample, today)


def holds_interest_methods(name: str, sample: Sample) -> bool:
    """A "rate type" may say flat or reducing, and not fixed or floating."""
    if name != "rate_type" or not sample.filled:
        return False
    read = code_reader(_INTEREST_METHOD, {})
    return all(read(code) for code in set(sample.filled))


def holds_none_of_its_choices(column: Column, heading: str, sample: Sample) -> bool:
    """The head is left out, since a lender's own codes are usual there."""
    if column.kind != "choice" or column.name == "head" or not sample.filled:
        return False
    return not _known_codes(column, heading, set(sample.filled))


def _known_codes(column: Column, heading: str, codes: set[str]) -> list[str]:
    read = code_reader(column, {})
    return [code for code in codes if read(code) is not None or usual_meaning(code, column, heading)]


def are_within_a_quarter(days: list[int]) -> bool:
    """The next instalments of all loans are, and their maturities are not."""
    return spread(days) < _DAYS_IN_A_LONG_QUARTER


def _kind_of(name: str, column: Column | None) -> str:
    if name in _OTHER_AMOUNTS:
        return "money"
    if column:
        return column.kind
    return "money" if name == "amount" else ""


def _is_believed_while_blank(name: str, column: Column | None, said: frozenset[str]) -> bool:
    """The rows that have a value may come later in the file, so a heading of several words is believed."""
    if column is None:
        return _kind_of(name, column) == "money"
    return len(said) > 1 and name != "due_day" and "last" not in said


def _is_something_else(name: str, column: Column | None, heading: str, sample: Sample) -> bool:
    said = words(heading)
    if name == "amount":
        is_amount_first_lent = "loan" in said and said <= {"loan", "amount", "value", "total"}
        # "Closing debit" in a ledger.
        is_one_side = column is None and "closing" in said and len(said & {"debit", "credit"}) == 1
        return is_amount_first_lent or is_one_side
    if name == "product" and sample.distinct:
        # "Facility Ref" numbers the rows.
        return any(other.name == "id" and other.fit is Fit.SURE for other in possible_columns(heading, READINGS))
    return False


def _could_be_ids(column: Column | None, said: frozenset[str], sample: Sample) -> bool:
    if column is None:
        # A ledger's code has a digit, or is a single word.
        return sample.mostly([any(map(str.isdigit, text)) or " " not in text.strip() for text in sample.cells])
    if column in CASH_FLOW_COLUMNS:
        # A schedule repeats the id for each payment.
        return True
    return sample.distinct or len(said) > 1


def _could_be_codes(column: Column, heading: str, sample: Sample) -> bool:
    """A heading that is plain enough may hold codes never seen. A vague one must hold some that are known."""
    codes = set(sample.filled)
    known = _known_codes(column, heading, codes)
    if column.name == "repayment" and any(map(_is_a_frequency, codes)):
        return False
    if column.name == "interest_method":
        return len(known) == len(codes)
    if holds_interest_methods(column.name, sample):
        return False
    said = words(heading)
    if column.kind == "count" and sample.mostly(sample.figures):
        return sample.counts_up_to(_WEEKS_IN_A_YEAR) and "frequency" in said
    return bool(known) or _plainly_names_codes(said)


def _is_a_frequency(code: str) -> bool:
    return payments_a_year(code) not in (None, IN_ONE_SUM) and key(code) != "emi"


def _plainly_names_codes(said: frozenset[str]) -> bool:
    if said & {"frequency", "irac", "stage", "floating", "currency", "head"} or {"asset", "class"} <= said:
        return True
    return said in ({"rate", "type"}, {"repayment", "type"}, {"sub", "class", "user"})


def _suits_its_kind(name: str, kind: str, said: frozenset[str], sample: Sample, today: date) -> bool:
    if name == "own_share" and kind == "number":
        return sample.mostly(sample.figures) and sample.usual_size <= _WHOLE_IN_PER_CENT
    if kind == "date":
        return sample.mostly(sample.days) and _are_likely_dates(name, said, sample.days_from(today))
    if kind == "count":
        is_in_days = name != "overdue_days" and any("day" in text.lower() for text in sample.filled)
        return sample.counts_up_to(_LARGEST_COUNT.get(name, _LARGEST_OTHER_COUNT)) and not is_in_days
    if name == "hedged_coupon" and not said & {"fixed", "percent", "coupon", "roi", "interest", "cost"}:
        # A bare "swap rate" may be a rate of exchange.
        return sample.mostly(sample.figures) and 0 < sample.usual_size <= _HIGHEST_SWAP_RATE
    if kind == "rate":
        return sample.mostly(sample.figures) and max(sample.sizes) > 0 and sample.usual_size <= _HIGHEST_RATE
    if kind in ("money", "number"):
        return sample.mostly([figure and not figure.percent for figure in sample.figures])
    return True


def _are_likely_dates(name: str, said: frozenset[str], days_ahead: list[int]) -> bool:
    if name == "maturity_date" and said & {"last", "closure", "repayment"}:
        # The "last repayment" is the maturity only if it is still to come.
        return median(days_ahead) > 0
    if name == "next_due_date":
        return "next" in said or are_within_a_quarter(days_ahead)
    return True
