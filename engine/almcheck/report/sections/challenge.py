"""The sections on the limits without the lender's overrides, on stress scenarios, and on banking and trading books."""

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.challenge import Challenge
from almcheck.model.wording import listed
from almcheck.report.labels import label_of_key
from almcheck.report.origins import InStatement, Origin
from almcheck.report.sections.rate_effects import effect_cells, effect_columns, effect_origins
from almcheck.report.sections.shifts import SHIFT_COLUMNS, shift_rows, which_would_change
from almcheck.report.sections.stresses import SHEET, stress_sections
from almcheck.report.table import Column, Row, Section, Table, Value
from almcheck.report.tracing import rates as origins


def sections(results: Results) -> list[Section]:
    challenge = results.challenge
    if not challenge:
        return []
    built = [_overrides(results, challenge), *stress_sections(results, challenge.stresses), _books(results, challenge)]
    return [section for section in built if section]


def _overrides(results: Results, challenge: Challenge) -> Section | None:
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
    table = Table(SHIFT_COLUMNS, list(shift_rows(results, challenge.without_overrides, assuming)))
    return Section(
        "overrides", Message("Without the lender’s overrides"), paragraphs=[says], tables=[table], sheet=SHEET
    )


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
            of_figures = [None, *of_book, None, *effect_origins(results, effect, int(shock), only)]
            rows.append(Row([*about_book, int(shock), *effect_cells(results, effect)], origins=of_figures))
            # Only a book's first row names it.
            about_book = [None] * len(about_book)
    columns = [
        Column(Message("Book"), width=2),
        Column(Message("RSA"), "money"),
        Column(Message("RSL"), "money"),
        Column(Message("Rise, bp"), "count", is_name=True),
    ]
    table = Table([*columns, *effect_columns(results)], rows)
    return Section("books", Message("Banking and trading books"), challenge.books_citation, tables=[table], sheet=SHEET)
