"""Re-casts a return's own arithmetic. Every printed figure may be out by half of its last digit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from almcheck.checks.filed.headings import TOTAL, TOTAL_SENSITIVE
from almcheck.checks.filed.names import role_of, unnumbered
from almcheck.checks.filed.outline import Item, added
from almcheck.checks.filed.statement import SIDES, Filed
from almcheck.checks.filed.table import PrintedRow
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Miscast
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY

# By column: an amount in paise, and how many rounded figures it is made of.
Series = dict[int, tuple[int, int]]


@dataclass
class Recast:
    tested: int = 0
    miscasts: list[Miscast] = field(default_factory=list)
    # By row: what each ratio was taken to be.
    ratios: dict[int, str] = field(default_factory=dict)


def recast(filed: Filed) -> Recast:
    found = Recast()
    # A row that was not understood may be the reason for what looks like a slip.
    understood = not any(item.role != "memo" for item in filed.aside)
    for item, expected, should_be, certain in (*_sums(filed), *_derived(filed, understood), *_across(filed)):
        for column, (paise, roundings) in expected.items():
            printed = item.printed[column]
            is_an_amount = item.role in ("line", "total") and filed.columns[column].bucket in filed.ladder.ids
            if printed is None and not is_an_amount:
                continue
            found.tested += 1
            if 2 * abs((printed or 0) - paise) > filed.last_digit * (roundings + 1):
                place = {"row": item.row, "label": item.label, "column": filed.columns[column].heading}
                figures = {"unit": "rupees", "printed": rupees(printed or 0), "recast": rupees(paise)}
                found.miscasts.append(Miscast(**place, **figures, should_be=should_be, certain=certain))
    for row in filed.ratios:
        _ratio(filed, row, found, understood)
    found.miscasts.sort(key=lambda one: one.row)
    return found


def _series(filed: Filed, items: Sequence[Item]) -> Series:
    amounts = added(items, len(filed.columns))
    return {at: (amounts[at], sum(item.roundings(at) for item in items)) for at in filed.columns_of(filed.ladder.ids)}


def _running(filed: Filed, series: Series) -> Series:
    timed = [at for at in series if filed.columns[at].bucket != NON_SENSITIVE]
    sums = accumulate((series[at] for at in timed), lambda one, other: (one[0] + other[0], one[1] + other[1]))
    return dict(zip(timed, sums, strict=True))


def _gap(filed: Filed) -> Series:
    liabilities, assets = (_series(filed, [filed.sides[side]]) for side in SIDES)
    return {at: (paise - liabilities[at][0], count + liabilities[at][1]) for at, (paise, count) in assets.items()}


def _gaps(filed: Filed) -> list[Series]:
    """The printed gap and the re-cast one. A figure may follow from either, so that one slip is reported once."""
    printed = [item for item in filed.derived if item.role == "gap"]
    return [*(_series(filed, [item]) for item in reversed(printed)), _gap(filed)]


def _nearest(item: Item, choices: list[Series]) -> Series:
    return min(choices, key=lambda one: sum(abs(item.amounts[at] - paise) for at, (paise, _) in one.items()))


def _sums(filed: Filed) -> Iterator[tuple[Item, Series, str, bool]]:
    for total in filed.sides.values():
        for _, item in total.walk():
            if not item.is_blank and any(not part.is_blank for _, part in list(item.walk())[1:]):
                known = all(part.target or part.role == "total" or unnumbered(part.label)[0] for part in item.parts)
                yield item, _series(filed, item.parts), "the sum of its lines", known


def _derived(filed: Filed, understood: bool) -> Iterator[tuple[Item, Series, str, bool]]:
    names = filed.side_names
    for item in filed.derived:
        if item.role == "gap":
            yield item, _gap(filed), f"{names['asset']} less {names['liability']}", understood
        elif item.side:
            running = _running(filed, _series(filed, [filed.sides[item.side]]))
            sign = -1 if max(item.amounts) <= 0 else 1
            expected = {at: (sign * paise, count) for at, (paise, count) in running.items()}
            yield item, expected, f"the running total of {names[item.side]}", True
        else:
            running = _nearest(item, [_running(filed, gap) for gap in _gaps(filed)])
            yield item, running, "the running total of the gaps", understood


def _across(filed: Filed) -> Iterator[tuple[Item, Series, str, bool]]:
    items = [item for total in filed.sides.values() for _, item in total.walk() if not item.is_blank]
    for item in [*items, *(one for one in filed.derived if one.role == "gap")]:
        own = _series(filed, [item])
        timed = list(_running(filed, own).values())[-1]
        whole = (sum(paise for paise, _ in own.values()), len(own))
        for at, column in enumerate(filed.columns):
            if column.bucket in (TOTAL, TOTAL_SENSITIVE):
                # A plain "Total" is of the sensitive buckets alone where it stands before the non-sensitive one, or
                # in a row that is about nothing else.
                sensitive = column.bucket == TOTAL_SENSITIVE or at < max(own)
                if item.role == "gap" or re.search(r"(?i)\brs[al]\b|sensitive", item.label):
                    sensitive |= abs(item.amounts[at] - timed[0]) < abs(item.amounts[at] - whole[0])
                # Without a non-sensitive column, a rate statement's total may hold what is not shown.
                certain = sensitive or len(filed.places) == len(filed.ladder.ids)
                yield item, {at: timed if sensitive else whole}, "the sum of the buckets", certain


def _ratio(filed: Filed, row: PrintedRow, found: Recast, understood: bool) -> None:
    """A name such as "C as % of A" does not say what it divides, so the reading that fits best is taken."""
    if role_of(unnumbered(row.label)[1])[0] != "ratio":
        return
    readings = list(_readings(filed, row.label.lower()))
    scales = (100,) if any(figure and figure.percent for figure in row.figures) else (100, 1)
    attempts = [
        (says, list(_tested(filed, row, top, bottom, scale))) for scale in scales for says, top, bottom in readings
    ]
    says, cells = max(attempts, key=lambda one: _fit(one[1]))
    wrong = [cell for cell in cells if not cell[-1]]
    if not cells or (len({one[0] for one in readings}) > 1 and 2 * len(wrong) > len(cells)):
        return
    found.tested, found.ratios[row.number] = found.tested + len(cells), says
    certain = understood and 2 * len(wrong) <= len(cells)
    for column, printed, value, _ in wrong:
        place = {"row": row.number, "label": row.label, "column": filed.columns[column].heading}
        figures = {"unit": "percent", "printed": printed, "recast": value}
        found.miscasts.append(Miscast(**place, **figures, should_be=says, certain=certain))


def _fit(cells: list[tuple[int, float, float, bool]]) -> tuple[int, float]:
    return sum(1 if fits else -1 for *_, fits in cells), -sum(abs(printed - value) for _, printed, value, _ in cells)


def _readings(filed: Filed, label: str) -> Iterator[tuple[str, Series, Series]]:
    # These are known to be on the regulator's form, whose per cents are all of outflows.
    on_the_form = filed.is_laid_out or filed.ladder.id == DYNAMIC
    gaps, liquidity = _gaps(filed), on_the_form or filed.ladder.id == LIQUIDITY
    tops = [("the gap", gap) for gap in gaps] + [("the cumulative gap", _running(filed, gap)) for gap in gaps]
    bottoms: dict[str, Series] = {}
    for side in SIDES[:1] if liquidity else SIDES:
        name, own = filed.side_names[side], _series(filed, [filed.sides[side]])
        bottoms |= {name: own, f"cumulative {name}": _running(filed, own)}
        if not liquidity:
            whole = (sum(paise for paise, _ in own.values()), len(own))
            bottoms[f"total {name}"] = dict.fromkeys(own, whole)
            bottoms[f"total sensitive {name}"] = dict.fromkeys(own, list(bottoms[f"cumulative {name}"].values())[-1])
    plain = (
        liquidity
        and "outflow" in label
        and (on_the_form or re.search("gap|mismatch", label))
        and label.count("cum") != 1
    )
    for top, above in tops:
        for bottom, below in bottoms.items():
            if not plain or ("cum" in label) == ("cum" in top) == ("cum" in bottom):
                pair = [
                    _with_total(filed, one) if on_the_form and "cum" not in top + bottom else one
                    for one in (above, below)
                ]
                yield f"{top} as a percentage of {bottom}", pair[0], pair[1]


def _with_total(filed: Filed, series: Series) -> Series:
    whole = (sum(paise for paise, _ in series.values()), sum(count for _, count in series.values()))
    return series | dict.fromkeys(filed.columns_of([TOTAL]), whole)


def _tested(
    filed: Filed, row: PrintedRow, top: Series, bottom: Series, scale: int
) -> Iterator[tuple[int, float, float, bool]]:
    """The column, the printed and re-cast per cent, and whether rounding can explain what lies between."""
    half = Fraction(filed.last_digit, 2)
    places = max(-min(int(figure.value.as_tuple().exponent), 0) for figure in row.figures if figure)
    for at in sorted(top.keys() & bottom.keys()):
        (above, _), (below, below_count), figure = top[at], bottom[at], row.figures[at]
        if figure is None or figure.nil or abs(below) <= half * below_count:
            continue
        aboves, belows = ((paise - half * count, paise + half * count) for paise, count in (top[at], bottom[at]))
        ends = [scale * one / other for one in aboves for other in belows]
        printed, slack = Fraction(figure.value), Fraction(1, 2 * 10 ** min(places, 9))
        yield at, float(printed * 100 / scale), 100 * above / below, min(ends) - slack <= printed <= max(ends) + slack
