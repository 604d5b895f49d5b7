"""Re-casts a return's rows of percentages. `recast` calls it.

A name such as "C as % of A" does not say what it divides. So each likely pair of numerator and denominator is tried,
and the pair that fits the printed figures best is taken to be the one meant.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from almcheck.checks.filed.rounded_sums import (
    RoundedSum,
    Series,
    possible_gaps,
    running_total,
    series_of,
    timed_part,
    total_of,
)
from almcheck.intake.filed.bucket_columns import TOTAL
from almcheck.intake.filed.bucket_table import BucketRow
from almcheck.intake.filed.cells import decimal_places
from almcheck.intake.filed.names import role_of
from almcheck.intake.filed.statement import SIDES, FiledStatement
from almcheck.model.messages import Message
from almcheck.model.results.filed import Miscast
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY

# What a ratio of one is printed as.
_IN_PER_CENT = 100
_AS_A_FRACTION = 1


class RecastRatio(NamedTuple):
    meaning: Message
    tested: int
    miscasts: list[Miscast]


@dataclass(frozen=True)
class _Term:
    """A numerator or a denominator."""

    name: Message
    series: Series
    is_cumulative: bool = False


class _Cell(NamedTuple):
    """In per cent. It `fits` if rounding can explain what lies between the two."""

    column: int
    printed: float
    recast: float
    fits: bool


class _Attempt(NamedTuple):
    numerator: _Term
    denominator: _Term
    cells: list[_Cell]


def recast_ratio(filed: FiledStatement, row: BucketRow, *, understood: bool) -> RecastRatio | None:
    """None if the row is not a ratio of the gap, or if nothing shows which one it is."""
    if role_of(row.name)[0] != "ratio":
        return None
    pairs = list(_likely_pairs(filed, row.label.lower()))
    scales = [_IN_PER_CENT] if row.has_per_cents else [_IN_PER_CENT, _AS_A_FRACTION]
    attempts = [
        _Attempt(numerator, denominator, list(_cells(filed, row, numerator.series, denominator.series, scale)))
        for scale in scales
        for numerator, denominator in pairs
    ]
    best = max(attempts, key=_merit)
    wrong = [cell for cell in best.cells if not cell.fits]
    mostly_wrong = 2 * len(wrong) > len(best.cells)
    is_a_guess = len({(numerator.name, denominator.name) for numerator, denominator in pairs}) > 1
    if not best.cells or (is_a_guess and mostly_wrong):
        return None
    meaning = Message("{part} as a percentage of {whole}", part=best.numerator.name, whole=best.denominator.name)
    miscasts = [
        Miscast(
            row=row.number,
            label=row.label,
            column=filed.columns[cell.column].heading,
            should_be=meaning,
            unit="percent",
            printed=cell.printed,
            recast=cell.recast,
            certain=understood and not mostly_wrong,
        )
        for cell in wrong
    ]
    return RecastRatio(meaning, len(best.cells), miscasts)


def _merit(attempt: _Attempt) -> tuple[int, float]:
    """The cells that fit less those that do not, and then how near they all are."""
    net_fitting = sum(1 if cell.fits else -1 for cell in attempt.cells)
    distance = sum(abs(cell.printed - cell.recast) for cell in attempt.cells)
    return net_fitting, -distance


def _likely_pairs(filed: FiledStatement, label: str) -> Iterator[tuple[_Term, _Term]]:
    """`label` is the row's own, in lower case."""
    # These are known to be on the regulator's form, whose per cents are all of outflows.
    on_the_form = filed.is_laid_out or filed.ladder.id == DYNAMIC
    of_outflows = on_the_form or filed.ladder.id == LIQUIDITY
    names_both = "outflow" in label and (on_the_form or re.search("gap|mismatch", label) is not None)
    # With "cumulative" said once, it may be meant of either term or of both.
    label_decides = of_outflows and names_both and label.count("cum") != 1
    denominators = list(_denominators(filed, of_outflows=of_outflows))
    for numerator in _numerators(filed):
        for denominator in denominators:
            cumulative = {numerator.is_cumulative, denominator.is_cumulative}
            if label_decides and cumulative != {"cum" in label}:
                continue
            if on_the_form and not any(cumulative):
                yield _with_total_column(filed, numerator), _with_total_column(filed, denominator)
            else:
                yield numerator, denominator


def _numerators(filed: FiledStatement) -> Iterator[_Term]:
    gaps = possible_gaps(filed)
    for gap in gaps:
        yield _Term(Message("the gap"), gap)
    for gap in gaps:
        yield _Term(Message("the cumulative gap"), running_total(filed, gap), is_cumulative=True)


def _denominators(filed: FiledStatement, *, of_outflows: bool) -> Iterator[_Term]:
    for side in SIDES[:1] if of_outflows else SIDES:
        label = filed.side_label(side)
        series = series_of(filed, [filed.sides[side]])
        yield _Term(label, series)
        yield _Term(Message("cumulative {side}", side=label), running_total(filed, series), is_cumulative=True)
        if not of_outflows:
            whole = RoundedSum(total_of(series.values()).paise, len(series))
            sensitive = total_of(timed_part(filed, series).values())
            yield _Term(Message("total {side}", side=label), dict.fromkeys(series, whole))
            yield _Term(Message("total sensitive {side}", side=label), dict.fromkeys(series, sensitive))


def _with_total_column(filed: FiledStatement, term: _Term) -> _Term:
    totals = dict.fromkeys(filed.columns_of([TOTAL]), total_of(term.series.values()))
    return replace(term, series=term.series | totals)


def _cells(
    filed: FiledStatement, row: BucketRow, numerators: Series, denominators: Series, scale: int
) -> Iterator[_Cell]:
    places = max(decimal_places(figure.value) for figure in row.figures if figure)
    own_rounding = Fraction(1, 2 * 10**places)
    for column in sorted(numerators.keys() & denominators.keys()):
        figure = row.figures[column]
        numerator = numerators[column]
        denominator = denominators[column]
        least, most = _range(denominator, filed.last_digit)
        if figure is None or figure.nil or least <= 0 <= most:
            continue
        extremes = [scale * part / whole for part in _range(numerator, filed.last_digit) for whole in (least, most)]
        printed = Fraction(figure.value)
        fits = min(extremes) - own_rounding <= printed <= max(extremes) + own_rounding
        yield _Cell(column, float(printed * 100 / scale), 100 * numerator.paise / denominator.paise, fits)


def _range(amount: RoundedSum, last_digit: int) -> tuple[Fraction, Fraction]:
    """The least and the most that it can have been before rounding."""
    rounding = Fraction(last_digit * amount.roundings, 2)
    return amount.paise - rounding, amount.paise + rounding
