"""Keeps the paths at which modules were released importable. Each gives the names of the module that took its place."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

# Each former path, and the present one. A module inside a package that moved has moved with it.
_MOVED = {
    "almcheck.audit": "almcheck.workflows.explain",
    "almcheck.audit.compare": "almcheck.workflows.compare.runs",
    "almcheck.audit.explain": "almcheck.workflows.explain.command",
    "almcheck.audit.footing": "almcheck.workflows.compare.footing",
    "almcheck.audit.movements": "almcheck.workflows.compare.movements",
    "almcheck.audit.page": "almcheck.report.plain_text",
    "almcheck.authoring": "almcheck.rule_tools",
    "almcheck.authoring.bench": "almcheck.rule_tools.example_book",
    "almcheck.book": "almcheck.intake.book",
    "almcheck.capital": "almcheck.measures.capital",
    "almcheck.capital.cells": "almcheck.rulebook.capital.cells",
    "almcheck.capital.checks": "almcheck.checks.capital.limits",
    "almcheck.capital.columns": "almcheck.rulebook.capital.columns",
    "almcheck.capital.examples": "almcheck.rulebook.capital.examples",
    "almcheck.capital.model": "almcheck.rulebook.capital.model",
    "almcheck.capital.run": "almcheck.workflows.capital",
    "almcheck.checks.outlook": "almcheck.checks.dynamic_liquidity",
    "almcheck.checks.slips": "almcheck.checks.plausibility",
    "almcheck.columns": "almcheck.model.columns",
    "almcheck.filed": "almcheck.checks.filed",
    "almcheck.filed.alone": "almcheck.checks.filed.without_positions",
    "almcheck.intake.furniture": "almcheck.intake.rows.line_kinds",
    "almcheck.intake.sifting": "almcheck.intake.rows.selection",
    "almcheck.intake.tally": "almcheck.intake.rows.tally",
    "almcheck.intake.totals": "almcheck.intake.rows.totals",
    "almcheck.intake.trial_balance": "almcheck.intake.ledger.trial_balance",
    "almcheck.ladder.calendar": "almcheck.classify.calendar",
    "almcheck.ladder.slips": "almcheck.ladder.plausibility",
    "almcheck.ladder.terms": "almcheck.ladder.run_context",
    "almcheck.measures.drawn": "almcheck.measures.derived_statements",
    "almcheck.notation": "almcheck.model.notation",
    "almcheck.outcome": "almcheck.checks.outcome",
    "almcheck.pipeline": "almcheck.workflows.asset_liability",
    "almcheck.publish": "almcheck.workflows.publish",
    "almcheck.refusal": "almcheck.model.refusal",
    "almcheck.report.look": "almcheck.report.presentation",
    "almcheck.report.pdf_press": "almcheck.report.pdf_worker",
    "almcheck.report.sections.audit": "almcheck.report.sections.filed",
    "almcheck.report.sections.disclosures": "almcheck.report.sections.returns",
    "almcheck.report.sections.hfc": "almcheck.report.sections.returns",
    "almcheck.report.sections.liquidity_ratios": "almcheck.report.sections.worksheets",
    "almcheck.report.worksheet": "almcheck.report.sheet",
    "almcheck.resources": "almcheck.model.resources",
    "almcheck.results": "almcheck.model.results",
    "almcheck.results.supplements": "almcheck.model.results.returns",
    "almcheck.rulebook.supplement_references": "almcheck.rulebook.return_references",
    "almcheck.run": "almcheck.workflows.check",
    "almcheck.staging": "almcheck.workflows.whole_files",
    "almcheck.starter": "almcheck.setup",
    "almcheck.supplements": "almcheck.workflows.returns",
    "almcheck.tenor": "almcheck.model.tenor",
    "almcheck.trail": "almcheck.ladder.trail",
    "almcheck.web.desk": "almcheck.web.session",
    "almcheck.wording": "almcheck.model.wording",
    "almcheck.workflows.folder": "almcheck.folder",
    "almcheck.workflows.init": "almcheck.setup",
    "almcheck.workflows.pack": "almcheck.pack",
    "almcheck.workflows.rules": "almcheck.rule_tools",
    "almcheck.yamlfile": "almcheck.model.yamlfile",
}


def _present_name(name: str) -> str | None:
    """The nearest enclosing path that moved decides, and the path that it gives may have moved again."""
    enclosing = [former for former in _MOVED if f"{name}.".startswith(f"{former}.")]
    if not enclosing:
        return None
    former = max(enclosing, key=len)
    present = _MOVED[former] + name.removeprefix(former)
    return _present_name(present) or present


class _FormerNames(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        present = _present_name(fullname)
        return ModuleSpec(fullname, self, is_package=True) if present and find_spec(present) else None

    def exec_module(self, module: ModuleType) -> None:
        present = import_module(str(_present_name(module.__name__)))
        vars(module).update({name: value for name, value in vars(present).items() if not name.startswith("__")})


sys.meta_path.append(_FormerNames())
