"""What the second step says of a table that lacks dates which a run will ask for."""

from contextlib import suppress
from dataclasses import dataclass

from almcheck.folder.codes.coded_table import CodedTable
from almcheck.folder.contents import Contents
from almcheck.folder.entries.distinct_cells import distinct_cells
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.intake.source import folded
from almcheck.model.refusal import Refusal

# Each of these gives a row's maturity, or helps to.
_GIVE_A_MATURITY = ("maturity_date", "instalments_left", "term_months", "instalment")


@dataclass(frozen=True)
class UndatedList:
    """A list of accounts with their asset classes and no maturities, as a list of NPAs often is."""

    # The table that has most of its accounts, if any has some. It is then further columns for that table.
    owner: AccountTable | None


def undated_list(table: AccountTable) -> UndatedList | None:
    if not _is_a_register(table) or not table.fits:
        return None
    given = {*table.layout.positions, *(name for name, value in table.source.constants.items() if value)}
    if "asset_class" not in given or given.intersection(_GIVE_A_MATURITY):
        return None
    ours = set(map(folded, distinct_cells(table, "id")))
    owner = None
    most = 0
    for other in tables_of(table.folder):
        if other.loc != table.loc and _is_a_register(other) and other.fits:
            with suppress(Refusal):
                shared = len(ours.intersection(map(folded, distinct_cells(other, "id"))))
                if shared > most and 2 * shared >= len(ours):
                    owner = other
                    most = shared
    return UndatedList(owner)


def _is_a_register(table: AccountTable) -> bool:
    return bool(table.folder.rulebook.asset_liability) and not table.is_small and table.kind == "accounts"


def floating_without_reset(table: AccountTable, contents: Contents) -> int:
    """How many rows float with no reset date, less those whose head the policy gives a time to reset."""
    rulebook = table.folder.rulebook.asset_liability
    if not rulebook or not contents.floating_without_reset:
        return contents.floating_without_reset
    with suppress(Refusal):
        lags = table.folder.policy.at(("repricing_lag",))
        if isinstance(lags, dict) and lags:
            has_lag = {row.key: bool(lags.get(row.head)) for row in CodedTable(table, rulebook).codes}
            # Where several headings decide the head, the rows are counted under no one code.
            all_have = bool(has_lag) and all(has_lag.values())
            return sum(rows for code, rows in contents.floating_by_code.items() if not has_lag.get(code, all_have))
    return contents.floating_without_reset
