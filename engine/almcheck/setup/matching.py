"""Gives each column its heading: one whose words fit, and whose cells bear them out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import combinations, product
from statistics import median

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.cells.labels import read_count
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.notation.words import key
from almcheck.setup.headings import (
    LEDGER_READINGS,
    READINGS,
    SCHEDULE_READINGS,
    Fit,
    Reading,
    fits,
    reading_of,
    words,
)
from almcheck.setup.meanings import EMI, code_reader, cycle_of, is_coded, usual_meaning
from almcheck.setup.samples import Sample

# The columns that say how a row is repaid, and when.
INSTALMENTS = frozenset({"instalment", "instalments_left", "first_instalment_date"})
TERMS = INSTALMENTS | {"maturity_date", "term_months"}
_USUAL = {column.name for column in POSITION_COLUMNS}
_INTEREST_METHOD = next(column for column in POSITION_COLUMNS if column.name == "interest_method")
_NEEDED = ("id", "amount", "maturity_date", "coupon", "product", "name")
_KINDS = dict.fromkeys(("not_due", "foreign_amount", "debit", "credit", "opening"), "money")
_LARGEST = {"due_day": 31, "instalments_left": 600, "term_months": 600}
_HIGHEST_RATE, _QUARTER_DAYS, _WEEKS_IN_A_YEAR = 60, 95, 52


@dataclass(frozen=True)
class Match:
    """`others` are the headings that might be the column instead, and `plus` those that are added to it.

    `why` says what is in doubt. A match that is `off` is too doubtful to be used unasked.
    """

    heading: str
    sure: bool
    others: tuple[str, ...] = ()
    plus: tuple[str, ...] = ()
    why: str = ""
    off: bool = False

    def set_aside(self, why: str) -> "Match":
        return replace(self, sure=False, off=True, why=why)


Matches = dict[str, Match]
Samples = Mapping[str, Sample]


def match_contracts(samples: Samples, columns: Sequence[Column], today: date) -> Matches:
    """`today` is the reporting date, or as near to it as is known."""
    names = {column.name for column in columns}
    aids = {"not_due", "foreign_amount", "side", *(("product", "product_name") if "head" in names else ())}
    readings = {name: reading for name, reading in READINGS.items() if name in names | aids}
    readings |= {column.name: reading_of(column.name) for column in columns if column.name not in _USUAL}
    matches = _match(samples, readings, columns, today)
    for settle in (_settle_due_date, _settle_amount, _settle_end, _settle_frequencies, _settle_sizes):
        settle(matches, samples)
    return matches


def match_ledger(samples: Samples, columns: Sequence[Column]) -> Matches:
    """Debits and credits beside an opening or a closing balance are the period's movements."""
    matches = _match(samples, LEDGER_READINGS, [one for one in columns if one.name in ("head", "currency")], date.max)
    sides = [matches[name].heading for name in ("debit", "credit") if name in matches]
    closing = len(sides) == 2 and all(words(heading) & {"closing", "balance"} for heading in sides)
    if len(sides) == 2 and "amount" in matches and not closing:
        rows = zip(*(samples[heading].sizes for heading in (*sides, matches["amount"].heading)), strict=True)
        closing = all(abs(abs(debit - credit) - net) < 0.01 for debit, credit, net in rows)
    balances = closing or (len(sides) == 2 and not matches.keys() & {"amount", "opening"})
    dropped = ("opening", "amount", "side") if balances else ("opening", "debit", "credit")
    return {name: match for name, match in matches.items() if name not in dropped}


def match_schedule(samples: Samples) -> Matches:
    """The headings that would be its columns, if the table were a repayment schedule."""
    matches = _match(samples, SCHEDULE_READINGS, CASH_FLOW_COLUMNS, date.max)
    if "principal" in matches and not matches["principal"].sure:
        matches["principal"] = replace(matches["principal"], why="It must be principal alone, without interest.")
    if "interest" in matches and (not matches["interest"].sure or "percent" in words(matches["interest"].heading)):
        del matches["interest"]
    return {name: match for name, match in matches.items() if not match.off}


