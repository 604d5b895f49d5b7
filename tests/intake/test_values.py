import random
from fractions import Fraction

import pytest

from almcheck.model.columns import Column
from almcheck.model.refusal import Refusal
from intake.reading import COLUMNS, LOANS, column_of, read, read_sources, refusal


def half_up(exact):
    paise = int(abs(exact) * 100 + Fraction(1, 2))
    return f"{'-' if exact < 0 and paise else ''}{paise // 100}.{paise % 100:02}"


@pytest.mark.parametrize("form", ["{sign}{whole}.{part}", "Rs. {whole:,}.{part}{sign}"])
@pytest.mark.parametrize(("unit", "rupees", "digits"), [("rupees", 1, 12), ("crore", 10**7, 5)])
def test_money_is_exact_after_unit_and_exchange(tmp_path, form, unit, rupees, digits):
    draw, lines, expected = random.Random(1), [], []
    for _ in range(2_000):
        sign, whole = draw.choice(["", "-"]), draw.randrange(10 ** draw.randint(1, digits - 1))
        part = str(draw.randrange(10**9)).zfill(9)[: draw.randint(1, 9)] + draw.choice(["", "5"])
        currency = draw.choice(["", "INR", "usd"])
        lines.append(f"{form.format(sign=sign, whole=whole, part=part)}|{currency}\n")
        expected.append(
            half_up(Fraction(f"{sign}{whole}.{part}") * rupees * (Fraction("88.75") if currency == "usd" else 1))
        )
    book = read(tmp_path, "amount|currency\n" + "".join(lines), unit=unit, settings={"fx": {"USD": "88.75"}}, **LOANS)
    assert book["amount"] == expected
    assert Fraction(book.file.total) == sum(map(Fraction, expected))


def test_the_largest_amounts(tmp_path):
    assert column_of(tmp_path, "amount", ["999999999999999.99", "1E+15"]) == ["999999999999999.99", f"{10**15}.00"]
    for cell in ("1000000000000000.01", "1e300", "9" * 60):
        assert "more than 10^15 rupees" in refusal(tmp_path, f"amount\n{cell}\n", **LOANS)
    for batch_rows in (1, None):
        assert "add up to more than" in refusal(tmp_path, "amount\n" + "9e14\n" * 200, batch_rows=batch_rows, **LOANS)


def test_dr_and_cr_follow_the_heads_side(tmp_path):
    book = read(tmp_path, "head,amount,provision\ncash,5 Dr,2 Cr\ncash,5 Cr,-\nbonds,5 Cr,NIL\nbonds,5 Dr,\ncash,-,\n")
    assert book["amount"] == ["5.00", "-5.00", "5.00", "-5.00", "0.00"]
    assert book["provision"] == ["2.00", "", "0.00", "", ""]


def test_sides_in_a_column_of_their_own(tmp_path):
    text = "head,amount,Dr/Cr\ncash,5,D\ncash,5,Cr.\nbonds,5,C\nbonds,5,debit\ncash,-1,\n"
    assert "side_column" in read(tmp_path, text).doubts["unread_columns"].message
    assert read(tmp_path, text, side_column="Dr/Cr")["amount"] == ["5.00", "-5.00", "5.00", "-5.00", "-1.00"]
    for row, words in (("cash,-5,Dr", "has a sign"), ("cash,5,X", "neither Dr nor Cr")):
        assert words in refusal(tmp_path, f"{text}{row}\n", side_column="Dr/Cr")


def test_a_ledger_that_signs_debits_and_credits(tmp_path):
    text = "head,amount\nterm_loans,-5\nbonds,7\nbonds,-1\ncash,2 Dr\n"
    assert read(tmp_path, text, positive="credit")["amount"] == ["5.00", "7.00", "-1.00", "2.00"]
    assert read(tmp_path, text, positive="debit")["amount"] == ["-5.00", "-7.00", "1.00", "2.00"]


def test_rates_as_fractions(tmp_path):
    assert column_of(tmp_path, "coupon", ["0.0915", "8.6%"], rates="fraction") == ["9.15", "8.6"]


@pytest.mark.parametrize("batch_rows", [1, None])
def test_a_late_cell_decides_the_decimal_mark(tmp_path, batch_rows):
    assert column_of(tmp_path, "amount", ["1.234", "7", "5,5"], batch_rows=batch_rows) == ["1234.00", "7.00", "5.50"]
    assert column_of(tmp_path, "amount", ["1,234", "1.234"], batch_rows=batch_rows) == ["1234.00", "1.23"]


def test_two_decimal_marks_are_refused_with_both_cells(tmp_path):
    message = refusal(tmp_path, "id;amount\nA1;1,50\nA2;2.50\n", **LOANS)
    assert all(words in message for words in ('"2.50"', '"1,50" in row 2', "decimal_mark"))


def test_semicolons_leave_the_mark_open_unless_something_settles_it(tmp_path):
    assert "decimal_mark" in refusal(tmp_path, "id;amount\nA1;1.500\n", **LOANS)
    assert read(tmp_path, None, decimal_mark=",", **LOANS)["amount"] == ["1500.00"]
    assert read(tmp_path, "amount;coupon\n1.500;7,125\n", **LOANS).values[0] | {"head": ""} == {
        "head": "",
        "amount": "1500.00",
        "coupon": "7.125",
    }


def test_a_proof_far_down_the_file_decides_every_batch(tmp_path):
    dates = column_of(tmp_path, "maturity_date", ["04/05/2031"] * 12_000 + ["12/25/2036"], batch_rows=1_000)
    assert set(dates) == {"2031-04-05", "2036-12-25"}


