"""Keeps the paths at which modules were released importable. Each gives the names of the module that took its place."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

_MOVES = """
    columns=model.columns refusal=model.refusal resources=model.resources tenor=model.tenor wording=model.wording
    yamlfile=model.yamlfile notation=model.notation results=model.results results.supplements=model.results.returns
    book=intake.book outcome=checks.outcome filed=checks.filed filed.alone=checks.filed.without_positions
    run=workflows.check pipeline=workflows.asset_liability supplements=workflows.returns publish=workflows.publish
    trail=ladder.trail staging=workflows.whole_files pack=workflows.pack starter=workflows.init
    authoring=workflows.rules authoring.bench=workflows.rules.example_book audit=workflows.explain
    audit.explain=workflows.explain.command audit.compare=workflows.compare.runs
    audit.footing=workflows.compare.footing audit.movements=workflows.compare.movements audit.page=report.plain_text
    capital=measures.capital capital.cells=rulebook.capital.cells capital.model=rulebook.capital.model
    capital.columns=rulebook.capital.columns capital.examples=rulebook.capital.examples
    capital.checks=checks.capital.limits capital.run=workflows.capital measures.drawn=measures.derived_statements
    checks.outlook=checks.dynamic_liquidity report.look=report.presentation report.worksheet=report.sheet
    report.sections.audit=report.sections.filed rulebook.supplement_references=rulebook.return_references
    intake.furniture=intake.rows.line_kinds intake.sifting=intake.rows.selection intake.tally=intake.rows.tally
    report.sections.hfc=report.sections.returns report.sections.liquidity_ratios=report.sections.worksheets
    report.sections.disclosures=report.sections.returns
    intake.totals=intake.rows.totals intake.trial_balance=intake.ledger.trial_balance
"""
_MOVED = dict(f"almcheck.{pair.replace('=', '=almcheck.')}".split("=") for pair in _MOVES.split())


def _present_name(name: str) -> str | None:
    former = max((one for one in _MOVED if f"{name}.".startswith(f"{one}.")), key=len, default=None)
    return former and _MOVED[former] + name.removeprefix(former)


class _FormerNames(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        present = _present_name(fullname)
        return ModuleSpec(fullname, self, is_package=True) if present and find_spec(present) else None

    def exec_module(self, module: ModuleType) -> None:
        present = import_module(str(_present_name(module.__name__)))
        vars(module).update({name: one for name, one in vars(present).items() if not name.startswith("__")})


sys.meta_path.append(_FormerNames())
