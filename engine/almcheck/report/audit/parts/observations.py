"""The numbered observations, each with its criteria, condition, cause, effect, recommendation and response."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import zip_longest

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile, Observation
from almcheck.model.results.base import Account
from almcheck.model.results.responses import Response
from almcheck.model.wording import counted, long_date
from almcheck.report.audit.document import Block, Column, Grid, Heading, Paragraph, Row, form, kept_together, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.parts.carried import carried_in_brief, carried_mark
from almcheck.report.audit.parts.terms import to_fill
from almcheck.report.audit.wording import AccountName, AsWritten
from almcheck.report.audit.working_papers.index import papers_behind
from almcheck.report.figures import Unit, unit_for
from almcheck.report.prose import amount_in, in_unit, said_of, title_of

NONE_RAISED = Message("The tests raised no observation, and the auditor has added none.")
_MOST_ACCOUNTS = 12
_NOT_IN_RUPEES = Message("Not quantified")


def observations(file: AuditFile, *, with_list: bool) -> Iterator[Block]:
    """`with_list` is for when the summary had no room to list them all."""
    yield terms.section_heading(terms.OBSERVATIONS)
    if not file.observations:
        yield Paragraph(NONE_RAISED)
        return
    if sum(observation.effect is not None for observation in file.observations) > 1:
        yield Paragraph(Message("The effects are of different kinds and may overlap, so they must not be added up."))
    if file.rating_method and any(_is_only_proposed(observation) for observation in file.observations):
        yield Paragraph(file.rating_method, "note")
    if with_list:
        yield list_of_observations(file.observations, file.results)
    unit = unit_for(file.results)
    for observation in file.observations:
        title = Message("Observation {number}: {title}", number=observation.number, title=_title(observation, unit))
        yield Heading(title, 2)
        rows = _withdrawn_rows if observation.withdrawn else _rows
        yield form(list(rows(observation, file.results, unit)))
        yield from _accounts(observation, unit)


def list_of_observations(listed: Sequence[Observation], results: Results, *, explains_effects: bool = False) -> Grid:
    unit = unit_for(results)
    columns = [
        Column(Message("No."), 1.1),
        Column(Message("Observation"), 9.3),
        Column(Message("Rating"), 3.4),
        Column(Message("Effect"), 3.2, is_figure=True),
    ]
    rows = [
        row(
            str(observation.number),
            [_title(observation, unit), _explanation(observation, unit) if explains_effects else ""],
            [terms.rating_in_brief(observation), _state_in_brief(observation)],
            terms.effect_in_rupees(observation, results, unit) or Paragraph(_NOT_IN_RUPEES, tone="soft"),
        )
        for observation in listed
    ]
    return Grid(columns, rows)


def _state_in_brief(observation: Observation) -> Paragraph:
    if observation.withdrawn:
        return Paragraph("")
    if observation.carried:
        return to_fill(Message("Carried forward"))
    return Paragraph(terms.CLOSED if observation.closed else "", tone="green")


def _title(observation: Observation, unit: Unit) -> str:
    return AsWritten(in_unit(observation.title, unit))


def _explanation(observation: Observation, unit: Unit) -> Paragraph:
    """What its amount is, if it has one."""
    says = None if observation.effect is None else observation.effect_says
    return Paragraph(in_unit(says or "", unit), tone="soft")


def _withdrawn_rows(observation: Observation, results: Results, unit: Unit) -> Iterator[Row]:
    checks = terms.checks_of(observation, results)
    status: list[str | Paragraph] = [Paragraph(Message("Withdrawn by the auditor"), tone="strong")]
    if any(check.status == "breach" for check in checks):
        status.append(Message("The breach that the tests found is still counted in this report."))
    yield row(Message("Status"), status)
    yield row(Message("Reason"), observation.withdrawn)
    if observation.condition:
        yield row(Message("Condition"), [said_of(checks, text, unit) for text in observation.condition])
    for response in observation.responses:
        yield row(Message("Management's response"), response_in_full(response, results.as_of, is_open=False))


def _standing(observation: Observation, results: Results) -> Iterator[Row]:
    if observation.carried:
        review = Message("The auditor to keep or rewrite them")
        yield row(Message("Carried forward"), to_fill(sentences(carried_in_brief(observation.carried), review)))
    yield row(Message("Rating"), [_rating(observation), *carried_mark(observation.carried, "rating")])
    if observation.closed:
        yield row(Message("Status"), Paragraph(terms.CLOSED_IN_THE_AUDIT, tone="green"))
    if observation.another_reason:
        yield row(Message("The last audit"), observation.another_reason)
    elif observation.first_raised and observation.first_raised < results.as_of:
        repeated = Message("It was first raised for {day}.", day=long_date(observation.first_raised))
        yield row(Message("Repeated"), repeated)


def _rows(observation: Observation, results: Results, unit: Unit) -> Iterator[Row]:
    def written(text: str | None, what_to_write: str) -> str | Paragraph:
        return in_unit(text, unit) if text else to_fill(what_to_write)

    yield from _standing(observation, results)
    criteria: list[str | Paragraph] = []
    for criterion in observation.criteria:
        criteria += [in_unit(criterion.says, unit), Paragraph(criterion.citation or "", tone="soft")]
    yield row(Message("Criteria"), criteria or to_fill(Message("The auditor to state what is required, and where")))
    checks = terms.checks_of(observation, results)
    condition = [said_of(checks, text, unit) for text in observation.condition]
    yield row(Message("Condition"), condition or to_fill(Message("The auditor to state what was found")))
    yield row(
        Message("Cause"),
        [
            written(observation.cause, Message("The auditor to state the cause")),
            *carried_mark(observation.carried, "cause"),
        ],
    )
    yield row(Message("Effect"), _effect(observation, results, unit))
    recommendation = written(observation.recommendation, Message("The auditor to make a recommendation"))
    closing = [row(Message("Recommendation"), recommendation)]
    if papers := papers_behind(observation, results):
        closing.append(row(Message("Working papers"), joined(paper.reference for paper in papers)))
    closing += [row(Message("Management's response"), said) for said in _responses(observation, results)]
    # So that no response stands at the top of a page, apart from what it answers.
    yield from kept_together(closing)


def _responses(observation: Observation, results: Results) -> Iterator[list[Paragraph]]:
    """Each says what it answers, wherever that could be in doubt."""
    if not observation.responses:
        yield [to_fill(Message("Awaited from management, with the person responsible and the target date"))]
    titles = {check.id: title_of(check) for check in terms.checks_of(observation, results)}
    for response, answered in zip_longest(
        observation.responses, observation.checks_answered[: len(observation.responses)]
    ):
        said = response_in_full(response, results.as_of)
        if answered and len(answered) < len(titles):
            subjects = joined((titles[name] for name in answered), "; ")
            said.insert(0, Paragraph(subjects, tone="soft", lead=Message("In answer to:")))
        elif len(observation.responses) > 1:
            said.insert(0, Paragraph(Message("The whole observation"), tone="soft", lead=Message("In answer to:")))
        yield said


def _is_only_proposed(observation: Observation) -> bool:
    return bool(observation.proposed_rating and not observation.rating and not observation.withdrawn)


def _rating(observation: Observation) -> Paragraph:
    if observation.rating:
        return terms.rated(observation.rating)
    if observation.proposed_rating:
        proposed = terms.RATINGS[observation.proposed_rating]
        place = to_fill(Message("Proposed: {rating}. This is not yet the auditor's rating", rating=proposed))
        return replace(place, aside=observation.proposed_because or "")
    return to_fill(Message("The auditor to give a rating"))


def _effect(observation: Observation, results: Results, unit: Unit) -> list[str | Paragraph]:
    amount = terms.effect_in_rupees(observation, results, unit)
    said: list[str | Paragraph] = [Paragraph(amount, tone="strong")] if amount else []
    if observation.effect_says:
        said.append(in_unit(observation.effect_says, unit))
    return said or [_NOT_IN_RUPEES]


def response_in_full(response: Response, as_of: date, *, is_open: bool = True) -> list[Paragraph]:
    said = [Paragraph(response.response)]
    if response.given_for and response.given_for < as_of:
        said.append(Paragraph(Message("Carried forward from {day}.", day=long_date(response.given_for)), tone="soft"))
    not_given = Message("not given")
    said.append(Paragraph(response.owner or not_given, lead=Message("Person responsible:")))
    due = Message("Target date:")
    if is_open and response.due and response.due < as_of:
        return [*said, Paragraph(Message("{day}, which has passed", day=long_date(response.due)), tone="red", lead=due)]
    return [*said, Paragraph(long_date(response.due) if response.due else not_given, lead=due)]


def _accounts(observation: Observation, unit: Unit) -> Iterator[Block]:
    accounts = observation.accounts
    if not accounts:
        return
    shown = accounts
    if len(accounts) > _MOST_ACCOUNTS:
        shown = sorted(accounts, key=lambda account: -abs(account.amount or Decimal(0)))[:_MOST_ACCOUNTS]
    columns = [
        Column(Message("Accounts behind observation {number}", number=observation.number), 3.4),
        Column(Message("Amount"), 1.7, is_figure=True),
        Column(Message("Remark"), 5),
    ]
    yield Grid(columns, [_account(account, unit) for account in shown]).without_empty_columns()
    if len(shown) < len(accounts):
        note = Message(
            "These are the largest of {accounts}, which the working papers list.",
            accounts=counted(len(accounts), "account"),
        )
        yield Paragraph(note, "note")


def _account(account: Account, unit: Unit) -> Row:
    amount = None if account.amount is None else amount_in(unit, account.amount)
    return row(AccountName(account.id), amount, account.note and in_unit(account.note, unit))
