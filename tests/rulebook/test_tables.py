"""A table in a rulebook stands for one ordinary entry for each of its cells."""

from decimal import Decimal

import pytest

from almcheck import Refusal
from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.mutations import mutations
from almcheck.rulebook.folder import read_rulebook

CAPITAL = "rbi-basel2-2007"
TABLE = """\
risk_weights:
  - {id: before, cite: para 1, says: Before., when: {counterparty: other}, percent: 1}
  - table: Table 9
    each_cell:
      id: ours-{column}-{row}
      cite: Table 9, {column}
      source: Our policy
      says: "{column} with {row}: {percent}%."
      when: {counterparty: bank}
    columns:
      scheduled: {cite: column 2, says: A scheduled bank, when: {scheduled: "yes"}}
      other: {cite: column 3, says: Another bank, when: {scheduled: "no"}}
    rows:
      9: {says: a CRAR of 9% or more, when: {crar: {from: 9}}}
      weak: {says: a lower CRAR, when: {crar: {under: 9}}}
      unknown: {says: no CRAR, when: {crar: none}}
    grid_gives: percent
    grid:
      - [CRAR, scheduled, other]
      - [9, 20, 100]
      - [weak, 62.5, deducted]
      - [unknown, 350, ~]
    words:
      deducted: {deduct: true, says: "{column} with {row}: deducted."}
    cells:
      ours-other-9: {note: As printed., cite: "Table 9, footnote", when: {rating: AAA}}
    examples:
      given: {kind: loan, counterparty: bank, amount: 100}
      cases:
        - [cell, name, crar, rating, then]
        - [ours-scheduled-9, on the edge, 9, ~, {credit_rwa: 20}]
        - [ours-scheduled-9, well above it, 15, AA, {credit_rwa: 21}]
  - {id: after, cite: para 2, says: After., when: {counterparty: consumer}, percent: 2}
"""
BANDS = """\
time_bands:
  - table: Our bands
    each_cell: {id: "band-{row}", cite: para 3, says: "Yields move by {yield_change}."}
    rows:
      1m: {yield_change: 1.50}
      3m: {yield_change: 1.25}
"""


def written(folder, text, extends=CAPITAL):
    own = folder / "own"
    own.mkdir()
    (own / "rulebook.yaml").write_text(f"id: own\nextends: {extends}\n", encoding="utf-8")
    (own / "table.yaml").write_text(text, encoding="utf-8")
    return own


def entries(folder, text, section="risk_weights"):
    return {entry["id"]: entry for entry in read_rulebook(written(folder, text)).document.data[section]}


def line_of(words, text=TABLE):
    return text[: text.index(words)].count("\n") + 1


def test_a_cell_joins_what_the_table_its_column_and_its_row_give(tmp_path):
    assert entries(tmp_path, TABLE)["ours-scheduled-weak"] == {
        "id": "ours-scheduled-weak",
        "cite": "Table 9, column 2",
        "source": "Our policy",
        "says": "A scheduled bank with a lower CRAR: 62.5%.",
        "when": {"counterparty": "bank", "scheduled": "yes", "crar": {"under": 9}},
        "percent": Decimal("62.5"),
    }


def test_cells_take_the_tables_place_column_by_column_and_a_blank_makes_none(tmp_path):
    scheduled = ["ours-scheduled-9", "ours-scheduled-weak", "ours-scheduled-unknown"]
    assert list(entries(tmp_path, TABLE))[-7:] == ["before", *scheduled, "ours-other-9", "ours-other-weak", "after"]


def test_a_word_stands_in_place_of_a_figure(tmp_path):
    cell = entries(tmp_path, TABLE)["ours-other-weak"]
    assert (cell["deduct"], cell["says"]) == (True, "Another bank with a lower CRAR: deducted.")
    assert "percent" not in cell


