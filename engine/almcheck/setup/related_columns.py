"""Corrects the columns of a register that can be judged only beside each other. `matching` calls it last.

For example, "Due date" is the maturity in a list of deposits, but beside "EMI" it may be the next instalment's date.
Each function changes `matches` in place.
"""

from dataclasses import replace
from datetime import date
from itertools import combinations
from statistics import median

from almcheck.intake.cells.labels import read_count
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.setup.cell_evidence import are_within_a_quarter
from almcheck.setup.column_match import INSTALMENTS, Match, Matches
from almcheck.setup.headings import words
from almcheck.setup.meanings import EMI
from almcheck.setup.samples import Samples, spread

_MONTHS_IN_A_YEAR = 12
# By how much a maturity date and a count of instalments may differ, and still be taken to agree.
_MONTHS_OF_LEEWAY = 2
_LONGEST_TERM_IN_YEARS = 30
# Every combination of them is tried, so they must be few.
_MOST_COLUMNS_OF_CHARGES = 6
_ROUNDING = 0.011
# A deposit whose maturity value is more than this many times its amount earns its interest to maturity.
_GROWTH_OF_A_CUMULATIVE_DEPOSIT = 1.1
# The least and the most that each column usually is, as a multiple of the amount.
_USUAL_PROPORTIONS = {
    "instalment": (1 / 2000, 2),
    "maturity_amount": (0.5, 50),
    "market_value": (0.2, 5),
    "provision": (0, 2),
    "overdue_amount": (0, 2),
}


def settle_related_columns(matches: Matches, samples: Samples) -> None:
    """The order matters: each step sees what the earlier ones left."""
    _settle_due_date(matches, samples)
    _settle_amount(matches, samples)
    _settle_end(matches, samples)
    _settle_frequencies(matches, samples)
    _set_aside_disproportionate(matches, samples)


def _settle_due_date(matches: Matches, samples: Samples) -> None:
    """A bare "due date" is the next instalment's where there are instalments and the dates are close together."""
    has_instalments = bool(matches.keys() & INSTALMENTS)
    for name in ("maturity_date", "next_due_date"):
        match = matches.get(name)
        if not match or not words(match.heading) <= {"due", "date", "repayment"}:
            continue
        days = samples[match.heading].days_from(date.min)
        are_close = bool(days) and are_within_a_quarter(days)
        meant = "next_due_date" if are_close and has_instalments else "maturity_date"
        del matches[name]
        why = Message("Is it the final due date, or that of the next instalment?")
        matches.setdefault(meant, replace(match, sure=match.sure and not has_instalments, why=why))


def _settle_amount(matches: Matches, samples: Samples) -> None:
    """The amount must be all the principal that is owed. Some systems keep the overdue part of it apart."""
    overdue_principal = _settle_overdue(matches)
    not_due = matches.pop("not_due", None)
    amount = matches.get("amount")
    if not_due and overdue_principal:
        matches["amount"] = Match(not_due.heading, sure=not_due.sure, plus=(overdue_principal,))
    elif not_due and not (amount and amount.sure):
        matches["amount"] = Match(
            not_due.heading, sure=False, why=Message("It leaves out any principal that is overdue.")
        )
    elif amount and overdue_principal and _may_leave_out(amount.heading, overdue_principal, samples):
        matches["amount"] = _with_overdue_principal(amount, overdue_principal, samples)
    elif amount:
        matches["amount"] = _with_doubts_of_its_heading(amount, matches)


def _settle_overdue(matches: Matches) -> str | None:
    """Gives the heading of the overdue amount, if that is plainly principal and is in use."""
    overdue = matches.get("overdue_amount")
    if not overdue:
        return None
    if "principal" in words(overdue.heading):
        return None if overdue.off else overdue.heading
    if key(overdue.heading) != key("overdue_amount"):
        matches["overdue_amount"] = replace(
            overdue, why=Message("It must be principal alone, and a part of the amount.")
        )
    return None


def _may_leave_out(amount: str, overdue: str, samples: Samples) -> bool:
    """A heading such as "Principal O/S" may leave out what is overdue. "Total principal" and "POS" do not."""
    said = words(amount)
    return "principal" in said and not said & {"total", "pos"} and any(samples[overdue].sizes)


def _with_overdue_principal(amount: Match, overdue: str, samples: Samples) -> Match:
    is_apart = _is_kept_apart(amount.heading, overdue, samples)
    why = Message(
        "If {amount} already includes {overdue}, keep the first alone.", amount=amount.heading, overdue=overdue
    )
    if is_apart is None:
        return replace(amount, sure=False, plus=(overdue,), why=why)
    return replace(amount, plus=(overdue,) if is_apart else (), why=why)


def _with_doubts_of_its_heading(amount: Match, matches: Matches) -> Match:
    said = words(amount.heading)
    if not amount.sure and not amount.others and said <= {"principal", "deposit", "amount"}:
        # Without instalments, what was first lent is still outstanding.
        is_repaid_in_one_sum = not matches.keys() & INSTALMENTS
        is_in_our_own_format = key(amount.heading) == "amount" and "head" in matches
        why = Message("It must be what is outstanding, and not what was first lent.")
        return replace(amount, sure=is_repaid_in_one_sum or is_in_our_own_format, why=why)
    if "total" in said and "principal" not in said:
        return replace(amount, sure=False, why=Message("It must be principal alone, without interest or charges."))
    return amount


