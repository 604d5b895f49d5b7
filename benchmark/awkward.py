"""The same rows as lenders' files really come: in a workbook, in a messy CSV, and with every row bad."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import xlsxwriter
from pyarrow import csv

from benchmark.books import book


def workbook(folder: Path, lender: str, count: int) -> Path:
    path = folder / f"{lender}-{count}.xlsx"
    if not path.exists():
        table = csv.read_csv(book(folder, lender, count))
        with xlsxwriter.Workbook(path, {"default_date_format": "dd-mmm-yyyy"}) as out:
            sheet = out.add_worksheet()
            sheet.write_row(0, 0, table.column_names)
            for number, row in enumerate(table.to_pylist(), 1):
                sheet.write_row(number, 0, row.values())
    return path


def messy(folder: Path, lender: str, count: int) -> Path:
    """UTF-8 with a mark, semicolons, a title, padding, lakh grouping, Rs, per-cent signs and month names."""
    path = folder / f"{lender}-{count}-messy.csv"
    if not path.exists():
        with path.open("w", encoding="utf-8-sig", newline="\r\n") as out:
            reader = csv.open_csv(book(folder, lender, count))
            out.write("BALANCES AS ON 30-SEP-2026\n\n" + ";".join(name.upper() for name in reader.schema.names) + "\n")
            for batch in reader:
                out.writelines(";".join(_typed(*cell) for cell in row.items()) + "\n" for row in batch.to_pylist())
    return path


def all_bad(folder: Path, lender: str, count: int) -> Path:
    path = folder / f"{lender}-{count}-bad.csv"
    if not path.exists():
        with path.open("w", encoding="utf-8") as out:
            out.write("id,head,amount,maturity_date\n")
            out.writelines(f"AC{number},head {number},see note {number},31/31/{number}\n" for number in range(count))
    return path


def _typed(column: str, value: object) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, date):
        return value.strftime("%d-%b-%Y").upper()
    if isinstance(value, str):
        return f" {value.replace('_', ' ').title() if column != 'id' else value} "
    if column == "coupon":
        return f"{value}%"
    whole, paise = f"{Decimal(str(value)):.2f}".split(".")
    pairs = [whole[max(end - 2, 0) : end] for end in range(len(whole) - 3, 0, -2)]
    return f"Rs. {','.join([*reversed(pairs), whole[-3:]])}.{paise}"
