"""Tells from the words around a figure whose it is: the Board's, the regulator's, last year's, or no limit at all."""

import re

from almcheck.audit.written_policy.figures.found import Voice
from almcheck.audit.written_policy.figures.terms import has, last_at, pattern_of
from almcheck.rulebook.policy_words import PolicyWords

# A figure in one of these voices is no limit in force, whoever set it.
NOT_IN_FORCE = (Voice.ILLUSTRATION, Voice.TRIGGER, Voice.FORMER, Voice.ACTUAL)
_IN_THE_PAST = re.compile(r"(?i)\b(was|were|had been)\b(?! (set|fixed|approved|raised|revised|reduced|lowered))")
_CHANGED_FROM = re.compile(r"(?i)\b(from|against|compared (to|with)|instead of|in place of)\s*$")
_NEGATION = re.compile(r"(?i)\b(not|never|no|nor|cannot|neither|kept|keep|maintained|remain|stay)\b")
# How far before the regulator's name a phrase such as "in line with" may end.
_NEAR = 45


def not_in_force(text: str, words: PolicyWords) -> list[Voice]:
    kinds = (words.illustration, words.trigger, words.former, words.actual)
    # "10% of the previous year's income" speaks of the base, and not of an earlier limit.
    text = re.sub(r"(?i)\b(of|on) (the )?(previous|last|preceding) (financial )?year'?s? (?!limit)", " ", text)
    return [voice for voice, terms in zip(NOT_IN_FORCE, kinds, strict=True) if has(text, terms)]


def voice_before(text: str, words: PolicyWords) -> Voice | None:
    """From the words that lead up to a figure. None if they do not tell."""
    if others := not_in_force(text, words):
        return others[0]
    if _CHANGED_FROM.search(text):
        return Voice.FORMER
    obliged_at = last_at(text, words.obligation)
    is_crossed = 0 <= last_at(text, words.crossing) >= len(text) - 2 and not _NEGATION.search(text)
    is_supposed = re.match(r"(?i)should (the|an?|any|it)\b", text) is not None and "," not in text
    if is_crossed or is_supposed or last_at(text, words.condition) > obliged_at:
        return Voice.TRIGGER
    voice = setter_in(text, words)
    is_past = obliged_at < 0 and _IN_THE_PAST.search(text) and voice is not Voice.REGULATOR
    return Voice.ACTUAL if is_past else voice


def only_sets_off_a_response(leading: str, rest: str, words: PolicyWords) -> bool:
    """As in "a gap above 12% shall be reported". The two texts are the sentence before the figure, and after it."""
    is_past_a_level = 0 <= last_at(leading, words.past_a_level, words.crossing) >= len(leading) - 2
    bound_at = last_at(leading, words.limit, words.ceiling, words.floor)
    if last_at(leading, words.responding) > bound_at:
        return is_past_a_level
    if bound_at >= 0 or has(leading, words.obligation) or has(rest, words.forbidding):
        return False
    outcome = re.split(r"[;(]|\band\b(?! \d)", rest)[0]
    if is_past_a_level and has(rest, words.obligation) and not _NEGATION.search(leading):
        return True
    return has(outcome, words.responding) and not has(outcome, words.limit, words.ceiling)


def setter_in(text: str, words: PolicyWords) -> Voice | None:
    """Of the Board and the regulator, the one that is named last sets the figure, unless it is only being followed."""
    regulator_at = last_at(text, words.regulator)
    board_at = last_at(text, words.board)
    lender_at = last_at(text, words.lender)
    if regulator_at < 0:
        return Voice.BOARD if board_at >= 0 else Voice.UNNAMED if lender_at >= 0 else None
    if has(text, words.quoting) and board_at < last_at(text, words.quoting):
        return Voice.REGULATOR
    if has(text, words.adopting) and max(board_at, lender_at) >= 0:
        return Voice.BOARD
    is_followed = has(text[max(regulator_at - _NEAR, 0) : regulator_at], words.following)
    # In "the Board keeps within RBI's limit of 10%" the figure is still the regulator's.
    is_its_figure = re.search(r"(?i)^[\w' ]{0,25}\b(of|is|are)\s*$", text[regulator_at:])
    if board_at > regulator_at or (board_at >= 0 and is_followed and not is_its_figure):
        return Voice.BOARD
    if lender_at > regulator_at or (is_followed and not is_its_figure):
        return Voice.DEFERRING
    return Voice.REGULATOR


def voice_of_label(label: str, words: PolicyWords) -> Voice | None:
    """From a table's labels, or the few words after a figure. Here the one that is named first sets it."""
    if others := not_in_force(label, words):
        return others[0]
    board = pattern_of(words.board).search(label)
    regulator = pattern_of(words.regulator).search(label)
    if board and regulator:
        is_of_both = re.fullmatch(r"(?i) ?(/|&|and|cum) ?", label[regulator.end() : board.start()])
        return Voice.BOARD if board.start() < regulator.start() or is_of_both else Voice.REGULATOR
    return Voice.BOARD if board else Voice.REGULATOR if regulator else None


def voice_of_headings(headings: tuple[str, ...], words: PolicyWords) -> Voice | None:
    """A heading such as "Limits and triggers" is over figures of several kinds, and so tells nothing."""
    for heading in headings[:2]:
        if not re.search(r"(?i)\band\b|&|,", heading) and (voice := voice_of_label(heading, words)):
            return Voice.DEFERRING if voice is Voice.REGULATOR else voice
    return None


def speaks_of_a_limit(text: str, words: PolicyWords) -> bool:
    return has(text, words.limit, words.ceiling, words.floor, words.obligation) or bool(re.search("[<>≤≥]", text))
