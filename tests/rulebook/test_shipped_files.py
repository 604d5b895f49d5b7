"""The files of the shipped rulebooks can be read from top to bottom, on a screen, with the circular open."""

import pytest
import yaml

from almcheck.model.notation.yaml_text import LOADER
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.folder import shipped_ids

LONGEST_LINE = 160
every_file = pytest.mark.parametrize(
    "path", sorted(RULEBOOKS.rglob("*.y*ml")), ids=lambda path: path.relative_to(RULEBOOKS).as_posix()
)


@every_file
def test_its_lines_fit_on_a_screen(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    assert [number for number, line in enumerate(lines, 1) if len(line) > LONGEST_LINE] == []


@every_file
def test_names_are_declared_at_its_top_and_no_anchor_is_inside_an_entry(path):
    file = read_yaml(path, path.name)
    declarations = [key for key in ("conditions", "shared") if key in file.data]
    assert list(file.data)[: len(declarations)] == declarations

    events = yaml.parse(path.read_text(encoding="utf-8"), LOADER)
    anchored = [event for event in events if getattr(event, "anchor", None) and type(event) is not yaml.AliasEvent]
    anchors = [(event.anchor, event.start_mark.line + 1) for event in anchored]
    assert anchors == [(name, file.places["shared", name][1]) for name in file.data.get("shared", {})]


@pytest.mark.parametrize("rulebook", shipped_ids())
def test_a_name_means_the_same_in_every_file_of_a_rulebook(rulebook):
    meanings = {}
    for path in (RULEBOOKS / rulebook).glob("*.yaml"):
        data = read_yaml(path, path.name).data
        for name, meaning in (data.get("conditions", {}) | data.get("shared", {})).items():
            meanings.setdefault(name, set()).add(repr(meaning))
    assert [name for name, found in meanings.items() if len(found) > 1] == []
