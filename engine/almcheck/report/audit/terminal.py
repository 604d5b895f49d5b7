"""The observations as `almcheck audit` lists them. Each has its id, by which the auditor rates it."""

from rich.console import Console
from rich.text import Text

from almcheck.model.messages import Message, joined
from almcheck.model.results.audit import AuditFile, Observation
from almcheck.model.wording import long_date
from almcheck.report.audit.parts.carried import carried_in_brief
from almcheck.report.audit.parts.terms import RATINGS, WITHDRAWN
from almcheck.report.audit.wording import speaker
from almcheck.report.terminal import printable
from almcheck.report.verdict import headline


def print_observations(file: AuditFile, console: Console, lang: str) -> None:
    results = file.results
    say = speaker(results, lang)

    def show(words: str, style: str = "") -> None:
        console.print(Text(printable(words, console.encoding), style))

    show(say(Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of))), "bold")
    for observation in file.observations:
        show(f"{observation.number}. {say(joined([_rating(observation), observation.title], ': '))}")
        show(f"   id: {observation.id}", "dim")
        if observation.carried:
            show(f"   {say(carried_in_brief(observation.carried))}", "yellow")
    if not file.observations:
        show(say(Message("The tests raised no observation, and the auditor has added none.")))
    if file.engagement.carried:
        show(say(carried_in_brief(file.engagement.carried)), "yellow")
    if file.earlier_as_of:
        still_open = sum(earlier.status == "open" for earlier in file.earlier)
        followed_up = Message(
            "The audit of {day}: {open} open and {closed} closed.",
            day=long_date(file.earlier_as_of),
            open=still_open,
            closed=len(file.earlier) - still_open,
        )
        show(say(followed_up))
    show(say(Message("{clause}.", clause=headline(results))), "bold")


def _rating(observation: Observation) -> str:
    if observation.withdrawn:
        return WITHDRAWN
    if observation.rating:
        return RATINGS[observation.rating]
    if observation.proposed_rating:
        return Message("{rating} (proposed)", rating=RATINGS[observation.proposed_rating])
    return Message("Not yet rated")
