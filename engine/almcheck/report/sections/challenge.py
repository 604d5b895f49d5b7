"""The sections on the limits without the lender's overrides, on stress scenarios, and on banking and trading books."""

from collections.abc import Iterable, Mapping

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.challenge import Challenge, RateEffect, Shift, StressResult
from almcheck.model.wording import listed
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.origins import Figure, InStatement, Origin
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.tracing import rates as origins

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


def shift_rows(shifts: Iterable[Shift], assuming: str | None = None) -> Iterable[Row]:
    """`assuming` says in a sentence what was changed."""
    for shift in shifts:
        now = Origin(check=shift.id)
        says = [Message("This limit was tested again, on the same accounts."), *filter(None, [assuming])]
        would_be = Origin(says, [Figure(shift.title, shift.value, "percent", now)])
        yield Row(
            [shift.title, shift.value, shift.status, shift.would_be_value, shift.would_be_headroom, shift.would_be],
            origins=[None, now, None, would_be, would_be],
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
    assuming = Message("The regulator's slotting took the place of the policy's.")
    table = Table(SHIFT_COLUMNS, list(shift_rows(challenge.without_overrides, assuming)))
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
                ],
                origins=[None, None, *_stress_origins(results, stress)],
            )
        )
        if changed := [shift for shift in stress.limits if shift.would_be != shift.status]:
            turned += [Row([stress.title], "heading"), *shift_rows(changed, _about(stress))]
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


def _about(stress: StressResult) -> str:
    return translatable(stress.says) if stress.says else stress.title


def _stress_origins(results: Results, stress: StressResult) -> list[Origin]:
    """Of the amount moved, and of the effects. Amounts are moved in sums, so no one account has a part in a move."""
    liquidity = results.statements.structural_liquidity
    totals = [origins.sensitive(results, side) for side in ("assets", "liabilities")]
    if liquidity and "structural_liquidity" in stress.moved:
        totals = [f"structural_liquidity.{side}.to_{liquidity.buckets[-1].id}" for side in ("inflows", "outflows")]
    after_moves = Origin([_about(stress), Message("The scenario moves a part of these to other buckets.")], totals)
    if stress.moved.get(origins.RATE) or stress.shock_bp is None:
        return [after_moves] * 5
    return [after_moves, *_effect_origins(results, stress, stress.shock_bp)]


def _effect_origins(
    results: Results, effect: RateEffect, shock: int | Mapping[str, int], book: str | None = None
) -> list[Origin]:
    earnings = origins.earnings_change(results, shock, effect.earnings_change, book)
    equity = origins.equity_change(results, shock, effect.equity_change, book)
    return [
        origins.titled(earnings),
        origins.share_of(earnings, origins.net_interest_income(results)),
        origins.titled(equity),
        origins.share_of(equity, origins.net_worth(results)),
    ]


def _books(results: Results, challenge: Challenge) -> Section | None:
    if not challenge.books:
        return None
    rows = []
    for book in challenge.books:
        about_book: list[Value] = [label_of_key(book.book), book.rate_sensitive_assets, book.rate_sensitive_liabilities]
        only = None if book.book == "together" else book.book
        of_book = [
            Origin(accounts=InStatement(origins.sensitive(results, side), book=only))
            for side in ("assets", "liabilities")
        ]
        for shock, effect in book.effects.items():
            of_figures = [None, *of_book, None, *_effect_origins(results, effect, int(shock), only)]
            rows.append(Row([*about_book, int(shock), *_effect(results, effect)], origins=of_figures))
            # Only a book's first row names it.
            about_book = [None] * len(about_book)
    columns = [
        Column(Message("Book"), width=2),
        Column(Message("RSA"), "money"),
        Column(Message("RSL"), "money"),
        Column(Message("Rise, bp"), "count", is_name=True),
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
