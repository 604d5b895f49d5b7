"""A trial balance as Tally exports it in XML: each name is followed by its amounts, and a debit is negative."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from almcheck.intake.formats.sheet import Sheet
from almcheck.intake.formats.table import SourceTable, Wanted, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import decode
from almcheck.model.refusal import Fault, Refusal

ENVELOPE = re.compile(rb"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<ENVELOPE[\s>]", re.S)
_LARGEST_BYTES = 64 * 2**20
# Tally's tags for the closing balance.
_DEBIT = "DSPCLDRAMTA"
_CREDIT = "DSPCLCRAMTA"
_NET = "DSPCLAMTA"
_AMOUNT = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
# Tally marks its reserved names with a control character, which XML does not allow.
_CONTROL = re.compile(r"&#0*(?:[0-8]|1[124-9]|2[0-9]|3[01]);|[\x00-\x08\x0b\x0c\x0e-\x1f]")
_EXPORT = Message(
    "In Tally, open the Trial Balance, show it by ledger, and export it in the format Excel (Spreadsheet)."
)


def tally_trial_balance(file: TextFile) -> SourceTable:
    """Groups come among their ledgers, unmarked. They are told apart as in any other trial balance."""
    rows = list(_rows(_parsed(file), file.name))
    if not rows:
        raise Refusal(Fault(file.name, Message("this is XML from Tally, but it holds no trial balance"), _EXPORT))
    headings = ["Particulars", "Closing Debit", "Closing Credit"]
    table = Sheet(Wanted(file.path, file.name), "", [headings, *rows], "")
    table.sheet = None
    table.reading = Message("A trial balance in Tally's XML, which states neither its date nor its total.")
    return table


def _parsed(file: TextFile) -> Element:
    data = bytearray()
    for chunk in file.chunks(2**22):
        data += chunk
        if len(data) > _LARGEST_BYTES:
            problem = Message("this is XML from Tally, but too large to be a trial balance")
            raise Refusal(Fault(file.name, problem, _EXPORT))
    try:
        return ElementTree.fromstring(_CONTROL.sub("", decode(bytes(data))).strip())
    except ElementTree.ParseError as error:
        raise damaged(file.name, error) from None


def _rows(envelope: Element, file: str) -> Iterator[list[str]]:
    # The account whose amounts are awaited.
    name: str | None = None
    for element in envelope.iter():
        if element.tag == "DSPACCNAME" and name is None:
            name = " ".join(element.findtext("DSPDISPNAME", "").split())
        elif element.tag == "DSPACCINFO" and name is not None:
            yield [name, *_debit_and_credit(element, name, file)]
            name = None
        elif element.tag in ("DSPACCNAME", "DSPACCINFO"):
            raise Refusal(Fault(file, Message("in this XML from Tally, names and amounts do not alternate"), _EXPORT))
    if name is not None:
        raise Refusal(Fault(file, Message("in this XML from Tally, the last name has no amounts"), _EXPORT, value=name))


def _debit_and_credit(amounts: Element, name: str, file: str) -> tuple[str, str]:
    """An account's closing debit and credit, both without a sign."""
    balances = [element for element in amounts.iter() if element.tag in (_DEBIT, _CREDIT, _NET)]
    written = {element.tag: (element.text or "").strip() for element in balances}
    if not balances or len(written) < len(balances):
        problem = Message("in this XML from Tally, an account has no closing balance, or has several")
        raise Refusal(Fault(file, problem, _EXPORT, value=name))
    debit = written.get(_DEBIT, "")
    credit = written.get(_CREDIT, "")
    if not debit and not credit:
        net = written.get(_NET, "")
        if net.startswith("-"):
            debit = net
        else:
            credit = net
    are_numbers = all(_AMOUNT.fullmatch(text) for text in (debit, credit) if text)
    if not are_numbers or float(debit or 0) > 0 or float(credit or 0) < 0:
        problem = Message("in this XML from Tally, a balance is not a negative debit or a positive credit in rupees")
        raise Refusal(Fault(file, problem, _EXPORT, value=name))
    return debit.lstrip("-"), credit.lstrip("-")
