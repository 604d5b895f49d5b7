"""A cell of a gap statement, or a day of the survival horizon, that the report does not print under that name."""

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.report.labels import qualified
from almcheck.report.origins import Figure, InStatement, Origin
from almcheck.report.tracing.catalogue import Entry
from almcheck.report.tracing.rates import RATE, whole_statement
from almcheck.report.tracing.survival import any_day


def unprinted_cell(results: Results, address: str) -> Entry | None:
    """A cell's figure is known only once its accounts have been listed. None if the address names no statement."""
    if day := any_day(results, address):
        return Entry(address, day, None)
    name = address.partition(".")[0]
    statement = results.statements.structural_liquidity if name == "structural_liquidity" else None
    if name == RATE and results.statements.rate_sensitivity:
        return _entry(whole_statement(results)[1].title, address)
    return _entry(statement.title, address) if statement else None


def _entry(statement: str, address: str) -> Entry:
    title = qualified(statement, Message("Accounts"))
    return Entry(address, Figure(title, None, "money", Origin(accounts=InStatement(address))), None)
