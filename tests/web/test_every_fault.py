"""Every remedy is a control, and the page names no file of ours, no key, no id and no command."""

import html
import re
import shutil
from functools import cache
from urllib.parse import parse_qsl, unquote, urlsplit

import pytest

import almcheck
from almcheck.model.messages import Setting
from almcheck.web.controls import control_of
from almcheck.workflows.publish import publish
from reworded import edit
from web.faulty_books import CASH, DOUBTED, REFUSED, write
from web.jargon import every_setting, everything_said, jargon_in, package_of
from web.page import LENDER, Page, on_copy

# What the page never shows, or rightly shows as it is. Each is the start of a file's path, or file:function.
EXEMPT = {
    "the commands' own words": (
        *("cli/", "rule_tools/", "setup/", "pack/", "workflows/rulebook_info.py", "workflows/study.py"),
        *("workflows/trend/runs.py", "workflows/explain/verdict.py", "workflows/explain/figure.py"),
        "workflows/explain/common.py:account_table",
        *("audit/own_form/publishing.py", "audit/own_form/filling.py:Copy"),
        "audit/own_form/notes.py:how_to_say",
        *("audit/written_policy/command.py", "audit/written_policy/proposed_file.py"),
    ),
    "faults in a rulebook, whose author writes it as a file": ("rulebook/",),
    "YAML that a hand has broken: the page names the file, and offers the last run's settings": (
        *("model/notation/yaml_text.py", "model/yamlfile.py:read_yaml", "model/refusal.py:Fault"),
        *("model/validation_errors.py:_NOT_KEYS", "model/validation_errors.py:_NO_SPACE"),
    ),
    "how to install the library that draws a PDF, which only a terminal can do": ("report/pdf_file.py",),
}
# The parts of `rulebook` that speak of a policy.
ABOUT_A_POLICY = ("rulebook/policy.py", "rulebook/overlay.py", "rulebook/stresses.py", "rulebook/references.py")
PACKAGES = (
    *("intake", "ladder", "classify", "checks", "measures", "workflows"),
    *("rulebook", "report", "model", "folder", "web", "audit"),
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
    "accept.": "data.balance",
    "filed.": "structural_liquidity",
}


def is_shown(file, within=""):
    exempt = tuple(place for places in EXEMPT.values() for place in places)
    return file in ABOUT_A_POLICY or not f"{file}:{within}".startswith(exempt)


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
    page = on_copy(LENDER, tmp_path_factory.mktemp("lender"))
    edit(page.root / "alm.yaml", "policy: policy.yaml\n", "policy: policy.yaml\naccept: {data.balance: Known}\n")
    return Screens(page)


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


def some_of(books, every):
    """The usual suite tries one book in so many, and the sweep the rest."""
    return [pytest.param(title, marks=[pytest.mark.sweep] if at % every else []) for at, title in enumerate(books)]


def main_part(answer):
    assert answer.status_code == 200
    return answer.text[answer.text.index("<main") :]


def links_in(part):
    return [html.unescape(link) for link in re.findall(r'<a [^>]*href="(/[^"]*)"', part)]


def our_jargon(part, book):
    """The user's own words may be anything: the rows that are copied from a file, a heading, a cell that is quoted."""
    part = re.sub(r'<thead>.*?</thead>|<tr><th scope="row">\d+</th>.*?</tr>', "", part, flags=re.S)
    theirs = " ".join(text for name, text in book.items() if isinstance(text, str) and not name.endswith("ml"))
    part = re.sub(r'<p class="error"><b>([^<]*):</b>', lambda found: "" if found[1] in theirs else found[0], part)
    text = html.unescape(re.sub("<[^>]+>", " ", part))
    text = re.sub(r'[“"]([^”"]*)[”"]', lambda found: "" if found[1] in theirs else found[0], text)
    return jargon_in(re.sub(r"[\w*-]+\.(csv|txt|xlsx|xml)\b", "", text))


def refused(page):
    with pytest.raises(almcheck.Refusal) as raised:
        almcheck.check(page.root / "alm.yaml")
    page.session.refusal = raised.value
    return page