def _match(samples: Samples, readings: dict[str, Reading], columns: Sequence[Column], today: date) -> Matches:
    by_name = {column.name: column for column in columns}
    ranked = []
    for order, (heading, sample) in enumerate(samples.items()):
        own = [(name, Fit.OWN_NAME, 0) for name in by_name if key(name) == key(heading)]
        for name, fit, place in (*own, *fits(heading, readings)):
            # "Repayment" may hold a frequency, and "Amount" beside "Outstanding" is what was first lent.
            if fit is Fit.OWN_NAME and name == "amount":
                continue
            trusted = fit is Fit.OWN_NAME and name != "repayment" and not _holds_interest_methods(name, sample)
            if trusted or _borne_out(name, by_name.get(name), heading, sample, today):
                gappy = name == "maturity_date" and "maturity" not in words(heading) and not all(sample.cells)
                ranked.append((fit, 2 if not sample.filled else int(gappy), place, order, name, heading))
    matches: Matches = {}
    best: dict[str, Fit] = {}
    for fit, _, _, _, name, heading in sorted(ranked):
        if name not in matches and all(match.heading != heading for match in matches.values()):
            sure = fit <= Fit.SURE or (name == "id" and samples[heading].distinct)
            matches[name], best[name] = Match(heading, sure, off=fit is Fit.STRANGE_WORD and name not in _NEEDED), fit
    taken = {match.heading for match in matches.values()}
    for name, match in matches.items():
        others = tuple(
            heading
            for fit, blank, *_, its, heading in sorted(ranked)
            if its == name and fit == best[name] and heading not in taken and blank < 2
            if samples[heading].cells != samples[match.heading].cells and not _yields(name, heading, match.heading)
        )
        matches[name] = replace(match, sure=match.sure and not others, others=others)
    return matches


def _yields(name: str, heading: str, chosen: str) -> bool:
    """Whether a second heading that fits leaves no doubt about the first."""
    telling = {"amount": "principal", "debit": "closing", "credit": "closing", "maturity_date": "maturity"}.get(name)
    return name in ("id", "customer", "start_date", "asset_class") or telling in words(chosen) - words(heading)


def _borne_out(name: str, column: Column | None, heading: str, sample: Sample, today: date) -> bool:
    said, kind = words(heading), _KINDS.get(name) or (column.kind if column else "money" if name == "amount" else "")
    if not sample.filled:
        # The rows that have a value may come later in the file, so a heading of several words is believed.
        return len(said) > 1 and name != "due_day" and "last" not in said if column else kind == "money"
    if name == "amount" and "loan" in said and said <= {"loan", "amount", "value", "total"}:
        # It is what was first lent.
        return False
    if name == "amount" and len(said & {"debit", "credit"}) == 1 and "closing" in said and column is None:
        return False
    if name == "product" and sample.distinct and ("id", Fit.SURE) in (one[:2] for one in fits(heading, READINGS)):
        # "Facility Ref" numbers the rows.
        return False
    if name == "side":
        return sample.mostly([key(text) in ("d", "c", "dr", "cr", "debit", "credit") for text in sample.cells])
    if name == "id" and column in CASH_FLOW_COLUMNS:
        return True
    if name == "id":
        return _has_codes(sample) if column is None else sample.distinct or len(said) > 1
    if name == "own_share" and kind == "number":
        return sample.mostly(sample.figures) and sample.usual_size <= 100
    if name in ("name", "product_name", "group"):
        return not sample.mostly(sample.figures)
    if column and is_coded(column):
        return _has_meanings(column, heading, sample)
    if kind == "date":
        return sample.mostly(sample.days) and _in_time(name, said, sample.days_from(today))
    if kind == "count":
        in_days = any("day" in text.lower() for text in sample.filled) and name != "overdue_days"
        return sample.counts_up_to(_LARGEST.get(name, 10**5)) and not in_days
    if name == "hedged_coupon" and not said & {"fixed", "percent", "coupon", "roi", "interest", "cost"}:
        # A bare "swap rate" may be a rate of exchange.
        return sample.mostly(sample.figures) and 0 < sample.usual_size <= _HIGHEST_RATE / 3
    if kind == "rate":
        return sample.mostly(sample.figures) and max(sample.sizes) > 0 and sample.usual_size <= _HIGHEST_RATE
    if kind in ("money", "number"):
        return sample.mostly([figure and not figure.percent for figure in sample.figures])
    return True


