import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from almcheck.model.resources import DEMO, RULEBOOKS
from almcheck.model.yamlfile import read_yaml
from almcheck.report.json_file import to_json
from almcheck.workflows.check import check
from almcheck.workflows.rules.reference import pages

DOCS = Path(__file__).parents[3] / "docs"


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
        ("alm", {"name": "A", "rulebook": "b", "as_of": "2026-09-30", "positons": []}),
        ("policy", {"limits": {"equity_fall": {"shock_bp": 200}}}),
        ("results", {"format": 2}),
    ],
)
def test_a_schema_notices_a_mistake(generated, schema, data):
    assert _errors(generated, schema, data)
