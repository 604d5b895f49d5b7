"""Settings and advice that several messages about rows share."""

from almcheck.intake.parsing import Parser
from almcheck.model.messages import Message, Setting, WithPageWording, file_setting, sentences
from almcheck.model.refusal import Fault

ROWS_WITHOUT_ID = file_setting("rows_without_id", "`rows_without_id: accounts`").set_to(Message("Accounts"))
ACCOUNTS_MUST_BE_READ = Message("Any of them that is an account must be read too.")
READ_IT_AGAIN = Message("If the file is right, it must be read again as it says.")
GIVE_AN_ID = WithPageWording(
    Message("If it is an account, give it an id, or add {setting} to the file in alm.yaml.", setting=ROWS_WITHOUT_ID),
    on_page=Message("If it is an account, give it an id, or choose {setting}.", setting=ROWS_WITHOUT_ID),
    in_print=Message("If it is an account, it needs an id."),
)
LABEL_IT_TOTAL = Message("If it is a total, label it Total.")


def rows_setting(first: int, last: int | None = None) -> Setting:
    """As in `rows: 2..40`, or `rows: 42..` for all the rest."""
    span = f"{first}..{'' if last is None else last}"
    return file_setting("rows", f"`rows: {span}`").set_to(span)


def rows_up_to(parser: Parser, last: int) -> Setting:
    """The setting that ends a table at a row."""
    first_allowed, _ = parser.source.span
    return rows_setting(max(first_allowed, min(parser.layout.start + 1, last)), last)


def rows_after(parser: Parser, header: int) -> Setting:
    """The setting that reads what is left of a table below a row."""
    _, last_allowed = parser.source.span
    return rows_setting(header + 1, last_allowed or None)


def missing_id(parser: Parser, row: int, label: str) -> Fault:
    problem = Message("this row has no id, where others have one, and is not shown to be a total")
    remedy = sentences(GIVE_AN_ID, LABEL_IT_TOTAL)
    return Fault(parser.file, problem, remedy, row, parser.layout.label("id"), label or None)