def _holds_interest_methods(name: str, sample: Sample) -> bool:
    """A "rate type" may say flat or reducing, and not fixed or floating."""
    codes = set(sample.filled) if name == "rate_type" else set()
    return bool(codes) and all(map(code_reader(_INTEREST_METHOD, {}), codes))


def _has_codes(sample: Sample) -> bool:
    return sample.mostly([any(map(str.isdigit, text)) or " " not in text.strip() for text in sample.cells])


def _has_meanings(column: Column, heading: str, sample: Sample) -> bool:
    """A heading that is plain enough may hold codes never seen. A vague one must hold some that are known."""
    read, codes, said = code_reader(column, {}), set(sample.filled), words(heading)
    known = [code for code in codes if read(code) is not None or usual_meaning(code, column, heading)]
    if column.name == "repayment" and any(cycle_of(code) not in (None, "0") and key(code) != "emi" for code in codes):
        return False
    if column.name == "interest_method":
        return len(known) == len(codes)
    if _holds_interest_methods(column.name, sample):
        return False
    if column.kind == "count" and sample.mostly(sample.figures):
        return sample.counts_up_to(_WEEKS_IN_A_YEAR) and "frequency" in said
    plain = said & {"frequency", "irac", "stage", "floating", "currency", "head"} or {"asset", "class"} <= said
    return bool(known or plain or said in ({"rate", "type"}, {"repayment", "type"}, {"sub", "class", "user"}))


