import random
import re

import pytest
import yaml

from almcheck.folder.yaml_edits import Guess, YamlText
from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO

TEXT = """\
# Ours.
name: Old   # as the Board has it
positions:
- file: a.csv   # from the branch
  columns: {id: No, amount: Bal}  # mind the case
  constants:
    head: cash   # CHECK: a guess
  # where: {Status: [Open]}
- b.csv

company:   # audited
  # ndtl: TODO
note: >-
  Two
  lines
limits: {1m: 10,   # the Board's
         3m: 0015}
# The end.
"""


def test_a_value_is_changed_where_it_stands():
    assert YamlText(TEXT, "a").put(("name",), "New: one").text == TEXT.replace("name: Old", 'name: "New: one"')


def test_a_key_goes_under_its_own_section():
    edited = YamlText(TEXT, "a").put(("company", "ndtl"), "500").put(("positions", 0, "unit"), "crore").text
    wanted = TEXT.replace("# audited\n", "# audited\n  ndtl: 500\n").replace("a guess\n", "a guess\n  unit: crore\n")
    assert edited == wanted


def test_a_section_that_is_left_empty_goes_and_its_comments_stay():
    edited = YamlText(TEXT, "a").put(("positions", 0, "constants", "head"), None)
    assert edited.at(("positions", 0)) == {"file": "a.csv", "columns": {"id": "No", "amount": "Bal"}}
    assert "# CHECK: a guess" in edited.text


def test_guesses_are_listed_and_confirmed():
    text = YamlText(TEXT, "a")
    assert text.guesses(("positions", 0)) == [Guess("head", "cash", is_set=True, doubt="a guess")]
    assert text.confirm(("positions", 0)).text == TEXT.replace("CHECK: ", "")


def test_an_entry_of_another_text_comes_with_its_comments():
    other = YamlText("positions:\n    - file: c.csv  # new\n      # unit: crore  # CHECK: small\n", "b")
    edited = YamlText(TEXT, "a").adopt(other, ("positions", 0))
    assert "- b.csv\n- file: c.csv  # new\n  # unit: crore  # CHECK: small\n" in edited.text


def test_an_edit_does_not_reach_through_an_anchor():
    edited = YamlText("a: &same\n  unit: lakh\nb: *same  # likewise\n", "a").put(("a", "unit"), "crore")
    assert edited.text == "a: &same\n  unit: crore\nb: {unit: lakh}  # likewise\n"
    with pytest.raises(Refusal, match="without changing something else"):
        YamlText("a: &same {unit: lakh}\nb:\n  <<: *same\n  unit: crore\n  file: x\n", "a").put(("b", "unit"), None)


def places(data, loc=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*loc, key), value
        yield from places(value, (*loc, key))


@pytest.mark.parametrize("text", [TEXT, *((DEMO / name).read_text() for name in ("hfc/alm.yaml", "bank/policy.yaml"))])
def test_any_edit_is_read_back_by_another_parser_and_loses_no_comment(text):
    chance, comments = random.Random(7), set(re.findall(r"(?:^| )(# .*)", text, re.M))
    values = ["10", "007", "no", "a, b", "# not one", "गृह", "two\nlines", "{x}", ["a", "b"], {"by": "Board: all"}, None]
    for _ in range(8):
        edited = YamlText(text, "a")
        for _ in range(4):
            (loc, old), value = chance.choice(list(places(edited.data))), chance.choice(values)
            loc += (len(old),) if isinstance(old, list) else ("new key",) * (isinstance(old, dict) and bool(value))
            edited = edited.put(loc, value)
            found = {tuple(map(str, at)): one for at, one in places(yaml.load(edited.text, yaml.BaseLoader))}
            assert found.get(tuple(map(str, loc))) == value or (value is None and isinstance(loc[-1], int))
        assert comments <= set(re.findall(r"(?:^| )(# .*)", edited.text, re.M))
