"""Finds who chairs the ALCO, and who reviews the system."""

import re
from collections.abc import Iterator

from almcheck.audit.written_policy.figures.denials import affirmed_in
from almcheck.audit.written_policy.figures.found import Figure
from almcheck.audit.written_policy.figures.statements import Statement
from almcheck.audit.written_policy.figures.terms import has, named_in, pattern_of
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.model import Rulebook

# Of the rulebook's `offices`. The rest are officers.
_ALCO = "alco"
_BODIES = ("board", "risk_committee", "management_committee", _ALCO)
_CHAIRMAN = "chairman"


def alco_chair(statements: list[Statement], rulebook: Rulebook) -> Iterator[Figure]:
    words = rulebook.policy_words
    bodies = {office.id: office.spellings for office in rulebook.offices if office.id in _BODIES}
    bodies["other"] = words.other_committees
    titles = [
        name for office in rulebook.offices if office.id not in (*_BODIES, _CHAIRMAN) for name in office.spellings
    ]
    title = rf"(?:{pattern_of(words.ranks_below).pattern}\.? )?{pattern_of([*titles, *words.officers]).pattern}"
    officer = rf"({title}(?: ?(?:&|and|/|cum) ?{title})?)"
    chairs = pattern_of(words.chairing).pattern
    ways = (
        rf"{chairs}(?: over)?(?: of (?:the )?\w+)?(?: by| shall be| will be| is| of|[ :|-]+)"
        rf" ?(?:the |its |an? )?{officer}",
        rf"{officer}(?: \(\w+\))?(?:[ ,|(:-]|shall|will|is|be|as|acts?|the|its|who|ex|officio|role)*{chairs}",
    )
    # The committee that the text has been speaking of.
    body = None
    for statement in statements:
        text = pattern_of(words.standing_in).split(affirmed_in(statement.text, words))[0]
        if not statement.previous:
            body = next(iter(named_in(statement.heading, bodies)[-1:]), None)
        found = next(filter(None, (re.search(way, text, re.IGNORECASE) for way in ways)), None)
        named = [name for name in named_in(text, bodies) if name != "board"]
        leading = named_in(text[: found.end()], bodies)[-1:] if found else []
        body = next(iter(leading + named), body)
        if found and (body == _ALCO or (body == "board" and named == [_ALCO])):
            yield Figure(("alco", "chair"), {("alco", "chair"): found[1]}, statement.source)


def system_review(statements: list[Statement], rulebook: Rulebook) -> Iterator[Figure]:
    """A reviewer is proposed as independent only if the policy says so, and never one who runs the system."""
    words = rulebook.policy_words
    reviewer = pattern_of([*words.reviewers, *words.own_reviewers]).pattern
    reviews = pattern_of(words.system_review).pattern
    ways = (
        rf"{reviews}.{{0,90}}?\bby (?:the |an? |its )?(?:independent )?({reviewer})",
        rf"({reviewer})(?: \w+){{0,3}}? (?:(?:shall|will|must) (?:\w+ ){{0,5}}?)?{reviews}",
    )
    for statement in statements:
        text = affirmed_in(statement.text, words)
        found = next(filter(None, (re.search(way, text, re.IGNORECASE) for way in ways)), None)
        if found and has(f"{text} ; {statement.heading}", words.the_system):
            values: dict[Loc, str] = {("validation", "by"): found[1]}
            if has(found[1], words.own_reviewers):
                values["validation", "independent"] = "no"
            elif has(text, words.independent):
                values["validation", "independent"] = "yes"
            yield Figure(("validation",), values, statement.source)