def test_a_single_cell_may_have_keys_of_its_own(tmp_path):
    cell = entries(tmp_path, TABLE)["ours-other-9"]
    assert (cell["note"], cell["cite"]) == ("As printed.", "Table 9, footnote")
    assert cell["when"] == {"counterparty": "bank", "scheduled": "no", "crar": {"from": 9}, "rating": "AAA"}


def test_an_example_has_only_what_is_written_and_nothing_from_its_cell(tmp_path):
    shared = {"kind": "loan", "counterparty": "bank", "amount": 100}
    assert entries(tmp_path, TABLE)["ours-scheduled-9"]["examples"] == [
        {"name": "on the edge", "given": shared | {"crar": 9}, "then": {"credit_rwa": 20}},
        {"name": "well above it", "given": shared | {"crar": 15, "rating": "AA"}, "then": {"credit_rwa": 21}},
    ]


def test_a_cell_may_have_examples_in_both_forms(tmp_path):
    text = TABLE.replace("    cells:\n", "    cells:\n      ours-scheduled-9: {examples: [{name: long, then: {}}]}\n")
    examples = entries(tmp_path, text)["ours-scheduled-9"]["examples"]
    assert [example["name"] for example in examples] == ["long", "on the edge", "well above it"]


def test_a_table_without_columns_changes_inherited_cells_by_their_ids(tmp_path):
    band = entries(tmp_path, BANDS, "time_bands")["band-1m"]
    assert (band["yield_change"], band["says"]) == (Decimal("1.5"), "Yields move by 1.50.")
    assert band["when"] == {"band_months": {"up_to": 1}}


def test_an_ordinary_entry_changes_one_cell_of_a_shipped_table(tmp_path):
    weights = entries(tmp_path, "risk_weights: [{id: weight-bank-scheduled-6, percent: 75}]")
    assert weights["weight-bank-scheduled-6"]["percent"] == 75
    assert weights["weight-bank-scheduled-6"]["cite"] == "para 5.6.1, Table 4, column 3"
    assert weights["weight-bank-scheduled-3"]["percent"] == 100


def test_an_asset_liability_rulebook_may_have_a_table(tmp_path):
    text = """\
rules:
  - table: Our study
    each_cell: {id: "{row}-deposits", cite: para 1, says: As studied.}
    rows:
      savings: {slot: {split: {28d: 30, 3y: 70}}}
"""
    rulebook = opened_from(written(tmp_path, text, extends="rbi-irr-2010")).rulebook
    assert rulebook.rule["savings-deposits"].slot.split == {"28d": 30, "3y": 70}


