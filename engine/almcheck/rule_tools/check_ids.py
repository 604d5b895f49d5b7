"""The tables of docs/reference/checks.md: the id of every check that a run can make, and what raises it."""

from collections.abc import Iterator
from typing import Any

from almcheck.checks.known_ids import OWN_CHECKS
from almcheck.checks.verdicts import row_doubts
from almcheck.intake.doubts import DOUBTS
from almcheck.model.tenor import in_words
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.front import NamedCheck
from almcheck.rulebook.plausibility import shipped_bounds


def checks_of(opened: Opened) -> RuleTable:
    """The checks that one rulebook asks for, each with its paragraph."""
    rulebook = opened.rulebook
    checks = [NamedCheck("rulebook.dates", rulebook.applies), *rulebook.named_checks()]
    for sheet in rulebook.worksheets:
        checks += [NamedCheck(limit.id, sheet.citing(limit), limit.says or limit.title) for limit in sheet.limits]
        if sheet.disclosure:
            checks.append(NamedCheck(sheet.disclosure, sheet))
    rows = [(f"`{check.id}`", rulebook.citation(check.entry), check.says or check.entry.says) for check in checks]
    return RuleTable(rulebook.id, ("Check", "Paragraph", "Says"), list(dict.fromkeys(rows)))


def own_checks(rulebooks: list[Opened]) -> Iterator[RuleTable]:
    """almcheck's own checks of the data. They are the same under every rulebook, and are given with shipped bounds."""
    bounds = _bounds_in_words(rulebooks)
    yield RuleTable(
        "The book, the settings and filed returns",
        ("Check", "Raised when"),
        [(f"`{name}`", says.format_map(bounds)) for name, says in OWN_CHECKS.items()],
    )
    yield RuleTable(
        "Reading the files",
        ("Check", "Passes when"),
        [(f"`data.{kind}`", subject.passes_when) for kind, subject in DOUBTS.items()],
    )
    yield _doubts_of_positions(bounds)
    yield _doubts_of_exposures()


def _bounds_in_words(rulebooks: list[Opened]) -> dict[str, Any]:
    """What may stand between braces in the description of a check."""
    shipped = shipped_bounds()
    overdue_days = set()
    for opened in rulebooks:
        if alm := opened.rulebook.asset_liability:
            overdue_days.add(str(alm.long_overdue.days))
    return dict(shipped) | {
        "longest_term": in_words(shipped.longest_term),
        "short_term": in_words(shipped.short_term),
        "lowest_rate": f"{shipped.lowest_rate:g}",
        "highest_rate": f"{shipped.highest_rate:g}",
        "overdue_days": " or ".join(sorted(overdue_days)),
        "column": "COLUMN",
    }


def _doubts_of_positions(bounds: dict[str, Any]) -> RuleTable:
    doubts = row_doubts()
    of_any_column = {f"{kind}.COLUMN": doubt for kind, doubt in doubts["columns"].items()}
    with_per_cent_signs = bounds | {name: f"{bound}%" for name, bound in bounds.items() if name.endswith("_pct")}
    rows: list[tuple[str, ...]] = []
    for kind, doubt in (doubts["positions"] | of_any_column).items():
        threshold = doubt.get("grave_past")
        if threshold is None:
            is_grave = "no"
        elif threshold == "nothing":
            is_grave = "yes"
        else:
            is_grave = f"past {bounds[threshold]}% of the balance sheet"
        rows.append((f"`data.{kind}`", doubt["has"].format_map(with_per_cent_signs), doubt["effect"], is_grave))
    return RuleTable(
        "Rows of the positions", ("Check", "A row has", "Effect", "Grave, even if it turns no limit"), rows
    )


def _doubts_of_exposures() -> RuleTable:
    # A short holding period takes the id of its entry, and is listed under its rulebook.
    doubts = {kind: doubt for kind, doubt in row_doubts()["exposures"].items() if kind != "short_period"}
    rows: list[tuple[str, ...]] = [
        (f"`data.{kind}`", doubt["message"].format(column="COLUMN")) for kind, doubt in doubts.items()
    ]
    return RuleTable("Rows of the exposures", ("Check", "Says"), rows)
