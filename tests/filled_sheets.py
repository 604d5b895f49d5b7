"""Fills a book's worksheets and tests their limits, without the rest of a run; and compares two such outcomes."""

from fractions import Fraction
from typing import NamedTuple

import yaml

from almcheck.checks.worksheets import worksheet_checks
from almcheck.intake.book import open_book
from almcheck.ladder.reading import read_context, read_positions
from almcheck.measures.figures import figures_of
from almcheck.measures.worksheets.filler import Filler
from almcheck.rulebook.folder import shipped_ids
from almcheck.workflows.check import load
from lender import shipped

# Each row's amounts are rounded to the paisa.
_ROUNDING = {"money": Fraction(1, 2)}
_FLOAT_ERROR = Fraction(1, 10**6)


class Worked(NamedTuple):
    figures: dict
    kinds: dict
    verdicts: dict


def _opened(path):
    named = yaml.safe_load(path.read_text(encoding="utf-8"))["rulebook"]
    text, rulebook = shipped(named) if named in shipped_ids() else (None, None)
    book = open_book(path, text=text, threads=1)
    context = read_context(book, rulebook or load(book.text))
    book.faults.refuse_if_any()
    return book, context


def read(path):
    book, context = _opened(path)
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    return tally


def worked(path, sheets=None, tally=None, *, by_period=True):
    """`tally` spares reading the same rows again."""
    book, context = _opened(path)
    figures = figures_of(context, tally or read_positions(book, context))
    book.faults.refuse_if_any()
    found = Worked({}, {}, {check.id: check.status for check in worksheet_checks(context, figures)})
    filler = Filler(context, figures)
    for sheet in sheets or context.worksheets:
        periods = {f" in {label}": filled for label, filled in filler.by_period(sheet).items() if by_period}
        for place, filled in ({"": filler.fill(sheet)} | periods).items():
            for line in sheet.lines:
                aspects = ["", *[".unweighted"] * bool(line.factor_pct), *[".count"] * bool(line.by)]
                for name in (line.id + aspect for aspect in aspects):
                    found.figures[f"{sheet.id}.{name}{place}"] = filled[name]
                    found.kinds[f"{sheet.id}.{name}{place}"] = filled.kind(name)
    return found


def overturned(blank, filled):
    """What the filled run shows to be wrong in the blank one. A filled figure that is still open need only meet it."""
    for name, figure in filled.figures.items():
        span, slack = blank.figures[name], _ROUNDING.get(filled.kinds[name], _FLOAT_ERROR)
        if figure.high < span.low - slack or span.high + slack < figure.low:
            yield f"{name} is {float(figure.low):.2f}, outside {float(span.low):.2f} to {float(span.high):.2f}"
    for name, verdict in blank.verdicts.items():
        later = filled.verdicts.get(name, verdict)
        if later != verdict and "not_evaluated" not in (verdict, later):
            yield f"{name} goes from {verdict} to {later}"


def flattered(sheets, blank, filled):
    """The lines under a limit whose worse end in the blank run is better than all that they could be once filled."""
    for sheet in sheets:
        for limit in sheet.limits:
            name = f"{sheet.id}.{limit.line}"
            span, figure = blank.figures[name], filled.figures[name]
            if (span.low - figure.high if limit.at_least else figure.low - span.high) > _FLOAT_ERROR:
                yield name
