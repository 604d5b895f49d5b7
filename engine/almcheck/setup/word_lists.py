"""Reads templates/init/headings.yaml, whose comments say what each list is for."""

from almcheck.model.resources import TEMPLATES
from almcheck.model.yamlfile import Strict, read_yaml


class Reading(Strict):
    """The phrases that are `sure` or `likely` to mean one column, and the words that may `also` be in its heading."""

    sure: list[str]
    likely: list[str] = []
    also: list[str] = []


class _WordsInHeads(Strict):
    loans: str
    deposits: str
    borrowings: str


class _DefaultNames(Strict):
    assets_with_instalments: str
    limits_from_lenders: str


class _WordLists(Strict):
    spellings: dict[str, list[str]]
    other: list[str]
    silent: frozenset[str]
    contracts: dict[str, Reading]
    ledger: dict[str, Reading]
    schedule: dict[str, Reading]
    discounted: list[str]
    other_party: list[str]
    part_of_a_loan: frozenset[str]
    prices: frozenset[str]
    beside_a_creditor: frozenset[str]
    beside_a_name: list[str]
    stages: dict[str, str]
    flags: dict[str, tuple[str, str]]
    one_payment: list[str]
    in_a_heads_id: _WordsInHeads
    default_names: _DefaultNames


WORD_LISTS = read_yaml(TEMPLATES / "init" / "headings.yaml", "headings.yaml").parse(_WordLists)
