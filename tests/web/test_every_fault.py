"""Every remedy is a control, and the page names no file of ours, no key, no id and no command."""

import html
import re
from functools import cache
from urllib.parse import parse_qsl, unquote, urlsplit

import pytest

from almcheck.model.messages import Setting
from almcheck.web.controls import control_of
from web.jargon import every_setting, everything_said, jargon_in, package_of
from web.page import LENDER, on_copy

# What the page never shows, by the start of its file's path, and then by the function or constant if only that is meant.
NOT_ON_THE_PAGE = {
    "the commands' own words": (
        *("cli/", "rule_tools/", "setup/", "pack/", "workflows/study.py", "workflows/trend/runs.py"),
        "workflows/rulebook_info.py",
    ),
    "faults in a rulebook, whose author writes it as a file": ("rulebook/",),
    "YAML that a hand has broken: the page names the file, and offers the last run's settings": (
        "model/notation/yaml_text.py",
    ),
}
# The parts of those that the page does show.
ON_THE_PAGE = ("rulebook/policy.py", "rulebook/overlay.py", "rulebook/stresses.py")
PACKAGES = (
    *("intake", "ladder", "classify", "checks", "measures", "workflows"),
    *("rulebook", "report", "model", "folder", "web"),
)
# What is put into a key at run time, by what stands before it.
EXAMPLES = {
    "fx.": "USD",
    "lookups.": "0",
    "columns.": "maturity_date",
    "values.": "rate_type",
    "constants.": "rate_type",
    "behaviour.": "public_deposits",
    "repricing_lag.": "term_borrowings",
    "filed.": "structural_liquidity",
}


def is_shown(file, within=""):
    exempt = tuple(place for places in NOT_ON_THE_PAGE.values() for place in places)
    return file in ON_THE_PAGE or not f"{file}:{within}".startswith(exempt)


class Screens:
    """Opens addresses on one page, each once."""

    def __init__(self, page):
        self.page = page
        self._opened = cache(lambda path, query: page.ask(path, **dict(parse_qsl(query))))

    def control_of(self, setting):
        with self.page.client.application.test_request_context("/run?token=secret", "http://127.0.0.1:8123"):
            self.page.client.application.preprocess_request()
            return control_of(setting)

    def lack_at(self, address):
        """What is wrong with an address, if anything."""
        parts = urlsplit(address)
        answer = self._opened(parts.path, parts.query)
        if answer.status_code != 200:
            return f"{parts.path} answers {answer.status_code}"
        ids = set(map(html.unescape, re.findall(r'\bid="([^"]*)"', answer.text)))
        anchor = unquote(parts.fragment)
        return f"{parts.path} has no {anchor}" if anchor and anchor not in ids else None

    def lack_of(self, setting):
        control = self.control_of(setting)
        if not control:
            return "no control"
        return self.lack_at(control.address) if control.address else None


@pytest.fixture(scope="module")
def lender(tmp_path_factory):
    return Screens(on_copy(LENDER, tmp_path_factory.mktemp("lender")))


def test_every_package_that_speaks_is_walked():
    assert {package_of(said.file) for said in everything_said() if is_shown(said.file)} <= set(PACKAGES)


@pytest.mark.parametrize("package", PACKAGES)
def test_no_sentence_has_jargon(package):
    own = [said for said in everything_said() if package_of(said.file) == package and is_shown(said.file, said.within)]
    found = [f"{said.file}:{said.line} {words} {said.text[:70]}" for said in own if (words := jargon_in(said.text))]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("package", PACKAGES)
def test_every_setting_that_is_named_has_its_control(package, lender):
    lacking = []
    for built in every_setting():
        key = re.sub(r"(\w+\.){}", lambda found: found[1] + EXAMPLES.get(found[1], "{}"), built.key)
        is_known = package_of(built.file) == package and is_shown(built.file) and "{}" not in key
        if is_known and (lack := lender.lack_of(Setting(key, scope=built.scope))):
            lacking.append(f"{built.file}:{built.line} {key}: {lack}")
    assert not lacking, "\n".join(lacking)
