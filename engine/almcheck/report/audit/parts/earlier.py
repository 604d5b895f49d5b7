"""The observations of the last audit, each open or closed."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results.audit import AuditFile, EarlierObservation, Found
from almcheck.model.results.base import Account
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, Row, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.parts.observations import response_in_full
from almcheck.report.audit.wording import AccountName, AsWritten
from almcheck.report.figures import Unit, unit_for
from almcheck.report.prose import amount_in, in_unit, with_shortfalls

# The summary names at most so many, and fewer where it is short of room.
_MOST_NAMED = 6
_FEWEST_NAMED = 3
_MOST_ACCOUNTS = 12


def earlier_in_brief(file: AuditFile) -> str:
    if not file.earlier:
        if file.earlier_as_of:
            return Message("The audit as at {day} left nothing to follow up.", day=long_date(file.earlier_as_of))
        return Message("No earlier report was given to follow up.")
    still_open = sum(earlier.status == "open" for earlier in file.earlier)
    return Message(
        "{observations} followed up: {open} still open and {closed} closed.",
        observations=counted(len(file.earlier), "observation"),
        open=still_open,
        closed=len(file.earlier) - still_open,
    )


def earlier_in_summary(file: AuditFile, *, with_all: bool) -> str:
    """It names those that are open and rated high. Those that no observation of this report carries on come first."""
    unit = unit_for(file.results)
    grave = sorted(filter(_is_open_and_high, file.earlier), key=lambda earlier: earlier.now_number is not None)
    names: list[str] = [_named(earlier, unit) for earlier in grave[: _MOST_NAMED if with_all else _FEWEST_NAMED]]
    if more := len(grave) - len(names):
        names.append(
            Message("{number} more in section {section}", number=more, section=terms.section_number(terms.EARLIER))
        )
    high = Message("Rated high and still open: {observations}.", observations=joined(names, "; ")) if names else None
    return sentences(earlier_in_brief(file), high, file.earlier_caution)


def limits_loosened(file: AuditFile) -> dict[str, str]:
    """What is said of each limit that is met only because it was loosened, by the id of its check."""
    return {name: says for earlier in file.earlier for name, says in earlier.met_by_loosening.items()}


def loosened_in_summary(file: AuditFile, *, with_all: bool) -> str:
    every = list(limits_loosened(file).values())
    said = every[: _FEWEST_NAMED if with_all else 1]
    if more := len(every) - len(said):
        section = terms.section_number(terms.EARLIER)
        said.append(Message("Section {section} has {number} more like it.", section=section, number=more))
    return sentences(*said)


def _is_open_and_high(earlier: EarlierObservation) -> bool:
    rating = earlier.rating or (earlier.found.proposed_rating if earlier.found else None)
    return earlier.status == "open" and rating == "high"


def _named(earlier: EarlierObservation, unit: Unit) -> str:
    named: str = Message("“{title}”", title=AsWritten(in_unit(earlier.title, unit)))
    if not earlier.rating:
        named = Message("{rating} (proposed)", rating=named)
    if earlier.now_number:
        return Message("{title} (see observation {number})", title=named, number=earlier.now_number)
    return named


def earlier_observations(file: AuditFile) -> Iterator[Block]:
    yield terms.section_heading(terms.EARLIER)
    last_audit = None
    if file.earlier and file.earlier_as_of:
        last_audit = Message("The last audit was as at {day}.", day=long_date(file.earlier_as_of))
    yield Paragraph(sentences(last_audit, earlier_in_brief(file)))
    if file.earlier_caution:
        yield Paragraph(file.earlier_caution, "warning")
    if file.earlier:
        columns = [
            Column(Message("No."), 1.1),
            Column(Message("Observation"), 6.3),
            Column(Message("Rating"), 2.2),
            Column(Message("Status"), 2),
            Column(Message("Position now"), 5.4),
        ]
        yield Grid(columns, [_row(earlier, file) for earlier in file.earlier])


def _row(earlier: EarlierObservation, file: AuditFile) -> Row:
    unit = unit_for(file.results)
    raised = Paragraph(Message("It was first raised for {day}.", day=long_date(earlier.first_raised)), tone="soft")
    then = [Paragraph(AsWritten(in_unit(earlier.title, unit)), tone="strong"), raised]
    if earlier.found and not _is_told_again(earlier, file):
        then += _what_was_found(earlier.found, unit)
    is_open = earlier.status == "open"
    now = [Paragraph(earlier.says), *(Paragraph(in_unit(said, unit), tone="soft") for said in earlier.then_and_now)]
    if earlier.now_number:
        now.append(Paragraph(Message("See observation {number}.", number=earlier.now_number)))
    else:
        for response in earlier.responses:
            now += response_in_full(response, file.results.as_of, is_open=is_open)
    status = Paragraph(Message("Still open"), tone="red") if is_open else Paragraph(terms.CLOSED, tone="green")
    return row(str(earlier.number), then, _rating(earlier), status, now)


def _is_told_again(earlier: EarlierObservation, file: AuditFile) -> bool:
    """One that could not be tested on this date, or has another reason, does not tell what was found before."""
    carriers = [observation for observation in file.observations if observation.number == earlier.now_number]
    was_untested = bool(earlier.found and earlier.found.is_untested)
    return any(not now.another_reason and (was_untested or not file.is_untested(now)) for now in carriers)


def _what_was_found(found: Found, unit: Unit) -> Iterator[Paragraph]:
    def worded(text: str) -> str:
        return with_shortfalls(found.shortfalls, text, unit)

    if found.condition:
        yield Paragraph(Message("Found for {day}:", day=long_date(found.as_of)), tone="soft")
        yield from (Paragraph(worded(text)) for text in found.condition)
    if found.cause:
        yield Paragraph(worded(found.cause), lead=Message("Cause:"))
    amount = None if found.effect is None else amount_in(unit, found.effect, up=found.effect in found.shortfalls)
    effect = sentences(amount and Message("{clause}.", clause=amount), found.effect_says and worded(found.effect_says))
    if effect:
        yield Paragraph(effect, lead=Message("Effect:"))
    if found.accounts:
        yield Paragraph(_accounts(found.accounts, unit), lead=Message("Accounts:"))
    yield from (Paragraph(citation, tone="soft") for citation in found.citations)


def _accounts(accounts: Sequence[Account], unit: Unit) -> str:
    """The largest first."""
    largest = sorted(accounts, key=lambda account: -abs(account.amount or Decimal(0)))[:_MOST_ACCOUNTS]
    names: list[str] = [
        AccountName(account.id)
        if account.amount is None
        else joined([AccountName(account.id), " (", amount_in(unit, account.amount), ")"], "")
        for account in largest
    ]
    if more := len(accounts) - len(largest):
        names.append(Message("{number} more", number=more))
    return listed(names)


def _rating(earlier: EarlierObservation) -> Paragraph | str:
    if earlier.rating:
        return terms.rated(earlier.rating)
    if earlier.found and earlier.found.proposed_rating:
        return Message("{rating} (proposed)", rating=terms.RATINGS[earlier.found.proposed_rating])
    return Message("Not rated")
