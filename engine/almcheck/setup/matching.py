"""Gives each of our columns its heading in a table. `extracts` calls it.

A heading is a candidate for a column if its words fit (see `headings`) and its cells agree (see `cell_evidence`).
The best candidates are taken first, and each heading is used once. `related_columns` then corrects the choices that
depend on each other.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import IntEnum

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.setup.cell_evidence import cells_agree, holds_interest_methods, holds_none_of_its_choices
from almcheck.setup.column_match import Match, Matches
from almcheck.setup.headings import (
    LEDGER_READINGS,
    READINGS,
    SCHEDULE_READINGS,
    Fit,
    PossibleColumn,
    possible_columns,
    reading_of,
    words,
)
from almcheck.setup.related_columns import settle_related_columns
from almcheck.setup.samples import Sample, Samples
from almcheck.setup.word_lists import Reading

_STANDARD_COLUMNS = {column.name for column in POSITION_COLUMNS}
# Little can be done without these, so a heading is used for them even if it has a word that is not known.
_ESSENTIAL = ("id", "amount", "maturity_date", "coupon", "product", "name")
# For these, the best heading is taken without a doubt even if others fit as well.
_FIRST_WILL_DO = ("id", "customer", "start_date", "asset_class")
# For these, a heading with this word is taken without a doubt over one without it.
_DECIDING_WORD = {"amount": "principal", "debit": "closing", "credit": "closing", "maturity_date": "maturity"}
_ONE_PAISA = 0.01


class _Blanks(IntEnum):
    """How much a heading's blank cells count against it."""

    HARMLESS = 0
    SUSPICIOUS = 1
    ALL = 2


@dataclass(frozen=True, order=True)
class _Candidate:
    """A heading for a column. Candidates sort best first, by these fields in this order."""

    fit: Fit
    blanks: _Blanks
    phrase_rank: int
    place_in_table: int
    column: str
    heading: str


def match_contracts(samples: Samples, columns: Sequence[Column], today: date) -> Matches:
    """The table read as a register. `today` is the reporting date, or as near to it as is known."""
    # These three are none of our columns, but tell how to read the amount.
    wanted = {"not_due", "foreign_amount", "side", *(column.name for column in columns)}
    if "head" in wanted:
        wanted |= {"product", "product_name"}
    readings = {name: reading for name, reading in READINGS.items() if name in wanted}
    readings |= {column.name: reading_of(column.name) for column in columns if column.name not in _STANDARD_COLUMNS}
    matches = _match(samples, readings, columns, today)
    settle_related_columns(matches, samples)
    return matches


def match_ledger(samples: Samples, columns: Sequence[Column]) -> Matches:
    """The table read as a trial balance. Its balances are either in a debit and a credit column, or in one amount."""
    shared_with_registers = [column for column in columns if column.name in ("head", "currency")]
    matches = _match(samples, LEDGER_READINGS, shared_with_registers, date.max)
    if _are_debit_and_credit_balances(matches, samples):
        dropped = ("opening", "amount", "side")
    else:
        dropped = ("opening", "debit", "credit")
    return {name: match for name, match in matches.items() if name not in dropped}


def _are_debit_and_credit_balances(matches: Matches, samples: Samples) -> bool:
    """Beside an opening or a closing balance, debits and credits are usually the period's movements instead."""
    if "debit" not in matches or "credit" not in matches:
        return False
    sides = [matches["debit"].heading, matches["credit"].heading]
    if all(words(heading) & {"closing", "balance"} for heading in sides):
        return True
    if "amount" not in matches:
        return "opening" not in matches
    # They are balances after all if the amount is just their difference.
    debits, credits = (samples[heading].sizes for heading in sides)
    rows = zip(debits, credits, samples[matches["amount"].heading].sizes, strict=True)
    return all(abs(abs(debit - credit) - net) < _ONE_PAISA for debit, credit, net in rows)


