"""Two habits that make code hard to read, and that ruff has no rule for."""

import ast

import pytest
from translation.english import ENGINE


@pytest.fixture(scope="module")
def nodes():
    return [
        (f"{path.relative_to(ENGINE)}:{getattr(node, 'lineno', 0)}", node)
        for path in ENGINE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    ]


def test_no_variable_is_called_one(nodes):
    """Call it what it is: a check, a row, a rule."""
    bound = [
        (place, node.id) for place, node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
    ]
    bound += [(place, node.arg) for place, node in nodes if isinstance(node, ast.arg)]
    assert [place for place, name in bound if name == "one"] == []


def test_unrelated_assignments_have_a_line_each(nodes):
    """Values that depend on what they replace, as in a swap, may share one."""
    packed = []
    for place, node in nodes:
        if (
            isinstance(node, ast.Assign)
            and isinstance(node.targets[0], ast.Tuple)
            and isinstance(node.value, ast.Tuple)
        ):
            assigned = {ast.unparse(target) for target in node.targets[0].elts}
            used = {ast.unparse(part) for part in ast.walk(node.value) if isinstance(part, ast.expr)}
            if not assigned & used:
                packed.append(place)
    assert packed == []
