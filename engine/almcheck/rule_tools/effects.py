"""What changes on one book when it is run under another rulebook."""

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.statements import Statement
from almcheck.model.wording import grouped
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.workflows.check import evaluate

_ABSENT = "–"
Figures = dict[str, Decimal | float | None]


def effects(old: Opened, new: Opened, alm_yaml: Path) -> list[RuleTable]:
    before, after = (_run(one, alm_yaml) for one in (old, new))
    names = (old.rulebook.id, new.rulebook.id)
    return [
        RuleTable("Verdicts that change", ("Check", *names), list(_verdicts(before, after))),
        RuleTable(
            "Figures that change (amounts in rupees)", ("Figure", *names, "Change"), list(_changes(before, after))
        ),
    ]


def _run(opened: Opened, alm_yaml: Path) -> Results:
    try:
        return evaluate(open_book(alm_yaml, text=opened.text), opened.rulebook)
    except Refusal as refusal:
        refusal.add_note(f"This came of running {alm_yaml.name} under {opened.rulebook.id}.")
        raise


def _verdicts(before: Results, after: Results) -> Iterator[tuple[str, ...]]:
    def shown(check: Check | None) -> str:
        if check is None:
            return _ABSENT
        return check.status + (
            f", at {check.value:.2f}%" if check.unit == "percent" and check.value is not None else ""
        )

    old, new = ({check.id: check for check in results.checks} for results in (before, after))
    for name in old | new:
        if name not in old or name not in new or old[name].status != new[name].status:
            yield name, shown(old.get(name)), shown(new.get(name))


def _changes(before: Results, after: Results) -> Iterator[tuple[str, ...]]:
    def shown(figure: Decimal | float | None) -> str:
        return _ABSENT if figure is None else grouped(figure) if isinstance(figure, Decimal) else f"{figure:.4f}"

    old, new = _figures(before), _figures(after)
    for name in old | new:
        was, now = old.get(name), new.get(name)
        if shown(was) != shown(now) and (was or now):
            change = None if was is None or now is None else type(now)(Decimal(now) - Decimal(was))
            yield name, shown(was), shown(now), shown(change)


def _figures(results: Results) -> Figures:
    statements: dict[str, Statement] = {
        f"rate_sensitivity.{name}": one for name, one in results.statements.rate_sensitivity.items()
    }
    if liquidity := results.statements.structural_liquidity:
        statements["structural_liquidity"] = liquidity
    found: Figures = {}
    for name, statement in statements.items():
        for side in dict.fromkeys(line.side for line in statement.lines):
            found |= {f"{name}.{side}.{bucket}": amount for bucket, amount in getattr(statement, side).items()}
    found |= {f"earnings_at_risk.{shock}": amount for shock, amount in (results.earnings_at_risk or {}).items()}
    for name, part in (("duration_gap", results.duration_gap), ("capital", results.capital)):
        found |= {f"{name}.{key}": value for key, value in part or () if isinstance(value, Decimal | float)}
    for sheet in results.worksheets.values():
        found |= {f"worksheets.{sheet.id}.{line.id}": line.value for line in sheet.lines}
    for check in results.checks:
        if check.limit is not None:
            found |= {f"checks.{check.id}.value": check.value, f"checks.{check.id}.limit": check.limit}
    return found
