"""Heads of account belong to the rulebooks. Neither the engine nor its templates may spell one out."""

import ast
import re
from pathlib import Path

import almcheck
from almcheck.model.resources import TEMPLATES
from almcheck.rulebook.folder import shipped_ids
from lender import shipped

ENGINE = Path(almcheck.__file__).parent
# Words that are spelt like a head, but mean something else in these modules.
ALLOWED = {
    # Keys under `head_roles` in a rulebook.
    "rulebook/head_roles.py": {"cash", "reserves", "provisions"},
    "rulebook/statement_references.py": {"cash", "reserves", "provisions"},
    # The key `company.public_deposits` of alm.yaml.
    "checks/scale.py": {"public_deposits"},
    "folder/company_questions.py": {"public_deposits"},
    "measures/applicability.py": {"public_deposits"},
    "report/prose.py": {"public_deposits"},
    "rulebook/worksheets.py": {"public_deposits"},
    # A key of alm.yaml and a line of results.json, under a capital rulebook, which has no heads.
    "checks/capital/doubts.py": {"ipdi"},
    "rulebook/capital/worksheets.py": {"ipdi"},
    "measures/capital/slices.py": {"repos"},
    # The English word, as in "Total cash outflows".
    "intake/filed/names.py": {"cash"},
}


def shipped_heads():
    return {head.id for name in shipped_ids() for head in shipped(name)[1].known_heads}


def test_no_module_has_a_head_as_a_literal():
    heads = shipped_heads()
    found = {}
    for path in ENGINE.rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if named := heads & {node.value for node in nodes if isinstance(node, ast.Constant)}:
            found[path.relative_to(ENGINE).as_posix()] = named
    assert found == ALLOWED


def test_no_template_has_a_head_as_a_literal():
    heads = shipped_heads()
    quoted = {
        path.name: set(re.findall(r"""["'](\w+)["']""", path.read_text(encoding="utf-8")))
        for path in TEMPLATES.rglob("*.html")
    }
    assert "what_if.html" in quoted
    assert {name: words & heads for name, words in quoted.items() if words & heads} == {}