@pytest.mark.parametrize("title", some_of(REFUSED, every=7))
def test_a_refusal_is_plain_and_leads_to_its_control(title, tmp_path):
    write(tmp_path, REFUSED[title])
    page = refused(Page(tmp_path))
    english, hindi = (main_part(page.ask("/run", lang=lang)) for lang in ("en", "hi"))
    assert our_jargon(english, REFUSED[title]) == []
    assert our_jargon(hindi, REFUSED[title]) == []

    listed = re.findall(r"<li>.*?</li>", english[english.index('class="refusal"') :].partition("</div>")[0], re.S)
    beside_rows = re.findall(r'<h2>[^<]*<a class="aside".*?<p class="note">.*?</p>', english, re.S)
    assert listed or beside_rows
    assert all(map(links_in, listed))
    assert all(any(link.startswith("/files") for link in links_in(part)) for part in beside_rows)
    assert list(filter(None, map(Screens(page).lack_at, links_in("".join(listed + beside_rows))))) == []


@pytest.mark.parametrize("title", some_of(DOUBTED, every=13))
def test_findings_are_plain_and_lead_to_their_controls(title, tmp_path):
    write(tmp_path, DOUBTED[title])
    publish(tmp_path / "alm.yaml", tmp_path / "out", ["json"])
    page = Page(tmp_path)
    links = links_in(main_part(page.ask("/verdict")))
    checks = [dict(parse_qsl(urlsplit(link).query))["id"] for link in links if link.startswith("/check")]
    assert checks
    doubts = [{"id": check} for check in dict.fromkeys(checks) if check.startswith("data.")]
    for path, query in [("/verdict", {}), ("/responses", {}), *(("/check", doubt) for doubt in doubts)]:
        for lang in ("en", "hi"):
            assert our_jargon(main_part(page.ask(path, lang=lang, **query)), DOUBTED[title]) == [], (path, query)
    assert list(filter(None, map(Screens(page).lack_at, [link for link in links if "#" in link]))) == []


@pytest.fixture(scope="module")
def has_been_run(tmp_path_factory):
    root = tmp_path_factory.mktemp("run")
    write(root, {"alm.yaml": {"positions": "book.csv", "policy": "policy.yaml"}, "book.csv": CASH})
    write(root, {"policy.yaml": "limits: {mismatch: {7d: 10}}\n"})
    return Page(root).run().root


@pytest.mark.parametrize(("file", "old", "new"), [("alm.yaml", "as_of:", "asof:"), ("policy.yaml", "limits:", "[:")])
def test_settings_that_a_hand_has_broken_are_named_and_can_be_put_back(file, old, new, has_been_run, tmp_path):
    page = Page(shutil.copytree(has_been_run, tmp_path / "book"))
    edit(page.root / file, old, new)
    said = refused(page).text("/run")
    assert f"{file}, line " in said
    assert "Put back those of the last run" in said
    assert page.post("/period/settings").status_code == 303
    assert almcheck.check(page.root / "alm.yaml").checks


def test_a_fault_in_a_policy_is_called_by_its_control_whatever_the_file_is_called(tmp_path):
    write(tmp_path, REFUSED["a policy under another name"])
    answer = refused(Page(tmp_path)).ask("/run")
    assert "board.yml" not in answer.text
    assert any(link.endswith("#policy:limits.mismatch.7d") for link in links_in(answer.text))


def test_a_fault_in_a_stress_is_called_by_its_title(tmp_path):
    write(tmp_path, REFUSED["a stress that does nothing"])
    page = refused(Page(tmp_path))
    for path in ("/run", "/figures"):
        assert "Stresses: A calm year: changes nothing" in page.text(path)


def test_an_acceptance_whose_doubt_is_gone_can_be_taken_back(tmp_path):
    write(tmp_path, {"alm.yaml": {"positions": "book.csv", "accept": {"data.gone": "Known"}}, "book.csv": CASH})
    publish(tmp_path / "alm.yaml", tmp_path / "out", ["json"])
    page = Page(tmp_path)
    assert any(link.endswith("#accept.data.gone") for link in links_in(page.ask("/verdict").text))
    assert "“Known” Take it back" in page.text("/accepted")
    assert page.post("/accepted", doubt="data.gone").status_code == 303
    assert "data.needless_acceptance" not in [check.id for check in almcheck.check(tmp_path / "alm.yaml").checks]
