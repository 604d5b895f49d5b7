"""A small housing finance company, and ways to tamper with its pack that share no code with the engine."""

import hashlib
import json
import zipfile

SETTINGS = """\
name: गृह Finance <b>
rulebook: nhb-alm-2010
as_of: 2026-09-30
positions: [positions.csv]
policy: board/policy.yaml
"""
# Outflows of 1,000 against inflows of 800 in the first 14 days: 20% short, where 15% is allowed.
POSITIONS = """\
id,head,amount,maturity_date,coupon
CP-1,commercial_paper,1000,2026-10-10,0
CASH,cash,800,,
HL-1,term_loans,5000,2031-09-30,9.5
EQ,equity_capital,4800,,
"""
POLICY = """\
approved: {by: Board, date: 2026-04-25, document: minutes/april.txt}
"""
FILES = {
    "alm.yaml": SETTINGS,
    "positions.csv": POSITIONS,
    "board/policy.yaml": POLICY,
    "board/minutes/april.txt": "Resolved.\n",
}
MANIFEST = "MANIFEST.sha256"
KEY = b"a key that only the lender has"


def write_book(folder, changes=None):
    for name, content in (FILES | (changes or {})).items():
        if content is not None:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / "alm.yaml"


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def edited(files, name, old, new):
    assert old.encode() in files[name]
    return files | {name: files[name].replace(old.encode(), new.encode(), 1)}


def rehashed(files):
    lines = [f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items() if name != MANIFEST]
    return files | {MANIFEST: "".join(lines).encode()}


def results_in(files):
    return json.loads(files["results.json"])
