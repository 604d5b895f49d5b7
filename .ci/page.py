"""Proves an installed page: it serves each step of a copy of a book, and runs it. usage: page.py ALMCHECK BOOK"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import time
from urllib.request import ProxyHandler, build_opener


def prove(address: str) -> None:
    site, _, token = address.partition("/?")

    def fetch(path: str, data: bytes | None = None) -> bytes:
        joiner = "&" if "?" in path else "?"
        return bytes(build_opener(ProxyHandler({})).open(f"{site}{path}{joiner}{token}", data, 120).read())

    for path in ("/files", "/columns/1", "/heads", "/figures?lang=hi", "/assets/page.css", "/assets/page.js"):
        assert fetch(path), path
    fetch("/run", b"")
    while json.loads(fetch("/progress?run=1"))["working"]:
        time.sleep(0.5)
    assert b"In breach" in fetch("/run")
    assert fetch("/download?file=out/report.pdf").startswith(b"%PDF")


with tempfile.TemporaryDirectory() as scratch:
    command = [sys.argv[1], "open", shutil.copytree(sys.argv[2], f"{scratch}/book"), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            prove(re.findall(r"http://\S+", server.stdout.readline())[0])
        finally:
            server.terminate()
