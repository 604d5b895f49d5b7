"""What several explanations have in common: labels, the line that names the book, numbered steps and account lists."""

from collections.abc import Iterable, Iterator
from datetime import date

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import Account, paise, rupees
from almcheck.model.wording import long_date
from almcheck.report.labels import translatable
from almcheck.report.plain_text import RightAligned, fields, figure, heading, paragraph, table
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

# A label, and the text beside it. A field without text is not shown.
Field = tuple[str, str | None]

ACCOUNT = Message("Account")
AMOUNT = Message("Amount")
AMOUNT_IN_RUPEES = RightAligned(Message("Amount, Rs"))
FILE_AND_ROW = Message("File and row")
SOURCE = Message("Source")
TOTAL = Message("Total")
# The lines that stand between two accounts that have the same id.
DIVIDER = ("", "=" * 40, "")


def rulebook_words(text: str | None) -> str | None:
    """A sentence that a rulebook may or may not give, made ready to be translated."""
    return translatable(text) if text else None


def book_and_rulebook(lender: str, as_of: date, rulebook_id: str) -> Message:
    return Message("{lender}, as of {day}, under {rulebook}", lender=lender, day=long_date(as_of), rulebook=rulebook_id)


def form_and_book(title: str, lender: str, as_of: date) -> Message:
    return Message("{form}, {lender}, as of {day}", form=title, lender=lender, day=long_date(as_of))


def file_and_row(account: Account) -> str:
    """As --position takes it."""
    return f"{account.file}:{account.row}"


def arithmetic(steps: Iterable[str]) -> Iterator[str]:
    yield from heading(Message("The arithmetic"))
    for number, step in enumerate(steps, 1):
        yield from paragraph(step, f"{number}. ")


def rules_section(rules: Iterable[list[Field]]) -> Iterator[str]:
    """The fields of each rule, with a blank line between one rule and the next."""
    yield from heading(Message("Its rules"))
    for number, rule in enumerate(rules):
        if number:
            yield ""
        yield from fields(rule)


def account_table(accounts: list[Account], count: int, total: int, *, in_trail: bool = True) -> Iterator[str]:
    """The largest `accounts`, and one row for the rest. `count` and `total`, in paise, are of them all.

    The trail lists the accounts of a statement's cell, but not those of a worksheet's line.
    """
    if not accounts and not total:
        return
    rows = [
        [account.id, figure(account.amount), file_and_row(account), account.rule or account.note or ""]
        for account in accounts
    ]
    unshown = count - len(accounts)
    remainder = total - sum(paise(account.amount) for account in accounts if account.amount)
    if unshown:
        rows.append([Message("{number} more", number=f"{unshown:,}"), figure(rupees(remainder)), "", ""])
    elif remainder:
        rows.append([Message("Moves of no one account"), figure(rupees(remainder)), "", ""])
    rows.append([TOTAL, figure(rupees(total)), "", ""])
    last_title = Message("Rule") if in_trail else Message("Remark")
    yield from heading(Message("Its accounts, largest first"))
    yield from table([ACCOUNT, AMOUNT_IN_RUPEES, FILE_AND_ROW, last_title], rows)
    if not unshown:
        return
    yield ""
    if in_trail:
        yield from paragraph(Message("--top shows more of them, and `almcheck check --trail` writes them all."))
    else:
        yield from paragraph(Message("--top shows more of them."))


def line_of(sheet: Worksheet, line_id: str) -> LineDefinition:
    """The line that --cell names. It is refused if the worksheet has no such line."""
    if line_id not in sheet.line:
        problem = Message("is not a line of {worksheet}", worksheet=sheet.id)
        raise Refusal(Fault("--cell", problem, suggest(line_id, sheet.line), value=line_id))
    return sheet.line[line_id]
