"""Finds the per cents in running text and in lists, and pairs each with its bucket."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from almcheck.audit.written_policy.figures.buckets import Stretch, counted_in, stretches_in, with_units
from almcheck.audit.written_policy.figures.dates import first_day_in, start_in
from almcheck.audit.written_policy.figures.found import Mention, Voice
from almcheck.audit.written_policy.figures.numbers import PER_CENT, in_digits
from almcheck.audit.written_policy.figures.terms import has, named_in, pattern_of
from almcheck.audit.written_policy.figures.voices import (
    NOT_IN_FORCE,
    only_sets_off_a_response,
    speaks_of_a_limit,
    voice_before,
    voice_of_label,
)
from almcheck.rulebook.policy import Clause
from almcheck.rulebook.policy_words import PolicyWords

# What stands between two members of one list.
_AND = re.compile(r"(?i)(?: (?:time )?buckets?)?(?:,? (?:and|&) |, | ?/ ?)(?:the )?")
# The words after a figure are its own up to one of these.
_NEXT_THOUGHT = re.compile(
    r"(?i)[,;(]|\b(and|but|against|while|whereas|which|with|than|above|over the|compared|to|or|so|as well)\b"
    r"(?! (more|above))"
)
# As in "10% of outflows in the 1-7 day bucket".
_LEADS_TO_BUCKETS = re.compile(r"(?i)(?:(?![,;]|\band\b).)*\b(?:in|for|at|across)\b[^,;]{0,45}|[^,;]{0,30}(?<!and) \(?")
_ASIDE = re.compile(r"\([^()]*\)")
_RANGE = re.compile(r" ?(-|to) ?")
# A longer one is no sentence, and the time to read it would grow with its square.
_LONGEST_SENTENCE = 3000


@dataclass(frozen=True)
class Surroundings:
    """What a sentence takes from the text around it."""

    # Nearest first.
    context: tuple[str, ...]
    # Whose figures they are, if the sentence does not say.
    voice: Voice | None = None
    is_listed: bool = False
    # The bucket of the cell in which it stands.
    stretch: Stretch | None = None
    # The nearest heading, and for a list or a table the sentence that leads up to it.
    scope: tuple[str, ...] = ()


@dataclass
class _Run:
    """Figures that are listed together, as in "10%, 10% and 20%"."""

    values: list[Decimal]
    start: int
    end: int


@dataclass(frozen=True)
class _Turn:
    """What one figure of a run is for."""

    own_words: str
    stretch: Stretch | None = None
    bucket_number: int | None = None


def mentions_in(sentence: str, source: Clause, around: Surroundings, words: PolicyWords) -> Iterator[Mention]:
    text = _with_shocks_in_points(with_units(in_digits(sentence[:_LONGEST_SENTENCE])), words)
    runs = _runs(text)
    groups = _bucket_groups(text) if runs else []
    is_a_limit = speaks_of_a_limit(text, words) or (
        around.is_listed and speaks_of_a_limit(" ".join(around.context), words)
    )
    # What opens a sentence, as "Under stress," does, holds for all of it.
    opening = text.partition(", ")[0] if ", " in text.partition("%")[0] else ""
    running_voice = around.voice
    reached = 0
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        rest = text[run.end : following.start if following else None]
        after = _own_words_after(rest)
        is_aside = text.count("(", 0, run.start) > text.count(")", 0, run.start)
        before = text[min(reached, run.start) : run.start]
        leading = before[before.rfind("(") + 1 :] if is_aside and before.rstrip()[-1:] != "(" else before
        # What follows "but" is set against the figure before it, and so does not share its voice.
        is_opposed = re.search(r"(?i)\bbut\b", before) is not None and running_voice is Voice.TRIGGER
        voice = _voice(leading, after, around.voice if is_opposed else running_voice, words)
        if only_sets_off_a_response(text[: run.start], text[run.end :], words):
            voice = Voice.TRIGGER
        if has(text[: run.start], words.illustration):
            voice = Voice.ILLUSTRATION
        # In "raised from 105% to 110%" the earlier limit is over with the first figure.
        is_left_behind = voice in (Voice.FORMER, Voice.ACTUAL) and re.match(r" to\b", rest)
        if not (is_aside or is_left_behind):
            running_voice = voice
        reached = run.end + len(after)
        turns = _turns(run, before, text, _buckets_of(run, text, groups, runs), around, words)
        is_range = bool(_RANGE.fullmatch(rest) or _RANGE.fullmatch(before)) and "from" not in text
        is_tangled = is_range or (len(run.values) > 1 and len(run.values) != len(turns))
        values = run.values * len(turns) if len(run.values) == 1 else run.values
        for value, turn in zip(values, turns * len(values), strict=False):
            yield Mention(
                value,
                voice if is_a_limit or voice in NOT_IN_FORCE else Voice.UNCLEAR,
                source,
                own_words=turn.own_words,
                after=after,
                context=(text[: run.start], text[run.end :], *around.context),
                stretch=turn.stretch,
                is_tangled=is_tangled,
                is_listed=around.is_listed,
                scope=(text[: run.start], rest, opening, *around.scope),
                since=_since(run, runs, text, around, words),
                bucket_number=turn.bucket_number,
            )


def _turns(
    run: _Run, before: str, text: str, stretches: list[Stretch | None], around: Surroundings, words: PolicyWords
) -> list[_Turn]:
    """What the figures of a run are for, in order: buckets, or else measures."""
    count = len(run.values)
    if stretches or around.stretch:
        return [_Turn(before, stretch) for stretch in stretches or [around.stretch]]
    measures = {"lcr": words.lcr, "earnings": words.earnings_at_risk, "equity": words.equity_fall}
    measures |= {ratio.line: ratio.named for ratio in words.ratios if ratio.named}
    named = list(dict.fromkeys(named_in(before, measures)))
    if len(named) == count > 1:
        others = ([term for other in named if other != name for term in measures[other]] for name in named)
        return [_Turn(pattern_of(terms).sub("", before)) for terms in others]
    if numbers := counted_in(before) or counted_in(text[run.end :].split("%")[0]):
        return [_Turn(before, bucket_number=number) for number in numbers]
    # "The Board has fixed 7%, 8% and 16%" may follow the sentence that names the buckets.
    if count > 1 and around.context and not (named or stretches_in(text)):
        earlier = with_units(around.context[0])
        if len(listed := stretches_in(earlier)) == count:
            return [_Turn(before, stretch) for stretch in listed]
        if not listed and len(numbers := counted_in(earlier)) == count:
            return [_Turn(before, bucket_number=number) for number in numbers]
    return [_Turn(before)]


def _since(run: _Run, runs: list[_Run], text: str, around: Surroundings, words: PolicyWords) -> date | None:
    """A sentence puts its dates before its figures or after them, and one that opens it holds until the next."""
    if start_in(text[: runs[0].start], words):
        starts = (start_in(part, words) for part in reversed(text[: run.start].split("%")))
        return next(filter(None, starts), None)
    if own := start_in(text[run.end :].split("%")[0], words):
        return own
    lead_in = " ".join(around.scope)
    if around.is_listed and has(lead_in, words.starting):
        return first_day_in(text) or start_in(lead_in, words)
    return None


def _with_shocks_in_points(text: str, words: PolicyWords) -> str:
    """In "a 2% shift in rates" and "a shock of 2%" the per cent is no limit."""
    shock = pattern_of(words.shock).pattern

    def in_points(found: re.Match[str]) -> str:
        is_before = re.match(rf"(?i) (?:(?:interest|rate|adverse|upward) )*{shock}", text[found.end() :])
        is_after = re.search(r"(?i)\b(shock|shift|rates?( \w+)?) (of|by) $", text[: found.start()])
        return f"{Decimal(found[1]) * 100:.0f} bp" if is_before or is_after else found[0]

    return PER_CENT.sub(in_points, text)


def _runs(text: str) -> list[_Run]:
    runs: list[_Run] = []
    for found in PER_CENT.finditer(text):
        if runs and _AND.fullmatch(text[runs[-1].end : found.start()]):
            runs[-1].values.append(Decimal(found[1]))
            runs[-1].end = found.end()
        else:
            runs.append(_Run([Decimal(found[1])], found.start(), found.end()))
    return runs


def _bucket_groups(text: str) -> list[list[Stretch]]:
    groups: list[list[Stretch]] = []
    for stretch in stretches_in(text):
        if groups and _AND.fullmatch(text[groups[-1][-1].end : stretch.start]):
            groups[-1].append(stretch)
        else:
            groups.append([stretch])
    return groups


def _buckets_of(run: _Run, text: str, groups: list[list[Stretch]], runs: list[_Run]) -> list[Stretch | None]:
    """Those that it leads to, or else the last before it that no other figure leads to."""

    def leads_to(figures: _Run, group: list[Stretch]) -> bool:
        between = _ASIDE.sub("", text[figures.end : group[0].start])
        is_next = figures.end <= group[0].start and "%" not in between and not stretches_in(between)
        # In "1-7 days 10% 8-14 days 12%" each bucket has its own figure after it.
        has_its_own = re.match(r"[ :=-]*\d[\d.]*%", text[group[-1].end :])
        return (
            is_next
            and not has_its_own
            and _LEADS_TO_BUCKETS.fullmatch(between.replace(", respectively,", "")) is not None
        )

    if ahead := next((group for group in groups if leads_to(run, group)), None):
        return [*ahead]
    behind = [group for group in groups if group[-1].end <= run.start]
    if not behind:
        return []
    is_taken = any(leads_to(other, behind[-1]) for other in runs)
    is_as_long = len(run.values) == len(behind[-1])
    return [*behind[-1]] if is_as_long or not is_taken else []


def _own_words_after(rest: str) -> str:
    """A short aside, as in "10% (RBI)", is the figure's own."""
    if aside := re.match(r" ?\([^()\d]{1,40}\)", rest):
        return aside[0]
    end = _NEXT_THOUGHT.search(rest)
    return rest[: end.start()] if end else rest


def _voice(before: str, after: str, running: Voice | None, words: PolicyWords) -> Voice:
    """`running` is the voice of the figure before it, or of the text around."""
    if running is Voice.ILLUSTRATION:
        return running
    leading = voice_before(before, words)
    trailing = voice_of_label(re.sub(r"(?i)^ of .*?(?=\b(as|by|under|last)\b|$)", "", after), words)
    if leading in NOT_IN_FORCE or (leading is Voice.BOARD and trailing is Voice.REGULATOR and "(" not in after):
        return leading or Voice.UNCLEAR
    if trailing is Voice.REGULATOR and leading is Voice.UNNAMED:
        return Voice.DEFERRING
    if voice := trailing or leading:
        return voice
    if running is Voice.REGULATOR and has(before, words.obligation):
        return Voice.DEFERRING
    return running or Voice.UNNAMED
