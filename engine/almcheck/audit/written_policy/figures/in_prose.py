"""Finds the per cents in running text and in lists, and pairs each with its bucket."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from almcheck.audit.written_policy.figures.buckets import Stretch, stretches_in, with_units
from almcheck.audit.written_policy.figures.found import Mention, Voice
from almcheck.audit.written_policy.figures.numbers import PER_CENT, in_digits
from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.audit.written_policy.figures.voices import NOT_IN_FORCE, speaks_of_a_limit, voice_before, voice_of_label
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


def mentions_in(sentence: str, source: Clause, around: Surroundings, words: PolicyWords) -> Iterator[Mention]:
    text = _with_shocks_in_points(with_units(in_digits(sentence[:_LONGEST_SENTENCE])), words)
    runs = _runs(text)
    groups = _bucket_groups(text) if runs else []
    is_a_limit = speaks_of_a_limit(text, words) or (
        around.is_listed and speaks_of_a_limit(" ".join(around.context), words)
    )
    running_voice = around.voice
    reached = 0
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        rest = text[run.end : following.start if following else None]
        after = _own_words_after(rest)
        is_aside = text.count("(", 0, run.start) > text.count(")", 0, run.start)
        before = text[min(reached, run.start) : run.start]
        leading = before[before.rfind("(") + 1 :] if is_aside and before.rstrip()[-1:] != "(" else before
        voice = _voice(leading, after, running_voice, words)
        if has(text[: run.start], words.illustration):
            voice = Voice.ILLUSTRATION
        # In "raised from 105% to 110%" the earlier limit is over with the first figure.
        is_left_behind = voice in (Voice.FORMER, Voice.ACTUAL) and re.match(r" to\b", rest)
        if not (is_aside or is_left_behind):
            running_voice = voice
        reached = run.end + len(after)
        stretches = _buckets_of(run, text, groups, runs) or [around.stretch]
        is_range = bool(_RANGE.fullmatch(rest) or _RANGE.fullmatch(before)) and "from" not in text
        is_tangled = is_range or (len(run.values) > 1 and len(run.values) != len(stretches))
        values = run.values * len(stretches) if len(run.values) == 1 else run.values
        for value, stretch in zip(values, stretches * len(values), strict=False):
            yield Mention(
                value,
                voice if is_a_limit or voice in NOT_IN_FORCE else Voice.UNCLEAR,
                source,
                own_words=before,
                after=after,
                context=(text[: run.start], text[run.end :], *around.context),
                stretch=stretch,
                is_tangled=is_tangled,
                is_listed=around.is_listed,
                scope=(text[: run.start], rest, *around.scope),
            )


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
