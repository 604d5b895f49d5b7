"""Marks what the auditor wrote for an earlier date, and has not yet kept or rewritten for this one."""

from collections.abc import Mapping
from datetime import date

from almcheck.model.messages import Message, sentences
from almcheck.model.wording import listed, long_date
from almcheck.report.audit.document import Paragraph
from almcheck.report.audit.parts.terms import to_fill

_PARTS = {
    "title": Message("the title"),
    "rating": Message("the rating"),
    "criteria": Message("the criteria"),
    "paragraph": Message("the criteria"),
    "condition": Message("the condition"),
    "cause": Message("the cause"),
    "effect": Message("the effect"),
    "consequence": Message("the effect"),
    "recommendation": Message("the recommendation"),
    "response": Message("management's response"),
    "closed": Message("the reason for closing it (not applied)"),
    "withdrawn": Message("the reason for withdrawing it (not applied)"),
    "replaces_condition": Message("the reason for replacing its condition (not applied)"),
    "reference": Message("the reference"),
    "period_from": Message("the period"),
    "scope": Message("the scope"),
    "opinion": Message("the opinion"),
}


def carried_in_brief(carried: Mapping[str, date]) -> str:
    said = []
    for day in sorted(set(carried.values())):
        parts = dict.fromkeys(_PARTS[part] for part, written_for in carried.items() if written_for == day)
        said.append(Message("Carried forward from {day}: {parts}.", day=long_date(day), parts=listed(parts)))
    return sentences(*said)


def carried_mark(carried: Mapping[str, date], *parts: str) -> list[Paragraph]:
    """To stand beside these parts. It is empty unless one of them is carried."""
    days = [carried[part] for part in parts if part in carried]
    if not days:
        return []
    return [to_fill(Message("Carried forward from {day}. The auditor to keep or rewrite it", day=long_date(min(days))))]
