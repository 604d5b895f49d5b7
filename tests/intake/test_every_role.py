"""What is true of a main file is true of a file in any other role, in every format.

Each role has a sound table. Each trait spoils it in one way, and must be caught wherever it can occur.
"""

from dataclasses import dataclass, field, replace

import pytest

from almcheck import Refusal
from almcheck.intake import history
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.projections import PROJECTION_COLUMNS
from almcheck.intake.source import LedgerSource, Source
from intake.reading import COLUMNS, CREDIT_HEADS, HEADS, new_reader
from intake.shapes import WRITERS, Page, can_hold, write
from lender import NBFC, run_file, write_book

SETTINGS = {"unit": "crore", "fx": {"USD": 80}}
LOANS = {"head": "term_loans"}


@dataclass(frozen=True)
class Role:
    """`figures` has our name for each column of numbers, by its kind. Such a column is headed by its kind."""

    columns: tuple
    page: Page
    figures: dict
    constants: dict = field(default_factory=dict)
    is_dated: bool = True


ACCOUNTS = Page(["id", "money", "rate", "tenure"], [["A1", 41.5, 9.5, 36], ["A2", 17.25, 10.5, 48]])
LOAN_FIGURES = {"money": "amount", "rate": "coupon"}
ROLES = {
    "positions": Role(COLUMNS, ACCOUNTS, LOAN_FIGURES | {"tenure": "term_months"}, LOANS),
    "lookup": Role(COLUMNS, ACCOUNTS, {"money": "provision", "rate": "coupon", "tenure": "term_months"}, LOANS),
    "trial_balance": Role(
        TRIAL_BALANCE_COLUMNS,
        Page(["id", "head", "money"], [["G1", "cash", 41.5], ["G2", "bonds", 41.5]]),
        {"money": "amount"},
    ),
    "curves": Role(
        CURVE_COLUMNS, Page(["curve", "tenor", "rate"], [["gsec", "1y", 6.5], ["gsec", "5y", 7.25]]), {"rate": "rate"}
    ),
    "cash_flows": Role(
        CASH_FLOW_COLUMNS,
        Page(["id", "date", "money"], [["A1", "2027-01-31", 41.5], ["A1", "2028-01-31", 17.25]]),
        {"money": "principal"},
    ),
    "projections": Role(
        PROJECTION_COLUMNS,
        Page(["item", "date", "money"], [["cash", "2026-10-31", 41.5], ["bonds", "2026-11-30", 17.25]]),
        {"money": "amount"},
    ),
    "balances": Role(
        history.BALANCE_COLUMNS,
        Page(["date", "head", "money"], [["2026-07-31", "cash", 41.5], ["2026-08-31", "cash", 17.25]]),
        {"money": "amount"},
        is_dated=False,
    ),
    "loans": Role(
        history.LOAN_COLUMNS,
        Page(["id", "date", "money", "rate"], [["A1", "2026-07-31", 41.5, 9.5], ["A1", "2026-08-31", 17.25, 9.5]]),
        LOAN_FIGURES,
        LOANS,
        is_dated=False,
    ),
}


@dataclass(frozen=True)
class Trait:
    """It needs a figure of some kind, or one of our columns. `raises` is the doubt, or None for a harmless trait."""

    needs: str
    raises: str | None
    title: str = ""
    note: str = ""
    name: str = ""
    heading: str = ""
    cells: tuple = ()
    beside: tuple = ()

    def __str__(self):
        return "-".join(map(str, filter(None, vars(self).values())))


