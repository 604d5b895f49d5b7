"""The back-test of the policy's behaviour, and what past balances and accounts show."""

from itertools import groupby

from almcheck.model.results import Results
from almcheck.model.results.history import Accounts, BackTest, Balances, History
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.figures import places_to_tell
from almcheck.report.sections.challenge import SHIFT_COLUMNS, shift_rows
from almcheck.report.sections.run_off import working
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart

_SHEET = "Back-test"
_YEARLY = "100*(1-(1-{0}/100)^12)"
NET = "A balance is net of new business, so its fall is the least that can have run off."


def sections(results: Results) -> list[Section]:
    if not (history := results.history):
        return []
    tested = [_back_test(history, history.backtest), *_again(history.backtest)] if history.backtest else []
    return [*tested, *accounts(history), *(working(one) for one in history.balances)]


def covered(balances: Balances) -> str:
    days = list(balances.amounts)
    said = (
        f"{counted(len(days), 'balance')}, for {balances.spacing} from {long_date(days[0])} to {long_date(days[-1])}."
    )
    if balances.since and balances.since > days[0]:
        said += f" After nil balances, its length counts from {long_date(balances.since)}."
    return said + (f" Nothing can rest on them without {listed(balances.missing)}." if balances.missing else "")


def balance_line(balances: Balances, label: str = "") -> Series:
    """It breaks at each gap."""
    before_a_gap, points = {gap.after for gap in balances.gaps}, []
    for day, amount in balances.amounts.items():
        points += [Point(day, float(amount), float(amount)), *[Point(day, None, None)] * (day in before_a_gap)]
    return Series(label, points)


def _back_test(history: History, tested: BackTest) -> Section:
    rows, past = [], {one.id: one for one in history.balances}
    for label, shares in groupby(tested.shares, key=lambda one: one.label):
        rows.append(Row([label], "heading"))
        for one in shares:
            seen = Cell(one.observed_pct, places=places_to_tell(one.observed_pct, one.assumed_pct))
            rows.append(Row([one.bucket_label or "Not known", one.assumed_pct, seen, one.starts, one.status]))
    columns = [
        Column("Up to the end of"),
        Column("Assumed", "percent"),
        Column("Observed", "percent"),
        Column("Start dates", "count"),
        Column("Verdict", "status", 1.3),
    ]
    said = [
        f"{tested.says} A share is flagged where it is kinder than the history: a smaller outflow, or a larger inflow."
    ]
    said += [f"{one} A pass below means only that the balance does not contradict it." for one in tested.unconfirmed]
    if not tested.shares:
        said.append("The policy has no split of the liquidity statement that balances could test.")
    if tested.untested:
        heads = listed(label.lower() for label in tested.untested)
        said.append(f"Not tested, as its split is of repricing alone or could not be too kind: {heads}.")
    used = [past[head] for head in dict.fromkeys(one.head for one in tested.shares) if head in past]
    notes = [*(f"{one.label}: {covered(one)}" for one in used), f"{history.method} {NET}"]
    panels = [Panel([balance_line(one)], caption=one.label) for one in used]
    charts = [TimeChart("Past balances", panels, min(len(panels), 3))] if panels else []
    table = Table(columns, rows, notes=notes)
    return Section("backtest", "Back-test of behaviour", tested.citation, said, [table], _SHEET, charts)


def _again(tested: BackTest) -> list[Section]:
    if tested.limits is None or all(one.status != "flag" for one in tested.shares):
        return []
    changed = [one.title for one in tested.limits if one.would_be != one.status]
    said = (
        "The limits were tested again with the observed run-off in place of each share that was flagged. "
        "Every other share stays as the policy has it. "
        + (f"The verdict would change on: {listed(changed)}." if changed else "No verdict would change.")
    )
    table = Table(SHIFT_COLUMNS, list(shift_rows(tested.limits)))
    return [Section("observed", "Limits under the observed run-off", None, [said], [table], _SHEET)]


def accounts(history: History) -> list[Section]:
    kinds = (
        ("prepayment", "Prepayment of loans", history.loans, "Prepaid"),
        ("withdrawal", "Renewal and early withdrawal", history.deposits, "Withdrawn early"),
    )
    return [
        Section(
            name,
            title,
            history.accounts_citation,
            [history.accounts_says],
            [_months(one, early, renewals=heads is history.deposits) for one in heads],
        )
        for name, title, heads, early in kinds
        if heads
    ]


def _months(found: Accounts, early: str, *, renewals: bool) -> Table:
    columns = [
        Column("Month ended", "date"),
        Column("Accounts", "count"),
        Column("Opening balance", "money"),
        Column("Fell due", "money"),
        Column("Not yet due", "money"),
        Column(early, "money"),
        Column("Monthly rate", "percent", places=3),
        Column("Yearly rate", "percent"),
        *([Column("Renewed", "money"), Column("Share renewed", "percent")] if renewals else []),
    ]

    def cells(key: str, at: slice) -> list[Cell]:
        months = found.months[at]
        opening, due, exposed, left, renewed = (
            sum(getattr(month, name) or 0 for month in months)
            for name in ("opening", "due", "exposed", "early", "renewed")
        )
        rate = float(left / exposed) if exposed else None
        row = [
            Cell(opening),
            Cell(due),
            Cell(exposed, formula=Formula("{0}-{1}", [(key, 2), (key, 3)])),
            Cell(left),
            Cell(None if rate is None else 100 * rate, formula=Formula("100*{0}/{1}", [(key, 5), (key, 4)])),
            Cell(None if rate is None else 100 * (1 - (1 - rate) ** 12), formula=Formula(_YEARLY, [(key, 6)])),
            Cell(renewed),
            Cell(float(100 * renewed / due) if due else None, formula=Formula("100*{0}/{1}", [(key, 8), (key, 3)])),
        ]
        return row[: len(columns) - 2]

    keys = [str(month.end) for month in found.months]
    rows = [
        Row([month.end, month.accounts, *cells(keys[at], slice(at, at + 1))], key=keys[at])
        for at, month in enumerate(found.months)
    ]
    if rows:
        rows.append(Row([Cell("All months", "text"), None, *cells("all", slice(None))], "total", key="all", adds=keys))
    said = [f"These figures cannot be relied on without {listed(found.missing)}."] if found.missing else []
    return Table(columns, rows, found.label, paragraphs=said)
