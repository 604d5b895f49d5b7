"""What opens behind the cells and findings of the HTML report, kept to a bounded size."""

from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.report.figures import Unit, inert, rule_numbers, shown
from almcheck.report.sections.basis import remarks
from almcheck.report.table import Detail

ACCOUNTS_OF_A_CELL = 10
ACCOUNTS_IN_ALL = 10_000
_LONGEST_TEXT = 200


class DrillDown:
    def __init__(self, results: Results, unit: Unit) -> None:
        self._results = results
        self._unit = unit
        self._numbers = rule_numbers(results)
        self._details: list[Detail] = []

    def add(self, detail: Detail) -> int:
        """The number by which the page asks for it."""
        self._details.append(detail)
        return len(self._details) - 1

    def data(self) -> dict[str, object]:
        rules: dict[int, list[list[str]]] = {}
        for rule in self._results.rules:
            words = (rule.says, rule.citation, remarks(rule), rule.id)
            rules.setdefault(self._numbers[rule.id], []).append([inert(one) for one in words])
        most = self._accounts_to_a_cell()
        details = [
            [
                inert(detail.title),
                [inert(line) for line in detail.lines],
                [self._numbers[rule] for rule in detail.rules if rule in self._numbers],
                [self._account(account) for account in detail.accounts[:most]],
            ]
            for detail in self._details
        ]
        return {"rules": rules, "details": details}

    def _accounts_to_a_cell(self) -> int:
        """Fewer for every cell, when there are very many, and not none for the last cells."""
        sizes = [len(detail.accounts) for detail in self._details]
        fitting = (n for n in range(ACCOUNTS_OF_A_CELL, 0, -1) if sum(min(n, one) for one in sizes) <= ACCOUNTS_IN_ALL)
        return next(fitting, 1)

    def _account(self, account: Account) -> list[str]:
        number = self._numbers.get(account.rule or "")
        amount = shown(account.amount, "rupees", self._unit)
        cells = (account.id, f"{account.file}, row {account.row}", amount, f"R{number}" if number else "", account.note)
        return [inert((cell or "")[:_LONGEST_TEXT]) for cell in cells]
