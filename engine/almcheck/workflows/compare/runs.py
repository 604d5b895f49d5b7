"""What moved between two runs: first the verdicts, then what they rest on, then the figures."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import long_date
from almcheck.report.figures import Unit, unit_for
from almcheck.report.limits import figure_of, kind_of
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.report.sections.worksheets import figure_cell
from almcheck.report.verdict import WORDS, headline
from almcheck.workflows.compare.footing import changes_of_footing
from almcheck.workflows.compare.movements import movements
from almcheck.workflows.explain.verdict import measure

_GRAVEST_FIRST = ("breach", "not_evaluated", "flag", None, "pass")


def compare(old: Results, new: Results) -> list[str]:
    unit = max(unit_for(old), unit_for(new), key=lambda one: one.rupees)
    runs = [
        (when, f"{one.name}, as of {long_date(one.as_of)}. {headline(one)}.")
        for when, one in (("Old", old), ("New", new))
    ]
    lines = fields(runs)
    if old.name != new.name:
        lines += paragraph("The two runs name different lenders.")
    if old.as_of > new.as_of:
        lines += paragraph("The old run has the later date. Were the two files given the wrong way round?")
    before, after = ({check.id: check for check in one.checks} for one in (old, new))
    sections = {
        "Verdicts that changed": list(_verdicts(before, after)) or paragraph("None."),
        "Changes of rulebook, policy, assumption or input": [
            line for said in changes_of_footing(old, new) for line in paragraph(said, "- ")
        ]
        or paragraph("None."),
        f"Checks whose figures moved (headroom in {unit.name})": _headroom(old, new, unit),
    }
    moved = dict(movements(old, new, unit))
    if not any(moved.values()):
        moved = {"Statements": paragraph("No figure moved.")}
    for title, body in (sections | moved).items():
        lines += [*heading(title), *body] if body else []
    return lines


def _verdicts(before: dict[str, Check], after: dict[str, Check]) -> Iterator[str]:
    def status(checks: dict[str, Check], name: str) -> str | None:
        return checks[name].status if name in checks else None

    changed = [name for name in after | before if status(before, name) != status(after, name)]
    for name in sorted(changed, key=lambda name: _GRAVEST_FIRST.index(status(after, name))):
        was, now = (WORDS.get(status(checks, name) or "", "Not checked") for checks in (before, after))
        yield from paragraph(f"{was} -> {now}: {(after | before)[name].title} ({name})")
        if name in after and (name in before or after[name].status != "pass"):
            yield from paragraph(after[name].message, depth=3)


def _headroom(old: Results, new: Results, unit: Unit) -> list[str]:
    """Those that lost the most headroom come first."""

    def gained(pair: tuple[Check, Check]) -> Decimal | None:
        return None if pair[0].headroom is None or pair[1].headroom is None else pair[1].headroom - pair[0].headroom

    def scaled(amount: Decimal | None, *, signed: bool = False) -> str:
        return figure(None if amount is None else amount / unit.rupees, signed=signed)

    def value(results: Results, check: Check) -> str:
        if (found := figure_of(results, check)).value is None and (found.low, found.high) != (None, None):
            return str(figure_cell(found, kind_of(check), unit).value)
        return (
            scaled(Decimal(check.value))
            if check.unit == "rupees" and check.value is not None
            else measure(check, check.value)
        )

    before = {check.id: check for check in old.checks}
    pairs = [(before[one.id], one) for one in new.checks if one.id in before]
    moved = [(was, now) for was, now in pairs if (value(old, was), was.headroom) != (value(new, now), now.headroom)]
    rows = [
        [
            now.id,
            value(old, was),
            value(new, now),
            scaled(was.headroom),
            scaled(now.headroom),
            scaled(gained((was, now)), signed=True),
        ]
        for was, now in sorted(moved, key=lambda pair: (gained(pair) is None, gained(pair) or 0))
    ]
    return table(["Check", ">Old value", ">New value", ">Old headroom", ">New headroom", ">Change"], rows)
