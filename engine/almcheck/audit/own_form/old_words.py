"""Finds the words of a form that may speak of last period's results, or of another lender."""

import re
from collections.abc import Iterator

from almcheck.audit.own_form.reading import Sheet
from almcheck.audit.own_form.records import Cell
from almcheck.audit.own_form.tables import Table
from almcheck.intake.filed.cells import is_unfilled, is_words
from almcheck.intake.filed.titles import Caption, stated_unit
from almcheck.model.notation.lenders import is_same_lender

_A_VERDICT = re.compile(
    r"(?i)\b(?:compl(?:ied|ies|iant|ying)|(?:in|non|full)[- ]?compliance|breach|violat|contraven|exceed(?:ed|s)"
    r"|certif(?:y|ied)|confirm|adher|satisf|adequate|sufficient|comfortabl|met\b|in order"
    r"|no (?:\w+ ){0,2}(?:gap|mismatch|shortfall))"
    r"|\b(?:within|inside|under|below|above|over|beyond|outside)\b.*\b(?:limit|toleran|norm|ceiling|threshold|minimum)"
    r"|उल्लंघन|अनुपालन|प्रमाणित|सीमा के"
)
_AN_ANSWER = re.compile(r"(?i)\W*(?:yes|no(?!\.)|y|n|ok|okay|true|false|pass(?:ed)?|fail(?:ed)?|हाँ|हां|नहीं)\W*|[✓✔✗✘☑]")
# A sentence that tells how things stand, where an instruction would say how they should.
_TELLS = re.compile(r"(?i)\b(?:is|are|was|were|has|have|had|will|remain(?:s|ed)?|stands?|stood)\b(?! to\b)|\d ?%| ह[ै]")
_ASKS_FOR_A_RESULT = re.compile(
    r"(?i)\?|\b(?:status|remark|result|position|compliance|limit|breach|gap|mismatch)s?\b(?! officer)"
)
_LONGEST_UNIT = 7
_NAME_OF_THE_LENDER = re.compile(r"(?i)^name of (?:the )?(?:bank|company|nbfc|hfc|institution|lender|entity)\W*")
_A_COMPANY = re.compile(r"(?i)^(?:[^:]*:)?(.+?\b(?:limited|ltd|bank(?: of \w+)?$|corporation$))(?!\w)")
_A_REGULATOR = re.compile(r"(?i)reserve bank|national housing bank")


def is_a_verdict(text: str) -> bool:
    """A question gives none."""
    return bool(_AN_ANSWER.fullmatch(text) or _A_VERDICT.search(text)) and not text.endswith("?")


def clear_words_among_figures(sheet: Sheet, table: Table, taken: set[Cell], coded: set[int]) -> list[Cell]:
    """Empties the remarks beside a table's rows, and the answers under its columns. `coded` columns hold codes."""
    was_filled = any(row.was_filled for row in table.rows)
    foot = {number for number, _ in table.foot}
    cleared = []
    for place, text in sorted(sheet.texts.items()):
        number, column = place
        is_left_alone = place in sheet.formulas or number in table.repeated or column in coded
        if column < table.first_column or is_left_alone or not isinstance(sheet.cells.cell(*place).value, str):
            continue
        is_beside_a_row = table.rows[0].number <= number <= table.rows[-1].number
        is_a_remark = is_beside_a_row and was_filled and place not in taken and is_words(text) and not is_unfilled(text)
        is_an_answer = (is_beside_a_row or (number in foot and bool(_before(sheet, place)))) and is_a_verdict(text)
        if is_a_remark or is_an_answer:
            sheet.cells.cell(*place).value = None
            cleared.append(place)
    return cleared


def _before(sheet: Sheet, place: Cell) -> str:
    return " ".join(filter(is_words, (sheet.text((place[0], column)) for column in range(1, place[1]))))


def words_of_results(sheet: Sheet, tables: list[Table], understood: set[int]) -> Iterator[Cell]:
    """Of those still in the copy. `understood` are the rows whose names were read as lines, totals or limits."""
    headings = {number for table in tables for number in table.repeated}
    titles = {number for table in tables for number, _ in table.title}
    first_columns = {row.number: table.first_column for table in tables for row in table.rows}
    last_columns = dict(sorted({*sheet.texts, *sheet.formulas}))
    for place, text in sorted(sheet.texts.items()):
        number, column = place
        if number in headings or place in sheet.formulas or not isinstance(sheet.cells.cell(*place).value, str):
            continue
        if sheet.has_figure(place):
            continue
        if column < first_columns.get(number, 0):
            # A name that had answers beside it only asks.
            is_a_statement = last_columns[number] < first_columns[number] or text.endswith(".")
            if number not in understood and is_a_statement and is_words(text) and is_a_verdict(text):
                yield place
            continue
        may_be_an_answer = number not in titles and number not in first_columns and is_words(text)
        is_an_answer = may_be_an_answer and _ASKS_FOR_A_RESULT.search(_before(sheet, place))
        if is_an_answer or is_a_verdict(text) or _tells(text):
            yield place


def _tells(text: str) -> bool:
    is_a_unit = len(text.split()) <= _LONGEST_UNIT and bool(stated_unit([], [Caption(0, text)]))
    return bool(_TELLS.search(text)) and not is_a_unit and not text.endswith("?")


def other_lenders(sheet: Sheet, rows: set[int], lender: str) -> list[Cell]:
    """The cells of these rows that name a lender, unless one of them names this one."""
    named = {}
    for place, text in sorted(sheet.texts.items()):
        if place[0] not in rows or _A_REGULATOR.search(text):
            continue
        name = _NAME_OF_THE_LENDER.sub("", text)
        if company := _A_COMPANY.match(name):
            named[place] = company[1]
        elif is_words(name) and (name != text or _NAME_OF_THE_LENDER.fullmatch(_before(sheet, place))):
            named[place] = name
    return [] if any(_ends_with(name, lender) for name in named.values()) else list(named)


def _ends_with(name: str, lender: str) -> bool:
    """As "Liquidity statement of Sample Bank" does. Words that only lengthen the name make it another."""
    parts = re.split(r"(?i)(?<= of )|(?<= for )|(?<=[-–,] )", name)
    return any(is_same_lender("".join(parts[at:]), lender) for at in range(len(parts)))
