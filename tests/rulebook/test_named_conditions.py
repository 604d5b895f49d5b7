"""A file of a rulebook may name conditions at its top. It is read as if they had been written out."""

import pytest

from almcheck import Refusal
from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.mutations import mutations
from almcheck.rulebook.folder import read_rulebook

NAMES = """\
conditions:
  late_loan: {is: loan, overdue_days: {over: 33}}
  loan: {head: [term_loans, cash_credit]}
  in_rupees: {currency: INR}
shared:
  soon: &soon
    dates: contract
    up_to: 44d
"""
SHEET = """\
worksheets:
  - id: ours
    title: Our loans
    cite: para 1
    says: Late loans are watched.
    lines:
      - {id: late, label: Late, when: {is: late_loan and in_rupees, book: banking}, <<: *soon}
      - {id: rest, label: The rest, when: [{is: loan}, {head: cash}], unless: {is: late_loan}, <<: *soon}
"""
FILE = NAMES + SHEET
LOANS = {"head": ["term_loans", "cash_credit"]}
LATE = LOANS | {"overdue_days": {"over": 33}}


def written(folder, text, extends="rbi-irr-2010", **other_files):
    own = folder / "own"
    own.mkdir(parents=True)
    (own / "rulebook.yaml").write_text(f"id: own\nextends: {extends}\n", encoding="utf-8")
    for name, content in {"ours": text, **other_files}.items():
        (own / f"{name}.yaml").write_text(content, encoding="utf-8")
    return own


def faults_of(folder):
    with pytest.raises(Refusal) as refusal:
        opened_from(folder)
    return refusal.value.faults


def line_of(words, text=FILE):
    return text[: text.index(words)].count("\n") + 1


def test_a_names_tests_stand_in_its_place_and_in_their_order(tmp_path):
    data = opened_from(written(tmp_path, FILE)).text.document.data
    late, rest = data["worksheets"][-1]["lines"]
    assert list(late["when"].items()) == [*LATE.items(), ("currency", "INR"), ("book", "banking")]
    assert rest["when"] == [LOANS, {"head": "cash"}]
    assert rest["unless"] == LATE
    assert rest["up_to"] == "44d"
    assert not {"conditions", "shared"} & set(data)


def test_names_and_anchors_inside_entries_give_the_same_rulebook(tmp_path):
    anchored = SHEET[: SHEET.index("      - {id: late")] + (
        "      - id: late\n"
        "        label: Late\n"
        "        when:\n"
        "          <<: &late {<<: &loan {head: [term_loans, cash_credit]}, overdue_days: {over: 33}}\n"
        "          currency: INR\n"
        "          book: banking\n"
        "        <<: &soon {dates: contract, up_to: 44d}\n"
        "      - {id: rest, label: The rest, when: [*loan, {head: cash}], unless: *late, <<: *soon}\n"
    )
    with_names = opened_from(written(tmp_path / "names", FILE))
    with_anchors = opened_from(written(tmp_path / "anchors", anchored))
    assert with_names.text.sha256 == with_anchors.text.sha256


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("[{is: loan}", "[{is: laon}", "id: rest", "not a condition that this file names. Did you mean loan?"),
        ("{is: loan, over", "{is: credit, over", "late_loan:", "not a condition that this file names"),
        ("{currency: INR}", "{is: in_rupees}", "in_rupees:", "defined by itself (in_rupees → in_rupees)"),
        ("{head: [term_loans, cash_credit]}", "{is: late_loan}", "  loan:", "(late_loan → loan → late_loan)"),
        ("shared:", "  loan: {head: cash}\nshared:", "loan: {head: cash}", "repeated: line 3 has it too"),
        ("shared:", "  idle: {head: cash}\nshared:", "idle:", "no entry of this file uses this condition"),
        ("shared:", "  two words: {head: cash}\nshared:", "two words", "not a plain name"),
        ("{currency: INR}", "[{currency: INR}]", "in_rupees:", "stands for one condition"),
        ("{currency: INR}", "{}", "in_rupees:", "at least one test"),
        ("book: banking", "head: cash", "id: late", "this tests head, and so does something else"),
        ("{currency: INR}", "{head: cash}", "id: late", "this tests head, and so does something else"),
        ("late_loan and in_rupees", "[late_loan, in_rupees]", "id: late", "the name of a condition is expected"),
        (NAMES[: NAMES.index("shared")], "conditions: [loan]\n", "conditions", "names with their conditions"),
        ("worksheets:", "  limits: [{id: ours}]\nworksheets:", "limits:", "no entry of this file uses this."),
        (FILE, "shared: [1]\n", "shared", "names with their values"),
        # A mistake in what is declared is reported where it can be corrected, and not where it is used.
        ("cash_credit]", "cash_credt]", "  loan:", "Did you mean cash_credit?"),
        ("over: 33", "over: many", "late_loan:", "not a number"),
        ("up_to: 44d", "up_to: 44x", "up_to: 44x", "not a length of time"),
    ],
)
def test_a_mistake_is_refused_at_its_line(tmp_path, old, new, place, words):
    text = FILE.replace(old, new)
    faults = faults_of(written(tmp_path, text))
    assert {(fault.file, fault.line) for fault in faults} == {("own/ours.yaml", line_of(place, text))}
    assert all(words in str(fault) for fault in faults)


