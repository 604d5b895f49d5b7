"""What changes on one book when it is run under another rulebook. `almcheck rules diff` prints it."""

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.statements import Statement
from almcheck.model.wording import grouped
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.workflows.check import evaluate

# Is shown for a check or a figure that only the other run has.
_ABSENT = "–"
# A Decimal is rupees, and a float is a ratio or a duration.
Figure = Decimal | float | None


def effects(old: Opened, new: Opened, alm_yaml: Path) -> list[RuleTable]:
    before = _run(old, alm_yaml)
    after = _run(new, alm_yaml)
    names = (old.rulebook.id, new.rulebook.id)
    verdicts = list(_changed_verdicts(before, after))
    figures = list(_changed_figures(before, after))
    figure_headings = (Message("Figure"), *names, Message("Change"))
    return [
        RuleTable(Message("Verdicts that change"), (Message("Check"), *names), verdicts),
        RuleTable(Message("Figures that change (amounts in rupees)"), figure_headings, figures),
    ]


def _run(opened: Opened, alm_yaml: Path) -> Results:
    try:
        return evaluate(open_book(alm_yaml, text=opened.text), opened.rulebook)
    except Refusal as refusal:
        note = Message("This came of running {file} under {rulebook}.", file=alm_yaml.name, rulebook=opened.rulebook.id)
        refusal.add_note(note)
        raise


def _changed_verdicts(before: Results, after: Results) -> Iterator[tuple[str, ...]]:
    old = {check.id: check for check in before.checks}
    new = {check.id: check for check in after.checks}
    for name in old | new:
        if name not in old or name not in new or old[name].status != new[name].status:
            yield name, _verdict(old.get(name)), _verdict(new.get(name))


def _verdict(check: Check | None) -> str:
    if check is None:
        return _ABSENT
    if check.unit == "percent" and check.value is not None:
        return Message("{status}, at {value}%", status=check.status, value=f"{check.value:.2f}")
    return check.status


def _changed_figures(before: Results, after: Results) -> Iterator[tuple[str, ...]]:
    old = dict(_figures(before))
    new = dict(_figures(after))
    for name in old | new:
        was = old.get(name)
        now = new.get(name)
        # A nil figure that only one run has is no change.
        if _shown(was) != _shown(now) and (was or now):
            yield name, _shown(was), _shown(now), _shown(_change(was, now))


def _change(was: Figure, now: Figure) -> Figure:
    """It is of the same type as the new figure, so that it is shown in the same way."""
    if was is None or now is None:
        return None
    change = Decimal(now) - Decimal(was)
    return change if isinstance(now, Decimal) else float(change)


def _shown(figure: Figure) -> str:
    if figure is None:
        return _ABSENT
    return grouped(figure) if isinstance(figure, Decimal) else f"{figure:.4f}"


def _figures(results: Results) -> Iterator[tuple[str, Figure]]:
    """The figures that are compared, each with a name much like its path in results.json."""
    yield from _totals_of_statements(results)
    for shock, amount in (results.earnings_at_risk or {}).items():
        yield f"earnings_at_risk.{shock}", amount
    for name, record in (("duration_gap", results.duration_gap), ("capital", results.capital)):
        for key, value in record or ():
            if isinstance(value, Decimal | float):
                yield f"{name}.{key}", value
    for sheet in results.worksheets.values():
        for line in sheet.lines:
            yield f"worksheets.{sheet.id}.{line.id}", line.value
    for check in results.checks:
        if check.limit is not None:
            yield f"checks.{check.id}.value", check.value
            yield f"checks.{check.id}.limit", check.limit


def _totals_of_statements(results: Results) -> Iterator[tuple[str, Figure]]:
    """The total of each side in each bucket."""
    statements: dict[str, Statement] = {
        f"rate_sensitivity.{currency}": statement for currency, statement in results.statements.rate_sensitivity.items()
    }
    if liquidity := results.statements.structural_liquidity:
        statements["structural_liquidity"] = liquidity
    for name, statement in statements.items():
        for side in dict.fromkeys(line.side for line in statement.lines):
            for bucket, amount in getattr(statement, side).items():
                yield f"{name}.{side}.{bucket}", amount
