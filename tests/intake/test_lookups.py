import hashlib
import random

import openpyxl
import pytest
from pydantic import ValidationError

from almcheck.intake.source import Source
from almcheck.model.refusal import Refusal
from intake.reading import LOANS, read, read_sources, refusal

BY_CODE = {"lookups": [{"file": "map.csv", "key": "Code"}]}
REGISTER = {"lookups": [{"file": "map.csv", "key": {"id": "Loan"}, "optional": True}], **LOANS}


def coded(folder, table, codes):
    (folder / "map.csv").write_text(table, encoding="utf-8")
    return "id,Code,amount\n" + "".join(f"A{at},{code},{10 * at}\n" for at, code in enumerate(codes, 1))


def coupons(folder, entries, codes):
    table = "Code,coupon\n" + "".join(f"{entry},{at}\n" for at, entry in enumerate(entries, 1))
    return [int(text) for text in read(folder, coded(folder, table, codes), **BY_CODE, **LOANS)["coupon"]]


@pytest.mark.parametrize(
    ("entries", "codes", "found"),
    [
        (["4*", "45", "1100..1199", "1150"], ["4", "41", "45", "1100", "1150", "1199"], [1, 1, 2, 3, 4, 3]),
        (["90..110", "111..999"], ["90", "100", "0110", "111"], [1, 1, 1, 2]),
        (["GL9..GL11", "GL12..GL200"], ["gl10", "GL12", "GL100"], [1, 2, 2]),
        (["10-100..12-999", "AA..AF"], ["11-000", "ac"], [1, 2]),
        (["0071", "1200.0", '="0093"'], ["71", "1200", "93.0"], [1, 2, 3]),
        (["007", "7", "0*"], ["7", "007", "01"], [2, 1, 3]),
        (["Home  Loan", "ÉPARGNE", "गृह"], [" home loan ", "épargne", "गृह"], [1, 2, 3]),
        (["A*", "B*"], ["A*", "Bx"], [1, 2]),
    ],
)
def test_a_code_finds_its_entry(tmp_path, entries, codes, found):
    assert coupons(tmp_path, entries, codes) == found


@pytest.mark.parametrize(
    ("entry", "code"), [("100..199", "1500"), ("100..199", "15"), ("A1..A99", "B5"), ("100..199", "150x"), ("*", "")]
)
def test_a_pattern_takes_in_nothing_else(tmp_path, entry, code):
    book = coded(tmp_path, f"Code,head\n{entry},cash\n", [code])
    assert "no entry in map.csv" in refusal(tmp_path, book, **BY_CODE)


@pytest.mark.parametrize("entries", ["B,cash\n", "A,cash\nA,bonds\n", "A,\n"], ids=["none", "rivals", "blank"])
def test_a_code_that_cannot_be_placed_names_its_lookup(tmp_path, entries):
    with pytest.raises(Refusal) as caught:
        read(tmp_path, coded(tmp_path, f"Code,head\n{entries}", ["A"]), **BY_CODE)
    (fault,) = caught.value.faults
    assert (fault.kind, fault.file, fault.subject) == ("unmatched_key", "book.csv", "map.csv")


@pytest.mark.parametrize("seed", range(5))
def test_matching_agrees_with_a_plain_search(tmp_path, seed):
    chance = random.Random(seed)
    edges = sorted(chance.sample(range(1, 3000), 20))
    spans = list(zip(edges[::2], edges[1::2], strict=True))
    exact, prefixes = chance.sample(range(1, 99_999), 30), chance.sample(range(31, 99), 6)

    def plainly(code):
        fitting = [at for at, (low, high) in enumerate(spans, 31) if low <= code <= high]
        fitting += [at for at, prefix in enumerate(prefixes, 41) if str(code).startswith(str(prefix))]
        return [exact.index(code) + 1] if code in exact else fitting

    codes = [code for code in [*exact, *edges, *chance.sample(range(1, 9999), 400)] if len(plainly(code)) == 1]
    entries = [*exact, *(f"{low}..{high}" for low, high in spans), *(f"{prefix}*" for prefix in prefixes)]
    assert coupons(tmp_path, entries, codes) == [plainly(code)[0] for code in codes]