def test_a_name_does_not_reach_into_another_file(tmp_path):
    other = "ignored_facts:\n  - {id: ours, cite: para 2, says: Unused., columns: [rating], rows: {is: loan}}\n"
    (fault,) = faults_of(written(tmp_path, FILE, other=other))
    assert (fault.file, fault.line) == ("own/other.yaml", 2)
    assert "does not reach into other files" in fault.remedy


def test_two_files_may_each_have_names(tmp_path):
    other = (
        "conditions: {loan: {head: term_loans}}\n"
        "ignored_facts: [{id: ours, cite: para 2, says: Unused., columns: [rating], rows: {is: loan}}]\n"
    )
    data = opened_from(written(tmp_path, FILE, other=other)).text.document.data
    assert data["ignored_facts"][-1]["rows"] == {"head": "term_loans"}
    assert data["worksheets"][-1]["lines"][1]["when"][0] == LOANS


def test_the_word_that_a_case_gives_is_not_taken_for_a_name(tmp_path):
    classes = "classes: [{id: kind, cite: para 3, says: Kinds., cases: [{id: lent, is: loan, when: {is: loan}}]}]\n"
    data = read_rulebook(written(tmp_path, FILE + classes)).document.data
    assert data["classes"][-1]["cases"] == [{"id": "lent", "is": "loan", "when": LOANS}]


def test_a_table_may_use_names(tmp_path):
    text = """\
conditions:
  bank: {counterparty: bank}
  sound: {crar: {from: 9}}
risk_weights:
  - table: Ours
    each_cell: {id: "ours-{row}", cite: para 1, says: "{percent}%.", when: {is: bank}}
    rows:
      sound: {percent: 20, when: {is: sound}}
"""
    document = read_rulebook(written(tmp_path, text, extends="rbi-basel2-2007")).document
    weights = document.data["risk_weights"]
    assert weights[-1]["when"] == {"counterparty": "bank", "crar": {"from": 9}}
    assert document.places["risk_weights", len(weights) - 1, "when", "crar", "from"] == ("own/ours.yaml", 3)


def test_a_declared_figure_is_mutated_once_however_often_it_is_used(tmp_path):
    opened = opened_from(written(tmp_path, FILE))
    ours = ("worksheets", len(opened.text.document.data["worksheets"]) - 1)
    changed = [str(change.value) for change in mutations(opened) if change.loc[:2] == ours]
    assert sorted(changed) == ["32", "34", "43d", "45d"]


def test_a_long_chain_of_names_is_refused(tmp_path):
    chain = "".join(f"  n{number}: {{is: n{number + 1}}}\n" for number in range(2000))
    text = f"conditions:\n{chain}  n2000: {{head: cash}}\nrules: [{{id: ours, when: {{is: n0}}}}]\n"
    (fault,) = faults_of(written(tmp_path, text))
    assert "more than 40 deep" in fault.problem


def test_a_long_condition_that_is_used_very_often_is_refused(tmp_path):
    text = f"conditions: {{long: {{head: {'x' * 100_000}}}}}\nrules: [{'{when: {is: long}}, ' * 50}]\n"
    (fault,) = faults_of(written(tmp_path, text))
    assert "over 4 MB" in fault.problem


@pytest.mark.parametrize("names", ["late_loan or in_rupees", "loan and late_loan OR in_rupees"])
def test_names_joined_with_or_are_refused_with_the_way_to_write_it(tmp_path, names):
    (fault,) = faults_of(written(tmp_path, FILE.replace("late_loan and in_rupees", names)))
    assert (fault.line, fault.value, fault.problem) == (15, names, "names cannot be joined with `or`")
    assert "[{is: a}, {is: b}]" in fault.remedy
    assert "declare" not in fault.remedy.lower()
