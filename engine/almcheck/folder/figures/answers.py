"""One answer of each kind, on its way from a control to the files and back."""

from contextlib import suppress
from decimal import Decimal

from almcheck.folder.typed import amount_as_shown, query_commas, term_as_shown, typed_amount, typed_term
from almcheck.intake.settings import RUPEES_IN, Unit
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import TENOR, years
from almcheck.model.yamlfile import as_amount

# The kinds that are kept as a number, and the letter that makes a tenor of it.
_COUNTS_OF = {"days": "d", "years": "y"}
_DECIMALS_OF_A_YEAR = 6


def as_shown(kind: str, stored: str, unit: Unit) -> str:
    """What cannot be read is shown as it is written."""
    if kind == "money":
        with suppress(ValueError):
            return amount_as_shown(as_amount(stored) * RUPEES_IN[unit])
    if kind == "term":
        return term_as_shown(stored)
    if kind in _COUNTS_OF and TENOR.fullmatch(stored + _COUNTS_OF[kind]):
        return term_as_shown(stored + _COUNTS_OF[kind])
    return stored


def as_stored(kind: str, typed: str, bare_unit: Unit = "rupees", written_in: Unit = "rupees") -> str:
    """Raises InvalidValue for an amount or a term that cannot be read, or that could mean two things."""
    if not typed:
        return ""
    if kind == "money":
        return _amount(typed, bare_unit, written_in)
    if kind == "term":
        return _term(typed)
    if kind not in ("per_cent", "number", *_COUNTS_OF):
        return typed
    query_commas(typed)
    # The reader of a per cent would take a comma for a decimal mark.
    plain = typed.replace(",", "") if lone_figure(typed) else typed
    if kind in _COUNTS_OF and _number(plain) is None:
        return _count(_term(typed), _COUNTS_OF[kind])
    if kind == "number" and not lone_figure(plain):
        raise InvalidValue(Message("this is not a figure"), Message("Give a number."))
    return plain


def is_same(kind: str, stored: str, other: str) -> bool:
    """Whether two spellings mean the same, as 19,60,00,000 and 196000000 do."""
    if kind == "term":
        return term_as_shown(stored) == term_as_shown(other)
    if kind in ("money", *_COUNTS_OF) and _number(stored) is not None:
        return _number(stored) == _number(other)
    return stored == other


def _number(text: str) -> Decimal | None:
    with suppress(ValueError):
        return as_amount(text)
    return None


def _amount(typed: str, bare_unit: Unit, written_in: Unit) -> str:
    amount = typed_amount(typed, bare_unit=bare_unit, written_in=written_in)
    if _number(amount) is None:
        raise InvalidValue(Message("this is not a figure"), Message("Write an amount such as 25 crore or 40 lakh."))
    return amount


def _term(typed: str) -> str:
    tenor = typed_term(typed)
    if not TENOR.fullmatch(tenor):
        remedy = Message("Write one such as 45 days, 18 months or 3 years.")
        raise InvalidValue(Message("this is not a length of time"), remedy)
    return tenor


def _count(tenor: str, letter: str) -> str:
    """A term as a number of days or of years."""
    if tenor.endswith(letter):
        return tenor.removesuffix(letter)
    if letter == "d":
        raise InvalidValue(Message("months and years differ in length"), Message("Give it in days."))
    length = years(tenor)
    return f"{round(Decimal(length.numerator) / length.denominator, _DECIMALS_OF_A_YEAR).normalize():f}"
