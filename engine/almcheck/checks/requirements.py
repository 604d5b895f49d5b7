"""Copies into the results what a reader needs of the rulebook, so that stored results can be read without it.

Above all, each check gets the rulebook's own words for what its paragraph requires. `workflows.check` calls this last.
"""

import re
from collections.abc import Iterator

from almcheck.model.messages import RulebookWords
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import Cited
from almcheck.rulebook.worksheets import Limit, Worksheet

# In the id of a named check, a word in capitals stands for any id of its sort.
_ANY_ID = re.compile(r"[A-Z]+")


def with_rulebook_words(results: Results, rulebook: FrontMatter) -> Results:
    _add_requirements(results.checks, rulebook)
    _mark_cumulative_lines(results, rulebook)
    with_statements = rulebook.asset_liability
    if results.irrbb and with_statements and with_statements.rate_shocks:
        results.irrbb.worksheet = with_statements.rate_shocks.worksheet
    return results


def _mark_cumulative_lines(results: Results, rulebook: FrontMatter) -> None:
    for sheet in rulebook.worksheets:
        cumulative = {line.id for line in sheet.lines if line.cumulative}
        # One currency's worksheet has the currency after its id.
        filled = [filled for name, filled in results.worksheets.items() if f"{name}_".startswith(f"{sheet.id}_")]
        for line in (line for part in filled for line in part.lines if line.id in cumulative):
            line.cumulative = True


def _add_requirements(checks: list[Check], rulebook: FrontMatter) -> None:
    """An entry's words are given only to a check that cites that very entry. Other checks are left without any."""
    of_limits = {limit.id: _of_limit(sheet, limit) for sheet in rulebook.worksheets for limit in sheet.limits}
    named = [(_pattern(asked.id), asked.entry) for asked in rulebook.named_checks()]
    by_citation = _words_by_citation(rulebook)
    for check in checks:
        if check.id in of_limits:
            says = of_limits[check.id]
        else:
            entries = (entry for pattern, entry in named if pattern.fullmatch(check.id))
            cited = (entry.says for entry in entries if check.citation.endswith(rulebook.citation(entry)))
            says = next(cited, "") or by_citation.get(check.citation, "")
        check.says = RulebookWords(says) if says else None


def _pattern(check_id: str) -> re.Pattern[str]:
    return re.compile(_ANY_ID.sub(".+", re.escape(check_id)))


def _of_limit(sheet: Worksheet, limit: Limit) -> str:
    """A limit without words of its own takes its line's. The worksheet's speak for it only if it is the main one."""
    line = sheet.line[limit.line]
    if own := limit.says or (line.says if line.cite == limit.cite else ""):
        return own
    unworded = [other for other in sheet.limits if not other.says and not sheet.line[other.line].says]
    return sheet.says if unworded == [limit] else ""


def _words_by_citation(rulebook: FrontMatter) -> dict[str, str]:
    """Of the rulebook's sections, such as a statement or its dates. The first that has a citation speaks for it."""
    found: dict[str, str] = {}
    for entry in _sections(rulebook):
        found.setdefault(rulebook.citation(entry), entry.says)
    return found


def _sections(rulebook: FrontMatter) -> Iterator[Cited]:
    """Statements come first, since a filed return is cited as its statement is. Rules for rows are left out."""
    if with_statements := rulebook.asset_liability:
        yield from with_statements.statements
    yield from rulebook.worksheets
    # A line that starts a further form is cited for that form.
    yield from (sheet.citing(line) for sheet in rulebook.worksheets for line in sheet.lines if line.form and line.says)
    yield from (section for section in vars(rulebook).values() if isinstance(section, Cited))
    yield from (asked.entry for asked in rulebook.named_checks())