@pytest.mark.parametrize("batch_rows", [None, 2])
def test_every_unmatched_code_is_named_at_once_with_its_amount(tmp_path, batch_rows):
    book = coded(tmp_path, "Code,head\nOK,cash\n", ["P", "Q", "OK", "R", "S", "T", "U", "p", "OK"])
    said = refusal(tmp_path, book, batch_rows=batch_rows, **BY_CODE)
    assert "6 codes have no entry in map.csv, with Rs 330.00 at stake" in said
    assert '"P" (Rs 90.00, 2 rows), "U" (Rs 70.00, 1 row), "T"' in said
    assert "\n" not in said


def test_the_amount_at_stake_is_of_the_whole_file(tmp_path, monkeypatch):
    monkeypatch.setattr("almcheck.intake.reader.MOST_BAD_ROWS", 30)
    book = coded(tmp_path, "Code,head\nOK,cash\n", ["X"] * 100)
    assert "(Rs 50,500.00, 100 rows)" in refusal(tmp_path, book, batch_rows=10, **BY_CODE)


@pytest.mark.parametrize("entries", [("41", "41"), ("4*", "41*"), ("4*", "40..49"), ("041", "0041")])
def test_two_entries_must_agree_in_what_is_used(tmp_path, entries):
    table = "Code,Name,head\n{},One,cash\n{},Two,{}\n"
    assert read(tmp_path, coded(tmp_path, table.format(*entries, "CASH"), ["41"]), **BY_CODE)["head"] == ["cash"]
    said = refusal(tmp_path, coded(tmp_path, table.format(*entries, "bonds"), ["41"]), **BY_CODE)
    assert 'two entries in map.csv that differ: "41" (Rs 10.00, 1 row; see row 2 and row 3 there)' in said


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Code,head\nX,cash\nY,\n", 'no head in map.csv: "Y" (Rs 50.00, 2 rows; see row 3 there)'),
        ("Code,head\nX,cash\nY,bondz\n", 'map.csv, row 3, column head: "bondz"'),
        ("Code,head\nX,cash\nY,cash\n19..10,cash\n", 'map.csv, row 4, column Code: "19..10": this range ends before'),
        ("Kode,head\nX,cash\n", 'map.csv: "Code": no column has this heading'),
        ("Code,head,Amount\nX,cash,5\nY,cash,5\n", "book.csv and lookup 1 (map.csv) each have a column"),
        ("Code,head\nX,cash\nY,cash,bonds\nZ,cash\n", "map.csv, row 3: this row has more cells"),
    ],
)
def test_a_fault_of_the_lookup_is_named_there(tmp_path, table, words):
    assert words in refusal(tmp_path, coded(tmp_path, table, ["X", "Y", "Y"]), **BY_CODE)


def test_take_settles_a_clash(tmp_path):
    book = coded(tmp_path, "Code,head,amount\nX,cash,7\n", ["X"])
    lookup = {"file": "map.csv", "key": "Code"}
    assert read(tmp_path, book, lookups=[lookup | {"take": ["head"]}])["amount"] == ["10.00"]
    renamed = [lookup | {"take": {"head": "head", "Held": "amount"}}]
    assert read(tmp_path, book, lookups=renamed, columns={"provision": "Held"})["provision"] == ["7.00"]
    assert "both `constants` and lookup 1" in refusal(tmp_path, book, lookups=renamed, **LOANS)


def test_lookups_chain_and_feed_values_and_filters(tmp_path):
    book = coded(tmp_path, "Code,Family,Live\nX,H,Y\nY,B,Y\nZ,gone,N\n", ["X", "Y", "Z"])
    (tmp_path / "families.csv").write_text("Family,Kind\nH,loan\nB,bonds\ngone,\n")
    source = {
        "lookups": [*BY_CODE["lookups"], {"file": "families.csv", "key": "Family"}],
        "columns": {"head": "Kind"},
        "values": {"head": {"loan": "term_loans"}},
        "where": {"Live": "Y"},
    }
    found = read(tmp_path, book, **source)
    assert (found["head"], found.left_out) == (["term_loans", "bonds"], {"Live is not Y": 1})
    said = refusal(tmp_path, book + "A9,NEW,5\n", **source)
    assert '"NEW"' in said
    assert "families.csv" not in said