# Each is: what is replaced, by what, words on the line that the fault names, and words of the fault.
MALFORMED = [
    ("[9, 20, 100]", "[9, 20]", "[9, 20]", "2 values under 3 headings"),
    ("[9, 20, 100]", "[9, 20, 100, 5]", "[9, 20", "4 values under 3 headings"),
    ("[9, 20, 100]", "[]", "- []", "this line is empty"),
    ("scheduled, other]", "scheduled, othre]", "[CRAR", "not a column of the table. Did you mean other?"),
    ("scheduled, other]", "scheduled, scheduled]", "[CRAR", "this column is in the grid twice"),
    ("[weak, 62.5", "[waek, 62.5", "[waek", "not a row of the table. Did you mean weak?"),
    ("[weak, 62.5", "[9, 62.5", "[9, 62.5", "this row is in the grid twice"),
    ("      - [9, 20, 100]\n", "", "9: {says", "this row is not in the grid"),
    ("      unknown: {", "      weak:  {", "weak:  {", "this key is repeated"),
    ("{id: after", "{id: ours-other-9", "{id: ours-other-9", "is used twice"),
    ("{id: before", "{id: ours-other-9", "[9, 20", "is used twice"),
    ("{column}-{row}", "{column}", "id: ours", "Put {row} where"),
    ("Table 9, {column}", "Table 9", "cite: Table 9", "Put {column} where"),
    ("{percent}%", "{precent}%", "{precent}", "Did you mean percent?"),
    ("says: a lower CRAR, ", "", "weak: {", "this row has no `says`"),
    ("62.5, deducted", "62.5, deduct", "[weak", "not a word of the table. Did you mean deducted?"),
    ("ours-other-9: {", "ours-other-8: {", "ours-other-8", "not a cell of the table"),
    ("note: As printed.", "percent: 5", "percent: 5", "from another part of the table too"),
    ("{rating: AAA}", "{crar: {from: 0}}", "{from: 0}", "from another part of the table too"),
    ("    grid_gives: percent\n", "", "- table", "Give all three"),
    ("grid_gives: percent", "grid_gives: when", "- table", "a grid cannot give `when`"),
    ("    rows:", "    rosw:", "rosw", "Did you mean rows?"),
    ("    rows:", "    rosw:", "- table", "this key is missing"),
    ("[ours-scheduled-9, on", "[ours-other-unknown, on", "on the edge", "not a cell of the table"),
    ("edge, 9, ~,", "edge, 9,", "on the edge", "4 values under 5 headings"),
    ("rating, then]", "rating, expect]", "[cell, name", "this heading is missing"),
    ("crar, rating, then]", "crar, crar, then]", "[cell, name", "this heading is used twice"),
    # These are found in the entries that the table becomes.
    ("62.5, deducted", "-62.5, deducted", "[weak", "greater than or equal to 0"),
    ("{under: 9}", "{below: 9}", "weak: {", "this key is not known"),
    ("{from: 9}", "{form: 9}", "9: {says", "Did you mean from?"),
    ("source: Our", "sorce: Our", "sorce", "Did you mean source?"),
    ("{deduct: true, ", "{", "[weak", "needs exactly one outcome"),
    ("{credit_rwa: 21}", "21", "well above it", "keys with values are expected"),
    ("percent: 2}", "percent: two}", "{id: after", "this is not a number"),
]


@pytest.mark.parametrize(("old", "new", "place", "words"), MALFORMED)
def test_a_malformed_table_is_refused_with_its_file_line_and_remedy(tmp_path, old, new, place, words):
    text = TABLE.replace(old, new, 1)
    with pytest.raises(Refusal) as refusal:
        opened_from(written(tmp_path, text))
    faults = [fault for fault in refusal.value.faults if words in str(fault)]
    assert {(fault.file, fault.line) for fault in faults} == {("own/table.yaml", line_of(place, text))}
    assert all(fault.remedy for fault in faults)


def test_every_figure_of_a_table_is_open_to_mutation_at_its_own_line(tmp_path):
    opened = opened_from(written(tmp_path, TABLE))
    places = opened.text.document.places
    changed = {(places[change.loc], opened.data(change.loc)) for change in mutations(opened)}
    figures = {(line, figure) for (file, line), figure in changed if file == "own/table.yaml"}
    assert figures == {
        (line_of("{id: before"), 1),
        (line_of("9: {says"), 9),
        (line_of("weak: {"), 9),
        (line_of("[9, 20"), 20),
        (line_of("[9, 20"), 100),
        (line_of("[weak"), Decimal("62.5")),
        (line_of("[unknown"), 350),
        (line_of("{id: after"), 2),
    }


def test_a_table_among_a_worksheets_lines_gets_one_refusal_that_says_where_tables_stand(tmp_path):
    text = """\
worksheets:
  - id: ours
    title: Ours
    cite: para 1
    says: Cash is reported.
    lines:
      - {id: cash, label: Cash, when: [{table: a}, {head: cash}]}
      - table: By currency
        each_cell: {id: "in_{row}", cite: para 1, says: Cash.}
        rows:
          rupees: {label: Rupees, when: {currency: INR}}
"""
    with pytest.raises(Refusal) as refusal:
        opened_from(written(tmp_path, text))
    (fault,) = refusal.value.faults
    assert (fault.file, fault.line) == ("own/table.yaml", line_of("table: By currency", text))
    assert fault.problem == "a table cannot stand under `lines`"
    assert "directly under a section" in fault.remedy
