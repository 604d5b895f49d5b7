"""The page as the command serves it, and as a test client sees it without a socket."""

import html
import io
import re
import secrets
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path

import jinja2
from werkzeug.datastructures import MultiDict

from almcheck.folder import runs
from almcheck.folder.periods.listing import period_named
from almcheck.folder.project import Folder
from almcheck.web.app import create_app
from almcheck.web.session import Session

LENDER = Path(__file__).parents[2] / "fixtures" / "lender"


@contextmanager
def served(folder, *more):
    command = [sys.executable, "-m", "almcheck", "open", str(folder), "--port", "0", "--no-browser", *more]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            server.address = re.search(r"http://\S+", server.stdout.readline())[0]
            yield server
        finally:
            server.send_signal(signal.SIGTERM)
            server.rest, server.errors = server.communicate(timeout=30)


class _Form(HTMLParser):
    """What a browser would send from the first form that posts to `action`."""

    def __init__(self, action):
        super().__init__()
        self.action, self.values, self._inside, self._open, self._first = action, MultiDict(), None, None, False

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form" and self._inside is None and given["action"].partition("?")[0] == self.action:
            self._inside = True
        elif not self._inside:
            return
        elif tag in ("select", "textarea"):
            self._open, self._first = given["name"], True
            self.values.add(self._open, "")
        elif tag == "option" and (self._first or "selected" in given):
            self.values.setlist(self._open, [*self.values.getlist(self._open)[:-1], given["value"]])
            self._first = False
        elif tag == "input" and (given.get("type") not in ("file", "radio", "checkbox") or "checked" in given):
            self.values.add(given["name"], given.get("value") or "")

    def handle_data(self, text):
        if self._inside and self._open and self.lasttag == "textarea":
            self.values[self._open] += text

    def handle_endtag(self, tag):
        self._inside = False if tag == "form" and self._inside else self._inside
        self._open = None if tag in ("select", "textarea") else self._open


class _Compiled(jinja2.BytecodeCache):
    def __init__(self):
        self.by_key = {}

    def load_bytecode(self, bucket):
        bucket.code = self.by_key.get(bucket.key)

    def dump_bytecode(self, bucket):
        self.by_key[bucket.key] = bucket.code


class Page:
    # Templates are compiled once for all the tests.
    compiled = _Compiled()

    def __init__(self, root):
        self.root = root
        (root / ".almcheck").mkdir(parents=True, exist_ok=True)
        self.session = Session(root.resolve(), root.resolve() / ".almcheck", "secret", 8123)
        app = create_app(self.session)
        app.testing = True
        app.jinja_env.bytecode_cache = self.compiled
        self.client = app.test_client()

    def ask(self, path, method="GET", data=None, headers=None, **query):
        query = {"token": "secret", **query}
        return self.client.open(
            path, "http://127.0.0.1:8123", method=method, data=data, headers=headers, query_string=query
        )

    def text(self, path, **query):
        return words(self.ask(path, **query))

    def awaited(self, path, **query):
        while "data-poll" in (answer := self.ask(path, **query)).text:
            pass
        return answer

    def form(self, path, on=None, **query):
        """The form that posts to `path`. It is on that same screen, unless `on` names another."""
        form = _Form(path)
        form.feed(self.ask(on or path, **query).text)
        assert form.values
        return form.values

    def submit(self, path, changes=(), **more):
        """The form as it is drawn, with some controls changed."""
        values = self.form(path)
        for name, value in (dict(changes) | more).items():
            assert name in values or name in ("stay", "kind", "prepare"), name
            values.setlist(name, value if isinstance(value, list) else [value])
        return self.ask(path, "POST", values)

    def drop(self, files, **query):
        sent = [(io.BytesIO(one.encode() if isinstance(one, str) else one), name) for name, one in files.items()]
        return self.ask("/files/add", "POST", {"files": sent}, **query)

    def start(self, files, kind="hfc"):
        assert self.drop(files).status_code == 303
        answer = self.submit("/files", name="Sample", kind=kind, as_of="2026-09-30")
        assert answer.status_code == 303, words(answer)
        return self

    def run(self, period=None):
        """In this process, which is quicker than the page's own way."""
        runs.run(period_named(Folder(self.root), period) if period else self.root, "en")
        return self

    def post(self, path, period=None, **fields):
        """As a form would, from a screen that was drawn just now."""
        return self.ask(path, "POST", fields | {"once": secrets.token_hex(4)}, period=period)

    def undo(self, path="/undo", **query):
        answer = self.ask(path, "POST", self.form(path, on="/changes", **query), **query)
        assert answer.status_code == 303, words(answer)
        return answer

    def redo(self, **query):
        return self.undo("/redo", **query)


def words(answer):
    return " ".join(html.unescape(re.sub(r"<(option|title)\b.*?</\1>|<[^>]+>", " ", answer.text, flags=re.S)).split())


def on_copy(source, tmp_path):
    return Page(shutil.copytree(source, tmp_path / "book"))
