from datetime import date
from decimal import Decimal
from typing import Literal

import pytest
from pydantic import Field, field_validator

from almcheck.model.messages import Message, Text
from almcheck.model.refusal import InvalidValue, Refusal
from almcheck.model.yamlfile import LARGEST_BYTES, Amount, Day, Percent, Strict, read_yaml


class Limit(Strict):
    max_pct: Percent
    base: Literal["assets", "net_worth"] = "assets"


class Sample(Strict):
    worth: Amount | None = None
    on: Day | None = None
    limits: dict[str, Limit] = {}
    either: int | Limit | None = None
    even: int = 0

    @field_validator("even")
    @classmethod
    def _is_even(cls, value):
        if value % 2:
            raise ValueError("this is odd. Add one")
        return value


@pytest.fixture
def load(tmp_path):
    def loaded(content):
        (tmp_path / "a.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_yaml(tmp_path / "a.yaml", "a.yaml")

    return loaded


def refused(load, content):
    with pytest.raises(Refusal) as caught:
        load(content).parse(Sample)
    return str(caught.value)


def test_nothing_is_guessed(load):
    data = load("[no, on, 000123, 1:30, 2026-02-30, 1e3, 12345678901234567.89, 2026-09-30, true, '7', 7, ~]").data
    assert data[:6] == ["no", "on", "000123", "1:30", "2026-02-30", "1e3"]
    assert data[6:] == [Decimal("12345678901234567.89"), date(2026, 9, 30), True, "7", 7, None]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings(load, encoding):
    assert load("name: Société\r\n".encode(encoding)).data == {"name": "Société"}


def test_values_as_people_write_them(load):
    sample = load("worth: Rs. 1,35,00,000\non: 30-Sep-2026\nlimits: {a: {max_pct: 15%}}").parse(Sample)
    assert (sample.worth, sample.on, sample.limits["a"].max_pct) == (13500000, date(2026, 9, 30), 15)


def test_every_error_comes_at_once_with_its_line(load):
    text = "wroth: 1\non: 2026-02-30\nlimits:\n  a:\n    max_pc: 5\n    base: asets\neven: 3\nworth: 12 Cr\n"
    assert refused(load, text).splitlines() == [
        "a.yaml, line 1, key wroth: this key is not known. Did you mean worth?",
        'a.yaml, line 2, key on: "2026-02-30": this is not a date. Write one such as 2026-09-30 or 30-Sep-2026.',
        "a.yaml, line 4, key limits.a.max_pct: this key is missing. Add it.",
        "a.yaml, line 5, key limits.a.max_pc: this key is not known. Did you mean max_pct?",
        'a.yaml, line 6, key limits.a.base: "asets": this is not one of the choices. Did you mean assets?',
        'a.yaml, line 7, key even: "3": this is odd. Add one.',
        'a.yaml, line 8, key worth: "12 Cr": this is not an amount. Write figures alone, such as 1,35,000.50; '
        "`unit` gives lakh or crore.",
    ]


class Bounded(Strict):
    share: float = Field(1, gt=0, lt=100)
    days: int = Field(1, ge=1, le=365)
    zones: list[int] = Field([1], min_length=1, max_length=2)
    code: str = Field("a", min_length=1, max_length=3, pattern="^[a-z]*$")
    worth: Amount | None = None
    sealed: str = ""

    @field_validator("sealed")
    @classmethod
    def _is_refused(cls, value):
        raise InvalidValue(Message("No. {number} is sealed", number=value), Message("Open it."))


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ("share: 0", "this should be greater than 0"),
        ("share: 100", "this should be less than 100"),
        ("days: 0", "this should be greater than or equal to 1"),
        ("days: 366", "this should be less than or equal to 365"),
        ("days: many", "this is not a whole number"),
        ("zones: []", "this should have at least 1 item, not 0"),
        ("zones: [1, 2, 3]", "this should have at most 2 items, not 3"),
        ("code: ''", "this should have at least 1 character"),
        ("code: abcd", "this should have at most 3 characters"),
        ("code: A", "this should match pattern '^[a-z]*$'"),
        ("worth: much", "this is not an amount"),
        ("sealed: 7", "No. 7 is sealed"),
    ],
)
def test_a_fault_keeps_its_messages_so_that_they_can_be_translated(load, content, problem):
    with pytest.raises(Refusal) as caught:
        load(content).parse(Bounded)
    (fault,) = caught.value.faults
    assert fault.problem == problem
    assert isinstance(fault.problem, Text)
    assert isinstance(fault.remedy, Text)


def test_a_union_gives_one_fault(load):
    assert refused(load, "either: {max_pct: x}").count("\n") == 0


def test_an_empty_section_is_left_out_but_an_empty_value_is_not(load):
    assert load("limits:\n  # a: 1\n").parse(Sample).limits == {}
    assert "line 1, key even: this has no value" in refused(load, "even:\n")


def test_merged_keys_give_way_to_own_ones(load):
    assert load("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}").data["b"] == {"x": 1, "y": 3}


BOMB = "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("even: 2\non: 2026-01-01\neven: 4", "line 3, key even: this key is repeated: line 1"),
        ("[" * 100_000, "nest"),
        ("[" * 50 + "]" * 50, "nested more than"),
        (BOMB, "aliases counted"),
        ("k0: &k0 x\n" + "".join(f"k{n + 1}: &k{n + 1} [[[*k{n}]]]\n" for n in range(900)), "deep, aliases counted"),
        ("long: &t " + "x" * 10**6 + "\nmany: [" + "*t," * 100 + "]", "values, aliases counted"),
        ("a: &a [*a]", "refers to nothing"),
        ("a: !!python/object/apply:print [1]", "tags"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: %d-%b", "put quotes round"),
        ('a: "C:\\data\\x"', "forward slashes"),
        ("name: Sample Bank Ltd \0", "not text"),
        ("- 1", "keys with values are expected"),
        ("#" * (LARGEST_BYTES + 1), "too large"),
    ],
    ids=lambda value: value[:12],
)
def test_guards(load, content, words):
    assert words in refused(load, content)


def test_a_missing_file_is_refused_with_its_likely_name(tmp_path):
    (tmp_path / "alm.yml").touch()
    with pytest.raises(Refusal, match=r"no such file. Did you mean alm.yml"):
        read_yaml(tmp_path / "alm.yaml", "alm.yaml")
