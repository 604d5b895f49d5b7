import random
from decimal import Decimal

import pytest

import almcheck
from almcheck.model.catalogue import InLanguage
from almcheck.model.resources import DEMO
from almcheck.report.sections import sections
from almcheck.report.table import Cell
from almcheck.workflows.explain.accounts import page_of, write_accounts
from lender import NBFC, row, write_book


@pytest.mark.parametrize(
    ("book", "sections_"), [("hfc/alm.yaml", ("liquidity", "rates-")), ("bank/alm-2010.yaml", "rates-")]
)
def test_the_accounts_of_any_figure_of_a_statement_add_up_to_it(tmp_path, book, sections_):
    found = [section for section in sections(almcheck.check(DEMO / book)) if section.id.startswith(sections_)]
    cells = [cell for section in found for table in section.tables for line in table.rows for cell in line.cells]
    linked = [cell for cell in cells if isinstance(cell, Cell) and cell.address and isinstance(cell.value, Decimal)]
    running = [cell for cell in linked if ".gap.to_" in cell.address]
    for cell in (*random.Random(3).sample(linked, 4), running[2], running[-3]):
        write_accounts(DEMO / book, cell.address, tmp_path / "list")
        assert page_of(tmp_path / "list", "", 0, 1).total == cell.value, cell.address


def test_a_list_is_paged_largest_first_and_searched_by_any_part_of_an_id(tmp_path):
    rows = [
        row("term_loans", 100 + number, "2030-01-01", id=f"Hl{number:03}", housing="individual")
        for number in range(120)
    ]
    path = write_book(tmp_path, NBFC, [*rows, row("term_loans", 5, "2030-01-01", id="x")], prepare=["hfc_limits"])
    write_accounts(path, "hfc_limits.individuals", tmp_path / "list")
    third = page_of(tmp_path / "list", "", 100, 50)
    assert (third.count, [account.id for account in third.accounts]) == (
        121,
        [*(f"Hl{n:03}" for n in range(19, -1, -1)), "x"],
    )
    assert (third.accounts[-1].note, third.accounts[-1].row) == ("Depends on the housing column", 122)
    assert "निर्भर" in InLanguage("hi").say(third.accounts[-1].note)
    found = page_of(tmp_path / "list", "hL11", 0, 50)
    assert (found.count, found.total) == (10, sum(range(210, 220)))
    assert page_of(tmp_path / "list", "none", 50, 50).count == 0