def test_day_first_unless_shown_otherwise(tmp_path):
    cells = ["05/04/2031", "", "N/A", "00/00/0000", "-"]
    assert column_of(tmp_path, "maturity_date", cells) == ["2031-04-05", "", "", "", ""]
    assert column_of(tmp_path, "maturity_date", cells[:1], date_format="MM/DD/YYYY") == ["2031-05-04"]
    book = read(tmp_path, "amount,maturity_date,reset_date\n1,04/05/2031,12/25/2026\n", **LOANS)
    assert book["maturity_date"] == ["2031-04-05"]


def test_a_small_branch_follows_the_others(tmp_path):
    (tmp_path / "a.csv").write_text("amount,maturity_date\n1,04/05/2031\n")
    (tmp_path / "b.csv").write_text("amount,maturity_date\n1,12/25/2031\n")
    book = read(tmp_path, None, name="*.csv", **LOANS)
    assert book["maturity_date"] == ["2031-04-05", "2031-12-25"]
    assert "row 2 of b.csv" in book.file.readings[-1]


def test_both_orders_are_refused(tmp_path):
    message = refusal(tmp_path, "amount,maturity_date\n1,25/12/2030\n1,12/26/2030\n", batch_rows=1, **LOANS)
    assert '"25/12/2030"' in message
    assert 'row 3, column maturity_date: "12/26/2030"' in message


def test_two_digit_years(tmp_path):
    assert column_of(tmp_path, "maturity_date", ["25-Nov-74", "25-Nov-24"]) == ["2074-11-25", "2024-11-25"]
    assert column_of(tmp_path, "start_date", ["25-Nov-98", "25-Nov-27"]) == ["1998-11-25", "2027-11-25"]


def test_many_distinct_time_stamps(tmp_path):
    stamps = [f"2031-04-05 10:{second // 60:02}:{second % 60:02}" for second in range(900)] + ["2031-04-04T18:30:00Z"]
    assert set(column_of(tmp_path, "maturity_date", stamps)) == {"2031-04-05"}


@pytest.mark.parametrize(
    ("column", "cells", "expected"),
    [
        ("coupon", ["8.5", "8.5%", "8.50 % p.a.", "NIL", "-", "NA"], ["8.5", "8.5", "8.5", "0", "", ""]),
        (
            "rating",
            ["CRISIL AA+ (Stable)", "[ICRA]A1+", "CARE AA-; Negative", "IND AAA/Stable"],
            ["AA+", "A1+", "AA-", "AAA"],
        ),
        (
            "rating",
            ["aa (-)", "AAA(SO)", "Not Rated", "NR", "-", "A -"],
            ["AA-", "AAA", "UNRATED", "UNRATED", "", "A-"],
        ),
        ("frequency", ["Monthly", "half-yearly", "Q", "12.0", "At maturity", ""], ["12", "2", "4", "12", "0", ""]),
        ("term_months", [" 36 months", "६०"], ["36", "60"]),
        ("listed", ["Y", "no", "TRUE", "0", "हाँ"], ["yes", "no", "yes", "no", "yes"]),
        ("asset_class", ["Sub-Standard", "STD"], ["substandard", "standard"]),
        ("real_estate", ["None", "n/a"], ["none", ""]),
        ("currency", ["inr", "Rs.", "₹"], ["INR"] * 3),
    ],
)
def test_words_as_people_type_them(tmp_path, column, cells, expected):
    assert column_of(tmp_path, column, cells) == expected


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        *(("amount", cell) for cell in ("", "NA", "nan", "inf", "5%", "1,23,45", "#N/A")),
        *(("frequency", cell) for cell in ("2.5", "-1", "often")),
        *[("coupon", "8 Dr"), ("rating", "AA/A+"), ("currency", "$"), ("currency", "JPY"), ("term_months", "5 years")],
        *[("maturity_date", "1900-01-01"), ("maturity_date", "9999-12-31"), ("listed", "maybe")],
    ],
)
def test_a_bad_cell_is_refused_in_its_place(tmp_path, column, cell):
    with pytest.raises(Refusal) as caught:
        column_of(tmp_path, column, [cell])
    (fault,) = caught.value.faults
    assert (fault.row, fault.column, fault.value) == (2, column, cell or None)


def test_ids_stay_text(tmp_path):
    book = read(tmp_path, 'id,amount\n 000123 ,1\n\'0124,1\n="0125",1\n1.23457E+15,1\n', **LOANS)
    assert book["id"] == ["000123", "0124", "0125", "1.23457E+15"]
    assert [account.row for account in book.doubts["mangled_ids"].accounts] == [5]


def test_a_column_of_ids_may_be_empty(tmp_path):
    assert read(tmp_path, "id,amount\n,1\n,1\n,2\n", **LOANS)["amount"] == ["1.00", "1.00", "2.00"]


def test_fractions_are_flagged_unless_marked_per_cent(tmp_path):
    assert "0.091" in read(tmp_path, "amount,coupon\n1,0.085\n1,0.091\n", **LOANS).doubts["fraction_rates"].message
    assert not read(tmp_path, "amount,coupon\n1,0.5%\n1,0\n", **LOANS).doubts


def test_a_second_amount_has_its_own_currency(tmp_path):
    columns = [*COLUMNS, Column("collateral_amount", "money", ""), Column("collateral_currency", "currency", "")]
    (tmp_path / "a.csv").write_text("amount,currency,collateral_amount,collateral_currency\n1,USD,1,\n1,,1,USD\n")
    book = read_sources(tmp_path, [{"file": "a.csv", **LOANS}], {"fx": {"USD": 80}}, columns)
    assert (book["amount"], book["collateral_amount"]) == (["80.00", "1.00"], ["1.00", "80.00"])
