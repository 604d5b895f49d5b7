"""What the page must never say, and everything in the engine's source that the page might say."""

import ast
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import almcheck

ENGINE = Path(almcheck.__file__).parent
_JARGON = re.compile(
    r"""
    \b\w+\.ya?ml\b | \bYAML\b | \bTODO\b | `
    | \balmcheck\ (?:check|rules|init|study|compare|explain|pack|verify|trend|open)\b | (?<![\w-])--[a-z]+
    | \b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b
    | \b(?:data|policy|company|limits|filed|columns|constants|values|lookups|positions|fx)\.[a-zA-Z]\w+
    | \bkeys?\b
    # The other keys and choices are ordinary words. These are not, unless they are in capitals.
    | \b(?:emi|npa|slr|fx|ndtl|crar|lcr|nsfr|htm|afs|hft)\b
    """,
    re.VERBOSE,
)
_MAKES_A_SETTING = {"Setting": "alm", "policy_setting": "policy", "file_setting": "file", "column_setting": "file"}


def jargon_in(text):
    return _JARGON.findall(text)


class Said(NamedTuple):
    """`file` is from the engine's top. `within` is the name of the function, class or constant that holds it."""

    file: str
    line: int
    within: str
    text: str


class Built(NamedTuple):
    """A setting. Whatever is put into its key at run time stands as {}."""

    file: str
    line: int
    scope: str
    key: str


def package_of(file):
    """The model's columns and notation are intake's vocabulary."""
    return "intake" if file.startswith(("model/columns", "model/notation/")) else file.partition("/")[0]


@cache
def _trees():
    paths = sorted(ENGINE.rglob("*.py"))
    return {path.relative_to(ENGINE).as_posix(): ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def _called(node):
    return getattr(node.func, "id", None) if isinstance(node, ast.Call) else None


def _literal(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _not_for_the_page(nodes):
    """The command line's side of each `WithPageWording` and of each setting, and the names used for nothing else."""
    hidden = set()
    for node in nodes:
        if _called(node) == "WithPageWording":
            hidden.update(ast.walk(node.args[0]))
        elif _called(node) in _MAKES_A_SETTING:
            hidden.update(ast.walk(node))
    read = [node for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)]
    names = {node.id for node in read if node in hidden} - {node.id for node in read if node not in hidden}
    for node in nodes:
        if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", None) in names:
            hidden.update(ast.walk(node))
    return hidden


def _name_of(statement):
    targets = getattr(statement, "targets", [getattr(statement, "target", None)])
    return getattr(statement, "name", None) or getattr(targets[0], "id", "")


def _texts_of(call):
    """Its templates without their blanks, and any value that is written out beside them."""
    templates = filter(None, map(_literal, call.args[:2]))
    yield from (re.sub(r"(?<!{){\w+}", "…", template) for template in templates)
    yield from filter(None, (_literal(keyword.value) for keyword in call.keywords))


@cache
def everything_said():
    said = []
    for file, tree in _trees().items():
        walked = [(statement, list(ast.walk(statement))) for statement in tree.body]
        hidden = _not_for_the_page([node for _, nodes in walked for node in nodes])
        for statement, nodes in walked:
            calls = [node for node in nodes if _called(node) in ("Message", "Plural") and node not in hidden]
            said += [Said(file, call.lineno, _name_of(statement), text) for call in calls for text in _texts_of(call)]
    return said


@cache
def every_setting():
    built = []
    for file, tree in _trees().items():
        for node in ast.walk(tree):
            if scope := _MAKES_A_SETTING.get(_called(node)):
                given = {keyword.arg: keyword.value for keyword in node.keywords}
                key = _literal(node.args[0] if node.args else given.get("key")) or "{}"
                key = f"columns.{key}" if _called(node) == "column_setting" else key
                built.append(Built(file, node.lineno, scope, key))
    return built
