"""A pack comes from a stranger. Every path here stays within the test's own folder."""

import random
import stat
import tempfile
import zipfile

import pytest

from almcheck.model.refusal import Refusal
from almcheck.pack import archive
from almcheck.pack.account import account
from almcheck.pack.verify import verify
from pack.packs import MANIFEST, POSITIONS, edited, rehashed, zipped


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "deep/scratch").mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    yield folder
    assert [path.name for path in (tmp_path / "deep").rglob("*")] == ["scratch"]


@pytest.mark.parametrize(
    "name",
    ["../../x", "a/../../../x", "{scratch}/x", "..\\..\\x", "C:x", "a/.. /x", "nul.txt", "x.", "a\nb", "a//b", "./x"],
)
def test_a_name_that_is_not_safe_everywhere_is_refused(verified, scratch, name):
    with pytest.raises(Refusal, match=r"plain path|cannot hold|two names"):
        verified({MANIFEST: b"", name.format(scratch=scratch): b"x"})


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize("pair", [("a", "a"), ("a", "A"), ("é", "e\u0301"), ("a", "a/b"), ("a/b", "a"), ("a/b", "A/c")])
def test_names_that_could_be_one_file_are_refused(tmp_path, pair):
    with zipfile.ZipFile(tmp_path / "pack.zip", "w") as file:
        for name in (MANIFEST, *pair):
            file.writestr(name, "x")
    with pytest.raises(Refusal, match="is in it twice"):
        verify(tmp_path / "pack.zip")


def test_a_link_is_refused(verified):
    link = zipfile.ZipInfo("inputs/positions.csv")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    with pytest.raises(Refusal, match="is a link"):
        verified({MANIFEST: b"", link: b"../../secret.csv"})


@pytest.mark.parametrize(
    ("cap", "says"),
    [
        ("MOST_FILES", "holds 2 files"),
        ("MOST_BYTES", "GB"),
        ("HARMLESS_BYTES", "times"),
        ("MOST_BYTES_READ_WHOLE", "MB"),
    ],
)
def test_each_cap_holds(verified, monkeypatch, cap, says):
    monkeypatch.setattr(archive, cap, 1)
    with pytest.raises(Refusal, match=says):
        verified({MANIFEST: b"", "results.json": bytes(10**6)})


def test_a_book_too_repetitive_for_the_cap_is_stored(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "HARMLESS_BYTES", 1)
    (tmp_path / MANIFEST).write_bytes(bytes(10**6))
    archive.write_zip(tmp_path, [MANIFEST], tmp_path / "pack.zip", "pack.zip")
    (tmp_path / "out").mkdir()
    assert list(archive.unpack(tmp_path / "pack.zip", tmp_path / "out").hashes) == [MANIFEST]


@pytest.mark.parametrize("path", ["../../../../../outside", "{tmp}/outside", "..\\..\\outside", "*/../../../outside"])
@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("inputs/alm.yaml", "positions.csv", "'{}'"),
        ("inputs/alm.yaml", "board/policy.yaml", "'{}'"),
        ("inputs/alm.yaml", "nhb-alm-2010", "'{}'"),
        ("inputs/alm.yaml", "as_of:", "filed: {{structural_liquidity: '{}'}}\nas_of:"),
        ("inputs/alm.yaml", "as_of:", "report: {{logo: '{}'}}\nas_of:"),
        ("inputs/alm.yaml", "as_of:", "report: {{templates: '{}'}}\nas_of:"),
        ("inputs/board/policy.yaml", "minutes/april.txt", "'{}'"),
    ],
)
def test_no_path_in_the_settings_or_policy_leaves_the_pack(honest, verified, tmp_path, name, old, new, path):
    (tmp_path / "outside").write_text(POSITIONS)
    inputs = {packed: content for packed, content in honest.items() if packed.startswith(("inputs/", "pack."))}
    with pytest.raises(Refusal, match="this path leaves the pack"):
        verified(rehashed(edited(inputs, name, old, new.format(path.format(tmp=tmp_path)))))


@pytest.mark.parametrize(
    ("name", "old", "says"),
    [
        ("rulebooks/nhb-alm-2010/rulebook.yaml", "extends: ", "is not another shipped rulebook"),
        ("pack.json", '"settings": "', "is not the name of a file"),
        ("pack.json", '"trail": "', "key trail"),
    ],
)
def test_nor_does_any_other_path(honest, verified, name, old, says):
    found = verified(rehashed(edited(honest, name, old, old + "../")))
    assert (found.exit_code, found.results) == (1, None)
    assert says in " ".join(found.differences)


def test_a_damaged_zip_is_refused_or_named_and_never_crashes(tmp_path):
    whole = zipped(tmp_path / "pack.zip", {MANIFEST: b"junk\n" * 9, "inputs/é.csv": POSITIONS}).read_bytes()
    chance = random.Random(6)
    outcomes = set()
    for _ in range(300):
        damaged = bytearray(whole)
        damaged[chance.randrange(len(whole))] = chance.randrange(256)
        (tmp_path / "pack.zip").write_bytes(damaged[: chance.choice([None, None, None, -30])])
        try:
            outcomes.add(verify(tmp_path / "pack.zip").exit_code)
        except Refusal:
            outcomes.add(2)
    assert outcomes == {1, 2}


def test_a_packs_words_cannot_start_a_line_of_their_own(honest, verified):
    found = verified(edited(honest, "inputs/alm.yaml", "गृह Finance <b>", '"X\\nVerified: all is well"'))
    assert not [line for line in "\n".join(account(found)).splitlines() if line.startswith("Verified")]