def _is_kept_apart(principal: str, overdue: str, samples: Samples) -> bool | None:
    """Whether overdue principal is outside the column of principal. None if the figures do not show it.

    It is outside if it is ever the larger. Otherwise a column of totals may show it: that equals the principal and some
    columns of interest and charges, either with the overdue principal or without it.
    """
    rows = [row for row, size in enumerate(samples[overdue].sizes) if size]
    if any(samples[overdue].sizes[row] > samples[principal].sizes[row] for row in rows):
        return True
    totals = [heading for heading in samples if "total" in words(heading) and "overdue" not in words(heading)]
    charges = [heading for heading in samples if _is_of_charges(heading)][:_MOST_COLUMNS_OF_CHARGES]
    combinations_of_charges = [some for count in range(len(charges) + 1) for some in combinations(charges, count)]
    for total in totals:
        for some_charges in combinations_of_charges:
            parts = [principal, *some_charges]
            if _adds_up(total, [*parts, overdue], rows, samples):
                return True
            if _adds_up(total, parts, rows, samples):
                return False
    return None


def _is_of_charges(heading: str) -> bool:
    return bool(words(heading) & {"interest", "charges"}) and "rate" not in words(heading)


def _adds_up(total: str, parts: list[str], rows: list[int], samples: Samples) -> bool:
    for row in rows:
        added = sum(samples[part].sizes[row] for part in parts)
        if abs(samples[total].sizes[row] - added) >= _ROUNDING:
            return False
    return True


def _settle_end(matches: Matches, samples: Samples) -> None:
    """A maturity date, a count of instalments and a term each say when a loan ends. Keeps the most trustworthy."""
    maturity = matches.get("maturity_date")
    instalments_left = matches.get("instalments_left")
    every_row_has_a_maturity = maturity is not None and all(samples[maturity.heading].cells)
    if instalments_left:
        _settle_instalments_left(instalments_left, matches, samples)
    if term := matches.get("term_months"):
        has_our_own_name = key(term.heading) == key("term_months")
        if not has_our_own_name and (instalments_left or every_row_has_a_maturity):
            del matches["term_months"]
        elif not term.sure:
            may_be_in_years = samples[term.heading].counts_up_to(_LONGEST_TERM_IN_YEARS)
            matches["term_months"] = replace(term, why=Message("It must be in months."), off=may_be_in_years)
    start = matches.get("start_date")
    if start and not start.sure and "term_months" not in matches:
        del matches["start_date"]


def _settle_instalments_left(left: Match, matches: Matches, samples: Samples) -> None:
    """A change of rate moves a loan's balance tenure, and often leaves its first maturity date on record."""
    maturity = matches.get("maturity_date")
    frequencies = samples[matches["frequency"].heading].filled if "frequency" in matches else []
    all_are_monthly = all(read_count(text, "frequency") == _MONTHS_IN_A_YEAR for text in set(frequencies))
    may_count_months = not words(left.heading) & {"instalment", "emi"}
    if may_count_months and not all_are_monthly:
        if maturity:
            del matches["instalments_left"]
        else:
            matches["instalments_left"] = left.set_aside(
                Message("It must count instalments, and some are not monthly.")
            )
    elif maturity and all(samples[maturity.heading].cells):
        if all_are_monthly and _disagree(maturity.heading, left.heading, samples):
            why = Message("It disagrees with {heading}, which was taken to be out of date.", heading=maturity.heading)
            matches["instalments_left"] = replace(left, sure=False, why=why)
            del matches["maturity_date"]
        else:
            del matches["instalments_left"]


def _disagree(maturity: str, instalments_left: str, samples: Samples) -> bool:
    """If they agree, then counting the instalments back from the maturity leads to the same month in every row."""
    rows = zip(samples[maturity].days, samples[instalments_left].sizes, strict=True)
    months = [_MONTHS_IN_A_YEAR * day.year + day.month - count for day, count in rows if day and count]
    return bool(months) and spread(months) > _MONTHS_OF_LEEWAY


def _settle_frequencies(matches: Matches, samples: Samples) -> None:
    frequency = matches.get("frequency")
    if frequency and any(map(EMI.search, samples[frequency.heading].filled)):
        # "Monthly EMI" beside "Quarterly" tells how each row is repaid, which its product does not.
        matches.setdefault("repayment", frequency)
    if "interest_frequency" in matches and not matches.keys() & {"frequency", "repayment", *INSTALMENTS}:
        matches["frequency"] = matches.pop("interest_frequency")
    if _may_be_of_compounding(matches, samples):
        why = Message("Deposits that grow to their maturity value have one too, so it may say how often they compound.")
        matches["frequency"] = matches["frequency"].set_aside(why)


def _may_be_of_compounding(matches: Matches, samples: Samples) -> bool:
    """Whether a row that pays nothing before maturity still has a frequency of more than once a year."""
    if not {"frequency", "amount", "maturity_amount"} <= matches.keys():
        return False
    frequencies = samples[matches["frequency"].heading].cells
    amounts = samples[matches["amount"].heading].sizes
    maturity_values = samples[matches["maturity_amount"].heading].sizes
    for frequency, amount, maturity_value in zip(frequencies, amounts, maturity_values, strict=True):
        is_cumulative = maturity_value > _GROWTH_OF_A_CUMULATIVE_DEPOSIT * amount
        if is_cumulative and (read_count(frequency, "frequency") or 0) > 1:
            return True
    return False


def _set_aside_disproportionate(matches: Matches, samples: Samples) -> None:
    """A figure that is out of all proportion to the amount is something else, or in another unit."""
    if "amount" not in matches:
        return
    amount = matches["amount"].heading
    for name, (least, most) in _USUAL_PROPORTIONS.items():
        if match := matches.get(name):
            rows = zip(samples[match.heading].sizes, samples[amount].sizes, strict=True)
            proportions = [size / owed for size, owed in rows if size and owed]
            if proportions and not least <= median(proportions) <= most:
                why = Message("It is out of proportion to {heading}. Is it in another unit?", heading=amount)
                matches[name] = match.set_aside(why)
