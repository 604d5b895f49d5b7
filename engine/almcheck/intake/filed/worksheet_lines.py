"""Finds which line of a worksheet each printed row is. `worksheet` calls it.

A form such as the LCR uses the same words on many lines, so a name alone seldom decides. But a form prints its lines in
order. So every row is scored against every line, and the best match that keeps both in order is taken.
"""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from almcheck.intake.filed.names import split_label, words
from almcheck.intake.filed.weighted_table import WeightedRow
from almcheck.model.notation.words import key
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

# Scores of a row against a line.
_NEAR_ENOUGH = 0.55
_SAME_WORDS = 1.0
_SAME_NAME = 1.2
_GIVEN_IN_SETTINGS = 100.0
# What is added to a score, or taken from it.
_FOR_THE_SAME_NUMBER = 0.3
_FOR_THE_OWN_LABEL = 0.05
_FOR_A_CONTRARY_WORD = 0.2
# The score of a name that has all the words of a line, however many more.
_HAS_ALL_THE_WORDS = 0.7
# A row with no figures counts for less, so that a heading does not take a line from the row that has them.
_WEIGHT_OF_A_HEADING = 0.3
# A name with one of these seldom means a name without it.
_CONTRARY = {"non", "less", "without", "not", "total", "adjusted", "inflow", "outflow", "deduct"}
# A closing "of which", or a formula after the name.
_TAIL = re.compile(r"(?is),? of which:?$|(?<=\w) ?= .*")

# The row of each line that is printed, by the line's id.
Matches = dict[str, WeightedRow]
# From alm.yaml: the id of the line for a row, by the `key` of the row's name.
_Given = Mapping[str, str]


class _Fit(NamedTuple):
    score: float
    matches: Matches


def match_rows(
    sheet: Worksheet, rows: Sequence[WeightedRow], given_lines: Mapping[str, str]
) -> tuple[list[LineDefinition], Matches]:
    """The lines of the form that the rows fit best, and the row of each that is printed."""
    given = {key(name): line_id for name, line_id in given_lines.items()}
    attempts = [(form, _fit(form, rows, given)) for form in _forms(sheet)]
    form, fit = max(attempts, key=lambda attempt: attempt[1].score)
    _add_further_rows(form, fit.matches, rows, given)
    return form, fit.matches


def is_printed_twice(line: LineDefinition, rows: Sequence[WeightedRow]) -> bool:
    return len([row for row in rows if row.figures and _likeness(row, line, {}) >= _SAME_WORDS]) > 1


def _forms(sheet: Worksheet) -> list[list[LineDefinition]]:
    """A worksheet may hold several forms, such as a return and its public table. No form prints a working."""
    forms: list[list[LineDefinition]] = []
    for line in sheet.lines:
        if line.form or not forms:
            forms.append([])
        if not line.working:
            forms[-1].append(line)
    return [form for form in forms if form]


def _fit(form: list[LineDefinition], rows: Sequence[WeightedRow], given: _Given) -> _Fit:
    matches = _best_in_order(form, rows, given)
    # A short table may print once what the form prints twice, or out of its order. An exact name then decides.
    for line in form:
        if line.id in matches:
            continue
        named = [row for row in rows if row.figures and _is_named(row, line, given)]
        if len(named) == 1 and sum(_is_named(named[0], other, given) for other in form) == 1:
            matches = {line_id: row for line_id, row in matches.items() if row != named[0]}
            matches[line.id] = named[0]
    score = sum(_likeness(matches[line.id], line, given) for line in form if line.id in matches)
    return _Fit(score, matches)


def _best_in_order(form: list[LineDefinition], rows: Sequence[WeightedRow], given: _Given) -> Matches:
    """After each row, `best[n]` is the best fit of the rows so far to the first n lines."""
    nothing = _Fit(0, {})
    best = [nothing] * (len(form) + 1)
    for row in rows:
        before = best
        best = [nothing]
        for at, line in enumerate(form):
            without_this_line = best[at]
            without_this_row = before[at + 1]
            options = [without_this_line, without_this_row]
            score = _likeness(row, line, given)
            if score >= _NEAR_ENOUGH:
                weight = 1 if row.figures else _WEIGHT_OF_A_HEADING
                options.append(_Fit(before[at].score + score * weight, before[at].matches | {line.id: row}))
            best.append(max(options, key=lambda fit: fit.score))
    return best[-1].matches


def _add_further_rows(form: list[LineDefinition], matches: Matches, rows: Sequence[WeightedRow], given: _Given) -> None:
    """Several rows make one line where alm.yaml says so, or where the rulebook lets the line be printed in parts."""
    for line in form:
        if line.id not in matches:
            continue
        taken = {row.number for row in matches.values()}
        needed = _NEAR_ENOUGH if line.in_parts else _GIVEN_IN_SETTINGS
        for row in rows:
            if row.figures and row.number not in taken and _likeness(row, line, given) >= needed:
                matches[line.id] = matches[line.id].plus(row)


def _is_named(row: WeightedRow, line: LineDefinition, given: _Given) -> bool:
    """Whether alm.yaml gives the row to this line, or else the row has one of its names exactly."""
    name = split_label(row.label, several_marks=True).name
    if line_id := given.get(key(row.label)) or given.get(key(name)):
        return line_id == line.id
    return key(name) in map(key, (line.label, line.id, *line.spellings))


def _likeness(row: WeightedRow, line: LineDefinition, given: _Given) -> float:
    number, name = split_label(row.label, several_marks=True)
    is_named = _is_named(row, line, given)
    if key(row.label) in given or key(name) in given:
        return _GIVEN_IN_SETTINGS if is_named else 0
    score = max(_SAME_NAME if is_named else 0, _likeness_of_words(_TAIL.sub("", name), line))
    # A row may print only the end of the line's number: (a) for 2(iii)(a).
    if number and _marks(line.number)[-len(_marks(number)) :] == _marks(number):
        score += _FOR_THE_SAME_NUMBER
    return score


def _likeness_of_words(name: str, line: LineDefinition) -> float:
    """The best score against any of the line's names, with and without what stands in brackets."""
    best = 0.0
    for label in (line.label, line.label.rpartition(": ")[2], line.id.replace("_", " "), *line.spellings):
        for bracketed in (True, False):
            said = words(name, bracketed=bracketed)
            known = words(label, bracketed=bracketed)
            if not said or not known:
                continue
            common = len(said & known)
            score = 2 * common / (len(said) + len(known))
            if len(known) > 1:
                score = max(score, _HAS_ALL_THE_WORDS * common / len(known))
            score -= _FOR_A_CONTRARY_WORD * len((said ^ known) & _CONTRARY)
            if label == line.label:
                score += _FOR_THE_OWN_LABEL
            best = max(best, score)
    return best


def _marks(number: str) -> list[str]:
    return re.findall(r"\w+", number.lower())