def _in_time(name: str, said: frozenset[str], days: list[int]) -> bool:
    """The last repayment is the maturity only if it is still to come."""
    if name == "maturity_date" and said & {"last", "closure", "repayment"}:
        return median(days) > 0
    if name == "next_due_date":
        return "next" in said or days[-1 - len(days) // 10] - days[len(days) // 10] < _QUARTER_DAYS
    return True


def _settle_due_date(matches: Matches, samples: Samples) -> None:
    """A bare "due date" is the next instalment's where there are instalments and the dates are close together."""
    for name in ("maturity_date", "next_due_date"):
        if (match := matches.get(name)) and words(match.heading) - {"date", "repayment"} <= {"due"}:
            days = samples[match.heading].days_from(date.min)
            close = bool(days) and _in_time("next_due_date", frozenset(), days)
            repaid_in_parts = bool(matches.keys() & INSTALMENTS)
            meant = "next_due_date" if close and repaid_in_parts else "maturity_date"
            del matches[name]
            why = "Is it the final due date, or that of the next instalment?"
            matches.setdefault(meant, replace(match, sure=match.sure and not repaid_in_parts, why=why))


def _settle_amount(matches: Matches, samples: Samples) -> None:
    """Some systems count overdue principal in the principal outstanding, and some keep it apart."""
    overdue, part, amount = matches.get("overdue_amount"), matches.pop("not_due", None), matches.get("amount")
    if overdue and "principal" not in words(overdue.heading) and key(overdue.heading) != "overdueamount":
        matches["overdue_amount"] = replace(overdue, why="It must be principal alone, and a part of the amount.")
    late = overdue.heading if overdue and "principal" in words(overdue.heading) and not overdue.off else None
    said = words(amount.heading if amount else "")
    whole = said >= {"principal", "total"} or "pos" in said
    if part and late:
        matches["amount"] = Match(part.heading, part.sure, plus=(late,))
    elif part and not (amount and amount.sure):
        matches["amount"] = Match(part.heading, False, why="It leaves out any principal that is overdue.")
    elif amount and late and not whole and "principal" in said and any(samples[late].sizes):
        apart = _kept_apart(amount.heading, late, samples)
        why = f"If {amount.heading} already includes {late}, keep the first alone."
        plus = () if apart is False else (late,)
        matches["amount"] = replace(amount, sure=amount.sure and apart is not None, plus=plus, why=why)
    elif amount and not (amount.sure or amount.others) and said <= {"principal", "deposit", "amount"}:
        why = "It must be what is outstanding, and not what was first lent."
        is_all = not matches.keys() & INSTALMENTS or (key(amount.heading) == "amount" and "head" in matches)
        matches["amount"] = replace(amount, sure=is_all, why=why)
    elif amount and "total" in said and "principal" not in said:
        matches["amount"] = replace(amount, sure=False, why="It must be principal alone, without interest or charges.")


def _kept_apart(owed: str, late: str, samples: Samples) -> bool | None:
    """Whether overdue principal is outside the principal, as a row's size or a column of totals shows."""
    rows = [at for at, size in enumerate(samples[late].sizes) if size]
    if any(samples[late].sizes[at] > samples[owed].sizes[at] for at in rows):
        return True
    totals = [heading for heading in samples if "total" in words(heading) and "overdue" not in words(heading)]
    extras = [one for one in samples if words(one) & {"interest", "charges"} and "rate" not in words(one)][:6]
    for total, count in product(totals, range(len(extras) + 1)):
        for parts, apart in product(combinations(extras, count), (True, False)):
            added = (owed, *parts, *([late] if apart else []))
            misses = (samples[total].sizes[at] - sum(samples[part].sizes[at] for part in added) for at in rows)
            if all(abs(miss) < 0.011 for miss in misses):
                return apart
    return None


def _settle_end(matches: Matches, samples: Samples) -> None:
    """A change of rate moves a loan's balance tenure, and often leaves its first maturity date on record."""
    end, left, term = (matches.get(name) for name in ("maturity_date", "instalments_left", "term_months"))
    cycles = samples[matches["frequency"].heading].filled if "frequency" in matches else []
    monthly = all(read_count(text, "frequency") == 12 for text in set(cycles))
    if left and not monthly and not words(left.heading) & {"instalment", "emi"}:
        matches["instalments_left"] = left.set_aside("It must count instalments, and some are not monthly.")
        if end:
            del matches["instalments_left"]
    elif end and left and all(samples[end.heading].cells):
        rows = zip(samples[end.heading].days, samples[left.heading].sizes, strict=True)
        starts = sorted(12 * day.year + day.month - count for day, count in rows if day and count)
        if monthly and starts and starts[-1 - len(starts) // 10] - starts[len(starts) // 10] > 2:
            why = f"It disagrees with {end.heading}, which was taken to be out of date."
            matches["instalments_left"] = replace(left, sure=False, why=why)
            del matches["maturity_date"]
        else:
            del matches["instalments_left"]
    if term and key(term.heading) != "termmonths" and (left or (end and all(samples[end.heading].cells))):
        del matches["term_months"]
    elif term and not term.sure:
        in_years = samples[term.heading].counts_up_to(30)
        matches["term_months"] = replace(term, why="It must be in months.", off=in_years)
    if (start := matches.get("start_date")) and not start.sure and "term_months" not in matches:
        del matches["start_date"]


def _settle_frequencies(matches: Matches, samples: Samples) -> None:
    if (cycle := matches.get("frequency")) and any(map(EMI.search, samples[cycle.heading].filled)):
        # "Monthly EMI" beside "Quarterly" tells how each row is repaid, which its product does not.
        matches.setdefault("repayment", cycle)
    if "interest_frequency" in matches and not matches.keys() & {"frequency", "repayment", *INSTALMENTS}:
        matches["frequency"] = matches.pop("interest_frequency")
    if {"frequency", "amount", "maturity_amount"} <= matches.keys():
        owed, paid = (samples[matches[name].heading].sizes for name in ("amount", "maturity_amount"))
        rows = zip(samples[matches["frequency"].heading].cells, owed, paid, strict=True)
        if any(end > 1.1 * now and (read_count(cycle, "frequency") or 0) > 1 for cycle, now, end in rows):
            why = "Deposits that grow to their maturity value have one too, so it may say how often they compound."
            matches["frequency"] = matches["frequency"].set_aside(why)


def _settle_sizes(matches: Matches, samples: Samples) -> None:
    """A figure that is out of all proportion to the amount is something else, or in another unit."""
    bounds = {"instalment": (1 / 2000, 2), "maturity_amount": (0.5, 50), "market_value": (0.2, 5), "provision": (0, 2)}
    for name, (least, most) in (bounds | {"overdue_amount": (0, 2)}).items():
        if name in matches and "amount" in matches:
            rows = zip(samples[matches[name].heading].sizes, samples[matches["amount"].heading].sizes, strict=True)
            shares = [size / owed for size, owed in rows if size and owed]
            if shares and not least <= median(shares) <= most:
                why = f"It is out of proportion to {matches['amount'].heading}. Is it in another unit?"
                matches[name] = matches[name].set_aside(why)
