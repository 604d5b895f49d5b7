"""Small books to sample, and vouching sheets filled in as people fill them."""

import csv

HEADER = "id,head,amount,maturity_date,coupon"
TICKS = ("amount agrees", "dates agree", "terms agree", "class agrees")
LOANS = [f"L{number},term_loans,{number * 1000},2030-03-31,9" for number in range(1, 21)]
ROWS = [*LOANS, "B1,bonds,200000,2029-03-31,8", "C1,capital,10000,,"]


def book(folder, rows=ROWS, header=HEADER, more="", files=1, name="Sample", as_of="2026-09-30"):
    """Gives the path of its alm.yaml. The rows are dealt out among the files."""
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(files):
        (folder / f"book{number}.csv").write_text("\n".join([header, *rows[number::files]]) + "\n", encoding="utf-8")
    listed = ", ".join(f"{{file: book{number}.csv, rows_without_id: accounts}}" for number in range(files))
    settings = f"name: {name}\nrulebook: nhb-alm-2010\nas_of: {as_of}\npositions: [{listed}]\n{more}\n"
    (folder / "alm.yaml").write_text(settings, encoding="utf-8")
    return folder / "alm.yaml"


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows, **dialect):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), **dialect)
        writer.writeheader()
        writer.writerows(rows)


def tick(row, *marks, remark=""):
    row.update(zip(TICKS, marks, strict=True), remark=remark)
