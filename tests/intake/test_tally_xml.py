"""Tally's XML export of a trial balance, and other XML."""

from datetime import date

import pytest

from almcheck.intake.ledger.trial_balance import ledger_accounts
from almcheck.intake.settings import Settings, Source
from almcheck.model.refusal import Refusal


def line(name, debit="", credit=""):
    return (
        f" <DSPACCNAME>\n  <DSPDISPNAME>{name}</DSPDISPNAME>\n </DSPACCNAME>\n <DSPACCINFO>\n"
        f"  <DSPCLDRAMT><DSPCLDRAMTA>{debit}</DSPCLDRAMTA></DSPCLDRAMT>\n"
        f"  <DSPCLCRAMT><DSPCLCRAMTA>{credit}</DSPCLCRAMTA></DSPCLCRAMT>\n </DSPACCINFO>\n"
    )


def envelope(*lines):
    return f"<ENVELOPE>\n{''.join(lines)}</ENVELOPE>\n"


EXPORT = envelope(
    line("Capital Account", credit="900000.50"),
    line("Share Capital", credit="800000.00"),
    line("Reserves &amp; Surplus", credit="100000.50"),
    line("Current Assets", "-950000.50", "20000.00"),
    line("Home Loans", "-950000.50"),
    line("Provision for NPAs", credit="20000.00"),
    line("&#4; Profit &amp; Loss A/c", credit="30000.00"),
)


def accounts(folder, content):
    (folder / "tb.xml").write_bytes(content)
    source = Source(file="tb.xml", columns={"id": "Particulars"})
    lines = ledger_accounts(folder, source, Settings(name="", rulebook="", as_of=date(2026, 9, 30)))
    return {line.code: line.debit for line in lines}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("declaration", ["", '<?xml version="1.0" encoding="UTF-16"?>\r\n'])
def test_its_ledgers_are_read_without_their_groups(tmp_path, encoding, declaration):
    assert accounts(tmp_path, (declaration + EXPORT).encode(encoding)) == {
        "Share Capital": -80000000,
        "Reserves & Surplus": -10000050,
        "Home Loans": 95000050,
        "Provision for NPAs": -2000000,
        "Profit & Loss A/c": -3000000,
    }


def test_a_net_balance_is_a_debit_if_it_is_negative(tmp_path):
    net = "<DSPACCNAME><DSPDISPNAME>{}</DSPDISPNAME></DSPACCNAME><DSPACCINFO><DSPCLAMT><DSPCLAMTA>{}</DSPCLAMTA>"
    lines = [net.format(*each) + "</DSPCLAMT></DSPACCINFO>" for each in (("Cash", "-70.00"), ("Capital", "70.00"))]
    assert accounts(tmp_path, envelope(*lines).encode()) == {"Cash": 7000, "Capital": -7000}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (EXPORT[:-200], "damaged or cut short"),
        (envelope("<BODY><VOUCHER/></BODY>"), "XML from Tally, but it holds no trial balance.*Excel"),
        (envelope(line("Cash", "70.00")), "not a negative debit"),
        (envelope(line("Cash", "-$1 @ 90/$ = -90.00")), "not a negative debit"),
        (envelope("<DSPACCNAME><DSPDISPNAME>Cash</DSPDISPNAME></DSPACCNAME>", line("Bank", "-1")), "do not alternate"),
        ('<?xml version="1.0"?><Ledgers><Ledger name="Cash"/></Ledgers>', "this is XML.*Export the table as CSV"),
        ("<Ledgers>\n<Ledger>Cash</Ledger></Ledgers>", "this is XML"),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, text, said):
    with pytest.raises(Refusal, match=said):
        accounts(tmp_path, text.encode())
