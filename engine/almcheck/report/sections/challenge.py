"""Stress scenarios, the lender's overrides set aside, and the banking and trading books apart."""

from collections.abc import Iterable

from almcheck.model.results import Results
from almcheck.model.results.challenge import Challenge, RateEffect, Shift
from almcheck.model.wording import listed
from almcheck.report.table import Cell, Column, Row, Section, Table

_SHEET = "Stresses"
SHIFT_COLUMNS = (
    Column("Limit", width=4),
    Column("Now", "percent"),
    Column("Verdict", "status"),
    Column("Would be", "percent"),
    Column("Headroom", "money"),
    Column("Verdict", "status"),
)


def sections(results: Results) -> list[Section]:
    if not (challenge := results.challenge):
        return []
    found = [_overrides(challenge), _stresses(results, challenge), _books(results, challenge)]
    return [section for section in found if section]


def _overrides(challenge: Challenge) -> Section | None:
    if not challenge.overridden_heads:
        return None
    changed = [shift.title for shift in challenge.without_overrides if shift.would_be != shift.status]
    heads = listed(head.replace("_", " ") for head in challenge.overridden_heads)
    said = (
        f"The policy’s splits or rates of prepayment change the rulebook’s slotting of {heads}. "
        "The limits were tested again without them. "
        + (f"The verdict would change on: {listed(changed)}." if changed else "No verdict would change.")
    )
    table = Table(SHIFT_COLUMNS, list(shift_rows(challenge.without_overrides)))
    return Section("overrides", "Without the lender’s overrides", paragraphs=[said], tables=[table], sheet=_SHEET)


def _stresses(results: Results, challenge: Challenge) -> Section | None:
    if not challenge.stresses:
        return None
    scenarios = [
        Row(
            [
                Cell(one.title, note=one.says),
                one.citation,
                max(one.moved.values(), default=None),
                *_effect(results, one),
            ]
        )
        for one in challenge.stresses
    ]
    columns = [Column("Scenario", width=6), Column("Citation", width=2), Column("Amount moved", "money")]
    limits: list[Row] = []
    for one in challenge.stresses:
        if changed := [shift for shift in one.limits if shift.would_be != shift.status]:
            limits += [Row([one.title], "heading"), *shift_rows(changed)]
    said = "A scenario shows what would follow if an assumption failed. It changes no verdict in this report."
    said += "" if limits else " None of them would turn a limit’s verdict."
    tables = [
        Table([*columns, *_effect_columns(results)], scenarios),
        Table(SHIFT_COLUMNS, limits, title="Verdicts that a scenario would turn"),
    ]
    return Section("stresses", "Stress scenarios", paragraphs=[said], tables=tables, sheet=_SHEET)


def _books(results: Results, challenge: Challenge) -> Section | None:
    if not challenge.books:
        return None
    rows: list[Row] = []
    for book in challenge.books:
        name = book.book.capitalize()
        for position, (shock, effect) in enumerate(book.effects.items()):
            sizes = (name, book.rate_sensitive_assets, book.rate_sensitive_liabilities)
            rows.append(Row([*(None if position else size for size in sizes), int(shock), *_effect(results, effect)]))
    columns = [Column("Book", width=2), Column("RSA", "money"), Column("RSL", "money"), Column("Rise, bp", "count")]
    table = Table([*columns, *_effect_columns(results)], rows)
    return Section("books", "Banking and trading books", challenge.books_citation, tables=[table], sheet=_SHEET)


def shift_rows(shifts: Iterable[Shift]) -> Iterable[Row]:
    for one in shifts:
        yield Row([one.title, one.value, one.status, one.would_be_value, one.would_be_headroom, one.would_be])


def _effect_columns(results: Results) -> list[Column]:
    measures = [
        ("Change in earnings", "Of NII"),
        *([("Change in equity", "Of net worth")] if results.duration_gap else []),
    ]
    return [
        column
        for group, base in measures
        for column in (Column("Amount", "money", group=group), Column(base, "percent", group=group))
    ]


def _effect(results: Results, effect: RateEffect) -> list[Cell]:
    equity = [effect.equity_change, effect.equity_change_pct] if results.duration_gap else []
    return [Cell(figure) for figure in (effect.earnings_change, effect.earnings_change_pct, *equity)]