def test_a_row_that_is_left_out_needs_no_entry(tmp_path):
    book = coded(tmp_path, "Code,head\nX,cash\n", ["X", "Y", "X"]) + "Total,,60\n"
    assert read(tmp_path, book, where={"Code": "X"}, **BY_CODE)["id"] == ["A1", "A3"]


def test_a_key_of_two_columns(tmp_path):
    (tmp_path / "map.csv").write_text("GL,Sub,coupon\n10,1,1\n10,*,2\n1,01,3\n2*,5..7,4\n")
    book = "id,GL,Sub,amount\nA,10,1,1\nB,10,9,3\nC,1,1,7\nD,21,6,15\n"
    lookups = [{"file": "map.csv", "key": ["GL", "Sub"]}]
    assert read(tmp_path, book, lookups=lookups, **LOANS)["coupon"] == ["1", "2", "3", "4"]
    assert '"21 / 8"' in refusal(tmp_path, book + "E,21,8,2\n", lookups=lookups, **LOANS)


def test_a_lookup_has_its_own_unit_dates_and_marks(tmp_path):
    (tmp_path / "map.csv").write_text(
        "Register\nLoan;provision;npa_date;coupon\nA;1,25;03/04/2026;0,09\nB;2;03/25/2026;0,1\n"
    )
    lookup = REGISTER["lookups"][0] | {"unit": "lakh", "rates": "fraction"}
    found = read(tmp_path, "id,amount,start_date\nA,1.5,25/03/2020\nC,2,\n", unit="crore", lookups=[lookup], **LOANS)
    assert (found["provision"], found["npa_date"], found["coupon"]) == (
        ["125000.00", ""],
        ["2026-03-04", ""],
        ["9", ""],
    )


def test_a_lookup_on_another_sheet_with_codes_stored_as_numbers(tmp_path):
    book = openpyxl.Workbook()
    for sheet, rows in (
        ("Book", [["id", "Code", "amount"], ["A", "0042", 5]]),
        ("Map", [["Code", "head"], [42, "cash"]]),
    ):
        for cells in rows:
            (book[sheet] if sheet in book else book.create_sheet(sheet)).append(cells)
    book.save(tmp_path / "a.xlsx")
    lookups = [{"file": "a.xlsx", "sheet": "Map", "key": "Code"}]
    assert read(tmp_path, None, name="a.xlsx", sheet="Book", lookups=lookups)["head"] == ["cash"]


def test_a_register_is_listed_once_and_its_strays_are_flagged(tmp_path):
    table = "Loan,provision\nA1,1\nB1,2\nZ9,3\n,4\nA1,1\nTotal,11\n"
    for name, text in {"map.csv": table, "a.csv": "id,amount\nA1,9\nA2,8\n", "b.csv": "id,amount\nB1,7\n"}.items():
        (tmp_path / name).write_text(text)
    found = read_sources(tmp_path, [{"file": name, **REGISTER} for name in ("a.csv", "b.csv")])
    assert found["provision"] == ["1.00", "", "2.00"]
    (entry,) = [file for file in found.reader.inputs if file.role == "lookup"]
    assert (entry.sha256, entry.rows_used) == (hashlib.sha256(table.encode()).hexdigest(), 3)
    stray, keyless = (doubt for doubt in found.reader.doubts if doubt.kind == "unmatched_entries")
    assert ([account.id for account in stray.accounts], stray.grave, "row 5" in keyless.message) == (
        ["Z9"],
        False,
        True,
    )
    assert read(tmp_path, "id,amount\nQ,1\n", **REGISTER).reader.doubts[-2].grave


@pytest.mark.parametrize(
    ("table", "kinds"),
    [
        ("Provisions as on 30-Sep-2026\nLoan,provision,rating\nA,1,C\n,1,\n", set()),
        ("Provisions as on 30-Jun-2026\nLoan,provision,rating\nA,1,C\n", {"stated_date"}),
        ("Provisions (Rs in lakh)\nLoan,provision,rating\nA,1,C\n", {"stated_unit"}),
        ("Loan,provision,rating\nA,1,C\n,2,D\n", {"unmatched_entries"}),
        ("Loan,provision,rating\n", {"unmatched_entries"}),
        ("Loan,Provision Held,rating\nA,1,C\n", {"unread_columns"}),
    ],
)
def test_nothing_that_a_register_says_is_passed_over(tmp_path, table, kinds):
    (tmp_path / "map.csv").write_text(table)
    assert set(read(tmp_path, "id,amount\nA,5\n", **REGISTER).doubts) == kinds


