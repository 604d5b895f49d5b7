import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from almcheck.model.resources import DEMO, RULEBOOKS
from almcheck.model.yamlfile import read_yaml
from almcheck.report.json_file import to_json
from almcheck.rule_tools.reference import pages
from almcheck.workflows.check import check

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def generated():
    return pages()


def _errors(generated, schema, data):
    validator = Draft202012Validator(json.loads(generated[f"schemas/{schema}.schema.json"]))
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(data)]


def _as_json(path):
    def plain(value):
        return float(value) if hasattr(value, "as_tuple") else str(value)

    return json.loads(json.dumps(read_yaml(path, path.name).data, default=plain))


def test_the_pages_and_schemas_are_not_stale(generated):
    files = [*DOCS.glob("reference/*"), *DOCS.glob("schemas/*")]
    kept = {path.relative_to(DOCS).as_posix(): path.read_text(encoding="utf-8") for path in files}
    stale = [name for name in kept | generated if kept.get(name) != generated.get(name)]
    assert not stale, "Run `almcheck rules docs docs`."


@pytest.mark.parametrize(
    ("schema", "folder", "pattern"),
    [("rulebook", RULEBOOKS, "*/*.yaml"), ("alm", DEMO, "*/alm*.yaml"), ("policy", DEMO, "*/policy*.yaml")],
)
def test_shipped_files_fit_their_schema(generated, schema, folder, pattern):
    errors = {str(path): _errors(generated, schema, _as_json(path)) for path in folder.glob(pattern)}
    assert errors
    assert {name: found for name, found in errors.items() if found} == {}


def test_results_fit_their_schema(generated):
    assert _errors(generated, "results", json.loads(to_json(check(DEMO / "bank" / "alm.yaml")))) == []


@pytest.mark.parametrize(
    ("schema", "data"),
    [
        ("rulebook", {"rules": [{"id": "one", "slot": {"splitt": {}}}]}),
        ("rulebook", {"haircuts": [{"table": "Table 14", "rows": {"1y": {"percent": 1}}}]}),
        ("rulebook", {"conditions": {"deposit": [{"head": "term_deposits"}]}}),
        ("alm", {"name": "A", "rulebook": "b", "as_of": "2026-09-30", "positons": []}),
        ("policy", {"limits": {"equity_fall": {"shock_bp": 200}}}),
        ("results", {"format": 2}),
    ],
)
def test_a_schema_notices_a_mistake(generated, schema, data):
    assert _errors(generated, schema, data)


def _listed(page):
    """A pattern for any check that the text lists. A word in capitals stands for an id."""
    names = re.findall(r"^\| `(\S+)`", page, re.MULTILINE)
    return re.compile("|".join(re.sub("[A-Z]+", r"[\\w.-]+", re.escape(name)) for name in names))


@pytest.mark.parametrize("book", [*sorted(DEMO.glob("*/alm*.yaml")), DOCS.parent / "fixtures/capital/alm.yaml"])
def test_each_check_of_a_run_is_listed_with_its_paragraph(generated, book):
    results = check(book)
    sections = dict(part.split("\n", 1) for part in generated["reference/checks.md"].split("\n## ")[1:])
    cited, own = sections[results.rulebook.id], "".join(text for title, text in sections.items() if " " in title)
    assert [one.id for one in results.checks if not _listed(cited + own).fullmatch(one.id)] == []
    named = [one for one in results.checks if f"| `{one.id}` |" in cited]
    assert named
    # A Board's limit cites its policy first.
    paragraphs = {one.id: re.sub("^Board policy[^;]*; ", "", one.citation) for one in named}
    assert [name for name, paragraph in paragraphs.items() if f"| `{name}` | {paragraph} |" not in cited] == []


def test_each_check_that_the_engine_names_is_listed(generated):
    source = "".join(path.read_text(encoding="utf-8") for path in (DOCS.parent / "engine").rglob("*.py"))
    names = re.findall(r'Question\(\s*"([\w.]+)"', source)
    names += [f"data.{name}" for name in re.findall(r'verdict_on\(\s*"([\w.]+)"', source)]
    assert len(names) > 25
    assert [name for name in names if not _listed(generated["reference/checks.md"]).fullmatch(name)] == []


def test_every_key_of_the_users_files_is_explained(generated):
    page = generated["reference/keys.md"]
    assert re.findall(r"^\| (`\w+`) .*\|  \|$", page, re.MULTILINE) == []
    assert all(f"| `{key}` |" in page for key in ("responses", "given_for", "cut_loss_pct", "take", "share_pct"))


def test_a_rulebooks_own_columns_and_inputs_stand_with_the_others(generated):
    names = ("housing", "secured_funding", "company.net_owned_fund", "insured_amount")
    assert all(f"| {name} |" in generated["reference/columns.md"] for name in names)
