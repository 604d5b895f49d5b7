"""A fault in a rulebook names an entry by its id, because its position counts the inherited entries too."""

import pytest

from almcheck import Refusal
from almcheck.rule_tools.entries import opened_from

FRONT = "id: own\nextends: rbi-nbfc-alm-2025\n"
RULE = "rules: [{id: ours, cite: para 1, says: Ours., when: {head: cash}, slot: {bucket: first}, colour: red}]"
SHEET = """\
worksheets:
  - id: ours
    title: Ours
    cite: para 1
    says: Ours.
    lines: [{id: all, label: All, when: {head: csah}}]
"""


def only_fault(folder, text):
    (folder / "rulebook.yaml").write_text(FRONT + text, encoding="utf-8")
    with pytest.raises(Refusal) as refusal:
        opened_from(folder)
    (fault,) = refusal.value.faults
    return fault


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        (RULE, "line 3, key rules.ours.colour:"),
        (SHEET, "line 8, key worksheets.ours.lines.all.when.head:"),
        (SHEET.replace("    title: Ours\n", ""), "line 4, key worksheets.ours.title:"),
        (SHEET.replace("id: all, ", ""), "line 8, key worksheets.ours.lines.0.id:"),
    ],
)
def test_a_fault_names_each_entry_by_its_id_if_it_has_one(tmp_path, text, printed):
    assert printed in str(only_fault(tmp_path, text))


def test_the_key_that_programs_read_keeps_its_positions(tmp_path):
    section, position, key = only_fault(tmp_path, RULE).key.split(".")
    assert (section, key) == ("rules", "colour")
    assert int(position) > 0
