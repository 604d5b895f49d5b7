import http.client
import io
import re
import socket
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from almcheck.model.refusal import Refusal
from almcheck.web.guard import LARGEST_UPLOAD
from almcheck.web.server import serving
from web.months import everything
from web.page import LENDER, Page, on_copy, served, words

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with served(tmp_path_factory.mktemp("served") / "new") as server:
        yield server


def status(server, path, method="GET", **headers):
    connection = http.client.HTTPConnection(urlsplit(server.address).netloc, timeout=30)
    connection.request(method, path, headers={name.replace("_", "-"): value for name, value in headers.items()})
    return connection.getresponse().status


def test_the_command_prints_one_address_and_answers_there(server):
    address = urlsplit(server.address)
    assert address.hostname == "127.0.0.1"
    assert re.fullmatch(r"token=[\w-]{43}", address.query)
    assert (status(server, f"/files?{address.query}"), status(server, "/files")) == (200, 403)


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="needs Linux's table of sockets")
def test_it_listens_on_the_loopback_address_alone(server):
    port = f":{urlsplit(server.address).port:04X}"
    rows = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()]
    assert [row[1] for row in rows if row[1].endswith(port) and row[3] == "0A"] == [f"0100007F{port}"]


def test_an_upload_over_the_limit_is_refused_before_it_is_sent(server):
    path = f"/files/add?{urlsplit(server.address).query}"
    assert status(server, path, "POST", Content_Length=str(LARGEST_UPLOAD + 1)) == 413


def test_the_limit_is_stated(tmp_path):
    assert "up to 2 GB at a time" in Page(tmp_path).text("/files")


def test_each_start_has_its_own_token_and_leaves_nothing_behind(tmp_path, server):
    with served(tmp_path) as other:
        assert urlsplit(other.address).query != urlsplit(server.address).query
        assert status(other, f"/files?{urlsplit(server.address).query}") == 403
    assert (other.rest, list(tmp_path.iterdir())) == ("", [])


def test_a_port_that_is_taken_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(Refusal, match="this port cannot be used"):
        serving(tmp_path, taken.getsockname()[1], "en").__enter__()


@pytest.mark.parametrize(
    "request_",
    [
        {"token": None},
        {"token": ""},
        {"token": "secre"},
        {"token": "sécret"},
        {"headers": {"Host": "lender.example:8123"}},
        {"headers": {"Host": "127.0.0.1:8124"}},
        {"headers": {"Host": "127.0.0.1.lender.example:8123"}},
        {"headers": {"Origin": "http://lender.example"}},
        {"headers": {"Origin": "http://127.0.0.1:8124"}},
        {"headers": {"Origin": "null"}},
    ],
)
def test_no_route_answers_a_stranger(tmp_path, request_):
    page = on_copy(LENDER, tmp_path)
    before = sorted(page.root.rglob("*"))
    rules = [(rule.rule, method) for rule in page.client.application.url_map.iter_rules() for method in rule.methods]
    for rule, method in [*rules, ("/nowhere", "GET")]:
        path = rule.replace("<name>", "page.js").replace("<int:number>", "1")
        answer = page.ask(path, method, {"files": (io.BytesIO(b"a,b"), "a.csv")}, **request_)
        assert (answer.status_code, len(answer.data) < 60, "secret" in str(answer.headers)) == (403, True, False)
    assert sorted(page.root.rglob("*")) == before


def test_every_answer_bears_a_strict_policy(tmp_path):
    page = Page(tmp_path)
    for answer in (page.ask("/files"), page.ask("/nowhere"), page.ask("/files", token=""), page.ask("/assets/page.js")):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'")
        assert not re.search(r"unsafe|http|\*", policy)
        assert answer.headers["X-Content-Type-Options"] == "nosniff"


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("../up.csv", "up.csv"),
        ("C:/Users/x/up.csv", "up.csv"),
        ("out/../../up.csv", "up.csv"),
        ("ऋण [1].csv", "ऋण [1].csv"),
        *((name, None) for name in ("..", ".almcheck", "NUL.csv", "a:b.csv", "x" * 300, "random.py", "up.csv/")),
    ],
)
def test_a_files_name_never_leads_out_of_the_folder(tmp_path, sent, kept):
    page = Page(tmp_path / "book")
    assert page.drop({sent: "head,amount\ncash,1\n"}).status_code == (303 if kept else 422)
    assert list(everything(tmp_path)) == ([f"book/{kept}"] if kept else [])


def test_an_upload_is_not_written_through_a_link(tmp_path):
    page = Page(tmp_path / "book")
    (page.root / "a.csv").symlink_to(tmp_path / "outside.csv")
    page.drop({"a.csv": "head,amount\ncash,1\n"})
    assert ((tmp_path / "outside.csv").exists(), (page.root / "a-2.csv").is_file()) == (False, True)


@pytest.mark.parametrize(
    "line",
    [
        "positions: [../secret.csv]",
        "positions: [link.csv]",
        "positions: ['li*.csv']",
        "positions: ['../*.csv']",
        "positions: [{file: a.csv, lookups: [{file: ../secret.csv, key: head}]}]",
        "positions: [a.csv]\npolicy: ../secret.csv",
        "positions: [a.csv]\nresponses: link.csv",
        "positions: [a.csv]\nreport: {logo: ../secret.csv}",
    ],
)
def test_settings_that_name_a_file_outside_are_not_followed(tmp_path, line):
    page = Page(tmp_path / "book")
    (tmp_path / "secret.csv").write_text("head,amount,HIDDEN\ncash,1,HIDDEN\n")
    (page.root / "link.csv").symlink_to(tmp_path / "secret.csv")
    (page.root / "a.csv").write_text("head,amount\ncash,1\n")
    (page.root / "alm.yaml").write_text(f"name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\n{line}\n")
    for path in ("/files", "/columns/1", "/heads", "/figures", "/run"):
        assert "HIDDEN" not in page.ask(path).text
    with pytest.raises(Refusal, match="outside the folder"):
        page.run()


def test_outputs_are_not_written_through_a_link(tmp_path):
    page = on_copy(LENDER, tmp_path)
    (tmp_path / "elsewhere").mkdir()
    (page.root / "out").symlink_to(tmp_path / "elsewhere")
    with pytest.raises(Refusal, match="outside the folder"):
        page.run()
    assert list((tmp_path / "elsewhere").iterdir()) == []


def test_text_from_files_stays_text_and_only_outputs_are_downloaded(tmp_path, no_pango):
    rows = f'Loan No,Product,Outstanding,{MARKUP}\n"{MARKUP}1","{MARKUP}{{0}} style=""x""",9000000,{MARKUP}\n'
    page = Page(tmp_path).start({"a&b 'c'.csv": rows + "L2,Cash,5000000,\n"})
    page.submit("/files", name=MARKUP)
    page.submit("/heads", {name: "cash" for name in page.form("/heads") if ":head:" in name})
    page.run().submit("/responses", {"response:data.balance": f"</textarea>{MARKUP}", "stay": ""})
    figure = {"of": "structural_liquidity.inflows.7d"}
    for path, query in [*((one, {}) for one in ("/files", "/columns/1", "/heads", "/responses")), ("/figure", figure)]:
        answer = page.awaited(path, **query)
        assert (answer.status_code, "<img" in answer.text, MARKUP in words(answer)) == (200, False, True), path
    for name in ("alm.yaml", "../alm.yaml", "out/../alm.yaml", "/etc/hostname"):
        assert page.ask("/download", file=name).status_code == 404