def test_two_accounts_that_differ_by_a_zero_do_not_quietly_share_an_entry(tmp_path):
    (tmp_path / "map.csv").write_text("Loan,provision\n17,1\n")
    assert not read(tmp_path, "id,amount\n017,5\n18,6\n", **REGISTER).doubts
    assert read(tmp_path, "id,amount\n017,5\n17,6\n", **REGISTER).doubts["mangled_ids"].grave


def test_proposals_are_flagged_only_where_they_are_used(tmp_path):
    book = coded(tmp_path, "Code,head,Guess\nX,cash,\nY,bonds,yes\nZ,bonds,yes\n", ["X", "Y"])
    found = read(tmp_path, book, lookups={"file": "map.csv", "key": "Code", "proposed": "Guess"})
    assert [(account.id, account.row) for account in found.doubts["proposed_entries"].accounts] == [("Y", 3)]


SUMMED = {"columns": {"amount": ["Due", "Late"], "overdue_amount": "Late"}}


def test_a_list_of_headings_is_summed(tmp_path):
    book = "id,Due,Late\nA,1.5,0.25\nB,,2\nC,3,\nD,4,(1)\nE,5 Dr,1.5 Cr\nF,-,0.0000001\n"
    found = read(tmp_path, book, unit="lakh", **SUMMED, **LOANS)
    assert found["amount"] == ["175000.00", "200000.00", "300000.00", "300000.00", "350000.00", "0.01"]
    assert found["overdue_amount"][:3] == ["25000.00", "200000.00", ""]


def test_a_sum_is_exact_and_is_exchanged_once(tmp_path):
    book = "id,Due,Late,currency\nA,0.01,0.01,USD\nB,900000000000000.01,0.02,\n"
    found = read(tmp_path, book, settings={"fx": {"USD": "80.5"}}, **SUMMED, **LOANS)
    assert found["amount"] == ["1.61", "900000000000000.03"]


@pytest.mark.parametrize(
    ("cells", "columns", "words"),
    [
        ("1,x", {"amount": ["Due", "Late"]}, 'row 3, column Late (amount): "x": this cannot be read as a number'),
        (",", {"amount": ["Due", "Late"]}, "row 3, column Due + Late (amount): this cell has no value"),
        ("1,", {"amount": "Due", "coupon": ["Due", "Late"]}, "row 3, column Late (coupon): this part of the sum"),
        ("1,1", {"amount": ["Due", "Later"]}, '"Later": no column has this heading'),
        ("1,1", {"amount": ["Due", "due"]}, "summed twice"),
        ("1,1", {"amount": "Due", "id": ["Due", "Late"]}, "Only amounts and rates are summed"),
    ],
)
def test_a_fault_in_a_sum_names_its_own_heading(tmp_path, cells, columns, words):
    book = f"id,Due,Late,maturity_date\nA1,1,2,2030-01-01\nB1,{cells},2030-01-01\n"
    assert words in refusal(tmp_path, book, columns=columns, **LOANS)


def test_a_rate_may_be_a_base_and_a_spread(tmp_path):
    book = "id,amount,Base,Spread\nA,1,8.1,0.2\nB,2,,\n"
    assert read(tmp_path, book, columns={"coupon": ["Base", "Spread"]}, **LOANS)["coupon"] == ["8.3", ""]


@pytest.mark.parametrize("codes", [(7, "7"), ("hl", "HL ")])
def test_one_code_cannot_have_two_meanings(codes):
    with pytest.raises(ValidationError, match="are one code"):
        Source(file="a.csv", values={"head": dict(zip(codes, ("cash", "bonds"), strict=True))})


def test_a_section_heading_may_be_a_key(tmp_path):
    (tmp_path / "map.csv").write_text("Part,head\nHome loans,term_loans\nDebentures issued,bonds\n")
    book = "id,Name,amount\nHome loans,,\nA1,x,5\nA2,y,7\nDebentures issued,,\nB1,z,3\n"
    found = read(tmp_path, book, section_column="Part", lookups={"file": "map.csv", "key": "Part"}, batch_rows=2)
    assert found["head"] == ["term_loans", "term_loans", "bonds"]
