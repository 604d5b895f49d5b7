"""The sections on the limits without the lender's overrides, on stress scenarios, and on banking and trading books."""

from collections.abc import Iterable

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.challenge import Challenge, RateEffect, Shift
from almcheck.model.wording import listed
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.table import Cell, Column, Row, Section, Table, Value

_SHEET = "Stresses"
# For a table of how limits would stand under other assumptions.
SHIFT_COLUMNS = (
    Column(Message("Limit"), width=4),
    Column(Message("Now"), "percent"),
    Column(Message("Verdict"), "status"),
    Column(Message("Would be"), "percent"),
    Column(Message("Headroom"), "money"),
    Column(Message("Verdict"), "status"),
)


def sections(results: Results) -> list[Section]:
    challenge = results.challenge
    if not challenge:
        return []
    built = [_overrides(challenge), _stresses(results, challenge), _books(results, challenge)]
    return [section for section in built if section]


def shift_rows(shifts: Iterable[Shift]) -> Iterable[Row]:
    for shift in shifts:
        yield Row(
            [shift.title, shift.value, shift.status, shift.would_be_value, shift.would_be_headroom, shift.would_be]
        )


def which_would_change(shifts: Iterable[Shift]) -> Message:
    if titles := [shift.title for shift in shifts if shift.would_be != shift.status]:
        return Message("The verdict would change on: {limits}.", limits=listed(titles))
    return Message("No verdict would change.")


def _overrides(challenge: Challenge) -> Section | None:
    if not challenge.overridden_heads:
        return None
    heads = listed(head.replace("_", " ") for head in challenge.overridden_heads)
    says = sentences(
        Message(
            "The policy’s splits or rates of prepayment change the rulebook’s slotting of {heads}. The limits were "
            "tested again without them.",
            heads=heads,
        ),
        which_would_change(challenge.without_overrides),
    )
    table = Table(SHIFT_COLUMNS, list(shift_rows(challenge.without_overrides)))
    return Section(
        "overrides", Message("Without the lender’s overrides"), paragraphs=[says], tables=[table], sheet=_SHEET
    )


def _stresses(results: Results, challenge: Challenge) -> Section | None:
    if not challenge.stresses:
        return None
    scenarios = []
    turned: list[Row] = []
    for stress in challenge.stresses:
        moved = max(stress.moved.values(), default=None)
        scenarios.append(
            Row(
                [
                    Cell(stress.title, note=stress.says and translatable(stress.says)),
                    stress.citation,
                    moved,
                    *_effect(results, stress),
                ]
            )
        )
        if changed := [shift for shift in stress.limits if shift.would_be != shift.status]:
            turned += [Row([stress.title], "heading"), *shift_rows(changed)]
    says = sentences(
        Message("A scenario shows what would follow if an assumption failed. It changes no verdict in this report."),
        None if turned else Message("None of them would turn a limit’s verdict."),
    )
    columns = [
        Column(Message("Scenario"), width=6),
        Column(Message("Citation"), width=2),
        Column(Message("Amount moved"), "money"),
    ]
    tables = [
        Table([*columns, *_effect_columns(results)], scenarios),
        Table(SHIFT_COLUMNS, turned, title=Message("Verdicts that a scenario would turn")),
    ]
    return Section("stresses", Message("Stress scenarios"), paragraphs=[says], tables=tables, sheet=_SHEET)


def _books(results: Results, challenge: Challenge) -> Section | None:
    if not challenge.books:
        return None
    rows = []
    for book in challenge.books:
        about_book: list[Value] = [label_of_key(book.book), book.rate_sensitive_assets, book.rate_sensitive_liabilities]
        for shock, effect in book.effects.items():
            rows.append(Row([*about_book, int(shock), *_effect(results, effect)]))
            # Only a book's first row names it.
            about_book = [None] * len(about_book)
    columns = [
        Column(Message("Book"), width=2),
        Column(Message("RSA"), "money"),
        Column(Message("RSL"), "money"),
        Column(Message("Rise, bp"), "count"),
    ]
    table = Table([*columns, *_effect_columns(results)], rows)
    return Section(
        "books", Message("Banking and trading books"), challenge.books_citation, tables=[table], sheet=_SHEET
    )


def _effect_columns(results: Results) -> list[Column]:
    earnings = Message("Change in earnings")
    columns = [Column(Message("Amount"), "money", group=earnings), Column(Message("Of NII"), "percent", group=earnings)]
    if results.duration_gap:
        equity = Message("Change in equity")
        columns += [
            Column(Message("Amount"), "money", group=equity),
            Column(Message("Of net worth"), "percent", group=equity),
        ]
    return columns


def _effect(results: Results, effect: RateEffect) -> list[Cell]:
    cells = [Cell(effect.earnings_change), Cell(effect.earnings_change_pct)]
    if results.duration_gap:
        cells += [Cell(effect.equity_change), Cell(effect.equity_change_pct)]
    return cells