def match_schedule(samples: Samples) -> Matches:
    """The table read as a repayment schedule."""
    matches = _match(samples, SCHEDULE_READINGS, CASH_FLOW_COLUMNS, date.max)
    principal = matches.get("principal")
    if principal and not principal.sure:
        matches["principal"] = replace(principal, why=Message("It must be principal alone, without interest."))
    interest = matches.get("interest")
    if interest and (not interest.sure or "percent" in words(interest.heading)):
        del matches["interest"]
    return {name: match for name, match in matches.items() if not match.off}


def _match(samples: Samples, readings: dict[str, Reading], columns: Sequence[Column], today: date) -> Matches:
    candidates = sorted(_candidates(samples, readings, columns, today))
    chosen: dict[str, _Candidate] = {}
    taken: set[str] = set()
    for candidate in candidates:
        if candidate.column not in chosen and candidate.heading not in taken:
            chosen[candidate.column] = candidate
            taken.add(candidate.heading)
    unused = [candidate for candidate in candidates if candidate.heading not in taken]
    matches: Matches = {}
    for name, best in chosen.items():
        rivals = tuple(other.heading for other in unused if _is_rival(other, best, samples))
        fits_well = best.fit <= Fit.SURE or (name == "id" and samples[best.heading].distinct)
        is_too_doubtful = best.fit is Fit.STRANGE_WORD and name not in _ESSENTIAL
        matches[name] = Match(best.heading, sure=fits_well and not rivals, others=rivals, off=is_too_doubtful)
    return matches


def _candidates(
    samples: Samples, readings: dict[str, Reading], columns: Sequence[Column], today: date
) -> Iterator[_Candidate]:
    by_name = {column.name: column for column in columns}
    for place, (heading, sample) in enumerate(samples.items()):
        # "Amount" gets no favour for being our own name: beside "Outstanding", it is what was first lent.
        own_names = [name for name in by_name if key(name) == key(heading) and name != "amount"]
        possible = list(possible_columns(heading, readings))
        may_be_products = any(other.name == "product" and other.fit is Fit.SURE for other in possible)
        for name in own_names:
            if may_be_products and holds_none_of_its_choices(by_name[name], heading, sample):
                # "Nature" may be a rulebook's column. With such cells, it is that only if products are found elsewhere.
                yield _Candidate(Fit.LIKELY, _Blanks.HARMLESS, 0, place, name, heading)
            else:
                possible.append(PossibleColumn(name, Fit.OWN_NAME, 0))
        for name, fit, phrase_rank in possible:
            needs_no_test = fit is Fit.OWN_NAME and not _may_mislead(name, sample)
            if needs_no_test or cells_agree(name, by_name.get(name), heading, sample, today):
                yield _Candidate(fit, _blanks(name, heading, sample), phrase_rank, place, name, heading)


def _may_mislead(own_name: str, sample: Sample) -> bool:
    """A column headed "Repayment" may hold a frequency, and one headed "Rate type" may say flat or reducing."""
    return own_name == "repayment" or holds_interest_methods(own_name, sample)


def _blanks(name: str, heading: str, sample: Sample) -> _Blanks:
    if not sample.filled:
        return _Blanks.ALL
    # A date such as "Closure date", which only some rows have, is less likely to be the maturity.
    if name == "maturity_date" and "maturity" not in words(heading) and not all(sample.cells):
        return _Blanks.SUSPICIOUS
    return _Blanks.HARMLESS


def _is_rival(other: _Candidate, best: _Candidate, samples: Samples) -> bool:
    """Whether an unused heading fits the column so well that the user should choose between the two."""
    if other.column != best.column or other.fit != best.fit or other.blanks is _Blanks.ALL:
        return False
    if best.column in _FIRST_WILL_DO or samples[other.heading].cells == samples[best.heading].cells:
        return False
    only_in_the_best = words(best.heading) - words(other.heading)
    return _DECIDING_WORD.get(best.column) not in only_in_the_best