UNIT, CURRENCY, DATE, UNREAD = "stated_unit", "stated_currency", "stated_date", "unread_columns"
TRAITS = [
    Trait("", None),
    Trait("money", None, title="Sample Finance, as on 30 September 2026 (Rs in crore)", heading="Balance (Rs)"),
    Trait("money", UNIT, title="(All figures in lakh rupees)"),
    Trait("money", UNIT, title="Position in lakh of Sample Bank"),
    Trait("money", UNIT, title="राशि लाख में"),
    Trait("money", UNIT, title="Amounts in rupees"),
    Trait("money", UNIT, note="Note: all amounts are in thousands"),
    Trait("money", UNIT, name="Rs lakh"),
    Trait("money", UNIT, heading="Balance (Rs lakh)"),
    Trait("money", UNIT, beside=("Unit", "Crore", "Lakh")),
    Trait("", CURRENCY, title="Position in US dollars"),
    Trait("", CURRENCY, note="All figures are in USD"),
    Trait("", CURRENCY, name="USD"),
    Trait("money", CURRENCY, heading="Balance (USD)"),
    Trait("", DATE, title="Position as on 31 March 2026"),
    Trait("", DATE, name="As on 31-03-2026"),
    Trait("", DATE, beside=("As on date", "31-03-2026", "31-03-2026")),
    Trait("rate", "fraction_rates", cells=(0.095, 0.105)),
    Trait("rate", UNIT, heading="ROI (% per month)"),
    Trait("rate", UNIT, heading="Monthly ROI"),
    Trait("rate", UNIT, heading="Rate p.m."),
    Trait("rate", UNIT, heading="Rate (bps)"),
    Trait("rate", UNIT, title="Rates are in basis points"),
    Trait("rate", UNIT, note="Note: interest rates are per month"),
    Trait("rate", UNIT, beside=("Rate Basis", "Per annum", "Per month")),
    Trait("rate", None, heading="ROI (monthly rests)", title="After the rate cut of 25 bps"),
    Trait("rate", None, heading="Rate % p.a. payable monthly", beside=("Rate Reset", "Monthly", "Yearly")),
    Trait("coupon", UNIT, heading="Flat ROI"),
    Trait("coupon", UNIT, title="Vehicle loans at a flat rate"),
    Trait("coupon", None, title="Loans for the purchase of a flat", beside=("Property", "Flat", "Flat")),
    Trait("tenure", UNIT, heading="Tenure (Yrs)"),
    Trait("tenure", UNIT, heading="TenorDays"),
    Trait("tenure", UNIT, beside=("Tenure Unit", "M", "Y")),
    Trait("tenure", None, heading="Tenure in months", beside=("Tenure Unit", "Months", "Months")),
    Trait("currency", UNREAD, beside=("CCY", "INR", "USD")),
    Trait("currency", None, beside=("Remarks", "NULL", "-")),
    Trait("asset_class", UNREAD, beside=("Asset Classification", "Standard", "Doubtful")),
    Trait("interest_method", UNREAD, beside=("Interest Type", "Reducing", "Flat")),
    Trait("interest_method", UNREAD, beside=("Calculation", "Flat", "Flat")),
    Trait("interest_method", None, beside=("Interest Type", "Reducing", "Reducing")),
    Trait("own_share", UNREAD, beside=("Assigned %", 0, 90)),
    Trait("own_share", UNREAD, beside=("Co-lender share %", "NA", "80%")),
    Trait("own_share", UNREAD, beside=("Our Share", 100, 20)),
    Trait("own_share", None, beside=("Assigned %", 0, "-")),
    Trait("own_share", None, beside=("Assigned To", "R Rao", "S Sen")),
    Trait("interest", UNREAD, beside=("Interest Due", 0, 1.5)),
    Trait("until", UNREAD, beside=("To Date", "2026-12-31", "2026-12-31")),
    Trait("money", "refused", cells=(41.5, "#N/A")),
    Trait("rate", "refused", cells=(9.5, "#N/A")),
]


def spoilt(page, trait, figure):
    headings, rows = list(page.headings), [list(row) for row in page.rows]
    if trait.heading:
        headings[page.headings.index(figure)] = trait.heading
    for row, cell in zip(rows, trait.cells, strict=False):
        row[page.headings.index(figure)] = cell
    for row, cell in zip([headings, *rows], trait.beside, strict=False):
        row.append(cell)
    return Page(headings, rows, trait.title, trait.note, trait.name)


def read_as(folder, name, file, columns):
    """The batches, and the reader that gave them."""
    role, source = ROLES[name], {"file": file, "columns": columns, "constants": ROLES[name].constants}
    if name == "lookup":
        (folder / "main.csv").write_text("id,amount\nA1,50\nA2,60\n")
        source |= {"file": "main.csv", "lookups": [{"file": file, "key": "id"}]}
    schema = [replace(column, choices=HEADS) if column.name in ("head", "item") else column for column in role.columns]
    reader = new_reader(folder, settings=SETTINGS)
    sources = [(LedgerSource if name == "trial_balance" else Source).model_validate(source)]
    batches = list(reader.read(sources, schema, lambda batch: batch, role=name, credit_heads=CREDIT_HEADS))
    reader.faults.refuse_if_any()
    return batches, reader


