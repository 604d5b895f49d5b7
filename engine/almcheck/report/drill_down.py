"""What opens behind the cells and findings of the HTML report, kept to a bounded size.

The layout adds each cell's detail here. The page holds them all as JSON, which drill_down.js reads.
"""

from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.report.figures import Unit, inert, rule_numbers, shown
from almcheck.report.glossary import Glossary
from almcheck.report.labels import place_of, translatable
from almcheck.report.sections.basis import remarks
from almcheck.report.table import Detail

ACCOUNTS_OF_A_CELL = 10
ACCOUNTS_IN_ALL = 10_000
_LONGEST_TEXT = 200


class DrillDown:
    def __init__(self, results: Results, unit: Unit, glossary: Glossary | None = None) -> None:
        self._results = results
        self._unit = unit
        self._glossary = glossary or Glossary.of(results, SOURCE_LANGUAGE)
        self._numbers = rule_numbers(results)
        self._details: list[Detail] = []

    def add(self, detail: Detail) -> int:
        """Gives the number by which the page asks for this detail."""
        self._details.append(detail)
        return len(self._details) - 1

    def data(self) -> dict[str, object]:
        rules: dict[int, list[list[str]]] = {}
        for rule in self._results.rules:
            texts = (translatable(rule.says), rule.citation, remarks(rule), rule.id)
            rules.setdefault(self._numbers[rule.id], []).append([self._say(text) for text in texts])
        most_accounts = self._accounts_to_a_cell()
        details = [
            [
                inert(self._glossary.both(detail.title, " · ")),
                [self._say(line) for line in (detail.exactly, *detail.lines) if line],
                [self._numbers[rule] for rule in detail.rules if rule in self._numbers],
                [self._account(account) for account in detail.accounts[:most_accounts]],
            ]
            for detail in self._details
        ]
        return {"rules": rules, "details": details}

    def _say(self, text: str) -> str:
        return inert(self._glossary.say(text))

    def _accounts_to_a_cell(self) -> int:
        """Where there are very many cells, every cell lists fewer accounts, so that the last cells still have some."""
        sizes = [len(detail.accounts) for detail in self._details]
        for most in range(ACCOUNTS_OF_A_CELL, 1, -1):
            if sum(min(most, size) for size in sizes) <= ACCOUNTS_IN_ALL:
                return most
        return 1

    def _account(self, account: Account) -> list[str]:
        number = self._numbers.get(account.rule or "")
        amount = shown(account.amount, "rupees", self._unit)
        cells = (account.id, place_of(account), amount, f"R{number}" if number else "", account.note or "")
        return [inert(self._glossary.say(cell)[:_LONGEST_TEXT]) for cell in cells]
