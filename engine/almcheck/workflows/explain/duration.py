"""The part of an account's story that tells its modified duration, and what that was worked out from."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.classify.calendar import from_day_number
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.weights import OWN_DURATION, measure_rows
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.duration import Weighed
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message
from almcheck.model.results.base import rupees
from almcheck.model.wording import listed, long_date
from almcheck.report.plain_text import RightAligned, fields, figure, heading, paragraph, table
from almcheck.rulebook.forms import RATE
from almcheck.workflows.explain.common import AMOUNT_IN_RUPEES, SOURCE
from almcheck.workflows.explain.finding import Position

_TITLES = (
    Message("Bucket"),
    AMOUNT_IN_RUPEES,
    Message("Measured to"),
    RightAligned(Message("Coupon")),
    RightAligned(Message("Yield")),
    RightAligned(Message("Duration")),
)
_BY_MID_POINT = Message(
    "By the mid-point method: the rows of one head, currency and bucket are taken as one bond, which matures "
    "at the bucket's mid-point and has their average coupon and yield."
)
_BY_OWN_FLOWS = Message("It is measured on its own cash flows, to maturity or to an earlier reset or option date.")


class _Measurement(NamedTuple):
    """How the account's amount in one bucket was measured, and the cells of its row in the table."""

    method: str
    term: str = ""
    coupon: str = ""
    yield_: str = ""
    duration: str = ""


def explain_duration(context: RunContext, figures: Figures, position: Position) -> Iterator[str]:
    """Nothing, if the rulebook asks for no duration gap."""
    rule = context.rulebook.duration
    if not rule:
        return
    yield from heading(Message("Modified duration"))
    weighed = figures.weighed or {}
    sensitive = [(part, paise) for part, paise in position.slices if part.cell in weighed]
    if not sensitive:
        yield from paragraph(Message("It is not rate-sensitive, so it takes no part in the duration gap."))
        return
    curves = currency_groups(balance_sheet(context, figures.tally)).curves[position.facts.word("currency")]
    methods = []
    rows = []
    for part, paise in sensitive:
        method, *cells = _measurement(context, position, part, weighed[part.cell], curves)
        methods.append(method)
        rows.append([context.ladders[RATE].label(part.cell.bucket), figure(rupees(paise)), *cells])
    for method in dict.fromkeys(methods):
        yield from paragraph(method)
    yield from ["", *table(_TITLES, rows)]
    yield from ["", *fields([(SOURCE, context.rulebook.citation(rule))])]


def _measurement(context: RunContext, position: Position, part: Slice, weighed: Weighed, curves: str) -> _Measurement:
    """`curves` names the set of yield curves for the account's currency."""
    if OWN_DURATION in position.facts:
        given = position.batch.cell(OWN_DURATION, position.at)
        return _Measurement(Message("The row gives its own duration, which is used as it is."), duration=given)
    if weighed.duration is None:
        missing = listed(dict.fromkeys(weighed.wants))
        return _Measurement(Message("It cannot be worked out without {missing}.", missing=missing))
    if weighed.bond and weighed.paise:
        years, coupon, yield_ = weighed.bond
        term = Message("{number} years", number=f"{years:.3g}")
        return _with_figures(_BY_MID_POINT, term, coupon, yield_, float(weighed.duration / weighed.paise))
    ends = part.piece.ends
    if ends is None or not weighed.paise:
        return _Measurement(Message("The rows of its group add up to nothing, so the group has no duration."))
    rule = context.rulebook.rule[part.cell.rule]
    of_group = measure_rows(part.group, rule, ends, curves, prepaid=part.cell.basis == "prepaid")
    place = int(np.flatnonzero(part.group.at == position.at)[0])
    coupon, yield_, duration = (float(column[place]) for column in of_group)
    return _with_figures(_BY_OWN_FLOWS, long_date(from_day_number(int(ends[place]))), coupon, yield_, duration)


def _with_figures(method: str, term: str, coupon: float, yield_: float, duration: float) -> _Measurement:
    return _Measurement(method, term, f"{coupon:.3f}%", f"{yield_:.3f}%", f"{duration:.4f}")