def cases():
    for name, role in ROLES.items():
        for trait in TRAITS:
            if trait.needs in ("", *role.figures, *(column.name for column in role.columns)):
                yield pytest.param(name, trait, id=f"{name}-{trait}")


@pytest.mark.parametrize(("name", "trait"), list(cases()))
def test_a_trait_has_one_effect_in_every_role_and_format(tmp_path, name, trait):
    role, figure = ROLES[name], "rate" if trait.needs == "coupon" else trait.needs
    page = spoilt(role.page, trait, figure)
    columns = {ours: (kind == figure and trait.heading) or kind for kind, ours in role.figures.items()}
    expected = set() if trait.raises is None or (trait.raises == DATE and not role.is_dated) else {trait.raises}
    found = {}
    for suffix in (suffix for suffix in WRITERS if can_hold(suffix, page)):
        try:
            batches, reader = read_as(tmp_path, name, write(tmp_path, suffix, page), columns)
        except Refusal as refusal:
            # In a printed report, a note whose words fall under the headings cannot be told from a spoilt row.
            if not (suffix == "txt" and trait.note and "row 4" in str(refusal)):
                found[suffix] = {"refused" if "#N/A" in str(refusal) else str(refusal)}
        else:
            assert sum(map(len, batches)) == 2
            found[suffix] = {doubt.kind for doubt in reader.doubts}
            assert trait.raises != UNREAD or any(doubt.grave for doubt in reader.doubts)
    assert {suffix: kinds for suffix, kinds in found.items() if kinds != expected} == {}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("name", ["positions", "lookup"])
@pytest.mark.parametrize("blank", ["#N/A", "NULL", "-", "NA", "n/a", "#REF!", "\\N", "(blank)", "Err:502", "—"])
def test_a_placeholder_is_no_name(tmp_path, name, suffix, blank):
    rows = [["A1", 41.5, "Nair", "E-2024"], ["A2", 17.25, blank, blank]]
    file = write(tmp_path, suffix, Page(["id", "money", "customer", "pool"], rows))
    (batch,), _ = read_as(tmp_path, name, file, {ROLES[name].figures["money"]: "money"})
    assert [batch.cell(column, at) for column in ("customer", "pool") for at in (0, 1)] == ["Nair", "", "E-2024", ""]


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("name", ["cash_flows", "loans"])
@pytest.mark.parametrize("blank", ["#N/A", "NULL", "-"])
def test_a_placeholder_will_not_do_for_an_id_that_is_needed(tmp_path, name, suffix, blank):
    role = ROLES[name]
    page = replace(role.page, rows=[role.page.rows[0], [blank, *role.page.rows[1][1:]]])
    with pytest.raises(Refusal, match=r"row 3, column id"):
        read_as(tmp_path, name, write(tmp_path, suffix, page), {ours: kind for kind, ours in role.figures.items()})


BUCKETS = "1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y".split(",")  # noqa: SIM905
RETURN = Page(
    ["Particulars", *BUCKETS, "money"],
    [["A. Total Outflows", *[100] * 10, 1000], ["B. Total Inflows", *[100] * 10, 1000]],
)
OF_A_RETURN = [
    *(trait for trait in TRAITS if trait.needs in ("", "money") and not (trait.beside or trait.heading or trait.cells)),
    Trait("money", UNIT, heading="Total (Rs lakh)"),
    Trait("money", None, title="Million Homes Limited: rupee statement (Cr)"),
]


@pytest.mark.parametrize("trait", OF_A_RETURN, ids=str)
def test_a_filed_return_is_read_likewise(tmp_path, trait):
    page = spoilt(RETURN, replace(trait, heading=trait.heading or "Total"), "money")
    found = {}
    for suffix in (suffix for suffix in WRITERS if can_hold(suffix, page)):
        filed = {"structural_liquidity": write(tmp_path, suffix, page)}
        try:
            results = run_file(write_book(tmp_path, NBFC, [{"head": ""}], positions=[], filed=filed, **SETTINGS))
        except Refusal as refusal:
            found[suffix] = "the return is in" in str(refusal) or str(refusal)
        else:
            found[suffix] = results.check("data.reliable").status != "pass"
    assert found == dict.fromkeys(found, trait.raises is not None)
