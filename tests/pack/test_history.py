"""History files are inputs like any other."""

from almcheck.pack.build import pack
from pack.packs import KEY, SETTINGS, edited, members, rehashed, results_in, write_book

HISTORY = {
    "alm.yaml": f"{SETTINGS}history: {{balances: past/cp.csv, deposits: past/fd.csv}}\nincome_simulation: {{}}\n",
    "past/cp.csv": "date,head,amount\n2026-09-29,commercial_paper,1100\n2026-09-30,commercial_paper,1000\n",
    "past/fd.csv": (
        "date,id,head,amount,maturity_date,renewal_of\n"
        "2026-08-31,SECRET-1,public_deposits,100,2026-09-10,\n"
        "2026-08-31,SECRET-2,public_deposits,100,2027-09-10,\n"
        "2026-09-30,SECRET-2,public_deposits,100,2027-09-10,\n"
        "2026-09-30,SECRET-3,public_deposits,60,2027-09-10,SECRET-1\n"
    ),
}


def test_they_are_packed_under_pseudonyms_and_re_performed(tmp_path, no_pango, verified):
    pack(write_book(tmp_path, HISTORY), tmp_path / "pack.zip", key=KEY)
    files = members(tmp_path / "pack.zip")
    assert results_in(files)["history"]["deposits"][0]["renewal_pct"] == 60
    assert [name for name, content in files.items() if b"SECRET" in content] == []
    assert verified(files).differences == []
    forged = rehashed(edited(files, "inputs/history-balances-1.csv", "1100", "1000"))
    assert "history.balances.commercial_paper.amounts" in " ".join(verified(forged).differences)
